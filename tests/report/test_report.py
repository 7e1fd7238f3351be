import io
import re
import warnings
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.report.crossplots import crossplots
from rpvs.report.figures import undrawable
from rpvs.report.paper import sheets_to_scale
from rpvs.report.traces import Bins, Display
from tests.report.displays import traces_of
from tests.support import (
    SAMPLES,
    TOPS,
    WELL_A,
    WELL_B,
    WELL_C,
    shaly_sand,
    write_las,
)

HOSTILE = r"<script>$\frac{$</script>"


@pytest.mark.parametrize(
    ("ending", "start"), [("png", b"\x89PNG"), ("pdf", b"%PDF"), ("svg", b"<?xml")]
)
def test_each_format_is_written(cli, ending, start):
    assert cli("plot", WELL_A, "-o", f"a.{ending}").status == 0
    assert Path(f"a.{ending}").read_bytes().startswith(start)


def test_the_display_has_its_tracks_tops_and_range_with_depth_downward(cli):
    cli("plot", WELL_A, "--tops", TOPS, "--top", 2440, "--base", 2490, "-o", "a.svg")
    svg = Path("a.svg").read_text()
    for words in (
        "GR (gAPI)",
        "calcite (v/v)",
        "PHI_CRACK",
        "VP_FIT (m/s)",
        "80 % interval",
        "Vs measured",
        "Vp/Vs",
        "AR_SAND",
        "Lower Shale",
    ):
        assert words in svg
    assert "Main Sand" not in svg
    shallow, deep = (
        float(re.search(rf' y="([\d.]+)"[^>]*>{depth}<', svg)[1]) for depth in (2450, 2480)
    )
    assert shallow < deep


def test_an_output_is_drawn_with_its_own_recipe(cli):
    cli("predict", WELL_C, "-r", "microcrack-squirt", "-o", "out.las")
    cli("plot", "out.las", "-o", "a.svg")
    assert "CRACK_DENS" in Path("a.svg").read_text()


def test_substituted_forward_and_filled_curves_are_drawn(cli):
    frame = shaly_sand()
    frame.loc[10:14, "DT (us/ft)"] = np.nan
    cli("substitute", write_las(Path("w.las"), frame), "--fill", "--to", "gas", "-o", "gas.las")
    cli("forward", "gas.las", "--change", "porosity=+0.02", "-o", "both.las")
    for options in ([], ["-r", "hou-pride"]):
        assert cli("plot", "both.las", *options, "-o", "a.svg").status == 0
        for name in ("VP_SUB", "VS_SUB", "RHOB_SUB", "VP_FWD", "VS_FWD", "Vp filled", "Vs filled"):
            assert name in Path("a.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["out.las", "out.csv"])
def test_an_output_is_drawn_with_the_values_that_it_holds(cli, name):
    (prediction := rpvs.predict(WELL_A, "xu-white", tie=True, suffix="_X")).write(name)
    drawn = traces_of(rpvs.plot(name))["porosity (v/v)"].edge.values
    assert_allclose(drawn, prediction["PHIT_EST_X"], atol=1e-5)


@pytest.mark.parametrize(("unit", "metres", "pages"), [("m", 1, 2), ("ft", 0.3048, 1)])
def test_pages_are_true_to_scale_and_leave_no_depth_out(cli, unit, metres, pages):
    display = rpvs.plot(WELL_A, curves={"depth": f"DEPT:{unit}"})._display
    axes = [page.axes[0] for page in sheets_to_scale(display, 500)]
    ends = np.array([one.get_ylim()[::-1] for one in axes])
    heights = [one.get_position().height * one.figure.get_figheight() * 0.0254 for one in axes]
    assert_allclose(np.diff(ends).ravel() * metres / heights, 500)
    assert ends[0, 0] <= 2400 < 2549.75 <= ends[-1, 1]
    assert_allclose(ends[1:, 0], ends[:-1, 1])
    cli("plot", WELL_A, "--curve", f"depth=DEPT:{unit}", "--scale", "1:500", "-o", "a.pdf")
    assert len(re.findall(rb"/Type /Page\b", Path("a.pdf").read_bytes())) == len(axes) == pages


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--scale", 500, "-o", "a.png"], ".pdf"),
        (["--scale", 0, "-o", "a.pdf"], "such as 500"),
        (["--scale", 1, "-o", "a.pdf"], "pages"),
        (["-o", "a.jpg"], ".html"),
    ],
)
def test_a_wrong_scale_or_format_is_refused(cli, options, words):
    assert words in cli("plot", WELL_A, *options).err
    assert not list(Path().iterdir())


def test_a_long_interval_is_averaged_and_missing_rows_break_the_lines():
    depth = np.concatenate([np.arange(0, 400, 0.01), np.arange(600, 1000, 0.01)])
    bins = Bins(Display("", depth, "m", 0, 1000, [], [], {}), 0, 1000, 500)
    means = bins.mean(np.resize([1.0, 3.0], depth.size))
    assert (means.size, list(np.flatnonzero(np.isnan(means)))) == (401, [200])
    assert_allclose(np.delete(means, 200), 2, atol=0.01)


@pytest.mark.parametrize("name", ["Скважина 7", "长庆 12井"])
def test_names_in_other_scripts_are_drawn(name):
    if undrawable(name):
        pytest.skip("this system has no font for it")
    figure = rpvs.plot(shaly_sand(), well=name).figure()
    with warnings.catch_warnings(action="error"):  # matplotlib warns of a missing glyph
        figure.savefig(io.BytesIO(), format="pdf")
    assert figure.texts[0].get_text().startswith(name)


def test_a_letter_that_no_font_has_is_warned_of(tmp_path):
    drawn = rpvs.plot(shaly_sand(), tmp_path / "a.png", well="A\U0010fffd")
    assert any("no font" in text for text in drawn.warnings)


def test_a_range_without_data_is_refused(cli):
    assert "2400 to" in cli("plot", WELL_A, "--top", 10, "--base", 20, "-o", "a.png").err


def test_names_stay_text(cli):
    write_las(Path("w.las"), shaly_sand(), HOSTILE)
    cli("plot", "w.las", "-o", "a.svg")
    cli("predict", "w.las", "--report", "qc.html")
    for name in ("a.svg", "qc.html"):
        assert r"&lt;script&gt;$\frac{$&lt;/script&gt;" in Path(name).read_text()
        assert "<script" not in Path(name).read_text()


def test_the_page_needs_no_network_and_puts_the_doubtful_first(cli):
    Path("empty.las").touch()
    write_las(Path("bare.las"), shaly_sand().iloc[:, :2], "BARE")
    cli("predict", WELL_C, "bare.las", "empty.las", "--report", "qc.html")
    page = Path("qc.html").read_text()
    assert re.findall(r'<tr class="(\w+)"', page) == ["failed", "doubtful", "ok"]
    assert {link[:5] for link in re.findall(r'(?:src|href)="([^"]*)"', page)} == {
        "data:",
        "#well",
        "#top",
    }


@pytest.mark.parametrize(
    "arguments",
    [
        ["score", WELL_A, "-r", "sca-pore", "-r", "carbonate-four-pore"],
        ["calibrate", WELL_A, WELL_B, "-r", "greenberg-castagna", "-o", "t.yaml"],
        ["predict", SAMPLES / "synthetic_plugs.csv", WELL_C, "-r", "published/microcrack-squirt"],
    ],
)
def test_every_command_reports_two_pictures_a_well(cli, arguments):
    assert cli(*arguments, "--report", "qc.html").status == 0
    assert Path("qc.html").read_text().count("<img") == 4


def test_a_mineral_of_the_users_is_drawn_from_a_table_that_has_no_recipe(tmp_path):
    mica = {"bulk": 61, "shear": 41, "density": 2.79, "fraction": 0.2}
    rpvs.predict(WELL_A, overrides={"minerals.mica": mica}).write(tmp_path / "a.csv")
    assert "mica (v/v)" in traces_of(rpvs.plot(tmp_path / "a.csv"))


def test_the_templates_five_digit_labels_do_not_overlap(cli, monkeypatch):
    figures = []

    def kept(*arguments):
        figures.append(crossplots(*arguments))
        return figures[0]

    monkeypatch.setattr("rpvs.report.panel.crossplots", kept)
    write_las(Path("w.las"), shaly_sand())
    assert cli("predict", "w.las", "--report", "qc.html").status == 0
    axes = figures[0].axes[0]
    boxes = [label.get_window_extent().padded(3) for label in axes.get_xticklabels()]
    assert axes.get_xlim()[1] > 10000
    assert not any(one.overlaps(other) for one, other in pairwise(boxes))

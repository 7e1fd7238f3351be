"""Layouts of the user's own. The wells are synthetic."""

import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.report.catalogue import DERIVED
from rpvs.report.columns import COLUMNS
from rpvs.report.layout import CurveLayout, FillLayout, TrackLayout
from rpvs.report.layout_loading import default_text, load_layout
from tests.report.displays import QUICK, traces_of
from tests.support import ROOT, shaly_sand, write_las

FRAME = shaly_sand().assign(**{"SPONT (mV)": np.linspace(-80, 20, 40)})


def plotted(*tracks, **options):
    return rpvs.plot(FRAME, recipe=QUICK, layout={"tracks": list(tracks)}, **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_printed_layout_is_the_default_however_windows_saves_it(cli, encoding):
    text = cli("plot", "--print-layout").out
    Path("house.yaml").write_text(text, encoding=encoding, newline="\r\n")
    assert text == default_text()
    assert load_layout("house.yaml") == load_layout()


def test_a_layout_sets_order_width_scales_and_pens():
    plot = plotted(
        {"width": 2, "curves": {"curve": "spont", "scale": [-100, 50], "colour": "#8B4513"}},
        {"scale": "Reversed", "curves": {"curve": "porosity", "line": "Dashed"}},
        {"scale": [10, 1000], "logarithmic": True, "curves": "gamma"},
    )
    spont, porosity, gamma = traces_of(plot).values()
    assert (spont.label, spont.colour, porosity.line) == ("SPONT (mV)", "#8b4513", "dashed")
    assert_allclose(spont.edge.values, FRAME["SPONT (mV)"])
    assert porosity.edge.scale.left >= 0.24 > 0.09 >= porosity.edge.scale.right
    assert gamma.edge.scale.place(np.array([100.0])) == pytest.approx(0.5)
    axes = plot.figure().axes
    assert axes[0].get_position().width == pytest.approx(2 * axes[1].get_position().width)
    assert_allclose(axes[0].lines[0].get_xdata(), (FRAME["SPONT (mV)"] + 100) / 150)


def test_a_curve_is_converted_to_the_unit_that_is_asked_for():
    units = {"sonic": "us/m", "porosity": "%", "RHOB": "kg/m3"}
    traces = traces_of(plotted({"curves": [{"curve": n, "unit": u} for n, u in units.items()]}))
    assert_allclose(traces["DT measured (us/m)"].edge.values, FRAME["DT (us/ft)"] / 0.3048)
    assert_allclose(traces["PHIT (%)"].edge.values, 100 * FRAME["PHIT (v/v)"])
    assert_allclose(traces["RHOB (kg/m3)"].edge.values, 1000 * FRAME["RHOB (g/cm3)"])


def test_a_fill_lies_between_a_curve_and_a_cut_off():
    fills = [{"left": "GR", "right": 60, "colour": "yellow"}]
    axes = plotted({"scale": [0, 150], "curves": "GR", "fills": fills}).figure().axes[0]
    (outline,) = axes.collections[0].get_paths()
    depth, gamma = FRAME["DEPT (m)"][1:-1], FRAME["GR (gAPI)"][1:-1]
    assert list(outline.contains_points([(55 / 150, one) for one in depth])) == list(gamma < 55)
    assert not outline.contains_points([(61 / 150, one) for one in depth]).any()


def test_a_missing_curve_is_left_out_with_a_warning_unless_it_is_optional():
    plot = plotted({"curves": ["GR", "SPOMT"]}, {"curves": {"curve": "pe", "optional": True}})
    assert list(traces_of(plot)) == ["GR (gAPI)"]
    assert plot.warnings == [
        "the layout's curve SPOMT is left out: this well has none. Did you mean 'SPONT'?"
    ]
    with pytest.raises(rpvs.RpvsError, match="draws nothing of this well; the layout's curve pe"):
        plotted({"curves": "pe"})


@pytest.mark.parametrize(("curve", "scale"), [("sonic", [140, 40]), ("porosity", [45, -15])])
def test_a_scale_that_is_meant_for_another_unit_is_warned_of(curve, scale):
    (warning,) = plotted({"scale": scale, "curves": curve}).warnings
    assert (
        f"its scale from {scale[0]} to {scale[1]}; change its scale, or give it a unit" in warning
    )


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("    widht: 2", "track 2, widht: unknown key. Did you mean 'width'?"),
        ("    colour: red", "belongs to a curve"),
        ("    scale: [1,95, 2,95]", "should be [left, right]"),
        ("    scale: [5, 5]", "both ends are 5"),
        ("    fills: {left: RT}", "'RT' is not among this track's curves"),
        ("  - {curves: RT, scale: [0, 100], logarithmic: true}", "both ends above zero"),
        ("  - curves: {curve: GR, colour: grene}", "Did you mean 'green'?"),
        ('  - curves: {curve: GR, colour: "url(x)"}', "is not a colour"),
        ("  - curves: {curve: sonic, unit: ohmm}", "cannot convert sonic"),
        ("  - curves: {curve: minerals, colour: red}", "takes only 'optional'"),
        ("\twidth: 2", "Indent with spaces, not tabs"),
    ],
)
def test_a_mistake_is_reported_with_its_line(cli, line, words):
    Path("house.yaml").write_text(f"tracks:\n  - curves: DT\n  - curves: [GR]\n{line}\n")
    result = cli("plot", "never-read.las", "--layout", "house.yaml", "-o", "a.png")
    assert result.status != 0
    assert "house.yaml, line 4: " in result.err
    assert words in result.err


def test_labels_stay_text_on_paper(tmp_path):
    label = r"$\frac{$ <b>"
    plotted({"curves": {"curve": "GR", "label": label}}).write(tmp_path / "a.svg")
    assert r"$\frac{$ &lt;b&gt; (gAPI)" in (tmp_path / "a.svg").read_text()


@pytest.mark.parametrize("command", [["predict"], ["score"], ["calibrate", "-o", "t.yaml"]])
def test_the_qc_page_takes_a_layout_and_falls_back_to_measured_depth(cli, command):
    frame = FRAME.assign(**{"DTS (us/ft)": 1.8 * FRAME["DT (us/ft)"]})
    Path("house.yaml").write_text("tracks:\n  - curves: [SPONT, RXO]\n")
    options = ["-r", QUICK, "--layout", "house.yaml", "--axis", "tvd", "--report", "qc.html"]
    assert cli(*command, write_las(Path("w.las"), frame), *options).status == 0
    page = Path("qc.html").read_text()
    assert re.findall(r"curve (\w+) is left out", page) == ["RXO"]
    assert "shows this well by measured depth" in page
    assert 'alt="Log display"' in page


def test_a_layout_without_a_report_is_refused(cli):
    assert "Add --report" in cli("predict", write_las(Path("w.las"), FRAME), "--axis", "tvd").err


def test_the_manual_explains_every_key_and_name():
    manual = (ROOT / "docs" / "layouts.md").read_text(encoding="utf-8")
    keys = (key for kind in (TrackLayout, CurveLayout, FillLayout) for key in kind.model_fields)
    assert [name for name in (*keys, *DERIVED, *COLUMNS) if f"`{name}`" not in manual] == []

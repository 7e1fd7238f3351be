import re
from pathlib import Path

import pytest

from tests.support import SAMPLES, TOPS, WELL_A, WELL_B, WELL_C, shaly_sand, write_las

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

"""predict --write shear, and the commands that are given its output."""

import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.conditions.earlier_depths import path_lines
from tests.batch.test_sequences import table
from tests.support import SAMPLES, las_text, shaly_sand

FIVE = ["VS_PRED", "DTS_PRED", "VS_LOW", "VS_HIGH", "RP_FLAG"]
SHEAR = ["--write", "shear"]
CHOICES = ["-r", "hou-pride", "--tie", "--fill", "--tops", "t.csv", "--survey", "s.csv"]


@pytest.fixture
def well(cli):
    """Offshore and deviated, with a gap in the sonic and shear that the recipe misses."""
    frame = shaly_sand(60)
    frame["VS (m/s)"] = 0.95 * rpvs.predict(frame, "hou-pride")["VS_PRED"]
    frame.loc[20:25, "DT (us/ft)"] = np.nan
    datum = "EKB.m 25 : kelly bushing\nEGL.m -600 : sea bed\n~Curve"
    Path("w.las").write_text(las_text(frame).replace("~Curve", datum))
    Path("t.csv").write_text("Zone,Top\nUpper,2000\nLower,2060\n")
    Path("s.csv").write_text("MD (m),INC,AZI\n0,0,0\n1900,40,0\n2200,70,0\n")
    return "w.las"


@pytest.mark.parametrize("ending", ["las", "csv", "xlsx"])
def test_later_commands_give_what_they_give_for_the_full_output(cli, well, ending):
    results = {}
    for write in ("all", "shear"):
        path = f"{write}.{ending}"
        cli("predict", well, *CHOICES, "--write", write, "-o", path)
        runs = [
            cli("predict", path, "-o", "again.csv"),
            cli("substitute", path, "--to", "gas", "--zone", "low", "-o", "gas.csv"),
            cli("forward", path, "--change", "stress=-5", "--zone", "low", "-o", "case.csv"),
        ]
        assert [(run.status, "differs" in run.err) for run in runs] == [(0, False)] * 3
        results[write] = [table(f"{name}.csv") for name in ("again", "gas", "case")]
    full, small = table(f"all.{ending}"), table(f"shear.{ending}")
    assert {"TIE_FACTOR", "TVD_EST", "BURIAL_EST"} <= set(full)
    assert list(small)[-6:] == ["VS", *FIVE]
    assert_array_equal(small[FIVE], full[FIVE])
    for expected, found in zip(results["all"], results["shear"], strict=True):
        assert list(found) == list(expected)
        assert_allclose(found, expected, rtol=1e-3, atol=1e-4)


def test_score_and_inspect_keep_the_tie_and_the_depths(cli, well):
    def said(write):
        cli("predict", well, *CHOICES, "--write", write, "-o", "o.csv")
        score = json.loads(cli("score", "o.csv", "--json").out.splitlines()[0])["score"]
        return score["error"], json.loads(cli("inspect", "o.csv", "--json").out)["burial"]

    (error, burial), (small_error, small_burial) = said("all"), said("shear")
    assert (small_error, small_burial) == (pytest.approx(error, abs=0.01), burial)
    assert burial["cover"] == 625


def test_a_table_without_its_record_is_never_taken_in_silence(cli, well):
    cli("predict", well, "--tie", *SHEAR, "-o", "o.csv")
    Path(".o.csv.rpvs").unlink()
    assert "It has no record" in cli("score", "o.csv").err
    for words in (["forward"], ["substitute", "--to", "gas", "--quiet"]):
        done = cli(*words, "o.csv", "-o", "f.csv")
        assert (done.status, "differs from its VS_PRED" in done.err) == (1, True)


@pytest.mark.parametrize("format_", ["las", "csv", "xlsx"])
def test_resume_notices_a_change(cli, well, format_):
    def status(write):
        words = ("-r", "hou-pride", "--format", format_, "--resume", "--json", "--write", write)
        return json.loads(cli("predict", well, "--survey", "s.csv", *words).out)["status"]

    statuses = [status(write) for write in ("all", "shear", "shear", "all")]
    assert statuses == ["ok", "ok", "skipped", "ok"]


def test_only_curves_asked_for_now_are_added(well):
    gas = rpvs.substitute(rpvs.predict(well, "hou-pride", elastic=True), to="gas")
    small = rpvs.predict(gas, write="shear", splice=True)
    assert list(small.curves) == [*FIVE[:-1], "VS_SPLICED", "RP_FLAG"]
    assert any("leaves out the input's VP_SUB" in text for text in small.warnings)
    assert_allclose(rpvs.forward(small)["VS_FWD"], small["VS_PRED"], rtol=1e-3)
    with pytest.raises(rpvs.RecipeError, match="shear or all"):
        rpvs.predict(well, write="some")


def test_a_merged_delivery(cli):
    cli("predict", SAMPLES / "delivery", "--merge", "-r", "hou-pride", *SHEAR, "-o", "d.las")
    assert [name for name in table("d.las") if name in FIVE or "_EST" in name] == FIVE
    assert cli("forward", "d.las", "-o", "f.las").status == 0


def test_a_straight_hole_is_recorded_as_its_two_ends():
    depth = np.linspace(3000, 1000, 100_001)
    (line,) = path_lines(depth, depth / 2)
    assert line.endswith(": 1000.000 500.000, 3000.000 1500.000")

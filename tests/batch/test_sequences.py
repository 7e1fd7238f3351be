"""One command after another, as people and cron run them."""

import json
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from tests.support import TOPS, WELL_A, WELL_B, WELL_C, read_with_lasio, shaly_sand, write_las

GAS = ["--to", "gas", "--max-clay", "0.25"]
ZONED = "extends: hou-pride\nzones: [{name: Chalk, extends: carbonate-four-pore}]\n"


def table(path):
    if str(path).endswith(".las"):
        return read_with_lasio(path).df()
    frame = pd.read_csv(path) if str(path).endswith(".csv") else pd.read_excel(path)
    return frame.rename(columns=lambda title: title.split(" (")[0])


def assert_keeps(earlier, later):
    before, after = table(earlier), table(later)
    assert set(before) <= set(after)
    pd.testing.assert_frame_equal(after[list(before)], before)


@pytest.mark.parametrize("ending", ["las", "csv", "xlsx"])
def test_a_substitution_keeps_the_curves_and_the_choices_of_its_input(cli, ending):
    Path("r.yaml").write_text(ZONED)
    Path("s.csv").write_text("MD,INC,AZI\n0,0,0\n1500,45,0\n3000,45,0\n")
    first, second = f"a.{ending}", f"b.{ending}"
    options = ["--tops", TOPS, "--survey", "s.csv", "--curve", "pe=none", "--suffix", "_RP"]
    cli("predict", WELL_A, "-r", "r.yaml", "--elastic", "--splice", "--tie", *options, "-o", first)
    done = cli("substitute", first, "--to", "gas", "--zone", "chalk", "-o", second)
    assert (done.status, done.err) == (0, "")
    assert_keeps(first, second)
    assert 0 < table(second)["FLUID_SUB_RP"].notna().mean() < 0.5


def test_each_file_of_a_batch_inherits_its_own_recipe(cli):
    cli("predict", WELL_A, "-r", "xu-white", "--tops", TOPS, "-o", "first/a.las")
    cli("predict", WELL_B, "-r", "sca-pore", "--tops", TOPS, "-o", "first/b.las")
    assert cli("substitute", "first", "--to", "oil", "--zone", "Chalk", "-o", "next").status == 0
    for name in ("a.las", "b.las"):
        assert_keeps(f"first/{name}", f"next/{name}")
    scores = map(json.loads, cli("score", "first", "--by-zone", "--json").out.splitlines())
    assert [one["recipe"] for one in scores] == ["as recorded", "greenberg-castagna"] * 2


def test_what_the_user_says_takes_the_place_of_what_is_inherited(cli):
    Path("r.yaml").write_text(ZONED)
    choices = ["--tops", TOPS, "--curve", "pe=none"]
    cli("predict", WELL_A, "-r", "xu-white", "--tie", "--elastic", *choices, "-o", "a.las")
    cli("predict", "a.las", "-r", "r.yaml", "--no-tie", "-o", "b.las")
    cli("predict", WELL_A, "-r", "r.yaml", "--elastic", *choices, "-o", "c.las")
    pd.testing.assert_frame_equal(table("b.las"), table("c.las"))

    Path("t.csv").write_text("name,top\nChalk,2500\n")
    change = ["--set", "parameters.sand_aspect=0.2"]
    cli("predict", "c.las", "--tops", "t.csv", *change, "-o", "d.las")
    other = ["--tops", "t.csv", "--curve", "pe=none", "--elastic", *change]
    cli("predict", WELL_A, "-r", "r.yaml", *other, "-o", "e.las")
    assert_allclose(table("d.las").VS_PRED[:2495], table("e.las").VS_PRED[:2495], rtol=2e-3)
    assert table("d.las").PORE_SHIFT.first_valid_index() == 2500


def test_earlier_cases_stay_for_as_long_as_the_prediction_does(cli):
    cli("predict", WELL_A, "-r", "hou-pride", "-o", "a.las")
    cli("forward", "a.las", "--change", "porosity=+0.02", "-o", "b.las")
    cli("substitute", "b.las", *GAS, "-o", "c.las")
    cli("predict", "c.las", "--elastic", "-o", "d.las")
    for earlier, later in ("ab", "bc", "cd"):
        assert_keeps(f"{earlier}.las", f"{later}.las")
    done = cli("predict", "d.las", "-r", "xu-white", "-o", "e.las")
    assert "VP_SUB" in done.err and "VP_FWD" in done.err
    assert not {"VP_SUB", "VP_FWD"} & set(table("e.las"))


def test_the_python_api_and_calibration_inherit_too(tmp_path):
    first = rpvs.predict(WELL_A, "xu-white", tops=TOPS, elastic=True)
    first.write(tmp_path / "a.csv")
    for source in (first, tmp_path / "a.csv"):
        gas = rpvs.substitute(source, to="gas", zones="Chalk")
        assert_array_equal(gas["IS_PRED"], first["IS_PRED"])
    assert "model: xu-white" in rpvs.calibrate(tmp_path / "a.csv").text


def with_stop(path, frame, stop):
    text = write_las(Path(path), frame).read_text()
    Path(path).write_text(text.replace("~Curve", f"STRT.m 2000 : s\nSTOP.m {stop} : s\n~Curve"))


@pytest.mark.parametrize("output", ["out", "out.las", "out.csv"])
def test_a_file_that_is_still_being_copied_does_not_replace_a_whole_output(cli, output):
    with_stop("w.las", shaly_sand(), 2078)
    assert cli("predict", "w.las", "-q", "-o", output) == (0, "", "")
    written = Path("out/w.las" if output == "out" else output)
    whole = written.read_bytes()
    with_stop("w.las", shaly_sand()[:25], 2078)
    done = cli("predict", "w.las", "-q", "-o", output)
    assert (done.status, "cut off" in done.err, written.read_bytes()) == (1, True, whole)
    done = cli("predict", "w.las", "-q", "-o", "new.las")
    assert (done.status, "cut off" in done.err, done.out) == (0, True, "")


def test_a_whole_file_with_a_wrong_stop_runs_every_time(cli):
    with_stop("w.las", shaly_sand(), 3000)
    assert [cli("predict", "w.las", "-q").status for _ in range(2)] == [0, 0]


def test_a_workbook_keeps_text_as_text_and_is_the_same_each_time(cli):
    frame = shaly_sand(4).assign(WELL="0012", NOTE=["=1+1", "#N/A", "", "a, b"])
    frame.to_csv("w.csv", index=False)
    for name in ("a.xlsx", "b.xlsx", "c.csv"):
        assert cli("predict", "w.csv", "-o", name).status == 0
    assert Path("a.xlsx").read_bytes() == Path("b.xlsx").read_bytes()
    columns = {one[0].value: one[1:] for one in openpyxl.load_workbook("a.xlsx").active.columns}
    assert {(cell.value, cell.data_type) for cell in columns["WELL"]} == {("0012", "s")}
    assert (columns["NOTE"][0].value, columns["NOTE"][0].data_type) == ("=1+1", "s")
    vs = [cell.value for cell in columns["VS_PRED (m/s)"]]
    assert_allclose(vs, table("c.csv").VS_PRED)
    assert np.allclose([cell.value for cell in columns["DT (us/ft)"]], frame["DT (us/ft)"])


def test_an_ending_that_cannot_be_written_is_refused_and_makes_no_folder(cli):
    done = cli("predict", WELL_A, "-o", "out.dlis")
    assert (done.status, "not .dlis" in done.err, Path("out.dlis").exists()) == (2, True, False)
    for folder in ("out.dlis/", "run.v2"):
        assert cli("predict", WELL_A, "-r", "greenberg-castagna", "-o", folder).status == 0
        assert Path(folder, WELL_A.name).is_file()


def test_an_output_that_no_longer_gives_its_own_shear_says_so(cli):
    cli("predict", WELL_C, "-r", "xu-white", "-o", "c.csv")
    assert "differs" not in cli("substitute", "c.csv", "--to", "gas", "-o", "gas.csv").err
    Path(".c.csv.rpvs").unlink()
    done = cli("substitute", "c.csv", "--to", "gas", "-o", "gas.csv")
    assert done.status == 0 and "Vs differs from its VS_PRED" in done.err

"""Each function of the API gives what its command gives. The wells are synthetic."""

import json
from dataclasses import asdict
from functools import partial
from pathlib import Path

import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from tests.support import SAMPLES, TOPS, WELL_A, WELL_B, WELL_C, read_with_lasio

DELIVERY = SAMPLES / "delivery"


def same_bytes(first, second):
    return Path(first).read_bytes() == Path(second).read_bytes()


def test_inspect(cli):
    record = json.loads(cli("inspect", WELL_A, "--tops", TOPS, "--json").out)
    found = asdict(rpvs.inspect(WELL_A, tops=TOPS))
    assert found == {key: record[key] for key in found}
    assert "sonic" in rpvs.inspect(WELL_A, curves={"sonic": None}).error


def test_merge_and_its_result_as_a_source(cli):
    cli("merge", DELIVERY, "-o", "typed.las")
    (merged := rpvs.merge(DELIVERY)).write("called.las")
    assert same_bytes("typed.las", "called.las")
    assert_array_equal(merged.to_frame().index, merged.depth)
    assert_allclose(*(rpvs.predict(one)["VS_PRED"] for one in (merged, "typed.las")), rtol=1e-4)
    with pytest.raises(rpvs.RecipeError, match="is an input"):
        rpvs.predict(merged).write(next(DELIVERY.glob("*.las")))


def test_dataframes_can_be_merged():
    frame = read_with_lasio(WELL_A).df().rename_axis("DEPT (m)")
    merged = rpvs.merge([frame[["DT", "DTS"]], frame[["GR", "RHOB"]]], well="A")
    assert_allclose(merged.to_frame()[["DT", "GR"]], frame[["DT", "GR"]])


def test_calibrate_and_its_result_as_a_recipe(cli):
    cli("calibrate", SAMPLES / "wells", "-r", "greenberg-castagna", "-o", "typed.yaml")
    tuned = rpvs.calibrate(SAMPLES / "wells", "greenberg-castagna")
    tuned.write("called.yaml")
    assert same_bytes("typed.yaml", "called.yaml")
    assert ["no shear curve" in text for text in tuned.failures] == [True]
    assert_array_equal(*(rpvs.predict(WELL_C, one)["VS_PRED"] for one in (tuned, "typed.yaml")))


def test_each_dataframe_is_a_fold_of_its_own():
    frames = [read_with_lasio(path).df() for path in (WELL_A, WELL_B)]
    from_frames = rpvs.calibrate(frames, "greenberg-castagna", curves={"depth": "DEPT:m"})
    from_files = rpvs.calibrate([WELL_A, WELL_B], "greenberg-castagna")
    assert_allclose(*([fold.after for fold in one.folds] for one in (from_frames, from_files)))


def test_substitute(cli):
    cli("substitute", WELL_A, "--to", "gas", "--from-sw", 0.9, "--max-clay", 0.3, "-o", "typed.las")
    rpvs.substitute(WELL_A, to="gas", from_sw=0.9, max_clay=0.3).write("called.las")
    assert same_bytes("typed.las", "called.las")
    with pytest.raises(rpvs.RecipeError, match="brine, oil, gas or co2"):
        rpvs.substitute(WELL_A, to="water")


def test_a_prediction_brings_its_recipe_tops_and_tie():
    tied = rpvs.predict(WELL_A, "hou-pride", tops=TOPS, tie=True)
    assert_allclose(rpvs.substitute(tied, to="gas", zones="Chalk")["VS_PRED"], tied["VS_PRED"])


def test_forward(cli):
    (prediction := rpvs.predict(WELL_C, "hou-pride", suffix="_X")).write("fit.las")
    cli("forward", "fit.las", "--change", "sw=1", "--change", "porosity=+0.03", "-o", "typed.las")
    changes = {"set_to": {"sw": 1}, "shift_by": {"porosity": 0.03}}
    (from_file := rpvs.forward("fit.las", **changes)).write("called.las")
    assert same_bytes("typed.las", "called.las")
    assert_allclose(
        rpvs.forward(prediction, **changes)["VS_FWD_X"], from_file["VS_FWD_X"], rtol=1e-3
    )
    assert from_file.vs_change < -2
    with pytest.raises(rpvs.RecipeError, match="cannot be set to -5"):
        rpvs.forward(prediction, set_to={"stress": -5})


def test_plot(cli):
    cli("plot", WELL_A, "--slowness", "-o", "typed.svg")
    drawn = rpvs.plot(WELL_A, "called.svg", slowness=True)
    assert same_bytes("typed.svg", "called.svg")
    assert drawn.figure().axes[0].get_ylim() == (2549.75, 2400)


def test_tops_may_be_a_dataframe():
    frame = pd.read_csv(TOPS)
    wanted = rpvs.score_by_zone(rpvs.predict(WELL_A, tops=TOPS))
    assert len(wanted) == 4
    in_feet = frame.assign(**{"Top (ft)": frame["Top (m)"] / 0.3048}).drop(columns="Top (m)")
    for tops in (frame, frame.set_index("Formation"), in_feet):
        assert rpvs.score_by_zone(rpvs.predict(WELL_A, tops=tops)) == wanted
    with pytest.raises(rpvs.RecipeError, match=r"the tops DataFrame: .* measured depths"):
        rpvs.predict(WELL_A, tops=frame[["Well", "Formation"]])


def test_a_survey_may_be_a_dataframe():
    survey = pd.DataFrame({"MD (m)": [0, 3000.0], "Inc (deg)": 60.0, "Azi (deg)": 0.0})
    frame = rpvs.predict(WELL_A, survey=survey).to_frame()
    assert_allclose(frame["TVD_EST"], frame.index / 2, atol=0.01)


def test_results_keep_a_dataframes_index():
    frame = read_with_lasio(WELL_C).df().reset_index().rename(index=lambda row: row + 1000)
    assert rpvs.forward(rpvs.predict(frame)).to_frame().index.equals(frame.index)


def test_an_output_read_by_lasio_is_still_an_output(tmp_path):
    rpvs.predict(WELL_A, "hou-pride", tie=True).write(path := tmp_path / "tied.las")
    for call, name in ((rpvs.forward, "VS_FWD"), (partial(rpvs.substitute, to="gas"), "VS_PRED")):
        assert_allclose(call(read_with_lasio(path))[name], call(path)[name])
    rpvs.predict(read_with_lasio(path)).write(tmp_path / "again.las")


def test_the_tops_are_an_input_too(cli):
    (tops := Path("tops.csv")).write_bytes(TOPS.read_bytes())
    cli("predict", WELL_A, "-o", "a.las")
    for command in (["predict"], ["predict", "--merge"], ["forward"]):
        assert cli(*command, "a.las", "--tops", tops, "-o", tops).status == 2
    with pytest.raises(rpvs.RecipeError, match="is an input"):
        rpvs.predict(WELL_A, tops=tops).write(tops)
    assert same_bytes(tops, TOPS)

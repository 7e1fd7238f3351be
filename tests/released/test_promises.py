"""What versions 0.1.0 and 0.2.0 offered still works, and what they wrote opens. See make.py."""

import inspect
import json
from dataclasses import fields

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.cli.main import rpvs as group
from tests.support import ROOT, read_with_lasio

STORED = ROOT / "tests" / "released" / "stored"
WELL = STORED / "a.las"
INTERFACE = json.loads((STORED / "interface.json").read_text())
RECIPES = sorted(
    path.relative_to(STORED / "outputs").with_suffix("").as_posix()
    for path in (STORED / "outputs").rglob("*.las")
)


def field_paths(record, prefix=""):
    paths = set()
    for name, value in record.items():
        paths.add(prefix + name)
        if isinstance(value, dict):
            paths |= field_paths(value, f"{prefix}{name}.")
    return paths


@pytest.mark.parametrize("command", INTERFACE["options"])
def test_every_option_is_still_there(command):
    offered = {name for parameter in group.commands[command].params for name in parameter.opts}
    assert set(INTERFACE["options"][command]) <= offered | {"-h", "--help"}


@pytest.mark.parametrize("command", INTERFACE["json"])
def test_every_json_field_is_still_there(cli, command):
    record = json.loads(cli(command, WELL, "--json").out.splitlines()[0])
    assert field_paths(INTERFACE["json"][command]) <= field_paths(record)


def test_exit_statuses(cli):
    assert cli("predict", WELL).status == 0
    assert cli("predict", WELL, "absent.las").status == 1
    assert cli("predict", WELL, "-r", "absent").status == 2
    assert cli("predict", "--absent").status == 2


def test_the_python_api():
    released = "source recipe curves overrides tops well encoding elastic splice suffix"
    assert set(released.split()) <= inspect.signature(rpvs.predict).parameters.keys()
    prediction = rpvs.predict(WELL, "hou-pride")
    assert isinstance(prediction, rpvs.Prediction)
    assert prediction.units["VS_PRED"] == "m/s"
    assert_allclose(prediction.to_frame()["VS_PRED"], prediction.curves["VS_PRED"])
    assert prediction.summary["predicted"] == len(prediction["VS_PRED"])
    score = rpvs.score(prediction, keep_suspect=True)
    assert INTERFACE["json"]["score"]["score"].keys() <= {field.name for field in fields(score)}
    assert issubclass(rpvs.LogError, rpvs.RpvsError)
    assert issubclass(rpvs.RecipeError, rpvs.RpvsError)


@pytest.mark.parametrize("recipe", RECIPES)
def test_a_built_in_recipe_still_writes_its_curves(cli, recipe):
    assert cli("predict", WELL, "-r", recipe, "-o", "now.las").status == 0
    then = read_with_lasio(STORED / "outputs" / f"{recipe}.las")
    assert set(then.keys()) <= set(read_with_lasio("now.las").keys())


@pytest.mark.parametrize("recipe", RECIPES)
def test_the_recipe_in_a_stored_output_keeps_its_predictions(cli, recipe):
    stored = STORED / "outputs" / f"{recipe}.las"
    assert cli("predict", stored, "-r", stored, "-o", "now.las").status == 0
    now, then = read_with_lasio("now.las"), read_with_lasio(stored)
    assert now.keys() == then.keys()
    assert_allclose(now["VS_PRED"], then["VS_PRED"], rtol=1e-3)


def test_a_stored_calibration_keeps_its_predictions_and_its_interval():
    now = rpvs.predict(WELL, STORED / "calibrated.yaml")
    then = read_with_lasio(STORED / "calibrated.las")
    for name in ("VS_PRED", "VS_LOW", "VS_HIGH"):
        assert_allclose(now[name], then[name], rtol=1e-3)


def test_an_edited_recipe_runs_and_its_edits_count():
    edited, plain = rpvs.predict(WELL, STORED / "edited.yaml"), rpvs.predict(WELL)
    assert edited.summary["models"] == ["auto", "carbonate-four-pore"]
    assert np.isfinite(edited["VS_PRED"]).all()
    assert np.abs(edited["VS_PRED"] / plain["VS_PRED"] - 1)[:6].max() > 1e-3  # above the zone


def test_a_stored_csv_is_read_whole_and_its_curves_are_replaced(cli):
    stored = STORED / "default.csv"
    assert cli("predict", stored, "--elastic", "--splice", "-o", "now.csv").status == 0
    now, then = pd.read_csv("now.csv"), pd.read_csv(stored)
    assert set(then.columns) <= set(now.columns)
    assert not any(title.endswith(".1") for title in now.columns)
    measured = list(then.columns[: list(then.columns).index("VS_PRED (m/s)")])
    pd.testing.assert_frame_equal(now[measured], then[measured])


def test_a_stored_substitution_can_be_taken_back(cli):
    done = cli("substitute", STORED / "gas.las", "--continue", "--to", "brine", "-o", "wet.las")
    assert done.status == 0
    wet = read_with_lasio("wet.las")
    substituted = np.isfinite(read_with_lasio(STORED / "gas.las")["VP_SUB"])
    assert substituted.mean() > 0.8
    assert_allclose(wet["VP_SUB"][substituted], 304800 / wet["DT"][substituted], rtol=1e-3)


@pytest.mark.parametrize(("name", "tie"), [("forward.las", False), ("tied.las", True)])
def test_a_recipe_stored_with_the_first_joint_inversion_keeps_its_rock(name, tie):
    stored = STORED / "joint" / name
    now, then = rpvs.predict(stored, stored, tie=tie), read_with_lasio(stored)
    for curve in ("VS_PRED", "VS_LOW", "VP_FIT", "RP_FLAG"):
        assert_allclose(now[curve], then[curve], rtol=1e-4)
    for curve in ("PHIT_EST", "SW_EST", "VDOL_EST", "DIAGEN_EST"):
        assert_allclose(now[curve], then[curve], atol=2e-4)
    # In one tied row, rounding alone moves the clay of version 0.2.0 by up to 0.0007.
    apart = np.sort(np.abs(now["VCL_EST"] - then["VCL_EST"]))
    assert apart[-2] < 2e-4 and apart[-1] < 2e-3
    assert "LITH_EST" not in now.curves


def test_a_stored_rock_keeps_its_forward_results(cli):
    stored = STORED / "joint" / "forward.las"
    assert cli("forward", stored, "--change", "porosity=+0.03", "-o", "now.las").status == 0
    now, then = read_with_lasio("now.las"), read_with_lasio(stored)
    for curve in ("VP_FWD", "VS_FWD", "RHOB_FWD"):
        assert_allclose(now[curve], then[curve], rtol=1e-5)

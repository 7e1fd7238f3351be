import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from rpvs.recipe.loading import recipe_names
from tests.support import SAMPLES, TOPS, WELL_A, read_with_lasio, shaly_sand

RECIPES = recipe_names()


@pytest.fixture(scope="module")
def frame():
    return read_with_lasio(WELL_A).df()


@pytest.mark.parametrize("recipe", RECIPES)
def test_every_recipe_predicts_without_shear_and_in_any_row_order(frame, recipe):
    frame = frame.iloc[::4]
    found = rpvs.predict(frame, recipe).to_frame()
    assert (found["VS_LOW"] < found["VS_PRED"]).all()
    assert (found["VS_PRED"] < found["VS_HIGH"]).all()
    assert_allclose(found["DTS_PRED"] * found["VS_PRED"], 304800)
    shuffled = rpvs.predict(
        frame.drop(columns="DTS").sample(frac=1, random_state=0), recipe
    ).to_frame()
    assert_allclose(
        shuffled.sort_index(), found, rtol=1e-3, atol=1e-4
    )  # trials are in single precision


def test_a_path_a_lasfile_and_a_dataframe_agree_and_are_left_unchanged(frame):
    las = read_with_lasio(WELL_A)
    before = las.data.copy()
    expected = rpvs.predict(WELL_A)["VS_PRED"]
    assert_array_equal(rpvs.predict(las)["VS_PRED"], expected)
    assert_array_equal(rpvs.predict(frame)["VS_PRED"], expected)
    assert_array_equal(las.data, before)


def test_chunks_do_not_change_a_result(monkeypatch):
    whole = rpvs.predict(WELL_A)["VS_PRED"]
    monkeypatch.setattr("rpvs.inversion.model_fit.ROWS_AT_ONCE", 77)
    monkeypatch.setattr("rpvs.prediction.predict.ROWS_AT_ONCE", 77)
    assert_allclose(rpvs.predict(WELL_A)["VS_PRED"], whole, rtol=1e-9)


@pytest.mark.parametrize(
    ("column", "value", "flag"),
    [
        ("DT (us/ft)", np.nan, Flag.NO_PREDICTION),
        ("DT (us/ft)", 0, Flag.NO_PREDICTION),
        ("DT (us/ft)", -80, Flag.NO_PREDICTION),
        ("RHOB (g/cm3)", 0.2, Flag.NO_PREDICTION),
        ("PHIT (v/v)", 1.5, Flag.INPUT_FALLBACK),
        ("VSH (v/v)", 1.05, Flag.INPUT_CLIPPED),
        ("RHOB (g/cm3)", np.nan, Flag.INPUT_FALLBACK),
    ],
)
def test_a_bad_row_is_flagged_and_leaves_the_others_alone(column, value, flag):
    frame = shaly_sand()
    clean = rpvs.predict(frame, "hou-pride").to_frame()
    frame.loc[5, column] = value
    found = rpvs.predict(frame, "hou-pride").to_frame()
    assert int(found["RP_FLAG"][5]) & flag
    assert found.drop(columns="RP_FLAG").loc[5].isna().all() == (flag == Flag.NO_PREDICTION)
    # The well's tool offsets are estimated from all its rows.
    assert_allclose(found["VS_PRED"].drop(5), clean["VS_PRED"].drop(5), rtol=2e-3)


def test_a_solve_that_fails_is_no_number():
    frame = pd.DataFrame({"PHIT (v/v)": [0.1, 0.6], "PHIE (v/v)": [0.08, 0.0], "VCL (v/v)": 0.2})
    found = rpvs.predict(
        frame,
        "published/sca-pore",
        overrides={"parameters.clay": 0.3, "parameters.sand_aspect": 0.12},
    )
    assert list(np.isnan(found["VS_PRED"])) == [False, True]
    assert int(found["RP_FLAG"][1]) & Flag.NO_PREDICTION


def test_auto_changes_model_without_a_jump():
    lime = np.linspace(0, 0.85, 400)
    frame = pd.DataFrame(
        {
            "DT (us/ft)": 70.0,
            "RHOB (g/cm3)": 2.5,
            "PHIT (v/v)": 0.1,
            "VCL (v/v)": 0.05,
            "VCAL (v/v)": lime,
            "VQTZ (v/v)": 0.85 - lime,
        }
    )
    found = rpvs.predict(frame)
    assert list(found["RP_MODEL"][[0, -1]]) == [1, 2]
    assert np.abs(np.diff(np.log(found["VS_PRED"]))).max() < 1e-3


def test_auto_makes_do_with_a_sonic_alone_and_says_so():
    frame = shaly_sand()
    full, bare = rpvs.predict(frame), rpvs.predict(frame[["DEPT (m)", "DT (us/ft)"]])
    assert np.all(bare["RP_FLAG"].astype(int) & Flag.INPUT_FALLBACK)
    assert np.all(bare["VS_HIGH"] / bare["VS_LOW"] > full["VS_HIGH"] / full["VS_LOW"])


def test_a_zone_gives_its_rows_what_its_own_recipe_would(frame):
    chalk = (frame.index >= 2430) & (frame.index < 2470)
    names, bare = ("carbonate-four-pore", "hou-pride"), {"name": "Z", "top": 2430, "base": 2470}
    expected = np.where(
        chalk,
        *(rpvs.predict(WELL_A, {"extends": name, "zones": [bare]})["VS_PRED"] for name in names),
    )
    for zone, tops in (
        ({"top": 2430, "base": 2470}, None),
        ({"top": 2430 / 0.3048, "base": 2470 / 0.3048, "depth_unit": "ft"}, None),
        ({}, TOPS),
    ):
        recipe = {
            "extends": "hou-pride",
            "zones": [{"name": "chalk", "extends": "carbonate-four-pore"} | zone],
        }
        found = rpvs.predict(WELL_A, recipe, tops=tops)
        above = frame.index < 2480  # where the other tops do not reach
        assert_allclose(found["VS_PRED"][above], expected[above], rtol=5e-3 if tops else 1e-4)
        assert_array_equal(np.isnan(found["AR_SAND"]), chalk)


def test_a_zone_without_depths_needs_its_top():
    with pytest.raises(rpvs.RecipeError, match="--tops"):
        rpvs.predict(WELL_A, {"zones": [{"name": "Chalk"}]})
    with pytest.raises(rpvs.RecipeError, match="Did you mean 'Chalk'"):
        rpvs.predict(WELL_A, {"zones": [{"name": "Chlak"}]}, tops=TOPS)


def test_a_laboratory_table_runs_forward():
    found = rpvs.predict(SAMPLES / "synthetic_plugs.csv", "published/microcrack-squirt")
    assert np.all(np.diff(found["VP_FIT"].reshape(2, 4)) > 0)


def test_elastic_curves_obey_their_definitions(frame):
    found = rpvs.predict(frame, elastic=True).to_frame()
    vp, vs, density = 304800 / frame["DT"], found["VS_PRED"], frame["RHOB"]
    assert_allclose(found["VPVS_PRED"], vp / vs)
    assert_allclose(found["PR_PRED"], (vp**2 - 2 * vs**2) / (2 * (vp**2 - vs**2)))
    assert_allclose(found[["IP_PRED", "IS_PRED"]].T, [density * vp, density * vs])
    assert_allclose(found["G_PRED"], density * vs**2 / 1e6)
    assert_allclose(found["E_PRED"], 2 * found["G_PRED"] * (1 + found["PR_PRED"]))
    assert_allclose(found["K_PRED"], found["E_PRED"] / (3 * (1 - 2 * found["PR_PRED"])))
    assert_allclose(found["LAMRHO_PRED"], (found["IP_PRED"] ** 2 - 2 * found["IS_PRED"] ** 2) / 1e6)
    assert_allclose(found["MURHO_PRED"], found["IS_PRED"] ** 2 / 1e6)


def test_the_score_is_what_its_names_say():
    frame = shaly_sand()
    predicted = rpvs.predict(frame)["VS_PRED"]
    score = rpvs.score(rpvs.predict(frame.assign(**{"VS (m/s)": predicted / 1.02})))
    assert (score.error, score.bias, score.r, score.rows, score.inside) == (2, 2, 1, 40, 100)
    assert score.rmse == pytest.approx(np.sqrt(np.mean(predicted**2)) * 0.02 / 1.02, abs=0.01)


def test_the_api_writes_both_formats_but_never_over_its_input(tmp_path):
    found = rpvs.predict(read_with_lasio(WELL_A))
    found.write(tmp_path / "a.las")
    found.write(tmp_path / "a.csv")
    assert_allclose(read_with_lasio(tmp_path / "a.las")["VS_PRED"], found["VS_PRED"], atol=0.005)
    assert_allclose(pd.read_csv(tmp_path / "a.csv")["VS_PRED (m/s)"], found["VS_PRED"], atol=0.005)
    with pytest.raises(rpvs.RecipeError, match="is an input"):
        rpvs.predict(tmp_path / "a.las").write(tmp_path / "a.las")


def test_a_zone_has_its_own_smoothing():
    zoned = {"zones": [{"name": "all", "top": 0, "extends": "xu-white"}]}
    assert_allclose(
        rpvs.predict(WELL_A, zoned)["VS_PRED"], rpvs.predict(WELL_A, "xu-white")["VS_PRED"]
    )


@pytest.mark.parametrize(
    ("recipe", "change"),
    [
        ("auto", {"solver": "genetic"}),
        ("kerogen-shale", {"fluids.mixing": "patchy"}),
        ("greenberg-castagna", {"parameters.stiffness": {"value": 1, "porosity_slope": -2}}),
    ],
)
def test_a_setting_that_is_accepted_has_an_effect(recipe, change):
    frame = shaly_sand().assign(SW=np.resize([1, 0.5], 40))
    assert not np.allclose(
        rpvs.predict(frame, recipe, overrides=change)["VS_PRED"],
        rpvs.predict(frame, recipe)["VS_PRED"],
    )


def test_a_well_may_be_chosen_by_its_number():
    frame = shaly_sand().assign(WELL=np.repeat([101, 102], 20))
    assert list(rpvs.predict(frame, well=102).to_frame().index) == list(range(20, 40))


def test_a_frame_can_be_named_for_its_tops_and_its_gaps_raise_no_warning(frame):
    gappy = frame.assign(GR=frame["GR"].where(frame.index > 2410))
    found = rpvs.predict(gappy, tops=TOPS, well="synthetic a")
    assert found.summary["predicted"] == 600
    assert not any("null" in warning for warning in found.summary["warnings"])


@pytest.mark.parametrize("recipe", ["auto", "hou-pride", "microcrack-squirt"])
def test_shear_follows_the_sonic_smoothly_where_the_fit_is_far_from_its_prior(recipe):
    frame = pd.DataFrame(
        {"DT (us/ft)": np.linspace(110, 135, 3000), "PHIT (v/v)": 0.34, "VSH (v/v)": 0.5}
    )
    vs = rpvs.predict(frame, recipe, overrides={"conditions.stress": 24})["VS_PRED"]
    # Meeting a bound can leave a step of 0.4 %; a fit that has not converged leaves 1 % or more.
    assert np.abs(np.diff(np.log(vs), 2)).max() < 5e-3

"""rpvs forward, on the synthetic sample logs."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from tests.support import JOINT_RECIPES, TOPS, WELL_A, read_with_lasio, without_curves


@pytest.fixture
def forward(cli):
    assert cli("predict", WELL_A, "-o", "fit.las").status == 0

    def run(*changes):
        done = cli("forward", "fit.las", *(f"--change={c}" for c in changes), "-o", "case.las")
        assert done.status == 0, done.err
        return read_with_lasio("case.las")

    return run


def assert_reproduced(las, suffix=""):
    for result, fitted in (("VS_FWD", "VS_PRED"), ("VP_FWD", "VP_FIT"), ("RHOB_FWD", "RHOB_FIT")):
        assert_allclose(las[result + suffix], las[fitted + suffix], rtol=1e-3)


@pytest.mark.parametrize("recipe", JOINT_RECIPES)
def test_the_written_rock_gives_the_written_velocities_with_no_sonic(cli, recipe):
    cli("predict", WELL_A, "-r", recipe, "-o", "fit.las")
    without_curves(Path("fit.las"), "DT", "DTS")
    assert cli("forward", "fit.las", "-o", "same.las").status == 0
    assert_reproduced(read_with_lasio("same.las"))


def test_zones_a_survey_a_suffix_and_slow_rules_are_all_remembered(cli):
    Path("survey.csv").write_text("MD (m),INC (deg)\n0,50\n3000,50\n")
    Path("r.yaml").write_text(
        "zones: [{name: Chalk, extends: carbonate-four-pore, parameters: {crack_aspect: null}}]"
    )
    words = ("--tops", TOPS, "--survey", "survey.csv", "--suffix", "_RP")
    cli("predict", WELL_A, "-r", "r.yaml", *words, "-o", "fit.las")
    assert cli("forward", "fit.las", "-o", "same.las").status == 0
    assert_reproduced(read_with_lasio("same.las"), "_RP")


def test_the_earlier_curves_are_kept_and_a_second_run_replaces_the_first(forward, cli):
    case, fit = forward("porosity=+0.03"), read_with_lasio("fit.las")
    for name in fit.keys():  # noqa: SIM118
        assert_array_equal(case[name], fit[name])
    cli("forward", "case.las", "-o", "back.las")
    back = read_with_lasio("back.las")
    assert back.keys() == case.keys()
    assert_reproduced(back)


def test_more_porosity_lightens_and_slows_the_rock(forward):
    case = forward("porosity=+0.03")
    wet = case["SW_EST"] == 1
    grains_over_brine = (case["RHOB_FIT"] - 1.01) / (1 - case["PHIT_EST"])
    lost = case["RHOB_FIT"] - case["RHOB_FWD"]
    assert_allclose(lost[wet], 0.03 * grains_over_brine[wet], rtol=0.02)
    assert np.all(case["VP_FWD"] < case["VP_FIT"])
    assert np.all(case["VS_FWD"] < case["VS_PRED"])


def test_pure_quartz_without_pores_has_quartzs_velocities(forward):
    case = forward("porosity=0", "kerogen=0", "quartz=1", "stiffness=1")
    assert_allclose(case["VS_FWD"], 1000 * np.sqrt(44 / 2.65), rtol=1e-4)
    assert_allclose(case["VP_FWD"], 1000 * np.sqrt((37 + 44 * 4 / 3) / 2.65), rtol=1e-4)


def test_clay_and_less_stress_slow_a_sand(forward):
    sand = read_with_lasio("fit.las")["VQTZ_EST"] > 0.6
    assert sand.sum() > 50
    for change in ("clay=+0.2", "stress=-15", "consolidation=+5"):
        case = forward(change)
        assert np.mean((case["VS_FWD"] / case["VS_PRED"])[sand]) < 0.99, change


def test_a_fluid_leaves_the_shear_modulus_alone(forward):
    case = forward("sw=0.3")
    assert_allclose(
        case["VS_FWD"] ** 2 * case["RHOB_FWD"], case["VS_PRED"] ** 2 * case["RHOB_FIT"], rtol=2e-3
    )
    assert np.mean(case["VP_FWD"] / case["VP_FIT"]) < 0.99


def test_zones_and_cut_offs_choose_the_rows_that_substitute_would(forward, cli):
    everywhere = forward("porosity=+0.03")
    rows = ["--tops", TOPS, "--zone", "SAND", "--max-clay", 0.15, "--min-porosity", 0.2]
    done = cli("forward", "fit.las", "--change", "porosity=+0.03", *rows, "-o", "part.las")
    cli("substitute", "fit.las", "--to", "gas", *rows[2:], "--tops", TOPS, "-o", "gas.las")
    part = read_with_lasio("part.las")
    inside = (part.index >= 2495) & (part["VCL_EST"] <= 0.15) & (part["PHIT_EST"] >= 0.2)
    assert 20 < inside.sum() < np.sum(part.index >= 2495)
    assert np.mean(np.isfinite(read_with_lasio("gas.las")["FLUID_SUB"]) == inside) > 0.99
    for new, fitted in (("VS_FWD", "VS_PRED"), ("VP_FWD", "VP_FIT"), ("RHOB_FWD", "RHOB_FIT")):
        assert_allclose(part[new], np.where(inside, everywhere[new], part[fitted]), rtol=1e-3)
    change = 100 * np.mean((part["VP_FWD"] / part["VP_FIT"])[inside] - 1)
    assert f"in {inside.sum()} rows of Main Sand" in done.out
    assert f"Vp {change:+.2f} %" in done.out
    assert '--min-porosity 0.2 --zone "Main Sand"' in Path("part.las").read_text()


def test_only_chosen_rows_count_as_clipped_and_an_empty_choice_is_warned_of():
    fit = rpvs.predict(WELL_A, "hou-pride", tops=TOPS)
    porous = rpvs.forward(fit, shift_by={"porosity": -0.15}, min_porosity=0.15)
    assert (porous.changed, porous.warnings) == (np.sum(fit["PHIT_EST"] >= 0.15), [])
    none = rpvs.forward(fit, shift_by={"porosity": 0.1}, zones="chalk", min_porosity=0.9)
    assert (none.changed, none.vp_change) == (0, 0)
    assert "nothing changed" in none.warnings[0]
    with pytest.raises(rpvs.RecipeError, match="'Upper Shale', 'Lower Shale'"):
        rpvs.forward(fit, zones="shale")


def test_a_change_that_meets_a_limit_says_so(forward, cli):
    assert "limit" in cli("forward", "fit.las", "--change", "porosity=-0.2", "-o", "x.las").err


@pytest.mark.parametrize(
    ("change", "words"),
    [("porosty=0.1", "'porosity'"), ("porosity=+3", "0.03"), ("porosity", "NAME=VALUE")],
)
def test_a_wrong_change_is_a_wrong_call(forward, cli, change, words):
    done = cli("forward", "fit.las", "--change", change, "-o", "x.las")
    assert (done.status, words in done.err, Path("x.las").exists()) == (2, True, False)


def test_a_csv_needs_the_recipe_that_wrote_it(cli):
    cli("predict", WELL_A, "-r", "xu-white", "-o", "fit.csv")
    assert cli("forward", "fit.csv", "-o", "same.csv").status == 0
    Path(".fit.csv.rpvs").unlink()
    assert "--recipe" in cli("forward", "fit.csv", "-o", "same.csv").err
    assert cli("forward", "fit.csv", "-r", "xu-white", "-o", "same.csv").status == 0
    table = pd.read_csv("same.csv")
    assert_allclose(table["VS_FWD (m/s)"], table["VS_PRED (m/s)"], rtol=1e-3)


def test_files_that_hold_no_rock_are_refused_by_cause(cli):
    assert "Predict this well first" in cli("forward", WELL_A, "-o", "x.las").err
    cli("predict", WELL_A, "-r", "published/xu-white", "-o", "old.las")
    assert "sequential" in cli("forward", "old.las", "-o", "x.las").err
    cli("predict", WELL_A, "-o", "fit.las")
    without_curves(Path("fit.las"), "VCL_EST")
    assert "do not sum" in cli("forward", "fit.las", "-o", "x.las").err

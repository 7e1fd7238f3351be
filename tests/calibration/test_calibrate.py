"""The shear here is synthetic, made by the model itself: these test the fitting, not accuracy."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.calibration.tuning import tunable_ranges
from rpvs.calibration.verdict import Fold, Verdict
from rpvs.flags import Flag
from rpvs.recipe.loading import load_recipe
from tests.support import MODELS, WELL_C, shaly_sand, write_las

SOFT_CLAY = {"minerals.clay.shear": 6}


def make_wells(recipe, count=2, rows=80, truth=SOFT_CLAY, spoil=lambda vs: vs):
    paths = []
    for seed in range(count):
        frame = shaly_sand(rows, seed)
        vs = spoil(rpvs.predict(frame, recipe, overrides=truth)["VS_PRED"])
        paths.append(write_las(Path(f"{seed}.las"), frame.assign(**{"VS (m/s)": vs}), f"W{seed}"))
    return paths


def errors(result):
    return map(float, re.search(r"goes from (\S+) % to (\S+) %", result.out).groups())


@pytest.mark.parametrize("recipe", [*MODELS, "auto", "published/hou-pride"])
def test_every_model_calibrates_towards_the_truth(cli, recipe):
    truth = (
        {"members.trend.parameters.shale_vs_at_4": 1.95}
        if recipe == "auto"
        else {"minerals.clay.shear": 5}
    )
    if recipe == "carbonate-four-pore":
        truth = {"minerals.clay.shear": 12}
    result = cli(
        "calibrate", *make_wells(recipe, 3, rows=30, truth=truth), "-r", recipe, "-o", "t.yaml"
    )
    before, after = errors(result)
    assert after < 0.6 * before
    assert load_recipe("t.yaml").calibration.wells == ["W0", "W1", "W2"]


def test_bad_picks_do_not_drag_the_fit(cli):
    wells = make_wells(
        "hou-pride", spoil=lambda vs: vs * np.where(np.arange(vs.size) % 6 == 0, 0.75, 1)
    )
    cli("calibrate", *wells, "-r", "hou-pride", "-o", "t.yaml")
    unseen = shaly_sand(50, 9)
    assert_allclose(
        rpvs.predict(unseen, "t.yaml")["VS_PRED"],
        rpvs.predict(unseen, "hou-pride", overrides=SOFT_CLAY)["VS_PRED"],
        rtol=0.03,
    )


def test_it_says_so_when_one_well_teaches_nothing_about_the_other(cli):
    factors = iter((0.96, 1.04))
    wells = make_wells("hou-pride", truth={}, spoil=lambda vs: vs * next(factors))
    assert "does not help" in cli("calibrate", *wells, "-r", "hou-pride", "-o", "t.yaml").out
    kept, start = (rpvs.predict(wells[0], recipe) for recipe in ("t.yaml", "hou-pride"))
    assert_allclose(kept["VS_PRED"], start["VS_PRED"])


def verdict_on(gains, blocks=(), wells=None):
    folds = [Fold("w", 100, 5.0, 5.0 - gain) for gain in gains]
    return Verdict(wells or len(gains), folds, blocks)


def test_the_noise_is_students_t_on_the_held_out_gains():
    # The standard error is 0.1 / sqrt(3), and t at 90 % for two degrees of freedom is 1.886.
    assert verdict_on([0.4, 0.5, 0.6]).noise == pytest.approx(1.886 * 0.1 / np.sqrt(3), rel=1e-3)


@pytest.mark.parametrize(
    ("verdict", "effect", "words"),
    [
        (verdict_on([0.4, 0.5, 0.6]), "helps", "gain of 0.50 points is beyond the noise of 0.11"),
        (verdict_on([2.0, -0.3, -0.2]), "none", "fell in 1 of 3 wells"),
        (verdict_on([0.02, 0.02, 0.02]), "none", "within the noise of 0.05"),
        (verdict_on([-0.4, -0.5, -0.6]), "harms", "worse"),
        (verdict_on([0.2, 1.0], [0.2] * 5 + [1.0] * 5), "helps", "weak test"),
        (verdict_on([-0.1, 1.3], [-0.1] * 5 + [1.3] * 5), "none", "There is no gain"),
        (verdict_on([0.5, 0.5], [3, -2, 2, -1, 0.5] * 2), "none", "There is no gain"),
        (verdict_on([0.5] * 5, [0.5] * 5, wells=1), "helps", "helps within this well"),
    ],
)
def test_a_gain_within_the_noise_is_none(verdict, effect, words):
    assert verdict.effect == effect
    assert words in " ".join(verdict.sentences())


def test_any_number_of_jobs_gives_the_same_recipe_and_json(cli):
    words = ("calibrate", *make_wells("hou-pride", 3, rows=30), WELL_C, "-r", "hou-pride")
    runs = [cli(*words, "-j", jobs, "--json", "-o", f"{jobs}.yaml") for jobs in (1, 3)]
    assert Path("1.yaml").read_bytes() == Path("3.yaml").read_bytes()
    one, three = (json.loads(run.out) for run in runs)
    assert three == one | {"output": "3.yaml"}
    assert (one["verdict"], one["held_out"], len(one["folds"])) == ("helps", "wells", 3)
    assert one["noise"] < one["gain"] == pytest.approx(one["before"] - one["after"], abs=2e-3)
    assert [well["status"] for well in one["wells"]] == ["ok", "ok", "ok", "failed"]


def test_the_progress_bar_shows_only_at_a_terminal_and_not_under_quiet(cli, monkeypatch):
    words = (
        "calibrate",
        *make_wells("hou-pride", rows=30),
        "-r",
        "hou-pride",
        "-j",
        1,
        "-o",
        "t.yaml",
    )
    assert "Blind tests" not in cli(*words).err
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert "Blind tests" in cli(*words).err
    assert cli(*words, "--quiet") == (0, "", "")


def test_wells_that_agree_by_chance_do_not_shrink_the_interval_to_nothing(cli):
    cli("calibrate", *make_wells("hou-pride"), "-r", "hou-pride", "-o", "t.yaml")
    tuned, start = (load_recipe(name).uncertainty.scale for name in ("t.yaml", "hou-pride"))
    assert 0.65 < tuned / start < 1


def test_the_interval_counts_the_scatter_between_wells(cli):
    factors = iter((0.88, 1.12, 1.0))
    wells = make_wells("hou-pride", 3, truth={}, spoil=lambda vs: vs * next(factors))
    cli("calibrate", *wells, "-r", "hou-pride", "-o", "t.yaml")
    tuned, start = (
        np.mean([rpvs.score(rpvs.predict(well, recipe)).inside for well in wells])
        for recipe in ("t.yaml", "hou-pride")
    )
    assert start < 50 < 65 < tuned


def test_one_well_is_tested_in_depth_blocks_and_the_range_sets_flag_64(cli):
    assert (
        cli("calibrate", *make_wells("hou-pride", 1), "-r", "hou-pride", "-o", "t.yaml").out.count(
            "block "
        )
        == 5
    )
    frame = shaly_sand(80, 0)
    frame.loc[3, "DT (us/ft)"] = 50
    assert list(
        np.flatnonzero(
            rpvs.predict(frame, "t.yaml")["RP_FLAG"].astype(int) & Flag.OUTSIDE_CALIBRATION
        )
    ) == [3]


def test_each_zone_gets_constants_of_its_own(cli):
    wells = make_wells(
        "greenberg-castagna",
        5,
        rows=160,
        truth={},
        spoil=lambda vs: vs * np.repeat([0.95, 1.03], 80),
    )
    Path("tops.csv").write_text("Zone,Top\nUpper,2000\nLower,2160\n")
    before, after = errors(
        cli("calibrate", *wells, "-r", "greenberg-castagna", "--tops", "tops.csv", "-o", "t.yaml")
    )
    assert after < 0.3 * before
    assert [zone.name for zone in load_recipe("t.yaml").zones] == ["Upper", "Lower"]
    assert rpvs.score(rpvs.predict(wells[0], "t.yaml", tops="tops.csv")).error < 0.3 * before


def test_a_well_without_shear_fails_and_the_rest_are_used(cli):
    result = cli("calibrate", *make_wells("hou-pride"), WELL_C, "-r", "hou-pride", "-o", "t.yaml")
    assert (result.status, Path("t.yaml").exists()) == (1, True)
    assert "no shear curve" in result.err


def test_a_constant_left_at_its_default_can_be_tuned():
    path = "parameters.clay_aspect.stress_exponent"
    assert path in tunable_ranges(load_recipe({"extends": "hou-pride", "tunable": {path: [-1, 1]}}))


def test_the_starting_recipe_is_not_overwritten(cli):
    Path("mine.yaml").write_text("extends: hou-pride")
    assert (
        cli("calibrate", *make_wells("hou-pride"), "-r", "mine.yaml", "-o", "mine.yaml").status == 2
    )

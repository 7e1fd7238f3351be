"""Substitution of some zones and cut-offs, on the synthetic sample wells."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from tests.support import TOPS, WELL_A, WELL_C, read_with_lasio

SAND = {"tops": TOPS, "zones": "Main Sand", "max_clay": 0.25, "min_porosity": 0.15}
CASE = ["VP_SUB", "VS_SUB", "RHOB_SUB"]


@pytest.fixture(scope="module")
def logs():
    frame = read_with_lasio(WELL_A).df()
    return np.column_stack([304800 / frame["DT"], 304800 / frame["DTS"], frame["RHOB"]])


def warned(result, words):
    return any(words in text for text in result.warnings)


@pytest.mark.parametrize("start", [{}, {"from_fluid": "brine"}, {"from_sw": 0.5}])
def test_only_the_chosen_rows_change_and_the_others_keep_their_logs(logs, start):
    result = rpvs.substitute(WELL_A, to="gas", **SAND, **start)
    rock = result.to_frame()
    chosen = (rock.index >= 2495) & (rock.VCL_EST <= 0.25) & (rock.PHIT_EST >= 0.15)
    assert 150 < chosen.sum() == result.changed + result.unphysical < 220
    assert_allclose(rock[CASE][~chosen], logs[~chosen])
    assert set(rock.SUB_FLAG[~chosen]) == {32}
    assert set(rock.SW_SUB[chosen].dropna()) == {0.2}
    assert not warned(result, "shale")


def test_the_starting_saturation_sets_the_change_in_density_and_the_predicted_shear():
    fixed = {
        "fluids.water": {"bulk": 2.25, "density": 1.0},
        "fluids.hydrocarbon": {"type": "gas", "bulk": 0.05, "density": 0.15},
    }
    result = rpvs.substitute(WELL_C, to="brine", from_sw=0.4, overrides=fixed, **SAND)
    rock, plain = result.to_frame(), rpvs.predict(WELL_C, overrides=fixed, tops=TOPS).to_frame()
    changed, density = rock.FLUID_SUB.notna(), read_with_lasio(WELL_C).df()["RHOB"]
    assert_allclose(
        (rock.RHOB_SUB - density)[changed], rock.PHIT_EST[changed] * 0.6 * 0.85, atol=1e-3
    )
    assert (rock.VS_PRED > 1.01 * plain.VS_PRED)[changed & (plain.SW_EST == 1)].mean() > 0.9
    assert_allclose(rock.VS_PRED.loc[:2490], plain.VS_PRED.loc[:2490], rtol=1e-3)
    assert result.summary["substitution"]["from_fluid"] == "gas"
    assert result.summary["substitution"]["from_sw"] == pytest.approx(0.4, abs=0.002)


def test_a_second_zone_can_be_added_and_the_first_taken_back(cli, logs):
    sand = ["--tops", TOPS, "--zone", "main sand", "--max-clay", 0.25]
    cli(
        "substitute",
        WELL_A,
        *sand,
        "--tie",
        "--from",
        "oil",
        "--from-sw",
        0.6,
        "--to",
        "brine",
        "-o",
        "1.las",
    )
    cli("substitute", "1.las", "--continue", "--zone", "Chalk", "--to", "gas", "-o", "2.las")
    cli("substitute", "2.las", "--continue", *sand, "--to", "oil", "--sw", 0.6, "-o", "3.las")
    second, third = (read_with_lasio(name).df() for name in ("2.las", "3.las"))
    assert set(second.FLUID_SUB.loc[2430:2469.9].dropna()) == {2}
    assert set(second.FLUID_SUB.loc[2495:].dropna()) == {0}
    back = (third.FLUID_SUB == 1).to_numpy()
    assert back.sum() > 150
    assert_allclose(third[CASE][back], logs[back], rtol=1e-4)
    assert_allclose(third[CASE].loc[2430:2469.9], second[CASE].loc[2430:2469.9])


def test_the_summary_names_both_fluids_and_counts_the_rows(cli):
    call = ("substitute", WELL_A, "--tops", TOPS, "--zone", "Main Sand", "--to", "gas")
    counts = json.loads(cli(*call, "--json").out)["substitution"]
    assert counts["changed"] + counts["unphysical"] == 220 == 600 - counts["kept"]
    assert f"oil at mean Sw {counts['from_sw']:.2f} to gas at Sw 0.20" in cli(*call).out


def test_gas_in_shale_and_oil_in_wet_rock_are_warned_of():
    assert warned(rpvs.substitute(WELL_A, to="gas"), "row(s) of shale")
    assert not warned(rpvs.substitute(WELL_A, to="brine"), "shale")
    for zone, start, is_wet in (
        ("Chalk", None, True),
        ("Chalk", 0.3, True),
        ("Main Sand", None, False),
    ):
        result = rpvs.substitute(
            WELL_A, to="brine", from_fluid="oil", from_sw=start, tops=TOPS, zones=zone
        )
        assert warned(result, "nearly wet") == is_wet


def test_cut_offs_that_no_row_passes_change_nothing_and_say_so(logs, tmp_path):
    result = rpvs.substitute(WELL_A, to="gas", min_porosity=0.9)
    assert (result.changed, warned(result, "nothing changed"), result.avo) == (0, True, [])
    assert_allclose(result.to_frame()[CASE], logs)
    result.write_report(tmp_path / "r.html")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--zone", "Chalk"], "--tops"),
        (["--zone", "Chalc", "--tops", TOPS], "Did you mean 'Chalk'"),
        (["--zone", "SHALE", "--tops", TOPS], "could be 'Upper Shale', 'Lower Shale'."),
        (["--zone", " ", "--tops", TOPS], "no top or zone has that name"),
        (["--max-clay", 25], "fraction"),
        (["--sw", "nan"], "fraction"),
        (["--from", "brine", "--from-sw", 0.3], "brine has Sw 1"),
        (["--continue", "--from-sw", 0.3], "SW_SUB"),
    ],
)
def test_a_wrong_call_is_refused(cli, options, words):
    result = cli("substitute", WELL_A, "--to", "gas", *options)
    assert (result.status, words in result.err) == (2, True)


def test_gas_brightens_the_top_of_the_sand_in_the_report(cli):
    result = rpvs.substitute(WELL_A, to="gas", **SAND)
    (top,) = result.avo
    assert (top.zone, top.depth) == ("Main Sand", pytest.approx(2495, abs=0.6))
    rock = result.to_frame()
    above, below = ((rock.VP_SUB * rock.RHOB_SUB).loc[a : a + 9.9].mean() for a in (2485, 2495))
    assert top.after.intercept == pytest.approx((below - above) / (below + above), abs=0.005)
    assert top.after.intercept < top.before.intercept
    cli("substitute", WELL_A, "--to", "gas", "--max-clay", 0.25, "--report", "r.html")
    page = Path("r.html").read_text(encoding="utf-8")
    assert ("Before and after" in page, "bed 2" in page, "Gradient" in page) == (True,) * 3


def test_an_output_keeps_its_tie_and_its_recipe(cli):
    cli("predict", WELL_A, "-r", "hou-pride", "--tie", "-o", "tied.las")
    result = cli("substitute", "tied.las", "--to", "brine")
    assert ("  tied " in result.out, "hou-pride" in result.out) == (True, True)
    assert "another recipe" not in result.err


def test_resume_sees_a_changed_cut_off(cli):
    call = ("substitute", WELL_A, "--to", "gas", "--resume", "--max-clay")
    assert ["skipped" in cli(*call, clay).out for clay in (0.2, 0.2, 0.3)] == [False, True, False]


@pytest.mark.parametrize("zones", [("Chalk", ()), ((), "Main Sand")])
def test_a_table_continues_as_a_las_does_if_its_start_is_repeated(tmp_path, zones):
    first = rpvs.substitute(WELL_A, to="gas", from_fluid="brine", tops=TOPS, zones=zones[0])
    for name in ("g.las", "g.csv"):
        first.write(tmp_path / name)
    back = {"to": "brine", "continued": True, "zones": zones[1]}
    las = rpvs.substitute(tmp_path / "g.las", **back)
    table = rpvs.substitute(
        tmp_path / "g.csv",
        **back,
        from_fluid="brine",
        tops=pd.read_csv(TOPS)[:4].drop(columns="Well"),
    )
    assert_allclose(table["VP_SUB"], las["VP_SUB"], rtol=1e-3)


@pytest.mark.parametrize("recipe", ["auto", "xu-white"])
def test_a_table_that_has_lost_its_record_is_warned_of_if_its_recipe_differs(tmp_path, recipe):
    rpvs.predict(WELL_A, recipe).write(tmp_path / "p.csv")
    (tmp_path / "p.csv").rename(tmp_path / "moved.csv")
    for start in (None, "oil"):
        result = rpvs.substitute(tmp_path / "moved.csv", to="brine", from_fluid=start)
        assert warned(result, "another recipe") == (recipe != "auto")


def test_starting_one_zone_wet_is_not_another_recipe():
    prediction = rpvs.predict(WELL_A, tops=TOPS)
    result = rpvs.substitute(prediction, to="gas", from_fluid="brine", zones="Chalk")
    assert not warned(result, "another recipe")


@pytest.mark.parametrize(
    ("typed", "name", "top"),
    [
        ("hod", "Hod Fm.", 2400),
        ("LOWER", "Hod Lower", 2430),
        ("hug", "Hugin Fm. VOLVE", 2470),
        ("åsgard form", "Åsgard Formation", 2500),
    ],
)
def test_part_of_a_name_finds_its_zone_and_a_whole_name_wins(typed, name, top):
    picks = ["Hod Fm. Top", "Hod Lower", "Hugin Fm. VOLVE Top", "Hugin Fm. VOLVE Base"]
    tops = pd.DataFrame(
        {"Formation": [*picks, "Åsgard Formation"], "Top (m)": [2400, 2430, 2470, 2490, 2500]}
    )
    result = rpvs.substitute(WELL_A, "hou-pride", to="oil", zones=typed, tops=tops)
    assert result.summary["substitution"]["zones"] == [name]
    assert result.depth[np.isfinite(result["FLUID_SUB"])].min() == top

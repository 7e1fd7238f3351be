"""Rock types, tool offsets and fluids, on synthetic logs."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.flags import Flag
from rpvs.logs.lithology import Lithology
from rpvs.recipe.loading import load_recipe
from rpvs.recipe.merging import look_up
from tests.beds import DOLOMITE, LIMESTONE, SAND, SHALE, beds, changed
from tests.support import JOINT_RECIPES, read_with_lasio, write_las

SALT = (67, 2.04, -0.02, 4.65, 6, 500)


@pytest.mark.parametrize(
    ("rock", "kind", "mineral"),
    [
        (SAND, Lithology.SANDSTONE, "VQTZ_EST"),
        ((54, 2.60, 0.0, 1.85, 20, 80), Lithology.SANDSTONE, "VQTZ_EST"),  # as fast as limestone
        (LIMESTONE, Lithology.LIMESTONE, "VCAL_EST"),
        (changed(LIMESTONE, GR=65), Lithology.LIMESTONE, "VCAL_EST"),
        ((98, 2.17, 0.32, 4.5, 12, 0.6), Lithology.LIMESTONE, "VCAL_EST"),  # chalk
        (DOLOMITE, Lithology.DOLOMITE, "VDOL_EST"),
        (changed(DOLOMITE, GR=65), Lithology.DOLOMITE, "VDOL_EST"),
        ((57.5, 2.50, 0.22, 2.95, 22, 2), Lithology.DOLOMITE, "VDOL_EST"),  # as fast as casing
        (SALT, Lithology.SALT, "VSALT_EST"),
        ((50, 2.97, -0.01, 5.05, 8, 500), Lithology.ANHYDRITE, "VANH_EST"),
        ((125, 1.40, 0.55, 0.3, 30, 80), Lithology.COAL, "VCOAL_EST"),
    ],
)
def test_the_logs_decide_the_rock(rock, kind, mineral):
    frame, rows = beds(SHALE, rock, SHALE, rock, SHALE, thickness=8)
    found = rpvs.predict(frame).to_frame().iloc[rows]
    assert list(found.LITH_EST[:2]) == [Lithology.SHALE, kind]
    assert found.LITH_PROB.min() > 0.8
    assert (found[mineral] / (1 - found.PHIT_EST)).iloc[1] > 0.8
    assert not np.any(found.RP_FLAG.astype(int) & Flag.POOR_LOG_QUALITY)


def test_the_density_tool_reads_salt_light():
    frame, rows = beds(SHALE, SALT)
    assert rpvs.predict(frame)["RHOB_FIT"][rows[1]] == pytest.approx(2.04, abs=0.025)


def test_a_hot_sand_has_feldspar_and_is_not_shale():
    frame, rows = beds(SHALE, changed(SAND, GR=85, PEF=2.1, RHOB=2.28), SHALE, SAND)
    found = rpvs.predict(frame).to_frame().iloc[rows[1]]
    assert found.LITH_EST == Lithology.SANDSTONE
    assert found.VCL_EST < 0.1 < found.VFELD_EST


def test_a_streak_that_the_gamma_ray_misses_is_cemented():
    streak = (64, 2.60, 0.17, 4.1, 80, 6)
    frame, rows = beds(SHALE, streak, SHALE, thickness=[15, 1, 15])
    assert rpvs.predict(frame)["LITH_EST"][rows[1]] == Lithology.LIMESTONE


def test_barite_and_a_sandstone_matrix_are_offsets_and_not_minerals(cli, tmp_path):
    frame, rows = beds(*[SHALE, SAND, SHALE, LIMESTONE] * 4)
    wanted = rpvs.predict(frame)
    frame["PEF (b/e)"] += 2
    frame["NPHI (v/v)"] += 0.045
    found = rpvs.predict(frame)
    assert_allclose(found["LITH_EST"][rows], wanted["LITH_EST"][rows])
    assert found["VCAL_EST"][rows[:3]].max() < 0.08
    assert_allclose(found["VS_PRED"][rows], wanted["VS_PRED"][rows], rtol=0.03)
    path = write_las(tmp_path / "w.las", frame)
    tools = json.loads(cli("inspect", path, "--json").out)["tools"]
    assert tools["pe_offset"]["median"] == pytest.approx(2, abs=0.5)
    assert tools["neutron_offset"]["median"] == pytest.approx(0.04, abs=0.02)
    assert tools["water_resistivity"]["median"] == pytest.approx(0.05, abs=0.02)
    assert all(
        words in cli("inspect", path).out for words in ("PE offset", "sandstone matrix", "Rw")
    )


def test_the_interval_holds_both_of_two_likely_types():
    frame, _ = beds(*(changed(LIMESTONE, GR=gamma) for gamma in range(10, 60, 2)), thickness=4)
    bare = frame[["DEPT (m)", "DT (us/ft)", "GR (gAPI)"]]
    found = rpvs.predict(bare).to_frame()
    first_sand = np.argmax(found.LITH_EST == Lithology.SANDSTONE)
    assert found.LITH_PROB[first_sand] < 0.6 < 0.9 < rpvs.predict(frame)["LITH_PROB"][first_sand]
    for mineral in ("quartz", "calcite"):
        known = rpvs.predict(bare, {"minerals": {mineral: {"fraction": 0.9}}})["VS_PRED"]
        assert found.VS_LOW[first_sand] < known[first_sand] < found.VS_HIGH[first_sand]


def test_a_users_minerals_have_the_last_word():
    frame, rows = beds(SHALE, LIMESTONE, SHALE, LIMESTONE)
    zone = {"name": "Z", "top": 2512, "base": 2524, "minerals": {"dolomite": {"fraction": 1}}}
    by_zone = rpvs.predict(frame, {"zones": [zone]})
    assert list(by_zone["LITH_EST"][rows[1::2]]) == [Lithology.DOLOMITE, Lithology.LIMESTONE]
    quartz = np.where(frame["GR (gAPI)"] < 50, 0.9, np.nan)
    by_curve = rpvs.predict(frame.assign(**{"VQTZ (v/v)": quartz}))
    assert by_curve["LITH_EST"][rows[1]] == Lithology.SANDSTONE
    assert by_curve["VQTZ_EST"][rows[1]] > 0.8


def test_hydrocarbon_needs_resistivity_and_gas_needs_a_crossover_too():
    doubtful, oil = changed(SAND, RT=1.6), changed(SAND, RT=40, RHOB=2.27)
    gas = changed(SAND, RT=40, RHOB=2.16, NPHI=0.09, DT=90)
    frame, rows = beds(SHALE, SAND, doubtful, oil, gas, SHALE, SAND)
    found = rpvs.predict(frame).to_frame().iloc[rows[1:5]]
    assert list(found.SW_EST.round(3) < 1) == [False, False, True, True]
    assert list(found.SG_EST > 0.05) == [False, False, False, True]


def test_sea_floor_mud_is_a_pack_of_grains_with_no_diagenesis(cli, tmp_path):
    frame, rows = beds((182, 1.55, 0.7, 2.7, 50, 0.9), top=40)
    assert cli("predict", write_las(tmp_path / "w.las", frame), "-o", "out.las").status == 0
    las = read_with_lasio("out.las")
    assert "5 granular (soft-sand)" in las.curves["RP_MODEL"].descr
    assert "2 shale" in las.curves["LITH_EST"].descr
    mud = las.df().iloc[rows[0]]
    assert (mud.RP_MODEL, mud.LITH_EST, mud.DIAGEN_EST) == (5, Lithology.SHALE, 0)
    assert 200 < mud.VS_PRED < 550
    assert int(mud.RP_FLAG) & Flag.OUTSIDE_CALIBRATION


def test_keys_that_rock_types_do_not_read_are_warned_of():
    frame, _ = beds(SHALE, SAND)
    for method, count in (("rock_types", 1), ("indicators", 0)):
        found = rpvs.predict(frame, {"joint": {"carbonate_fast": 6, "method": method}})
        assert sum("joint.carbonate_fast" in text for text in found.summary["warnings"]) == count


@pytest.mark.parametrize("name", JOINT_RECIPES[:2])
def test_the_defaults_constants_are_few_and_none_sits_on_a_bound(name):
    recipe = load_recipe(name)
    tree, ranges = recipe.model_dump(), {k: v for k, v in recipe.tunable.items() if v}
    assert len(ranges) <= 45
    places = {k: (look_up(tree, k) - low) / (high - low) for k, (low, high) in ranges.items()}
    assert {path: place for path, place in places.items() if not 0.02 < place < 0.98} == {}
    pores = recipe.members["clastic"].parameters
    assert pores["clay_aspect"].value < pores["sand_aspect"].value

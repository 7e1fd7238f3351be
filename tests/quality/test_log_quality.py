from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from rpvs.logs.along_hole import Hole
from rpvs.prediction.well import left_out_text
from tests.support import WELL_A, read_with_lasio


@pytest.fixture
def well():
    return read_with_lasio(WELL_A).df().assign(CALI=8.6, DRHO=0.01)


def poor_rows(well):
    return list(np.flatnonzero(rpvs.predict(well)["RP_FLAG"].astype(int) & Flag.POOR_LOG_QUALITY))


def test_good_logs_are_not_flagged(well):
    assert poor_rows(well) == []


@pytest.mark.parametrize(
    ("curve", "rows", "value"),
    [
        ("DT", range(20, 40), 112.0),
        ("DT", range(30, 31), 60.0),
        ("CALI", range(50, 70), 14.0),
        ("DRHO", range(5, 9), -0.3),
    ],
)
def test_each_kind_of_poor_log_is_flagged_where_it_is(well, curve, rows, value):
    well.loc[well.index[list(rows)], curve] = value
    assert poor_rows(well) == list(rows)


def left_out(well):
    return rpvs.predict(well).summary["left_out"]


def test_a_cycle_skip_is_flagged_and_its_shear_is_still_spliced(well):
    well.loc[well.index[400:440], "DT"] *= 1.6
    found = rpvs.predict(well, splice=True)
    assert poor_rows(well) == list(range(400, 440))
    assert found.summary["left_out"] == {"sonic": {"cycle skip": 40}}
    assert any("cycle skip (m: 2500 to 2509.75)" in text for text in found.summary["warnings"])
    assert_allclose(found["VS_SPLICED"], 304800 / well["DTS"])


def test_a_slow_bed_that_the_pads_see_too_is_no_cycle_skip(well):
    shale = well.iloc[10:50].to_numpy()
    well.iloc[230:270] = shale
    assert left_out(well) == {}


def test_casing_is_not_rock(well):
    well.loc[well.index[:80], "DT"] = 57 + np.random.default_rng(0).normal(0, 0.5, 80)
    assert left_out(well)["sonic"] == {"casing arrival": 80}


def test_a_ruled_patch_is_flagged(well):
    sonic = well["DT"].to_numpy()
    well.loc[well.index[400:480], "DT"] = np.linspace(sonic[400], sonic[479] + 8, 80)
    assert set(range(402, 478)) <= set(poor_rows(well)) <= set(range(399, 481))
    assert list(left_out(well)["sonic"]) == ["a straight line"]


def test_a_speed_that_no_such_rock_has_is_flagged(well):
    well.loc[well.index[20:50], "DT"] *= 0.42
    assert set(range(20, 50)) <= set(poor_rows(well))


def test_a_closed_pad_is_neither_porosity_nor_coal(well):
    good = rpvs.predict(well.assign(BS=8.5))
    well.loc[well.index[-60:], ["CALI", "RHOB"]] = (5.0, 1.45)
    found = rpvs.predict(well.assign(BS=8.5))
    assert found.summary["left_out"] == {"density": {"closed caliper": 60}}
    assert "VCOAL_EST" not in found.curves
    assert_allclose(found["PHIT_EST"][-60:], good["PHIT_EST"][-60:], atol=0.06)


def test_when_vp_and_vs_disagree_the_other_logs_say_which_is_wrong(well):
    hump = 1 + 0.45 * np.hanning(60)
    slow_vp, fast_vs = well.copy(), well.copy()
    slow_vp.loc[well.index[420:480], "DT"] *= hump
    fast_vs.loc[well.index[420:480], "DTS"] /= hump
    assert list(left_out(fast_vs)) == ["shear"]
    assert "sonic" in left_out(slow_vp)
    spliced = rpvs.predict(slow_vp, splice=True)["VS_SPLICED"]
    assert_allclose(spliced[440:460], 304800 / well["DTS"].to_numpy()[440:460])


def test_the_summary_and_the_report_show_a_bad_sonic(cli, well):
    usual = rpvs.predict(well).summary["sonic_misfit"]
    well.loc[well.index[400:500], "DT"] *= 1.6
    assert rpvs.predict(well).summary["sonic_misfit"] > usual + 4
    well.to_csv("w.csv")
    assert "sonic: 100 cycle skip" in cli("predict", "w.csv", "--report", "qc.html").out
    assert "17 % of the sonic rejected" in Path("qc.html").read_text(encoding="utf-8")


def test_a_reason_keeps_its_json_key_and_is_worded_plainly_in_messages(well):
    well.loc[well.index[300:320], "DT"] = np.resize([37.0, 37.5], 20)
    summary = rpvs.predict(well).summary
    assert "no such rock" in summary["left_out"]["sonic"]
    for text in (left_out_text(summary["left_out"]), " ".join(summary["warnings"])):
        assert "unphysical velocity" in text and "no such rock" not in text


def test_density_in_a_washout_is_distrusted_and_the_interval_widens(well):
    good = rpvs.predict(well)
    well.loc[well.index[20:60], ["CALI", "RHOB"]] = (15.0, 1.9)
    bad = rpvs.predict(well)
    assert_allclose(bad["PHIT_EST"][30:50], good["PHIT_EST"][30:50], atol=0.08)
    assert np.all((bad["VS_HIGH"] / bad["VS_LOW"] > good["VS_HIGH"] / good["VS_LOW"])[30:50])


def test_wrong_shear_is_left_out_of_a_score_and_of_the_splice(well):
    well.loc[well.index[10:30], "DTS"] = 190.0
    well.loc[well.index[200:205], "DTS"] = well["DT"].to_numpy()[200:205] * 1.2
    found = rpvs.predict(well, splice=True)
    assert (rpvs.score(found).left_out, rpvs.score(found, keep_suspect=True).left_out) == (25, 0)
    wrong = np.isin(np.arange(len(well)), [*range(10, 30), *range(200, 205)])
    assert_allclose(found["VS_SPLICED"], np.where(wrong, found["VS_PRED"], 304800 / well["DTS"]))


def test_shear_that_is_barely_possible_among_impossible_picks_is_left_out(well):
    well.loc[well.index[200:241], "DTS"] = well["DT"].to_numpy()[200:241] * np.resize(
        [1.3, 1.42], 41
    )
    assert sum(left_out(well)["shear"].values()) == 41


def test_the_running_mean_goes_by_depth_and_keeps_gaps():
    hole = Hole(np.array([2.0, 0.0, 1.0, 9.0, 3.0, np.nan]), smoothing_length=2)
    assert_array_equal(
        hole.running_mean(np.array([4, 1, 1, 7, np.nan, 5])), [2.5, 1, 2, 7, np.nan, 5]
    )


def test_short_gaps_are_bridged_but_long_ones_and_the_ends_are_not():
    values = np.array([np.nan, 1, np.nan, 3, np.nan, np.nan, np.nan, 7, np.nan])[::-1]
    bridged = Hole(np.arange(9.0)[::-1], smoothing_length=2).bridged(values)
    assert_array_equal(bridged[::-1], [np.nan, 1, 2, 3, np.nan, np.nan, np.nan, 7, np.nan])


def test_a_missing_sonic_sample_hardly_moves_its_neighbours(well):
    wanted = rpvs.predict(well)["VS_PRED"].copy()
    well.iloc[5, well.columns.get_loc("DT")] = wanted[5] = np.nan
    assert_allclose(rpvs.predict(well)["VS_PRED"], wanted, rtol=3e-3)

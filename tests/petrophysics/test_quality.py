import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from rpvs.petrophysics.along_hole import Hole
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

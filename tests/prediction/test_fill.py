"""--fill on a synthetic well."""

import json

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from tests.support import WELL_A, read_with_lasio, without_curves

GAPS = [*range(40, 43), *range(440, 500)]


@pytest.fixture
def well():
    return read_with_lasio(WELL_A).df()


def with_sonic(well, values, rows=GAPS):
    well = well.copy()
    well.loc[well.index[rows], "DT"] = values
    return well


def modelled(prediction):
    return list(np.flatnonzero(prediction["RP_FLAG"].astype(int) & Flag.MODELLED_SONIC))


@pytest.mark.parametrize("recipe", ["auto", "hou-pride", "greenberg-castagna"])
def test_gaps_are_modelled_flagged_and_less_certain(well, recipe):
    whole = rpvs.predict(well, recipe)
    found = rpvs.predict(with_sonic(well, np.nan), recipe, fill=True)
    assert modelled(found) == GAPS
    for name in ("VP_FIT", "VS_PRED"):
        assert np.abs(found[name] / whole[name] - 1)[GAPS].mean() < 0.05
        assert_allclose(found[name][100:400], whole[name][100:400], rtol=0.01)
    widths = [np.log(one["VS_HIGH"] / one["VS_LOW"])[GAPS].mean() for one in (whole, found)]
    assert widths[0] < widths[1]


def test_it_follows_the_wells_own_sonic(well):
    slow = well.assign(DT=1.15 * well["DT"])
    usual, slower = (
        rpvs.predict(with_sonic(one, np.nan), fill=True)["VP_FIT"][GAPS] for one in (well, slow)
    )
    assert np.mean(usual / slower) == pytest.approx(1.15, abs=0.02)


@pytest.mark.parametrize("value", [140.0, 5.0])
def test_a_bad_sonic_is_replaced_too(well, value):
    found = rpvs.predict(with_sonic(well, value, GAPS[3:]), fill=True, elastic=True)
    assert modelled(found) == GAPS[3:]
    assert_allclose(
        found["VP_FIT"][GAPS[3:]].mean(), 304800 / well["DT"].iloc[440:500].mean(), rtol=0.05
    )
    assert np.all(found["VPVS_PRED"] > 1.4)
    assert not any("no prediction" in text for text in found.summary["warnings"])


def test_a_whole_sonic_is_left_alone(well):
    assert_array_equal(rpvs.predict(well, fill=True)["VS_PRED"], rpvs.predict(well)["VS_PRED"])


def test_rows_with_no_log_at_all_stay_empty(well):
    well.iloc[440:500] = np.nan
    assert np.isnan(rpvs.predict(well, fill=True)["VS_PRED"][440:500]).all()


def test_a_well_with_no_sonic_runs_with_a_warning(cli, tmp_path):
    (path := tmp_path / "w.las").write_bytes(WELL_A.read_bytes())
    without_curves(path, "DT")
    assert "--fill" in cli("predict", path).err
    for options in (["--fill"], ["--fill", "--tie", "--merge", "--elastic"]):
        result = cli("predict", path, *options, "-o", "out.las")
        assert (result.status, "no good sonic" in result.err) == (0, True)
        las = read_with_lasio("out.las")
        assert np.all(las["RP_FLAG"].astype(int) & Flag.MODELLED_SONIC)
        assert np.abs(las["VS_PRED"] * las["DTS"] / 304800 - 1).mean() < 0.2


def overburden(trend):
    """A well of shale with a sonic below 2,500 m alone, and Vp in km/s by depth in km."""
    depth = np.arange(100, 3200, 1.0)
    vp = trend(depth / 1000) * np.random.default_rng(0).normal(1, 0.01, depth.size)
    logs = {"DEPT (m)": depth, "GR (gAPI)": 80.0, "VP (km/s)": np.where(depth > 2500, vp, np.nan)}
    return rpvs.predict(pd.DataFrame(logs), fill=True).to_frame(), 1000 * vp


def test_the_overburden_follows_a_compaction_trend_with_an_interval_that_widens():
    found, vp = overburden(lambda z: 1.65 + 0.65 * z)
    assert_allclose(found.VP_FIT, vp, rtol=0.2)
    width = (found.VS_HIGH / found.VS_LOW).to_numpy()[[900, 1500, 2100, 2700]]
    assert np.all(np.diff(width) < 0)


def test_a_well_that_is_fast_at_depth_gets_a_faster_overburden():
    young, _ = overburden(lambda z: 1.65 + 0.65 * z)
    uplifted, _ = overburden(lambda z: 4.6 + 0.05 * z)
    assert uplifted.VP_FIT[900] > 1.2 * young.VP_FIT[900]


def test_a_score_of_the_fill_holds_out_the_sonic(cli):
    plain, blind = (
        json.loads(cli("score", WELL_A, "-r", "auto", "--json", *more).out)
        for more in ([], ["--fill"])
    )
    assert blind["score"]["rows"] == plain["score"]["rows"]
    assert blind["score"]["rmse"] > plain["score"]["rmse"]
    assert any("sonic and shear held out" in text for text in blind["warnings"])

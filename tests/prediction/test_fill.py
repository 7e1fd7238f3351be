"""--fill on a synthetic well."""

import numpy as np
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

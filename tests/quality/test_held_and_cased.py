"""Logs that are held at one value, and logs run up into casing."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from rpvs.logs.log import HeaderItem
from rpvs.quality.casing_shoe import shoe_depths
from rpvs.quality.log_quality import CASED, HELD, judge_logs
from rpvs.recipe.loading import load_recipe
from rpvs.recognition.selection import select_curves
from tests.beds import LIMESTONE, SAND, SHALE, beds
from tests.support import las_text, parse

TITLES = {
    "density": "RHOB (g/cm3)",
    "neutron": "NPHI (v/v)",
    "gamma": "GR (gAPI)",
    "pe": "PEF (b/e)",
    "resistivity": "RT (ohm.m)",
}


def well(thickness=4):
    frame, _ = beds(*[SHALE, SAND, LIMESTONE] * 3, thickness=thickness)
    frame["RT (ohm.m)"] *= np.random.default_rng(3).normal(1, 0.03, len(frame))
    return frame


def judged(frame, parameter=""):
    log = parse(las_text(frame).replace("~Curve", f"~Parameter\n{parameter}\n~Curve"))
    return judge_logs(select_curves(log, {}), load_recipe().quality, log.header)


@pytest.mark.parametrize("rows", [range(12), range(150, 180), range(70, 100)])
@pytest.mark.parametrize("role", TITLES)
def test_held_rows_are_found(role, rows):
    frame = well()
    frame.loc[rows, TITLES[role]] = frame.loc[30, TITLES[role]] + 0.02
    held = judged(frame).held
    assert list(held) == [role]
    assert_array_equal(np.flatnonzero(held[role]), rows)


@pytest.mark.parametrize("role", ["density", "gamma"])
def test_a_held_log_predicts_as_one_that_ends_and_is_flagged(role):
    ended = well()
    ended.loc[130:, TITLES[role]] = np.nan
    found = rpvs.predict(ended.fillna(ended.iloc[129] + 0.001))
    assert_allclose(found["VS_PRED"], rpvs.predict(ended)["VS_PRED"], rtol=1e-3)
    assert (found["RP_FLAG"][130:].astype(int) & Flag.POOR_LOG_QUALITY).all()
    assert found.summary["left_out"][role] == {HELD: 50}


def test_blocked_clipped_and_off_scale_logs_are_not_held():
    assert not judged(beds(SHALE, SAND, SHALE, noise=0)[0]).held
    assert not judged(beds(SHALE, SAND, SHALE)[0]).held
    frame = well()
    frame.loc[140:, ["NPHI (v/v)", "PEF (b/e)", "RT (ohm.m)"]] = 0.001, 10, 2000
    frame.loc[60:100, "GR (gAPI)"] = 150
    assert not judged(frame).held


@pytest.mark.parametrize(
    ("items", "depths"),
    [
        ([("CBDR", "M", "1003", ""), ("CBLO", "M", "1000", "")], [1000]),
        ([("CSGL", "", "1000", ""), ("CDL2", "M", "900,5", "")], [304.8, 900.5]),
        ([("X", "", "9 5/8 in @ 1000 m", "Casing shoe")], [1000]),
        ([("CSGL", "FT", "-999.25", ""), ("CSGD", "FT", "0", ""), ("CBL", "MV", "20", "")], []),
        ([("CSGS", "", "9.625", "Casing size, driller"), ("ECF", "M", "20", "Casing flange")], []),
    ],
)
def test_shoes_in_the_header(items, depths):
    assert shoe_depths({item[0]: HeaderItem(*item) for item in items}, "ft") == pytest.approx(
        depths
    )


def test_rows_above_the_shoe_are_rejected():
    frame = well()
    frame.loc[:59, "DT (us/ft)"] = np.random.default_rng(4).normal(72, 2, 60)
    assert CASED not in judged(frame).sonic
    found = judged(frame, "CBLO.M 2512 : Casing bottom")
    assert_array_equal(np.flatnonzero(found.sonic[CASED]), range(60))
    assert_array_equal(np.flatnonzero(found.density[CASED]), range(60))


@pytest.mark.parametrize("shoe", [2400, 2512, 2600])
def test_open_hole_above_a_later_runs_shoe_is_kept(shoe):
    assert CASED not in judged(well(), f"CBLO.M {shoe} : Casing bottom").sonic

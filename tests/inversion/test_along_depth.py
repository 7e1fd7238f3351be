"""What the neighbouring depths bring, and what they must not, on synthetic logs."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.flags import Flag
from rpvs.inversion.joint import along_depth
from rpvs.inversion.joint.row_fit import Effort
from rpvs.prediction import predict
from tests.beds import LIMESTONE, SAND, SHALE, beds, changed
from tests.support import WELL_A, read_with_lasio

ALONE = {"joint.fabric_length": 0, "joint.vp_vs_length": 0}
SOFT_SHALE = changed(SHALE, DT=125, RHOB=2.3, NPHI=0.43, RT=1)


def vp_vs(found):
    return found["VP_FIT"] / found["VS_PRED"]


def test_noise_in_the_logs_is_kept_out_of_the_pores_and_of_vs():
    frame, _ = beds(SHALE, thickness=60, noise=5)
    coupled, alone = (rpvs.predict(frame, overrides=changes) for changes in ({}, ALONE))
    assert np.std(coupled["VS_PRED"]) < 0.8 * np.std(alone["VS_PRED"])
    assert np.std(coupled["AR_CLAY"]) < 0.8 * np.std(alone["AR_CLAY"])
    assert np.mean(coupled["VS_PRED"]) == pytest.approx(np.mean(alone["VS_PRED"]), rel=0.005)


@pytest.mark.parametrize("below", [SAND, LIMESTONE, changed(SHALE, DT=85, RHOB=2.56, NPHI=0.28)])
def test_a_bed_boundary_stays_sharp(below):
    frame, rows = beds(SOFT_SHALE, below, thickness=30)
    ratio = vp_vs(rpvs.predict(frame))
    way = (ratio - ratio[rows[0]]) / np.diff(ratio[rows])
    assert way[150 - 6] < 0.15 and way[150 + 5] > 0.85  # a metre to either side


def test_the_sampling_step_does_not_change_the_answer():
    def predicted(step):
        frame, _ = beds(SHALE, thickness=60, step=step, noise=0)
        wave = np.sin(frame["DEPT (m)"].to_numpy())[:, None]
        frame.iloc[:, 1:] += wave * [6, -0.03, 0.02, 0.1, 10, 0.1]
        return np.interp(np.arange(2505, 2555), frame["DEPT (m)"], rpvs.predict(frame)["VS_PRED"])

    assert_allclose(predicted(0.05), predicted(0.3), rtol=0.006)


@pytest.mark.parametrize("parted_by", ["gap", "zone"])
def test_nothing_leaks_across_a_gap_or_a_zone_boundary(parted_by):
    frame, _ = beds(SHALE, changed(SHALE, DT=102), thickness=30)
    recipe = {"zones": [{"name": "Lower", "top": 2530}]} if parted_by == "zone" else None
    if parted_by == "gap":
        frame.loc[150:, "DEPT (m)"] += 3

    def leak(found):
        return abs(np.mean(vp_vs(found)[138:144]) / np.mean(vp_vs(found)[:100]) - 1)

    joined, _ = beds(SHALE, changed(SHALE, DT=102), thickness=30)
    assert leak(rpvs.predict(frame, recipe)) < 0.0015 < 0.003 < leak(rpvs.predict(joined))


def test_the_pieces_of_a_long_well_do_not_show(monkeypatch):
    frame, _ = beds(*[SHALE, SAND, SOFT_SHALE] * 12, thickness=25, step=0.5, noise=3)
    whole = rpvs.predict(frame, "hou-pride")
    monkeypatch.setattr(predict, "JOINT_ROWS_AT_ONCE", 400)
    assert_allclose(rpvs.predict(frame, "hou-pride")["VS_PRED"], whole["VS_PRED"], rtol=2e-4)


def test_more_steps_change_nothing_but_in_rows_that_are_flagged(monkeypatch):
    frame, _ = beds(SOFT_SHALE, changed(SAND, DT=140, RHOB=2.0, RT=50), SHALE, noise=8)
    usual = rpvs.predict(frame)
    monkeypatch.setattr(along_depth, "FINAL", Effort((0.001, 0.002), (True, False) * 12))
    settled = usual["RP_FLAG"].astype(int) & Flag.NOT_CONVERGED == 0
    assert_allclose(rpvs.predict(frame)["VS_PRED"][settled], usual["VS_PRED"][settled], rtol=0.01)
    monkeypatch.setattr(along_depth, "FINAL", Effort((1e-8, 2e-8), (False,)))
    assert rpvs.predict(frame).summary["flags"]["not_converged"] > len(frame) / 2


def test_a_tie_can_meet_both_velocities():
    untied = rpvs.predict(WELL_A)
    frame = read_with_lasio(WELL_A).df().assign(DTS=304800 / (1.07 * untied["VS_PRED"]))
    assert rpvs.predict(frame, tie=True).summary["flags"]["vp_not_reached"] < 0.05 * len(frame)

"""Logs that are off depth, outvoted, or of the mud, on synthetic wells."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from tests.beds import LIMESTONE, SAND, SHALE, beds, changed
from tests.support import read_with_lasio, write_las

NUCLEAR = ["RHOB (g/cm3)", "NPHI (v/v)", "PEF (b/e)", "GR (gAPI)"]
BAD = np.arange(190, 230)


def is_poor(found):
    return found["RP_FLAG"].astype(int) & Flag.POOR_LOG_QUALITY > 0


@pytest.mark.parametrize("rows", [-4, 0, 5])
def test_a_depth_mismatch_is_found_and_corrected_and_the_logs_are_kept(tmp_path, rows):
    thickness = np.random.default_rng(1).uniform(1, 4, 40)
    frame, _ = beds(*[SHALE, LIMESTONE] * 20, thickness=thickness)
    wanted = rpvs.predict(frame)["VS_PRED"]
    frame[NUCLEAR] = np.roll(frame[NUCLEAR], rows, axis=0)
    found = rpvs.predict(write_las(tmp_path / "w.las", frame))
    assert found.summary["tools"]["depth_shift"]["median"] == pytest.approx(0.2 * rows, abs=0.06)
    unmatched = rpvs.predict(frame, overrides={"joint.largest_depth_shift": 0})
    errors = [np.mean(np.abs(one["VS_PRED"] / wanted - 1)) for one in (found, unmatched)]
    assert errors[0] < 0.4 * errors[1] + 1e-3
    found.write(tmp_path / "out.las")
    assert_array_equal(read_with_lasio(tmp_path / "out.las")["RHOB"], frame[NUCLEAR[0]].round(4))


@pytest.mark.parametrize(
    ("errors", "role"),
    [
        ({"RHOB (g/cm3)": -0.55, "NPHI (v/v)": 0.15}, "density"),  # a washout
        ({"RHOB (g/cm3)": 0.45}, "density"),
        ({"NPHI (v/v)": -0.3}, "neutron"),
        ({"PHIT (v/v)": 0.2}, "porosity"),
    ],
)
def test_a_wrong_log_is_outvoted_and_flagged(errors, role):
    frame, _ = beds(SAND, LIMESTONE, SAND, SHALE, SAND, SHALE)
    if role == "porosity":
        frame["PHIT (v/v)"] = rpvs.predict(frame)["PHIT_EST"]
    wanted = rpvs.predict(frame)
    for title, error in errors.items():
        frame.loc[BAD, title] += error
    found = rpvs.predict(frame)
    assert not is_poor(wanted).any()
    assert is_poor(found)[BAD].mean() > 0.8 > 0.1 > np.delete(is_poor(found), BAD).mean()
    assert sum(found.summary["left_out"][role].values()) > 0.8 * BAD.size
    for name, most in (("VP_FIT", 0.02), ("VS_PRED", 0.04)):
        assert_allclose(found[name][BAD[4:-4]], wanted[name][BAD[4:-4]], rtol=most)


def shear_rejected(frame, slowness):
    noise = np.random.default_rng(2).normal(1, 0.01, len(frame))
    found = rpvs.predict(frame.assign(**{"DTS (us/ft)": slowness * noise}), splice=True)
    return np.mean(found["VS_SPLICED"] == found["VS_PRED"])


@pytest.mark.parametrize("mud", [185, 205, 240])
def test_shear_at_the_muds_velocity_is_rejected(mud):
    frame, _ = beds(*[SHALE, changed(SAND, DT=76), SAND] * 3, thickness=4)
    assert shear_rejected(frame, mud) > 0.9
    assert shear_rejected(beds(LIMESTONE, thickness=20)[0], 185) > 0.9


def test_good_shear_that_is_as_slow_and_as_steady_is_kept():
    assert shear_rejected(beds(SHALE, thickness=40)[0], 200) == 0
    soft, gas = changed(SAND, DT=100), changed(SAND, DT=116, RT=50)
    assert shear_rejected(beds(soft, gas, soft)[0], 188) == 0

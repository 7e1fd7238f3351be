"""Curves and units that pass alone, but not beside the other logs."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.recognition.channel import Choice
from tests.recognition.logs import ROWS, TRUTH, VP, select

SONIC, DENSITY = {"DT.US/F": TRUTH["sonic"]}, {"RHOB.G/C3": TRUTH["density"]}
VS = 304.8 / TRUTH["shear"]
TIME = 45 + np.cumsum(TRUTH["sonic"]) / 50


@pytest.mark.parametrize("values", [TIME, TIME[::-1]])
@pytest.mark.parametrize("line", ["TOT.:Sonic Transit Time", "X.US/F:slowness", "DT", "SONIC_2"])
def test_integrated_travel_time_is_no_sonic(line, values):
    found = select({**DENSITY, line: values})
    assert "sonic" not in found
    assert "integrated travel time" in found.nearest("sonic")


def test_a_sonic_that_is_plainly_named_may_be_a_sweep():
    assert "sonic" in select({**DENSITY, "DT.US/F": TIME})
    assert "sonic" in select({"RHOB.G/C3": np.linspace(2.6, 2.1, ROWS), "DT": TIME})


@pytest.mark.parametrize(
    ("stated", "values", "unit"),
    [("US/F", 1000 / VS, "us/m"), ("FT/S", 1000 * VS, "m/s"), ("KFT/S", VS, "km/s")],
)
def test_shear_with_feet_for_metres_is_corrected(stated, values, unit):
    found = select({**SONIC, f"DTS.{stated}": values})
    assert_allclose(found["shear"], VS)
    assert f"fit only {unit}" in found.warnings[0]


def test_slow_shear_keeps_its_unit_in_soft_rock_or_by_request_or_as_a_mud_wave():
    soft = select({"VP.KM/S": VP / 10 + 1.35, "DTS.US/F": 1000 / VS * 1.6})
    asked = select({**SONIC, "DTS.US/F": 1000 / VS}, shear=Choice("DTS", "us/ft"))
    mud = select({"VP.KM/S": VP + 2.5, "DTS.US/F": 250 + np.cos(np.arange(ROWS))})
    assert [found.channels["shear"].unit for found in (soft, asked, mud)] == ["us/ft"] * 3


def test_a_low_gamma_ray_with_no_unit_is_in_microroentgen_where_there_is_shale():
    shaly = {**DENSITY, "NPHI.V/V": TRUTH["neutron"] + 0.15}
    found = select({**shaly, "GK": TRUTH["gamma"] / 10})
    assert_allclose(found["gamma"], TRUTH["gamma"])
    assert "taken as uR/h" in found.warnings[0]
    clean = {**DENSITY, "NPHI.V/V": (2.71 - TRUTH["density"]) / 1.71}
    for others, line in ((clean, "GK"), (shaly, "GK.GAPI")):
        found = select({**others, line: TRUTH["gamma"] / 10})
        assert_allclose(found["gamma"], TRUTH["gamma"] / 10)
        assert "--curve gamma=GK:uR/h" in found.warnings[0]
    assert not select({**clean, "GR.GAPI": TRUTH["gamma"] / 10}).warnings


@pytest.mark.parametrize("line", ["PHI2.V/V", "POR2.V/V", "PHI.V/V:Secondary porosity"])
def test_secondary_porosity_is_no_total_porosity(line):
    assert "porosity" not in select({line: TRUTH["porosity"] / 4})


def test_a_porosity_far_below_the_effective_one_is_not_total():
    effective = {"PHIE.V/V": TRUTH["effective_porosity"]}
    found = select({**effective, "POR.V/V": TRUTH["porosity"] / 4})
    assert "porosity" not in found
    assert "POR is not used as total porosity" in found.warnings[0]
    assert_allclose(
        select({**effective, "POR.V/V": TRUTH["porosity"]})["porosity"], TRUTH["porosity"]
    )


@pytest.mark.parametrize(
    ("line", "role"), [("DLT.US/F", "sonic"), ("GGP.G/C3", "density"), ("CNS.V/V", "neutron")]
)
def test_older_names(line, role):
    found = select({line: TRUTH[role]})
    assert_allclose(found[role], VP if role == "sonic" else TRUTH[role])
    assert not found.warnings

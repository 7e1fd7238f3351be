"""Operators' deviation surveys, from ../shared."""

import pytest
from numpy.testing import assert_allclose

from rpvs.formats.surveys.reader import read_survey
from rpvs.physics.trajectory import vertical_depths
from tests.support import SHARED, needs_shared

pytestmark = needs_shared
SURVEYS = SHARED / "deliveries" / "surveys"


@pytest.mark.parametrize(("name", "count"), [("volve_surveys.csv", 24), ("browse_Pharos_1.dev", 1)])
def test_the_angles_give_each_surveys_own_tvd(name, count):
    wells = read_survey(SURVEYS / name).wells
    assert len(wells) == count
    for well, survey in wells.items():
        depths = survey.measured_depth
        computed = vertical_depths(depths, survey.inclination, survey.azimuth, depths)
        assert_allclose(computed, survey.vertical_depth, rtol=0, atol=0.5, err_msg=well)
        assert (survey.unit, survey.warnings) == ("m", ())


def test_the_names_in_the_logs_find_their_surveys():
    volve = read_survey(SURVEYS / "volve_surveys.csv")
    for logged, surveyed in {"15/9-F-1A": "15-9-F-1-A", "15/9-19 A": "15-9-19-A"}.items():
        assert volve.of_well(logged) is volve.wells[surveyed]
    assert read_survey(SURVEYS / "browse_Pharos_1.dev").of_well("Pharos 1").datum_elevation == 22.1

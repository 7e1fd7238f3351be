import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.errors import LogError, RecipeError
from rpvs.formats.surveys.reader import read_survey

PETREL = """\
# WELL TRACE FROM PETREL
# WELL NAME:              North_1
# WELL HEAD X-COORDINATE: 1000.5 (m)
# WELL DATUM (KB, Kelly bushing, from MSL): 30.48000000 (m)
# MD AND TVD ARE REFERENCED (=0) AT WELL DATUM AND INCREASE DOWNWARDS
# ANGLES ARE GIVEN IN DEGREES
# DEPTH (Z, tvd_z) GIVEN IN ft-UNITS
#==================================================
    MD    X    Y    Z    TVD    AZIM_TN   INCL   DLS
#==================================================
 0.0 1000.5 2.0 100.0 0.0 0.0 0.0 0.0
 500.0 1000.5 2.0 -400.0 500.0 1.0 0.0 0.0
 600.0 1000.5 2.0 -499.98 599.98 1.0 2.0 2.0
"""


@pytest.fixture
def surveys(tmp_path):
    def read(text):
        (tmp_path / "survey.txt").write_text(text, encoding="utf-8")
        return read_survey(tmp_path / "survey.txt")

    return read


def test_a_petrel_trace_gives_its_well_unit_and_datum(surveys):
    survey = surveys(PETREL).of_well("NORTH 1")
    assert (survey.unit, survey.datum_elevation, survey.warnings) == ("ft", pytest.approx(100), ())
    assert_allclose([survey.inclination, survey.azimuth], [[0, 0, 2], [0, 1, 1]])
    assert_allclose(survey.vertical_depth, [0, 500, 599.98])
    with pytest.raises(LogError, match=r"no survey of the well 'North 2'.*North_1"):
        surveys(PETREL).of_well("North 2")


@pytest.mark.parametrize("name", ["15/9-F-4", "15_9-F-4", "NO 15/9-F-04", "15/9-f\u00a04"])
def test_a_well_is_found_among_others_however_it_is_typed(surveys, name):
    found = surveys("Well,MD,Inc\n15-9-F-4,0,0\n15-9-F-4-A,0,0\n15-9-F-4-A,90,9\n15-9-F-4,50,5\n")
    survey = found.of_well(name)
    assert list(survey.measured_depth) == [0, 50]
    assert (survey.azimuth, survey.vertical_depth, survey.unit) == (None, None, None)


@pytest.mark.parametrize(
    "text",
    [
        "MD (m),Inc (deg),Azi (deg)\n0,0,90\n100,0,90\n1100,45,90\n",
        "Measured Depth;Incl.;Azim.\nm;°;°\n0,0;0;90\n100,0;0;90\n1100,0;45,0;90\n",
        "MD (m RKB),Inc (rad),Azi\n0,0,1.570796\n100,0,1.570796\n1100,0.785398,1.570796\n",
        "MD (m),Inc,Azi,TVD\n0,0,1.570796,0\n100,0,1.570796,100\n1100,0.785398,1.570796,1000.3\n",
        "MD,Inc,Azi\n0 m,0°,\n100 m,0°,-999.25\n1100 m,45°,-270°\n",
        "MD (m),Inc,Azi\n1100,45,90\n100,0,90\n100,0,90\n0,0,90\n",
    ],
)
def test_one_survey_in_many_forms(surveys, text):
    survey = surveys(text).of_well("any")
    assert (survey.unit, survey.warnings) == ("m", ())
    stations = [survey.measured_depth, survey.inclination, survey.azimuth]
    assert_allclose(stations, [[0, 100, 1100], [0, 0, 45], [90] * 3], atol=1e-4)


@pytest.mark.parametrize(
    ("text", "datum"),
    [
        ("MD,TVD\n0,0\n100,100\n300,200\n", None),
        ("MD,TVD\n0,0\n100,-100\n300,-200\n", None),
        ("MD,Z\n0,0\n100,-100\n300,-200\n", None),
        ("MD,TVD,TVDSS\n0,0,-25\n100,100,75\n300,200,175\n", 25),
        ("MD,Z\n0,25\n100,-75\n300,-175\n", 25),
        ("MD,TVDSS\n0,-900\n100,-800\n300,-700\n", 900),
        ("MD (m),TVD (m MSL)\n50,25\n100,75\n300,175\n", 25),
        ("KB: 25\nMD,TVDSS\n100,75\n300,175\n", 25),
        ("MD (m),TVD (ft)\n100,328.084\n300,656.168\n", None),
    ],
)
def test_vertical_depth_is_below_the_datum_whatever_the_file_counts_from(surveys, text, datum):
    survey = surveys(text).of_well("any")
    assert (survey.inclination, survey.datum_elevation) == (None, datum)
    assert_allclose(survey.vertical_depth[-2:], [100, 200], atol=1e-3)


def test_a_tvd_at_the_tie_in_alone_is_carried_down(surveys):
    survey = surveys("MD,Inc,TVD\n2000,60,1900\n2100,60,\n2200,60,\n").of_well("any")
    assert_allclose(survey.vertical_depth, [1900, 1950, 2000])


@pytest.mark.parametrize(
    ("text", "depths", "words"),
    [
        ("MD,Inc\n0,0\n200,8\n100,4\n", [0, 100, 200], "line 4 is out of order"),
        ("MD,Inc\n0,0\n100,-999.25\n,5\n200,8\n", [0, 200], "2 station(s)"),
        ("MD,Inc\n2000,40\n2100,40\n", [2000, 2100], "starts at 2000"),
        ("MD,Inc,TVD\n0,0,0\n1000,60,1000\n", [0, 1000], "disagree"),
    ],
)
def test_what_is_mended_or_doubtful_is_said(surveys, text, depths, words):
    survey = surveys(text).of_well("any")
    assert np.array_equal(survey.measured_depth, depths)
    assert words in survey.warnings[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("MD,Azi\n0,0\n100,5\n", "needs a column"),
        ("MD,Inc\n0,0\n100,190\n", "line 3: an inclination of 190"),
        ("MD,Inc\n0,0\n100,-60\n", "line 3: an inclination of -60"),
        ("MD,Inc\n0,180\n100,175\n", "line 2: the hole turns back"),
        ("MD,Inc,Azi\n0,0,0\n100,5,400\n", "line 3: an azimuth of 400"),
        ("MD,Inc\n0,0\n100,5\n100,9\n", "line 4.*twice"),
        ("MD,Inc\n0,0\n100,5\n2OO,9\n", "line 4: '2OO' under MD"),
        ("MD,Inc,Azi\n0,0,0\n100,0.5,2\n", "radians"),
        ("MD,Inc (grad)\n0,0\n100,5\n", "deg or rad"),
        ("MD,TVD\n0,0\n100,328\n", "line 3: the TVD changes by more"),
        ("MD,TVDSS\n1000,900\n1100,950\n", "datum's elevation"),
    ],
)
def test_a_bad_survey_is_refused_with_the_cause(surveys, text, words):
    with pytest.raises(RecipeError, match=words):
        surveys(text)

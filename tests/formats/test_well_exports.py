"""Tops and well paths as other programs export them, and as people list several wells."""

import pytest
from numpy.testing import assert_allclose

from rpvs.errors import RecipeError
from rpvs.formats.surveys.reader import read_survey
from rpvs.formats.tops.formations import Formation, formation_key
from rpvs.formats.tops.reader import read_tops
from rpvs.formats.well_tables import TableText
from tests.formats.test_survey import PETREL

PETREL_TOPS = """\
# Petrel well tops
# Unit in X and Y direction: m
# Unit in depth: ft
VERSION 2
BEGIN HEADER
Z
MD
Type
Surface
Well
STRING,Zone
END HEADER
-75 100.5 Horizon "Upper Shale" "A 1" "58°26'29"N"
-95 120 Fault "F 7" "A 1" ""
-999 -999 Horizon "Coal" "A 1" ""
-175 200 Horizon "Sand" "A 1" ""
-275 300 Horizon "Sand" "B 2" ""
"""
PATH = "5 7 -25 0\n5 7 75 100\n9 7 {} 300\n-999\n"


def tops(text, encoding="utf-8"):
    return read_tops(TableText("tops", text.encode(encoding)))


def surveys(text):
    return read_survey(TableText("survey", text.encode()))


@pytest.mark.parametrize(("newline", "encoding"), [("\n", "utf-8"), ("\r\n", "utf-16")])
def test_petrels_export_gives_its_unit_wells_and_horizons(newline, encoding):
    found = tops(PETREL_TOPS.replace("\n", newline), encoding)
    assert found.unit == "ft"
    assert found.formations("A-1") == [("Upper Shale", 100.5, 200), ("Sand", 200, None)]
    assert "'Coal'" in found.warnings_for("A-1")[0] and found.warnings_for("B-2") == []


def test_a_short_row_of_petrels_export_is_refused_by_line():
    with pytest.raises(RecipeError, match="line 18: the row has 2 value"):
        tops(PETREL_TOPS + "-1 5\n")


@pytest.mark.parametrize(
    "text",
    [
        "Borehole,Formation,Top (m)\nA,Shale,10\nA,Sand,20\nB,Shale,15\nB,Sand,25\n",
        "Well: A\nZone,Top (m)\nShale,10\nSand,20\n\nWell: B\nZone,Top (m)\nShale,15\nSand,25\n",
        "Zone,Top\n,m\nWell: A,\nShale,10\nSand,20\nWell: B,\nShale,15\nSand,25\n",
        "Well,Zone,Top,Unit\nA,Shale,10,m\nB,Shale,15,m\nB,Sand,25,m\n",
        "Depths in metres\nWell,Zone,Top\nA,Shale,10\nB,Shale,15\nB,Sand,25\n",
        "Well,Zone,Top (m TVDSS),Depth (m MD)\nA,Shale,1,10\nB,Shale,2,15\nB,Sand,3,25\n",
    ],
)
def test_one_wells_tops_among_several(text):
    found = tops(text)
    assert found.formations("B") == [Formation("Shale", 15, 25), Formation("Sand", 25, None)]
    assert (found.unit, found.warnings_for("B")) == ("m", [])


@pytest.mark.parametrize("rows", ["A,10\nB,20\nA,15\nB,25\n", "A,10\nA,15\nB,20\nB,25\n"])
def test_several_wells_tops_need_a_well_column(rows):
    with pytest.raises(RecipeError, match="tops of several wells"):
        tops("Formation,Top\n" + rows)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Formation,Top\nA,10\nB,20\nA,30\nB,40\n", "'A' is picked more than once"),
        ("Formation,Top\nA,10\nB,\nC,-999.25\nD,30\n", "blank for 'B', 'C'"),
        ("Formation,Top (m TVDSS)\nA,10\nB,20\n", "a vertical depth"),
        ("Formation,Top\nA,10\n,20\n", "line 3 has no name"),
        ("Well: X-9\nFormation,Top\nA,10\nB,20\n", "the tops of 'X-9'"),
    ],
)
def test_doubtful_tops_are_named(text, words):
    (warning,) = tops(text).warnings_for("X-1")
    assert words in warning


@pytest.mark.parametrize("heading", ["", "# X Y TVDMSL MD\n"])
@pytest.mark.parametrize("title", ["WELLNAME: '{}'\n", "WELLNAME '{}'\n", "WELLNAME: {}\n"])
def test_well_paths_end_at_their_mark_and_keep_to_their_wells(title, heading):
    text = "".join(
        title.format(name) + heading + PATH.format(last)
        for name, last in (("A 1", 175), ("B 2", 255))
    )
    for name, last in (("A-1", 200), ("B-2", 280)):
        survey = surveys(text).of_well(name)
        assert_allclose(survey.measured_depth, [0, 100, 300])
        assert_allclose(survey.vertical_depth, [0, 100, last])
        assert (survey.datum_elevation, survey.warnings) == (25, ())


def test_petrel_traces_in_one_file_keep_their_own_units_and_datums():
    found = surveys(PETREL + PETREL.replace("North_1", "North_2").replace("ft-UNITS", "m-UNITS"))
    read = [(one.unit, round(one.datum_elevation, 2)) for one in found.wells.values()]
    assert (list(found.wells), read) == (["North_1", "North_2"], [("ft", 100), ("m", 30.48)])


def test_a_fault_in_a_later_well_has_its_own_line_number():
    with pytest.raises(RecipeError, match="line 8: an inclination of 190"):
        surveys("Well: A\nMD,Inc\n0,0\n90,5\nWell: B\nMD,Inc\n0,0\n90,190\n")


def test_two_surveys_with_no_names_are_not_sorted_into_one():
    rows = [f"{start + 100 * n},{n}" for start in (0, 50) for n in range(6)]
    with pytest.raises(RecipeError, match="line 8: the depths start again at 50"):
        surveys("\n".join(["MD,Inc (deg)", *rows]))


def test_angles_with_no_heading_are_not_taken_for_a_well_path():
    with pytest.raises(RecipeError, match="line 2: the columns have no names"):
        surveys("WELLNAME: 'A'\n0 0 0 0\n500 2 70 499.9\n900 9 75 898\n-999\n")


def test_an_accent_matches_however_it_is_stored():
    assert formation_key("A\u030asgard Fm") == formation_key("\u00c5sgard") == "\u00e5sgard"

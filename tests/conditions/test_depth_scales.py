"""Tops, zones, surveys and burial for logs in feet, tenths of an inch or mbsf. Synthetic logs."""

import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.conditions.burial import burial
from rpvs.formats.surveys.reader import read_survey
from rpvs.formats.tops.reader import read_tops
from rpvs.formats.well_tables import TableText
from rpvs.merging.merge import merge_logs
from rpvs.prediction.well import prepare
from rpvs.recipe.loading import load_recipe
from tests.binary_logs import dlis_bytes, logical_file
from tests.support import las_text, parse, shaly_sand

FRAME = shaly_sand()
DEPTH = FRAME.pop("DEPT (m)").to_numpy()  # 2000 to 2078 m
SEA = "EKB.M 11 : k\nWDEP.M 5000 : w"


def frame(title, metres=1.0):
    indexed = FRAME.copy()
    indexed.insert(0, title, DEPTH / metres)
    return indexed


def las(title, metres=1.0, header=""):
    return las_text(frame(title, metres)).replace("~Curve", f"{header}\n~Curve")


TENTHS = las("DEPT (0.1in)", 0.00254)


def well(text, tops=None, survey=None, **keys):
    return prepare(
        parse(text) if isinstance(text, str) else text,
        load_recipe({"extends": "greenberg-castagna", **keys}),
        tops and read_tops(TableText("tops", tops.encode())),
        survey and read_survey(TableText("survey", survey.encode())),
    )


def said(found):
    return " ".join(found.warnings)


@pytest.mark.parametrize(
    ("heading", "top", "words"),
    [
        ("Top (m)", 2021, ""),
        ("Top (ft)", 6630, ""),
        ("Top", 6630, "taken to be in ft"),
        ("Top", 2021, "taken to be in m"),
        ("Top", 795_600, "taken to be in 0.1in"),
    ],
)
def test_tops_on_a_log_in_tenths_of_an_inch(heading, top, words):
    found = well(TENTHS, f"Zone,{heading}\nSand,{top}\n")
    assert DEPTH[found.zones == 1][0] == 2022
    assert found.intervals()[0].top == pytest.approx(2021, abs=0.2)
    assert words in said(found) and bool(words) == ("tops" in said(found))


@pytest.mark.parametrize(
    ("top", "base", "unit"),
    [
        (2021, 2041, "m"),
        (6630, 6696, "ft"),
        (6630, 6696, None),
        (2021, 2041, None),
        (795_600, 803_500, None),
    ],
)
def test_zones_on_a_log_in_tenths_of_an_inch(top, base, unit):
    zone = {"name": "Sand", "top": top, "base": base} | ({"depth_unit": unit} if unit else {})
    assert list(DEPTH[well(TENTHS, zones=[zone]).zones == 1][[0, -1]]) == [2022, 2040]


@pytest.mark.parametrize(
    ("heading", "metres"), [("MD (m)", 1), ("MD (ft)", 0.3048), ("MD", 0.3048), ("MD", 1)]
)
def test_surveys_on_a_log_in_tenths_of_an_inch(heading, metres):
    rows = "".join(
        f"{md / metres},{tvd / metres}\n" for md, tvd in ((0, 0), (1000, 1000), (2100, 1550))
    )
    found = well(TENTHS, survey=f"{heading},TVD\n{rows}")
    assert_allclose(found.placement.vertical_depth, 500 + DEPTH / 2, atol=0.01)
    assert ("no unit" in said(found)) == (heading == "MD")


def test_tops_that_miss_a_log_in_feet_are_warned_of():
    feet = las("DEPT (ft)", 0.3048)
    words = said(well(feet, "Zone,Top\nShale,2010\nSand,2040\n"))
    assert "taken to be in ft" in words and "no top falls in the log" in words
    assert "if they were in m" in words
    assert "tops" not in said(well(feet, "Zone,Top (m)\nShale,2010\nSand,2040\n"))


def test_a_survey_that_is_long_enough_to_be_in_feet_is_warned_of():
    assert "taken to be in m" in said(well(las("DEPT (m)"), survey="MD,TVD\n0,0\n6900,6000\n"))


def assert_under_water(found, water):
    conditions = found.recipe.conditions
    place, rock = burial(found.logs, conditions), DEPTH / 1000
    assert_allclose(place.stress, (22 - 10.2) * rock)
    assert_allclose(place.pore_pressure, 10.1 * water / 1000 + 10.2 * rock)
    warmed = conditions.temperature_gradient * rock
    assert_allclose(place.temperature, conditions.surface_temperature + warmed)


@pytest.mark.parametrize("title", ["DEPT (mbsf)", "MBSF (m)", "DEPTH_WMSF (m)"])
@pytest.mark.parametrize(
    ("header", "water"), [(SEA, 5000), ("WD.M 300 : w", 300), ("EKB.M -900 : k", 900), ("", 0)]
)
def test_depth_below_the_sea_floor_is_burial_depth(title, header, water):
    found = well(las(title, header=header))
    assert_under_water(found, water)
    assert ("no water depth" in said(found)) == (not water)


def test_the_recipe_may_give_the_water_above_the_sea_floor():
    assert_under_water(well(las("DEPT (mbsf)"), conditions={"seabed_depth": 800}), 800)


def test_a_merge_and_a_dlis_stay_below_the_sea_floor():
    assert_under_water(well(merge_logs([parse(las("DEPT (mbsf)", header=SEA))])), 5000)
    binary = logical_file(frame("TDEP (mbsf)"), parameters={"WDEP (m)": 5000})
    assert_under_water(well(parse(dlis_bytes(binary))), 5000)
    mixed = merge_logs([parse(las("DEPT (mbsf)")), parse(las("DEPT (mbrf)"))])
    assert "below the sea floor" in " ".join(mixed.warnings)


@pytest.mark.parametrize("output", ["out.las", "out.csv"])
def test_an_output_keeps_its_burial_below_the_sea_floor(cli, tmp_path, output):
    table = "Water depth (m): 5000\n" + frame("Depth (mbsf)").to_csv(index=False)
    (tmp_path / "hole.csv").write_text(table)
    assert cli("predict", "hole.csv", "-r", "greenberg-castagna", "-o", output).status == 0
    assert_under_water(well((tmp_path / output).read_text()), 5000)
    assert_allclose(rpvs.predict(output, "greenberg-castagna")["BURIAL_EST"], DEPTH)

"""Headers that stray from the standard in ways whose meaning is still clear."""

import numpy as np
import pytest

from rpvs.formats.las.items import parse_item
from rpvs.formats.las.writer import las_bytes
from rpvs.logs.log import Curve
from tests.support import parse, values_of

CURVES = "~C\nDEPT.M :\nDT.US/F :\nGR.GAPI :\n"


@pytest.mark.parametrize(
    ("line", "name", "unit", "value"),
    [
        ("DT.us / m : sonic", "DT", "us / m", ""),
        ("DT.us/ ft  60 520 32 00 : sonic", "DT", "us/ ft", "60 520 32 00"),
        ("DT.US/F  60 520 32 00 : sonic", "DT", "US/F", "60 520 32 00"),
        ("DT . US/F : sonic", "DT", "US/F", ""),
        ("COND.mS / m :", "COND", "mS / m", ""),
        ("RT.ohm m :", "RT", "ohm m", ""),
        ("TEMP.deg F :", "TEMP", "deg F", ""),
        ("DEPT.0.1 in :", "DEPT", "0.1 in", ""),
        ("DEPT..1IN :", "DEPT", ".1IN", ""),
        ("Sonic..US/F :", "Sonic.", "US/F", ""),
        ("Bulk Dens. .G/C3 :", "Bulk Dens.", "G/C3", ""),
        ("Res. Deep.OHMM :", "Res. Deep", "OHMM", ""),
        ("DT.1.US/F :", "DT.1", "US/F", ""),
        ("TORQUE.N.m :", "TORQUE", "N.m", ""),
    ],
)
def test_a_curves_name_and_unit_are_read_whole(line, name, unit, value):
    assert parse_item(line, is_curve=True)[:3] == (name, unit, value)


def test_only_a_number_can_follow_a_unit_with_a_blank():
    assert parse_item("STRT.0.1 in  7884.0 : s", is_curve=False)[1:3] == ("0.1 in", "7884.0")
    assert parse_item("WELL. M 12 : w", is_curve=False)[1:3] == ("", "M 12")


@pytest.mark.parametrize(
    "text",
    [
        "~C\nMNEM.UNIT : DESCRIPTION\n----.---- : -----\nDEPT.M :\nDT.US/F :\nGR. :\n=====\n~A\n",
        CURVES + "~A\nDEPT DT GR\n",
        CURVES + "~A\nDepth DT GR\n(m) us/ft API\n---- ---- ----\n",
        CURVES + "~A DEPTH DT GR\n",
    ],
)
def test_rulers_and_column_titles_are_neither_curves_nor_records(text):
    log = parse(text + "10 80 45\n")
    assert ({name: list(values) for name, values in values_of(log).items()}, log.warnings) == (
        {"DEPT": [10], "DT": [80], "GR": [45]},
        (),
    )


@pytest.mark.parametrize(
    "data",
    [
        "~A DEPTH GR DT\n10 45 80\n",
        "~A\nDEPT GR DT\n10 45 80\n",
        "# DEPT GR DT\n~ASCII\n10 45 80\n",
        "-----\n DEPT GR DT\n\n~A\n10 45 80\n",
        "~A GR DEPT DT\n45 10 80\n",
    ],
)
def test_names_over_the_columns_outrank_the_curve_list_in_an_output_too(data):
    first = parse(CURVES + data)
    again = parse(b"".join(las_bytes(first, [Curve("VS_PRED", "", np.array([7.0]))], "a: b")))
    for log in (first, again):
        assert {n: v[0] for n, v in values_of(log).items()} == {"DEPT": 10, "DT": 80, "GR": 45}
        assert log.curves[log.depth_column].name == "DEPT"
        assert "another order" in log.warnings[0]
    assert again.earlier_curves[0].values[0] == 7


@pytest.mark.parametrize(("start", "doubts"), [("FT 1000", 1), ("FT 3280.84", 0), ("m 1000", 0)])
def test_a_start_in_another_unit_than_the_depths_is_said(start, doubts):
    log = parse(f"~W\nSTRT.{start} :\n{CURVES}~A\n1000 80 45\n")
    assert log.curves[0].unit == "M"
    assert ["--curve depth=DEPT:ft" in warning for warning in log.warnings] == [True] * doubts


@pytest.mark.parametrize(
    "items", ["WELL. WELL : A 1\nUWI . UNIQUE ID : 0012", "WELL. A 1 : WELL\nUWI . 0012 : ID"]
)
def test_las_1_2_has_its_well_items_on_either_side_of_the_colon(items):
    log = parse(f"~V\nVERS. 1.2 :\n~W\n{items}\nEKB.M 25 : KB\n{CURVES}~A\n1 2 3\n")
    assert [log.header[name].value for name in ("WELL", "UWI", "EKB")] == ["A 1", "0012", "25"]


@pytest.mark.parametrize("page", ["cp1251", "cp866"])
def test_russian_names_in_capitals_alone_tell_their_code_page(page):
    log = parse("~C\nDEPT.M :\nАК.US/M :\nГГКП.G/C3 :\nГК. :\n~A\n1 2 3 4\n".encode(page))
    assert list(values_of(log)) == ["DEPT", "АК", "ГГКП", "ГК"]

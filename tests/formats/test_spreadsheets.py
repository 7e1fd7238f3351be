"""What spreadsheets, and the people who type in them, do to a table."""

import io
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from numpy.testing import assert_allclose

from rpvs.errors import LogError, RecipeError
from rpvs.formats.reading import parse_logs
from rpvs.formats.tables.reader import parse_table
from rpvs.formats.tables.wells import logs_of_file
from rpvs.formats.tops.formations import Formation
from rpvs.formats.tops.reader import read_tops
from rpvs.recognition.mnemonics import is_known_name
from tests.support import parse


def workbook(*sheets, hidden=(), formats=None):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Cover"
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"S{number}")
        sheet.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
    book.save(stream)
    return stream.getvalue()


def with_stored_values(content, replacement):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            for empty in (b"<v />", b"<v/>", b"<v></v>"):
                data = data.replace(empty, replacement)
            target.writestr(name, data)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("title", "cells", "formats", "unit", "values"),
    [
        ("TOC (%)", [0.046, 0.005], ["0.0%", "0%"], "%", [4.6, 0.5]),
        ("TOC", [0.046, 0.005], ["0.0%", "0%"], "%", [4.6, 0.5]),
        ("TOC (v/v)", [0.046, 0.005], ["0.0%", "0%"], "v/v", [0.046, 0.005]),
        ("TOC (%)", [4.6, 0.5], ['0.0"%"', r"0.0\%"], "%", [4.6, 0.5]),
        ("TOC (%)", [0.046, 0.5], ["0.0%", "General"], "%", [4.6, 0.5]),
        ("TOC", [0.046, 0.05], ["0.0%", "General"], "v/v", [0.046, 0.05]),
        ("TOC", [0.046, 5], ["0.0%", "General"], "%", [4.6, 5]),
    ],
)
def test_a_percent_format_means_what_it_shows(title, cells, formats, unit, values):
    rows = [["DEPTH", title], *([n, cell] for n, cell in enumerate(cells))]
    curve = parse(workbook(rows, formats=dict(zip(("B2", "B3"), formats, strict=True)))).curves[1]
    assert (curve.unit, list(curve.values)) == (unit, values)


def test_a_hidden_sheet_is_read_only_if_no_other_has_curves():
    old, new = [["DEPTH", "DT", "GR"], [1, 99, 5]], [["DEPTH", "DT"], [1, 80]]
    log = parse(workbook(old, new, hidden=[0]))
    assert (log.curves[1].values[0], "'S0' (hidden)" in log.warnings[0]) == (80, True)
    log = parse(workbook(old, hidden=[0]))
    assert (log.curves[1].values[0], "is hidden" in log.warnings[0]) == (99, True)


@pytest.mark.parametrize(
    ("stored", "value"), [(b"", np.nan), (b"<v>0</v>", np.nan), (b"<v>7</v>", 7)]
)
def test_a_formula_with_no_stored_value_is_missing_and_said(stored, value):
    content = workbook([["DEPTH", "DT", "GR"], [1, 80, 5], [2, 81, "=C2+2"], [3, 82, "=C2+2"]])
    log = parse(with_stored_values(content, stored))
    assert_allclose(log.curves[2].values, [5, value, value])
    said = ["GR: 2 formula(s) have no stored value, the first in row 3" in w for w in log.warnings]
    assert said == [True] * (value != 7)


def test_a_top_that_was_never_calculated_is_not_passed_over(tmp_path):
    (tmp_path / "tops.xlsx").write_bytes(workbook([["Zone", "Top"], ["A", 10], ["B", "=B2+5"]]))
    with pytest.raises(RecipeError, match="row 3"):
        read_tops(tmp_path / "tops.xlsx")


@pytest.mark.parametrize(
    ("text", "unit", "depths"),
    [
        ("DEPTH,DT\n3229.4 m,80\n3229.5m,81\n", "m", [3229.4, 3229.5]),
        ("DEPTH,DT\n3229.3,80\n3229.4\u00a0m MD,81\n", "m", [3229.3, 3229.4]),
        ("DEPTH;DT\n3229,4 m;80,5\n3229,5;81\n", "m", [3229.4, 3229.5]),
        ("DEPTH,DT\n1000',80\n1001 ft,81\n", "ft", [1000, 1001]),
        ("DEPTH (m),DT\n304,80\n1000 ft,81\n", "m", [304, 304.8]),
    ],
)
def test_a_depth_may_have_its_unit_typed_after_it(text, unit, depths):
    log = parse(text)
    assert (log.curves[0].unit, list(log.curves[0].values), log.warnings) == (unit, depths, ())


def test_a_bare_depth_among_metres_and_feet_is_refused():
    with pytest.raises(LogError, match="line 3: '11 m'"):
        parse("DEPTH,DT\n10,80\n11 m,80\n40 ft,80\n13,80\n")


def test_tops_may_have_units_and_no_break_spaces_typed_in(tmp_path):
    path = tmp_path / "tops.csv"
    path.write_text("Well,Zone,Top,Base\nA\u00a01,Sand,10.5 m,100 ft\nA 1,Clay,40,\n", "utf-8")
    tops = read_tops(path)
    assert tops.unit == "m"
    assert tops.formations("A 1") == [Formation("Sand", 10.5, 30.48), Formation("Clay", 40, None)]


def test_a_no_break_space_does_not_part_a_well_in_two():
    assert parse("WELL,DEPTH,DT\nA 1,1,80\nA\u00a01,2,81\nA 1\u200b,3,82\n").well == "A 1"
    assert parse("~W\nWELL. A\u00a01 : w\n~C\nDEPT.M :\n~A\n1\n").well == "A 1"


@pytest.mark.parametrize(
    "text",
    [
        "DEPTH;DT\n3229,85;80,5\n3.230;81,5\n",
        "DEPTH;RHOB\n3229,85;2\n3230;2.450\n",
        "DEPTH;RHOB\n3.229,85;2,45\n3.230,00;2.450\n",
    ],
)
def test_a_point_before_three_digits_is_refused_beside_decimal_commas(text):
    with pytest.raises(LogError, match=r"line 3.*decimals or thousands"):
        parse_logs(text.encode(), Path("t.csv"))


@pytest.mark.parametrize(
    "text",
    [
        "HOLE:\t12A\r\nKB:\t25.5 m\r\nDEPTH\tDT\r\nm\tus/ft\t\f\r\n1\t80\t\r\n2\t81\t\r\n",
        "# Well name: 12A\n# KB (m) = 25.5\nDEPTH DT\n1 80\n2 81\n",
        "Sonic log;;;\nWell:;12A;KB [m]:;25,5\nDEPTH;DT;GR;CALI\n1;80;5;8\n2;81;5;8\n",
        "Well,12A\nKelly bushing (m),25.5\n\nDEPTH,DT\n1,80\n2,81\n",
    ],
)
def test_title_lines_name_the_well_and_give_header_items(text):
    (log,) = logs_of_file(parse_table(text.encode(), is_known_name), Path("t.txt"))
    assert (log.well, log.header["EKB"][1:3]) == ("12A", ("m", "25.5"))
    assert list(log.curves[1].values) == [80, 81]


def test_a_row_of_totals_is_no_well():
    log = parse("WELL,DEPTH,DT\nA,1,80\nA,2,81\nTotal,3,161\n")
    assert (len(log), log.warnings) == (2, ("line 4 holds totals and is not used",))


def test_a_dash_in_the_row_of_units_leaves_the_unit_in_the_name():
    assert parse("DEPTH,DT (us/m),GR\nm,-,API\n1,210,5\n").curves[1].unit == "us/m"


@pytest.mark.parametrize("stray", [b"\xa0", b"\0"])
def test_one_stray_byte_does_not_change_how_the_rest_is_read(stray):
    rows = "Brønn Æøå,1,80,\n" * 9
    content = f"WELL,DEPTH,DT,NOTE\n{rows}".encode()[:-1] + stray + b"\n"
    assert parse(content).well == "Brønn Æøå"


def test_a_top_that_is_a_spreadsheets_error_is_said(tmp_path):
    (tmp_path / "tops.csv").write_text("Zone,Top,Dip\nA,10,n/a\nB,#REF!,2\nC,30,3\n")
    (warning,) = read_tops(tmp_path / "tops.csv").warnings
    assert "Top: 1 value(s) such as '#REF!'" in warning


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("".join(f'<row><c r="XFD{n}"><v>1</v></c></row>' for n in range(1, 3100)), "cells"),
        ('<row r="999999999"><c r="A999999999"><v>1</v></c></row>', "cells"),
        ('<row r="1"><c r="A1"/><c r="GJI1"><v>1</v></c></row>', "columns"),
    ],
    ids=["wide rows", "a far row", "5001 columns"],
)
def test_a_workbook_past_a_limit_is_refused_before_it_is_parsed(monkeypatch, rows, message):
    monkeypatch.delattr(openpyxl, "load_workbook")
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.writestr("xl/worksheets/sheet1.xml", f"<sheetData>{rows}</sheetData>")
    with pytest.raises(LogError, match=rf"{message}.* limit|limit .*{message}"):
        parse(stream.getvalue())


@pytest.mark.parametrize(
    "heading",
    [
        "%' DEPT (m) '\t' DT (us/ft) '",
        "'DEPT (m)' 'DT (us/ft)'",
        '#"DEPT (m)" "DT (us/ft)"',
        "“DEPT (m)”;“DT (us/ft)”",
        "'DEPT','DT'\n'm','us/ft'",
    ],
)
def test_quoted_names_and_units(heading):
    delimiter = next(mark for mark in "\t;, " if mark in heading)
    log = parse(f"{heading}\n1000.5{delimiter}80.5\n1001.5{delimiter}81.5\n")
    assert [(curve.name, curve.unit) for curve in log.curves] == [("DEPT", "m"), ("DT", "us/ft")]
    assert_allclose(log.curves[1].values, [80.5, 81.5])


def test_a_table_may_be_copied_with_its_code_fence():
    log = parse("```csv\nDEPT (m),DT (us/ft)\n1000,80.5\n1001,81.5\n```\n")
    assert_allclose(log.curves[1].values, [80.5, 81.5])
    with pytest.raises(LogError, match="line 4"):
        parse("```\nDEPT,DT,GR\n1000,80,50\n1001,81\n1002,80,50\n```")


def test_a_nul_after_a_name_makes_no_second_well():
    rows = "".join(f"A-1,{1000 + row},80\n" for row in range(20))
    log = parse(f"Well,DEPT,DT\nA-1\0,999,80\n{rows}")
    assert (log.well, len(log)) == ("A-1", 21)

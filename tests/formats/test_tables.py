import csv
import io
import random
from pathlib import Path

import lasio
import numpy as np
import openpyxl
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

from rpvs.errors import LogError, RecipeError
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import parse_logs, read_logs
from rpvs.formats.tables.writer import csv_bytes
from rpvs.formats.tops.formations import Formation
from rpvs.formats.tops.reader import read_tops
from rpvs.logs.log import Curve
from tests.support import parse, shaly_sand

FRAME = shaly_sand(8)
NAMES, UNITS = zip(*(title.rstrip(")").split(" (") for title in FRAME.columns), strict=True)


def added(log):
    return [
        Curve("VS_PRED", "m/s", np.full(len(log), 1500.0)),
        Curve("RP_FLAG", "", np.zeros(len(log)), decimals=0),
    ]


@pytest.mark.parametrize("seed", range(80))
def test_any_mix_of_table_forms_reads_back_equal(seed):
    dice = random.Random(seed)
    delimiter = dice.choice([",", ";", "\t", "  ", "xlsx"])
    comma = delimiter in (";", "\t", "  ") and dice.random() < 0.5
    rows = [["Well 7, run 2"], []] * (dice.random() < 0.5)
    style = dice.choice(["{} ({})", "{}[{}]", None])
    rows += [list(map(style.format, NAMES, UNITS))] if style else [NAMES, UNITS]
    if delimiter == "xlsx":
        workbook, stream = openpyxl.Workbook(), io.BytesIO()
        workbook.active.append(["Notes", "come first"])
        sheet = workbook.create_sheet()
        for row in (*rows, *FRAME.to_numpy().tolist()):
            sheet.append(row)
        workbook.save(stream)
        content = stream.getvalue()
    else:
        rows += [
            [str(value).replace(".", "," if comma else ".") for value in row]
            for row in FRAME.to_numpy()
        ]
        text = dice.choice(["\n", "\r\n", "\r"]).join(map(delimiter.join, rows))
        content = text.encode(dice.choice(["utf-8", "utf-8-sig", "utf-16"]))
    log = parse(content)
    assert [(curve.name, curve.unit) for curve in log.curves] == list(
        zip(NAMES, UNITS, strict=True)
    )
    for form in (
        log,
        parse(b"".join(csv_bytes([(log, added(log))]))),
        parse(b"".join(las_bytes(log, added(log), ""))),
    ):
        assert_array_equal(np.array([curve.values for curve in form.curves]).T, FRAME)


def test_wells_are_parted_and_written_back_in_the_files_order():
    logs = parse_logs(b"WELL,GR,DEPTH\nA,10,1\nB,20,1\nA,30,2\n", Path("t.csv"))
    assert [(log.well, len(log)) for log in logs] == [("A", 2), ("B", 1)]
    lines = b"".join(csv_bytes([(log, added(log)) for log in logs])).splitlines()
    assert [line[:6] for line in lines] == [b"DEPTH,", b"1,A,10", b"1,B,20", b"2,A,30"]


def test_a_number_inside_a_name_does_not_pass_blanks_for_the_delimiter():
    assert parse("WELL\tDEPTH\tDT\nA 1\t１０\t80\nA 1\t11\t81\n").curves[1].values[0] == 10


def test_a_ragged_row_is_refused_with_its_line():
    with pytest.raises(LogError, match="line 4"):
        parse("title\nDEPTH,DT,GR\n1,80,5\n2,80\n3,80,5\n")


def test_thousands_separators_are_not_taken_for_decimals():
    assert parse('DEPTH,VP\n"1,000.5","3,200"\n').curves[1].values[0] == 3200
    assert parse("DEPTH;VP\n1.000,5;3.200\n").curves[1].values[0] == 3200


@pytest.mark.parametrize("cell", ["2,5", "2,500"])
def test_a_comma_among_decimal_points_is_refused_with_its_line(cell):
    with pytest.raises(LogError, match=f"line 3.*{cell}"):
        parse(f"DEPTH;RHOB\n1.5;2.4\n2.5;{cell}\n")


def test_text_cannot_become_a_formula():
    log = parse('DEPTH,=EVIL(),DT\n1,"=cmd|x",-5\n2,@SUM(1),+3\n3,-2+3,1\n')
    rows = list(csv.reader(io.StringIO(b"".join(csv_bytes([(log, added(log))])).decode())))
    assert [row[1] for row in rows] == ["'=EVIL()", "'=cmd|x", "'@SUM(1)", "'-2+3"]
    assert rows[1][2] == "-5"


def test_text_cannot_break_a_las_header():
    log = parse(
        'DEPTH,WELL,"~A x.y: z",NOTE\n1,"a\n~ASCII: b",5,"say ""hi""\nagain"\n2,"a\n~ASCII: b",6,\n'
    )
    las = lasio.read(
        io.StringIO(b"".join(las_bytes(log, added(log), "")).decode()), engine="normal"
    )
    assert las.well["WELL"].value == "a ~ASCII: b"
    assert list(las["A_X_Y_Z"]) == [5, 6]
    assert list(las["VS_PRED"]) == [1500, 1500]


def test_samples_without_depth_get_an_index_in_las():
    log = parse(pd.DataFrame({"porosity": [0.1, 0.2], "clay": [0.0, 0.3]}).to_csv(index=False))
    assert log.depth_column is None
    assert list(
        lasio.read(io.StringIO(b"".join(las_bytes(log, added(log), "")).decode())).index
    ) == [1, 2]


def test_a_url_is_only_a_path_that_does_not_exist():
    with pytest.raises(LogError, match="no such file"):
        read_logs(Path("http://127.0.0.1:9/well.las"))


def test_tops_run_to_the_next_pick_and_wells_match_loosely(tmp_path):
    path = tmp_path / "tops.csv"
    text = (
        "well;picks;depth (m)\r\nNO 1/2-F-1 A;Group Top;10\r\nNO 1/2-F-1 A;Chalk Fm. "
        "Top;10\r\nNO 1/2-F-1 A;Chalk Base;20,5\r\nNO 1/2-F-1 A;Sand;30\r\nNO 1/2-F-11;Sand;5\r\n"
    )
    path.write_bytes(text.encode("utf-16"))
    tops = read_tops(path)
    assert tops.formations("1_2-F-1A") == [
        Formation("Chalk Fm.", 10, 20.5),
        Formation("Sand", 30, None),
    ]
    assert tops.formations("1/2-F-1A", preferred={"group"})[0].name == "Group"
    with pytest.raises(LogError, match="no tops for the well"):
        tops.formations("1/2-F-1")


def test_a_top_that_is_no_number_is_refused_with_its_line(tmp_path):
    (tmp_path / "tops.csv").write_text("Formation,Top\nA,10\nB,2O\nC,30\n")
    with pytest.raises(RecipeError, match="line 3"):
        read_tops(tmp_path / "tops.csv")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('DEPTH,DT,NOTE\n1,80,"tight\n2,81,x\n3,82,"\n', "line 2: a quotation mark"),
        ('Formation,DEPTH\nChalk,"7,972"\n', "line 2.*decimals or thousands"),
        ("DEPTH,DT,GR\n1,80,5\nAverage,80,5\n", "line 3: 'Average' is not a depth"),
        ("DEPTH,DT,GR\n1,80,5\n2,80,5\nDEPTH,GR,DT\n3,5,80\n", "line 4.*another table"),
        ("DEPTH DT GR PHIT\nm us/ft %\n1 80 5 20\n", "line 2.*3 units for 4"),
    ],
)
def test_a_table_that_would_be_misread_is_refused(text, words):
    with pytest.raises(LogError, match=words):
        parse(text)


def test_identifiers_keep_their_text_beside_decimal_commas():
    log = parse("WELL;DEPTH;CORE;LABEL\n0012;1,5;007;1.10\n0012;2,5;008;1.20\n")
    assert (log.well, list(log.curves[2].cells), list(log.curves[3].cells)) == (
        "0012",
        ["007", "008"],
        ["1.10", "1.20"],
    )


@pytest.mark.parametrize(
    "text",
    [
        "Depth_ft,PHIT\n10,17.5%\n",
        "DEPTH（ft）,PHIT（%）\n10,17.5\n",
        "DEPTH,PHIT,NOTE\nMeasured depth,Total porosity,Remark\nft,%,\n10,17.5,ok\n",
    ],
)
def test_units_are_found_where_spreadsheets_put_them(text):
    assert [(c.unit, c.values[0]) for c in parse(text).curves[:2]] == [("ft", 10), ("%", 17.5)]


def test_a_second_sheet_with_curves_is_mentioned():
    stream = io.BytesIO()
    with pd.ExcelWriter(stream) as writer:
        for name in ("A", "B"):
            FRAME.to_excel(writer, sheet_name=name, index=False)
    assert parse(stream.getvalue()).warnings == ("only the sheet 'A' is read, not 'B'",)


def test_aligned_tops_may_have_blanks_in_their_names(tmp_path):
    (tmp_path / "tops.txt").write_text(
        "Formation     Top (m MD)\nUpper Shale   10\nChalk         20\n"
    )
    tops = read_tops(tmp_path / "tops.txt")
    assert (tops.unit, tops.names) == ("m", ["Upper Shale", "Chalk"])

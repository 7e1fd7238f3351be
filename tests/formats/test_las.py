import io
import random
import re

import lasio
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.formatting import format_rows
from rpvs.formats.las import items
from rpvs.formats.las.writer import las_bytes
from rpvs.logs.log import Curve
from rpvs.recognition.selection import select_curves
from tests.support import las_text, parse, shaly_sand, values_of

PLAIN = las_text(shaly_sand(14))
NAMES = {
    "utf-8": "BRØNN 井",
    "utf-8-sig": "BRØNN",
    "utf-16": "Скважина 井",
    "utf-16-be": "BRØNN",
    "cp1252": "BRØNN é",
    "gbk": "示例1井",
    "cp1251": "Скважина",
    "cp866": "Скважина разведочная",
    "koi8-r": "Скважина",
}


def random_las(seed):
    """A log in a random mix of the forms that files come in; returns its bytes, values and name."""
    dice, numbers = random.Random(seed), np.random.default_rng(seed)
    rows, count = dice.randint(1, 25), dice.randint(2, 9)
    table = numbers.uniform(-90, 900, (rows, count)).round(3)
    table[:, 0] = (1000 + dice.choice([-0.5, 0, 0.1524]) * np.arange(rows)).round(3)
    table[:, 1:][numbers.random((rows, count - 1)) < 0.15] = np.nan
    encoding, newline = dice.choice(list(NAMES)), dice.choice(["\n", "\r\n", "\r"])
    version, delimiter = dice.choice(
        [("1.2", " "), ("2.0", " "), ("2.0", "\t"), ("3.0", ","), ("3.0", "\t")]
    )
    wrapped, comma = (delimiter == " " and dice.random() < 0.4 for _ in range(2))
    null, name = dice.choice(["-999.25", "-9999", "NaN", "******"]), NAMES[encoding]
    with_text = dice.random() < 0.3
    lines = [
        "# made up",
        "~Version",
        f"VERS. {version} : v",
        f"WRAP. {'YES' if wrapped else 'NO'} : w",
    ]
    lines += [f"DLM . {'COMMA' if delimiter == ',' else 'TAB'} : d"] * (version == "3.0")
    lines += [
        "~Well",
        *["NULL. -999.25 : n"] * (dice.random() < 0.8),
        f"WELL. WELL : {name}" if version == "1.2" else f"WELL. {name} : WELL",
    ]
    lines += [
        "~Log_Definition" if version == "3.0" else "~curve",
        "DEPT.M : d",
        *(f"C{n}.X : c" for n in range(1, count)),
    ]
    lines += (
        ["LITH. : text"] * with_text
        + ["~Parameter", "NULL. 7 : not the null"]
        + ["~Other", "a remark"] * (dice.random() < 0.5)
    )
    lines.append("~Log_Data | Log_Definition" if version == "3.0" else "~A DEPT")
    for row in table:
        cells = [null if np.isnan(value) else f"{value:.3f}" for value in row]
        cells = [cell.replace(".", ",") if comma else cell for cell in cells] + [
            '"silty, grey"'
        ] * with_text
        groups = (
            [cells[:1], *(cells[n : n + 3] for n in range(1, len(cells), 3))]
            if wrapped
            else [cells]
        )
        lines += [delimiter.join(group) + " " * dice.choice([0, 0, 2]) for group in groups] + [
            "# a comment",
            "",
        ] * (dice.random() < 0.1)
    lines += ["~Tops", "T1.M 5 : after the data"] * (dice.random() < 0.3)
    text = newline.join(lines) + dice.choice([newline, newline + "\x1a", ""])
    return text.encode(encoding), encoding, table, name


@pytest.mark.parametrize("seed", range(150))
def test_any_mix_of_forms_reads_back_equal_and_the_splice_keeps_its_text(seed):
    content, encoding, table, name = random_las(seed)
    log = parse(content)
    assert log.well == name
    assert_array_equal(np.array([curve.values for curve in log.curves[: table.shape[1]]]).T, table)

    added = [
        Curve("VS_PRED", "m/s", table[:, 1], decimals=3),
        Curve("RP_FLAG", "", np.ones(len(table)), decimals=0),
    ]
    written = b"".join(las_bytes(log, added, "model: x"))
    later = iter(written.decode(encoding).splitlines())
    for line in content.decode(encoding).rstrip("\x1a").splitlines():
        assert any(candidate.startswith(line) for candidate in later)
    again = parse(written)
    assert again.earlier_run == "model: x"
    assert_allclose(again.earlier_curves[0].values, table[:, 1])
    assert b"".join(las_bytes(again, added, "model: x")) == written


@pytest.mark.parametrize("seed", range(8))
def test_damaged_files_are_read_or_refused_but_never_crash(seed):
    dice = random.Random(seed)
    originals = [
        PLAIN.encode(),
        shaly_sand(6).to_csv(index=False).encode(),
        random_las(seed)[0],
        b"PK\x03\x04 not a workbook",
    ]
    pieces = [
        b"",
        b"\n",
        b"~A",
        b"~",
        b'"',
        b",",
        b";",
        b"-",
        b".",
        b":",
        b"\t",
        b"\x00",
        b"\xff",
        b"1e999",
        b"#",
        b"[rpvs]",
        b"rpvs|",
    ]
    read = 0
    for _ in range(250):
        content = bytearray(dice.choice(originals))
        for _ in range(dice.randint(1, 5)):
            start = dice.randrange(len(content) + 1)
            content[start : start + dice.choice([0, 1, 1, 9, 200])] = dice.choice(pieces)
        try:
            log = parse(bytes(content))
            select_curves(log, {})
        except LogError:
            continue
        assert {len(curve.values) for curve in log.curves} == {len(log)}
        assert b"VS_PRED" in b"".join(
            las_bytes(log, [Curve("VS_PRED", "", np.ones(len(log)))], "")
        ).replace(b"\0", b"")
        read += 1
    assert 0 < read < 250


def with_line(number, change):
    lines = PLAIN.splitlines()
    lines[number - 1] = change(lines[number - 1])
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (with_line(17, lambda line: line[:-7]), "line 17: the record has 5"),
        (with_line(18, lambda line: line + " 1"), "line 18: the record has 7"),
        (with_line(20, lambda line: line + " 1").replace("WRAP. NO", "WRAP. YES"), "line 20"),
        (PLAIN[:-3], "line 28.*cut off"),
        (PLAIN.partition("~ASCII")[0], "no ~A"),
        (PLAIN + PLAIN, "second log data section"),
        (" \n", "empty"),
        (b"\x00\x01\x02" * 50, "binary"),
        ("~V\n" + "x" * (limits.LINE_BYTES + 1), "line 2.*limit"),
        ("~C\n" + "A. : a\n" * (limits.CURVES + 1) + "~A\n1\n", "limit"),
    ],
    ids=range(10),
)
def test_a_broken_file_is_refused_with_the_cause(content, words):
    with pytest.raises(LogError, match=words):
        parse(content)


def test_a_lone_comma_among_points_is_a_decimal_mark():
    assert_array_equal(
        parse("~C\nD.M :\nA. :\n~A\n1.5 123.450\n2.5 123,420\n").curves[1].values, [123.45, 123.42]
    )


def test_run_on_numbers_are_parted_but_dates_are_not():
    log = parse(
        "~C\nD.M :\nA. :\nB. :\nDAY. :\n~A\n1 0.5-2.25 2020-01-02\n2 1.0e-3-999.25 2020-01-03\n"
    )
    assert_array_equal(
        [log.curves[1].values, log.curves[2].values], [[0.5, 0.001], [-2.25, np.nan]]
    )
    assert list(log.curves[3].cells) == ["2020-01-02", "2020-01-03"]


def test_undeclared_nulls_are_counted_but_never_applied_to_depth():
    log = parse("~W\nNULL. -1 :\n~C\nDEPT.M :\nGR. :\n~A\n-999 -9999\n-998 -1\n-997 5\n")
    assert_array_equal(list(values_of(log).values()), [[-999, -998, -997], [np.nan, np.nan, 5]])
    assert "1 null value" in log.warnings[0]


def test_the_encoding_option_settles_doubt():
    content = las_text(shaly_sand(2), well="Я 1").encode("cp1251")
    assert (parse(content).well, parse(content, encoding="cp1251").well) == ("ß 1", "Я 1")


def test_own_curves_are_removed_from_the_middle_of_an_edited_output():
    log = parse("~C\nDEPT.M :\nVS_PRED.m/s : [rpvs] old\nMINE. :\n~A\n1  1500.0  7\n")
    assert list(values_of(log)) == ["DEPT", "MINE"]
    assert log.las.lines[-1] == b"1  7\n"


@pytest.mark.parametrize("decimals", [0, 2, 5])
def test_column_formatting_agrees_with_python(decimals):
    values = np.random.default_rng(decimals).normal(size=400) * 10.0 ** np.arange(-4, 6).repeat(40)
    printed = format_rows(
        [Curve("X", "", np.append(values, [np.nan, np.inf]), decimals=decimals)], b"-999.25", b" "
    )
    assert [float(row) for row in printed] == [
        *(float(f"{value:.{decimals}f}") for value in values),
        -999.25,
        -999.25,
    ]


@pytest.mark.parametrize(
    "data", ["1\n5 6\n7\n2\n8 9\n10\n", "1\n5 6\n7\n2\n8\n9 10\n", "1\n5 6 7\n2\n8\n9\n10\n"]
)
def test_wrapped_records_need_not_be_broken_alike(data):
    log = parse(f"~V\nWRAP. YES :\n~C\nD.M :\nA. :\nB. :\nC. :\n~A\n{data}")
    assert_array_equal([curve.values for curve in log.curves], [[1, 2], [5, 8], [6, 9], [7, 10]])


def test_a_plain_header_line_is_parsed_as_lasio_parses_it(monkeypatch):
    dice = random.Random(0)
    pieces = [".", ".", ":", ":", " ", " ", "\t", "DT", "us/ft", "10", "0.5", "12:30", "é"]
    lines = ["".join(dice.choices(pieces, k=dice.randint(2, 9))) for _ in range(4000)]
    assert sum(bool(items._PLAIN_ITEM.fullmatch(line.strip())) for line in lines) > 20
    quick = [items.parse_item(line, is_curve) for line in lines for is_curve in (False, True)]
    monkeypatch.setattr(items, "_PLAIN_ITEM", re.compile("(?!)"))
    assert quick == [
        items.parse_item(line, is_curve) for line in lines for is_curve in (False, True)
    ]


def test_overflow_stars_may_touch_the_value_before():
    assert_array_equal(
        parse("~C\nD.M :\nA. :\nB. :\n~A\n1 2.5 7\n2 2.5******\n").curves[2].values, [7, np.nan]
    )


@pytest.mark.parametrize("null", ["NULL. NaN : n", "NULL.  : n", "", "NULL. -9999 : n"])
def test_lasio_sees_missing_new_values_however_null_is_declared(null):
    log = parse(las_text(shaly_sand(2)).replace("NULL. -999.25 : n", null))
    written = b"".join(las_bytes(log, [Curve("VS_PRED", "", np.array([1500, np.nan]))], ""))
    assert_array_equal(lasio.read(io.StringIO(written.decode()))["VS_PRED"], [1500, np.nan])


def test_depth_is_found_behind_a_time_index_and_a_null_is_no_depth():
    log = parse("~C\nTIME.S :\nDEPT.M :\n~A\n1 100\n2 101\n")
    assert list(select_curves(log, {})["depth"]) == [100, 101]
    assert_array_equal(
        select_curves(parse("~C\nDEPT.M :\n~A\n-999.25\n101\n"), {})["depth"], [np.nan, 101]
    )

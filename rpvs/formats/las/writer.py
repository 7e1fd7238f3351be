"""Write LAS by splicing new curves into the input's own text."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from rpvs.curves.log import Curve, LasText, Log
from rpvs.formats.encoding import Text, is_wide
from rpvs.formats.formatting import cells_of, format_rows
from rpvs.formats.las.header import OWN_MARK, OWN_SECTION, RECORD_MARK
from rpvs.formats.las.reader import read_las

_NULL = "-999.25"
_WRAPPED_WIDTH = 78
_LINES_A_BLOCK = 2000


def las_bytes(log: Log, added: Sequence[Curve], record: str) -> Iterator[bytes]:
    """Yield the file in blocks: the log with the added curves, and `record` in its header."""
    las = log.las or _as_las(log)
    lines = list(las.lines)
    null = (las.null or _NULL).encode()
    mark = b"," if las.decimal_comma else b"."
    fold = (_WRAPPED_WIDTH, las.newline) if las.wrapped and las.separator == b" " else None
    rows = format_rows(added, null.replace(b",", mark), las.separator, mark, fold)
    if las.separator == b"," and b", " in las.lines[las.record_ends[0]]:
        rows = [row.replace(b",", b", ") for row in rows]  # lasio counts columns by their blanks
    lead = las.newline if fold else b""
    ends_in_separator = las.separator != b" " and _has_closing_separator(las, len(log.curves))
    for index, values in zip(las.record_ends, rows, strict=True):
        line = lines[index]
        body = line.rstrip(b"\r\n\x1a")
        tail = (
            values[1:]
            if ends_in_separator and body.rstrip(b" ").endswith(las.separator)
            else values
        )
        lines[index] = b"".join((body, lead, tail, line[len(body) :]))
    for index, text in _header_lines(las, added, record):
        encoded = (line.encode("ascii", "backslashreplace") + las.newline for line in text)
        lines[index - 1] += b"".join(encoded)
    yield las.prefix
    for start in range(0, len(lines), _LINES_A_BLOCK):
        block = b"".join(lines[start : start + _LINES_A_BLOCK])
        yield block.decode().encode(las.encoding) if is_wide(las.encoding) else block


def _has_closing_separator(las: LasText, curve_count: int) -> bool:
    unquoted = re.sub(rb'"[^"]*"', b"", las.lines[las.record_ends[0]])
    return las.wrapped or unquoted.count(las.separator) == curve_count


def _header_lines(
    las: LasText, added: Sequence[Curve], record: str
) -> Iterator[tuple[int, list[str]]]:
    if las.null is None and las.well_end is not None:
        yield las.well_end, [f"NULL. {_NULL} : {OWN_MARK} Null value"]
    definitions = [
        f"{_name(curve.name):<12}.{_unit(curve.unit):<9} : {OWN_MARK} {_text(curve.description)}"
        for curve in added
    ]
    yield las.curves_end, definitions
    recorded = [f"{RECORD_MARK} {line}" for line in record.splitlines()]
    if las.version >= 3:  # which has no ~Other section
        yield las.curves_end, ["#" + line for line in recorded]
    elif las.other_end is not None:
        yield las.other_end, recorded
    else:
        yield las.data_title, [OWN_SECTION, *recorded]


def _text(text: str) -> str:
    """Keep text on one line and clear of the colon that ends a header value."""
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).replace(":", ";").split())


def _name(name: str) -> str:
    return re.sub(r"[\s.:~#{}|\x00-\x1f]+", "_", name).strip("_") or "UNNAMED"


def _unit(unit: str) -> str:
    return re.sub(r"[\s:\x00-\x1f]+", "", unit)


def _record_cell(cell: str, value: float) -> str:
    if value == value or not cell:
        return cell or _NULL
    return '"' + " ".join(re.sub(r"[\x00-\x1f]", " ", cell).replace('"', "'").split()) + '"'


def _as_las(log: Log) -> LasText:
    """Lay a table out as LAS 2.0, depth first; laboratory samples get a running index."""
    curves = list(log.curves)
    if log.depth_column is None:
        curves.insert(0, Curve("INDEX", "", np.arange(1.0, len(log) + 1), "Row number"))
    else:
        curves.insert(0, curves.pop(log.depth_column))
    depth, unit = curves[0].values, _unit(curves[0].unit)
    steps = np.diff(depth)
    regular = steps.size and np.allclose(steps, steps[0], rtol=1e-6, atol=0)
    columns = [
        [_record_cell(*pair) for pair in zip(cells_of(curve), curve.values.tolist(), strict=True)]
        for curve in curves
    ]
    widths = [min(max(map(len, column)), 24) for column in columns]
    lines = [
        "~Version",
        "VERS. 2.0 : CWLS log ASCII standard",
        "WRAP. NO : One line a depth",
        "~Well",
        f"STRT.{unit} {columns[0][0] if np.isfinite(depth[0]) else _NULL} : First depth",
        f"STOP.{unit} {columns[0][-1] if np.isfinite(depth[-1]) else _NULL} : Last depth",
        f"STEP.{unit} {steps[0] if regular else 0:.8g} : Step",
        f"NULL. {_NULL} : Null value",
        f"WELL. {_text(log.well)} : Well",
        *(
            f"{_name(item.name)}.{_unit(item.unit)} {_text(item.value)} : {_text(item.description)}"
            for name, item in log.header.items()
            if name not in ("STRT", "STOP", "STEP", "NULL", "WELL")
        ),
        "~Curve",
        *(
            f"{_name(c.name):<12}.{_unit(c.unit):<9} : "
            f"{_text(c.description or c.name).replace(OWN_MARK, '')}"
            for c in curves
        ),
        "~ASCII",
        *(" ".join(map(str.rjust, row, widths)) for row in zip(*columns, strict=True)),
    ]
    encoded = [line.encode(errors="replace") + b"\n" for line in lines]
    las = read_las(encoded, Text(b"", "utf-8", b"", guessed=False), log.source).las
    assert las is not None
    return las

"""Petrel's well tops export, which lists its column names one to a line above the rows."""

import re
from collections.abc import Sequence

from rpvs.errors import LogError
from rpvs.formats.tables.grid import Grid, Row
from rpvs.formats.well_blocks import Line

_CELL = re.compile(r'".*?"(?=\s|$)|\S+')  # a name or a latitude may hold a quotation mark
_DATA_TYPE = re.compile(r"^(?:STRING|REAL|FLOAT|DOUBLE|INT|BOOL)[ ,]+")
_NOT_TOPS = ("fault", "other")  # types of pick, beside Horizon


def petrel_tops(lines: Sequence[Line]) -> Grid | None:
    """The export as an ordinary table, or None if the text is something else."""
    marks = [text.strip().upper() for _, text in lines]
    if "BEGIN HEADER" not in marks:
        return None
    start = marks.index("BEGIN HEADER")
    if "END HEADER" not in marks[start:]:
        raise LogError("this Petrel export has no END HEADER line. Is it cut off?")
    end = marks.index("END HEADER", start)
    names = [_DATA_TYPE.sub("", text.strip()) for _, text in lines[start + 1 : end] if text.strip()]
    picks = []
    for number, text in lines[end + 1 :]:
        if not text.strip() or text.startswith("#"):
            continue
        cells = [cell.removeprefix('"').removesuffix('"') for cell in _CELL.findall(text)]
        if len(cells) != len(names):
            raise LogError(
                f"line {number}: the row has {len(cells)} value(s), but the header names "
                f"{len(names)}. Correct the row, or export it from Petrel again."
            )
        picks.append(Row(number, cells))
    if "Type" in names:
        kind = names.index("Type")
        horizons = [row for row in picks if row.cells[kind].lower() not in _NOT_TOPS]
        picks = horizons or picks
    # Petrel's other attributes may share a name with a column of picks, as Zone does.
    used = [place for place, name in enumerate(names) if name in ("Well", "Surface", "MD")]
    used = used if {"Surface", "MD"} <= set(names) else list(range(len(names)))
    table = [Row(lines[start].number, names), *picks]
    titles = [Row(number, [text]) for number, text in lines[:start] if text.strip()]
    return Grid([*titles, *(Row(line, [cells[i] for i in used]) for line, cells in table)], "\t")

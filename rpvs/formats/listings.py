"""Surveys and check-shots as reports print them: every row a comment, or records side by side."""

import re
from collections.abc import Sequence

import numpy as np

from rpvs.formats.cells import is_number, parse_number
from rpvs.formats.tables.grid import Grid, Row
from rpvs.formats.well_blocks import Line, grid_of

_COMMENT_MARKS = re.compile(r"^\s*[#%]+[ \t]*|#+\s*$")
_FURNITURE = re.compile(
    r"(?i)[\s|+]*[-=_]{3}[-=_\s|+]*|\W*end of \w+\W*"
)  # rulers, and a last line
_SEPARATORS = re.compile(r"[\s,;|]+")


def _is_numbers(text: str) -> bool:
    cells = [cell for cell in _SEPARATORS.split(text) if cell]
    return len(cells) > 1 and all(map(is_number, cells))


def listing(lines: Sequence[Line]) -> Grid | None:
    """The listing as an ordinary table, or None if the text already is one."""
    written = [line for line in lines if line.text.strip()]
    is_commented = all(line.text.lstrip()[0] in "#%" for line in written)
    if is_commented:
        written = [line._replace(text=_COMMENT_MARKS.sub("", line.text)) for line in written]
    if not any(_is_numbers(line.text) for line in written):
        return None
    kept = [line for line in written if not _FURNITURE.fullmatch(line.text)]
    grid = grid_of(kept)
    return _one_record_a_row(grid) or (grid if is_commented or len(kept) < len(written) else None)


def _first_data(grid: Grid) -> int:
    return next((n for n, row in enumerate(grid.rows) if _is_numbers(" ".join(row.cells))), 0)


def _one_record_a_row(grid: Grid) -> Grid | None:
    """Unfold a table whose names repeat across the page."""
    start = _first_data(grid)
    for top in range(max(start - 2, 0), start):
        names = [cell for cell in grid.rows[top].cells if cell not in ("", "#")]
        width = next((n for n in range(2, len(names)) if names == names[:n] * (len(names) // n)), 0)
        if width:
            break
    else:
        return None
    heading = [Row(grid.rows[top].line, names[:width])]
    heading += (Row(line, cells[:width]) for line, cells in grid.rows[top + 1 : start])
    records = [
        (first, Row(line, cells[first : first + width]))
        for line, cells in grid.rows[start:]
        for first in range(0, len(cells), width)
        if any(cells[first : first + width])
    ]
    across = [row for _, row in records]
    down = [row for _, row in sorted(records, key=lambda record: record[0])]
    return Grid([*grid.rows[:top], *heading, *min(across, down, key=_travel)], grid.delimiter)


def _travel(rows: Sequence[Row]) -> float:
    """How far the first column moves in all, which is least in the order that it was written."""
    values = [parse_number(row.cells[0], decimal_comma=True) or 0.0 for row in rows]
    return float(np.abs(np.diff(values)).sum())


def unnamed_columns(lines: Sequence[Line]) -> Grid | None:
    """A table of numbers with no row of names, given the names 1, 2, 3...; else None."""
    grid = grid_of([line for line in lines if line.text.strip()])
    if not any(_is_numbers(" ".join(row.cells)) for row in grid.rows):
        return None
    start = _first_data(grid)
    if not all(row.cells[0].startswith(("#", "%", "//")) for row in grid.rows[:start]):
        return None
    line, cells = grid.rows[start]
    names = Row(line, [unnamed(number) for number, _ in enumerate(cells, 1)])
    return Grid([*grid.rows[:start], names, *grid.rows[start:]], grid.delimiter)


def unnamed(number: int) -> str:
    return f"column {number}"

"""Find the names, the units and the data in a grid of cells."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from rpvs import limits
from rpvs.errors import LogError
from rpvs.logs.cells import is_number, parse_column, uses_decimal_comma
from rpvs.logs.grid import Grid, Row
from rpvs.logs.log import Curve
from rpvs.logs.units import is_unit

_TITLE_ROWS = 200
_BRACKETED_UNIT = re.compile(r"(.*?\S)\s*[(\[]([^()\[\]]+)[)\]]")
_COMMENT = ("#", "%", "//")


@dataclass(frozen=True)
class Table:
    columns: list[Curve]
    lines: list[int]
    warnings: list[str]
    has_remarks: bool


def split_title(title: str) -> tuple[str, str]:
    """Separate a name from its unit: `DT (us/ft)`, `DT [us/ft]`, `DT, us/ft` or `DT.US/F`."""
    title = " ".join(title.split())
    if len(title) < 200:
        if match := _BRACKETED_UNIT.fullmatch(title):
            return match[1], match[2].strip()
        if (match := re.fullmatch(r"(.+?)(?:, ?| ?\.| )(\S+)", title)) and is_unit(match[2]):
            return match[1], match[2]
    return title, ""


def _uncommented(row: Row) -> list[str]:
    first, *rest = row.cells
    if not first.startswith(_COMMENT):
        return row.cells
    name = first.lstrip("#%/ ")
    return [name, *rest] if name else rest


def find_header(grid: Grid, is_known: Callable[[str], bool]) -> tuple[int, int] | None:
    """Return the row of names and how many of them are known: the best row above the data."""
    best, best_rank = None, (0, 0)
    numeric_run = 0
    for index, row in enumerate(grid.rows[:_TITLE_ROWS]):
        filled = [cell for cell in _uncommented(row) if cell]
        numbers = sum(map(is_number, filled))
        numeric_run = numeric_run + 1 if numbers else 0
        if numeric_run > 2 and best_rank[0] > 1:
            break
        if len(filled) > 1 and numbers <= len(filled) / 5:
            rank = (sum(is_known(split_title(cell)[0]) for cell in filled), len(filled))
            if rank > best_rank:
                best, best_rank = (index, rank[0]), rank
    return best


def read_table(grid: Grid, is_known: Callable[[str], bool]) -> Table:
    if max((len(row.cells) for row in grid.rows), default=0) > limits.CURVES:
        raise LogError(f"the table has more columns than the limit of {limits.CURVES}.")
    header = find_header(grid, is_known)
    if header is None:
        raise LogError(
            "this is neither a LAS file (no ~ sections) nor a table with a row of column names."
        )
    titles = _uncommented(grid.rows[header[0]])
    if not grid.padded and len(titles) < len(grid.rows[header[0]].cells):
        # A lone # is a comment mark, unless the rows below have a column for it.
        titles = grid.rows[header[0]].cells if len(grid.rows[-1].cells) > len(titles) else titles
    names, units = map(list, zip(*map(split_title, titles), strict=True))
    rows = grid.rows[header[0] + 1 :]
    if rows and (unit_cells := _units_in(rows[0], len(names))):
        units = [given or inside for given, inside in zip(unit_cells, units, strict=True)]
        rows = rows[1:]
    below = len(rows)
    rows = [row for row in rows if not _is_remark(row, titles)]
    if not rows:
        raise LogError("the table has column names but no rows of data.")
    width = max(len(names), *(len(row.cells) for row in rows)) if grid.padded else len(names)
    names, units = ([*part, *[""] * (width - len(part))] for part in (names, units))
    filled_width = max(index for index, name in enumerate(names) if name) + 1
    cells = [_fitted(row, width, 0 if grid.padded else filled_width) for row in rows]
    lines = [row.line for row in rows]
    decimal_comma = not grid.padded and uses_decimal_comma(cells, lines)
    columns, warnings = [], []
    for number, (name, unit, column) in enumerate(
        zip(names, units, zip(*cells, strict=True), strict=True), 1
    ):
        if name or any(column):
            # A workbook stores numbers as numbers; a comma there is in a cell typed as text.
            comma = decimal_comma or (grid.padded and _typed_with_commas(column, lines))
            curve, notes = parse_column(name or f"COLUMN_{number}", unit, column, comma)
            columns.append(curve)
            warnings += notes
    return Table(columns, lines, warnings, has_remarks=header[0] > 0 or len(rows) < below)


def _typed_with_commas(column: tuple[str, ...], lines: list[int]) -> bool:
    return uses_decimal_comma([[cell] for cell in column], lines)


def _units_in(row: Row, width: int) -> list[str] | None:
    cells = [cell.strip("()[] ") for cell in _uncommented(row)]
    if sum(map(is_unit, cells)) <= sum(map(is_number, cells)):
        return None
    if any(cells[width:]):
        raise LogError(f"line {row.line}: there are more units than column names.")
    return (cells + [""] * width)[:width]


def _is_remark(row: Row, titles: list[str]) -> bool:
    """Comments, rulers, and the header again where tables were joined."""
    first = row.cells[0]
    if first.startswith(_COMMENT):
        return len(row.cells) != len(titles) or not any(map(is_number, row.cells[1:]))
    return row.cells == titles or (
        first[:2] in ("--", "==") and not "".join(row.cells).strip("-=+")
    )


def _fitted(row: Row, width: int, least: int) -> list[str]:
    if len(row.cells) == width:
        return row.cells
    if len(row.cells) < least or any(row.cells[width:]):
        raise LogError(
            f"line {row.line}: the row has {len(row.cells)} cell(s), but the header names {width} "
            "columns. Mend or remove the row; if it is the last, the file may be cut off."
        )
    return (row.cells + [""] * width)[:width]

"""Find the names, the units and the data in a grid of cells."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, takewhile

import numpy as np

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.cells import decimal_commas, is_number, is_word, parse_column
from rpvs.formats.packing import columns_of
from rpvs.formats.tables.grid import UNCALCULATED, Grid, Row
from rpvs.formats.tables.titles import header_items, title_cells
from rpvs.logs.log import Curve, HeaderItem
from rpvs.logs.units import is_blank, is_unit

_TITLE_ROWS = 200
_BRACKETED_UNIT = re.compile(r"(.*?\S)\s*[(\[]([^()\[\]]+)[)\]]")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_QUOTED = re.compile("['\"`‘“„«](.*)['\"`’”“»]", re.DOTALL)
_COMMENT = ("#", "%", "//")


@dataclass(frozen=True)
class Table:
    columns: list[Curve]
    lines: list[int]
    warnings: list[str]
    has_remarks: bool
    titles: list[str]
    """The lines above the names."""
    header: dict[str, HeaderItem]
    """What those say in the form `key: value`."""
    uncalculated: dict[str, str]
    """For each column with formulas that have no value, a message that says so."""
    newline: bytes = b"\n"


def column_key(name: str) -> str:
    """Make `Well name`, `well_name` and `Well-Name.` the same."""
    return re.sub(r"[\s._-]+", "_", name.upper()).strip("_")


def split_title(title: str) -> tuple[str, str]:
    """Separate a name from its unit: `DT (us/ft)`, `DT [us/ft]`, `DT, us/ft` or `DT.US/F`."""
    title = " ".join(_unquoted(title).translate(_WIDE_BRACKETS).split())
    if match := re.fullmatch(r"(?i)(depth?|md|tvd\w*|top\w*|base\w*)_(m|ft)", title):
        return match[1], match[2]
    if len(title) < 200:
        if match := _BRACKETED_UNIT.fullmatch(title):
            return match[1], match[2].strip()
        if (match := re.fullmatch(r"(.+?)(?:, ?| ?\.| )(\S+)", title)) and is_unit(match[2]):
            return match[1], match[2]
    return title, ""


def _unquoted(title: str) -> str:
    """Without the quotation marks that MATLAB, Python or a word processor puts around a name."""
    match = _QUOTED.fullmatch(title.strip())
    return match[1].strip() if match else title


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
    if grid.delimiter and len(titles) < len(grid.rows[header[0]].cells):
        # A lone # is a comment mark, unless the rows below have a column for it.
        widths = Counter(len(row.cells) for row in grid.rows[header[0] + 1 :] if _is_data(row))
        if max(widths, key=widths.__getitem__, default=0) > len(titles):
            titles = grid.rows[header[0]].cells
    names, units = map(list, zip(*map(split_title, titles), strict=True))
    rows = grid.rows[header[0] + 1 :]
    # A row of descriptions may stand between the names and the units.
    heading = [
        *takewhile(lambda row: sum(map(is_number, row.cells)) <= 1 < len(row.cells) - 1, rows[:3])
    ] or rows[:1]
    unit_row = next((row for row in heading if _has_units(row)), None)
    if unit_row:
        given = _units_in(unit_row, len(names), grid.delimiter)
        units = [
            (inside or own) if is_blank(own) else own
            for own, inside in zip(given, units, strict=True)
        ]
        rows = rows[rows.index(unit_row) + 1 :]
    repeats = [titles, unit_row.cells if unit_row else titles]
    body = _Body(chain(rows, grid.rest), repeats)
    width = len(names)
    if not grid.delimiter:
        width = max([width, *(len(row.cells) for row in _Body(rows, repeats))])
    least = max(index for index, name in enumerate(names) if name) + 1 if grid.delimiter else 0
    names, units = ([*part, *[""] * (width - len(part))] for part in (names, units))
    cells = columns_of(_fitted(row, width, least) for row in body)
    lines, total = body.lines, body.total
    if not lines:
        raise LogError("the table has column names but no rows of data.")
    uncalculated = {
        name: _uncalculated(name, column, lines)
        for name, column in zip(names, cells, strict=True)
        if grid.sheet and UNCALCULATED in column
    }
    if uncalculated:
        cells = [tuple(cell.replace(UNCALCULATED, "") for cell in column) for column in cells]
    parsed = [
        parse_column(name or f"COLUMN_{number}", unit, column, comma)
        for number, (name, unit, column, comma) in enumerate(
            zip(names, units, cells, decimal_commas(cells, lines, grid.delimiter), strict=True), 1
        )
        if name or any(column)
    ]
    columns = [curve for curve, _ in parsed]
    _refuse_second_heading(columns, lines)
    has_remarks = body.skipped or len(grid.rows) > len(rows) + 1 + bool(unit_row)
    warnings = [*uncalculated.values(), *(note for _, notes in parsed for note in notes)]
    warnings += [f"line {total.line} holds totals and is not used"] if total else []
    above = [title_cells(row, grid.delimiter) for row in grid.rows[: header[0]]]
    texts = [" ".join(cells) for cells in above]
    return Table(columns, lines, warnings, has_remarks, texts, header_items(above), uncalculated)


class _Body:
    """The rows of data as they go by, less repeated headings, remarks and a last row of totals."""

    def __init__(self, rows: Iterable[Row], headings: list[list[str]]) -> None:
        self.rows, self.headings = rows, headings
        self.lines: list[int] = []
        self.total: Row | None = None
        self.skipped = False

    def __iter__(self) -> Iterator[Row]:
        last = None
        for row in self.rows:
            if row.cells in self.headings or _is_remark(row, self.headings[0]):
                self.skipped = True
                continue
            if last:
                self.lines.append(last.line)
                yield last
            last = row
        if last and self.lines and _is_total(last):
            self.total, self.skipped = last, True
        elif last:
            self.lines.append(last.line)
            yield last


def _uncalculated(name: str, cells: Sequence[str], lines: list[int]) -> str:
    return (
        f"{name}: {cells.count(UNCALCULATED)} formula(s) have no stored value, the first in row "
        f"{lines[cells.index(UNCALCULATED)]}. Open the workbook in Excel, recalculate and save it"
    )


def _refuse_second_heading(columns: list[Curve], lines: list[int]) -> None:
    """Refuse a second row of names or units, below which the columns may mean something else."""
    numeric = [curve for curve in columns if np.isfinite(curve.values).any()]
    for row in np.flatnonzero(np.all([np.isnan(c.values) for c in numeric], axis=0)).tolist():
        words = sum(is_word(curve.cells[row]) for curve in numeric if curve.cells)
        if words > max(len(numeric) / 2, 1):
            raise LogError(
                f"line {lines[row]}: this row has words where the others have numbers. "
                "If another table starts here, save it in a file of its own."
            )


def _is_data(row: Row) -> bool:
    return not row.cells[0].startswith(_COMMENT) and any(map(is_number, row.cells))


def _has_units(row: Row) -> bool:
    cells = list(map(_unquoted, _uncommented(row)))
    return sum(map(is_unit, cells)) > sum(map(is_number, cells))


def _units_in(row: Row, width: int, delimiter: str) -> list[str]:
    cells = [_unquoted(cell).strip("()[] ") for cell in _uncommented(row)]
    if any(cells[width:]) or (delimiter in (" ", "  ") and len(cells) < width):
        raise LogError(
            f"line {row.line}: there are {len(cells)} units for {width} columns. Give each one, "
            "or - for none."
        )
    return (cells + [""] * width)[:width]


def _is_remark(row: Row, titles: list[str]) -> bool:
    """Whether a row is a comment or a ruler."""
    first = row.cells[0]
    if first.startswith(_COMMENT):
        return len(row.cells) != len(titles) or not any(map(is_number, row.cells[1:]))
    return first[:2] in ("--", "==") and not "".join(row.cells).strip("-=+")


def _is_total(row: Row) -> bool:
    """Whether a row is labelled as a total, which could otherwise pass for a well or a sample."""
    return bool(re.fullmatch(r"(?i)(?:(?:grand )?totals?|sum|итого|合计):?", row.cells[0]))


def _fitted(row: Row, width: int, least: int) -> list[str]:
    if len(row.cells) == width:
        return row.cells
    if len(row.cells) < least or any(row.cells[width:]):
        raise LogError(
            f"line {row.line}: the row has {len(row.cells)} cell(s), but the header names {width} "
            "columns. Correct or remove the row; if it is the last, the file may be cut off."
        )
    return (row.cells + [""] * width)[:width]

"""Read a workbook's sheets into rows of cells, as Excel shows them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from rpvs.errors import LogError
from rpvs.formats.tables.grid import UNCALCULATED, Grid, Row
from rpvs.formats.tables.workbook_size import refuse_too_large, refuse_too_many_cells, sheet_parts

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')  # in a number format, where % does not multiply


def workbook_grids(data: bytes) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles that it does not keep
            return list(_grids(data))
    except LogError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise LogError(f"this is not a readable .xlsx workbook ({error}).") from error


def _grids(data: bytes) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        refuse_too_large(archive)
        has_formulas = any(_FORMULA.search(archive.read(name)) for name in sheet_parts(archive))

    import openpyxl

    # openpyxl gives either a formula or its stored value, so formulas take a second reading.
    stored = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    typed = openpyxl.load_workbook(io.BytesIO(data), read_only=True) if has_formulas else None
    count = 0
    for sheet in stored:
        rows: list[list[str]] = []
        for cells in _cell_rows(sheet):
            refuse_too_many_cells(count := count + len(cells) + 1)
            rows.append([_text(cell) for cell in cells])
        if typed:
            _mark_uncalculated(rows, typed[sheet.title])
        filled = [Row(n, [c.strip() for c in cells]) for n, cells in enumerate(rows, 1)]
        is_hidden = sheet.sheet_state != "visible"
        yield Grid([row for row in filled if any(row.cells)], "", sheet.title, is_hidden)


def _cell_rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # which some writers get wrong
    yield from sheet.iter_rows()


def _text(cell: Any) -> str:
    if cell.value is None:
        return " " if cell.data_type == "str" else ""  # a formula may rightly give no text
    if cell.data_type == "n" and (factor := _percent_factor(cell.number_format)):
        return f"{factor * cell.value:.15g}%"
    return str(cell.value)


@lru_cache(maxsize=256)
def _percent_factor(number_format: str) -> int | None:
    """What Excel multiplies a value by before it shows it with a percent sign, if it does."""
    if "%" not in number_format:
        return None
    return 100 if "%" in _LITERAL.sub("", number_format) else 1


def _mark_uncalculated(rows: list[list[str]], sheet: Any) -> None:
    """A program that writes formulas stores nothing for their values, or else zero for all."""
    formulas = [
        (row, column)
        for row, cells in enumerate(_cell_rows(sheet))
        for column, cell in enumerate(cells)
        if cell.data_type == "f"
    ]
    all_zero = len(formulas) > 1 and all(rows[r][c] in ("0", "0%") for r, c in formulas)
    for row, column in formulas:
        if all_zero or not rows[row][column]:
            rows[row][column] = UNCALCULATED

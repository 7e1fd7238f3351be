"""From the bytes of a text file or a workbook to its one table."""

from collections.abc import Callable
from dataclasses import replace

from rpvs.formats.encoding import as_text, without_code_fence
from rpvs.formats.tables.grid import Grid, text_grid
from rpvs.formats.tables.table import Table, find_header, read_table
from rpvs.formats.tables.workbook import workbook_grids

_ZIP_MAGIC = b"PK\x03\x04"


def is_workbook(raw: bytes) -> bool:
    return raw.startswith(_ZIP_MAGIC)


def parse_table(raw: bytes, is_known: Callable[[str], bool], encoding: str | None = None) -> Table:
    if is_workbook(raw):
        return _best_sheet(workbook_grids(raw), is_known)
    text = as_text(raw, encoding)
    text.lines()
    table = read_table(text_grid(without_code_fence(text.decode(text.data))), is_known)
    return replace(table, warnings=text.warnings + table.warnings, newline=text.newline)


def _best_sheet(grids: list[Grid], is_known: Callable[[str], bool]) -> Table:
    """Read the sheet with the most known curve names; a hidden sheet is the last resort."""
    sheets = [((find_header(grid, is_known) or (0, -1))[1], grid) for grid in grids]
    shown = [(known, grid) for known, grid in sheets if known > 1 and not grid.is_hidden]
    _, best = max(
        shown or sheets,
        key=lambda pair: (pair[0], not pair[1].is_hidden),
        default=(0, Grid([], "")),
    )
    table = read_table(best, is_known)
    others = ", ".join(
        f"'{grid.sheet}'" + " (hidden)" * grid.is_hidden
        for known, grid in sheets
        if known > 1 and grid is not best
    )
    notes = [f"only the sheet '{best.sheet}' is read, not {others}"] * bool(others)
    notes += [f"the sheet '{best.sheet}' is hidden, but no other has the columns"] * best.is_hidden
    return replace(table, warnings=notes + table.warnings)

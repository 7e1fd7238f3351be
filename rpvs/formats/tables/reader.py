"""From the bytes of a text file or a workbook to its one table."""

from collections.abc import Callable
from dataclasses import replace

from rpvs.formats.encoding import as_text
from rpvs.formats.tables.grid import Grid, text_grid, workbook_grids
from rpvs.formats.tables.table import Table, find_header, read_table

_ZIP_MAGIC = b"PK\x03\x04"


def is_workbook(raw: bytes) -> bool:
    return raw.startswith(_ZIP_MAGIC)


def parse_table(raw: bytes, is_known: Callable[[str], bool], encoding: str | None = None) -> Table:
    if is_workbook(raw):
        sheets = [((find_header(g, is_known) or (0, -1))[1], g) for g in workbook_grids(raw)]
        best = max(sheets, key=lambda pair: pair[0], default=(0, Grid([], "")))[1]
        table = read_table(best, is_known)
        others = ", ".join(f"'{g.sheet}'" for known, g in sheets if known > 1 and g is not best)
        notes = [f"only the sheet '{best.sheet}' is read, not {others}"] * bool(others)
        return replace(table, warnings=notes + table.warnings)
    text = as_text(raw, encoding)
    text.lines()
    table = read_table(text_grid(text.decode(text.data)), is_known)
    return replace(table, warnings=text.warnings + table.warnings)

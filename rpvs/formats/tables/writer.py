"""Write CSV: UTF-8, depth first, one header row, and empty cells for missing values."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, compress, islice

import numpy as np

from rpvs.formats.cells import parse_number
from rpvs.formats.formatting import cells_of, format_rows
from rpvs.formats.packing import packed
from rpvs.formats.tables.table import column_key
from rpvs.formats.tables.wells import WELL_COLUMNS
from rpvs.logs.log import Curve, Log

_LINES_A_BLOCK = 2000


def csv_bytes(wells: Sequence[tuple[Log, Sequence[Curve]]]) -> Iterator[bytes]:
    """Yield one table for the wells of one input file, with its rows in their first order."""
    newline = wells[0][0].newline
    if len(wells) > 1:
        wells = [(_with_well_column(log), added) for log, added in wells]
    added_units = {curve.name: curve.unit for _, added in wells for curve in added}
    # The flag closes the block of added columns; a later run finds the block that way.
    for flag in wells[0][1][-1:]:
        added_units[flag.name] = added_units.pop(flag.name)
    titles = [(curve.name, curve.unit) for curve in _depth_first(wells[0][0])]
    titles += added_units.items()
    header = (_cell(f"{name} ({unit})" if unit else name) for name, unit in titles)
    yield ",".join(header).encode(errors="replace") + newline

    lines = chain.from_iterable(
        _lines(log, added, list(added_units), newline) for log, added in wells
    )
    places = [log.file_rows for log, _ in wells if log.file_rows is not None]
    if places and (np.diff(order := np.argsort(np.concatenate(places))) != 1).any():
        lines = chain(map(list(lines).__getitem__, order.tolist()))
    while block := b"".join(islice(lines, _LINES_A_BLOCK)):
        yield block


def _with_well_column(log: Log) -> Log:
    """The wells of an archive or a binary file have no column yet that tells them apart."""
    if any(column_key(curve.name) in WELL_COLUMNS for curve in log.curves):
        return log
    names = Curve("WELL", "", np.full(len(log), np.nan), cells=packed([log.well] * len(log)))
    return replace(log, curves=(*log.curves, names))


def _lines(
    log: Log, added: Sequence[Curve], names: Sequence[str], newline: bytes
) -> Iterator[bytes]:
    given, blank = {curve.name: curve for curve in added}, Curve("", "", np.full(len(log), np.nan))
    columns = [given.get(name, blank) for name in names]
    tails = format_rows(columns, b"", b",") if columns else [b""] * len(log)
    rows = zip(*map(_column, _depth_first(log)), strict=True)
    return (
        ",".join(row).encode(errors="replace") + tail + newline
        for row, tail in zip(rows, tails, strict=True)
    )


def _depth_first(log: Log) -> list[Curve]:
    curves = list(log.curves)
    curves.insert(0, curves.pop(log.depth_column or 0))
    return curves


def has_words(curve: Curve) -> bool:
    """Whether any cell holds something other than its number."""
    missing = np.isnan(curve.values)
    return bool(curve.cells and missing.any() and any(compress(curve.cells, missing.tolist())))


def _column(curve: Curve) -> Sequence[str]:
    if not has_words(curve):
        return cells_of(curve)
    pairs = zip(cells_of(curve), np.isnan(curve.values).tolist(), strict=True)
    return packed([_cell(cell) if is_text else cell for cell, is_text in pairs])


def _cell(text: str) -> str:
    """Quote text as needed, and keep a spreadsheet from running it as a formula."""
    if re.match(r"\s*[-=+@]|[\t\r]", text) and parse_number(text, decimal_comma=False) is None:
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text

"""Write CSV: UTF-8, depth first, one header row, and empty cells for missing values."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from rpvs.curves.log import Curve, Log
from rpvs.formats.cells import parse_number
from rpvs.formats.formatting import cells_of, format_rows


def csv_bytes(wells: Sequence[tuple[Log, Sequence[Curve]]]) -> Iterator[bytes]:
    """Yield one table for the wells of one input file, with its rows in their first order."""
    added_units = {curve.name: curve.unit for _, added in wells for curve in added}
    # The flag closes the block of added columns; a later run finds the block that way.
    for flag in wells[0][1][-1:]:
        added_units[flag.name] = added_units.pop(flag.name)
    titles = [(curve.name, curve.unit) for curve in _depth_first(wells[0][0])]
    titles += added_units.items()
    header = (_cell(f"{name} ({unit})" if unit else name) for name, unit in titles)
    yield ",".join(header).encode(errors="replace") + b"\n"

    lines: list[bytes] = []
    for log, added in wells:
        given = {curve.name: curve for curve in added}
        blank = Curve("", "", np.full(len(log), np.nan))
        columns = [given.get(name, blank) for name in added_units]
        tails = format_rows(columns, b"", b",") if columns else [b""] * len(log)
        rows = zip(*map(_column, _depth_first(log)), strict=True)
        lines += (
            ",".join(row).encode(errors="replace") + tail + b"\n"
            for row, tail in zip(rows, tails, strict=True)
        )
    places = [log.file_rows for log, _ in wells if log.file_rows is not None]
    if places:
        lines = [lines[row] for row in np.argsort(np.concatenate(places))]
    yield b"".join(lines)


def _depth_first(log: Log) -> list[Curve]:
    curves = list(log.curves)
    curves.insert(0, curves.pop(log.depth_column or 0))
    return curves


def _column(curve: Curve) -> Sequence[str]:
    cells = list(cells_of(curve))
    for row in np.flatnonzero(np.isnan(curve.values)) if curve.cells else ():
        cells[row] = _cell(cells[row])
    return cells


def _cell(text: str) -> str:
    """Quote text as needed, and keep a spreadsheet from running it as a formula."""
    if re.match(r"\s*[-=+@]|[\t\r]", text) and parse_number(text, decimal_comma=False) is None:
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text

"""Make Logs of a table's columns: find the depth, part the wells, drop an earlier run's curves."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpvs.arrays import Integers
from rpvs.errors import LogError
from rpvs.logs.cells import blank_nulls
from rpvs.logs.formatting import cells_of
from rpvs.logs.log import Curve, Log
from rpvs.logs.roles import ROLES, plain_name

WELL_COLUMNS = ("WELL", "WELLNAME", "WELL_NAME", "WELLBORE", "WELL_ID", "WELLID", "UWI", "СКВАЖИНА", "井名", "井号")


def logs_of_table(columns: Sequence[Curve], source: str, name: str, warnings: Sequence[str] = ()) -> list[Log]:
    kept = _without_own_columns(columns)
    ranked = [
        (rank, index)
        for index, curve in enumerate(kept)
        if (rank := ROLES["depth"].rank(curve.name)) is not None and np.isfinite(curve.values).any()
    ]
    depth_column = min(ranked)[1] if ranked else None
    curves, null_warnings = blank_nulls(kept, depth_column, declared=None)
    earlier_run = "" if len(kept) < len(columns) else None
    log = Log(source, name, curves, depth_column, {}, (*warnings, *null_warnings), None, earlier_run)
    well_column = next((c for c in curves if plain_name(c.name) in WELL_COLUMNS), None)
    if well_column is None:
        return [log]
    rows_of: dict[str, list[int]] = {}
    well = ""
    for row, cell in enumerate(cells_of(well_column)):
        well = cell or well  # spreadsheets often name a well on its first row only
        rows_of.setdefault(well, []).append(row)
    if len(rows_of) == 1:
        return [replace(log, well=well or name)]
    return [_part(log, well or "unnamed", np.array(rows)) for well, rows in rows_of.items()]


def _part(log: Log, well: str, rows: Integers) -> Log:
    curves = tuple(
        replace(c, values=c.values[rows], cells=c.cells and [c.cells[row] for row in rows])
        for c in log.curves
    )
    return replace(log, source=f"{log.source} [{well}]", well=well, curves=curves, file_rows=rows)


def _without_own_columns(columns: Sequence[Curve]) -> list[Curve]:
    """CSV has no header to mark them in, so rpvs's columns are those from VS_PRED to RP_FLAG."""
    names = [curve.name for curve in columns]
    for last in reversed(range(len(names))):
        if match := re.fullmatch(r"RP_FLAG(\w*)", names[last]):
            opening = "VS_PRED" + match[1]
            if opening in names[1:last]:
                first = names.index(opening, 1)
                return [*columns[:first], *columns[last + 1 :]]
    if not columns:
        raise LogError("the table has no columns.")
    return list(columns)

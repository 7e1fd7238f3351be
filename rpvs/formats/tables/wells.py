"""Build Logs from a table: find the depth, split by well, set aside an earlier run's curves."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls, is_word
from rpvs.formats.formatting import cells_of
from rpvs.formats.packing import packed
from rpvs.formats.tables.table import Table, column_key
from rpvs.formats.well_names import tidy_name
from rpvs.logs.log import Curve, Log
from rpvs.logs.output_curves import OutputCurve
from rpvs.logs.roles import ROLES
from rpvs.recognition.mnemonics import name_rank

WELL_COLUMNS = (
    "WELL",
    "WELLNAME",
    "WELL_NAME",
    "WELLBORE",
    "WELLBORE_NAME",
    "WELL_ID",
    "WELLID",
    "UWI",
    "СКВАЖИНА",
    "井名",
    "井号",
)


def logs_of_file(table: Table, path: Path) -> list[Log]:
    """One Log a well, named by its column, or else by a title line, or else after the file."""
    title = table.header.get("WELL")
    name = tidy_name(title.value) if title else path.stem
    logs = logs_of_table(table.columns, str(path), name, table.warnings, table.lines)
    # Above a table of several wells, a UWI or an elevation is true of one at most.
    header = table.header if len(logs) == 1 else {}
    return [
        replace(log, header=header, has_remarks=table.has_remarks, newline=table.newline)
        for log in logs
    ]


def logs_of_table(
    columns: Sequence[Curve],
    source: str,
    name: str,
    warnings: Sequence[str] = (),
    lines: Sequence[int] = (),
) -> list[Log]:
    own = _own_columns([curve.name for curve in columns])
    kept = [curve for index, curve in enumerate(columns) if index not in own]
    ranked = [
        (rank, index)
        for index, curve in enumerate(kept)
        if (rank := name_rank(curve.name, ROLES["depth"])) is not None
        and np.isfinite(curve.values).any()
    ]
    depth_column = min(ranked)[1] if ranked else None
    if depth_column is not None and lines:
        _refuse_text_in_depth(kept[depth_column], lines)
    curves, null_warnings = blank_nulls(kept, depth_column, declared=np.nan)
    log = Log(source, name, curves, depth_column, warnings=(*warnings, *null_warnings))
    if own:
        log = replace(log, earlier_run="", earlier_curves=tuple(columns[index] for index in own))
    well_column = next((c for c in curves if column_key(c.name) in WELL_COLUMNS), None)
    if well_column is None:
        return [log]
    rows_of = rows_by_well(well_column)
    if len(rows_of) == 1:
        return [replace(log, well=next(iter(rows_of)) or name)]
    return _split_by_well(log, rows_of)


def rows_by_well(column: Curve) -> dict[str, list[int]]:
    cells = cells_of(column)
    names = {cell: tidy_name(cell) for cell in set(cells)}
    rows_of: dict[str, list[int]] = {}
    well = ""
    for row, cell in enumerate(cells):
        well = names[cell] or well  # spreadsheets often name a well on its first row only
        rows_of.setdefault(well, []).append(row)
    return rows_of


def _refuse_text_in_depth(depth: Curve, lines: Sequence[int]) -> None:
    for row in np.flatnonzero(np.isnan(depth.values)).tolist():
        if depth.cells and is_word(cell := depth.cells[row]):
            raise LogError(
                f"line {lines[row]}: '{cell[:40]}' is not a depth. Correct or remove the row."
            )


def _split_by_well(log: Log, rows_of: dict[str, list[int]]) -> list[Log]:
    places = [np.array(rows) for rows in rows_of.values()]

    def cut(curve: Curve) -> list[Curve]:
        cells = np.array(list(curve.cells), object) if curve.cells else None
        return [
            replace(
                curve,
                values=curve.values[rows],
                cells=None if cells is None else packed(cells[rows].tolist()),
            )
            for rows in places
        ]

    own, earlier = [*map(cut, log.curves)], [*map(cut, log.earlier_curves)]
    return [
        replace(
            log,
            source=f"{log.source} [{well or 'unnamed'}]",
            well=well or "unnamed",
            curves=tuple(pieces[number] for pieces in own),
            earlier_curves=tuple(pieces[number] for pieces in earlier),
            file_rows=places[number],
        )
        for number, well in enumerate(rows_of)
    ]


def _own_columns(names: list[str]) -> range:
    """The columns that rpvs wrote earlier, which in a CSV run from VS_PRED to RP_FLAG."""
    for last in reversed(range(len(names))):
        match = re.fullmatch(OutputCurve.RP_FLAG.name + r"(\w*)", names[last])
        if match and (opening := OutputCurve.VS_PRED.name + match[1]) in names[1:last]:
            return range(names.index(opening, 1), last + 1)
    return range(0)

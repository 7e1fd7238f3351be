"""Formation tops: a table of names and depths, for one well or for many."""

import numpy as np

from rpvs.errors import LogError
from rpvs.formats.formatting import cells_of
from rpvs.formats.tops.formations import Formation, Tops
from rpvs.formats.well_names import tidy_name
from rpvs.formats.well_tables import (
    MEASURED_DEPTHS,
    TableSource,
    WellTable,
    depth_unit,
    opened,
)
from rpvs.logs.units import LENGTH

_NAMES = (
    "FORMATION",
    "FORMATION_NAME",
    "ZONE",
    "ZONE_NAME",
    "PICKS",
    "PICK",
    "SURFACE",
    "HORIZON",
    "MARKER",
    "TOP_NAME",
    "NAME",
    "UNIT",
    "ПЛАСТ",
    "层位",
)
_TOPS = (
    "TOP",
    "TOP_MD",
    "MD_TOP",
    "TOP_DEPTH",
    *MEASURED_DEPTHS,
    "FROM",
    "КРОВЛЯ",
    "顶深",
)
_BASES = (
    "BASE",
    "BASE_MD",
    "MD_BASE",
    "BASE_DEPTH",
    "BOTTOM",
    "BOTTOM_DEPTH",
    "TO",
    "ПОДОШВА",
    "底深",
)


def read_tops(path: TableSource, encoding: str | None = None) -> Tops:
    with opened(path, (*_NAMES, *_TOPS, *_BASES), encoding) as table:
        return _tops_of(table, str(path))


def _tops_of(table: WellTable, source: str) -> Tops:
    top, base = table.numbers(_TOPS), table.numbers(_BASES)
    names = table.column(_NAMES) or next(
        (c for c in table.columns if c is not table.wells and np.isnan(c.values).all()), None
    )
    if names is None or top is None:
        raise LogError(
            "a tops file needs a column of names (such as Formation) and one of measured depths "
            "(Top, MD or Depth)."
        )
    table.refuse_words(top)
    base_unit = depth_unit(base.unit) if base else None
    unit = depth_unit(top.unit) or base_unit
    bases = base.values if base else np.full(len(top.values), np.nan)
    if unit and base_unit and unit != base_unit:
        bases = bases * LENGTH.units[base_unit].scale / LENGTH.units[unit].scale
    for row in np.flatnonzero(bases < top.values)[:1].tolist():
        raise table.fault(row, "the base is above the top.")
    formations = [
        Formation(tidy_name(name) or f"line {line}", depth, end if end == end else None)
        for name, line, depth, end in zip(
            cells_of(names), table.table.lines, top.values.tolist(), bases.tolist(), strict=True
        )
    ]
    met = np.isfinite(top.values)  # a formation that the well did not meet has no depth
    picks = {
        well: [formations[row] for row in rows if met[row]]
        for well, rows in table.rows_by_well().items()
    }
    warnings = tuple(f"{source}: {note}" for note in table.warnings)
    return Tops(source, unit, {well: found for well, found in picks.items() if found}, warnings)

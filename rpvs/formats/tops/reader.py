"""Formation tops: a table of names and depths, for one well or for many."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rpvs.errors import LogError
from rpvs.formats.formatting import cells_of
from rpvs.formats.tops.formations import Formation, Tops, formation_key
from rpvs.formats.well_names import tidy_name
from rpvs.formats.well_tables import (
    MEASURED_DEPTHS,
    TableSource,
    WellTable,
    depth_unit,
    opened,
)
from rpvs.logs.log import Curve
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
_VERTICAL = re.compile(r"(?i)tvd|ss|msl")


def read_tops(path: TableSource, encoding: str | None = None) -> Tops:
    with opened(path, (*_NAMES, *_TOPS, *_BASES), encoding) as tables:
        parts = [_tops_of(table, str(path)) for table in tables]
        return parts[0] if len(parts) == 1 else _joined(parts)


def _joined(parts: Sequence[Tops]) -> Tops:
    """The tops of wells that are listed one after another."""
    if len({part.unit for part in parts}) > 1:
        raise LogError("the wells' depths do not all state the same unit. Give them in one unit.")
    picks: dict[str, list[Formation]] = {}
    blanks: dict[str, list[str]] = {}
    for part in parts:
        for well, found in part.picks.items():
            picks.setdefault(well or part.title, []).extend(found)
        for well, names in part.blanks.items():
            blanks.setdefault(well or part.title, []).extend(names)
    warnings = dict.fromkeys(text for part in parts for text in part.warnings)
    return Tops(parts[0].source, parts[0].unit, picks, tuple(warnings), blanks)


def _along_hole(table: WellTable, names: Sequence[str]) -> Curve | None:
    """The first such column of numbers, but one in measured depth before one in vertical."""
    return table.numbers(names, lambda curve: not _VERTICAL.search(curve.unit)) or table.numbers(
        names
    )


def _tops_of(table: WellTable, source: str) -> Tops:
    top, base = _along_hole(table, _TOPS), _along_hole(table, _BASES)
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
    unit = depth_unit(top.unit) or base_unit or table.stated_unit()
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
    is_named = [bool(tidy_name(name)) for name in cells_of(names)]
    picks, blanks = {}, {}
    for well, rows in table.rows_by_well().items():
        if found := [formations[row] for row in rows if met[row]]:
            picks[well] = found
        blanks[well] = [formations[row].name for row in rows if is_named[row] and not met[row]]
    notes = table.warnings + _repeats(picks.get("", []))
    notes += [
        f"the pick on line {table.table.lines[row]} has no name, so no zone can refer to it"
        for row in np.flatnonzero(met & ~np.array(is_named))[:1]
    ]
    notes += [
        f"{top.name} is in '{top.unit}', a vertical depth, but is taken as measured depth; "
        "give the tops in MD"
    ] * bool(_VERTICAL.search(top.unit))
    warnings = tuple(f"{source}: {note}" for note in notes)
    return Tops(source, unit, picks, warnings, blanks, "" if table.wells else table.title)


def _repeats(listed: Sequence[Formation]) -> list[str]:
    """Refuse several wells' picks with no well column. One well may meet a formation twice."""
    picks = list(dict.fromkeys(listed))
    tops: dict[str, dict[float, str]] = {}
    for pick in picks:
        tops.setdefault(formation_key(pick.name), {})[pick.top] = pick.name
    repeated = [next(iter(names.values())) for names in tops.values() if len(names) > 1]
    by_depth = sorted(picks, key=lambda pick: pick.top)
    are_intervals = all(a.base is not None and a.base <= b.top for a, b in pairwise(by_depth))
    if not repeated or are_intervals:
        return []
    is_one_hole = picks in (by_depth, by_depth[::-1]) and all(
        formation_key(a.name) != formation_key(b.name) for a, b in pairwise(picks)
    )
    fault = f"'{repeated[0]}' is picked more than once, and there is no Well column"
    if len(repeated) > 1 and not is_one_hole:
        raise LogError(
            f"{fault}, so these look like the tops of several wells. Name the column of well "
            "names Well, or keep one well's tops."
        )
    return [f"{fault}; all the picks are taken as one well's"]

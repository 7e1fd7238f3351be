"""Formation tops: a table of names and depths, for one well or for many."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rpvs.curves.units import LENGTH
from rpvs.errors import LogError, suggestion
from rpvs.formats.formatting import cells_of
from rpvs.formats.well_names import WellIndex, tidy_name
from rpvs.formats.well_tables import (
    MEASURED_DEPTHS,
    DepthUnit,
    TableSource,
    WellTable,
    depth_unit,
    opened,
)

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


class Formation(NamedTuple):
    name: str
    top: float
    base: float | None


@dataclass(frozen=True)
class Tops:
    source: str
    unit: DepthUnit | None
    """None if the file does not say; the log's unit then applies."""
    picks: dict[str, list[Formation]]
    """By well; a file with no well column has the one key ''."""
    warnings: tuple[str, ...] = ()

    @cached_property
    def names(self) -> list[str]:
        return list(dict.fromkeys(pick.name for picks in self.picks.values() for pick in picks))

    def formations(self, well: str, preferred: Collection[str] = ()) -> list[Formation]:
        """A well's intervals, each down to the next pick.

        A group and its first formation share a depth; a preferred name wins, or else the later.
        """
        at_depth: dict[float, list[Formation]] = {}
        for pick in sorted(self._picks_of(well), key=lambda pick: pick.top):
            at_depth.setdefault(pick.top, []).append(pick)
        intervals = []
        for (top, picks), below in zip(at_depth.items(), [*at_depth, None][1:], strict=True):
            if here := [p for p in picks if not re.search(r"(?i)\bbase$", p.name)]:
                *_, pick = [p for p in here if formation_key(p.name) in preferred] or here
                ends = [end for end in (pick.base, below) if end is not None and end > top]
                intervals.append(
                    Formation(re.sub(r"(?i) top$", "", pick.name), top, min(ends, default=None))
                )
        return intervals

    @cached_property
    def _index(self) -> WellIndex:
        return WellIndex(self.picks)

    def _picks_of(self, well: str) -> list[Formation]:
        if not (names := self._index.spellings(well)):
            raise LogError(
                f"{self.source} has no tops for the well '{well}'. {suggestion(well, self.picks)}"
            )
        return [pick for name in names for pick in self.picks[name]]


def formation_key(name: str) -> str:
    """Make 'Hod Fm. Top', 'Top Hod' and 'hod' the same."""
    words = re.findall(r"\w+", name.casefold())
    return " ".join([word for word in words if word not in ("top", "fm", "formation")] or words)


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

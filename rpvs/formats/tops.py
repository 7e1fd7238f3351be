"""Formation tops: a table of names and depths, for one well or for many."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from rpvs import limits
from rpvs.curves import units
from rpvs.curves.log import Curve
from rpvs.curves.roles import plain_name
from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.cells import blank_nulls
from rpvs.formats.formatting import cells_of
from rpvs.formats.reading import about, read_bytes
from rpvs.formats.tables.reader import parse_table
from rpvs.formats.tables.table import Table
from rpvs.formats.tables.wells import WELL_COLUMNS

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
    "MD",
    "MDRT",
    "MDKB",
    "DEPTH",
    "DEPT",
    "MEASURED_DEPTH",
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
    unit: Literal["m", "ft"] | None
    """None if the file does not say; the log's unit then applies."""
    picks: dict[str, list[Formation]]
    """By well; a file with no well column has the one key ''."""

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(pick.name for picks in self.picks.values() for pick in picks))

    def formations(self, well: str, preferred: Collection[str] = ()) -> list[Formation]:
        """A well's intervals, each down to the next pick.

        A group and its first formation share a depth; a preferred name wins, or else the later.
        """
        picks = self._picks_of(well)
        depths = sorted({pick.top for pick in picks})
        intervals = []
        for top, below in zip(depths, [*depths[1:], None], strict=True):
            here = [
                pick
                for pick in picks
                if pick.top == top and not re.search(r"\bbase$", pick.name, re.IGNORECASE)
            ]
            if here:
                pick = ([pick for pick in here if formation_key(pick.name) in preferred] or here)[
                    -1
                ]
                ends = [end for end in (pick.base, below) if end is not None and end > top]
                intervals.append(
                    Formation(re.sub(r"(?i) top$", "", pick.name), top, min(ends, default=None))
                )
        return intervals

    def _picks_of(self, well: str) -> list[Formation]:
        if "" in self.picks and len(self.picks) == 1:
            return self.picks[""]
        wanted = _well_parts(well)
        exact = [name for name in self.picks if _well_parts(name) == wanted]
        matches = exact or [
            name
            for name in self.picks
            if _without_country(_well_parts(name)) == _without_country(wanted)
        ]
        if not matches:
            raise LogError(
                f"{self.source} has no tops for the well '{well}'. {suggestion(well, self.picks)}"
            )
        return [pick for name in matches for pick in self.picks[name]]


def formation_key(name: str) -> str:
    """Make 'Hod Fm. Top', 'Top Hod' and 'hod' the same."""
    words = re.findall(r"\w+", name.casefold())
    return " ".join([word for word in words if word not in ("top", "fm", "formation")] or words)


def _well_parts(name: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", name.upper())


def _without_country(parts: list[str]) -> list[str]:
    """NO 15/9-F-1 A is 15/9-F-1A."""
    return parts[1:] if len(parts) > 3 and len(parts[0]) == 2 and parts[0].isalpha() else parts


def read_tops(path: Path, encoding: str | None = None) -> Tops:
    def is_known(name: str) -> bool:
        return plain_name(name) in (*_NAMES, *_TOPS, *_BASES, *WELL_COLUMNS)

    try:
        with about(path):
            return _tops_of(
                parse_table(read_bytes(path, limits.TOPS_BYTES), is_known, encoding), str(path)
            )
    except LogError as error:
        raise RecipeError(str(error)) from error


def _tops_of(table: Table, source: str) -> Tops:
    columns, _ = blank_nulls(table.columns, None, None)

    def column(names: Sequence[str], numeric: bool = False) -> Curve | None:
        found = (c for name in names for c in columns if plain_name(c.name) == name)
        return next((c for c in found if not numeric or np.isfinite(c.values).any()), None)

    wells, top, base = (
        column(WELL_COLUMNS),
        column(_TOPS, numeric=True),
        column(_BASES, numeric=True),
    )
    names = column(_NAMES) or next(
        (c for c in columns if c is not wells and np.isnan(c.values).all()), None
    )
    if names is None or top is None:
        raise LogError(
            "a tops file needs a column of names (such as Formation) and one of measured depths "
            "(Top, MD or Depth)."
        )
    spelling = re.sub(r"(?i)\b(md|rkb|kb|rt)\b|,", "", top.unit)
    unit = units.LENGTH.find(spelling)
    if unit not in ("m", "ft") and not units.is_blank(spelling):
        raise LogError(f"the depths are in '{top.unit}'; give them in m or ft.")
    picks: dict[str, list[Formation]] = {}
    well = ""
    for row, (name, cell) in enumerate(zip(cells_of(names), cells_of(top), strict=True)):
        well = (cells_of(wells)[row] if wells else "") or well
        if cell and np.isnan(top.values[row]):
            raise LogError(f"line {table.lines[row]}: the depth '{cell}' is not a number.")
        if cell:  # a formation that the well did not meet has no depth
            end = float(base.values[row]) if base and np.isfinite(base.values[row]) else None
            if end is not None and end < top.values[row]:
                raise LogError(f"line {table.lines[row]}: the base is above the top.")
            picks.setdefault(well, []).append(
                Formation(name or f"line {table.lines[row]}", float(top.values[row]), end)
            )
    return Tops(source, "m" if unit == "m" else "ft" if unit else None, picks)

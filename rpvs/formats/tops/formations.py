"""Formation tops in memory, for one well or for many."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from rpvs.errors import LogError, suggestion
from rpvs.formats.depth_units import DepthUnit
from rpvs.formats.well_names import WellIndex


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
    blanks: dict[str, list[str]] = field(default_factory=dict)
    """By well, the formations that are listed with no depth."""
    title: str = ""
    """The well that a title line names, in a file with no well column."""

    @cached_property
    def names(self) -> list[str]:
        return list(dict.fromkeys(pick.name for picks in self.picks.values() for pick in picks))

    @property
    def interval_names(self) -> list[str]:
        """Those that an interval can have: a base only ends one."""
        return [_without_top(name) for name in self.names if not _is_base(name)]

    def formations(self, well: str, preferred: Collection[str] = ()) -> list[Formation]:
        """A well's intervals, each down to the next pick.

        A group and its first formation share a depth; a preferred name wins, or else the later.
        """
        at_depth: dict[float, list[Formation]] = {}
        for pick in sorted(self._picks_of(well), key=lambda pick: pick.top):
            at_depth.setdefault(pick.top, []).append(pick)
        intervals = []
        for (top, picks), below in zip(at_depth.items(), [*at_depth, None][1:], strict=True):
            if here := [p for p in picks if not _is_base(p.name)]:
                *_, pick = [p for p in here if formation_key(p.name) in preferred] or here
                ends = [end for end in (pick.base, below) if end is not None and end > top]
                intervals.append(Formation(_without_top(pick.name), top, min(ends, default=None)))
        return intervals

    def warnings_for(self, well: str) -> list[str]:
        """Those about the file, and about this well's picks."""
        warnings = list(self.warnings)
        picked = {formation_key(pick.name) for pick in self._picks_of(well)}
        listed = WellIndex(self.blanks).spellings(well)
        blank = dict.fromkeys(name for one in listed for name in self.blanks[one])
        if names := [f"'{name}'" for name in blank if formation_key(name) not in picked]:
            warnings.append(
                f"{self.source}: the pick is blank for {', '.join(names)}; if the well has that "
                "rock, it is counted with the formation above"
            )
        if self.title and not WellIndex([self.title]).spellings(well):
            warnings.append(f"{self.source}: these are the tops of '{self.title}', not of '{well}'")
        return warnings

    @cached_property
    def _index(self) -> WellIndex:
        return WellIndex(self.picks)

    def _picks_of(self, well: str) -> list[Formation]:
        if not (names := self._index.spellings(well)):
            raise LogError(
                f"{self.source} has no tops for the well '{well}'. {suggestion(well, self.picks)}"
            )
        return [pick for name in names for pick in self.picks[name]]


def _is_base(pick: str) -> bool:
    return bool(re.search(r"(?i)\bbase$", pick))


def _without_top(pick: str) -> str:
    return re.sub(r"(?i) top$", "", pick)


def formation_key(name: str) -> str:
    """Make 'Hod Fm. Top', 'Top Hod' and 'hod' the same."""
    words = re.findall(r"\w+", unicodedata.normalize("NFKC", name).casefold())
    return " ".join([word for word in words if word not in ("top", "fm", "formation")] or words)

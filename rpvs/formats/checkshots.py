"""Check-shot and time-depth tables, for one well or many: text, a workbook, or LAS."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from rpvs import limits
from rpvs.arrays import Array, Integers
from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.depth_units import DepthUnit
from rpvs.formats.reading import about, is_las, parse_logs, read_bytes
from rpvs.formats.surveys.reader import FROM_SEA_LEVEL, MEASURED, SUBSEA, VERTICAL, stated_datum
from rpvs.formats.tables.table import Table, column_key
from rpvs.formats.well_names import WellIndex
from rpvs.formats.well_tables import TableSource, WellTable, depth_unit, opened
from rpvs.logs.log import Curve
from rpvs.logs.units import LENGTH, is_blank

OPTION = "--checkshot-column"
Way = Literal["owt", "twt"]

_DEPTHS = {"md": MEASURED, "tvd": VERTICAL, "tvdss": (*SUBSEA, "TVDSRD", "TVD_SRD", "ELEVATION")}
_PLAIN_DEPTHS = ("DEPTH", "DEPT", "ГЛУБИНА")
_WAYS: dict[Way, re.Pattern[str]] = {
    "twt": re.compile(r"(?i)(?<![a-z])(?:twtt?|(?:two|2)[\s_-]?way)"),
    "owt": re.compile(r"(?i)(?<![a-z])(?:owtt?|(?:one|1)[\s_-]?way)"),
}
_TIME = re.compile(r"(?i)time|^t{1,2}$|время|时间")
_NOT_VERTICAL = re.compile(r"(?i)observed|raw|slant|measured|first.?break")
_NOT_A_TIME = re.compile(r"(?i)interval|delta|drift|velocit|error|shift|residual|sonic")
_MILLISECONDS = re.compile(r"(?i)(?<![a-z])(?:ms(?:ecs?)?|milli\w*|мс)(?![a-z])")
_SECONDS = re.compile(r"(?i)(?<![a-z])(?:s(?:ecs?|econds?)?|с)(?![a-z])")
_USUAL_NAMES = ("TWT", "OWT", "TIME", "TWO_WAY_TIME", "ONE_WAY_TIME", "TWT_PICKED")
_LONGEST_IN_SECONDS = 15.0


@dataclass(frozen=True)
class CheckShots:
    """One well's levels, as the file lists them. A depth that it does not give is NaN."""

    source: str
    lines: Integers
    time: Array
    """In ms."""
    way: Way | None
    """None if the file does not say."""
    time_name: str
    depth_name: str
    measured: Array
    vertical: Array
    subsea: Array
    """Positive downward."""
    unit: DepthUnit | None
    datum_elevation: float | None
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class CheckShotFile:
    source: str
    wells: dict[str, CheckShots]
    """By name; a file that names no well has the one key ''."""

    def of_well(self, well: str) -> CheckShots:
        if len(self.wells) == 1 and not WellIndex(self.wells).spellings(well):
            ((name, only),) = self.wells.items()
            note = f"{self.source} is of the well '{name}', and is used for '{well}'"
            return replace(only, warnings=(*only.warnings, note))
        return self.wells[WellIndex(self.wells).only(well, self.source, "check-shots")]


class _Choice(NamedTuple):
    name: str
    unit: str


def read_checkshots(path: TableSource, columns: Mapping[str, str] | None = None) -> CheckShotFile:
    """`columns` gives md, tvd, tvdss, owt or twt a column, as NAME[:UNIT] or NUMBER[:UNIT]."""
    choices = _choices(columns or {})
    known = [*(name for names in _DEPTHS.values() for name in names), *_USUAL_NAMES]
    wells: dict[str, CheckShots] = {}
    with _tables(path, [*known, *(column_key(one.name) for one in choices.values())]) as tables:
        for table in tables:
            whole = _levels(table, choices, str(path))
            for name, rows in table.rows_by_name().items():
                if name in wells:
                    raise table.fault(rows[0], f"a second table of '{name}' starts here. Keep one.")
                arrays = ("lines", "time", "measured", "vertical", "subsea")
                wells[name] = replace(whole, **{key: getattr(whole, key)[rows] for key in arrays})
    return CheckShotFile(str(path), wells)


def _choices(columns: Mapping[str, str]) -> dict[str, _Choice]:
    choices = {}
    for role, text in columns.items():
        name, _, unit = str(text).partition(":")
        units = ("s", "ms") if role.lower() in _WAYS else ("m", "ft")
        if role.lower() not in (*_DEPTHS, *_WAYS) or not name or unit.lower() not in ("", *units):
            raise RecipeError(
                f"{OPTION} {role}={text}: write it as ROLE=NAME or ROLE=NAME:UNIT. The roles are "
                "md, tvd and tvdss (in m or ft), and owt and twt (in s or ms)."
            )
        choices[role.lower()] = _Choice(name.strip(), unit.lower())
    if choices.keys() >= _WAYS.keys():
        raise RecipeError(f"{OPTION}: give either owt or twt, not both.")
    return choices


@contextmanager
def _tables(path: TableSource, names: Sequence[str]) -> Iterator[list[WellTable]]:
    if isinstance(path, Path):
        try:
            with about(path):
                raw = read_bytes(path, limits.TOPS_BYTES)
                if is_las(raw, None):
                    (log,) = parse_logs(raw, path)
                    lines = [end + 1 for end in log.las.record_ends] if log.las else []
                    table = Table([*log.curves], lines, [], False, [], dict(log.header), {})
                    yield [WellTable(table)]
                    return
        except LogError as error:
            raise RecipeError(str(error)) from error
    with opened(path, names, None) as tables:
        yield tables


def _chosen(table: WellTable, choice: _Choice) -> Curve:
    named = [curve for curve in table.columns if column_key(curve.name) == column_key(choice.name)]
    if not named and choice.name.isdecimal() and 0 < int(choice.name) <= len(table.columns):
        named = [table.columns[int(choice.name) - 1]]
    if not named:
        hint = suggestion(choice.name, [curve.name for curve in table.columns])
        raise LogError(f"there is no column '{choice.name}' for {OPTION}. {hint}")
    return replace(named[0], unit=choice.unit or named[0].unit)


def _levels(table: WellTable, choices: Mapping[str, _Choice], source: str) -> CheckShots:
    chosen = {role: _chosen(table, choice) for role, choice in choices.items()}
    if not table.has_names and not (chosen.keys() & _WAYS and chosen.keys() & _DEPTHS):
        raise LogError(
            f"the columns have no names. Say what they are, as in {OPTION} md=1 {OPTION} twt=2."
        )
    time, way = _time_column(table, chosen)
    depths, notes = _depth_columns(table, chosen, time)
    for curve in (time, *depths.values()):
        table.refuse_words(curve)
    units = {role: depth_unit(_without_reference(curve.unit)) for role, curve in depths.items()}
    unit = next(filter(None, units.values()), None) or table.stated_unit()

    def values(role: str) -> Array:
        if role not in depths:
            return np.full(len(time.values), np.nan)
        own = units[role]
        scale = LENGTH.units[own].scale / LENGTH.units[unit].scale if own and unit else 1.0
        return scale * _downward(depths[role].values)

    return CheckShots(
        source,
        np.array(table.table.lines),
        _milliseconds(time) * _downward(time.values),
        way,
        time.name,
        next(iter(depths.values())).name,
        values("md"),
        values("tvd"),
        values("tvdss"),
        unit,
        stated_datum(table.table, unit),
        tuple(f"{source}: {note}" for note in (*table.warnings, *notes)),
    )


def _without_reference(unit: str) -> str:
    return re.sub(r"(?i)srd", "", unit)


def _downward(values: Array) -> Array:
    """Some programs count depth and time as negative below the datum."""
    return -values if np.nansum(values) < 0 else values


def _way_in(text: str) -> Way | None:
    found = [way for way, pattern in _WAYS.items() if pattern.search(text)]
    return found[0] if len(found) == 1 else None


def _time_column(table: WellTable, chosen: Mapping[str, Curve]) -> tuple[Curve, Way | None]:
    for stated in _WAYS:
        if stated in chosen:
            return chosen[stated], stated
    times = [
        (curve, _way_in(f"{curve.name} {curve.unit} {curve.description}"))
        for curve in table.columns
        if np.isfinite(curve.values).any() and not _NOT_A_TIME.search(curve.name)
    ]
    times = [(curve, way) for curve, way in times if way or _TIME.search(curve.name)]
    times = [one for one in times if not _NOT_VERTICAL.search(one[0].name)] or times
    for way in (*_WAYS, None):
        if len(found := [curve for curve, own in times if own == way]) > 1:
            raise LogError(
                f"the times could be {' or '.join(curve.name for curve in found)}. "
                f"Choose one, as in {OPTION} '{way or 'twt'}={found[0].name}'."
            )
        if found:
            return found[0], way or _way_in(" ".join(table.table.titles))
    raise LogError(
        f"there is no column of times among {', '.join(c.name for c in table.columns[:12])}. "
        f"Name one with {OPTION} twt=NAME, or owt=NAME if it is one-way."
    )


def _depth_columns(
    table: WellTable, chosen: Mapping[str, Curve], time: Curve
) -> tuple[dict[str, Curve], list[str]]:
    """By role, with a warning if a depth does not say what it is measured along or from."""
    if depths := {role: chosen[role] for role in _DEPTHS if role in chosen}:
        return depths, []
    for role, names in _DEPTHS.items():
        if curve := table.numbers(names, lambda curve: curve.name != time.name):
            is_subsea = FROM_SEA_LEVEL.search(curve.unit) or np.nansum(curve.values) < 0
            is_vertical = role == "md" and "TVD" in curve.unit.upper()
            is_unclear = role == "tvd" or column_key(curve.name) in _PLAIN_DEPTHS
            depths.setdefault(
                "tvdss" if is_subsea and is_unclear else "tvd" if is_vertical else role, curve
            )
    if not depths:
        raise LogError(
            f"there is no column of depths among {', '.join(c.name for c in table.columns[:12])}. "
            f"Name one with {OPTION} md=NAME, tvd=NAME or tvdss=NAME."
        )
    only = depths["md"] if depths.keys() == {"md"} else None
    if only and column_key(only.name) in _PLAIN_DEPTHS and "MD" not in only.unit.upper():
        return depths, [
            f"{only.name} is ambiguous, and is taken as measured depth; "
            f"{OPTION} md={only.name}, tvd={only.name} or tvdss={only.name} says which it is"
        ]
    return depths, []


def _milliseconds(time: Curve) -> float:
    """How many there are in the column's unit. With none, the size of the numbers tells."""
    for pattern, factor in ((_MILLISECONDS, 1.0), (_SECONDS, 1000.0)):
        if pattern.search(f"{time.unit} {time.name}"):
            return factor
    if not is_blank(time.unit) and not _way_in(time.unit):
        raise LogError(
            f"{time.name} is in '{time.unit}'. Give its unit as s or ms, "
            f"as in {OPTION} 'twt={time.name}:ms'."
        )
    return 1000.0 if np.nanmax(np.abs(time.values)) < _LONGEST_IN_SECONDS else 1.0

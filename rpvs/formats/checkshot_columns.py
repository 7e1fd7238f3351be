"""Tell which columns of a check-shot table hold its depths and its times, and in which units."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.surveys.reader import MEASURED, SUBSEA, VERTICAL
from rpvs.formats.tables.table import column_key
from rpvs.formats.well_tables import WellTable
from rpvs.logs.log import Curve
from rpvs.logs.units import is_blank

OPTION = "--checkshot-column"
Way = Literal["owt", "twt"]

DEPTHS = {"md": MEASURED, "tvd": VERTICAL, "tvdss": (*SUBSEA, "TVDSRD", "TVD_SRD", "ELEVATION")}
_A_DEPTH = re.compile(r"(?i)^(?!.*(?:interval|delta|source|shot|water|offset)).*(?:depth|tvd)")
_ALONG_HOLE = re.compile(r"(?i)\b(?:md\w{0,3}|meas\w*|ahd?|along|survey|井深|测深)\b")
_UPRIGHT = re.compile(r"(?i)tvd|vertical|\btv\b")
_SEA_LEVEL = re.compile(r"(?i)(?:\b|tvd|\bm|\bft)ss\b|msl|sub.?sea|sea.?level|\b(?:nap|lat)\b")
_SEISMIC_DATUM = re.compile(r"(?i)srd|seismic|tvdsd|\bsd\b")
_LENGTH_WORD = re.compile(r"(?i)^(m|ft|feet|met(?:re|er)s?)(?:[\s_,]|srd)")
WAYS: dict[Way, re.Pattern[str]] = {
    "twt": re.compile(r"(?i)(?<![a-z])(?:twtt?|(?:two|2)[\s_-]?way)"),
    "owt": re.compile(r"(?i)(?<![a-z])(?:owtt?|(?:one|1)[\s_-]?way)"),
}
_TIME = re.compile(r"(?i)time|^t{1,2}$|время|时间")
_NOT_VERTICAL = re.compile(r"(?i)observed|raw|slant|measured|first.?break")
_NOT_A_TIME = re.compile(r"(?i)interval|delta|drift|velocit|error|shift|residual|sonic")
_MILLISECONDS = re.compile(r"(?i)(?<![a-z])(?:ms(?:ecs?)?|milli\w*|мс)(?![a-z])")
_SECONDS = re.compile(r"(?i)(?<![a-z])(?:s(?:ecs?|econds?)?|с)(?![a-z])")
TIME_NAMES = ("TWT", "OWT", "TIME", "TWO_WAY_TIME", "ONE_WAY_TIME", "TWT_PICKED")
_LONGEST_IN_SECONDS = 15.0


class Choice(NamedTuple):
    name: str
    unit: str


def parse_choices(columns: Mapping[str, str]) -> dict[str, Choice]:
    choices = {}
    for role, text in columns.items():
        name, _, unit = str(text).partition(":")
        units = ("s", "ms") if role.lower() in WAYS else ("m", "ft")
        if role.lower() not in (*DEPTHS, *WAYS) or not name or unit.lower() not in ("", *units):
            raise RecipeError(
                f"{OPTION} {role}={text}: write it as ROLE=NAME or ROLE=NAME:UNIT. The roles are "
                "md, tvd and tvdss (in m or ft), and owt and twt (in s or ms)."
            )
        choices[role.lower()] = Choice(name.strip(), unit.lower())
    if choices.keys() >= WAYS.keys():
        raise RecipeError(f"{OPTION}: give either owt or twt, not both.")
    return choices


def chosen_column(table: WellTable, choice: Choice) -> Curve:
    named = [curve for curve in table.columns if column_key(curve.name) == column_key(choice.name)]
    if not named and choice.name.isdecimal() and 0 < int(choice.name) <= len(table.columns):
        named = [table.columns[int(choice.name) - 1]]
    if not named:
        hint = suggestion(choice.name, [curve.name for curve in table.columns])
        raise LogError(f"there is no column '{choice.name}' for {OPTION}. {hint}")
    return replace(named[0], unit=choice.unit or named[0].unit)


def without_reference(unit: str) -> str:
    """`m` of `m below MSL`."""
    match = _LENGTH_WORD.match(unit)
    return match[1] if match else _SEISMIC_DATUM.sub("", unit)


def _way_in(text: str) -> Way | None:
    found = [way for way, pattern in WAYS.items() if pattern.search(text)]
    return found[0] if len(found) == 1 else None


def time_column(table: WellTable, chosen: Mapping[str, Curve]) -> tuple[Curve, Way | None]:
    for stated in WAYS:
        if stated in chosen:
            return chosen[stated], stated
    times = [
        (curve, _way_in(f"{curve.name} {curve.unit} {curve.description}"))
        for curve in table.columns
        if np.isfinite(curve.values).any() and not _NOT_A_TIME.search(curve.name)
    ]
    times = [(curve, way) for curve, way in times if way or _TIME.search(curve.name)]
    times = [one for one in times if not _NOT_VERTICAL.search(one[0].name)] or times
    for way in (*WAYS, None):
        if len(found := [curve for curve, own in times if own == way]) > 1:
            raise LogError(
                f"the times could be {' or '.join(curve.name for curve in found)}. "
                f"Choose one, as in {OPTION} '{way or 'twt'}={found[0].name}', or by its number."
            )
        if found:
            return found[0], way or _way_in(" ".join(table.table.titles))
    raise LogError(
        f"there is no column of times among {', '.join(c.name for c in table.columns[:12])}. "
        f"Name one with {OPTION} twt=NAME, or owt=NAME if it is one-way."
    )


def depth_columns(
    table: WellTable, chosen: Mapping[str, Curve], time: Curve
) -> tuple[dict[str, Curve], list[str]]:
    """By role, with a warning if a depth does not say what it is measured along or from."""
    if depths := {role: chosen[role] for role in DEPTHS if role in chosen}:
        return depths, []
    known = [table.numbers([name]) for names in DEPTHS.values() for name in names]
    others = [curve for curve in table.columns if _A_DEPTH.search(curve.name)]
    for curve in filter(None, (*known, *others)):
        if curve.name != time.name and np.isfinite(curve.values).any():
            depths.setdefault(_depth_role(curve), curve)
    if not depths:
        raise LogError(
            f"there is no column of depths among {', '.join(c.name for c in table.columns[:12])}. "
            f"Name one with {OPTION} md=NAME, tvd=NAME or tvdss=NAME."
        )
    only = depths["md"] if depths.keys() == {"md"} else None
    if only and not _ALONG_HOLE.search(_title(only)):
        return depths, [
            f"{only.name} is ambiguous, and is taken as measured depth; "
            f"{OPTION} md={only.name}, tvd={only.name} or tvdss={only.name} says which it is"
        ]
    return depths, []


def _title(curve: Curve) -> str:
    return f"{curve.name} {curve.unit}".replace("_", " ")


def is_from_seismic_datum(curve: Curve) -> bool:
    return bool(_SEISMIC_DATUM.search(_title(curve)))


def _depth_role(curve: Curve) -> str:
    title, key = _title(curve), column_key(curve.name)
    if _ALONG_HOLE.search(title) and "TVD" not in title.upper():
        return "md"
    is_from_a_level = _SEA_LEVEL.search(title) or _SEISMIC_DATUM.search(title)
    if key in DEPTHS["tvdss"] or is_from_a_level or np.nansum(curve.values) < 0:
        return "tvdss"
    return "tvd" if key in VERTICAL or _UPRIGHT.search(title) else "md"


def milliseconds_in(time: Curve) -> float:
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

"""Units that are typed in the cells beside the numbers: 3229.4 m, 17.5%, 12°."""

import re
from collections.abc import Sequence

import numpy as np

from rpvs.arrays import Array
from rpvs.logs.units import ANGLE, FRACTION, LENGTH, is_blank

_SUFFIX = re.compile(
    r"(?<=[\d.])\s*(?:(?P<m>m|м|met(?:er|re)s?)|(?P<ft>ft|feet|['′’])|(?P<deg>[°º]|deg)|(?P<pct>%))"
    r"\.?(?:\s*(?:MD|R?KB|RT|MDRT|MDKB))*$",
    re.IGNORECASE,
)
_PERCENT = 0.01


def split_unit(cell: str) -> tuple[str, str]:
    """What stands before a unit, and the unit's standard name; or else the cell and nothing."""
    match = None if cell[-1:].isdigit() else _SUFFIX.search(cell)
    if match is None:
        return cell, ""
    return cell[: match.start()], str(match.lastgroup).replace("pct", "%")


def common_unit(
    stated: str, typed: Sequence[str], values: Array
) -> tuple[str, dict[str, float]] | None:
    """A column's unit, and the factor for each unit in its cells; None if they do not agree.

    `stated` is the unit in its heading, which a bare number has.
    """
    units = set(typed) - {""}
    bare = (np.array(typed) == "") & np.isfinite(values)
    if units == {"%"}:
        if is_blank(stated):
            in_percent = _are_percent(values[bare], values[~bare])
            return ("%", {}) if in_percent else ("v/v", {"%": _PERCENT})
        return stated, {} if "%" in stated or FRACTION.find(stated) == "%" else {"%": _PERCENT}
    if units == {"deg"}:
        return (stated or "deg", {}) if is_blank(stated) or ANGLE.find(stated) == "deg" else None
    if units - {"m", "ft"}:
        return None
    if is_blank(stated) and (len(units) == 1 or not bare.any()):
        stated = next(filter(None, typed))
    if (own := length_unit(stated)) is None:
        return None
    return stated, {unit: LENGTH.units[unit].scale / LENGTH.units[own].scale for unit in units}


def _are_percent(bare: Array, percent: Array) -> bool:
    """Whether numbers with no sign are nearer those with one as they stand, or times 100."""
    bare, percent = bare[bare > 0], percent[percent > 0]
    return not (bare.size and percent.size) or bool(10 * np.median(bare) > np.median(percent))


def length_unit(spelling: str) -> str | None:
    """The standard name of a depth's unit, which may name its datum too: m RKB, ftMD."""
    return LENGTH.find(without_datum(spelling))


def without_datum(spelling: str) -> str:
    return re.sub(r"(?i)md|tvd|b?r?kb|b?rt|df|ss|msl|(?<=ft)us|[,_]", "", spelling)

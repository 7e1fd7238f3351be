"""The unit of depths that state none, beside a log whose index is not in metres or feet."""

import re
from collections.abc import Mapping
from typing import Literal

from rpvs.logs.log import HeaderItem
from rpvs.logs.units import LENGTH

DepthUnit = Literal["m", "ft"]
DEPTH_UNITS: tuple[DepthUnit, DepthUnit] = ("m", "ft")
DEEPEST_IN_FEET = 45_000.0
"""No well is deeper, so a larger number is in a smaller unit."""

_SCALED_UNIT = re.compile(r"(\d*\.?\d+)?\s*(.*)")  # as in 0.1 in
_WELL_LENGTHS = ("TD", "TDL", "TDD", "EKB", "EDF", "EGL", "APD", "EPD")


def metres_in(spelling: str) -> float | None:
    """The length of a unit, which may have a factor; None if it is no length."""
    match = _SCALED_UNIT.fullmatch(spelling)
    unit = match and LENGTH.find(match[2])
    return float(match[1] or 1) * LENGTH.units[unit].scale if match and unit else None


def header_unit(header: Mapping[str, HeaderItem]) -> DepthUnit | None:
    """The unit of the header's total depths and elevations."""
    used = (LENGTH.find(header[name].unit) for name in _WELL_LENGTHS if name in header)
    return next((unit for found in used for unit in DEPTH_UNITS if unit == found), None)


def working_unit(index_unit: str, header: Mapping[str, HeaderItem]) -> DepthUnit:
    """The unit that people quote this well's depths in; nobody picks tops in tenths of an inch."""
    if index_unit in DEPTH_UNITS:
        return "m" if index_unit == "m" else "ft"
    return header_unit(header) or ("ft" if index_unit.endswith("in") else "m")


def other_unit(unit: str) -> DepthUnit:
    return "ft" if unit == "m" else "m"

"""The heights that a log's header gives: of its depth datum, and of the ground or the sea bed."""

from collections.abc import Mapping
from typing import NamedTuple

from rpvs.formats.cells import parse_number
from rpvs.formats.depth_units import working_unit
from rpvs.logs.log import COMMON_NULLS, HeaderItem
from rpvs.logs.units import LENGTH

_DATUMS = ("EREF", "EKB", "KB", "KBELEV", "ERT", "EDF", "DF", "ELZ")
_UNSPECIFIED = ("ELEV", "ELEVATION")  # of the datum or of the ground, which are close on land
_GROUNDS = ("EGL", "GL", "GLELEV")
_WATER_DEPTHS = ("WATER_DEPTH", "WATERDEPTH", "WDEP", "WD", "WATD", "WDMS")
_HIGHEST_RIG = 100.0  # m from the ground or the sea to the datum
_HIGHEST_LAND = 6000.0  # m
_DEEPEST_SEA = 11_000.0  # m


class Datum(NamedTuple):
    """Metres above sea level, or None where the header does not say."""

    elevation: float | None = None
    ground: float | None = None
    """Offshore it is the sea bed's, and negative."""

    @property
    def water_depth(self) -> float:
        return max(-(self.ground or 0.0), 0.0)

    @property
    def rig_height(self) -> float:
        """From the datum down to the ground or the sea."""
        if self.elevation is None or self.ground is None:
            return 0.0
        return self.elevation - max(self.ground, 0.0)

    @property
    def is_possible(self) -> bool:
        return 0 <= self.rig_height <= _HIGHEST_RIG


def header_number(header: Mapping[str, HeaderItem], name: str) -> tuple[float, str] | None:
    """An item's value and unit. Zero counts as missing, as software fills blanks with it."""
    if (item := header.get(name)) is None:
        return None
    text, _, typed_unit = item.value.strip().partition(" ")
    value = parse_number(text, decimal_comma=False)
    value = parse_number(text, decimal_comma=True) if value is None else value
    if not value or value in COMMON_NULLS:
        return None
    return value, item.unit or typed_unit


def read_datum(header: Mapping[str, HeaderItem], depth_unit: str) -> Datum:
    """The header's elevations in metres. An item with no unit is in the well's working unit."""

    def metres(*names: str) -> float | None:
        for value, unit in filter(None, (header_number(header, name) for name in names)):
            known = LENGTH.find(unit or working_unit(depth_unit, header))
            height = value * LENGTH.units[known].scale if known else None
            if height is not None and -_DEEPEST_SEA < height < _HIGHEST_LAND:
                return height
        return None

    above_permanent = metres("APD")
    elevation = metres(*_DATUMS)
    if elevation is None and above_permanent is not None:
        elevation = above_permanent + (metres("EPD") or 0.0)
    water = metres(*_WATER_DEPTHS)
    return Datum(elevation or metres(*_UNSPECIFIED), -abs(water) if water else metres(*_GROUNDS))

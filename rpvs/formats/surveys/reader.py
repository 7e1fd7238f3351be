"""Deviation surveys: a table of stations for one well or many, a Petrel trace, or well paths."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpvs.arrays import Array
from rpvs.errors import LogError
from rpvs.formats.cells import parse_number
from rpvs.formats.depth_units import DepthUnit
from rpvs.formats.surveys.stations import Stations, survey_of
from rpvs.formats.surveys.stations import Survey as Survey
from rpvs.formats.tables.table import Table, column_key
from rpvs.formats.well_names import WellIndex
from rpvs.formats.well_tables import (
    MEASURED_DEPTHS,
    TableSource,
    WellTable,
    depth_unit,
    opened,
)
from rpvs.logs.log import Curve
from rpvs.logs.units import ANGLE, LENGTH, is_blank


def _names(text: str) -> tuple[str, ...]:
    return tuple(text.split())


MEASURED = (*MEASURED_DEPTHS, *_names("MEAS_DEPTH SURVEY_DEPTH AHD ГЛУБИНА 井深 测深"))
_INCLINATIONS = _names(
    "INC INCL INCLINATION INCLIN DEV DEVI DEVIATION HDEV SDEV DRIFT DRIFT_ANGLE HOLE_ANGLE ANGLE "
    "УГОЛ ЗЕНИТ ЗЕНИТНЫЙ_УГОЛ 井斜 井斜角"
)
_AZIMUTHS = _names(
    "AZI AZIM AZIMUTH AZ AZM HAZI AZIM_GN AZIM_TN AZIM_GRID AZIM_TRUE AZIMUTH_GRID AZIMUTH_TRUE "
    "GRID_AZIMUTH TRUE_AZIMUTH DIRECTION BEARING АЗИМУТ 方位 方位角"
)
VERTICAL = _names(
    "TVD TVDKB TVD_KB TVDRKB TVD_RKB TVDRT TVD_RT TVDBRT TRUE_VERTICAL_DEPTH VERTICAL_DEPTH 垂深"
)
SUBSEA = _names("TVDSS TVD_SS SSTVD TVDMSL TVD_MSL SUBSEA SUBSEA_DEPTH SUBSEA_TVD Z")
_USUAL_ORDER = ("MD", "INC", "AZI")
_STEEPEST = 120.0  # degrees; a larger angle is an azimuth
_FROM_SEA_LEVEL = re.compile(r"ss|msl", re.IGNORECASE)
_DEGREE_SIGN = re.compile("[°º]")
_PETREL_DEPTHS = re.compile(r"DEPTH.* GIVEN IN (\w+)-UNITS", re.IGNORECASE)
_PETREL_ANGLES = re.compile(r"ANGLES ARE GIVEN IN (\w+)", re.IGNORECASE)


@dataclass(frozen=True)
class Surveys:
    source: str
    wells: dict[str, Survey]
    """By name; a file that names no well has the one key ''."""

    @cached_property
    def _index(self) -> WellIndex:
        return WellIndex(self.wells)

    def of_well(self, well: str) -> Survey:
        return self.wells[self._index.only(well, self.source, "survey")]


def read_survey(path: TableSource, encoding: str | None = None) -> Surveys:
    known = (*MEASURED, *_INCLINATIONS, *_AZIMUTHS, *VERTICAL, *SUBSEA)
    surveys: dict[str, Survey] = {}
    with opened(path, known, encoding) as tables:
        for table in map(_with_usual_names, tables):
            stations, unit = _stations(table)
            wells = table.rows_by_name()
            datum = stated_datum(table.table, unit) if len(wells) == 1 else None
            for name, rows in wells.items():
                if name in surveys:
                    raise table.fault(
                        rows[0], f"a second survey of '{name}' starts here. Keep one."
                    )
                survey = survey_of(stations.at(rows), unit, datum)
                notes = (f"{path}: {note}" for note in (*table.warnings, *survey.warnings))
                surveys[name] = replace(survey, warnings=tuple(notes))
    return Surveys(str(path), surveys)


def _with_usual_names(table: WellTable) -> WellTable:
    """Three columns with no names are taken in the order that every survey report has."""
    if table.has_names:
        return table
    depth, *angles = (curve.values for curve in table.columns)
    if len(angles) != 2 or (np.diff(depth) < 0).any() or np.nanmax(np.abs(angles[0])) > _STEEPEST:
        raise LogError(
            "the columns have no names, and do not look like measured depth, inclination and "
            "azimuth. Add a row of names, such as MD (m), Inc (deg), Azim (deg)."
        )
    columns = [replace(c, name=n) for c, n in zip(table.columns, _USUAL_ORDER, strict=True)]
    note = "the columns have no names, and are taken as measured depth, inclination and azimuth"
    return WellTable(replace(table.table, columns=columns, warnings=[*table.table.warnings, note]))


def _stations(table: WellTable) -> tuple[Stations, DepthUnit | None]:
    keys = [column_key(curve.name) for curve in table.columns]
    azimuths = (*_AZIMUTHS, *(key for key in keys if key.startswith("AZI")))
    measured, inclination, azimuth, vertical, subsea = columns = [
        table.numbers(names) for names in (MEASURED, _INCLINATIONS, azimuths, VERTICAL, SUBSEA)
    ]
    if measured is None or not (inclination or vertical or subsea):
        raise LogError(
            "a survey needs a column of measured depths (MD), and one of inclinations (Inc) or of "
            f"vertical depths (TVD). This has {', '.join(c.name for c in table.columns[:12])}."
        )
    for curve in filter(None, columns):
        table.refuse_words(curve)
    if vertical and _FROM_SEA_LEVEL.search(vertical.unit):
        vertical, subsea = None, vertical
    stated = [curve.unit for curve in (measured, vertical, subsea) if curve]
    stated.append(_said(table.table, _PETREL_DEPTHS))
    unit = next(filter(None, map(depth_unit, stated)), None) or table.stated_unit()
    missing = np.full(len(measured.values), np.nan)

    def depths(curve: Curve | None) -> Array:
        return curve.values * _factor(curve.unit, unit) if curve else missing

    # One unit serves both angles, unless each has its own.
    spellings = [curve.unit for curve in (inclination, azimuth) if curve]
    spellings.append(_said(table.table, _PETREL_ANGLES))
    either = next((s for s in spellings if not is_blank(s) or _DEGREE_SIGN.search(s)), "")

    def angles(curve: Curve | None) -> Array:
        if curve is None:
            return missing
        spelling = curve.unit or either
        return curve.values * ANGLE.units[_angle_unit(spelling)].scale

    stations = Stations(
        np.array(table.table.lines),
        depths(measured),
        angles(inclination),
        angles(azimuth),
        depths(vertical),
        depths(subsea),
    )
    return (stations if either else stations.in_degrees()), unit


def _said(table: Table, pattern: re.Pattern[str]) -> str:
    return next((match[1] for match in map(pattern.search, table.titles) if match), "")


def _factor(spelling: str, unit: DepthUnit | None) -> float:
    own = depth_unit(spelling)
    return LENGTH.units[own].scale / LENGTH.units[unit].scale if own and unit else 1.0


def _angle_unit(spelling: str) -> str:
    word = re.sub(r"(?i)\b(?:grid|true|north|gn|tn)\b|,", "", spelling)
    if unit := "deg" if is_blank(word) else ANGLE.find(word):
        return unit
    raise LogError(f"the angles are in '{spelling}'; give them in deg or rad.")


def stated_datum(table: Table, unit: DepthUnit | None) -> float | None:
    """The header's datum elevation in the survey's unit, or None if it cannot be converted."""
    item = table.header.get("EKB") or table.header.get("EDF")
    if item is None or "," in item.value or (item.unit and not unit):
        return None
    value = parse_number(item.value, decimal_comma=False)
    return None if value is None else value * _factor(item.unit, unit)

"""Check the stations that a file lists, and build one well's deviation survey from them."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np

from rpvs.arrays import Array, Integers, Mask
from rpvs.errors import LogError
from rpvs.formats.depth_units import DepthUnit
from rpvs.physics.trajectory import vertical_depths

_ROUNDING = 1.0  # metres or feet, since depths may be whole numbers
_SAME_VALUE = 0.1  # of an angle or a depth, at a station that is listed twice
_NEARLY_VERTICAL = 0.998  # vertical depth gained for each unit drilled; under 4 degrees
_DISAGREEMENT = 0.005  # of measured depth, between the file's TVD and that of its angles
_FEWEST_RUN = 4  # stations; fewer are strays, not another well
_SHARPEST_TURN = 150.0  # degrees between stations; past it no arc is a good guess


@dataclass(frozen=True)
class Survey:
    """Stations in order of depth, none repeated, and with no value missing."""

    measured_depth: Array
    inclination: Array | None
    """Degrees from vertical."""
    azimuth: Array | None
    """Degrees, from 0 to 360."""
    vertical_depth: Array | None
    """The file's own TVD, below the datum."""
    unit: DepthUnit | None
    """None if the file does not say; the log's unit then applies."""
    datum_elevation: float | None
    """Above sea level, in that unit."""
    warnings: tuple[str, ...] = ()


class Stations(NamedTuple):
    """As a file lists them. What it lacks is NaN."""

    lines: Integers
    measured: Array
    inclination: Array
    azimuth: Array
    vertical: Array
    subsea: Array

    def at(self, rows: list[int] | Integers | Mask) -> "Stations":
        lines, *values = self
        return Stations(lines[rows], *(column[rows] for column in values))

    def refuse(self, wrong: Mask, values: Array, message: str) -> None:
        """The message has a place for the first wrong value."""
        for row in np.flatnonzero(wrong)[:1]:
            raise LogError(f"line {self.lines[row]}: " + message.format(f"{values[row]:g}"))

    def in_degrees(self) -> Self:
        """For angles with no unit, which are degrees unless the file shows otherwise."""
        if not (self.inclination > 0).any() or (self.inclination > np.pi).any():
            return self
        if (np.abs(self.azimuth) > 2 * np.pi + _SAME_VALUE).any():
            return self
        drilled, middle = np.diff(self.measured), (self.inclination[1:] + self.inclination[:-1]) / 2
        gained = np.abs(np.diff(self.vertical if _any(self.vertical) else self.subsea))
        if _any(gained * middle):
            as_radians, as_degrees = (
                np.nansum(np.abs(np.abs(drilled * np.cos(angle)) - gained))
                for angle in (middle, np.radians(middle))
            )
            if as_radians >= as_degrees:
                return self
            return self._replace(
                inclination=np.degrees(self.inclination), azimuth=np.degrees(self.azimuth)
            )
        if (np.abs(self.azimuth) > 0).any():
            raise LogError(
                "the angles have no unit, and are all small enough to be radians. "
                "Name the unit in the heading, as in Inc (rad) or Inc (deg)."
            )
        return self


def _any(values: Array) -> bool:
    return bool(np.isfinite(values).any())


def survey_of(listed: Stations, unit: DepthUnit | None, datum: float | None) -> Survey:
    _refuse_impossible_values(listed)
    stations, warnings = _usable(listed)
    stations, more = _in_order(stations)
    warnings += more
    measured = stations.measured
    inclination = stations.inclination if _any(stations.inclination) else None
    azimuth = _azimuths(stations) if inclination is not None else None
    by_angles = None
    if inclination is not None:
        _refuse_reversals(stations, azimuth)
        by_angles = vertical_depths(measured, inclination, azimuth, measured)
    vertical, datum = _from_datum(stations, by_angles, datum)
    if not _any(vertical):
        if inclination is None:
            raise LogError(
                f"line {stations.lines[0]}: the depths are from sea level, and nothing gives the "
                "datum's elevation. Add a TVD column, or a line such as 'KB: 25' above the names."
            )
        if inclination[0] > np.degrees(np.arccos(_NEARLY_VERTICAL)) and measured[0] > 0:
            warnings.append(
                f"the survey starts at {measured[0]:g}, {inclination[0]:.0f} degrees from "
                "vertical, and has no TVD there; the hole above is assumed to build angle evenly"
            )
        return Survey(measured, inclination, azimuth, None, unit, datum, tuple(warnings))
    _refuse_impossible_depths(stations._replace(vertical=vertical).at(np.isfinite(vertical)))
    if by_angles is not None:
        known = np.isfinite(vertical)
        apart = np.interp(measured, measured[known], (vertical - by_angles)[known])
        vertical = np.where(known, vertical, by_angles + apart)
        if np.ptp(apart) > _ROUNDING + _DISAGREEMENT * np.ptp(measured):
            warnings.append(f"its TVD and its angles disagree, by up to {np.ptp(apart):.0f}")
    return Survey(measured, inclination, azimuth, vertical, unit, datum, tuple(warnings))


def _refuse_impossible_values(stations: Stations) -> None:
    _, measured, inclination, azimuth, *_ = stations
    stations.refuse(measured < 0, measured, "the measured depth {} is above the datum.")
    stations.refuse(
        (inclination < 0) | (inclination > 180),
        inclination,
        "an inclination of {} degrees is impossible. It is 0 straight down, and 90 when level.",
    )
    stations.refuse(
        np.abs(azimuth) > 360 + _SAME_VALUE, azimuth, "an azimuth of {} degrees is impossible."
    )


def _usable(listed: Stations) -> tuple[Stations, list[str]]:
    """Those with an inclination; or, where most have none, those with a vertical depth."""
    placed = np.isfinite(listed.measured)
    has_angle = placed & np.isfinite(listed.inclination)
    has_depth = placed & np.isfinite(listed.vertical if _any(listed.vertical) else listed.subsea)
    by_angle = 2 * has_angle.sum() >= has_depth.sum()
    usable = has_angle if by_angle else has_depth
    if not usable.any() or (not by_angle and usable.sum() < 2):
        raise LogError(
            f"line {listed.lines[0]}: this well has too few stations with a measured depth and "
            "an inclination or a TVD."
        )
    if not by_angle:
        listed = listed._replace(inclination=np.full(len(usable), np.nan))
    lacking = listed.lines[~usable]
    return listed.at(usable), [
        f"{len(lacking)} station(s) with a value missing are rejected, the first on line {line}"
        for line in lacking[:1]
    ]


def _in_order(listed: Stations) -> tuple[Stations, list[str]]:
    steps = np.diff(listed.measured)
    # A list from the bottom up is in order.
    unsorted = listed.lines[1:][(steps < 0) & (steps > 0).any()]
    if _starts_again(listed.measured):
        listed.refuse(
            np.append(False, steps < 0),
            listed.measured,
            "the depths start again at {}, as if another well began. Add a Well column, "
            "or a line such as 'Well: A-1' above each well.",
        )
    stations = listed.at(np.argsort(listed.measured, kind="stable"))
    repeated = np.append(False, np.diff(stations.measured) == 0)
    turn = np.abs((np.diff(stations.azimuth) + 180) % 360 - 180)
    changes = [
        np.abs(np.diff(c)) for c in (stations.inclination, stations.vertical, stations.subsea)
    ]
    changes.append(turn * np.sin(np.radians(stations.inclination[1:])))
    stations.refuse(
        repeated & np.append(False, (np.array(changes) > _SAME_VALUE).any(axis=0)),
        stations.measured,
        "the station at {} is listed twice, with different values. Keep one; "
        "if these are two wells, add a Well column.",
    )
    return stations.at(~repeated), [
        f"line {line} is out of order; the stations were sorted by depth" for line in unsorted[:1]
    ]


def _starts_again(measured: Array) -> bool:
    """Whether two runs of stations, with depths of their own, go down the same stretch."""
    runs = np.split(measured, np.flatnonzero(np.diff(measured) < 0) + 1)
    return any(
        np.count_nonzero((later > run[0]) & (later < run[-1]) & ~np.isin(later, run)) >= _FEWEST_RUN
        and np.count_nonzero((run > later[0]) & (run < later[-1])) >= _FEWEST_RUN
        for run, later in pairwise(runs)
    )


def _azimuths(stations: Stations) -> Array | None:
    """Azimuths in degrees, interpolated at stations that have none, as in a vertical hole."""
    known = np.isfinite(stations.azimuth)
    if not known.any():
        return None
    unwound = np.unwrap(stations.azimuth[known], period=360)
    between = np.interp(stations.measured, stations.measured[known], unwound)
    return np.where(known, stations.azimuth, between) % 360


def _refuse_reversals(stations: Stations, azimuth: Array | None) -> None:
    tilt = np.radians(np.append(stations.inclination[0], stations.inclination))
    turn = 0.0 if azimuth is None else np.radians(np.diff(azimuth, prepend=azimuth[0]))
    upper, lower = tilt[:-1], tilt[1:]
    along = np.cos(lower) * np.cos(upper) + np.sin(lower) * np.sin(upper) * np.cos(turn)
    along[0] = np.cos(tilt[0])  # from the datum
    stations.refuse(
        along < np.cos(np.radians(_SHARPEST_TURN)),
        stations.measured,
        "the hole turns back on itself at {}. Check this station's angles.",
    )


def _from_datum(
    stations: Stations, by_angles: Array | None, datum: float | None
) -> tuple[Array, float | None]:
    """TVD below the datum, and the datum's elevation, from whichever of them the file has."""
    vertical, subsea = _downward(stations.vertical), _downward(stations.subsea)
    if datum is None and _any(subsea):
        implied = (vertical if _any(vertical) else _vertical_start(stations, by_angles)) - subsea
        datum = float(np.nanmedian(implied)) if _any(implied) else None
        if datum is not None and abs(datum) < _SAME_VALUE:  # a Z that is measured from the datum
            return (vertical if _any(vertical) else subsea), None
    return (vertical if _any(vertical) or datum is None else subsea + datum), datum


def _downward(depths: Array) -> Array:
    """Vertical depths made positive downwards, whichever way the file counts them."""
    known = depths[np.isfinite(depths)]
    if known.size < 2:
        return np.abs(depths)
    return -depths if known[0] - known.min() > known.max() - known[0] else depths


def _vertical_start(stations: Stations, by_angles: Array | None) -> Array:
    """The first station's TVD, if the hole is vertical down to it. The others' are NaN."""
    measured, start = stations.measured, np.full(len(stations.measured), np.nan)
    if by_angles is None:
        slope = abs(stations.subsea[1] - stations.subsea[0]) / (measured[1] - measured[0])
    else:
        slope = np.cos(np.radians(stations.inclination[0]))
    if measured[0] == 0 or slope > _NEARLY_VERTICAL:
        start[0] = measured[0] if by_angles is None else by_angles[0]
    return start


def _refuse_impossible_depths(stations: Stations) -> None:
    """Refuse a TVD that changes by more than the measured depth does."""
    gained, drilled = (np.diff(c, prepend=0) for c in (stations.vertical, stations.measured))
    stations.refuse(
        np.abs(gained) > drilled + _ROUNDING,
        stations.vertical,
        "the TVD changes by more than the measured depth does, to {}. "
        "Are they in one unit, and from one datum?",
    )

"""The reflection from the top of each substituted zone, before and after."""

from dataclasses import dataclass

import numpy as np

from rpvs.analysis.substitution.gassmann import ElasticLogs
from rpvs.analysis.substitution.rows import named_zones
from rpvs.analysis.substitution.whole_well import Substituted
from rpvs.arrays import Array, Integers
from rpvs.physics.reflectivity import Medium, backus, zoeppritz
from rpvs.recipe.zones import Interval

WINDOW = 10.0
"""Metres of log averaged on each side; about a quarter of a seismic wavelength."""

_ANGLES = np.arange(46.0)
_WIDEST_FOR_GRADIENT = 30.0
_SHARE_OF_CRITICAL = 0.4  # the coefficient turns up steeply well before the critical angle
_LEAST_BED_GAP = 3.0  # m of unchanged rock that part two unnamed beds
_MOST_BEDS = 8


@dataclass(frozen=True)
class Reflection:
    coefficients: Array
    """Zoeppritz's P-to-P coefficient at each angle; NaN past the critical one."""
    intercept: float
    gradient: float
    """Against the squared sine, by least squares out to `widest_angle`."""
    widest_angle: float
    """30 degrees, or less where a critical angle is near. It is the same before and after."""


@dataclass(frozen=True)
class Avo:
    zone: str
    depth: float
    """Of the boundary, in the log's unit."""
    angles: Array
    """Of incidence, in degrees."""
    before: Reflection
    after: Reflection


def avo_responses(done: Substituted) -> list[Avo]:
    """Compute the Zoeppritz P-P response of each substituted zone that has logs above it."""
    well, changed = done.prediction.well, done.changed
    depth, found = well.selection["depth"], []
    whole = np.isfinite(np.sum([*done.before.logs, *done.after.logs], axis=0))
    for zone in named_zones(well, done.case) or well.intervals() or _beds(depth[changed]):
        rows = np.flatnonzero(zone.holds(depth) & whole)
        rows = rows[np.argsort(depth[rows], kind="stable")]
        if not changed[rows].any():
            continue
        first = rows[changed[rows]][0]
        first = rows[0] if depth[first] < depth[rows[0]] + WINDOW else first
        below = rows[(depth[rows] >= depth[first]) & (depth[rows] < depth[first] + WINDOW)]
        above = np.flatnonzero((depth < depth[first]) & (depth >= depth[first] - WINDOW) & whole)
        if above.size:
            media = [_media(one.logs, above, below) for one in (done.before, done.after)]
            widest = min(widest_angle(*two) for two in media)
            pair = (reflection(upper, lower, widest) for upper, lower in media)
            found.append(Avo(zone.name, float(well.depth()[0][first]), _ANGLES.copy(), *pair))
    return found


def _beds(depths: Array) -> list[Interval]:
    """Return the thickest substituted intervals, for a well with no zones."""
    depths = np.sort(depths[np.isfinite(depths)])
    steps = np.diff(depths)
    parting = max(_LEAST_BED_GAP, 1.5 * float(np.median(steps))) if steps.size else _LEAST_BED_GAP
    beds = [bed for bed in np.split(depths, np.flatnonzero(steps > parting) + 1) if bed.size]
    thickest = sorted(sorted(beds, key=np.ptp)[-_MOST_BEDS:], key=lambda bed: bed[0])
    return [Interval(f"bed {n}", bed[0], bed[-1] + 1e-3) for n, bed in enumerate(thickest, 1)]


def _media(logs: ElasticLogs, above: Integers, below: Integers) -> list[Medium]:
    return [backus(*(values[rows] for values in logs)) for rows in (above, below)]


def widest_angle(upper: Medium, lower: Medium) -> float:
    """Return the angle in whole degrees out to which the coefficient is about linear in sin^2."""
    critical = np.degrees(np.arcsin(min(upper.vp / lower.vp, 1)))
    return float(np.clip(np.floor(_SHARE_OF_CRITICAL * critical), 2, _WIDEST_FOR_GRADIENT))


def reflection(upper: Medium, lower: Medium, widest: float) -> Reflection:
    coefficients, near = zoeppritz(upper, lower, _ANGLES), widest >= _ANGLES
    gradient = np.polyfit(np.sin(np.radians(_ANGLES[near])) ** 2, coefficients[near], 1)[0]
    return Reflection(coefficients, float(coefficients[0]), float(gradient), widest)

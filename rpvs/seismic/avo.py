"""The reflection from the top of a zone: its intercept, gradient and AVO class."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask
from rpvs.physics.backus import Beds
from rpvs.physics.reflectivity import Medium, zoeppritz
from rpvs.recipe.zones import Interval

WINDOW = 10.0
"""Metres of log averaged on each side; about a quarter of a seismic wavelength."""
ANGLES = np.arange(46.0)

_WIDEST_FOR_GRADIENT = 30.0
_SHARE_OF_CRITICAL = 0.4  # the coefficient turns up steeply well before the critical angle
_LEAST_BED_GAP = 3.0  # m of unchanged rock that part two unnamed beds
_MOST_BEDS = 8
_SMALL_INTERCEPT = 0.02


@dataclass(frozen=True)
class Reflection:
    coefficients: Array
    """Zoeppritz's P-to-P coefficient at each angle; NaN past the critical one."""
    intercept: float
    gradient: float
    """Against the squared sine, by least squares out to `widest_angle`."""
    widest_angle: float
    """30 degrees, or less where a critical angle is near. It is the same before and after."""

    @property
    def avo_class(self) -> str:
        """I, IIp, II, III or IV, or "none" for a rise in impedance that grows with angle.

        After Rutherford and Williams (1989), Ross and Kinman (1995), and Castagna and Swan (1997).
        """
        if self.gradient >= 0:
            return "IV" if self.intercept < 0 else "none"
        if abs(self.intercept) > _SMALL_INTERCEPT:
            return "I" if self.intercept > 0 else "III"
        return "IIp" if self.intercept > 0 else "II"


class Boundary(NamedTuple):
    """The rows on each side of a zone's top."""

    zone: str
    above: Integers
    below: Integers

    def media(self, logs: Medium) -> tuple[Medium, Medium]:
        return _average(logs.take(self.above)), _average(logs.take(self.below))


def _average(rock: Medium) -> Medium:
    edges = np.arange(np.size(rock.vp) + 1.0)
    return Medium(*map(float, Beds(edges, rock).average(edges[0], edges[-1])))


def boundary_of(zone: Interval, depth: Array, whole: Mask, changed: Mask) -> Boundary | None:
    """Return a zone's top, or its first `changed` row if that lies well below the top.

    Only the `whole` rows count. There is no boundary if none of them lies just above.
    """
    rows = np.flatnonzero(zone.holds(depth) & whole)
    rows = rows[np.argsort(depth[rows], kind="stable")]
    if not rows.size:
        return None
    first = depth[rows[np.argmax(changed[rows])]]
    first = depth[rows[0]] if first < depth[rows[0]] + WINDOW else first
    below = rows[(depth[rows] >= first) & (depth[rows] < first + WINDOW)]
    above = np.flatnonzero((depth < first) & (depth >= first - WINDOW) & whole)
    return Boundary(zone.name, above, below) if above.size else None


def thickest_beds(depths: Array) -> list[Interval]:
    """Group these depths into beds, to stand in for the zones of a well that has none."""
    depths = np.sort(depths[np.isfinite(depths)])
    steps = np.diff(depths)
    parting = max(_LEAST_BED_GAP, 1.5 * float(np.median(steps))) if steps.size else _LEAST_BED_GAP
    beds = [bed for bed in np.split(depths, np.flatnonzero(steps > parting) + 1) if bed.size]
    thickest = sorted(sorted(beds, key=np.ptp)[-_MOST_BEDS:], key=lambda bed: bed[0])
    return [Interval(f"bed {n}", bed[0], bed[-1] + 1e-3) for n, bed in enumerate(thickest, 1)]


def widest_angle(upper: Medium, lower: Medium) -> float:
    """Return the angle in whole degrees out to which the coefficient is about linear in sin^2."""
    critical = np.degrees(np.arcsin(np.minimum(upper.vp / lower.vp, 1)))
    return float(np.clip(np.floor(_SHARE_OF_CRITICAL * critical), 2, _WIDEST_FOR_GRADIENT))


def reflection(upper: Medium, lower: Medium, widest: float) -> Reflection:
    coefficients, near = zoeppritz(upper, lower, ANGLES), widest >= ANGLES
    gradient = np.polyfit(np.sin(np.radians(ANGLES[near])) ** 2, coefficients[near], 1)[0]
    return Reflection(coefficients, float(coefficients[0]), float(gradient), widest)


def reflections(*interfaces: tuple[Medium, Medium]) -> list[Reflection]:
    """Fit several versions of one interface over the same angles, so that they compare."""
    widest = min(widest_angle(*two) for two in interfaces)
    return [reflection(upper, lower, widest) for upper, lower in interfaces]

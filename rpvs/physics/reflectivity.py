"""The P-wave reflection coefficient of an interface."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, take


class Medium(NamedTuple):
    """Velocities in km/s and density in g/cm3, of one rock or of many."""

    vp: Value
    vs: Value
    density: Value

    def take(self, rows: Integers | slice) -> "Medium":
        return Medium(*(take(values, rows) for values in self))


def zoeppritz(upper: Medium, lower: Medium, degrees: Array) -> Array:
    """The exact P-to-P coefficient (Aki and Richards 1980); NaN past the critical angle."""
    p = np.sin(np.radians(degrees)) / upper.vp
    with np.errstate(invalid="ignore"):  # vertical slownesses
        p1, s1, p2, s2 = (np.sqrt(v**-2 - p**2) for v in (upper.vp, upper.vs, lower.vp, lower.vs))
    d = 2 * (lower.density * lower.vs**2 - upper.density * upper.vs**2)
    a = lower.density - upper.density - d * p**2
    b, c = lower.density - d * p**2, upper.density + d * p**2
    e, f = b * p1 + c * p2, b * s1 + c * s2
    g, h = a - d * p1 * s2, a - d * p2 * s1
    return np.asarray(
        ((b * p1 - c * p2) * f - (a + d * p1 * s2) * h * p**2) / (e * f + g * h * p**2)
    )

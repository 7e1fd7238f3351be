"""Backus averaging, and the P-wave reflection coefficient of an interface."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array


class Medium(NamedTuple):
    vp: float
    vs: float
    density: float


def backus(vp: Array, vs: Array, density: Array) -> Medium:
    """Vertical velocities and density of a stack of equally thick thin beds (Backus 1962)."""
    mean = float(density.mean())
    p_wave, shear = (1 / float(np.mean(1 / (density * v**2))) for v in (vp, vs))
    return Medium((p_wave / mean) ** 0.5, (shear / mean) ** 0.5, mean)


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

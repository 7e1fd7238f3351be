"""Berryman's (1980) shape factors P and Q of a spheroid in a host."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Value, clip, varies
from rpvs.compiled.branches import possibly
from rpvs.physics.elastic import Moduli


class Spheroid(NamedTuple):
    """The two terms of the shape factors that depend on aspect ratio alone."""

    theta: Value
    f: Value


def spheroid(aspect: Value) -> Spheroid:
    """Berryman's (1980) theta and f for an oblate spheroid or a sphere: 0 < aspect <= 1."""
    squared = aspect * aspect
    flatness = 1 - squared
    nearly_round = 0.05 if np.result_type(aspect) == np.float32 else 1e-3
    safe = clip(flatness, nearly_round)
    root = np.sqrt(safe)
    theta = aspect * (np.arccos(clip(aspect, 0, 1)) - aspect * root) / (safe * root)
    f = squared * (3 * theta - 2) / safe
    if possibly(round_ := flatness < nearly_round):  # where the closed forms cancel
        series = -2 / 5 - flatness * (8 / 35 + flatness * 16 / 105)
        theta = np.where(round_, (2 + flatness * series) / 3, theta)
        f = np.where(round_, squared * series, f)
    # Python's numbers, unlike numpy's, leave single precision as it is.
    return Spheroid(theta, f) if varies(aspect) else Spheroid(float(theta), float(f))


def shape_factors(host: Moduli, inclusion: Moduli, shape: Spheroid) -> tuple[Value, Value]:
    """Berryman's (1980) P = Tiijj / 3 and Q = F / 5, for an inclusion of any moduli."""
    theta, f = shape
    a = inclusion.shear / host.shear - 1
    r = host.shear / host.p_wave
    c = 3 - 4 * r
    b = (inclusion.bulk / host.bulk - a - 1) / 3 * c  # Berryman's B (3 - 4R)
    both = f + theta
    common = 1.5 * both - r * (1.5 * f + 2.5 * theta)
    b_theta, b_rest, r_both = b * theta, b * (1 - theta), r * both
    f1 = 1 + a * (common + 4 / 3 * r)
    f2 = (
        1 + a * (1 + common) + b + a / 2 * (a * c + 3 * b) * (both - r * (f - theta + 2 * theta**2))
    )
    f3 = 1 + a * (1 - (f + 1.5 * theta) + r_both)
    f4 = 1 + a / 4 * (f + 3 * theta - r * (f - theta))
    f5 = a * (r_both - f - 4 / 3 * r) + b_theta
    f6 = 1 + a * (1 + f - r_both) + b_rest
    f7 = 2 + a / 4 * (3 * f + 9 * theta - r * (3 * f + 5 * theta)) + b_theta
    f8 = a * (1 - f / 2 - 1.5 * theta + r * (f / 2 + 2.5 * theta - 2)) + b_rest
    f9 = a * (r * (f - theta) - f) + b_theta
    return f1 / f2, (2 / f3 + 1 / f4 + (f4 * f5 + f6 * f7 - f8 * f9) / (f2 * f4)) / 5


class EmptyPore(NamedTuple):
    """The shape factors of an empty pore, as ratios of straight lines in R = G / (K + 4G/3).

    Each field is a line's intercept or slope. They depend on shape alone, so an integration
    through changing hosts computes them once.
    """

    f1: Value
    f1_slope: Value
    f2: Value
    f2_slope: Value
    f3: Value
    f3_slope: Value
    f4: Value
    f4_slope: Value
    cross: Value
    cross_slope: Value

    def factors(self, r: Value) -> tuple[Value, Value]:
        # Each sum starts from its product, which lets numpy add in place.
        f2 = self.f2_slope * r + self.f2
        p = (self.f1 / r + self.f1_slope) / f2
        rest = (self.cross_slope * r + self.cross) / ((self.f4_slope * r + self.f4) * f2)
        return p, 0.4 / (self.f3_slope * r + self.f3) + rest


def empty_pore(aspect: Value) -> EmptyPore:
    """The coefficients of P and Q for a dry pore: `shape_factors` with zero inclusion moduli.

    F2 is divided by R, and `cross` is (F2 + F4 F5 + F6 F7 - F8 F9) / 5R.
    """
    theta, f = spheroid(aspect)
    both, apart, squared = theta + f, theta - f, theta * theta
    return EmptyPore(
        f1=1 - 3 / 2 * both,
        f1_slope=3 / 2 * both + theta - 4 / 3,
        f2=2 * apart - 3 * squared,
        f2_slope=4 * squared - 2 * apart,
        f3=both + theta / 2,
        f3_slope=-both,
        f4=1 - both / 4 - theta / 2,
        f4_slope=-apart / 4,
        cross=4 / 15 + 13 / 15 * apart - 4 / 15 * theta - 6 / 5 * squared,
        cross_slope=8 / 5 * squared - 13 / 15 * apart,
    )

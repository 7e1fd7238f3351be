"""Berryman's (1980) shape factors P and Q of a spheroid in a host."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Integers, Value, clip, take
from rpvs.physics.elastic import Moduli


class Spheroid(NamedTuple):
    """The two terms of the shape factors that depend on aspect ratio alone."""

    theta: Value
    f: Value

    def take(self, rows: Integers | slice) -> "Spheroid":
        return Spheroid(take(self.theta, rows), take(self.f, rows))


def spheroid(aspect: Value) -> Spheroid:
    """Berryman's (1980) theta and f for an oblate spheroid or a sphere: 0 < aspect <= 1."""
    squared = aspect * aspect
    flatness = 1 - squared
    nearly_round = 0.05 if np.result_type(aspect) == np.float32 else 1e-3
    safe = clip(flatness, nearly_round)
    root = np.sqrt(safe)
    theta = aspect * (np.arccos(clip(aspect, 0, 1)) - aspect * root) / (safe * root)
    f = squared * (3 * theta - 2) / safe
    if (round_ := np.less(flatness, nearly_round)).any():  # where the closed forms cancel
        series = -2 / 5 - flatness * (8 / 35 + flatness * 16 / 105)
        theta = np.where(round_, (2 + flatness * series) / 3, theta)
        f = np.where(round_, squared * series, f)
    return Spheroid(theta, f)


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

    def take(self, rows: Integers | slice) -> "EmptyPore":
        return EmptyPore(*(take(value, rows) for value in self))

    def factors(self, r: Value) -> tuple[Value, Value]:
        # Each sum starts from its product, which lets numpy add in place.
        f2 = self.f2_slope * r + self.f2
        p = (self.f1 / r + self.f1_slope) / f2
        rest = (self.cross_slope * r + self.cross) / ((self.f4_slope * r + self.f4) * f2)
        return p, 0.4 / (self.f3_slope * r + self.f3) + rest


# Each field of EmptyPore, as multiples of 1, theta, f and theta squared. F2 is divided by R, and
# `cross` is (F2 + F4 F5 + F6 F7 - F8 F9) / 5R.
_EMPTY_PORE = {
    "f1": (1, -3 / 2, -3 / 2, 0),
    "f1_slope": (-4 / 3, 5 / 2, 3 / 2, 0),
    "f2": (0, 2, -2, -3),
    "f2_slope": (0, -2, 2, 4),
    "f3": (0, 3 / 2, 1, 0),
    "f3_slope": (0, -1, -1, 0),
    "f4": (1, -3 / 4, -1 / 4, 0),
    "f4_slope": (0, -1 / 4, 1 / 4, 0),
    "cross": (4 / 15, 3 / 5, -13 / 15, -6 / 5),
    "cross_slope": (0, -13 / 15, 13 / 15, 8 / 5),
}
_MULTIPLES = np.array([_EMPTY_PORE[name] for name in EmptyPore._fields])


def empty_pore(aspect: Value) -> EmptyPore:
    """The coefficients of P and Q for a dry pore: `shape_factors` with zero inclusion moduli."""
    if not isinstance(aspect, np.ndarray) or not aspect.ndim:
        return _one_empty_pore(float(aspect))
    theta, f = map(np.ravel, spheroid(aspect))
    terms = np.array([np.ones_like(theta), theta, f, theta * theta])
    return EmptyPore(*(_MULTIPLES.astype(terms.dtype) @ terms).reshape(-1, *aspect.shape))


@lru_cache(maxsize=256)
def _one_empty_pore(aspect: float) -> EmptyPore:
    return EmptyPore(*np.array(empty_pore(np.array([aspect])))[:, 0].tolist())

"""The self-consistent mixture, in which no phase is the host (Berryman 1980)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, Value, as_array, dot
from rpvs.compiled.branches import possibly, repeat
from rpvs.physics.elastic import Moduli
from rpvs.physics.inclusions import Spheroid, shape_factors, spheroid
from rpvs.physics.mixing import shear_reference, voigt

_TOLERANCE = 1e-8
_SINGLE_TOLERANCE = 2e-4  # in single precision; the next step would be lost in rounding
_MOST_ITERATIONS = 60
_VANISHED = math.log(1e-3)  # a shear modulus below 1 MPa: the solid has fallen apart


class Phase(NamedTuple):
    fraction: Value
    moduli: Moduli
    aspect: Value = 1.0


class _Inclusion(NamedTuple):
    fraction: Value
    moduli: Moduli
    shape: Spheroid | None  # None is a sphere, whose factors are far cheaper


class _Search(NamedTuple):
    """Each has a line for ln K and one for ln G."""

    point: Array
    step: Array
    """The one that led to the point."""
    gap: Array
    """What the fixed-point update would have added, before that step."""
    inverse: Array
    """Of the gap's slopes."""


def self_consistent(phases: Sequence[Phase]) -> Moduli:
    """Moduli in GPa that solve sum x (Ki - K) P = 0 and sum x (Gi - G) Q = 0 (Berryman 1980).

    The result is NaN where the shear modulus vanishes or the iteration does not converge.
    """
    inclusions = [
        _Inclusion(fraction, moduli, spheroid(aspect) if possibly(aspect != 1) else None)
        for fraction, moduli, aspect in phases
    ]
    fractions = [phase.fraction for phase in phases]
    bulk = voigt(fractions, [phase.moduli.bulk for phase in phases])
    shear = voigt(fractions, [phase.moduli.shear for phase in phases])
    zero = 0 * np.atleast_1d(sum((phase.aspect for phase in phases), start=bulk + shear))
    point = np.log(np.stack([bulk + zero, shear + zero]))
    inverse = zero - np.eye(2, dtype=point.dtype)[:, :, None]
    start = _Search(point, np.zeros_like(point), np.zeros_like(point), inverse)
    found, _ = repeat(_improve, start, inclusions, _MOST_ITERATIONS)
    return Moduli(*np.where(_has_converged(found.step), np.exp(found.point), np.nan))


def _improve(search: _Search, inclusions: Sequence[_Inclusion]) -> tuple[_Search, Mask]:
    """One step of Broyden's method.

    The first is Berryman's fixed-point update, which alone would crawl near the threshold where the
    shear modulus vanishes.
    """
    point, step, previous, inverse = search
    gap = _update(point, inclusions) - point
    change = gap - previous
    weights = step[0] * inverse[0] + step[1] * inverse[1]
    scale = dot(weights, change)
    inverse = inverse + (step - dot(inverse, change))[:, None] * (weights / (scale + (scale == 0)))
    step = np.clip(-dot(inverse, gap), -1, 1)
    point = point + step
    return _Search(point, step, gap, inverse), ~_has_converged(step) & (point[1] > _VANISHED)


def _has_converged(step: Array) -> Mask:
    tolerance = _SINGLE_TOLERANCE if step.dtype == np.float32 else _TOLERANCE
    return as_array(np.abs(step).max(axis=0)) < tolerance


def _update(state: Array, inclusions: Sequence[_Inclusion]) -> Array:
    medium = Moduli(*np.exp(state))
    bulk_term, shear_term = 4 / 3 * medium.shear, shear_reference(medium)
    bulk_weights, shear_weights = [], []
    p: Value
    q: Value
    for fraction, moduli, shape in inclusions:
        if shape is None:
            p = (medium.bulk + bulk_term) / (moduli.bulk + bulk_term)
            q = (medium.shear + shear_term) / (moduli.shear + shear_term)
        else:
            p, q = shape_factors(medium, moduli, shape)
        bulk_weights.append(fraction * p)
        shear_weights.append(fraction * q)
    bulk = voigt(bulk_weights, [part.moduli.bulk for part in inclusions]) / sum(bulk_weights)
    shear = voigt(shear_weights, [part.moduli.shear for part in inclusions]) / sum(shear_weights)
    return as_array(np.log(np.stack([bulk, shear])))

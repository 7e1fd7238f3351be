"""The self-consistent mixture, in which no phase is the host (Berryman 1980)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, take
from rpvs.physics.elastic import Moduli
from rpvs.physics.inclusions import Spheroid, shape_factors, spheroid
from rpvs.physics.mixing import shear_reference, voigt

_TOLERANCE = 1e-8
_SINGLE_TOLERANCE = 2e-4  # in single precision; the next step would be lost in rounding
_MOST_ITERATIONS = 60
_VANISHED = np.log(1e-3)  # a shear modulus below 1 MPa: the solid has fallen apart


class Phase(NamedTuple):
    fraction: Value
    moduli: Moduli
    aspect: Value = 1.0


class _Inclusion(NamedTuple):
    fraction: Value
    moduli: Moduli
    shape: Spheroid | None  # None is a sphere, whose factors are far cheaper

    def take(self, rows: Integers) -> "_Inclusion":
        return _Inclusion(
            take(self.fraction, rows), self.moduli.take(rows), self.shape and self.shape.take(rows)
        )


def self_consistent(phases: Sequence[Phase]) -> Moduli:
    """Moduli in GPa that solve sum x (Ki - K) P = 0 and sum x (Gi - G) Q = 0 (Berryman 1980).

    The result is NaN where the shear modulus vanishes or the iteration does not converge.
    """
    inclusions = [
        _Inclusion(fraction, moduli, None if np.all(aspect == 1) else spheroid(aspect))
        for fraction, moduli, aspect in phases
    ]
    fractions = [phase.fraction for phase in phases]
    bulk, shear, *_ = np.broadcast_arrays(
        np.atleast_1d(voigt(fractions, [phase.moduli.bulk for phase in phases])),
        voigt(fractions, [phase.moduli.shear for phase in phases]),
        *(phase.aspect for phase in phases),
    )
    state = np.log([bulk, shear])
    result = np.full_like(state, np.nan)
    tolerance = _SINGLE_TOLERANCE if state.dtype == np.float32 else _TOLERANCE
    rows = np.arange(state.shape[1])
    # Broyden's method on ln K and ln G. Its first step is Berryman's fixed-point update, which
    # alone would crawl near the threshold where the shear modulus vanishes.
    inverse: Array = np.repeat(-np.eye(2, dtype=state.dtype)[:, :, None], rows.size, axis=2)
    gap = _update(state, inclusions) - state
    for _ in range(_MOST_ITERATIONS):
        step = np.clip(-(inverse[:, 0] * gap[0] + inverse[:, 1] * gap[1]), -1, 1)
        state = state + step
        converged = np.maximum(np.abs(step[0]), np.abs(step[1])) < tolerance
        going = ~converged & (state[1] > _VANISHED)
        if not going.all():
            result[:, rows[converged]] = state[:, converged]
            kept = np.flatnonzero(going)
            if not kept.size:
                break
            rows = rows[kept]
            state, step, gap, inverse = (a.take(kept, axis=-1) for a in (state, step, gap, inverse))
            inclusions = [inclusion.take(kept) for inclusion in inclusions]
        previous, gap = gap, _update(state, inclusions) - state
        change = gap - previous
        expected = inverse[:, 0] * change[0] + inverse[:, 1] * change[1]
        weights = step[0] * inverse[0] + step[1] * inverse[1]
        inverse += (step - expected)[:, None] * (
            weights / (weights[0] * change[0] + weights[1] * change[1])
        )
    return Moduli(*np.exp(result))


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
    return np.asarray(np.log(np.array([bulk, shear])))

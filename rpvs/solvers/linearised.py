"""The answer to the joint problem, if the responses were linear about some point.

The parameters are folded into the observations' errors, which leaves one small non-negative
least-squares problem a row.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, as_array, dot
from rpvs.compiled.row_wise import row_wise
from rpvs.solvers.nonnegative import Equation, NormalEquations


class Observation(NamedTuple):
    response: int
    value: Array
    """NaN where there is none."""
    variance: Array


class Point(NamedTuple):
    """The state of some rows, which are on each array's last axis."""

    volumes: Array
    pinned: Mask
    position: Array
    responses: Array
    lower: Array
    upper: Array
    by_volume: Array
    by_position: Array


class Knowledge(NamedTuple):
    """All that is known of those rows."""

    normal: NormalEquations
    """Of the volumes, apart from the observations."""
    observations: Sequence[Observation]
    centre: Array
    spread: Array
    """With the centre, the prior of the position."""


class _Linear(NamedTuple):
    """An observation as by_volume . volumes + by_position . position = target."""

    by_volume: Array
    by_position: Array
    target: Array
    variance: Array
    """Its own, and that of the parameters."""


@row_wise
def whole_step(at: Point, known: Knowledge) -> tuple[Array, Array, Mask]:
    """Return the change of the volumes and of the position, and which volumes end at zero."""
    held = _held_at_a_limit(at, known.observations[0])
    linear = _independent(at, known, held)
    found, pinned = _with_observations(known.normal, linear).solve(at.pinned)
    volumes = (found / found.sum(axis=0)).astype(at.volumes.dtype)
    position = np.where(held, at.position, known.centre)
    for one in linear:
        pull = (one.target - dot(one.by_volume, volumes)) / one.variance
        position += known.spread * one.by_position * pull
    position = np.minimum(np.maximum(position, at.lower), at.upper)
    return volumes - at.volumes, position - at.position, pinned


@row_wise
def posterior_variance(response: int, before: Point, known: Knowledge, after: Point) -> Array:
    """Return that of a response, after a step that was based on what is `known`."""
    linear = _independent(before, known, _held_at_a_limit(before, known.observations[0]))
    by_volume, by_position = after.by_volume[response], known.spread * after.by_position[response]
    variance = dot(by_position, by_position).astype(float)
    for one in linear:
        shared = dot(by_position, one.by_position)
        variance -= shared**2 / one.variance
        by_volume = by_volume - shared / one.variance * one.by_volume
    normal = _with_observations(known.normal, linear)
    variance += dot(by_volume, normal.covariance_with(by_volume, after.pinned))
    return as_array(np.maximum(variance, 0))


def _with_observations(normal: NormalEquations, linear: list[_Linear]) -> NormalEquations:
    return normal.plus(
        Equation(list(one.by_volume), one.target, 1 / one.variance) for one in linear
    )


def _held_at_a_limit(at: Point, leading: Observation) -> Mask:
    """The parameters that the leading observation would push past the limit they are on."""
    misfit = (leading.value - at.responses[leading.response]).astype(at.volumes.dtype)
    push = at.by_position[leading.response] * misfit
    near = 1e-6  # what rounding leaves of a step onto the limit
    is_low, is_high = at.position <= at.lower + near, at.position >= at.upper - near
    held: Mask = (is_low & (push < 0)) | (is_high & (push > 0))
    return held


def _independent(at: Point, known: Knowledge, held: Mask) -> list[_Linear]:
    """Linearise, and take from each observation what the earlier ones say of the parameters."""
    found: list[_Linear] = []
    for response, value, own_variance in known.observations:
        misfit = (value - at.responses[response]).astype(at.volumes.dtype)
        seen = np.isfinite(misfit)
        by_volume = at.by_volume[response] * seen
        by_position = at.by_position[response] * (seen & ~held)
        target = np.where(seen, misfit, 0)
        target += dot(by_volume, at.volumes) + dot(by_position, at.position - known.centre)
        by_position *= known.spread
        variance = np.where(seen, own_variance.astype(at.volumes.dtype), 1)
        variance += dot(by_position, by_position)
        for earlier in found:
            shared = dot(by_position, earlier.by_position)
            gain = shared / earlier.variance
            by_volume = by_volume - gain * earlier.by_volume
            by_position = by_position - gain * earlier.by_position
            target, variance = target - gain * earlier.target, variance - gain * shared
        found.append(_Linear(by_volume, by_position, target, variance))
    return found

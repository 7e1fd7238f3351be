"""A model's responses to volumes and parameters, and their slopes by finite differences."""

from typing import NamedTuple, Protocol

import numpy as np

from rpvs.arrays import Array, Integers, Mask, as_array, dot, only_first
from rpvs.compiled.row_wise import in_rows, row_wise
from rpvs.solvers.linearised import Point

_VOLUME_STEP = 0.005
_POSITION_STEP = 0.05
_TRIALS_AT_ONCE = 24_000


class Trial(Protocol):
    """The responses at one point."""

    @property
    def responses(self) -> Array:
        """One line a response."""

    def moved(self, parameter: int, step: Array) -> Array:
        """The responses with one parameter moved, for which it can keep most of its work."""

    def limits(self) -> tuple[Array, Array]:
        """The least and the greatest position of each parameter."""


class Model(Protocol):
    """It is an argument of `row_wise` functions, and so holds its arrays in a tuple."""

    def trial(self, volumes: Array, position: Array) -> Trial: ...


class Tried(NamedTuple):
    responses: Array
    lower: Array
    upper: Array


@row_wise
def tried(model: Model, volumes: Array, position: Array) -> Tried:
    trial = model.trial(volumes, position)
    return Tried(trial.responses.astype(volumes.dtype), *trial.limits())


@row_wise
def slopes_by_position(model: Model, at: Point) -> Array:
    """Return a line for each response and parameter."""
    trial, position = model.trial(at.volumes, at.position), at.position
    slopes = np.zeros_like(position, shape=(2, *position.shape))
    steps = np.where(position + _POSITION_STEP > at.upper, -_POSITION_STEP, _POSITION_STEP)
    for index, step in enumerate(steps.astype(position.dtype)):
        slopes[:, index] = (trial.moved(index, step) - trial.responses) / step
    return finite(slopes)


def slopes_by_volume(model: Model, at: Point, rows: Integers, traces: Array | None) -> Array:
    """Return a line for each response and volume, in these rows.

    A volume below its entry in `traces` is taken to act like the rest of the rock.
    """
    volumes, position, responses = at.volumes, at.position, at.responses
    own = volumes.take(rows, axis=1)
    wanted = np.ones(own.shape, bool) if traces is None else _worth_a_trial(own, traces)
    slopes = np.zeros((2, wanted.size), volumes.dtype)
    towards, every = np.eye(len(own), dtype=volumes.dtype), np.flatnonzero(wanted)
    for start in range(0, every.size, _TRIALS_AT_ONCE):
        batch = every[start : start + _TRIALS_AT_ONCE]
        line = batch // rows.size
        row = rows.take(batch - line * rows.size)
        point = _nudged(in_rows(volumes, row), in_rows(towards, line))
        there = tried(in_rows(model, row), point, in_rows(position, row)).responses
        for found, change in zip(slopes, there - responses.take(row, axis=1), strict=True):
            found[batch] = change / _VOLUME_STEP
    slopes = slopes.reshape(2, *own.shape)
    return finite(slopes) if traces is None else _completed(slopes, own, traces)


@row_wise
def _nudged(volumes: Array, towards: Array) -> Array:
    return volumes * (1 - _VOLUME_STEP) + _VOLUME_STEP * towards


def _largest(volumes: Array) -> Mask:
    """Return a mask of each row's largest volume; of equal ones, the first."""
    return only_first(volumes == volumes.max(axis=0))


@row_wise
def _worth_a_trial(volumes: Array, traces: Array) -> Mask:
    return (volumes >= traces) & ~_largest(volumes)


@row_wise
def _completed(slopes: Array, volumes: Array, traces: Array) -> Array:
    slopes = finite(slopes) * ((volumes + 1e-9) / (traces + 1e-12) - 1).clip(0, 1)  # no jumps
    # More of the whole rock changes nothing, which gives the last slope.
    last = -dot(slopes, volumes) / volumes.max(axis=0)
    return as_array(np.where(_largest(volumes), last[:, None], slopes))


def finite(values: Array) -> Array:
    return np.where(np.isfinite(values), values, 0)

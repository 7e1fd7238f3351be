"""Gauss-Newton steps on volumes and parameters together, in all rows at once.

The volumes are non-negative and sum to one, and the last two are the pore fluids. Most of what is
known of them is linear. The parameters are in units of their priors. Two nonlinear responses, ln Vp
and ln Vs, depend on both, and each step linearises them.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import EVERY_ROW, Array, Mask, Rows, Value, dot
from rpvs.compiled.row_wise import in_rows, row_wise
from rpvs.solvers.linearised import Knowledge, Observation, Point, posterior_variance, whole_step
from rpvs.solvers.nonnegative import NormalEquations
from rpvs.solvers.slopes import Model, finite, slopes_by_position, slopes_by_volume, tried

_LONGEST_PORE_STEP = 0.07
_LONGEST_POSITION_STEP = 1.5
_LEAST_SECANT = 1e-4  # a squared step; a shorter one says nothing new about the slopes
_VOLUME_SCALE = 0.05  # the change of a volume that counts as much as one spread of a parameter


class Step(NamedTuple):
    """Each has a line for each response."""

    moved: Array
    missed: Array
    """How far the responses are from where the whole linearised step would have put them."""


class _Aim(NamedTuple):
    """A whole linearised step, and the share of it that is taken."""

    by_volume: Array
    by_position: Array
    share: Array


class JointSolver:
    def __init__(
        self,
        model: Model,
        evidence: Callable[[Array], NormalEquations],
        start: tuple[Array, Mask],
        parameters: int,
    ) -> None:
        """`evidence` gives the linear part, which may itself depend weakly on the volumes.

        It works in the precision of the starting volumes, but for the normal equations.
        """
        volumes, pinned = start
        position = np.zeros((parameters, volumes.shape[1]), volumes.dtype)
        self._model, self._evidence = model, evidence
        slopes = (np.zeros((2, *one.shape), volumes.dtype) for one in (volumes, position))
        self._at = Point(volumes, pinned, position, *tried(model, volumes, position), *slopes)
        self._prior = (
            np.zeros((parameters, 1), volumes.dtype),
            np.ones((parameters, 1), volumes.dtype),
        )
        self._last: tuple[Point, Knowledge] | None = None
        """Where the last step of every row began, and what it was based on."""

    @property
    def volumes(self) -> Array:
        return self._at.volumes

    @property
    def position(self) -> Array:
        return self._at.position

    @property
    def responses(self) -> Array:
        return self._at.responses

    def expect(self, centre: Array, spread: Array) -> None:
        """Give the parameters another prior than a standard normal one."""
        self._prior = centre.astype(self.position.dtype), spread.astype(self.position.dtype)

    def linearise(
        self, rows: Rows = EVERY_ROW, traces: Array | None = None, weight: Array | None = None
    ) -> None:
        """Take the slopes afresh, with this `weight`; between calls they follow Broyden's rule.

        A volume below its entry in `traces` is taken to act like the rest of the rock.
        """
        at, numbers = self._at, np.arange(self.volumes.shape[1])[rows]
        by_volume = slopes_by_volume(self._model, at, numbers, traces)
        by_position = slopes_by_position(in_rows(self._model, rows), in_rows(at, rows))
        for old, new in ((at.by_volume, by_volume), (at.by_position, by_position)):
            old[..., rows] = new if weight is None else _blended(in_rows(old, rows), new, weight)

    def step(
        self, observations: Sequence[Observation], rows: Rows = EVERY_ROW, damping: Value = 1.0
    ) -> Step:
        """Go `damping` of the way to the linearised answer in these rows."""
        at, known = in_rows(self._at, rows), self._knowledge(observations, rows)
        by_volume, by_position, pinned = whole_step(at, in_rows(known, rows))
        aim, volumes, position = _shortened(at, by_volume, by_position, np.atleast_1d(damping))
        responses, *limits = tried(in_rows(self._model, rows), volumes, position)
        step, *slopes = _learnt(at, aim, responses)
        after = Point(volumes, pinned, position, responses, *limits, *slopes)
        if isinstance(rows, slice):
            self._last, self._at = (self._at, known), after
        else:
            # The limits move a little with the rock, which the last small steps need not follow.
            for name in set(Point._fields) - {"lower", "upper"}:
                getattr(self._at, name)[..., rows] = getattr(after, name)
        return step

    def next_position(self, observations: Sequence[Observation]) -> Array:
        """Return where a whole step would take the parameters."""
        return self.position + whole_step(self._at, self._knowledge(observations, EVERY_ROW))[1]

    def variance(self, response: int) -> Array:
        """A response's linearised posterior variance, straight after a step of every row."""
        assert self._last
        return posterior_variance(response, *self._last, self._at)

    def _knowledge(self, observations: Sequence[Observation], rows: Rows) -> Knowledge:
        """The rows that go on alone keep the evidence that they last had."""
        if self._last and not isinstance(rows, slice):
            return Knowledge(self._last[1].normal, observations, *self._prior)
        return Knowledge(self._evidence(self.volumes), observations, *self._prior)


@row_wise
def _blended(old: Array, new: Array, weight: Array) -> Array:
    return (old + weight * (new - old)).astype(old.dtype)


@row_wise
def _shortened(
    at: Point, by_volume: Array, by_position: Array, damping: Array
) -> tuple[_Aim, Array, Array]:
    """In soft rock Vp is nearly flat in every unknown, and a whole step would overshoot."""
    length = np.maximum(
        np.abs(by_volume[-2:].sum(axis=0)) / _LONGEST_PORE_STEP,
        np.abs(by_position).max(axis=0, initial=0) / _LONGEST_POSITION_STEP,
    )
    share = (damping / np.maximum(length, 1)).astype(at.volumes.dtype)
    aim = _Aim(by_volume, by_position, share)
    return aim, at.volumes + share * by_volume, at.position + share * by_position


@row_wise
def _learnt(at: Point, aim: _Aim, responses: Array) -> tuple[Step, Array, Array]:
    """Return how the step went, and the slopes as Broyden's rule corrects them."""
    whole = dot(at.by_volume, aim.by_volume) + dot(at.by_position, aim.by_position)
    by_volume, by_position = aim.share * aim.by_volume, aim.share * aim.by_position
    moved, scaled = responses - at.responses, by_volume / _VOLUME_SCALE**2
    length = dot(scaled, by_volume) + dot(by_position, by_position) + _LEAST_SECANT
    surprise = finite((moved - aim.share * whole) / length)[:, None]
    slopes = at.by_volume + surprise * scaled, at.by_position + surprise * by_position
    return Step(moved, moved - whole), *slopes

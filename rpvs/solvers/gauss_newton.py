"""Gauss-Newton steps on volumes and parameters together, in all rows at once.

The volumes are non-negative and sum to one, and the last two are the pore fluids. Most of what is
known of them is linear. The parameters are in units of their priors. Two nonlinear responses, ln Vp
and ln Vs, depend on both. Each step linearises the responses and folds the parameters into the
observations' errors, which leaves one small non-negative least-squares problem a row.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from rpvs.arrays import EVERY_ROW, Array, Integers, Mask, Rows, Value
from rpvs.solvers.nonnegative import Equation, NormalEquations

_VOLUME_STEP = 0.005
_POSITION_STEP = 0.05
_LONGEST_PORE_STEP = 0.07
_LONGEST_POSITION_STEP = 1.5
_LEAST_SECANT = 1e-4  # a squared step; a shorter one says nothing new about the slopes
_VOLUME_SCALE = 0.05  # the change of a volume that counts as much as one spread of a parameter
_TRIALS_AT_ONCE = 24_000
_FEW_ROWS = 500  # in so few, the calls cost more than the arithmetic


class Trial(Protocol):
    """The responses at one point."""

    @property
    def responses(self) -> Array:
        """One line a response."""

    def moved(self, parameter: int, step: Array) -> Array:
        """The responses with one parameter moved."""

    def limits(self) -> tuple[Array, Array]:
        """The least and the greatest position of each parameter."""


class JointProblem(Protocol):
    """The arrays are of the given `rows` alone, which may repeat."""

    def evidence_in(self, rows: Rows, volumes: Array) -> NormalEquations:
        """The linear part, which may itself depend weakly on the volumes."""

    def trial_in(self, rows: Rows, volumes: Array, position: Array) -> Trial: ...


class Observation(NamedTuple):
    response: int
    value: Array
    """NaN where there is none."""
    variance: Array


class Step(NamedTuple):
    """Each has a line for each response."""

    moved: Array
    missed: Array
    """How far the responses are from where the whole linearised step would have put them."""


class _Linear(NamedTuple):
    """An observation as by_volume . volumes + by_position . position = target."""

    by_volume: Array
    by_position: Array
    target: Array
    variance: Array
    """Its own, and that of the parameters."""


class _Point(NamedTuple):
    """The state of some rows, which are on each array's last axis."""

    volumes: Array
    pinned: Mask
    position: Array
    centre: Array
    """With the solver's spread, the prior of the position."""
    responses: Array
    lower: Array
    upper: Array
    by_volume: Array
    by_position: Array

    def take(self, rows: Rows) -> "_Point":
        if isinstance(rows, slice):
            return self
        return _Point._make(values.take(rows, axis=-1) for values in self)


class JointSolver:
    def __init__(self, problem: JointProblem, start: tuple[Array, Mask], parameters: int) -> None:
        """It works in the precision of the starting volumes, but for the normal equations."""
        volumes, pinned = start
        position = np.zeros((parameters, volumes.shape[1]), volumes.dtype)
        self._problem = problem
        self._trial: Trial | None = problem.trial_in(EVERY_ROW, volumes, position)
        """Of every row, for as long as none has moved alone."""
        self._at = _Point(
            volumes,
            pinned,
            position,
            np.zeros_like(position),
            self._trial.responses,
            *self._trial.limits(),
            *(np.zeros((2, *unknowns.shape), volumes.dtype) for unknowns in (volumes, position)),
        )
        self._spread: Array = np.ones((parameters, 1), volumes.dtype)
        self._last: tuple[NormalEquations, list[_Linear], Mask] | None = None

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
        self._at = self._at._replace(centre=centre.astype(self.position.dtype))
        self._spread = spread.astype(self.position.dtype)

    def linearise(
        self, rows: Rows = EVERY_ROW, traces: Array | None = None, weight: Value = 1.0
    ) -> None:
        """Take the slopes afresh, with this `weight`; between calls they follow Broyden's rule.

        A volume below its entry in `traces` is taken to act like the rest of the rock.
        """
        at, numbers = self._at.take(rows), np.arange(self.volumes.shape[1])[rows]
        largest = at.volumes.argmax(axis=0), np.arange(numbers.size)
        wanted = np.ones(at.volumes.shape, bool)
        if traces is not None:
            wanted = at.volumes >= traces[:, None]
            wanted[largest] = False
        steps = np.where(at.position + _POSITION_STEP > at.upper, -1, 1) * _POSITION_STEP
        is_few = numbers.size <= _FEW_ROWS and not isinstance(rows, slice)
        nudges = np.vstack([_VOLUME_STEP * wanted, steps * is_few], dtype=at.volumes.dtype)
        slopes = self._side_by_side(at, numbers, nudges)
        by_volume, by_position = np.split(slopes, [len(wanted)], axis=1)
        if not is_few:  # a trial can keep most of its work while one parameter moves
            trial = self._trial if isinstance(rows, slice) else None
            trial = trial or self._problem.trial_in(rows, at.volumes, at.position)
            for index, step in enumerate(steps):
                by_position[:, index] = (trial.moved(index, step) - trial.responses) / step
        slopes[~np.isfinite(slopes)] = 0
        if traces is not None:
            by_volume *= ((at.volumes + 1e-9) / (traces[:, None] + 1e-12) - 1).clip(
                0, 1
            )  # no jumps
            # More of the whole rock changes nothing, which gives the last slope.
            by_volume[:, *largest] = -_dot(by_volume, at.volumes) / at.volumes[largest]
        for old, new in ((self._at.by_volume, by_volume), (self._at.by_position, by_position)):
            old[..., rows] += weight * (new - old[..., rows])

    def _side_by_side(self, at: _Point, numbers: Integers, nudges: Array) -> Array:
        """Return the slopes for all the `nudges` that are not zero, from a few long trials."""
        slopes, count = np.zeros((2, *nudges.shape), nudges.dtype), len(at.volumes)
        lines, columns = np.nonzero(nudges != 0)
        for batch in np.array_split(np.arange(lines.size), lines.size // _TRIALS_AT_ONCE + 1):
            line, column = lines[batch], columns[batch]
            point = np.vstack([at.volumes.take(column, 1), at.position.take(column, 1)])
            step = nudges[line, column]
            point[:count] *= 1 - step * (line < count)
            point[line, np.arange(batch.size)] += step
            there = self._problem.trial_in(numbers[column], point[:count], point[count:])
            slopes[:, line, column] = (there.responses - at.responses.take(column, 1)) / step
        return slopes

    def step(
        self, observations: Sequence[Observation], rows: Rows = EVERY_ROW, damping: Value = 1.0
    ) -> Step:
        """Go `damping` of the way to the linearised answer in these rows."""
        at = self._at.take(rows)
        by_volume, by_position, pinned = self._whole_step(at, observations, rows)
        # In soft rock Vp is nearly flat in every unknown, and a whole step would overshoot.
        length = np.maximum(
            np.abs(by_volume[-2:].sum(axis=0)) / _LONGEST_PORE_STEP,
            np.abs(by_position).max(axis=0, initial=0) / _LONGEST_POSITION_STEP,
        )
        share = (damping / np.maximum(length, 1)).astype(at.volumes.dtype)
        whole = _dot(at.by_volume, by_volume) + _dot(at.by_position, by_position)
        by_volume, by_position = share * by_volume, share * by_position
        volumes, position = at.volumes + by_volume, at.position + by_position
        trial = self._problem.trial_in(rows, volumes, position)
        moved = trial.responses - at.responses

        scaled = by_volume / _VOLUME_SCALE**2
        length = _dot(scaled, by_volume) + _dot(by_position, by_position) + _LEAST_SECANT
        surprise = (moved - share * whole) / length
        surprise[~np.isfinite(surprise)] = 0
        slopes = (
            at.by_volume + surprise[:, None] * scaled,
            at.by_position + surprise[:, None] * by_position,
        )
        # The limits move a little with the rock, which the last small steps need not follow.
        limits = trial.limits() if isinstance(rows, slice) else (at.lower, at.upper)
        state = (volumes, pinned, position, at.centre, trial.responses, *limits, *slopes)
        self._keep(rows, _Point._make(state))
        self._trial = trial if isinstance(rows, slice) else None
        return Step(moved, moved - whole)

    def next_position(self, observations: Sequence[Observation]) -> Array:
        """Return where a whole step would take the parameters."""
        return self.position + self._whole_step(self._at, observations, EVERY_ROW)[1]

    def variance(self, response: int) -> Array:
        """A response's linearised posterior variance, given the last step of every row."""
        assert self._last
        normal, linear, pinned = self._last
        by_volume = self._at.by_volume[response]
        by_position = self._spread * self._at.by_position[response]
        variance = _dot(by_position, by_position).astype(float)
        for one in linear:
            shared = _dot(by_position, one.by_position)
            variance -= shared**2 / one.variance
            by_volume = by_volume - shared / one.variance * one.by_volume
        variance += _dot(by_volume, normal.covariance_with(by_volume, pinned))
        return np.asarray(np.maximum(variance, 0))

    def _keep(self, rows: Rows, at: _Point) -> None:
        if isinstance(rows, slice):
            self._at = at
        else:
            for whole, part in zip(self._at, at, strict=True):
                whole[..., rows] = part

    def _whole_step(
        self, at: _Point, observations: Sequence[Observation], rows: Rows
    ) -> tuple[Array, Array, Mask]:
        """Return the change of the volumes and of the position, and which volumes end at zero."""
        observations = [
            Observation(o.response, o.value[rows], o.variance[rows]) for o in observations
        ]
        held = _held_at_a_limit(at, observations[0])
        linear = _independent(at, observations, held, self._spread)
        normal = self._problem.evidence_in(rows, at.volumes).plus(
            Equation(list(one.by_volume), one.target, 1 / one.variance) for one in linear
        )
        found, pinned = normal.solve(at.pinned)
        volumes = (found / found.sum(axis=0)).astype(at.volumes.dtype)
        position = np.where(held, at.position, at.centre)
        for one in linear:
            pull = (one.target - _dot(one.by_volume, volumes)) / one.variance
            position += self._spread * one.by_position * pull
        if isinstance(rows, slice):
            self._last = normal, linear, pinned
        position = np.minimum(np.maximum(position, at.lower), at.upper)
        return volumes - at.volumes, position - at.position, pinned


def _held_at_a_limit(at: _Point, leading: Observation) -> Mask:
    """The parameters that the leading observation would push past the limit they are on."""
    misfit = (leading.value - at.responses[leading.response]).astype(at.volumes.dtype)
    push = at.by_position[leading.response] * misfit
    near = 1e-6  # what rounding leaves of a step onto the limit
    return np.asarray(
        ((at.position <= at.lower + near) & (push < 0))
        | ((at.position >= at.upper - near) & (push > 0))
    )


def _independent(
    at: _Point, observations: Sequence[Observation], held: Mask, spread: Array
) -> list[_Linear]:
    """Linearise, and take from each observation what the earlier ones say of the parameters."""
    found: list[_Linear] = []
    for response, value, own_variance in observations:
        misfit = (value - at.responses[response]).astype(at.volumes.dtype)
        seen = np.isfinite(misfit)
        by_volume = at.by_volume[response] * seen
        by_position = at.by_position[response] * (seen & ~held)
        target = np.where(seen, misfit, 0)
        target += _dot(by_volume, at.volumes) + _dot(by_position, at.position - at.centre)
        by_position *= spread
        variance = np.where(seen, own_variance.astype(at.volumes.dtype), 1)
        variance += _dot(by_position, by_position)
        for earlier in found:
            shared = _dot(by_position, earlier.by_position)
            gain = shared / earlier.variance
            by_volume = by_volume - gain * earlier.by_volume
            by_position = by_position - gain * earlier.by_position
            target, variance = target - gain * earlier.target, variance - gain * shared
        found.append(_Linear(by_volume, by_position, target, variance))
    return found


def _dot(first: Array, second: Array) -> Array:
    """Over the unknowns, which are on the last axis but one."""
    return np.asarray(np.einsum("...un,un->...n", first, second))

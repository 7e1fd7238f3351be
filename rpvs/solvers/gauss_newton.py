"""Gauss-Newton steps on volumes and parameters together, in all rows at once.

The volumes are non-negative and sum to one, and the last two are the pore fluids. Most of what is
known of them is linear. The parameters are in units of their priors. Two nonlinear responses, ln Vp
and ln Vs, depend on both. Each step linearises the responses and folds the parameters into the
observations' errors, which leaves one small non-negative least-squares problem a row.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from rpvs.arrays import Array, Integers, Mask, Value
from rpvs.solvers.nonnegative import Equation, NormalEquations

_VOLUME_STEP = 0.005
_POSITION_STEP = 0.05
_LONGEST_PORE_STEP = 0.07
_LONGEST_POSITION_STEP = 1.5
_LEAST_SECANT = 1e-4  # a squared step; a shorter one says nothing new about the slopes
_VOLUME_SCALE = 0.05  # the change of a volume that counts as much as one spread of a parameter


class Trial(Protocol):
    """The responses at one point."""

    @property
    def responses(self) -> Array:
        """One line a response."""

    def moved(self, parameter: int, step: Array) -> Array:
        """The responses with one parameter moved."""

    def limits(self) -> tuple[Array, Array]:
        """The least and the greatest position of each parameter."""


class Observation(NamedTuple):
    response: int
    value: Array
    """NaN where there is none."""
    variance: Array

    def take(self, rows: Integers) -> "Observation":
        return self._replace(value=self.value[rows], variance=self.variance[rows])


class _Linear(NamedTuple):
    """An observation as by_volume . volumes + by_position . position = target."""

    by_volume: Array
    by_position: Array
    target: Array
    variance: Array
    """Its own, and that of the parameters."""


class JointSolver:
    def __init__(
        self,
        evidence: Callable[[Array], NormalEquations],
        trial_at: Callable[[Array, Array], Trial],
        start: tuple[Array, Mask],
        position: Array,
    ) -> None:
        """`evidence` is the linear part, which may itself depend weakly on the volumes."""
        self._evidence, self._trial_at = evidence, trial_at
        self.volumes, self._pinned = start
        self.position = position
        self.centre: Array = np.zeros_like(position)
        self.spread: Array = np.ones((len(position), 1))
        """With `centre`, the prior of the position."""
        self.trial = trial_at(self.volumes, self.position)
        self._by_volume: Array = np.zeros((2, *self.volumes.shape))
        self._by_position: Array = np.zeros((2, *self.position.shape))
        self._normal: NormalEquations | None = None
        self._linear: list[_Linear] = []

    def part(
        self,
        rows: Integers,
        evidence: Callable[[Array], NormalEquations],
        trial_at: Callable[[Array, Array], Trial],
    ) -> "JointSolver":
        """Return a solver that goes on from here in some rows. The functions are of those alone."""
        start = (self.volumes[:, rows], self._pinned[:, rows])
        part = JointSolver(evidence, trial_at, start, self.position[:, rows])
        part.centre, part.spread = self.centre[:, rows], self.spread
        part._by_volume, part._by_position = (
            self._by_volume[..., rows],
            self._by_position[..., rows],
        )
        return part

    def adopt(self, rows: Integers, part: "JointSolver") -> None:
        """Take over where a part has got to."""
        self.volumes[:, rows], self.position[:, rows] = part.volumes, part.position
        self._by_volume[..., rows], self._by_position[..., rows] = (
            part._by_volume,
            part._by_position,
        )
        self._pinned[:, rows] = part._pinned
        self.trial = self._trial_at(self.volumes, self.position)

    def linearise(self) -> None:
        """Take the slopes afresh; between calls they follow Broyden's secant rule."""
        here, (_, upper) = self.trial.responses, self.trial.limits()
        shrunk = (1 - _VOLUME_STEP) * self.volumes
        for index in range(len(shrunk)):
            volumes = shrunk.copy()
            volumes[index] += _VOLUME_STEP
            there = self._trial_at(volumes, self.position).responses
            self._by_volume[:, index] = (there - here) / _VOLUME_STEP
        for index, position in enumerate(self.position):
            step = np.where(position + _POSITION_STEP > upper[index], -1, 1) * _POSITION_STEP
            self._by_position[:, index] = (self.trial.moved(index, step) - here) / step
        for slopes in (self._by_volume, self._by_position):
            slopes[~np.isfinite(slopes)] = 0

    def step(self, observations: Sequence[Observation], damping: Value = 1.0) -> Array:
        """Go `damping` of the way to the linearised answer. Return how far the responses moved."""
        lower, upper = self.trial.limits()
        held = self._held_at_a_limit(observations[0], lower, upper)
        self._linear = self._independent(observations, held)
        self._normal = self._evidence(self.volumes).plus(
            Equation(list(one.by_volume), one.target, 1 / one.variance) for one in self._linear
        )
        volumes, self._pinned = self._normal.solve(self._pinned)
        volumes /= volumes.sum(axis=0)
        position = np.where(held, self.position, self.centre)
        for one in self._linear:
            position += (self.spread * one.by_position) * (
                (one.target - _dot(one.by_volume, volumes)) / one.variance
            )
        by_volume, by_position = (
            volumes - self.volumes,
            np.clip(position, lower, upper) - self.position,
        )
        # In soft rock Vp is nearly flat in every unknown, and a whole step would overshoot.
        length = np.maximum(
            np.abs(by_volume[-2:].sum(axis=0)) / _LONGEST_PORE_STEP,
            np.abs(by_position).max(axis=0, initial=0) / _LONGEST_POSITION_STEP,
        )
        share, before = damping / np.maximum(length, 1), self.trial.responses
        self._go_to(self.volumes + share * by_volume, self.position + share * by_position)
        return np.asarray(self.trial.responses - before)

    def variance(self, response: int) -> Array:
        """A response's linearised posterior variance, given the last step's observations."""
        assert self._normal is not None
        by_volume, by_position = (
            self._by_volume[response],
            self.spread * self._by_position[response],
        )
        variance = _dot(by_position, by_position)
        for one in self._linear:
            shared = _dot(by_position, one.by_position)
            variance = variance - shared**2 / one.variance
            by_volume = by_volume - shared / one.variance * one.by_volume
        variance += _dot(by_volume, self._normal.covariance_with(by_volume, self._pinned))
        return np.asarray(np.maximum(variance, 0))

    def _held_at_a_limit(self, leading: Observation, lower: Array, upper: Array) -> Mask:
        """The parameters that the leading observation would push past the limit they are on."""
        slopes = self._by_position[leading.response]
        push = slopes * (leading.value - self.trial.responses[leading.response])
        return np.asarray(
            ((self.position <= lower) & (push < 0)) | ((self.position >= upper) & (push > 0))
        )

    def _independent(self, observations: Sequence[Observation], held: Mask) -> list[_Linear]:
        """Linearise, and take from each observation what the earlier ones say of the parameters."""
        found: list[_Linear] = []
        for response, value, own_variance in observations:
            misfit = value - self.trial.responses[response]
            seen = np.isfinite(misfit)
            by_volume = self._by_volume[response] * seen
            by_position = self._by_position[response] * (seen & ~held)
            target = np.where(seen, misfit, 0)
            target += _dot(by_volume, self.volumes) + _dot(by_position, self.position - self.centre)
            by_position = self.spread * by_position
            variance = np.where(seen, own_variance, 1) + _dot(by_position, by_position)
            for earlier in found:
                shared = _dot(by_position, earlier.by_position)
                gain = shared / earlier.variance
                by_volume = by_volume - gain * earlier.by_volume
                by_position = by_position - gain * earlier.by_position
                target, variance = target - gain * earlier.target, variance - gain * shared
            found.append(_Linear(by_volume, by_position, target, variance))
        return found

    def _go_to(self, volumes: Array, position: Array) -> None:
        trial = self._trial_at(volumes, position)
        by_volume, by_position = volumes - self.volumes, position - self.position
        scaled = by_volume / _VOLUME_SCALE**2
        length = _dot(scaled, by_volume) + _dot(by_position, by_position) + _LEAST_SECANT
        for response, change in enumerate(trial.responses - self.trial.responses):
            expected = _dot(self._by_volume[response], by_volume)
            expected += _dot(self._by_position[response], by_position)
            surprise = np.nan_to_num((change - expected) / length, posinf=0, neginf=0)
            self._by_volume[response] += surprise * scaled
            self._by_position[response] += surprise * by_position
        self.volumes, self.position, self.trial = volumes, position, trial


def _dot(first: Array, second: Array) -> Array:
    return np.asarray((first * second).sum(axis=0))

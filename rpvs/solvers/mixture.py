"""A mixture of linear models with heavy-tailed errors, whose means share some unknown offsets.

Each component's residuals are whitened in the order of the observations, and each whitened residual
follows Student's t. One wild observation then costs a component little, and moves nothing.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask
from rpvs.compiled.availability import IS_COMPILED

if IS_COMPILED:
    from rpvs.solvers import _mixture

_DEGREES_OF_FREEDOM = 3.5
_LEAST_LOG_CHANCE = -40.0  # beside the best
_ROWS_AT_ONCE = 512  # their residuals fit the cache
_NOTHING = np.zeros((0, 0), np.float32)


@dataclass(frozen=True, eq=False)
class Components:
    """The components are on the first axis."""

    mean: Array
    covariance: Array
    by_offset: Array
    """The slope of each observation's mean on each offset."""
    hidden: Array
    """The means of quantities that are not observed."""
    hidden_covariance: Array
    """Of each of those with each observation."""
    family: Integers
    log_weight: Array
    """Of each component within its family."""

    @cached_property
    def membership(self) -> Array:
        """A line for each family, with 1 for its components."""
        return _single(self.family == np.arange(self.family.max() + 1)[:, None])


class _Whitening(NamedTuple):
    inputs: Integers
    """Which lines of what is known it reads: its observations, the offsets and 1."""
    matrix: Array
    """From those to the whitened residuals. Each observation has a line for each component."""
    last_precision: Array
    """Of the last observation, if it is seen."""
    log_weight: Array
    family: Integers


class _Sums(NamedTuple):
    """The weighted sums that are wanted in each row, as matrices."""

    of_posterior: Array
    of_pull: Array = _NOTHING
    of_weight: Array = _NOTHING


class _Pattern:
    """The components, for one set of observations and errors."""

    def __init__(self, components: Components, seen: tuple[int, ...], errors: tuple[float, ...]):
        self._components, self._seen = components, seen
        covariance = components.covariance[:, seen][:, :, seen] + np.diag(np.square(errors))
        root = np.linalg.cholesky(covariance)
        self._whiten, scale = np.linalg.inv(root), np.diagonal(root, axis1=1, axis2=2)
        _, size, offsets = components.by_offset.shape
        means = np.dstack([components.by_offset, components.mean])[:, seen]
        self.whitening = _Whitening(
            np.array([*seen, *range(size, size + offsets + 1)], np.intp),
            _by_observation(np.dstack([self._whiten, -self._whiten @ means])),
            _single(scale[:, -1:] ** -2) if size - 1 in seen else _NOTHING,
            _single(components.log_weight - np.log(scale).sum(axis=1))[:, None],
            components.family,
        )

    @cached_property
    def gain(self) -> Array:
        """From the whitened residuals to the hidden quantities."""
        shared = self._components.hidden_covariance[:, :, self._seen]
        return _single(_by_observation(self._whiten @ shared.mT).T)

    @cached_property
    def offset_terms(self) -> tuple[Array, Array]:
        """The residuals' slopes on the offsets, and the products of each pair of those."""
        slopes = _single(-self.whitening.matrix[:, len(self._seen) : -1].T)
        first, second = np.triu_indices(len(slopes))
        return slopes, slopes[first] * slopes[second]


_pattern = lru_cache(maxsize=192)(_Pattern)


def _single(values: Array | Mask) -> Array:
    return np.ascontiguousarray(values, np.float32)


def _by_observation(values: Array) -> Array:
    return _single(values.swapaxes(0, 1).reshape(-1, values.shape[-1]))


class Shifts(NamedTuple):
    """What moves the components in each row."""

    offsets: Array
    last_error: Array
    """A further standard deviation of the last observation."""


class Mixture:
    """Its methods take `log_odds`, which has a line for each family."""

    def __init__(self, components: Components, values: Array, kinds: Integers, errors: Array):
        """`values` has a line for each observation, with NaN for none.

        `errors[kinds[row]]` are standard deviations that a row has beyond the components' own.
        """
        size, present = len(values), np.isfinite(values)
        codes = (kinds << size) + sum(
            line << bit for bit, line in enumerate(present.astype(np.int16))
        )
        self._components, self._values, self._groups = components, values, []
        for code in np.flatnonzero(np.bincount(codes)).tolist():
            seen = tuple(bit for bit in range(size) if code >> bit & 1)
            pattern = _pattern(components, seen, tuple(errors[code >> size, seen].tolist()))
            self._groups.append((np.flatnonzero(codes == code), pattern))

    def log_likelihood(self, shifts: Shifts) -> Array:
        """Return that of each family in each row."""
        sums = _Sums(self._components.membership)
        even = np.zeros((len(sums.of_posterior), self._values.shape[1]), np.float32)
        found = self._weigh(shifts, even, lambda _: sums)
        return np.asarray(np.log(found[1:]) + found[0])

    def expected(self, shifts: Shifts, log_odds: Array) -> tuple[Array, Array]:
        """Return the probability of each family, and the mean of each hidden quantity."""
        membership, hidden = self._components.membership, self._components.hidden.T
        of_posterior = _single(np.vstack([membership, hidden]))
        found = self._weigh(shifts, log_odds, lambda one: _Sums(of_posterior, one.gain))
        _, chance, prior, shift = np.split(found, np.cumsum([1, len(membership), len(hidden)]))
        return chance, prior + shift

    def offset_equations(
        self, shifts: Shifts, log_odds: Array, blocks: Array
    ) -> tuple[Array, Array, Array]:
        """Return each family's probability, and the normal equations of a step in the offsets.

        There is a matrix and a right side for each of the `blocks`, which weight the rows.
        """
        membership, size = self._components.membership, len(shifts.offsets)
        found = self._weigh(shifts, log_odds, lambda one: _Sums(membership, *one.offset_terms))
        chance, sums = found[1 : 1 + len(membership)], blocks @ found[1 + len(membership) :].T
        matrices, (first, second) = np.empty((len(blocks), size, size)), np.triu_indices(size)
        matrices[:, first, second] = matrices[:, second, first] = sums[:, size:]
        return chance, matrices, sums[:, :size]

    def _weigh(
        self, shifts: Shifts, log_odds: Array, sums_of: Callable[[_Pattern], _Sums]
    ) -> Array:
        """Return the log likelihood of each row, and below it the sums."""
        offsets, error = shifts
        known = _single(np.vstack([self._values, offsets, np.ones_like(error), error**2]))
        log_odds, lines = _single(log_odds), 1 + sum(map(len, sums_of(self._groups[0][1])))
        found = np.empty((lines, error.size), np.float32)
        for rows, pattern in self._groups:
            model = pattern.whitening, sums_of(pattern)
            if IS_COMPILED:
                constants = _DEGREES_OF_FREEDOM, _LEAST_LOG_CHANCE
                _mixture.weigh(*model, known, log_odds, rows, rows.size, *constants, found)
                continue
            for some in np.split(rows, range(_ROWS_AT_ONCE, rows.size, _ROWS_AT_ONCE)):
                found[:, some] = _weigh_in_numpy(
                    *model, known.take(some, 1), log_odds.take(some, 1)
                )
        return found


def _weigh_in_numpy(model: _Whitening, sums: _Sums, known: Array, log_odds: Array) -> Array:
    nu, rows = _DEGREES_OF_FREEDOM, known.shape[1]
    whitened = (model.matrix @ known[model.inputs]).reshape(-1, len(model.family), rows)
    spread, log_chance = nu + whitened * whitened, model.log_weight + log_odds[model.family]
    if model.last_precision.size and known[-1].any():
        widening = model.last_precision * known[-1]
        spread[-1] += nu * widening
        log_chance += nu / 2 * np.log1p(widening)
    log_chance -= (nu + 1) / 2 * np.log(spread.prod(axis=0))
    best = log_chance.max(axis=0)
    posterior = np.exp((log_chance - best).clip(_LEAST_LOG_CHANCE, 0))
    total = posterior.sum(axis=0)
    posterior /= total
    found = [np.log(total) + best, sums.of_posterior @ posterior]
    if len(sums.of_pull):
        weight = (nu + 1) * posterior / spread  # Student's t as reweighted least squares
        found.append(sums.of_pull @ (weight * whitened).reshape(-1, rows))
        if len(sums.of_weight):
            found.append(sums.of_weight @ weight.reshape(-1, rows))
    return np.vstack(found)

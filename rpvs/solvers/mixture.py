"""A mixture of linear models with heavy-tailed errors, whose means share some unknown offsets.

Each component's residuals are whitened in the order of the observations, and each whitened residual
follows Student's t. One wild observation then costs a component little, and moves nothing.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers

_DEGREES_OF_FREEDOM = 3.5
_ROWS_AT_ONCE = 512  # their residuals fit the cache


class Components(NamedTuple):
    """The components are on the first axis."""

    mean: Array
    covariance: Array
    by_offset: Array
    """The slope of each observation's mean on each offset."""
    hidden: Array
    """The means of quantities that are not observed."""
    hidden_covariance: Array
    """Of each of those with each observation."""


@dataclass(frozen=True)
class Residuals:
    """Of some rows that have the same observations: by component, observation and row."""

    rows: Integers
    log_likelihood: Array
    whitened: Array
    weight: Array
    """Student's t as reweighted least squares."""
    by_offset: Array
    gain: Array

    def hidden_shift(self, posterior: Array) -> Array:
        """Return how far the observations move each hidden quantity from its components' means."""
        pull = posterior[:, None] * self.weight * self.whitened
        return np.asarray(self.gain @ pull.reshape(-1, self.rows.size))

    def normal_equations(self, posterior: Array, membership: Array) -> tuple[Array, Array]:
        """Return the matrix and right side of a step in the offsets, for each group of rows."""
        weight = (posterior[:, None] * self.weight).reshape(-1, self.rows.size)
        pull = weight * self.whitened.reshape(weight.shape)
        slopes = self.by_offset
        matrices = (slopes.T * (weight @ membership).T[:, None]) @ slopes
        return matrices, (pull @ membership).T @ slopes


class _Group(NamedTuple):
    """Rows with the same observations and errors, and what whitens their residuals."""

    rows: Integers
    seen: Integers
    matrix: Array
    scale: Array
    by_offset: Array
    gain: Array


class Mixture:
    def __init__(self, components: Components, values: Array, kinds: Integers, errors: Array):
        """`values` has a line for each observation, with NaN for none.

        `errors[kinds[row]]` are standard deviations that a row has beyond the components' own.
        """
        size, present = len(values), np.isfinite(values)
        patterns = (kinds << size) + (present << np.arange(size)[:, None]).sum(axis=0)
        self._values, self._groups = values, []
        for pattern in np.flatnonzero(np.bincount(patterns)):
            rows = np.flatnonzero(patterns == pattern)
            seen = np.flatnonzero(present[:, rows[0]])
            covariance = components.covariance + np.diag(errors[pattern >> size] ** 2)
            root = np.linalg.cholesky(covariance[:, seen][:, :, seen])
            whiten = np.linalg.inv(root)
            by_offset = whiten @ components.by_offset[:, seen]
            matrix = np.dstack([whiten, -by_offset, -whiten @ components.mean[:, seen, None]])
            gain = np.hstack(list(components.hidden_covariance[:, :, seen] @ whiten.mT))
            scale = np.diagonal(root, axis1=1, axis2=2)
            arrays = (matrix, scale, by_offset.reshape(-1, by_offset.shape[-1]), gain)
            self._groups.append(_Group(rows, seen, *(one.astype(np.float32) for one in arrays)))

    def residuals(self, offsets: Array, last_error: Array) -> Iterator[Residuals]:
        """`last_error` is a further standard deviation of the last observation, in each row."""
        nu = _DEGREES_OF_FREEDOM
        for every, seen, matrix, scale, by_offset, gain in self._groups:
            for rows in np.array_split(every, -(-every.size // _ROWS_AT_ONCE)):
                known = [self._values[np.ix_(seen, rows)], offsets[:, rows], np.ones(rows.size)]
                whitened = np.tensordot(matrix, np.vstack(known, dtype=np.float32), 1)
                spread = whitened * whitened
                spread += nu
                log_likelihood = -np.log(scale).sum(axis=1, keepdims=True)
                if len(self._values) - 1 in seen:
                    widening = 1 + (last_error[rows].astype(np.float32) / scale[:, -1:]) ** 2
                    spread[:, -1] += nu * (widening - 1)
                    log_likelihood = log_likelihood + nu / 2 * np.log(widening)
                log_likelihood = log_likelihood - (nu + 1) / 2 * np.log(spread.prod(axis=1))
                yield Residuals(rows, log_likelihood, whitened, (nu + 1) / spread, by_offset, gain)


def normalised(log_weights: Array) -> Array:
    """Return probabilities that sum to one over the first axis."""
    weights = np.exp(np.maximum(log_weights - log_weights.max(axis=0), -50))
    return np.asarray(weights / weights.sum(axis=0))

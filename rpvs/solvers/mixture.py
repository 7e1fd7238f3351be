"""A mixture of linear models with heavy-tailed errors, whose means share some unknown offsets.

Each component's residuals are whitened in the order of the observations, and each whitened residual
follows Student's t. One wild observation then costs a component little, and moves nothing.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers

_DEGREES_OF_FREEDOM = 3.5
_ROWS_AT_ONCE = 512  # their residuals fit the cache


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


class Whitening(NamedTuple):
    """For one set of observations and errors. Each component has a line for each observation."""

    matrix: Array
    """From the observations, the offsets and 1 to the whitened residuals."""
    log_scale: Array
    last_scale: Array
    by_offset: Array
    offset_products: Array
    gain: Array


@dataclass(frozen=True)
class Residuals:
    """Of some rows that have the same observations: by component, observation and row."""

    rows: Integers
    log_likelihood: Array
    whitened: Array
    spread: Array
    model: Whitening

    def _weight(self, posterior: Array) -> Array:
        """Student's t as reweighted least squares."""
        return np.asarray(((_DEGREES_OF_FREEDOM + 1) * posterior)[:, None] / self.spread)

    def hidden_shift(self, posterior: Array) -> Array:
        """Return how far the observations move each hidden quantity from its components' means."""
        pull = self._weight(posterior)
        pull *= self.whitened
        return np.asarray(self.model.gain @ pull.reshape(-1, self.rows.size))

    def normal_equations(self, posterior: Array, membership: Array) -> tuple[Array, Array]:
        """Return the matrix and right side of a step in the offsets, for each group of rows."""
        weight = self._weight(posterior).reshape(-1, self.rows.size)
        pull = weight * self.whitened.reshape(weight.shape)
        size = self.model.by_offset.shape[1]
        matrices = (weight @ membership).T @ self.model.offset_products
        return matrices.reshape(-1, size, size), (pull @ membership).T @ self.model.by_offset


@lru_cache(maxsize=128)
def _whitening(
    components: Components, seen: tuple[int, ...], errors: tuple[float, ...]
) -> Whitening:
    covariance = components.covariance + np.diag(np.square(errors))
    root = np.linalg.cholesky(covariance[:, seen][:, :, seen])
    whiten = np.linalg.inv(root)
    by_offset = whiten @ components.by_offset[:, seen]
    matrix = np.dstack([whiten, -by_offset, -whiten @ components.mean[:, seen, None]])
    gain = np.hstack(list(components.hidden_covariance[:, :, seen] @ whiten.mT))
    scale = np.diagonal(root, axis1=1, axis2=2)
    slopes = by_offset.reshape(-1, by_offset.shape[-1])
    products = (slopes[:, :, None] * slopes[:, None]).reshape(-1, slopes.shape[1] ** 2)
    log_scale = np.log(scale).sum(axis=1, keepdims=True)
    arrays = (
        matrix.reshape(-1, matrix.shape[-1]),
        log_scale,
        scale[:, -1:],
        slopes,
        products,
        gain,
    )
    return Whitening(*(one.astype(np.float32) for one in arrays))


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
            own_errors = errors[pattern >> size] * present[:, rows[0]]
            model = _whitening(components, tuple(seen.tolist()), tuple(own_errors.tolist()))
            self._groups.append((rows, seen, model))

    def residuals(self, offsets: Array, last_error: Array) -> Iterator[Residuals]:
        """`last_error` is a further standard deviation of the last observation, in each row."""
        nu, size = _DEGREES_OF_FREEDOM, len(self._values)
        known = np.vstack([self._values, offsets, np.ones_like(last_error)], dtype=np.float32)
        for every, seen, model in self._groups:
            own = known.take(every, axis=1)[np.append(seen, np.arange(size, len(known)))]
            for start in range(0, every.size, _ROWS_AT_ONCE):
                rows = every[start : start + _ROWS_AT_ONCE]
                whitened = model.matrix @ own[:, start : start + _ROWS_AT_ONCE]
                whitened = whitened.reshape(len(model.log_scale), seen.size, rows.size)
                spread = whitened * whitened
                spread += nu
                log_likelihood = -model.log_scale
                if size - 1 in seen and (further := last_error[rows].astype(np.float32)).any():
                    widening = (further / model.last_scale) ** 2
                    spread[:, -1] += nu * widening
                    log_likelihood = log_likelihood + nu / 2 * np.log1p(widening)
                log_likelihood = log_likelihood - (nu + 1) / 2 * np.log(spread.prod(axis=1))
                yield Residuals(rows, log_likelihood, whitened, spread, model)


def normalised(log_weights: Array) -> Array:
    """Return probabilities that sum to one over the first axis."""
    weights = np.exp((log_weights - log_weights.max(axis=0)).clip(-40, 0))
    return np.asarray(weights / weights.sum(axis=0))

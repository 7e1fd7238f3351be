"""A Gaussian process on named features, fitted with outliers downweighted."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Value, as_array
from rpvs.compiled.row_wise import row_wise

_ROWS_AT_ONCE = 500  # a block of covariances then stays in the processor's cache
_OUTLIER = 4.0  # times the median residual, at which a point has lost half of its weight
_TINY = 1e-9


class Term(NamedTuple):
    """A part of the covariance that falls off as points grow unlike."""

    size: float
    reach: Mapping[str, float]
    """By feature, the difference over which it falls by a factor e."""


class Kernel(NamedTuple):
    """Sizes are standard deviations, in units of a single point's noise."""

    level: float
    slopes: Mapping[str, float]
    """For each unit of a feature."""
    fading: Mapping[str, float]
    """The reach of the level and the slopes."""
    terms: tuple[Term, ...]


Points = Mapping[str, Array]
"""By feature, one value a point. A feature that is left out counts as alike everywhere."""


def squared_distances(some: Points, others: Points, reach: Mapping[str, float]) -> Array:
    """Of every pair, in one line."""
    first, second = (columns(points, reach, inverse=True) for points in (some, others))
    first = np.column_stack([first, (first**2).sum(axis=1), np.ones(len(first))])
    second = np.column_stack([-2 * second, np.ones(len(second)), (second**2).sum(axis=1)])
    return np.ravel(first @ second.T)


@row_wise
def _summed(sizes: tuple[Value, ...], squares: tuple[Array, ...]) -> Array:
    # Single precision is ample once the squares, which cancel, have been summed.
    falls = (np.exp(-np.sqrt(np.maximum(one.astype(np.float32), 0))) for one in squares)
    return as_array(sum(size * fall for size, fall in zip(sizes, falls, strict=True)))


def columns(points: Points, scales: Mapping[str, float], inverse: bool = False) -> Array:
    found = [points[n] * (1 / s if inverse else s) for n, s in scales.items() if n in points]
    return np.column_stack(found) if found else np.zeros((len(next(iter(points.values()))), 1))


class Process:
    def __init__(self, kernel: Kernel, points: Points, values: Array) -> None:
        """Each feature should be centred, and have a value at every point."""
        self.kernel, self.points = kernel, points
        self._ranges = {name: (own.min(), own.max()) for name, own in points.items()}
        self._own_terms = self._linear_terms(points)
        covariance = self.covariance(points)
        residuals = np.linalg.solve(covariance + np.eye(len(values)), values)
        outlier = _OUTLIER * np.median(np.abs(residuals)) + _TINY
        self.inverse = np.linalg.inv(covariance + np.diag(1 + (residuals / outlier) ** 2))
        self.weights = self.inverse @ values

    def in_range(self, points: Points) -> Points:
        """Clip features to their training range, so that no slope is extrapolated."""
        return {name: points[name].clip(*ends) for name, ends in self._ranges.items()}

    def _linear_terms(self, points: Points) -> Array:
        slopes = columns(self.in_range(points), self.kernel.slopes)
        return np.column_stack([slopes, np.full(len(slopes), self.kernel.level)])

    def covariance(self, points: Points) -> Array:
        kernel = self.kernel
        linear = self._linear_terms(points) @ self._own_terms.T
        reaches = kernel.fading, *(term.reach for term in kernel.terms)
        return _summed(
            (linear.ravel(), *(term.size**2 for term in kernel.terms)),
            tuple(squared_distances(points, self.points, reach) for reach in reaches),
        ).reshape(linear.shape)

    def mean(self, points: Points) -> Array:
        size = len(next(iter(points.values())))
        blocks = (
            {name: values[start : start + _ROWS_AT_ONCE] for name, values in points.items()}
            for start in range(0, size, _ROWS_AT_ONCE)
        )
        return np.concatenate([np.zeros(0), *(self.covariance(b) @ self.weights for b in blocks)])

    def unknown_share(self, points: Points) -> Array:
        """The variance left at each point, as a share of the terms': 1 far from all the known."""
        kernel, shared = self.kernel, self.covariance(points)
        terms = sum(term.size**2 for term in kernel.terms)
        prior = (self._linear_terms(points) ** 2).sum(axis=1)
        left = prior + terms - ((shared @ self.inverse) * shared).sum(axis=1)
        return np.asarray(np.clip(left / terms, 0, 1))

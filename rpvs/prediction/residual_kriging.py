"""Krige a model's residual from the rows where it is measured to the rest of the well.

The residual has three parts. Fine detail is regressed on the detail of the other logs, which allows
for tool resolution and depth shifts. The broad part is kriged on rock type and depth. What is left
at the edge of a measured interval decays within a few metres, so that there is no step.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, Value, evenly, fill, percentile
from rpvs.logs.along_hole import Hole
from rpvs.solvers.kriging import Kernel, Points, Process

EIGHTY_PERCENT = 1.2816
"""The half-width of a normal distribution's central 80 %, in standard deviations."""

_MOST_POINTS = 300
_MOST_FOR_A_STATISTIC = 3000
_MOST_FOR_DETAIL = 20_000
_BED = 0.8  # m; features and residuals are averaged over it
_DETAIL_LENGTHS, _DETAIL_SHIFTS = (0.6, 1.5, 4.0), (0.3, 0.8)  # m
_LARGEST_DETAIL = 0.3
_DETAIL_PULL = 0.05
_FAR = 1e6  # m; as far as a row with no depth
_FEW_ROWS = 30  # with so many, the well's own scatter counts as much as the usual error
_JOIN = 1.0  # m over which the residual at an edge falls by a factor e


class Weights(NamedTuple):
    """Of the variances in an interval: the scatter, the well's own residual, and the usual one."""

    scatter: float
    own: float
    usual: float


class KrigedResidual(NamedTuple):
    residual: Array
    """NaN but in the rows that were asked for."""
    unknown: Array
    """The share of the broad part's variance that is left."""
    scatter: float
    """The standard deviation of what is not explained where the residual is known."""
    size: float
    """That of the whole residual there."""
    loose: Array
    """0 at the edge of a measured stretch, and 1 away from it."""
    rows: int
    """How many it was learnt from."""

    def variance(self, usual: Value, weights: Weights) -> Array:
        """The variance left after kriging. `usual` is the standard deviation without it."""
        trust = self.rows / (self.rows + _FEW_ROWS)
        unlearnt = weights.own * self.size**2 + weights.usual * usual**2
        learnt = weights.scatter * self.scatter**2 + self.unknown * unlearnt
        return np.asarray((1 - trust) * usual**2 + trust * learnt)


@dataclass(frozen=True)
class Covariates:
    """What the residual may depend on."""

    depth: Array
    features: Points
    details: Sequence[Array]
    focus: float
    """The distance in metres from a wanted row at which a known one is half as worth learning."""

    @staticmethod
    def of(
        depth: Array,
        model: Array,
        logs: Sequence[Array],
        features: Mapping[str, Array],
        focus: float,
    ) -> "Covariates":
        """`model` is the logarithm of a velocity, and `logs` are scaled to vary about as much."""
        holes = [Hole(depth, length) for length in _DETAIL_LENGTHS]
        details = [
            *(model - hole.running_mean(model) for hole in holes),
            *(holes[0].shifted(model, by) - holes[0].shifted(model, -by) for by in _DETAIL_SHIFTS),
            *(log - holes[-1].running_mean(log) for log in logs),
        ]
        bed = Hole(depth, _BED)
        return Covariates(
            depth,
            {name: bed.running_mean(values) for name, values in features.items()}
            | {"depth": depth},
            [np.clip(fill(one, 0), -_LARGEST_DETAIL, _LARGEST_DETAIL) for one in details],
            focus,
        )

    def detail(self, residual: Array) -> Array:
        """The residual's fine detail, by least squares with outliers downweighted."""
        fine = residual - Hole(self.depth, 2 * _DETAIL_LENGTHS[-1]).running_mean(residual)
        rows = evenly(np.flatnonzero(np.isfinite(fine)), _MOST_FOR_DETAIL)
        design, weights = np.array([one[rows] for one in self.details]), np.ones(rows.size)
        for _ in range(3):
            normal = (design * weights) @ design.T + _DETAIL_PULL * np.eye(len(design))
            slopes = np.linalg.solve(normal, design @ (weights * fine[rows]))
            left = np.abs(fine[rows] - slopes @ design)
            weights = 1 / (1 + (left / (3 * percentile(left, 50) + 1e-9)) ** 2)
        return np.asarray(sum(s * one for s, one in zip(slopes, self.details, strict=True)))

    def training_set(self, residual: Array, wanted: Integers) -> tuple[Integers, Array]:
        """The rows that the broad part is learnt on, and its values there.

        In a long well, they lie closer together near the `wanted` rows.
        """
        rows = np.flatnonzero(np.isfinite(residual))
        rows = rows[np.argsort(self.depth[rows], kind="stable")]
        if rows.size > _MOST_POINTS:
            above, below = _neighbours(self.depth, wanted, rows)
            apart = np.minimum(*(_apart(self.depth, one, rows) for one in (above, below)))
            worth = np.cumsum(1 / (1 + np.minimum(np.minimum(apart, _FAR) / self.focus, 10)))
            places = np.searchsorted(worth, np.linspace(worth[0], worth[-1], _MOST_POINTS))
            rows = rows[np.unique(places)]
        return rows, Hole(self.depth, _BED).running_mean(residual)[rows]

    def points(self, rows: Integers, about: Integers) -> Points:
        """The rows' features, centred on the median of the rows `about`; 0 where missing."""
        found = {}
        for name, values in self.features.items():
            if (known := values[about][np.isfinite(values[about])]).size:
                found[name] = fill(values[rows] - percentile(known, 50), 0)
        return found


def krige_residual(
    covariates: Covariates, kernel: Kernel, residual: Array, sound: Mask, wanted: Integers
) -> KrigedResidual:
    """Estimate the residual in the `wanted` rows from its values in the `sound` rows."""
    detail = covariates.detail(np.where(sound, residual, np.nan))
    broad = np.where(sound, residual - detail, np.nan)
    training, values = covariates.training_set(broad, wanted)
    process = Process(kernel, covariates.points(training, training), values)

    def explained(rows: Integers) -> Array:
        return np.asarray(detail[rows] + process.mean(covariates.points(rows, training)))

    wanted = wanted[np.argsort(covariates.depth[wanted], kind="stable")]
    found, unknown, loose = np.full((3, len(residual)), np.nan)
    found[wanted], loose[wanted] = explained(wanted), 1.0
    for edges, weights in _edges(covariates.depth, np.isfinite(residual), wanted):
        near = weights > 1e-3
        each, which = np.unique(edges[near], return_inverse=True)
        found[wanted[near]] += weights[near] * (residual[each] - explained(each))[which]
        loose[wanted] -= weights * np.exp(-_apart(covariates.depth, edges, wanted) / _JOIN)
    places = evenly(np.arange(wanted.size), _MOST_FOR_A_STATISTIC)
    shares = process.unknown_share(covariates.points(wanted[places], training))
    unknown[wanted] = np.interp(np.arange(wanted.size), places, shares)
    tried = evenly(np.flatnonzero(np.isfinite(broad)), _MOST_FOR_A_STATISTIC)
    left_and_whole = (residual[tried] - explained(tried), residual[tried])
    scatter, size = (percentile(np.abs(v), 80) / EIGHTY_PERCENT for v in left_and_whole)
    return KrigedResidual(
        found, unknown, scatter, size, np.sqrt(np.maximum(loose, 0)), int(sound.sum())
    )


def _apart(depth: Array, edges: Integers, rows: Integers) -> Array:
    return fill(np.abs(depth[edges] - depth[rows]), np.inf)


def _neighbours(depth: Array, among: Integers, rows: Integers) -> tuple[Integers, Integers]:
    """The nearest above each row and the nearest below; past an end, that end twice."""
    among = among[np.argsort(depth[among], kind="stable")]
    place = np.searchsorted(depth[among], depth[rows])
    return among[np.maximum(place - 1, 0)], among[np.minimum(place, among.size - 1)]


def _edges(depth: Array, known: Mask, wanted: Integers) -> list[tuple[Integers, Array]]:
    """The nearest known row above each wanted row and the nearest below, with their weights.

    They are those of an exponential covariance, which in a short gap interpolate linearly.
    """
    above, below = _neighbours(depth, np.flatnonzero(known), wanted)
    up = np.exp(-_apart(depth, above, wanted) / _JOIN) * (depth[above] < depth[wanted])
    down = np.exp(-_apart(depth, below, wanted) / _JOIN) * (depth[below] >= depth[wanted])
    both = np.maximum(1 - (up * down) ** 2, 1e-12)
    return [(above, up * (1 - down**2) / both), (below, down * (1 - up**2) / both)]

"""Tune a kernel to blanked stretches of real wells, by Adam on exact gradients."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, evenly
from rpvs.prediction.residual_kriging import Covariates
from rpvs.solvers.kriging import Kernel, Points, Process, Term, squared_distances

STEPS, CASES_A_STEP, RATE, PULL = 1500, 10, 0.1, 4e-4
FADING = 5000.0  # m
TESTED_ROWS = 250


class Case(NamedTuple):
    training: Points
    values: Array
    tested: Points
    truth: Array
    fold: int


def distances(some: Points, others: Points, reach: Mapping[str, float]) -> Array:
    squares = squared_distances(some, others, reach)
    return np.sqrt(np.maximum(squares, 0)).reshape(len(some["depth"]), -1)


def case_of(covariates: Covariates, residual: Array, truth: Array, hidden: Mask, fold: int) -> Case:
    """`residual` has only good rows, and `truth` every row that is scored."""
    residual = np.where(hidden, np.nan, residual)
    detail = covariates.detail(residual)
    training, values = covariates.training_set(
        residual - detail, np.flatnonzero(hidden & np.isfinite(truth))
    )
    tested = evenly(np.flatnonzero(hidden & np.isfinite(truth)), TESTED_ROWS)
    points = (covariates.points(rows, training) for rows in (training, tested))
    return Case(next(points), values, next(points), (truth - detail)[tested], fold)


def _kernel(point: Array, names: list[str]) -> Kernel:
    """A point is the logarithms of the level, the slopes, and each term's size and reaches."""
    values = (float(f"{value:.3g}") for value in np.exp(point))

    def each(keys: list[str]) -> dict[str, float]:
        return {key: next(values) for key in keys}

    level, slopes = next(values), each(names)
    terms = [Term(next(values), each([*keys, "depth"])) for keys in (names, names, [])]
    return Kernel(level, slopes, {"depth": FADING}, tuple(terms))


def _gradient(kernel: Kernel, case: Case) -> Array:
    """Of the logarithm of the mean error."""
    process = Process(kernel, case.training, case.values)
    shared, weights = process.covariance(case.tested), process.weights
    residual = shared @ weights - case.truth
    size = np.hypot(residual, 0.003)
    by_row = residual / size / size.sum()
    pull = np.concatenate([-process.inverse @ (shared.T @ by_row), by_row])
    every = {name: np.concatenate([own, case.tested[name]]) for name, own in case.training.items()}
    faded, clipped = (
        np.exp(-distances(every, case.training, kernel.fading)),
        process.in_range(every),
    )
    by_terms = []
    for term in kernel.terms:
        apart = distances(every, case.training, term.reach)
        part = term.size**2 * np.exp(-apart)
        by_terms.append(2 * pull @ part @ weights)
        part *= pull[:, None] * weights / np.maximum(apart, 1e-3)
        rows, columns = part.sum(axis=1), part.sum(axis=0)
        by_terms.extend(
            [
                (rows @ x**2 + columns @ y**2 - 2 * x @ part @ y) / reach**2
                if (x := every.get(name)) is not None and (y := case.training[name]).size
                else 0
                for name, reach in term.reach.items()
            ]
        )
    slopes = [
        2 * slope**2 * (pull * clipped[name]) @ faded @ (weights * case.training[name])
        if name in every
        else 0
        for name, slope in kernel.slopes.items()
    ]
    level = 2 * kernel.level**2 * pull @ faded @ weights
    return np.array([level, *slopes, *by_terms])


def tune(cases: list[Case]) -> Kernel:
    names = list(dict.fromkeys(name for case in cases for name in case.training if name != "depth"))
    scales = np.array(
        [np.mean([c.training[name].std() for c in cases if name in c.training]) for name in names]
    )
    start = np.log([0.5, *(0.2 / scales), 1.5, *(5 * scales), 2000, 1.5, *(3 * scales), 100, 1, 30])
    point, mean, square = start.copy(), 0 * start, 0 * start
    random = np.random.default_rng(0)
    for step in range(1, STEPS + 1):
        kernel, chosen = _kernel(point, names), random.choice(len(cases), CASES_A_STEP)
        gradient = np.mean([_gradient(kernel, cases[index]) for index in chosen], axis=0)
        gradient += PULL * (point - start)
        mean, square = 0.9 * mean + 0.1 * gradient, 0.99 * square + 0.01 * gradient**2
        length = np.sqrt(square / (1 - 0.99**step)) + 1e-3
        point -= RATE * (1 - step / STEPS) * mean / (1 - 0.9**step) / length
    return _kernel(point, names)

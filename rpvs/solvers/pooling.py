"""Fit a few of many constants to several wells, each of which has a leaning of its own.

A well's constants are the field's plus its own departure. The more the wells differ, the less of
what they say is put down to the field. Constants are scaled to lie in 0..1.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers

_FEW_CONSTANTS, _MOST_CONSTANTS = 3, 8
_STRONG_EVIDENCE = 3.0  # in log likelihood, for each constant past the few
_FIELD_SPREAD = 0.18  # of a constant about its starting value, if it is among the few that move
_WELL_SPREADS = (0.005, 0.015, 0.03, 0.05, 0.08, 0.12, 0.2)  # of each constant between wells
_USUAL_WELL_SPREAD, _ITS_DOUBT = 0.06, 0.7  # the latter of its logarithm
_READINGS_A_WELL = 9  # independent ones; neighbouring rows share their errors
_BLUNDER = 2.5  # times the well's median miss
_LEAST_NOISE = 0.003
_ROUNDS = 3
_STEP = 0.02

Residuals = Callable[[Array], Array]


class _Lesson(NamedTuple):
    """The normal equations of a shift of the constants."""

    curvature: Array
    pull: Array
    log_chance: float = 0.0


def jacobian(residuals: Residuals, point: Array) -> Array:
    """By one-sided differences."""
    base = residuals(point)
    steps = np.where(point + _STEP > 1, -_STEP, _STEP)
    columns = [(residuals(point + move) - base) / move.sum() for move in np.diag(steps)]
    # A row that jumps between two solutions says nothing about the slope.
    return np.asarray(np.clip(np.array(columns).T, -3, 3))


def fit_field(
    residuals: Residuals, wells: Integers, centre: Array, slopes: Array, firmness: float
) -> Array:
    """`slopes` is the Jacobian near `centre`, and `firmness` multiplies the pull towards it."""
    point, chosen = centre, None
    precision = firmness / _FIELD_SPREAD**2
    for _ in range(_ROUNDS):
        misses = residuals(point) - slopes @ (point - centre)
        own = [_well(slopes[wells == n], misses[wells == n]) for n in np.unique(wells)]
        field = max((_field(own, spread) for spread in _WELL_SPREADS), key=lambda f: f.log_chance)
        chosen = chosen or _most_telling(field, precision, centre)
        point = centre.copy()
        point[chosen] = np.clip(centre[chosen] + _shift(field, precision, chosen), 0, 1)
    return point


def _well(slopes: Array, misses: Array) -> _Lesson:
    """Its noise is what its own best constants leave, and blunders count for little."""
    left: Array = misses - np.median(misses)
    usual = np.eye(slopes.shape[1]) / _USUAL_WELL_SPREAD**2
    for _ in range(4):
        typical = max(float(np.median(np.abs(left))), _LEAST_NOISE)
        weights = 1 / (1 + (left / (_BLUNDER * typical)) ** 2)
        weights *= _READINGS_A_WELL / (1.5 * typical) ** 2 / weights.sum()
        lesson = _Lesson(slopes.T @ (slopes * weights[:, None]), -slopes.T @ (weights * misses))
        left = misses + slopes @ np.linalg.solve(lesson.curvature + usual, lesson.pull)
    return lesson


def _field(wells: list[_Lesson], spread: float) -> _Lesson:
    """With each well's own departure integrated out, and how well this spread explains them."""
    unit = np.eye(len(wells[0].pull))
    curvature, pull = 0 * wells[0].curvature, 0 * wells[0].pull
    log_chance = -0.5 * (np.log(spread / _USUAL_WELL_SPREAD) / _ITS_DOUBT) ** 2
    for well in wells:
        kept = np.linalg.inv(unit + spread**2 * well.curvature)
        curvature, pull = curvature + kept @ well.curvature, pull + kept @ well.pull
        log_chance += 0.5 * (spread**2 * well.pull @ kept @ well.pull + np.linalg.slogdet(kept)[1])
    kept = np.linalg.inv(unit + _USUAL_WELL_SPREAD**2 * curvature)
    log_chance += 0.5 * (_USUAL_WELL_SPREAD**2 * pull @ kept @ pull + np.linalg.slogdet(kept)[1])
    return _Lesson(curvature, pull, float(log_chance))


def _shift(field: _Lesson, precision: float, chosen: list[int]) -> Array:
    curvature = field.curvature[np.ix_(chosen, chosen)] + precision * np.eye(len(chosen))
    return np.linalg.solve(curvature, field.pull[chosen])


def _most_telling(field: _Lesson, precision: float, centre: Array) -> list[int]:
    """One at a time, the constant that explains the most within its range."""

    def explained(some: list[int]) -> float:
        shift = np.clip(_shift(field, precision, some), -centre[some], 1 - centre[some])
        bent = shift @ field.curvature[np.ix_(some, some)] @ shift + precision * shift @ shift
        return float(field.pull[some] @ shift - bent / 2)

    chosen: list[int] = []
    for _ in range(min(_MOST_CONSTANTS, centre.size)):
        rest = (index for index in range(centre.size) if index not in chosen)
        more = max(([*chosen, index] for index in rest), key=explained)
        if len(chosen) >= _FEW_CONSTANTS and explained(more) - explained(chosen) < _STRONG_EVIDENCE:
            break
        chosen = more
    return chosen

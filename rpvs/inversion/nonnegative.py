"""Many small non-negative least-squares problems at once, one a row."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, Value, take

_PINNED = 1e14
_ROWS_AT_ONCE = 4096  # their matrices fit the cache


class Equation(NamedTuple):
    """sum(coefficients * unknowns) = target, give or take 1 / sqrt(weight)."""

    coefficients: Sequence[Value]
    target: Value
    weight: Value


def solve_nonnegative(equations: Sequence[Equation], rows: int) -> Array:
    """Return the unknowns, one a line, by principal pivoting (Judice and Pires 1994).

    The equations must fix every unknown. The result is NaN in a row that does not settle.
    """
    blocks = []
    for start in range(0, rows, _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        cut = [
            Equation(
                [take(c, part) for c in e.coefficients], take(e.target, part), take(e.weight, part)
            )
            for e in equations
        ]
        blocks.append(_solve_block(cut, min(_ROWS_AT_ONCE, rows - start)))
    return np.hstack(blocks)


def _solve_block(equations: Sequence[Equation], rows: int) -> Array:
    size = len(equations[0].coefficients)
    normal, right = np.zeros((size, size, rows)), np.zeros((size, rows))
    for coefficients, target, weight in equations:
        used = [i for i, c in enumerate(coefficients) if isinstance(c, np.ndarray) or c]
        for i in used:
            weighted = weight * coefficients[i]
            right[i] += weighted * target
            for j in used[: used.index(i) + 1]:
                normal[i, j] += weighted * coefficients[j]
    for i in range(size):
        normal[:i, i] = normal[i, :i]

    result = np.full((size, rows), np.nan)
    open_rows = np.arange(rows)
    pinned = np.zeros((size, rows), bool)
    for attempt in range(10 * size):
        solution = _solve(normal, right, pinned)
        # A pinned unknown keeps a trace of the sign that it would have if it were set free.
        wrong = np.where(pinned, solution > 1e-20, solution < -1e-12)
        result[:, open_rows] = np.where(pinned, 0, np.maximum(solution, 0))
        unsettled = np.flatnonzero(wrong.any(axis=0))
        if attempt >= 3:  # swapping all at once can cycle; swapping one cannot
            wrong &= np.cumsum(wrong, axis=0) == 1
        open_rows = open_rows[unsettled]
        if not open_rows.size:
            break
        normal, right = normal.take(unsettled, axis=2), right.take(unsettled, axis=1)
        pinned = (pinned ^ wrong).take(unsettled, axis=1)
    result[:, open_rows] = np.nan
    return result


def _solve(normal: Array, right: Array, pinned: Mask) -> Array:
    """Gaussian elimination; the matrices are positive definite, so it needs no pivots."""
    matrix, solution = normal.copy(), right.copy()
    size = len(solution)
    for i in range(size):
        matrix[i, i] += _PINNED * pinned[i]
    for i in range(size):
        for j in range(i + 1, size):
            factor = matrix[i, j] / matrix[i, i]
            matrix[j, j:] -= factor * matrix[i, j:]
            solution[j] -= factor * solution[i]
    for i in reversed(range(size)):
        for j in range(i + 1, size):
            solution[i] -= matrix[i, j] * solution[j]
        solution[i] /= matrix[i, i]
    return solution

"""Many small non-negative least-squares problems at once, one a row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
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


@dataclass(frozen=True)
class NormalEquations:
    """All that some equations say: matrix x unknowns = right, with the rows on the last axis.

    Only the matrix's upper triangle is kept.
    """

    matrix: Array
    right: Array

    @staticmethod
    def of(equations: Sequence[Equation], rows: int) -> "NormalEquations":
        size = len(equations[0].coefficients)
        return NormalEquations(np.zeros((size, size, rows)), np.zeros((size, rows))).plus(equations)

    def plus(self, equations: Iterable[Equation]) -> "NormalEquations":
        matrix, right = self.matrix.copy(), self.right.copy()
        for coefficients, target, weight in equations:
            used = [i for i, c in enumerate(coefficients) if isinstance(c, np.ndarray) or c]
            for place, i in enumerate(used):
                weighted = weight * coefficients[i]
                right[i] += weighted * target
                for j in used[place:]:
                    matrix[i, j] += weighted * coefficients[j]
        return NormalEquations(matrix, right)

    def solve(self, pinned: Mask | None = None) -> tuple[Array, Mask]:
        """Return the unknowns, one a line, and which of them are pinned at zero.

        By principal pivoting (Judice and Pires 1994), from a guess at the pins. The equations must
        fix every unknown. The result is NaN in a row that does not settle.
        """
        matrix, right = self.matrix, self.right
        trial = np.zeros(right.shape, bool) if pinned is None else pinned
        result, pins = np.empty(right.shape), trial.copy()
        open_rows = np.arange(right.shape[1])
        for attempt in range(10 * len(right)):
            solution = _eliminate(matrix, right, trial)
            # A pinned unknown keeps a trace of the sign that it would have if it were set free.
            wrong = (trial & (solution > 1e-20)) | (~trial & (solution < -1e-12))
            place = open_rows if attempt else slice(None)
            result[:, place], pins[:, place] = np.maximum(solution, 0) * ~trial, trial
            unsettled = np.flatnonzero(wrong.any(axis=0))
            if attempt >= 3:  # swapping all at once can cycle; swapping one cannot
                wrong &= np.cumsum(wrong, axis=0) == 1
            open_rows = open_rows[unsettled]
            if not open_rows.size:
                break
            matrix, right = matrix.take(unsettled, axis=2), right.take(unsettled, axis=1)
            trial = (trial ^ wrong).take(unsettled, axis=1)
        result[:, open_rows] = np.nan
        return result, pins

    def covariance_with(self, coefficients: Array, pinned: Mask) -> Array:
        """Of each unknown with sum(coefficients * unknowns), while the pinned ones stay at zero."""
        return _eliminate(self.matrix, coefficients.astype(float), pinned)


def solve_nonnegative(equations: Sequence[Equation], rows: int) -> Array:
    """The unknowns, one a line."""
    blocks = []
    for start in range(0, rows, _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        cut = [
            Equation(
                [take(c, part) for c in e.coefficients], take(e.target, part), take(e.weight, part)
            )
            for e in equations
        ]
        blocks.append(NormalEquations.of(cut, min(_ROWS_AT_ONCE, rows - start)).solve()[0])
    return np.hstack(blocks)


def _eliminate(normal: Array, right: Array, pinned: Mask) -> Array:
    """Gaussian elimination; the matrices are positive definite, so it needs no pivots."""
    size = len(right)
    lines = [normal[i, i:].copy() for i in range(size)]
    solution = right.copy()
    for i, line in enumerate(lines):
        line[0] += _PINNED * pinned[i]
        factors = line[1:] / line[0]
        for step, factor in enumerate(factors, 1):
            lines[i + step] -= factor * line[step:]
        solution[i + 1 :] -= factors * solution[i]
    for i in reversed(range(size)):
        for step in range(1, size - i):
            solution[i] -= lines[i][step] * solution[i + step]
        solution[i] /= lines[i][0]
    return solution

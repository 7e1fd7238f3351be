"""Many small non-negative least-squares problems at once, one a row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from rpvs.arrays import Array, Mask, Value, dot, only_first, take, varies
from rpvs.compiled.branches import repeat
from rpvs.compiled.row_wise import row_wise

_PINNED = 1e14
_LEAST_WEIGHT = 1e3  # of what the equations say of one unknown, as a rule
_BOLD_ATTEMPTS = 3
_ROWS_AT_ONCE = 4096  # their matrices fit the cache


class Equation(NamedTuple):
    """sum(coefficients * unknowns) = target, give or take 1 / sqrt(weight)."""

    coefficients: Sequence[Value]
    target: Value
    weight: Value


@dataclass(frozen=True)
class NormalEquations:
    """All that some equations say: matrix x unknowns = right, with the rows on the last axis.

    The matrix is kept as the `lines` of its upper triangle, each from the diagonal on.
    """

    lines: tuple[Array, ...]
    right: Array
    tolerance: float = 1e-9
    """A pin that would move its unknown by less is left as it is, which saves a solution."""

    @staticmethod
    def of(equations: Sequence[Equation], rows: int) -> "NormalEquations":
        size = len(equations[0].coefficients)
        lines = tuple(np.zeros((size - i, rows)) for i in range(size))
        right = np.zeros((size, rows))
        for coefficients, target, weight in equations:
            used = _used(coefficients) if np.any(weight) else []
            for place, i in enumerate(used):
                weighted = weight * coefficients[i]
                right[i] += weighted * target
                for j in used[place:]:
                    lines[i][j - i] += weighted * coefficients[j]
        return NormalEquations(lines, right)

    def plus(self, equations: Iterable[Equation]) -> "NormalEquations":
        """It shares the lines that the equations leave as they are."""
        lines, right = list(self.lines), self.right.copy()
        for coefficients, target, weight in equations:
            first = _used(coefficients)[0]
            dense = np.empty_like(right[first:])
            for line, values in zip(dense, coefficients[first:], strict=True):
                line[:] = values
            weighted = weight * dense
            right[first:] += weighted * target
            for i in range(len(dense)):
                more = weighted[i] * dense[i:]
                more += lines[first + i]
                lines[first + i] = more
        return NormalEquations(tuple(lines), right, self.tolerance)

    @row_wise
    def solve(self, pinned: Mask | None = None) -> tuple[Array, Mask]:
        """Return the unknowns, one a line, and which of them are pinned at zero.

        By principal pivoting (Judice and Pires 1994), from a guess at the pins. The equations must
        fix every unknown. The result is NaN in a row that does not settle.
        """
        zero, none = np.zeros_like(self.right), np.zeros_like(self.right, bool)
        start = _Attempt(zero[0], zero, none if pinned is None else pinned, none)
        last, unsettled = repeat(_try_again, start, self, 10 * len(zero))
        return np.where(unsettled, np.nan, np.maximum(last.solution, 0) * ~last.pinned), last.pinned

    def covariance_with(self, coefficients: Array, pinned: Mask) -> Array:
        """Of each unknown with sum(coefficients * unknowns), while the pinned ones stay at zero."""
        return _eliminate(self.lines, coefficients, pinned)


class _Attempt(NamedTuple):
    number: Array
    solution: Array
    pinned: Mask
    to_swap: Mask


def _try_again(last: _Attempt, normal: NormalEquations) -> tuple[_Attempt, Mask]:
    pinned = last.pinned ^ last.to_swap
    solution = _eliminate(normal.lines, normal.right, pinned)
    # A pinned unknown keeps a trace of the force that holds it.
    is_held_down = solution > normal.tolerance * _LEAST_WEIGHT / _PINNED
    wrong = (pinned & is_held_down) | (~pinned & (solution < -normal.tolerance))
    # Swapping all at once can cycle; swapping only the first cannot.
    to_swap = np.where(last.number >= _BOLD_ATTEMPTS, only_first(wrong), wrong)
    return _Attempt(last.number + 1, solution, pinned, to_swap), cast(Mask, wrong.any(axis=0))


def _used(coefficients: Sequence[Value]) -> list[int]:
    return [i for i, c in enumerate(coefficients) if varies(c) or c]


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


def _eliminate(lines: Sequence[Array], right: Array, pinned: Mask) -> Array:
    """By Cholesky's factors without roots; a positive definite matrix needs no pivots."""
    size = len(right)
    # The last line is the right side.
    lower = np.empty_like(lines[0], shape=(size + 1, size, right.shape[1]))
    pivots = _PINNED * pinned
    for i, line in enumerate(lines):
        own = lower[i:, i]
        own[:-1], own[-1] = line, right[i]
        if i:
            own -= dot(lower[i:, :i], lower[i, :i] / pivots[:i])
        pivots[i] += own[0]
    solution: Array = lower[-1].copy()
    for i in reversed(range(size)):
        if i < size - 1:
            solution[i] -= dot(lower[i + 1 : -1, i], solution[i + 1 :])
        solution[i] /= pivots[i]
    return solution

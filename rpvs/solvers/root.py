"""A safeguarded secant search along one line a row."""

import numpy as np

from rpvs.arrays import Array
from rpvs.solvers.problem import Binder

_MOST_ITERATIONS = 70
_PURE_SECANT_ITERATIONS = 10  # after these, every other step halves the bracket


def find_root(
    bind: Binder, at_zero: Array, guess: Array, limit: Array, tolerance: float = 1e-6
) -> tuple[Array, Array]:
    """Find x in [0, limit] where the function, which is `at_zero` at 0, crosses zero.

    Returns x and the function there. Without a crossing, x is where it came closest.
    """
    best_x, best = np.zeros_like(at_zero), at_zero.copy()
    rows = np.flatnonzero((np.abs(at_zero) > tolerance) & (limit > 0))
    if not rows.size:
        return best_x, best
    function = bind(rows)
    start, end = at_zero[rows], limit[rows]
    near, far = np.zeros_like(start), np.full_like(start, np.inf)
    last_x, last, x = near, start, np.minimum(guess[rows], end)
    going = np.ones(rows.size, bool)
    for iteration in range(_MOST_ITERATIONS):
        value = function(x)
        closer = np.flatnonzero(going & (np.abs(value) <= np.abs(best[rows])))
        best_x[rows[closer]], best[rows[closer]] = x[closer], value[closer]
        short = value * start > 0  # a NaN counts as overshooting, so the search backs away
        near, far = np.where(short, x, near), np.where(short, far, x)
        # The first secant, drawn from 0, is too coarse to polish with.
        arrived = going & (np.abs(value) <= (tolerance if iteration else tolerance / 1000))
        going &= ~arrived & (near < end) & (near < far * (1 - 1e-10))
        with np.errstate(divide="ignore", invalid="ignore"):
            secant = x - value * (x - last_x) / (value - last)
        # One more secant step costs no evaluation, and gains several digits.
        polished = np.flatnonzero(
            arrived
            & (secant >= near)
            & (secant <= np.minimum(far, end))
            & (np.abs(secant - x) < np.abs(x - last_x))
        )
        best_x[rows[polished]], best[rows[polished]] = secant[polished], 0
        if not going.any():
            break
        hesitant = iteration >= _PURE_SECANT_ITERATIONS and iteration % 2 == 0
        usable = (secant > near) & (secant < far) & (not hesitant)
        fallback = np.where(np.isinf(far), 8 * near, (near + far) / 2)
        last_x, last = x, value
        x = np.minimum(
            np.where(usable, secant, fallback),
            np.where(np.isinf(far), np.minimum(end, 8 * near), far),
        )
        if going.sum() < 0.6 * going.size:
            kept = np.flatnonzero(going)
            rows, going = rows[kept], going[kept]
            start, end, near, far, last_x, last, x = (
                a[kept] for a in (start, end, near, far, last_x, last, x)
            )
            function = bind(rows)
    return best_x, best

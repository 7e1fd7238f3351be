"""Estimate how far the nuclear logs are off depth from the sonic, by cross-correlation."""

from collections.abc import Sequence

import numpy as np

from rpvs.arrays import Array, constant, fill
from rpvs.logs.along_hole import Hole

_STEP = 0.15  # m between the samples and the lags that are tried
_BEDS = 4.0  # m; changes slower than this say nothing of depth
_BLOCK, _WINDOW = 10.0, 60.0  # m over which the shift is one value, and over which it is judged
_LARGEST_SAMPLE = 2.5  # standard deviations, so that no single streak decides
_CHANCE = 0.04  # of correlation, which a shift of a metre must gain before it is believed
_CORRELATED = (0.15, 0.3)  # below this the logs have too little in common
_SHORTEST = 20.0  # m of log


def depth_shift(depth: Array, vp: Array, nuclear: Sequence[Array], largest: float) -> Array:
    """Return how many metres deeper than the sonic the nuclear logs show each bed.

    Each of `nuclear` has the sign with which it usually follows Vp.
    """
    hole = Hole(depth)
    rows, logged = hole.logged(vp)
    if not (largest and hole.is_logged and rows.size and np.ptp(logged) >= _SHORTEST):
        return constant(0, len(depth))
    cells = logged // _BLOCK  # only those with a sonic, however far apart they lie
    cells = cells[np.diff(cells, prepend=-np.inf) > 0]
    per_block, reach = round(_BLOCK / _STEP), int(np.ceil(largest / _STEP))
    grid = _BLOCK * (cells[:, None] + np.arange(per_block) / per_block).ravel()
    sonic = _detail(hole, np.log(vp), grid).reshape(-1, per_block)
    others = np.pad(sum(_detail(hole, log, grid) for log in nuclear), reach)
    lagged = np.lib.stride_tricks.sliding_window_view(others, grid.size).reshape(-1, *sonic.shape)
    centres = _BLOCK * (cells + 0.5)
    window = Hole(centres, _WINDOW / 2)

    def mean(values: Array) -> Array:
        return window.running_mean(window.running_mean(values))

    power = mean((sonic**2).sum(axis=1)) * mean((lagged[reach] ** 2).sum(axis=1))
    correlation = np.array(list(map(mean, np.einsum("lbs,bs->lb", lagged, sonic))))
    correlation /= np.sqrt(power) + 1e-9
    lags = np.linspace(-1, 1, 2 * reach + 1)[:, None] * reach * _BLOCK / per_block
    score = correlation - _CHANCE * np.abs(lags)
    weight = np.exp((score - score.max(axis=0)) / (_CHANCE / 2))
    shift = (weight * lags).sum(axis=0) / weight.sum(axis=0)
    shift *= np.interp(correlation.max(axis=0), _CORRELATED, (0, 1))
    return fill(np.interp(depth, centres, np.clip(shift, -largest, largest)), 0)


def _detail(hole: Hole, values: Array, grid: Array) -> Array:
    """Return a log's departure from the beds around, in standard deviations; 0 if missing."""
    rows, depth = hole.logged(values)
    if rows.size < 2:
        return np.zeros(grid.size)
    detail = values[rows] - Hole(depth, _BEDS).running_mean(values[rows])
    size = np.sqrt(Hole(depth, _WINDOW).running_mean(detail**2))
    # The floor keeps rounding error in a constant log from counting as beds.
    detail = np.clip(
        detail / (size + 1e-4 * np.abs(values[rows]) + 1e-12), -_LARGEST_SAMPLE, _LARGEST_SAMPLE
    )
    is_near = np.abs(depth[np.searchsorted(depth, grid).clip(max=depth.size - 1)] - grid) <= 1
    return np.asarray(np.interp(grid, depth, detail) * is_near)

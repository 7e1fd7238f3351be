"""Fit a scale's open ends to the values, and place a track's grid lines."""

import numpy as np

from rpvs.arrays import Array
from rpvs.report import style
from rpvs.report.layout import Ends
from rpvs.report.traces import Scale

_MOST_OFF_SCALE = 0.1
_ROUND_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 10)
_MOST_DECADES_DIVIDED, _MOST_DECADES = 4, 12


def fitted(ends: Ends, is_log: bool, values: Array) -> Scale:
    """Return a scale whose open ends are round numbers that hold all but the outliers."""
    left, right, is_reversed = ends
    if left is not None and right is not None:
        return Scale(left, right, is_log)
    values = values[np.isfinite(values)]
    low, high = _decades(values) if is_log else _round_span(values)
    if (given := right if left is None else left) is None:
        return Scale(high, low, is_log) if is_reversed else Scale(low, high, is_log)
    # The open end is on the side of the given one where most of the values lie.
    other = high if np.median(values) >= given else low
    if other == given:
        other = 10 * given if is_log else given + high - low
    return Scale(other, given, is_log) if left is None else Scale(given, other, is_log)


def _round_span(values: Array) -> tuple[float, float]:
    low, high = style.span(values)
    is_share = low >= 0 and values.max() <= 1 + 1e-6
    return low, min(high, 1.0) if is_share else high


def _decades(values: Array) -> tuple[float, float]:
    low, high = np.log10(np.percentile(values[values > 0], [0.3, 99.7]))
    return float(10 ** np.floor(low)), float(10 ** max(np.ceil(high), np.floor(low) + 1))


def overflows(ends: Ends, values: Array) -> bool:
    """Return whether so much of a curve lies off a scale that it needs a wider one."""
    low, high = sorted(end or 0.0 for end in ends[:2])
    values = values[np.isfinite(values)]
    return bool(np.mean((values < low) | (values > high)) > _MOST_OFF_SCALE)


def next_turn(scale: Scale, way: int) -> Scale:
    """Return the scale that carries on past the right edge, or with a `way` of -1 the left."""
    left, right, is_log = scale
    if is_log:
        return Scale(left * (right / left) ** way, right * (right / left) ** way, True)
    return Scale(left + way * (right - left), right + way * (right - left))


def grid(scale: Scale) -> list[float]:
    """Return the positions of the grid lines, from 0 to 1 across the track."""
    if scale.is_log:
        low, high = np.log10(sorted(scale[:2]))
        if high - low <= _MOST_DECADES:
            within = [1, 2, 5] if high - low < _MOST_DECADES_DIVIDED + 0.01 else [1]
            places = scale.place(np.outer(10 ** np.arange(np.floor(low), high), within).ravel())
            return sorted(float(place) for place in places if 0.001 < place < 0.999)

    def is_round(count: int) -> bool:
        mantissa = 10 ** (np.log10(abs(scale.right - scale.left) / count) % 1)
        return bool(np.isclose(mantissa, _ROUND_STEPS).any())

    count = next(filter(is_round, (5, 4, 6, 7, 3, 9, 11)), 5)
    return [line / count for line in range(1, count)]

"""Statistics over neighbouring depths, whatever order the rows are in."""

from functools import cached_property

import numpy as np

from rpvs.arrays import EVERY_ROW, Array, Integers, Mask, Rows, Value, percentile, take

_FARTHEST_NEIGHBOUR = 1.0  # m; samples farther apart are plugs, not a log
_FEWEST_IN_A_RUN = 6
_ROUNDING = 2e-4  # as a share of the value; 0.01 in 50 us/ft


def runs_of(holds: Mask) -> tuple[Integers, Integers]:
    """The start of each run of true values, and the index after its end."""
    edges = np.flatnonzero(np.diff(np.concatenate([[False], holds, [False]])))
    return edges[::2], edges[1::2]


class Hole:
    def __init__(self, depth: Array, smoothing_length: float = 0.0) -> None:
        self._rows: Rows
        """The `order`, in the form that is quickest to index with."""
        placed = np.flatnonzero(np.isfinite(depth))
        if placed.size == depth.size and (depth[1:] >= depth[:-1]).all():
            self.order, self._rows = placed, EVERY_ROW
        else:
            self.order = self._rows = placed[np.argsort(depth[placed], kind="stable")]
        self.depth = depth[self._rows]
        self.smoothing_length = smoothing_length

    @cached_property
    def _windows(self) -> tuple[Integers, Integers]:
        # The odd margin keeps a window's edge off the samples, where rounding would decide.
        reach = self.smoothing_length / 2 + 0.0037
        # As np.searchsorted, which is slower since it starts each search afresh.
        places = np.interp(self.depth - reach, self.depth, np.arange(self.depth.size))
        start = np.ceil(places).astype(np.intp)
        # A row's window ends at the first row whose own starts below it.
        return start, np.bincount(start, minlength=start.size).cumsum()

    @cached_property
    def _adjacent(self) -> Mask:
        steps = np.diff(self.depth)
        return (steps > 0) & (steps <= _FARTHEST_NEIGHBOUR)

    @property
    def is_logged(self) -> bool:
        """Whether most samples are close enough together to be a log, and not plugs."""
        return bool(2 * self._adjacent.sum() > self._adjacent.size)

    @property
    def has_beds(self) -> bool:
        """The same, but a depth that is repeated, as in an outer join, counts once."""
        return bool(2 * self._adjacent.sum() > np.count_nonzero(np.diff(self.depth)))

    def stretches(self, zones: Integers, *present: Mask) -> Array:
        """Number the stretches of each zone between gaps in the rows that are `present`.

        A plug, or a row with no depth, is a stretch of its own.
        """
        numbers = np.arange(len(zones)) + float(self.order.size)
        breaks = (np.diff(self.depth) > _FARTHEST_NEIGHBOUR) | (np.diff(zones[self.order]) != 0)
        for rows in present:
            known = np.concatenate([[-np.inf], self.depth[rows[self.order]], [np.inf]])
            span = np.diff(known)[np.searchsorted(known, self.depth) - 1]
            breaks |= np.diff(rows[self.order] | (span <= _FARTHEST_NEIGHBOUR))
        numbers[self.order[:1]] = 0
        numbers[self.order[1:]] = np.cumsum(breaks | (not self.has_beds))
        return numbers

    def logged(self, values: Array) -> tuple[Integers, Array]:
        """The rows that have a value, from the top down, and their depths."""
        known = np.isfinite(values[self._rows])
        return self.order[known], self.depth[known]

    def shifted(self, values: Array, by: Value) -> Array:
        """The values so many metres further down; in plugs, the row's own."""
        rows, depth = self.logged(values)
        result = values.copy()
        if rows.size and self.is_logged:
            result[rows] = np.interp(depth + take(by, rows), depth, values[rows])
        return result

    def running_mean(self, values: Array) -> Array:
        """The mean over the smoothing length. A missing value stays missing."""
        ordered = values[self._rows]
        known = np.isfinite(ordered)
        if not self.smoothing_length or not known.any():
            return values
        start, end = self._windows

        def sums(terms: Array | Mask) -> Array:
            totals = np.zeros(terms.size + 1)
            terms.cumsum(out=totals[1:])
            return totals.take(end) - totals.take(start)

        if known.all():
            mean = sums(ordered) / (end - start)
        else:
            mean = sums(np.where(known, ordered, 0)) / np.where(known, sums(known), np.nan)
        result = values.copy()
        result[self._rows] = mean
        return result

    def bridged(self, values: Array) -> Array:
        """Interpolate gaps no longer than the smoothing length, before a running mean.

        If skipped, a missing sample would bias the mean of all its neighbours.
        """
        ordered = values[self._rows]
        known = np.isfinite(ordered)
        if known.all() or known.sum() < 2:
            return values
        depth, missing = self.depth[known], self.depth[~known]
        below = np.searchsorted(depth, missing)
        span = np.concatenate([[np.inf], np.diff(depth), [np.inf]])[below]
        result = values.copy()
        result[self.order[~known]] = np.where(
            span <= self.smoothing_length, np.interp(missing, depth, ordered[known]), np.nan
        )
        return result

    def restored(self, values: Array) -> Array:
        """Fill each lone missing sample from the cubic through the two above and the two below."""
        ordered, result = values[self._rows], values.copy()
        lost = np.flatnonzero(np.isnan(ordered[2:-2])) + 2
        around = lost + np.array([[-2], [-1], [1], [2]])
        is_lone = np.isfinite(ordered[around]).all(axis=0)
        is_lone &= self._adjacent[around - (around > lost)].all(axis=0)
        lost, around = lost[is_lone], around[:, is_lone]
        x = self.depth[around] - self.depth[lost]
        weights = [
            np.prod([x[j] / (x[j] - x[i]) for j in range(4) if j != i], axis=0) for i in range(4)
        ]
        result[self.order[lost]] = (weights * ordered[around]).sum(axis=0)
        return result

    def flat_runs(self, values: Array, least_length: float, tolerance: float = 0.0) -> Mask:
        """Rows in a stretch over which the value does not change."""
        result = np.zeros(len(values), bool)
        same = (np.abs(np.diff(values[self._rows])) <= tolerance) & self._adjacent
        for stretch in self._long_runs(same, 1, least_length):
            result[self.order[stretch]] = True
        return result

    def straight_runs(self, values: Array, least_length: float) -> Mask:
        """Rows in a stretch that is a straight line, but for the rounding of its values."""
        result, ordered = np.zeros(len(values), bool), values[self._rows]
        unbent = np.abs(np.diff(ordered, 2)) <= 2 * _ROUNDING * np.abs(ordered[1:-1])
        unbent &= self._adjacent[1:] & self._adjacent[:-1]
        for stretch in self._long_runs(unbent, 2, least_length):
            inner = ordered[stretch][1:-1]  # a stretch may have gained a row at an end by chance
            off = np.abs(inner - np.linspace(inner[0], inner[-1], inner.size))
            result[self.order[stretch]] = np.mean(off <= _ROUNDING * np.abs(inner)) > 0.8
        return result

    def _long_runs(self, holds: Mask, span: int, least_length: float) -> list[slice]:
        """`holds` is about each row and the `span` rows after it."""
        starts, ends = runs_of(holds)
        ends = ends + span
        long = (self.depth[ends - 1] - self.depth[starts] >= least_length) & (
            ends - starts >= _FEWEST_IN_A_RUN * span
        )
        return list(map(slice, starts[long], ends[long]))

    def spikes(self, values: Array, size: float) -> Mask:
        """Rows that differ from the median of the five around them by more than a fraction."""
        result = np.zeros(len(values), bool)
        if self.order.size >= 5:
            ordered = values[self._rows]
            a, b, c, d, e = (ordered[shift : ordered.size - 4 + shift] for shift in range(5))
            low, high = (
                np.maximum(np.minimum(a, b), np.minimum(d, e)),
                np.minimum(np.maximum(a, b), np.maximum(d, e)),
            )
            median = np.clip(c, np.minimum(low, high), np.maximum(low, high))
            close = self._adjacent[1:-2] & self._adjacent[2:-1]
            result[self.order[2:-2]] = (np.abs(np.log(c / median)) > size) & close
        return result

    def running_percentile(self, values: Array, percent: float, reach: float, fewest: int) -> Array:
        """Of the values within `reach`, taken at intervals and joined by straight lines."""
        result = np.full(len(values), np.nan)
        known = np.isfinite(values[self._rows])
        if known.sum() < fewest:
            return result
        depth, ordered = self.depth[known], values[self._rows][known]
        half = reach / 2
        steps = np.floor(depth / half)
        steps = steps[np.diff(steps, prepend=np.nan) != 0]
        knots = half * np.array(sorted({*steps.tolist(), *(steps + 1).tolist()}))
        starts, ends = (np.searchsorted(depth, knots + side * reach) for side in (-1, 1))
        kept = np.flatnonzero(ends - starts >= fewest)
        if kept.size:
            levels = [percentile(ordered[starts[knot] : ends[knot]], percent) for knot in kept]
            result[self.order] = np.interp(self.depth, knots[kept], levels)
        return result

    def local_low(self, values: Array, length: float) -> Array:
        """The tenth percentile in each block of depth."""
        result = np.full(len(values), np.nan)
        known = np.isfinite(values[self._rows])
        rows = self.order[known]
        for block in np.split(rows, np.flatnonzero(np.diff(self.depth[known] // length)) + 1):
            if block.size:
                result[block] = percentile(values[block], 10)
        return result

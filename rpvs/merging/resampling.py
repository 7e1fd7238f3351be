"""Put one curve's samples on other depths. Depths are in metres, and increase."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from rpvs.arrays import Array, Integers, Mask, percentile

SHORT_GAP = 0.5  # m; never more is bridged, but between the samples of a coarser log
_WIDEST_LOG_STEP = 1.0  # m; samples farther apart are plugs or picks, unless they are evenly spaced
_WIDEST_EVEN_STEP = 5.0  # m
_SAME_DEPTH = 1e-6  # m
_ON_A_ROW = 0.04  # of a step, which allows for depths that were rounded
_SAME_STEP = 0.25  # relative
_EVEN_SHARE = 0.9
_COARSER = 1.05


class Mean(Enum):
    """How values combine, in averaging and in interpolation alike."""

    ARITHMETIC = "arithmetic"
    HARMONIC = "harmonic"  # velocity, so that travel time is kept
    GEOMETRIC = "geometric"  # resistivity, which spans decades
    NONE = "nearest"  # flags, codes and azimuths


@dataclass(frozen=True)
class Axis:
    """Evenly spaced depths."""

    top: float
    step: float
    rows: int

    @cached_property
    def depth(self) -> Array:
        return self.top + self.step * np.arange(self.rows, dtype=float)

    def nearest_rows(self, depth: Array) -> Integers:
        return np.clip(np.rint((depth - self.top) / self.step), 0, self.rows - 1).astype(np.intp)


@dataclass(frozen=True)
class Samples:
    """At least one value, each at a depth of its own."""

    depth: Array
    values: Array
    mean: Mean = Mean.ARITHMETIC
    longest_gap: float = SHORT_GAP

    @classmethod
    def of(
        cls, depth: Array, values: Array, mean: Mean, longest_gap: float = SHORT_GAP
    ) -> "Samples | None":
        """From rows in any order, with gaps. Of values at one depth, the first counts."""
        rows = np.flatnonzero(np.isfinite(depth) & np.isfinite(values))
        if not rows.size:
            return None
        rows = rows[np.argsort(depth[rows], kind="stable")]
        rows = rows[np.diff(depth[rows], prepend=-np.inf) > _SAME_DEPTH]
        return cls(depth[rows], values[rows], mean, longest_gap)

    @cached_property
    def step(self) -> float:
        """The usual spacing, or 0 for a single sample."""
        return percentile(np.diff(self.depth), 50) if self.depth.size > 1 else 0.0

    @cached_property
    def plain_spacings(self) -> Mask:
        """Which samples have the next at about the usual spacing."""
        return np.asarray(np.abs(np.diff(self.depth) - self.step) < _SAME_STEP * self.step)

    @cached_property
    def is_even(self) -> bool:
        return self.depth.size > 2 and bool(np.mean(self.plain_spacings) >= _EVEN_SHARE)

    @cached_property
    def is_log(self) -> bool:
        """Whether each sample stands for the rock as far as the next."""
        return 0 < self.step <= (_WIDEST_EVEN_STEP if self.is_even else _WIDEST_LOG_STEP)

    @cached_property
    def _joined(self) -> Mask:
        """For each sample, whether the gap below it is short."""
        longest = max(self.longest_gap, 1.5 * self.step * self.is_log)
        return np.append(np.diff(self.depth) <= longest + _SAME_DEPTH, False)

    def on(self, axis: Axis) -> Array:
        """Copied if they lie on its rows, averaged if it is coarser, and else interpolated."""
        rows = axis.nearest_rows(self.depth)
        if self.lie_on(axis):
            result = np.full(axis.rows, np.nan)
            result[rows] = self.values
            return result
        if self.is_log and self.mean is not Mean.NONE and axis.step > _COARSER * self.step:
            return self._averaged(axis)
        result = self.at(axis.depth)
        if not self.is_log:  # a plug goes to the row nearest to it
            result[rows] = np.where(np.isnan(result[rows]), self.values, result[rows])
        return result

    def lie_on(self, axis: Axis) -> bool:
        offsets = self.depth - axis.depth[axis.nearest_rows(self.depth)]
        same_step = abs(self.step - axis.step) < _SAME_STEP * axis.step
        return same_step and bool(np.abs(offsets).max() <= _ON_A_ROW * axis.step)

    def covers(self, depth: Array) -> Mask:
        """Which depths are in a short gap, or within half a step of a sample."""
        above = np.searchsorted(self.depth, depth, side="right") - 1
        distance = np.abs(self.depth[self._nearest(depth)] - depth)
        return self._joined[above] | (distance <= self.step * self.is_log / 2 + _SAME_DEPTH)

    def at(self, depth: Array) -> Array:
        """Interpolated across short gaps, and missing in the others."""
        nearest = self._nearest(depth)
        result = self.values[nearest]
        if self.mean is not Mean.NONE:
            between = self._joined[np.searchsorted(self.depth, depth, side="right") - 1]
            between &= np.abs(self.depth[nearest] - depth) > _SAME_DEPTH
            result[between] = self._restored(np.interp(depth[between], self.depth, self._additive))
        return np.where(self.covers(depth), result, np.nan)

    def _nearest(self, depth: Array) -> Integers:
        return np.searchsorted((self.depth[1:] + self.depth[:-1]) / 2, depth)

    def _averaged(self, axis: Axis) -> Array:
        """Each sample weighs by its length in the row's interval, half of which must be logged."""
        halves = np.where(self._joined, np.diff(self.depth, append=np.inf), self.step) / 2
        above, below = np.append(self.step / 2, halves[:-1]), halves
        edges = np.column_stack([self.depth - above, self.depth + below]).ravel()
        edges = np.maximum.accumulate(edges)
        bounds = axis.top + axis.step * (np.arange(axis.rows + 1) - 0.5)

        def in_rows(amounts: Array) -> Array:
            totals = np.append(0, np.cumsum(amounts)).repeat(2)[1:-1]
            return np.asarray(np.diff(np.interp(bounds, edges, totals)))

        lengths = in_rows(above + below)
        logged = lengths >= axis.step / 2 - _SAME_DEPTH
        result = np.full(axis.rows, np.nan)
        sums = in_rows((above + below) * self._additive)
        result[logged] = self._restored(sums[logged] / lengths[logged])
        return result

    @cached_property
    def _mean_used(self) -> Mean:
        return self.mean if (self.values > 0).all() else Mean.ARITHMETIC

    @cached_property
    def _additive(self) -> Array:
        if self._mean_used is Mean.HARMONIC:
            return 1 / self.values
        return np.log(self.values) if self._mean_used is Mean.GEOMETRIC else self.values

    def _restored(self, additive: Array) -> Array:
        if self._mean_used is Mean.HARMONIC:
            return 1 / additive
        return np.exp(additive) if self._mean_used is Mean.GEOMETRIC else additive

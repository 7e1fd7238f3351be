"""One track of a log display, with its scales stacked above it as on a printed log."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import MaxNLocator

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.report import style

LINE_HEIGHT = 0.024  # of the track's height
_FILL_ROWS = 1500  # more would not show, and would swell a vector file

Limits = tuple[float, float]


def span(*curves: Array) -> Limits:
    """Round limits that hold all but the outliers."""
    values = np.concatenate(curves)
    values = values[np.isfinite(values)]
    low, high = np.percentile(values, [0.3, 99.7]) if values.size else (0, 1)
    margin = max(0.03 * (high - low), 1e-3 * abs(high), 1e-6)
    ticks = MaxNLocator(9, steps=[1, 2, 2.5, 5, 10]).tick_values(
        max(low - margin, min(low, 0)), high + margin
    )
    return float(ticks[0]), float(ticks[-1])


class Track:
    """Curves are drawn on 0..1, so that each can have a scale of its own."""

    def __init__(self, axes: Axes, depth: Array, rows: Integers) -> None:
        self.axes, self.rows, self.depth = axes, rows, depth[rows]
        self.lines = 0
        axes.set_xlim(0, 1)
        axes.set_xticks([0.25, 0.5, 0.75], [])
        axes.tick_params(length=0)
        axes.grid(True)
        axes.set_axisbelow(True)

    def limits(self, *curves: Array) -> Limits:
        return span(*(curve[self.rows] for curve in curves))

    def has(self, values: Array) -> bool:
        return bool(np.isfinite(values[self.rows]).any())

    def heading(
        self, text: str, colour: str, limits: Limits | None, dashes: str = "-", width: float = 1.4
    ) -> None:
        y = 1.006 + self.lines * LINE_HEIGHT
        place = self.axes.transAxes
        self.axes.plot(
            [0.02, 0.98],
            [y, y],
            color=colour,
            ls=dashes,
            lw=width,
            transform=place,
            clip_on=False,
            solid_capstyle="butt",
        )
        ends = (
            [(0.02, "left", f"{limits[0]:g}"), (0.98, "right", f"{limits[1]:g}")] if limits else []
        )
        for x, side, words in [(0.5, "center", style.label(text, 26)), *ends]:
            self.axes.text(x, y + 0.003, words, ha=side, va="bottom", transform=place, size=7)
        self.lines += 1

    def _scaled(self, values: Array, limits: Limits, log: bool = False) -> Array:
        values, (low, high) = values[self.rows], limits
        if log:
            values, low, high = np.log(np.maximum(values, low / 2)), np.log(low), np.log(high)
        return (values - low) / (high - low)

    def line(
        self,
        text: str,
        values: Array,
        colour: str,
        limits: Limits,
        dashes: str = "-",
        log: bool = False,
    ) -> None:
        if self.has(values):
            marker = "." if self.rows.size < 60 else ""
            self.axes.plot(
                self._scaled(values, limits, log),
                self.depth,
                color=colour,
                ls=dashes,
                marker=marker,
            )
            self.heading(text, colour, limits, dashes)

    def _binned(self, values: Array) -> Array:
        """Means over runs of rows; missing where the whole run is."""
        starts = np.arange(0, values.size, -(-values.size // _FILL_ROWS))
        counts = np.add.reduceat(1.0 * np.isfinite(values), starts)
        return np.asarray(
            np.add.reduceat(fill(values, 0), starts) / np.where(counts > 0, counts, np.nan)
        )

    def _fill(self, left: Array, right: Array, colour: str, alpha: float = 1.0) -> None:
        self.axes.fill_betweenx(
            self._binned(self.depth),
            self._binned(left),
            self._binned(right),
            color=colour,
            lw=0,
            alpha=alpha,
        )

    def band(self, text: str, low: Array, high: Array, colour: str, limits: Limits) -> None:
        self._fill(self._scaled(low, limits), self._scaled(high, limits), colour, 0.6)
        self.heading(text, colour, limits, width=3.5)

    def stack(self, parts: Mapping[str, tuple[Array, str]], limits: Limits) -> None:
        """Fill volumes side by side, leaving out those that are nowhere present."""
        edge = np.zeros(self.rows.size)
        known = np.any([np.isfinite(values[self.rows]) for values, _ in parts.values()], axis=0)
        for text, (values, colour) in parts.items():
            width = np.where(known, fill(self._scaled(values, limits), 0), np.nan)
            if np.any(width > 1e-3):
                self._fill(edge, edge + width, colour)
                self.heading(text, colour, limits, width=3.5)
                edge = edge + width

    def marks(self, columns: Mapping[str, tuple[Mask, str]]) -> None:
        """One narrow column for each condition, filled where it holds."""
        size = 1 / len(columns)
        middles = (self.depth[:-1] + self.depth[1:]) / 2
        edges = np.concatenate([self.depth[:1], middles, self.depth[-1:]])
        self.axes.set_xticks(np.arange(1, len(columns)) * size, [])
        for index, (text, (holds, colour)) in enumerate(columns.items()):
            changes = np.flatnonzero(np.diff(np.concatenate([[0], holds[self.rows], [0]])))
            x = (index + 0.5) * size
            left, right = x - 0.35 * size, x + 0.35 * size
            boxes = [
                [(left, a), (right, a), (right, b), (left, b)]
                for a, b in edges[changes].reshape(-1, 2)
            ]
            # The outline keeps a single row visible at any scale.
            self.axes.add_collection(PolyCollection(boxes, color=colour, lw=0.3), autolim=False)
            self.axes.text(
                x,
                1.006,
                text,
                rotation=90,
                ha="center",
                va="bottom",
                transform=self.axes.transAxes,
                size=7,
            )

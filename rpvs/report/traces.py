"""What a log display is made of, whether it goes on paper or into a browser."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, fill
from rpvs.recipe.zones import Interval

LEAST_MARK = 0.35
"""A flag's column is as wide as the share of rows that have it, but never thinner than this."""


class Scale(NamedTuple):
    left: float
    right: float
    is_log: bool = False

    def place(self, values: Array) -> Array:
        """Return positions across the track: 0 at its left edge and 1 at its right."""
        left, right = self.left, self.right
        if self.is_log:
            values, left, right = np.log(np.maximum(values, left / 2)), np.log(left), np.log(right)
        return (values - left) / (right - left)


class Edge(NamedTuple):
    values: Array
    scale: Scale


@dataclass(frozen=True)
class Trace:
    """A line along `edge`, or a fill from `start` to it wherever it lies further right."""

    label: str
    colour: str
    edge: Edge
    kind: Literal["line", "dashed", "volume", "band", "crossover", "mark"] = "line"
    start: Edge | None = None

    @property
    def ends(self) -> tuple[str, str]:
        """The numbers at the ends of its scale."""
        if self.kind in ("crossover", "mark"):
            return "", ""
        return f"{self.edge.scale.left:g}", f"{self.edge.scale.right:g}"


class Track(NamedTuple):
    traces: list[Trace]
    grid: list[float]
    width: float = 1.0
    follows_view: bool = False
    """Its traces share a scale, which a browser may fit to the depths in view."""


@dataclass(frozen=True)
class Display:
    """Every array is in order of depth."""

    title: str
    depth: Array
    unit: str
    """'row' if the log has no depth."""
    top: float
    base: float
    tracks: list[Track]
    zones: list[Interval]
    """In the log's unit."""
    crossplot: dict[str, Array]
    """By axis title."""

    @property
    def depth_title(self) -> str:
        return "Row" if self.unit == "row" else f"Depth ({self.unit})"

    @property
    def longest_step(self) -> float:
        """Lines are not drawn across a longer stretch with no rows."""
        steps = np.diff(self.depth)
        return 20 * float(np.median(steps[steps > 0])) if steps.any() else 1.0

    def texts(self) -> str:
        labels = (trace.label for track in self.tracks for trace in track.traces)
        return "".join([self.title, *labels, *(zone.name for zone in self.zones)])


class Bins:
    """The rows of a depth range, averaged if there are far more than a picture can show."""

    def __init__(self, display: Display, top: float, base: float, count: int) -> None:
        first, last = np.searchsorted(display.depth, [top, base])
        self.rows = slice(max(first - 1, 0), last + 1)
        depth, size = display.depth[self.rows], (base - top) / count
        self.starts: Integers = np.arange(depth.size)
        if depth.size > 2 * count:
            self.starts = np.flatnonzero(np.diff((depth - top) // size, prepend=-np.inf))
        self.breaks: Integers = np.zeros(0, np.intp)
        steps = np.diff(self.mean(display.depth))
        self.breaks = np.flatnonzero(steps > max(display.longest_step, 3 * size)) + 1
        self.depth = self.mean(display.depth)

    def mean(self, values: Array) -> Array:
        """Return each bin's mean, or NaN where the bin has no value."""
        values = values[self.rows]
        counts = np.add.reduceat(1.0 * np.isfinite(values), self.starts)
        sums = np.add.reduceat(fill(values, 0), self.starts)
        return np.insert(sums / np.where(counts > 0, counts, np.nan), self.breaks, np.nan)

"""What a log display is made of, whether it goes on paper or into a browser."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, fill
from rpvs.recipe.zones import Interval
from rpvs.report.rock_patterns import Pattern

LineStyle = Literal["solid", "dashed", "dotted", "dash-dot", "points", "none"]
DASHES: dict[LineStyle, tuple[float, ...]] = {
    "dashed": (3.4, 1.3),
    "dotted": (1.0, 1.3),
    "dash-dot": (5.0, 1.3, 1.0, 1.3),
}
"""The lengths of ink and gap, in widths of the line."""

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
            values = np.log(np.maximum(values, min(left, right) / 2))
            left, right = np.log(left), np.log(right)
        return (values - left) / (right - left)


class Edge(NamedTuple):
    values: Array
    scale: Scale


@dataclass(frozen=True)
class Trace:
    """A line along `edge`, or an area from `start` to it.

    A band or a fill is drawn only where `edge` lies further right, and a volume everywhere.
    A mark or a rock has the value 1 in the rows that it covers.
    """

    label: str
    """Empty for a fill that has no heading."""
    colour: str
    edge: Edge
    kind: Literal["line", "volume", "band", "fill", "mark", "rock"] = "line"
    start: Edge | None = None
    line: LineStyle = "solid"
    line_width: float = 0.7
    """In points."""
    pattern: Pattern | None = None

    @property
    def ends(self) -> tuple[str, str]:
        """The numbers at the ends of its scale."""
        if self.kind in ("fill", "mark", "rock"):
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
    """On the axis of `depth`."""
    crossplot: dict[str, Array]
    """By axis title."""
    depth_title: str = "Depth"
    measured_depth: Array | None = None
    """Given if `depth` is a vertical depth."""
    warnings: list[str] = field(default_factory=list)

    @property
    def longest_step(self) -> float:
        """Lines are not drawn across a longer stretch with no rows."""
        steps = np.abs(np.diff(self.depth if self.measured_depth is None else self.measured_depth))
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

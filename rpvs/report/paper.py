"""The log display on A3 sheets: the whole interval on one, or as many as a depth scale takes."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator, MultipleLocator
from matplotlib.transforms import Affine2D, blended_transform_factory

from rpvs.arrays import Array, Mask
from rpvs.errors import LogError
from rpvs.logs.along_hole import runs_of
from rpvs.logs.units import LENGTH
from rpvs.report import style
from rpvs.report.figures import styled, text_width
from rpvs.report.rock_patterns import INK, TILE, Pattern
from rpvs.report.traces import DASHES, LEAST_MARK, Bins, Display, Trace, Track

# In millimetres.
_WIDTH, _HEIGHT = 420.0, 297.0
_LEFT, _MARGIN, _TITLE, _HEADING_LINE = 21.0, 8.0, 14.0, 4.4
_TOPS, _GAP, _SWATCH = 20.0, 1.0, 5.0
_RESOLUTION = 0.4
_LEAST_TICK = 8.0
_INCH = 25.4
_POINT = _INCH / 72
_MOST_PAGES = 500
_FEW_ROWS = 60
_TEXT, _SMALLEST_TEXT = 6.5, 5.0  # points
_TOP_LETTERS = 15  # on one line of a formation's name
_TOP_COLOUR = "#404040"


def _track_height(display: Display) -> float:
    """Return the height in mm that is left for the tracks below the tallest heading."""
    lines = max(sum(bool(trace.label) for trace in track.traces) for track in display.tracks)
    return _HEIGHT - _MARGIN - _TITLE - _HEADING_LINE * max(lines, 2)


def one_sheet(display: Display) -> Figure:
    return _sheet(display, display.top, display.base, _track_height(display))


def sheets_to_scale(display: Display, scale: float) -> Iterator[Figure]:
    """Return A3 sheets at 1:`scale`, each starting on a round depth."""
    if display.unit == "row":
        raise LogError("--scale needs a depth curve, and this log has none.")
    per_unit = 1000 * LENGTH.units[display.unit].scale / scale  # mm of paper
    tick = style.round_step(_LEAST_TICK / per_unit)
    length, first = _track_height(display) // (tick * per_unit) * tick, display.top // tick * tick
    count = max(int(np.ceil((display.base - first) / length - 1e-9)), 1)
    if count > _MOST_PAGES:
        raise LogError(
            f"at 1:{scale:g} this takes {count} pages, and the limit is {_MOST_PAGES}. "
            "Give a larger --scale, or --top and --base."
        )

    def sheet(page: int) -> Figure:
        top, note = first + page * length, f"1:{scale:g} on A3      page {page + 1} of {count}"
        return _sheet(display, top, top + length, length * per_unit, tick, note)

    return map(sheet, range(count))


def _sheet(
    display: Display, top: float, base: float, height: float, tick: float = 0, note: str = ""
) -> Figure:
    ceiling, bins = (
        _MARGIN + _track_height(display),
        Bins(display, top, base, int(height / _RESOLUTION)),
    )
    left = _LEFT + _TOPS * any(z.top < display.base and z.base > display.top for z in display.zones)
    shares = np.array([track.width for track in display.tracks])
    widths = shares / shares.sum() * (_WIDTH - _MARGIN - left - _GAP * (shares.size - 1))
    starts = left + np.cumsum(widths + _GAP) - widths - _GAP
    with styled(display.texts()):
        figure = Figure(figsize=(_WIDTH / _INCH, _HEIGHT / _INCH))
        axes: list[Axes] = []
        for track, start, width in zip(display.tracks, starts, widths, strict=True):
            box = (start / _WIDTH, (ceiling - height) / _HEIGHT, width / _WIDTH, height / _HEIGHT)
            axes.append(figure.add_axes(box, sharey=axes[0] if axes else None))
            axes[-1].tick_params(labelleft=len(axes) == 1)
            _track(axes[-1], track, bins, width, height)
        axes[0].set_ylim(base, top)
        axes[0].yaxis.set_major_locator(
            MultipleLocator(tick) if tick else MaxNLocator(16, steps=[1, 2, 5, 10])
        )
        axes[0].ticklabel_format(axis="y", useOffset=False, style="plain")
        _zone_tops(axes, display, (top, base), height)
        line = 1 - (_TITLE - 4) / _HEIGHT
        figure.text(_MARGIN / _WIDTH, line, display.title, size=12, weight="bold")
        figure.text(1 - _MARGIN / _WIDTH, line, note, size=9, ha="right")
        heading = textwrap.fill(
            display.depth_title.replace(" (", "\n("), 9, replace_whitespace=False
        )
        place = (left - 1.5) / _WIDTH, (ceiling + 3) / _HEIGHT
        figure.text(*place, heading, ha="right", va="bottom", weight="bold")
    return figure


def _track(axes: Axes, track: Track, bins: Bins, width: float, height: float) -> None:
    """Draw one track on an x axis of 0..1, so that each curve can have its own scale."""
    axes.set_xlim(0, 1)
    axes.set_xticks(track.grid, [])
    axes.tick_params(length=0)
    axes.set_axisbelow("line")  # over the fills, or a volume could not be read
    axes.grid(True, color="black", alpha=0.15)
    millimetres = Affine2D().scale(1 / width, 1 / height) + axes.transAxes
    rocks = [trace for trace in track.traces if trace.kind == "rock"]
    for trace, is_there in zip(rocks, _commonest(rocks, bins), strict=True):
        rims, (firsts, ends) = _rims(bins), runs_of(is_there)
        beds = [_box(0, 1, rims[2 * a], rims[2 * b - 1]) for a, b in zip(firsts, ends, strict=True)]
        if beds and trace.pattern:
            patch = PathPatch(Path.make_compound_path(*beds), transform=axes.transData)
            _rock(axes, patch, trace.pattern, millimetres, (0, width, 0, height))
    for trace in track.traces:
        if trace.kind != "rock":
            _trace(axes, trace, bins)
    for number, trace in enumerate(trace for trace in track.traces if trace.label):
        _heading(axes, trace, millimetres, width, height + (number + 0.25) * _HEADING_LINE)


def _commonest(rocks: Sequence[Trace], bins: Bins) -> list[Mask]:
    """Return the bins in which each rock has more rows than any other."""
    shares = np.nan_to_num([bins.mean(trace.edge.values) for trace in rocks])
    return [(shares.argmax(axis=0) == n) & (share > 0) for n, share in enumerate(shares)]


def _rims(bins: Bins) -> Array:
    """Return the top and base of each bin in turn, halfway to its neighbours."""
    depth = bins.depth
    middles = (depth[1:] + depth[:-1]) / 2
    rims = np.concatenate([depth[:1], np.repeat(middles, 2), depth[-1:]])
    return np.where(np.isnan(rims), np.repeat(depth, 2), rims)


def _box(left: float, right: float, low: float, high: float) -> Path:
    return Path([(left, low), (right, low), (right, high), (left, high), (left, low)], closed=True)


def _rock(
    axes: Axes, patch: PathPatch, pattern: Pattern, millimetres: Any, extent: Sequence[float]
) -> None:
    """Colour a patch and tile its pattern over it. matplotlib's hatches have no bricks."""
    patch.set(facecolor=pattern.colour, linewidth=0)
    axes.add_artist(patch)
    if not pattern.strokes:
        return
    left, right, low, high = extent
    corners = np.meshgrid(np.arange(left, right, TILE[0]), np.arange(high, low, -TILE[1]))
    strokes = np.reshape(pattern.strokes, (-1, 2)) * (TILE[0], -TILE[1])
    points = (np.reshape(corners, (2, -1)).T[:, None] + strokes).reshape(-1, 2)
    path = Path(points, np.resize([Path.MOVETO, Path.LINETO], len(points)))
    ink = PathPatch(path, transform=millimetres, fill=False, edgecolor=INK, capstyle="round")
    ink.set(linewidth=pattern.line_width, snap=False)
    axes.add_artist(ink)
    ink.set_clip_path(patch)
    if not patch.get_clip_on():
        ink.set_clip_box(None)


def _trace(axes: Axes, trace: Trace, bins: Bins) -> None:
    values, scale = trace.edge
    if trace.kind == "mark":
        share = np.repeat(bins.mean(values), 2)
        left, right = scale.place(0 * share), scale.place(np.maximum(share, LEAST_MARK))
        where = list(share > 0)
        axes.fill_betweenx(_rims(bins), left, right, where=where, color=trace.colour, lw=0)
        return
    right = bins.mean(scale.place(values))
    if trace.start:
        left = bins.mean(trace.start.scale.place(trace.start.values))
        right = right if trace.kind == "volume" else np.maximum(left, right)
        axes.fill_betweenx(bins.depth, left, right, color=trace.colour, lw=0)
    else:
        few: dict[str, Any] = {"marker": "."} if bins.depth.size < _FEW_ROWS else {}
        axes.plot(right, bins.depth, **few | _pen(trace, trace.line_width))


def _pen(trace: Trace, width: float) -> dict[str, Any]:
    if trace.line == "points":
        return {"color": trace.colour, "ls": "", "marker": "o", "ms": 2 + width, "mew": 0}
    dashes = DASHES.get(trace.line)
    return {"color": trace.colour, "ls": (0, dashes) if dashes else "-", "lw": width}


def _heading(axes: Axes, trace: Trace, millimetres: Any, width: float, y: float) -> None:
    """Draw a trace's key: its label between the ends of its scale, over a sample of it."""
    left, right = 0.5, width - 0.5
    text = {"y": y + 0.6, "va": "bottom", "transform": millimetres}
    if trace.pattern:
        extent = (left, min(left + _SWATCH, right), y, y + TILE[1] + 0.4)
        swatch = PathPatch(_box(*extent), transform=millimetres, clip_on=False)
        _rock(axes, swatch, trace.pattern, millimetres, extent)
        words, size = _fitted(trace.label, right - extent[1] - 0.7)
        axes.text(extent[1] + 0.7, s=words, size=size, **text)
        return
    pen = _pen(trace, max(1.5 * trace.line_width, 1.1) if trace.kind == "line" else 3)
    sample = np.linspace(left, right, 7), np.full(7, y)
    axes.plot(*sample, transform=millimetres, clip_on=False, solid_capstyle="butt", **pen)
    ends = trace.ends
    taken = [text_width(end, _TEXT) * _POINT + 1.2 * bool(end) for end in ends]
    if sum(taken) > right - left:
        ends, taken = ("", ""), [0, 0]
    words, size = _fitted(trace.label, right - left - sum(taken))
    for x, side, end in zip((left, right), ("left", "right"), ends, strict=True):
        axes.text(x, s=end, ha=side, size=_TEXT, **text)
    axes.text((left + taken[0] + right - taken[1]) / 2, s=words, ha="center", size=size, **text)


def _fitted(words: str, room: float) -> tuple[str, float]:
    """Return a label and its size, made smaller and then shorter to fit so many millimetres."""
    share = room / (text_width(words, _TEXT) * _POINT or 1)
    if share * _TEXT >= _SMALLEST_TEXT:
        return words, min(share, 1) * _TEXT
    letters = int(len(words) * share * _TEXT / _SMALLEST_TEXT)
    return style.label(words, letters) if letters > 1 else "", _SMALLEST_TEXT


def _zone_tops(
    axes: Sequence[Axes], display: Display, view: tuple[float, float], height: float
) -> None:
    """Rule each top across the tracks, and name it in the margin."""
    (first, last), free = view, -np.inf
    figure, per_mm = axes[0].figure, (last - first) / height
    margin = blended_transform_factory(figure.transFigure, axes[0].transData)
    span = _MARGIN / _WIDTH, (_MARGIN + _TOPS - 1) / _WIDTH
    for name, top, base in display.zones:
        if top >= last or base <= first:
            continue
        for one in axes if top >= first else ():
            one.axhline(top, color=_TOP_COLOUR, lw=0.9)
        # A thin zone's name moves down rather than onto the one before, and a leader follows it.
        y, lines = max(top, first, free), textwrap.wrap(name, _TOP_LETTERS)
        free = y + (2.7 * len(lines) + 0.9) * per_mm
        if y < last:
            look: dict[str, Any] = {"transform": margin, "color": _TOP_COLOUR}
            axes[0].text(span[0], y + 0.6 * per_mm, "\n".join(lines), va="top", size=_TEXT, **look)
            if top >= first:
                leader = [*span, span[1] + 2 / _WIDTH], [y, y, top]
                axes[0].plot(*leader, lw=0.5, clip_on=False, scalex=False, scaley=False, **look)

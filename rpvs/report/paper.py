"""The log display on A3 sheets: the whole interval on one, or as many as a depth scale takes."""

from collections.abc import Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, MultipleLocator

from rpvs.errors import LogError
from rpvs.logs.units import LENGTH
from rpvs.report import style
from rpvs.report.figures import styled
from rpvs.report.traces import LEAST_MARK, Bins, Display, Trace, Track

# In millimetres.
_WIDTH, _HEIGHT = 420.0, 297.0
_LEFT, _MARGIN, _TITLE, _HEADING_LINE = 22.0, 8.0, 14.0, 4.4
_RESOLUTION = 0.4
_LEAST_TICK = 8.0
_INCH = 25.4
_MOST_PAGES = 500
_FEW_ROWS = 60


def _track_height(display: Display) -> float:
    """Return the height in mm that is left for the tracks below the tallest heading."""
    lines = max(len(track.traces) for track in display.tracks)
    return _HEIGHT - _MARGIN - _TITLE - _HEADING_LINE * lines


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
    with styled(display.texts()):
        figure = Figure(figsize=(_WIDTH / _INCH, _HEIGHT / _INCH))
        axes = figure.subplots(
            1,
            len(display.tracks),
            sharey=True,
            squeeze=False,
            width_ratios=[track.width for track in display.tracks],
            gridspec_kw={
                "left": _LEFT / _WIDTH,
                "right": 1 - _MARGIN / _WIDTH,
                "top": ceiling / _HEIGHT,
                "bottom": (ceiling - height) / _HEIGHT,
                "wspace": 0.04,
            },
        )[0]
        for one, track in zip(axes, display.tracks, strict=True):
            _track(one, track, bins, _HEADING_LINE / height)
        axes[0].set(ylim=(base, top), ylabel=display.depth_title)
        axes[0].yaxis.set_major_locator(
            MultipleLocator(tick) if tick else MaxNLocator(16, steps=[1, 2, 5, 10])
        )
        axes[0].ticklabel_format(axis="y", useOffset=False, style="plain")
        _zone_tops(axes, display, top, base)
        line = 1 - (_TITLE - 4) / _HEIGHT
        figure.text(_LEFT / _WIDTH, line, display.title, size=12, weight="bold")
        figure.text(1 - _MARGIN / _WIDTH, line, note, size=9, ha="right")
    return figure


def _track(axes: Axes, track: Track, bins: Bins, line_height: float) -> None:
    """Draw one track on an x axis of 0..1, so that each curve can have its own scale."""
    axes.set_xlim(0, 1)
    axes.set_xticks(track.grid, [])
    axes.tick_params(length=0)
    axes.grid(True)
    for number, trace in enumerate(track.traces):
        _trace(axes, trace, bins)
        _heading(axes, trace, 1 + (number + 0.25) * line_height, line_height)


def _trace(axes: Axes, trace: Trace, bins: Bins) -> None:
    values, scale = trace.edge
    if trace.kind == "mark":
        share, middles = np.repeat(bins.mean(values), 2), (bins.depth[1:] + bins.depth[:-1]) / 2
        rims = np.concatenate([bins.depth[:1], np.repeat(middles, 2), bins.depth[-1:]])
        left, right = scale.place(0 * share), scale.place(np.maximum(share, LEAST_MARK))
        axes.fill_betweenx(rims, left, right, where=list(share > 0), color=trace.colour, lw=0)
        return
    right = bins.mean(scale.place(values))
    if trace.start:
        left = bins.mean(trace.start.scale.place(trace.start.values))
        axes.fill_betweenx(bins.depth, left, np.maximum(left, right), color=trace.colour, lw=0)
    else:
        marker = "." if bins.depth.size < _FEW_ROWS else ""
        axes.plot(right, bins.depth, color=trace.colour, ls=_dashes(trace), marker=marker)


def _dashes(trace: Trace) -> str:
    return "--" if trace.kind == "dashed" else "-"


def _heading(axes: Axes, trace: Trace, y: float, line_height: float) -> None:
    place, width = axes.transAxes, 1.3 if trace.kind in ("line", "dashed") else 3
    look = {"color": trace.colour, "ls": _dashes(trace), "lw": width, "solid_capstyle": "butt"}
    axes.plot([0.02, 0.98], [y, y], transform=place, clip_on=False, **look)  # type: ignore[arg-type]
    texts = zip(
        (0.02, 0.98, 0.5), ("left", "right", "center"), (*trace.ends, trace.label), strict=True
    )
    for x, side, words in texts:
        axes.text(x, y + 0.12 * line_height, words, ha=side, va="bottom", transform=place, size=6.5)


def _zone_tops(axes: Sequence[Axes], display: Display, first: float, last: float) -> None:
    written, box = -np.inf, {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1}
    for name, top, base in display.zones:
        if top < last and base > first:
            for one in axes if top >= first else ():
                one.axhline(top, color=style.BLUE, lw=1)
            # A thin zone's name moves down rather than onto the one before.
            written = max(top, first, written + 0.012 * (last - first))
            if written < last:
                y = written + 0.003 * (last - first)
                beside = axes[min(1, len(axes) - 1)]
                beside.text(
                    0.97, y, name, ha="right", va="top", color=style.BLUE, bbox=box, zorder=9
                )

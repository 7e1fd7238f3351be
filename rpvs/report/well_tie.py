"""The well-tie panel: logs, drift, gathers and seismic on one time axis."""

from collections.abc import Callable, Sequence
from functools import partial
from textwrap import wrap
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from rpvs.arrays import Array, Integers, Mask
from rpvs.logs.along_hole import runs_of
from rpvs.physics.backus import Beds
from rpvs.report.figures import styled
from rpvs.report.style import BLACK, BLUE, GREEN, GREY, PALE, SKY, VERMILION, YELLOW, label, span
from rpvs.report.well_tie_insets import draw_avo, draw_spectrum, draw_table, draw_wavelet
from rpvs.seismic.elastic_logs import Filled
from rpvs.seismic.synthetic import WellSynthetic
from rpvs.seismic.wording import overview

TRACKS = "tracks"
"""The id of the first track's background, by which a page finds the time axis."""

_WIDTH, _TRACK_HEIGHT, _LINE = 15.0, 7.6, 0.17  # inches
_LEFT, _RIGHT, _INSET_WIDTH, _GAP = 1.25, 0.2, 2.3, 0.08
_MARGIN = 50.0  # ms drawn beyond the window or the log
_POINTS = 1500
_MOST_TRACES, _COPIES, _MOST_TOPS = 15, 4, 12
_TIED_SCALE = 2.5  # RMS amplitudes, so that the synthetic and the seismic look equally strong
_SWING = 1.1  # of the largest amplitude, in trace spacings


class _Track(NamedTuple):
    title: str
    width: float
    draw: Callable[[Axes], None]


def time_range(made: WellSynthetic) -> tuple[float, float]:
    first, last = made.window or made.edge_times(made.logs.logged)[[0, -1]]
    return first - _MARGIN, last + _MARGIN


def depths_at(made: WellSynthetic, times: Array) -> tuple[Array, Array]:
    """Return measured depth in the log's unit, and vertical depth in m; NaN beyond the log."""
    scale, edges = made.time_depth, made.edge_times(made.logs.logged)
    vertical = np.interp(times, edges, scale.edges, left=np.nan, right=np.nan)
    return np.interp(vertical, scale.depth, made.well.depth()[0][made.logs.rows]), vertical


def well_tie_figure(made: WellSynthetic, with_text: bool = True) -> Figure:
    """Without text, it leaves the title, the summary and the table of tops to a page."""
    summary, name = made.summary(), label(made.well.recognised.well)
    notes = [f"{key.capitalize()}: {text}." for key, text in overview(summary)]
    notes += (f"Warning: {label(text, 230)}." for text in summary["warnings"][:4])
    notes = [line for text in notes for line in wrap(text, 240)] * with_text
    tops = summary["tops"][:_MOST_TOPS] * with_text
    above = 0.55 + (0.45 + _LINE * len(notes)) * with_text
    below = 0.5 + (0.3 + 1.25 * _LINE * len(tops)) * bool(tops)
    height = above + _TRACK_HEIGHT + below
    with styled(name + "".join(notes) + "".join(top.zone for top in made.tops)):
        figure = Figure(figsize=(_WIDTH, height))

        def axes(left: float, bottom: float, width: float, tall: float) -> Axes:
            return figure.add_axes((left / _WIDTH, bottom / height, width / _WIDTH, tall / height))

        if with_text:
            title = f"{name}: {'well tie' if made.tied else 'synthetic gather'}"
            figure.text(0.01, 1 - 0.12 / height, title, size=13, weight="bold", va="top")
            figure.text(0.01, 1 - 0.42 / height, "\n".join(notes), va="top", linespacing=1.5)
        drawing = _Drawing(made)
        tracks, left = drawing.tracks(), _LEFT
        room = _WIDTH - _LEFT - _RIGHT - _INSET_WIDTH - 0.65
        for track in tracks:
            width = room * track.width / sum(one.width for one in tracks)
            drawing.frame(axes(left, below, width - _GAP, _TRACK_HEIGHT), track, left == _LEFT)
            left += width
        for row, draw in enumerate((draw_avo, draw_spectrum, draw_wavelet)):
            bottom = below + row * (_TRACK_HEIGHT + 0.75) / 3
            tall = (_TRACK_HEIGHT - 1.5) / 3
            draw(axes(_WIDTH - _RIGHT - _INSET_WIDTH, bottom, _INSET_WIDTH, tall), made)
        if tops:
            draw_table(axes(_LEFT, 0.08, room - _GAP, below - 0.6), tops)
    return figure


class _Drawing:
    def __init__(self, made: WellSynthetic) -> None:
        self.made, self.limits = made, time_range(made)
        self.times = np.linspace(*self.limits, _POINTS)
        self.edges = made.edge_times(made.logs.logged)
        self.vertical = depths_at(made, self.times)[1]
        gathers = [made.gather.values, *([] if made.before is None else [made.before])]
        self.largest = _largest(np.vstack(gathers)[:, self._shown(made.gather.times)])

    def tracks(self) -> list[_Track]:
        made, gather = self.made, self.made.gather
        found = [_Track("Gamma ray\n(gAPI)", 1.1, self._gamma)] * ("gamma" in made.well.selection)
        found.append(_Track("Vs and Vp\n(km/s)", 1.6, self._velocities))
        found.append(_Track("Density\n(g/cm3)", 1.1, self._density))
        if made.time_depth.levels:
            found.append(_Track("Drift\n(ms)", 0.9, self._drift))
        wide = float(np.clip(0.22 * gather.offsets.size, 1.5, 2.4))
        if made.before is not None:
            found.append(_Track("Gather\nas logged", wide, partial(self._gather, made.before)))
        title = "Synthetic\ngather" if made.before is None else f"Gather,\n{made.logs.case_name}"
        found.append(_Track(title, wide, partial(self._gather, gather.values)))
        if np.any(made.logs.flags & Filled.SHEAR):
            found.append(_Track(f"{gather.offsets[-1]:g}°, VS_LOW\nand VS_HIGH", 1.15, self._far))
        if tied := made.tied:
            wide = wide if tied.seismic.offsets.size > 1 else 1.0
            for name, values in (
                ("Tied\nsynthetic", tied.synthetic),
                ("Seismic", tied.seismic.values),
            ):
                found.append(_Track(name, wide, partial(self._tied, values)))
        return found

    def frame(self, axes: Axes, track: _Track, is_first: bool) -> None:
        axes.set_ylim(*self.limits[::-1])
        axes.set_title(track.title, size=8.5, weight="bold")
        axes.xaxis.set_major_locator(MaxNLocator(max(round(3 * track.width), 2), prune="both"))
        axes.yaxis.set_major_locator(MaxNLocator(12, steps=[1, 2, 5, 10]))
        axes.grid(axis="y")
        track.draw(axes)
        for top in self.made.tops:
            axes.axhline(top.time, color=GREY, linewidth=0.8, zorder=1)
        if not is_first:
            axes.tick_params(labelleft=False, left=False)
            return
        axes.patch.set_gid(TRACKS)
        axes.set_ylabel("Two-way time (ms)")
        self._depth_axis(axes)
        last, least = -np.inf, np.ptp(self.limits) / 55
        for top in self.made.tops:
            if max(self.limits[0], last + least) < top.time < self.limits[1] - least:
                box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.8}
                words = label(top.zone, 20)
                place = {"xycoords": ("axes fraction", "data"), "textcoords": "offset points"}
                axes.annotate(words, (0, top.time), (2, -2), va="top", bbox=box, **place)  # type: ignore[arg-type]
                last = top.time

    def _depth_axis(self, axes: Axes) -> None:
        along = depths_at(self.made, self.times)[0]
        known = np.isfinite(along)
        if known.sum() < 2:
            return
        ticks = MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(*along[known][[0, -1]])
        at = np.interp(ticks, along[known], self.times[known], left=np.nan, right=np.nan)
        # Where the hole is nearly level, many depths share one time.
        kept = np.isfinite(at) & ~(np.diff(at, prepend=-np.inf) < np.ptp(self.limits) / 60)
        side = axes.secondary_yaxis(-0.62 / (axes.get_position().width * _WIDTH))
        side.set_yticks(at[kept], [f"{tick:g}" for tick in np.asarray(ticks)[kept]])
        side.set_ylabel(f"Measured depth ({self.made.well.depth()[1]})")

    def _shown(self, times: Array) -> Mask:
        return np.asarray((times >= self.limits[0]) & (times <= self.limits[1]))

    def _on_time(self, values: Array) -> Array:
        return np.interp(self.vertical, self.made.time_depth.depth, values)

    def _gamma(self, axes: Axes) -> None:
        values = self._on_time(self.made.well.selection["gamma"][self.made.logs.rows])
        axes.plot(values, self.times, color=GREEN)
        axes.set_xlim(0, max(span(values)[1], 100))

    def _velocities(self, axes: Axes) -> None:
        self._logs(axes, {1: (VERMILION, Filled.SHEAR), 0: (BLUE, Filled.SONIC)})
        axes.plot([], [], color=PALE, linewidth=2, label="log")
        axes.plot([], [], color=BLACK, label="Backus")
        axes.plot([], [], color=BLACK, linestyle=":", linewidth=1.2, label="filled")
        if self.made.before is not None:
            axes.plot([], [], color=BLACK, linestyle="--", label="case")
        axes.legend(loc="lower center", ncols=2, fontsize=7, columnspacing=0.8, handlelength=1.6)

    def _density(self, axes: Axes) -> None:
        self._logs(axes, {2: (VERMILION, Filled.DENSITY)})

    def _logs(self, axes: Axes, which: dict[int, tuple[str, Filled]]) -> None:
        logs, scale, half = self.made.logs, self.made.time_depth, self.made.backus_length / 2
        logged, case = (
            Beds(scale.edges, scale.corrected(rock)).average(
                self.vertical - half, self.vertical + half
            )
            for rock in (logs.logged, logs.case)
        )
        for index, (colour, flag) in which.items():
            raw = self._on_time(np.asarray(scale.corrected(logs.logged)[index]))
            is_filled = self._on_time(1.0 * (logs.flags & flag > 0)) > 0.5
            axes.plot(np.where(is_filled, np.nan, raw), self.times, color="#cfcfcf")
            for rows, style in ((~is_filled, "-"), (is_filled, ":")):
                rows = rows | np.roll(rows, 1)
                values = np.where(rows, logged[index], np.nan)
                axes.plot(values, self.times, style, color=colour, linewidth=1.2)
            is_changed = ~np.isclose(case[index], logged[index], 1e-3)
            axes.plot(np.where(is_changed, case[index], np.nan), self.times, "--", color=BLACK)
        axes.set_xlim(span(*(np.asarray(one[index]) for one in (logged, case) for index in which)))

    def _drift(self, axes: Axes) -> None:
        scale, (fitted, observed) = self.made.time_depth, self.made.drift()
        assert scale.levels
        at = np.interp(scale.levels.depth, scale.edges, self.edges)
        curve, shown = np.interp(self.vertical, scale.edges, fitted), self._shown(at)
        axes.plot(observed[shown], at[shown], "o", color=BLACK, markersize=2.2)
        axes.plot(curve, self.times, color=BLUE, linewidth=1.2)
        low, high = axes.get_xlim()
        axes.set_xlim(low - 1, high + 1)

    def _gather(self, values: Array, axes: Axes) -> None:
        gather = self.made.gather
        some = self._wiggles(axes, gather.times, values / self.largest, gather.offsets)
        for place, muted in enumerate(self.made.muted[some] if values is gather.values else ()):
            for start, end in zip(*runs_of(muted), strict=True):
                ends = gather.times[[start, end - 1]]
                axes.fill_betweenx(ends, place - 0.5, place + 0.5, color=YELLOW, linewidth=0)
                axes.set_xlabel("Yellow: muted")

    def _tied(self, values: Array, axes: Axes) -> None:
        assert self.made.tied
        real, (start, end) = self.made.tied.seismic, self.made.tied.found.window
        inside = values[:, (real.times >= start) & (real.times <= end)]
        values = values / (_TIED_SCALE * inside.std() or 1.0)
        if len(values) == 1:
            self._wiggles(axes, real.times, np.repeat(values, _COPIES, axis=0), None)
        else:
            self._wiggles(axes, real.times, values, real.offsets)
        for outside in ((self.limits[0], start), (end, self.limits[1])):
            axes.axhspan(*outside, color="white", alpha=0.6, zorder=5, linewidth=0)

    def _far(self, axes: Axes) -> None:
        gather = self.made.gather
        lines = np.vstack([gather.values[-1], self.made.far_limits])
        middle, low, high = self._smooth(gather.times, lines)
        axes.fill_betweenx(self.times, low, high, color=SKY, linewidth=0.4)
        axes.plot(middle, self.times, color=BLACK)
        reach = 1.1 * _largest(np.array([middle, low, high]))
        axes.set_xlim(-reach, reach)

    def _smooth(self, times: Array, lines: Array) -> Array:
        from scipy.interpolate import make_interp_spline

        spline = make_interp_spline(times, lines, k=min(3, times.size - 1), axis=1)
        return np.asarray(spline(self.times, extrapolate=False))

    def _wiggles(self, axes: Axes, times: Array, lines: Array, angles: Array | None) -> Integers:
        """Return which of the lines there was room for."""
        some = np.arange(len(lines))[:: -(-len(lines) // _MOST_TRACES)]
        for place, line in enumerate(_SWING * np.clip(self._smooth(times, lines[some]), -1.5, 1.5)):
            axes.plot(place + line, self.times, color=BLACK, linewidth=0.5)
            for start, end in zip(*runs_of(line > 0.01), strict=True):
                rows = slice(max(start - 1, 0), end + 1)
                peak = place + np.maximum(line[rows], 0)
                axes.fill_betweenx(self.times[rows], place, peak, color=BLACK, linewidth=0)
        axes.set_xlim(-1.3, some.size + 0.3)
        labelled: Sequence[int] = [] if angles is None else range(0, some.size, -(-some.size // 4))
        axes.set_xticks(
            labelled, [] if angles is None else [f"{angles[some[n]]:g}°" for n in labelled]
        )
        return some


def _largest(values: Array) -> float:
    return float(np.nanmax(np.abs(values), initial=0)) or 1.0

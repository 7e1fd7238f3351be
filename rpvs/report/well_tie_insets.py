"""The small plots and the table beside a well-tie panel."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

from rpvs.report.style import BLACK, BLUE, GREY, SKY, VERMILION, label
from rpvs.seismic.synthetic import WellSynthetic
from rpvs.seismic.traces import rotated
from rpvs.seismic.wavelets import amplitude_spectrum
from rpvs.seismic.wording import TOP_TITLES, top_cells

_COLUMN_WIDTHS = (0.18, 0.07, 0.07, 0.14, 0.14, 0.1, 0.18, 0.12)


def _titled(axes: Axes, title: str, across: str) -> None:
    axes.set_title(title, size=8.5, weight="bold")
    axes.set_xlabel(across)
    axes.grid()


def draw_wavelet(axes: Axes, made: WellSynthetic) -> None:
    wavelet, phase = made.wavelet, made.alignment.phase
    values = rotated(wavelet, phase)
    axes.plot(wavelet.times, values, color=BLACK, linewidth=1)
    axes.fill_between(wavelet.times, np.maximum(values, 0), color=BLACK, linewidth=0)
    turned = f"\nturned by {phase:+.0f}°" * bool(made.tied)
    _titled(axes, f"Wavelet: {label(wavelet.name, 24)}{turned}", "ms")


def draw_spectrum(axes: Axes, made: WellSynthetic) -> None:
    frequencies, amplitude = made.wavelet.spectrum()
    shown = frequencies < 1.6 * made.wavelet.highest_frequency
    axes.plot(frequencies[shown], amplitude[shown], color=BLACK, linewidth=1, label="wavelet")
    if tied := made.tied:
        real, (start, end) = tied.seismic, tied.found.window
        traces = real.values[:, (real.times >= start) & (real.times <= end)]
        own = amplitude_spectrum(traces, real.interval, frequencies[shown])
        axes.plot(frequencies[shown], own / own.max(), "--", color=BLUE, label="seismic")
        axes.legend(fontsize=7)
    _titled(axes, "Amplitude spectrum", "Hz")


def draw_avo(axes: Axes, made: WellSynthetic) -> None:
    if not made.tops:
        axes.set_axis_off()
        axes.text(0.5, 0.5, "Give --tops for the AVO\nof each zone's top.", ha="center", color=GREY)
        return
    for top in made.tops:
        before, last = top.before, top.after or top.before
        axes.plot([last.intercept] * 2, top.gradient_range, color=SKY, linewidth=3)
        path = [before.intercept, last.intercept], [before.gradient, last.gradient]
        axes.plot(*path, "-o", color=BLACK, markersize=3.5, markevery=[0])
        if abs(last.intercept - before.intercept) + abs(last.gradient - before.gradient) > 1e-3:
            axes.plot(last.intercept, last.gradient, "s", color=VERMILION, markersize=4)
    for top in sorted(made.tops, key=lambda top: -abs(top.before.intercept))[:6]:
        point = top.before.intercept, top.before.gradient
        side = -1 if point[0] > 0 else 1
        words = {"textcoords": "offset points", "ha": "right" if side < 0 else "left", "size": 7}
        axes.annotate(label(top.zone, 14), point, (4 * side, 3), **words)  # type: ignore[arg-type]
    for limits, set_limits in ((axes.get_xlim(), axes.set_xlim), (axes.get_ylim(), axes.set_ylim)):
        reach = 1.15 * max(*np.abs(limits), 0.05)
        set_limits(-reach, reach)
    axes.axhline(0, color=GREY)
    axes.axvline(0, color=GREY)
    axes.set_ylabel("Gradient", labelpad=0)
    _titled(axes, "Zone tops" + " (squares: the case)" * (made.before is not None), "Intercept")


def draw_table(axes: Axes, tops: Sequence[dict[str, Any]]) -> None:
    axes.set_axis_off()
    cells = [[label(cell, 30) for cell in top_cells(top)] for top in tops]
    table = axes.table(
        cells,
        colLabels=TOP_TITLES,
        colWidths=_COLUMN_WIDTHS,
        cellLoc="center",
        edges="B",
        bbox=Bbox.unit(),
    )
    table.auto_set_font_size(False)
    for (row, _), cell in table.get_celld().items():
        cell.set(edgecolor=BLACK if row == 0 else "#d8d8d8", linewidth=0.6, fontsize=8)

"""A substitution before and after: the rows that changed, and the AVO of each zone's top."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rpvs.analysis.substitution.avo import Avo
from rpvs.analysis.substitution.whole_well import Substituted
from rpvs.arrays import evenly
from rpvs.report import style
from rpvs.report.figures import styled

_MOST_POINTS = 3000
_COLUMNS, _MOST_ZONES = 4, 39
_BEFORE, _AFTER = style.BLACK, style.GREEN


def fluid_plots(done: Substituted, responses: Sequence[Avo]) -> Figure:
    responses = responses[:_MOST_ZONES]
    lines = len(responses) // _COLUMNS + 1
    with styled("".join(one.zone for one in responses)):
        figure = Figure(figsize=(14, 3.6 * lines), layout="constrained")
        first, *others = figure.subplots(lines, _COLUMNS, squeeze=False).ravel()
        _crossplot(first, done)
        for axes, response in zip(others, responses, strict=False):
            _avo(axes, response, done.prediction.well.depth()[1])
        for axes in others[len(responses) :]:
            axes.set_axis_off()
    return figure


def _crossplot(axes: Axes, done: Substituted) -> None:
    sets = (
        ("unchanged", done.before, ~done.chosen, style.PALE),
        ("before", done.before, done.changed, _BEFORE),
        ("after", done.after, done.changed, _AFTER),
    )
    drawn = []
    for name, case, wanted, colour in sets:
        rows = evenly(np.flatnonzero(wanted), _MOST_POINTS)
        vp, vs, density = (values[rows] for values in case.logs)
        drawn.append((1000 * vp * density, vp / vs))
        axes.scatter(*drawn[-1], s=5, color=colour, linewidths=0, label=name)
    impedances, ratios = zip(*drawn, strict=True)
    axes.set(xlim=style.span(*impedances), ylim=style.span(*ratios))
    axes.set(xlabel="P impedance (m/s g/cm3)", ylabel="Vp/Vs", title="Before and after")
    axes.locator_params(axis="x", nbins=4)
    axes.legend(markerscale=2.5)


def _avo(axes: Axes, response: Avo, unit: str) -> None:
    for name, one, colour in (
        ("before", response.before, _BEFORE),
        ("after", response.after, _AFTER),
    ):
        axes.plot(response.angles, one.coefficients, color=colour, lw=1.5, label=name)
    axes.axhline(0, color=style.GREY)
    axes.set(
        xlim=response.angles[[0, -1]],
        xlabel="Angle of incidence (degrees)",
        ylabel="P-P reflection coefficient (Zoeppritz)",
        title=f"{style.label(response.zone, 32)}, at {response.depth:.1f} {unit}",
    )
    axes.grid(True)
    axes.legend()

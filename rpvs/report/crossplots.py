"""Vp/Vs against impedance, and predicted against measured shear."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rpvs.analysis.score import Comparison
from rpvs.analysis.template import POROSITIES, porosity_lines
from rpvs.arrays import Array, evenly
from rpvs.prediction.predict import WellPrediction
from rpvs.report import style
from rpvs.report.figures import styled
from rpvs.report.style import span

_MOST_POINTS = 4000
_LINE_STYLES = {"-o": style.BLUE, "--s": style.VERMILION, "-.^": style.BLACK, "-D": style.GREEN}


def crossplots(prediction: WellPrediction, comparison: Comparison) -> Figure:
    both, shear, vs = np.flatnonzero(comparison.rows), comparison.measured, comparison.found.vs
    with styled():
        figure = Figure(figsize=(14, 4.6))
        margins = {"left": 0.05, "right": 0.99, "bottom": 0.11, "top": 0.93, "wspace": 0.2}
        axes = figure.subplots(1, 3, gridspec_kw=margins)
        for one in axes:
            one.grid(True)
            one.set_visible(both.size > 0 or one is axes[0])
        _template(axes[0], prediction)
        if both.size:
            _against_measured(axes[1], 1000 * shear[both], 1000 * vs[both])
            _errors(axes[2], 100 * (vs[both] / shear[both] - 1))
    return figure


def _template(axes: Axes, prediction: WellPrediction) -> None:
    rows = evenly(np.flatnonzero(np.isfinite(prediction.vs)), _MOST_POINTS)
    impedance = 1000 * (prediction.vp * prediction.gather(lambda rock: rock.density))[rows]
    ratio = (prediction.vp / prediction.vs)[rows]
    porosity = prediction.gather(lambda rock: rock.porosity)[rows]
    points = axes.scatter(
        impedance, ratio, c=porosity, s=4, cmap="cividis", vmin=0, vmax=0.4, linewidths=0, alpha=0.7
    )
    axes.figure.colorbar(points, ax=axes, label="Porosity (v/v)", pad=0.02)
    model, lines = porosity_lines(prediction)
    for line, (look, colour) in zip(lines, _LINE_STYLES.items(), strict=False):
        curve = line.impedance, line.vp_vs
        axes.plot(*curve, look, color=colour, lw=1.1, ms=3, markevery=2, label=line.name)
        for phi, x, y in list(zip(POROSITIES, *curve, strict=True))[::4]:
            axes.annotate(
                f"{phi:g}", (x, y), (2, 3), textcoords="offset points", size=7, color=colour
            )
    axes.set_xlim(*span(impedance, *(np.repeat(line.impedance, 10) for line in lines)))
    axes.locator_params(axis="x", nbins=5)  # five-digit labels need the room
    axes.set_ylim(1.4, max(span(ratio)[1], 2.3))
    axes.set(
        xlabel="P impedance (m/s g/cm3)",
        ylabel="Vp/Vs, predicted",
        title=f"Rock-physics template ({model})",
    )
    axes.legend(loc="upper right")


def _against_measured(axes: Axes, measured: Array, predicted: Array) -> None:
    rows, limits = evenly(np.arange(measured.size), _MOST_POINTS), span(measured, predicted)
    axes.scatter(measured[rows], predicted[rows], s=4, color=style.BLUE, linewidths=0, alpha=0.4)
    axes.plot(limits, limits, color=style.BLACK)
    axes.set(
        xlim=limits,
        ylim=limits,
        xlabel="Vs measured (m/s)",
        ylabel="Vs predicted (m/s)",
        title="Predicted against measured shear",
    )


def _errors(axes: Axes, errors: Array) -> None:
    axes.hist(
        np.clip(errors, -30, 30), bins=60, range=(-30, 30), color=style.BLUE, histtype="stepfilled"
    )
    axes.axvline(0, color=style.BLACK)
    title = f"Mean error {np.abs(errors).mean():.1f} %, bias {errors.mean():+.1f} %"
    axes.set(
        xlabel="Vs residual, predicted / measured - 1 (%), clipped at ±30",
        ylabel="Rows",
        title=title,
    )

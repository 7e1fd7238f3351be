"""The log display of one predicted well."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rpvs.arrays import Array, Integers
from rpvs.curves.outputs import OutputCurve
from rpvs.curves.units import LENGTH
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.models import METHODS
from rpvs.prediction.predict import WellPrediction
from rpvs.recipe.zones import extent
from rpvs.report import style
from rpvs.report.track import LINE_HEIGHT, Track

_MINERALS = {
    "clay": style.GREY,
    "quartz": style.YELLOW,
    "calcite": style.SKY,
    "dolomite": style.PURPLE,
    "anhydrite": style.BLUE,
    "salt": style.PALE,
    "coal": style.BLACK,
}
_PORES = {
    OutputCurve.PHI_CLAY.name: style.GREY,
    OutputCurve.PHI_BOUND.name: style.GREY,
    OutputCurve.PHI_CRACK.name: style.VERMILION,
    OutputCurve.PHI_INTER.name: style.SKY,
    OutputCurve.PHI_EFF.name: style.SKY,
    OutputCurve.PHI_VUG.name: style.BLUE,
}
_PARAMETER_STYLES = [
    (style.BLUE, "-"),
    (style.ORANGE, "-"),
    (style.GREEN, "--"),
    (style.PURPLE, "--"),
    (style.BLACK, ":"),
]
_LOG_SCALES = {"AR_": (0.001, 1.0), "CONSOL": (0.1, 100.0), "CRACK_DENS": (0.001, 10.0)}


def log_display(
    prediction: WellPrediction, top: float | None = None, base: float | None = None
) -> Figure:
    """With no range given, it spans the rows that have a prediction."""
    depth, unit = prediction.well.depth()
    rows = _rows_shown(prediction, depth, top, base)
    drawers = [_lithology, _porosity, _vp, _vs, _vp_vs, _parameters, _flags]
    with style.styled():
        figure = Figure(figsize=(14, 10))
        layout = {"left": 0.05, "right": 0.99, "bottom": 0.02, "top": 0.80, "wspace": 0.04}
        axes = figure.subplots(
            1,
            len(drawers),
            sharey=True,
            width_ratios=[1.1, 1, 1.05, 1.3, 1.05, 1.15, 0.75],
            gridspec_kw=layout,
        )
        tracks = [Track(one, depth, rows) for one in axes]
        for draw, track in zip(drawers, tracks, strict=True):
            draw(track, prediction)
        # The tracks take whatever room the tallest heading leaves.
        lines = max(6, *(track.lines for track in tracks))
        figure.subplots_adjust(top=0.955 / (1.006 + LINE_HEIGHT * lines))
        first, last = (
            depth[rows[0]] if top is None else top,
            depth[rows[-1]] if base is None else base,
        )
        axes[0].set_ylim(max(last, first + 1e-3), first)
        axes[0].set_ylabel("Row" if unit == "row" else f"Depth ({unit})")
        axes[0].ticklabel_format(axis="y", useOffset=False, style="plain")
        _zone_tops(axes, prediction, unit, first, last)
        models = ", ".join(dict.fromkeys(part.settings.model for part in prediction.parts))
        figure.text(
            0.05,
            0.975,
            f"{style.label(prediction.well.log.well)}   ({models})",
            size=12,
            weight="bold",
        )
    return figure


def _rows_shown(
    prediction: WellPrediction, depth: Array, top: float | None, base: float | None
) -> Integers:
    predicted = depth[np.isfinite(prediction.vs) & np.isfinite(depth)]
    if not predicted.size:
        raise LogError("no predicted row has a depth.")
    first, last = predicted.min() if top is None else top, predicted.max() if base is None else base
    rows = np.flatnonzero((depth >= first) & (depth <= last))
    if not np.isfinite(prediction.vs[rows]).any():
        raise LogError(
            "there is no prediction in that range; "
            f"the predictions run from {predicted.min():g} to {predicted.max():g}."
        )
    return rows[np.argsort(depth[rows], kind="stable")]


def _named(prediction: WellPrediction, role: str, unit: str) -> str:
    channel = prediction.well.selection.channels.get(role)
    return f"{style.label(channel.name, 10)} ({unit})" if channel else ""


def _lithology(track: Track, prediction: WellPrediction) -> None:
    def volume(names: Sequence[str]) -> Array:
        return prediction.gather(
            lambda run: run.rock.fraction(*names) * (1 - run.rock.porosity - run.rock.kerogen)
        )

    others = list(
        {name for part in prediction.parts for name in part.run.rock.fractions} - set(_MINERALS)
    )
    parts = {f"{name} (v/v)": (volume([name]), colour) for name, colour in _MINERALS.items()}
    parts["other minerals (v/v)"] = (volume(sorted(others)), style.ORANGE)
    parts["kerogen (v/v)"] = (prediction.gather(lambda run: run.rock.kerogen), style.VERMILION)
    track.stack(parts, (0, 1))
    gamma = prediction.well.selection["gamma"]
    track.line(
        _named(prediction, "gamma", "gAPI"),
        gamma,
        "#00402f",
        (0, min(max(track.limits(gamma)[1], 150), 300)),
    )


def _porosity(track: Track, prediction: WellPrediction) -> None:
    total = prediction.gather(lambda run: run.rock.porosity)
    limits = (0, max(track.limits(total)[1], 0.1))
    curves = {output.name: np.asarray(output.values) for output in prediction.parameters}
    track.stack(
        {
            f"{name} (v/v)": (curves[name], colour)
            for name, colour in _PORES.items()
            if name in curves
        },
        limits,
    )
    hydrocarbon = prediction.gather(lambda run: run.rock.porosity * (1 - run.rock.fluids.sw))
    if np.nanmax(hydrocarbon) > 1e-3:
        track.line("hydrocarbon (v/v)", hydrocarbon, style.GREEN, limits)
    track.line("porosity (v/v)", total, style.BLACK, limits)


def _vp(track: Track, prediction: WellPrediction) -> None:
    measured, fitted = 1000 * prediction.well.selection["sonic"], 1000 * prediction.vp_fit
    limits = track.limits(measured, fitted)
    track.line("Vp measured (m/s)", measured, style.MEASURED, limits)
    track.line("VP_FIT (m/s)", fitted, style.ORANGE, limits, "--")


def _vs(track: Track, prediction: WellPrediction) -> None:
    measured, (low, high) = (
        1000 * prediction.well.selection["shear"],
        (1000 * end for end in prediction.interval),
    )
    limits = track.limits(measured, low, high)
    track.band("80 % interval (m/s)", low, high, style.SKY, limits)
    track.line("Vs measured (m/s)", measured, style.MEASURED, limits)
    track.line("VS_PRED (m/s)", 1000 * prediction.vs, style.PREDICTED, limits)


def _vp_vs(track: Track, prediction: WellPrediction) -> None:
    measured = prediction.well.selection["sonic"] / prediction.well.selection["shear"]
    limits = track.limits(measured, prediction.vp / prediction.vs)
    track.line("Vp/Vs measured", measured, style.MEASURED, limits)
    track.line("Vp/Vs predicted", prediction.vp / prediction.vs, style.PREDICTED, limits)


def _parameters(track: Track, prediction: WellPrediction) -> None:
    elsewhere = (
        *_PORES,
        OutputCurve.RP_MODEL.name,
        OutputCurve.W_TREND.name,
        OutputCurve.RHOB_FIT.name,
        OutputCurve.NPHI_FIT.name,
    )
    shown = [
        o
        for o in prediction.parameters
        if o.name not in elsewhere and track.has(np.asarray(o.values))
    ]
    for output, (colour, dashes) in zip(shown, _PARAMETER_STYLES, strict=False):
        values = np.asarray(output.values) * (1000 if output.unit == "m/s" else 1)
        logarithmic = next(
            (limits for start, limits in _LOG_SCALES.items() if output.name.startswith(start)), None
        )
        note = "log" if logarithmic else output.unit
        track.line(
            output.name + f" ({note})" * bool(note),
            values,
            colour,
            logarithmic or track.limits(values),
            dashes,
            bool(logarithmic),
        )
    if not shown:
        track.heading("no fitted parameters", style.PALE, None)


def _flags(track: Track, prediction: WellPrediction) -> None:
    columns = {}
    for output in prediction.parameters:
        if output.name == OutputCurve.RP_MODEL.name:
            colours = (style.ORANGE, style.SKY, style.GREEN, style.PURPLE)
            members = max(
                (METHODS[part.settings.model].members for part in prediction.parts), key=len
            )
            for number, (name, colour) in enumerate(zip(members, colours, strict=False), 1):
                columns[f"model: {name}"] = (np.asarray(output.values) == number, colour)
    for flag in Flag:
        columns[f"{flag.value} {flag.words}"] = (prediction.flags & flag > 0, style.BLACK)
    track.marks(columns)


def _zone_tops(
    axes: Sequence[Axes], prediction: WellPrediction, unit: str, first: float, last: float
) -> None:
    written = -np.inf
    spans = [
        (np.array(extent(zone, unit)) / LENGTH.units[unit].scale, zone.name)
        for zone in prediction.well.recipe.zones
    ]
    for (top, base), name in sorted(spans, key=lambda pair: pair[0][0]):
        if top < last and base > first:
            for one in axes if top >= first else ():
                one.axhline(top, color=style.BLUE, lw=1)
            # A thin zone's name moves down rather than onto the one before.
            written = max(top, first, written + 0.016 * (last - first))
            box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1}
            axes[1].text(
                0.98,
                written,
                style.label(name, 32),
                ha="right",
                va="top",
                color=style.BLUE,
                bbox=box,
                zorder=9,
            )

"""The log display of one well: a layout's tracks along a depth axis."""

import numpy as np

from rpvs.analysis.substitution.whole_well import fluid_names
from rpvs.arrays import Array, Integers
from rpvs.errors import LogError
from rpvs.logs.output_curves import OutputCurve as Out
from rpvs.report import style
from rpvs.report.catalogue import DERIVED
from rpvs.report.depth_axis import DepthAxis
from rpvs.report.layout import Layout
from rpvs.report.plotted_well import PlottedWell
from rpvs.report.traces import Display
from rpvs.report.track_building import TrackBuilder

_FARTHEST_BEYOND_THE_LOG = 1e4


def log_display(
    drawn: PlottedWell,
    layout: Layout,
    axis: DepthAxis,
    top: float | None = None,
    base: float | None = None,
    slowness: bool = False,
) -> Display:
    """Build the display from `top` to `base` on the axis, by default over the predictions."""
    depth, top, base = axis.depth, axis.given(top), axis.given(base)
    predicted = depth[np.isfinite(drawn[Out.VS_PRED][axis.rows])]
    if not predicted.size:
        raise LogError(
            f"no predicted row lies on the axis of {axis.title}. "
            "Choose another --axis, or a depth with --curve depth=NAME."
        )
    first, last = predicted[0] if top is None else top, predicted[-1] if base is None else base
    if not np.any((predicted >= first) & (predicted <= last)):
        raise LogError(
            "there is no prediction in that range of --top and --base; "
            f"the predictions run from {predicted[0]:g} to {predicted[-1]:g} in {axis.title}."
        )
    inside = (depth >= first) & (depth <= last)
    builder = TrackBuilder(drawn, axis.rows[inside], slowness)
    tracks = [track for track in map(builder.track, layout.tracks) if track.traces]
    if not tracks:
        reasons = "".join(f"; {warning}" for warning in builder.warnings[:3])
        ending = "" if reasons.endswith("?") else "."
        raise LogError(f"the layout draws nothing of this well{reasons}{ending}")
    return Display(
        title=_title(drawn),
        depth=depth[inside],
        unit=axis.unit,
        top=float(max(first, depth[0] - _FARTHEST_BEYOND_THE_LOG)),
        base=float(max(min(last, depth[-1] + _FARTHEST_BEYOND_THE_LOG), first + 1e-3)),
        tracks=tracks,
        zones=[zone._replace(name=style.label(zone.name, 32)) for zone in axis.zones],
        crossplot=_crossplot(drawn, builder.rows),
        depth_title=axis.title,
        measured_depth=None if axis.measured_depth is None else axis.measured_depth[inside],
        warnings=[*axis.warnings, *builder.warnings],
    )


def _title(drawn: PlottedWell) -> str:
    notes = [", ".join([*drawn.models, *["tied"] * (Out.TIE_FACTOR.name in drawn.curves)])]
    if np.isfinite(drawn[Out.FLUID_SUB]).any():
        notes.append(
            f"substituted: {' and '.join(fluid_names(drawn[Out.FLUID_SUB], drawn[Out.SW_SUB]))}"
        )
    if forward := drawn.curves.get(Out.VP_FWD.name):
        notes.append(f"forward {forward.description.partition('rock ')[2] or 'model'}")
    detail = style.label("; ".join(filter(None, notes)), 110)
    return style.label(drawn.well.recognised.well) + f"   ({detail})" * bool(detail)


def _crossplot(drawn: PlottedWell, rows: Integers) -> dict[str, Array]:
    """Return the crossplot's extra quantities. The first three are its x, y and colour."""
    quantities = {
        "P impedance (m/s g/cm3)": DERIVED["p_impedance"](drawn).values,
        "Vp/Vs": DERIVED["vp_vs_predicted"](drawn).values,
        "clay (v/v)": drawn.minerals.get("clay", np.nan * drawn.sw),
        "Vp (m/s)": DERIVED["vp_used"](drawn).values,
        "P impedance substituted": drawn[Out.VP_SUB] * drawn[Out.RHOB_SUB],
        "P impedance forward": drawn[Out.VP_FWD] * drawn[Out.RHOB_FWD],
    }
    return {name: v[rows] for name, v in quantities.items() if np.isfinite(v[rows]).any()}

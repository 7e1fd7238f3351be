"""One well's part of the QC page. It is made in the worker, so that only pictures travel."""

import io
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

from rpvs.analysis.score import MeasuredShear, Score, compare, score_of
from rpvs.analysis.substitution.avo import Avo, avo_responses
from rpvs.analysis.substitution.summary import SubstitutionSummary, summary_of
from rpvs.analysis.substitution.whole_well import Substituted
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.logs.log import Log
from rpvs.logs.roles import RoleName
from rpvs.prediction.predict import WellPrediction
from rpvs.report.crossplots import crossplots
from rpvs.report.depth_axis import DepthAxis, depth_axis
from rpvs.report.display import log_display
from rpvs.report.figures import picture_bytes
from rpvs.report.fluid_plots import fluid_plots
from rpvs.report.layout import Layout
from rpvs.report.paper import one_sheet
from rpvs.report.plotted_well import PlottedWell

# Past these a well is doubtful: shares of the predicted rows, then errors in percent.
_FLAG_LIMITS = {
    Flag.VP_NOT_REACHED: 0.1,
    Flag.POOR_LOG_QUALITY: 0.2,
    Flag.INPUT_FALLBACK: 0.5,
    Flag.OUTSIDE_CALIBRATION: 0.2,
    Flag.MODELLED_SONIC: 0.2,
}
_REJECTED_LIMITS: dict[RoleName, float] = {"sonic": 0.05, "shear": 0.1}
_UNPREDICTED_LIMIT = _UNPHYSICAL_LIMIT = 0.1
_MISFIT_LIMIT = 20.0
_ERROR_LIMIT = 8.0
_BIAS_LIMIT = 5.0


class Picture(NamedTuple):
    title: str
    png: bytes
    width: int
    height: int


@dataclass(frozen=True)
class Panel:
    summary: dict[str, Any]
    score: Score | None
    doubts: dict[str, float]
    """Each reason, with how many times over its limit it is."""
    pictures: list[Picture]
    avo: list[Avo]
    warnings: list[str]
    """About the log display."""


def panel_of(
    prediction: WellPrediction,
    substituted: Substituted | None,
    log: Log,
    *,
    layout: Layout,
    axis: str,
    suffix: str,
) -> Panel:
    well, summary = prediction.well, prediction.summary()
    shear = well.trusted_shear() if "shear" in well.selection else well.selection["shear"]
    comparison = compare(prediction, MeasuredShear(shear, np.zeros(len(shear), bool), []))
    score = score_of(comparison) if comparison.rows.any() else None
    doubts, cases, avo, fluids = _qc_failures(prediction, score), {}, [], None
    if substituted:
        summary["substitution"] = fluids = summary_of(substituted)
        cases = {curve.name: curve for curve in substituted.curves()}
        avo = avo_responses(substituted)
        share = fluids.unphysical / max(fluids.unphysical + fluids.changed, 1)
        if share > _UNPHYSICAL_LIMIT:
            doubts[f"{100 * share:.0f} % of the chosen rows unphysical"] = share / _UNPHYSICAL_LIMIT
    drawn = PlottedWell.predicted(prediction, cases).of_file(log, suffix)
    pictures, warnings = _log_picture(drawn, layout, axis, fluids)
    pictures.append(
        _picture("Before and after", fluid_plots(substituted, avo))
        if substituted
        else _picture("Crossplots", crossplots(prediction, comparison))
    )
    return Panel(summary, score, doubts, pictures, avo, warnings)


def _log_picture(
    drawn: PlottedWell, layout: Layout, name: str, fluids: SubstitutionSummary | None
) -> tuple[list[Picture], list[str]]:
    """Return the log display and its warnings. A well must not fail for want of its picture."""
    warnings = []
    try:
        axis = depth_axis(drawn.well, name)
    except LogError as error:
        axis = depth_axis(drawn.well)
        warnings.append(f"the QC page shows this well by measured depth: {error}")
    try:
        display = log_display(drawn, layout, axis, *_depth_window(fluids, axis))
    except LogError as error:
        return [], [*warnings, f"the QC page has no log display of this well: {error}"]
    return [_picture("Log display", one_sheet(display))], [*warnings, *display.warnings]


def _depth_window(
    fluids: SubstitutionSummary | None, axis: DepthAxis
) -> tuple[float | None, float | None]:
    """Return the top and base of the substituted interval on the axis, with a margin."""
    if fluids is None or fluids.top is None or fluids.base is None:
        return None, None
    margin = 0.1 * (fluids.base - fluids.top) + 20
    top, base = sorted([axis.at(fluids.top - margin), axis.at(fluids.base + margin)])
    return top, base


def _qc_failures(prediction: WellPrediction, score: Score | None) -> dict[str, float]:
    predicted = np.isfinite(prediction.vs)
    measures = {}
    for flag, limit in _FLAG_LIMITS.items():
        share = float(np.mean(prediction.columns.flags[predicted] & flag > 0))
        measures[f"{flag.words} in {100 * share:.0f} % of rows"] = share / limit
    well = prediction.well
    share = float(1 - predicted.sum() / (predicted | np.isfinite(well.selection["sonic"])).sum())
    measures[f"no prediction in {100 * share:.0f} % of rows with a sonic"] = (
        share / _UNPREDICTED_LIMIT
    )
    for role, limit in _REJECTED_LIMITS.items():
        if count := sum(well.left_out().get(role, {}).values()):
            share = count / max(int(np.isfinite(well.selection[role]).sum()), count)
            measures[f"{100 * share:.0f} % of the {role} rejected"] = share / limit
    if np.isfinite(misfit := 100 * well.quality.misfit()):
        reason = f"the sonic differs by {misfit:.0f} % from a synthetic sonic"
        measures[reason] = misfit / _MISFIT_LIMIT
    if score:
        measures[f"error {score.error:.1f} %"] = score.error / _ERROR_LIMIT
        measures[f"bias {score.bias:+.1f} %"] = abs(score.bias) / _BIAS_LIMIT
    return {reason: excess for reason, excess in measures.items() if excess > 1}


def _picture(title: str, figure: Figure) -> Picture:
    """Render a figure as a palette PNG, which is a third of the size of a full-colour one."""
    image = Image.open(io.BytesIO(picture_bytes(figure, "png", dpi=95))).convert("RGB")
    stream = io.BytesIO()
    image.quantize(96, Image.Quantize.FASTOCTREE).save(stream, "png")
    return Picture(title, stream.getvalue(), *image.size)

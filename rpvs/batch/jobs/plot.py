"""Draw one well, and write the picture in the format that its name asks for."""

from pathlib import Path

import numpy as np

from rpvs.batch.outputs import output_format
from rpvs.batch.request import Request
from rpvs.errors import RecipeError
from rpvs.formats.atomic import write_whole
from rpvs.logs.log import Log
from rpvs.logs.output_curves import OutputCurve, by_name, earlier_values
from rpvs.prediction.well import measured_well
from rpvs.report.plotted_well import PlottedWell
from rpvs.report.traces import Display

_FORMATS = ("html", "htm", "pdf", "png", "svg")
_SAME_SHEAR = 0.005


def check_plot(
    output: Path | None, top: float | None, base: float | None, scale: float | None
) -> None:
    format_ = output and output_format(output, _FORMATS)
    if top is not None and base is not None and not top < base:
        raise RecipeError(f"--top ({top:g}) should be less than --base ({base:g}).")
    if scale is not None and not 1 <= scale <= 1e6:
        raise RecipeError(f"--scale {scale:g}: give a number from 1 to a million, such as 500.")
    if scale and format_ not in (None, "pdf"):
        raise RecipeError(f"--scale makes pages, so -o {output} should end in .pdf.")


def plotted_well(log: Log, request: Request, afresh: bool) -> PlottedWell:
    """Return an output's own curves, or a new prediction if `afresh` or some are missing."""
    request = request.for_log(log)
    if log.earlier_curves and not afresh:
        well = measured_well(request.recognise(log), request.recipe, request.tops, request.surveys)
        if drawn := PlottedWell.written(well):
            return drawn.of_file(log)
    well = request.prepare(request.recognise(log))
    if log.earlier_run == "" and not afresh:
        well.warnings.append(
            "a CSV output records no recipe, so auto is drawn; --recipe names another"
        )
    drawn = PlottedWell.predicted(request.predict(well), by_name(log.earlier_curves)).of_file(log)
    if not afresh:
        drawn.well.warnings.extend(_departure(drawn, log))
    return drawn


def _departure(drawn: PlottedWell, log: Log) -> list[str]:
    """Warn if predicting an output again does not give the shear that it holds."""
    held = earlier_values(log.earlier_curves, OutputCurve.VS_PRED)
    if held is None:
        return []
    count = np.sum(np.abs(drawn[OutputCurve.VS_PRED] - held) > _SAME_SHEAR * held)
    return [
        "the file lacks the rock's curves, so it was predicted again; the VS_PRED that is drawn "
        f"differs from the file's by more than {100 * _SAME_SHEAR:g} % in {count} row(s)"
    ] * bool(count)


def write_plot(display: Display, path: Path, scale: float | None = None) -> list[str]:
    """Write the display in the format that `path` names, and return any warnings."""
    format_ = path.suffix.lower()[1:]
    if format_.startswith("htm"):
        from rpvs.report.browser import page_bytes

        write_whole(path, [page_bytes(display)])
        return []
    from rpvs.report.figures import pdf_bytes, picture_bytes, undrawable
    from rpvs.report.paper import one_sheet, sheets_to_scale

    if format_ == "pdf":
        content = pdf_bytes(sheets_to_scale(display, scale) if scale else [one_sheet(display)])
    else:
        content = picture_bytes(one_sheet(display), format_)
    write_whole(path, [content])
    lacking = undrawable(display.texts()) if format_ != "svg" else ""
    advice = "install one, such as Noto Sans CJK, or plot to .html"
    return [f"no font on this system has the letters {lacking[:20]}; {advice}"] * bool(lacking)

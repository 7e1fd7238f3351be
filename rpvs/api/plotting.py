"""`plot`."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from rpvs.api.sources import (
    CurveChoices,
    Overrides,
    PathLike,
    RecipeLike,
    Source,
    Table,
    input_paths,
    logs_of,
    request_of,
)
from rpvs.batch.jobs.plot import check_plot, plotted_well, write_plot
from rpvs.batch.outputs import refuse_overwriting
from rpvs.batch.well_selection import only_well
from rpvs.formats.reading import about
from rpvs.report.depth_axis import checked_axis, depth_axis
from rpvs.report.display import log_display
from rpvs.report.layout_loading import LayoutSource, load_layout
from rpvs.report.traces import Display

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Plot:
    """The log display of one well. Made by `plot`. A notebook shows it as a picture."""

    def __init__(self, display: Display, warnings: list[str], inputs: list[Path]) -> None:
        self._display, self._inputs = display, inputs
        self.warnings = warnings

    def write(self, path: PathLike, *, scale: float | None = None) -> None:
        """Write .html, .pdf, .png or .svg. With `scale`, a PDF has pages at 1:`scale`."""
        check_plot(Path(path), None, None, scale)
        refuse_overwriting([Path(path)], self._inputs)
        found = write_plot(self._display, Path(path), scale)
        self.warnings += (text for text in found if text not in self.warnings)

    def figure(self) -> "Figure":
        """The whole interval as a matplotlib figure, to add to."""
        from rpvs.report.paper import one_sheet

        return one_sheet(self._display)

    def _repr_png_(self) -> bytes:
        from rpvs.report.figures import picture_bytes

        return picture_bytes(self.figure(), "png")


def plot(
    source: Source,
    output: PathLike | None = None,
    *,
    layout: LayoutSource = None,
    axis: str = "md",
    top: float | None = None,
    base: float | None = None,
    scale: float | None = None,
    slowness: bool = False,
    recipe: RecipeLike = None,
    curves: CurveChoices = None,
    overrides: Overrides = None,
    tops: Table = None,
    survey: Table = None,
    well: str | None = None,
    encoding: str | None = None,
    tie: bool | None = None,
    fill: bool | None = None,
) -> Plot:
    """Draw a well, and write the picture if there is an `output`.

    A result or an output file is drawn as it stands, unless an argument changes the prediction.
    `layout` is a file or a mapping with a layout's keys. `axis` is "md", "tvd" or "tvdss", and
    `top` and `base` are on it.
    """
    check_plot(None if output is None else Path(output), top, base, scale)
    tracks, axis = load_layout(layout), checked_axis(axis)
    logs = logs_of(source, well, encoding)
    request = request_of(recipe, curves, overrides, tops, survey, well, encoding, logs=logs)
    log = only_well(logs, request)
    afresh = any((recipe, curves, overrides, survey is not None)) or (tie, fill) != (None, None)
    with about(log.source):
        drawn = plotted_well(log, replace(request, tie=tie, fill=fill), afresh)
        display = log_display(drawn, tracks, depth_axis(drawn.well, axis), top, base, slowness)
    found = Plot(display, drawn.well.warnings + display.warnings, input_paths(source))
    if output is not None:
        found.write(output, scale=scale)
    return found

"""`synthetic`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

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
    table_source,
)
from rpvs.arrays import Array
from rpvs.batch.jobs.synthetic import FORMATS, synthetic_bytes
from rpvs.batch.outputs import output_format, refuse_overwriting
from rpvs.batch.seismic_request import SeismicRequest
from rpvs.batch.well_selection import only_well
from rpvs.formats.atomic import write_whole
from rpvs.formats.reading import about
from rpvs.logs.log import Log
from rpvs.seismic.options import Case, SyntheticOptions
from rpvs.seismic.synthetic import WellSynthetic
from rpvs.seismic.tables import depth_curves, time_curves

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure


class Synthetic:
    """One well's angle gather. Made by `synthetic`. A notebook shows its well-tie panel."""

    def __init__(self, made: WellSynthetic, log: Log, inputs: list[Path]) -> None:
        self._made, self._log, self._inputs = made, log, inputs
        self.well: str = log.well
        self.times: Array = made.gather.times
        """Two-way, in ms."""
        self.angles: Array = made.gather.offsets
        self.gather: Array = made.gather.values
        """One line an angle, with any tie's shift and phase."""
        self.before: Array | None = made.before
        """For a substituted or forward case, the gather of the logs as they were run."""
        self.summary: dict[str, Any] = made.summary()
        """As --json prints it, with the `tie` and the AVO of the zone `tops`."""
        self.warnings: list[str] = self.summary["warnings"]

    def __repr__(self) -> str:
        return f"<Synthetic of {self.well}: {self.angles.size} angles, {self.times.size} samples>"

    def to_frame(self, by_depth: bool = False) -> "pd.DataFrame":
        """The upscaled logs and the traces, by two-way time as in a CSV, or by depth."""
        import pandas as pd

        index, *curves = (depth_curves if by_depth else time_curves)(self._made)
        columns = {curve.name: curve.values for curve in curves}
        return pd.DataFrame(columns, index=pd.Index(index.values, name=index.name))

    def write(self, path: PathLike) -> None:
        """Write .sgy, .html, .png, .pdf, .svg, .csv or .las, but not over an input."""
        refuse_overwriting([Path(path)], self._inputs)
        write_whole(Path(path), synthetic_bytes(self._made, self._log, Path(path)))

    def figure(self) -> "Figure":
        """The well-tie panel as a matplotlib figure, to add to."""
        from rpvs.report.well_tie import well_tie_figure

        return well_tie_figure(self._made)

    def _repr_png_(self) -> bytes:
        from rpvs.report.figures import picture_bytes

        return picture_bytes(self.figure(), "png")


def synthetic(
    source: Source,
    output: PathLike | None = None,
    *,
    checkshots: Table = None,
    checkshot_columns: Mapping[str, str] | None = None,
    angles: str | float | Sequence[float] | None = None,
    wavelet: PathLike | None = None,
    seismic: PathLike | None = None,
    window: str | Sequence[float] | None = None,
    trace: int | None = None,
    max_shift: float | None = None,
    case: Case | None = None,
    overburden_velocity: float | None = None,
    datum_elevation: float | None = None,
    sample_interval: float | None = None,
    backus_length: float | None = None,
    recipe: RecipeLike = None,
    curves: CurveChoices = None,
    overrides: Overrides = None,
    tops: Table = None,
    survey: Table = None,
    well: str | None = None,
    encoding: str | None = None,
    tie: bool | None = None,
    fill: bool | None = None,
) -> Synthetic:
    """Model a well's angle gather, tie it to any `seismic`, and write it if there is an `output`.

    The arguments are the command's options. `angles` and `window` may also be lists of numbers.
    """
    if output is not None:
        output_format(Path(output), FORMATS)
    options = SyntheticOptions.parsed(
        angles,
        wavelet,
        window,
        case=case,
        trace=trace,
        max_shift=max_shift,
        overburden_velocity=overburden_velocity,
        datum_elevation=datum_elevation,
        sample_interval=sample_interval,
        backus_length=backus_length,
    )
    asked = SeismicRequest.of(
        options,
        table_source(checkshots, "checkshots"),
        checkshot_columns or {},
        None if seismic is None else Path(seismic),
        afresh=any((recipe, curves, overrides)) or tie is not None,
    )
    logs, inputs = logs_of(source, well, encoding), input_paths(source)
    request = request_of(recipe, curves, overrides, tops, survey, well, encoding, logs=logs)
    log = only_well(logs, request)
    with about(log.source):
        own = asked.for_log(log, replace(request, tie=tie, fill=fill), next(iter(inputs), None))
        found = Synthetic(own.synthetic(), log, [*inputs, *request.tables, *asked.paths])
    if output is not None:
        found.write(output)
    return found

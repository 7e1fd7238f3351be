"""`substitute` and `forward`: the well with another fluid, or another rock."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from rpvs.analysis.changes import Change, checked_amount
from rpvs.analysis.forward import Forward
from rpvs.analysis.row_choice import RowChoice
from rpvs.analysis.substitution.avo import Avo, avo_responses
from rpvs.analysis.substitution.case import FluidCase, FluidName
from rpvs.api.prediction import Prediction
from rpvs.api.sources import (
    CurveChoices,
    Curves,
    Overrides,
    PathLike,
    RecipeLike,
    Source,
    Table,
    logs_of,
    request_of,
)
from rpvs.batch.jobs.forward import forward_log, write_forward
from rpvs.batch.outputs import refuse_overwriting
from rpvs.batch.provenance import forward_record
from rpvs.batch.well_selection import only_well
from rpvs.logs.log import Log


def _row_choice(
    zones: str | Sequence[str], max_clay: float | None, min_porosity: float | None
) -> RowChoice:
    names = (zones,) if isinstance(zones, str) else tuple(zones)
    return RowChoice(zones=names, max_clay=max_clay, min_porosity=min_porosity)


class Substitution(Prediction):
    """A prediction with the curves of another pore fluid. Made by `substitute`."""

    @property
    def changed(self) -> int:
        """How many rows have the new fluid."""
        return int(self.summary["substitution"]["changed"])

    @property
    def unphysical(self) -> int:
        """How many of the chosen rows imply an unphysical dry frame, and have no values."""
        return int(self.summary["substitution"]["unphysical"])

    @cached_property
    def avo(self) -> list[Avo]:
        """The reflection from the top of each substituted zone, before and after."""
        return avo_responses(self._result.substituted) if self._result.substituted else []


def substitute(
    source: Source,
    recipe: RecipeLike = None,
    *,
    to: FluidName,
    sw: float | None = None,
    patchy: bool = False,
    from_fluid: FluidName | None = None,
    from_sw: float | None = None,
    zones: str | Sequence[str] = (),
    max_clay: float | None = None,
    min_porosity: float | None = None,
    continued: bool = False,
    curves: CurveChoices = None,
    overrides: Overrides = None,
    tops: Table = None,
    survey: Table = None,
    well: str | None = None,
    encoding: str | None = None,
    tie: bool | None = None,
    fill: bool | None = None,
    suffix: str = "",
) -> Substitution:
    """Give the rows inside `zones` and the cut-offs another pore fluid, by Gassmann's equation.

    `from_fluid` is `--from`, and `continued` is `--continue`. An output brings its recipe.
    """
    rows = vars(_row_choice(zones, max_clay, min_porosity))
    case = FluidCase(to, sw, patchy, continued, from_fluid, from_sw, **rows)
    logs = logs_of(source, well, encoding)
    request = request_of(recipe, curves, overrides, tops, survey, well, encoding, case, logs)
    return Substitution(logs, replace(request, tie=tie, fill=fill, suffix=suffix), source)


class ForwardModel(Curves):
    """A prediction's curves with VP_FWD, VS_FWD and RHOB_FWD. Made by `forward`."""

    def __init__(self, result: Forward, source: Source, tables: list[Path]) -> None:
        super().__init__(result.log, result.curves, source, tables)
        self._result = result
        self.changed: int = result.changed
        """How many rows inside the zones and cut-offs have a result."""
        self.vp_change: float = result.vp_change
        """The mean over those rows, in percent of VP_FIT."""
        self.vs_change: float = result.vs_change
        self.warnings: list[str] = result.warnings

    def _as_log(self) -> Log:
        record = forward_record(self._result)
        return replace(self._log, earlier_run=record, earlier_curves=tuple(self._result.curves))

    def write(self, path: PathLike) -> None:
        """Write the input with all the curves, as .las, .csv or .xlsx, but not over itself."""
        refuse_overwriting([Path(path)], self._inputs)
        write_forward([self._result], Path(path))


def forward(
    source: Source,
    recipe: RecipeLike = None,
    *,
    set_to: Mapping[str, float] | None = None,
    shift_by: Mapping[str, float] | None = None,
    zones: str | Sequence[str] = (),
    max_clay: float | None = None,
    min_porosity: float | None = None,
    tops: Table = None,
    well: str | None = None,
) -> ForwardModel:
    """Model Vp, Vs and density from the rock of a `Prediction` or an output file.

    `set_to={"sw": 1}` is `--change sw=1`, and `shift_by={"porosity": 0.03}` is
    `--change porosity=+0.03`. Values are set first, and then shifted. Rows outside `zones` and the
    cut-offs keep their fitted rock.
    """
    changes = [
        Change(name.lower(), checked_amount(name, amount, is_shift), is_shift)
        for is_shift, given in ((False, set_to), (True, shift_by))
        for name, amount in (given or {}).items()
    ]
    logs = logs_of(source, well, None)
    request = request_of(recipe, None, None, tops, None, well, None)
    choice = _row_choice(zones, max_clay, min_porosity)
    result = forward_log(only_well(logs, request), request, changes, choice)
    return ForwardModel(result, source, request.tables)

"""Convert the Python API's arguments to the logs and the request that the commands use."""

import os
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard

import lasio

from rpvs.analysis.substitution.case import FluidCase
from rpvs.arrays import Array
from rpvs.batch.request import Request, checked_encoding, make_request
from rpvs.batch.well_selection import read_with_records
from rpvs.errors import LogError
from rpvs.formats.in_memory import log_of_las, logs_of_frame, table_of_frame
from rpvs.formats.well_tables import TableSource
from rpvs.logs.log import Curve, Log
from rpvs.recipe.loading import RecipeText

if TYPE_CHECKING:
    import pandas as pd


class Curves(ABC):
    """A result that holds curves. It can be the source of another call."""

    def __init__(
        self, log: Log, curves: Sequence[Curve], source: "Source | None", inputs: Sequence[Path]
    ) -> None:
        """`inputs` are files besides the source's that must not be overwritten."""
        self._log = log
        self._index: Any = source._index if isinstance(source, Curves) else None
        if _is_frame(source):
            self._index = source.index if log.file_rows is None else source.index[log.file_rows]
        self._inputs = [*([] if source is None else input_paths(source)), *inputs]
        self.well: str = log.well
        self.depth: Array | None = None
        """In the input's own unit, if it has any."""
        if log.depth_column is not None:
            self.depth = log.curves[log.depth_column].values
        self.curves: dict[str, Array] = {curve.name: curve.values for curve in curves}
        """By name, as in an output file. Missing values are NaN."""
        self.units: dict[str, str] = {curve.name: curve.unit for curve in curves}

    def __getitem__(self, name: str) -> Array:
        return self.curves[name]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.well}: {len(self._log)} rows>"

    def to_frame(self) -> "pd.DataFrame":
        """The curves on the input DataFrame's index, or else on depth."""
        import pandas as pd

        log, index = self._log, self._index
        if index is None and log.depth_column is not None:
            depth = log.curves[log.depth_column]
            index = pd.Index(depth.values, name=depth.name)
        return pd.DataFrame(self.curves, index=index)

    @abstractmethod
    def _as_log(self) -> Log:
        """Return the result as the log that reading its output file would give."""


class Tuned(ABC):
    """A result that can be the recipe of another call."""

    @property
    @abstractmethod
    def text(self) -> str: ...


PathLike: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = "PathLike | lasio.LASFile | pd.DataFrame | Curves"
Table: TypeAlias = "PathLike | pd.DataFrame | None"
RecipeLike: TypeAlias = PathLike | Mapping[str, Any] | Tuned | None
CurveChoices: TypeAlias = Mapping[str, str | None] | None
Overrides: TypeAlias = Mapping[str, Any] | None


def _is_frame(value: object) -> "TypeGuard[pd.DataFrame]":
    if value is None or isinstance(value, str | os.PathLike | Curves):
        return False
    import pandas as pd

    return isinstance(value, pd.DataFrame)


def input_paths(source: Source) -> list[Path]:
    """The files that a result of this source must not overwrite."""
    if isinstance(source, Curves):
        return source._inputs
    return [Path(source)] if isinstance(source, str | os.PathLike) else []


def logs_of(source: Source, well: str | None, encoding: str | None) -> list[Log]:
    if isinstance(source, str | os.PathLike):
        if os.path.isdir(source):
            raise LogError(f"{source} is a folder. For one well's files, use rpvs.merge(folder).")
        return read_with_records(Path(source), checked_encoding(encoding))
    if isinstance(source, Curves):
        return [source._as_log()]
    if isinstance(source, lasio.LASFile):
        return [log_of_las(source)]
    if _is_frame(source):
        return logs_of_frame(source, None if well is None else str(well))
    raise TypeError(
        "expected a path, a lasio.LASFile, a DataFrame or a result of rpvs, "
        f"not {type(source).__name__}"
    )


def several(sources: "Source | Sequence[Source]") -> list[Source]:
    is_one = isinstance(sources, str | os.PathLike | lasio.LASFile | Curves) or _is_frame(sources)
    return [sources] if is_one else list(sources)  # type: ignore[arg-type]


def table_source(table: Table, name: str) -> TableSource | None:
    if table is None or isinstance(table, str | os.PathLike):
        return Path(table) if table else None
    if not _is_frame(table):
        raise TypeError(f"{name} should be a path or a DataFrame, not {type(table).__name__}")
    return table_of_frame(table, f"the {name} DataFrame")


def request_of(
    recipe: RecipeLike | RecipeText,
    curves: CurveChoices,
    overrides: Overrides,
    tops: Table,
    survey: Table,
    well: str | None,
    encoding: str | None,
    case: FluidCase | None = None,
    logs: Sequence[Log] = (),
) -> Request:
    if isinstance(recipe, Tuned):
        recipe = RecipeText(recipe.text, "the calibration")
    return make_request(
        Path(recipe) if isinstance(recipe, os.PathLike) else recipe,
        list((overrides or {}).items()),
        curves,
        tops=table_source(tops, "tops"),
        survey=table_source(survey, "survey"),
        well=None if well is None else str(well),
        encoding=encoding,
        case=case,
        inherits=bool(logs) and all(log.earlier_run for log in logs),
    )

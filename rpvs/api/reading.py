"""`inspect` and `merge`."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rpvs.analysis.inspect import Inspection, inspect_log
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
    several,
)
from rpvs.batch.jobs.merge import Merged, merge_inputs
from rpvs.batch.well_selection import only_well
from rpvs.errors import RecipeError
from rpvs.logs.log import Log


def inspect(
    source: Source,
    recipe: RecipeLike = None,
    *,
    curves: CurveChoices = None,
    overrides: Overrides = None,
    tops: Table = None,
    survey: Table = None,
    well: str | None = None,
    encoding: str | None = None,
) -> Inspection:
    """Say how a well would be read. A fault that would stop its prediction is in `error`."""
    request = request_of(recipe, curves, overrides, tops, survey, well, encoding)
    log = only_well(logs_of(source, well, encoding), request)
    request = request.for_log(log)
    return inspect_log(log, request.recipe, request.tops, request.surveys)


class MergedLog(Curves):
    """One well's curves on one depth axis. Made by `merge`."""

    def __init__(self, merged: Merged) -> None:
        super().__init__(merged.log, merged.log.curves[1:], None, merged.inputs)
        self._merged = merged
        self.depth_unit: str = merged.log.curves[0].unit
        self.warnings: list[str] = list(merged.log.warnings)

    def _as_log(self) -> Log:
        return self._log

    def write(self, path: PathLike) -> None:
        """Write it as .las."""
        self._merged.write(Path(path))


def merge(
    sources: "Source | Sequence[Source]",
    *,
    step: str | float | None = None,
    curves: CurveChoices = None,
    well: str | None = None,
    encoding: str | None = None,
) -> MergedLog:
    """Put one well's runs and tools on one depth axis. A path may be a folder of them.

    `step` is a length such as "0.5ft", or a number in the unit of the merged depths.
    """
    request = request_of(None, curves, None, None, None, well, encoding)
    merged = merge_inputs(
        paths_and_logs(sources, well), request, None if step is None else str(step)
    )
    return MergedLog(merged)


def paths_and_logs(sources: "Source | Sequence[Source]", well: str | None) -> list[Path | Log]:
    """Return each source as a path, or as logs numbered so that messages can tell them apart."""
    found: list[Path | Log] = []
    for number, source in enumerate(several(sources), 1):
        if isinstance(source, str | os.PathLike):
            found.append(Path(source))
        else:
            found += (
                replace(log, source=f"{log.source} {number}") for log in logs_of(source, well, None)
            )
    if not found:
        raise RecipeError("no log was given. Pass at least one path, LASFile or DataFrame.")
    return found

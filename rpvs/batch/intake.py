"""Take from a file the wells that a request is about."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpvs.batch.request import Request
from rpvs.curves.alignment import aligned
from rpvs.curves.log import Log
from rpvs.curves.outputs import OutputCurve
from rpvs.curves.roles import plain_name
from rpvs.curves.runs import Selector
from rpvs.curves.selection import Selection
from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls
from rpvs.formats.formatting import cells_of
from rpvs.formats.reading import read_logs
from rpvs.prediction.choosing import choose_curves
from rpvs.prediction.names import output_names
from rpvs.recipe.schema import Recipe


def read_wells(path: Path, request: Request) -> list[Log]:
    return chosen_wells(read_logs(path, request.encoding), request)


def chosen_wells(logs: list[Log], request: Request) -> list[Log]:
    wanted = request.well
    chosen = [log for log in logs if wanted is None or log.well.casefold() == wanted.casefold()]
    if not chosen:
        source, names = logs[0].source.partition(" [")[0], ", ".join(log.well for log in logs[:40])
        raise LogError(f"{source}: there is no well '{wanted}'. It holds: {names}.")
    chosen = [log if log.las else _with_inserted_columns(log, request.recipe) for log in chosen]
    return [_aligned(log, request.recipe) for log in chosen]


def selector(recipe: Recipe) -> Selector:
    """Choose curves as the recipe does, in a log that may lack some of those that it names."""

    def select(log: Log) -> Selection:
        held = {plain_name(curve.name) for curve in log.curves if np.isfinite(curve.values).any()}
        choices = {
            role: choice
            for role, choice in recipe.curves.items()
            if choice.name is None or plain_name(choice.name) in held
        }
        return choose_curves(log, recipe.model_copy(update={"curves": choices}))

    return select


def _aligned(log: Log, recipe: Recipe) -> Log:
    with suppress(LogError):  # it is raised again, with the well's name, when the well is prepared
        return aligned(log, selector(recipe), cells_of)
    return log


def _with_inserted_columns(log: Log, recipe: Recipe) -> Log:
    """Give back the columns that the user put among rpvs's own in an earlier table."""
    if not log.earlier_curves:
        return log
    suffix = log.earlier_curves[0].name.removeprefix(OutputCurve.VS_PRED.name)
    own = {name + suffix for name in output_names(recipe)}
    inserted = [curve for curve in log.earlier_curves if curve.name not in own]
    return replace(log, curves=log.curves + blank_nulls(inserted, None, None)[0])

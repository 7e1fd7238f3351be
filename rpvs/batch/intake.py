"""Take from a file the wells that a request is about."""

import re
from dataclasses import replace
from pathlib import Path

from rpvs.batch.request import Request
from rpvs.curves.log import Log
from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls
from rpvs.formats.reading import read_logs
from rpvs.models import MODELS
from rpvs.models.inputs import input_parameters
from rpvs.petrophysics.interpretation import mineral_curve
from rpvs.recipe.schema import Recipe

_COMMON_OUTPUTS = (
    r"(?:VS|DTS|VPVS|PR|IP|IS|K|G|E|LAMRHO|MURHO)_PRED|VS_(?:LOW|HIGH|SPLICED)|VP_FIT|W_TREND"
    r"|(?:VP|VS|RHOB|SW|FLUID)_SUB|(?:RP|SUB)_FLAG|RP_MODEL|(?:PHIT|SW|TOC|PEFF)_EST"
)


def read_wells(path: Path, request: Request) -> list[Log]:
    return chosen_wells(read_logs(path, request.encoding), request)


def chosen_wells(logs: list[Log], request: Request) -> list[Log]:
    wanted = request.well
    chosen = [log for log in logs if wanted is None or log.well.casefold() == wanted.casefold()]
    if not chosen:
        source, names = logs[0].source.partition(" [")[0], ", ".join(log.well for log in logs[:40])
        raise LogError(f"{source}: there is no well '{wanted}'. It holds: {names}.")
    return [log if log.las else _with_inserted_columns(log, request.recipe) for log in chosen]


def _with_inserted_columns(log: Log, recipe: Recipe) -> Log:
    """Give back the columns that the user put among rpvs's own in an earlier table."""
    if not log.earlier_curves:
        return log
    minerals = {name for settings in (recipe, *recipe.zones) for name in settings.minerals}
    names = [f"{mineral_curve(name)}_EST" for name in minerals]
    names += (parameter.curve for parameter in input_parameters(minerals).values())
    for model in MODELS.values():
        names += [*model.output_names, *(p.curve for p in model.parameters.values() if p.curve)]
    suffix = log.earlier_curves[0].name.removeprefix("VS_PRED")
    own = re.compile(f"(?:{_COMMON_OUTPUTS}|{'|'.join(names)}){suffix}")
    inserted = [curve for curve in log.earlier_curves if not own.fullmatch(curve.name)]
    return replace(log, curves=log.curves + blank_nulls(inserted, None, None)[0])

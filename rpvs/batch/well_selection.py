"""Find the input files, and select from each the wells that a request names."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from rpvs.batch.outputs import Source, find_logs
from rpvs.batch.request import Request
from rpvs.batch.tables import table_records, with_table_records
from rpvs.errors import LogError, RecipeError
from rpvs.formats.cells import blank_nulls
from rpvs.formats.formatting import cells_of
from rpvs.formats.las.header import OWN_MARK
from rpvs.formats.reading import LOG_SUFFIXES, read_logs
from rpvs.logs.log import Log
from rpvs.logs.output_curves import suffix_of
from rpvs.merging.alternate_rows import aligned
from rpvs.merging.runs import listed
from rpvs.prediction.curve_names import output_names
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.loading import RecipeText, load_recipe, recorded_recipe
from rpvs.recipe.schema import Recipe


def sources_of(
    logs: Sequence[Path], request: Request, *skip: Path, suffixes: Sequence[str] = LOG_SUFFIXES
) -> list[Source]:
    """Find the inputs. Zones that none of them could have are a fault of the command line."""
    sources = find_logs(logs, [*skip, *request.tables], suffixes)
    try:
        request.with_record(record_of(sources[0].path) if len(sources) == 1 else None)
    except RecipeError:
        if len(sources) == 1 or not any(record_of(source.path) for source in sources):
            raise
    return sources


def record_of(path: Path) -> RecipeText | None:
    """Return the recipe that an output records, without reading its data."""
    records = table_records(path)
    return RecipeText(records[0], str(path)) if records and records[0] else recorded_recipe(path)


def read_with_records(path: Path, encoding: str | None) -> list[Log]:
    return with_table_records(read_logs(path, encoding), path)


def read_wells(path: Path, request: Request) -> list[Log]:
    return chosen_wells(read_with_records(path, request.encoding), request)


def only_well(logs: list[Log], request: Request) -> Log:
    log, *others = chosen_wells(logs, request)
    if others:
        names = listed(one.well for one in (log, *others))
        raise LogError(
            f"{log.source.partition(' [')[0]} holds several wells ({names}). "
            "Choose one with --well NAME (well=NAME in Python)."
        )
    return log


def chosen_wells(logs: list[Log], request: Request) -> list[Log]:
    wanted = request.well
    chosen = [log for log in logs if wanted is None or log.well.casefold() == wanted.casefold()]
    if not chosen:
        source, names = logs[0].source.partition(" [")[0], ", ".join(log.well for log in logs[:40])
        raise LogError(f"{source}: there is no well '{wanted}'. Give --well one of: {names}.")
    chosen = [log if log.las else _with_inserted_columns(log, request.recipe) for log in chosen]
    return [_aligned(log, request.recipe) for log in chosen]


def _aligned(log: Log, recipe: Recipe) -> Log:
    with suppress(LogError):  # it is raised again, with the well's name, when the well is prepared
        return aligned(log, curve_rules(recipe), cells_of)
    return log


def _with_inserted_columns(log: Log, recipe: Recipe) -> Log:
    """Restore the columns that the user inserted among rpvs's own in an earlier CSV output."""
    if not log.earlier_curves:
        return log
    suffix = suffix_of(log.earlier_curves)
    recorded = [load_recipe(record)] if (record := recorded_recipe(log)) else []
    own = {name + suffix for one in (recipe, *recorded) for name in output_names(one)}
    inserted = [
        curve
        for curve in log.earlier_curves
        if curve.name not in own and not curve.description.startswith(OWN_MARK)
    ]
    return replace(log, curves=log.curves + blank_nulls(inserted, None, None)[0])

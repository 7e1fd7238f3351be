"""Forward-model the wells of an earlier output, and write it again with the results."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rpvs.analysis.changes import Change
from rpvs.analysis.forward import Forward, run_forward
from rpvs.analysis.row_choice import RowChoice
from rpvs.batch.earlier_curves import as_written
from rpvs.batch.outputs import output_format
from rpvs.batch.provenance import forward_record
from rpvs.batch.request import Request, refuse_taken_names
from rpvs.batch.shear_only import check_restored, is_shear_only
from rpvs.batch.tables import table_bytes, write_table
from rpvs.errors import LogError
from rpvs.formats.atomic import write_whole
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about
from rpvs.logs.log import Log
from rpvs.recipe.loading import load_recipe


def forward_log(
    log: Log, request: Request, changes: Sequence[Change], choice: RowChoice
) -> Forward:
    with about(log.source):
        request = request.for_log(log)
        if is_shear_only(log.earlier_curves):
            log = _with_rock(log, request)
        result = run_forward(log, request.recipe, changes, choice, request.tops)
        refuse_taken_names(log, result.curves)
    return replace(result, curves=[as_written(curve) for curve in result.curves])


def _with_rock(log: Log, request: Request) -> Log:
    """The output as `--write all` would have written it."""
    result = request.run(request.prepare(request.recognise(log)), keep_rock=False)
    check_restored(result.prediction, is_for_a_case=True)
    return replace(log, earlier_curves=tuple(result.curves))


def write_forward(results: Sequence[Forward], output: Path) -> None:
    records = [forward_record(one) for one in results]
    if (format_ := output_format(output)) != "las":
        is_plain = all(one.well.recipe == load_recipe() for one in results)
        blocks = table_bytes(format_, [(result.log, result.curves) for result in results])
        write_table(output, blocks, [] if is_plain else records)
        return
    well, curves = results[0].well, results[0].curves
    if len(results) > 1:
        raise LogError(
            f"the input holds {len(results)} wells, and a LAS file holds one. "
            "Give -o a .csv, or choose one with --well."
        )
    write_whole(
        output, las_bytes(results[0].log, curves, records[0], well.selection.channels.get("depth"))
    )

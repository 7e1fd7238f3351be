"""Forward-model the wells of an earlier output, and write it again with the results."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rpvs.analysis.changes import Change
from rpvs.analysis.forward import Forward, run_forward
from rpvs.batch.outputs import output_format
from rpvs.batch.provenance import forward_record
from rpvs.batch.request import Request, refuse_taken_names
from rpvs.errors import LogError
from rpvs.formats.atomic import write_whole
from rpvs.formats.las.header import OWN_MARK
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about
from rpvs.formats.tables.writer import csv_bytes
from rpvs.logs.log import Curve, Log
from rpvs.logs.output_curves import usual_decimals
from rpvs.recipe.zones import with_tops


def forward_log(log: Log, request: Request, changes: Sequence[Change]) -> Forward:
    with about(log.source):
        result = run_forward(log, with_tops(request.recipe, request.tops, log.well), changes)
        refuse_taken_names(log, result.curves)
    return replace(result, curves=[_as_written(curve) for curve in result.curves])


def write_forward(results: Sequence[Forward], changes: Sequence[Change], output: Path) -> None:
    if output_format(output) == "csv":
        write_whole(output, csv_bytes([(result.log, result.curves) for result in results]))
        return
    well, curves = results[0].well, results[0].curves
    if len(results) > 1:
        raise LogError(
            f"the input holds {len(results)} wells, and a LAS file holds one. "
            "Give -o a .csv, or choose one with --well."
        )
    record = forward_record(results[0].log, well.recipe, changes)
    write_whole(
        output, las_bytes(results[0].log, curves, record, well.selection.channels.get("depth"))
    )


def _as_written(curve: Curve) -> Curve:
    """Prepare an earlier output's curve to be written again with the same decimals."""
    description = curve.description.removeprefix(OWN_MARK).strip()
    return replace(
        curve, description=description, decimals=usual_decimals(curve.name, curve.unit), cells=None
    )

"""Run the wells of one earlier output forward, and write it again with the results."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rpvs.analysis.changes import Change
from rpvs.analysis.forward import Forward, run_forward
from rpvs.batch.intake import read_wells
from rpvs.batch.outputs import format_of, refuse_overwriting
from rpvs.batch.provenance import forward_record
from rpvs.batch.request import Request, refuse_taken_names
from rpvs.curves.log import Curve
from rpvs.curves.outputs import usual_decimals
from rpvs.errors import LogError, RecipeError
from rpvs.formats.atomic import write_whole
from rpvs.formats.las.header import OWN_MARK
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about
from rpvs.formats.tables.writer import csv_bytes
from rpvs.recipe.zones import with_tops


def forward_file(
    path: Path, request: Request, changes: Sequence[Change], output: Path
) -> list[Forward]:
    if format_of(output) is None:
        raise RecipeError(f"-o {output} should end in .las or .csv.")
    refuse_overwriting([output], [path])
    results, wells = [], []
    for log in read_wells(path, request):
        with about(log.source):
            recipe = with_tops(request.recipe, request.tops, log.well)
            result = run_forward(log, recipe, changes)
            refuse_taken_names(log, result.curves)
        results.append(result)
        wells.append((log, [_as_written(curve) for curve in result.curves]))
    if format_of(output) == "csv":
        write_whole(output, csv_bytes(wells))
    elif len(wells) == 1:
        well = results[0].well
        record = forward_record(well.log, recipe, " ".join(map(str, changes)))
        write_whole(output, las_bytes(*wells[0], record, well.selection.channels.get("depth")))
    else:
        raise LogError(
            f"{path} holds {len(wells)} wells, and a LAS file holds one. "
            "Give -o a .csv, or choose one with --well."
        )
    return results


def _as_written(curve: Curve) -> Curve:
    """An earlier curve, ready to be written again with the digits that it had."""
    description = curve.description.removeprefix(OWN_MARK).strip()
    return replace(
        curve, description=description, decimals=usual_decimals(curve.name, curve.unit), cells=None
    )

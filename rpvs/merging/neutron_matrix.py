"""Put runs' neutron logs on one matrix, since a merged log has one header to state it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpvs.logs import units
from rpvs.logs.log import Curve, HeaderItem
from rpvs.logs.roles import ROLES
from rpvs.merging.runs import Run, from_internal, listed, rounded
from rpvs.recognition import vocabulary
from rpvs.recognition.channel import Choice
from rpvs.recognition.conversions import Matrix, matrix_of
from rpvs.recognition.mnemonics import name_rank
from rpvs.recognition.selection import select_curves

LIMESTONE_ITEM = HeaderItem("MATR", "", "LIME", "Neutron matrix, where a curve's name gives none")
LIMESTONE_DESCRIPTION = "Neutron porosity, shifted to limestone"

_NEUTRON = ROLES["neutron"]


def on_one_matrix(runs: Sequence[Run]) -> tuple[list[Run], list[str]]:
    """Shift neutron logs to limestone, unless every run has the same one on the same matrix."""
    having = [run for run in runs if "neutron" in run.selection]
    kinds = {
        (curve.name, _matrix(curve, run).rock)
        for run in having
        if (curve := run.curve(run.selection.channels["neutron"]))
    }
    if len(kinds) < 2:
        return list(runs), []
    results, warnings = [], []
    for run in runs:
        shifted = {column: new for column in _neutrons(run) if (new := _on_limestone(run, column))}
        results.append(_with_curves(run, shifted) if run in having else run)
        if shifted and run in having:
            rocks = (_matrix(run.log.curves[column], run).rock for column in shifted)
            warnings.append(
                f"{run.name}: {listed(curve.name for curve in shifted.values())} shifted from "
                f"{listed(rocks)} to limestone, to put every run on one matrix"
            )
    return results, warnings


def _matrix(curve: Curve, run: Run) -> Matrix:
    return matrix_of(curve, _NEUTRON, run.log.header)


def _neutrons(run: Run) -> list[int]:
    return [
        verdict.column
        for verdict in run.selection.verdicts
        if verdict.role == "neutron"
        and (verdict.used or name_rank(verdict.name, _NEUTRON) is not None)
    ]


def _on_limestone(run: Run, column: int) -> Curve | None:
    """The curve shifted to limestone; None if it already is, or its name states its matrix."""
    curve = run.log.curves[column]
    matrix = _matrix(curve, run)
    if (
        matrix.rock == "limestone"
        or matrix_of(Curve(curve.name, "", curve.values), _NEUTRON, {}).source
    ):
        return None
    channel = run.selection.channels.get("neutron")
    if not channel or run.curve(channel) is not curve:
        alone = replace(run.log, curves=(curve,), depth_column=None)
        chosen = select_curves(alone, {"neutron": Choice(curve.name)}, {"neutron": _NEUTRON})
        channel = chosen.channels.get("neutron")
    if not channel:
        return None
    values = np.where(channel.borrowed, np.nan, channel.values)
    values = rounded(from_internal(values, units.FRACTION, channel.unit))
    return Curve(curve.name, channel.unit, values, LIMESTONE_DESCRIPTION)


def _with_curves(run: Run, shifted: dict[int, Curve]) -> Run:
    """The run with its shifted neutron curves, and a header that states limestone."""
    curves = tuple(shifted.get(column, curve) for column, curve in enumerate(run.log.curves))
    stated = vocabulary.MATRIX_ITEMS.split()
    header = {name: item for name, item in run.log.header.items() if name not in stated}
    return replace(
        run, log=replace(run.log, curves=curves, header=header | {"MATR": LIMESTONE_ITEM})
    )

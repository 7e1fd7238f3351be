"""Merge one well's runs and tools on one depth axis."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from rpvs.errors import LogError
from rpvs.logs import units
from rpvs.logs.log import Curve, Log, plain_name
from rpvs.logs.roles import ROLES
from rpvs.merging.depth_axis import axis_for, leading_piece
from rpvs.merging.header import shared_header, source_items
from rpvs.merging.neutron_matrix import on_one_matrix
from rpvs.merging.overlaps import overlap_warnings
from rpvs.merging.role_coverage import completed_composites
from rpvs.merging.runs import Run, listed
from rpvs.merging.splicing import Composite, composites_of
from rpvs.merging.well_identity import combined, group_by_well, identity_of, name_key, split_source
from rpvs.recognition.mnemonics import name_rank
from rpvs.recognition.recognised_log import CurveRules
from rpvs.recognition.sea_floor import FROM_SEA_FLOOR, is_from_sea_floor


def merge_logs(
    logs: Sequence[Log],
    step: float | None = None,
    rules: CurveRules | None = None,
    step_unit: str | None = None,
) -> Log:
    """One log with every curve of them all, in increasing depth.

    `step` is in `step_unit`, or else in the merged depths' unit, which is that of the sonic's file.
    """
    warnings, rules = _refuse_other_wells(logs), rules or CurveRules()
    well = combined(map(identity_of, logs))
    runs = [Run.of(log, name, rules) for log, name in zip(logs, _file_names(logs), strict=True)]
    runs.sort(key=lambda run: run.name)
    runs, matrix_warnings = on_one_matrix(runs)
    index_name = _index_name(runs)
    pieces = [piece for run in runs for piece in run.pieces()]
    if not pieces:
        raise LogError(f"{logs[0].source}: there is no curve with data to merge.")
    lead = leading_piece(pieces)
    runs.sort(key=lambda run: run is not lead.run)
    # A curve with a role keeps its name, should it have a namesake of another kind.
    order = {id(piece): number for number, piece in enumerate(pieces)}
    pieces.sort(key=lambda one: (one.role in (None, "shear"), one.run is not lead.run))
    composites = sorted(composites_of(pieces, index_name), key=lambda one: order[id(one.pieces[0])])
    unit = "ft" if lead.run.index.unit in ("ft", "in", "0.1in") else "m"
    scale = units.LENGTH.units[unit].scale
    metres = step and step * units.LENGTH.units[step_unit or unit].scale
    axis = axis_for(runs, lead, metres, len(composites))

    def length(metres: float) -> str:
        return f"{round(metres / scale, 2) + 0:.10g} {unit}"

    header, datum_warnings = shared_header(runs, well)
    from_floor = [run for run in runs if is_from_sea_floor(run.log, run.selection)]
    if lead.run in from_floor:
        header = header | {FROM_SEA_FLOOR.name: FROM_SEA_FLOOR}
    elif from_floor:
        header.pop(FROM_SEA_FLOOR.name, None)
    index = Curve(index_name, unit, np.round(axis.depth / scale, 6) + 0, "Depth")
    spliced = {composite.name: composite.spliced(axis) for composite in composites}
    name = well.name or well.uwi or well.api or split_source(lead.run.log)[0].stem
    log = Log(name, name, (index, *(one.curve for one in spliced.values())), 0, header)
    merged = Run.of(log, name, rules)
    for composite in completed_composites(merged, composites, runs, axis):
        spliced[composite.name] = composite.spliced(axis)
    return replace(
        log,
        curves=(index, *(one.curve for one in spliced.values())),
        header=header | source_items(list(spliced.values()), axis, length),
        warnings=(
            *warnings,
            *_by_text({run.name: _run_warnings(run, merged) for run in runs}),
            *datum_warnings,
            *_sea_floor_warnings(runs, from_floor),
            *matrix_warnings,
            *_renaming_warnings(composites),
            *overlap_warnings(runs, list(spliced.values()), axis, length),
        ),
    )


def _refuse_other_wells(logs: Sequence[Log]) -> list[str]:
    identities = [identity_of(log) for log in logs]
    groups = group_by_well(identities)
    if len(groups) > 1:
        wells = "; ".join(
            f"{well} in {logs[group[0]].source}"
            for group in groups[:6]
            if any(well := combined(identities[index] for index in group))
        )
        raise LogError(
            f"these files belong to different wells: {wells}. Merge each well's files alone, "
            "or correct the WELL, UWI or API in their headers."
        )
    names = {name_key(one.name): one.name for one in identities if one.name}
    return [f"the files give one UWI or API number, but the names {listed(names.values())}"] * (
        len(names) > 1
    )


def _file_names(logs: Sequence[Log]) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for log in logs:
        path, part = split_source(log)
        name = path.name + part
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} ({seen[name]})"


def _index_name(runs: Sequence[Run]) -> str:
    vertical = [
        run
        for run in runs
        if any(name_rank(run.index.name, ROLES[role]) is not None for role in ("tvd", "tvdss"))
    ]
    if not vertical:
        return "DEPT"
    odd = [run for run in runs if plain_name(run.index.name) != plain_name(vertical[0].index.name)]
    if odd:
        raise LogError(
            f"{vertical[0].log.source} is indexed by {vertical[0].index.name}, and "
            f"{odd[0].log.source} by {odd[0].index.name}. Export both against measured depth."
        )
    return vertical[0].index.name


def _by_text(warnings: Mapping[str, Iterable[str]]) -> list[str]:
    """Each warning once, with the files that it is about."""
    files: dict[str, list[str]] = {}
    for name, texts in warnings.items():
        for text in texts:
            files.setdefault(text, []).append(name)
    return [f"{listed(names)}: {text}" for text, names in files.items()]


def _run_warnings(run: Run, merged: Run) -> list[str]:
    """A run's warnings that reading the merged log would not raise again."""
    lost = int(np.isnan(run.index.values).sum())
    return [
        *run.log.warnings,
        *(text for text in run.selection.warnings if text not in merged.selection.warnings),
        *[f"{lost} row(s) with no depth are rejected"] * bool(lost),
    ]


def _sea_floor_warnings(runs: Sequence[Run], from_floor: Sequence[Run]) -> list[str]:
    others = [run.name for run in runs if run not in from_floor]
    return [
        f"the depths of {listed(run.name for run in from_floor)} are below the sea floor, but "
        f"those of {listed(others)} do not say so; rpvs does not shift runs"
    ] * bool(from_floor and others)


def _renaming_warnings(composites: Sequence[Composite]) -> list[str]:
    renamed = [
        f"{one.name} from {one.pieces[0].run.name}"
        for one in composites
        if one.name != one.pieces[0].curve.name
    ]
    return [
        "curves that share a name but not a unit or a meaning are not spliced, "
        f"and are numbered: {listed(renamed)}"
    ] * bool(renamed)

"""Extend each role's merged curve with the runs that logged it under another name or form."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from rpvs.logs.log import plain_name
from rpvs.logs.roles import ROLES
from rpvs.merging.neutron_matrix import LIMESTONE_DESCRIPTION
from rpvs.merging.resampling import Axis
from rpvs.merging.runs import Run, dimension_of, internal_unit
from rpvs.merging.splicing import Composite
from rpvs.recognition.mnemonics import standard_names

_SAME_READING = 1e-3  # relative


def completed_composites(
    merged: Run, composites: Sequence[Composite], runs: Sequence[Run], axis: Axis
) -> Iterator[Composite]:
    """Composites to add, or to replace those of their names. `merged` is spliced by name alone."""
    by_name = {composite.name: composite for composite in composites}
    as_they_stand = {
        piece.role: by_name[piece.curve.name]
        for piece in merged.pieces()
        if piece.role and piece.gives(merged.selection.channels[piece.role])
    }
    taken = set(map(plain_name, by_name))
    for role in dict.fromkeys(role for run in runs for role in run.selection.channels):
        having = [run for run in runs if role in run.selection]
        composite = as_they_stand.get(role)
        if composite and composite.pieces[0].dimension is dimension_of(role):
            own = {piece.run for piece in composite.pieces if piece.role == role}
            others = [
                run.reading(role, composite.pieces[0].unit) for run in having if run not in own
            ]
            if any(others):
                yield Composite(composite.name, [*composite.pieces, *filter(None, others)])
        elif role != "depth" and role in ROLES and len(runs) > 1:
            # A curve that is converted on reading, as DPHI is, can hold no other's values.
            whole = _under_a_standard_name(role, having, taken)
            if whole and not _reads_the_same(merged, role, whole, axis):
                yield whole


def _under_a_standard_name(role: str, runs: Sequence[Run], taken: set[str]) -> Composite | None:
    name = next((name for name in standard_names(ROLES[role]) if name not in taken), None)
    pieces = [piece for run in runs if (piece := run.reading(role, internal_unit(role)))]
    if not (name and pieces):
        return None
    description = (
        LIMESTONE_DESCRIPTION if role == "neutron" else role.replace("_", " ").capitalize()
    )
    lead = replace(pieces[0], curve=replace(pieces[0].curve, description=description))
    return Composite(name, [lead, *pieces[1:]])


def _reads_the_same(merged: Run, role: str, whole: Composite, axis: Axis) -> bool:
    channel = merged.selection.channels.get(role)
    return channel is not None and np.allclose(
        np.where(channel.borrowed, np.nan, channel.values),
        whole.spliced(axis).curve.values,
        rtol=_SAME_READING,
        equal_nan=True,
    )

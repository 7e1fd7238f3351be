"""The probability of each rock type in each row, and the rock that they lead to expect."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from rpvs.arrays import Array, Mask, as_run, fill
from rpvs.logs.along_hole import Hole
from rpvs.logs.lithology import Lithology, RockTypes
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.rock_types.beds import find_beds
from rpvs.petrophysics.rock_types.evidence import FAULTS, Evidence
from rpvs.petrophysics.rock_types.logging_run import estimate_run, shifts_of
from rpvs.petrophysics.rock_types.responses import HIDDEN, OFFSETS, ToolSettings, tool_responses

_ROWS_AT_ONCE = 16_000
_FELT_WITHIN = 30.0  # m; a row hears nothing of beds that lie farther off
_KEPT_OFFSETS = ("neutron_offset", "clay_neutron", "pe_offset")


def classify(
    logs: Measurements, tools: ToolSettings, stated: Mapping[str, Array], wanted: Mask | None = None
) -> RockTypes:
    """`stated` are the minerals' shares of the solid, where the user gives them.

    If only some rows are `wanted`, the result means nothing in the others.
    """
    responses = tool_responses(tools)
    evidence = Evidence.of(logs, stated, tools.clay_per_shale)
    depth, stretch = fill(logs.depth, 0), logs.stretch.astype(np.intp)
    run = estimate_run(evidence, depth, responses, tools)
    near = np.arange(len(logs))
    if wanted is not None:
        near = np.flatnonzero(Hole(depth, 2 * _FELT_WITHIN).running_mean(1.0 * wanted))
        evidence, depth, stretch = evidence.take(near), depth[near], stretch[near]
    beds = find_beds(evidence, depth, stretch, responses, run)
    kinds = np.array([facies.lithology for facies in responses.facies])

    def classified(rows: slice) -> list[Array]:
        offsets, own = run.offsets_at(depth[rows]), evidence.take(rows)
        log_prior, faults = beds.at(depth[rows], stretch[rows])
        faults *= [np.isfinite(own.log(fault.log)) for fault in FAULTS.values()]
        mixture = own.with_faults(faults).mixture(responses)
        chance, hidden = mixture.expected(shifts_of(offsets), own.log_odds(responses) + log_prior)
        kept = offsets[[list(OFFSETS).index(name) for name in _KEPT_OFFSETS]]
        of_kind = np.array([chance[kinds == kind].sum(axis=0) for kind in Lithology])
        return [of_kind.clip(0, 1), hidden.clip(0, 1), kept, faults]

    names: list[Collection[Any]] = [list(Lithology), HIDDEN, _KEPT_OFFSETS, FAULTS]
    found = [np.zeros((len(one), len(logs)), np.float32) for one in names]
    for start in range(0, near.size, _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        for whole, part in zip(found, classified(rows), strict=True):
            whole[:, as_run(near[rows])] = part
    return RockTypes(*(dict(zip(*pair, strict=True)) for pair in zip(names, found, strict=True)))

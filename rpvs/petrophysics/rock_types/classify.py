"""The probability of each rock type in each row, and the rock that they lead to expect."""

from collections.abc import Mapping

import numpy as np

from rpvs.arrays import Array, fill
from rpvs.logs.lithology import Lithology, RockTypes
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.rock_types.beds import find_beds
from rpvs.petrophysics.rock_types.evidence import FAULTS, Evidence
from rpvs.petrophysics.rock_types.logging_run import estimate_run, shifts_of
from rpvs.petrophysics.rock_types.responses import HIDDEN, OFFSETS, ToolSettings, tool_responses
from rpvs.threads import side_by_side

_ROWS_AT_ONCE = 16_000
_KEPT_OFFSETS = ("neutron_offset", "clay_neutron", "pe_offset")


def classify(logs: Measurements, tools: ToolSettings, stated: Mapping[str, Array]) -> RockTypes:
    """`stated` are the minerals' shares of the solid, where the user gives them."""
    responses = tool_responses(tools)
    evidence = Evidence.of(logs, stated, tools.clay_per_shale)
    depth, stretch = fill(logs.depth, 0), logs.stretch.astype(np.intp)
    run = estimate_run(evidence, depth, responses, tools)
    beds = find_beds(evidence, depth, stretch, responses, run)
    faults = beds.at(beds.faults, depth, stretch)
    faults *= [np.isfinite(evidence.log(fault.log)) for fault in FAULTS.values()]
    evidence = evidence.with_faults(faults)
    kinds = np.array([facies.lithology for facies in responses.facies])
    of_kind, types = (kinds == np.array(Lithology)[:, None]).astype(np.float32), len(Lithology)
    found = np.empty((types + len(HIDDEN), len(logs)), np.float32)
    kept = np.zeros((len(_KEPT_OFFSETS), len(logs)), np.float32)

    def classify_rows(start: int) -> None:
        rows = slice(start, start + _ROWS_AT_ONCE)
        offsets, own = run.offsets_at(depth[rows]), evidence.take(rows)
        odds = own.log_odds(responses) + beds.at(beds.log_prior, depth[rows], stretch[rows])
        kept[:, rows] = offsets[[list(OFFSETS).index(name) for name in _KEPT_OFFSETS]]
        chance, hidden = own.mixture(responses).expected(shifts_of(offsets), odds)
        found[:types, rows], found[types:, rows] = (of_kind @ chance).clip(0, 1), hidden.clip(0, 1)

    list(side_by_side(classify_rows, range(0, len(logs), _ROWS_AT_ONCE)))
    return RockTypes(
        dict(zip(Lithology, found[:types], strict=True)),
        dict(zip(HIDDEN, found[types:], strict=True)),
        dict(zip(_KEPT_OFFSETS, kept, strict=True)),
        dict(zip(FAULTS, faults, strict=True)),
    )

"""Read a curve for a role: find its unit, blank bad values and convert to internal units."""

from dataclasses import dataclass, field, replace

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.errors import LogError
from rpvs.logs.log import COMMON_NULLS, Log
from rpvs.logs.roles import ROLES, Role
from rpvs.recognition import conversions, value_repair
from rpvs.recognition.channel import Channel
from rpvs.recognition.claims import Claim
from rpvs.recognition.plausibility import Chosen
from rpvs.recognition.unit_inference import InferredUnit, infer_unit


@dataclass
class Candidate:
    claim: Claim
    channel: Channel
    warnings: list[str] = field(default_factory=list)
    """To be given if it is used."""
    conversion: str | None = None
    guessed: bool = False
    """Whether the conversion rests on a constant that the file does not state."""


def make_candidate(
    claim: Claim, role: Role, log: Log, chosen: Chosen, given_unit: str | None = None
) -> Candidate:
    """Convert a curve to internal units; raises LogError if its unit cannot be determined."""
    name, warnings = claim.curve.name, []
    values = claim.curve.values
    if (infinite := np.isinf(values)).any():
        values = np.where(infinite, np.nan, values)
    if (gaps := value_repair.zero_gaps(claim.role, values)).any():
        values = np.where(gaps, np.nan, values)
        warnings.append(f"{name}: {gaps.sum()} zero(s) mark a gap and are treated as missing")
    if claim.role == "depth" and (nulls := _null_depths(values)).any():
        values = np.where(nulls, np.nan, values)
        warnings.append(f"{nulls.sum()} row(s) have a null depth")
    if given_unit:
        inferred = InferredUnit(_given(given_unit, role))
    elif repaired := value_repair.in_one_unit(claim.role, values, chosen):
        values, inferred = repaired[0], InferredUnit(repaired[1], f"{name} {repaired[2]}")
    else:
        inferred = infer_unit(claim, role, values, log, chosen)
    warnings += filter(None, [inferred.warning])
    present = np.isfinite(values)
    internal = role.dimension.units[inferred.unit].to_internal(values)
    none = np.zeros_like(present)
    candidate = Candidate(claim, Channel(name, inferred.unit, internal, none, none), warnings)
    _convert(candidate, role, log, chosen)
    _drop_impossible(candidate, ROLES.get(claim.serves, role), present)
    return candidate


def _given(spelling: str, role: Role) -> str:
    if unit := role.dimension.find(spelling):
        return unit
    raise LogError(
        f"'{spelling}' is not a unit of {role.dimension.name}. "
        f"Choose from: {', '.join(role.dimension.units)}."
    )


def _null_depths(depth: Array) -> Mask:
    """Rows whose depth is a common null, unless the log has other negative depths too."""
    negative: Mask = depth < 0
    return negative if set(depth[negative]) <= set(COMMON_NULLS) else np.zeros_like(negative)


def _convert(candidate: Candidate, role: Role, log: Log, chosen: Chosen) -> None:
    claim, values = candidate.claim, candidate.channel.values
    if claim.role == "neutron":
        matrix = conversions.matrix_of(claim.curve, role, log.header)
        values = conversions.on_limestone_scale(values, matrix)
        if matrix.rock != "limestone":
            candidate.conversion = f"shifted to limestone from {matrix.rock} ({matrix.source})"
    elif claim.role == "density_porosity":
        matrix = conversions.matrix_of(claim.curve, role, log.header)
        grain, source, fluid = conversions.porosity_constants(claim.curve, matrix, log.header)
        values = grain - values * (grain - fluid)
        candidate.guessed = not source
        candidate.conversion = (
            f"converted from density porosity with a matrix of {grain:g} g/cm3 "
            f"({source or 'assumed'}) and a fluid of {fluid:g}"
        )
        if candidate.guessed:
            candidate.warnings.append(
                f"{claim.curve.name} is {candidate.conversion}; for another matrix, end its name "
                "in _SS or _DOL, or state MDEN in the header"
            )
    elif claim.role in ("tvd", "tvdss") and conversions.points_upwards(claim.role, values, chosen):
        values, candidate.conversion = -values, "sign reversed to be positive downwards"
    elif claim.role == "resistivity" and role.dimension.units[candidate.channel.unit].reciprocal:
        candidate.conversion = "converted from conductivity"
    candidate.channel = replace(candidate.channel, values=values)


def _drop_impossible(candidate: Candidate, role: Role, present: Mask) -> None:
    channel, name = candidate.channel, candidate.claim.serves
    low, high = role.possible
    possible = (channel.values >= low) & (channel.values <= high) & np.isfinite(channel.values)
    impossible = present & ~possible
    if not impossible.any():
        return
    if name != "shear":  # which is judged with the other faults of measured shear
        costs_rows = role.essential or name not in ROLES
        outcome = "those rows get no prediction" if costs_rows else "they are rejected"
        outcome = "only --fill can predict those rows" if name == "sonic" else outcome
        candidate.warnings.append(
            f"{channel.name}: {impossible.sum()} value(s) are impossible for {name}; {outcome}"
        )
    values = np.where(possible, channel.values, np.nan)
    candidate.channel = replace(channel, values=values, impossible=impossible)

"""The order in which matching curves are tried for a role."""

import numpy as np

from rpvs.errors import LogError, suggestion
from rpvs.logs import units
from rpvs.logs.log import Log, plain_name
from rpvs.logs.roles import DENSITY_POROSITY, ROLES
from rpvs.recognition.channel import Choice
from rpvs.recognition.claims import Claim
from rpvs.recognition.conversions import MATRIX_DENSITIES, matrix_of
from rpvs.recognition.mnemonics import Basis, Reading, name_rank


def named_claim(log: Log, role: str, choice: Choice) -> Claim:
    assert choice.name
    wanted = plain_name(choice.name)
    found = [i for i, c in enumerate(log.curves) if c.name == choice.name] or [
        i for i, c in enumerate(log.curves) if plain_name(c.name) == wanted
    ]
    if not found and any(plain_name(curve.name) == wanted for curve in log.earlier_curves):
        raise LogError(
            f"{choice.name} was written by rpvs, and is never read as a measurement. "
            "To go on from a fluid substitution, use rpvs substitute --continue."
        )
    if not found:
        hint = suggestion(choice.name, (curve.name for curve in log.curves))
        raise LogError(f"there is no curve '{choice.name}' to use as {role}. {hint}")
    column = next((i for i in found if np.isfinite(log.curves[i].values).any()), found[0])
    curve = log.curves[column]
    if role == "density" and _is_porosity(curve.name, choice.unit or curve.unit):
        role = "density_porosity"
    return Claim(curve, column, role, Reading(Basis.USER))


def _is_porosity(name: str, unit: str) -> bool:
    if units.is_blank(unit):
        return name_rank(name, DENSITY_POROSITY) is not None
    return bool(units.FRACTION.find(unit))


def claims_in_order(role: str, claims: list[Claim], log: Log) -> list[Claim]:
    """A role's claims, the strongest first."""
    own = [claim for claim in claims if claim.serves == role]
    if role == "neutron":
        return _limestone_first(own, log)
    return sorted(own, key=lambda claim: (claim.basis == Basis.UNIT, claim.role != role))


def _limestone_first(claims: list[Claim], log: Log) -> list[Claim]:
    matrices = {claim: matrix_of(claim.curve, ROLES["neutron"], log.header) for claim in claims}
    with_scale = {claim.reading.stem for claim in claims if matrices[claim].source}

    def precedence(claim: Claim) -> tuple[int, ...]:
        rock, source = matrices[claim]
        # Beside NPHI_LIM, a plain NPHI may well be on another scale.
        unsure = source is None and claim.reading.stem in with_scale
        scale = list(MATRIX_DENSITIES).index(rock)
        return claim.basis > Basis.USER, claim.basis > Basis.TITLE, scale, unsure

    return sorted(claims, key=precedence)


def depth_claims(log: Log, claims: list[Claim]) -> list[Claim]:
    """The index, unless it goes by another name (such as TIME) and a depth curve is there too."""
    by_user = [claim for claim in claims if claim.basis == Basis.USER]
    if by_user or log.depth_column is None:
        return by_user
    index = log.curves[log.depth_column]
    standing = [claim for claim in claims if not claim.objection]
    own = [claim for claim in standing if claim.column == log.depth_column]
    if own and own[0].basis <= Basis.TITLE:
        return own
    others = [c for c in standing if c not in own and c.basis != Basis.DESCRIPTION]
    if own or units.LENGTH.find(index.unit):
        others = [claim for claim in others if claim.basis <= Basis.TITLE]
    return [*others[:1], Claim(index, log.depth_column, "depth", Reading(Basis.INDEX))]

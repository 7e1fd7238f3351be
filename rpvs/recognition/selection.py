"""Select a curve for each role, and record why each curve was used or not used."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, constant, level
from rpvs.errors import LogError
from rpvs.logs import units
from rpvs.logs.log import Log
from rpvs.logs.roles import DENSITY_POROSITY, ROLES, Role, RoleName, is_mineral
from rpvs.recognition.candidates import Candidate, make_candidate
from rpvs.recognition.channel import Channel, Choice
from rpvs.recognition.claims import Claim, gather_claims
from rpvs.recognition.gap_filling import splice
from rpvs.recognition.mnemonics import Basis, standard_names
from rpvs.recognition.plausibility import objection_to_values
from rpvs.recognition.precedence import claims_in_order, depth_claims, named_claim
from rpvs.recognition.unit_inference import DEPTHS, ForeignUnitError
from rpvs.recognition.value_repair import is_only_part_of_porosity, without_uninterpreted_rows

_CHOSEN_LAST = ("sonic", "shear")
"""These are checked against the other logs, and nothing is chosen after shear."""
_MOST_NAMED = 3


class Verdict(NamedTuple):
    column: int
    name: str
    role: str
    used: bool
    reason: str


class Unrecognised(NamedTuple):
    name: str
    unit: str
    level: float


@dataclass
class Selection:
    rows: int
    channels: dict[str, Channel] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    faults: dict[str, str] = field(default_factory=dict)
    """Why a role that has a curve by name stays empty."""
    verdicts: list[Verdict] = field(default_factory=list)
    """On each curve that was considered for a role."""
    unrecognised: list[Unrecognised] = field(default_factory=list)

    def __getitem__(self, role: RoleName) -> Array:
        channel = self.channels.get(role)
        return channel.values if channel else constant(np.nan, self.rows)

    def __contains__(self, role: str) -> bool:
        return role in self.channels

    def without(self, rows: Mask, *roles: RoleName) -> "Selection":
        """With these roles' values missing in some rows."""
        blanked = {
            role: replace(channel, values=np.where(rows, np.nan, channel.values))
            for role, channel in self.channels.items()
            if role in roles
        }
        return replace(self, channels=self.channels | blanked)

    def mineral_volumes(self) -> dict[str, Array]:
        return {role: channel.values for role, channel in self.channels.items() if is_mineral(role)}

    def require(self, role: RoleName, purpose: str, other_remedy: str = "") -> Array:
        if role not in self:
            names = ", ".join(standard_names(ROLES[role])[:5])
            raise LogError(
                self.faults.get(role)
                or f"there is no {role} curve with data (such as {names}), and {purpose} "
                f"needs one. {self.nearest(role)}"
                f"Name it with --curve {role}=NAME[:UNIT]{other_remedy}."
            )
        return self[role]

    def nearest(self, *roles: RoleName) -> str:
        """A sentence on the curves that came closest to these roles, if any did."""
        near = {v.name: v.reason for v in self.verdicts if v.role in roles and not v.used}
        near = {name: reason.partition(". ")[0] for name, reason in near.items()}
        for curve in self.unrecognised:
            if any(_could_be(curve, ROLES[role]) for role in roles):
                near.setdefault(curve.name, "its values fit, but its name is unrecognised")
        listed = [f"{name} ({reason})" for name, reason in near.items()][:_MOST_NAMED]
        return f"Nearest: {'; '.join(listed)}. " if listed else ""


def _could_be(curve: Unrecognised, role: Role) -> bool:
    stated = role.dimension.find(curve.unit)
    if not stated and not units.is_blank(curve.unit):
        return False
    # Without a unit, any ratio would pass for km/s.
    possible = [stated] if stated else role.typical.keys() - {"km/s"}
    levels = [span for unit, span in role.typical.items() if unit in possible]
    return any(low <= curve.level <= high for low, high in levels)


def select_curves(
    log: Log, choices: Mapping[str, Choice], roles: Mapping[str, Role] = ROLES
) -> Selection:
    """Match curves to roles. What cannot be read goes to `faults`, for the caller to judge."""
    kinds = {**roles, "density_porosity": DENSITY_POROSITY}
    claims = gather_claims(log.curves, kinds)
    named = {
        role: named_claim(log, role, choice) for role, choice in choices.items() if choice.name
    }
    taken = {claim.column for claim in named.values()}
    selection = Selection(len(log))
    for role in sorted(roles, key=lambda role: (role in _CHOSEN_LAST, role == "shear")):
        own = [claim for claim in claims_in_order(role, claims, log) if claim.column not in taken]
        if role in choices:
            given = f"you named {choices[role].name or 'none'}"
            selection.verdicts += (_verdict(claim, False, given) for claim in own)
            own = [named[role]] if role in named else []
        elif role == "depth":
            own = depth_claims(log, own)
        unit = choices[role].unit if role in choices else None
        candidates = _candidates(selection, own, kinds, log, unit)
        if candidates:
            used = _adopt(selection, role, roles[role], candidates)
            taken |= {claim.column for claim in used if role not in DEPTHS}
    if "porosity" not in choices and is_only_part_of_porosity(selection.channels):
        _drop_partial_porosity(selection)
    repaired, warning = without_uninterpreted_rows(selection.channels)
    channels = selection.channels | repaired
    selection.channels = {role: channels[role] for role in roles if role in channels}
    selection.warnings += filter(None, [warning])
    judged = {verdict.column for verdict in selection.verdicts}
    selection.unrecognised = [
        Unrecognised(curve.name, curve.unit, level(curve.values))
        for column, curve in enumerate(log.curves)
        if column not in judged
    ]
    return selection


def _drop_partial_porosity(selection: Selection) -> None:
    name = selection.channels.pop("porosity").name
    effective = selection.channels["effective_porosity"].name
    reason = f"it is far below the effective porosity {effective}, as a secondary porosity is"
    selection.verdicts = [
        one._replace(used=False, reason=reason) if one.used and one.role == "porosity" else one
        for one in selection.verdicts
    ]
    selection.warnings.append(
        f"{name} is not used as total porosity: {reason}; to use it, add --curve porosity={name}"
    )


def _verdict(claim: Claim, used: bool, reason: str) -> Verdict:
    return Verdict(claim.column, claim.curve.name, claim.serves, used, reason)


def _candidates(
    selection: Selection, claims: list[Claim], roles: Mapping[str, Role], log: Log, unit: str | None
) -> list[Candidate]:
    """The curves that match a role by name and whose values are plausible for it."""
    candidates: list[Candidate] = []
    errors = []
    for claim in claims:
        if reason := claim.objection:
            selection.verdicts.append(_verdict(claim, False, reason))
            continue
        try:
            candidate = _with_data(claim, roles[claim.role], log, selection, unit)
        except LogError as error:
            selection.verdicts.append(_verdict(claim, False, str(error).rstrip(".")))
            # A traceback would keep the whole log in memory, through these frames.
            errors.append((claim, type(error)(str(error))))
            continue
        rivals = [rival.channel.values for rival in candidates]
        if reason := objection_to_values(
            claim, candidate.channel.values, selection.channels, rivals
        ):
            selection.verdicts.append(_verdict(claim, False, reason))
        else:
            candidates.append(candidate)
    for claim, failure in errors:
        if _is_worth_reporting(claim, failure):
            _report_unusable(selection, claim, failure, roles[claim.serves], candidates)
            break
    return candidates


class _EmptyError(LogError):
    """A curve has no value to use."""


def _with_data(
    claim: Claim, role: Role, log: Log, selection: Selection, unit: str | None
) -> Candidate:
    name = claim.curve.name
    if not np.isfinite(claim.curve.values).any():
        raise _EmptyError(f"{name} has no numeric values")
    candidate = make_candidate(claim, role, log, selection.channels, unit)
    channel = candidate.channel
    if np.isfinite(channel.values).any():
        return candidate
    if channel.impossible.any():
        raise LogError(f"in {channel.unit}, no value of {name} is possible for {claim.serves}.")
    raise _EmptyError(f"{name} has only zeros")


def _is_worth_reporting(claim: Claim, error: LogError) -> bool:
    if claim.role == "shear" and claim.doubtful and isinstance(error, ForeignUnitError):
        return False  # only a namesake, as VS in feet is a vertical section
    return claim.plainly_named


def _report_unusable(
    selection: Selection, claim: Claim, error: LogError, role: Role, others: list[Candidate]
) -> None:
    """Say why a curve that was meant for a role is not used."""
    name, empty = claim.serves, isinstance(error, _EmptyError)
    if others:
        if not empty and claim.precedence < others[0].claim.precedence:
            others[0].warnings.append(
                f"{others[0].channel.name} is used as {name}, because {error}"
            )
    elif empty and claim.basis == Basis.USER and not claim.reading.stem:
        selection.faults[name] = f"{name} curve {error}."
    elif empty:
        selection.warnings.append(f"{error}, and is not used")
    elif role.essential and name != "sonic" and not _is_fatal(claim, error):
        selection.warnings.append(f"not used: {error}")
    else:
        selection.faults[name] = str(error)


def _is_fatal(claim: Claim, error: LogError) -> bool:
    """Whether the user would rather correct the unit than go on without the curve."""
    if claim.basis == Basis.USER:
        return True
    standard = claim.basis == Basis.STANDARD_NAME and claim.role == claim.serves
    return standard and not claim.doubtful and not isinstance(error, ForeignUnitError)


def _adopt(selection: Selection, name: str, role: Role, candidates: list[Candidate]) -> list[Claim]:
    channel, used, unused = splice(candidates, fills_gaps=role.spliced)
    selection.channels[name] = channel
    for candidate in used:
        claim = candidate.claim
        filling = None if candidate is used[0] else f"fills gaps in {channel.name}"
        reason = "; ".join(filter(None, [claim.grounds(), candidate.conversion, filling]))
        selection.verdicts.append(_verdict(claim, True, reason))
        if claim.basis in (Basis.DESCRIPTION, Basis.UNIT):
            selection.warnings.append(
                f"{claim.curve.name} is taken as {name}, as {claim.grounds()}; "
                f"if it is not, add --curve {name}=NAME or --curve {name}=none"
            )
        selection.warnings += candidate.warnings
    selection.verdicts += (_verdict(other.claim, False, why) for other, why in unused)
    return [candidate.claim for candidate in used]

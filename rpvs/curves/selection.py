"""Give each role its curve, in a unit that has been checked against the values."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, constant, percentile
from rpvs.curves import units
from rpvs.curves.log import COMMON_NULLS, Curve, Log
from rpvs.curves.roles import ROLES, Role, RoleName, is_mineral, plain_name
from rpvs.errors import LogError, suggestion

# Added to a neutron log on another scale to put it on limestone's, at common porosities.
_NEUTRON_SCALES = {"_SS": -0.04, "_DOL": 0.03, "_DL": 0.03}
_NEVER_UNDER_ONE_PERCENT = ("porosity", "effective_porosity", "neutron", "sw", "clay", "shale")


class Choice(NamedTuple):
    """The user's word on a role. With no name, the role is left empty."""

    name: str | None
    unit: str | None = None


@dataclass(frozen=True)
class Channel:
    """A role's values in internal units; missing and impossible ones are NaN."""

    name: str
    unit: str
    values: Array
    impossible: Mask
    borrowed: Mask
    """Rows filled from the curves in `fillers`."""
    fillers: tuple[str, ...] = ()

    def describe(self) -> dict[str, Any]:
        return {"name": self.name, "unit": self.unit, "gaps_from": list(self.fillers)}


@dataclass
class Selection:
    rows: int
    channels: dict[str, Channel] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    faults: dict[str, str] = field(default_factory=dict)
    """Why a role that has a curve by name stays empty."""

    def __getitem__(self, role: RoleName) -> Array:
        channel = self.channels.get(role)
        return channel.values if channel else constant(np.nan, self.rows)

    def __contains__(self, role: str) -> bool:
        return role in self.channels

    def mineral_volumes(self) -> dict[str, Array]:
        return {role: channel.values for role, channel in self.channels.items() if is_mineral(role)}

    def require(self, role: RoleName, purpose: str) -> Array:
        if role not in self:
            names = ", ".join(ROLES[role].names.split()[:5])
            raise LogError(
                self.faults.get(role)
                or f"there is no {role} curve with data (such as {names}), "
                f"and {purpose} needs one. Name it with --curve {role}=NAME[:UNIT]."
            )
        return self[role]


def select_curves(
    log: Log, choices: Mapping[str, Choice], roles: Mapping[str, Role] = ROLES
) -> Selection:
    """Match curves to roles. What cannot be read goes to `faults`, for the caller to judge."""
    selection = Selection(len(log))
    claimed = {plain_name(choice.name) for choice in choices.values() if choice.name}
    for name, role in roles.items():
        if name in choices:
            candidates = _chosen(log, name, choices[name])
        elif name == "depth":
            candidates = _depths(log, role)
        else:
            candidates = [c for c in _by_name(log, role) if plain_name(c.name) not in claimed]
        channels = []
        for curve in candidates:
            try:
                channel, warnings = _convert(curve, name, role, choices.get(name), selection)
            except LogError as error:
                selection.faults.setdefault(name, str(error))
                continue
            if channel:
                channels.append((channel, warnings))
        if channels:
            _adopt(selection, name, role, channels)
        elif candidates and not np.isfinite(candidates[0].values).any():
            selection.warnings.append(f"{candidates[0].name} has no numbers in it, and is not used")
    return selection


def _chosen(log: Log, role: str, choice: Choice) -> list[Curve]:
    if choice.name is None:
        return []
    wanted = plain_name(choice.name)
    found = [c for c in log.curves if c.name == choice.name] or [
        c for c in log.curves if plain_name(c.name) == wanted
    ]
    if not found and any(plain_name(curve.name) == wanted for curve in log.earlier_curves):
        raise LogError(
            f"{choice.name} was written by rpvs, and is never read as a measurement. "
            "To go on from a fluid substitution, use rpvs substitute --continue."
        )
    if not found:
        hint = suggestion(choice.name, (curve.name for curve in log.curves))
        raise LogError(f"there is no curve '{choice.name}' to use as {role}. {hint}")
    return ([curve for curve in found if np.isfinite(curve.values).any()] or found)[:1]


def _depths(log: Log, role: Role) -> list[Curve]:
    """The index, unless it goes by another name (such as TIME) and a depth curve is there too."""
    if log.depth_column is None:
        return []
    index = log.curves[log.depth_column]
    return [index] if role.rank(index.name) is not None else [*_by_name(log, role)[:1], index]


def _by_name(log: Log, role: Role) -> list[Curve]:
    ranked = [
        (rank, i) for i, c in enumerate(log.curves) if (rank := role.rank(c.name)) is not None
    ]
    return [log.curves[index] for _, index in sorted(ranked)]


def _adopt(
    selection: Selection, name: str, role: Role, found: list[tuple[Channel, list[str]]]
) -> None:
    counts = [np.isfinite(channel.values).sum() for channel, _ in found]
    # The most standard name wins, unless it is nearly empty beside another.
    first = next(i for i, count in enumerate(counts) if count >= 0.1 * max(counts))
    channel, warnings = found.pop(first)
    for other, notes in found if role.spliced else ():
        gaps = np.isnan(channel.values) & ~channel.impossible & np.isfinite(other.values)
        if gaps.any() and _agree(channel.values, other.values):
            channel = replace(
                channel,
                values=np.where(gaps, other.values, channel.values),
                borrowed=channel.borrowed | gaps,
                fillers=(*channel.fillers, other.name),
            )
            warnings += notes
    if fault := selection.faults.pop(name, None):
        warnings.append(f"{channel.name} is used as {name}, because {fault}")
    if name == "neutron":
        scales = _NEUTRON_SCALES.items()
        shift = sum(shift for end, shift in scales if plain_name(channel.name).endswith(end))
        channel = replace(channel, values=channel.values + shift)
    selection.channels[name] = channel
    selection.warnings += warnings


def _agree(first: Array, second: Array) -> bool:
    """Two runs of one measurement read alike where they overlap."""
    both = np.isfinite(first) & np.isfinite(second)
    if both.sum() < 10:
        return True
    return bool(percentile(np.abs(first - second)[both], 50) <= 0.5 * np.nanstd(first))


def _convert(
    curve: Curve, name: str, role: Role, choice: Choice | None, selection: Selection
) -> tuple[Channel | None, list[str]]:
    present = np.isfinite(curve.values)
    if not present.any():
        if choice:
            raise LogError(f"{name} curve {curve.name} has no numbers in it.")
        return None, []
    spelling = (choice and choice.unit) or curve.unit
    declared = role.dimension.find(spelling)
    if declared is None and units.is_unit(spelling) and not (choice and choice.unit):
        if choice or name == "sonic":
            raise LogError(
                f"{name} curve {curve.name} has the unit {spelling}, "
                f"which is no {role.dimension.name}. "
                f"If the unit is wrong, add --curve {name}={curve.name}:UNIT."
            )
        return None, []  # only a namesake, as VS in feet is a vertical section
    if name in ("depth", "tvd", "tvdss"):
        unit, warnings = _depth_unit(curve, name, declared, selection)
    else:
        unit, warnings = _checked_unit(
            curve, name, role, declared, bool(choice and choice.unit), selection
        )
    values = role.dimension.units[unit].to_internal(curve.values)
    possible = (values >= role.possible[0]) & (values <= role.possible[1]) & np.isfinite(values)
    if (
        name == "depth"
        and (below := curve.values[curve.values < 0]).size
        and set(below) <= set(COMMON_NULLS)
    ):
        possible &= curve.values >= 0  # a true negative depth would have others beside it
        warnings.append(f"{below.size} row(s) have a null for a depth")
    impossible = present & ~possible
    if impossible.any() and role.essential:
        warnings.append(
            f"{curve.name}: {impossible.sum()} value(s) are impossible for {name}; "
            "those rows get no prediction"
        )
    values = np.where(possible, values, np.nan)
    return Channel(curve.name, unit, values, impossible, np.zeros_like(present)), warnings


def _depth_unit(
    curve: Curve, name: str, declared: str | None, selection: Selection
) -> tuple[str, list[str]]:
    if declared:
        return declared, []
    if plain_name(curve.name) == "INDEX" or not units.is_blank(curve.unit):
        raise LogError(
            f"{curve.name} is not in a unit of depth. If it is a depth, "
            f"add --curve {name}={curve.name}:m or :ft."
        )
    if "depth" in selection:
        return selection.channels["depth"].unit, []
    return "m", [
        f"{name} {curve.name} has no unit and is taken as metres; "
        f"for feet add --curve {name}={curve.name}:ft"
    ]


def _checked_unit(
    curve: Curve, name: str, role: Role, declared: str | None, insisted: bool, selection: Selection
) -> tuple[str, list[str]]:
    """Hold the declared unit against the values, or infer the only unit that they allow."""
    sizes = np.abs(curve.values[np.isfinite(curve.values) & (curve.values != 0)])
    if not sizes.size or (declared and not role.typical):
        return declared or next(iter(role.dimension.units)), []
    level = percentile(sizes, role.percentile)
    fitting = [unit for unit, (low, high) in role.typical.items() if low <= level <= high]
    if name == "shear" and "sonic" in selection and selection.channels["sonic"].unit in fitting:
        fitting = [selection.channels["sonic"].unit]
    if declared and _can_be(declared, name, role, level, float(sizes.max()), insisted):
        return declared, []
    if (
        fitting == ["%"]
        and name in _NEVER_UNDER_ONE_PERCENT
        and name != "neutron"
        and np.mean(sizes <= 1) > 0.25
    ):
        fitting = ["v/v", "%"]  # part of the curve may be in each
    statistic = "median" if role.percentile == 50 else "high values near"
    values = f"its values ({statistic} {level:.4g})"
    if declared:
        state = f"is marked {declared}, which cannot be"
    else:
        state = (
            "has no unit" if units.is_blank(curve.unit) else f"has the unknown unit '{curve.unit}'"
        )
    if len(fitting) == 1 and not insisted:
        unitless = len(role.typical) == 1 and not declared
        return fitting[0], [] if unitless else [
            f"{name} curve {curve.name} {state}; {values} fit only {fitting[0]}, which is used"
        ]
    options = " or ".join(f"--curve {name}={curve.name}:{unit}" for unit in fitting or ["UNIT"])
    verdict = (
        "fit " + "both " * (len(fitting) > 1) + " and ".join(fitting)
        if fitting
        else "do not settle the unit"
    )
    raise LogError(
        f"{name} curve {curve.name} {state}, and {values} {verdict}. Add {options}"
        + ("." if name in ("sonic", "shear") else f", or leave it out with --curve {name}=none.")
    )


def _can_be(unit: str, name: str, role: Role, level: float, largest: float, insisted: bool) -> bool:
    if unit == "%":
        mere_fractions = largest <= 1 and name in _NEVER_UNDER_ONE_PERCENT and not insisted
        return level <= role.typical[unit][1] and not mere_fractions
    if name == "density_correction" and unit == "kg/m3":
        return True
    if unit in role.typical and role.typical[unit][0] <= level <= role.typical[unit][1]:
        return True
    internal = float(role.dimension.units[unit].to_internal(np.array(level)))
    if role.dimension is units.VELOCITY and not insisted:
        # Rock this fast or slow is too rare to infer a unit from, but the file may say so.
        return 1.17 * role.possible[0] <= internal <= role.possible[1]
    return (insisted or unit not in role.typical) and role.possible[0] <= internal <= role.possible[
        1
    ]

"""Determine a curve's unit: check the stated one against the values, or infer a missing one."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, level, percentile
from rpvs.errors import LogError
from rpvs.logs import units
from rpvs.logs.log import Log, plain_name
from rpvs.logs.roles import Role
from rpvs.recognition import vocabulary
from rpvs.recognition.claims import Claim
from rpvs.recognition.mistaken_units import is_low_for_api, shear_unit_by_vp, shows_shale
from rpvs.recognition.phrases import find_phrase, words_of
from rpvs.recognition.plausibility import Chosen, suits_other_logs, too_slow_for_density

DEPTHS = ("depth", "tvd", "tvdss")
_NEVER_UNDER_ONE_PERCENT = ("porosity", "effective_porosity", "neutron", "sw", "clay", "shale")
_STRAY_SHARE = 0.25  # of a curve's values may be wrong, before its unit is doubted
_ENOUGH_FOR_A_LEVEL = 10_000
_RAREST_SLOWNESS = 1.17  # times the least possible velocity
_DEEPEST_IN_METRES = 8000  # few holes are longer
_DEEPEST_IN_FEET = 50_000
_LEAST_GAMMA = 1.5
_HALF_FOOT = 0.1524


class InferredUnit(NamedTuple):
    unit: str
    warning: str | None = None


class ForeignUnitError(LogError):
    """The stated unit is of another kind, or unknown."""


def infer_unit(claim: Claim, role: Role, values: Array, log: Log, chosen: Chosen) -> InferredUnit:
    curve = claim.curve
    stated = role.dimension.find(curve.unit)
    if not stated and not units.is_blank(curve.unit):
        kind = f"not a unit of {role.dimension.name}" if units.is_unit(curve.unit) else "unknown"
        raise ForeignUnitError(
            f"{_subject(claim)} has the unit {curve.unit}, which is {kind}. If it is "
            f"one of {', '.join(role.dimension.units)}, add {_option(claim, 'UNIT')}."
        )
    if claim.role in DEPTHS:
        return InferredUnit(stated) if stated else _depth_unit(claim, values, log, chosen)
    if not stated and claim.role == "resistivity" and _is_conductivity(claim):
        raise LogError(
            f"{curve.name} is a conductivity with no unit. "
            f"Add {_option(claim, 'mS/m')} or {_option(claim, 'S/m')}."
        )
    known = values[np.isfinite(values) & (values != 0)]
    sizes = np.abs(known[:: 1 + known.size // _ENOUGH_FOR_A_LEVEL])
    if not sizes.size or (stated and not role.typical):
        return InferredUnit(stated or next(iter(role.dimension.units)))
    if by_others := _unit_from_other_logs(claim, stated, values, chosen):
        return by_others
    if stated and _can_be(stated, claim.role, role, sizes):
        could_be_metric = stated == "us/ft" and percentile(sizes, 50) > role.typical["us/m"][0]
        return InferredUnit(
            stated, _slowness_warning(claim, values, chosen) if could_be_metric else None
        )
    return _unit_from_values(claim, role, stated, values, sizes, chosen)


def _subject(claim: Claim) -> str:
    return f"{claim.serves} curve {claim.curve.name}"


def _option(claim: Claim, unit: str) -> str:
    return f"--curve {claim.serves}={claim.curve.name}:{unit}"


def _is_conductivity(claim: Claim) -> bool:
    words = words_of(f"{claim.curve.name} {claim.curve.description}")
    return bool(find_phrase(vocabulary.CONDUCTIVITY, words)) and not find_phrase("resist*", words)


def _can_be(unit: str, name: str, role: Role, sizes: Array) -> bool:
    size = percentile(sizes, role.percentile)
    if unit == "%":
        mere_fractions = name in _NEVER_UNDER_ONE_PERCENT and percentile(sizes, 98) <= 1
        return size <= role.typical[unit][1] and not mere_fractions
    if unit == "v/v":
        return bool(np.mean(sizes > role.typical[unit][1]) <= _STRAY_SHARE)
    if name == "density_correction" and unit == "kg/m3":
        return size <= role.typical[unit][1]
    if unit in role.typical and role.typical[unit][0] <= size <= role.typical[unit][1]:
        return True
    internal = float(role.dimension.units[unit].to_internal(np.array(size)))
    if role.dimension is units.VELOCITY:
        # Rock this fast or slow is too rare to infer a unit from, but the file may say so.
        return _RAREST_SLOWNESS * role.possible[0] <= internal <= role.possible[1]
    return unit not in role.typical and role.possible[0] <= internal <= role.possible[1]


def _unit_from_other_logs(
    claim: Claim, stated: str | None, values: Array, chosen: Chosen
) -> InferredUnit | None:
    if claim.role == "gamma" and stated != "uR/h" and is_low_for_api(values):
        return _low_gamma_unit(claim, stated, values, chosen)
    is_shear = claim.role == "shear" and claim.plainly_named
    if is_shear and stated and (found := shear_unit_by_vp(values, stated, chosen)):
        unit, vp_vs = found
        return InferredUnit(
            unit,
            f"{_subject(claim)} is marked {stated}, which gives a Vp/Vs of {vp_vs:.2g}; beside "
            f"this sonic its values fit only {unit}, which is used. "
            f"If {stated} is right, add {_option(claim, stated)}",
        )
    return None


def _low_gamma_unit(
    claim: Claim, stated: str | None, values: Array, chosen: Chosen
) -> InferredUnit | None:
    if level(values, 75) < _LEAST_GAMMA:  # an index from 0 to 1, perhaps
        return None
    has_shale, reads = shows_shale(values, chosen), f"reads about {level(values):.3g}"
    if stated and not has_shale:
        return None
    if stated:
        doubt = f"is marked gAPI, but {reads} where density and neutron show shale"
    elif has_shale:
        return InferredUnit(
            "uR/h",
            f"{_subject(claim)} has no unit, and {reads} where density and neutron show shale, "
            f"so it is taken as uR/h; for API units add {_option(claim, 'gAPI')}",
        )
    else:
        doubt = f"has no unit and {reads}, which is taken as gAPI in clean rock"
    return InferredUnit(
        "gAPI", f"{_subject(claim)} {doubt}; if it is in uR/h, add {_option(claim, 'uR/h')}"
    )


def _slowness_warning(claim: Claim, slowness: Array, chosen: Chosen) -> str | None:
    velocity = units.VELOCITY.units["us/ft"].to_internal(slowness)
    if claim.role != "sonic" or not too_slow_for_density(velocity, chosen):
        return None
    return (
        f"{_subject(claim)} is marked us/ft, but is far too slow for the density; "
        f"if it is in us/m, add {_option(claim, 'us/m')}"
    )


def _unit_from_values(
    claim: Claim, role: Role, stated: str | None, values: Array, sizes: Array, chosen: Chosen
) -> InferredUnit:
    size = percentile(sizes, role.percentile)
    fitting = [unit for unit, (low, high) in role.typical.items() if low <= size <= high]
    statistic = "median" if role.percentile == 50 else "high values near"
    evidence = f"its values ({statistic} {size:.4g})"
    state = f"is marked {stated}, which cannot be right" if stated else "has no unit"
    if role.dimension is units.VELOCITY and len(fitting) > 1:
        if len(suited := _suited(claim.role, fitting, values, chosen)) == 1:
            fitting, evidence = suited, f"{evidence}, compared with the other logs,"
    elif fitting == ["%"] and claim.role in _NEVER_UNDER_ONE_PERCENT:
        mixed = claim.role != "neutron" and np.mean(sizes <= 1) > _STRAY_SHARE
        fitting = ["v/v", "%"] if mixed else fitting
    if len(fitting) == 1 and (claim.plainly_named or not stated):
        if len(role.typical) == 1 and not stated:
            return InferredUnit(fitting[0])
        warning = f"{_subject(claim)} {state}; {evidence} fit only {fitting[0]}, which is used"
        return InferredUnit(fitting[0], warning)
    verdict = "fit " + "both " * (len(fitting) > 1) + " and ".join(fitting)
    options = " or ".join(_option(claim, unit) for unit in fitting or ["UNIT"])
    if role.dimension is not units.VELOCITY:
        options += f", or ignore the curve with --curve {claim.serves}=none"
    raise LogError(
        f"{_subject(claim)} {state}, and {evidence} "
        f"{verdict if fitting else 'do not identify the unit'}. Add {options}."
    )


def _suited(role: str, fitting: list[str], values: Array, chosen: Chosen) -> list[str]:
    if role == "shear" and "sonic" in chosen and chosen["sonic"].unit in fitting:
        return [chosen["sonic"].unit]
    values = np.where(values > 0, values, np.nan)
    return [
        unit
        for unit in fitting
        if suits_other_logs(role, units.VELOCITY.units[unit].to_internal(values), chosen)
    ]


def _depth_unit(claim: Claim, values: Array, log: Log, chosen: Chosen) -> InferredUnit:
    curve = claim.curve
    if "depth" in chosen:
        return InferredUnit(chosen["depth"].unit)
    for item in ("STRT", "STOP", "STEP"):
        stated = item in log.header and units.LENGTH.find(log.header[item].unit)
        if stated and claim.column == log.depth_column:
            return InferredUnit(stated)
    deepest = level(np.abs(values), 99)
    if plain_name(curve.name) == "INDEX" or deepest > _DEEPEST_IN_FEET:
        raise LogError(
            f"{curve.name} is not in a unit of depth. If it is a depth, "
            f"add {_option(claim, 'm')} or :ft."
        )
    # Tools sample in whole parts of a foot, which is a round step only in feet.
    step = level(np.abs(np.diff(values)))
    if deepest > _DEEPEST_IN_METRES and not np.isclose(step, _HALF_FOOT, rtol=0.005):
        return InferredUnit(
            "ft",
            f"{claim.role} {curve.name} has no unit and reaches {deepest:.0f}, so it is taken as "
            f"feet; for metres add {_option(claim, 'm')}",
        )
    return InferredUnit(
        "m",
        f"{claim.role} {curve.name} has no unit and is taken as metres; "
        f"for feet add {_option(claim, 'ft')}",
    )

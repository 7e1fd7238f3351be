"""Units that a curve's own values allow, but that the other logs rule out."""

import numpy as np

from rpvs.arrays import Array, level
from rpvs.logs import units
from rpvs.recognition.plausibility import Chosen

_TWINS = {"us/ft": "us/m", "m/s": "ft/s", "km/s": "kft/s"}
_TWINS |= {twin: unit for unit, twin in _TWINS.items()}
_FIRM_ROCK = 1.9  # km/s; in softer sediment Vp/Vs may be anything
_NEAR_MUDROCK = (0.7, 1.6)  # Vs as a share of the mudrock line's; far narrower than 3.28
_LEAST_VP_VS = 1.45
_FOLLOWS_VP = 0.3  # correlation
_FEWEST_ROWS = 10

_COLDEST_SHALE = 25.0  # gAPI, and about the hottest ordinary shale in uR/h
_SHALE_NEUTRON, _SHALE_SEPARATION = 0.25, 0.15
_SOME_SHALE = 0.1  # of the rows


def shear_unit_by_vp(values: Array, stated: str, chosen: Chosen) -> tuple[str, float] | None:
    """Where feet and metres are mixed up: the right unit, and the Vp/Vs of the stated one."""
    if "sonic" not in chosen or stated not in _TWINS:
        return None
    rows = (chosen["sonic"].values > _FIRM_ROCK) & (values > 0)
    if rows.sum() < max(_FEWEST_ROWS, np.sum(values > 0) / 4):
        return None
    vp, twin = chosen["sonic"].values[rows], _TWINS[stated]
    vs = units.VELOCITY.units[twin].to_internal(values[rows])
    mudrock = (vp - 1.36) / 1.16  # Castagna, Batzle and Eastwood (1985)
    if not _NEAR_MUDROCK[0] < level(vs / mudrock) < _NEAR_MUDROCK[1]:
        return None
    # A mud or Stoneley wave in fast rock is as far off, but does not follow the sonic.
    (of_vp, shared), (_, of_vs) = np.cov(np.log(vp), np.log(vs))
    if level(vp / vs) < _LEAST_VP_VS or not shared > _FOLLOWS_VP * np.sqrt(of_vp * of_vs):
        return None
    return twin, level(vp / units.VELOCITY.units[stated].to_internal(values[rows]))


def is_low_for_api(gamma: Array) -> bool:
    """Whether a gamma ray could be in uR/h, or else is of clean rock all the way."""
    return level(gamma, 95) < _COLDEST_SHALE


def shows_shale(gamma: Array, chosen: Chosen) -> bool:
    """Whether density and neutron show shale in part of the rows that have a gamma ray."""
    if "density" not in chosen or "neutron" not in chosen:
        return False
    neutron = chosen["neutron"].values
    separation = neutron - (2.71 - chosen["density"].values) / 1.71
    known = np.isfinite(separation + gamma)
    is_shale = known & (neutron > _SHALE_NEUTRON) & (separation > _SHALE_SEPARATION)
    return bool(is_shale.sum() >= max(_FEWEST_ROWS, _SOME_SHALE * known.sum()))

"""Repair two faults that show in the values: zeros used as nulls, and a unit change part-way."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, level, percentile
from rpvs.recognition.channel import Channel
from rpvs.recognition.plausibility import Chosen

_NEVER_ZERO = ("gamma", "pe", "resistivity", "caliper", "bit_size", "water_resistivity")
_ZERO_IN_RUNS = ("sonic", "shear", "density", "temperature", "pore_pressure", "tvd")
_NEAR_ZERO_POROSITY = 0.03
_POROSITY_LOGS = ("neutron", "density_porosity")
_SHORTEST_GAP = 3
_INTERPRETATION = ("porosity", "effective_porosity", "clay", "shale", "sw")
_SHORTEST_RUN = 8
_JUMP_TOLERANCE = 4  # the rock may change by this factor where the unit does
_PART = 0.6  # of the effective porosity; two interpretations differ by less
_DENSER_THAN_POROUS_ROCK = 2.8


class _UnitPair(NamedTuple):
    large: str
    small: str
    factor: float
    span: tuple[float, float]
    """Of a run in the large unit."""


_PERCENT = _UnitPair("v/v", "%", 100, (0.02, 1.0))
_UNIT_PAIRS = {
    "neutron": _PERCENT,
    "porosity": _PERCENT,
    "density_porosity": _PERCENT,
    "density": _UnitPair("g/cm3", "kg/m3", 1000, (1.0, 5.2)),
}


def zero_gaps(role: str, values: Array) -> Mask:
    """The rows in which a zero stands for a missing value. `values` are as the file has them."""
    zero: Mask = values == 0
    if role in _NEVER_ZERO or not zero.any():
        return zero
    gaps = np.zeros_like(zero)
    if role not in (*_ZERO_IN_RUNS, *_POROSITY_LOGS):
        return gaps
    padded = np.abs(np.concatenate([[np.nan], values, [np.nan]]))
    near_zero = _NEAR_ZERO_POROSITY * (100 if level(values, 90) > 1 else 1)
    for start, end in np.flatnonzero(np.diff(zero, prepend=False, append=False)).reshape(-1, 2):
        # A porosity log that is clipped in tight rock comes down to zero, and does not jump there.
        clipped = role in _POROSITY_LOGS and np.fmin(padded[start], padded[end + 1]) < near_zero
        gaps[start:end] = end - start >= _SHORTEST_GAP and not clipped
    return gaps


def without_uninterpreted_rows(channels: Chosen) -> tuple[dict[str, Channel], str | None]:
    """Blank the rows where porosity, clay and Sw are all zero: outside the interpreted interval."""
    found = {role: channels[role] for role in _INTERPRETATION if role in channels}
    if "sw" not in found or not found.keys() & {"porosity", "effective_porosity"}:
        return {}, None
    blank = np.all([channel.values == 0 for channel in found.values()], axis=0)
    if not blank.any():
        return {}, None
    names = ", ".join(channel.name for channel in found.values())
    return (
        {role: replace(c, values=np.where(blank, np.nan, c.values)) for role, c in found.items()},
        f"{names} are all zero in {blank.sum()} row(s), which are taken as not interpreted",
    )


def is_only_part_of_porosity(channels: Chosen) -> bool:
    """Whether the curve taken for total porosity is far below the effective porosity."""
    if "porosity" not in channels or "effective_porosity" not in channels:
        return False
    total, effective = channels["porosity"].values, channels["effective_porosity"].values
    porous = (effective > _NEAR_ZERO_POROSITY) & np.isfinite(total)
    return porous.sum() >= _SHORTEST_RUN and level(total[porous] / effective[porous]) < _PART


def in_one_unit(role: str, values: Array, chosen: Chosen) -> tuple[Array, str, str] | None:
    """For runs that were joined in two units: the values in one, that unit, and what was seen."""
    pair = _UNIT_PAIRS.get(role)
    if not pair or not (values > pair.span[1]).any():
        return None
    rows = np.flatnonzero(np.isfinite(values))
    known = values[rows]
    cuts = [cut for cut in _crossings(known, pair) if _is_jump(known, cut, pair)]
    if not cuts:
        return None
    repaired, in_small_unit = values.copy(), 0
    for run in (rows[start:end] for start, end in pairwise([0, *cuts, rows.size])):
        if percentile(values[run], 50) > pair.span[1]:
            repaired[run] /= pair.factor
            in_small_unit += run.size
        elif not _is_run_in_large_unit(values[run], pair) or _is_evaporite(run, chosen):
            return None
    seen = f"changes unit part-way: {in_small_unit} row(s) are read as {pair.small}"
    return repaired, pair.large, f"{seen}, and the rest as {pair.large}"


def _crossings(known: Array, pair: _UnitPair) -> list[int]:
    above = known > pair.span[1]
    crossings = np.flatnonzero(above[1:] != above[:-1]) + 1
    low, high = np.sort([known[crossings - 1], known[crossings]], axis=0)
    inside = (crossings >= _SHORTEST_RUN) & (crossings <= known.size - _SHORTEST_RUN)
    return list(crossings[inside & (high > low * pair.factor / _JUMP_TOLERANCE)])


def _is_jump(known: Array, cut: int, pair: _UnitPair) -> bool:
    sides = known[cut - _SHORTEST_RUN : cut], known[cut : cut + _SHORTEST_RUN]
    low, high = sorted(sides, key=np.max)
    if low.max() > pair.span[1] or high.min() <= pair.span[1]:
        return False
    expected = percentile(low, 50) * pair.factor
    return expected / _JUMP_TOLERANCE < percentile(high, 50) < expected * _JUMP_TOLERANCE


def _is_run_in_large_unit(values: Array, pair: _UnitPair) -> bool:
    least, most = pair.span
    return percentile(values, 5) > 0 and percentile(values, 50) > least and level(values, 95) < most


def _is_evaporite(rows: Integers, chosen: Chosen) -> bool:
    """Whether the rows are as dense as anhydrite, whose porosity really is under one percent."""
    return "density" in chosen and level(chosen["density"].values[rows]) > _DENSER_THAN_POROUS_ROCK

"""Detect bad sonic readings: casing arrivals, cycle skips and others. Shear is not used."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, level, percentile
from rpvs.logs.along_hole import Hole, runs_of
from rpvs.physics.log_porosity import density_porosity
from rpvs.quality.synthetic_sonic import synthetic_sonic

_STEEL = 57.0  # us/ft
_LIKE_STEEL, _NEAR_STEEL = 2.5, 9.0  # us/ft from it
_SHORTEST_CASING, _LONGEST_RINGING = 3.0, 50.0  # m
_FEWEST_IN_CASING = 8
_STEADY = 4.0  # us/ft between the quartiles
_LIVELY_GAMMA = 20.0  # gAPI between the deciles
_POROUS = 0.2  # neutron porosity

_JUMP = 0.15  # of ln Vp in one sample; the tool's span smooths a true boundary over several
_WIDEST_STEP_FOR_A_JUMP = 0.35  # m
_LONGEST_SKIP, _SHORTEST_SHOULDER = 100.0, 3.0  # m

# Of ln Vp from the synthetic sonic. One real row in a thousand passes either.
UNUSUAL = 0.2
_TOO_SLOW, _TOO_FAST = -0.45, 0.5
_FASTEST_ROCK = 8.0  # km/s; dolomite reaches 7.3
_GAS_CROSSOVER = 0.1


class ReferenceLogs(NamedTuple):
    """The smoothed logs that the sonic is checked against, with density missing in bad hole."""

    density: Array
    neutron: Array
    gamma: Array

    def excess(self, vp: Array) -> Array:
        """ln(Vp / synthetic Vp), the latter from density with neutron or else gamma ray."""
        # Gas hides pores from the neutron, and the rock would seem faster than it is.
        neutron = np.maximum(self.neutron, density_porosity(self.density))
        trend = synthetic_sonic(
            density=self.density, neutron=neutron, gamma=self.gamma + 0 * self.density
        )
        return np.asarray(np.log(vp) - trend.log_vp)


def straight_line(vp: Array, hole: Hole, flat_length: float, others: ReferenceLogs) -> Mask:
    """Rows interpolated across a gap: the sonic is a straight line, and the other logs are not."""
    ruled = hole.straight_runs(1 / vp, 2 * flat_length) | hole.straight_runs(vp, 2 * flat_length)
    if not ruled.any():
        return ruled
    is_alive = [np.isfinite(log) & ~hole.straight_runs(log, flat_length) for log in others]
    return np.asarray(ruled & np.any(is_alive, axis=0))


def casing_arrival(vp: Array, hole: Hole, others: ReferenceLogs) -> Mask:
    """Rows where the sonic stays at the 57 us/ft of steel, whatever the other logs do."""
    rows, depth = hole.logged(vp)
    slowness, cased, last = 304.8 / vp[rows], np.zeros(rows.size, bool), None
    for start, end in _steel_stretches(slowness, depth):
        apart = np.abs(slowness[start:end] - _STEEL)
        like = rows[start:end][apart <= _LIKE_STEEL]
        # Rock of this speed wanders off it by degrees. Most logs start with a little casing.
        wanders = np.sum(apart <= _NEAR_STEEL) > 1.25 * like.size
        shortest = _SHORTEST_CASING * (1 if depth[start] - depth[0] < _SHORTEST_CASING else 3)
        if wanders or like.size < _FEWEST_IN_CASING or depth[end - 1] - depth[start] < shortest:
            continue
        # A pick that rings flips at random. Beds of fast rock are cleaner than the shale between.
        slow = rows[start:end][apart > _NEAR_STEEL]
        if slow.size >= _FEWEST_IN_CASING and (
            level(others.gamma[slow], 25) - level(others.gamma[like], 75) > _LIVELY_GAMMA
        ):
            continue
        if not _could_be_so_fast(vp[like], ReferenceLogs(*(log[like] for log in others))):
            joins = last is not None and depth[start] - depth[last] <= _LONGEST_RINGING
            cased[last if joins else start : end], last = True, end - 1
    found = np.zeros(len(vp), bool)
    found[rows] = _with_ringing(cased, slowness)
    return found


def _with_ringing(cased: Mask, slowness: Array) -> Mask:
    """Extend cased intervals over the rows where the pick stays on a later casing cycle."""
    is_steel = np.abs(slowness - _STEEL) <= _LIKE_STEEL
    if np.sum(cased & ~is_steel) < _FEWEST_IN_CASING:
        return cased
    rings = is_steel | (np.abs(slowness - level(slowness[cased & ~is_steel])) <= _STEADY)
    rings[1:-1] |= rings[:-2] & rings[2:]
    found = cased.copy()
    for start, end in zip(*runs_of(rings | cased), strict=True):
        found[start:end] = cased[start:end].any()
    return found


def _could_be_so_fast(vp: Array, others: ReferenceLogs) -> bool:
    """Whether the other logs allow tight carbonate, which is as fast and as steady as steel."""
    if np.isfinite(excess := level(others.excess(vp))):
        return excess <= UNUSUAL
    is_lively = level(others.gamma, 90) - level(others.gamma, 10) > _LIVELY_GAMMA
    return not (is_lively or level(others.neutron) > _POROUS)


def _steel_stretches(slowness: Array, depth: Array) -> Iterator[tuple[int, int]]:
    """Runs at steel's slowness, joined where the pick has only moved to a later cycle."""
    starts, ends = runs_of(np.abs(slowness - _STEEL) <= _LIKE_STEEL)
    first = 0
    for index, end in enumerate(ends):
        if index + 1 < starts.size:
            between = slowness[end : starts[index + 1]]
            if between.size <= 2 or (
                depth[starts[index + 1]] - depth[end] <= _LONGEST_RINGING
                and percentile(between, 25) > _STEEL + 2 * _NEAR_STEEL
                and percentile(between, 75) - percentile(between, 25) < _STEADY
            ):
                continue
        if end - starts[first] >= _FEWEST_IN_CASING:
            yield starts[first], end
        first = index + 1


def cycle_skips(vp: Array, hole: Hole, excess: Array) -> Mask:
    """Rows between an abrupt drop in Vp and an abrupt recovery, unseen by density and neutron."""
    found = np.zeros(len(vp), bool)
    rows, depth = hole.logged(vp)
    log_vp, excess = np.log(vp[rows]), excess[rows]
    steps = np.diff(log_vp) * (np.diff(depth) <= _WIDEST_STEP_FOR_A_JUMP)
    drops, rises = (np.flatnonzero(sign * steps > _JUMP) + 1 for sign in (-1, 1))
    for start, end in _pairs(drops, rises, depth):
        reach = max(depth[end] - depth[start], _SHORTEST_SHOULDER)
        above, below = np.searchsorted(depth, [depth[start] - reach, depth[end] + reach])
        inside = level(excess[start:end])
        around = np.fmin(level(excess[above:start]), level(excess[end:below]))
        if np.isfinite(inside - around):
            found[rows[start:end]] |= inside < min(around, 0) - UNUSUAL
        else:
            found[rows[start:end]] |= _is_abrupt(steps, start - 1) and _is_abrupt(steps, end - 1)
    return found


def _pairs(drops: Integers, rises: Integers, depth: Array) -> Iterator[tuple[int, int]]:
    """Each drop with the next rise, and each rise with the drop before it."""
    following, preceding = np.searchsorted(rises, drops), np.searchsorted(drops, rises) - 1
    pairs = {
        *zip(drops[following < rises.size], rises[following[following < rises.size]], strict=True),
        *zip(drops[preceding[preceding >= 0]], rises[preceding >= 0], strict=True),
    }
    return (pair for pair in pairs if depth[pair[1]] - depth[pair[0]] <= _LONGEST_SKIP)


def _is_abrupt(steps: Array, index: int) -> bool:
    """Whether a jump is too large and too sudden for a bed boundary, with no log to ask."""
    nearby = np.abs(steps[max(index - 1, 0) : index + 2])
    return bool(abs(steps[index]) > max(2 * _JUMP, 0.7 * nearby.sum()))


def unphysical_velocity(vp: Array, others: ReferenceLogs, excess: Array) -> Mask:
    """Rows whose Vp is too slow or too fast for any rock of this density and neutron porosity."""
    both = np.isfinite(others.density + others.neutron)
    has_gas = density_porosity(others.density) - others.neutron > _GAS_CROSSOVER
    # Young or overpressured rock is slow all along the well.
    too_slow = excess < _TOO_SLOW + np.clip(np.nan_to_num(level(excess)), -UNUSUAL, 0)
    too_fast = np.log(vp) - synthetic_sonic(density=others.density, neutron=others.neutron).log_vp
    return np.asarray(
        (both & ((too_slow & ~has_gas) | (too_fast > _TOO_FAST))) | (vp > _FASTEST_ROCK)
    )

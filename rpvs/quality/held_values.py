"""Detect a log that repeats its last reading where the tool has stopped measuring."""

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.logs.along_hole import Hole, runs_of
from rpvs.logs.roles import RoleName
from rpvs.recognition.selection import Selection

HELD_ROLES: tuple[RoleName, ...] = ("density", "neutron", "gamma", "pe", "resistivity")

_LONGER_INSIDE = 3  # times as long as at an end, where holding is usual
_FEWEST_LIVE = 10
_MOST_REPEATS = 0.4  # of the other samples; a blocked or coarsely rounded log has more
_NO_POROSITY = 0.03
_HIGHEST_PE, _HIGH_RESISTIVITY = 6.0, 500.0  # b/e and ohm.m, past which a tool may be at its limit


def held_values(selection: Selection, hole: Hole, least_length: float) -> dict[RoleName, Mask]:
    """By role, the rows in which a log that is otherwise alive does not change."""
    found = {
        role: _held(role, selection[role], selection["sonic"], hole, least_length)
        for role in HELD_ROLES
        if role in selection
    }
    return {role: rows for role, rows in found.items() if rows.any()}


def _held(role: RoleName, values: Array, vp: Array, hole: Hole, least_length: float) -> Mask:
    found = np.zeros(len(values), bool)
    flat = hole.flat_runs(values, least_length)
    if not flat.any():
        return found
    live = values[hole.logged(np.where(flat, np.nan, values))[0]]
    if live.size < _FEWEST_LIVE or np.mean(np.diff(live) == 0) > _MOST_REPEATS:
        return found
    ordered = values[hole.order]
    missing = np.isnan(np.concatenate([[np.nan], ordered, [np.nan]]))
    extremes = float(np.nanmin(values)), float(np.nanmax(values))
    for first, last in zip(*runs_of((np.diff(ordered) == 0) & flat[hole.order][1:]), strict=True):
        rows, value = hole.order[first : last + 1], ordered[first]
        is_long = hole.depth[last] - hole.depth[first] >= _LONGER_INSIDE * least_length
        is_at_an_end = missing[first] or missing[last + 2]
        # Inside a log, a run at its highest or lowest value is clipped, and still tells the rock.
        if is_at_an_end or (is_long and value not in extremes):
            is_uniform_rock = np.ptp(vp[rows]) == 0
            found[rows] = not (is_uniform_rock or _is_at_tool_limit(role, value, extremes[1]))
    return found


def _is_at_tool_limit(role: RoleName, value: float, highest: float) -> bool:
    """Salt has no porosity, barite mud sends PE off scale, and tight rock the resistivity."""
    if role == "neutron":
        return value < _NO_POROSITY
    limits = {"pe": _HIGHEST_PE, "resistivity": _HIGH_RESISTIVITY}
    return value == highest and value > limits.get(role, np.inf)

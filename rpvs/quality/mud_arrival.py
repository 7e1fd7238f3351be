"""Detect a shear log that has picked the wave in the mud, and not the one in the rock."""

import numpy as np

from rpvs.arrays import Array, Mask, percentile
from rpvs.logs.along_hole import Hole, runs_of

_MUD_VELOCITY = (1.17, 1.72)  # km/s, from heavy oil-based mud to brine: 260 to 177 us/ft
_STEADY = 0.04  # of ln Vs, about the level of the picks around
_LEVEL_REACH, _FEWEST_FOR_A_LEVEL = 10.0, 5  # m, and rows
_SHORTEST, _LONGEST_BREAK = 3.0, 0.5  # m
_SLOW, _FAR_TOO_SLOW = 0.85, 0.75  # as shares of the mudrock line's Vs
_LOW_VP_VS = 1.5
_SOME_ROWS = 0.15
_FOLLOWS_VP = 0.35  # the slope of ln Vs on ln Vp; in rock it is over 1


def mudrock_vs(vp: Array) -> Array:
    """Return Vs in km/s on the mudrock line of Castagna, Batzle and Eastwood (1985)."""
    return (vp - 1.36) / 1.16


def mud_arrival(vs: Array, vp: Array, hole: Hole) -> Mask:
    """Rows where shear stays at a mud's velocity, and the sonic shows that the rock's does not.

    Good shear can be as slow and as steady, but it then suits its Vp, and moves with it.
    """
    found = np.zeros(len(vs), bool)
    like_mud = np.where((vs > _MUD_VELOCITY[0]) & (vs < _MUD_VELOCITY[1]), np.log(vs), np.nan)
    if not (hole.is_logged and np.any(np.isfinite(like_mud) & _is_unlikely(vs, vp))):
        return found
    level = hole.running_percentile(like_mud, 50, _LEVEL_REACH, _FEWEST_FOR_A_LEVEL)
    steady = np.abs(like_mud - level) < _STEADY
    rows, depth = hole.logged(np.where(steady, vs, np.nan))
    step = percentile(np.diff(hole.depth), 50)
    for start, last in zip(*runs_of(np.diff(depth) <= step + _LONGEST_BREAK), strict=True):
        run = rows[start : last + 1]
        if depth[last] - depth[start] >= _SHORTEST:
            judged = run[np.isfinite(vp[run])]
            found[run] = judged.size > 2 and _ignores_the_rock(vs[judged], vp[judged])
    return found


def _is_unlikely(vs: Array, vp: Array) -> Mask:
    return (vs < _SLOW * mudrock_vs(vp)) | (vp < _LOW_VP_VS * vs)


def _ignores_the_rock(vs: Array, vp: Array) -> bool:
    if percentile(vs / np.maximum(mudrock_vs(vp), 0.1), 50) < _FAR_TOO_SLOW:
        return True
    (of_vp, shared), (_, of_vs) = np.cov(np.log(vp), np.log(vs))
    is_still = shared < _FOLLOWS_VP * of_vp and 4 * of_vs < of_vp
    return bool(is_still and _is_unlikely(vs, vp).mean() > _SOME_ROWS)

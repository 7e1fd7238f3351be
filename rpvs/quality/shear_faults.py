"""Detect bad measured shear. No recipe's prediction is used in the checks."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, fill
from rpvs.logs.along_hole import Hole
from rpvs.quality.log_quality import LogQuality, Reasons, first_reasons
from rpvs.quality.mud_arrival import mud_arrival, mudrock_vs
from rpvs.quality.sonic_faults import UNUSUAL, straight_line
from rpvs.recipe.schema import Quality
from rpvs.recognition.selection import Selection

AGAINST_SHEAR = "at odds with shear and density"
MUD_ARRIVAL = "mud arrival"

_LEAST_VP_VS, _USUAL = 1.38, 1.8
_LEAST_SHARE_OF_MUDROCK = 0.6
_PICK_LENGTH, _MANY = 5.0, 0.25  # m, and a share of its rows
_LEAST_SURE_VP_VS = 1.55
_NEARBY, _FEWEST_NEARBY = 60.0, 20  # m, and rows


class ShearVerdict(NamedTuple):
    faults: Reasons
    blames_sonic: Mask
    """Rows in which Vp and Vs cannot both be right, and the other logs side with Vs."""


def judge_shear(selection: Selection, judged: LogQuality, limits: Quality) -> ShearVerdict:
    vs, vp, hole = selection["shear"], selection["sonic"], Hole(selection["depth"])

    def departure(values: Array) -> Array:
        sound = np.where(judged.bad_sonic, np.nan, values)
        return values - fill(hole.running_percentile(sound, 50, _NEARBY, _FEWEST_NEARBY), 0)

    # Each log's residual from the synthetic sonic, less its median in the rock nearby.
    of_vp, of_vs = departure(judged.excess), departure(judged.excess + np.log(_USUAL * vs / vp))
    synthetic_vp = vp * np.exp(-of_vp)
    blames_sonic = (
        np.any(_conflicts(vp, vs), axis=0)
        & ~np.any(_conflicts(synthetic_vp, vs), axis=0)
        & (np.abs(of_vp) > np.maximum(np.abs(of_vs), UNUSUAL))
        & ~judged.bad_sonic
    )
    # Against a Vp that is only a guess, shear has the benefit of the doubt.
    is_guess = judged.bad_sonic | blames_sonic
    too_fast, _ = _conflicts(np.where(is_guess, synthetic_vp * np.exp(UNUSUAL), vp), vs)
    _, too_slow = _conflicts(np.where(is_guess, synthetic_vp * np.exp(-UNUSUAL), vp), vs)
    faults = {
        "impossible value": selection.channels["shear"].impossible,
        f"Vp/Vs below {_LEAST_VP_VS}": too_fast,
        "too slow for its Vp": too_slow,
        MUD_ARRIVAL: mud_arrival(vs, np.where(judged.bad_sonic, np.nan, vp), hole),
        "flat-lined": hole.flat_runs(vs, limits.flat_length),
        "spike": hole.spikes(vs, limits.spike),
        "a constant multiple of Vp": hole.flat_runs(
            vp / vs, 3 * limits.flat_length, tolerance=2e-5
        ),
        "among picks that are too fast": _in_mispicked_interval(too_fast, vs, selection["depth"])
        & (vp < _LEAST_SURE_VP_VS * vs),
        "a straight line": straight_line(vs, hole, limits.flat_length, judged.others),
    }
    return ShearVerdict(first_reasons(faults), blames_sonic)


def _in_mispicked_interval(faulty: Mask, vs: Array, depth: Array) -> Mask:
    """Rows with many faulty picks around them: a mispick on casing or P lasts for metres."""
    if not faulty.any():
        return faulty
    return Hole(depth, _PICK_LENGTH).running_mean(np.where(np.isnan(vs), np.nan, faulty)) > _MANY


def against_modelled(vs: Array, vp: Array, spread: Array) -> Mask:
    """Where no Vp in the 80 % interval of a modelled sonic goes with this shear."""
    doubt = np.exp(np.maximum(1.28 * spread, UNUSUAL / 2))
    return (spread > 0) & (_conflicts(vp * doubt, vs)[0] | _conflicts(vp / doubt, vs)[1])


def _conflicts(vp: Array, vs: Array) -> tuple[Mask, Mask]:
    """Rows where Vs is too fast for Vp, and rows far below the mudrock line."""
    return vp < _LEAST_VP_VS * vs, vs < _LEAST_SHARE_OF_MUDROCK * mudrock_vs(vp)

"""Where the logs should not be believed."""

import numpy as np

from rpvs.arrays import Array, Mask, fill, percentile, ramp
from rpvs.curves.selection import Selection
from rpvs.petrophysics.along_hole import Hole
from rpvs.recipe.schema import Quality

_HOLE_SECTION = 150.0  # m over which the bit size is taken to be one, where no curve gives it
_LEAST_VP_VS = 1.38
_BARITE_FLOOR = (3.0, 3.8)  # shale reads about 3.2, so clean mud allows values this low
_BARITE_MEDIAN = (5.2, 5.8)  # limestone, the highest of the common rocks, reads 5.1
_SHALY_GAMMA = 60.0


def poor_sonic(vp: Array, hole: Hole, quality: Quality) -> Mask:
    return hole.flat_runs(vp, quality.flat_length) | hole.spikes(vp, quality.spike)


def bad_hole(selection: Selection, hole: Hole, quality: Quality) -> Array:
    """From 0 where the pad tools read rock to 1 where they read mud; 0.5 at the recipe's limits."""
    caliper = selection["caliper"]
    washout = caliper - fill(selection["bit_size"], hole.local_low(caliper, _HOLE_SECTION))
    correction = np.abs(selection["density_correction"])
    return np.maximum(
        ramp(washout / quality.washout, 0.6, 1.4),
        ramp(correction / quality.density_correction, 0.6, 1.4),
    )


def pe_trust(selection: Selection) -> Array:
    """Barite in the mud lifts the whole PE log; 1 is a clean log and 0 a spoiled one."""
    pe = selection["pe"]
    known = np.isfinite(pe)
    if not known.any():
        return np.zeros(len(pe))
    floor, median = percentile(pe[known], 10), percentile(pe[known], 50)
    has_shale = np.mean(selection["gamma"][known] > _SHALY_GAMMA) > 0.1
    well = (1 - ramp(median, *_BARITE_MEDIAN)) * (1 - has_shale * ramp(floor, *_BARITE_FLOOR))
    return np.asarray(well * known * (1 - ramp(pe, 5.5, 6.5)))


def suspect_shear(selection: Selection, quality: Quality) -> dict[str, Mask]:
    """Rows of measured shear that look wrong, by reason. No prediction enters the judgement."""
    vs, vp, hole = selection["shear"], selection["sonic"], Hole(selection["depth"])
    reasons = {
        "impossible value": selection.channels["shear"].impossible,
        f"Vp/Vs below {_LEAST_VP_VS}": vp < _LEAST_VP_VS * vs,
        # Far under the mudrock line: the pick has followed the mud or Stoneley wave.
        "too slow for its Vp": vs < 0.6 * (vp - 1.36) / 1.16,
        "flat-lined": hole.flat_runs(vs, quality.flat_length),
        "spike": hole.spikes(vs, quality.spike),
        "a constant multiple of Vp": hole.flat_runs(
            vp / vs, 3 * quality.flat_length, tolerance=2e-5
        ),
    }
    seen = np.zeros(len(vs), bool)
    for reason, rows in reasons.items():
        reasons[reason], seen = rows & ~seen, seen | rows
    return {reason: rows for reason, rows in reasons.items() if rows.any()}

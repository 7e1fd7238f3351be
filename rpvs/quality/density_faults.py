"""Detect bad density and PE readings: washout, lost pad contact, and barite in the mud."""

import numpy as np

from rpvs.arrays import Array, Mask, fill, level, percentile, ramp
from rpvs.logs.along_hole import Hole, runs_of
from rpvs.recipe.schema import Quality
from rpvs.recognition.selection import Selection

_HOLE_SECTION = 150.0  # m over which the bit size is taken to be one, where no curve gives it
_BARITE_FLOOR = (3.0, 3.8)  # shale reads about 3.2, so clean mud allows values this low
_BARITE_MEDIAN = (5.2, 5.8)  # limestone, the highest of the common rocks, reads 5.1
_SHALY_GAMMA = 60.0
_CLOSED = 0.04  # m under bit size; mudcake is never so thick
_LIGHT_FOR_ITS_VP = 0.15  # g/cm3 under Gardner's
_MUD_DENSITY, _LIGHTEST_FAST_ROCK = 1.75, 1.85  # g/cm3; salt reads 2.04
_FASTER_THAN_LOOSE_SAND, _FASTER_THAN_COAL = 2.3, 3.3  # km/s
_LEAST_NEUTRON_OF_COAL = 0.33


def closed_caliper(selection: Selection, hole: Hole, rough: Array) -> Mask:
    """Rows where the caliper is closed, and a low density or a large correction confirms it."""
    found = np.zeros(selection.rows, bool)
    if "caliper" not in selection:
        return found
    shut = selection.channels["caliper"].impossible | (
        selection["caliper"] < selection["bit_size"] - _CLOSED
    )
    lightness = 1.741 * selection["sonic"] ** 0.25 - selection["density"]  # Gardner et al. (1974)
    for start, end in zip(*runs_of(shut[hole.order]), strict=True):
        rows = hole.order[start:end]
        found[rows] = level(lightness[rows]) > _LIGHT_FOR_ITS_VP or level(rough[rows]) > 0.5
    return found & np.isfinite(selection["density"])


def reads_mud(selection: Selection) -> Mask:
    """Rows as light as coal or mud, where the sonic and the neutron rule out both."""
    density, vp, neutron = selection["density"], selection["sonic"], selection["neutron"]
    is_too_light = np.where(
        vp > _FASTER_THAN_COAL,
        density < _LIGHTEST_FAST_ROCK,
        (density < _MUD_DENSITY) & (vp > _FASTER_THAN_LOOSE_SAND) & np.isfinite(neutron),
    )
    return np.asarray(is_too_light & ~(neutron > _LEAST_NEUTRON_OF_COAL))


def bad_hole(selection: Selection, hole: Hole, quality: Quality) -> Array:
    """Bad-hole indicator from caliper and DRHO, from 0 to 1; 0.5 at the recipe's limits."""
    caliper = selection["caliper"]
    washout = caliper - fill(selection["bit_size"], hole.local_low(caliper, _HOLE_SECTION))
    correction = np.abs(selection["density_correction"])
    return np.maximum(
        ramp(washout / quality.washout, 0.6, 1.4),
        ramp(correction / quality.density_correction, 0.6, 1.4),
    )


def pe_trust(selection: Selection) -> Array:
    """The weight of the PE log, from 1 where it is clean to 0 where barite mud has raised it."""
    pe = selection["pe"]
    known = np.isfinite(pe)
    if not known.any():
        return np.zeros(len(pe))
    floor, median = percentile(pe[known], 10), percentile(pe[known], 50)
    has_shale = np.mean(selection["gamma"][known] > _SHALY_GAMMA) > 0.1
    well = (1 - ramp(median, *_BARITE_MEDIAN)) * (1 - has_shale * ramp(floor, *_BARITE_FLOOR))
    return np.asarray(well * known * (1 - ramp(pe, 5.5, 6.5)))

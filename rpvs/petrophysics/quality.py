"""Where the logs should not be believed."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rpvs.arrays import Array, Mask, fill, percentile, ramp
from rpvs.curves.plausibility import level
from rpvs.curves.selection import Selection
from rpvs.petrophysics import sonic_faults
from rpvs.petrophysics.along_hole import Hole, runs_of
from rpvs.recipe.schema import Quality

Reasons = dict[str, Mask]
"""Rows by what is wrong with them. No row is under two reasons, and no reason is empty."""

FLAT, SPIKE, BAD_HOLE = "flat-lined", "spike", "washout or large correction"

_HOLE_SECTION = 150.0  # m over which the bit size is taken to be one, where no curve gives it
_BARITE_FLOOR = (3.0, 3.8)  # shale reads about 3.2, so clean mud allows values this low
_BARITE_MEDIAN = (5.2, 5.8)  # limestone, the highest of the common rocks, reads 5.1
_SHALY_GAMMA = 60.0
_TOOL_SPAN = 0.6  # m; the sonic's, to which the pads are smoothed
_CLOSED = 0.04  # m under bit size; mudcake is never so thick
_LIGHT_FOR_ITS_VP = 0.15  # g/cm3 under Gardner's
_MUD_DENSITY, _LIGHTEST_FAST_ROCK = 1.75, 1.85  # g/cm3; salt reads 2.04
_FASTER_THAN_LOOSE_SAND, _FASTER_THAN_COAL = 2.3, 3.3  # km/s
_LEAST_NEUTRON_OF_COAL = 0.33


@dataclass(frozen=True)
class LogQuality:
    """The judgement of one well's logs, which is the same under every model."""

    sonic: Reasons
    density: Reasons
    bad_hole: Array
    others: sonic_faults.Witnesses
    excess: Array
    """ln Vp over what is usual for density and neutron."""

    def _rows(self, reasons: Reasons, *names: str) -> Mask:
        found = np.zeros(len(self.excess), bool)
        for name in names:
            found |= reasons.get(name, False)
        return found

    @cached_property
    def bad_sonic(self) -> Mask:
        return self._rows(self.sonic, *self.sonic)

    @property
    def bad_density(self) -> Mask:
        return self._rows(self.density, *self.density)

    @property
    def flat_or_spiking(self) -> Mask:
        return self._rows(self.sonic, FLAT, SPIKE)

    @property
    def pad_off_wall(self) -> Mask:
        return self._rows(self.density, *self.density.keys() - {BAD_HOLE})

    def misfit(self) -> float:
        """The sonic's mean distance from the usual Vp, as a share of that; NaN with no density."""
        known = self.excess[np.isfinite(self.excess)]
        return float(np.abs(np.expm1(known)).mean()) if known.size else np.nan


def first_reasons(reasons: Reasons) -> Reasons:
    found: Reasons = {}
    seen: Mask = np.zeros((), bool)
    for reason, rows in reasons.items():
        found[reason], seen = rows & ~seen, seen | rows
    return {reason: rows for reason, rows in found.items() if rows.any()}


def judge_logs(selection: Selection, limits: Quality) -> LogQuality:
    vp, hole = selection["sonic"], Hole(selection["depth"], _TOOL_SPAN)
    rough = bad_hole(selection, hole, limits)
    by_pad = {
        "closed caliper": _closed_caliper(selection, hole, rough),
        BAD_HOLE: rough > 0.5,
    }
    density = np.where(np.any(list(by_pad.values()), axis=0), np.nan, selection["density"])
    others = sonic_faults.Witnesses(
        *map(hole.running_mean, (density, selection["neutron"], selection["gamma"]))
    )
    sonic = {
        FLAT: hole.flat_runs(vp, limits.flat_length),
        SPIKE: hole.spikes(vp, limits.spike),
        "casing arrival": sonic_faults.casing_arrival(vp, hole, others),
        "a straight line": sonic_faults.straight_line(vp, hole, limits.flat_length, others),
    }
    # Those show in the sonic's shape. For the rest, a pad in the mud must not accuse the sonic.
    lifted = _reads_mud(selection) & ~np.any(list(sonic.values()), axis=0)
    others = others._replace(density=np.where(lifted, np.nan, others.density))
    excess = others.excess(vp)
    sonic["cycle skip"] = sonic_faults.cycle_skips(vp, hole, excess)
    sonic["no such rock"] = sonic_faults.impossible_speed(vp, others, excess)
    pads = {"closed caliper": by_pad["closed caliper"], "pad off the wall": lifted} | by_pad
    return LogQuality(first_reasons(sonic), first_reasons(pads), rough, others, excess)


def _closed_caliper(selection: Selection, hole: Hole, rough: Array) -> Mask:
    """The arm that holds the pad to the wall is shut, and the density bears that out."""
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


def _reads_mud(selection: Selection) -> Mask:
    """As light as coal or mud, in a rock that the sonic and the neutron show to be neither."""
    density, vp, neutron = selection["density"], selection["sonic"], selection["neutron"]
    is_too_light = np.where(
        vp > _FASTER_THAN_COAL,
        density < _LIGHTEST_FAST_ROCK,
        (density < _MUD_DENSITY) & (vp > _FASTER_THAN_LOOSE_SAND) & np.isfinite(neutron),
    )
    return np.asarray(is_too_light & ~(neutron > _LEAST_NEUTRON_OF_COAL))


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

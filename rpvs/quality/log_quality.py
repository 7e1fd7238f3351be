"""Run the sonic and density checks, and give each rejected sample one reason."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.logs.along_hole import Hole
from rpvs.logs.log import HeaderItem
from rpvs.logs.roles import RoleName
from rpvs.quality import sonic_faults
from rpvs.quality.casing_shoe import inside_casing
from rpvs.quality.density_faults import bad_hole, closed_caliper, reads_mud
from rpvs.quality.held_values import held_values
from rpvs.recipe.schema import Quality
from rpvs.recognition.selection import Selection

Reasons = dict[str, Mask]
"""Rows by what is wrong with them. No row is under two reasons, and no reason is empty."""

FLAT, SPIKE, BAD_HOLE = "flat-lined", "spike", "washout or large correction"
OUTVOTED, WASHOUT = "outvoted by the other logs", "washout that the other logs show"
HELD, CASED = "held at a constant value", "above the casing shoe"
_NO_SUCH_ROCK = "no such rock"

_FAST_ROCK = 6.5  # km/s; faster rock does not wash out
_TOOL_SPAN = 0.6  # m; the sonic's, to which density and neutron are smoothed
# Reasons are keys of the released JSON field left_out, so their wording is kept apart.
_WORDING = {
    _NO_SUCH_ROCK: "unphysical velocity",
    "a straight line": "interpolated gap",
    "pad off the wall": "lost pad contact",
    "at odds with shear and density": "inconsistent with shear and density",
    "impossible value": "unphysical value",
    "too slow for its Vp": "Vs too slow for Vp",
    "a constant multiple of Vp": "constant Vp/Vs",
    "among picks that are too fast": "shear mispicked",
    "against the filled Vp": "inconsistent with the synthetic sonic",
}


@dataclass(frozen=True)
class LogQuality:
    """One well's rejected sonic and density samples."""

    sonic: Reasons
    density: Reasons
    bad_hole: Array
    others: sonic_faults.ReferenceLogs
    excess: Array
    """ln(Vp / synthetic Vp), the latter from density and neutron."""
    disputed_sonic: Mask
    """Rows whose Vp was rejected as too fast for the density and the neutron, but is possible."""
    outvoted: dict[str, Reasons] = field(default_factory=dict)
    """The same for the other logs and a porosity curve, by role."""
    held: dict[RoleName, Mask] = field(default_factory=dict)
    """By role, the rows that only repeat an earlier reading."""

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
    def bad_rows(self) -> Mask:
        """Rows in which any log but shear is rejected."""
        others = (self._rows(reasons, *reasons) for reasons in self.outvoted.values())
        return np.asarray(np.any([self.bad_sonic, self.bad_density, *others], axis=0))

    @property
    def flat_or_spiking(self) -> Mask:
        return self._rows(self.sonic, FLAT, SPIKE)

    @property
    def pad_off_wall(self) -> Mask:
        return self._rows(self.density, *self.density.keys() - {BAD_HOLE, WASHOUT, OUTVOTED, HELD})

    def with_outvoted(
        self, washout: Mask, density: Mask, neutron: Mask, porosity: Mask
    ) -> "LogQuality":
        """With the faults that the rock types have found, which clear a disputed sonic."""
        cleared = self.disputed_sonic & (washout | density | neutron)
        others = self.outvoted | {
            role: first_reasons(self.outvoted.get(role, {}) | {OUTVOTED: rows})
            for role, rows in (("neutron", neutron), ("porosity", porosity))
            if rows.any()
        }
        return replace(
            self,
            sonic=first_reasons({why: rows & ~cleared for why, rows in self.sonic.items()}),
            density=first_reasons(self.density | {WASHOUT: washout, OUTVOTED: density}),
            outvoted=others,
        )

    def misfit(self) -> float:
        """The sonic's mean relative difference from the synthetic sonic; NaN with no density."""
        known = self.excess[np.isfinite(self.excess)]
        return float(np.abs(np.expm1(known)).mean()) if known.size else np.nan


def reason_text(reason: str) -> str:
    """A reason for rejecting samples, as messages and reports word it."""
    return _WORDING.get(reason, reason)


def first_reasons(reasons: Reasons) -> Reasons:
    found: Reasons = {}
    seen: Mask = np.zeros((), bool)
    for reason, rows in reasons.items():
        found[reason], seen = rows & ~seen, seen | rows
    return {reason: rows for reason, rows in found.items() if rows.any()}


def without_held(selection: Selection, held: Mapping[RoleName, Mask]) -> Selection:
    for role, rows in held.items():
        selection = selection.without(rows, role)
    return selection


def judge_logs(
    selection: Selection, limits: Quality, header: Mapping[str, HeaderItem] | None = None
) -> LogQuality:
    vp, hole = selection["sonic"], Hole(selection["depth"], _TOOL_SPAN)
    held = held_values(selection, hole, limits.flat_length)
    rough = bad_hole(selection, hole, limits)
    closed, washed_out = closed_caliper(selection, hole, rough), rough > 0.5
    selection = without_held(selection, held)
    density = np.where(closed | washed_out, np.nan, selection["density"])
    others = sonic_faults.ReferenceLogs(
        *map(hole.running_mean, (density, selection["neutron"], selection["gamma"]))
    )
    cased = inside_casing(selection, header or {}, hole, others)
    sonic = {
        FLAT: hole.flat_runs(vp, limits.flat_length),
        SPIKE: hole.spikes(vp, limits.spike),
        "casing arrival": sonic_faults.casing_arrival(vp, hole, others),
        CASED: cased,
        "a straight line": sonic_faults.straight_line(vp, hole, limits.flat_length, others),
    }
    # Those show in the sonic's shape. The other checks must ignore a density that reads mud.
    lifted = reads_mud(selection) & ~np.any(list(sonic.values()), axis=0)
    others = others._replace(density=np.where(lifted, np.nan, others.density))
    excess = others.excess(vp)
    sonic["cycle skip"] = sonic_faults.cycle_skips(vp, hole, excess)
    sonic[_NO_SUCH_ROCK] = sonic_faults.unphysical_velocity(vp, others, excess)
    faults = {
        "closed caliper": closed,
        HELD: held.get("density", np.zeros_like(closed)),
        CASED: cased & np.isfinite(selection["density"]),
        "pad off the wall": lifted,
        BAD_HOLE: washed_out,
    }
    rest: dict[str, Reasons] = {role: {HELD: held[role]} for role in held if role != "density"}
    sonic = first_reasons(sonic)
    disputed = sonic.get(_NO_SUCH_ROCK, False) & (excess > sonic_faults.UNUSUAL) & (vp < _FAST_ROCK)
    return LogQuality(sonic, first_reasons(faults), rough, others, excess, disputed, rest, held)

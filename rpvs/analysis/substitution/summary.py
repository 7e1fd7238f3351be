"""The summary and the warnings of a fluid substitution."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rpvs.analysis.substitution.case import in_words
from rpvs.analysis.substitution.whole_well import Substituted
from rpvs.arrays import Array, fill
from rpvs.prediction.zone import SHALE_CLAY

_WET, _NEARLY_WET = 0.98, 0.9  # Sw
_MINOR_SHARE = 0.1


@dataclass(frozen=True)
class SubstitutionSummary:
    from_fluid: str
    """brine, oil, gas, co2, or several, as in 'oil and gas'."""
    from_sw: float
    """Over the pore volume of the chosen rows."""
    to: str
    sw: float
    changed: int
    unphysical: int
    """Chosen rows whose logs imply an unphysical dry frame."""
    kept: int
    """Rows outside the zones or the cut-offs."""
    top: float | None
    """The first changed depth."""
    base: float | None
    depth_unit: str
    zones: list[str]
    """The full names of those that --zone chose."""

    def __str__(self) -> str:
        def fluid(name: str, sw: float, mean: str = "") -> str:
            return in_words(name) + f" at {mean}Sw {sw:.2f}" * (name != "brine")

        where = (
            f" from {self.top:g} to {self.base:g} {self.depth_unit}" if self.top is not None else ""
        )
        zones = f" in {', '.join(self.zones)}" * bool(self.zones)
        return (
            f"{fluid(self.from_fluid, self.from_sw, 'mean ')} to {fluid(self.to, self.sw)}: "
            f"{self.changed} rows changed{zones}{where}, {self.unphysical} unphysical, "
            f"{self.kept} kept their logs"
        )


def _pore_weighted(done: Substituted, values: Array) -> float:
    pores = fill(done.prediction.gather(lambda rock: rock.porosity) + 0 * values, 0) * done.chosen
    return float(pores @ fill(values, 0) / pores.sum()) if pores.any() else 1.0


def summary_of(done: Substituted) -> SubstitutionSummary:
    sw, fluid = _pore_weighted(done, done.before.sw), "brine"
    if sw < _WET:
        fluid = " and ".join(
            name
            for name, share in done.shares(done.before).items()
            if _pore_weighted(done, (1 - done.before.sw) * share) >= _MINOR_SHARE * (1 - sw)
        )
    depth, unit = done.prediction.well.depth()
    depth = depth[done.changed & np.isfinite(depth)]
    return SubstitutionSummary(
        fluid,
        round(sw, 3),
        "patchy " * (done.case.patchy and done.case.to != "brine") + done.case.to,
        done.case.final_sw,
        changed=int(done.changed.sum()),
        unphysical=int(done.unphysical.sum()),
        kept=int(np.sum(~done.chosen)),
        top=float(depth.min()) if depth.size else None,
        base=float(depth.max()) if depth.size else None,
        depth_unit=unit,
        zones=list(done.case.zones),
    )


def substitution_warnings(done: Substituted) -> Iterator[str]:
    case, well = done.case, done.prediction.well
    reached = done.changed | done.unphysical
    yield from case.warnings(well, reached)
    if not reached.any():
        return
    if done.unphysical.any():
        yield (
            f"{done.unphysical.sum()} row(s) imply an unphysical dry frame and were not "
            "substituted (SUB_FLAG 2)"
        )
    if poor := int(np.sum(done.changed & (well.logs.poor_quality > 0))):
        yield f"{poor} of the changed rows have a poor sonic or density (RP_FLAG 16)"
    shale = done.changed & (done.prediction.gather(lambda rock: rock.clay) >= SHALE_CLAY)
    if case.final_sw < 1 and case.max_clay is None and shale.any():
        yield (
            f"{in_words(case.to)} was put into {shale.sum()} row(s) of shale; "
            "a cut-off such as --max-clay 0.25 keeps it out"
        )
    if not case.continued:
        yield from _initial_sw_warnings(done)
    if case.to != "brine" and not case.patchy and well.recipe.fluids.mixing == "patchy":
        yield "the recipe's fluids are patchy, but the new ones are not; see --patchy"


def _initial_sw_warnings(done: Substituted) -> Iterator[str]:
    case, logs = done.case, done.prediction.well.logs
    start, logged = _pore_weighted(done, done.before.sw), _pore_weighted(done, done.logged_sw)
    is_said = case.from_fluid not in (None, "brine") or case.from_sw not in (None, 1)
    can_tell = "sw" in done.prediction.well.selection or np.isfinite(logs.smooth_resistivity).any()
    said = f"the rock said to hold {in_words(case.from_fluid or 'hydrocarbon')} is nearly wet"
    if is_said and start > _NEARLY_WET:
        yield f"{said} (mean Sw {start:.2f}); choose the pay with --zone, or give --from-sw"
    elif is_said and can_tell and logged > _NEARLY_WET:
        yield f"{said} by its logs (mean Sw {logged:.2f}); --from-sw was used all the same"
    if np.any((done.before.sw < 1) & np.isnan(logs.sw) & done.chosen):
        yield (
            "where no curve gives Sw, the rock starts at SW_EST; "
            "--from brine or --from-sw sets another"
        )

"""Substitute a well's chosen rows, and leave the others as they were."""

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from rpvs.analysis.substitution.case import FluidCase, FluidName, in_words
from rpvs.analysis.substitution.gassmann import ElasticLogs, host_rock, named_fluids, substituted
from rpvs.analysis.substitution.rows import chosen_rows, initial_sw, predicted_at_sw
from rpvs.arrays import Array, Mask, fill
from rpvs.errors import LogError
from rpvs.logs.log import Curve
from rpvs.logs.measurements import present
from rpvs.logs.output_curves import OutputCurve, earlier_values
from rpvs.petrophysics.indicators import gas_share
from rpvs.prediction.co2_warnings import in_co2_zones
from rpvs.prediction.predict import Part, WellPrediction

_FLUIDS: list[tuple[FluidName, bool]] = [
    ("brine", False),
    ("oil", False),
    ("gas", False),
    ("oil", True),
    ("gas", True),
    ("co2", False),
    ("co2", True),
]
"""FLUID_SUB counts these from 0: the fluid, and whether it is patchy."""
_IN_PLACE = -1


class SubstitutionFlag(IntEnum):
    NO_RESULT = 1
    UNPHYSICAL_FRAME = 2
    PREDICTED_SHEAR = 4
    MODELLED_DENSITY = 8
    NEGATIVE_POISSON_RATIO = 16
    LOGS_KEPT = 32


class Saturated(NamedTuple):
    """A well's logs with some fluid in each row."""

    logs: ElasticLogs
    sw: Array
    fluid: Array
    """As FLUID_SUB: missing where it is the fluid in place."""


@dataclass(frozen=True)
class Substituted:
    case: FluidCase
    prediction: WellPrediction
    logged_sw: Array
    """Sw from the logs alone."""
    stated_sw: Array
    chosen: Mask
    before: Saturated
    after: Saturated

    @property
    def changed(self) -> Mask:
        return self.chosen & np.isfinite(self.after.logs.vp)

    @property
    def unphysical(self) -> Mask:
        had_logs = np.isfinite(self.prediction.vs * self.prediction.vp)
        return self.chosen & had_logs & ~self.changed

    def shares(self, state: Saturated) -> dict[FluidName, Array]:
        """Return the fractions that oil, gas and CO2 have of what is not brine."""
        well = self.prediction.well
        gas, co2 = np.zeros(len(well)), 1.0 * in_co2_zones(well)
        for settings, rows, _ in self.prediction.parts:
            gas[rows] = gas_share(well.logs.take(rows), settings.fluids)
        in_place: dict[FluidName, Array] = {"oil": 1 - gas, "gas": gas * (1 - co2), "co2": co2}
        return {
            name: np.where(
                np.isnan(state.fluid),
                share,
                np.isin(state.fluid, [n for n, one in enumerate(_FLUIDS) if name in one]),
            )
            for name, share in in_place.items()
        }

    @property
    def holds_co2(self) -> Mask:
        """The rows that have CO2 before or after."""
        before, after = (
            self.shares(one)["co2"] * (1 - one.sw) for one in (self.before, self.after)
        )
        return (before > 0) | (after > 0)

    def curves(self) -> list[Curve]:
        (vp, vs, density), sw, fluid = self.after
        well, has_rock = self.prediction.well, np.isfinite(self.prediction.vs)
        holds = {
            SubstitutionFlag.NO_RESULT: np.isnan(vp * vs * density),
            SubstitutionFlag.UNPHYSICAL_FRAME: self.unphysical,
            SubstitutionFlag.PREDICTED_SHEAR: has_rock & np.isnan(well.trusted_shear()),
            SubstitutionFlag.MODELLED_DENSITY: has_rock & ~present(well.logs.density),
            SubstitutionFlag.NEGATIVE_POISSON_RATIO: vp < np.sqrt(2) * vs,
            SubstitutionFlag.LOGS_KEPT: ~self.chosen & np.isnan(fluid),
        }
        flags = np.sum([1.0 * flag * rows for flag, rows in holds.items()], axis=0)
        legend = ", ".join(f"{flag.value} {flag.name.lower().replace('_', ' ')}" for flag in holds)
        name = "patchy " * _FLUIDS[_number(self.case)][1] + in_words(self.case.to)
        outputs = [
            OutputCurve.VP_SUB.of(vp, name),
            OutputCurve.VS_SUB.of(vs, name),
            OutputCurve.RHOB_SUB.of(density, name),
            OutputCurve.SW_SUB.of(sw, name),
            *[OutputCurve.SW_START.of(self.stated_sw)] * bool(present(self.stated_sw).any()),
            OutputCurve.FLUID_SUB.of(fluid),
            OutputCurve.SUB_FLAG.of(flags, f"Sum of {legend}"),
        ]
        return [output.curve() for output in outputs]


def fluid_names(numbers: Array, sw: Array) -> list[str]:
    """The cases that FLUID_SUB and SW_SUB hold, in words."""
    known = np.isfinite(numbers * sw)
    cases = np.unique(np.column_stack([numbers[known] % len(_FLUIDS), sw[known]]), axis=0)
    fluids = ((*_FLUIDS[int(number)], value) for number, value in cases)
    return [
        "patchy " * patchy + in_words(name) + f" at Sw {value:g}" * (name != "brine")
        for name, patchy, value in fluids
    ]


def _number(case: FluidCase) -> int:
    return _FLUIDS.index((case.to, case.patchy and case.to != "brine"))


def substitute_well(as_logged: WellPrediction, case: FluidCase) -> Substituted:
    if not as_logged.well.logs.sonic_spread.any():
        as_logged.well.selection.require("sonic", "fluid substitution")
    stated = initial_sw(as_logged, case)
    prediction = predicted_at_sw(as_logged, stated)
    chosen = chosen_rows(prediction, case)
    if case.starting_sw is not None:
        chosen &= np.isfinite(stated)
    before = _earlier_case(prediction) if case.continued else _in_place(prediction)
    result = np.full((3, chosen.size), np.nan)
    for part in prediction.parts:
        with np.errstate(invalid="ignore", divide="ignore"):
            result[:, part.rows] = _substituted_part(prediction, part, before, case)
    done = np.isfinite(result).all(axis=0)

    def either(new: Array | float, old: Array) -> Array:
        return np.where(chosen, np.where(done, new, np.nan), old)

    after = Saturated(
        ElasticLogs(*map(either, result, before.logs)),
        either(case.final_sw, before.sw),
        either(_number(case), before.fluid),
    )
    logged_sw = as_logged.gather(lambda rock: rock.fluids.sw)
    return Substituted(case, prediction, logged_sw, stated, chosen, before, after)


def _in_place(prediction: WellPrediction) -> Saturated:
    well = prediction.well
    density = fill(prediction.gather(lambda rock: rock.density), well.selection["density"])
    vp = np.where(np.isnan(well.logs.sonic), np.nan, prediction.vp)
    logs = ElasticLogs(vp, fill(well.trusted_shear(), prediction.vs), density)
    return Saturated(logs, prediction.gather(lambda rock: rock.fluids.sw), np.nan * density)


def _earlier_case(prediction: WellPrediction) -> Saturated:
    log = prediction.well.recognised
    if earlier_values(log.earlier_curves, OutputCurve.VP_SUB) is None:
        raise LogError("--continue needs a file that rpvs substitute wrote. Drop --continue.")

    def earlier(kind: OutputCurve) -> Array:
        values = earlier_values(log.earlier_curves, kind)
        return np.full(len(prediction.well), np.nan) if values is None else values

    vp, vs = (earlier(kind) / 1000 for kind in (OutputCurve.VP_SUB, OutputCurve.VS_SUB))
    logs = ElasticLogs(vp, vs, earlier(OutputCurve.RHOB_SUB))
    return Saturated(logs, earlier(OutputCurve.SW_SUB), earlier(OutputCurve.FLUID_SUB))


def _substituted_part(
    prediction: WellPrediction, part: Part, before: Saturated, case: FluidCase
) -> Array:
    settings, rows, fitted = part
    logs = prediction.well.logs.take(rows)
    rock, solid_bulk = host_rock(logs, settings, fitted)
    state = ElasticLogs(*(values[rows] for values in before.logs))
    new = named_fluids(logs, settings, case.to, case.final_sw, case.patchy)
    result, numbers = np.full((3, rows.size), np.nan), fill(before.fluid[rows], _IN_PLACE)
    for number in np.unique(numbers):
        name, patchy = _FLUIDS[int(number) % len(_FLUIDS)]
        old = replace(fitted.fluids, sw=before.sw[rows])
        if number != _IN_PLACE:
            old = named_fluids(logs, settings, name, before.sw[rows], patchy)
        result = np.where(numbers == number, substituted(rock, solid_bulk, state, old, new), result)
    return result

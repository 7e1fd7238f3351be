"""Predict rows that share one set of settings: interpret, fit, flag and put an interval on Vs."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, as_run, fill
from rpvs.flags import Flag
from rpvs.inversion import INVERSIONS
from rpvs.inversion.inputs import supplied
from rpvs.inversion.priors import is_fitted
from rpvs.inversion.result import Estimate, Fit
from rpvs.logs.measurements import Measurements, present
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.models import METHODS
from rpvs.models.rock import Rock
from rpvs.recipe.schema import Settings, Uncertainty

USUAL_VP_VS = 1.8

_GREATEST_VP_VS = 40.0  # beyond it a model has collapsed
_STEEP = 30.0  # degrees from vertical, past which shale's anisotropy shows in the sonic
SHALE_CLAY = 0.35  # clay's share of the solid
_BOTH_TYPES = (
    1.2  # so that the interval holds the less likely of two types too, down to one in three
)
_WIDEST = 0.6  # as a standard deviation of ln Vs
_VS_PER_VP = 0.7  # the change of ln Vs with ln Vp in one kind of rock, for each unit of Vp/Vs


class Shear(NamedTuple):
    vs: Array
    sigma: Array
    """The standard deviation of ln Vs."""


@dataclass(frozen=True)
class ZoneRun:
    rock: Rock
    vp: Array
    vs: Array
    """NaN where there is no prediction."""
    sigma: Array
    """The standard deviation of ln Vs."""
    flags: Integers
    outputs: list[Output]
    estimates: list[Estimate]

    def take(self, rows: Integers) -> "ZoneRun":
        """`rows` are in rising order."""
        if rows.size == self.vs.size:
            return self
        kept = as_run(rows)

        def cut(output: Output) -> Output:
            return output._replace(values=np.broadcast_to(output.values, self.vs.shape)[kept])

        return ZoneRun(
            self.rock.take(kept),
            self.vp[kept],
            self.vs[kept],
            self.sigma[kept],
            self.flags[kept],
            list(map(cut, self.outputs)),
            [Estimate(cut(output), needed[kept]) for output, needed in self.estimates],
        )


def needs(settings: Settings) -> set[str]:
    return set(METHODS[settings.model].needs) | ({"vp"} if is_fitted(settings) else set())


def usable_rows(logs: Measurements, settings: Settings) -> Mask:
    """The rows that have enough inputs to be predicted; a fallback may replace one kind."""
    available, needed = supplied(logs, settings), needs(settings)
    usable: Mask = logs.impossible == 0
    for need in needed & {"vp", "stress"}:
        usable &= available[need]
    if "vp" not in needed:  # with nothing to fit, a guessed input would be a guessed answer
        return np.asarray(usable & np.all([available[need] for need in needed], axis=0))
    return usable & (available["clay"] | available["porosity"] | (needed == {"vp"}))


def run_zone(
    logs: Measurements, settings: Settings, details: bool = True, tied: Shear | None = None
) -> ZoneRun:
    """Predict Vs for one zone's rows. A `tied` Vs enters the joint inversion, and is the result."""
    invert = INVERSIONS[settings.inversion]
    interpretation, fit = invert(logs, settings, details, tied.vs if tied else None)
    rock = interpretation.rock
    available = supplied(logs, settings)
    reads_clay = "clay" in needs(settings) | METHODS[settings.model].wants
    guesses = 1.0 * ~available["porosity"] + ~available["clay"] * reads_clay
    fallback = (logs.gap > 0) | (guesses > 0) | ~present(logs.density)
    if "kerogen" in needs(settings):
        fallback |= ~available["kerogen"]
    flags = interpretation.flags + fit.flags + Flag.INPUT_FALLBACK * fallback
    flags += Flag.OUTSIDE_CALIBRATION * _outside_calibration(rock, settings)
    flags += Flag.DEVIATED_SHALE * ((logs.inclination > _STEEP) & (rock.clay >= SHALE_CLAY))
    flags += Flag.MODELLED_SONIC * (logs.sonic_spread > 0)
    failed = ~((fit.vs > fit.vp / _GREATEST_VP_VS) & np.isfinite(fit.vs))
    vs, vp = np.where(failed, np.nan, fit.vs), np.where(failed, np.nan, fit.vp)
    flags = np.where(
        failed, flags & ~(Flag.VP_NOT_REACHED | Flag.PARAMETER_AT_BOUND) | Flag.NO_PREDICTION, flags
    )
    doubt = np.maximum(logs.poor_quality, logs.bad_hole)
    sigma = _sigma(settings.uncertainty, rock, replace(fit, vp=vp, vs=vs), doubt, guesses)
    sigma = np.minimum(np.hypot(sigma, modelled_sonic_error(logs, vp, vs)), _WIDEST)
    outputs = fit.outputs
    if tied:
        outputs = [*outputs, OutputCurve.TIE_FACTOR.of(tied.vs / vs)]
        vs, sigma = np.where(failed, np.nan, tied.vs), np.minimum(tied.sigma, _WIDEST)
    return ZoneRun(
        rock,
        vp,
        vs,
        sigma,
        flags,
        outputs,
        _relevant_estimates(interpretation.estimates, settings),
    )


def _relevant_estimates(estimates: list[Estimate], settings: Settings) -> list[Estimate]:
    """Stress is worth a curve only for a model built on it, and porosity only if it was used."""
    porosity = settings.parameters.get("porosity")
    unused = {
        OutputCurve.PEFF_EST.name: "stress" not in needs(settings),
        OutputCurve.PHIT_EST.name: settings.inversion != "joint"
        and porosity is not None
        and porosity.value is not None,
    }
    return [estimate for estimate in estimates if not unused.get(estimate.output.name)]


def _sigma(terms: Uncertainty, rock: Rock, fit: Fit, doubt: Array, guesses: Array) -> Array:
    """Independent errors in quadrature. Soft rock is least certain: little of its Vp is frame."""
    softness = np.maximum(fill(np.asarray(rock.vp), fit.vp) / fit.vs / USUAL_VP_VS, 1)
    roughness = fill(np.log(np.asarray(rock.vp / rock.smooth_vp)), 0)
    variance = (
        (terms.model_error * softness**terms.softness_exponent) ** 2
        + terms.clastic_error**2 * rock.fraction("quartz", "feldspar", "clay")
        + (terms.roughness_weight * roughness) ** 2
        + (terms.posterior_weight * fit.spread) ** 2
        + (terms.disagreement_weight * fit.disagreement) ** 2
        + (_BOTH_TYPES * fit.between_types) ** 2
        + (terms.poor_log_error * doubt) ** 2
        + terms.fallback_error**2 * guesses
    )
    return np.asarray(terms.scale * np.sqrt(variance))


def modelled_sonic_error(logs: Measurements, vp: Array, vs: Array) -> Array:
    """The standard deviation of ln Vs that comes from the uncertainty of a synthetic sonic."""
    return _VS_PER_VP * logs.sonic_spread * vp / vs


def range_quantities(rock: Rock) -> dict[str, Array]:
    """The quantities that a calibration's range is stated in: Vp (m/s) and volume fractions."""
    zero = np.zeros(len(rock))
    return {
        "vp": zero + rock.vp * 1000,
        "porosity": rock.porosity,
        "clay": zero + rock.clay,
        "carbonate": zero + rock.fraction("calcite", "dolomite"),
    }


def _outside_calibration(rock: Rock, settings: Settings) -> Mask:
    outside = np.zeros(len(rock), bool)
    if settings.calibration:
        quantities = range_quantities(rock)
        for name, (low, high) in settings.calibration.range.items():
            outside |= (quantities[name] < low) | (quantities[name] > high)
    return outside

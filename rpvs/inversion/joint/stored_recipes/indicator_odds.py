"""The odds of carbonate, the shaliness and the kerogen that version 0.2 read from the logs."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, fill, ramp
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics import indicators
from rpvs.petrophysics.diagenesis import USUAL_SHALE_SEPARATION, shale_separation
from rpvs.physics.log_porosity import density_porosity, separation, usual_porosity
from rpvs.recipe.schema import Settings

_USUAL_CLEAN_SEPARATION = -0.01  # of neutron less density porosity
_NEUTRON_SHIFTS, _CLAY_SHIFTS = (-0.03, 0.08), (-0.12, 0.15)
_SAND_SEPARATION = -0.05
_SHALE_LINE = 0.87  # the share of the well's high separation that its usual shale shows

_SAND_OVER_CLEANEST = 10.0  # gAPI, where no crossover shows the well's sand
_LEAST_GAMMA_RANGE = 30.0  # gAPI
_MOST_SHALINESS = 1.25  # half of a well's shale is hotter than its shale line
_UNDECIDED_PE = 3.6  # between sandstone's 1.8 and limestone's 5.1
_TOO_FAST_FOR_SAND = (4.7, 5.8)  # km/s
_HOTTEST_LEAN_SHALE = 1.2  # over the usual; a higher shale line is itself source rock
_VERY_HOT = (170.0, 400.0)  # gAPI; only uranium in organic matter reads so high


class Expectation(NamedTuple):
    carbonate: Array
    """The chance that the rock's clean part is carbonate."""
    shaliness: Array
    """0 in clean rock and 1 in the well's usual shale; NaN without a gamma ray."""
    kerogen: Array
    clay_neutron: Array


def neutron_shift(logs: Measurements, settings: Settings) -> Array:
    """By how much the well's neutron seems to read high, judged from its cleanest rock."""
    excess = fill(logs.well_separation_clean - _USUAL_CLEAN_SEPARATION, 0)
    return np.asarray(settings.joint.neutron_from_well * np.clip(excess, *_NEUTRON_SHIFTS))


def levelled(logs: Measurements, settings: Settings) -> Measurements:
    return replace(logs, smooth_neutron=logs.smooth_neutron - neutron_shift(logs, settings))


def expectation(logs: Measurements, settings: Settings) -> Expectation:
    constants, joint = settings.petrophysics, settings.joint
    own = fill(logs.well_gamma_shale, constants.gamma_shale)
    shale = constants.gamma_shale + constants.gamma_from_well * (own - constants.gamma_shale)
    carbonate = _chance_of_carbonate(logs, settings, shale)

    # Sand has feldspar and mica, so its clean line lies above carbonate's.
    cleanest = fill(logs.well_gamma_clean, constants.gamma_clean)
    sand = np.clip(
        fill(logs.well_gamma_sand, cleanest + _SAND_OVER_CLEANEST),
        cleanest,
        np.maximum(0.75 * shale, cleanest),
    )
    own = cleanest + joint.gamma_from_sand * (1 - carbonate) * (sand - cleanest)
    clean = constants.gamma_clean + constants.gamma_from_well * (own - constants.gamma_clean)
    index = (logs.smooth_gamma - clean) / np.maximum(shale - clean, _LEAST_GAMMA_RANGE)
    index = np.clip(index, 0, _MOST_SHALINESS)

    hot_from = constants.hot_shale_gamma * np.minimum(
        shale / constants.gamma_shale, _HOTTEST_LEAN_SHALE
    )
    heat = ramp(logs.smooth_gamma / hot_from, 1, 1.6) + ramp(logs.smooth_gamma, *_VERY_HOT)
    resistive = indicators.resistivity_excess(logs, constants) * indicators.lithified(logs)
    excess = fill(logs.well_separation_shale - USUAL_SHALE_SEPARATION, 0)
    return Expectation(
        carbonate,
        index**joint.gamma_curvature
        * np.exp(-joint.streak_cleanness * np.maximum(_streak(logs), 0)),
        indicators.kerogen_volume(logs, settings, index, heat, resistive),
        (settings.minerals["clay"].neutron or 0.0)
        + joint.clay_neutron_from_well * np.clip(excess, *_CLAY_SHIFTS),
    )


def _streak(logs: Measurements) -> Array:
    """ln Vp over that of the beds around."""
    return fill(np.clip(np.log(logs.sonic / logs.broad_sonic), -0.1, 0.3), 0)


def _chance_of_carbonate(logs: Measurements, settings: Settings, shale_gamma: Array) -> Array:
    """Each sign adds to the log odds, and one that a well cannot show adds nothing."""
    constants, joint = settings.petrophysics, settings.joint
    gamma, vp = np.maximum(logs.smooth_gamma, 5), logs.smooth_sonic
    apart = separation(logs.smooth_density, logs.smooth_neutron)
    shale_apart = shale_separation(logs)
    clastic_line = _SAND_SEPARATION + _SHALE_LINE * shale_apart * np.minimum(
        gamma / shale_gamma, 1.2
    )

    def sign(values: Array, low: float, high: float) -> Array:
        return fill(np.clip(values, low, high), 0)

    # Where both pads ran and never crossed over, the well has no sand of its own to go by.
    sand_gamma = fill(
        logs.well_gamma_sand, np.where(np.isnan(apart), np.nan, joint.usual_sand_gamma)
    )
    by_gamma = constants.carbonate_gamma_exponent * sign(
        np.log(constants.carbonate_gamma / gamma), -3, 3
    ) + joint.carbonate_under_sand * sign(np.log(sand_gamma / gamma), -1, 1)
    too_fast = ramp(vp, *_TOO_FAST_FOR_SAND)
    by_sonic = (
        constants.carbonate_vp_slope * sign(vp - 4, -3, 3)
        + joint.carbonate_fast * too_fast
        + joint.carbonate_streak * _streak(logs)
    )
    by_pads = (
        joint.carbonate_separation * sign(apart - clastic_line, -0.1, 0.1)
        - constants.carbonate_crossover * ramp(-apart, 0, 0.06)
        + joint.carbonate_density
        * sign(usual_porosity(vp) - density_porosity(logs.smooth_density), -0.15, 0.15)
        + joint.carbonate_pe * logs.pe_trust * sign(logs.smooth_pe - _UNDECIDED_PE, -1.5, 1.5)
    )
    # Uranium and a rough wall look like sand, but cannot make sand of a rock that is too fast.
    by_others = by_gamma + by_pads * (1 - logs.bad_hole)
    odds = by_sonic + by_others - too_fast * np.minimum(by_others, 0)
    return np.asarray((1 + np.tanh(odds / 2)) / 2)

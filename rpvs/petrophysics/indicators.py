"""Single signs in the raw logs: shaliness, organic matter, hydrocarbons, evaporites and coal."""

import numpy as np

from rpvs.arrays import Array, Value, fill, ramp
from rpvs.logs.measurements import Measurements, present
from rpvs.physics.log_porosity import separation
from rpvs.recipe.schema import Fluids, Petrophysics, Settings

USUAL_DENSITY = 2.45

_CROSSOVER_OF_QUARTZ, _CROSSOVER_OF_OIL = 0.075, 0.1  # the second for each unit of porosity
_BEYOND_OIL = (0.02, 0.06)
_VERY_HOT = (170.0, 400.0)  # gAPI
_MOST_DECADES = 2.0
_MOST_KEROGEN = 0.6


def gamma_index(logs: Measurements, constants: Petrophysics) -> Array:
    """0 in clean rock and 1 in shale, between baselines that lean towards the well's own range."""

    def baseline(general: float, own: Array) -> Array:
        return general + constants.gamma_from_well * (fill(own, general) - general)

    clean = baseline(constants.gamma_clean, logs.well_gamma_low)
    shale = np.maximum(baseline(constants.gamma_shale, logs.well_gamma_high), clean + 30)
    return np.clip((logs.smooth_gamma - clean) / (shale - clean), 0, 1)


def resistivity_excess(logs: Measurements, constants: Petrophysics) -> Array:
    """Passey's delta log R: decades above the resistivity of wet, lean rock of the same Vp."""
    general = np.log10(constants.wet_resistivity)
    own = fill(logs.well_resistivity_level, general)
    baseline = general + constants.wet_resistivity_from_well * (own - general)
    return np.asarray(np.clip(logs.resistivity_level - baseline, 0, _MOST_DECADES))


def crossover(logs: Measurements) -> Array:
    """Density porosity less neutron porosity, both on the limestone scale."""
    return -separation(logs.smooth_density, logs.smooth_neutron)


def gas_sign(logs: Measurements) -> Array:
    """0 to 1 as the crossover passes what wet sandstone gives."""
    return ramp(crossover(logs), 0.06, 0.14) * (1 - logs.bad_hole)


def gas_indicator(logs: Measurements) -> Array:
    """From 0 to 1, as the crossover passes what clean sandstone shows when it is full of oil."""
    tools, porosity = logs.rock_types.tools, logs.rock_types.expected["porosity"]
    of_oil_sand = _CROSSOVER_OF_QUARTZ + _CROSSOVER_OF_OIL * porosity
    seen = crossover(logs) + tools["neutron_offset"]
    return ramp(seen - of_oil_sand, *_BEYOND_OIL) * (1 - logs.bad_hole)


def uranium_indicator(logs: Measurements, hot_shale_gamma: Value) -> Array:
    """1 at 1.6 times `hot_shale_gamma`, and up to 1 more where only uranium could read so high."""
    gamma = logs.smooth_gamma
    return ramp(gamma / hot_shale_gamma, 1, 1.6) + ramp(gamma, *_VERY_HOT)


def lithified(logs: Measurements) -> Array:
    """0 in young mud, which can be hot and light but is no source rock."""
    return 1 - ramp(logs.smooth_sonic, 2.8, 2.2)


def kerogen_volume(
    logs: Measurements, settings: Settings, index: Array, heat: Array, excess: Array
) -> Array:
    """As a share of the rock: from a kerogen curve, a TOC curve, or the recipe's estimate.

    `index` is the gamma ray's, `heat` is 1 in a shale that has toc_in_hot_shale, and `excess` is
    resistivity's.
    """
    constants, density = settings.petrophysics, settings.minerals["kerogen"].density
    per_toc = kerogen_per_toc(logs.density, settings)
    volume = fill(logs.volume("kerogen"), logs.toc * per_toc)
    if constants.toc_from != "none":
        shaliness = fill(
            fill(logs.volume("clay") / constants.clay_per_shale, logs.shale),
            index,
        )
        shaliness = np.clip(shaliness, 0, 1)
        buried = lithified(logs)
        hot = heat * buried
        toc = constants.toc_per_decade * fill(excess, 0) + constants.toc_in_hot_shale * hot
        # What the interpreted pores explain of a low density is not kerogen.
        lean = np.fmin(constants.lean_shale_density, 2.7 - 1.67 * logs.porosity)
        lightness = buried * (lean - logs.smooth_density) / (constants.lean_shale_density - density)
        by_density = (constants.toc_from == "density") | (
            (constants.toc_from == "logs") & np.isnan(excess)
        )
        estimate = np.where(by_density, lightness * (1 - logs.bad_hole), toc * per_toc)
        volume = fill(volume, estimate * fill(shaliness, 1.0 * by_density))
    return np.clip(fill(volume, 0), 0, _MOST_KEROGEN)


def kerogen_per_toc(density: Value, settings: Settings) -> Array:
    """TOC is carbon by weight; kerogen is counted by volume."""
    carbon_density = settings.minerals["kerogen"].density * settings.petrophysics.kerogen_carbon
    return fill(np.asarray(density), USUAL_DENSITY) / carbon_density


def water_saturation(logs: Measurements, constants: Petrophysics, carbonate: Value) -> Array:
    """A screening value, Archie's Sw^-n = Rt / R0, for rows that have no interpreted one.

    Carbonates count for less, as their pore shapes alone can raise resistivity as much.
    """
    decades = resistivity_excess(logs, constants) * (
        1 - (1 - constants.carbonate_saturation_share) * carbonate
    )
    return np.minimum(
        fill(10 ** (-decades / constants.saturation_exponent), 1), 1 - 0.6 * gas_sign(logs)
    )


def salt_share(logs: Measurements) -> Array:
    """Light, yet fast and dry. The density tool reads 2.04 in halite."""
    not_slow = 1 - ramp(logs.smooth_sonic, 4.2, 3.8)
    dry_and_clean = (1 - ramp(logs.smooth_neutron, 0.08, 0.16)) * (
        1 - ramp(logs.smooth_gamma, 30, 45)
    )
    return (
        ramp(logs.density, 2.33, 2.13)
        * not_slow
        * dry_and_clean
        * present(logs.sonic, logs.neutron)
    )


def anhydrite_share(logs: Measurements) -> Array:
    """Denser than dolomite, and dry."""
    dry_and_clean = (1 - ramp(logs.smooth_neutron, 0.03, 0.08)) * (
        1 - ramp(logs.smooth_gamma, 30, 60)
    )
    lightest = np.where(present(logs.neutron), 2.82, 2.88)
    heavy = fill(np.clip((logs.density - lightest) / (2.96 - lightest), 0, 1), 0)
    return heavy * dry_and_clean * (1 - ramp(logs.smooth_sonic, 5.4, 4.8))


def coal_share(logs: Measurements) -> Array:
    """Very light and rich in hydrogen, but faster than a mud of that density."""
    vp = logs.smooth_sonic
    speed = (1 - ramp(vp, 2.15, 1.9)) * (1 - ramp(vp, 3.2, 3.8))
    wet = 1 - ramp(logs.neutron, 0.4, 0.3)
    return (
        ramp(logs.density, 1.95, 1.5)
        * speed
        * wet
        * (1 - logs.bad_hole)
        * present(logs.sonic, logs.neutron)
    )


def gas_share(logs: Measurements, specs: Fluids) -> Value:
    """How much of the hydrocarbon is gas. CO2 counts as gas, in any phase."""
    kind = specs.hydrocarbon.type
    if kind != "logs":
        return float(kind != "oil")
    return gas_indicator(logs) if logs.rock_types.tools else gas_sign(logs)

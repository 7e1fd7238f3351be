"""Interpret the logs as a Rock, and list the inputs that had to be estimated."""

from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, fill, ramp
from rpvs.inversion.inputs import input_flags, rock_setting
from rpvs.inversion.result import Estimate, Interpretation
from rpvs.inversion.sequential.volumes import Volumes, find_volumes
from rpvs.logs.measurements import Measurements, present
from rpvs.logs.output_curves import OutputCurve, mineral_estimate
from rpvs.petrophysics import indicators
from rpvs.petrophysics.indicators import gas_share
from rpvs.recipe.schema import Settings


def interpret(logs: Measurements, settings: Settings) -> Interpretation:
    constants = settings.petrophysics
    heat = ramp(logs.smooth_gamma / constants.hot_shale_gamma, 1, 2)
    index = indicators.gamma_index(logs, constants)
    excess = indicators.resistivity_excess(logs, constants)
    kerogen = indicators.kerogen_volume(logs, settings, index, heat, excess)
    volumes = find_volumes(logs, settings, kerogen)
    sw = np.clip(logs.sw, 0, 1)
    if constants.saturation_from == "logs":
        carbonate = sum(volumes.fractions.get(name, 0.0) for name in ("calcite", "dolomite"))
        tight = sum(volumes.fractions.get(name, 0.0) for name in ("salt", "anhydrite", "coal"))
        sw = fill(
            sw, 1 - (1 - indicators.water_saturation(logs, constants, carbonate)) * (1 - tight)
        )
    sw = fill(sw, 1.0)
    rock = rock_setting(logs, settings, gas_share(logs, settings.fluids))
    rock = replace(
        rock,
        porosity=volumes.porosity,
        fractions=volumes.fractions,
        fluids=replace(rock.fluids, sw=sw),
        kerogen=kerogen,
    )
    toc = kerogen / indicators.kerogen_per_toc(logs.density, settings)
    estimates = [
        *_mineral_estimates(logs, volumes, kerogen),
        Estimate(OutputCurve.PHIT_EST.of(volumes.porosity), ~present(logs.porosity)),
        Estimate(OutputCurve.SW_EST.of(sw), ~present(logs.sw) & (sw < 1)),
        Estimate(
            OutputCurve.TOC_EST.of(toc), ~present(logs.toc, logs.volume("kerogen")) & (kerogen > 0)
        ),
        Estimate(OutputCurve.PEFF_EST.of(rock.stress), ~present(logs.stress)),
    ]
    return Interpretation(rock, input_flags(logs, settings, volumes.unbalanced), estimates)


def _mineral_estimates(logs: Measurements, volumes: Volumes, kerogen: Array) -> list[Estimate]:
    solid = 1 - volumes.porosity - kerogen
    estimates = []
    for name, fraction in volumes.fractions.items():
        rows = volumes.estimated[name] & (fraction > 0)
        if name == "clay":
            rows = volumes.estimated[name] | (present(logs.shale) & ~present(logs.volume("clay")))
        estimates.append(Estimate(mineral_estimate(name, fraction * solid), rows))
    return estimates

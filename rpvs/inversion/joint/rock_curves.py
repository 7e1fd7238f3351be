"""The curves that describe a jointly inverted rock."""

import numpy as np

from rpvs.arrays import Array, Value, fill
from rpvs.inversion.joint.equations import log_density
from rpvs.inversion.joint.sonic_response import COMPOSITION
from rpvs.inversion.result import Estimate, leading_model
from rpvs.logs.lithology import Lithology
from rpvs.logs.measurements import Measurements, present
from rpvs.logs.output_curves import Output, OutputCurve, mineral_estimate
from rpvs.models.inputs import input_parameters
from rpvs.models.rock import Rock
from rpvs.petrophysics.indicators import kerogen_per_toc
from rpvs.petrophysics.minerals import CORE_MINERALS
from rpvs.recipe.schema import Settings

NEGLIGIBLE = 2e-5
"""A share of the rock that would hardly show in a written curve."""


def blend_outputs(types: Array | None, trend_weight: Array, settings: Settings) -> list[Output]:
    if types is None:
        return []
    return [
        leading_model(types.argmax(axis=0), settings),
        OutputCurve.W_TREND.of(trend_weight),
    ]


def composition_outputs(rock: Rock, settings: Settings) -> list[Output]:
    declared = input_parameters(())
    values: dict[str, Value] = {"porosity": rock.porosity, "clay": rock.clay}
    return [
        declared[name].output(values[name])
        for name in COMPOSITION
        if name in settings.parameters and settings.parameters[name].fitted
    ]


def rock_estimates(
    rock: Rock, gas_share: Value, logs: Measurements, settings: Settings
) -> list[Estimate]:
    """The whole rock, as interpreted curves are only evidence for it."""
    every = np.ones(len(rock), bool)
    solid = 1 - rock.porosity - rock.kerogen
    sw = fill(np.asarray(rock.fluids.sw), 1)
    gas = gas_share * (1 - sw)
    of_co2 = ", counting CO2 in any phase" * (settings.fluids.hydrocarbon.type == "co2")
    toc = rock.kerogen / kerogen_per_toc(log_density(rock, settings), settings)
    return [
        *(Estimate(output, every) for output in _lithology_outputs(logs)),
        *(
            Estimate(
                mineral_estimate(name, share * solid),
                every if name in CORE_MINERALS else share * solid >= NEGLIGIBLE,
            )
            for name, share in rock.fractions.items()
        ),
        Estimate(OutputCurve.PHIT_EST.of(rock.porosity), every),
        Estimate(OutputCurve.SW_EST.of(sw), every),
        Estimate(
            OutputCurve.SG_EST.of(gas, of_co2), every if logs.rock_types.probability else gas > 0
        ),
        Estimate(OutputCurve.TOC_EST.of(toc), every),
        Estimate(OutputCurve.DIAGEN_EST.of(rock.diagenesis), every),
        Estimate(OutputCurve.PEFF_EST.of(rock.stress), ~present(logs.stress)),
    ]


def _lithology_outputs(logs: Measurements) -> list[Output]:
    if not logs.rock_types.probability:
        return []
    chances = np.array([logs.rock_types.probability[kind] for kind in Lithology])
    legend = ", ".join(f"{kind.value} {kind.words}" for kind in Lithology)
    return [
        OutputCurve.LITH_EST.of(chances.argmax(axis=0) + 1.0, legend),
        OutputCurve.LITH_PROB.of(chances.max(axis=0).astype(float)),
    ]

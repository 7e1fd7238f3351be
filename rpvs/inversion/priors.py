"""The priors of a model's parameters, from the recipe and the model's own rules."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, clip, take
from rpvs.models import METHODS, MODELS
from rpvs.models.inputs import FACTORS, adjusted, input_parameters
from rpvs.models.model import Model, Parameter, Parameters
from rpvs.models.rock import Rock
from rpvs.recipe.schema import Member, ParameterSpec, Settings

_REFERENCE_STRESS = 25.0  # MPa
_LEAST_STRESS = 2.0
_COMPACTED_POROSITY = 0.2


class Prior(NamedTuple):
    parameter: Parameter
    centre: Value  # on the parameter's scale, as are the next three
    spread: Value
    low: float
    high: float
    stage: int

    def value(self, position: Array, rows: Integers | slice) -> Value:
        return self.parameter.from_scale(take(self.centre, rows) + self.spread * position)

    def bounded_value(self, position: Value) -> Value:
        moved = self.centre + self.spread * position
        return self.parameter.from_scale(clip(moved, self.low, self.high))


def is_fitted(member: Member) -> bool:
    return any(spec.fitted for spec in member.parameters.values())


def with_shared(member: Member, settings: Settings) -> Member:
    """A member of a blend, with the inputs that the blend fits in all that can fit."""
    own = METHODS[settings.model].parameters
    shared = {name: spec for name, spec in settings.parameters.items() if name not in own}
    if not MODELS[member.model].can_fit:
        return member
    return member.model_copy(update={"parameters": shared | member.parameters})


def options_of(member: Member) -> dict[str, str]:
    """The recipe's choices, and the model's first where it makes none."""
    offered = MODELS[member.model].options
    return {name: member.options.get(name, choices[0]) for name, choices in offered.items()}


def is_of_solid(model: Model, parameter: str) -> bool:
    """Whether the unscaled solid must be found again when this parameter moves."""
    pores = model.parameters.keys() - model.solid_reads
    return parameter not in (*pores, *FACTORS)


def uses_whole_zone(member: Member) -> bool:
    stated = {name for name, spec in member.parameters.items() if spec.value is not None}
    return any(
        p.whole_zone and name not in stated for name, p in METHODS[member.model].parameters.items()
    )


def declared_parameters(member: Member, minerals: Mapping[str, object]) -> dict[str, Parameter]:
    """The model's own parameters, after the uncertain inputs that the recipe names."""
    inputs = {
        name: p for name, p in input_parameters(minerals).items() if name in member.parameters
    }
    return inputs | dict(MODELS[member.model].parameters)


def prior_values(
    rock: Rock,
    declared: Mapping[str, Parameter],
    specs: Mapping[str, ParameterSpec],
    known: Parameters,
) -> Parameters:
    """Each parameter's value before fitting: from `known`, the recipe, or the model's rule."""
    values = known.with_values({})
    for name, parameter in declared.items():
        if name in values:
            continue
        spec = specs.get(name)
        value: Value
        if spec and spec.value is not None:
            value = spec.value
        else:
            value = (
                parameter.default(adjusted(rock, values), values)
                if callable(parameter.default)
                else parameter.default
            )
        if spec and spec.follows_the_rock:
            value = clip(value * _rock_factor(rock, spec), *parameter.limits)
        values[name] = clip(value, *spec.bounds) if spec and spec.bounds else value
    return values


def _rock_factor(rock: Rock, spec: ParameterSpec) -> Value:
    exponent: Value = 0.0
    if spec.stress_exponent:
        load = clip(rock.stress, _LEAST_STRESS) / _REFERENCE_STRESS
        exponent = spec.stress_exponent * np.log(load)
    if spec.porosity_slope:
        looseness = clip(rock.porosity, _COMPACTED_POROSITY, rock.loosest) - _COMPACTED_POROSITY
        exponent = exponent + spec.porosity_slope * looseness
    if spec.clay_factor != 1:
        exponent = exponent + math.log(spec.clay_factor) * rock.clay
    if spec.diagenesis_factor != 1:
        exponent = exponent + math.log(spec.diagenesis_factor) * (rock.diagenesis - 0.5)
    return np.exp(exponent)


def prior_of(parameter: Parameter, spec: ParameterSpec, value: Value) -> Prior:
    low, high = (float(parameter.to_scale(bound)) for bound in spec.bounds or parameter.limits)
    return Prior(
        parameter, parameter.to_scale(value), spec.spread or (high - low) / 4, low, high, spec.stage
    )

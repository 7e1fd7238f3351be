"""The names that a run can give its curves, with any model and option and a recipe's minerals."""

from rpvs.logs.output_curves import OutputCurve, mineral_estimate
from rpvs.models import METHODS
from rpvs.models.inputs import input_parameters
from rpvs.recipe.schema import Recipe


def _minerals(recipe: Recipe) -> set[str]:
    return {name for settings in (recipe, *recipe.zones) for name in settings.minerals}


def parameter_names(recipe: Recipe) -> set[str]:
    declared = [input_parameters(_minerals(recipe)), *(one.parameters for one in METHODS.values())]
    return {one.curve for parameters in declared for one in parameters.values() if one.curve}


def output_names(recipe: Recipe) -> set[str]:
    estimates = (mineral_estimate(name).name for name in _minerals(recipe))
    return {*OutputCurve.__members__, *estimates, *parameter_names(recipe)}

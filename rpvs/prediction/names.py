"""The names that a run can give its curves."""

from rpvs.curves.outputs import OutputCurve, mineral_estimate
from rpvs.models import METHODS
from rpvs.models.inputs import input_parameters
from rpvs.recipe.schema import Recipe


def output_names(recipe: Recipe) -> set[str]:
    """With any model and option, and this recipe's minerals."""
    minerals = {name for settings in (recipe, *recipe.zones) for name in settings.minerals}
    parameters = [input_parameters(minerals), *(method.parameters for method in METHODS.values())]
    return {
        *OutputCurve.__members__,
        *(mineral_estimate(name).name for name in minerals),
        *(one.curve for declared in parameters for one in declared.values() if one.curve),
    }

"""What a recipe says of a log's curves, in the form that recognition takes."""

from dataclasses import replace

from rpvs.logs.roles import ROLES, volume_role
from rpvs.recipe.schema import Recipe
from rpvs.recognition.channel import Choice
from rpvs.recognition.recognised_log import CurveRules


def curve_rules(recipe: Recipe) -> CurveRules:
    choices = {role: Choice(curve.name, curve.unit) for role, curve in recipe.curves.items()}
    roles = ROLES | {
        role: volume_role("") for role in (*choices, *recipe.vocabulary) if role not in ROLES
    }
    for role, names in recipe.vocabulary.items():
        roles[role] = replace(roles[role], own_names=tuple(names))
    return CurveRules(choices, roles)

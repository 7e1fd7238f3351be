"""Choose a well's curves as its recipe directs."""

from dataclasses import replace

from rpvs.curves.log import Log
from rpvs.curves.roles import ROLES, volume_role
from rpvs.curves.selection import Choice, Selection, select_curves
from rpvs.errors import LogError
from rpvs.recipe.schema import Recipe


def choose_curves(log: Log, recipe: Recipe) -> Selection:
    choices = {role: Choice(curve.name, curve.unit) for role, curve in recipe.curves.items()}
    roles = ROLES | {
        role: volume_role("") for role in (*choices, *recipe.vocabulary) if role not in ROLES
    }
    for role, names in recipe.vocabulary.items():
        roles[role] = replace(roles[role], own_names=tuple(names))
    return select_curves(log, choices, roles)


def judge_faults(selection: Selection, recipe: Recipe) -> list[str]:
    """Refuse the well for a curve that it cannot do without, and warn of the others."""
    warnings = []
    for role, fault in selection.faults.items():  # shear's concerns only the commands that use it
        if role != "shear" and (
            role in recipe.curves or role not in ROLES or ROLES[role].essential
        ):
            raise LogError(fault)
        if role != "shear":
            warnings.append(f"left out: {fault}")
    return warnings

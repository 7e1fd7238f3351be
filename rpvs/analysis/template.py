"""A rock-physics template: the well's model run forward over porosity for a few plain rocks."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array
from rpvs.inversion.joint.sonic_response import Response
from rpvs.inversion.model_fit import fit_model
from rpvs.models import METHODS
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Fluid
from rpvs.prediction.predict import WellPrediction
from rpvs.recipe.loading import load_recipe
from rpvs.recipe.schema import Member, Settings
from rpvs.solvers.problem import Search

POROSITIES = np.linspace(0, 0.4, 17)

_GAS = Fluid(0.07, 0.2, 0.02)
_ROCKS = {  # mineral fractions, Sw, and the member of a blend that speaks for it
    "brine sand": ({"quartz": 1.0}, 1.0, "clastic"),
    "gas sand": ({"quartz": 1.0}, 0.2, "clastic"),
    "shale": ({"quartz": 0.3, "clay": 0.7}, 1.0, "clastic"),
    "brine limestone": ({"calcite": 1.0}, 1.0, "carbonate"),
}


class PorosityLine(NamedTuple):
    name: str
    impedance: Array
    vp_vs: Array


def _member(settings: Settings, kind: str) -> Member:
    member = settings.members.get(kind, settings)
    if not METHODS[member.model].can_fit:  # a trend knows nothing of porosity
        member = load_recipe("hou-pride")
    fixed = {
        name: spec.model_copy(update={"bounds": None, "spread": None})
        for name, spec in member.parameters.items()
        if name not in ("clay", "porosity")
    }
    return member.model_copy(update={"parameters": fixed})


def _at_prior(rock: Rock, settings: Settings, kind: str) -> tuple[str, Array]:
    """The model's name, and its Vp and Vs."""
    if settings.inversion == "joint":
        response = Response(settings)
        found = response.at(rock, np.zeros((len(response.fitted), len(rock))))
        return settings.model, np.exp(found.responses)
    member = _member(settings, kind)
    fit = fit_model(rock, member, Search(), details=False)
    return member.model, np.array([fit.vp, fit.vs])


def porosity_lines(prediction: WellPrediction) -> tuple[str, list[PorosityLine]]:
    """Return the models' names and the lines, at the middle depth of the well's largest zone."""
    has_answer = np.isfinite(prediction.vs)
    settings, rows, whole = max(prediction.parts, key=lambda part: has_answer[part.rows].sum())
    answered = np.flatnonzero(has_answer[rows])
    middle = whole.take(np.full(POROSITIES.size, answered[answered.size // 2]))
    models, lines = [], []
    for name, (fractions, sw, kind) in _ROCKS.items():
        fluids = replace(middle.fluids, hydrocarbon=_GAS, sw=sw)
        rock = replace(
            middle,
            porosity=POROSITIES,
            fractions=fractions,
            fluids=fluids,
            measured_density=np.nan,
            effective_porosity=np.nan,
            kerogen=0.0,
        )
        model, (vp, vs) = _at_prior(rock, settings, kind)
        models.append(model)
        lines.append(
            PorosityLine(name, 1000 * vp * rock.density, vp / np.where(vs > 0, vs, np.nan))
        )
    return " and ".join(dict.fromkeys(models)), lines

"""The auto recipe: fit each member where it counts, and blend their shear velocities."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array
from rpvs.inversion.problem import Search
from rpvs.models import auto
from rpvs.models.model import Output, Parameters
from rpvs.models.rock import Rock
from rpvs.prediction.fitting import Fit, fit_model, is_fitted, prior_values
from rpvs.recipe.schema import Settings


class Blend(NamedTuple):
    fit: Fit
    disagreement: Array
    """The weighted standard deviation of the members' ln Vs."""


def blend_members(rock: Rock, settings: Settings, search: Search, details: bool = True) -> Blend:
    constants = prior_values(rock, auto.PARAMETERS, settings.parameters, Parameters({}))
    types = auto.rock_types(rock, constants)
    weights = auto.weights(types, constants)
    leader = types.argmax(axis=0)
    log_vs, vp, spread = (np.zeros_like(weights) for _ in range(3))
    flags = np.zeros(len(rock), np.intp)
    outputs: dict[str, Output] = {}
    for index, name in enumerate(auto.MEMBERS):
        rows = np.flatnonzero(weights[index] > 0)
        if not rows.size:
            continue
        member = settings.members[name]
        solvers = {
            key: getattr(member, key) or getattr(settings, key)
            for key in ("solver", "second_solver")
        }
        member = member.model_copy(update=solvers)
        fit = fit_model(rock.take(rows), member, search, details)
        answered = np.isfinite(fit.vs) & (fit.vs > 0)
        weights[index, rows[~answered]] = 0  # the others then share its weight
        rows, leads = rows[answered], (leader[rows] == index) & answered
        log_vs[index, rows], spread[index, rows] = np.log(fit.vs[answered]), fit.spread[answered]
        vp[index, rows] = fit.vp[answered]
        led = rows[leads[answered]]
        flags[led] = fit.flags[leads]
        for output in fit.outputs if led.size and is_fitted(member) else ():
            column = outputs.setdefault(
                output.name, output._replace(values=np.full(len(rock), np.nan))
            )
            np.asarray(column.values)[led] = np.asarray(output.values)[leads]
    every = np.arange(len(rock))
    leader = np.where(weights[leader, every] > 0, leader, weights.argmax(axis=0))
    total = weights.sum(axis=0)
    weights /= np.where(total > 0, total, np.nan)
    mean = (weights * log_vs).sum(axis=0)
    legend = ", ".join(
        f"{number} {settings.members[name].model}" for number, name in enumerate(auto.MEMBERS, 1)
    )
    own = [
        Output("RP_MODEL", "", f"Leading model; {legend}", leader + 1.0),
        Output("W_TREND", "", "Weight of the empirical trend in VS_PRED", weights[-1]),
    ]
    fit = Fit(
        vp[leader, every],
        np.exp(mean),
        (weights * spread).sum(axis=0),
        flags,
        [*own, *outputs.values()],
    )
    return Blend(fit, np.sqrt((weights * (log_vs - mean) ** 2).sum(axis=0)))

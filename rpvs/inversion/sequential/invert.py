"""Interpret the logs, then fit a model to Vp; or fit each member of a blend and average Vs."""

import numpy as np

from rpvs.arrays import Array
from rpvs.inversion.model_fit import fit_model
from rpvs.inversion.priors import is_fitted, prior_values, with_shared
from rpvs.inversion.result import Fit, Interpretation, leading_model
from rpvs.inversion.sequential.interpretation import interpret
from rpvs.logs.measurements import Measurements
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.models import METHODS
from rpvs.models.model import TREND, Blend, Parameters
from rpvs.models.rock import Rock
from rpvs.recipe.schema import Settings
from rpvs.solvers.problem import Search


def invert_sequentially(
    logs: Measurements, settings: Settings, details: bool, vs: Array | None
) -> tuple[Interpretation, Fit]:
    """Interpret the logs, then fit the model to Vp alone; `vs` is not used."""
    found = interpret(logs, settings)
    method, search = METHODS[settings.model], Search(**settings.search.model_dump())
    if isinstance(method, Blend):
        return found, _fit_blend(method, found.rock, settings, search, details)
    return found, fit_model(found.rock, settings, search, details)


def _fit_blend(blend: Blend, rock: Rock, settings: Settings, search: Search, details: bool) -> Fit:
    constants = prior_values(rock, blend.parameters, settings.parameters, Parameters({}))
    types = blend.shares(rock, constants)
    weights = blend.weights(types, constants)
    leader = types.argmax(axis=0)
    log_vs, vp, spread = (np.zeros_like(weights) for _ in range(3))
    flags = np.zeros(len(rock), np.intp)
    outputs: dict[str, Output] = {}
    for index, name in enumerate(blend.members):
        rows = np.flatnonzero(weights[index] > 0)
        if not rows.size:
            continue
        member = settings.members[name]
        solvers = {
            key: getattr(member, key) or getattr(settings, key)
            for key in ("solver", "second_solver")
        }
        member = with_shared(member.model_copy(update=solvers), settings)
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
    own = [
        leading_model(leader, settings),
        OutputCurve.W_TREND.of(weights[blend.members.index(TREND)]),
    ]
    return Fit(
        vp[leader, every],
        np.exp(mean),
        (weights * spread).sum(axis=0),
        flags,
        [*own, *outputs.values()],
        disagreement=np.sqrt((weights * (log_vs - mean) ** 2).sum(axis=0)),
    )

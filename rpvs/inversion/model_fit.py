"""Fit one model to measured Vp: where recipes, models and solvers meet."""

from collections.abc import Iterator

import numpy as np

from rpvs.arrays import Array, Integers, take
from rpvs.flags import Flag
from rpvs.inversion.priors import (
    declared_parameters,
    is_of_solid,
    options_of,
    prior_of,
    prior_values,
)
from rpvs.inversion.result import Fit
from rpvs.logs.output_curves import Output
from rpvs.models import MODELS
from rpvs.models.inputs import adjusted, scaled
from rpvs.models.model import Model, Parameter, Parameters
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli
from rpvs.recipe.schema import Member
from rpvs.solvers import SOLVERS
from rpvs.solvers.posterior import gradients, remaining_spread
from rpvs.solvers.problem import Function, Problem, Search

ROWS_AT_ONCE = 34_000
"""Large enough that the overhead of the last few slow rows is spread thin."""
REACHED = 1e-3
"""The relative misfit up to which measured Vp counts as reproduced."""


def fit_model(rock: Rock, member: Member, search: Search, details: bool = True) -> Fit:
    """Without `details`, the spread and the outputs are left out; calibration needs neither."""
    # A trial point may have no answer; NaN says so, and the row is flagged if it ends there.
    with np.errstate(all="ignore"):
        parts = [fitter.run(search, details) for fitter in _fitters(rock, member)]
    return Fit(
        np.concatenate([part.vp for part in parts]),
        np.concatenate([part.vs for part in parts]),
        np.concatenate([part.spread for part in parts]),
        np.concatenate([part.flags for part in parts]),
        [
            alike[0]._replace(values=np.concatenate([output.values for output in alike]))
            for alike in zip(*(part.outputs for part in parts), strict=True)
        ],
    )


def first_stage_problem(rock: Rock, member: Member) -> Problem:
    """What a solver is given for the first chunk of rows; benchmarks time solvers on it."""
    fitter = next(_fitters(rock, member))
    return fitter.problem(fitter.in_stage(1), np.arange(len(fitter.rock)))


def _fitters(rock: Rock, member: Member) -> Iterator["_Fitter"]:
    model, declared = MODELS[member.model], declared_parameters(member, rock.minerals)
    statistics = {name: parameter for name, parameter in declared.items() if parameter.whole_zone}
    known = prior_values(rock, statistics, member.parameters, Parameters({}, options_of(member)))
    for start in range(0, len(rock), ROWS_AT_ONCE):
        part = rock.take(slice(start, start + ROWS_AT_ONCE))
        yield _Fitter(
            part, model, member, declared, prior_values(part, declared, member.parameters, known)
        )


class _Fitter:
    def __init__(
        self,
        rock: Rock,
        model: Model,
        member: Member,
        declared: dict[str, Parameter],
        values: Parameters,
    ) -> None:
        self.rock, self.model, self.member, self.declared, self.values = (
            rock,
            model,
            member,
            declared,
            values,
        )
        self.priors = {
            name: prior_of(declared[name], spec, values[name])
            for name, spec in member.parameters.items()
            if spec.fitted
        }
        shape = (len(self.priors), len(rock))
        self.position, self.lower, self.upper = np.zeros(shape), np.zeros(shape), np.zeros(shape)
        for index, prior in enumerate(self.priors.values()):
            self.lower[index] = np.minimum((prior.low - prior.centre) / prior.spread, 0)
            self.upper[index] = np.maximum((prior.high - prior.centre) / prior.spread, 0)

        self.steady_solid: Moduli | None = None
        """The unscaled solid, for as long as no parameter that it depends on is fitted."""
        if not self.changes_solid(self.in_stage(1)):
            self.steady_solid = model.solid(adjusted(rock, values), values)

    def changes_solid(self, free: list[int]) -> bool:
        names = list(self.priors)
        return any(is_of_solid(self.model, names[index]) for index in free)

    def bind(self, rows: Integers, free: list[int], log_velocities: bool = False) -> Function:
        """The Vp residual, or ln Vp and ln Vs, as a function of the `free` parameters."""
        rock = (
            self.rock if np.array_equal(rows, np.arange(len(self.rock))) else self.rock.take(rows)
        )
        names = list(self.priors)
        held = {name: take(value, rows) for name, value in self.values.items()}
        for index, (name, prior) in enumerate(self.priors.items()):
            if index not in free and self.position[index].any():
                held[name] = prior.value(self.position[index, rows], rows)
        moving = {
            names[i]: self.priors[names[i]]._replace(
                centre=take(self.priors[names[i]].centre, rows)
            )
            for i in free
        }

        steady = self.steady_solid and self.steady_solid.take(rows)

        def function(position: Array) -> Array:
            moved = {
                name: prior.value(line, slice(None))
                for (name, prior), line in zip(moving.items(), position, strict=True)
            }
            values = self.values.with_values(held | moved)
            trial = adjusted(rock, values)
            solid = scaled(steady or self.model.solid(trial, values), values)
            vp, vs = self.model.forward(trial, solid, values)
            return np.log([vp, vs]) if log_velocities else np.log(vp / rock.vp)

        return function

    def in_stage(self, stage: int) -> list[int]:
        return [index for index, prior in enumerate(self.priors.values()) if prior.stage == stage]

    def problem(self, free: list[int], rows: Integers) -> Problem:
        place = np.ix_(np.array(free), rows)
        return Problem(
            lambda some: self.bind(rows[some], free), self.lower[place], self.upper[place]
        )

    def solve_stage(self, stage: int, rows: Integers, search: Search) -> Integers:
        """Fit one stage's parameters in the given rows; return those that still miss Vp."""
        free = self.in_stage(stage)
        if not free or not rows.size:
            return rows
        place = np.ix_(np.array(free), rows)
        if self.changes_solid(free):
            self.steady_solid = None
        solver = (stage == 2 and self.member.second_solver) or self.member.solver or "posterior"
        self.position[place] = SOLVERS[solver](self.problem(free, rows), search)
        if stage == 2 or len(free) == len(self.priors):
            return rows[:0]
        return rows[~(np.abs(self.bind(rows, free)(self.position[place])) <= REACHED)]

    def run(self, search: Search, details: bool) -> Fit:
        every = np.arange(len(self.rock))
        self.solve_stage(2, self.solve_stage(1, every, search), search)
        fitted = {
            name: prior.value(line, slice(None))
            for (name, prior), line in zip(self.priors.items(), self.position, strict=True)
        }
        values = self.values.with_values(fitted)
        rock = adjusted(self.rock, values)
        solid = scaled(self.steady_solid or self.model.solid(rock, values), values)
        vp, vs = self.model.forward(rock, solid, values)
        # Where Vp is out of reach the model still has the best word on Vp/Vs.
        scale = self.rock.vp / vp if self.priors else np.ones(len(rock))
        at_bound = ((self.position <= self.lower + 1e-9) | (self.position >= self.upper - 1e-9)) & (
            np.abs(self.position) > 1e-9
        )
        flags = Flag.VP_NOT_REACHED * (
            np.abs(np.log(scale)) > REACHED
        ) + Flag.PARAMETER_AT_BOUND * at_bound.any(axis=0)
        spread: Array = np.zeros(len(rock))
        outputs = []
        if details:
            outputs = [*self.parameter_outputs(values), *self.model.outputs(rock, solid, values)]
            outputs = [
                o._replace(values=o.values * (scale if o.unit == "m/s" else np.ones(len(rock))))
                for o in outputs
            ]
        first_stage = self.in_stage(1)
        if details and len(first_stage) > 1:
            function = self.bind(every, first_stage, log_velocities=True)
            slopes = gradients(
                function, self.position[first_stage], np.log([vp, vs]), self.upper[first_stage]
            )
            spread = remaining_spread(slopes[:, 0], slopes[:, 1])
        return Fit(vp, vs * scale, spread, flags, outputs)

    def parameter_outputs(self, values: Parameters) -> list[Output]:
        """Those that are fitted, and those that a rule sets row by row."""
        outputs = []
        for name, parameter in self.declared.items():
            spec = self.member.parameters.get(name)
            by_rule = callable(parameter.default) and (spec is None or spec.value is None)
            if parameter.curve and (name in self.priors or by_rule):
                outputs.append(parameter.output(values[name]))
        return outputs

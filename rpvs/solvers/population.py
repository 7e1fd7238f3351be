"""The loop that the genetic and swarm solvers share.

Every row gets the same random numbers, so a row's answer does not depend on which other rows
are solved with it. Arrays are parameter x member x row.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.solvers.problem import Function, Problem, Search

_TOLERANCE = 1e-7
_PATIENCE = 25  # generations without a gain before a row is given up
_ROWS_AT_ONCE = 512
_NO_ANSWER = 1e6


@dataclass
class Population:
    members: Array
    misfit: Array
    lower: Array
    upper: Array
    memory: dict[str, Array] = field(default_factory=dict)
    """Whatever else a solver carries between generations; the last axis is the row."""

    def take(self, rows: Integers) -> "Population":
        arrays = (self.members, self.misfit, self.lower, self.upper)
        members, misfit, lower, upper = (array.take(rows, axis=-1) for array in arrays)
        memory = {name: array.take(rows, axis=-1) for name, array in self.memory.items()}
        return Population(members, misfit, lower, upper, memory)


Advance = Callable[[Population, Function, "np.random.Generator"], None]


def evolve(problem: Problem, search: Search, advance: Advance) -> Array:
    """Minimise the size of the residual; `advance` makes one generation in place."""
    rows = np.arange(problem.lower.shape[1])
    starts = range(0, rows.size, _ROWS_AT_ONCE)
    return np.hstack(
        [_evolve(problem, rows[s : s + _ROWS_AT_ONCE], search, advance) for s in starts]
    )


def _evolve(problem: Problem, rows: Integers, search: Search, advance: Advance) -> Array:
    def bind(some: Integers) -> Function:
        function = problem.bind(np.tile(some, search.population))
        return lambda members: np.fmin(
            np.abs(function(members.reshape(len(members), -1))), _NO_ANSWER
        ).reshape(members.shape[1:])

    random = np.random.default_rng(search.seed)
    lower, upper = problem.lower[:, None, rows], problem.upper[:, None, rows]
    draws = random.standard_normal((len(lower), search.population, 1))
    draws[:, :3, 0] = (0, -np.inf, np.inf)  # the prior itself, and both ends of the range
    members = np.clip(draws, lower, upper)
    misfit_of = bind(rows)
    population = Population(members, misfit_of(members), lower, upper)
    solution, record = np.zeros((len(lower), rows.size)), np.full(rows.size, np.inf)
    places, idle = np.arange(rows.size), np.zeros(rows.size, int)
    for generation in range(search.generations + 1):
        leader, columns = population.misfit.argmin(axis=0), np.arange(places.size)
        misfit = population.misfit[leader, columns]
        idle = np.where(misfit < record[places] * (1 - 1e-6), 0, idle + 1)
        better = misfit < record[places]
        solution[:, places[better]] = population.members[:, leader, columns][:, better]
        record[places[better]] = misfit[better]
        kept = np.flatnonzero((record[places] > _TOLERANCE) & (idle < _PATIENCE))
        if not kept.size or generation == search.generations:
            break
        if kept.size < places.size:
            population, places, idle = population.take(kept), places[kept], idle[kept]
            misfit_of = bind(rows[places])
        advance(population, misfit_of, random)
    return solution

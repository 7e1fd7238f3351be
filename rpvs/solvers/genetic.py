"""A real-coded genetic algorithm with adaptive rates (Srinivas and Patnaik 1994)."""

import numpy as np

from rpvs.arrays import Array
from rpvs.solvers.population import Population, evolve
from rpvs.solvers.problem import Function, Problem, Search

_CROSSOVER = (0.5, 0.9)  # the rate for the best member, and for one no better than the mean
_MUTATION = (0.4, 0.7)


def solve(problem: Problem, search: Search) -> Array:
    return evolve(problem, search, _generation)


def _generation(population: Population, misfit_of: Function, random: "np.random.Generator") -> None:
    members, misfit = population.members, population.misfit
    size, count, _ = members.shape

    def tournament() -> tuple[Array, Array]:
        first, second = random.integers(count, size=(2, count))
        winner = np.where(misfit[first] <= misfit[second], members[:, first], members[:, second])
        return winner, np.minimum(misfit[first], misfit[second])

    (parent, parent_misfit), (mate, _) = tournament(), tournament()
    best = misfit.min(axis=0)
    weakness = np.minimum((parent_misfit - best) / (misfit.mean(axis=0) - best + 1e-300), 1)

    def happens(rates: tuple[float, float]) -> Array:
        return np.asarray(
            random.random((count, 1)) < rates[0] + (rates[1] - rates[0]) * weakness, float
        )

    child = parent + happens(_CROSSOVER) * random.uniform(-0.5, 1.0, (count, 1)) * (mate - parent)
    # Steps in proportion to the misfit shrink as the root nears, in any number of dimensions.
    stride = np.minimum(parent_misfit * 10 ** random.uniform(-0.5, 2, (count, 1)), 0.5)
    span = population.upper - population.lower
    child += happens(_MUTATION) * stride * random.standard_normal((size, count, 1)) * span
    child = np.clip(child, population.lower, population.upper)
    child_misfit = misfit_of(child)
    survives = child_misfit < misfit
    population.members = np.where(survives, child, members)
    population.misfit = np.where(survives, child_misfit, misfit)

"""Particle swarm with simulated annealing, in Clerc and Kennedy's (2002) constricted form.

The population's members are the particles' remembered places. Annealing lets a particle
remember a worse place, with a chance that falls as the swarm cools.
"""

import numpy as np

from rpvs.arrays import Array
from rpvs.solvers.population import Population, evolve
from rpvs.solvers.problem import Function, Problem, Search

_CONSTRICTION = 0.6
_ATTRACTION = 2.05
_COOLING = 0.7


def solve(problem: Problem, search: Search) -> Array:
    return evolve(problem, search, _flight)


def _flight(population: Population, misfit_of: Function, random: "np.random.Generator") -> None:
    members, misfit, memory = population.members, population.misfit, population.memory
    size, count, rows = members.shape
    span = population.upper - population.lower
    if not memory:
        memory["position"] = members
        memory["velocity"] = random.uniform(-0.2, 0.2, (size, count, 1)) * span
        memory["temperature"] = np.median(misfit, axis=0) / 5
    position = memory["position"]
    leader = members[:, misfit.argmin(axis=0), np.arange(rows)][:, None]
    # A third of the swarm searches afresh around the leader. Left to their own memories,
    # particles with several parameters hover between roots that are equally good.
    scouts = np.arange(count)[:, None] < count // 3
    position = np.where(scouts, leader, position)
    own_pull, leader_pull = _ATTRACTION * random.random((2, size, count, 1))
    velocity = _CONSTRICTION * (
        memory["velocity"] + own_pull * (members - position) + leader_pull * (leader - position)
    )
    stride = np.minimum(misfit.min(axis=0) * 10 ** random.uniform(-1, 1, (count, 1)), 0.1)
    jitter = stride * random.standard_normal((size, count, 1)) * span
    moved = np.clip(
        position + np.where(scouts, jitter, velocity), population.lower, population.upper
    )
    moved_misfit = misfit_of(moved)
    # Metropolis's rule; the leader alone never gives up its place for a worse one.
    allowance = -np.log1p(-random.random((count, 1))) * memory["temperature"]
    allowance *= misfit > misfit.min(axis=0)
    accepted = moved_misfit < misfit + allowance
    population.members = np.where(accepted, moved, members)
    population.misfit = np.where(accepted, moved_misfit, misfit)
    memory.update(
        position=moved, velocity=moved - position, temperature=_COOLING * memory["temperature"]
    )

"""Solvers that work on all depths at once and know nothing about rocks."""

from collections.abc import Callable

from rpvs.arrays import Array
from rpvs.solvers import genetic, posterior, swarm
from rpvs.solvers.problem import Problem, Search

SOLVERS: dict[str, Callable[[Problem, Search], Array]] = {
    "posterior": posterior.solve,
    "genetic": genetic.solve,
    "swarm": swarm.solve,
}

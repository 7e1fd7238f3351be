"""What a solver is asked: bring a residual to zero in every row."""

from collections.abc import Callable
from dataclasses import dataclass

from rpvs.arrays import Array, Integers

Function = Callable[[Array], Array]
Binder = Callable[[Integers], Function]
"""Given some rows, which may repeat, returns a function of those rows alone.

Selecting rows costs about as much as evaluating them, so solvers bind once and evaluate often.
"""


@dataclass(frozen=True)
class Problem:
    """Unknowns have one line a parameter and one column a row.

    They are in units of their prior: 0 is the prior's value and 1 is its spread. A residual is
    NaN where the function has no answer.
    """

    bind: Binder
    lower: Array
    upper: Array


@dataclass(frozen=True)
class Search:
    """Settings of the solvers that search with a population."""

    seed: int = 0
    population: int = 24
    generations: int = 200

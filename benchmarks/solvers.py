"""Time the solvers against loops of scipy.optimize over depths, on the same real rows.

    python benchmarks/solvers.py MANIFEST

The problem is hou-pride's parameters, fitted sequentially. The loops call the same forward model.
"""

import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from real_wells import read_wells
from scipy.optimize import differential_evolution, minimize

from rpvs.arrays import Array, evenly
from rpvs.inversion.model_fit import first_stage_problem
from rpvs.inversion.sequential.interpretation import interpret
from rpvs.logs.measurements import Measurements
from rpvs.prediction.well import prepare
from rpvs.prediction.zone import usable_rows
from rpvs.recipe.loading import load_recipe
from rpvs.solvers import SOLVERS
from rpvs.solvers.problem import Problem, Search

ROWS = 20_000
LOOP_ROWS = 40
MOST_GENERATIONS = 100  # more would take the loop many minutes


def real_problem(manifest: Path) -> Problem:
    recipe, parts = load_recipe("hou-pride"), []
    for well in read_wells(manifest):
        if well.rock == "clastic":
            logs = prepare(well.log, recipe).logs
            parts.append(logs.take(np.flatnonzero(well.scored & usable_rows(logs, recipe))))
    logs = Measurements.join(parts)
    return first_stage_problem(
        interpret(logs.take(evenly(np.arange(len(logs)), ROWS)), recipe).rock, recipe
    )


def slsqp(residual: Callable[[Array], float], bounds: Array) -> Array:
    """The same most probable point: the least distance from the prior at zero residual."""
    start = np.zeros(len(bounds))
    constraint = {"type": "eq", "fun": residual}
    return minimize(
        lambda z: z @ z / 2,
        start,
        jac=lambda z: z,
        bounds=bounds,
        constraints=constraint,
        method="SLSQP",
    ).x


def evolution(residual: Callable[[Array], float], bounds: Array) -> Array:
    """Stopped early at a misfit of 1e-6, as left alone it would go on to rounding error."""

    def is_close(intermediate_result: object) -> bool:
        return intermediate_result.fun < 1e-6

    return differential_evolution(
        lambda z: abs(residual(z)),
        bounds,
        seed=0,
        callback=is_close,
        polish=False,
        maxiter=MOST_GENERATIONS,
    ).x


def loop(problem: Problem, rows: Array, solve_one: Callable[..., Array]) -> Array:
    def solve_row(row: int) -> Array:
        function = problem.bind(np.array([row]))
        bounds = np.column_stack([problem.lower[:, row], problem.upper[:, row]])
        return solve_one(lambda z: float(function(z[:, None])[0]), bounds)

    return np.array([solve_row(row) for row in rows]).T


def main(manifest: Path) -> None:
    problem = real_problem(manifest)
    every = np.arange(problem.lower.shape[1])
    rows = evenly(every, LOOP_ROWS)

    def timed(name: str, solve: Callable[[], Array], yardstick: float | None = None) -> float:
        start = time.perf_counter()
        solution = solve()
        seconds = (time.perf_counter() - start) / solution.shape[1]
        solution = solution[:, rows] if solution.shape[1] > rows.size else solution
        misfit = np.abs(problem.bind(rows)(solution))
        print(
            f"{name:24} {1e6 * seconds:9.1f} us a row  misfit mean {misfit.mean():.1e} worst "
            f"{misfit.max():.1e}"
            f"  distance from prior {np.sqrt((solution**2).sum(axis=0)).mean():.3f}"
            + (f"  {yardstick / seconds:.0f} times as fast" if yardstick else "")
        )
        return seconds

    looped = timed("SLSQP loop", lambda: loop(problem, rows, slsqp))
    timed("posterior", lambda: SOLVERS["posterior"](problem, Search()), looped)
    looped = timed("differential_evolution", lambda: loop(problem, rows, evolution))
    for name in ("genetic", "swarm"):
        timed(name, lambda name=name: SOLVERS[name](problem, Search()), looped)


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main(Path(sys.argv[1]))

"""The most probable parameters that bring the residual to zero.

At that point the parameters, in units of their priors, are a multiple of the residual's
gradient, clipped to their bounds. So each Gauss-Newton pass takes the gradient and then finds
the multiple as a bracketed root. One parameter needs one pass.
"""

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.solvers.problem import Function, Problem, Search
from rpvs.solvers.root import find_root

_MOST_PASSES = 8
_SETTLED = 0.008  # of the distance from the prior
_FIRST_DAMPING = 0.7
_DAMPING_RANGE = (0.1, 1.5)
_REACHED = 1e-6
_STEP = 1e-4
_FLAT = 1e-7  # a smaller gradient is rounding noise


def gradients(function: Function, point: Array, value: Array, upper: Array) -> Array:
    """One-sided differences that stay inside the bounds; one line a parameter."""
    slopes = []
    for index in range(len(point)):
        step = np.where(point[index] + _STEP > upper[index], -_STEP, _STEP)
        moved = point.copy()
        moved[index] += step
        slopes.append((function(moved) - value) / step)
    result = np.array(slopes)
    return np.where(np.abs(result) > _FLAT, result, 0.0)


def solve(problem: Problem, search: Search | None = None) -> Array:
    rows = np.arange(problem.lower.shape[1])
    solution = np.zeros_like(problem.lower)
    function = problem.bind(rows)
    at_prior = function(solution)
    misfit = at_prior.copy()
    point, value = solution.copy(), at_prior
    lower, upper = problem.lower, problem.upper
    direction: Array = np.zeros_like(point)
    turn: Array = direction
    damping: Array = np.ones(rows.size)
    guess: Array
    for number in range(_MOST_PASSES if len(point) > 1 else 1):
        downhill = -np.sign(at_prior[rows]) * gradients(function, point, value, upper)
        steepness = np.sqrt(_dot(downhill, downhill)) + 1e-300
        last_turn, turn = turn, downhill / steepness - direction
        if number == 1:
            damping = np.full(rows.size, _FIRST_DAMPING)
        elif number > 1:
            # Aitken's rule; undamped, the direction zigzags on a strongly curved surface.
            change = turn - last_turn
            best = -damping * _dot(last_turn, change) / (_dot(change, change) + 1e-300)
            damping = np.clip(best, *_DAMPING_RANGE)
        direction = direction + damping * turn
        reach = np.where(direction > 0, upper, lower) / np.where(direction == 0, np.inf, direction)
        limit = reach.max(axis=0)
        if number == 0:
            guess = np.abs(value) / steepness
            going = np.abs(value) > _REACHED / 100
        else:
            inside = (point > lower) & (point < upper) & (np.abs(value) <= _REACHED)
            guess = _distance(direction * inside, point, limit)
            # Judged undamped, as only the full turn may free a parameter from its bound.
            aim = downhill / steepness
            move = np.clip(_distance(aim * inside, point, limit) * aim, lower, upper) - point
            going = damping**2 * _dot(move, move) > _SETTLED**2 * np.maximum(_dot(point, point), 1)
        kept = np.flatnonzero(going)
        if not kept.size:
            break
        rows, damping = rows[kept], damping[kept]
        direction, turn, lower, upper = (
            a.take(kept, axis=1) for a in (direction, turn, lower, upper)
        )
        point, value = _along(problem, rows, direction, at_prior[rows], guess[kept], limit[kept])
        before = solution[:, rows]
        better = np.where(
            np.abs(misfit[rows]) > _REACHED,
            np.abs(value) < np.abs(misfit[rows]),
            (np.abs(value) <= _REACHED)
            & ((number == 0) | (_dot(point, point) < _dot(before, before))),
        )
        solution[:, rows] = np.where(better, point, before)
        misfit[rows] = np.where(better, value, misfit[rows])
        function = problem.bind(rows)
    return solution


def _distance(direction: Array, point: Array, limit: Array) -> Array:
    """How far along a direction a point lies; with no direction, all the way."""
    distance = np.abs(_dot(direction, point)) / (_dot(direction, direction) + 1e-300)
    return np.where(distance > 0, distance, limit)


def _along(
    problem: Problem, rows: Integers, direction: Array, at_prior: Array, guess: Array, limit: Array
) -> tuple[Array, Array]:
    lower, upper = problem.lower.take(rows, axis=1), problem.upper.take(rows, axis=1)

    def bind(some: Integers) -> Function:
        function = problem.bind(rows[some])
        way, low, high = (a.take(some, axis=1) for a in (direction, lower, upper))
        return lambda distance: function(np.minimum(np.maximum(distance * way, low), high))

    distance, value = find_root(bind, at_prior, guess, limit)
    return np.clip(distance * direction, lower, upper), value


def remaining_spread(observed: Array, wanted: Array) -> Array:
    """The linearised spread of one quantity once another is known, from their gradients."""
    explained = _dot(observed, wanted) ** 2 / (_dot(observed, observed) + 1e-300)
    return np.asarray(np.sqrt(np.maximum(_dot(wanted, wanted) - explained, 0)))


def _dot(first: Array, second: Array) -> Array:
    return np.asarray(sum(a * b for a, b in zip(first, second, strict=True)))

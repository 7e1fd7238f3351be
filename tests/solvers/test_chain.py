from itertools import product

import numpy as np
from numpy.testing import assert_allclose

from rpvs.solvers.chain import from_neighbours, random_walk_mean


def test_the_messages_agree_with_a_sum_over_every_path():
    random = np.random.default_rng(0)
    likelihood, stay = random.uniform(0.01, 1, (3, 5)), np.array([0.8, 0.3, 0.0, 0.9])
    prior, wanted = np.array([0.5, 0.3, 0.2]), np.zeros((3, 5))
    for path in map(np.array, product(range(3), repeat=5)):
        moves = stay * (np.diff(path) == 0) + (1 - stay) * prior[path[1:]]
        seen = likelihood[path, range(5)]
        wanted[path, range(5)] += prior[path[0]] * moves.prod() * seen.prod() / seen
    assert_allclose(from_neighbours(likelihood, prior[:, None], stay), wanted / wanted.sum(axis=0))


def test_a_random_walk_is_the_least_squares_solution_and_is_cut_by_an_infinite_step():
    random = np.random.default_rng(0)
    values, precision = random.normal(size=(2, 6)), random.uniform(0.5, 2, 6)
    variance = np.array([0.1, 0.5, np.inf, 0.2, 1.0])
    steps = np.diff(np.eye(6), axis=0)
    matrix = np.diag(precision) + steps.T @ (steps / variance[:, None])
    found = random_walk_mean(values, precision, variance)
    assert_allclose(found, np.linalg.solve(matrix, (values * precision).T).T)
    assert_allclose(found[:, :3], random_walk_mean(values[:, :3], precision[:3], variance[:2]))

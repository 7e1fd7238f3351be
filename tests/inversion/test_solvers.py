import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import minimize, nnls

from rpvs.inversion import SOLVERS
from rpvs.inversion.nonnegative import Equation, solve_nonnegative
from rpvs.inversion.posterior import remaining_spread
from rpvs.inversion.problem import Problem, Search
from rpvs.inversion.robust import fit_constants, jacobian
from rpvs.inversion.root import find_root


def curved(z):
    return np.tanh(0.4 * z[0]) + sum(0.1 * np.expm1(0.5 * line) for line in z[1:])


def problem(targets, size):
    bounds = np.full((size, len(targets)), 3.0)
    return Problem(lambda rows: lambda z: curved(z) - targets[rows], -bounds, bounds)


@pytest.mark.parametrize("solver", SOLVERS)
def test_one_parameter_gives_the_root_or_the_nearest_bound(solver):
    targets = np.array([-2, *np.linspace(-0.8, 0.8, 9), 2])
    expected = [-3, *(np.arctanh(targets[1:-1]) / 0.4), 3]
    assert_allclose(SOLVERS[solver](problem(targets, 1), Search())[0], expected, atol=1e-5)


@pytest.mark.parametrize("solver", SOLVERS)
def test_several_parameters_reach_zero_and_rows_are_independent(solver):
    targets = np.random.default_rng(0).uniform(-0.8, 1, 30)
    solution = SOLVERS[solver](problem(targets, 3), Search())
    assert_allclose(curved(solution), targets, atol=1e-6)
    assert_array_equal(SOLVERS[solver](problem(targets[7:8], 3), Search())[:, 0], solution[:, 7])


@pytest.mark.parametrize("solver", ["genetic", "swarm"])
def test_the_seed_decides_the_answer(solver):
    first, again, other = (
        SOLVERS[solver](problem(np.array([0.5]), 3), Search(seed)) for seed in (1, 1, 2)
    )
    assert_array_equal(first, again)
    assert not np.allclose(first, other)


def test_posterior_finds_the_most_probable_point():
    targets = np.array([-0.7, 0.3, 0.9, 1.2])
    for target, found in zip(
        targets, SOLVERS["posterior"](problem(targets, 3), Search()).T, strict=True
    ):
        constraint = {"type": "eq", "fun": lambda z, target=target: curved(z) - target}
        best = minimize(lambda z: z @ z, np.zeros(3), bounds=[(-3, 3)] * 3, constraints=constraint)
        assert found @ found == pytest.approx(best.fun, rel=2e-3)


def test_the_root_search_backs_away_from_where_there_is_no_answer():
    one = np.ones(1)
    x, value = find_root(
        lambda rows: lambda x: np.where(x > 2, np.nan, x - 1.5), -1.5 * one, 9 * one, 10 * one
    )
    assert_allclose([x[0], value[0]], [1.5, 0], atol=1e-7)


def test_knowing_one_quantity_leaves_only_the_part_across_it():
    assert remaining_spread(np.array([[2.0], [0.0]]), np.array([[5.0], [3.0]])) == pytest.approx(3)


def test_nonnegative_solve_matches_scipy():
    random = np.random.default_rng(4)
    matrices, targets = random.normal(size=(7, 5, 200)), random.normal(size=(7, 200))
    found = solve_nonnegative(
        [Equation(list(a), b, 1.0) for a, b in zip(matrices, targets, strict=True)], 200
    )
    assert_allclose(
        found.T, [nnls(matrices[..., row], targets[:, row])[0] for row in range(200)], atol=1e-8
    )


def test_the_robust_fit_shrugs_off_blunders_and_obeys_the_pull():
    x = np.linspace(0, 1, 200)
    observed = 0.3 + 0.6 * x + 3.0 * (np.arange(200) % 8 == 0)

    def residuals(point):
        return point[0] + point[1] * x - observed

    start = np.full(2, 0.5)
    loose, firm = (
        fit_constants(residuals, np.zeros(200, int), start, jacobian(residuals, start), pull)
        for pull in (0.01, 1e4)
    )
    assert_allclose(loose, [0.3, 0.6], atol=0.005)
    assert_allclose(firm, start, atol=0.005)

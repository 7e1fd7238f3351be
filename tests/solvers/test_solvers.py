import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import minimize, nnls

from rpvs.solvers import SOLVERS
from rpvs.solvers.nonnegative import Equation, solve_nonnegative
from rpvs.solvers.pooling import fit_field, jacobian
from rpvs.solvers.posterior import remaining_spread
from rpvs.solvers.problem import Problem, Search
from rpvs.solvers.root import find_root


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


def fitted_line(intercepts, firmness=1.0, blunders=0.0, constants=2):
    """Each well has a line of its own intercept. Constants past the second hardly matter."""
    x, wells = np.tile(np.linspace(0, 1, 200), len(intercepts)), np.arange(len(intercepts))
    noise = np.random.default_rng(0).normal(0, 0.01, x.size)
    observed = (
        np.repeat(intercepts, 200) + 0.6 * x + noise + blunders * (np.arange(x.size) % 8 == 0)
    )

    def residuals(point):
        ripples = sum(0.01 * c * np.sin(n * x) for n, c in enumerate(point[2:] - 0.5, 9))
        return point[0] + point[1] * x + ripples - observed

    start = np.full(constants, 0.5)
    return fit_field(residuals, np.repeat(wells, 200), start, jacobian(residuals, start), firmness)


def test_the_pooled_fit_shrugs_off_blunders_and_obeys_the_pull():
    assert_allclose(fitted_line([0.3] * 4, blunders=3), [0.3, 0.6], atol=0.01)
    assert_allclose(fitted_line([0.3] * 4, firmness=1e6), 0.5, atol=0.005)


def test_wells_that_disagree_move_a_constant_less_than_wells_that_agree():
    agreeing, disagreeing = (0.5 - fitted_line(wells)[0] for wells in ([0.4, 0.4], [0.15, 0.65]))
    assert agreeing == pytest.approx(0.1, abs=0.01)
    assert 0 < disagreeing < 0.85 * agreeing


def test_only_a_few_of_many_constants_move():
    assert np.count_nonzero(fitted_line([0.3] * 4, constants=20) != 0.5) == 3

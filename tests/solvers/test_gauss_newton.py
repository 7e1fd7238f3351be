"""With linear responses, the joint solver must give the exact Gaussian posterior."""

from typing import NamedTuple

import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.solvers.gauss_newton import JointSolver
from rpvs.solvers.linearised import Observation
from rpvs.solvers.nonnegative import Equation, NormalEquations

CENTRE, SPREAD = np.array([0.5, 0.3, 0.15, 0.05]), 0.03
BY_VOLUME = np.array([[0.4, -0.2, -1.5, -2.0], [0.9, -0.5, -2.0, -1.0]])
BY_POSITION = np.array([[0.03, -0.05], [0.01, -0.09]])
ERROR = 0.01


class LinearTrial:
    def __init__(self, volumes, position, limit):
        self.responses, self.limit = BY_VOLUME @ volumes + BY_POSITION @ position, limit

    def moved(self, parameter, step):
        return self.responses + BY_POSITION[:, [parameter]] * step

    def limits(self):
        upper = np.array([[9.0], [self.limit]])
        return -upper, upper


class LinearModel(NamedTuple):
    limit: float

    def trial(self, volumes, position):
        return LinearTrial(volumes, position, self.limit)


def solved(misfits, limit=9.0, traces=None):
    equations = [Equation([1.0] * 4, 1.0, 1e10)]
    equations += [
        Equation(list(line), c, SPREAD**-2) for line, c in zip(np.eye(4), CENTRE, strict=True)
    ]
    normal = NormalEquations.of(equations, 1)
    solver = JointSolver(LinearModel(limit), lambda _: normal, normal.solve(), 2)
    wanted = BY_VOLUME @ CENTRE
    observations = [
        Observation(i, np.array([wanted[i] + misfit]), np.array([ERROR**2]))
        for i, misfit in enumerate(misfits)
    ]
    solver.linearise(traces=traces)
    for _ in range(3):
        solver.step(observations)
    return solver


@pytest.mark.parametrize("misfits", [[0.05], [0.05, -0.03], [0.05, np.nan]])
@pytest.mark.parametrize("traces", [None, np.zeros((4, 1))])
def test_mean_and_variance_are_the_kalman_filters(misfits, traces):
    prior = np.zeros((6, 6))
    prior[:4, :4], prior[4:, 4:] = SPREAD**2 * (np.eye(4) - 0.25), np.eye(2)
    slopes = np.hstack([BY_VOLUME, BY_POSITION])
    seen = np.flatnonzero(np.isfinite(misfits))
    gain = (
        prior
        @ slopes[seen].T
        @ np.linalg.inv(slopes[seen] @ prior @ slopes[seen].T + ERROR**2 * np.eye(seen.size))
    )
    solver = solved(misfits, traces=traces)
    found = np.append(solver.volumes[:, 0] - CENTRE, solver.position[:, 0])
    assert_allclose(found, gain @ np.array(misfits)[seen], atol=1e-5)
    posterior = prior - gain @ slopes[seen] @ prior
    assert_allclose(solver.variance(1), slopes[1] @ posterior @ slopes[1], rtol=1e-3)


def test_volumes_stay_positive_and_others_take_over_from_a_parameter_at_its_limit():
    free, held = solved([0.22]), solved([0.22], limit=0.1)
    assert held.position[1, 0] == pytest.approx(-0.1)
    assert held.position[0, 0] > free.position[0, 0] > 0
    assert held.volumes.min() == pytest.approx(0, abs=1e-9)
    assert_allclose(held.volumes.sum(), 1)
    assert_allclose(held.responses[0], BY_VOLUME[0] @ CENTRE + 0.22, atol=0.02)

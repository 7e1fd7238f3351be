"""The mixture against scipy's Student t, in C and in numpy. The data is synthetic."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import logsumexp
from scipy.stats import t

from rpvs.solvers import mixture
from rpvs.solvers.mixture import Components, Mixture, Shifts
from tests.support import compiled

ROWS, NU = 77, 3.5
random = np.random.default_rng(0)
ROOTS = random.normal(size=(7, 3, 3)) + 2 * np.eye(3)
PARTS = Components(
    mean=random.normal(size=(7, 3)),
    covariance=ROOTS @ ROOTS.mT + 0.1 * np.eye(3),
    by_offset=random.normal(size=(7, 3, 2)),
    hidden=random.normal(size=(7, 2)),
    hidden_covariance=random.normal(size=(7, 2, 3)),
    family=np.array([0, 0, 0, 1, 2, 2, 2]),
    log_weight=np.log([0.2, 0.3, 0.5, 1, 0.4, 0.4, 0.2]),
)
VALUES = np.where(random.random((3, ROWS)) < 0.3, np.nan, 3 * random.normal(size=(3, ROWS)))
VALUES[:, 0], VALUES[:, 30:70] = np.nan, random.normal(size=(3, 40))
ERRORS, KINDS = np.array([[0, 0, 0], [0.5, 0, 2]]), (np.arange(ROWS) > 72) * 1
SHIFTS = Shifts(random.normal(size=(2, ROWS)), random.random(ROWS) * (np.arange(ROWS) % 3))
ODDS = random.normal(size=(3, ROWS))


def by_hand(row):
    """Return each component's log likelihood, hidden mean, and terms of the normal equations."""
    seen, found = np.flatnonzero(np.isfinite(VALUES[:, row])), []
    for c in range(7):
        covariance = PARTS.covariance[c] + np.diag(ERRORS[KINDS[row]] ** 2)
        root = np.linalg.cholesky(covariance[np.ix_(seen, seen)])
        residual = VALUES[:, row] - PARTS.mean[c] - PARTS.by_offset[c] @ SHIFTS.offsets[:, row]
        white = np.linalg.solve(root, residual[seen])
        scale = np.hypot(1, (seen == 2) * SHIFTS.last_error[row] / np.diag(root))
        density = t.logpdf(white, NU, scale=scale) - np.log(np.diag(root))
        weight = (NU + 1) / (NU * scale**2 + white**2)
        gain = np.linalg.solve(root, PARTS.hidden_covariance[c][:, seen].T)
        slopes = np.linalg.solve(root, PARTS.by_offset[c][seen])
        found.append(
            (
                density.sum() + PARTS.log_weight[c],
                PARTS.hidden[c] + (weight * white) @ gain,
                (slopes.T * weight) @ slopes,
                (weight * white) @ slopes,
            )
        )
    return map(np.array, zip(*found, strict=True))


@pytest.mark.parametrize("in_c", [pytest.param(True, marks=compiled), False])
def test_probabilities_means_and_offset_equations(in_c, monkeypatch):
    monkeypatch.setattr(mixture, "IS_COMPILED", in_c)
    model = Mixture(PARTS, VALUES, KINDS, ERRORS)
    likelihood, (chance, hidden) = model.log_likelihood(SHIFTS), model.expected(SHIFTS, ODDS)
    _, matrices, rights = model.offset_equations(SHIFTS, ODDS, np.eye(ROWS))
    for row in range(ROWS):
        logs, means, matrix, right = by_hand(row)
        own = np.array([logsumexp(logs[PARTS.family == family]) for family in range(3)])
        assert_allclose(np.diff(likelihood[:, row]), np.diff(own), atol=1e-4)
        posterior = np.exp(logs + ODDS[PARTS.family, row])
        posterior /= posterior.sum()
        assert_allclose(chance[:, row], np.bincount(PARTS.family, posterior), atol=1e-5)
        assert_allclose(hidden[:, row], posterior @ means, atol=1e-4)
        assert_allclose(matrices[row], np.tensordot(posterior, matrix, 1), atol=1e-4)
        assert_allclose(rights[row], posterior @ right, atol=1e-4)

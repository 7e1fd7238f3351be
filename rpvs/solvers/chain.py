"""Priors along a line of samples, each solved in time that is linear in their number."""

import numpy as np

from rpvs.arrays import Array

_REACH = 12  # samples; a chain has forgotten what lies farther


def from_neighbours(likelihood: Array, prior: Array, stay: Array) -> Array:
    """Return each state's probability in each sample, given all the samples but that one.

    The states are a Markov chain, solved by forward and backward messages. From one sample to the
    next the state is kept with probability `stay`, and is otherwise drawn afresh from `prior`.
    """
    prior = np.broadcast_to(prior, likelihood.shape)
    above = _messages(likelihood, prior, stay)
    below = _messages(likelihood[:, ::-1], prior[:, ::-1], stay[::-1])[:, ::-1]
    both = above * below / prior
    return np.asarray(both / both.sum(axis=0))


def _messages(likelihood: Array, prior: Array, stay: Array) -> Array:
    """All the samples pass theirs on at once, so each sweep carries them one sample further."""
    message, afresh = prior.copy(), (1 - stay) * prior[:, 1:]
    for _ in range(_REACH):
        belief = message[:, :-1] * likelihood[:, :-1]
        message[:, 1:] = belief * (stay / belief.sum(axis=0)) + afresh
    return message


def random_walk_mean(values: Array, precision: Array, step_variance: Array) -> Array:
    """Return the posterior mean of random walks, one for each line of `values`.

    Each value has the `precision` of its sample. An infinite `step_variance` cuts the walk.
    """
    from scipy.linalg import solveh_banded

    if values.shape[1] < 2:
        return values
    link, diagonal = 1 / step_variance, precision.astype(float)
    diagonal[1:] += link
    diagonal[:-1] += link
    bands = np.array([np.append(0, -link), diagonal])
    return np.asarray(solveh_banded(bands, (values * precision).T, check_finite=False).T)

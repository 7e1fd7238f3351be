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
    return _linked(precision.astype(float), 1 / step_variance, values * precision)


def _linked(own: Array, link: Array, right: Array) -> Array:
    """Solve own x + sum over the neighbours of link (x - their x) = right, for each line.

    By cyclic reduction: each odd sample is folded into its two neighbours. It is as quick as
    scipy's banded solver, whose import takes longer than a small well does.
    """
    size = own.size
    if size == 1:
        return right / own
    link = np.append(link, np.zeros(1 - size % 2))
    above, below, odd, odd_right = link[0::2], link[1::2], own[1::2], right[:, 1::2]
    total = odd + above + below
    up, down, inner = above / total, below / total, (size - 1) // 2
    even, even_right = own[0::2].copy(), right[:, 0::2].copy()
    even[: odd.size] += up * odd
    even[1:] += (down * odd)[:inner]
    even_right[:, : odd.size] += up * odd_right
    even_right[:, 1:] += (down * odd_right)[:, :inner]
    found = np.empty_like(right)
    found[:, 0::2] = solved = _linked(even, (up * below)[:inner], even_right)
    found[:, 1::2] = odd_right / total + up * solved[:, : odd.size]
    found[:, 1 : 2 * inner : 2] += down[:inner] * solved[:, 1:]
    return found

"""Block the logs by Backus averaging, and find the reflection at each boundary and angle."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, percentile
from rpvs.physics.backus import Beds
from rpvs.physics.reflectivity import Medium, zoeppritz
from rpvs.seismic.wavelets import STEP, Wavelet

_WAVELENGTHS = 10  # beds act as one medium below a tenth of the wavelength (Marion and others 1994)
_SLOW_ROCK = 25  # the percentile of Vp that sets the wavelength
_BLOCKS_A_LENGTH = 3
_MUTED = (0.5, 1.0)  # periods from a post-critical boundary, over which the mute tapers off


class Reflectivity(NamedTuple):
    times: Array
    """Of each boundary, in two-way ms."""
    coefficients: Array
    """One line an angle."""
    past_critical: Integers
    """How many boundaries are past critical at each angle."""

    def spikes(self, start: float, size: int) -> Array:
        """Return it on fine samples from `start`, each boundary shared by the two nearest."""
        place = (self.times - start) / STEP
        inside = (place >= 0) & (place < size - 1)
        first, share = np.divmod(place[inside], 1)
        both = np.concatenate([first, first + 1]).astype(int)
        shares = np.concatenate([1 - share, share])
        lines = (shares * np.tile(line[inside], 2) for line in self.coefficients)
        return np.array([np.bincount(both, line, size) for line in lines])


def backus_length(vp: Array, wavelet: Wavelet) -> float:
    """Return a tenth of the wavelet's wavelength in the slower rock, in m."""
    return 1000 * percentile(vp, _SLOW_ROCK) / wavelet.frequency / _WAVELENGTHS


def block_edges(edges: Array, length: float, *logs: Medium) -> Integers:
    """Return which `edges` part the blocks: the sharpest in each short stretch, and the two ends.

    A running average would smear a boundary into small steps, which have no critical angle.
    """
    contrast = np.abs(np.diff(np.log(np.vstack([np.array(one) for one in logs])))).sum(axis=0)
    cells = (edges[1:-1] - edges[0]) // (length / _BLOCKS_A_LENGTH)
    order = np.lexsort((-contrast, cells))
    sharpest = order[np.diff(cells[order], prepend=-1) > 0]
    return np.concatenate([[0], sharpest + 1, [edges.size - 1]])


def reflectivity(
    edges: Array, times: Array, rock: Medium, blocks: Integers, angles: Array, frequency: float
) -> Reflectivity:
    """`times` are those of the `edges`. An angle is that of incidence on each boundary."""
    blocked = Beds(edges, rock).average(edges[blocks[:-1]], edges[blocks[1:]])
    coefficients = zoeppritz(blocked.take(slice(-1)), blocked.take(slice(1, None)), angles[:, None])
    times, is_past = times[blocks[1:-1]], np.isnan(coefficients)
    for line, past in zip(coefficients, is_past, strict=True):
        if past.any():  # muting the top of a thin hard bed alone would leave its base unopposed
            beyond = np.concatenate([[-np.inf], times[past], [np.inf]])
            below = np.searchsorted(beyond, times)
            periods = (
                np.minimum(times - beyond[below - 1], beyond[below] - times) * frequency / 1000
            )
            line[past] = 0
            line *= np.interp(periods, _MUTED, (0, 1))
    return Reflectivity(times, coefficients, is_past.sum(axis=1))

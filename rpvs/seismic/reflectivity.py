"""Block the logs by Backus averaging, and find the reflection at each boundary and angle."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill, percentile, ramp
from rpvs.physics.backus import Beds
from rpvs.physics.reflectivity import Medium, zoeppritz
from rpvs.seismic.wavelets import STEP, Wavelet

_WAVELENGTHS = 10  # beds act as one medium below a tenth of the wavelength (Marion and others 1994)
_SLOW_ROCK = 25  # the percentile of Vp that sets the wavelength
_BLOCKS_A_LENGTH = 3
_MOST_ROWS_NEAR = 300  # a level hole has any number of rows at one depth
# The sine of the angle over the critical one's. Beyond it the plane-wave coefficient soars, which
# a real wavefront's does not.
_NEARLY_CRITICAL = 0.94
_MUTED = (0.5, 1.0)  # periods from a post-critical boundary, over which the mute tapers off


class Reflectivity(NamedTuple):
    times: Array
    """Of each boundary, in two-way ms."""
    coefficients: Array
    """One line an angle."""
    heard: Array
    """The share of each coefficient that the mute has left."""
    past_critical: Integers
    """How many boundaries are past critical at each angle."""

    def muted_at(self, times: Array) -> Mask:
        if not self.times.size:
            return np.zeros((len(self.heard), times.size), bool)
        return np.array([np.interp(times, self.times, line, 1, 1) < 0.5 for line in self.heard])

    def spikes(self, start: float, size: int) -> Array:
        """Return it on fine samples from `start`, each boundary shared by the two nearest."""
        place = (self.times - start) / STEP
        inside = (place >= 0) & (place < size - 1)
        first, share = np.divmod(place[inside], 1)
        both = np.concatenate([first, first + 1]).astype(int)
        shares = np.concatenate([1 - share, share])
        lines = (shares * np.tile(line[inside], 2) for line in self.coefficients)
        return np.array([np.bincount(both, line, size) for line in lines])


class Blocks(NamedTuple):
    parts: Integers
    """Which edges of the rows part the blocks, with the first and the last."""
    length: float
    """The Backus length, in m."""


def backus_length(vp: Array, wavelet: Wavelet) -> float:
    """Return a tenth of the wavelet's wavelength in the slower rock, in m."""
    return 1000 * percentile(vp, _SLOW_ROCK) / wavelet.frequency / _WAVELENGTHS


def blocks_of(edges: Array, length: float, *logs: Medium) -> Blocks:
    """Part the rows at each of their `edges` that is the sharpest nearby.

    A running average would smear a boundary into small steps, which have no critical angle.
    """
    contrast = np.abs(np.diff(np.log(np.vstack([np.array(one) for one in logs])))).sum(axis=0)
    depth, kept = edges[1:-1], np.ones(contrast.size, bool)
    for apart in range(1, contrast.size):
        is_near = depth[apart:] - depth[:-apart] < length / _BLOCKS_A_LENGTH / 2
        if apart > _MOST_ROWS_NEAR or not is_near.any():
            break
        is_upper_sharper = contrast[:-apart] >= contrast[apart:]
        kept[apart:] &= ~(is_near & is_upper_sharper)
        kept[:-apart] &= ~(is_near & ~is_upper_sharper)
    cells = (depth - edges[0]) // (length / _BLOCKS_A_LENGTH)  # a steady slope has no sharpest
    is_bare = ~np.isin(cells, np.concatenate([cells[kept], cells[kept] + 1]))
    kept |= is_bare & (np.diff(cells, prepend=-1) > 0)
    return Blocks(np.concatenate([[0], np.flatnonzero(kept) + 1, [edges.size - 1]]), length)


def reflectivity(
    edges: Array, times: Array, rock: Medium, blocks: Blocks, angles: Array, frequency: float
) -> Reflectivity:
    """`times` are those of the `edges`. An angle is that of incidence on each boundary."""
    beds, (parts, length) = Beds(edges, rock), blocks
    blocked, depth = beds.average(edges[parts[:-1]], edges[parts[1:]]), edges[parts[1:-1]]
    coefficients = zoeppritz(blocked.take(slice(-1)), blocked.take(slice(1, None)), angles[:, None])
    times, is_past = times[parts[1:-1]], np.isnan(coefficients)
    # A boundary may be cut into several small steps, and still act on the wave as one.
    margin = length / _BLOCKS_A_LENGTH / 2
    above, below = (
        beds.average(side - margin, side + margin).vp
        for side in (
            np.maximum(depth - 2 * margin, edges[0]),
            np.minimum(depth + 2 * margin, edges[-1]),
        )
    )
    faster = np.maximum(np.asarray(blocked.vp)[1:] / np.asarray(blocked.vp)[:-1], below / above)
    nearness = ramp(np.sin(np.radians(angles[:, None])) * faster, _NEARLY_CRITICAL, 1)
    heard = 1 - _spread(nearness, times * frequency / 1000)
    return Reflectivity(times, fill(coefficients, 0) * heard, heard, is_past.sum(axis=1))


def _spread(mute: Array, periods: Array) -> Array:
    """Muting the top of a thin hard bed alone would leave its base unopposed."""
    result, (lines,) = mute.copy(), np.nonzero(mute.any(axis=1))
    own, spread = mute[lines], mute[lines]
    for apart in range(1, periods.size):
        reach = np.interp(periods[apart:] - periods[:-apart], _MUTED, (1, 0))
        if not (lines.size and reach.any()):
            break
        np.maximum(spread[:, apart:], reach * own[:, :-apart], out=spread[:, apart:])
        np.maximum(spread[:, :-apart], reach * own[:, apart:], out=spread[:, :-apart])
    result[lines] = spread
    return result

"""Convolve reflectivity with a wavelet, and shift and rotate the result."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rpvs.arrays import Array
from rpvs.seismic.reflectivity import Reflectivity
from rpvs.seismic.wavelets import STEP, Wavelet

_QUADRATURE_TAIL = 100.0  # ms; a rotated wavelet is longer than the wavelet


class Alignment(NamedTuple):
    shift: float = 0.0
    """In ms. A positive shift delays the synthetic."""
    phase: float = 0.0
    """In degrees. It makes a trace s into s cos(phase) - hilbert(s) sin(phase)."""


def reach(wavelet: Wavelet) -> float:
    """Return how many ms to each side a reflection is felt."""
    return float(wavelet.times[-1]) + _QUADRATURE_TAIL


def analytic_traces(spikes: Array, wavelet: Wavelet) -> NDArray[np.complexfloating]:
    """Return s + i hilbert(s) on the spikes' own samples, where s is their convolution."""
    count, half = spikes.shape[-1], wavelet.values.size // 2
    size = 1 << int(count + 2 * reach(wavelet) / STEP).bit_length()
    spectrum = 2 * np.fft.rfft(spikes, size) * np.fft.rfft(wavelet.values, size)
    spectrum[..., 0] /= 2
    return np.fft.ifft(spectrum, size)[..., half : half + count]


def rotated(wavelet: Wavelet, phase: float) -> Array:
    """Return the wavelet's values, turned by a phase in degrees."""
    spike = 1.0 * (wavelet.times == 0)
    return np.asarray((analytic_traces(spike, wavelet) * np.exp(1j * np.radians(phase))).real)


def traces_at(times: Array, found: Reflectivity, wavelet: Wavelet, moved: Alignment) -> Array:
    """Return one trace an angle, at these two-way times in ms."""
    values = np.zeros((len(found.coefficients), times.size))
    if not found.times.size:
        return values
    start = (found.times[0] - reach(wavelet)) // STEP * STEP
    fine = np.arange(start, found.times[-1] + reach(wavelet), STEP)
    turn = np.exp(1j * np.radians(moved.phase))
    for line, spikes in zip(values, found.spikes(start, fine.size), strict=True):
        trace = (analytic_traces(spikes, wavelet) * turn).real
        line[:] = np.interp(times - moved.shift, fine, trace, left=0, right=0)
    return values

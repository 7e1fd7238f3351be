"""Wavelets: Ricker, Ormsby, a user's file, or one estimated from the seismic. Times are in ms."""

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from rpvs.arrays import Array
from rpvs.errors import RecipeError
from rpvs.formats.wavelet_table import read_wavelet

STEP = 0.5
"""Of the fine samples on which every wavelet and synthetic is built."""

_FREQUENCIES = (2.0, 250.0)  # Hz
_LENGTH = 256.0  # of an estimated wavelet, and the least for Ormsby's; two periods of 8 Hz
_LAGS = 192.0  # of the autocorrelation; longer ones would put the geology into the wavelet
_LONGEST_ORMSBY = 600.0
_SPECTRUM_SAMPLES = 8192
_WEAK = 0.1  # of the spectrum's peak; 20 dB down
_GAVE = "give ricker:HZ, ormsby:HZ,HZ,HZ,HZ, or a file of time and amplitude"


@dataclass(frozen=True)
class Wavelet:
    name: str
    values: Array
    """At STEP, with time zero in the middle and a largest amplitude of 1."""
    warnings: tuple[str, ...] = ()
    path: Path | None = None

    @staticmethod
    def of(name: str, values: Array, *warnings: str) -> "Wavelet":
        return Wavelet(name, values / np.abs(values).max(), warnings)

    @property
    def times(self) -> Array:
        return STEP * (np.arange(self.values.size) - self.values.size // 2)

    def spectrum(self) -> tuple[Array, Array]:
        """Return frequencies in Hz, and the amplitudes relative to the largest."""
        amplitude = np.abs(np.fft.rfft(self.values, _SPECTRUM_SAMPLES))
        return np.fft.rfftfreq(_SPECTRUM_SAMPLES, STEP / 1000), amplitude / amplitude.max()

    @property
    def frequency(self) -> float:
        """The mean frequency of its energy, in Hz."""
        frequencies, amplitude = self.spectrum()
        return float(np.average(frequencies, weights=amplitude**2))

    @property
    def highest_frequency(self) -> float:
        frequencies, amplitude = self.spectrum()
        return float(frequencies[amplitude > _WEAK].max())


def _times(length: float) -> Array:
    half = round(length / 2 / STEP)
    return STEP * np.arange(-half, half + 1.0)


def _taper(times: Array, flat: float = 0.5) -> Array:
    """A cosine that is 1 over the `flat` share in the middle, and 0 at the ends."""
    beyond = np.clip((np.abs(times) / times[-1] - flat) / (1 - flat), 0, 1)
    return np.asarray((1 + np.cos(np.pi * beyond)) / 2)


def ricker(frequency: float) -> Wavelet:
    """The second derivative of a Gaussian, with this peak frequency in Hz (Ricker 1953)."""
    square = (np.pi * frequency * _times(3000 / frequency) / 1000) ** 2
    return Wavelet.of(f"ricker:{frequency:g}", (1 - 2 * square) * np.exp(-square))


def ormsby(corners: list[float]) -> Wavelet:
    """The zero-phase wavelet whose spectrum is a trapezoid with these corners (Ormsby 1961)."""
    low_cut, low_pass, high_pass, high_cut = corners
    times = _times(float(np.clip(2000 / (low_pass - low_cut), _LENGTH, _LONGEST_ORMSBY)))

    def low_pass_filter(flat: float, cut: float) -> Array:
        upper, lower = ((f * np.sinc(f * times / 1000)) ** 2 for f in (cut, flat))
        return np.asarray((upper - lower) / (cut - flat))

    values = low_pass_filter(high_pass, high_cut) - low_pass_filter(low_cut, low_pass)
    return Wavelet.of("ormsby:" + ",".join(f"{f:g}" for f in corners), values * _taper(times))


def from_file(path: Path) -> Wavelet:
    """Its phase and polarity are kept."""
    times, values = read_wavelet(path)
    warnings = []
    if times[0] >= 0 and (centre := np.average(times, weights=values**2)) > times[-1] / 3:
        middle = (times[0] + times[-1]) / 2
        zero = middle if abs(centre - middle) < np.ptp(times) / 8 else times[np.argmax(values**2)]
        times = times - zero
        warnings.append(f"{path} has no negative times, so its time zero is taken at {zero:g} ms")
    fine, step = _times(2 * np.abs(times).max()), times[1] - times[0]
    found = Wavelet.of(path.name, np.sinc((fine[:, None] - times) / step) @ values, *warnings)
    return replace(found, path=path)


def parse_wavelet(given: str | os.PathLike[str] | None) -> Wavelet | None:
    if given is None:
        return None
    match = re.fullmatch(r"(?i)(ricker|ormsby)(?::(.*?)(?: ?hz)?)?", str(given).strip())
    if not match:
        if not os.path.lexists(given):
            raise RecipeError(f"--wavelet {given}: there is no such file; {_GAVE}.")
        return from_file(Path(given))
    try:
        values = [float(part) for part in re.split(r"[,-]", match[2] or "")]
    except ValueError:
        values = []
    low, high = _FREQUENCIES
    if match[1].lower() == "ricker":
        if len(values) == 1 and low <= values[0] <= high:
            return ricker(values[0])
        raise RecipeError(f"--wavelet {given}: give {low:g} to {high:g} Hz, as in ricker:25.")
    if len(values) == 4 and 0 <= values[0] < values[1] <= values[2] < values[3] <= 2 * high:
        return ormsby(values)
    raise RecipeError(f"--wavelet {given}: give four rising frequencies, as in ormsby:5,10,40,50.")


def amplitude_spectrum(traces: Array, interval: float, frequencies: Array) -> Array:
    """Return the smooth spectrum of some traces, from their tapered autocorrelation."""
    size = traces.shape[1]
    traces = (traces - traces.mean(axis=1, keepdims=True)) * _taper(np.linspace(-1, 1, size), 0.8)
    power = np.abs(np.fft.rfft(traces, 2 * size)) ** 2
    power /= np.maximum(power.sum(axis=1, keepdims=True), 1e-300)
    lags = np.arange(min(round(_LAGS / interval), size - 1) + 1)
    correlation = np.fft.irfft(power.mean(axis=0))[lags] * (1 + (lags > 0))
    correlation *= _taper(1.0 * lags, 0)
    smooth = np.cos(2 * np.pi * np.outer(frequencies, lags) * interval / 1000) @ correlation
    return np.asarray(np.sqrt(np.maximum(smooth, 0) * (frequencies < 500 / interval)))


def estimated(traces: Array, interval: float) -> Wavelet:
    """Return the zero-phase wavelet that has the spectrum of these traces."""
    frequencies, times = np.arange(0, 500 / interval, 0.5), _times(_LENGTH)
    amplitude = amplitude_spectrum(traces, interval, frequencies)
    values = np.cos(2 * np.pi * np.outer(times, frequencies) / 1000) @ amplitude
    taper = _taper(times)
    return Wavelet.of("from the seismic", taper * (values - np.average(values, weights=taper)))

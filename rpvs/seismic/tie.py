"""Find the bulk shift and the constant phase that best match a synthetic to the seismic."""

from dataclasses import dataclass

import numpy as np

from rpvs.arrays import Array
from rpvs.formats.segy import Traces
from rpvs.seismic.reflectivity import Reflectivity
from rpvs.seismic.traces import Alignment, analytic_traces, reach, traces_at
from rpvs.seismic.wavelets import STEP, Wavelet

_TRIALS = 100
_CHANCE_PERCENTILE = 95
_CLEAR_OF_THE_TRUTH = 56.0  # ms beyond the search's own reach
_MOST_TRACES_SEARCHED = 9


@dataclass(frozen=True)
class Tie:
    window: tuple[float, float]
    alignment: Alignment
    correlations: Array
    """Pearson's, for each trace, on its own samples in the window."""
    chance: float
    """What the same search reaches once in twenty times, with misplaced reflectivity."""

    @property
    def correlation(self) -> float:
        return float(self.correlations.mean())

    @property
    def beats_chance(self) -> bool:
        return self.correlation > self.chance


def _standard(traces: Array) -> Array:
    """With a mean of zero and a sum of squares of one; a dead trace stays zero."""
    centred = traces - traces.mean(axis=-1, keepdims=True)
    return np.asarray(centred / np.maximum(np.linalg.norm(centred, axis=-1, keepdims=True), 1e-150))


class _Search:
    def __init__(self, seismic: Traces, wavelet: Wavelet, max_shift: float) -> None:
        self.wavelet, self.real = wavelet, _standard(seismic.values)
        steps = round(max_shift / STEP)
        self.shifts = STEP * np.arange(-steps, steps + 1)
        margin = (max_shift + reach(wavelet)) // STEP * STEP
        self.times = np.arange(seismic.times[0] - margin, seismic.times[-1] + margin, STEP)
        self._places = np.rint((seismic.times - self.shifts[:, None] - self.times[0]) / STEP)

    def best(self, spikes: Array, coarseness: int = 1) -> tuple[float, Alignment]:
        """Return the best mean correlation. At each shift, the phase is by least squares."""
        traces = analytic_traces(spikes, self.wavelet)[:, self._places[::coarseness].astype(int)]
        traces -= traces.mean(axis=-1, keepdims=True)
        traces /= np.maximum(np.linalg.norm(traces, axis=-1, keepdims=True), 1e-150)
        shared, squares = np.einsum("ast,at->as", traces, self.real), (traces**2).sum(axis=-1)
        pooled, square = shared.mean(axis=0), squares.mean(axis=0)
        turn = np.exp(1j * np.angle(pooled.conj() - square.conj() * pooled))
        size = np.sqrt(np.maximum(1 + (squares * turn**2).real, 1e-12) / 2)
        correlation = ((shared * turn).real / size).mean(axis=0)
        best = int(np.argmax(correlation))
        phase = float(np.degrees(np.angle(turn[best])))
        return float(correlation[best]), Alignment(float(self.shifts[::coarseness][best]), phase)

    def chance(self, spikes: Array, first: float, last: float) -> float:
        """Search again with the reflectivity from `first` to `last` reversed, or rolled far."""
        part = slice(*np.searchsorted(self.times, [first, last]))
        size, least = part.stop - part.start, (self.shifts[-1] + _CLEAR_OF_THE_TRUTH) / STEP
        forward = np.linspace(least, size - least, _TRIALS // 2 * (size > 2 * least))
        backward = np.linspace(0, size, _TRIALS - forward.size, endpoint=False)
        reached, moved = [], np.zeros_like(spikes)
        for way, rolls in ((1, forward), (-1, backward)):
            for roll in rolls:
                moved[:, part] = np.roll(spikes[:, part][:, ::way], round(roll), axis=1)
                reached.append(self.best(moved, coarseness=4)[0])
        return float(np.percentile(reached, _CHANCE_PERCENTILE))


def tie(seismic: Traces, found: Reflectivity, wavelet: Wavelet, max_shift: float) -> Tie:
    """`seismic` is cut to the window, and has a trace for each line of the reflectivity."""
    count = len(seismic.values)
    some = np.unique(np.linspace(0, count - 1, _MOST_TRACES_SEARCHED).round().astype(int))
    search = _Search(
        Traces(seismic.times, seismic.offsets, seismic.values[some]), wavelet, max_shift
    )
    spikes = found._replace(coefficients=found.coefficients[some]).spikes(
        search.times[0], search.times.size
    )
    _, alignment = search.best(spikes)
    made = traces_at(seismic.times, found, wavelet, alignment)
    window = float(seismic.times[0]), float(seismic.times[-1])
    first = max(window[0] - max_shift, found.times[0])
    return Tie(
        window,
        alignment,
        (_standard(made) * _standard(seismic.values)).sum(axis=1),
        search.chance(spikes, first, min(window[1] + max_shift, found.times[-1])),
    )

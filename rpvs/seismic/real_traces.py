"""Choose which of the seismic's traces, and which window of them, a synthetic is tied to."""

from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.errors import LogError
from rpvs.formats.segy import Traces
from rpvs.logs.along_hole import runs_of
from rpvs.seismic.elastic_logs import Filled
from rpvs.seismic.options import WIDEST_ANGLE, SyntheticOptions

_FEWEST_SAMPLES, _SHORTEST_WINDOW = 10, 40.0  # ms
_BRIDGED = 30.0  # ms of filled log that do not end the default window
_END_EFFECT = 24.0  # ms; the seismic feels the rock beyond the log's ends


def is_gather(seismic: Traces) -> bool:
    return len(seismic.values) > 1


def at_the_well(seismic: Traces, options: SyntheticOptions) -> Traces:
    """Return one stacked trace, or an angle gather's live traces within --angles."""
    count, offsets = len(seismic.values), seismic.offsets
    if options.trace:
        if options.trace > count:
            raise LogError(f"--trace {options.trace}: the seismic has only {count} trace(s).")
        return _taken(seismic, np.array([options.trace - 1]))
    if np.unique(offsets).size < count:
        raise LogError(
            f"the seismic has {count} traces, and they are not one angle gather, as their offset "
            "fields (bytes 37-40) repeat. Choose the one at the well with --trace NUMBER."
        )
    if count == 1:
        return seismic
    if not (offsets.min() >= 0 and offsets.max() <= WIDEST_ANGLE):
        raise LogError(
            f"the seismic's offset fields run from {offsets.min():g} to {offsets.max():g}, so they "
            "are not angles in degrees. Give an angle gather, or choose one trace with --trace."
        )
    first, *_, last = (options.angles or (0, WIDEST_ANGLE)) * 2
    chosen = np.flatnonzero((offsets >= first) & (offsets <= last))
    if not chosen.size:
        raise LogError(
            f"the seismic gather has no trace within --angles; its angles run from "
            f"{offsets.min():g} to {offsets.max():g} degrees."
        )
    return _taken(seismic, chosen[np.argsort(offsets[chosen])])


def _taken(seismic: Traces, lines: Integers) -> Traces:
    return replace(seismic, offsets=seismic.offsets[lines], values=seismic.values[lines])


def usual_window(seismic: Traces, times: Array, flags: Integers) -> tuple[float, float]:
    """Return the longest stretch of measured logs that has live seismic, clear of its ends.

    `times` are those of the rows' edges.
    """
    live = seismic.times[seismic.values.any(axis=0)]
    on_trace = (times[:-1] >= live.min(initial=np.inf)) & (times[1:] <= live.max(initial=-np.inf))
    for wanted in (Filled.SONIC | Filled.DENSITY, Filled.SONIC, 0):
        starts, ends = (times[edge] for edge in runs_of(on_trace & (flags & wanted == 0)))
        if starts.size:
            breaks = starts[1:] - ends[:-1] > _BRIDGED
            starts, ends = starts[np.append(True, breaks)], ends[np.append(breaks, True)]
            longest = np.argmax(ends - starts)
            spare = ends[longest] - starts[longest] - 2 * _SHORTEST_WINDOW
            if spare > 0 or not wanted:
                trim = float(np.clip(spare / 2, 0, _END_EFFECT))
                return starts[longest] + trim, ends[longest] - trim
    raise LogError(
        f"the log lies from {times[0]:.0f} to {times[-1]:.0f} ms, where the seismic has no live "
        f"samples; its traces run from {seismic.times[0]:g} to {seismic.times[-1]:g} ms."
    )


def in_window(seismic: Traces, window: tuple[float, float]) -> Traces:
    """Return the samples in the window, without the traces that are dead there."""
    (start, end), times = window, seismic.times
    named = f"the window {round(start, 1):g}:{round(end, 1):g}"
    if start < times[0] - seismic.interval / 2 or end > times[-1] + seismic.interval / 2:
        raise LogError(
            f"{named} goes outside the seismic trace, which runs from {times[0]:g} to "
            f"{times[-1]:g} ms. Give --window in two-way ms."
        )
    inside = (times >= start - 1e-6) & (times <= end + 1e-6)
    if inside.sum() < _FEWEST_SAMPLES or end - start < _SHORTEST_WINDOW:
        raise LogError(
            f"{named} is too short for a tie, which needs {_SHORTEST_WINDOW:g} ms and "
            f"{_FEWEST_SAMPLES} samples. Give --window in two-way ms."
        )
    (live,) = np.nonzero(np.ptp(seismic.values[:, inside], axis=1))
    if not live.size:
        raise LogError(f"the seismic is dead in {named}. Choose another --window.")
    return Traces(times[inside], seismic.offsets[live], seismic.values[live][:, inside])

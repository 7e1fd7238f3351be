"""One well's synthetic angle gather, and its tie to the seismic."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.errors import LogError
from rpvs.formats.checkshots import CheckShots
from rpvs.formats.segy import MOST_SAMPLES, Traces
from rpvs.physics.reflectivity import Medium
from rpvs.prediction.well import Well
from rpvs.seismic import real_traces, wavelets
from rpvs.seismic.elastic_logs import ElasticLogs, Filled
from rpvs.seismic.levels import Hang
from rpvs.seismic.options import USUAL_ANGLES, SyntheticOptions
from rpvs.seismic.reflectivity import Reflectivity, backus_length, blocks_of, reflectivity
from rpvs.seismic.tie import Tie, tie
from rpvs.seismic.time_depth import TimeDepth, integrated, time_depth
from rpvs.seismic.traces import Alignment, traces_at
from rpvs.seismic.wavelets import Wavelet
from rpvs.seismic.zone_tops import ZoneTop, zone_tops

_USUAL_FREQUENCY = 25.0  # Hz
_USUAL_INTERVAL = 1.0  # ms
_MAX_SHIFT, _MAX_SHIFT_UNTIED = 30.0, 200.0  # ms, with check-shots and without
_STACK_ANGLES = (2, 60)  # degrees; many programs write 1 where there is no offset
_REVERSED = 135.0  # degrees of phase
_LEAST_COVER = 0.5  # of the window, by the log


class Tied(NamedTuple):
    found: Tie
    seismic: Traces
    """The whole of each trace that was tied, with the angle that it was compared at."""
    synthetic: Array
    """The logs as they were run, at those angles."""


@dataclass(frozen=True)
class WellSynthetic:
    well: Well
    logs: ElasticLogs
    time_depth: TimeDepth
    wavelet: Wavelet
    backus_length: float
    gather: Traces
    """Of the case, if there is one."""
    before: Array | None
    """The gather of the logs as they were run, if there is a case."""
    far_limits: Array
    """The last trace with VS_LOW, and with VS_HIGH."""
    past_critical: dict[float, int]
    """How many boundaries are past critical, by angle."""
    muted: Mask
    """The samples of the gather whose reflections are mostly muted."""
    tied: Tied | None
    tops: list[ZoneTop]
    window: tuple[float, float] | None

    @property
    def alignment(self) -> Alignment:
        return self.tied.found.alignment if self.tied else Alignment()

    def edge_times(self, rock: Medium) -> Array:
        """Return the time of each row's top and of the last one's base, with the tie's shift."""
        return self.time_depth.edge_times(rock.vp) + self.alignment.shift

    def drift(self) -> tuple[Array, Array]:
        """Return the fitted drift at each edge and the levels' own, in two-way ms from the top."""
        scale, vp = self.time_depth, self.logs.logged.vp
        sonic = scale.start + integrated(scale.edges, vp)
        depth, time = scale.levels or (np.zeros(0), np.zeros(0))
        return scale.edge_times(vp) - sonic, time - np.interp(depth, scale.edges, sonic)

    def shear_effect(self) -> float:
        """Return the larger move of the far trace, as a share of the gather's RMS amplitude."""
        moves = np.linalg.norm(self.far_limits - self.gather.values[-1], axis=1)
        usual = np.linalg.norm(self.gather.values, axis=1).mean()
        return float(moves.max() / usual) if usual else 0.0

    def summary(self) -> dict[str, Any]:
        times, flags = self.edge_times(self.logs.case), self.logs.flags
        return {
            "case": self.logs.case_name,
            "curves": self.well.curves_used(),
            "rows": int(flags.size),
            "filled": {bit.name.lower(): int(np.count_nonzero(flags & bit)) for bit in Filled},
            "times": [round(float(time), 1) for time in times[[0, -1]]],
            "checkshots": self._checkshots(),
            "angles": [int(angle) for angle in self.gather.offsets],
            "past_critical": {f"{angle:g}": count for angle, count in self.past_critical.items()},
            "wavelet": {"name": self.wavelet.name, "frequency": round(self.wavelet.frequency, 1)},
            "backus_length": round(self.backus_length, 2),
            "shear_effect": round(100 * self.shear_effect(), 1),
            "tie": self.tied and _tie_summary(self.tied),
            "tops": [top.summary() for top in self.tops],
            "warnings": list(self.well.warnings),
        }

    def _checkshots(self) -> dict[str, Any] | None:
        if not (levels := self.time_depth.levels):
            return None
        fitted, observed = self.drift()
        left = observed - np.interp(levels.depth, self.time_depth.edges, fitted)
        return {
            "levels": int(left.size),
            "drift": round(float(fitted[-1]), 1),
            "residual": round(float(np.sqrt(np.mean(left**2))), 2),
        }


def _tie_summary(tied: Tied) -> dict[str, Any]:
    found = tied.found
    return {
        "window": list(found.window),
        "correlation": round(found.correlation, 3),
        "chance": round(found.chance, 3),
        "beats_chance": found.beats_chance,
        "shift": found.alignment.shift,
        "phase": round(found.alignment.phase, 1),
        "angles": [int(angle) for angle in tied.seismic.offsets],
        "correlations": found.correlations.round(3).tolist(),
    }


def make_synthetic(
    well: Well,
    logs: ElasticLogs,
    shots: CheckShots | None,
    seismic: Traces | None,
    options: SyntheticOptions,
) -> WellSynthetic:
    scale = time_depth(
        Hang(well, shots, options.datum_elevation), logs, options.overburden_velocity
    )
    logged_times, windowed = scale.edge_times(logs.logged.vp), None
    max_shift = _MAX_SHIFT if shots else _MAX_SHIFT_UNTIED
    max_shift = max_shift if options.max_shift is None else options.max_shift
    angles = np.array(options.angles or USUAL_ANGLES)
    if seismic:
        is_gather = real_traces.is_gather(seismic) and not options.trace
        seismic = real_traces.at_the_well(seismic, options)
        if is_gather:
            angles = angles if options.angles else seismic.offsets
        elif options.angles or not _STACK_ANGLES[0] <= seismic.offsets[0] <= _STACK_ANGLES[1]:
            seismic = replace(seismic, offsets=angles[:1])
        else:
            well.warn(
                f"the trace's offset field is {seismic.offsets[0]:g}, which is taken as its angle; "
                "--angles gives another"
            )
        window = options.window or real_traces.usual_window(seismic, logged_times, logs.flags)
        windowed = real_traces.in_window(seismic, window)
    if options.window:
        _check_cover(well, options.window, logged_times, max_shift * bool(seismic))
    wavelet = options.wavelet or (
        wavelets.estimated(windowed.values, windowed.interval)
        if windowed
        else wavelets.ricker(_USUAL_FREQUENCY)
    )
    well.warn(*wavelet.warnings)
    length = options.backus_length or backus_length(np.asarray(logs.logged.vp), wavelet)
    blocks = blocks_of(scale.edges, length, logs.logged, logs.case)

    def reflections(rock: Medium, degrees: Array) -> Reflectivity:
        times, corrected = scale.edge_times(rock.vp), scale.corrected(rock)
        return reflectivity(scale.edges, times, corrected, blocks, degrees, wavelet.frequency)

    tied, moved = None, Alignment()
    if seismic and windowed:
        as_logged = reflections(logs.logged, windowed.offsets)
        found = tie(windowed, as_logged, wavelet, max_shift)
        well.warn(*_tie_doubts(found, max_shift))
        live, moved = np.isin(seismic.offsets, windowed.offsets), found.alignment
        real = Traces(seismic.times, windowed.offsets, seismic.values[live])
        tied = Tied(found, real, traces_at(real.times, as_logged, wavelet, moved))
    last = max(logged_times[-1], scale.edge_times(logs.case.vp)[-1]) + moved.shift
    times = _sample_times(seismic, options.sample_interval, last, wavelet, well)

    def traces(found: Reflectivity) -> Array:
        return traces_at(times, found, wavelet, moved)

    of_case = reflections(logs.case, angles)
    past = {a: int(n) for a, n in zip(angles.tolist(), of_case.past_critical, strict=True) if n}
    return WellSynthetic(
        well,
        logs,
        scale,
        wavelet,
        length,
        Traces(times, angles, traces(of_case)),
        None if logs.case_name == "logged" else traces(reflections(logs.logged, angles)),
        np.vstack([traces(reflections(end, angles[-1:])) for end in logs.at_shear_limits()]),
        past,
        of_case.muted_at(times - moved.shift),
        tied,
        zone_tops(well, logs, scale.depth, logged_times + moved.shift),
        tied.found.window if tied else options.window,
    )


def _check_cover(well: Well, window: tuple[float, float], times: Array, slack: float) -> None:
    start, end = window
    covered = min(end, times[-1]) - max(start, times[0])
    where = f"the log lies from {times[0]:.0f} to {times[-1]:.0f} ms"
    if covered + slack <= 0 or (covered <= 0 and slack <= _MAX_SHIFT):
        raise LogError(f"{where}, outside --window {start:g}:{end:g}. Give it in two-way ms.")
    if covered < _LEAST_COVER * (end - start):
        well.warn(f"{where}, which is less than half of the window")


def _tie_doubts(found: Tie, max_shift: float) -> list[str]:
    shift, phase = found.alignment
    doubts = {
        f"the tie is meaningless: its correlation of {found.correlation:.2f} is no better than the "
        f"{found.chance:.2f} that chance reaches": not found.beats_chance,
        f"the best shift is at the end of the search, {shift:+g} ms; a larger --max-shift "
        "searches further": 0 < max_shift <= abs(shift),
        f"a phase of {phase:+.0f} degrees suggests that the seismic has reversed polarity": (
            found.beats_chance and abs(phase) > _REVERSED
        ),
    }
    return [text for text, holds in doubts.items() if holds]


def _sample_times(
    seismic: Traces | None, interval: float | None, last: float, wavelet: Wavelet, well: Well
) -> Array:
    """The seismic's own samples; or else from time zero to the end of the last wavelet."""
    start, end = seismic.times[[0, -1]] if seismic else (0.0, last + wavelet.times[-1])
    if end <= start:
        raise LogError("the whole log lies above time zero. Check the datum's elevation.")
    usual = _USUAL_INTERVAL * np.ceil(end / _USUAL_INTERVAL / (MOST_SAMPLES - 1))
    interval = round(interval or (seismic.interval if seismic else usual), 3)
    if wavelet.highest_frequency > 500 / interval:
        well.warn(
            f"the wavelet reaches {wavelet.highest_frequency:.0f} Hz, which is aliased at "
            f"{interval:g} ms; give a smaller --sample-interval"
        )
    return np.asarray(start + interval * np.arange(int((end - start) / interval + 1e-6) + 1))

"""Compare runs where they overlap, and warn of different readings or a depth shift."""

from collections.abc import Callable, Sequence
from itertools import combinations

import numpy as np

from rpvs.arrays import Array, Integers, level, percentile
from rpvs.merging.resampling import Axis
from rpvs.merging.runs import Piece, Run, internal_unit, listed
from rpvs.merging.splicing import Spliced

# The median difference past which two runs disagree: a share of the value, and a least amount
# in internal units. Each is well over the tool's repeatability.
_TOLERANCES = {
    "gamma": (0.15, 5.0),
    "sonic": (0.04, 0.0),
    "density": (0.0, 0.05),
    "neutron": (0.1, 0.03),
    "resistivity": (0.3, 0.0),
    "pe": (0.15, 0.0),
    "porosity": (0.0, 0.03),
    "shear": (0.05, 0.0),
}
_FEWEST_TO_COMPARE = 10
_FEWEST_TO_CORRELATE = 40
_WIDEST_SHIFT = 10.0  # m
_LEAST_SHIFT = 0.25  # m
_MOST_LAGS = 200
_GOOD_CORRELATION = 0.75
_SHIFT_GAIN = 0.6  # at most this share of the unexplained variance may remain after the shift


def overlap_warnings(
    runs: Sequence[Run], spliced: Sequence[Spliced], axis: Axis, length: Callable[[float], str]
) -> list[str]:
    """Warn of runs that disagree or are off depth. `length` formats a length in metres."""
    warnings: list[str] = []
    shifted: set[tuple[Run, Run]] = set()
    for role in _TOLERANCES:
        columns = [(piece, piece.samples.on(axis)) for piece in _readings(runs, role)]
        reported: set[Run] = set()  # one warning about each is enough
        for (first, ours), (second, theirs) in combinations(columns, 2):
            both = np.flatnonzero(np.isfinite(ours) & np.isfinite(theirs))
            if both.size < _FEWEST_TO_COMPARE or (first.run, second.run) in shifted:
                continue
            one, other = (f"{piece.curve.name} of {piece.run.name}" for piece in (first, second))
            where = f"from {length(axis.depth[both[0]])} to {length(axis.depth[both[-1]])}"
            rows = slice(both[0], both[-1] + 1)
            if shift := _shift(ours[rows], theirs[rows], axis.step):
                shifted.add((first.run, second.run))
                warnings.append(
                    f"{other} looks shifted in depth, {length(abs(shift))} "
                    f"{'deeper' if shift > 0 else 'shallower'} than {one} {where}; "
                    f"rpvs does not shift runs, and {_kept(spliced, first, second, both)}"
                )
            elif share := _disagreement(ours[both], theirs[both], role):
                if second.run in reported:
                    continue
                reported.add(second.run)
                warnings.append(
                    f"{one} and {other} disagree where they overlap, by {100 * share:.0f} % "
                    f"{where}; {_kept(spliced, first, second, both)}"
                )
    return warnings


def _kept(spliced: Sequence[Spliced], first: Piece, second: Piece, rows: Integers) -> str:
    """Which run the merged curve holds in these rows."""
    for curve, pieces, sources in reversed(spliced):
        if {first.run, second.run} <= {piece.run for piece in pieces if piece.role == first.role}:
            counts = np.bincount(sources[rows][sources[rows] >= 0], minlength=len(pieces))
            order = np.argsort(-counts, kind="stable")
            if names := [pieces[number].run.name for number in order if counts[number]]:
                rest = listed(name for name in names if name != names[0])
                elsewhere = f", with {rest} in {counts.sum() - counts.max()} of the rows"
                return f"{names[0]} is kept there in {curve.name}" + elsewhere * bool(rest)
    return "both are kept, as separate curves"


def _readings(runs: Sequence[Run], role: str) -> list[Piece]:
    unit = internal_unit(role)
    pieces = (run.reading(role, unit) for run in runs if role in run.selection)
    return [piece for piece in pieces if piece and piece.samples.is_log]


def _disagreement(ours: Array, theirs: Array, role: str) -> float | None:
    """The median difference as a share of the value, if it is too large."""
    share, least = _TOLERANCES[role]
    mean, apart = (np.abs(ours) + np.abs(theirs)) / 2, np.abs(ours - theirs)
    if np.mean(apart > np.maximum(share * mean, least)) <= 0.5:
        return None
    return percentile(apart[mean > 0] / mean[mean > 0], 50)


def _shift(ours: Array, theirs: Array, step: float) -> float | None:
    """How much deeper the second log shows the same beds, if clearly so."""
    most = min(round(_WIDEST_SHIFT / step), len(ours) // 4, _MOST_LAGS)
    if len(ours) < _FEWEST_TO_CORRELATE or most < 2:
        return None
    ours, theirs = (np.clip(log, level(log, 2), level(log, 98)) for log in (ours, theirs))
    middle = ours[most:-most]
    scores = np.array(
        [_correlation(middle, theirs[lag : lag + len(middle)]) for lag in range(2 * most + 1)]
    )
    best = int(scores.argmax())
    is_clear = (
        0 < best < 2 * most
        and scores[best] >= _GOOD_CORRELATION
        and 1 - scores[best] < _SHIFT_GAIN * (1 - scores[most]) - 1e-4
    )
    shift = (best - most) * step
    return shift if is_clear and abs(shift) >= _LEAST_SHIFT else None


def _correlation(ours: Array, theirs: Array) -> float:
    both = np.isfinite(ours) & np.isfinite(theirs)
    if both.sum() < _FEWEST_TO_CORRELATE / 2:
        return 0.0
    ours, theirs = ours[both] - ours[both].mean(), theirs[both] - theirs[both].mean()
    spread = float(np.sqrt((ours @ ours) * (theirs @ theirs)))
    return float(ours @ theirs) / spread if spread > 1e-12 else 0.0

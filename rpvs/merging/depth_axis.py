"""Choose the depth axis of a merged log. Measured shear never sets its step or its origin."""

from collections.abc import Sequence

import numpy as np

from rpvs.errors import LogError
from rpvs.logs import units
from rpvs.merging.resampling import Axis, Samples
from rpvs.merging.runs import Piece, Run

_MOST_VALUES = 200_000_000
_MOST_ROWS = 5_000_000
_DRIFT = 0.02  # of a step, over a whole run


def leading_piece(pieces: Sequence[Piece]) -> Piece:
    """The longest sonic, which is then never resampled; failing that, the longest other log."""

    def precedence(piece: Piece) -> tuple[bool, bool, bool, bool, int, float, str]:
        is_other_velocity = piece.dimension is units.VELOCITY and piece.role != "sonic"
        return (
            piece.may_be_shear or is_other_velocity,
            not piece.samples.is_log,
            piece.role != "sonic",
            piece.role is None,
            -round(piece.length),
            piece.samples.step,
            piece.run.name,
        )

    return min(pieces, key=precedence)


def axis_for(runs: Sequence[Run], lead: Piece, step: float | None, curves: int) -> Axis:
    """The leading piece's depths continued over every run, or else multiples of `step`."""
    own_step = _exact_step(lead.samples) if lead.samples.is_log else None
    origin = float(lead.samples.depth[0])
    if step is None and own_step is None:
        raise LogError(
            "no curve is sampled closely enough to give the depth step. "
            "Give one to rpvs merge, such as --step 0.5m."
        )
    if step and not (own_step and np.isclose(step, own_step, rtol=1e-6)):
        origin = 0.0
    step = step or own_step
    assert step
    top = min(float(np.nanmin(run.index.values)) for run in runs)
    base = max(float(np.nanmax(run.index.values)) for run in runs)
    if not (base - top) / step < min(_MOST_ROWS, _MOST_VALUES / curves):
        raise LogError(
            f"depths from {top:.6g} to {base:.6g} m at a step of {step:.4g} m are too many rows "
            "to merge. Check the files' depths, or give rpvs merge a longer --step."
        )
    first, last = (round((depth - origin) / step) for depth in (top, base))
    return Axis(origin + first * step, step, last - first + 1)


def _exact_step(samples: Samples) -> float:
    """The simplest step in metres or feet that keeps to the samples, whose depths are rounded."""
    spacings = np.diff(samples.depth)
    step = float(spacings[samples.plain_spacings].mean())
    if not samples.is_even:
        return float(f"{step:.2g}")
    span = samples.depth[-1] - samples.depth[0]
    count = np.rint(spacings / step).sum()
    if abs(span / step - count) < 0.25:  # else it changes its step or its footing on the way
        step = float(span / count)
    simplest_first = (
        round(step / scale, decimals) * scale for decimals in range(7) for scale in (1, units.FOOT)
    )
    return next((one for one in simplest_first if abs(one - step) * count < _DRIFT * step), step)

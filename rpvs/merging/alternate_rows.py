"""Align curves that stand on alternate rows of one table, as an outer join leaves them."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from rpvs.arrays import Mask
from rpvs.logs.log import Curve, Log
from rpvs.logs.roles import ROLES
from rpvs.merging.runs import Piece, Run, listed
from rpvs.recognition.recognised_log import CurveRules

_FEWEST_BREAKS = 5
_LEAST_BREAKS_A_VALUE = 0.05
_LEAST_SHARE_MISSED = 0.3
_OWN_ROWS = 0.8  # the share of a curve's rows that have no sonic, where it has depths of its own


def aligned(log: Log, rules: CurveRules, cells_of: Callable[[Curve], Sequence[str]]) -> Log:
    """Interpolate curves onto common rows. Their cells, which outputs copy, stay as typed."""
    if log.depth_column is None or not any(map(_is_broken, log.curves)):
        return log
    selection = rules.select_in_run(log)
    if "depth" not in selection or "sonic" not in selection:
        return log
    run = Run("", log, selection)
    roles = {id(run.curve(channel)): role for role, channel in selection.channels.items()}
    used = (
        replace(one, role=roles[id(one.curve)]) for one in run.pieces() if id(one.curve) in roles
    )
    pieces = [part for piece in used if (part := piece.possible_part())]
    sonic = next((piece for piece in pieces if piece.role == "sonic"), None)
    apart = [piece for piece in pieces if sonic and _alternates(piece, sonic)]
    if not sonic or not apart:
        return log
    # Measured shear is brought to the others' rows, but moves nothing and brings no rows.
    others = [piece for piece in pieces if piece.role != "shear"]
    moved = pieces if any(piece.role != "shear" for piece in apart) else apart
    rows = np.any([_present(piece) for piece in others], axis=0)
    filled = {}
    for piece in moved:
        curve = run.curve(selection.channels[piece.role or ""])
        assert curve
        empty = rows & np.isnan(curve.values)
        if empty.any() and piece.samples.is_log:
            values = curve.values.copy()
            values[empty] = piece.samples.at(run.index.values[empty])
            filled[id(curve)] = replace(curve, values=values, cells=cells_of(curve))
    warning = (
        f"{listed(piece.curve.name for piece in apart)} and {sonic.curve.name} are on alternate "
        "rows, and are aligned by interpolation across short gaps; their cells are left as they are"
    )
    curves = tuple(filled.get(id(curve), curve) for curve in log.curves)
    return replace(log, curves=curves, warnings=(*log.warnings, warning))


def _is_broken(curve: Curve) -> bool:
    """Whether it keeps stopping and starting, which real gaps do not make a log do."""
    missing = np.isnan(curve.values)
    breaks = np.count_nonzero(missing[1:] & ~missing[:-1])
    values = missing.size - np.count_nonzero(missing)
    return bool(breaks >= max(_FEWEST_BREAKS, _LEAST_BREAKS_A_VALUE * values))


def _present(piece: Piece) -> Mask:
    return np.isfinite(piece.curve.values) & np.isfinite(piece.run.index.values)


def _alternates(piece: Piece, sonic: Piece) -> bool:
    """Whether it misses many of the sonic's rows by its sampling, and not by its gaps."""
    if piece is sonic or not (piece.samples.is_log and sonic.samples.is_log):
        return False
    if not (_is_broken(piece.curve) or _is_broken(sonic.curve)):
        return False
    is_tool = piece.role in ROLES and ROLES[piece.role].spliced  # and not, say, core porosity
    return _share_missed(piece, sonic) >= _LEAST_SHARE_MISSED and (
        (is_tool and piece.samples.is_even) or _share_missed(sonic, piece) >= _OWN_ROWS
    )


def _share_missed(piece: Piece, other: Piece) -> float:
    """Of the other's rows that fall between its samples or on them, the share that it lacks."""
    rows = np.flatnonzero(_present(other))
    rows = rows[piece.samples.covers(piece.run.index.values[rows])]
    return float(np.mean(~_present(piece)[rows])) if rows.size >= _FEWEST_BREAKS else 0.0

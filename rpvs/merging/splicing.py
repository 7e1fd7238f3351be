"""Splice the runs of a curve into one composite curve, choosing which run is used where."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, percentile
from rpvs.logs import units
from rpvs.logs.log import Curve, plain_name
from rpvs.merging.resampling import Axis, Mean
from rpvs.merging.runs import Piece, rounded

_SAME_TRIP = 30.0  # m; passes that end closer than this were run in the same hole
_WIDER_BIT = 0.01  # m
_DROPOUT = 5.0  # m; a gap this short is not filled from a run that reads differently
_DIFFERENT = 0.15  # of the value
_FEWEST_PADDED = 6  # equal values at a run's end, where its last reading has been repeated


class Spliced(NamedTuple):
    curve: Curve
    pieces: list[Piece]
    sources: Integers
    """For each row, the piece that gave it, or -1."""


@dataclass
class Composite:
    """The pieces that make one merged curve. The first gives its description and unit."""

    name: str
    pieces: list[Piece]

    def accepts(self, piece: Piece) -> bool:
        return plain_name(piece.curve.name) == plain_name(self.pieces[0].curve.name) and all(
            piece.run is not other.run and _are_alike(piece, other) for other in self.pieces
        )

    def spliced(self, axis: Axis) -> Spliced:
        lead = self.pieces[0]
        pieces = self.pieces if len(self.pieces) == 1 else [one.as_read() for one in self.pieces]
        if len(pieces) > 1 or not lead.samples.lie_on(axis):
            pieces = [part for piece in pieces if (part := piece.possible_part())]
        pieces = _by_precedence([piece.in_unit(lead.unit) for piece in pieces], self.name)
        values, sources = _joined(pieces, axis)
        curve = Curve(self.name, self._spelling(), values, lead.curve.description)
        if lead.is_text:
            cells = [
                "" if number < 0 else (pieces[number].curve.cells or ())[int(row)]
                for number, row in zip(sources.tolist(), values.tolist(), strict=True)
            ]
            curve = replace(curve, values=np.full(axis.rows, np.nan), cells=cells)
        return Spliced(curve, pieces, sources)

    def _spelling(self) -> str:
        """The file's own, unless it is not what the values were found to be in."""
        lead = self.pieces[0]
        if lead.dimension and lead.dimension.find(lead.curve.unit) != lead.unit:
            return lead.unit
        return next((piece.curve.unit for piece in self.pieces if piece.curve.unit), "")


def composites_of(pieces: Sequence[Piece], taken: str) -> list[Composite]:
    """Group the pieces by curve name. Namesakes of different kinds are numbered, not joined."""
    composites: list[Composite] = []
    in_use = {plain_name(piece.curve.name) for piece in pieces}
    given = {plain_name(taken)}
    by_name: dict[str, list[Composite]] = {}
    for piece in pieces:
        name = piece.curve.name
        namesakes = by_name.setdefault(plain_name(name), [])
        if composite := next((one for one in namesakes if one.accepts(piece)), None):
            composite.pieces.append(piece)
            continue
        if plain_name(name) in given:
            numbered = (f"{name}_{number}" for number in range(2, len(pieces) + 3))
            name = next(one for one in numbered if plain_name(one) not in in_use | given)
        given.add(plain_name(name))
        composites.append(Composite(name, [piece]))
        namesakes.append(composites[-1])
    return composites


def _are_alike(piece: Piece, other: Piece) -> bool:
    if piece.is_text != other.is_text or len({piece.role, other.role} - {None}) > 1:
        return False
    if "sonic" in (piece.role, other.role) and (piece.may_be_shear or other.may_be_shear):
        return False
    if piece.dimension or other.dimension:
        return piece.dimension is other.dimension
    spellings = {one.curve.unit.casefold() for one in (piece, other)}
    return len({spelling for spelling in spellings if not units.is_blank(spelling)}) < 2


def _by_precedence(pieces: Sequence[Piece], name: str) -> list[Piece]:
    """The shallower run first, as the next sees that rock through casing. Repeat sections last.

    Among the passes of one trip, the curve's own name leads, and then the longest.
    """
    trip_ends: list[float] = []
    for base in sorted(piece.samples.depth[-1] for piece in pieces):
        if not trip_ends or base > trip_ends[-1] + _SAME_TRIP:
            trip_ends.append(base)

    def precedence(piece: Piece) -> tuple[bool, int, bool, float, str]:
        return (
            not piece.samples.is_log or any(_is_repeat_section(piece, other) for other in pieces),
            int(np.searchsorted(trip_ends, piece.samples.depth[-1], side="right")),
            plain_name(piece.curve.name) != plain_name(name),
            -round(piece.length),
            piece.run.name,
        )

    return sorted(pieces, key=precedence)


def _is_repeat_section(piece: Piece, main: Piece) -> bool:
    depth, main_depth = piece.samples.depth, main.samples.depth
    bit, main_bit = (one.run.header_length("BS") for one in (piece, main))
    is_earlier = bit is not None and main_bit is not None and bit > main_bit + _WIDER_BIT
    is_inside = depth[0] > main_depth[0] + _SAME_TRIP and depth[-1] <= main_depth[-1]
    return bool(is_inside and not is_earlier)


def _joined(pieces: Sequence[Piece], axis: Axis) -> tuple[Array, Integers]:
    """The values, and the piece that gave each. Every true reading comes before any padding."""
    columns = [_on(piece, axis) for piece in pieces]
    values, sources = np.full(axis.rows, np.nan), np.full(axis.rows, -1)
    for takes_ends in (False, True):
        for number, (piece, column) in enumerate(zip(pieces, columns, strict=True)):
            rows = (sources < 0) & np.isfinite(column) & (takes_ends | _unpadded_rows(piece, axis))
            others = np.where(sources == number, np.nan, values)
            if piece.samples.mean is not Mean.NONE and _differ(others, column):
                rows &= ~_dropouts(others, axis)
            values[rows], sources[rows] = column[rows], number
    return values, sources


def _differ(ours: Array, theirs: Array) -> bool:
    both = np.isfinite(ours) & np.isfinite(theirs)
    apart = np.abs(ours - theirs)[both] - _DIFFERENT * np.abs(ours[both])
    return bool(both.any() and percentile(apart, 50) > 0)


def _dropouts(values: Array, axis: Axis) -> Mask:
    known = axis.depth[np.isfinite(values)]
    gaps = np.diff(known, prepend=-np.inf, append=np.inf)
    return np.asarray(gaps[np.searchsorted(known, axis.depth)] <= _DROPOUT)


def _on(piece: Piece, axis: Axis) -> Array:
    values = piece.samples.on(axis)
    untouched = piece.samples.mean is Mean.NONE or piece.samples.lie_on(axis)
    return values if piece.is_exact and untouched else rounded(values)


def _unpadded_rows(piece: Piece, axis: Axis) -> Mask:
    """The rows between a piece's first and last true readings."""
    depth, first, last = piece.samples.depth, 0, -1
    changes = np.flatnonzero(np.diff(piece.samples.values))
    if piece.samples.mean is not Mean.NONE:
        if not changes.size:
            return np.zeros(axis.rows, bool)
        first = changes[0] if changes[0] + 1 >= _FEWEST_PADDED else 0
        last = changes[-1] + 1 if depth.size - 1 - changes[-1] >= _FEWEST_PADDED else -1
    margin = axis.step / 20
    return np.asarray((axis.depth >= depth[first] - margin) & (axis.depth <= depth[last] + margin))

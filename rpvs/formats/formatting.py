"""Print whole columns of numbers at once; a loop over values would take longer than the fit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rpvs.arrays import Array, Mask
from rpvs.formats.packing import packed
from rpvs.logs.log import Curve

_LARGEST = 1e12  # no computed log value comes near; the digits must fit a 64-bit integer
_EXACT_DIGITS = 15  # a float holds any whole number of so many
_KEPT_DIGITS = 11  # significant, of a value that no shorter decimal gives
_SINGLE_DIGITS = 9  # which give back any number in single precision
_WIDEST_PADDING = 24
_SAMPLE_ROWS = 200
_ROWS_A_BLOCK = 6000


def _scaled(values: Array, decimals: int) -> tuple[NDArray[np.int64], Mask]:
    """In units of the last decimal, and which are missing."""
    missing = ~(np.abs(values) < _LARGEST)
    known = np.where(missing, 0, values) if missing.any() else values
    return np.rint(known * np.float64(10**decimals)).astype(np.int64), missing


def as_printed(curve: Curve) -> Array:
    """The numbers that a computed curve reads back as."""
    scaled, missing = _scaled(curve.values, curve.decimals)
    return np.where(missing, np.nan, scaled / 10.0**curve.decimals)


class _Layout(NamedTuple):
    places: int
    """Digits, and a sign if any value has one."""
    width: int


def _layout(curve: Curve, null: bytes) -> _Layout:
    scaled, missing = _scaled(curve.values, curve.decimals)
    places = max(len(str(np.abs(scaled).max())), curve.decimals + 1) + int(scaled.min() < 0)
    return _Layout(places, max(places + bool(curve.decimals), len(null) * int(missing.any())))


def _characters(
    curve: Curve, rows: slice, layout: _Layout, null: bytes, decimal_mark: bytes
) -> NDArray[np.uint8]:
    """Right-align a curve's values: one row of the result for each character position."""
    scaled, missing = _scaled(curve.values[rows], curve.decimals)
    negative, width = scaled < 0, layout.width
    rest: NDArray[np.unsignedinteger[Any]]
    rest = np.abs(scaled).astype(np.uint32 if layout.places < 10 else np.uint64)
    characters = np.full((width, len(rest)), ord(" "), np.uint8)
    position = width
    for place in range(layout.places):
        position -= 1
        if place == curve.decimals > 0:
            characters[position] = ord(decimal_mark)
            position -= 1
        higher = rest // 10
        digits = (rest - 10 * higher).astype(np.uint8) + ord("0")
        if place > curve.decimals and (spent := rest == 0).any():
            digits -= spent * np.uint8(ord("0") - ord(" "))
            digits += (spent & negative) * np.uint8(ord("-") - ord(" "))
            negative &= ~spent
        characters[position], rest = digits, higher
    if missing.any():
        characters[:, missing] = np.frombuffer(null.rjust(width), np.uint8)[:, None]
    return characters


def _left_aligned(characters: NDArray[np.uint8]) -> NDArray[np.uint8]:
    padding = (characters == ord(" ")).sum(axis=0)
    source = (np.arange(len(characters))[:, None] + padding) % len(characters)
    return np.take_along_axis(characters, source, axis=0)


def format_rows(
    curves: Sequence[Curve],
    null: bytes,
    separator: bytes,
    decimal_mark: bytes = b".",
    fold: tuple[int, bytes] | None = None,
) -> Iterator[bytes]:
    """Give each row's values, each led by the separator; aligned if that is a space.

    The first value follows its separator directly, so that a later run can tell any blanks
    before it for the user's own. `fold` is a line width and the line end to keep to it with.
    """
    layouts, size = [_layout(curve, null) for curve in curves], len(curves[0].values)

    def block(start: int) -> list[bytes]:
        def constant(text: bytes) -> NDArray[np.uint8]:
            return np.broadcast_to(np.frombuffer(text, np.uint8)[:, None], (len(text), end - start))

        parts: list[NDArray[np.uint8]] = []
        used, end = 0, min(start + _ROWS_A_BLOCK, size)
        for curve, layout in zip(curves, layouts, strict=True):
            characters = _characters(curve, slice(start, end), layout, null, decimal_mark)
            if not parts:
                characters = _left_aligned(characters)
            if fold and used + len(characters) + 1 > fold[0]:
                parts.append(constant(fold[1]))
                used = 0
            parts += [constant(separator), characters]
            used += len(characters) + 1
        rows = _as_rows(np.concatenate(parts))
        return rows if separator == b" " else [row.replace(b" ", b"") for row in rows]

    return chain.from_iterable(map(block, range(0, size, _ROWS_A_BLOCK)))


def _as_rows(characters: NDArray[np.uint8]) -> list[bytes]:
    table = np.ascontiguousarray(characters.T)
    rows: list[bytes] = table.view(f"S{table.shape[1]}").ravel().tolist()
    return rows


def plain_numbers(curve: Curve, null: bytes) -> list[bytes]:
    """An input curve's values, right-aligned and with no exponent: as typed, if they were."""
    present = np.isfinite(curve.values)
    if curve.cells is not None:
        cells = [cell or null.decode() for cell in curve.cells]  # an aligned row has only a value
    elif (decimals := _decimals_needed(curve.values[present])) is not None:
        curve = replace(curve, decimals=decimals)
        return _as_rows(_characters(curve, slice(None), _layout(curve, null), null, b"."))
    else:
        digits = _SINGLE_DIGITS if _is_single(curve.values[present]) else _KEPT_DIGITS
        cells = [f"{value:.{digits}g}" for value in curve.values.tolist()]
    for row in np.flatnonzero(~present).tolist():
        cells[row] = null.decode()
    if re.search("[eE+]", "".join(cells)):
        cells = [
            np.format_float_positional(float(cell), trim="-") if re.search("[eE+]", cell) else cell
            for cell in cells
        ]
    width = min(max(map(len, cells)), _WIDEST_PADDING)
    return [cell.encode().rjust(width) for cell in cells]


def _is_single(values: Array) -> bool:
    """Whether the values came from single precision, as most in binary files do."""
    with np.errstate(over="ignore"):
        return np.array_equal(values.astype(np.float32), values)


def _decimals_needed(values: Array) -> int | None:
    """The fewest that lose nothing, or None if the values span too many powers of ten."""
    values = np.abs(values, dtype=float)
    largest = values.max(initial=1)
    if largest >= _LARGEST:
        return None
    if _is_single(values):
        tolerance = np.spacing(values.astype(np.float32)).astype(float) / 2
    else:
        tolerance = values * 10.0**-_KEPT_DIGITS

    def suffice(decimals: int, rows: slice) -> bool:
        return bool((np.abs(values[rows].round(decimals) - values[rows]) <= tolerance[rows]).all())

    possible = range(_EXACT_DIGITS - int(np.log10(largest)))
    sample, every = slice(_SAMPLE_ROWS), slice(None)
    return next((n for n in possible if suffice(n, sample) and suffice(n, every)), None)


def cells_of(curve: Curve) -> Sequence[str]:
    """An input curve's values as text that reads back to the same numbers."""
    if curve.cells is not None:
        return curve.cells
    return packed([repr(value) if value == value else "" for value in curve.values.tolist()])

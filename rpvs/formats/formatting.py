"""Print whole columns of numbers at once; a loop over values would take longer than the fit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rpvs.arrays import Array, Mask
from rpvs.compiled.availability import IS_COMPILED
from rpvs.formats.packing import packed
from rpvs.logs.log import Curve

if IS_COMPILED:
    from rpvs.formats import _text

_LARGEST = np.float64(1e12)  # no log value comes near; the digits must fit a 64-bit integer
_EXACT_DIGITS = 15  # a float holds any whole number of so many
_KEPT_DIGITS = 11  # significant, of a value that no shorter decimal gives
_SINGLE_DIGITS = 9  # which give back any number in single precision
_WIDEST_PADDING = 24
_SAMPLE_ROWS = 200
_ROWS_A_BLOCK = 3000


def _scaled(values: Array, decimals: int) -> tuple[NDArray[np.int64], Mask]:
    """In units of the last decimal, and which are missing."""
    missing = ~(np.abs(values) < _LARGEST)
    known = np.where(missing, 0, values) if missing.any() else values
    return np.rint(known * np.float64(10**decimals)).astype(np.int64), missing


def as_printed(curve: Curve) -> Array:
    """The numbers that a computed curve reads back as."""
    scale = np.float64(10**curve.decimals)
    printed = np.rint(curve.values * scale)
    printed /= scale
    printed += 0.0  # zero is printed with no sign
    np.copyto(printed, np.nan, where=~(np.abs(curve.values) < _LARGEST))
    return printed


class _Layout(NamedTuple):
    places: int
    """Digits, and a sign if any value has one."""
    width: int
    decimals: int


def _layout(curve: Curve, null: bytes) -> _Layout:
    values = curve.values
    scaled, missing = _scaled(
        np.array([np.fmin.reduce(values), np.fmax.reduce(values)]), curve.decimals
    )
    if missing.any():  # the extremes are not among the values that are printed
        scaled, missing = _scaled(values, curve.decimals)
    else:
        missing = np.isnan(values)
    places = max(len(str(np.abs(scaled).max())), curve.decimals + 1) + int(scaled.min() < 0)
    return _Layout(
        places, max(places + bool(curve.decimals), len(null) * int(missing.any())), curve.decimals
    )


def _print(
    table: NDArray[np.uint8], left: int, layout: _Layout, values: Array, null: bytes, mark: bytes
) -> None:
    """Right-align the values in a blank column, with this decimal `mark`."""
    if IS_COMPILED:
        values = np.ascontiguousarray(values, np.float64)
        _text.print_column(table, left, layout.width, values, layout.decimals, _LARGEST, null, mark)
    else:
        table[:, left : left + layout.width] = _characters(values, layout, null, mark).T


def _characters(
    values: Array, layout: _Layout, null: bytes, decimal_mark: bytes
) -> NDArray[np.uint8]:
    """Return a line for each position in the column."""
    scaled, missing = _scaled(values, layout.decimals)
    negative, width = scaled < 0, layout.width
    rest: NDArray[np.unsignedinteger[Any]]
    rest = np.abs(scaled).astype(np.uint32 if layout.places < 10 else np.uint64)
    characters = np.full((width, len(rest)), ord(" "), np.uint8)
    position = width
    for place in range(layout.places):
        position -= 1
        if place == layout.decimals > 0:
            characters[position] = ord(decimal_mark)
            position -= 1
        higher = rest // 10
        digits = (rest - 10 * higher).astype(np.uint8) + ord("0")
        if place > layout.decimals and (spent := rest == 0).any():
            digits -= spent * np.uint8(ord("0") - ord(" "))
            digits += (spent & negative) * np.uint8(ord("-") - ord(" "))
            negative &= ~spent
        characters[position], rest = digits, higher
    if missing.any():
        characters[:, missing] = np.frombuffer(null.rjust(width), np.uint8)[:, None]
    return characters


def _align_left(column: NDArray[np.uint8]) -> None:
    blanks = (column != ord(" ")).argmax(axis=1)
    for count in range(1, blanks.max() + 1):
        rows = np.flatnonzero(blanks == count)
        column[rows] = np.roll(column[rows], -count, axis=1)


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

    blank, lefts, used = b"", [], 0
    for layout in layouts:
        if fold and used + layout.width + 1 > fold[0]:
            blank, used = blank + fold[1], 0
        lefts.append(len(blank) + len(separator))
        blank, used = blank + separator + b" " * layout.width, used + layout.width + 1

    def block(start: int) -> list[bytes]:
        rows = slice(start, min(start + _ROWS_A_BLOCK, size))
        table = np.tile(np.frombuffer(blank, np.uint8), (rows.stop - start, 1))
        for curve, layout, left in zip(curves, layouts, lefts, strict=True):
            _print(table, left, layout, curve.values[rows], null, decimal_mark)
        _align_left(table[:, lefts[0] : lefts[0] + layouts[0].width])
        lines = _as_rows(table)
        return lines if separator == b" " else [line.replace(b" ", b"") for line in lines]

    return chain.from_iterable(map(block, range(0, size, _ROWS_A_BLOCK)))


def _as_rows(table: NDArray[np.uint8]) -> list[bytes]:
    rows: list[bytes] = table.view(f"S{table.shape[1]}").ravel().tolist()
    return rows


def plain_numbers(curve: Curve, null: bytes) -> list[bytes]:
    """An input curve's values, right-aligned and with no exponent: as typed, if they were."""
    present = np.isfinite(curve.values)
    if curve.cells is not None:
        cells = [cell or null.decode() for cell in curve.cells]  # an aligned row has only a value
    elif (decimals := _decimals_needed(curve.values[present])) is not None:
        curve = replace(curve, decimals=decimals)
        layout = _layout(curve, null)
        table = np.full((len(present), layout.width), ord(" "), np.uint8)
        _print(table, 0, layout, curve.values, null, b".")
        return _as_rows(table)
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

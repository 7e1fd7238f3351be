"""Print whole columns of numbers at once; a loop over values would take longer than the fit."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rpvs.curves.log import Curve

_LARGEST = 1e12  # no computed log value comes near; the digits must fit a 64-bit integer


def _characters(curve: Curve, null: bytes, decimal_mark: bytes) -> NDArray[np.uint8]:
    """Right-align a curve's values: one row of the result for each character position."""
    missing = ~(np.abs(curve.values) < _LARGEST)
    scaled = np.rint(np.where(missing, 0, curve.values) * 10.0**curve.decimals).astype(np.int64)
    negative = scaled < 0
    rest = np.abs(scaled)
    digits = max(len(str(rest.max())), curve.decimals + 1)
    width = max(digits + bool(curve.decimals) + int(negative.any()), len(null) * int(missing.any()))
    characters = np.full((width, len(rest)), ord(" "), np.uint8)
    position = width
    for place in range(digits + int(negative.any())):
        position -= 1
        if place == curve.decimals > 0:
            characters[position] = ord(decimal_mark)
            position -= 1
        higher = rest // 10
        characters[position] = rest - 10 * higher + ord("0")
        if place > curve.decimals:
            spent = rest == 0
            characters[position, spent] = np.where(negative[spent], ord("-"), ord(" "))
            negative &= ~spent
        rest = higher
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
) -> list[bytes]:
    """Give each row's values, each led by the separator; aligned if that is a space.

    The first value follows its separator directly, so that a later run can tell any blanks
    before it for the user's own. `fold` is a line width and the line end to keep to it with.
    """

    def constant(text: bytes) -> NDArray[np.uint8]:
        return np.frombuffer(text, np.uint8)[:, None].repeat(len(curves[0].values), axis=1)

    parts: list[NDArray[np.uint8]] = []
    used = 0
    for curve in curves:
        characters = _characters(curve, null, decimal_mark)
        if not parts:
            characters = _left_aligned(characters)
        if fold and used + len(characters) + 1 > fold[0]:
            parts.append(constant(fold[1]))
            used = 0
        parts += [constant(separator), characters]
        used += len(characters) + 1
    table = np.ascontiguousarray(np.concatenate(parts).T)
    rows: list[bytes] = table.view(f"S{table.shape[1]}").ravel().tolist()
    return rows if separator == b" " else [row.replace(b" ", b"") for row in rows]


def cells_of(curve: Curve) -> Sequence[str]:
    """An input curve's values as text that reads back to the same numbers."""
    if curve.cells is not None:
        return curve.cells
    return [repr(value) if value == value else "" for value in curve.values.tolist()]

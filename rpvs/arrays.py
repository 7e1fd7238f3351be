"""Array types: one element a depth."""

from typing import Any, TypeAlias, TypeGuard, cast

import numpy as np
from numpy.typing import NDArray

from rpvs.compiled.branches import possibly

Array: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Integers: TypeAlias = NDArray[np.intp]
Value: TypeAlias = Array | float
"""A quantity that is either one number for the whole well or one number a depth."""
Rows: TypeAlias = Integers | slice
EVERY_ROW = slice(None)


def varies(value: Value) -> TypeGuard[Array]:
    """Return whether a quantity has one number a depth."""
    return bool(getattr(value, "ndim", 0))


def as_array(value: Any) -> Array:
    """As np.asarray, which a function that is being recorded cannot use."""
    return cast(Array, value if varies(value) else np.asarray(value))


def take(value: Value, rows: Integers | slice) -> Value:
    """Select rows of a quantity; a single number stands for every row."""
    if not varies(value):
        return value
    return (
        value[rows] if isinstance(rows, slice) or rows.dtype == bool else value.take(rows, axis=0)
    )


def as_run(rows: Integers) -> Rows:
    """Return rising rows as a slice, which is quicker to use, if they follow one another."""
    is_run = rows.size and rows[-1] - rows[0] == rows.size - 1
    return slice(rows[0], rows[-1] + 1) if is_run else rows


def constant(value: float, rows: int) -> Array:
    """Return a read-only array of `rows` equal values, which takes the memory of one."""
    return np.ndarray(rows, np.float64, np.float64(value).tobytes(), strides=(0,))


def as_numbers(rows: Mask) -> Array:
    """Return a mask as ones and zeros, in as little memory as will do."""
    return rows.astype(np.float32) if rows.any() else constant(0, rows.size)


def is_constant(values: Array) -> bool:
    """Return whether `values` was made by `constant`."""
    return values.size > 0 and values.strides == (0,)


def clip(value: Value, low: float, high: float = np.inf) -> Value:
    """As np.clip, or np.maximum with a number, each of which takes several times as long."""
    return value.clip(low, high) if varies(value) else min(max(value, low), high)


def ramp(value: Value, start: float, end: float) -> Array:
    """Go smoothly from 0 at `start` to 1 at `end`, which may be the lower. NaN gives 0."""
    position = as_array((value - start) / (end - start)).clip(0, 1)
    if possibly(np.isnan(position)):
        position = fill(position, 0)
    return as_array(position * position * (3 - 2 * position))


def dot(first: Array, second: Array) -> Array:
    """Return the sum of the products over the last axis but one."""
    return as_array(np.einsum("...un,un->...n", first, second))


def only_first(lines: Mask) -> Mask:
    """Keep, of each row's true values, the one in the first line."""
    lines, is_taken = lines.copy(), np.zeros_like(lines[0])
    for line in lines:
        line &= ~is_taken
        is_taken |= line
    return lines


def fill(values: Array, substitute: Value) -> Array:
    """Put `substitute` where `values` is missing."""
    return np.where(np.isnan(values), substitute, values)


def percentile(values: Array, percent: float) -> float:
    """Return a percentile of values with no NaN, without np.percentile's slow first import."""
    rank = int(percent / 100 * (values.size - 1))
    return float(np.partition(values, rank)[rank])


def evenly(rows: Integers, most: int) -> Integers:
    """Return at most `most` of the rows, evenly spaced."""
    if rows.size <= most:
        return rows
    return rows[np.linspace(0, rows.size - 1, most).round().astype(np.intp)]


def level(values: Array, percent: float = 50) -> float:
    """Return a percentile of the finite values, or NaN if there are none."""
    known = values[np.isfinite(values)]
    return percentile(known, percent) if known.size else np.nan

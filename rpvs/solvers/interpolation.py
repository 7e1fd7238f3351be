"""Interpolate many lines of values at the same places."""

import numpy as np

from rpvs.arrays import Array
from rpvs.compiled.row_wise import in_rows, row_wise


def at_places(lines: Array, places: Array) -> Array:
    """A place of 2.25 lies a quarter of the way from the third sample to the fourth."""
    above = places.astype(np.intp)
    below = np.minimum(above + 1, lines.shape[-1] - 1)
    share = (places - above).astype(lines.dtype)
    return _between(in_rows(lines, above), in_rows(lines, below), share)


@row_wise
def _between(above: Array, below: Array, share: Array) -> Array:
    return above * (1 - share) + below * share

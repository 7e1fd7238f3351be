"""A wavelet as a table of time and amplitude, under any header."""

from pathlib import Path

import numpy as np

from rpvs import limits
from rpvs.arrays import Array
from rpvs.errors import LogError, RecipeError
from rpvs.formats.cells import is_number, parse_number
from rpvs.formats.encoding import as_text
from rpvs.formats.reading import about, read_bytes
from rpvs.formats.tables.grid import text_grid

_FEWEST_SAMPLES = 5
_LARGEST_STEP_IN_SECONDS = 0.02
_LONGEST = 2000.0  # ms


def read_wavelet(path: Path) -> tuple[Array, Array]:
    """Return evenly spaced times in ms, and the amplitudes."""
    try:
        with about(path):
            return _checked(_samples(read_bytes(path, limits.TOPS_BYTES)))
    except LogError as error:
        raise RecipeError(f"--wavelet {error}") from error


def _samples(raw: bytes) -> Array:
    text = as_text(raw, None)
    text.lines()  # refuses what is not text
    grid = text_grid(text.decode(text.data))
    rows = ([cell for cell in row.cells if cell] for row in (*grid.rows, *grid.rest))
    pairs = [cells for cells in rows if len(cells) == 2 and all(map(is_number, cells))]
    if len(pairs) < _FEWEST_SAMPLES:
        raise LogError("a wavelet needs two columns of numbers: time in ms or s, and amplitude.")
    return np.array([[parse_number(cell, "," in cell) for cell in cells] for cells in pairs], float)


def _checked(samples: Array) -> tuple[Array, Array]:
    times, values = (samples if samples[0, 0] < samples[-1, 0] else samples[::-1]).T
    steps = np.diff(times)
    if not (steps.min() > 0 and np.ptp(steps) < 0.05 * steps.mean()):
        raise LogError("the times in its first column are not evenly spaced.")
    if not (np.isfinite(values).all() and values.any()):
        raise LogError("its amplitudes are all zero, or some are missing.")
    times = times * (1000 if steps.mean() < _LARGEST_STEP_IN_SECONDS else 1)
    if np.abs(times).max() > _LONGEST:
        raise LogError(f"its times go past {_LONGEST:g} ms, which is too long for a wavelet.")
    return np.linspace(times[0], times[-1], times.size), values

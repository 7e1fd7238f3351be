"""The vertical and burial depths of an earlier run, whose survey and header may not be at hand.

They are in its TVD_EST and BURIAL_EST curves. An output without those has them in its record.
"""

import re
from itertools import pairwise

import numpy as np

from rpvs.arrays import Array
from rpvs.errors import LogError
from rpvs.logs.output_curves import OutputCurve, earlier_values
from rpvs.recognition.recognised_log import RecognisedLog

_PATH_LINE, _COVER_LINE = "# Path, MD and TVD in m:", "# Air and water above the rock, in m:"
_TOLERANCE = 0.01  # m, which is TVD_EST's last decimal
_MOST_POINTS = 900
_POINTS_A_LINE = 4


def path_lines(depth: Array, vertical: Array) -> list[str]:
    """Record lines with the few points between which the hole is straight."""
    known = np.isfinite(depth * vertical)
    depth, first = np.unique(depth[known], return_index=True)
    if not depth.size:
        return []
    vertical = vertical[known][first]
    points = [f"{depth[row]:.3f} {vertical[row]:.3f}" for row in _corners(depth, vertical)]
    return [
        f"{_PATH_LINE} {', '.join(points[start : start + _POINTS_A_LINE])}"
        for start in range(0, len(points), _POINTS_A_LINE)
    ]


def cover_line(cover: float) -> str:
    return f"{_COVER_LINE} {cover:.2f}"


def _corners(depth: Array, vertical: Array) -> list[int]:
    """Split each straight piece at its worst row, until all fit (Douglas and Peucker's method)."""
    rows = sorted({0, depth.size - 1})
    while len(rows) < _MOST_POINTS:
        misfit = np.abs(np.interp(depth, depth[rows], vertical[rows]) - vertical)
        worst = (start + int(misfit[start:end].argmax()) for start, end in pairwise(rows))
        if not (more := [row for row in worst if misfit[row] > _TOLERANCE]):
            break
        rows = sorted(rows + more)
    return rows


def earlier_vertical_depth(log: RecognisedLog) -> Array | None:
    if (written := earlier_values(log.earlier_curves, OutputCurve.TVD_EST)) is not None:
        return written
    if not (points := _recorded(log, _PATH_LINE, 2)).size:
        return None
    depth, (stations, vertical) = log.selection["depth"], points.T
    is_on_path = (depth > stations[0] - _TOLERANCE) & (depth < stations[-1] + _TOLERANCE)
    return np.where(is_on_path, np.interp(depth, stations, vertical), np.nan)


def earlier_burial_depth(log: RecognisedLog, vertical: Array) -> Array | None:
    if (cover := _recorded(log, _COVER_LINE, 1)).size:
        return np.asarray(vertical - cover[0])
    return earlier_values(log.earlier_curves, OutputCurve.BURIAL_EST)


def _recorded(log: RecognisedLog, opening: str, columns: int) -> Array:
    lines = re.findall(rf"(?m)^{re.escape(opening)}(.*)$", log.earlier_run or "")
    try:
        return np.array(" ".join(lines).replace(",", " ").split(), float).reshape(-1, columns)
    except ValueError as error:
        raise LogError(
            f"its record is damaged at '{opening}'. Predict the original log again."
        ) from error

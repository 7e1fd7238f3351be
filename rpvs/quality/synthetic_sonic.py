"""A synthetic sonic from the other logs. The measured sonic is checked against it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, constant


class Line(NamedTuple):
    """ln Vp, linear in some logs."""

    intercept: float
    slopes: Mapping[str, float]
    spread: float
    """The standard deviation about it."""


# Best first. They were fitted to real wells, and stored calibrations rest on what they reject.
LINES = (
    Line(0.3772, {"density": 0.5066, "neutron": -1.344}, 0.084),
    Line(1.683, {"neutron": -1.641}, 0.113),
    Line(-0.8318, {"density": 0.9478, "gamma": -0.002662}, 0.136),
    Line(-0.8945, {"density": 0.894}, 0.173),
    Line(1.457, {"gamma": -0.002223}, 0.219),
)
RANGES = {"density": (1.9, 2.8), "neutron": (0.0, 0.5), "gamma": (0, 150), "decades": (-0.3, 1.7)}
"""Past these a log says nothing more of Vp. `decades` is log10 of resistivity."""


class SyntheticSonic(NamedTuple):
    log_vp: Array
    spread: Array


def synthetic_sonic(lines: Sequence[Line] = LINES, /, **logs: Array) -> SyntheticSonic:
    """ln Vp (km/s) and its spread, by the first regression whose logs a row has; else NaN."""
    size = len(next(iter(logs.values())))
    kept = {name: np.clip(values, *RANGES.get(name, (0, 1))) for name, values in logs.items()}
    log_vp = spread = constant(np.nan, size)
    for line in (line for line in reversed(lines) if line.slopes.keys() <= kept.keys()):
        value = line.intercept + sum(slope * kept[name] for name, slope in line.slopes.items())
        known = np.isfinite(value)
        log_vp, spread = np.where(known, value, log_vp), np.where(known, line.spread, spread)
    return SyntheticSonic(log_vp, spread)

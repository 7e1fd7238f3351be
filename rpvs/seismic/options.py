"""What the user asks of a synthetic, checked before any well is read."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

import numpy as np

from rpvs.errors import RecipeError
from rpvs.seismic.wavelets import Wavelet, parse_wavelet

Case = Literal["logged", "substituted", "forward"]

USUAL_ANGLES = (0.0, 10.0, 20.0, 30.0, 40.0)
WIDEST_ANGLE = 89

_RANGES = {
    "overburden_velocity": (300, 8000, "m/s"),
    "datum_elevation": (-500, 6000, "m"),
    "max_shift": (0, 500, "ms"),
    "sample_interval": (0.25, 16, "ms"),
    "backus_length": (0.1, 200, "m"),
    "trace": (1, math.inf, ""),
}


@dataclass(frozen=True)
class SyntheticOptions:
    """None stands for each one's default, which depends on the well or on the seismic."""

    angles: tuple[float, ...] | None = None
    wavelet: Wavelet | None = None
    window: tuple[float, float] | None = None
    case: Case | None = None
    trace: int | None = None
    overburden_velocity: float | None = None
    datum_elevation: float | None = None
    max_shift: float | None = None
    sample_interval: float | None = None
    backus_length: float | None = None

    @staticmethod
    def parsed(
        angles: str | float | Sequence[float] | None,
        wavelet: str | os.PathLike[str] | None,
        window: str | Sequence[float] | None,
        **rest: Any,
    ) -> "SyntheticOptions":
        return SyntheticOptions(
            parse_angles(angles), parse_wavelet(wavelet), parse_window(window), **rest
        )

    def __post_init__(self) -> None:
        for name, (low, high, unit) in _RANGES.items():
            if (value := getattr(self, name)) is not None and not low <= value <= high:
                allowed = f"from {low:g} to {high:g} {unit}" if unit else f"{low:g} or more"
                raise RecipeError(f"--{name.replace('_', '-')} should be {allowed}, not {value:g}.")
        if self.case not in (None, *get_args(Case)):
            raise RecipeError(f"--case is logged, substituted or forward, not {self.case!r}.")


def _numbers(text: str, separator: str) -> list[float]:
    try:
        return [float(part) for part in text.split(separator)]
    except ValueError:
        return []


def parse_angles(given: str | float | Sequence[float] | None) -> tuple[float, ...] | None:
    """Return the angles of `first:last:step` with both ends, of a list, or one angle."""
    if given is None:
        return None
    if not isinstance(given, str):
        angles = [float(angle) for angle in np.atleast_1d(given)]
    elif len(ends := _numbers(given, ":")) == 3 and _are_angles(ends) and ends[2] > 0:
        first, last, step = ends
        angles = [*np.arange(first, last, step).tolist(), last] * (last >= first)
    else:
        angles = _numbers(given, ",")
    if not angles or not _are_angles(angles):
        raise RecipeError(
            f"--angles {given}: give whole degrees from 0 to {WIDEST_ANGLE}, as first:last:step "
            "such as 0:40:10, as a list such as 5,15,30, or one angle."
        )
    return tuple(sorted(set(angles)))


def _are_angles(values: Sequence[float]) -> bool:
    return all(0 <= value <= WIDEST_ANGLE and value.is_integer() for value in values)


def parse_window(given: str | Sequence[float] | None) -> tuple[float, float] | None:
    if given is None:
        return None
    ends = _numbers(given, ":") if isinstance(given, str) else [float(end) for end in given]
    if len(ends) != 2 or not -math.inf < ends[0] < ends[1] < math.inf:
        raise RecipeError(
            f"--window {given}: give the start and a later end in two-way ms, such as 2480:2968."
        )
    return ends[0], ends[1]

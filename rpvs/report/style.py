"""Colours, scales and text that every picture shares."""

import re

import numpy as np

from rpvs.arrays import Array

# Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
BLACK, GREY, PALE = "#000000", "#8c8c8c", "#e4e4e4"
ORANGE, SKY, GREEN, YELLOW = "#e69f00", "#56b4e9", "#009e73", "#f0e442"
BLUE, VERMILION, PURPLE = "#0072b2", "#d55e00", "#cc79a7"
RED, VIOLET = "#d7301f", "#8e44ad"


def label(text: str, longest: int = 60) -> str:
    """Return text without control characters, cut to fit one line of a figure."""
    text = re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", text)
    return text if len(text) <= longest else text[: longest - 1] + "…"


def round_step(least: float) -> float:
    """The smallest of 1, 2, 2.5 and 5 times a power of ten that is at least so large."""
    decade = 10.0 ** np.floor(np.log10(least))
    return float(next(n * decade for n in (1, 2, 2.5, 5, 10) if n * decade >= least * (1 - 1e-9)))


def span(*curves: Array) -> tuple[float, float]:
    """Return round axis limits that hold all but the outliers."""
    values = np.concatenate(curves)
    values = values[np.isfinite(values)]
    low, high = np.percentile(values, [0.3, 99.7]) if values.size else (0, 1)
    margin = max(0.03 * (high - low), 1e-3 * abs(high), 1e-6)
    low, high = max(low - margin, min(low, 0)), high + margin
    step = round_step((high - low) / 9)
    return float(np.floor(low / step) * step), float(np.ceil(high / step) * step)

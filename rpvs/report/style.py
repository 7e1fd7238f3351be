"""Colours, text and rendering that every figure shares."""

import io
import re
import warnings
from contextlib import AbstractContextManager
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

FORMATS = ("png", "svg", "pdf")

# Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
BLACK, GREY, PALE = "#000000", "#8c8c8c", "#e4e4e4"
ORANGE, SKY, GREEN, YELLOW = "#e69f00", "#56b4e9", "#009e73", "#f0e442"
BLUE, VERMILION, PURPLE = "#0072b2", "#d55e00", "#cc79a7"
MEASURED, PREDICTED = BLACK, VERMILION

_SETTINGS: dict[Any, Any] = {
    "font.size": 8,
    "text.parse_math": False,  # a well named $x$ is text, not a formula
    "text.usetex": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "rpvs",
    "axes.linewidth": 0.6,
    "grid.color": "#d8d8d8",
    "grid.linewidth": 0.5,
    "lines.linewidth": 0.7,
}
_CHINESE_FONTS = ("Noto Sans CJK SC", "Noto Sans CJK JP", "Microsoft YaHei", "PingFang SC")
_NO_DATE: dict[str, dict[str, None]] = {
    "png": {},
    "svg": {"Date": None},
    "pdf": {"CreationDate": None},
}


def styled() -> AbstractContextManager[None]:
    installed = {font.name for font in fontManager.ttflist}
    fonts = ["DejaVu Sans", *(name for name in _CHINESE_FONTS if name in installed)]
    return matplotlib.rc_context(_SETTINGS | {"font.family": fonts})


def label(text: str, longest: int = 60) -> str:
    """Text from a file, made fit for one line of a figure."""
    text = re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", text)
    return text if len(text) <= longest else text[: longest - 1] + "…"


def render(figure: Figure, format_: str, dpi: int = 120) -> bytes:
    stream = io.BytesIO()
    with styled(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure.savefig(stream, format=format_, dpi=dpi, metadata=_NO_DATE[format_])
    return stream.getvalue()

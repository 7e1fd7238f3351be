"""matplotlib's settings and fonts, and a figure's bytes."""

import io
import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any

import matplotlib
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, findSystemFonts, fontManager, get_font
from matplotlib.textpath import text_to_path

_USUAL_FONT = "DejaVu Sans"  # comes with matplotlib, and has Cyrillic and Greek
_CLIP_ID = re.compile(rb'(?:(?<=<clipPath id=")|(?<=clip-path="url\(#))p[0-9a-f]{10}')
_SETTINGS: dict[Any, Any] = {
    "font.size": 8,
    "text.parse_math": False,  # a well named $x$ is text, not a formula
    "text.usetex": False,
    "text.hinting": "no_hinting",  # hinted text comes out wider than it is measured
    "svg.fonttype": "none",
    "svg.hashsalt": "rpvs",
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "grid.color": "#d8d8d8",
    "grid.linewidth": 0.5,
    "lines.linewidth": 0.7,
}


def _lacking(path: str, letters: frozenset[str]) -> frozenset[str]:
    with suppress(OSError, RuntimeError):  # a damaged font has none of them
        font = get_font(path)
        return frozenset(letter for letter in letters if not font.get_char_index(ord(letter)))
    return letters


@cache
def _fonts_for(letters: frozenset[str]) -> tuple[list[str], frozenset[str]]:
    """The families that draw these letters, and the letters that no installed font has."""
    families, lacking = [_USUAL_FONT], _lacking(findfont(_USUAL_FONT), letters)
    # matplotlib's own list is cached on disk, and misses fonts that were installed since.
    paths = sorted(findSystemFonts(), key=lambda p: ("sans" not in p.lower(), p)) if lacking else []
    for path in paths:
        if lacking and (left := _lacking(path, lacking)) != lacking:
            with suppress(OSError, RuntimeError, NotImplementedError):  # as for a bitmap font
                fontManager.addfont(path)
                families, lacking = [*families, get_font(path).family_name], left
    return families, lacking


def undrawable(text: str) -> str:
    return "".join(sorted(_fonts_for(frozenset(text))[1]))


@contextmanager
def styled(text: str = "") -> Iterator[None]:
    """Apply rpvs's matplotlib settings, with fonts that cover the letters of `text`."""
    families = _fonts_for(frozenset(text))[0]
    with matplotlib.rc_context(_SETTINGS | {"font.family": families}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        yield


def text_width(text: str, size: float) -> float:
    """Return the width in points of one line of text. Call it inside `styled`."""
    font = FontProperties(size=size)
    return text_to_path.get_text_width_height_descent(text, font, ismath=False)[0] if text else 0.0


def picture_bytes(figure: Figure, format_: str, dpi: int = 120) -> bytes:
    stream = io.BytesIO()
    with styled():
        figure.savefig(
            stream, format=format_, dpi=dpi, metadata={"Date": None} if format_ == "svg" else {}
        )
    return _with_steady_ids(stream.getvalue()) if format_ == "svg" else stream.getvalue()


def _with_steady_ids(svg: bytes) -> bytes:
    """Before version 3.10, matplotlib names a clip path after its address in memory."""
    numbers: dict[bytes, int] = {}
    return _CLIP_ID.sub(lambda name: b"clip%d" % numbers.setdefault(name[0], len(numbers)), svg)


def pdf_bytes(pages: Iterable[Figure]) -> bytes:
    stream = io.BytesIO()
    with styled(), PdfPages(stream, metadata={"CreationDate": None}) as document:
        for page in pages:
            document.savefig(page)
    return stream.getvalue()

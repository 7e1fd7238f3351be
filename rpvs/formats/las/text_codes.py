"""LAS 2.0 data is numbers only, so a text column is written as codes that ~Other explains."""

import json
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from rpvs.logs.log import Curve

_CODED = "(text, as codes listed in the Other section)"
_LEGEND_LINE = re.compile(r'(\S+) code (\d+) = (".*")\s*')


def as_numbers(curve: Curve) -> tuple[Curve, list[str]]:
    """A curve with no text in it, and the lines that hold the text."""
    cells = curve.cells or ()
    missing = np.flatnonzero(np.isnan(curve.values)).tolist() if cells else []
    words = {row: cells[row] for row in missing if cells[row]}
    if not words or len(missing) < len(cells):  # a stray word among numbers stays a null
        return curve, [f"{curve.name} row {r + 1} = {_quoted(word)}" for r, word in words.items()]
    codes = {word: code for code, word in enumerate(dict.fromkeys(words.values()), 1)}
    values = np.array([codes.get(cell, np.nan) for cell in cells], float)
    coded = Curve(curve.name, curve.unit, values, f"{curve.description} {_CODED}")
    return coded, [f"{curve.name} code {code} = {_quoted(word)}" for word, code in codes.items()]


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def as_text_again(curves: Sequence[Curve], other_lines: Iterable[str]) -> tuple[Curve, ...]:
    """Undo `as_numbers`, so that the codes are never taken for measurements."""
    if not any(curve.description.endswith(_CODED) for curve in curves):
        return tuple(curves)
    legend: dict[tuple[str, float], str] = {}
    for match in filter(None, map(_LEGEND_LINE.fullmatch, other_lines)):
        with suppress(ValueError):
            legend[match[1], float(match[2])] = json.loads(match[3])

    def decoded(curve: Curve) -> Curve:
        cells = [
            legend.get((curve.name, code), f"{code:g}" if code == code else "")
            for code in curve.values.tolist()
        ]
        description = curve.description.removesuffix(_CODED).strip()
        return replace(
            curve, values=np.full(len(cells), np.nan), cells=cells, description=description
        )

    return tuple(decoded(c) if c.description.endswith(_CODED) else c for c in curves)

"""Read a layout, and report a mistake in it with its file and line."""

import os
import re
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, TypeAlias

from pydantic import ValidationError

from rpvs import limits
from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.encoding import as_text
from rpvs.formats.reading import read_bytes
from rpvs.recipe.schema import Section
from rpvs.recipe.yaml_text import Key, parse_yaml
from rpvs.report.catalogue import unit_fault
from rpvs.report.columns import COLUMNS
from rpvs.report.layout import EDGE, FORMAT, CurveLayout, Ends, FillLayout, Layout, TrackLayout

LayoutSource: TypeAlias = str | os.PathLike[str] | Mapping[str, Any] | None
_Fault = tuple[Key, str]

_SECTIONS: dict[str, type[Section]] = {
    "tracks": TrackLayout,
    "curves": CurveLayout,
    "fills": FillLayout,
}
_EXAMPLE = "rpvs plot --print-layout prints one to start from."
_BARE_CODE = re.compile(r"^[^#\n]*colour: +#[0-9a-fA-F]{3}", re.MULTILINE)


def default_text() -> str:
    return files(__package__).joinpath("default_layout.yaml").read_text(encoding="utf-8")


@cache
def _default() -> Layout:
    return _parsed(default_text(), "the default layout")


def load_layout(source: LayoutSource = None) -> Layout:
    """Load a file, a mapping with a layout's keys, or the default."""
    if source is None:
        return _default()
    if isinstance(source, Mapping):
        return _checked(dict(source), {}, "layout")
    path = Path(source)
    try:
        content = as_text(read_bytes(path, limits.RECIPE_BYTES))
        text = content.decode(content.data).rstrip("\x1a")
    except LogError as error:
        raise RecipeError(f"layout {path}: {str(error).removeprefix(f'{path}: ')}") from error
    return _parsed(text, str(path))


def _parsed(text: str, source: str) -> Layout:
    try:
        # Word processors and web pages put no-break spaces where YAML needs plain ones.
        data, lines = parse_yaml(re.sub("[\u00a0\u202f]", " ", text), source, "layout")
    except RecipeError as error:
        if not (code := _BARE_CODE.search(text)):
            raise
        line = text.count("\n", 0, code.end()) + 1
        raise RecipeError(
            f"{error} Put the colour code on line {line} in quotes, since # starts a comment."
        ) from error
    return _checked(data, {(): 1} | lines, source)


def _checked(data: Any, lines: Mapping[Key, int], source: str) -> Layout:
    try:
        layout = Layout.model_validate(data)
    except ValidationError as error:
        # A newer format explains an unknown key, and a misspelt key explains a missing one.
        first = min(
            error.errors(), key=lambda e: (e["loc"] != ("format",), e["type"] != "extra_forbidden")
        )
        fault: _Fault | None = first["loc"], _explained(first)
    else:
        fault = next(_faults(layout), None)
    if fault is None:
        return layout
    key, problem = fault
    starts = (key[:length] for length in range(len(key), -1, -1))
    line = next((f", line {lines[start]}" for start in starts if start in lines), "")
    raise RecipeError(": ".join(filter(None, [source + line, _in_words(key), problem])))


def _in_words(key: Key) -> str:
    """Return ("tracks", 1, "curves", 0, "colour") as "track 2, curve 1, colour"."""
    words: list[str] = []
    for part in key:
        if isinstance(part, int) and words and words[-1] in _SECTIONS:
            words[-1] = f"{words[-1][:-1]} {part + 1}"
        else:
            words.append(str(part)[:40])
    return ", ".join(words)


def _explained(error: Any) -> str:
    key, given, kind = error["loc"], error["input"], error["type"]
    if kind == "extra_forbidden":
        return _unknown(key)
    if not key:
        state = "is empty" if given is None else "should start with 'tracks:'"
        return f"the layout {state}. {_EXAMPLE}"
    if key == ("format",):
        return f"this rpvs reads layouts of format {FORMAT}, not {given!r:.20}."
    if kind in ("missing", "too_short") or (kind == "list_type" and given is None):
        return "at least one is needed." if key[-1] != "curve" else "a curve's name is needed."
    if kind == "too_long":
        return f"there are {len(given)}, and the limit is {error['ctx']['max_length']}."
    if kind == "value_error" and (problem := str(error["ctx"]["error"])).endswith((".", "?")):
        return problem
    wanted = {
        "model_type": "should be keys with values",
        "list_type": "should be a list, with a dash before each item",
        "bool_parsing": "should be true or false",
    }.get(kind, re.sub("^(Value error,|Input|String) ", "", error["msg"]))
    return f"{wanted}, not {given!r:.60}."


def _unknown(key: Key) -> str:
    section = _SECTIONS[str(key[-3])] if len(key) > 1 else Layout
    name = str(key[-1])
    if section is TrackLayout and name in CurveLayout.model_fields:
        return "this key belongs to a curve, in the list under 'curves:'."
    return f"unknown key. {suggestion(name, section.model_fields)}"


def _faults(layout: Layout) -> Iterator[_Fault]:
    for number, track in enumerate(layout.tracks):
        yield from ((("tracks", number, *key), text) for key, text in _track_faults(track))


def _track_faults(track: TrackLayout) -> Iterator[_Fault]:
    for number, curve in enumerate(track.curves):
        place = ("curves", number)
        if curve.curve in COLUMNS:
            for name in sorted(curve.model_fields_set - {"curve", "optional"}):
                yield (*place, name), f"{curve.curve} is a column, which takes only 'optional'."
            if track.logarithmic:
                yield ("logarithmic",), f"{curve.curve} cannot be drawn on a logarithmic scale."
        if curve.unit and (problem := unit_fault(curve.curve, curve.unit)):
            yield (*place, "unit"), problem
        usual = curve.scale or track.scale
        if curve.wide_scale and None in (*usual, *curve.wide_scale):
            yield (*place, "wide_scale"), "both this and the curve's scale need two numbers."
        scales = {(*place, "scale") if curve.scale else ("scale",): usual}
        for key, ends in (scales | {(*place, "wide_scale"): curve.wide_scale or Ends()}).items():
            if track.is_logarithmic(curve) and any(e is not None and e <= 0 for e in ends[:2]):
                yield key, "a logarithmic scale needs both ends above zero, such as [0.2, 2000]."
    for number, fill in enumerate(track.fills):
        yield from ((("fills", number, *key), text) for key, text in _fill_faults(fill, track))


def _fill_faults(fill: FillLayout, track: TrackLayout) -> Iterator[_Fault]:
    sides = {"left": fill.left, "right": fill.right}
    named = {key: side for key, side in sides.items() if isinstance(side, str) and side != EDGE}
    if not named:
        yield (), "its left or its right should be a curve of this track."
    for key, name in named.items():
        if (position := track.position(name)) is None:
            hint = suggestion(name, (curve.curve for curve in track.curves))
            yield (key,), f"'{name:.40}' is not among this track's curves. {hint}"
        elif track.curves[position].curve in COLUMNS:
            yield (key,), f"{name} is a column, and a fill needs a curve."
        elif track.is_logarithmic(track.curves[position]):
            for other, value in sides.items():
                if isinstance(value, float) and value <= 0:
                    yield (other,), "a value on a logarithmic scale should be above zero."
    if len(named) == 2 and len({track.position(name) for name in named.values()}) == 1:
        yield (), "its left and its right are the same curve."

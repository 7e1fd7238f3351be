"""Read the JSON Well Log Format: a list of log sets, each with a header, curves and data."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls, parse_column
from rpvs.formats.encoding import as_text, without_code_fence
from rpvs.formats.packing import packed
from rpvs.formats.well_names import tidy_name
from rpvs.logs.log import Curve, HeaderItem, Log
from rpvs.logs.roles import ROLES
from rpvs.logs.units import LENGTH
from rpvs.merging.merge import merge_logs
from rpvs.merging.runs import listed
from rpvs.merging.well_identity import group_by_well, identity_of
from rpvs.recognition.mnemonics import name_rank

_OPENING = re.compile(rb'\s*+(?:(?://|```).*+\s*+)*+(?:\[\s*+)?\{\s*["}]|\s*\[\s*\]\s*$')
_DESCRIPTION = re.compile(rb'"curves"\s*:\s*\[\s*\{|"header"\s*:\s*\{')
_ROWS = re.compile(rb'"data"\s*:\s*\[\s*\[')
_MNEMONICS = {
    "well": "WELL",
    "wellbore": "WELL",  # after the well, as a log is of one of its bores
    "field": "FLD",
    "country": "CTRY",
    "operator": "COMP",
    "serviceCompany": "SRVC",
    "date": "DATE",
    "runNumber": "RUN",
    "elevation": "EREF",
}
_NUMBERS = {int, float, type(None)}


def is_json(opening: bytes) -> bool:
    return bool(_OPENING.match(opening))


def is_well_log(opening: bytes) -> bool:
    """Whether JSON text has a log's rows, and is not just any program's settings or results."""
    return is_json(opening) and bool(_DESCRIPTION.search(opening) and _ROWS.search(opening))


def read_json(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    """One Log for each well. Its log sets are merged, as the frames of a DLIS file are."""
    text = as_text(raw, encoding)
    sets = _log_sets(text.decode(text.data))
    logs, notes = [], text.warnings
    for number, one in enumerate(sets, 1):
        label = f"log set {number}"
        if not one.get("data"):
            is_apart = isinstance(one.get("header"), dict) and one["header"].get("dataUri")
            state = "keeps its values in another file (dataUri)" if is_apart else "has no data"
            notes.append(f"{label} {state}, and is not used")
            continue
        try:
            logs.append(_log(one, f"{path} [{label}]", path.stem))
        except LogError as error:
            raise LogError(f"{label}: {error}") from error
    if not logs:
        raise LogError(f"there are no rows to read: {'; '.join(notes)}.")
    if on_depth := [log for log in logs if log.depth_column is not None]:
        others = [log.curves[0].name for log in logs if log.depth_column is None]
        note = f"{len(others)} log set(s) indexed by {listed(others)}, not by depth, are not used"
        logs, notes = on_depth, notes + [note] * bool(others)
    return [replace(log, newline=text.newline) for log in _wells(logs, path, notes)]


def _log_sets(text: str) -> list[dict[str, Any]]:
    try:
        content = json.loads(without_code_fence(text.rstrip("\x1a")), strict=False)
    except json.JSONDecodeError as error:
        raise LogError(
            f"line {error.lineno}, column {error.colno}: this is not valid JSON ({error.msg}). "
            "The file may be cut off, or have a comment or a spare comma."
        ) from error
    except (RecursionError, ValueError) as error:
        raise LogError("this JSON is nested too deeply, or has an endless number.") from error
    sets = content if isinstance(content, list) else [content]
    if not any(isinstance(one, dict) and isinstance(one.get("curves"), list) for one in sets):
        raise LogError(
            "this is JSON, but not in the JSON Well Log Format, which is a list of log sets "
            "with 'header', 'curves' and 'data'."
        )
    return [one if isinstance(one, dict) else {} for one in sets]


def _wells(sets: Sequence[Log], path: Path, notes: Sequence[str]) -> Iterator[Log]:
    groups = group_by_well([identity_of(log) for log in sets])
    for group in groups:
        logs = [sets[index] for index in group]
        log = logs[0] if len(logs) == 1 else merge_logs(logs)
        well = next((one.well for one in logs if "WELL" in one.header), path.stem)
        source = f"{path} [{well}]" if len(groups) > 1 else str(path)
        warnings = (*notes, *log.warnings)
        yield replace(log, source=source, well=well, warnings=warnings, has_remarks=True)


def _log(log_set: dict[str, Any], source: str, name: str) -> Log:
    definitions, rows = log_set.get("curves"), log_set["data"]
    if not isinstance(definitions, list) or not all(isinstance(d, dict) for d in definitions):
        raise LogError("'curves' should be a list, with a name and a unit for each curve.")
    if not 0 < len(definitions) <= limits.CURVES:
        raise LogError(
            f"it lists {len(definitions)} curves; rpvs reads 1 to the limit of {limits.CURVES}."
        )
    for number, row in enumerate(rows if isinstance(rows, list) else [rows], 1):
        if not isinstance(row, list) or len(row) != len(definitions):
            raise LogError(
                f"row {number} of 'data' is not a list of {len(definitions)} values, "
                "one for each curve. Correct or remove the row."
            )
    curves, arrays, warnings = [], [], []
    for definition, column in zip(definitions, zip(*rows, strict=True), strict=True):
        cells = [cell[0] if isinstance(cell, list) and len(cell) == 1 else cell for cell in column]
        if any(isinstance(cell, list | dict) for cell in cells):
            arrays.append(_text(definition.get("name")))
        else:
            curve, notes = _curve(definition, cells)
            curves.append(curve)
            warnings += notes
    if not curves:
        raise LogError("it has no curve with one value in each row.")
    warnings += [f"curves with several values in a row are not used ({listed(arrays)})"] * bool(
        arrays
    )
    depth = _depth_column(curves)
    blanked, notes = blank_nulls(curves, depth, declared=np.nan)
    given = log_set.get("header")
    header = {item.name: item for item in _header_items(given if isinstance(given, dict) else {})}
    well = tidy_name(header["WELL"].value) if "WELL" in header else name
    return Log(source, well, blanked, depth, header, (*warnings, *notes))


def _curve(definition: dict[str, Any], cells: list[Any]) -> tuple[Curve, list[str]]:
    name, unit = _text(definition.get("name")) or "UNNAMED", _text(definition.get("unit"))
    description = _text(definition.get("description"))
    if {*map(type, cells)} <= _NUMBERS:
        try:
            return Curve(name, unit, np.array(cells, float), description), []
        except OverflowError as error:
            raise LogError(f"{name} has a number that is too large for any log.") from error
    texts = [_text(cell) for cell in cells]
    if definition.get("valueType") == "datetime":
        return Curve(name, unit, np.full(len(cells), np.nan), description, packed(texts)), []
    curve, warnings = parse_column(name, unit, texts, decimal_comma=False)
    return replace(curve, description=description), warnings


def _depth_column(curves: Sequence[Curve]) -> int | None:
    """The index if it is a length, or else a curve with the name of a depth."""
    with_numbers = [n for n, curve in enumerate(curves) if np.isfinite(curve.values).any()]
    if 0 in with_numbers and LENGTH.find(curves[0].unit):
        return 0
    named = (n for n in with_numbers if name_rank(curves[n].name, ROLES["depth"]) is not None)
    return next(named, None)


def _header_items(header: dict[str, Any]) -> Iterator[HeaderItem]:
    """The parameter tables of a converted LAS or DLIS file, then the format's own items."""
    for table in header.values():
        if not isinstance(table, dict):
            continue
        attributes, objects = table.get("attributes"), table.get("objects")
        if not (isinstance(attributes, list) and isinstance(objects, dict)):
            continue
        keys = [_text(attribute).lower().removesuffix("s") for attribute in attributes]
        for name, values in objects.items():
            cells = map(_text, values if isinstance(values, list) else [])
            parts = dict(zip(keys, cells, strict=False))
            if value := parts.get("value"):
                description = parts.get("description") or parts.get("long-name", "")
                yield HeaderItem(_text(name).upper(), parts.get("unit", ""), value, description)
    for key, name in _MNEMONICS.items():
        if value := _text(header.get(key)):
            yield HeaderItem(name, "m" if key == "elevation" else "", value, key)


def _text(value: Any) -> str:
    if isinstance(value, list) and len(value) == 1:
        value = value[0]
    if value is None or isinstance(value, list | dict):
        return ""
    # JSON can spell half of a character, which no output could hold.
    text = str(int(value) if isinstance(value, bool) else value)
    return text.encode(errors="replace").decode().strip()

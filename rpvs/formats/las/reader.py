"""Read a LAS 1.2, 2.0 or 3.0 file into a Log that remembers the file's own text."""

import re
from dataclasses import replace

import numpy as np

from rpvs import limits
from rpvs.curves.log import Curve, HeaderItem, LasText, Log
from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls, parse_number
from rpvs.formats.encoding import Text
from rpvs.formats.las.header import (
    OWN_MARK,
    OWN_SECTION,
    RECORD_MARK,
    Layout,
    by_name,
    find_layout,
    read_items,
)
from rpvs.formats.las.records import Block, read_records, remove_columns

_SEPARATORS = {"COMMA": b",", "TAB": b"\t"}
_RECORD_LINE = re.compile(rb"\s*#?" + re.escape(RECORD_MARK.encode()) + rb" ?(.*?)[\r\n]*")


def read_las(lines: list[bytes], text: Text, source: str) -> Log:
    layout = find_layout(lines, text)
    version_items = by_name(read_items(layout.version, lines, text))
    well_items = by_name(read_items(layout.well, lines, text))
    curve_items = read_items(layout.curves, lines, text, are_curves=True)
    if not 0 < len(curve_items) <= limits.CURVES:
        raise LogError(
            f"the header lists {len(curve_items)} curves; "
            f"rpvs reads 1 to the limit of {limits.CURVES}."
        )
    block = Block(
        lines,
        layout.data.content(lines),
        list(curve_items.values()),
        separator=_SEPARATORS.get(_value(version_items, "DLM").upper(), b" "),
        wrapped=_value(version_items, "WRAP").upper().startswith("Y"),
    )
    records = read_records(block, text)
    null = _number(well_items, "NULL")

    own = {i for i, item in enumerate(block.items) if i and item.description.startswith(OWN_MARK)}
    recorded = [_RECORD_LINE.fullmatch(line) for line in lines[: layout.data.start]]
    if own or any(recorded):
        # Reading again what is left keeps one path for first runs and later ones.
        if own:
            remove_columns(block, records, own)
        _remove_own_header(lines, layout, text, [list(curve_items)[column] for column in own])
        recipe = "\n".join(text.decode(match[1]) for match in recorded if match)
        earlier, _ = blank_nulls([records.curves[column] for column in sorted(own)], None, null)
        log = read_las([line for line in lines if line], text, source)
        return replace(log, earlier_run=recipe, earlier_curves=earlier)

    curves, null_warnings = blank_nulls(records.curves, 0, null)
    if not curves[0].unit and "STRT" in well_items:
        curves = (replace(curves[0], unit=well_items["STRT"].unit), *curves[1:])
    version = _number(version_items, "VERS") or 2.0
    can_declare = layout.well and layout.well.start < layout.data.start and "NULL" not in well_items
    las = LasText(
        lines=lines,
        encoding=text.encoding,
        prefix=text.prefix,
        newline=lines[layout.data.start][len(lines[layout.data.start].rstrip(b"\r\n")) :],
        version=version,
        separator=records.separator,
        decimal_comma=records.decimal_comma,
        wrapped=records.wrapped,
        null=_value(well_items, "NULL") if null is not None else None if can_declare else "NaN",
        well_end=layout.well.insertion_line(lines) if layout.well else None,
        curves_end=layout.curves.insertion_line(lines),
        other_end=layout.other.insertion_line(lines) if layout.other else None,
        data_title=layout.data.start,
        record_ends=records.ends,
    )
    warnings = text.warnings + records.warnings + null_warnings + _ends_early(well_items, curves[0])
    if null is not None and 0 <= null < 128:
        warnings.append(f"NULL is {null:g}, so new values that equal it will read back as missing")
    header = by_name(read_items(layout.parameters, lines, text)) | well_items
    return Log(source, _well_name(well_items, version), curves, 0, header, tuple(warnings), las)


def _value(items: dict[str, HeaderItem], name: str) -> str:
    return items[name].value if name in items else ""


def _number(items: dict[str, HeaderItem], name: str) -> float | None:
    value = _value(items, name)
    return parse_number(value, decimal_comma="," in value)


def _well_name(items: dict[str, HeaderItem], version: float) -> str:
    item = items.get("WELL", HeaderItem("", "", "", ""))
    # LAS 1.2 puts the name after the colon, though not every writer knew.
    swapped = version < 2 and item.description.upper() not in ("", "WELL", "WELL NAME")
    return item.description if swapped else item.value


def _ends_early(well_items: dict[str, HeaderItem], depth: Curve) -> list[str]:
    stop, values = _number(well_items, "STOP"), depth.values
    if stop is None or len(values) < 2 or not np.isfinite(values[[0, -2, -1]]).all():
        return []
    first, before, last = (float(value) for value in values[[0, -2, -1]])
    if abs(stop - first) > abs(last - first) + 1.5 * abs(last - before) and stop != first:
        return [f"the data ends at {last:g} but STOP is {stop:g}; the file may be cut off"]
    return []


def _remove_own_header(
    lines: list[bytes], layout: Layout, text: Text, own_curves: list[int]
) -> None:
    null_lines = [
        index
        for index, item in read_items(layout.well, lines, text).items()
        if item.description.startswith(OWN_MARK)
    ]
    for index in own_curves + null_lines:
        lines[index] = b""
    for index in range(layout.data.start):
        if _RECORD_LINE.fullmatch(lines[index]):
            lines[index] = b""
    other = layout.other
    if other and lines[other.start].strip() == OWN_SECTION.encode() and not other.content(lines):
        lines[other.start] = b""

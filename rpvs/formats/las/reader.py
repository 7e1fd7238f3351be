"""Read a LAS 1.2, 2.0 or 3.0 file into a Log that remembers the file's own text."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls, is_number, parse_number
from rpvs.formats.encoding import Text
from rpvs.formats.las.header import (
    OWN_MARK,
    OWN_SECTION,
    RECORD_LINE,
    ROW_INDEX,
    Layout,
    by_name,
    find_layout,
    read_items,
)
from rpvs.formats.las.heading import read_heading
from rpvs.formats.las.records import Block, read_records, remove_columns
from rpvs.formats.las.text_codes import as_text_again
from rpvs.formats.well_names import tidy_name
from rpvs.logs.log import Curve, HeaderItem, LasText, Log
from rpvs.logs.units import LENGTH

_SEPARATORS = {"COMMA": b",", "TAB": b"\t"}
_WELL_LABELS = ("WELL", "WELL NAME")
_RANGE_ITEMS = ("STRT", "STOP", "STEP", "NULL")
_SAME_DEPTH = 0.01  # relative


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
    listed = list(curve_items.values())
    heading = read_heading(layout.data, lines, text, listed)
    block = Block(
        lines,
        heading.records,
        [listed[place] for place in heading.order],
        separator=_SEPARATORS.get(_value(version_items, "DLM").upper(), b" "),
        wrapped=_value(version_items, "WRAP").upper().startswith("Y"),
    )
    records = read_records(block, text)
    null = _number(well_items, "NULL")

    own = {i for i, item in enumerate(block.items) if i and item.description.startswith(OWN_MARK)}
    recorded = [RECORD_LINE.fullmatch(line) for line in lines[: layout.data.start]]
    if own or any(recorded):
        # Reading again what is left keeps one path for first runs and later ones.
        if own:
            remove_columns(block, records, own)
        item_lines = list(curve_items)
        own_lines = [item_lines[heading.order[column]] for column in own]
        _remove_own_header(lines, layout, text, own_lines)
        recipe = "\n".join(text.decode(match[1]) for match in recorded if match)
        earlier, _ = blank_nulls([records.curves[column] for column in sorted(own)], None, null)
        log = read_las([line for line in lines if line], text, source)
        return replace(log, earlier_run=recipe, earlier_curves=earlier)

    first = heading.order.index(0)
    curves, null_warnings = blank_nulls(records.curves, first, null)
    if not curves[first].unit and "STRT" in well_items:
        with_unit = replace(curves[first], unit=well_items["STRT"].unit)
        curves = (*curves[:first], with_unit, *curves[first + 1 :])
    remarks = layout.other.content(lines) if layout.other else []
    curves = as_text_again(curves, (text.decode(lines[index]) for index in remarks))
    version = _number(version_items, "VERS") or 2.0
    other = layout.other if layout.other and layout.other.start < layout.data.start else None
    can_declare = layout.well and layout.well.start < layout.data.start and "NULL" not in well_items
    las = LasText(
        lines=lines,
        encoding=text.encoding,
        prefix=text.prefix,
        newline=lines[layout.data.start][len(lines[layout.data.start].rstrip(b"\r\n")) :],
        separator=records.separator,
        decimal_comma=records.decimal_comma,
        wrapped=records.wrapped,
        null=_value(well_items, "NULL") if null is not None else None if can_declare else "NaN",
        well_end=layout.well.insertion_line(lines) if layout.well else None,
        curves_end=layout.curves.insertion_line(lines),
        other_end=other.insertion_line(lines) if other else None,
        takes_other=version < 3 and other is layout.other,
        data_title=layout.data.start,
        record_ends=records.ends,
    )
    warnings = text.warnings + heading.warnings + records.warnings + null_warnings
    warnings += _range_warnings(well_items, curves[first])
    if null is not None and 0 <= null < 128:
        warnings.append(f"NULL is {null:g}, so new values that equal it will read back as missing")
    well_items = _values_first(well_items) if version < 2 else well_items
    header = by_name(read_items(layout.parameters, lines, text)) | well_items
    well = tidy_name(_value(well_items, "WELL"))
    depth = _depth_column(curves, first)
    return Log(source, well, curves, depth, header, tuple(warnings), las, newline=text.newline)


def _depth_column(curves: Sequence[Curve], first: int) -> int | None:
    """The index, unless it only counts the rows."""
    index = curves[first]
    rows = np.arange(1, len(index.values) + 1)
    if index.name.upper() != ROW_INDEX or index.unit or not np.array_equal(index.values, rows):
        return first
    return next((n for n, c in enumerate(curves) if c.name.upper() in ("DEPT", "DEPTH")), None)


def _value(items: dict[str, HeaderItem], name: str) -> str:
    return items[name].value if name in items else ""


def _number(items: dict[str, HeaderItem], name: str) -> float | None:
    value = _value(items, name)
    return parse_number(value, decimal_comma="," in value)


def _values_first(items: dict[str, HeaderItem]) -> dict[str, HeaderItem]:
    """LAS 1.2 puts a well item's text after the colon, though not every writer knew."""
    well = items.get("WELL", HeaderItem("", "", "", ""))
    if well.value.upper() not in _WELL_LABELS and well.description.upper() in ("", *_WELL_LABELS):
        return items
    return {
        name: item
        if name in _RANGE_ITEMS or (name != "WELL" and is_number(item.value))
        else item._replace(value=item.description, description=item.value)
        for name, item in items.items()
    }


def _range_warnings(well_items: dict[str, HeaderItem], depth: Curve) -> list[str]:
    """Warn where the depth curve disagrees with STRT and STOP, in unit or in extent."""
    own = LENGTH.find(depth.unit)
    name = next((name for name in ("STRT", "STOP") if name in well_items), None)
    stated = LENGTH.find(well_items[name].unit) if name else None
    if not (name and own and stated) or own == stated:
        return _ends_early(well_items, depth)
    ratio = LENGTH.units[stated].scale / LENGTH.units[own].scale
    end, value = depth.values[0 if name == "STRT" else -1], _number(well_items, name)
    if value and np.isclose(value * ratio, end, rtol=_SAME_DEPTH):
        return _ends_early(well_items, depth, ratio)  # one depth, rightly given in two units
    return [
        f"{depth.name} is in {own}, but {name} is in {stated}; {own} is used. "
        f"If {stated} is right, add --curve depth={depth.name}:{stated}"
    ]


def _ends_early(well_items: dict[str, HeaderItem], depth: Curve, ratio: float = 1.0) -> list[str]:
    """`ratio` turns STOP into the depth curve's unit."""
    stop, values = _number(well_items, "STOP"), depth.values
    if stop is None or len(values) < 2 or not np.isfinite(values[[0, -2, -1]]).all():
        return []
    stop *= ratio
    first, before, last = (float(value) for value in values[[0, -2, -1]])
    if abs(stop - first) > abs(last - first) + 1.5 * abs(last - before) and stop != first:
        return [f"the data ends at {last:g} but STOP is {stop:g}; the file may be cut off"]
    return []


def _remove_own_header(
    lines: list[bytes], layout: Layout, text: Text, own_curves: list[int]
) -> None:
    well_items = read_items(layout.well, lines, text)
    null_lines = [n for n, item in well_items.items() if item.description.startswith(OWN_MARK)]
    recipe_lines = [n for n in range(layout.data.start) if RECORD_LINE.fullmatch(lines[n])]
    for index in own_curves + null_lines + recipe_lines:
        lines[index] = b""
    other = layout.other
    if other and lines[other.start].strip() == OWN_SECTION.encode() and not other.content(lines):
        lines[other.start] = b""

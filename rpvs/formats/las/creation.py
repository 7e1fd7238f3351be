"""Lay out as LAS 2.0 a log that has no LAS text of its own: a table, a DLIS file or a merge."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array
from rpvs.formats.formatting import plain_numbers
from rpvs.formats.las.header import NULL, OWN_MARK, ROW_INDEX
from rpvs.formats.las.items import item_line, legal_name
from rpvs.formats.las.text_codes import as_numbers
from rpvs.logs.log import COMMON_NULLS, Curve, HeaderItem, LasText, Log
from rpvs.logs.units import LENGTH, is_blank
from rpvs.recognition.channel import Channel

_DEPTH = "DEPT"
_DEPTH_DECIMALS = 6  # of a converted depth, and of the step
_IMPERIAL = ("ft", "in", "0.1in")
_STEP_TOLERANCE = 0.005  # of a step; single precision and rounding move depths by this much
_MANDATORY = {
    "COMP": "Company",
    "WELL": "Well",
    "FLD": "Field",
    "LOC": "Location",
    "PROV": "Province",
    "CNTY": "County",
    "STAT": "State",
    "CTRY": "Country",
    "SRVC": "Service company",
    "DATE": "Log date",
    "UWI": "Unique well identifier",
    "API": "API number",
}
_OTHER_WELL_ITEMS = ("LIC", "LATI", "LAT", "LONG", "LON", "GDAT", "X", "Y", "HZCS", "UTM")
_OF_THE_FILE = ("VERS", "WRAP", "DLM", "STRT", "STOP", "STEP", "NULL")


def created_las(log: Log, added: Sequence[Curve], depth: Channel | None) -> LasText:
    index, others = _indexed(log, depth)
    others = [curve for curve in others if not _only_names_the_well(curve, log.well)]
    names = _distinct([c.name for c in others], [index.name, *(c.name for c in added)])
    coded = [as_numbers(_renamed(curve, name)) for curve, name in zip(others, names, strict=True)]
    curves = [index, *(curve for curve, _ in coded)]
    legend = [line for _, lines in coded for line in lines]
    columns = [plain_numbers(curve, NULL.encode()) for curve in curves]
    well_items, parameters = _header_items(log)

    lines = [
        "~Version",
        item_line(HeaderItem("VERS", "", "2.0", "CWLS log ASCII standard")),
        item_line(HeaderItem("WRAP", "", "NO", "One line a depth")),
        "~Well",
        *map(item_line, [*_range_items(index, columns[0]), *well_items]),
        "~Curve",
        *(_curve_line(curve) for curve in curves),
    ]
    curves_end = len(lines)
    lines += ["~Parameter", *map(item_line, parameters)] if parameters else []
    lines += ["~Other", *legend] if legend else []
    header = [line.encode(errors="replace") + log.newline for line in (*lines, "~ASCII")]
    return LasText(
        lines=header + [b" ".join(row) + log.newline for row in zip(*columns, strict=True)],
        null=NULL,
        curves_end=curves_end,
        other_end=len(lines) if legend else None,
        data_title=len(lines),
        record_ends=range(len(header), len(header) + len(log)),
        newline=log.newline,
    )


def _indexed(log: Log, depth: Channel | None) -> tuple[Curve, list[Curve]]:
    """The index, and the curves that follow it. An index may have no null, so rows may serve."""
    source = None if log.depth_column is None else log.curves[log.depth_column]
    if depth and not (source and source.name == depth.name):
        source = next((curve for curve in log.curves if curve.name == depth.name), None)
    rows = Curve(ROW_INDEX, "", np.arange(1.0, len(log) + 1), "Row number")
    if source is None:
        return rows, list(log.curves)
    spelling = depth.unit if depth else source.unit
    unit = LENGTH.find(spelling)
    has_gaps = not np.isfinite(source.values).all() or np.isin(source.values, COMMON_NULLS).any()
    if not unit and not is_blank(spelling):  # a time
        return rows, list(log.curves)
    standard = _standard_depth(source, unit)
    # Another name may tell the datum, and a recipe may ask for it, so that column stays too.
    name = source.name.upper()
    is_replaced = name == _DEPTH or (name == "DEPTH" and not is_blank(source.unit))
    others = [curve for curve in log.curves if curve is not source or not is_replaced]
    return (rows, [standard, *others]) if has_gaps else (standard, others)


def _standard_depth(source: Curve, unit: str | None) -> Curve:
    """In metres or feet, whichever the source's unit divides. An unknown unit is not made up."""
    depth = replace(source, name=_DEPTH, unit="", description=source.description or "Depth")
    if unit is None:
        return depth
    target = "ft" if unit in _IMPERIAL else "m"
    depth = replace(depth, unit=target.upper())
    if unit == target:
        note = " (the source gave no unit)" * is_blank(source.unit)
        return replace(depth, description=depth.description + note)
    scale = LENGTH.units[unit].scale / LENGTH.units[target].scale
    values = np.where(np.isin(source.values, COMMON_NULLS), np.nan, source.values * scale)
    description = f"{depth.description} (converted from {unit})"
    return Curve(_DEPTH, depth.unit, values.round(_DEPTH_DECIMALS), description)


def _only_names_the_well(curve: Curve, well: str) -> bool:
    """Whether a column only repeats the well's name, which the header already holds."""
    cells = curve.cells or ()
    return bool(
        well and cells and cells[0] == well and np.isnan(curve.values[0]) and {*cells} <= {well, ""}
    )


def _distinct(names: Sequence[str], reserved: Iterable[str]) -> list[str]:
    """Legal mnemonics that differ in more than case. Names that are legal already choose first."""
    taken = {name.upper() for name in reserved}
    result = [legal_name(name) for name in names]
    for place in sorted(range(len(names)), key=lambda place: result[place] != names[place]):
        stem, number = result[place], 1
        while result[place].upper() in taken:
            number += 1
            result[place] = f"{stem}_{number}"
        taken.add(result[place].upper())
    return result


def _renamed(curve: Curve, name: str) -> Curve:
    if name == curve.name:
        return curve
    description = f"{curve.description} ({curve.name})" if curve.description else curve.name
    return replace(curve, name=name, description=description)


def _curve_line(curve: Curve) -> str:
    description = curve.description.replace(OWN_MARK, "")
    return item_line(HeaderItem(curve.name, curve.unit, "", description))


def _range_items(index: Curve, printed: Sequence[bytes]) -> list[HeaderItem]:
    step = np.format_float_positional(_step(index.values), _DEPTH_DECIMALS, trim="0")
    return [
        HeaderItem("STRT", index.unit, printed[0].decode(), "First index value"),
        HeaderItem("STOP", index.unit, printed[-1].decode(), "Last index value"),
        HeaderItem("STEP", index.unit, step, "Step"),
        HeaderItem("NULL", "", NULL, "Null value"),
    ]


def _step(depths: Array) -> float:
    """The depth step, or zero if the sampling is irregular."""
    step = float(depths[-1] - depths[0]) / max(len(depths) - 1, 1)
    apart = np.abs(depths - np.linspace(depths[0], depths[-1], len(depths))).max()
    return step if apart <= _STEP_TOLERANCE * abs(step) else 0.0


def _header_items(log: Log) -> tuple[list[HeaderItem], list[HeaderItem]]:
    """Those of ~Well, with every line that the standard asks for, and those of ~Parameter."""
    well = {name: HeaderItem(name, "", "", meaning) for name, meaning in _MANDATORY.items()}
    rest = []
    for key, given in log.header.items():
        name = key.upper()
        item = given._replace(description=given.description.replace(OWN_MARK, ""))
        if name in _MANDATORY or name in _OTHER_WELL_ITEMS:
            meaning = item.description or _MANDATORY.get(name, "")
            well[name] = item._replace(name=name, description=meaning)
        elif name not in _OF_THE_FILE:
            rest.append(item)
    well["WELL"] = HeaderItem("WELL", "", log.well, _MANDATORY["WELL"])
    names = _distinct([item.name for item in rest], [*well, *_OF_THE_FILE])
    return [*well.values()], [i._replace(name=name) for i, name in zip(rest, names, strict=True)]

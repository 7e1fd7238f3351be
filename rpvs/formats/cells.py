"""Turn cells of text into curves: numbers as people write them, and the many forms of null."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array
from rpvs.errors import LogError
from rpvs.formats.packing import packed, run_together
from rpvs.formats.typed_units import common_unit, split_unit
from rpvs.logs.log import COMMON_NULLS, Curve

_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?")
_COMMA_NUMBER = re.compile(r"[-+]?[0-9]*,[0-9]+(?:[eE][-+]?[0-9]+)?")
_GROUPED = {
    False: re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[, '’][0-9]{3})+(?:\.[0-9]*)?"),
    True: re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[. '’][0-9]{3})+(?:,[0-9]*)?"),
}
_NULL_WORD = re.compile(
    r"|\*+|-+|[-+]?(?:nan|inf|infinity)|#?n/?a|\(?null\)?|none|-?1\.#\w+|#[\w/]+[!?]", re.IGNORECASE
)


def is_word(cell: str) -> bool:
    """Whether a cell is neither a number nor a way of writing null."""
    return not (_is_bare_number(cell) or _NULL_WORD.fullmatch(cell))


def is_number(cell: str) -> bool:
    """Whether a cell is a number under either decimal mark, with or without a typed unit."""
    return _is_bare_number(split_unit(cell)[0])


def _is_bare_number(cell: str) -> bool:
    return any(parse_number(cell, comma) is not None for comma in (False, True))


def parse_number(cell: str, decimal_comma: bool) -> float | None:
    if not cell.isascii():  # full-width digits, no-break spaces and the typographer's minus
        cell = unicodedata.normalize("NFKC", cell).replace("\u2212", "-")
    if _GROUPED[decimal_comma].fullmatch(cell):
        cell = re.sub(r"[^-+0-9,]" if decimal_comma else r"[^-+0-9.]", "", cell)
    if decimal_comma:
        cell = cell.replace(",", ".")
    return float(cell.lower().replace("d", "e")) if _NUMBER.fullmatch(cell) else None


def with_decimal_point(cell: str) -> str:
    return cell.replace(",", ".") if _COMMA_NUMBER.fullmatch(cell) else cell


def decimal_commas(
    columns: Sequence[Sequence[str]], lines: Sequence[int], delimiter: str
) -> list[bool]:
    """Say for each column whether its decimal mark is the comma.

    1,234 and 1.234 could be read either way, so their own column and then the others decide.
    A workbook, which has no delimiter, holds true numbers, whose mark is the point.
    """
    if not any("," in run_together(column) for column in columns):
        return [False] * len(columns)
    shown = [
        {
            _mark_shown(split_unit(cell)[0]): (line, cell)
            for line, cell in zip(lines[::-1], column[::-1], strict=True)
        }
        for column in columns
    ]
    anywhere = set().union(*shown)
    points = anywhere & {"point", "thousands"}
    commas = {"comma", "points and comma"}
    mostly_commas = bool(commas & anywhere) or (delimiter == ";" and not points)
    decisions = []
    for marks in shown:
        has_point = bool(marks.keys() & {"point", "thousands"}) or (
            "point or thousands" in marks and not delimiter
        )
        own_commas = sorted(marks[mark] for mark in commas & marks.keys())
        if own_commas and has_point:
            line, cell = own_commas[0]
            raise LogError(
                f"line {line}: '{cell}' has a decimal comma, "
                "but its column also has decimal points. Save the file with one decimal mark."
            )
        comma = bool(own_commas) or (mostly_commas and not has_point)
        if "comma or thousands" in marks and not comma and "thousands" not in anywhere:
            line, cell = marks["comma or thousands"]
            raise LogError(
                f"line {line}: the comma in '{cell}' could mark decimals or thousands. "
                "Save the file without thousands separators, and with decimal points."
            )
        groups_by_points = "points and comma" in (marks if own_commas else anywhere)
        if "point or thousands" in marks and comma and not groups_by_points:
            line, cell = marks["point or thousands"]
            raise LogError(
                f"line {line}: beside decimal commas, the point in '{cell}' could mark decimals or "
                "thousands. Save the file with one decimal mark and no thousands separators."
            )
        decisions.append(comma)
    return decisions


def _mark_shown(cell: str) -> str:
    as_point, as_comma = parse_number(cell, False), parse_number(cell, True)
    if "," in cell:
        if as_point is None:
            return "" if as_comma is None else "points and comma" if "." in cell else "comma"
        return "thousands" if as_comma is None else "comma or thousands"
    if "." not in cell or as_point is None or as_point in COMMON_NULLS:
        return ""
    return "point" if as_point == as_comma else "point or thousands"


def parse_column(
    name: str, unit: str, cells: Sequence[str], decimal_comma: bool
) -> tuple[Curve, list[str]]:
    """Return the curve, and a warning if a column of numbers has cells that are not numbers."""
    if not decimal_comma and (values := _plain_numbers(cells)) is not None:
        return Curve(name, unit, values, cells=cells), []
    cells = list(cells)
    parsed = [parse_number(cell, decimal_comma) for cell in cells]
    if None in parsed and (bare := _without_units(unit, cells, parsed, decimal_comma)):
        unit, cells, parsed = bare
    values = np.array([np.nan if number is None else number for number in parsed])
    values[np.isinf(values)] = np.nan
    others = [cell for cell, number in zip(cells, parsed, strict=True) if number is None and cell]
    words = sum(not _NULL_WORD.fullmatch(cell) for cell in others)
    if words > np.isfinite(values).sum():
        return Curve(name, unit, np.full(len(cells), np.nan), cells=packed(cells)), []
    kept = [
        ("" if _NULL_WORD.fullmatch(cell) else cell)
        if number is None
        else (
            cell
            if cell.isascii()
            and _NUMBER.fullmatch(cell)
            and not re.search("[dD.]" if decimal_comma else "[dD]", cell)
            else repr(number)
        )
        for cell, number in zip(cells, parsed, strict=True)
    ]
    warnings = [
        f"{name}: {len(others)} value(s) such as '{cell[:20]}' are not numbers and count as missing"
        for cell in others[:1]
    ]
    return Curve(name, unit, values, cells=packed(kept)), warnings


def _without_units(
    unit: str, cells: Sequence[str], parsed: Sequence[float | None], decimal_comma: bool
) -> tuple[str, list[str], list[float | None]] | None:
    """Move units from the cells to the column. None if there are none, or it is one of remarks."""
    texts, numbers, typed = list(cells), list(parsed), [""] * len(cells)
    for row in (row for row, number in enumerate(parsed) if number is None):
        text, suffix = split_unit(cells[row])
        if suffix and (number := parse_number(text, decimal_comma)) is not None:
            texts[row], numbers[row], typed[row] = text, number, suffix
    if not any(typed):
        return None
    words = sum(n is None and is_word(cell) for n, cell in zip(numbers, cells, strict=True))
    values = np.array(numbers, float)
    common = common_unit(unit, typed, values) if words <= np.isfinite(values).sum() else None
    if common is None:
        return None
    unit, factors = common
    for row, suffix in enumerate(typed):
        if (factor := factors.get(suffix, 1)) != 1:
            texts[row] = f"{factor * values[row]:.12g}"
            numbers[row] = float(texts[row])
    return unit, texts, numbers


def _plain_numbers(cells: Sequence[str]) -> Array | None:
    # float() also takes 1_000, "nan" and digits of other scripts, which need the careful path.
    if re.search(r"[^-+.0-9eE]", run_together(cells)):
        return None
    try:
        values = np.array([float(cell) if cell else np.nan for cell in cells])
    except ValueError:
        return None
    return None if np.isinf(values).any() else values


def blank_nulls(
    curves: Sequence[Curve], depth_column: int | None, declared: float | None
) -> tuple[tuple[Curve, ...], list[str]]:
    """Make nulls missing in every curve but depth; count those that are not `declared`."""
    result = list(curves)
    undeclared: dict[str, int] = {}
    for column, curve in enumerate(curves):
        if column == depth_column:
            continue
        missing = curve.values == declared
        suspects = np.flatnonzero(~missing & ~(np.isfinite(curve.values) & (curve.values > -999)))
        values = curve.values[suspects]
        found = (values[:, None] == COMMON_NULLS).any(axis=1)
        if curve.cells is None:
            found |= np.isinf(values) if declared != declared else ~np.isfinite(values)
        if found.any():
            undeclared[curve.name] = int(found.sum())
            missing[suspects[found]] = True
        if missing.any():
            cells = curve.cells and packed(
                [
                    "" if gone else cell
                    for cell, gone in zip(curve.cells, missing.tolist(), strict=True)
                ]
            )
            result[column] = replace(
                curve, values=np.where(missing, np.nan, curve.values), cells=cells
            )
    if not undeclared:
        return tuple(result), []
    names = ", ".join(list(undeclared)[:8]) + (", ..." if len(undeclared) > 8 else "")
    count = sum(undeclared.values())
    return tuple(result), [
        f"{count} null value(s) that the file does not declare count as missing ({names})"
    ]

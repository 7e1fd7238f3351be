"""The lines above a table's column names, such as `Well: A-1` and `KB (m): 25`, as header items."""

import re
from collections.abc import Iterator, Sequence

from rpvs.formats.cells import is_number, with_decimal_point
from rpvs.formats.tables.grid import Row
from rpvs.logs.log import HeaderItem
from rpvs.logs.units import is_unit

_LONGEST_LINE = 400
_MNEMONICS = {
    spelling: mnemonic
    for mnemonic, spellings in {
        "WELL": "WELL WELL_NAME WELLNAME WELLBORE WELLBORE_NAME HOLE BOREHOLE СКВАЖИНА 井名 井号",
        "UWI": "UWI UNIQUE_WELL_ID UNIQUE_WELL_IDENTIFIER",
        "API": "API API_NUMBER API_NO",
        "COMP": "COMPANY OPERATOR",
        "FLD": "FIELD FIELD_NAME",
        "LOC": "LOCATION",
        "CTRY": "COUNTRY",
        "CNTY": "COUNTY",
        "STAT": "STATE",
        "SRVC": "SERVICE_COMPANY",
        "DATE": "DATE LOG_DATE",
        "EKB": "EKB KB RKB KB_ELEVATION KELLY_BUSHING WELL_KB WELL_DATUM DATUM_ELEVATION",
        "EDF": "EDF DF DF_ELEVATION DRILL_FLOOR",
        "EGL": "EGL GL GL_ELEVATION GROUND_LEVEL GROUND_ELEVATION",
        "WATER_DEPTH": "WATER_DEPTH",
    }.items()
    for spelling in spellings.split()
}
_PAIR = re.compile(r"([^\W\d][^:=：]{0,60}?)\s*(?:[=：]|:(?!//))\s*(.*)")
_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")


def title_cells(row: Row, delimiter: str) -> list[str]:
    """The cells of a title line, which is kept whole in a table delimited by blanks."""
    cells = [" ".join(row.cells)] if delimiter.startswith(" ") else row.cells
    return [text for cell in cells if (text := cell.lstrip("#%/ ")[:_LONGEST_LINE])]


def header_items(titles: Sequence[Sequence[str]]) -> dict[str, HeaderItem]:
    """By LAS mnemonic, where there is one. Of two items with one name, the first counts."""
    items = [_item(key, value) for cells in titles for key, value in _pairs(cells) if value]
    header: dict[str, HeaderItem] = {}
    for item in items:
        header.setdefault(item.name, item)
    return header


def _pairs(cells: Sequence[str]) -> Iterator[tuple[str, str]]:
    if len(cells) == 2 and not _PAIR.fullmatch(cells[0]) and _name(cells[0]) in _MNEMONICS:
        yield cells[0], cells[1]
        return
    for cell, following in zip(cells, [*cells[1:], ""], strict=False):
        if match := _PAIR.fullmatch(cell):
            yield match[1], match[2] or ("" if following.endswith(":") else following)


def _name(key: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", _BRACKETS.sub("", key).upper()))


def _item(key: str, value: str) -> HeaderItem:
    name = _MNEMONICS.get(_name(key), _name(key))
    unit = next((text for text in _BRACKETS.findall(key) if is_unit(text)), "")
    quantity = re.fullmatch(r"([-+]?[\d.,]+) *[(\[]?(\D*?)[)\]]?", value)
    number, suffix = quantity.groups() if quantity and name != "WELL" else ("", "")
    if is_number(number) and (is_unit(suffix) or not suffix):
        is_ambiguous = re.search(r",\d{3}$", number)  # 1,250 could be either of two numbers
        value, unit = number if is_ambiguous else with_decimal_point(number), suffix or unit
    return HeaderItem(name, unit, value, key)

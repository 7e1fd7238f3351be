"""One line of a LAS header, NAME.UNIT VALUE : DESCRIPTION, as it is typed and as it should be."""

import re

from rpvs.formats.cells import is_number
from rpvs.logs.log import HeaderItem
from rpvs.logs.units import is_unit

_LONGEST_ITEM = 2000  # lasio's patterns slow down on far longer lines
_WORDS_IN_A_UNIT = 4
_PLAIN_ITEM = re.compile(r"([^.:]+)\.((?![0-9])[^\s.]*)(\s.*):(.*)")
_SPACED_UNIT = re.compile(r"[^\s/]+ ?/ ?[^\s/]+|[\d.]+ [^\W\d]+")  # kft / s, 0.5 ms
_DOTTED_NAME = re.compile(r"([^.:]+\.(?:\d+|\s[^.:]*?))\s*\.([^\s:]+)")  # DT.1.US/F, Res. Deep.OHMM


def parse_item(line: str, is_curve: bool) -> HeaderItem | None:
    """Parse NAME.UNIT VALUE : DESCRIPTION, or return None if the line has another form."""
    line = line.strip()[:_LONGEST_ITEM]
    if ".." not in line and (plain := _PLAIN_ITEM.fullmatch(line)):
        item = HeaderItem(*map(str.strip, plain.groups()))
    else:
        from lasio.reader import read_header_line  # its import takes longer than a small well

        try:
            parts = read_header_line(line, section_name="Curves" if is_curve else "Well")
        except AttributeError:  # how lasio says that no pattern matched
            return None
        item = HeaderItem(parts["name"], parts["unit"], parts["value"], parts["descr"])
    return _with_whole_unit(_with_whole_name(item, line) if is_curve else item, is_curve)


def _with_whole_name(item: HeaderItem, line: str) -> HeaderItem:
    """Find the dot that ends a name, where an abbreviation or a unit has one too."""
    if item.name.endswith("."):  # Sonic..US/F keeps its dot, but DEPT..1IN is in 0.1 in
        is_decimal = item.unit[:1].isdigit() and is_unit("." + item.unit)
        return (
            item._replace(name=item.name[:-1].strip(), unit="." + item.unit) if is_decimal else item
        )
    match = _DOTTED_NAME.match(line)
    if match and is_unit(match[2]) and not is_unit(item.unit):
        return item._replace(name=match[1].strip(), unit=match[2], value="")
    return item


def _with_whole_unit(item: HeaderItem, is_curve: bool) -> HeaderItem:
    """Rejoin a unit that was written with a blank in it, such as `us / m` or `0.1 in`."""
    words = item.value.split()
    for count in range(min(len(words), _WORDS_IN_A_UNIT), 0, -1):
        unit, value = " ".join([item.unit, *words[:count]]).strip(), " ".join(words[count:])
        if (is_curve or (item.unit and is_number(value))) and (
            is_unit(unit) or (item.unit and _SPACED_UNIT.fullmatch(unit))
        ):
            return item._replace(unit=unit, value=value)
    return item


def item_line(item: HeaderItem) -> str:
    """Format a header item. Colons in its description become semicolons, as LAS requires."""
    unit = re.sub(r"^\.", "0.", re.sub(r"[\s:\x00-\x1f]+", "", item.unit))
    value = _one_line(item.value)
    description = _one_line(item.description).replace(":", ";")
    field = f"{unit:<7}  {value}" if value else unit
    return f"{legal_name(item.name):<12}.{field:<9} : {description}".rstrip()


def legal_name(name: str) -> str:
    return re.sub(r"[\s.:~#{}\[\]|\"\x00-\x1f]+", "_", name).strip("_") or "UNNAMED"


def _one_line(text: str) -> str:
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).split())

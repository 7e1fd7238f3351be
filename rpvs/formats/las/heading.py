"""The column names that many writers repeat over the data: on the ~A line, above it or below it."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from rpvs.formats.cells import is_number
from rpvs.formats.encoding import Text
from rpvs.formats.las.header import OWN_MARK, Section, is_ruler
from rpvs.logs.log import HeaderItem
from rpvs.logs.units import is_unit

_HEADING_LINES = 4  # names, units and a ruler on either side


class Heading(NamedTuple):
    records: Sequence[int]
    """The lines that are left for values."""
    order: list[int]
    """For each column, the place of its curve in the curve list."""
    warnings: list[str]


def read_heading(
    data: Section, lines: list[bytes], text: Text, items: Sequence[HeaderItem]
) -> Heading:
    def words(index: int) -> list[str]:
        line = re.sub(r"^\s*(?:~\S*|#+)", "", text.decode(lines[index]))
        return re.findall(r'[^\s,;"]+', line.upper())

    def is_heading(index: int) -> bool:
        cells = words(index)
        known = sum(cell in every_name or is_unit(cell) for cell in cells)
        return is_ruler(" ".join(cells)) or (
            2 * known > len(cells) and not any(map(is_number, cells))
        )

    names = [item.name.upper() for item in items if not item.description.startswith(OWN_MARK)]
    every_name = set(names)
    content = data.content(lines)
    records = content[len([*takewhile(is_heading, content[:_HEADING_LINES])]) :]
    as_listed = list(range(len(items)))
    above = range(data.start - 1, max(data.start - 1 - _HEADING_LINES, -1), -1)
    below = range(data.start, min(*records[:1], data.start + 2 * _HEADING_LINES, data.end))
    for index in (*reversed(below), *above):  # the nearest to the numbers first
        titles = words(index)
        if len(titles) != len(names) or 2 * len(every_name.intersection(titles)) <= len(names):
            continue
        order = _order(titles, names) + as_listed[len(names) :]
        if order == as_listed:
            break
        moved = ", ".join([titles[n] for n, place in enumerate(order) if n != place][:8])
        clash = f"line {index + 1} names the columns in another order than the curve list ({moved})"
        if sorted(order) != as_listed:
            return Heading(records, as_listed, [f"{clash}; the curve list is followed"])
        return Heading(
            records, order, [f"{clash}, and is followed. If the list is right, delete those names"]
        )
    return Heading(records, as_listed, [])


def _order(titles: list[str], names: list[str]) -> list[int]:
    """Each column's place in the curve list. An unknown or repeated title keeps its own place."""
    return [
        names.index(title) if names.count(title) == titles.count(title) == 1 else column
        for column, title in enumerate(titles)
    ]

"""Tops and surveys that list one well after another, each under a line such as `WELLNAME: 'A-1'`.

This covers the well paths of reservoir models, whose rows end with -999 and may have no heading.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rpvs.errors import LogError
from rpvs.formats.cells import is_number, parse_number
from rpvs.formats.tables.grid import Grid, Row, text_grid
from rpvs.formats.tables.table import find_header

_TITLE = re.compile(
    r"""(?ix)[\s\#%/"]* (?: well(?:bore)?(?:[ _]?name)? \s*[:=] [\s,;]* | wellname \s+ (?=['"]) )
    (?P<name> '[^']+' | "[^"]+" | [^\t,;"]*[^\s,;"] ) .*"""
)
_END_MARK = re.compile(r"\s*(?:-9999?(?:\.(?:0*|250*))?[\s,;]*)+")
_REMARK = re.compile(r"\s*(?:#|%|//|--\s|[^\W\d][^:=,;\t]*[:=]|[\s,;]*$)")
_PATH_COLUMNS = "X Y TVDMSL MD"
_NEAR_VERTICAL = 0.3  # how far the first step's depth may fall short of its length, relatively


class Line(NamedTuple):
    number: int
    text: str


class Block(NamedTuple):
    well: str
    grid: Grid


def numbered_lines(text: str) -> list[Line]:
    lines = re.split(r"\r\n|\r|\n", text.rstrip("\x1a"))
    return [Line(number, line) for number, line in enumerate(lines, 1)]


def well_blocks(lines: Sequence[Line], is_known: Callable[[str], bool]) -> list[Block]:
    """A block for each well; or none, if the text is one ordinary table."""
    parts = list(_parts(lines))
    is_path = any(
        _END_MARK.fullmatch(text) or (text.lstrip().startswith("WELLNAME") and _TITLE.match(text))
        for _, text in lines
    )
    if len(parts) < 2 and not is_path:
        return []
    blocks: list[Block] = []
    heading: list[Line] = []
    for well, part in parts:
        data = [line for line in part if _is_data(line.text)]
        if not data:
            continue
        grid = grid_of(part)
        row, known = find_header(grid, is_known) or (0, 0)
        if known > 1 or (known and not heading):
            start = grid.rows[row].line
            end = next((line.number for line in data if line.number > start), start)
            heading = [line for line in part if line.number < end]
        else:
            if not heading and is_path:
                _refuse_unless_path(data)
                heading = [Line(data[0].number, _PATH_COLUMNS)]
            start = part.index(data[0])
            grid = grid_of([*part[:start], *_untitled(heading), *part[start:]])
        blocks.append(Block(well, grid))
    return blocks


def _parts(lines: Sequence[Line]) -> Iterator[tuple[str, list[Line]]]:
    """Each well's name and lines, without the line that names it and the mark that ends it."""
    well, has_data = "", False
    part: list[Line] = []
    for line in lines:
        if title := _TITLE.fullmatch(line.text):
            if well and has_data:
                end = len(part)
                while _REMARK.match(part[end - 1].text):
                    end -= 1
                yield well, part[:end]
                well, part = "", part[end:]
            well, has_data = well or title["name"].strip("'\" "), False
        elif not (_END_MARK.fullmatch(line.text) or line.text.startswith("-- ")):
            part.append(line)
            has_data = has_data or _is_data(line.text)
    yield well, part


def _untitled(heading: Sequence[Line]) -> list[Line]:
    """Without what is true of one well only, such as `KB: 25`. A line about units stays."""
    return [x for x in heading if not re.search("[:=]", x.text) or re.search("(?i)unit", x.text)]


def _is_data(text: str) -> bool:
    return not _REMARK.match(text) and any(map(is_number, re.split(r'[\s,;|"]+', text)))


def _refuse_unless_path(data: Sequence[Line]) -> None:
    """Four columns with no heading could as well be MD, inclination, azimuth and TVD."""
    points = [[parse_number(cell, False) for cell in line.text.split()] for line in data[:2]]
    numbers = [[value for value in point if value is not None] for point in points]
    if [len(point) for point in numbers] == [4, 4]:
        east, north, down, drilled = (abs(b - a) for a, b in zip(*numbers, strict=True))
        if math.hypot(east, north) < down and math.isclose(down, drilled, rel_tol=_NEAR_VERTICAL):
            return
    raise LogError(
        f"line {data[0].number}: the columns have no names, and do not look like a well path's "
        f"{_PATH_COLUMNS}. Add a row of names above them."
    )


def grid_of(lines: Sequence[Line]) -> Grid:
    grid = text_grid("\n".join(line.text for line in lines))
    rows = [Row(lines[row.line - 1].number, row.cells) for row in (*grid.rows, *grid.rest)]
    return Grid(rows, grid.delimiter)

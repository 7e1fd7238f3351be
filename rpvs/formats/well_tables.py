"""What tops, surveys and check-shots share: a small table of depths, for one well or many."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from rpvs import limits
from rpvs.errors import LogError, RecipeError
from rpvs.formats.cells import blank_nulls, is_word
from rpvs.formats.depth_units import DepthUnit
from rpvs.formats.encoding import as_text
from rpvs.formats.formatting import cells_of
from rpvs.formats.listings import listing, unnamed, unnamed_columns
from rpvs.formats.petrel_tops import petrel_tops
from rpvs.formats.reading import about, read_bytes
from rpvs.formats.tables.grid import Grid
from rpvs.formats.tables.reader import is_workbook, parse_table
from rpvs.formats.tables.table import Table, column_key, find_header, read_table
from rpvs.formats.tables.wells import WELL_COLUMNS, rows_by_well
from rpvs.formats.typed_units import length_unit, without_datum
from rpvs.formats.well_blocks import Block, Line, grid_of, numbered_lines, well_blocks
from rpvs.formats.well_names import tidy_name, well_parts
from rpvs.logs.log import Curve
from rpvs.logs.units import is_blank

MEASURED_DEPTHS = ("MD", "MDRT", "MDKB", "MDRKB", "MD_RKB", "MEASURED_DEPTH", "DEPTH", "DEPT")
_OTHER_WELL_COLUMNS = (
    "BOREHOLE",
    "BOREHOLE_NAME",
    "BOREHOLE_ID",
    "HOLE_ID",
    "WELL_IDENTIFIER",
    "WELL_LABEL",
    "WELL_NO",
    "WELL_NUMBER",
    "WLBNAME",
)
_UNIT_COLUMNS = ("DEPTH_UNIT", "DEPTH_UNITS", "MD_UNIT", "UNIT", "UNITS", "UOM")
_UNIT_TITLE = re.compile(
    r"(?i)(?:^units?(?: (?:in|of) depth)?\s*[:=]|\b(?:depth|md) units?\s*[:=]?"
    r"|\bdepths? (?:are )?in)\s*(\w+)"
)


class WellTable:
    def __init__(self, table: Table, well: str = "") -> None:
        self.table = table
        self.columns, _ = blank_nulls(table.columns, None, None)
        self._unused = {curve.name for curve in self.columns}
        self.wells = self.column(WELL_COLUMNS) or next(
            (c for c in self._named(_OTHER_WELL_COLUMNS) if len(rows_by_well(c)) > 1), None
        )
        title = table.header.get("WELL")
        self.title = tidy_name(well or (title.value if title else ""))
        """The well that a line above the table names, if any."""

    def _named(self, names: Sequence[str]) -> list[Curve]:
        return [c for name in names for c in self.columns if column_key(c.name) == name]

    def column(self, names: Sequence[str]) -> Curve | None:
        """The column with the earliest of these names."""
        return next((self._taken(curve) for curve in self._named(names)), None)

    def numbers(
        self, names: Sequence[str], suits: Callable[[Curve], bool] = lambda curve: True
    ) -> Curve | None:
        """The first such column that has numbers."""
        found = map(self._taken, filter(suits, self._named(names)))
        return next((curve for curve in found if np.isfinite(curve.values).any()), None)

    def _taken(self, curve: Curve) -> Curve:
        if fault := self.table.uncalculated.get(curve.name):
            raise LogError(f"{fault}.")
        self._unused.discard(curve.name)
        return curve

    @property
    def has_names(self) -> bool:
        return self.columns[0].name != unnamed(1)

    @property
    def warnings(self) -> list[str]:
        """Those about the file, and about the columns that were asked for."""
        return [note for note in self.table.warnings if note.split(": ")[0] not in self._unused]

    def stated_unit(self) -> DepthUnit | None:
        """The depth unit that a column of units or a title line gives."""
        for column in self._named(_UNIT_COLUMNS):
            found = {length_unit(cell) for cell in cells_of(column) if cell}
            if found == {"m", "ft"}:
                raise LogError(f"{column.name} has both m and ft. Give all depths in one unit.")
            if found in ({"m"}, {"ft"}):
                return depth_unit(found.pop() or "")
        said = (match[1] for match in map(_UNIT_TITLE.search, self.table.titles) if match)
        return next((depth_unit(word) for word in said if length_unit(word)), None)

    def refuse_words(self, curve: Curve) -> None:
        cells = cells_of(curve)
        for row in np.flatnonzero(np.isnan(curve.values)).tolist():
            if is_word(cells[row]):
                raise self.fault(row, f"'{cells[row][:40]}' under {curve.name} is not a number.")

    def fault(self, row: int, message: str) -> LogError:
        return LogError(f"line {self.table.lines[row]}: {message}")

    def rows_by_well(self) -> dict[str, list[int]]:
        """A table with no well column has the one key ''."""
        return rows_by_well(self.wells) if self.wells else {"": [*range(len(self.table.lines))]}

    def rows_by_name(self) -> dict[str, list[int]]:
        """Each well's rows, under the first of its spellings or else the table's title."""
        first: dict[tuple[str, ...], str] = {}
        wells: dict[str, list[int]] = {}
        for spelling, rows in self.rows_by_well().items():
            name = spelling or self.title
            wells.setdefault(first.setdefault(well_parts(name), name), []).extend(rows)
        return {name: sorted(rows) for name, rows in wells.items()}


@dataclass(frozen=True)
class TableText:
    """A table that is in no file."""

    name: str
    content: bytes

    def __str__(self) -> str:
        return self.name


TableSource = Path | TableText


@contextmanager
def opened(
    path: TableSource, names: Collection[str], encoding: str | None
) -> Iterator[list[WellTable]]:
    """Open the tables whose headings have these names. Their faults are raised as RecipeError."""
    known = {*names, *WELL_COLUMNS}
    try:
        with about(path):
            raw = (
                path.content if isinstance(path, TableText) else read_bytes(path, limits.TOPS_BYTES)
            )
            yield _tables(raw, lambda name: column_key(name) in known, encoding)
    except LogError as error:
        raise RecipeError(str(error)) from error


def _tables(raw: bytes, is_known: Callable[[str], bool], encoding: str | None) -> list[WellTable]:
    """The file's one table, or one for each well if it lists them one after another."""
    if not is_workbook(raw):
        text = as_text(raw, encoding)
        text.lines()  # refuses what is not text
        lines = numbered_lines(text.decode(text.data))
        if blocks := _blocks(lines, is_known):
            tables = [(read_table(grid, _or_unnamed(is_known)), well) for well, grid in blocks]
            return [
                WellTable(replace(table, warnings=text.warnings + table.warnings), well)
                for table, well in tables
            ]
    return [WellTable(parse_table(raw, is_known, encoding))]


def _or_unnamed(is_known: Callable[[str], bool]) -> Callable[[str], bool]:
    return lambda name: is_known(name) or name == unnamed(1)


def _blocks(lines: Sequence[Line], is_known: Callable[[str], bool]) -> list[Block]:
    """The tables of a text that is laid out in some special way; none for an ordinary table."""
    if export := petrel_tops(lines):
        return [Block("", export)]
    if blocks := well_blocks(lines, is_known):
        return blocks
    grid: Grid | None = listing(lines)
    if not grid and not (find_header(grid_of(lines), is_known) or (0, 0))[1]:
        grid = unnamed_columns(lines)
    return [Block("", grid)] if grid else []


def depth_unit(spelling: str) -> DepthUnit | None:
    """'m' or 'ft', or None for a blank unit. Any other unit is refused."""
    unit = length_unit(spelling)
    if unit not in ("m", "ft") and not is_blank(without_datum(spelling)):
        raise LogError(f"the depths are in '{spelling}'; give them in m or ft.")
    return "m" if unit == "m" else "ft" if unit else None

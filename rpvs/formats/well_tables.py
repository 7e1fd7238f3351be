"""What tops files and surveys share: a small table, with depths, for one well or for many."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np

from rpvs import limits
from rpvs.errors import LogError, RecipeError
from rpvs.formats.cells import blank_nulls, is_word
from rpvs.formats.formatting import cells_of
from rpvs.formats.reading import about, read_bytes
from rpvs.formats.tables.reader import parse_table
from rpvs.formats.tables.table import Table, column_key
from rpvs.formats.tables.wells import WELL_COLUMNS, rows_by_well
from rpvs.formats.typed_units import length_unit, without_datum
from rpvs.logs.log import Curve
from rpvs.logs.units import is_blank

DepthUnit = Literal["m", "ft"]
MEASURED_DEPTHS = ("MD", "MDRT", "MDKB", "MDRKB", "MD_RKB", "MEASURED_DEPTH", "DEPTH", "DEPT")


class WellTable:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.columns, _ = blank_nulls(table.columns, None, None)
        self._unused = {curve.name for curve in self.columns}
        self.wells = self.column(WELL_COLUMNS)

    def _named(self, names: Sequence[str]) -> list[Curve]:
        return [c for name in names for c in self.columns if column_key(c.name) == name]

    def column(self, names: Sequence[str]) -> Curve | None:
        """The column with the earliest of these names."""
        return next((self._taken(curve) for curve in self._named(names)), None)

    def numbers(self, names: Sequence[str]) -> Curve | None:
        """The first such column that has numbers."""
        found = map(self._taken, self._named(names))
        return next((curve for curve in found if np.isfinite(curve.values).any()), None)

    def _taken(self, curve: Curve) -> Curve:
        if fault := self.table.uncalculated.get(curve.name):
            raise LogError(f"{fault}.")
        self._unused.discard(curve.name)
        return curve

    @property
    def warnings(self) -> list[str]:
        """Those about the file, and about the columns that were asked for."""
        return [note for note in self.table.warnings if note.split(": ")[0] not in self._unused]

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


@dataclass(frozen=True)
class TableText:
    """A table that is in no file."""

    name: str
    content: bytes

    def __str__(self) -> str:
        return self.name


TableSource = Path | TableText


@contextmanager
def opened(path: TableSource, names: Collection[str], encoding: str | None) -> Iterator[WellTable]:
    """Open the table whose heading has these names. Its faults are raised as RecipeError."""
    known = {*names, *WELL_COLUMNS}
    try:
        with about(path):
            raw = (
                path.content if isinstance(path, TableText) else read_bytes(path, limits.TOPS_BYTES)
            )
            yield WellTable(parse_table(raw, lambda name: column_key(name) in known, encoding))
    except LogError as error:
        raise RecipeError(str(error)) from error


def depth_unit(spelling: str) -> DepthUnit | None:
    """'m' or 'ft', or None for a blank unit. Any other unit is refused."""
    unit = length_unit(spelling)
    if unit not in ("m", "ft") and not is_blank(without_datum(spelling)):
        raise LogError(f"the depths are in '{spelling}'; give them in m or ft.")
    return "m" if unit == "m" else "ft" if unit else None

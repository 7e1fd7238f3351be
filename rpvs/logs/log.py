"""A well log as it was read: curves in the file's own units and row order."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rpvs.arrays import Array, Integers, constant

COMMON_NULLS = (-999.25, -999.0, -9999.0, -9999.25, -999.99, -9999.99, -99999.0)


class HeaderItem(NamedTuple):
    name: str
    unit: str
    value: str
    description: str


@dataclass(frozen=True)
class Curve:
    name: str
    unit: str
    values: Array
    description: str = ""
    cells: Sequence[str] | None = None
    """The cells as typed, where the numbers alone would lose something; missing ones are empty."""
    decimals: int = 4
    """How many decimals a computed curve is written with."""


@dataclass(frozen=True)
class LasText:
    """The lines of a LAS file, less what rpvs added earlier, and the places to add to them."""

    lines: Sequence[bytes]
    null: str | None  # None if rpvs has to declare one
    curves_end: int  # each *_end is the index of the line before which to insert
    other_end: int | None
    data_title: int
    record_ends: Sequence[int]  # the last line of each record
    well_end: int | None = None
    takes_other: bool = True  # LAS 3.0 has no ~Other, and one after the data forbids a second
    encoding: str = "utf-8"
    prefix: bytes = b""  # the byte-order mark
    newline: bytes = b"\n"
    separator: bytes = b" "
    decimal_comma: bool = False
    wrapped: bool = False


@dataclass(frozen=True)
class Log:
    source: str
    """How messages name this log: its file, and its well if the file holds several."""
    well: str
    curves: tuple[Curve, ...]
    depth_column: int | None
    header: Mapping[str, HeaderItem] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    las: LasText | None = None
    earlier_run: str | None = None
    """If rpvs wrote this file, the recipe that it recorded (empty for CSV, which has no header)."""
    earlier_curves: tuple[Curve, ...] = ()
    """The curves that rpvs added then. They are never measurements."""
    has_remarks: bool = False
    """Whether the file holds more than its output would, such as a table's title rows."""
    file_rows: Integers | None = None
    """Where this well's rows stand in a table of several wells."""
    newline: bytes = b"\n"
    """The line end of any output that is not spliced into the file's own text."""
    is_named_after_member: bool = False
    """Whether `well` is only the name of a file inside an archive."""

    def __len__(self) -> int:
        return len(self.curves[0].values)

    def text_only(self, needs_values: Callable[[Curve], bool]) -> "Log":
        """Without the numbers that its own text holds too: all that writing it in kind needs."""
        nothing = constant(0, len(self))
        curves = (
            replace(c, values=nothing) if self.las or (c.cells and not needs_values(c)) else c
            for c in self.curves
        )
        return replace(self, curves=tuple(curves))


def plain_name(name: str) -> str:
    return re.sub(r"[\s-]+", "_", name.strip().upper())

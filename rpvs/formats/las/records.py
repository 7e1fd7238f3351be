"""The data section of a LAS file: a fast path for a regular block, a careful one for the rest."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate

import numpy as np

from rpvs.arrays import Array
from rpvs.compiled.availability import IS_COMPILED
from rpvs.errors import LogError
from rpvs.formats.cells import parse_column, with_decimal_point
from rpvs.formats.encoding import Text
from rpvs.formats.packing import columns_of, run_together
from rpvs.logs.log import COMMON_NULLS, Curve, HeaderItem

if IS_COMPILED:
    from rpvs.formats import _text

_ROWS_A_BLOCK = 5000
_SPACED = rb'"[^"]*"|[^\s\x1a]+'
_PLAIN_CELL = re.compile(_SPACED)
# Fixed-width writers run a negative number into the one before it.
_RUN_ON_CELL = re.compile(
    rb"-?\d*[.,]\d+(?:[eE][-+]?\d+)?(?=-\d*[.,]?\d)|-?\d+(?=-\d*[.,]\d)|-?[\d.,]+(?=\*{3})|\*{3,}|"
    + _SPACED
)
_DELIMITED_CELL = {
    separator: re.compile(rb'(?:^|(?<=%s))(?: *"[^"]*" *|[^%s]*)' % (separator, separator))
    for separator in (b",", b"\t", b";")
}


@dataclass(frozen=True)
class Records:
    curves: list[Curve]
    ends: Sequence[int]
    separator: bytes
    wrapped: bool = False
    decimal_comma: bool = False
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Block:
    """The lines that hold values, and what the header says of them."""

    lines: list[bytes]
    content: Sequence[int]
    items: Sequence[HeaderItem]
    separator: bytes
    wrapped: bool


def read_records(block: Block, text: Text) -> Records:
    if not block.content:
        raise LogError("the data section is empty.")
    records = _read_regular(block) or _read_wrapped(block) or _read_carefully(block, text)
    _refuse_cut_number(block, records)
    return records


def _read_regular(block: Block) -> Records | None:
    columns = [np.empty(len(block.content)) for _ in block.items]
    for start in range(0, len(block.content), _ROWS_A_BLOCK):
        some = list(map(block.lines.__getitem__, block.content[start : start + _ROWS_A_BLOCK]))
        if (table := _numbers(some, block.separator, len(columns))) is None:
            return None
        for column, values in zip(columns, table, strict=True):
            column[start : start + len(some)] = values
    curves = [
        Curve(item.name, item.unit, column, item.description)
        for item, column in zip(block.items, columns, strict=True)
    ]
    return Records(curves, block.content, _separator_in_use(block))


def _numbers(lines: list[bytes], separator: bytes, count: int) -> Array | None:
    """Return a line for each column, if every line of text has just `count` numbers."""
    separator, table = separator.strip() or b" ", np.empty((count, len(lines)))
    if IS_COMPILED and _text.read_lines(lines, separator, table):
        return table
    delimiter = separator.decode().strip() or None
    try:
        found = np.loadtxt(lines, delimiter=delimiter, comments=None, ndmin=2, encoding="ascii").T
    except ValueError:
        return None
    return found if found.shape == table.shape else None


def _read_wrapped(block: Block) -> Records | None:
    """Wrapped records are regular too, if each has the same number of lines."""
    if not block.wrapped or _separator_in_use(block) != b" ":
        return None
    counts = accumulate(len(block.lines[index].split()) for index in block.content)
    size = next((n for n, count in enumerate(counts, 1) if count >= len(block.items)), 0)
    if size < 2 or len(block.content) % size:
        return None
    curves: list[Curve] = []
    for line in range(size):
        content = block.content[line::size]
        items = block.items[len(curves) :][: len(block.lines[content[0]].split())]
        if not (part := _read_regular(replace(block, content=content, items=items))):
            return None
        curves += part.curves
    return Records(curves, content, b" ", wrapped=True)


def _separator_in_use(block: Block) -> bytes:
    first = block.lines[block.content[0]].strip()
    if block.separator == b" " and b"\t" in first and b" " not in first:
        return b"\t"
    return b" " if block.separator == b"\t" and b"\t" not in first else block.separator


def _cells(line: bytes, separator: bytes, wanted: int | None) -> list[bytes]:
    """Split a line in the plainest way that gives the wanted count."""
    body = line.rstrip(b"\r\n\x1a")
    if separator != b" ":
        cells: list[bytes] = _DELIMITED_CELL[separator].findall(body)
        if len(cells) == wanted or separator != b"\t":
            return cells if len(cells) == wanted or cells[-1].strip() else cells[:-1]
    cells = _PLAIN_CELL.findall(body) if b'"' in body else body.split()
    if len(cells) == wanted or not re.search(rb"\d[-*]|\*[-\d]", body):
        return cells
    return _RUN_ON_CELL.findall(body)


def _read_carefully(block: Block, text: Text) -> Records:
    count, separator = len(block.items), _separator_in_use(block)
    first = block.lines[block.content[0]]
    if len(_cells(first, separator, count)) != count and not block.wrapped:
        # The header may name no delimiter, or the wrong one.
        fitting = (s for s in (b" ", b"\t", b";", b",") if len(_cells(first, s, count)) == count)
        separator = next(fitting, separator)
    ends: list[int] = []
    parted: list[int] = []

    def rows() -> Iterator[list[str]]:
        record: list[bytes] = []
        opening = len(_cells(first, separator, count))
        for index in block.content:
            cells = _cells(block.lines[index], separator, count - len(record))
            misplaced = block.wrapped and not record and opening == 1 and len(cells) != 1
            record += cells
            if separator == b" " and len(cells) > len(block.lines[index].split()):
                parted.append(index + 1)
            if misplaced or len(record) > count or (len(record) < count and not block.wrapped):
                hint = " If the records are wrapped, set WRAP to YES." * (
                    opening == 1 and not block.wrapped
                )
                raise LogError(_miscount(index, len(record), count, block.wrapped) + hint)
            if len(record) == count:
                joined = text.decode(b"\n".join(record))
                yield [cell.strip().strip('"') for cell in joined.split("\n")]
                ends.append(index)
                record = []
        if record:
            raise LogError(_miscount(block.content[-1], len(record), count, wrapped=False))

    columns = columns_of(rows())
    # LAS has no thousands separators, so a comma inside a number is its decimal mark.
    decimal_comma = separator != b"," and first.count(b",") > first.count(b".")
    curves = []
    warnings = [
        f"numbers that run together were split on {len(parted)} line(s), first on line {n}"
        for n in parted[:1]
    ]
    for item, column in zip(block.items, columns, strict=True):
        texts = list(map(with_decimal_point, column)) if "," in run_together(column) else column
        curve, notes = parse_column(item.name, item.unit, texts, decimal_comma=False)
        curves.append(replace(curve, description=item.description))
        warnings += notes
    wrapped = len(ends) < len(block.content)
    return Records(curves, ends, separator, wrapped, decimal_comma, warnings)


def _miscount(index: int, found: int, count: int, wrapped: bool) -> str:
    if wrapped:
        return (
            f"line {index + 1}: the wrapped record at or before this line does not have "
            f"{count} values, one for each curve. Correct or remove that record."
        )
    return (
        f"line {index + 1}: the record has {found} value(s), but the header lists {count} curves. "
        "Correct the record or the curve list; if it is the last record, the file may be cut off."
    )


def _refuse_cut_number(block: Block, records: Records) -> None:
    """Refuse a file that is truncated inside its last number, which a count of values misses."""
    last_lines = [block.lines[index] for index in records.ends[-12:]]
    if len(last_lines) < 12 or not last_lines[-1][-1:].strip(b" \t\r\n\x1a"):
        return
    *earlier, last = (
        len(re.split(rb"[.,]", _cells(line, records.separator, None)[-1].strip() + b".")[1])
        for line in last_lines
    )
    if last < min(earlier) == max(earlier) and records.curves[-1].values[-1] not in COMMON_NULLS:
        raise LogError(f"line {records.ends[-1] + 1}: the file is cut off inside its last value.")


def remove_columns(block: Block, records: Records, columns: Collection[int]) -> None:
    """Take the given columns out of the lines; a line left with no value becomes empty."""
    count, position, lines = len(block.items), 0, block.lines
    trailing = min(columns) == count - len(columns)
    for index in block.content:
        line = lines[index]
        body = line.rstrip(b"\r\n\x1a")
        if trailing and not records.wrapped:
            end = len(body.rsplit(records.separator.strip(b" \t") or None, len(columns))[0])
            if records.separator.isspace():  # all but one of the blanks were the line's own
                end = max(len(body) - len(body[end:].lstrip()) - 1, end)
            lines[index] = body[:end] + line[len(body) :]
            continue
        kept, start = b"", 0
        for cell in _cells(line, records.separator, count - position):
            end = body.index(cell, start) + len(cell)
            if position not in columns:
                kept += body[start:end]
            start, position = end, (position + 1) % count
        lines[index] = kept + line[start:] if kept else b""
        if not kept and not line.endswith((b"\r", b"\n")):  # the file had no final line end
            before = next(i for i in range(index, -1, -1) if lines[i])
            lines[before] = lines[before].rstrip(b"\r\n") + line[len(body) :]

"""Write LAS by splicing new curves into the input's own text."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, repeat

from rpvs.formats.encoding import is_wide
from rpvs.formats.formatting import format_rows
from rpvs.formats.las.creation import created_las
from rpvs.formats.las.header import NULL, OWN_MARK, OWN_SECTION, RECORD_MARK
from rpvs.formats.las.items import item_line
from rpvs.formats.las.lines import LINE_ENDS, with_tails
from rpvs.logs.log import Curve, HeaderItem, LasText, Log
from rpvs.recognition.channel import Channel

_WRAPPED_WIDTH = 78
_LINES_A_BLOCK = 2000


def las_bytes(
    log: Log, added: Sequence[Curve], record: str, depth: Channel | None = None
) -> Iterator[bytes]:
    """Yield the file in blocks: the log with the added curves, and `record` in its header.

    `depth` is the curve and unit that a run took for depth, which a table may not state.
    """
    las = log.las or created_las(log, added, depth)
    inserted: dict[int, bytes] = {}
    for index, text in _header_lines(las, added, record):
        encoded = (line.encode("ascii", "backslashreplace") + las.newline for line in text)
        inserted[index - 1] = inserted.get(index - 1, b"") + b"".join(encoded)
    lines = iter(las.lines)
    tails = chain(_tails(las, added, len(log.curves)) if added else (), repeat(b""))
    yield las.prefix
    for start in range(0, len(las.lines), _LINES_A_BLOCK):
        some = list(islice(lines, _LINES_A_BLOCK))
        additions = [b""] * len(some)
        for index in (index for index in inserted if 0 <= index - start < len(some)):
            additions[index - start] = inserted[index]
        block = with_tails(some, list(islice(tails, len(some))), additions)
        yield block.decode().encode(las.encoding) if is_wide(las.encoding) else block


def _tails(las: LasText, added: Sequence[Curve], curve_count: int) -> Iterator[bytes]:
    """Yield what each line gains, as far as the last record."""
    null = (las.null or NULL).encode()
    mark = b"," if las.decimal_comma else b"."
    fold = (_WRAPPED_WIDTH, las.newline) if las.wrapped and las.separator == b" " else None
    rows = format_rows(added, null.replace(b",", mark), las.separator, mark, fold)
    if las.separator == b"," and b", " in las.lines[las.record_ends[0]]:
        rows = (row.replace(b",", b", ") for row in rows)  # lasio counts columns by their blanks
    if fold:
        rows = map(las.newline.__add__, rows)
    if las.separator != b" " and _has_closing_separator(las, curve_count):
        closed = (las.lines[index].rstrip(LINE_ENDS).rstrip(b" ") for index in las.record_ends)
        rows = (row[body.endswith(las.separator) :] for body, row in zip(closed, rows, strict=True))
    if las.record_ends[-1] - las.record_ends[0] >= len(las.record_ends):
        rows = _spread(rows, las.record_ends)
    return chain(repeat(b"", las.record_ends[0]), rows)


def _spread(rows: Iterator[bytes], record_ends: Sequence[int]) -> Iterator[bytes]:
    """Give the lines between the records' ends nothing."""
    following = record_ends[0]
    for index, row in zip(record_ends, rows, strict=True):
        if index > following:
            yield from repeat(b"", index - following)
        yield row
        following = index + 1


def _has_closing_separator(las: LasText, curve_count: int) -> bool:
    unquoted = re.sub(rb'"[^"]*"', b"", las.lines[las.record_ends[0]])
    return las.wrapped or unquoted.count(las.separator) == curve_count


def _header_lines(
    las: LasText, added: Sequence[Curve], record: str
) -> Iterator[tuple[int, list[str]]]:
    if added and las.null is None and las.well_end is not None:
        yield las.well_end, [f"NULL. {NULL} : {OWN_MARK} Null value"]
    definitions = [HeaderItem(c.name, c.unit, "", f"{OWN_MARK} {c.description}") for c in added]
    yield las.curves_end, [*map(item_line, definitions)]
    recorded = [f"{RECORD_MARK} {line}" for line in record.splitlines()]
    if not las.takes_other:
        yield las.curves_end, ["#" + line for line in recorded]
    elif las.other_end is not None:
        yield las.other_end, recorded
    elif recorded:
        yield las.data_title, [OWN_SECTION, *recorded]

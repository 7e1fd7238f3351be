"""Measure a workbook from its XML, so that one past a limit is refused before it is parsed."""

import re
import zipfile
from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

from rpvs import limits
from rpvs.errors import LogError

_BLOCK_BYTES = 1 << 20
_CELL_TAGS = (b"<c ", b"<c>", b"<c/", b":c ")
_REFERENCE = re.compile(rb' r="([A-Z]{0,3})(\d{1,18})"')


class _Size(NamedTuple):
    """Lower bounds. The empty cells before a row's last one count, and so does each row."""

    cells: int
    columns: int


def refuse_too_large(archive: zipfile.ZipFile) -> None:
    # zipfile never unpacks more of a file than the size that is stated for it.
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise LogError(
            f"the workbook unpacks to more than the limit of {limits.WORKBOOK_BYTES >> 20} MiB."
        )
    cells, widths = 0, []
    for name in sheet_parts(archive):
        size = _Size(0, 0)
        for size in _sizes_so_far(archive, name):
            refuse_too_many_cells(cells + size.cells)
        cells += size.cells
        widths += [size.columns] * bool(size.columns)
    if min(widths, default=0) > limits.CURVES:  # a narrower sheet may be the one with the log
        raise LogError(f"the table has more columns than the limit of {limits.CURVES}.")


def refuse_too_many_cells(count: int) -> None:
    if count > limits.WORKBOOK_CELLS:
        raise LogError(f"the workbook has more than the limit of {limits.WORKBOOK_CELLS} cells.")


def sheet_parts(archive: zipfile.ZipFile) -> list[str]:
    return [name for name in archive.namelist() if "worksheets/" in name]


def _sizes_so_far(archive: zipfile.ZipFile, name: str) -> Iterator[_Size]:
    written = spanned = rows = columns = 0
    with archive.open(name) as stream:
        while block := stream.read(_BLOCK_BYTES):
            written += sum(map(block.count, _CELL_TAGS))
            for row in block.split(b"row>")[:-1]:
                if last := _REFERENCE.match(row, max(row.rfind(b' r="'), 0)):
                    width = reduce(lambda total, letter: 26 * total + letter - 64, last[1], 0)
                    spanned += width
                    rows, columns = max(rows, int(last[2])), max(columns, width)
            yield _Size(max(written, spanned) + rows, columns)

"""Write an .xlsx workbook with the columns of a CSV output. Text stays text."""

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

import numpy as np

from rpvs.errors import LogError
from rpvs.formats.formatting import as_printed, cells_of
from rpvs.logs.log import Curve, Log

_MOST_ROWS = 1_048_575  # Excel's, less the titles
_NO_TIME = (1980, 1, 1, 0, 0, 0)  # so that the same run writes the same bytes
# As numbers, a name such as 0012 would lose its zeros, and a long identifier its last digits.
_LIKE_A_NAME = re.compile(r"\s*(?:0\d+|\d{16,})\s*")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Cell = float | str | None


def workbook_bytes(wells: Sequence[tuple[Log, Sequence[Curve]]]) -> Iterator[bytes]:
    """Yield one sheet for the wells of one input file, with its rows in their first order."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.writer.excel import ExcelWriter

    if (count := sum(len(log) for log, _ in wells)) > _MOST_ROWS:
        raise LogError(f"its {count} rows are more than a sheet holds. Write .csv or .las.")
    book = openpyxl.Workbook(write_only=True)
    book.properties.created = book.properties.modified = datetime(*_NO_TIME)
    book.properties.creator = "rpvs"
    sheet = book.create_sheet("Logs")
    sheet.freeze_panes = "B2"

    def typed(cell: Cell) -> Any:
        if not isinstance(cell, str):
            return cell
        text = WriteOnlyCell(sheet, _NOT_IN_XML.sub("?", cell))
        text.data_type = "s"  # or openpyxl would take =A1 for a formula, and #N/A for an error
        return text

    for row in _rows(wells):
        sheet.append(list(map(typed, row)))
    stream = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stream, "w")).save()
    yield _packed(stream)


def _rows(wells: Sequence[tuple[Log, Sequence[Curve]]]) -> Iterator[Sequence[Cell]]:
    first, flag = wells[0][0], wells[0][1][-1:]
    order = sorted(range(len(first.curves)), key=lambda n: n != (first.depth_column or 0))
    units = {curve.name: curve.unit for _, added in wells for curve in added}
    for curve in flag:  # it closes the block of added columns, which a later run finds that way
        units[curve.name] = units.pop(curve.name)
    titles = [*((first.curves[n].name, first.curves[n].unit) for n in order), *units.items()]
    yield [f"{name} ({unit})" if unit else name for name, unit in titles]
    rows: list[tuple[Cell, ...]] = []
    for log, added in wells:
        new = {curve.name: as_printed(curve) for curve in added}
        computed = (new.get(name, np.full(len(log), np.nan)).tolist() for name in units)
        columns = [_own_cells(log.curves[n]) for n in order]
        columns += ([value if value == value else None for value in one] for one in computed)
        rows += zip(*columns, strict=True)
    places = [log.file_rows for log, _ in wells if log.file_rows is not None]
    yield from map(rows.__getitem__, np.argsort(np.concatenate(places))) if places else rows


def _own_cells(curve: Curve) -> list[Cell]:
    return [
        value if np.isfinite(value) and not _LIKE_A_NAME.fullmatch(text) else text or None
        for text, value in zip(cells_of(curve), curve.values.tolist(), strict=True)
    ]


def _packed(stream: io.BytesIO) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(stream) as loose, zipfile.ZipFile(result, "w") as archive:
        for name in loose.namelist():
            archive.writestr(
                zipfile.ZipInfo(name, _NO_TIME), loose.read(name), zipfile.ZIP_DEFLATED
            )
    return result.getvalue()

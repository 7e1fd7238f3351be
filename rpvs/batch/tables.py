"""Write an output as a table, with the hidden record that a later command inherits from."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.atomic import write_whole
from rpvs.formats.reading import read_bytes
from rpvs.formats.tables.workbook_writer import workbook_bytes
from rpvs.formats.tables.writer import csv_bytes
from rpvs.logs.log import Curve, Log

WELL_LINE = "# Well "
_BETWEEN_WELLS, _OUTPUT_LINE = "---\n", "# Output "


def table_bytes(format_: str, wells: Sequence[tuple[Log, Sequence[Curve]]]) -> Iterator[bytes]:
    return workbook_bytes(wells) if format_ == "xlsx" else csv_bytes(wells)


def sidecar(output: Path) -> Path:
    """Return the hidden file that holds a table's run record, as it has no header for it."""
    return output.with_name(f".{output.name}.rpvs")


def write_table(path: Path, blocks: Iterable[bytes], records: Sequence[str]) -> None:
    """With no `records`, no hidden file is written."""
    digest = hashlib.sha256()

    def noted() -> Iterator[bytes]:
        for block in blocks:
            digest.update(block)
            yield block

    write_whole(path, noted())
    if records:
        text = f"{_BETWEEN_WELLS.join(records)}{_OUTPUT_LINE}{digest.hexdigest()}\n"
        write_whole(sidecar(path), [text.encode()])


def table_records(path: Path, if_unchanged: bool = True) -> list[str]:
    """Return each well's record. A table that has changed may be another run's, and has none."""
    with suppress(LogError, OSError):
        text = read_bytes(sidecar(path), limits.LOG_BYTES).decode(errors="replace")
        records, _, digest = text.rpartition(_OUTPUT_LINE)
        with path.open("rb") as stream:
            if (
                not if_unchanged
                or hashlib.file_digest(stream, "sha256").hexdigest() == digest.strip()
            ):
                return records.split(_BETWEEN_WELLS)
    return []


def with_table_records(logs: list[Log], path: Path) -> list[Log]:
    """Give the wells of a table that rpvs wrote the recipes that it recorded beside it."""
    records = table_records(path) if logs[0].earlier_run == "" else []
    if len(logs) == len(records) == 1:  # a table with no well column is named after its file
        return [replace(logs[0], earlier_run=records[0])]

    def record_of(log: Log) -> str | None:
        line = f"\n{WELL_LINE}{json.dumps(log.well)}\n"
        return next((record for record in records if line in record), log.earlier_run)

    return [replace(log, earlier_run=record_of(log)) for log in logs]

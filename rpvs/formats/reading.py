"""Open a log file of any supported kind. A path is only ever a path on disk."""

import re
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rpvs import limits
from rpvs.errors import LogError
from rpvs.formats.archives import Member, is_archive, unpack
from rpvs.formats.dlis.frames import OPENING_BYTES, kind_of
from rpvs.formats.encoding import as_text
from rpvs.formats.json_log import is_json, read_json
from rpvs.formats.las.header import DATA_TITLE
from rpvs.formats.las.reader import read_las
from rpvs.formats.log_names import (
    DLIS_SUFFIXES,
    HEADED,
    SHARED_SUFFIXES,
    TABLE_SUFFIXES,
    log_rank,
    logs_inside,
)
from rpvs.formats.tables.reader import is_workbook, parse_table
from rpvs.formats.tables.wells import logs_of_file
from rpvs.logs.log import Log
from rpvs.recognition.mnemonics import is_known_name

_USUAL_HEADER_BYTES, _HEADER_BYTES = 1 << 17, 16 << 20
_BINARY_SIGN_BYTES = 8192
_LAS_SECTION = re.compile(rb"^\s*~|[\r\n][ \t]*~[VvWwCc]")


@contextmanager
def about(source: object) -> Iterator[None]:
    """Start the message of any LogError raised inside with the name of its file."""
    try:
        yield
    except LogError as error:
        raise LogError(f"{source}: {error}") from error


def read_bytes(path: Path, limit: int, at_most: int = -1) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise LogError("this is a folder, not a file.")
        if not stat.S_ISREG(status.st_mode):
            raise LogError("this is a pipe or a device, not a file. Save it to a file first.")
        if status.st_size > limit:
            raise LogError(f"the file is larger than the limit of {limit >> 20} MiB.")
        with path.open("rb") as stream:
            return stream.read(at_most)
    except FileNotFoundError as error:
        raise LogError("no such file.") from error
    except (OSError, ValueError) as error:
        raise LogError(f"cannot be read: {getattr(error, 'strerror', error)}.") from error


def read_opening(path: Path) -> bytes:
    """Enough of a text file to hold any header, in an encoding that keeps ASCII as it is."""
    opening = read_bytes(path, limits.LOG_BYTES, _USUAL_HEADER_BYTES)
    if not DATA_TITLE.search(opening):
        opening = read_bytes(path, limits.LOG_BYTES, _HEADER_BYTES)
    return as_text(opening, is_whole=False).data


def read_logs(path: Path, encoding: str | None = None) -> list[Log]:
    """Read every well in a file. Its content decides its kind, not its name."""
    with about(path):
        return parse_logs(read_bytes(path, limits.LOG_BYTES), path, encoding)


def parse_logs(raw: bytes, path: Path, encoding: str | None = None) -> list[Log]:
    if is_archive(raw, path):
        return _packed_logs(raw, path, encoding)
    if path.suffix.lower() in DLIS_SUFFIXES and _is_binary(raw):
        return _dlis_logs(raw, path, encoding)  # even if its opening is damaged
    reader = next(reader for reader in READERS if reader.recognises(raw, encoding))
    handed_over = [raw]  # so that a reader can free it as soon as it has the lines
    del raw
    return reader.read(handed_over.pop(), path, encoding)


def default_format(path: Path) -> str:
    """What a file that is not named .las or .csv is written as."""
    with suppress(OSError, ValueError):
        if path.is_file():  # a pipe would never answer
            with path.open("rb") as stream:
                if kind_of(stream.read(OPENING_BYTES)):
                    return "las"
    if path.suffix.lower() in SHARED_SUFFIXES:
        with suppress(LogError):
            ranks = [rank for _, rank in logs_inside(path)]
            return "csv" if len(ranks) == 1 and ranks != [HEADED] else "las"
    return "las" if path.suffix.lower() in DLIS_SUFFIXES else "csv"


def _packed_logs(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    members, warnings = unpack(raw, path, log_rank)
    logs: list[Log] = []
    for member in members:
        with about(member.name):
            found = parse_logs(member.content, Path(member.name), encoding)
        logs += (_of_archive(log, path, member, is_alone=len(members) == 1) for log in found)
    return [replace(log, warnings=(*warnings, *log.warnings)) for log in logs]


def _of_archive(log: Log, path: Path, member: Member, is_alone: bool) -> Log:
    well = log.source.removeprefix(str(Path(member.name)))[2:-1]  # in brackets, if one of several
    part = well if is_alone else ", ".join(filter(None, [str(member.name), well]))
    return replace(
        log,
        source=f"{path} [{part}]" if part else str(path),
        has_remarks=True,
        file_rows=log.file_rows if is_alone else None,
        is_named_after_member=log.well == member.name.stem,
    )


def _is_binary(raw: bytes) -> bool:
    return b"\0\0" in raw[:_BINARY_SIGN_BYTES] and not is_workbook(raw)


def _dlis_logs(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    from rpvs.formats.dlis.reader import read_dlis

    return read_dlis(raw, path, encoding)


def _is_json(raw: bytes, encoding: str | None) -> bool:
    opening = raw[: limits.LINE_BYTES]
    return not is_workbook(raw) and is_json(as_text(opening, encoding, is_whole=False).data)


def is_las(raw: bytes, encoding: str | None) -> bool:
    if is_workbook(raw):
        return False
    opening = as_text(raw[: limits.LINE_BYTES], encoding, is_whole=False)
    return bool(_LAS_SECTION.search(opening.data))


def _las_logs(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    text = as_text(raw, encoding)
    lines, text = text.lines(), text._replace(data=text.data[: limits.LINE_BYTES])
    del raw
    log = read_las(lines, text, str(path))
    return [replace(log, well=log.well or path.stem)]


def _table_logs(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    return logs_of_file(parse_table(raw, is_known_name, encoding), path)


class Reader(NamedTuple):
    """Its functions are given the file's bytes, and the encoding that the user named."""

    suffixes: tuple[str, ...]
    recognises: Callable[[bytes, str | None], bool]
    read: Callable[[bytes, Path, str | None], list[Log]]


READERS = (
    Reader(DLIS_SUFFIXES, lambda raw, encoding: kind_of(raw) is not None, _dlis_logs),
    Reader((".json",), _is_json, read_json),
    Reader((".las",), is_las, _las_logs),
    Reader(TABLE_SUFFIXES, lambda raw, encoding: True, _table_logs),
)
"""The first that recognises a file reads it."""

LOG_SUFFIXES = (*(suffix for reader in READERS for suffix in reader.suffixes), ".gz", ".zip")
"""What may count as a log inside a folder. A file named directly may end in anything."""

"""Take the logs out of a .gz or .zip file. Nothing is written to disk."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import PurePath, PurePosixPath
from typing import NamedTuple, Protocol

from rpvs import limits
from rpvs.errors import LogError
from rpvs.merging.runs import listed

GZIP_MAGIC = b"\x1f\x8b"
ZIP_MAGIC = (b"PK\x03\x04", b"PK\x05\x06")  # the second opens an empty one
_BLOCK_BYTES = 1 << 20
_OFFICE_PARTS = ("[Content_Types].xml", "xl/workbook.xml", "mimetype")
_ARCHIVE_SUFFIXES = (".zip", ".tar", ".tgz", ".7z", ".rar")
_TAR_MARK = slice(257, 262)
_ENCRYPTED = 0x1

Rank = Callable[[PurePath, Callable[[], bytes]], int | None]
"""From a file's name and a way to read its opening: how surely it is a log, 0 being the surest."""


class Member(NamedTuple):
    name: PurePath
    content: bytes


class Unpacked(NamedTuple):
    members: list[Member]
    warnings: list[str]


class _Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...


def without_gz(name: PurePath) -> PurePath:
    return name.with_name(name.stem) if name.suffix.lower() == ".gz" else name


def is_archive(raw: bytes, name: PurePath) -> bool:
    """A workbook is a zip file too, but no archive."""
    if not raw.startswith(ZIP_MAGIC):
        return raw.startswith(GZIP_MAGIC)
    try:
        with _as_damage(), zipfile.ZipFile(io.BytesIO(raw)) as archive:
            return not is_document(archive)
    except LogError:
        return name.suffix.lower() == ".zip"


def is_document(archive: zipfile.ZipFile) -> bool:
    return not set(archive.namelist()).isdisjoint(_OFFICE_PARTS)


def unpack(raw: bytes, name: PurePath, rank: Rank) -> Unpacked:
    """The logs in an archive, under one limit for all of them."""
    allowance = _Allowance()
    with _as_damage():
        if raw.startswith(GZIP_MAGIC):
            return Unpacked([_plain(PurePath(name.name), raw, allowance)], [])
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            entries, others = logs_in_zip(archive, rank)
            if not entries:
                raise LogError(_no_log(archive))
            members = []
            for entry in entries:
                with _opened(archive, entry) as stream:
                    members.append(_plain(name_of(entry), allowance.read(stream), allowance))
    unread = listed(str(name_of(entry)) for entry in others)
    warning = f"the archive also holds {unread}, which rpvs reads only if you unpack it"
    return Unpacked(members, [warning] * bool(others))


def logs_in_zip(
    archive: zipfile.ZipFile, rank: Rank
) -> tuple[list[zipfile.ZipInfo], list[zipfile.ZipInfo]]:
    """The files that are most surely logs, and the others that may be or hold one."""

    def rank_of(entry: zipfile.ZipInfo) -> int | None:
        def opening() -> bytes:
            with _opened(archive, entry) as stream:
                return opening_of(stream)

        return rank(without_gz(name_of(entry)), opening)

    files = _files(archive)
    if len(files) > limits.ARCHIVE_FILES:
        raise LogError(f"the archive holds more than the limit of {limits.ARCHIVE_FILES} files.")
    ranks = {entry: found for entry in files if (found := rank_of(entry)) is not None}
    best = min(ranks.values(), default=0)
    others = [e for e in files if ranks.get(e, best) > best or _is_named_as_archive(name_of(e))]
    return [entry for entry in ranks if ranks[entry] == best], others


def opening_of(stream: _Stream) -> bytes:
    """The start of a file, unpacked if it is gzipped."""
    data = stream.read(_BLOCK_BYTES)
    if not data.startswith(GZIP_MAGIC):
        return data
    with _as_damage():
        return zlib.decompressobj(16 + zlib.MAX_WBITS).decompress(data, _BLOCK_BYTES)


def name_of(entry: zipfile.ZipInfo) -> PurePath:
    return PurePosixPath(entry.filename.replace("\\", "/"))


def _files(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Less folders, and the hidden files that macOS and Excel add."""
    entries = (e for e in archive.infolist() if e.filename[-1:] not in "/\\" and name_of(e).name)
    shown = (entry for entry in entries if not name_of(entry).name.startswith((".", "~$")))
    return sorted(shown, key=lambda entry: entry.filename)


def _is_named_as_archive(name: PurePath) -> bool:
    return without_gz(name).suffix.lower() in _ARCHIVE_SUFFIXES


def _no_log(archive: zipfile.ZipFile) -> str:
    names: Sequence[PurePath] = [name_of(entry) for entry in _files(archive)]
    if inner := [str(name) for name in names if _is_named_as_archive(name)]:
        return f"the archive holds another archive ({listed(inner)}) and no log. Unpack it first."
    return f"the archive holds no log, only {listed(map(str, names)) or 'an empty listing'}."


def _opened(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> io.BufferedIOBase:
    if entry.flag_bits & _ENCRYPTED:
        raise LogError(f"{name_of(entry)} is encrypted. Unpack it with its password first.")
    # zipfile cannot bound how much the other methods unpack at once.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise LogError(
            f"{name_of(entry)} is packed by a method other than deflate. Unpack it first."
        )
    stream = archive.open(entry)
    assert isinstance(stream, io.BufferedIOBase)
    return stream


class _Allowance:
    """Counts bytes as they are unpacked, since an archive may claim any size."""

    def __init__(self) -> None:
        self.left = limits.ARCHIVE_BYTES

    def read(self, stream: _Stream) -> bytes:
        blocks = []
        while block := stream.read(_BLOCK_BYTES):
            self.left -= len(block)
            if self.left < 0:
                raise LogError(
                    "the archive unpacks to more than the limit of "
                    f"{limits.ARCHIVE_BYTES >> 20} MiB. Unpack it first."
                )
            blocks.append(block)
        return b"".join(blocks)


def _plain(name: PurePath, content: bytes, allowance: _Allowance) -> Member:
    if content.startswith(GZIP_MAGIC):
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as stream:
            name, content = without_gz(name), allowance.read(stream)
    if is_archive(content, name) or content[_TAR_MARK] == b"ustar":
        raise LogError(f"{name} is an archive inside an archive. Unpack it first.")
    return Member(name, content)


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError) as error:
        raise LogError(
            f"the archive is damaged or cut off ({str(error).rstrip('.') or 'it ends early'}). "
            "Copy it again from its source."
        ) from error


@contextmanager
def zip_listing(stream: io.BufferedReader) -> Iterator[zipfile.ZipFile]:
    """Open a zip file on disk, without reading what it holds."""
    with _as_damage(), zipfile.ZipFile(stream) as archive:
        yield archive

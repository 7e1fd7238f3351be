"""Tell from names and openings which files are logs, and what a packed log is called."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path, PurePath

from rpvs.errors import LogError
from rpvs.formats import archives
from rpvs.formats.encoding import as_text
from rpvs.formats.json_log import is_well_log

DLIS_SUFFIXES = (".dlis", ".dls", ".lis", ".lti")
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx")
SHARED_SUFFIXES = (".json", ".gz", ".zip")
"""Files of many kinds end in these, so in a folder only those that hold a log count."""
HEADED, TABLE, TEXT = range(3)
"""Ranks. Beside a LAS file in an archive, a table is more often tops or a survey than a log."""

_RANKS = {
    **dict.fromkeys((".las", *DLIS_SUFFIXES), HEADED),
    **dict.fromkeys(TABLE_SUFFIXES, TABLE),
    **dict.fromkeys((".txt", ".asc", ".dat", ".prn"), TEXT),
}
_NOTES = re.compile(r"(?i)read_?me|licen[cs]e")


def log_rank(name: PurePath, opening: Callable[[], bytes]) -> int | None:
    """How surely a file is a log, or None if it is not one."""
    if name.suffix.lower() == ".json":
        with suppress(LogError):
            return HEADED if is_well_log(as_text(opening(), is_whole=False).data) else None
    rank = _RANKS.get(name.suffix.lower())
    return None if rank == TEXT and _NOTES.match(name.name) else rank


def logs_inside(path: Path) -> list[tuple[PurePath, int]]:
    """The plain name and rank of each log in a file. Raises LogError if it cannot be listed."""
    try:
        if not path.is_file():  # a pipe would never answer
            return []
        with path.open("rb") as stream:
            if path.suffix.lower() != ".zip":
                name = archives.without_gz(PurePath(path.name))
                rank = log_rank(name, lambda: archives.opening_of(stream))
                return [] if rank is None else [(name, rank)]
            with archives.zip_listing(stream) as archive:
                if archives.is_document(archive):
                    return []
                entries, _ = archives.logs_in_zip(archive, log_rank)
    except (OSError, ValueError) as error:
        raise LogError(f"cannot be read: {getattr(error, 'strerror', error)}.") from error
    names = (archives.without_gz(archives.name_of(entry)) for entry in entries)
    return [(name, _RANKS.get(name.suffix.lower(), HEADED)) for name in names]


def holds_log(path: Path) -> bool:
    """Whether a file with a log's suffix, found in a folder, is to be read."""
    if path.suffix.lower() not in SHARED_SUFFIXES:
        return True
    try:
        return any(rank < TEXT for _, rank in logs_inside(path))
    except LogError:  # a damaged zip may hold a log, and reading it will say what is wrong
        return path.suffix.lower() == ".zip"


def plain_stem(path: Path) -> str:
    """The name of a file's log with no suffix: `well` for well.las.gz, or a zip of well.las."""
    if path.suffix.lower() == ".zip":
        with suppress(LogError):
            if len(inside := logs_inside(path)) == 1:
                return re.sub(r'[<>:"|?*\x00-\x1f]', "_", inside[0][0].stem)[:200]
    return archives.without_gz(path).stem

"""Group delivered files by well, ignoring files in their folders that are not logs."""

import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rpvs.batch.outputs import Source
from rpvs.errors import LogError
from rpvs.formats.reading import LOG_SUFFIXES, read_logs
from rpvs.logs.log import Log
from rpvs.merging.header import files_merged
from rpvs.merging.runs import listed
from rpvs.merging.well_identity import Identity, combined, group_by_well, identity_of, name_key

DELIVERY_SUFFIXES = (*LOG_SUFFIXES, ".txt")
EARLIER_MERGE = "rpvs merged it from these files"
"""The one reason for ignoring a file that allows it to be replaced."""


class Part(NamedTuple):
    """One well's log in one file."""

    path: Path
    number: int
    identity: Identity


class Contents(NamedTuple):
    """The logs in one file, or why there are none."""

    path: Path
    parts: Sequence[Part] = ()
    ignored: str = ""
    error: str = ""

    @property
    def is_earlier_merge(self) -> bool:
        return self.ignored.endswith(EARLIER_MERGE)


@dataclass
class Delivery:
    """The logs of one well."""

    name: str
    parts: list[Part]
    warnings: list[str] = field(default_factory=list)

    @property
    def paths(self) -> list[Path]:
        return list(dict.fromkeys(part.path for part in self.parts))


def read_delivered(
    source: Source, encoding: str | None, others: frozenset[str]
) -> tuple[list[Log], str]:
    """Return a file's logs, or else why it is ignored. `others` names the files delivered with it.

    Only a file that was found in a folder is ever ignored.
    """
    path = source.path
    try:
        logs = read_logs(path, encoding)
    except LogError as error:
        if source.is_named or path.suffix.lower() in LOG_SUFFIXES:
            raise
        cause = str(error).removeprefix(f"{path}: ").rstrip(".")
        return [], f"{path.name} is ignored, as it cannot be read as a log: {cause}"
    if source.is_named:
        return logs, ""
    if not any(map(_has_curves_on_depth, logs)):
        return [], f"{path.name} is ignored, as it has no curve against depth"
    if files_merged(logs[0].header) & (others - {path.name}):
        return [], f"{path.name} is ignored, as {EARLIER_MERGE}"
    return logs, ""


def _has_curves_on_depth(log: Log) -> bool:
    with_numbers = [curve for curve in log.curves if np.isfinite(curve.values).any()]
    return log.depth_column is not None and len(with_numbers) > 1


@dataclass(frozen=True)
class ContentsJob:
    """Finds which wells a file holds. It can be sent to a worker."""

    source: Source
    encoding: str | None
    others: frozenset[str]

    @property
    def path(self) -> Path:
        return self.source.path

    def __call__(self) -> Contents:
        try:
            logs, ignored = read_delivered(self.source, self.encoding, self.others)
        except LogError as error:
            return self.failure(str(error))
        parts = [Part(self.path, number, identity_of(log)) for number, log in enumerate(logs)]
        return Contents(self.path, parts, ignored)

    def failure(self, message: str) -> Contents:
        return Contents(self.path, error=message)


def deliveries_of(files: Sequence[Contents]) -> list[Delivery]:
    """Group the files' logs by well, in the order of each well's first file."""
    parts = [part for file in files for part in file.parts]
    named = [part for part in parts if any(part.identity)]
    wells = []
    for group in group_by_well([part.identity for part in named]):
        identity = combined(named[index].identity for index in group)
        wells.append(Delivery(next(filter(None, identity)), [named[index] for index in group]))
    by_folder = defaultdict(list)
    for part in parts:
        if not any(part.identity):
            by_folder[part.path.parent].append(part)
    neighbours = {
        folder: [well for well in wells if any(path.parent == folder for path in well.paths)]
        for folder in by_folder
    }
    only_well = wells[:1] if len(wells) == len(by_folder) == 1 else []
    for folder, unnamed in by_folder.items():
        wells += _assign_unnamed(unnamed, neighbours[folder] or only_well, folder)
    order = {part: number for number, part in enumerate(parts)}
    for well in wells:
        well.parts.sort(key=order.__getitem__)
        folders = {path.parent for path in well.paths}
        for file in files:
            if file.path.parent in folders and (file.ignored or file.error):
                unread = f"{file.path.name} could not be read, and may belong to this well"
                well.warnings.append(file.ignored or unread)
    return sorted(wells, key=lambda well: order[well.parts[0]])


def _assign_unnamed(
    unnamed: list[Part], candidates: Sequence[Delivery], folder: Path
) -> list[Delivery]:
    """Assign one folder's unnamed logs to wells, and return any new wells that they form."""
    if not candidates and len(unnamed) > 1:
        names = listed(part.path.name for part in unnamed)
        warning = f"{names} have no well name, and are merged because they share a folder"
        return [Delivery(Path(os.path.abspath(folder)).name or "well", unnamed, [warning])]
    alone = []
    for part in unnamed:
        name = part.path.name
        wells = [well for well in candidates if _mentions(part.path, well.name)] or candidates
        if len(wells) == 1:
            wells[0].parts.append(part)
            wells[0].warnings.append(f"{name} has no well name, and is assumed to be this well")
        else:
            doubt = f"{name} has no well name and could belong to several, so it is not merged"
            alone.append(Delivery(part.path.stem, [part], [doubt] * bool(wells)))
    return alone


def _mentions(path: Path, well: str) -> bool:
    words, wanted = name_key(path.stem), name_key(well)
    return any(words[start : start + len(wanted)] == wanted for start in range(len(words)))

"""Keep a very long LAS file's own lines in a temporary file while its well is predicted."""

import marshal
import tempfile
import weakref
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import overload

from rpvs.logs.log import Log

_FEWEST_LINES = 250_000
_LINES_A_BLOCK = 2000


def spooled(log: Log) -> Log:
    """The lines stay in memory if they are few, or if there is no room on disk."""
    if log.las and len(log.las.lines) >= _FEWEST_LINES:
        with suppress(OSError):
            return replace(log, las=replace(log.las, lines=_Spool(log.las.lines)))
    return log


class _Spool(Sequence[bytes]):
    def __init__(self, lines: Sequence[bytes]) -> None:
        self._file, self._size = tempfile.TemporaryFile(), len(lines)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._ends = [0]
        for start in range(0, len(lines), _LINES_A_BLOCK):
            self._file.write(marshal.dumps(list(lines[start : start + _LINES_A_BLOCK])))
            self._ends.append(self._file.tell())
        self._file.flush()
        self._latest: tuple[int, list[bytes]] = -1, []

    def _block(self, number: int) -> list[bytes]:
        if self._latest[0] != number:
            start, end = self._ends[number : number + 2]
            self._file.seek(start)
            self._latest = number, marshal.loads(self._file.read(end - start))
        return self._latest[1]

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[bytes]:
        return chain.from_iterable(map(self._block, range(len(self._ends) - 1)))

    @overload
    def __getitem__(self, place: int) -> bytes: ...
    @overload
    def __getitem__(self, place: slice) -> list[bytes]: ...
    def __getitem__(self, place: int | slice) -> bytes | list[bytes]:
        if isinstance(place, slice):
            return [self[index] for index in range(self._size)[place]]
        number, index = divmod(range(self._size)[place], _LINES_A_BLOCK)
        return self._block(number)[index]

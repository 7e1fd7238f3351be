"""Columns of text held as one string each: a string for every cell takes seven times the room."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice
from typing import overload

import numpy as np

from rpvs.arrays import Integers

_BETWEEN = "\x1f"
_ROWS_A_BLOCK, _LETTERS_A_BLOCK = 1000, 20_000


class _Packed(Sequence[str]):
    def __init__(self, text: str, size: int) -> None:
        self.text, self.size = text, size

    def __len__(self) -> int:
        return self.size

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self._blocks())

    def _blocks(self) -> Iterator[list[str]]:
        start = 0
        while (end := self.text.find(_BETWEEN, start + _LETTERS_A_BLOCK)) >= 0:
            yield self.text[start:end].split(_BETWEEN)
            start = end + 1
        yield self.text[start:].split(_BETWEEN)

    @cached_property
    def _ends(self) -> Integers:
        return np.cumsum(np.fromiter(map(len, self), np.intp, self.size) + 1) - 1

    @overload
    def __getitem__(self, place: int) -> str: ...
    @overload
    def __getitem__(self, place: slice) -> list[str]: ...
    def __getitem__(self, place: int | slice) -> str | list[str]:
        if isinstance(place, slice):
            return list(self)[place]
        if (row := range(self.size)[place]) == 0:  # often asked for, and needs no index
            return next(iter(self))
        return self.text[self._ends[row - 1] + 1 : self._ends[row]]


def packed(cells: Sequence[str]) -> Sequence[str]:
    if isinstance(cells, _Packed):
        return cells
    text = _BETWEEN.join(cells)
    return _Packed(text, len(cells)) if text.count(_BETWEEN) == len(cells) - 1 else cells


def run_together(cells: Sequence[str]) -> str:
    return cells.text.replace(_BETWEEN, "") if isinstance(cells, _Packed) else "".join(cells)


def columns_of(rows: Iterable[Sequence[str]]) -> list[Sequence[str]]:
    """Rows of one width, of which only a block is ever held."""
    rows, blocks = iter(rows), []
    while block := list(islice(rows, _ROWS_A_BLOCK)):
        blocks.append([packed(column) for column in zip(*block, strict=True)])
    return [_joined(parts) for parts in zip(*blocks, strict=True)]


def _joined(parts: Sequence[Sequence[str]]) -> Sequence[str]:
    texts = [part.text for part in parts if isinstance(part, _Packed)]
    if len(texts) < len(parts):
        return [*chain.from_iterable(parts)]
    return _Packed(_BETWEEN.join(texts), sum(map(len, parts)))

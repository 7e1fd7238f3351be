"""The operations that give one row's results, in order, and each of them once."""

from functools import cache
from typing import Any

import numpy as np

TYPES = "?fdFD"  # truth values, and real and complex numbers in either precision
_NEUTRAL = {np.add: 0, np.subtract: 0, np.multiply: 1, np.divide: 1}


class CannotRecord(Exception):
    """The function does something other than work on each row by itself."""


Node = tuple[np.ufunc | str, str, tuple[int, ...], Any]
"""An operation, its types with the result's last, the places of its inputs, and a detail."""


@cache
def loop_types(ufunc: np.ufunc, kinds: tuple[Any, ...]) -> str:
    """Return the types in which numpy takes these operands, and last that of the result."""
    if ufunc.signature or ufunc.nout != 1:
        raise CannotRecord(ufunc.__name__)
    return "".join(dtype.char for dtype in ufunc.resolve_dtypes((*kinds, None)))


class Tape:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.constants: dict[int, Any] = {}
        self.checks: list[int] = []
        """Masks that must be false in every row, for the tape to hold."""
        self._numbers: dict[tuple[Any, str], int] = {}
        self._places: dict[Node, int] = {}

    def add(
        self, operation: np.ufunc | str, types: str, inputs: tuple[int, ...] = (), detail: Any = 0
    ) -> int:
        """Return the node's place. One that is on the tape already is not added again."""
        node, end = (operation, types, inputs, detail), len(self.nodes)
        if (place := self._places.setdefault(node, end)) == end:
            if types[-1] not in TYPES:
                raise CannotRecord(f"values of type {np.dtype(types[-1])}")
            self.nodes.append(node)
        return place

    def type_of(self, place: int) -> str:
        return self.nodes[place][1][-1]

    def constant(self, value: Any, type: str) -> int:
        if (place := self._numbers.get((value, type))) is None or not value:  # 0 equals -0
            number = np.array(value, type)[()]
            place = self._numbers[value, type] = self.add("constant", type, (), number.tobytes())
            self.constants[place] = number
        return place

    def cast(self, place: int, type: str) -> int:
        if self.type_of(place) == type:
            return place
        if place in self.constants:
            return self.constant(self.constants[place], type)
        return self.add("cast", self.type_of(place) + type, (place,))

    def filled(self, place: int) -> int:
        """Return the same value, held in every row even if it is a constant."""
        if place not in self.constants:
            return place
        return self.add("fill", self.type_of(place), (place,))

    def apply(self, ufunc: np.ufunc, types: str, *inputs: int) -> int:
        if inputs[0] in self.constants or inputs[-1] in self.constants:
            first, last = self.constants.get(inputs[0]), self.constants.get(inputs[-1])
            if first is not None and last is not None:
                with np.errstate(all="ignore"):
                    return self.constant(ufunc(*(first, last)[: len(inputs)]), types[-1])
            if ufunc in _NEUTRAL and last is not None and last == _NEUTRAL[ufunc]:
                return inputs[0]
            if ufunc in (np.add, np.multiply) and first is not None and first == _NEUTRAL[ufunc]:
                return inputs[-1]
        return self.add(ufunc, types, inputs)

    def where(self, mask: int, yes: int, no: int) -> int:
        if mask in self.constants:
            return yes if self.constants[mask] else no
        if yes == no:
            return yes
        return self.add("where", self.type_of(yes), (mask, self.filled(yes), self.filled(no)))

"""The operations that give one row's results, in order, and each of them once."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

_TYPES = "?fdFD"  # truth values, and real and complex numbers in either precision
_NEUTRAL = {np.add: 0, np.subtract: 0, np.multiply: 1, np.divide: 1}


class CannotRecord(Exception):
    """The function does something other than work on each row by itself."""


class Node(NamedTuple):
    operation: np.ufunc | str
    type: str
    """numpy's character for the type of its result."""
    inputs: tuple[int, ...] = ()
    """Places on the tape."""
    detail: Any = None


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
        self._places: dict[tuple[Any, ...], int] = {}

    def add(
        self, operation: np.ufunc | str, type: str, inputs: tuple[int, ...] = (), detail: Any = None
    ) -> int:
        """Return the node's place. One that is on the tape already is not added again."""
        node = operation, type, inputs, detail
        place = self._places.setdefault(node, len(self.nodes))
        if place == len(self.nodes):
            if type not in _TYPES:
                raise CannotRecord(f"values of type {np.dtype(type)}")
            self.nodes.append(Node(*node))
        return place

    def constant(self, value: Any, type: str) -> int:
        if (place := self._numbers.get((value, type))) is None or not value:  # 0 equals -0
            number = np.array(value, type)[()]
            place = self._numbers[value, type] = self.add("constant", type, (), number.tobytes())
            self.constants[place] = number
        return place

    def cast(self, place: int, type: str) -> int:
        if self.nodes[place].type == type:
            return place
        if place in self.constants:
            return self.constant(self.constants[place], type)
        return self.add("cast", type, (place,))

    def filled(self, place: int) -> int:
        """Return the same value, held in every row even if it is a constant."""
        if place not in self.constants:
            return place
        return self.add("fill", self.nodes[place].type, (place,))

    def apply(self, ufunc: np.ufunc, type: str, *inputs: int) -> int:
        first, last = self.constants.get(inputs[0]), self.constants.get(inputs[-1])
        if first is not None and last is not None:
            with np.errstate(all="ignore"):
                return self.constant(ufunc(*(first, last)[: len(inputs)]), type)
        if last is not None and ufunc in _NEUTRAL and last == _NEUTRAL[ufunc]:
            return inputs[0]
        if first is not None and ufunc in (np.add, np.multiply) and first == _NEUTRAL[ufunc]:
            return inputs[-1]
        return self.add(ufunc, type, inputs)

    def where(self, mask: int, yes: int, no: int) -> int:
        if mask in self.constants:
            return yes if self.constants[mask] else no
        if yes == no:
            return yes
        return self.add("where", self.nodes[yes].type, (mask, self.filled(yes), self.filled(no)))

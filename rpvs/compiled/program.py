"""Turn a tape into the interpreter's instructions, with a register for each value in use."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from rpvs.compiled import _interpreter
from rpvs.compiled.ordering import Masks, in_order, last_reads, merge_products, needed_for
from rpvs.compiled.tape import TYPES, CannotRecord, Node, Tape

_CONSTANT_SIZE, _ALIGNMENT = 16, 64  # bytes
# numpy 2.0 takes arrays that touch to overlap, and then uses a slow loop that rounds otherwise.
_REGISTER_SIZES = {
    type: np.dtype(type).itemsize * _interpreter.BLOCK + _ALIGNMENT for type in TYPES
}
_SPECIAL = {"load", "store", "abandon", "variable", "final", "begin", "again"}


def assemble(tape: Tape, results: Sequence[int], first_line: int) -> object:
    """The `results` are stored in the lines from `first_line` on, which follow those loaded."""
    ends = [tape.add("abandon", "?", (mask,)) for mask in tape.checks]
    ends += [
        tape.add("store", tape.type_of(place), (tape.filled(place),), line)
        for line, place in enumerate(results, first_line)
    ]
    needed = needed_for(tape.nodes, ends)
    merge_products(tape.nodes, needed)
    constants = {place: value for place, value in tape.constants.items() if place in needed}
    writer = _Writer(tape.nodes, needed, constants)
    content = b"".join([value.tobytes().ljust(_CONSTANT_SIZE) for value in constants.values()])
    try:
        return _interpreter.assemble(writer.instructions, content, writer.memory_size)
    except NotImplementedError as error:
        raise CannotRecord(str(error)) from error


class _Writer:
    def __init__(self, nodes: list[Node], needed: dict[int, Masks], constants: Iterable[int]):
        self.instructions: list[tuple[object, ...]] = []
        """Each is an operation, its types, where its result goes, and up to three operands."""
        self._nodes = nodes
        self._address = {place: _CONSTANT_SIZE * n for n, place in enumerate(constants)}
        self.memory_size = -(-_CONSTANT_SIZE * len(self._address) // _ALIGNMENT) * _ALIGNMENT
        self._free: dict[str, list[int]] = {type: [] for type in TYPES}
        self._loop_starts: dict[int, int] = {}
        self._freed: dict[int, list[int]] = defaultdict(list)
        order = in_order(nodes, needed)
        for source, place in last_reads(nodes, order).items():
            if source not in self._address:
                self._freed[place].append(source)
        for masks, run in groupby(order, needed.__getitem__):
            start = len(self.instructions)
            self.instructions += [()] * len(masks)
            for place in run:
                self._write(place)
            for at, mask in enumerate(masks, start):
                length = len(self.instructions) - at - 1
                self.instructions[at] = "skip", "?", 0, self._address[mask], 0, length

    def _write(self, place: int) -> None:
        operation, types, inputs, number = self._nodes[place]
        operands = map(self._address.__getitem__, inputs)
        if operation in _SPECIAL:
            self._write_special(place, types, list(operands), number)
        else:
            self.instructions.append((operation, types, self._register(place, types), *operands))
        for source in self._freed.get(place, ()):
            self._free[self._nodes[source][1][-1]].append(self._address[source])

    def _write_special(self, place: int, type: str, operands: list[int], number: int) -> None:
        (operation, _, inputs, _), add = self._nodes[place], self.instructions.append
        match operation:
            case "store":
                add((operation, type, operands[0], 0, 0, number))
            case "abandon":
                add((operation, type, 0, operands[0]))
            case "variable" | "final":
                add(("copy", type, self._register(place, type), operands[0]))
            case "load":
                add((operation, type, self._register(place, type), 0, 0, number))
            case "begin":
                add((operation, type, self._register(place, type), 0, 0, number))
                self._loop_starts[place] = len(self.instructions)
            case "again":
                count = len(inputs) // 2
                for variable, value in zip(inputs[1:], operands[count + 1 :], strict=False):
                    add(("copy", self._nodes[variable][1], self._address[variable], value))
                back = len(self.instructions) + 1 - self._loop_starts[inputs[0]]
                add((operation, type, operands[0], operands[1], 0, back))
                self._register(place, type)

    def _register(self, place: int, types: str) -> int:
        if free := self._free[types[-1]]:
            address = free.pop()
        else:
            address = self.memory_size
            self.memory_size += _REGISTER_SIZES[types[-1]]
        self._address[place] = address
        return address

"""Turn a tape into the interpreter's instructions, with a register for each value in use."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby, takewhile

import numpy as np

from rpvs.compiled import _interpreter
from rpvs.compiled.tape import CannotRecord, Node, Tape

Instruction = tuple[object, bytes, int, int, int, int]
"""An operation, its types, where its result goes, and up to three operands."""
_Masks = tuple[int, ...]
"""A block of rows needs a node only if each of these is true in some row. The widest is first."""

_WITH_PRODUCT: dict[object, str] = {np.add: "add product", np.subtract: "subtract product"}
_CONSTANT_SIZE, _ALIGNMENT = 16, 64  # bytes


def assemble(tape: Tape, results: Sequence[int], first_line: int) -> object:
    """The `results` are stored in the lines from `first_line` on, which follow those loaded."""
    ends = [tape.add("abandon", "?", (mask,)) for mask in tape.checks]
    ends += [
        tape.add("store", tape.nodes[place].type, (tape.filled(place),), line)
        for line, place in enumerate(results, first_line)
    ]
    needed = _needed(tape.nodes, ends)
    _merge_products(tape.nodes, needed)
    writer = _Writer(tape.nodes, needed)
    try:
        return _interpreter.assemble(writer.instructions, writer.constants, writer.memory_size)
    except NotImplementedError as error:
        raise CannotRecord(str(error)) from error


def _needed(nodes: list[Node], ends: list[int]) -> dict[int, _Masks]:
    """Return the nodes that lead to the `ends`, in order, and when each is needed.

    What only serves the first choice of a `where` is not needed while its mask is false.
    """
    needed: dict[int, _Masks] = dict.fromkeys(ends, ())
    for place in range(len(nodes) - 1, -1, -1):
        if (masks := needed.get(place)) is None:
            continue
        if masks and max(masks) >= place:
            masks = needed[place] = tuple(takewhile(place.__gt__, masks))
        operation, _, inputs, _ = nodes[place]
        for number, source in enumerate(inputs):
            is_choice = number == 1 and operation == "where" and inputs[0] not in masks
            own = (*masks, inputs[0]) if is_choice else masks
            if (other := needed.setdefault(source, own)) != own:
                pairs = takewhile(lambda pair: pair[0] == pair[1], zip(own, other, strict=False))
                needed[source] = tuple(mask for mask, _ in pairs)
    return dict(sorted(needed.items()))


def _merge_products(nodes: list[Node], needed: dict[int, _Masks]) -> None:
    """A product that only a sum reads becomes part of the sum, and so needs no register."""
    reads = Counter(source for place in needed for source in nodes[place].inputs)
    for place in list(needed):
        operation, type, inputs, _ = nodes[place]
        if operation in _WITH_PRODUCT and type in "fd":
            for term, product in (inputs, inputs[::-1]) if operation is np.add else [inputs]:
                if nodes[product].operation is np.multiply and reads[product] == 1:
                    terms = term, *nodes[product].inputs
                    if all(nodes[one].operation != "constant" for one in terms):
                        nodes[place] = Node(_WITH_PRODUCT[operation], type, terms)
                        del needed[product]
                        break


def _in_order(nodes: list[Node], needed: dict[int, _Masks]) -> list[int]:
    """Load late and store early, so that few registers are in use at once."""
    when: dict[int, float] = {}
    begins: list[int] = []
    for place, masks in needed.items():
        operation, _, inputs, _ = nodes[place]
        if operation == "begin":
            begins.append(place)
        elif operation == "again":
            begins.pop()
        for source in masks + inputs:
            when.setdefault(source, (begins[0] if begins else place) - 0.5)
        if operation == "store":
            when[place] = when.get(inputs[0], 0) + 0.25
        elif operation not in ("load", "constant"):
            when[place] = place
    return sorted(
        (place for place in needed if nodes[place].operation != "constant"), key=when.__getitem__
    )


class _Writer:
    def __init__(self, nodes: list[Node], needed: dict[int, _Masks]) -> None:
        self._nodes = nodes
        constants = [place for place in needed if nodes[place].operation == "constant"]
        self._address = {place: _CONSTANT_SIZE * n for n, place in enumerate(constants)}
        self.constants = b"".join(nodes[n].detail.ljust(_CONSTANT_SIZE, b"\0") for n in constants)
        self.memory_size = -(-len(self.constants) // _ALIGNMENT) * _ALIGNMENT
        self._free: dict[int, list[int]] = defaultdict(list)
        self._loop_starts: dict[int, int] = {}
        self.instructions: list[Instruction] = []
        order = _in_order(nodes, needed)
        self._last_read = _last_reads(nodes, order)
        for masks, run in groupby(order, needed.__getitem__):
            start = len(self.instructions)
            self.instructions += [("skip", b"\0", 0, 0, 0, 0)] * len(masks)
            addresses = [self._address[mask] for mask in masks]
            for place in run:
                self._write(place)
            for at, address in enumerate(addresses, start):
                self.instructions[at] = (
                    "skip",
                    b"\0",
                    0,
                    address,
                    0,
                    len(self.instructions) - at - 1,
                )

    def _write(self, place: int) -> None:
        operation, type, inputs, detail = self._nodes[place]
        operands = [self._address[source] for source in inputs]
        match operation:
            case "store":
                self._add(operation, type, operands[0], c=detail)
            case "abandon":
                self._add(operation, type, 0, *operands)
            case "load":
                self._add(operation, type, self._register(place), c=detail)
            case "variable" | "final":
                self._add("copy", type, self._register(place), operands[0])
            case "begin":
                self._add(operation, type, self._register(place), c=detail)
                self._loop_starts[place] = len(self.instructions)
            case "again":
                count = len(inputs) // 2
                for variable, value in zip(
                    inputs[1 : count + 1], operands[count + 1 :], strict=True
                ):
                    self._add("copy", self._nodes[variable].type, self._address[variable], value)
                back = len(self.instructions) + 1 - self._loop_starts[inputs[0]]
                self._add(operation, type, operands[0], operands[1], c=back)
                self._register(place)
            case _:
                types = "".join(self._nodes[source].type for source in inputs) + type
                self._add(operation, types, self._register(place), *operands)
        for source in self._last_read.get(place, ()):
            self._free[_size(self._nodes[source])].append(self._address[source])

    def _add(
        self, operation: object, types: str, out: int, a: int = 0, b: int = 0, c: int = 0
    ) -> None:
        self.instructions.append((operation, types.encode().translate(_NUMBERS), out, a, b, c))

    def _register(self, place: int) -> int:
        size = _size(self._nodes[place])
        if not self._free[size]:
            self._free[size].append(self.memory_size)
            self.memory_size += size
        self._address[place] = self._free[size].pop()
        return self._address[place]


def _last_reads(nodes: list[Node], order: list[int]) -> dict[int, list[int]]:
    """Return the registers that are free after each node. A loop keeps those that it is given."""
    last = {source: place for place in order for source in nodes[place].inputs}
    for end in (place for place in order if nodes[place].operation == "again"):
        body = set(order[order.index(nodes[end].inputs[0]) : order.index(end)])
        last |= {
            source: end for source, read in last.items() if read in body and source not in body
        }
    freed = defaultdict(list)
    for source, place in last.items():
        if nodes[source].operation != "constant":
            freed[place].append(source)
    return freed


_SIZES = {type: np.dtype(type).itemsize * _interpreter.BLOCK for type in "?fdFD"}
_NUMBERS = bytes.maketrans("".join(_SIZES).encode(), bytes(np.dtype(type).num for type in _SIZES))


def _size(node: Node) -> int:
    return _SIZES[node.type]

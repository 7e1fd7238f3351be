"""Decide which of a tape's nodes are run, in what order, and for which blocks of rows."""

from collections import Counter
from itertools import chain

import numpy as np

from rpvs.compiled.tape import Node

Masks = tuple[int, ...]
"""A block of rows needs a node only if each of these is true in some row. The widest is first."""

_WITH_PRODUCT: dict[object, str] = {np.add: "add product", np.subtract: "subtract product"}


def needed_for(nodes: list[Node], ends: list[int]) -> dict[int, Masks]:
    """Return the nodes that lead to the `ends`, in order, and when each is needed.

    What only serves the first choice of a `where` is not needed while its mask is false.
    """
    needed: dict[int, Masks] = dict.fromkeys(ends, ())
    for place in range(len(nodes) - 1, -1, -1):
        if (masks := needed.get(place)) is None:
            continue
        while masks and max(masks) >= place:  # it is not known yet
            masks = needed[place] = masks[:-1]
        operation, _, inputs, _ = nodes[place]
        if operation == "where" and inputs[0] not in masks:
            mask, choice, other = inputs
            own = (*masks, mask)
            needed[choice], inputs = _shared(needed.get(choice, own), own), (mask, other)
        for source in inputs:
            if (earlier := needed.setdefault(source, masks)) is not masks:
                needed[source] = _shared(earlier, masks)
    return {place: needed[place] for place in sorted(needed)}


def _shared(first: Masks, second: Masks) -> Masks:
    while first != second[: len(first)]:
        first = first[:-1]
    return first


def merge_products(nodes: list[Node], needed: dict[int, Masks]) -> None:
    """A product that only a sum reads becomes part of the sum, and so needs no register."""
    reads = Counter(chain.from_iterable([nodes[place][2] for place in needed]))
    for place in [place for place in needed if nodes[place][0] in _WITH_PRODUCT]:
        operation, types, inputs, _ = nodes[place]
        for term, product in (inputs, inputs[::-1]) if operation is np.add else [inputs]:
            source, _, factors, _ = nodes[product]
            if source is np.multiply and reads[product] == 1 and types[0] in "fd":
                terms = term, *factors
                if "constant" not in [nodes[one][0] for one in terms]:
                    nodes[place] = _WITH_PRODUCT[operation], types, terms, 0
                    del needed[product]
                    break


def in_order(nodes: list[Node], needed: dict[int, Masks]) -> list[int]:
    """Load late and store early, so that few registers are in use at once."""
    when: dict[int, float] = {}
    waiting: set[int] = set()
    begins: list[int] = []
    for place, masks in needed.items():
        operation, _, inputs, _ = nodes[place]
        if operation == "load":
            waiting.add(place)
        elif operation != "constant":
            if not waiting.isdisjoint(masks + inputs):
                for source in waiting.intersection(masks + inputs):
                    when[source] = (begins[0] if begins else place) - 0.5
                    waiting.remove(source)
            when[place] = when[inputs[0]] + 0.25 if operation == "store" else place
            if operation == "begin":
                begins.append(place)
            elif operation == "again":
                begins.pop()
    return sorted(when, key=when.__getitem__)


def last_reads(nodes: list[Node], order: list[int]) -> dict[int, int]:
    """Return the last node that reads each value. A loop keeps those that it is given."""
    last = {source: place for place in order for source in nodes[place][2]}
    for end in [place for place in order if nodes[place][0] == "again"]:
        body = set(order[order.index(nodes[end][2][0]) : order.index(end)])
        last |= {one: end for one, read in last.items() if read in body and one not in body}
    return last

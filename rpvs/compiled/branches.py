"""Branches and loops on the values of rows, in forms that can be recorded."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from rpvs.compiled.recorded import Recorded
from rpvs.compiled.tape import CannotRecord
from rpvs.compiled.trees import Leaves, grown, rows_of

State = TypeVar("State")
Given = TypeVar("Given")
Mask = NDArray[np.bool_]


def possibly(values: Any) -> bool:
    """Return whether any is not zero, for a branch that is harmless in the rows that are."""
    if isinstance(values, np.ndarray):
        return bool((values if values.dtype == bool else values != 0).any())
    return isinstance(values, Recorded) or bool(values)


def rarely(mask: Any) -> bool:
    """Return whether any is true, for a branch that only numpy can run."""
    if isinstance(mask, Recorded):
        mask.tape.checks += map(mask.tape.filled, mask.places.ravel().tolist())
        return False
    return possibly(mask)


def repeat(
    step: Callable[[State, Given], tuple[State, Mask]], state: State, given: Given, most: int
) -> tuple[State, Mask]:
    """Step each row until `step` says that it is not going. Also return those that never stop.

    Each array of the `state` has every row, and keeps its shape and type.
    """
    start = Leaves(state)
    if any(isinstance(array, Recorded) for array in start.arrays):
        return _recorded_loop(step, start, given, most)
    state, going = step(state, given)
    ends, rows = [array.copy() for array in Leaves(state).arrays], np.arange(going.size)
    unfinished = np.zeros_like(going)
    for _ in range(most - 1):
        if not going.all():
            (kept,) = going.nonzero()
            state, given = rows_of((state, given), kept)
            rows, going = rows[kept], going[kept]
        if not rows.size:
            break
        state, going = step(state, given)
        for end, array in zip(ends, Leaves(state).arrays, strict=True):
            end[..., rows] = array
    unfinished[rows] = going
    return grown(start.outline, iter(ends)), unfinished


def _recorded_loop(
    step: Callable[[Any, Any], tuple[Any, Any]], start: Leaves, given: Any, most: int
) -> tuple[Any, Any]:
    """A block goes round until all its rows have stopped, and those that have keep their state."""
    some = next(array for array in start.arrays if isinstance(array, Recorded))
    tape = some.tape

    def copied(array: Any, operation: str, *after: int) -> Recorded:
        type = array.dtype.char
        places = some.places_of(array, type)
        copies = [
            tape.add(operation, type, (tape.filled(place), *after), len(tape.nodes))
            for place in places.ravel().tolist()
        ]
        return Recorded(tape, np.array(copies).reshape(places.shape), type)

    def flat(arrays: list[Any]) -> list[int]:
        return [place for array in arrays for place in array.places.ravel().tolist()]

    going, *variables = (copied(array, "variable") for array in [np.True_, *start.arrays])
    begin = tape.add("begin", "f", (going.places.item(),), most)
    checks = len(tape.checks)
    state, still = step(grown(start.outline, (one.copy() for one in variables)), given)
    if len(tape.checks) > checks:
        raise CannotRecord("a rare branch inside a loop")
    pairs = zip([still, *Leaves(state).arrays], [going, *variables], strict=True)
    values = [np.where(going, new, old).astype(old.dtype) for new, old in pairs]
    end = tape.add("again", "?", (begin, *flat([going, *variables]), *flat(values)))
    going, *finals = (copied(array, "final", end) for array in [going, *variables])
    return grown(start.outline, iter(finals)), going

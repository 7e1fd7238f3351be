"""Mark a function that treats each row by itself, so that the interpreter may run it.

The function is ordinary numpy, and is simply called where the interpreter was not built or the
function cannot be recorded.
"""

import math
from collections.abc import Callable
from functools import lru_cache, wraps
from itertools import count, islice
from typing import Any, NamedTuple, ParamSpec, TypeVar, cast

import numpy as np

from rpvs.compiled.availability import IS_COMPILED
from rpvs.compiled.recorded import Recorded
from rpvs.compiled.tape import CannotRecord, Tape
from rpvs.compiled.trees import Leaves, Numbers, Selected, Tree, grown, with_rows_taken

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

if IS_COMPILED:
    from rpvs.compiled import _interpreter
    from rpvs.compiled.program import assemble


class _Program(NamedTuple):
    code: object
    lines: int
    """That it loads and stores."""
    outline: tuple[Any, ...]
    results: list[tuple[tuple[int, ...], np.dtype[Any]]]


def in_rows(tree: Tree, rows: Numbers | slice) -> Tree:
    """Choose rows of a positional argument of a `row_wise` function, and of no other.

    A slice means every row.
    """
    return (
        tree
        if isinstance(rows, slice)
        else cast(Tree, Selected(tree, np.ascontiguousarray(rows, np.intp)))
    )


def row_wise(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """The rows are on the last axis of each array, and the function must not change its arguments.

    It is recorded once for each value of the arguments that are not arrays, so those must be
    hashable, and it must read nothing else that changes.
    """

    @wraps(function)
    def call(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        if IS_COMPILED and (found := _interpreted(function, (arguments, options))):
            return cast(Result, found[0])
        taken: Any = map(with_rows_taken, arguments)
        return function(*taken, **options)

    return call


def _interpreted(function: Callable[..., Any], arguments: Any) -> list[Any]:
    """Return the result in a list, which is empty if numpy must find it."""
    leaves = Leaves(arguments)
    if any(isinstance(array, Recorded) for array in leaves.arrays):
        return []  # it becomes part of its caller's recording
    program = _recorded(function, leaves.outline)
    if program is None or (results := _run(program, leaves)) is None:
        return []
    return [grown(program.outline, iter(results))]


@lru_cache(maxsize=256)
def _recorded(function: Callable[..., Any], outline: tuple[Any, ...]) -> _Program | None:
    try:
        return record(function, outline)
    except (CannotRecord, TypeError):  # if the fault is the function's own, numpy meets it too
        return None


def record(function: Callable[..., Any], outline: tuple[Any, ...]) -> _Program:
    tape, lines = Tape(), count()

    def loaded(type: str, shape: tuple[int, ...]) -> Recorded:
        places = [tape.add("load", type, (), line) for line in islice(lines, math.prod(shape))]
        return Recorded(tape, np.array(places, np.intp).reshape(*shape, 1), type)

    arguments, options = grown(outline, (loaded(*kind) for kind in _array_kinds(outline)))
    results, first_line = Leaves(function(*arguments, **options)), next(lines)
    if not all(isinstance(array, Recorded) for array in results.arrays):
        raise CannotRecord("a result that does not come from the arguments")
    places = [place for array in results.arrays for place in array.places.ravel().tolist()]
    return _Program(
        assemble(tape, places, first_line),
        first_line + len(places),
        results.outline,
        [(array.shape[:-1], array.dtype) for array in results.arrays],
    )


def _array_kinds(outline: tuple[Any, ...]) -> list[tuple[str, tuple[int, ...]]]:
    if outline[0] is np.ndarray:
        return [outline[1:]]
    parts = outline[2:] if isinstance(outline[0], type) else ()
    return [kind for part in parts for kind in _array_kinds(part)]


def _run(program: _Program, leaves: Leaves) -> list[Any] | None:
    pairs = zip(leaves.arrays, leaves.selections, strict=True)
    sizes = [array.shape[-1] if rows is None else rows.size for array, rows in pairs]
    if not min(sizes, default=0):
        return None
    results = [np.empty((*shape, max(sizes)), dtype) for shape, dtype in program.results]
    arrays, selections = leaves.arrays + results, leaves.selections + [None] * len(results)
    is_whole = _interpreter.run(program.code, arrays, selections, program.lines, max(sizes))
    return results if is_whole else None

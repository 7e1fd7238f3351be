"""Arrays inside tuples, lists, dictionaries and dataclasses: take them out, and put others in."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, is_dataclass
from functools import cache
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from rpvs.compiled.recorded import Recorded

Tree = TypeVar("Tree")
Key = TypeVar("Key")
Numbers = NDArray[np.intp]


@dataclass(frozen=True)
class Selected:
    """Some rows of the arrays in a tree, not yet taken from them."""

    tree: Any
    rows: Numbers


class Constants(dict[Key, Tree]):
    """A dictionary with no arrays, which need not be searched for them. It must not change."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self.values()))


class Leaves:
    """A tree's arrays, and its `outline`: all else about it, in a form that can be hashed."""

    def __init__(self, tree: Any) -> None:
        self.arrays: list[Any] = []
        self.selections: list[Numbers | None] = []
        self.outline = self._outline(tree, None)

    def _outline(self, tree: Any, rows: Numbers | None) -> tuple[Any, ...]:
        kind: Any = type(tree)
        if kind is np.ndarray or kind is Recorded:
            if not tree.ndim:
                return _scalar, tree.dtype.char, tree.tobytes()
            self.arrays.append(tree)
            self.selections.append(rows)
            return np.ndarray, tree.dtype.char, tree.shape[:-1]
        if kind is Selected:
            return self._outline(tree.tree, tree.rows)
        if kind is dict:
            return dict, tuple(tree), *[self._outline(one, rows) for one in tree.values()]
        if (parts := _parts_of(kind)) is None:
            return None, kind, tree if tree == tree else np.nan  # one NaN, which equals itself
        return kind, None, *[self._outline(one, rows) for one in parts(tree)]


@cache
def _parts_of(kind: type) -> Callable[[Any], Any] | None:
    if issubclass(kind, tuple | list):
        return iter
    if is_dataclass(kind):
        names = [field.name for field in fields(kind)]
        return lambda tree: [getattr(tree, name) for name in names]
    return None


def _scalar(type: str, content: bytes) -> Any:
    return np.frombuffer(content, type)[0]


def grown(outline: tuple[Any, ...], arrays: Iterator[Any]) -> Any:
    """Return the tree that has this outline and these arrays."""
    kind, keys, *parts = outline
    if kind is np.ndarray:
        return next(arrays)
    if kind is None:
        return parts[0]
    if kind is _scalar:
        return _scalar(keys, parts[0])
    values = [grown(part, arrays) for part in parts]
    if kind is dict:
        return dict(zip(keys, values, strict=True))
    return kind(values) if kind in (tuple, list) else kind(*values)


def with_rows_taken(tree: Tree) -> Tree:
    """Carry out a selection. An array of one row stands for all."""
    return cast(Tree, rows_of(tree.tree, tree.rows)) if isinstance(tree, Selected) else tree


def rows_of(tree: Tree, rows: Numbers) -> Tree:
    leaves = Leaves(tree)
    arrays = (array.take(rows, axis=-1, mode="clip") for array in leaves.arrays)
    return cast(Tree, grown(leaves.outline, arrays))

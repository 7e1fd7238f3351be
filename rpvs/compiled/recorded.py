"""A stand-in for an array of rows, which writes on a tape whatever numpy is asked to do to it."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from typing import Any, NoReturn, Self

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import DTypeLike, NDArray

from rpvs.compiled.tape import CannotRecord, Tape, loop_types

Places = NDArray[np.intp]
"""Of nodes on the tape. The last axis stands for the rows, and has length one."""
_ROW_COUNT = object()
"""It stands last in a shape, and any other use of it is a TypeError."""
_REAL_OPERATIONS = {np.dtype(type): 3 * type for type in "fd"}


def _operator(ufunc: np.ufunc, reflected: bool = False) -> Callable[["Recorded", Any], Any]:
    """Most of a recording is arithmetic on single lines, which need not pass through numpy."""

    def method(self: "Recorded", other: Any) -> Any:
        if (types := _REAL_OPERATIONS.get(self.dtype)) and self.places.ndim == 1:
            tape, kind, place = self.tape, type(other), None
            if kind is Recorded and other.dtype is self.dtype and other.places.ndim == 1:
                place = other.places.item()
            elif kind is float or kind is int or kind is self.dtype.type:
                place = tape.constant(other, types[0])
            if place is not None:
                inputs = (place, self.places.item()) if reflected else (self.places.item(), place)
                return Recorded(tape, np.array([tape.apply(ufunc, types, *inputs)]), self.dtype)
        return ufunc(other, self) if reflected else ufunc(self, other)

    return method


class Recorded(NDArrayOperatorsMixin):
    """Indexing, views and broadcasting are numpy's own, applied to the `places`."""

    __slots__ = ("dtype", "places", "tape")

    def __init__(self, tape: Tape, places: Places, dtype: DTypeLike) -> None:
        if places.shape[-1:] != (1,):
            raise CannotRecord("an operation along the rows")
        self.tape, self.places, self.dtype = tape, places, np.dtype(dtype)

    @property
    def shape(self) -> tuple[Any, ...]:
        return *self.places.shape[:-1], _ROW_COUNT

    @property
    def ndim(self) -> int:
        return self.places.ndim

    @property
    def real(self) -> "Recorded":
        return self.astype(self.dtype.char.lower())

    @property
    def imag(self) -> Any:
        return (self * -1j).real

    def __len__(self) -> int:
        if self.ndim == 1:
            raise CannotRecord("the number of rows")
        return len(self.places)

    def __iter__(self) -> Iterator["Recorded"]:
        return (self[line] for line in range(len(self)))

    def __getitem__(self, index: Any) -> "Recorded":
        return Recorded(self.tape, self.places[self._of_lines(index)], self.dtype)

    def __setitem__(self, index: Any, value: Any) -> None:
        self.places[self._of_lines(index)] = self.places_of(value, self.dtype.char)

    def _of_lines(self, index: Any) -> Any:
        """Refuse an index that picks or moves the rows, which the places would not show."""
        parts = index if isinstance(index, tuple) else (index,)
        axes = sum(one is not None for one in parts)
        reaches_rows = axes >= self.ndim or any(one is ... for one in parts)
        if reaches_rows and not (isinstance(parts[-1], slice) and parts[-1] == slice(None)):
            raise CannotRecord("a choice of rows")
        return index

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise CannotRecord("a use of the values themselves")

    __array__ = __bool__ = __float__ = __index__ = __getattr__ = _refuse

    def places_of(self, value: Any, type: str) -> Places:
        """Return where the tape has a number or an array, as the given type."""
        if isinstance(value, Recorded):
            if value.dtype.char == type:
                return value.places
            return _each(lambda place: self.tape.cast(place, type), value.places)
        if not isinstance(value, np.ndarray) or not value.ndim:
            return np.array([self.tape.constant(np.asarray(value)[()], type)])
        if value.shape[-1] != 1:
            raise CannotRecord("an array of rows that is no argument")
        return _each(lambda number: self.tape.constant(number, type), value)

    def astype(self, dtype: DTypeLike, copy: bool = True) -> "Recorded":
        if not copy and dtype == self.dtype:
            return self
        return Recorded(self.tape, self.places_of(self, np.dtype(dtype).char).copy(), dtype)

    def copy(self) -> "Recorded":
        return self.astype(self.dtype)

    def clip(self, low: Any, high: Any) -> Any:
        raised = np.maximum(self, low)
        return raised if isinstance(high, float) and high == np.inf else np.minimum(raised, high)

    def _reduce(self, ufunc: np.ufunc, axis: int | None = None, initial: Any = None) -> Any:
        if axis is None or axis % self.ndim == self.ndim - 1:
            raise CannotRecord("a statistic of the rows")
        lines = list(Recorded(self.tape, np.moveaxis(self.places, axis, 0), self.dtype))
        if initial is not None:
            lines.insert(0, _full_like(self, initial, shape=np.delete(self.places.shape, axis)))
        return reduce(ufunc, lines).copy()

    def sum(self, axis: int | None = None) -> Any:
        if self.dtype == bool:
            raise CannotRecord("a count")
        return self._reduce(np.add, axis, 0)

    def max(self, axis: int | None = None, initial: Any = None) -> Any:
        return self._reduce(np.maximum, axis, initial)

    def any(self, axis: int | None = None) -> Any:
        return self._reduce(np.bitwise_or, axis, False)

    __add__, __radd__ = _operator(np.add), _operator(np.add, True)
    __sub__, __rsub__ = _operator(np.subtract), _operator(np.subtract, True)
    __mul__, __rmul__ = _operator(np.multiply), _operator(np.multiply, True)
    __truediv__, __rtruediv__ = _operator(np.divide), _operator(np.divide, True)

    def __pow__(self, exponent: Any) -> Any:
        is_square = isinstance(exponent, int) and exponent == 2
        return self * self if is_square else np.power(self, exponent)

    def __array_ufunc__(
        self, ufunc: np.ufunc, method: str, *inputs: Any, out: tuple[Any, ...] = (), **options: Any
    ) -> Self:
        if method != "__call__" or options or (out and not isinstance(out[0], Recorded)):
            raise CannotRecord(f"{ufunc.__name__}.{method}")
        types = loop_types(ufunc, tuple(map(_kind, inputs)))
        apply = partial(self.tape.apply, ufunc, types)
        result = type(self)(self.tape, _each(apply, *map(self.places_of, inputs, types)), types[-1])
        for target in out:
            target[:], result = result, target
        return result

    def __array_function__(
        self, function: Any, _: Any, arguments: Sequence[Any], options: dict[str, Any]
    ) -> Any:
        if function not in _FUNCTIONS:
            raise CannotRecord(function.__name__)
        return _FUNCTIONS[function](self, *arguments, **options)


def _each(place_of: Callable[..., int], *operands: NDArray[Any]) -> Places:
    shape = operands[0].shape
    if shape != operands[-1].shape or shape != operands[len(operands) // 2].shape:
        shape = np.broadcast(*operands).shape
        operands = tuple(one + np.zeros(shape, np.intp) for one in operands)
    places = map(place_of, *[one.ravel().tolist() for one in operands])
    return np.fromiter(places, np.intp).reshape(shape)


def _kind(value: Any) -> Any:
    """Python's own numbers take the precision of whatever they meet."""
    if isinstance(value, Recorded):
        return value.dtype
    return type(value) if type(value) in (int, float, complex) else np.result_type(value)


def _common_type(*values: Any) -> np.dtype[Any]:
    return np.result_type(*[one.dtype if isinstance(one, Recorded) else one for one in values])


def _full_like(like: Recorded, value: Any, dtype: Any = None, shape: Any = None) -> Recorded:
    dtype = np.dtype(dtype or like.dtype)
    sizes = [1 if size is _ROW_COUNT else size for size in (like.shape if shape is None else shape)]
    places = np.broadcast_to(like.places_of(value, dtype.char), sizes)
    return Recorded(like.tape, places.copy(), dtype)


def _where(self: Recorded, mask: Any, yes: Any, no: Any) -> Recorded:
    type = _common_type(yes, no).char
    operands = map(self.places_of, (mask, yes, no), ("?", type, type))
    return Recorded(self.tape, _each(self.tape.where, *operands), type)


def _stack(self: Recorded, lines: Sequence[Any], axis: int = 0) -> Recorded:
    if axis in (-1, self.ndim):
        raise CannotRecord("an axis after the rows")
    type = _common_type(*lines).char
    return Recorded(self.tape, np.stack([self.places_of(one, type) for one in lines], axis), type)


def _broadcast(self: Recorded, value: Recorded, shape: Any) -> Recorded:
    return _full_like(value, value, shape=shape)


def _einsum(self: Recorded, subscripts: str, first: Any, second: Any) -> Any:
    if subscripts != "...un,un->...n":
        raise CannotRecord(subscripts)
    return (first * second).sum(axis=-2)


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    np.where: _where,
    np.stack: _stack,
    np.einsum: _einsum,
    np.broadcast_to: _broadcast,
    np.full_like: lambda _, *arguments, **options: _full_like(*arguments, **options),
    np.zeros_like: lambda _, like, *more, **options: _full_like(like, 0, *more, **options),
    np.empty_like: lambda _, like, *more, **options: _full_like(like, 0, *more, **options),
    np.clip: lambda _, value, low, high: np.minimum(np.maximum(value, low), high),
    np.result_type: lambda _, *values: _common_type(*values),
    np.ndim: lambda _, value: value.ndim,
    np.atleast_1d: lambda _, value: value,
}

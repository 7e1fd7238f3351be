"""Share the pieces of one long well among the cores that no other well is using."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import TypeVar

Piece = TypeVar("Piece")
Result = TypeVar("Result")

_MOST_THREADS = 4  # more would wait for Python's lock, and each holds a piece in memory
_threads = ContextVar("threads", default=1)


@contextmanager
def using_cores(count: int) -> Iterator[None]:
    token = _threads.set(min(count, _MOST_THREADS))
    try:
        yield
    finally:
        _threads.reset(token)


def side_by_side(work: Callable[[Piece], Result], pieces: Sequence[Piece]) -> Iterator[Result]:
    """As `map`. Only a few results wait to be taken, however many pieces there are."""
    if (count := min(_threads.get(), len(pieces))) < 2:
        yield from map(work, pieces)
        return
    from concurrent.futures import Future, ThreadPoolExecutor

    def alone(piece: Piece) -> Result:
        _threads.set(1)
        return work(piece)

    with ThreadPoolExecutor(count) as pool:
        started: deque[Future[Result]] = deque()
        for number, piece in enumerate(pieces):
            try:
                started.append(pool.submit(copy_context().run, alone, piece))
            except RuntimeError:  # no more threads are allowed
                pool.shutdown(cancel_futures=True)
                yield from map(work, pieces[number - len(started) :])
                return
            if len(started) > count:
                yield started.popleft().result()
        while started:
            yield started.popleft().result()

"""How a calibration hands out its work, which comes in stages of independent tasks."""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

T = TypeVar("T")


class StageRunner(Protocol):
    def __call__(self, stage: str, tasks: Sequence[Callable[[], T]]) -> list[T]:
        """Return the tasks' results in their order. A task can be sent to another process."""

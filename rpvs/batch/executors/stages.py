"""Run the stages of a calibration, in this process or on workers, with the same results."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from rpvs.batch.executors.executor import in_order, in_this_process
from rpvs.batch.executors.workers import on_workers
from rpvs.errors import LogError, RecipeError, RpvsError

T = TypeVar("T")
Progress = Callable[[str, int], AbstractContextManager[Callable[[], None]]]
"""Given a stage's name and its number of tasks, it yields what to call as each one ends."""


def _no_progress(stage: str, total: int) -> AbstractContextManager[Callable[[], None]]:
    return nullcontext(lambda: None)


@dataclass(frozen=True)
class _Task:
    """A job whose failure is an error to raise, as a stage needs all its results."""

    path: Path
    """The stage's name, which opens a failure's message."""
    work: Callable[[], Any]

    def __call__(self) -> Any:
        try:
            return self.work()
        except RpvsError as error:
            return error

    def failure(self, message: str) -> LogError:
        return LogError(message)


@dataclass(frozen=True)
class Stages:
    jobs: int = 1
    progress: Progress = _no_progress

    def __post_init__(self) -> None:
        if not isinstance(self.jobs, int) or self.jobs < 1:
            raise RecipeError(f"--jobs should be a whole number from 1 up, not {self.jobs!r}.")

    def __call__(self, stage: str, tasks: Sequence[Callable[[], T]]) -> list[T]:
        executor = on_workers(self.jobs) if min(self.jobs, len(tasks)) > 1 else in_this_process
        work, results = [_Task(Path(stage), task) for task in tasks], []
        with (
            self.progress(stage, len(work)) as advance,
            closing(in_order(executor(work), advance)) as answers,
        ):
            for answer in answers:
                if isinstance(answer, RpvsError):
                    raise answer
                results.append(answer)
        return results

"""Run jobs in worker processes. The standard pools lose every job when one worker dies."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from typing import Any

from rpvs.batch.executors.executor import Executor, Job, Results, guarded

_MOST_ON_WINDOWS = 61  # it cannot wait on more handles at once
_SIGKILL = 9  # Windows has no such name, and there any number ends a process
_CHECK_SECONDS = 1.0


def available_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def most_workers(wanted: int, platform: str = sys.platform) -> int:
    return min(wanted, _MOST_ON_WINDOWS) if platform == "win32" else wanted


def _can_fork() -> bool:
    """Whether to fork workers, which saves their imports but can crash on macOS."""
    return sys.platform == "linux" and hasattr(os, "fork")


def _serve(connection: Any, inherited: Sequence[Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops its workers
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    for other in inherited:  # held open here, they would hide the parent's death
        other.close()
    with suppress(EOFError, OSError):
        connection.send(None)
        while True:
            connection.send(guarded(connection.recv()))


@dataclass
class _Worker:
    process: BaseProcess
    connection: Any
    job: int | None = None
    has_greeted: bool = False
    """A job is sent only then, as sending to one that died as it started could block for good."""

    @staticmethod
    def started(others: Sequence["_Worker"]) -> "_Worker":
        context: Any = multiprocessing.get_context("fork" if _can_fork() else "spawn")
        ours, theirs = context.Pipe()
        inherited = [ours, *(other.connection for other in others)] if _can_fork() else []
        process = context.Process(target=_serve, args=(theirs, inherited), daemon=True)
        process.start()
        theirs.close()
        return _Worker(process, ours)

    def send(self, job: Job) -> None:
        with suppress(OSError):  # a dead worker shows when its answer is read
            self.connection.send(job)

    def answer(self) -> Any:
        """Receive a result. Poll first: on Windows, a dead worker's pipe may never close."""
        if not self.connection.poll():
            raise EOFError
        return self.connection.recv()

    def close(self) -> None:
        """Give a stopping worker a second to remove its half-written file, then kill it."""
        self.process.join(1)
        if self.process.is_alive() and self.process.pid:
            with suppress(OSError):
                os.kill(self.process.pid, _SIGKILL)
        self.connection.close()

    def cause_of_death(self) -> str:
        self.connection.close()
        self.process.join()
        if self.process.exitcode == -_SIGKILL:
            return "its worker was killed, perhaps for lack of memory; try fewer --jobs."
        return f"its worker died with status {self.process.exitcode}."


def on_workers(count: int) -> Executor:
    def execute(jobs: Sequence[Job]) -> Results:
        workers: list[_Worker] = []
        waiting, most = list(reversed(range(len(jobs)))), most_workers(count)
        try:
            while True:
                for worker in workers:
                    if waiting and worker.job is None:
                        worker.job = waiting.pop()
                        worker.send(jobs[worker.job])
                while waiting and len(workers) < most:
                    try:
                        workers.append(_Worker.started(workers))
                        workers[-1].job = waiting.pop()
                    except OSError:  # no more processes or open files are allowed
                        if not workers:
                            raise
                        most = len(workers)
                if all(worker.job is None for worker in workers):
                    return
                yield from _answers(workers, jobs)
        finally:
            for worker in workers:
                with suppress(PermissionError):  # Windows denies it for one that is just ending
                    worker.process.terminate()
            for worker in workers:
                worker.close()

    return execute


def _answers(workers: list[_Worker], jobs: Sequence[Job]) -> Results:
    """Wait a moment for the busy workers. Dead ones are taken off the list."""
    busy = [(worker, worker.job) for worker in workers if worker.job is not None]
    ready = wait([worker.connection for worker, _ in busy], _CHECK_SECONDS)
    for worker, index in busy:
        if worker.connection not in ready and worker.process.is_alive():
            continue
        try:
            answer = worker.answer()
        except (EOFError, OSError):
            workers.remove(worker)
            yield index, jobs[index].failure(f"{jobs[index].path}: {worker.cause_of_death()}")
            continue
        if worker.has_greeted:
            worker.job = None
            yield index, answer
        else:
            worker.has_greeted = True
            worker.send(jobs[index])

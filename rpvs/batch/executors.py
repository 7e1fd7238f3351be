"""Places to run jobs: this process, worker processes, or a Dask cluster.

An executor takes jobs and yields each one's index and result as it ends. A job that crashes or
takes its worker down yields its own `failure`, and the rest go on.
"""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, Protocol

from rpvs.errors import RecipeError
from rpvs.version import __version__


class Job(Protocol):
    @property
    def path(self) -> os.PathLike[str]: ...

    def __call__(self) -> Any: ...

    def failure(self, message: str) -> Any: ...


Results = Generator[tuple[int, Any], None, None]
Executor = Callable[[Sequence[Job]], Results]

_CONNECT_SECONDS = 15


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def guarded(job: Job) -> Any:
    try:
        return job()
    except MemoryError:
        return job.failure(f"{job.path}: out of memory.")
    except Exception as error:  # one well must never stop the others
        if os.environ.get("RPVS_DEBUG"):
            raise
        return job.failure(
            f"{job.path}: a fault in rpvs itself ({error!r:.200}). "
            "Set RPVS_DEBUG=1 for the details, and please report it."
        )


def in_this_process(jobs: Sequence[Job]) -> Results:
    for index, job in enumerate(jobs):
        yield index, guarded(job)


def _serve(connection: Connection, inherited: Sequence[Connection]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops its workers
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    for other in inherited:  # held open here, they would hide the parent's death
        other.close()
    with suppress(EOFError, OSError):
        while True:
            connection.send(guarded(connection.recv()))


def on_workers(count: int) -> Executor:
    """The standard pools lose every job when one worker dies; these have a pipe each."""

    def execute(jobs: Sequence[Job]) -> Results:
        forking = sys.platform == "linux"  # a forked worker starts with the imports done
        context: Any = multiprocessing.get_context("fork" if forking else "spawn")
        workers: dict[Connection, BaseProcess] = {}
        busy: dict[Connection, int] = {}
        waiting = list(reversed(range(len(jobs))))
        try:
            while waiting or busy:
                while waiting and len(busy) < count:
                    connection = next((idle for idle in workers if idle not in busy), None)
                    if connection is None:
                        connection, theirs = context.Pipe()
                        process = context.Process(
                            target=_serve,
                            args=(theirs, [*workers, connection] * forking),
                            daemon=True,
                        )
                        process.start()
                        workers[connection] = process
                        theirs.close()
                    busy[connection] = waiting.pop()
                    with suppress(OSError):  # a dead worker shows when its answer is read
                        connection.send(jobs[busy[connection]])
                ready: Any
                for ready in wait(list(busy)):
                    index = busy.pop(ready)
                    try:
                        result = ready.recv()
                    except (EOFError, OSError):
                        result = jobs[index].failure(
                            f"{jobs[index].path}: {_cause_of_death(workers.pop(ready))}"
                        )
                        ready.close()
                    yield index, result
        finally:
            for process in workers.values():
                process.terminate()
            for connection, process in workers.items():
                process.join(1)
                process.kill()
                connection.close()

    return execute


def _cause_of_death(process: BaseProcess) -> str:
    process.join()
    if process.exitcode == -signal.SIGKILL:
        return "its worker was killed, perhaps for want of memory; try fewer --jobs."
    return f"its worker died with status {process.exitcode}."


def on_cluster(address: str) -> Executor:
    """The workers need the same rpvs, and the files at the same paths."""

    def execute(jobs: Sequence[Job]) -> Results:
        try:
            from distributed import Client, as_completed
        except ImportError as error:
            raise RecipeError(
                "--scheduler needs Dask. Install rpvs with its extra: pip install '.[cluster]'."
            ) from error
        try:
            client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise RecipeError(f"cannot reach a Dask scheduler at {address}: {error}") from error
        with client:
            # One at a time on each thread, so that a dying worker casts suspicion on few jobs.
            width = max(sum(client.nthreads().values()), 1)
            waiting = list(reversed(range(len(jobs))))
            running, index_of = as_completed(loop=client.loop), {}

            def submit() -> None:
                index = waiting.pop()
                future = client.submit(_on_same_version, __version__, [jobs[index]], pure=False)
                index_of[future.key] = index
                running.add(future)

            while waiting and len(index_of) < width:
                submit()
            for future in running:
                index = index_of.pop(future.key)
                try:
                    result = future.result()
                except Exception as error:  # Dask has many ways to lose a task
                    result = jobs[index].failure(
                        f"{jobs[index].path}: the cluster lost this well ({type(error).__name__})."
                    )
                future.release()
                if waiting:
                    submit()
                yield index, result

    return execute


def _on_same_version(version: str, jobs: list[Job]) -> Any:
    if version != __version__:
        return jobs[0].failure(f"{jobs[0].path}: the worker has rpvs {__version__}, not {version}.")
    return guarded(jobs[0])


def in_order(results: Results, on_result: Callable[[], None]) -> Generator[Any, None, None]:
    """Yield results in the jobs' order, so that what is printed is the same on any executor."""
    early, wanted = {}, 0
    try:
        for index, result in results:
            on_result()
            early[index] = result
            while wanted in early:
                yield early.pop(wanted)
                wanted += 1
    finally:
        results.close()

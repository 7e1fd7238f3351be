"""Run jobs on a Dask cluster whose workers have the same rpvs, and the files at the same paths.

Any call to Dask can block for good when the scheduler has gone. So a thread makes them all and
reports, and the run gives up when it hears nothing.
"""

import logging
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from queue import Empty, SimpleQueue
from threading import Event, Thread
from typing import Any, NamedTuple

from rpvs.batch.executors.executor import Job, Results, guarded
from rpvs.errors import RecipeError
from rpvs.version import __version__

_CONNECT_SECONDS, _CLOSE_SECONDS, _CHECK_SECONDS = 15.0, 3.0, 0.5


class _Done(NamedTuple):
    job: int
    result: Any


_Report = _Done | int | Exception
"""A job's end, how many threads the workers have, or the end of the connection."""


@dataclass
class Cluster:
    """An executor. Once it has given up, it fails every later job at once."""

    address: str
    patience: float
    """Seconds without an answer from the scheduler, or without a worker."""
    notify: Callable[[str], None]
    fault: str = field(default="", init=False)

    def __call__(self, jobs: Sequence[Job]) -> Results:
        left = set(range(len(jobs)))
        if not self.fault:
            reports: SimpleQueue[_Report] = SimpleQueue()
            stop = Event()
            arguments = (self._connected(), jobs, reports, stop)
            (thread := Thread(target=_drive, args=arguments, daemon=True)).start()
            try:
                yield from self._follow(reports, left)
            finally:
                stop.set()
                thread.join(_CLOSE_SECONDS)
        for index in sorted(left):
            yield index, jobs[index].failure(f"{jobs[index].path}: {self.fault}")

    def _connected(self) -> Any:
        try:
            from distributed import Client
        except ImportError as error:
            raise RecipeError(
                "--scheduler needs Dask. Install rpvs with its extra: pip install '.[cluster]'."
            ) from error
        # It would print a traceback for each try to reach a scheduler that has gone.
        logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
        try:
            seconds = min(_CONNECT_SECONDS, max(self.patience, 3))
            return Client(self.address, timeout=seconds, set_as_default=False)
        except (OSError, ValueError) as error:
            raise RecipeError(
                f"cannot reach a Dask scheduler at {self.address}: {error}"
            ) from error

    def _follow(self, reports: SimpleQueue[_Report], left: set[int]) -> Results:
        scheduler, limit = f"the scheduler at {self.address}", f"{self.patience:g} s"
        heard, empty_since = time.monotonic(), None
        while left and not self.fault:
            try:
                report = reports.get(timeout=_CHECK_SECONDS)  # short, so that Ctrl-C gets through
            except Empty:
                if time.monotonic() - heard > self.patience:
                    self.fault = f"{scheduler} has not answered for {limit}."
                continue
            if isinstance(report, _Done):
                left.remove(report.job)
                yield report
            elif isinstance(report, Exception):
                self.fault = f"{scheduler} has gone away."
            elif report:
                empty_since = None
            elif empty_since is None:
                empty_since = time.monotonic()
                self.notify(f"the scheduler has no workers; waiting up to {limit} for one")
            elif time.monotonic() - empty_since > self.patience:
                self.fault = f"{scheduler} has had no workers for {limit}; see --scheduler-timeout."
            heard = time.monotonic()


def _drive(client: Any, jobs: Sequence[Job], reports: SimpleQueue[_Report], stop: Event) -> None:
    waiting, running = list(reversed(range(len(jobs)))), dict[int, Any]()
    ended: SimpleQueue[int] = SimpleQueue()
    try:
        while (waiting or running) and not stop.is_set():
            reports.put(threads := sum(client.nthreads().values()))
            # One job for each thread, so that a dying worker casts suspicion on few. One even with
            # no worker, so that a cluster that grows on demand does so.
            while waiting and len(running) < max(threads, 1):
                index = waiting.pop()
                future = client.submit(_on_same_version, __version__, [jobs[index]], pure=False)
                running[index] = future
                future.add_done_callback(lambda _, index=index: ended.put(index))
            with suppress(Empty):
                index = ended.get(timeout=_CHECK_SECONDS)
                reports.put(_Done(index, _result(client, running.pop(index), jobs[index])))
    except Exception as error:  # Dask has many ways to lose its scheduler
        reports.put(error)
    with suppress(Exception):
        client.close(timeout=_CLOSE_SECONDS)


def _result(client: Any, future: Any, job: Job) -> Any:
    try:
        return future.result()
    except Exception as error:
        client.nthreads()  # raises in turn if the fault is the scheduler's
        return job.failure(f"{job.path}: the cluster lost this well ({error!r:.120}).")
    finally:
        future.release()


def _on_same_version(version: str, jobs: list[Job]) -> Any:
    if version != __version__:
        return jobs[0].failure(f"{jobs[0].path}: the worker has rpvs {__version__}, not {version}.")
    return guarded(jobs[0])

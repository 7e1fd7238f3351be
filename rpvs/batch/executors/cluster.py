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
_MOST_WAITING = 2000  # an adaptive cluster sizes itself by the tasks that it can see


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
    try:
        lost = _run(client, dict(enumerate(jobs)), _MOST_WAITING, reports, stop)
        # A well that kills its worker casts suspicion on those that waited there.
        if len(lost) > 1:
            lost = _run(client, {index: jobs[index] for index in lost}, 1, reports, stop)
        for index, error in lost.items():
            message = f"{jobs[index].path}: the cluster lost this well ({error!r:.120})."
            reports.put(_Done(index, jobs[index].failure(message)))
    except Exception as error:  # Dask has many ways to lose its scheduler
        reports.put(error)
    with suppress(Exception):
        client.close(timeout=_CLOSE_SECONDS)


def _run(
    client: Any, jobs: dict[int, Job], at_once: int, reports: SimpleQueue[_Report], stop: Event
) -> dict[int, Exception]:
    """Report each job as it ends, and return those that the cluster lost."""
    waiting, running, lost = list(reversed(jobs)), dict[int, Any](), {}
    ended: SimpleQueue[int] = SimpleQueue()
    while (waiting or running) and not stop.is_set():
        reports.put(sum(client.nthreads().values()))
        while waiting and len(running) < at_once:
            index = waiting.pop()
            future = client.submit(_on_same_version, __version__, [jobs[index]], pure=False)
            running[index] = future
            future.add_done_callback(lambda _, index=index: ended.put(index))
        with suppress(Empty):
            future = running.pop(index := ended.get(timeout=_CHECK_SECONDS))
            try:
                reports.put(_Done(index, future.result()))
            except Exception as error:
                client.nthreads()  # raises in turn if the fault is the scheduler's
                lost[index] = error
            finally:
                future.release()
    return lost


def _on_same_version(version: str, jobs: list[Job]) -> Any:
    if version != __version__:
        return jobs[0].failure(f"{jobs[0].path}: the worker has rpvs {__version__}, not {version}.")
    return guarded(jobs[0])

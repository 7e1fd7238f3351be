"""The executor interface, and the in-process executor. See also `workers` and `cluster`.

An executor takes jobs and yields each one's index and result as it ends. A job that crashes or
takes its worker down yields its own `failure`, and the rest go on.
"""

import os
from collections.abc import Callable, Generator, Sequence
from typing import Any, Protocol


class Job(Protocol):
    @property
    def path(self) -> os.PathLike[str]: ...

    def __call__(self) -> Any: ...

    def failure(self, message: str) -> Any: ...


Results = Generator[tuple[int, Any], None, None]
Executor = Callable[[Sequence[Job]], Results]


def guarded(job: Job) -> Any:
    try:
        return job()
    except MemoryError:
        return job.failure(f"{job.path}: out of memory. Try fewer --jobs, or a shorter log.")
    except Exception as error:  # one well must never stop the others
        if os.environ.get("RPVS_DEBUG"):
            raise
        return job.failure(
            f"{job.path}: an internal error in rpvs ({error!r:.200}). "
            "Set RPVS_DEBUG=1 for the details, and please report it."
        )


def in_this_process(jobs: Sequence[Job]) -> Results:
    for index, job in enumerate(jobs):
        yield index, guarded(job)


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

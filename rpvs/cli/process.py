"""Tune the process for the command line. A library leaves these to whoever imports it."""

import gc
import os
import sys

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # from glibc's malloc.h
_LARGEST_ON_THE_HEAP = 32_000_000  # bytes


def tune_process() -> None:
    # Wells run in parallel, and the arrays are too small for threads inside each to pay.
    for library in ("OPENBLAS", "MKL", "OMP"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # spares a search of all packages
    gc.set_threshold(400_000)  # the default would scan every imported object many times over
    if sys.platform == "linux":
        _keep_heap()


def _keep_heap() -> None:
    """Make glibc keep freed memory, which it would otherwise fault in again at each iteration."""
    import ctypes

    if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
        mallopt(_M_MMAP_THRESHOLD, _LARGEST_ON_THE_HEAP)
        mallopt(_M_TRIM_THRESHOLD, 4 * _LARGEST_ON_THE_HEAP)

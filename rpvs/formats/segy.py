"""Read and write the few SEG-Y traces that lie at a well, through segyio."""

import struct
import tempfile
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np

from rpvs import limits
from rpvs.arrays import Array
from rpvs.errors import LogError
from rpvs.formats.reading import about, read_bytes
from rpvs.version import __version__

SUFFIXES = ("sgy", "segy")
MOST_SAMPLES = 32_767
"""The headers count them in two bytes, which some programs read as signed."""

_HEADER_BYTES, _TEXT_BYTES, _TRACE_HEADER_BYTES = 3600, 3200, 240
_SAMPLES_AT, _FORMAT_AT = 3220, 3224
_BYTES_A_SAMPLE = {1: 4, 2: 4, 3: 2, 5: 4, 6: 8, 8: 1, 9: 8, 10: 4, 11: 2, 12: 8, 16: 1}
_IEEE_FLOAT, _SEISMIC, _BY_MIDPOINT = 5, 1, 2
_TEXT_LINES, _TEXT_WIDTH = 40, 80
_MARK = "SYNTHETIC angle gather, modelled from well logs by rpvs"


@dataclass(frozen=True)
class Traces:
    times: Array
    """Two-way, in ms, and evenly spaced."""
    offsets: Array
    """In an angle gather, the angles in degrees."""
    values: Array
    """One line a trace."""

    @property
    def interval(self) -> float:
        return float(self.times[1] - self.times[0])


def read_segy(path: Path) -> Traces:
    import segyio

    with about(path):
        endian = _checked_headers(path)
        try:
            with (
                warnings.catch_warnings(action="error"),
                segyio.open(str(path), ignore_geometry=True, endian=endian) as file,
            ):
                offsets = file.attributes(segyio.TraceField.offset)[:]
                times = _times(file, segyio)
                with np.errstate(all="ignore"):
                    values = np.atleast_2d(file.trace.raw[:]).astype(float)
        except (OSError, RuntimeError, IndexError, ValueError, UserWarning) as error:
            raise LogError(
                f"this SEG-Y file is damaged or cut off ({str(error).rstrip('.')}). "
                "Export it again."
            ) from error
        if not np.isfinite(values).all():
            raise LogError("some samples are not numbers, so the file is damaged. Export it again.")
        return Traces(times, offsets.astype(float), values)


def _checked_headers(path: Path) -> Literal["big", "little"]:
    """Return the byte order. A whole volume is refused here, before any trace is read."""
    header = read_bytes(path, 1 << 60, _HEADER_BYTES)
    if len(header) < _HEADER_BYTES:
        raise LogError("this is not a SEG-Y file, or it is cut off inside its headers.")
    orders: dict[Literal["big", "little"], str] = {"big": ">H", "little": "<H"}
    for endian, layout in orders.items():
        (samples,), (code,) = (
            struct.unpack_from(layout, header, at) for at in (_SAMPLES_AT, _FORMAT_AT)
        )
        if code not in _BYTES_A_SAMPLE:
            continue
        if samples < 2:
            raise LogError("its header gives the traces no length, so this SEG-Y file is damaged.")
        trace_bytes = _TRACE_HEADER_BYTES + samples * _BYTES_A_SAMPLE[code]
        count = (path.stat().st_size - _HEADER_BYTES) // trace_bytes
        if count > limits.SEISMIC_TRACES:
            raise LogError(
                f"it holds {count:,} traces, and the limit is {limits.SEISMIC_TRACES:,}. "
                "Extract the trace or the angle gather at the well from this volume."
            )
        return endian
    raise LogError("this is not a SEG-Y file, or it is damaged: its header has no sample format.")


def _times(file: Any, segyio: Any) -> Array:
    field = segyio.TraceField
    stated = {file.bin[segyio.BinField.Interval], file.header[0][field.TRACE_SAMPLE_INTERVAL]} - {0}
    if len(stated) != 1 or min(stated) < 0:
        raise LogError(
            "its headers give no sample interval, or two that differ. Export this SEG-Y file again."
        )
    if np.ptp(file.attributes(field.DelayRecordingTime)[:]):
        raise LogError("its traces start at different times. Export them with one start time.")
    scalar = file.header[0][field.ScalarTraceHeader] or 1
    delay = file.header[0][field.DelayRecordingTime] * (scalar if scalar > 0 else -1 / scalar)
    return np.asarray(delay + stated.pop() / 1000 * np.arange(len(file.samples)))


def segy_bytes(traces: Traces, remarks: Sequence[str]) -> bytes:
    """Revision 1, big-endian IEEE floats, as one gather at inline 1 and crossline 1."""
    import segyio

    field, spec = segyio.TraceField, segyio.spec()
    spec.format, spec.samples, spec.tracecount = _IEEE_FLOAT, traces.times, len(traces.values)
    microseconds = round(1000 * traces.interval)
    is_whole = float(traces.times[0]).is_integer()
    shared = {
        field.TraceIdentificationCode: _SEISMIC,
        field.TRACE_SAMPLE_COUNT: len(traces.times),
        field.TRACE_SAMPLE_INTERVAL: microseconds,
        field.DelayRecordingTime: round(traces.times[0] * (1 if is_whole else 10)),
        field.ScalarTraceHeader: 1 if is_whole else -10,
    } | dict.fromkeys((field.CDP, field.INLINE_3D, field.CROSSLINE_3D, field.SourceGroupScalar), 1)
    counters = (field.TRACE_SEQUENCE_LINE, field.TRACE_SEQUENCE_FILE, field.CDP_TRACE)
    with tempfile.TemporaryDirectory() as folder:  # segyio writes only to a path
        path = Path(folder, "gather.sgy")
        with segyio.create(str(path), spec) as file:
            file.text[0] = _text_header(remarks)
            file.bin.update(
                hdt=microseconds,
                dto=microseconds,
                ntrpr=spec.tracecount,
                nart=0,
                fold=spec.tracecount,
                tsort=_BY_MIDPOINT,
                mfeet=1,
                rev=1,
                trflag=1,
            )
            for number, (angle, values) in enumerate(
                zip(traces.offsets, traces.values, strict=True)
            ):
                own = dict.fromkeys(counters, number + 1) | {field.offset: round(angle)}
                file.header[number], file.trace[number] = shared | own, values.astype(np.float32)
        return path.read_bytes()


def is_synthetic(path: Path) -> bool:
    """Whether rpvs wrote this file."""
    return _MARK in read_bytes(path, 1 << 60, _TEXT_WIDTH).decode("cp037")


def _text_header(remarks: Sequence[str]) -> bytes:
    lines = [f"{_MARK} {__version__}", *remarks, *[""] * _TEXT_LINES][: _TEXT_LINES - 2]
    lines += ["SEG Y REV1", "END TEXTUAL HEADER"]
    cards = (f"C{n:2} {text}"[:_TEXT_WIDTH].ljust(_TEXT_WIDTH) for n, text in enumerate(lines, 1))
    return "".join(c if " " <= c <= "~" else "?" for c in "".join(cards)).encode()[:_TEXT_BYTES]

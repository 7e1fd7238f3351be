"""Take the frames out of a file with dlisio. This runs as a process of its own.

    python -m rpvs.formats.dlis.decoding DLIS|LIS FILE ANSWER ENCODING...

It pickles into ANSWER the frames, or else the reason that there are none.
"""

import pickle
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from dlisio import common, dlis, lis
from numpy.typing import NDArray

from rpvs.formats.dlis.frames import Channel, Frame
from rpvs.logs.log import COMMON_NULLS, HeaderItem

_LIS_UNSET_LENGTHS = (-50_000.0, -15_240.0)  # a length that was never typed in, in ft and in m
_LIS_SHORT_FLOAT = 49  # the representation code whose 12 bits cannot hold -999.25
_LAS_NAMES = {"WN": "WELL", "FN": "FLD", "CN": "COMP", "APIN": "API", "NATI": "CTRY", "FL": "LOC"}


def dlis_frames(path: str) -> Iterator[Frame]:
    faults: list[str] = []
    with dlis.load(path, common.ErrorHandler(major=faults.append)) as files:
        for file in files:
            header = _header(_dlis_items(file))
            for frame in file.frames:
                rows = frame.curves(strict=False)
                numbers, *columns = (rows[name] for name in rows.dtype.names)
                channels = [
                    Channel(_text(one.name), _text(one.units), _long_name(one), _scalars(column))
                    for one, column in zip(frame.channels, columns, strict=True)
                ]
                warnings = [f"it breaks the DLIS standard: {_cause(fault)}" for fault in faults[:1]]
                if len(numbers) and (lost := int(np.ptp(numbers)) + 1 - len(numbers)) > 0:
                    warnings.append(f"{lost} numbered row(s) are missing; it may be damaged")
                if columns and _stops_short(frame, columns[0]):
                    warnings.append("the data ends before its stated last depth; it may be cut off")
                yield Frame(channels, header, _text(frame.index_type), warnings=warnings)


def _stops_short(frame: Any, index: NDArray[Any]) -> bool:
    """Whether over a hundredth of the stated range is missing, where that is in the same unit."""
    low, high = frame.index_min, frame.index_max
    if not (isinstance(low, int | float) and isinstance(high, int | float) and len(index) > 1):
        return False
    ends = np.array([index.min(), index.max()], float)
    matches = np.abs(ends - sorted((low, high))) <= 0.01 * abs(high - low)
    return bool(matches.sum() == 1 and ends[1] - ends[0] < abs(high - low))


def _dlis_items(file: Any) -> Iterator[HeaderItem]:
    for origin in file.origins[:1]:  # the first defines the logical file
        yield HeaderItem("WELL", "", _text(origin.well_name), "Well")
        yield HeaderItem("UWI", "", _text(origin.well_id), "Unique well ID")
        yield HeaderItem("FLD", "", _text(origin.field_name), "Field")
        yield HeaderItem("COMP", "", _text(origin.company), "Company")
        yield HeaderItem("SRVC", "", _text(origin.producer_name), "Service company")
    for parameter in file.parameters:
        try:
            values = np.ravel(parameter.values).tolist()
        except ValueError:  # its values do not fill its stated shape
            continue
        if len(values) == 1:
            unit = _text(parameter.attic["VALUES"].units)
            yield HeaderItem(_text(parameter.name), unit, _text(values[0]), _long_name(parameter))


def _long_name(described: Any) -> str:
    name = described.long_name
    return _text(getattr(name, "quantity", name))


def lis_frames(path: str) -> Iterator[Frame]:
    with lis.load(path) as files:
        for file in files:
            header = _header(_lis_items(file))
            is_cut = file.header() is not None and file.trailer() is None
            warnings = ["it has no closing record; it may be cut off"] * is_cut
            for layout in file.data_format_specs():
                for rate in sorted(layout.sample_rates()):
                    channels = _lis_channels(file, layout, rate)
                    yield Frame(channels, header, absent=layout.absent_value, warnings=warnings)


def _lis_channels(file: Any, layout: Any, rate: int) -> list[Channel]:
    # A fast channel's samples lead up to their frame's depth, so the first have none.
    rows = lis.curves(file, layout, sample_rate=rate, strict=False)[rate - 1 :]
    index, *columns = (rows[name] for name in rows.dtype.names)
    specs = layout.specs[1:] if layout.depth_mode == 0 else layout.specs
    specs = [spec for spec in specs if spec.samples == rate and spec.reserved_size > 0]
    channels = [Channel(_text(layout.index_mnem), _text(layout.index_units), "", _scalars(index))]
    for spec, column in zip(specs, columns, strict=True):
        if spec.reprc == _LIS_SHORT_FLOAT and (absent := layout.absent_value):
            column[np.isclose(column, absent, rtol=2**-11)] = np.nan
        channels.append(Channel(_text(spec.mnemonic), _text(spec.units), "", _scalars(column)))
    return channels


def _lis_items(file: Any) -> Iterator[HeaderItem]:
    for record in (*file.wellsite_data(), *file.job_identification()):
        if not record.isstructured():
            for part in record.components():
                yield HeaderItem(_text(part.mnemonic), _text(part.units), _text(part.component), "")
        elif _text(record.table_name()) == "CONS":
            name = unit = ""
            for part in record.components()[1:]:
                column = _text(part.mnemonic)
                if column == "MNEM":
                    name, unit = _text(part.component), ""
                elif column == "TUNI":
                    unit = _text(part.component)
                elif column == "VALU" and not _is_near(part.component, _LIS_UNSET_LENGTHS):
                    yield HeaderItem(name, _text(part.units) or unit, _text(part.component), "")


def _header(items: Iterable[HeaderItem]) -> dict[str, HeaderItem]:
    """Those with a value, under their LAS names. Of two with one name, the first counts."""
    header: dict[str, HeaderItem] = {}
    for item in items:
        name = _LAS_NAMES.get(item.name.upper(), item.name.upper())
        if name and item.value:
            header.setdefault(name, item._replace(name=name))
    return header


def _scalars(column: NDArray[Any]) -> NDArray[Any] | None:
    is_scalar = column.dtype.kind in "fiub" and column.size == len(column)
    return np.ascontiguousarray(column).ravel() if is_scalar else None


def _is_near(value: object, numbers: tuple[float, ...]) -> bool:
    return isinstance(value, int | float) and bool(np.isclose(value, numbers, rtol=1e-6).any())


def _text(value: object) -> str:
    """On one line; empty for a null and for what is neither text nor a number."""
    if isinstance(value, bytes):
        value = value.decode("latin-1")
    if _is_near(value, COMMON_NULLS) or not isinstance(value, str | int | float):
        return ""
    text = f"{value:.7g}" if isinstance(value, float) else str(value)
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).split())


def _cause(message: str) -> str:
    """The problem itself, out of dlisio's report of many lines."""
    problem = re.search(r"Problem:\s*(.*)", message)
    return _text(problem[1] if problem else message)[:160].rstrip(". ")


def main(kind: str, path: str, answer_path: str, *encodings: str) -> None:
    common.set_encodings(encodings)
    answer: list[Frame] | str
    try:
        answer = list(dlis_frames(path) if kind == "DLIS" else lis_frames(path))
    except Exception as error:  # damage surfaces in dlisio as errors of every type
        answer = _cause(str(error).replace(path, "the file")) or type(error).__name__
    Path(answer_path).write_bytes(pickle.dumps(answer))


if __name__ == "__main__":
    main(*sys.argv[1:])

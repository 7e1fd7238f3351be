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

from rpvs.formats.dlis.frames import Channel, Frame, is_near, text_of
from rpvs.formats.dlis.lis_frames import frames_of
from rpvs.logs.log import HeaderItem

_LIS_UNSET_LENGTHS = (-50_000.0, -15_240.0)  # a length that was never typed in, in ft and in m
_MOST_NAMES = 8
_LAS_NAMES = {"WN": "WELL", "FN": "FLD", "CN": "COMP", "APIN": "API", "NATI": "CTRY", "FL": "LOC"}


def dlis_frames(path: str) -> Iterator[Frame]:
    faults: list[str] = []
    with dlis.load(path, common.ErrorHandler(major=faults.append)) as files:
        for file in files:
            header = _header(_dlis_items(file))
            for frame in file.frames:
                if fault := _undescribed(frame):
                    yield Frame([], header, fault=fault)
                    continue
                rows = frame.curves(strict=False)
                numbers, *columns = (rows[name] for name in rows.dtype.names)
                channels = [
                    Channel(
                        text_of(one.name), text_of(one.units), _long_name(one), _scalars(column)
                    )
                    for one, column in zip(frame.channels, columns, strict=True)
                ]
                warnings = [f"it breaks the DLIS standard: {_cause(fault)}" for fault in faults[:1]]
                if len(numbers) and (lost := int(np.ptp(numbers)) + 1 - len(numbers)) > 0:
                    warnings.append(f"{lost} numbered row(s) are missing; it may be damaged")
                if columns and frame.index_type and _stops_short(frame, columns[0]):
                    warnings.append("the data ends before its stated last depth; it may be cut off")
                yield Frame(channels, header, text_of(frame.index_type), warnings=warnings)


def _undescribed(frame: Any) -> str:
    """Without the size of every channel, none of a frame's rows can be taken apart."""
    channels = frame.channels
    links = frame.attic["CHANNELS"].value if channels else []
    lacking = [
        text_of(link.id)
        for link, channel in zip(links, channels, strict=True)
        if channel is None or channel.reprc is None
    ]
    if not lacking:
        return ""
    known = ", ".join(text_of(one.name) for one in channels[:_MOST_NAMES] if one is not None)
    return f"({known}) lists the channel {', '.join(lacking)}, which the file does not describe"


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
        yield HeaderItem("WELL", "", text_of(origin.well_name), "Well")
        yield HeaderItem("UWI", "", text_of(origin.well_id), "Unique well ID")
        yield HeaderItem("FLD", "", text_of(origin.field_name), "Field")
        yield HeaderItem("COMP", "", text_of(origin.company), "Company")
        yield HeaderItem("SRVC", "", text_of(origin.producer_name), "Service company")
    for parameter in file.parameters:
        try:
            values = np.ravel(parameter.values).tolist()
        except ValueError:  # its values do not fill its stated shape
            continue
        if len(values) == 1:
            unit = text_of(parameter.attic["VALUES"].units)
            yield HeaderItem(
                text_of(parameter.name), unit, text_of(values[0]), _long_name(parameter)
            )


def _long_name(described: Any) -> str:
    name = described.long_name
    return text_of(getattr(name, "quantity", name))


def lis_frames(path: str) -> Iterator[Frame]:
    with lis.load(path) as files:
        for file in files:
            header = _header(_lis_items(file))
            is_cut = file.header() is not None and file.trailer() is None
            warnings = ["it has no closing record; it may be cut off"] * is_cut
            for layout in file.data_format_specs():
                yield from frames_of(file, layout, header, warnings)


def _lis_items(file: Any) -> Iterator[HeaderItem]:
    for record in (*file.wellsite_data(), *file.job_identification()):
        if not record.isstructured():
            for part in record.components():
                yield HeaderItem(
                    text_of(part.mnemonic), text_of(part.units), text_of(part.component), ""
                )
        elif text_of(record.table_name()) == "CONS":
            name = unit = ""
            for part in record.components()[1:]:
                column = text_of(part.mnemonic)
                if column == "MNEM":
                    name, unit = text_of(part.component), ""
                elif column == "TUNI":
                    unit = text_of(part.component)
                elif column == "VALU" and not is_near(part.component, _LIS_UNSET_LENGTHS):
                    yield HeaderItem(name, text_of(part.units) or unit, text_of(part.component), "")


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


def _cause(message: str) -> str:
    """The problem itself, out of dlisio's report of many lines."""
    problem = re.search(r"Problem:\s*(.*)", message)
    return text_of(problem[1] if problem else message)[:160].rstrip(". ")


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

"""Read a DLIS or LIS file: a Log for each frame, and then one for each well."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rpvs.arrays import Array
from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls
from rpvs.formats.dlis.frames import Channel, Frame, kind_of
from rpvs.formats.dlis.isolation import damaged, decode
from rpvs.logs.log import Curve, HeaderItem, Log
from rpvs.logs.units import LENGTH, is_blank
from rpvs.merging.merge import merge_logs
from rpvs.merging.runs import listed
from rpvs.merging.well_identity import group_by_well, identity_of

_SCALED_UNIT = re.compile(r"(\d*\.?\d+)?\s*(.*)")  # as in 0.1 in
_WELL_LENGTHS = ("TD", "TDL", "TDD", "EKB", "EDF", "EGL", "APD", "EPD")
_DEEPEST = 20_000.0  # m


def read_dlis(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    kind = kind_of(raw) or ("LIS" if path.suffix.lower() == ".lis" else "DLIS")
    frames = [
        frame
        for frame in decode(raw, kind, encoding)
        if any(one.samples is not None and one.samples.size for one in frame.channels[:1])
    ]
    if not frames:
        raise LogError(f"this {kind} file holds no rows of data. Is it cut off, or only a header?")
    logs, other_indexes, arrays = [], [], []
    for frame in frames:
        depth = _depth(frame)
        if depth is None:
            other_indexes.append(frame.channels[0].name)
            continue
        if not (np.abs(depth.values) * _metres(depth.unit, 1.0) < _DEEPEST).all():
            raise damaged(kind, "its depths are unphysical")
        arrays += [one.name for one in frame.channels if one.samples is None]
        log = _log(frame, depth, path)
        if any(np.isfinite(curve.values).any() for curve in log.curves[1:]):
            logs.append(log)
    notes = [
        f"{len(other_indexes)} frame(s) indexed by {listed(other_indexes)}, not by depth, "
        "are not used"
    ] * bool(other_indexes)
    notes += [f"array and text channels are not used ({listed(arrays)})"] * bool(arrays)
    if not logs:
        raise LogError(
            f"this {kind} file has no curve against depth: "
            f"{'; '.join(notes) or 'every value is absent'}. Ask for the depth-indexed log."
        )
    return _wells(logs, path, notes)


def _wells(frames: Sequence[Log], path: Path, notes: Sequence[str]) -> list[Log]:
    groups = group_by_well([identity_of(frame) for frame in frames])
    wells = []
    for group in groups:
        logs = [frames[index] for index in group]
        numbered = [replace(frames[i], source=f"{path} [frame {i + 1}]") for i in group]
        log = logs[0] if len(logs) == 1 else merge_logs(numbered)
        name = next((one.well for one in logs if "WELL" in one.header), path.stem)
        source = f"{path} [{name}]" if len(groups) > 1 else str(path)
        faults = dict.fromkeys(warning for frame in logs for warning in frame.warnings)
        of_merging = [
            re.sub(rf"{re.escape(path.name)} \[(frame \d+)\]", r"\1", text)
            for text in log.warnings
            if not text.endswith(tuple(faults))
        ]
        wells.append(
            replace(log, source=source, well=name, warnings=(*notes, *faults, *of_merging))
        )
    return wells


def _log(frame: Frame, depth: Curve, path: Path) -> Log:
    curves = [
        Curve(one.name or "UNNAMED", one.unit, _numbers(one.samples), one.description)
        for one in frame.channels[1:]
        if one.samples is not None
    ]
    # DLIS has no way to declare a null, so the usual ones are no cause for a warning.
    blanked, _ = blank_nulls([depth, *curves], 0, frame.absent)
    well = frame.header["WELL"].value if "WELL" in frame.header else path.stem
    return Log(str(path), well, blanked, 0, frame.header, tuple(frame.warnings))


def _depth(frame: Frame) -> Curve | None:
    """The index in metres or feet, as LAS wants it, unless it is no depth."""
    index: Channel = frame.channels[0]
    assert index.samples is not None
    name = "TVD" if frame.index_type == "VERTICAL-DEPTH" else "DEPT"
    values, scale = _numbers(index.samples), _metres(index.unit, 0.0)
    if not scale:
        is_depth = "DEP" in (frame.index_type or index.name).upper() and is_blank(index.unit)
        return Curve(name, "", values, "Depth") if is_depth else None
    unit = LENGTH.find(index.unit) or ""
    if unit not in ("m", "ft"):
        unit = _working_unit(frame.header)
        values = np.round(values * (scale / LENGTH.units[unit].scale), 6)
    return Curve(name, unit, values, "Depth")


def _metres(spelling: str, otherwise: float) -> float:
    match = _SCALED_UNIT.fullmatch(spelling)
    unit = match and LENGTH.find(match[2])
    return float(match[1] or 1) * LENGTH.units[unit].scale if match and unit else otherwise


def _working_unit(header: Mapping[str, HeaderItem]) -> str:
    """The unit of the header's depths, m or ft, for an index recorded in tenths of an inch."""
    used = (LENGTH.find(header[name].unit) for name in _WELL_LENGTHS if name in header)
    return next((unit for unit in used if unit in ("m", "ft")), "m")


def _numbers(samples: NDArray[Any]) -> Array:
    """Single precision goes by way of text, so that 2.65 does not become 2.6500000953674316."""
    with np.errstate(invalid="ignore"):
        values: Array = (samples.astype("S") if samples.dtype == "f4" else samples).astype(float)
    return np.where(np.isfinite(values), values, np.nan)

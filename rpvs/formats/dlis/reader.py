"""Read a DLIS or LIS file: a Log for each frame, and then one for each well."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls
from rpvs.formats.depth_units import metres_in
from rpvs.formats.dlis.depth_index import MEASURED, FrameDepth, depth_of, one_row_a_depth
from rpvs.formats.dlis.frames import Frame, kind_of, numbers_of
from rpvs.formats.dlis.isolation import damaged, decode
from rpvs.logs.log import Curve, Log
from rpvs.logs.roles import ROLES
from rpvs.merging.merge import merge_logs
from rpvs.merging.runs import listed
from rpvs.merging.well_identity import group_by_well, identity_of
from rpvs.recognition.mnemonics import name_rank

_DEEPEST = 20_000.0  # m


def read_dlis(raw: bytes, path: Path, encoding: str | None) -> list[Log]:
    kind = kind_of(raw) or ("LIS" if path.suffix.lower() == ".lis" else "DLIS")
    decoded = decode(raw, kind, encoding)
    notes = [f"a frame is not used, because it {one.fault}" for one in decoded if one.fault]
    frames = [
        frame
        for frame in decoded
        if any(one.samples is not None and one.samples.size for one in frame.channels)
    ]
    if not (frames or notes):
        raise LogError(f"this {kind} file holds no rows of data. Is it cut off, or only a header?")
    logs, other_indexes, unindexed, arrays = [], [], [], []
    for frame in frames:
        depth, first = depth_of(frame), frame.channels[0]
        if depth is None:
            if frame.index_type:
                other_indexes.append(first.name + f" ({first.unit})" * bool(first.unit))
            else:
                unindexed += [one.name for one in frame.channels]
            continue
        if (np.abs(depth.curve.values) * (metres_in(depth.curve.unit) or 1) >= _DEEPEST).any():
            raise damaged(kind, "its depths are unphysical")
        arrays += [one.name for one in frame.channels if one.samples is None]
        log = _log(frame, depth, path)
        if any(np.isfinite(curve.values).any() for curve in log.curves[1:]):
            logs.append(log)
    notes += [
        f"{len(other_indexes)} frame(s) indexed by {listed(other_indexes)}, not by depth, "
        "are not used"
    ] * bool(other_indexes)
    notes += [f"channels with no depth index are not used ({listed(unindexed)})"] * bool(unindexed)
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
    for whole in groups:
        group, passed_over = _on_one_kind_of_depth(frames, whole)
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
        warnings = (*notes, *passed_over, *faults, *of_merging)
        wells.append(replace(log, source=source, well=name, warnings=warnings))
    return wells


def _on_one_kind_of_depth(
    frames: Sequence[Log], group: Sequence[int]
) -> tuple[list[int], list[str]]:
    """Measured and vertical depths cannot be merged. Those with a sonic lead, and then measured."""

    def precedence(frame: Log) -> tuple[bool, bool]:
        has_sonic = any(name_rank(c.name, ROLES["sonic"]) is not None for c in frame.curves)
        return has_sonic, frame.curves[0].name == MEASURED

    index = max((frames[number] for number in group), key=precedence).curves[0].name
    kept = [number for number in group if frames[number].curves[0].name == index]
    return kept, [
        f"frame {number + 1} ({listed(c.name for c in frames[number].curves[1:])}) is not used, "
        f"because it is indexed by {frames[number].curves[0].name} and the log by {index}"
        for number in group
        if number not in kept
    ]


def _log(frame: Frame, depth: FrameDepth, path: Path) -> Log:
    curves = [
        Curve(one.name or "UNNAMED", one.unit, numbers_of(one.samples), one.description)
        for one in frame.channels
        if one.samples is not None and one is not depth.channel
    ]
    # DLIS has no way to declare a null, so the usual ones are no cause for a warning.
    blanked, _ = blank_nulls([depth.curve, *curves], 0, frame.absent)
    placed, dropped = one_row_a_depth(blanked)
    well = frame.header["WELL"].value if "WELL" in frame.header else path.stem
    warnings = (*frame.warnings, *depth.warnings, *dropped)
    return Log(str(path), well, placed, 0, frame.header, warnings)

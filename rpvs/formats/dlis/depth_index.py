"""Find the depth among a frame's channels, and leave one row at each depth."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array
from rpvs.formats.depth_units import header_unit, metres_in
from rpvs.formats.dlis.frames import Channel, Frame, absent_depths, numbers_of
from rpvs.logs.log import Curve
from rpvs.logs.roles import ROLES
from rpvs.logs.units import LENGTH, is_blank
from rpvs.recognition.mnemonics import is_known_name, name_rank
from rpvs.recognition.sea_floor import names_sea_floor

MEASURED = "DEPT"
_TIME = re.compile(r"(?i)[\d. ]*(?:[mu]?s|sec|min|h|hr|d)")
_ONE_WAY = 0.9  # the share of a depth channel's steps that go in the logging direction
_LEAST_STEP = 0.001  # m


class FrameDepth(NamedTuple):
    channel: Channel
    curve: Curve
    """In metres or feet, as LAS wants it, and NaN where it is absent."""
    warnings: list[str]


def depth_of(frame: Frame) -> FrameDepth | None:
    """The first channel is an index only if the frame says so, and not every index is a depth."""
    first, kind = frame.channels[0], frame.index_type.upper()
    if "TIME" in kind or (kind and _TIME.fullmatch(first.unit)):
        return None
    is_other_curve = is_known_name(first.name) and not _depth_name(first)
    if "DEP" in kind and _is_length(first) and not is_other_curve:
        name = _depth_name(first) or MEASURED
        name = "TVD" if "VERT" in kind and name == MEASURED else name
        return FrameDepth(first, _curve(frame, first, name), [])
    named = [one for one in frame.channels if _is_length(one) and _depth_name(one)]
    for channel in sorted(named, key=lambda one: _depth_name(one) != MEASURED):
        curve = _curve(frame, channel, _depth_name(channel))
        if channel is first or _advances(curve):
            return FrameDepth(channel, curve, [])
    if not kind and _is_length(first) and metres_in(first.unit) and not is_other_curve:
        curve = _curve(frame, first, MEASURED)
        if _advances(curve):
            doubt = f"no channel is named as a depth, so the first, {first.name}, is taken for it"
            return FrameDepth(first, curve, [doubt])
    return None


def _is_length(channel: Channel) -> bool:
    return channel.samples is not None and bool(metres_in(channel.unit) or is_blank(channel.unit))


def _depth_name(channel: Channel) -> str:
    """The name for the index, if the channel's own is that of a depth."""
    for role, name in (("tvdss", "TVDSS"), ("tvd", "TVD"), ("depth", MEASURED)):
        if name_rank(channel.name, ROLES[role]) is not None:
            return name
    return ""


def _advances(depth: Curve) -> bool:
    """Whether it runs along the hole, as no caliper, offset or station depth does."""
    steps = np.diff(depth.values[np.isfinite(depth.values)])
    moves = steps[np.abs(steps) >= _LEAST_STEP]
    one_way = max(np.count_nonzero(moves > 0), np.count_nonzero(moves < 0))
    return bool(moves.size > steps.size / 4 and one_way >= _ONE_WAY * moves.size)


def _curve(frame: Frame, channel: Channel, name: str) -> Curve:
    assert channel.samples is not None
    values = numbers_of(channel.samples)
    values[absent_depths(values, frame.absent)] = np.nan
    unit, scale = LENGTH.find(channel.unit) or "", metres_in(channel.unit)
    if scale and unit not in ("m", "ft"):
        unit = header_unit(frame.header) or "m"
        values = np.round(values * (scale / LENGTH.units[unit].scale), 6)
    from_floor = names_sea_floor(channel.name, channel.unit, channel.description)
    return Curve(name, unit, values, "Depth" + " below the sea floor" * from_floor)


def one_row_a_depth(curves: Sequence[Curve]) -> tuple[tuple[Curve, ...], list[str]]:
    """Drop rows with no depth, and those recorded while the tool stood still. Depth is first."""
    depth = curves[0].values
    placed = np.flatnonzero(np.isfinite(depth))
    _, firsts, groups = np.unique(depth[placed], return_index=True, return_inverse=True)
    absent, repeated = depth.size - placed.size, placed.size - firsts.size
    if not (absent or repeated):
        return tuple(curves), []

    def first_readings(values: Array) -> Array:
        rows = np.flatnonzero(np.isfinite(values[placed]))
        found, earliest = np.unique(groups[rows], return_index=True)
        readings = np.full(firsts.size, np.nan)
        readings[found] = values[placed[rows[earliest]]]
        return readings[np.argsort(firsts)]

    warnings = [f"{absent} row(s) with no depth are rejected"] * bool(absent)
    warnings += [
        f"{repeated} row(s) repeat a depth; the first reading at each depth is kept"
    ] * bool(repeated)
    return tuple(replace(one, values=first_readings(one.values)) for one in curves), warnings

"""The channels of a LIS data format specification, each at its own depths.

dlisio adds the frame spacing to a record's depth whatever their units, cannot divide a whole-number
index among fast samples, and refuses a frame that has a mask or a dipmeter block. So it is asked
only for plain rows of numbers, and the depths are worked out here.
"""

from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

import numpy as np
from dlisio import core, lis
from numpy.typing import NDArray

from rpvs.arrays import Array
from rpvs.formats.depth_units import metres_in
from rpvs.formats.dlis.frames import Channel, Frame, absent_depths, numbers_of, text_of
from rpvs.logs.log import HeaderItem
from rpvs.logs.units import is_blank

_SHORT_FLOAT = 49  # the representation code whose 12 bits cannot hold -999.25
_BYTE = 66
_NUMBER_BYTES = {_SHORT_FLOAT: 2, 50: 4, 56: 1, _BYTE: 1, 68: 4, 70: 4, 73: 4, 79: 2}  # by code
_DEPTH_IN_RECORDS = 1  # the recording mode with one depth a record, not one a frame
_DIRECTIONS = {1: -1.0, 255: 1.0}  # logged up, and down
_SAME_SPACING = 0.02  # relative
_LEAST_TENTHS = 10  # a smaller spacing with no unit is in the depth's unit


def frames_of(
    file: Any, layout: Any, header: dict[str, HeaderItem], warnings: list[str]
) -> Iterator[Frame]:
    """A frame for each sampling rate."""
    specs = list(layout.specs)[layout.depth_mode != _DEPTH_IN_RECORDS :]
    specs = [spec for spec in specs if spec.reserved_size != 0]
    if not specs:
        return
    index, *columns = _columns(file, layout, specs, spacing=0)
    depth = numbers_of(index)
    depth[absent_depths(depth, layout.absent_value)] = np.nan
    if layout.depth_mode == _DEPTH_IN_RECORDS and depth.size:
        counted, *_ = _columns(file, layout, specs, spacing=1)
        places = np.rint(counted.astype(float) - index)
        spacing, doubts = _spacing(layout, depth, places)
        if spacing is None:
            yield Frame([], header, fault="states no spacing or direction for its depths")
            return
        depth, warnings = np.round(depth + spacing * places, 6), warnings + doubts
    by_rate: dict[int, list[Channel]] = {}
    for spec, column in zip(filter(_is_scalar, specs), columns, strict=True):
        # A fast channel's samples lead up to their frame's depth, so the first have none.
        samples = column.ravel()[spec.samples - 1 :].copy()
        if spec.reprc == _SHORT_FLOAT and (absent := layout.absent_value):
            samples[np.isclose(samples, absent, rtol=2**-11)] = np.nan
        by_rate.setdefault(spec.samples, []).append(_channel(spec, samples))
    for spec in specs:
        if spec.reserved_size > 0 and not _is_scalar(spec):
            by_rate.setdefault(1, []).append(_channel(spec, None))
    name, unit = text_of(layout.index_mnem), text_of(layout.index_units)
    index_type = "" if metres_in(unit) or is_blank(unit) else "NON-STANDARD"
    for rate, channels in sorted(by_rate.items()):
        first = Channel(name, unit, "", _fast_depths(depth, rate))
        yield Frame([first, *channels], header, index_type, layout.absent_value, warnings)


def _channel(spec: Any, samples: NDArray[Any] | None) -> Channel:
    return Channel(text_of(spec.mnemonic), text_of(spec.units), "", samples)


def _is_scalar(spec: Any) -> bool:
    """Whether each of its samples is one number."""
    size = _NUMBER_BYTES.get(int(spec.reprc))
    return bool(size and spec.reserved_size == size * spec.samples)


def _columns(file: Any, layout: Any, specs: list[Any], spacing: int) -> list[NDArray[Any]]:
    """The index and the scalar channels, with a row for each frame."""
    plain = [
        SimpleNamespace(
            mnemonic=str(number),
            samples=1,
            reprc=spec.reprc if _is_scalar(spec) else _BYTE,
            # dlisio steps over a channel whose size is negative.
            reserved_size=spec.reserved_size if _is_scalar(spec) else -abs(spec.reserved_size),
        )
        for number, spec in enumerate(specs)
    ]
    simplified = SimpleNamespace(
        specs=[*list(layout.specs)[: layout.depth_mode != _DEPTH_IN_RECORDS], *plain],
        info=layout.info,
        depth_mode=layout.depth_mode,
        depth_reprc=layout.depth_reprc,
        default_index_mnem=layout.default_index_mnem,
        directional_spacing=lambda: spacing,
    )
    rows = lis.curves(file, simplified, sample_rate=1, strict=False)
    return [rows[name] for name in rows.dtype.names]


def _spacing(layout: Any, record_depth: Array, places: Array) -> tuple[float | None, list[str]]:
    """The signed step between frames, in the depth's unit. `places` counts frames in a record."""
    if not places.any():
        return 0.0, []
    stated, starts = _stated_spacing(layout), np.flatnonzero(places == 0)
    steps = np.diff(record_depth[starts]) / np.diff(starts)
    steps = steps[np.isfinite(steps) & (steps != 0)]
    if not steps.size:
        return stated, []
    usual = float(np.median(steps))
    if stated and abs(usual - stated) <= _SAME_SPACING * abs(stated):
        return stated, []
    agreeing = np.count_nonzero(np.abs(steps - usual) <= _SAME_SPACING * abs(usual))
    if stated is None:
        return (usual if agreeing > steps.size / 2 else None), []
    if agreeing <= max(steps.size / 2, 1):  # gaps between the records, rather than another step
        return stated, []
    return usual, [
        f"its stated frame spacing is {stated:g} {text_of(layout.index_units)}, but the depths of "
        f"its records show {usual:g}, which is used"
    ]


def _stated_spacing(layout: Any) -> float | None:
    if not isinstance(layout.spacing, int | float) or layout.direction not in _DIRECTIONS:
        return None
    spacing = float(f"{abs(layout.spacing):.6g}")
    own, wanted = metres_in(text_of(layout.spacing_units)), metres_in(text_of(layout.index_units))
    has_unit = layout.find_entry(core.lis_ebtype.spacing_units) is not None
    if own and wanted and (has_unit or spacing >= _LEAST_TENTHS):
        spacing *= own / wanted
    return _DIRECTIONS[layout.direction] * spacing or None


def _fast_depths(depth: Array, rate: int) -> Array:
    """Evenly spaced from each frame's depth to the next, but never spread across a gap."""
    steps = np.diff(depth)
    if rate == 1 or not np.isfinite(steps).any():
        return depth if rate == 1 else np.repeat(depth, rate)[rate - 1 :]
    usual = np.nanmedian(steps)
    steps = np.where(np.abs(steps) <= 1.5 * abs(usual), steps, usual)
    between = depth[1:, None] - steps[:, None] * np.arange(rate)[::-1] / rate
    return np.round(np.append(depth[0], between), 6)

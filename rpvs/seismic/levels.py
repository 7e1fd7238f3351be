"""Put the log and its check-shot levels on one scale of vertical depth, and check the levels."""

import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, fill, level
from rpvs.errors import LogError
from rpvs.formats.checkshot_columns import OPTION
from rpvs.formats.checkshots import CheckShots
from rpvs.formats.depth_units import working_unit
from rpvs.logs.units import LENGTH
from rpvs.prediction.well import Well

_SAME_LEVEL = 0.5  # m
_PICKING_ERROR = 6.0  # two-way ms by which a deeper level may be earlier
_AGREEMENT = (0.72, 1.38)  # check-shot time over sonic time; the other reading is twice or half
_AVERAGE_VELOCITIES = (0.8, 7.5)  # km/s, from the datum to the deepest level
_LEAST_TIME_TO_COMPARE = 20.0  # two-way ms
_SAME_PATH = 3.0  # m
_HIGHEST_OFFSHORE_RIG = 70.0  # m
_SUBSEA_INDEX = re.compile(r"(?i)tvd_?(?:ss|msl)|sstvd")
_VERTICAL_INDEX = re.compile(r"(?i)tvd|vertical")


class Levels(NamedTuple):
    """From the top down, with no depth repeated."""

    depth: Array
    """Vertical, in metres below the log's datum."""
    time: Array
    """Two-way, in ms."""


@dataclass(frozen=True)
class Hang:
    """How a well's measured depths hang below its datum. All lengths are in metres."""

    well: Well
    shots: CheckShots | None
    stated_elevation: float | None

    def _in_metres(self, values: Array) -> Array:
        assert self.shots
        index = self.well.selection.channels["depth"].unit
        unit = self.shots.unit or working_unit(index, self.well.recognised.header)
        return LENGTH.units[unit].scale * values

    @property
    def elevation(self) -> float | None:
        """Of the log's datum above that of the check-shots, if anything gives it."""
        well, found = self.well, [self.stated_elevation]
        if shots := self.shots:
            found.append(level(self._in_metres(shots.vertical - shots.subsea)))
        if shots and shots.is_from_seismic_datum and self._is_on_land:
            return next((one for one in found if one is not None and np.isfinite(one)), None)
        found.append(level(well.placement.vertical_depth - well.selection["tvdss"]))
        found.append(well.placement.datum.elevation)
        if shots:
            found.append(level(self._in_metres(np.array([shots.datum_elevation or np.nan]))))
            # A hole can only lose depth on its way down, so the least difference is the nearest.
            found.append(level(self._in_metres(shots.measured - shots.subsea), 0))
        found.append(0.0 if self._is_indexed_subsea else None)
        return next((one for one in found if one is not None and np.isfinite(one)), None)

    @property
    def _is_on_land(self) -> bool:
        datum = self.well.placement.datum
        return (datum.ground or 0) > 0 or (datum.elevation or 0) > _HIGHEST_OFFSHORE_RIG

    @property
    def _is_indexed_vertically(self) -> bool:
        """Whether the log has no measured depth."""
        return bool(_VERTICAL_INDEX.search(self.well.selection.channels["depth"].name))

    @property
    def _is_indexed_subsea(self) -> bool:
        return bool(_SUBSEA_INDEX.search(self.well.selection.channels["depth"].name))

    def _stated_vertical(self) -> Array:
        assert self.shots
        subsea = self._in_metres(self.shots.subsea)
        elevation = np.nan if self.elevation is None else self.elevation
        return fill(self._in_metres(self.shots.vertical), subsea + elevation)

    def _path_of_levels(self) -> tuple[Array, Array]:
        """Measured and vertical depth of the levels that give both, from the top down."""
        if not self.shots:
            return np.zeros(0), np.zeros(0)
        measured, vertical = self._in_metres(self.shots.measured), self._stated_vertical()
        known = np.isfinite(measured + vertical)
        measured, first = np.unique(measured[known].round(), return_index=True)
        return self._in_metres(self.shots.measured)[known][first], vertical[known][first]

    def log_vertical_depth(self) -> Array:
        """For each row of the log: by its survey, or else by the levels' own two depths."""
        placement, (measured, vertical) = self.well.placement, self._path_of_levels()
        if self._is_indexed_subsea and placement.is_measured_depth:
            return placement.vertical_depth + (self.elevation or 0.0)
        if self._is_indexed_vertically or not placement.is_measured_depth:
            return placement.vertical_depth
        if measured.size > 1:
            return _through(np.abs(self.well.selection["depth"]), measured, vertical)
        self.well.warn(
            "nothing gives the hole's path, so it is taken as vertical; "
            "in a deviated well, add --survey FILE"
        )
        return placement.vertical_depth

    def _lack_of_depths(self) -> str:
        assert self.shots
        if np.isnan(self.shots.subsea).all():
            return (
                f"the log has only vertical depths, and {self.shots.source} only measured ones. "
                f"If they are the same in this well, add {OPTION} 'tvd={self.shots.depth_name}'."
            )
        start = "the seismic datum" if self.shots.is_from_seismic_datum else "sea level"
        return (
            f"{self.shots.source} has depths below {start}, and nothing gives the height of the "
            f"log's datum above {start}. Add --datum-elevation METRES."
        )

    def level_depths(self, log_vertical: Array) -> Array:
        """Return each level's vertical depth. Measured depth ties it to the log most surely."""
        assert self.shots
        measured, stated = self._in_metres(self.shots.measured), self._stated_vertical()
        if np.isnan(measured).all() or self._is_indexed_vertically:
            if np.isnan(stated).all():
                raise LogError(self._lack_of_depths())
            return stated
        along = np.abs(self.well.selection["depth"])
        known = np.flatnonzero(np.isfinite(along + log_vertical))
        known = known[np.unique(along[known], return_index=True)[1]]
        on_path = _through(measured, along[known], log_vertical[known])
        is_beside = (measured >= along[known[0]]) & (measured <= along[known[-1]])
        apart = np.nan_to_num(level((on_path - stated)[is_beside]))
        if abs(apart) > _SAME_PATH:
            self.well.warn(
                f"the vertical depths in {self.shots.source} differ from the log's by "
                f"{abs(apart):.0f} m, so its measured depths are used"
            )
        return np.where(is_beside | np.isnan(stated), fill(on_path, stated + apart), stated + apart)


def _through(depth: Array, measured: Array, vertical: Array) -> Array:
    """Straight lines from the datum through the stations, and on beyond the last."""
    if measured[0] > 0:
        measured, vertical = np.append(0, measured), np.append(0, vertical)
    back = max(int(np.searchsorted(measured, measured[-1] - 20)) - 1, 0)
    slope = np.clip((vertical[-1] - vertical[back]) / (measured[-1] - measured[back]), -1, 1)
    return np.asarray(
        np.interp(depth, measured, vertical) + slope * np.maximum(depth - measured[-1], 0)
    )


def checked_levels(hang: Hang, log_vertical: Array, depth: Array, sonic_time: Array) -> Levels:
    """Return the levels in two-way time. `sonic_time` is the integrated sonic at `depth`."""
    shots = hang.shots
    assert shots
    hang.well.warn(*shots.warnings)
    listed = hang.level_depths(log_vertical)
    known = np.flatnonzero(np.isfinite(listed + shots.time))
    if not known.size:
        raise LogError(f"{shots.source} has no level with both a depth and a time.")
    known = known[np.lexsort((shots.time[known], listed[known]))]
    _refuse_reversals(shots, known)
    starts = np.flatnonzero(np.diff(listed[known], prepend=-np.inf) > _SAME_LEVEL)
    if starts.size < known.size / 4:  # a table at the log's own step has no repeats to merge
        starts = np.flatnonzero(np.diff(listed[known], prepend=-np.inf) > 0)
    counts = np.diff(starts, append=known.size)
    levels = Levels(*(np.add.reduceat(v[known], starts) / counts for v in (listed, shots.time)))
    if levels.depth[-1] < depth[0] or levels.depth[0] > depth[-1]:
        raise LogError(
            f"the check-shots in {shots.source} miss the log: they run from {levels.depth[0]:.0f} "
            f"to {levels.depth[-1]:.0f} m of vertical depth, and the sonic from {depth[0]:.0f} to "
            f"{depth[-1]:.0f} m. Check the well, its path (--survey FILE), and the unit "
            f"({OPTION} md=NAME:ft)."
        )
    return levels._replace(time=levels.time * _ways(hang, levels, depth, sonic_time))


def _refuse_reversals(shots: CheckShots, downward: Integers) -> None:
    time = shots.time[downward] * (2 if shots.way == "owt" else 1)
    back = np.maximum.accumulate(time) - time
    if back.max() > _PICKING_ERROR or (time.size > 1 and time[-1] <= time[0]):
        row = int(np.argmax(back > min(_PICKING_ERROR, back.max() / 2)))
        late = int(np.argmax(time[: row + 1]))
        raise LogError(
            f"the check-shots in {shots.source} run backwards: line {shots.lines[downward[row]]} "
            f"is deeper than line {shots.lines[downward[late]]}, but its time is no later. "
            "Correct or remove the wrong level."
        )


def _ways(hang: Hang, levels: Levels, depth: Array, sonic_time: Array) -> int:
    """Return 2 if the listed times are one-way, and 1 if they are two-way."""
    shots = hang.shots
    assert shots
    remedy = f"{OPTION} 'owt={shots.time_name}' or 'twt={shots.time_name}'"
    (inside,) = np.nonzero((levels.depth >= depth[0]) & (levels.depth <= depth[-1]))
    ends = inside[[0, -1]] if inside.size else inside
    by_sonic = np.diff(np.interp(levels.depth[ends], depth, sonic_time)).sum()
    ratio = (
        np.diff(levels.time[ends]).sum() / by_sonic if by_sonic > _LEAST_TIME_TO_COMPARE else None
    )
    average = 2 * (levels.depth[-1] - (hang.elevation or 0)) / max(levels.time[-1], 1e-9)
    suited = [
        ways
        for ways in ({"twt": [1], "owt": [2], None: [1, 2]}[shots.way])
        if (ratio is None or _AGREEMENT[0] < ways * ratio < _AGREEMENT[1])
        and _AVERAGE_VELOCITIES[0] < average / ways < _AVERAGE_VELOCITIES[1]
    ]
    if not suited:
        ways = 2 if shots.way == "owt" else 1
        found = f"an average velocity of {1000 * average / ways:,.0f} m/s"
        found += "" if ratio is None else f" and {ways * ratio:.2f} times the sonic's travel time"
        raise LogError(
            f"as {'one' if ways == 2 else 'two'}-way time, {shots.time_name} in {shots.source} "
            f"gives {found}. Check whether it is one-way or two-way ({remedy}), its unit "
            f"(add :s or :ms), and the depth unit ({OPTION} 'md={shots.depth_name}:ft')."
        )
    if len(suited) > 1:
        raise LogError(
            f"{shots.time_name} in {shots.source} is ambiguous: it could be one-way or two-way "
            f"time. Add {remedy}."
        )
    if shots.way is None:
        hang.well.warn(
            f"{shots.source} does not say whether {shots.time_name} is one-way or two-way time; "
            f"the velocities show {'one' if suited == [2] else 'two'}-way, and {remedy} settles it"
        )
    return suited[0]

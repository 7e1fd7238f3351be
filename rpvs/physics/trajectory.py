"""A well's path by minimum curvature: a circular arc joins each survey station to the next.

Depths are in any one unit, and angles in degrees. The stations are in order of measured depth,
with none repeated. With no azimuth, the hole is taken to stay in one vertical plane.
"""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers

_LEAST_DOGLEG = 1e-9  # radians; the arc's formulas then serve for a straight hole too


class _Path(NamedTuple):
    depths: Array
    tangents: Array
    """The hole's direction at each station: north, east and down."""
    doglegs: Array
    """The angle through which it turns from each station to the next, in radians."""

    def locate(self, at_md: Array) -> tuple[Integers, Array]:
        """The arc on which each depth lies, or the nearest, and the share of it that is passed."""
        arc = np.clip(np.searchsorted(self.depths, at_md) - 1, 0, len(self.doglegs) - 1)
        return arc, np.clip((at_md - self.depths[arc]) / np.diff(self.depths)[arc], 0, 1)

    def drop(self, arc: Integers, share: Array) -> Array:
        """The depth gained along part of an arc: the integral of its tangent's downward part."""
        dogleg, down = self.doglegs[arc], self.tangents[:, 2]
        half = share * dogleg / 2
        mean = down[arc] * np.sin(dogleg - half) + down[arc + 1] * np.sin(half)
        radius = np.diff(self.depths)[arc] / dogleg
        return np.asarray(2 * radius * np.sin(half) * mean / np.sin(dogleg))


def _path(stations_md: Array, inclination: Array, azimuth: Array | None, from_datum: bool) -> _Path:
    tilt = np.radians(inclination)
    bearing = np.zeros_like(tilt) if azimuth is None else np.radians(azimuth)
    across = np.sin(tilt)
    tangents = np.column_stack([across * np.cos(bearing), across * np.sin(bearing), np.cos(tilt)])
    depths = np.asarray(stations_md, float)
    if from_datum and depths[0] > 0:
        depths, tangents = np.insert(depths, 0, 0), np.vstack([(0, 0, 1), tangents])
    if len(depths) == 1:
        depths, tangents = np.append(depths, depths + 1), tangents[[0, 0]]
    apart, together = (
        np.linalg.norm(tangents[1:] + sign * tangents[:-1], axis=1) for sign in (-1, 1)
    )
    return _Path(depths, tangents, np.maximum(2 * np.arctan2(apart, together), _LEAST_DOGLEG))


def vertical_depths(
    stations_md: Array,
    inclination: Array,
    azimuth: Array | None,
    at_md: Array,
    start: float | None = None,
) -> Array:
    """True vertical depth below the datum, at any measured depths.

    `start` is that of the first station. Without it, the hole leaves the datum vertically and
    reaches the first station on one arc. Past the ends it runs straight on, though upward only
    so far as it can still reach the datum.
    """
    path = _path(stations_md, inclination, azimuth, from_datum=start is None)
    first, last = path.depths[[0, -1]]
    start = float(first) if start is None else start
    arcs = np.arange(len(path.doglegs))
    at_stations = start + np.append(0, np.cumsum(path.drop(arcs, np.ones(len(arcs)))))
    arc, share = path.locate(at_md)
    depths: Array = at_stations[arc] + path.drop(arc, share)
    depths += np.minimum(at_md - first, 0) * path.tangents[0, 2]
    depths += np.maximum(at_md - last, 0) * path.tangents[-1, 2]
    if first <= 0:
        return depths
    # Between a straight line to the datum and a vertical hole.
    tied = np.minimum(np.maximum(depths, at_md * start / first), at_md)
    return np.where(at_md < first, tied, depths)


def inclinations(
    stations_md: Array, inclination: Array, azimuth: Array | None, at_md: Array
) -> Array:
    """Inclination in degrees at any measured depths: zero at the datum, held past the end."""
    path = _path(stations_md, inclination, azimuth, from_datum=True)
    arc, share = path.locate(at_md)
    dogleg = path.doglegs[arc]
    north, east, down = (
        np.sin((1 - share) * dogleg) * path.tangents[arc].T
        + np.sin(share * dogleg) * path.tangents[arc + 1].T
    )
    return np.asarray(np.degrees(np.arctan2(np.hypot(north, east), down)))

"""Two-way time down a well: the sonic integrated over vertical depth, tied to check-shots."""

from dataclasses import dataclass

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.errors import LogError
from rpvs.physics.reflectivity import Medium
from rpvs.seismic.drift import fitted_drift
from rpvs.seismic.elastic_logs import ElasticLogs, Filled
from rpvs.seismic.levels import Hang, Levels, checked_levels

_OVERBURDEN_VELOCITY = 2000.0  # m/s
_SEA_WATER = 1.48  # km/s
_FILLED_ERROR = 0.1  # of slowness
_LEAST_THICKNESS = 1e-6  # m; a row where the hole is level or climbs
_MOST_LEVEL_HOLE = 0.02  # of the log's length
_POOR_FIT = 4.0  # two-way ms
_SHORTEST = 1.0  # two-way ms


@dataclass(frozen=True)
class TimeDepth:
    """Each row is a bed. Depths are vertical, in m below the log's datum; times are two-way ms."""

    edges: Array
    """The top of each bed, and then the base of the last."""
    start: float
    """The time at the first edge."""
    slowness_factor: Array
    """By which each bed's sonic is corrected."""
    levels: Levels | None = None
    """Those beside the log."""

    @property
    def depth(self) -> Array:
        return (self.edges[1:] + self.edges[:-1]) / 2

    def corrected(self, rock: Medium) -> Medium:
        """Both velocities are corrected alike, so that Vp/Vs stays as it was logged."""
        factor = self.slowness_factor
        return Medium(rock.vp / factor, rock.vs / factor, rock.density)

    def edge_times(self, vp: Value) -> Array:
        """Return the time at each edge for a log of Vp in km/s, with the drift correction."""
        return self.start + integrated(self.edges, vp / self.slowness_factor)


def integrated(edges: Array, vp: Value) -> Array:
    return np.concatenate([[0], np.cumsum(2 * np.diff(edges) / vp)])


def time_depth(hang: Hang, logs: ElasticLogs, overburden_velocity: float | None) -> TimeDepth:
    vertical = hang.log_vertical_depth()
    edges = _edges(hang, vertical[logs.rows], hang.well.selection["depth"][logs.rows])
    sonic_time = integrated(edges, logs.logged.vp)
    if sonic_time[-1] < _SHORTEST:
        raise LogError(f"the sonic spans only {np.ptp(edges):.1f} m of vertical depth.")
    unchanged = np.ones(logs.rows.size)
    if not hang.shots:
        return TimeDepth(edges, _time_to_top(hang, edges[0], overburden_velocity), unchanged)
    levels = checked_levels(hang, vertical, edges, sonic_time)
    beside = (levels.depth >= edges[0]) & (levels.depth <= edges[-1])
    if not beside.any():
        hang.well.warn("no check-shot lies beside the sonic, so its time is read between two")
        middle = np.interp(edges.mean(), *levels) - np.interp(edges.mean(), edges, sonic_time)
        return TimeDepth(edges, float(middle), unchanged)
    levels = Levels(levels.depth[beside], levels.time[beside])
    at = np.interp(levels.depth, edges, sonic_time)
    spread = _FILLED_ERROR * (logs.flags & Filled.SONIC > 0)
    drift = fitted_drift(sonic_time, np.append(spread, spread[-1]), at, levels.time - at)
    found = TimeDepth(edges, drift.time[0], 1 + (drift.slope[1:] + drift.slope[:-1]) / 2, levels)
    left = np.abs(np.interp(levels.depth, edges, found.edge_times(logs.logged.vp)) - levels.time)
    if (far := left > _POOR_FIT * 2).any() or np.median(left) > _POOR_FIT:
        hang.well.warn(
            f"{max(far.sum(), 1)} check-shot level(s) lie up to {left.max():.0f} ms off the smooth "
            f"drift curve; the worst is at {levels.depth[left.argmax()]:.0f} m of vertical depth"
        )
    return found


def _edges(hang: Hang, vertical: Array, along: Array) -> Array:
    known = np.isfinite(vertical)
    deepest = np.maximum.accumulate(np.interp(along, along[known], vertical[known]))
    level = np.diff(along)[np.diff(deepest) < 0.02 * np.diff(along)].sum()
    if level > _MOST_LEVEL_HOLE * np.ptp(along):
        hang.well.warn(
            f"the hole is level or climbs for {level:.0f} m, which adds nothing to the synthetic"
        )
    middles = (deepest[1:] + deepest[:-1]) / 2
    edges = np.concatenate([deepest[:1], middles, deepest[-1:]])
    return np.asarray(edges + _LEAST_THICKNESS * np.arange(edges.size))


def _time_to_top(hang: Hang, top: float, velocity: float | None) -> float:
    """Offshore, time zero is sea level; on land it is the ground."""
    datum, elevation = hang.well.placement.datum, hang.elevation
    water = hang.well.recipe.conditions.seabed_depth or hang.well.placement.cover
    if datum.ground is not None:
        air, origin = datum.rig_height, "sea level" if datum.ground <= 0 else "the ground"
    else:
        air, origin = (0.0, "the log's datum") if elevation is None else (elevation, "sea level")
    water = min(max(water - air, 0), max(top - air, 0))
    velocity = velocity or _OVERBURDEN_VELOCITY
    hang.well.warn(
        f"there are no check-shots, so times from {origin} rest on {velocity:g} m/s above the log"
        + f" and {water:.0f} m of water" * bool(water)
        + ", and may be far out; add --checkshots FILE, or set --overburden-velocity"
    )
    return 2 * water / _SEA_WATER + 2000 * (top - air - water) / velocity

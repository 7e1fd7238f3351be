"""A display's depth axis: measured depth, or true vertical depth below the datum or the sea."""

from dataclasses import dataclass, field, replace

import numpy as np

from rpvs.arrays import Array, Integers, level
from rpvs.conditions.datum import read_datum
from rpvs.conditions.depth_reference import Placement, place
from rpvs.errors import LogError, RecipeError
from rpvs.formats.depth_units import working_unit
from rpvs.logs.units import LENGTH
from rpvs.prediction.well import Well
from rpvs.recipe.zones import Interval

AXES = ("md", "tvd", "tvdss")

_LEAST_CLIMB = 0.1  # m; less is noise in a TVD curve
_SAME_DEPTH = 0.02  # m; TVD_EST is written in centimetres
_HORIZONTAL, _LONGEST_HORIZONTAL = 85.0, 50.0  # degrees, and m along the hole


@dataclass(frozen=True)
class DepthAxis:
    """Depths are in the log's own unit, or in metres or feet if that is tenths of an inch."""

    title: str
    unit: str
    """'row' if the log has no depth."""
    rows: Integers
    """The rows that can be drawn, from the top down."""
    depth: Array
    """Of those rows."""
    zones: list[Interval]
    measured_depth: Array | None = None
    """Of those rows, if the axis is a vertical one."""
    warnings: list[str] = field(default_factory=list)
    log_unit: float = 1.0
    """The length of the log's own depth unit, in the axis's unit."""

    def given(self, depth: float | None) -> float | None:
        """Return --top or --base on the axis. One far below the well is in the log's own unit."""
        is_far = depth is not None and abs(depth) > 2 * np.abs(self.depth).max(initial=0)
        return depth * self.log_unit if depth and is_far else depth

    def at(self, measured: float) -> float:
        """Return where a depth of the log lies on the axis, or else the nearer end of the log."""
        along = self.depth if self.measured_depth is None else self.measured_depth
        order = np.argsort(along, kind="stable")
        return float(np.interp(measured * self.log_unit, along[order], self.depth[order]))


def checked_axis(name: str) -> str:
    if str(name).lower() not in AXES:
        raise RecipeError(f"--axis should be md, tvd or tvdss, not {name!r:.40}.")
    return name.lower()


def depth_axis(well: Well, name: str = "md") -> DepthAxis:
    """Return one of the `AXES`, or raise a `LogError` that says what the well lacks for it."""
    depth, own = well.depth()
    unit = working_unit(own, well.recognised.header) if own == "0.1in" else own
    metres = 1.0 if unit == "row" else LENGTH.units[unit].scale
    log_unit = 1.0 if unit == own else LENGTH.units[own].scale / metres
    depth = depth * log_unit
    zones = [Interval(zone, top / metres, base / metres) for zone, top, base in well.intervals()]
    datum = " below sea floor" * (well.recognised.is_from_sea_floor and name != "tvdss")
    if name == "md":
        rows = _in_order(depth)
        title = "Row" if unit == "row" else f"Depth{datum} ({unit})"
        return DepthAxis(title, unit, rows, depth[rows], zones, log_unit=log_unit)
    well.selection.require("depth", f"--axis {name}")
    vertical = _vertical_depth(well, name) / metres
    rows = _in_order(np.abs(depth) + 0 * vertical)
    # A hole that turns up meets a depth twice. Only its first pass is drawn.
    deepest = np.maximum.accumulate(vertical[rows])
    is_new = deepest - vertical[rows] <= _LEAST_CLIMB / metres
    return DepthAxis(
        f"{name.upper()}{datum} ({unit})",
        unit,
        rows[is_new],
        deepest[is_new],
        _placed(zones, depth[rows], deepest),
        depth[rows[is_new]],
        _path_warnings(well, rows[is_new], rows[~is_new], unit),
        log_unit,
    )


def _in_order(depth: Array) -> Integers:
    rows = np.flatnonzero(np.isfinite(depth))
    return rows[np.argsort(depth[rows], kind="stable")]


def _vertical_depth(well: Well, name: str) -> Array:
    """Return TVD or TVDSS in metres, positive downward. Measured depth never stands in."""
    log, selection, placement = well.recognised, well.selection, _placement(well)
    tvd = placement.vertical_depth - placement.cover * log.is_from_sea_floor
    if not _has_path(well, placement, tvd):
        index = selection.channels["depth"].name
        raise LogError(
            f"--axis {name} needs the path of the hole, and the log has no TVD, TVDSS or "
            "inclination curve. Add --survey FILE, or, if the hole is vertical, "
            f"--curve depth={index} --curve tvd={index}."
        )
    if name == "tvd":
        is_from_tvdss = not (placement.is_surveyed or "tvd" in selection or log.is_from_sea_floor)
        if is_from_tvdss and _elevation(well, placement) is None:
            raise LogError(
                "--axis tvd needs the elevation of the depth datum to turn "
                f"{selection.channels['tvdss'].name} into TVD, and the header gives none. "
                "Add EKB to the header, add --survey FILE, or use --axis tvdss."
            )
        return tvd
    if np.isfinite(offset := level(tvd - selection["tvdss"])):
        return tvd - offset
    if log.is_from_sea_floor:
        if not placement.datum.water_depth:
            raise LogError(
                "--axis tvdss needs the water depth, as the log's depths are below the sea floor, "
                "and the header gives none. Add --set conditions.seabed_depth=METRES."
            )
        return tvd + placement.datum.water_depth
    if (elevation := _elevation(well, placement)) is None:
        raise LogError(
            "--axis tvdss needs the elevation of the depth datum, and the header has no EKB, EDF "
            "or EREF that can be right. Add one to the header, or use --axis tvd."
        )
    return tvd - elevation


def _placement(well: Well) -> Placement:
    """Some recipes ignore the header and patch TVD with measured depth. An axis must not."""
    conditions = well.recipe.conditions
    if conditions.datum_from == "header":
        return well.placement
    own = place(well.recognised, conditions.model_copy(update={"datum_from": "header"}))
    if not well.placement.is_surveyed:
        return own
    if well.recognised.is_from_sea_floor:
        vertical = well.placement.vertical_depth + own.cover
        return replace(well.placement, vertical_depth=vertical, datum=own.datum)
    return well.placement


def _has_path(well: Well, placement: Placement, tvd: Array) -> bool:
    selection = well.selection
    if placement.is_measured_depth:
        return False
    if placement.is_earlier and well.recognised.is_from_sea_floor:
        # There TVD_EST is written even if it is only measured depth with the water added.
        apart = np.abs(tvd - np.abs(selection["depth"])) > _SAME_DEPTH
        return bool(apart.any()) or "tvd" in selection or "inclination" in selection
    return placement.is_surveyed or "tvd" in selection or "tvdss" in selection


def _elevation(well: Well, placement: Placement) -> float | None:
    """Return the height of the depth datum above the sea, from the header or the survey."""
    header = read_datum(well.recognised.header, well.depth()[1])
    stated = header.elevation if header.is_possible else None
    return placement.datum.elevation if stated is None else stated


def _placed(zones: list[Interval], measured: Array, deepest: Array) -> list[Interval]:
    """Move zones onto the axis, without those that the hole meets only while it climbs."""
    order = np.argsort(measured, kind="stable")
    placed = []
    for name, *ends in zones:
        inside = np.interp(ends, measured[order], deepest[order])
        if inside[0] != inside[1]:
            # Beyond the log the path is not known, and a top there has no line.
            top, base = np.interp(ends, measured[order], deepest[order], -np.inf, np.inf)
            is_upright = inside[0] < inside[1]  # it is not where depths are negative
            placed.append(Interval(name, *((top, base) if is_upright else sorted(inside))))
    return sorted(placed, key=lambda zone: zone.top)


def _path_warnings(well: Well, kept: Integers, climbing: Integers, unit: str) -> list[str]:
    warnings = []
    if climbing.size:
        where = well.where(np.isin(np.arange(len(well)), climbing))
        warnings.append(
            f"the hole turns upward, so {climbing.size} rows above a depth that it has already "
            f"reached are not drawn (measured depth in {where}); --axis md shows them"
        )
    steps = np.abs(np.diff(well.selection["depth"][kept], prepend=np.nan))
    is_flat = well.placement.inclination[kept] > _HORIZONTAL
    if (length := is_flat.sum() * level(steps)) > _LONGEST_HORIZONTAL:
        warnings.append(
            f"{length / LENGTH.units[unit].scale:.0f} {unit} of the hole is nearly horizontal, "
            "and is squeezed on a vertical axis; --axis md shows it"
        )
    return warnings

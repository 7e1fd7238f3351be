"""True vertical depth, hole inclination, and the air and water above the rock."""

from dataclasses import dataclass, field, replace

import numpy as np

from rpvs.arrays import Array, constant, fill
from rpvs.conditions.datum import Datum, read_datum
from rpvs.conditions.earlier_depths import (
    cover_line,
    earlier_burial_depth,
    earlier_vertical_depth,
    path_lines,
)
from rpvs.errors import LogError
from rpvs.formats.depth_units import DEEPEST_IN_FEET, DEPTH_UNITS, working_unit
from rpvs.formats.surveys.reader import Survey
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.logs.units import FOOT, LENGTH
from rpvs.physics import trajectory
from rpvs.recipe.schema import Conditions
from rpvs.recognition.recognised_log import RecognisedLog
from rpvs.recognition.selection import Selection

_SURVEY, _INCLINATION, _EARLIER = "the survey", "the inclination curve", "an earlier run's TVD_EST"
_SEA_FLOOR = "depth below the sea floor"
_SAME_DATUM = 1.0  # m
_STATION_SPACING = 10.0  # m at which a curve is sampled for the hole's path
_FARTHEST_BEYOND_A_SURVEY = 100.0  # m


@dataclass(frozen=True)
class Placement:
    vertical_depth: Array
    """Below the log's datum; or below the rig or the sea, if that datum is the sea floor."""
    inclination: Array
    """Degrees from vertical; NaN where nothing gives it."""
    datum: Datum
    source: str = "measured depth"
    """Where the vertical depth came from."""
    warnings: list[str] = field(default_factory=list)

    @property
    def is_computed(self) -> bool:
        """Whether the vertical depth is not to be had from the log's own depth curves."""
        return self.source in (_SURVEY, _INCLINATION, _EARLIER, _SEA_FLOOR)

    @property
    def is_surveyed(self) -> bool:
        """Whether it comes from a survey or an inclination curve, in this run or an earlier one."""
        return self.source in (_SURVEY, _INCLINATION, _EARLIER)

    @property
    def is_earlier(self) -> bool:
        return self.source == _EARLIER

    @property
    def is_measured_depth(self) -> bool:
        """Whether the hole is taken as vertical, for want of anything better."""
        return self.source == Placement.source

    @property
    def cover(self) -> float:
        """The air and water between the datum and the rock."""
        return self.datum.rig_height + self.datum.water_depth

    def outputs(self) -> list[Output]:
        """What a later run on the output needs, as it may have neither survey nor header."""
        return [
            *[OutputCurve.TVD_EST.of(self.vertical_depth)] * self.is_computed,
            *[OutputCurve.BURIAL_EST.of(self.vertical_depth - self.cover)] * (self.cover > 0),
        ]

    def record_lines(self, depth: Array) -> list[str]:
        """The same for the run record, where those curves are not written."""
        path = path_lines(depth, self.vertical_depth) if self.is_computed else []
        return path + [cover_line(self.cover)] * (self.cover > 0)


def place(log: RecognisedLog, conditions: Conditions, survey: Survey | None = None) -> Placement:
    """Find vertical depth from the first there is of survey, TVD, TVDSS, inclination and depth."""
    selection = log.selection
    unit = selection.channels["depth"].unit if "depth" in selection else "m"
    from_header = conditions.datum_from == "header"
    datum = read_datum(log.header, unit) if from_header else Datum()
    if survey:
        depth = selection.require("depth", "a survey")
        survey_unit, doubts = _survey_unit(survey, depth, unit, working_unit(unit, log.header))
        placed = _along_survey(depth, survey_unit, survey, datum)
        placed = replace(placed, warnings=[*doubts, *placed.warnings])
    elif (vertical := earlier_vertical_depth(log)) is not None:
        angle = fill(selection["inclination"], _angle_of_path(np.abs(selection["depth"]), vertical))
        placed = Placement(vertical, angle, datum, _EARLIER)
    elif from_header:
        placed = _from_curves(selection, datum)
    else:
        vertical = np.abs(fill(fill(selection["tvd"], selection["tvdss"]), selection["depth"]))
        placed = Placement(vertical, _inclination(selection, vertical), datum, _source(selection))
    if from_header and placed.datum.ground is None and not survey:
        placed = _under_earlier_cover(placed, log)
    if from_header and log.is_from_sea_floor:
        return _under_the_sea(placed, log, conditions.seabed_depth)
    return _with_checked_datum(placed, selection)


def _survey_unit(
    survey: Survey, depth: Array, index_unit: str, usual: str
) -> tuple[str, list[str]]:
    """The unit of a survey's depths, with a warning if it is assumed and may well be another."""
    if survey.unit:
        return survey.unit, []
    last, base = survey.measured_depth[-1], np.nanmax(depth)
    reaches_in_feet = last * FOOT >= base - _FARTHEST_BEYOND_A_SURVEY
    unit: str
    if index_unit in DEPTH_UNITS:
        # A survey in feet is far too long for a log in metres, and the reverse far too short.
        unit, is_doubtful = index_unit, reaches_in_feet == (index_unit == "m")
    elif last > DEEPEST_IN_FEET:
        unit, is_doubtful = index_unit, False
    else:
        unit, is_doubtful = usual if reaches_in_feet else "m", True
    return unit, [
        f"the survey's depths have no unit, and are taken to be in {unit}; "
        "a heading such as MD (m) or MD (ft) says which"
    ] * bool(is_doubtful)


def _under_the_sea(placed: Placement, log: RecognisedLog, seabed_depth: float) -> Placement:
    """Put the air and the water above depths that start at the sea floor, and so hold neither."""
    datum, vertical = placed.datum, placed.vertical_depth
    if not datum.is_possible or datum.ground is None:
        # Where the datum is the sea floor itself, its elevation gives the water depth.
        floor = min(datum.ground or 0.0, datum.elevation or 0.0)
        datum = Datum(None, floor or None)
    burial = earlier_burial_depth(log, vertical)
    above = vertical - np.abs(log.selection["depth"])
    if placed.source == _EARLIER and burial is not None:
        vertical = burial
    elif np.isfinite(above).any() and (start := np.nanmax(above)) > _SAME_DATUM:
        vertical = vertical - start  # a TVD curve that starts at the rig or at sea level
    placed = replace(placed, datum=datum)
    if not (cover := seabed_depth or placed.cover):
        warning = (
            "the depths are below the sea floor, and the header gives no water depth, so pore "
            "pressure lacks the water column; --set conditions.seabed_depth=METRES adds it"
        )
        return replace(placed, vertical_depth=vertical, warnings=[*placed.warnings, warning])
    return replace(
        placed,
        vertical_depth=vertical + cover,
        datum=Datum(None, -seabed_depth) if seabed_depth else datum,
        source=placed.source if placed.is_computed else _SEA_FLOOR,
    )


def _source(selection: Selection) -> str:
    roles = (role for role in ("tvd", "tvdss") if role in selection)
    return next((selection.channels[role].name for role in roles), Placement.source)


def _under_earlier_cover(placed: Placement, log: RecognisedLog) -> Placement:
    """Recover the water depth from an earlier run's BURIAL_EST, as a CSV has no header."""
    burial = earlier_burial_depth(log, placed.vertical_depth)
    cover = np.array([]) if burial is None else placed.vertical_depth - burial
    if not np.isfinite(cover).any():
        return placed
    return replace(placed, datum=Datum(None, -round(float(np.nanmedian(cover)), 2)))


def _along_survey(depth: Array, unit: str, survey: Survey, datum: Datum) -> Placement:
    scale = LENGTH.units[unit].scale
    stations = scale * survey.measured_depth
    own = None if survey.vertical_depth is None else scale * survey.vertical_depth
    known = np.isfinite(depth)
    if not (depth[known] <= stations[-1] + _FARTHEST_BEYOND_A_SURVEY).any():
        raise LogError(
            f"the survey ends at {stations[-1]:.0f} m, above the whole log. "
            "Check that it belongs to this well, and that its depth unit is right."
        )
    vertical, inclination = np.full((2, depth.size), np.nan)
    if survey.inclination is not None:
        path = (stations, survey.inclination, survey.azimuth, np.abs(depth[known]))
        vertical[known] = trajectory.vertical_depths(*path, None if own is None else own[0])
        inclination[known] = trajectory.inclinations(*path)
    elif own is not None:
        vertical = _through_stations(np.abs(depth), stations, own)
        inclination = _angle_of_path(np.abs(depth), vertical)
    warnings = list(survey.warnings)
    if (beyond := np.nanmax(depth) - stations[-1]) > _FARTHEST_BEYOND_A_SURVEY:
        warnings.append(
            f"the log goes {beyond:.0f} m below the survey; the hole is assumed to stay straight"
        )
    if datum.elevation is None and survey.datum_elevation is not None:
        datum = datum._replace(elevation=scale * survey.datum_elevation)
    return Placement(vertical.round(2), inclination, datum, _SURVEY, warnings)


def _through_stations(depth: Array, stations: Array, vertical: Array) -> Array:
    """Straight lines from the datum through the stations, and on beyond the last."""
    if stations[0] > 0:
        stations, vertical = np.append(0, stations), np.append(0, vertical)
    slope = np.diff(vertical[-2:]).sum() / np.diff(stations[-2:]).sum() if stations.size > 1 else 1
    return np.asarray(
        np.interp(depth, stations, vertical) + slope * np.maximum(depth - stations[-1], 0)
    )


def _from_curves(selection: Selection, datum: Datum) -> Placement:
    depth, vertical = np.abs(selection["depth"]), np.abs(selection["tvd"])
    warnings: list[str] = []
    if "tvdss" in selection:
        elevation, warnings = _elevation(selection, datum)
        vertical = fill(vertical, selection["tvdss"] + elevation)
    stations, values = _stations(depth, vertical)
    if stations.size > 1:
        vertical = fill(vertical, _through_stations(depth, stations, values))
        return Placement(
            vertical, _inclination(selection, vertical), datum, _source(selection), warnings
        )
    stations, angles = _stations(depth, selection["inclination"])
    if stations.size > 1:
        survey = Survey(stations, angles, None, None, "m", None)
        return replace(
            _along_survey(depth, "m", survey, datum), source=_INCLINATION, warnings=warnings
        )
    return Placement(fill(vertical, depth), selection["inclination"], datum, warnings=warnings)


def _elevation(selection: Selection, datum: Datum) -> tuple[float, list[str]]:
    """The datum's elevation in metres, which turns TVDSS into depth below the datum."""
    both = selection["tvd"] - selection["tvdss"]
    if np.isfinite(both).any():
        return float(np.nanmedian(both)), []
    if datum.elevation is not None:
        return datum.elevation, []
    if datum.ground is not None:
        return max(datum.ground, 0.0), []
    # A hole can only lose depth on its way down, so the least difference is the nearest.
    most = np.abs(selection["depth"]) - selection["tvdss"]
    elevation = float(np.nanmin(most)) if np.isfinite(most).any() else 0.0
    return elevation, [
        f"{selection.channels['tvdss'].name} is depth below sea level, and the header gives no "
        f"elevation (EKB) to turn it into burial depth; {elevation:.0f} m is assumed"
    ]


def _stations(depth: Array, values: Array) -> tuple[Array, Array]:
    """A curve's first and last value and one in each _STATION_SPACING between, from the top."""
    rows = np.flatnonzero(np.isfinite(depth) & np.isfinite(values))
    if not rows.size:
        return depth[rows], values[rows]
    rows = rows[np.argsort(depth[rows], kind="stable")]
    kept = rows[np.diff(depth[rows] // _STATION_SPACING, prepend=-1) > 0]
    kept = np.append(kept, rows[-1]) if depth[rows[-1]] > depth[kept[-1]] else kept
    return depth[kept], values[kept]


def _inclination(selection: Selection, vertical: Array) -> Array:
    if "tvd" not in selection and "tvdss" not in selection:
        return selection["inclination"]
    return fill(selection["inclination"], _angle_of_path(np.abs(selection["depth"]), vertical))


def _angle_of_path(depth: Array, vertical: Array) -> Array:
    stations, values = _stations(depth, vertical)
    long = np.flatnonzero(np.diff(stations) > _STATION_SPACING / 2)
    if not long.size:
        return constant(np.nan, depth.size)
    cosine = np.clip(np.diff(values)[long] / np.diff(stations)[long], -1, 1)
    middles = (stations[long] + stations[long + 1]) / 2
    return np.asarray(np.interp(depth, middles, np.degrees(np.arccos(cosine))))


def _with_checked_datum(placed: Placement, selection: Selection) -> Placement:
    datum, logged = placed.datum, placed.vertical_depth[np.isfinite(selection["sonic"])]
    if not datum.is_possible:
        fault = f"put the depth datum {datum.rig_height:.0f} m above the ground or the sea"
    elif datum.ground and np.sum(logged < placed.cover) > logged.size / 2:
        fault = "put most of the sonic above the sea bed"
    else:
        return placed
    warning = (
        f"the header's elevations {fault}, so depth is taken as burial depth; "
        "--set conditions.seabed_depth=METRES says where the rock starts"
    )
    return replace(placed, datum=Datum(), warnings=[*placed.warnings, warning])

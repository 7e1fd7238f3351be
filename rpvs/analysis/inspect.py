"""Say how a log would be read, without writing anything."""

from dataclasses import dataclass, field
from typing import TypedDict

import numpy as np

from rpvs.arrays import evenly
from rpvs.errors import LogError
from rpvs.formats.surveys.reader import Surveys
from rpvs.formats.tops.formations import Tops
from rpvs.logs.log import Log
from rpvs.petrophysics.tool_report import Estimated, tool_estimates
from rpvs.prediction.well import Well, prepare
from rpvs.prediction.zone import run_zone
from rpvs.quality.log_quality import reason_text
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.schema import Recipe
from rpvs.recognition.selection import Selection, Verdict

_NO_ROLE = "its name, unit and description are not recognised"

_ROWS_TRIED = 20_000


class CurveUse(TypedDict):
    name: str
    unit: str
    gaps_from: list[str]
    rows: int


class Reason(TypedDict):
    name: str
    role: str | None
    used: bool
    reason: str


class ZoneUse(TypedDict):
    name: str
    model: str
    rows: int


class Burial(TypedDict):
    vertical_depth_from: str
    cover: float


@dataclass
class Inspection:
    """What was found out about a well, up to the fault that would stop it."""

    well: str
    rows: int
    warnings: list[str]
    usable: int = 0
    curves: dict[str, CurveUse] = field(default_factory=dict)
    unused: list[str] = field(default_factory=list)
    reasons: list[Reason] = field(default_factory=list)
    estimated: list[str] = field(default_factory=list)
    zones: list[ZoneUse] = field(default_factory=list)
    burial: Burial | None = None
    tools: dict[str, Estimated] = field(default_factory=dict)
    error: str | None = None


def inspect_log(log: Log, recipe: Recipe, tops: Tops | None, surveys: Surveys | None) -> Inspection:
    found = Inspection(log.well, len(log), list(log.warnings))
    try:
        _note_curves(found, log, curve_rules(recipe).select(log))
        _note_rows(found, prepare(log, recipe, tops, surveys))
        if not found.usable:
            raise LogError("no row has a valid value in every curve that the model needs.")
    except LogError as error:
        found.error = str(error)
    return found


def _note_curves(found: Inspection, log: Log, selection: Selection) -> None:
    found.warnings += selection.warnings
    used: set[str] = set()
    for role, channel in selection.channels.items():
        found.curves[role] = CurveUse(
            name=channel.name,
            unit=channel.unit,
            gaps_from=list(channel.fillers),
            rows=int(np.isfinite(channel.values).sum()),
        )
        used |= {channel.name, *channel.fillers}
    found.unused = [curve.name for curve in log.curves if curve.name not in used]
    found.reasons = _reasons(log, selection)


def _reasons(log: Log, selection: Selection) -> list[Reason]:
    """For each curve in the file's order, each role that it has, or else the nearest one."""
    by_column: dict[int, list[Verdict]] = {}
    for verdict in selection.verdicts:
        by_column.setdefault(verdict.column, []).append(verdict)
    reasons: list[Reason] = []
    for column, curve in enumerate(log.curves):
        verdicts = by_column.get(column, [])
        reasons += [
            {"name": curve.name, "role": v.role, "used": v.used, "reason": v.reason}
            for v in [verdict for verdict in verdicts if verdict.used] or verdicts[-1:]
        ] or [{"name": curve.name, "role": None, "used": False, "reason": _NO_ROLE}]
    return reasons


def _note_rows(found: Inspection, well: Well) -> None:
    estimated: dict[str, None] = {}
    for settings, rows in well.parts():
        estimates = run_zone(well.logs.take(evenly(rows, _ROWS_TRIED)), settings).estimates
        estimated |= dict.fromkeys(
            estimate.output.name for estimate in estimates if estimate.rows.any()
        )
        found.usable += rows.size
    found.estimated = list(estimated)
    found.tools = tool_estimates(well.logs, well.recipe)
    found.burial = {
        "vertical_depth_from": well.placement.source,
        "cover": round(well.placement.cover, 2),
    }
    found.zones = [
        {"name": zone.name, "model": zone.model, "rows": count}
        for number, zone in enumerate(well.recipe.zones, 1)
        if (count := int(np.sum(well.zones == number)))
    ]
    found.warnings = [*well.warnings, *_quality_warnings(well)]


def _quality_warnings(well: Well) -> list[str]:
    warnings = []
    if poor := int(well.logs.poor_quality.sum()):
        quality = well.quality
        found = (quality.sonic, quality.density, *quality.outvoted.values())
        reasons = ", ".join(dict.fromkeys(reason_text(why) for one in found for why in one))
        logs = " or ".join(["sonic", "density", *quality.outvoted])
        warnings.append(f"{poor} row(s) have a poor {logs}: {reasons}")
    if "shear" in well.selection:
        for reason, suspect in well.shear_verdict.faults.items():
            words = reason_text(reason)
            warnings.append(f"measured shear looks wrong in {suspect.sum()} row(s): {words}")
    elif "shear" in well.selection.faults:
        warnings.append(well.selection.faults["shear"])
    return warnings

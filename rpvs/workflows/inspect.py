"""Say how a log would be read, without writing anything."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from rpvs.errors import LogError
from rpvs.logs.log import Log
from rpvs.petrophysics.interpretation import interpret
from rpvs.petrophysics.quality import suspect_shear
from rpvs.workflows.job import Outcome, WellsJob
from rpvs.workflows.well import Well, choose_curves, prepare
from rpvs.workflows.zone_run import relevant_estimates


@dataclass(frozen=True)
class InspectJob(WellsJob):
    blank_fields: ClassVar = {
        "rows": None,
        "usable": 0,
        "curves": {},
        "unused": [],
        "estimated": [],
        "zones": [],
    }

    def run(self, logs: list[Log]) -> list[Outcome]:
        return [self._inspect(log) for log in logs]

    def _inspect(self, log: Log) -> Outcome:
        outcome = self.outcome(log)
        record = outcome.record
        record |= {"rows": len(log), "warnings": list(log.warnings)}
        try:
            selection = choose_curves(log, self.request.recipe)
            record["warnings"] += selection.warnings
            for role, channel in selection.channels.items():
                record["curves"][role] = channel.describe() | {
                    "rows": int(np.isfinite(channel.values).sum())
                }
            used = {
                name
                for channel in selection.channels.values()
                for name in (channel.name, *channel.fillers)
            }
            record["unused"] = [curve.name for curve in log.curves if curve.name not in used]
            record |= _findings(prepare(log, self.request.recipe, self.request.tops))
            if not record["usable"]:
                raise LogError("no row has a possible value in each curve that the model needs.")
        except LogError as error:
            outcome.fail(f"{log.source}: {error}")
        return outcome


def _findings(well: Well) -> dict[str, Any]:
    estimated: dict[str, None] = {}
    usable = 0
    for settings, rows in well.parts():
        estimates = relevant_estimates(
            interpret(well.logs.take(rows), settings).estimates, settings
        )
        estimated |= dict.fromkeys(estimate.curve for estimate in estimates if estimate.rows.any())
        usable += rows.size
    warnings = list(well.warnings)
    if poor := int(well.logs["poor_quality"].sum()):
        warnings.append(
            f"{poor} row(s) have a flat or spiking sonic, a washout or a large density correction"
        )
    if "shear" in well.selection:
        for reason, suspect in suspect_shear(well.selection, well.recipe.quality).items():
            warnings.append(f"measured shear looks wrong in {suspect.sum()} row(s): {reason}")
    elif "shear" in well.selection.faults:
        warnings.append(well.selection.faults["shear"])
    zones = [
        {"name": zone.name, "model": zone.model, "rows": int(np.sum(well.zones == number))}
        for number, zone in enumerate(well.recipe.zones, 1)
    ]
    return {
        "usable": usable,
        "estimated": list(estimated),
        "zones": [zone for zone in zones if zone["rows"]],
        "warnings": warnings,
    }

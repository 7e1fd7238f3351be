"""One well made ready for a recipe: its curves chosen, its zones placed, its logs surveyed."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.errors import LogError
from rpvs.logs.log import Log
from rpvs.logs.roles import ROLES, volume_role
from rpvs.logs.selection import Choice, Selection, select_curves
from rpvs.logs.tops import Tops, formation_key
from rpvs.logs.units import LENGTH
from rpvs.petrophysics.interpretation import require_inputs, supplied
from rpvs.petrophysics.measurements import Measurements, survey
from rpvs.recipe.schema import Recipe, Settings
from rpvs.recipe.zones import needs_tops, with_tops, zone_numbers
from rpvs.workflows.zone_run import needs, usable_rows


@dataclass(frozen=True)
class Well:
    log: Log
    recipe: Recipe
    """With this well's own zones."""
    selection: Selection
    logs: Measurements
    zones: Integers
    warnings: list[str]

    def depth(self) -> tuple[Array, str]:
        """Depth in the log's own unit, or else the row number."""
        if channel := self.selection.channels.get("depth"):
            return channel.values / LENGTH.units[channel.unit].scale, channel.unit
        return np.arange(1.0, len(self.log) + 1), "row"

    def curves_used(self) -> dict[str, dict[str, Any]]:
        """Those that can enter a prediction, which measured shear never does."""
        return {
            role: channel.describe()
            for role, channel in self.selection.channels.items()
            if role != "shear"
        }

    def parts(self) -> Iterator[tuple[Settings, Integers]]:
        """The settings of each zone, with the rows that they can predict."""
        every: list[Settings] = [self.recipe, *self.recipe.zones]
        for number in np.flatnonzero(np.bincount(self.zones)):
            rows = np.flatnonzero((self.zones == number) & usable_rows(self.logs, every[number]))
            if rows.size:
                yield every[number], rows


def choose_curves(log: Log, recipe: Recipe) -> Selection:
    choices = {role: Choice(curve.name, curve.unit) for role, curve in recipe.curves.items()}
    own_minerals = {role: volume_role("") for role in choices if role not in ROLES}
    return select_curves(log, choices, ROLES | own_minerals)


def prepare(log: Log, recipe: Recipe, tops: Tops | None = None) -> Well:
    placed = with_tops(recipe, tops, log.well)
    selection = choose_curves(log, placed)
    warnings = [*log.warnings, *selection.warnings]
    for role, fault in selection.faults.items():  # shear's concerns only the commands that use it
        if role != "shear" and (role in recipe.curves or ROLES[role].essential):
            raise LogError(fault)
        if role != "shear":
            warnings.append(f"left out: {fault}")
    present = {formation_key(zone.name) for zone in placed.zones}
    warnings += (
        f"zone '{zone.name}' has no top in this well"
        for zone in recipe.zones
        if needs_tops(zone) and formation_key(zone.name) not in present
    )
    well = Well(
        log, placed, selection, survey(selection, placed), zone_numbers(placed, selection), warnings
    )
    every: list[Settings] = [placed, *placed.zones]
    for number in np.flatnonzero(np.bincount(well.zones)):
        settings = every[number]
        if "vp" in needs(settings):
            selection.require("sonic", settings.model)
        require_inputs(supplied(well.logs, settings), needs(settings), settings.model)
    return well

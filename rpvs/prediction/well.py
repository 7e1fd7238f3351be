"""One well made ready for a recipe: its curves chosen, its zones placed, its logs measured."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.curves.log import Log
from rpvs.curves.selection import Selection
from rpvs.curves.units import LENGTH
from rpvs.formats.survey import Surveys
from rpvs.formats.tops import Tops, formation_key
from rpvs.petrophysics.conditions import ASSUMED_DEPTH
from rpvs.petrophysics.fluid_doubts import fluid_doubts
from rpvs.petrophysics.interpretation import require_inputs, supplied
from rpvs.petrophysics.measurements import Measurements, present
from rpvs.petrophysics.measuring import measure
from rpvs.petrophysics.placement import Placement, place
from rpvs.prediction.choosing import choose_curves, judge_faults
from rpvs.prediction.zone_run import needs, usable_rows
from rpvs.recipe.schema import Recipe, Settings, Zone
from rpvs.recipe.zones import with_tops, zone_numbers


@dataclass(frozen=True)
class Well:
    log: Log
    recipe: Recipe
    """With this well's own zones."""
    selection: Selection
    placement: Placement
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
        for number, settings in settings_met(self.recipe, self.zones).items():
            rows = np.flatnonzero((self.zones == number) & usable_rows(self.logs, settings))
            if rows.size:
                yield settings, rows


def measured_well(
    log: Log, recipe: Recipe, tops: Tops | None = None, surveys: Surveys | None = None
) -> Well:
    """Whether or not it has what the recipe's models need."""
    placed = with_tops(recipe, tops, log.well)
    selection = choose_curves(log, placed)
    warnings = [*log.warnings, *selection.warnings, *judge_faults(selection, recipe)]
    survey = surveys.of_well(log.well) if surveys else None
    placement = place(log, selection, recipe.conditions, survey)
    warnings += [*placement.warnings, *(tops.warnings if tops else ())]
    zones = zone_numbers(placed, selection)
    logs = _measured(log, selection, placement, placed, zones)
    return Well(log, placed, selection, placement, logs, zones, warnings)


def prepare(
    log: Log, recipe: Recipe, tops: Tops | None = None, surveys: Surveys | None = None
) -> Well:
    well = measured_well(log, recipe, tops, surveys)
    met = settings_met(well.recipe, well.zones).values()
    for settings in met:
        if "vp" in needs(settings):
            well.selection.require("sonic", settings.model)
        require_inputs(
            supplied(well.logs, settings), needs(settings), settings.model, well.selection
        )
        well.warnings.extend(w for w in fluid_doubts(well.logs, settings) if w not in well.warnings)
    names = {formation_key(zone.name) for zone in met if isinstance(zone, Zone)}
    well.warnings.extend(
        f"zone '{zone.name}' has no rows in this well"
        for zone in recipe.zones
        if formation_key(zone.name) not in names and zone.settings_only() != recipe.settings_only()
    )
    well.warnings.extend(_log_doubts(well))
    return well


def settings_met(recipe: Recipe, zones: Integers) -> dict[int, Settings]:
    """By zone number, those of the zones that have rows."""
    every: list[Settings] = [recipe, *recipe.zones]
    return {number: every[number] for number in np.flatnonzero(np.bincount(zones)).tolist()}


def _log_doubts(well: Well) -> Iterator[str]:
    if "pe" in well.selection and well.logs.pe_trust.max() < 0.5:
        name = well.selection.channels["pe"].name
        yield f"{name} reads too high, as with barite mud, and is given little weight"
    if not present(well.logs.vertical_depth, well.logs.stress).any():
        yield (
            f"there is no depth, so the rock is put at {ASSUMED_DEPTH:g} m; "
            "--curve depth=NAME:UNIT names one"
        )


def _measured(
    log: Log,
    selection: Selection,
    placement: Placement,
    recipe: Recipe,
    zones: Integers,
) -> Measurements:
    """Each row from the whole well as measured at its own zone's smoothing length."""
    met = settings_met(recipe, zones)
    lengths = {number: settings.petrophysics.smoothing_length for number, settings in met.items()}
    first, *others = sorted(set(lengths.values()))
    logs = measure(selection, placement, log.header, recipe.quality, first)
    for length in others:
        rows = np.isin(zones, [number for number in lengths if lengths[number] == length])
        other = measure(selection, placement, log.header, recipe.quality, length)
        logs = logs.replaced(rows, other)
    return logs

"""Settle the unit of tops and zones that state none, and warn of tops that miss the log."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.formats.depth_units import (
    DEEPEST_IN_FEET,
    DEPTH_UNITS,
    DepthUnit,
    other_unit,
    working_unit,
)
from rpvs.formats.tops.formations import Tops
from rpvs.logs.units import LENGTH
from rpvs.recipe.schema import Recipe
from rpvs.recognition.recognised_log import RecognisedLog


class _Logged(NamedTuple):
    """The logged interval in metres, the unit of its index, and the one that people use."""

    top: float
    base: float
    unit: str
    working_unit: DepthUnit

    def holds_any(self, depths: Sequence[float], unit: str) -> bool:
        scale = LENGTH.units[unit].scale
        return any(self.top <= depth * scale <= self.base for depth in depths)

    def unit_of(self, depths: Sequence[float]) -> DepthUnit | None:
        """Metres or feet, where bare numbers are not in the index's own unit."""
        if self.unit in DEPTH_UNITS or not depths:
            return None
        usual, other = self.working_unit, other_unit(self.working_unit)
        if max(depths) > DEEPEST_IN_FEET:
            return None
        for unit in (usual, other):
            if self.holds_any(depths, unit):
                return unit
        return None if self.holds_any(depths, self.unit) else usual


def with_depth_units(
    recipe: Recipe, tops: Tops | None, log: RecognisedLog
) -> tuple[Recipe, Tops | None, list[str]]:
    """The recipe and the tops as they apply to this log, and the warnings about them."""
    warnings = tops.warnings_for(log.well) if tops else []
    depth = log.selection["depth"]
    if not (tops or recipe.zones) or not np.isfinite(depth).any():
        return recipe, tops, warnings
    own = log.selection.channels["depth"].unit
    top, base = float(np.nanmin(depth)), float(np.nanmax(depth))
    logged = _Logged(top, base, own, working_unit(own, log.header))
    bare = [zone for zone in recipe.zones if zone.depth_unit is None]
    ends = [end for zone in bare for end in (zone.top, zone.base) if end is not None]
    if unit := logged.unit_of(ends):
        zones = [
            zone.model_copy(update={"depth_unit": zone.depth_unit or unit}) for zone in recipe.zones
        ]
        recipe = recipe.model_copy(update={"zones": zones})
        warnings.append(
            f"the log's depths are in {own}, and the zones' are taken to be in {unit}; "
            "depth_unit says which"
        )
    if tops:
        picks = [formation.top for formation in tops.formations(log.well)]
        is_bare = tops.unit is None
        if is_bare and (unit := logged.unit_of(picks)):
            tops = replace(tops, unit=unit)
        warnings += _doubts(tops.source, picks, tops.unit or own, is_bare, logged)
    return recipe, tops, warnings


def _doubts(
    source: str, picks: Sequence[float], unit: str, is_bare: bool, logged: _Logged
) -> list[str]:
    doubts = [
        f"{source}: the depths have no unit, and are taken to be in {unit}; "
        "a heading such as Top (m) or Top (ft) says which"
    ] * is_bare
    if picks and not logged.holds_any(picks, unit):
        scale, other = LENGTH.units[unit].scale, other_unit(unit)
        doubts.append(
            f"{source}: no top falls in the log; the tops run from {min(picks):.7g} to "
            f"{max(picks):.7g} {unit}, and the log from {logged.top / scale:.7g} to "
            f"{logged.base / scale:.7g} {unit}"
            + f"; they would reach it if they were in {other}"
            * logged.holds_any(picks, other)
        )
    return doubts

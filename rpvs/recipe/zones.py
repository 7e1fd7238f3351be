"""Give zones their depths from formation tops, and their rows in a log."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask
from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.tops.formations import Tops, formation_key
from rpvs.logs.units import LENGTH
from rpvs.recipe.schema import Recipe, Zone
from rpvs.recognition.selection import Selection

_SAME_DEPTH = 1e-7  # metres; what a change of unit can leave over


class Interval(NamedTuple):
    """A named stretch of a well, in metres."""

    name: str
    top: float
    base: float

    def holds(self, depth: Array) -> Mask:
        return (depth >= self.top - _SAME_DEPTH) & (depth < self.base - _SAME_DEPTH)


def needs_tops(zone: Zone) -> bool:
    return zone.top is None and zone.base is None


def zones_called(typed: str, names: Iterable[str]) -> list[str]:
    """The zone that has this name, or else every zone whose name contains it, in any case."""
    by_key: dict[str, str] = {}
    for name in names:
        by_key.setdefault(formation_key(name), name)
    if (part := formation_key(typed)) in by_key:
        return [by_key[part]]
    # A key has lost words such as Formation, of which the user may have typed the start.
    text = typed.strip().casefold()
    return [
        name for key, name in by_key.items() if part and (part in key or text in name.casefold())
    ]


def check_zone_names(recipe: Recipe, tops: Tops | None) -> None:
    wanting = list(filter(needs_tops, recipe.zones))
    known = set(map(formation_key, tops.names)) if tops and wanting else set()
    for zone in wanting:
        if tops is None:
            raise RecipeError(
                f"zone '{zone.name}' has no top or base. Give them in the recipe, "
                "or add --tops FILE."
            )
        if formation_key(zone.name) not in known:
            raise RecipeError(
                f"zone '{zone.name}' is not in {tops.source}. {suggestion(zone.name, tops.names)}"
            )


def with_tops(recipe: Recipe, tops: Tops | None, well: str) -> Recipe:
    """Return the recipe with a zone for each of the well's formations, after any with depths."""
    if tops is None:
        return recipe
    named = {formation_key(zone.name): zone for zone in recipe.zones if needs_tops(zone)}
    zones = [zone for zone in recipe.zones if not needs_tops(zone)]
    has_own_depths = bool(zones)
    defaults = dict(recipe.settings_only())
    for name, top, base in tops.formations(well, preferred=named):
        zone = named.get(formation_key(name))
        if zone or not has_own_depths:
            values = dict(zone.settings_only()) if zone else defaults
            values = values | {"name": zone.name if zone else name, "top": top, "base": base}
            zones.append(Zone.model_construct(**values, depth_unit=tops.unit))
    return recipe.model_copy(update={"zones": zones})


def extent(zone: Zone, log_unit: str) -> tuple[float, float]:
    """A zone's top and base in metres."""
    scale = LENGTH.units[zone.depth_unit or log_unit].scale
    return (
        -np.inf if zone.top is None else zone.top * scale,
        np.inf if zone.base is None else zone.base * scale,
    )


def intervals(
    placed: Recipe, tops: Tops | None, well: str, log_unit: str, preferred: Collection[str] = ()
) -> list[Interval]:
    """From the top down: the recipe's zones, and the formations that are not among them."""
    found = [Interval(zone.name, *extent(zone, log_unit)) for zone in placed.zones]
    if tops:
        taken = {formation_key(one.name) for one in found}
        scale = LENGTH.units[tops.unit or log_unit].scale
        found += (
            Interval(name, top * scale, np.inf if base is None else base * scale)
            for name, top, base in tops.formations(well, preferred)
            if formation_key(name) not in taken
        )
    return sorted(found, key=lambda one: one.top)


def zone_numbers(recipe: Recipe, selection: Selection) -> Integers:
    """Each row's zone, counted from 1, or 0 for none. A zone has its top, not its base."""
    numbers = np.zeros(selection.rows, np.intp)
    if not recipe.zones:
        return numbers
    depth = selection.require("depth", "a recipe with zones")
    # In order of depth a zone's rows are one slice, so no zone has to look at every row.
    order = np.argsort(depth, kind="stable")
    extents = np.array([extent(zone, selection.channels["depth"].unit) for zone in recipe.zones])
    slices = np.searchsorted(depth[order], extents - _SAME_DEPTH).tolist()
    for number, (zone, (start, stop)) in enumerate(zip(recipe.zones, slices, strict=True), 1):
        inside = order[start:stop]
        if taken := numbers[inside].max(initial=0):
            other = recipe.zones[taken - 1].name
            raise LogError(f"zone '{zone.name}' overlaps zone '{other}'. Correct their depths.")
        numbers[inside] = number
    return numbers

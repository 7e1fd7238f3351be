"""The recipe for a file that rpvs wrote: the one that it records, with what the user now asks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rpvs.formats.tops.formations import Tops, formation_key
from rpvs.recipe.loading import RecipeText, load_recipe
from rpvs.recipe.schema import Recipe, Zone
from rpvs.recipe.zones import needs_tops

_EXTENT = ("top", "base", "depth_unit")


@dataclass(frozen=True)
class Asked:
    """What the user has said of the recipe."""

    names_one: bool = True
    changes: Sequence[tuple[str, Any]] = ()
    curves: Mapping[str, str | None] = field(default_factory=dict)


def inherited_recipe(usual: Recipe, asked: Asked, record: RecipeText, tops: Tops | None) -> Recipe:
    """`usual` is the recipe that a raw log would get.

    A recipe that the user names still inherits the choice of curves and the formations.
    """
    if not asked.names_one:
        earlier = load_recipe(record, asked.changes, asked.curves)
        return earlier if tops is None else _for_new_tops(earlier, tops)
    earlier = load_recipe(record)
    minerals = {name for settings in (earlier, *earlier.zones) for name in settings.minerals}
    gone = minerals - usual.minerals.keys()
    curves = {role: one for role, one in earlier.curves.items() if role not in gone}
    update: dict[str, object] = {"curves": curves | usual.curves}
    if tops is None:
        update["zones"] = _placed_as(earlier.zones, usual)
    return usual.model_copy(update=update)


def without_formations(recipe: Recipe) -> Recipe:
    """Return a recorded recipe for other wells too: its zones need their depths again."""
    usual = recipe.settings_only()
    own = {formation_key(z.name): _unplaced(z) for z in recipe.zones if z.settings_only() != usual}
    return recipe.model_copy(update={"zones": list(own.values())})


def _unplaced(zone: Zone) -> Zone:
    return zone.model_copy(update=dict.fromkeys(_EXTENT))


def _for_new_tops(recipe: Recipe, tops: Tops) -> Recipe:
    """The zones that the tops name take their depths from there, and mere names make way."""
    named = set(map(formation_key, tops.names))
    usual = recipe.settings_only()
    kept = [z for z in recipe.zones if z.settings_only() != usual]
    placed = [zone for zone in kept if formation_key(zone.name) not in named]
    moved = [z for z in without_formations(recipe).zones if formation_key(z.name) in named]
    return recipe.model_copy(update={"zones": [*placed, *moved]})


def _placed_as(formations: Sequence[Zone], recipe: Recipe) -> list[Zone]:
    """Return the recipe's zones as they would be if the `formations` were its tops."""
    waiting = {formation_key(zone.name): zone for zone in recipe.zones if needs_tops(zone)}
    zones = [zone for zone in recipe.zones if not needs_tops(zone)]
    has_own_depths, defaults = bool(zones), dict(recipe.settings_only())
    for formation in formations:
        extent = {key: getattr(formation, key) for key in _EXTENT}
        if zone := waiting.get(formation_key(formation.name)):
            zones.append(zone.model_copy(update=extent))
        elif not has_own_depths:
            zones.append(Zone.model_construct(**defaults, **extent, name=formation.name))
    # As with tops, a well need not have every formation. With none at all, tops are missing.
    return zones if formations else recipe.zones

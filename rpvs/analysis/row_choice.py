"""The rows that a fluid substitution or a forward model changes: zones, and cut-offs."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.errors import RecipeError, suggestion
from rpvs.formats.tops.formations import Tops, formation_key
from rpvs.prediction.well import Well
from rpvs.recipe.schema import Recipe
from rpvs.recipe.zones import Interval, zones_called

_MOST_LISTED = 20


@dataclass(frozen=True, kw_only=True)
class RowChoice:
    zones: tuple[str, ...] = ()
    max_clay: float | None = None
    min_porosity: float | None = None

    def __post_init__(self) -> None:
        for option, value in self._cut_offs().items():
            check_fraction(option, value)

    def _cut_offs(self) -> dict[str, float]:
        given = {"--max-clay": self.max_clay, "--min-porosity": self.min_porosity}
        return {option: value for option, value in given.items() if value is not None}

    @property
    def is_whole_well(self) -> bool:
        return not (self.zones or self._cut_offs())

    def with_full_names(self, recipe: Recipe, tops: Tops | None) -> Self:
        """Spell out each zone. All the tops count, so that a name means the same in every well."""
        names = (_full_name(typed, recipe, tops) for typed in self.zones)
        return replace(self, zones=tuple(dict.fromkeys(names)))

    def intervals(self, well: Well) -> list[Interval]:
        keys = set(map(formation_key, self.zones))
        return [one for one in well.intervals(keys) if formation_key(one.name) in keys]

    def rows(self, well: Well, clay: Array, porosity: Array) -> Mask:
        """The rows inside the zones that pass the cut-offs, which missing values fail."""
        chosen = np.full(len(well), not self.zones)
        for zone in self.intervals(well):
            chosen |= zone.holds(well.selection["depth"])
        if self.max_clay is not None:
            chosen &= clay <= self.max_clay
        if self.min_porosity is not None:
            chosen &= porosity >= self.min_porosity
        return chosen

    def warnings(self, well: Well, reached: Mask) -> Iterator[str]:
        """`reached` is the chosen rows that have a prediction."""
        met = {formation_key(zone.name) for zone in self.intervals(well)}
        for zone in self.zones:
            if formation_key(zone) not in met:
                yield f"this well has no zone '{zone}'"
        if not reached.any():
            yield "no row with a prediction is inside the zones and cut-offs, so nothing changed"

    def options(self) -> list[str]:
        """Return the command-line options that the recipe does not record."""
        return [
            *(f"{option} {value:g}" for option, value in self._cut_offs().items()),
            *(f"--zone {json.dumps(zone)}" for zone in self.zones),
        ]


def check_fraction(option: str, value: float | None) -> None:
    if value is not None and not 0 <= value <= 1:
        raise RecipeError(f"{option} is a fraction from 0 to 1, not {value:g}.")


def _full_name(typed: str, recipe: Recipe, tops: Tops | None) -> str:
    names = [*(zone.name for zone in recipe.zones), *(tops.interval_names if tops else ())]
    found = zones_called(typed, names)
    if not found:
        hint = suggestion(typed, names) if names else "Add --tops FILE."
        raise RecipeError(f"--zone {typed}: no top or zone has that name. {hint}")
    if len(found) > 1:
        listed = ", ".join(f"'{name}'" for name in found[:_MOST_LISTED])
        more = f" and {len(found) - _MOST_LISTED} more" * (len(found) > _MOST_LISTED)
        raise RecipeError(
            f"--zone {typed} could be {listed}{more}. "
            "Give more of the name, and repeat --zone for several."
        )
    return found[0]

"""The options of a fluid substitution."""

import json
from dataclasses import dataclass
from typing import Literal, get_args

from rpvs.errors import RecipeError, suggestion
from rpvs.formats.tops.formations import Tops, formation_key
from rpvs.recipe.schema import Recipe

FluidName = Literal["brine", "oil", "gas", "co2"]

_USUAL_SW = 0.2


def in_words(fluid: str) -> str:
    """A fluid's name as a sentence spells it."""
    return fluid.replace("co2", "CO2")


@dataclass(frozen=True)
class FluidCase:
    to: FluidName
    sw: float | None = None
    patchy: bool = False
    continued: bool = False
    """Start from the case that an earlier substitution wrote into the file."""
    from_fluid: FluidName | None = None
    from_sw: float | None = None
    zones: tuple[str, ...] = ()
    max_clay: float | None = None
    min_porosity: float | None = None

    def __post_init__(self) -> None:
        if wrong := {self.to, self.from_fluid or "brine"} - set(get_args(FluidName)):
            raise RecipeError(f"the fluid is brine, oil, gas or co2, not {wrong.pop()!r}.")
        for option, value in ({"--sw": self.sw} | self._fractions()).items():
            if value is not None and not 0 <= value <= 1:
                raise RecipeError(f"{option} is a fraction from 0 to 1, not {value:g}.")
        if self.to == "brine" and self.sw not in (None, 1):
            raise RecipeError("--sw goes with --to oil, gas or co2; brine has Sw 1.")
        if self.from_fluid == "brine" and self.from_sw not in (None, 1):
            raise RecipeError("--from-sw goes with --from oil, gas or co2; brine has Sw 1.")
        if self.continued and self.from_sw is not None:
            raise RecipeError("--continue starts from the file's SW_SUB, so omit --from-sw.")

    def _fractions(self) -> dict[str, float | None]:
        return {
            "--from-sw": self.from_sw,
            "--max-clay": self.max_clay,
            "--min-porosity": self.min_porosity,
        }

    @property
    def final_sw(self) -> float:
        return 1.0 if self.to == "brine" else _USUAL_SW if self.sw is None else self.sw

    @property
    def has_cut_off(self) -> bool:
        return self.max_clay is not None or self.min_porosity is not None

    @property
    def wets_whole_well(self) -> bool:
        return self.from_fluid == "brine" and not (self.zones or self.has_cut_off or self.continued)

    @property
    def starting_sw(self) -> float | None:
        """The initial Sw of the selected rows, or None if the logs and the recipe give it."""
        is_wet = self.from_fluid == "brine" and not (self.wets_whole_well or self.continued)
        return 1.0 if is_wet else self.from_sw

    def recipe_changes(self) -> list[tuple[str, str]]:
        """Return the recipe changes that set the in-situ fluid, for which shear is predicted."""
        if self.wets_whole_well:
            return [("petrophysics.saturation_from", "none")]
        if self.from_fluid in (None, "brine"):
            return []
        return [("fluids.hydrocarbon.type", str(self.from_fluid))]

    def curve_changes(self) -> dict[str, None]:
        return {"sw": None} if self.wets_whole_well else {}

    def check_zones(self, recipe: Recipe, tops: Tops | None) -> None:
        names = [*(zone.name for zone in recipe.zones), *(tops.names if tops else ())]
        for zone in self.zones:
            if formation_key(zone) not in map(formation_key, names):
                hint = suggestion(zone, names) if names else "Add --tops FILE."
                raise RecipeError(f"--zone {zone}: no top or zone has that name. {hint}")

    def options(self) -> list[str]:
        """Return the command-line options that the recipe does not record."""
        fractions = self._fractions() | {"--from-sw": self.starting_sw}
        return [
            f"--to {self.to} --sw {self.final_sw:g}",
            *["--patchy"] * self.patchy,
            *["--continue"] * self.continued,
            *(f"{option} {value:g}" for option, value in fractions.items() if value is not None),
            *(f"--zone {json.dumps(zone)}" for zone in self.zones),
        ]

"""The options of a fluid substitution."""

from dataclasses import dataclass
from typing import Literal, get_args

from rpvs.analysis.row_choice import RowChoice, check_fraction
from rpvs.errors import RecipeError

FluidName = Literal["brine", "oil", "gas", "co2"]

_USUAL_SW = 0.2


def in_words(fluid: str) -> str:
    """A fluid's name as a sentence spells it."""
    return fluid.replace("co2", "CO2")


@dataclass(frozen=True)
class FluidCase(RowChoice):
    to: FluidName
    sw: float | None = None
    patchy: bool = False
    continued: bool = False
    """Start from the case that an earlier substitution wrote into the file."""
    from_fluid: FluidName | None = None
    from_sw: float | None = None

    def __post_init__(self) -> None:
        if wrong := {self.to, self.from_fluid or "brine"} - set(get_args(FluidName)):
            raise RecipeError(f"the fluid is brine, oil, gas or co2, not {wrong.pop()!r}.")
        check_fraction("--sw", self.sw)
        check_fraction("--from-sw", self.from_sw)
        super().__post_init__()
        if self.to == "brine" and self.sw not in (None, 1):
            raise RecipeError("--sw goes with --to oil, gas or co2; brine has Sw 1.")
        if self.from_fluid == "brine" and self.from_sw not in (None, 1):
            raise RecipeError("--from-sw goes with --from oil, gas or co2; brine has Sw 1.")
        if self.continued and self.from_sw is not None:
            raise RecipeError("--continue starts from the file's SW_SUB, so omit --from-sw.")

    @property
    def final_sw(self) -> float:
        return 1.0 if self.to == "brine" else _USUAL_SW if self.sw is None else self.sw

    @property
    def wets_whole_well(self) -> bool:
        return self.from_fluid == "brine" and self.is_whole_well and not self.continued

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

    def options(self) -> list[str]:
        return [
            f"--to {self.to} --sw {self.final_sw:g}",
            *["--patchy"] * self.patchy,
            *["--continue"] * self.continued,
            *([] if self.starting_sw is None else [f"--from-sw {self.starting_sw:g}"]),
            *super().options(),
        ]

"""What an inversion returns: the rock, its velocities, and the curves that describe them."""

from dataclasses import dataclass
from typing import NamedTuple

from rpvs.arrays import Array, Integers, Mask, Value
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.models import METHODS
from rpvs.models.model import TREND
from rpvs.models.rock import Rock
from rpvs.recipe.schema import Settings


class Estimate(NamedTuple):
    output: Output
    """The value used in every row, whether a curve gave it or not."""
    rows: Mask
    """The rows in which it was estimated."""


@dataclass(frozen=True)
class Interpretation:
    rock: Rock
    flags: Integers
    estimates: list[Estimate]


@dataclass(frozen=True)
class Fit:
    vp: Array
    """The model's own."""
    vs: Array
    spread: Array
    """The posterior standard deviation of ln Vs."""
    flags: Integers
    outputs: list[Output]
    disagreement: Value = 0.0
    """In a blend, the weighted standard deviation of the members' ln Vs."""
    between_types: Value = 0.0
    """The standard deviation of ln Vs over the rock types that the row could be."""


def leading_model(leader: Integers, settings: Settings) -> Output:
    """Return RP_MODEL, from the line of a blend's shares that is largest."""
    names = METHODS[settings.model].members
    models = {name: f"{name} ({member.model})" for name, member in settings.members.items()}
    if settings.inversion == "joint":
        models[TREND] = "salt, anhydrite or coal (mineral moduli)"
    legend = ", ".join(f"{n} {models[name]}" for n, name in enumerate(names, 1) if name in models)
    return OutputCurve.RP_MODEL.of(leader + 1.0, legend)

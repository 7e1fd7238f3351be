"""What a model declares: its parameters, its forward function and its extra curves."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from rpvs.arrays import Array, Value, clip
from rpvs.logs.output_curves import Output
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli


class Parameters(dict[str, Value]):
    """Parameter values by name, with the model's options beside them."""

    def __init__(
        self, values: Mapping[str, Value], options: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(values)
        self.options = options or {}

    def with_values(self, values: Mapping[str, Value]) -> "Parameters":
        return Parameters({**self, **values}, self.options)


@dataclass(frozen=True)
class Parameter:
    description: str
    default: float | Callable[[Rock, Parameters], Value]
    """A number, or a rule that may use the parameters declared before this one."""
    limits: tuple[float, float]
    curve: str = ""
    """The output curve; without one, the parameter cannot be fitted."""
    unit: str = ""
    scale: Literal["log", "linear"] = "linear"
    offset: float = 0.0
    """Added before taking the logarithm, so that a parameter on a log scale can reach zero."""
    whole_zone: bool = False
    """Whether the rule is a statistic of all the zone's rows."""

    is_slow: bool = False
    """Whether the rule is so slow that the joint inversion applies it to its first guess only."""

    def output(self, values: Value) -> Output:
        return Output(self.curve, self.unit, self.description, values)

    def to_scale(self, value: Value) -> Value:
        if self.scale == "linear":
            return value
        return np.log(value + self.offset if self.offset else value)

    def from_scale(self, position: Value) -> Value:
        if self.scale == "linear":
            return position
        value = np.exp(position)
        return clip(value - self.offset, 0) if self.offset else value


TREND = "trend"
"""The member of a blend that is evidence, and no response. Its share is of rock with no model."""

Need = Literal["vp", "clay", "porosity", "kerogen", "stress"]


@dataclass(frozen=True, kw_only=True)
class Method:
    """What a recipe's `model` names: one rock-physics model, or a blend of several."""

    name: str
    parameters: Mapping[str, Parameter]
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The choices for each option, the default first."""
    members: tuple[str, ...] = ()
    """The parts that a recipe must give other models to play."""
    optional_members: frozenset[str] = frozenset()
    needs: frozenset[Need] = frozenset({"clay", "porosity"})
    wants: frozenset[Need] = frozenset()
    """What it reads, but can do without."""
    allows_patches: bool = True
    can_fit: bool = True
    """False if it is given Vp, and so has no misfit."""


@dataclass(frozen=True, kw_only=True)
class Model(Method):
    forward: Callable[[Rock, Moduli, Parameters], tuple[Array, Array]]
    """Vp and Vs in km/s, given the solid; NaN where the model has no answer."""
    solid: Callable[[Rock, Parameters], Moduli] = lambda rock, parameters: rock.solid
    """It stands apart from `forward` so that a solver can keep it while only the pores change."""
    solid_reads: tuple[str, ...] = ()
    """Which of the model's own parameters `solid` depends on."""
    outputs: Callable[[Rock, Moduli, Parameters], list[Output]] = lambda *_: []
    """One in m/s is scaled with Vs where Vp is not reached."""


@dataclass(frozen=True, kw_only=True)
class Blend(Method):
    shares: Callable[[Rock, Parameters], Array]
    """How far the rock is of each member's type; one line a member."""
    weights: Callable[[Array, Parameters], Array]
    """Each member's weight in ln Vs, from those shares."""


def aspect_ratio(
    pores: str,
    default: float | Callable[[Rock, Parameters], Value],
    curve: str,
    is_slow: bool = False,
) -> Parameter:
    """Declare a pore aspect ratio, fitted on a log scale between 0.0001 and 1."""
    return Parameter(
        f"Aspect ratio of {pores}", default, (1e-4, 1.0), curve, scale="log", is_slow=is_slow
    )


def consolidation(default: float) -> Parameter:
    """Declare Pride's (2005) consolidation parameter c."""
    description = "Consolidation parameter, 0 if fully cemented"
    return Parameter(description, default, (0, 1000), "CONSOL", scale="log", offset=0.1)


GRAIN_SLIP = Parameter(
    "Fall of ln G with porosity as grains slip", 0.0, (0, 100), "SLIP", scale="log", offset=0.1
)

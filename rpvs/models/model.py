"""What a model declares: its parameters, its forward function and its extra curves."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.models.rock import Rock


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

    def to_scale(self, value: Value) -> Value:
        return np.log(value + self.offset) if self.scale == "log" else value

    def from_scale(self, position: Value) -> Value:
        return np.maximum(np.exp(position) - self.offset, 0) if self.scale == "log" else position


class Output(NamedTuple):
    name: str
    unit: str
    """A curve in m/s is given in km/s here, and is scaled with Vs where Vp is not reached."""
    description: str
    values: Value


@dataclass(frozen=True)
class Model:
    name: str
    forward: Callable[[Rock, Parameters], tuple[Array, Array]]
    """Vp and Vs in km/s; NaN where the model has no answer."""
    parameters: Mapping[str, Parameter]
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The choices for each option, the default first."""
    outputs: Callable[[Rock, Parameters], list[Output]] = lambda rock, parameters: []
    output_names: tuple[str, ...] = ()
    """Every name that `outputs` can give, by which a later run knows them in a CSV file."""
    allows_patches: bool = True
    can_fit: bool = True
    """False if it is given Vp, and so has no misfit."""
    needs: frozenset[Literal["vp", "clay", "porosity", "kerogen", "stress"]] = frozenset(
        {"clay", "porosity"}
    )


def aspect_ratio(
    pores: str, default: float | Callable[[Rock, Parameters], Value], curve: str
) -> Parameter:
    return Parameter(f"Aspect ratio of {pores}", default, (1e-4, 1.0), curve, scale="log")

"""What `forward` may change in a rock: porosity, a mineral, saturation, stress or a parameter."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.errors import RecipeError, suggestion
from rpvs.models.rock import Rock

OF_THE_ROCK = ("porosity", "sw", "stress")
_MOST_POROSITY = 0.9
_LEAST_SOLID = 0.05
_MOST_STRESS = 300.0  # MPa


class Change(NamedTuple):
    name: str
    amount: float
    is_shift: bool

    def __str__(self) -> str:
        return f"{self.name}={self.amount:{'+' * self.is_shift}g}"

    @property
    def words(self) -> str:
        return f"{self.name} " + (
            f"shifted by {self.amount:+g}" if self.is_shift else f"set to {self.amount:g}"
        )

    def wanted(self, values: Value) -> Value:
        return self.amount + values * (1 if self.is_shift else 0)


def parse_change(text: str) -> Change:
    match = re.fullmatch(
        r"\s*(\w+)\s*=\s*(([-+]?)(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)\s*", text
    )
    if not match:
        raise RecipeError(
            f"--change {text[:80]}: write NAME=VALUE to set a value, or NAME=+VALUE or NAME=-VALUE "
            "to shift it, such as porosity=+0.03."
        )
    return Change(match[1].lower(), float(match[2]), bool(match[3]))


def checked_amount(name: str, amount: float, is_shift: bool) -> float:
    if isinstance(amount, str) or not np.isfinite(amount) or (amount < 0 and not is_shift):
        raise RecipeError(f"{name} cannot be {'shifted by' if is_shift else 'set to'} {amount!r}.")
    return float(amount)


def check_change(change: Change, minerals: Collection[str], parameters: Collection[str]) -> None:
    names = [*OF_THE_ROCK, *minerals, *parameters]
    if change.name not in names:
        raise RecipeError(
            f"--change {change}: this rock has no '{change.name}' to change. "
            f"{suggestion(change.name, names)}"
        )
    if change.name in ("porosity", "sw", *minerals) and abs(change.amount) > 1:
        raise RecipeError(
            f"--change {change}: {change.name} is a fraction, so {abs(change.amount):g} % "
            f"is {abs(change.amount) / 100:g}."
        )


def changed_rock(rock: Rock, change: Change) -> tuple[Rock, int]:
    """Return the changed rock, and the number of rows clipped at a physical limit."""

    def limited(values: Value, most: Value) -> tuple[Array, int]:
        wanted = change.wanted(values) + np.zeros(len(rock))
        return np.clip(wanted, 0, most), int(np.sum((wanted < 0) | (wanted > most)))

    if change.name == "sw":
        sw, stopped = limited(rock.fluids.sw, 1)
        return replace(rock, fluids=replace(rock.fluids, sw=sw)), stopped
    if change.name == "stress":
        stress, stopped = limited(rock.stress, _MOST_STRESS)
        return replace(rock, stress=stress), stopped
    if change.name == "porosity":  # at the cost of all the solids alike
        porosity, stopped = limited(rock.porosity, _MOST_POROSITY)
        return replace(
            rock,
            porosity=porosity,
            kerogen=rock.kerogen * (1 - porosity) / (1 - rock.porosity),
            effective_porosity=rock.effective_porosity + porosity - rock.porosity,
        ), stopped
    if change.name == "kerogen":
        kerogen, stopped = limited(rock.kerogen, np.maximum(1 - rock.porosity - _LEAST_SOLID, 0))
        return replace(rock, kerogen=kerogen), stopped
    solid = 1 - rock.porosity - rock.kerogen
    volume, stopped = limited(rock.fraction(change.name) * solid, solid)
    return rock.with_share(change.name, volume / solid), stopped

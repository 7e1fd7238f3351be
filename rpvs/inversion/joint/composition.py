"""A rock as volumes that sum to one: its minerals, kerogen, water and hydrocarbon."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from rpvs.arrays import Array, Value, fill
from rpvs.models.rock import Rock
from rpvs.petrophysics.minerals import RECOGNISED
from rpvs.physics.elastic import Fluid
from rpvs.solvers.nonnegative import Equation

# No mineral can have these names.
WATER, HYDROCARBON = "<water>", "<hydrocarbon>"
KEROGEN = "kerogen"
Terms = Mapping[str, Value]
PORES: Terms = {WATER: 1.0, HYDROCARBON: 1.0}
CERTAIN = 1e-4
"""The error of what is not in doubt."""
TRACE = 1e-7
"""Of each mineral that is solved for. Bounds on a mixture jump when a phase first appears."""


@dataclass(frozen=True)
class Composition:
    """Turns the joint inversion's unknowns into a Rock, and statements of them into equations."""

    minerals: tuple[str, ...]
    """Those that are unknown. The lines of an array of volumes are these, then the three others."""
    recognised: Mapping[str, Array]
    """Shares of the rock that are known beforehand; the unknown volumes share what they leave."""
    setting: Rock
    """The fluids, stress and constants, with any composition."""

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.minerals, KEROGEN, WATER, HYDROCARBON)

    @property
    def room(self) -> Value:
        return 1 - sum(self.recognised.values())

    def rock(self, volumes: Array) -> Rock:
        volumes = volumes.astype(self.setting.porosity.dtype, copy=False)
        *minerals, kerogen, water, hydrocarbon = volumes * self.room if self.recognised else volumes
        parts = {name: part + TRACE for name, part in zip(self.minerals, minerals, strict=True)}
        for name, part in self.recognised.items():
            parts[name] = parts.get(name, 0.0) + part
        scale = 1 / sum(parts.values())
        porosity = water + hydrocarbon
        return replace(
            self.setting,
            porosity=porosity,
            fractions={name: scale * part for name, part in parts.items()},
            fluids=replace(self.setting.fluids, sw=(water + TRACE) / (porosity + TRACE)),
            kerogen=kerogen,
        )

    def equation(self, terms: Terms, target: Value, error: Value, trust: Value = 1.0) -> Equation:
        """It drops out of the rows in which the target or the error is missing."""
        known = np.isfinite(target * error)
        return Equation(
            [terms.get(name, 0.0) for name in self.names],
            np.where(known, target, 0),
            np.where(known, trust / np.square(error), 0),
        )

    def share_equation(self, name: str, share: Value, error: Value, trust: Value = 1.0) -> Equation:
        known = fill(np.asarray(share), 0)
        terms = {other: (other == name) - known for other in self.minerals}
        return self.equation(terms, 0 * share, error, trust)

    def rock_equation(
        self, terms: Terms, target: Value, error: Value, trust: Value = 1.0
    ) -> Equation:
        """For a quantity of the whole rock, of which the unknowns fill only the room."""
        room = self.room
        return self.equation(terms, target / room, error / room, trust)

    def in_single_precision(self) -> "Composition":
        """Trials need no more, and take half of the time."""

        def single(value: Value) -> Array:
            return np.asarray(value, np.float32)

        rock, fluids = self.setting, self.setting.fluids
        setting = replace(
            rock,
            porosity=single(rock.porosity),
            fractions={},
            fluids=replace(
                fluids,
                water=Fluid(*map(single, fluids.water)),
                hydrocarbon=Fluid(*map(single, fluids.hydrocarbon)),
            ),
            measured_density=np.nan,
            effective_porosity=single(rock.effective_porosity),
            stress=single(rock.stress),
            diagenesis=single(rock.diagenesis),
        )
        # With all or none of them, few wells need a recording of their own.
        names = RECOGNISED if self.recognised else ()
        recognised = {name: single(self.recognised.get(name, 0 * rock.porosity)) for name in names}
        return Composition(self.minerals, recognised, setting)

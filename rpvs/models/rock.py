"""The rock that a model is given at each depth: porosity, minerals, fluids and stress."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, as_array, fill, take, varies
from rpvs.compiled.branches import possibly
from rpvs.physics.elastic import Fluid, Moduli
from rpvs.physics.mixing import brie, hill, voigt, wood
from rpvs.physics.saturation import gassmann, patchy


class Mineral(NamedTuple):
    moduli: Moduli
    density: float


@dataclass(frozen=True)
class PoreFluids:
    water: Fluid
    hydrocarbon: Fluid
    sw: Value
    mixing: Literal["wood", "brie", "patchy"] = "wood"
    brie_exponent: float = 3.0

    def take(self, rows: Integers | slice) -> "PoreFluids":
        return replace(
            self,
            water=self.water.take(rows),
            hydrocarbon=self.hydrocarbon.take(rows),
            sw=take(self.sw, rows),
        )

    @cached_property
    def mixture(self) -> Fluid:
        if self.mixing == "brie":
            return brie(self.water, self.hydrocarbon, self.sw, self.brie_exponent)
        return wood(self.water, self.hydrocarbon, self.sw)

    def saturate(self, frame: Moduli, solid_bulk: Value, porosity: Value) -> Moduli:
        if self.mixing == "patchy":
            return patchy(
                frame, solid_bulk, self.water.bulk, self.hydrocarbon.bulk, self.sw, porosity
            )
        return gassmann(frame, solid_bulk, self.mixture.bulk, porosity)


@dataclass(frozen=True)
class Rock:
    porosity: Array
    """Total porosity."""
    fractions: Mapping[str, Value]
    """Each mineral's share of the solid, kerogen apart. They sum to one."""
    minerals: Mapping[str, Mineral]
    fluids: PoreFluids
    vp: Value = np.nan
    smooth_vp: Value = np.nan
    """Vp averaged over the recipe's smoothing length."""
    measured_density: Value = np.nan
    effective_porosity: Value = np.nan
    kerogen: Value = 0.0
    """As a share of the whole rock."""
    stress: Value = np.nan
    """Effective stress in MPa."""
    diagenesis: Value = 0.5
    """From 0 in young, smectitic clay to 1 where it is illite lined up with the bedding."""
    clay_per_shale: float = 1.0
    loosest: float = 1.0
    """The porosity beyond which a parameter's porosity_slope changes it no further."""

    def __len__(self) -> int:
        return len(self.porosity)

    def take(self, rows: Integers | slice) -> "Rock":
        """Select rows, and drop the minerals that none of them has."""
        fractions = {name: take(fraction, rows) for name, fraction in self.fractions.items()}
        return replace(
            self,
            porosity=as_array(take(self.porosity, rows)),
            fractions={
                name: fraction for name, fraction in fractions.items() if possibly(fraction)
            },
            fluids=self.fluids.take(rows),
            vp=take(self.vp, rows),
            smooth_vp=take(self.smooth_vp, rows),
            measured_density=take(self.measured_density, rows),
            effective_porosity=take(self.effective_porosity, rows),
            kerogen=take(self.kerogen, rows),
            stress=take(self.stress, rows),
            diagenesis=take(self.diagenesis, rows),
        )

    def fraction(self, *names: str) -> Value:
        return sum((self.fractions[name] for name in names if name in self.fractions), start=0.0)

    def volume(self, *names: str) -> Value:
        """As a share of the whole rock."""
        return self.fraction(*names) * (1 - self.porosity - self.kerogen)

    @property
    def clay(self) -> Value:
        return self.fractions.get("clay", 0.0)

    @property
    def phases(self) -> tuple[list[Value], list[Moduli]]:
        return list(self.fractions.values()), [
            self.minerals[name].moduli for name in self.fractions
        ]

    @cached_property
    def solid(self) -> Moduli:
        """The Hill average of the minerals."""
        return hill(*self.phases)

    @property
    def grain_density(self) -> Value:
        return voigt(
            list(self.fractions.values()), [self.minerals[name].density for name in self.fractions]
        )

    @cached_property
    def density(self) -> Value:
        """The measured log where there is one, and otherwise the volume average."""
        if not possibly(np.isnan(self.measured_density)):
            return self.measured_density
        average: Value = (
            1 - self.porosity - self.kerogen
        ) * self.grain_density + self.porosity * self.fluids.mixture.density
        if "kerogen" in self.minerals:
            average = average + self.kerogen * self.minerals["kerogen"].density
        if not varies(self.measured_density):
            return average
        return fill(as_array(self.measured_density), average)

    def with_share(self, mineral: str, share: Value) -> "Rock":
        """Change a mineral's share. The others keep their proportions; if none, quartz or clay."""
        others = {name: fraction for name, fraction in self.fractions.items() if name != mineral}
        stand_in = "clay" if mineral == "quartz" else "quartz"
        others[stand_in] = others.get(stand_in, 0.0) + 1e-12
        scale = (1 - share) / sum(others.values())
        return replace(
            self, fractions={name: scale * part for name, part in others.items()} | {mineral: share}
        )

    def with_clay(self, clay: Value) -> "Rock":
        return self.with_share("clay", clay)

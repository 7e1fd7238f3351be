"""Isotropic moduli, fluids, and the velocities that follow from them."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, as_array, take


class Moduli(NamedTuple):
    """Bulk and shear modulus in GPa."""

    bulk: Value
    shear: Value

    @property
    def p_wave(self) -> Value:
        return self.bulk + 4 / 3 * self.shear

    def take(self, rows: Integers | slice) -> "Moduli":
        return Moduli(take(self.bulk, rows), take(self.shear, rows))


class Fluid(NamedTuple):
    """Bulk modulus in GPa, density in g/cm3 and viscosity in cP."""

    bulk: Value
    density: Value
    viscosity: Value = 1.0

    def take(self, rows: Integers | slice) -> "Fluid":
        return Fluid(*(take(value, rows) for value in self))


def velocities(moduli: Moduli, density: Value) -> tuple[Array, Array]:
    """Vp and Vs in km/s, from moduli in GPa and density in g/cm3."""
    return np.sqrt(as_array(moduli.p_wave / density)), np.sqrt(as_array(moduli.shear / density))


def moduli_of(vp: Value, vs: Value, density: Value) -> Moduli:
    """Bulk and shear moduli in GPa, from velocities in km/s and density in g/cm3."""
    shear = density * vs**2
    return Moduli(density * vp**2 - 4 / 3 * shear, shear)


def poisson_ratio(moduli: Moduli) -> Value:
    """Poisson's ratio, (3K - 2G) / (6K + 2G)."""
    return (3 * moduli.bulk - 2 * moduli.shear) / (6 * moduli.bulk + 2 * moduli.shear)


def young_modulus(moduli: Moduli) -> Value:
    """Young's modulus in GPa, 9KG / (3K + G)."""
    return 9 * moduli.bulk * moduli.shear / (3 * moduli.bulk + moduli.shear)

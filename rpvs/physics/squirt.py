"""Squirt flow between cracks and stiff pores (Gurevich et al. 2010)."""

from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from rpvs.arrays import Array, Value, as_array
from rpvs.compiled.branches import rarely
from rpvs.physics.elastic import Fluid, Moduli

Complex = NDArray[np.complex128]


class Waves(NamedTuple):
    """Phase velocities in km/s, and attenuation as 1/Q."""

    vp: Array
    vs: Array
    p_attenuation: Array
    s_attenuation: Array


def crack_fluid_modulus(fluid: Fluid, frequency: Value, aspect: Value) -> Complex:
    """Kf* = -Kf J2(x) / J0(x), x = sqrt(-3 i w eta / Kf) / a: 0 if drained, Kf if trapped."""
    viscosity = 1e-12 * fluid.viscosity  # cP to GPa s
    squared = np.atleast_1d(-6j * np.pi * frequency * viscosity / (fluid.bulk * aspect**2))
    # The continued fraction of J2 / J1 is exact to rounding for small x, which covers sonic
    # frequencies, and costs a small part of the Bessel functions.
    tail = np.full_like(squared, 20)
    for order in range(9, 1, -1):
        tail = 2 * order - squared / tail
    ratio = squared / (2 * tail - squared)
    if rarely(large := np.abs(squared) > 4):
        from scipy.special import jve

        x = np.sqrt(squared[large])
        ratio[large] = jve(2, x) / jve(0, x)  # scaled, as each alone would overflow
    return cast(Complex, -fluid.bulk * ratio)


def squirt_waves(
    frame: Moduli,
    closed_bulk: Value,
    solid_bulk: Value,
    *,
    stiff_porosity: Value,
    crack_porosity: Value,
    crack_fluid: Complex,
    fluid_bulk: Value,
    density: Value,
) -> Waves:
    """Velocities and 1/Q of a saturated, cracked frame; `closed_bulk` is its K with cracks shut."""
    cracks = 1 / frame.bulk - 1 / closed_bulk
    filling = crack_porosity * (1 / crack_fluid - 1 / solid_bulk)
    # The cracks' compliance in series with their filling's; written so that no cracks gives 0.
    relief = cracks * cracks / (cracks + filling + 1e-30)
    bulk = 1 / (1 / frame.bulk - relief)
    shear = 1 / (1 / frame.shear - 4 / 15 * relief)
    biot = 1 - bulk / solid_bulk
    storage = stiff_porosity / fluid_bulk + (biot - stiff_porosity) / solid_bulk
    p_wave = bulk + biot * biot / (storage + 1e-20) + 4 / 3 * shear
    return Waves(
        _phase_velocity(p_wave, density),
        _phase_velocity(shear, density),
        p_wave.imag / p_wave.real,
        shear.imag / shear.real,
    )


def _phase_velocity(modulus: Complex, density: Value) -> Array:
    """1 / Re sqrt(density / modulus), without the complex root."""
    size = np.abs(modulus)
    return as_array(size * np.sqrt(2 / (density * (size + modulus.real))))

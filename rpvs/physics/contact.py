"""Dry frames of grains in contact. Moduli are in GPa, and stress is in MPa."""

import numpy as np

from rpvs.arrays import Value
from rpvs.compiled.branches import possibly
from rpvs.physics.elastic import Moduli
from rpvs.physics.mixing import mix_around

_VOID = Moduli(0.0, 0.0)


def hertz_mindlin(
    solid: Moduli, porosity: Value, coordination: Value, stress: Value, friction: Value = 1.0
) -> Moduli:
    """Return the moduli of a random pack of spheres under effective stress (Mindlin 1949).

    `friction` is the share of the contacts that do not slip (Mavko, Mukerji and Dvorkin 2009).
    """
    poisson = (3 * solid.bulk - 2 * solid.shear) / (6 * solid.bulk + 2 * solid.shear)
    stiffness = coordination * (1 - porosity) * solid.shear / (np.pi * (1 - poisson))
    bulk = np.cbrt(stiffness**2 * stress / 18_000)
    tangential = (2 + 3 * friction - poisson * (1 + 3 * friction)) / (5 * (2 - poisson))
    return Moduli(bulk, 3 * tangential * bulk)


def soft_sand(solid: Moduli, pack: Moduli, porosity: Value, critical: Value) -> Moduli:
    """Join the pack to the mineral by the lower bound: pores filled by sorting, with no cement.

    After Dvorkin and Nur (1996).
    """
    return _from_pack(solid, pack, porosity, critical, reference=pack)


def stiff_sand(solid: Moduli, pack: Moduli, porosity: Value, critical: Value) -> Moduli:
    """Join the pack to the mineral by the upper bound: pores filled by cement."""
    return _from_pack(solid, pack, porosity, critical, reference=solid)


def _from_pack(
    solid: Moduli, pack: Moduli, porosity: Value, critical: Value, reference: Moduli
) -> Moduli:
    """Above the critical porosity, the pack encloses empty space (Dvorkin and others 1999)."""
    packed = np.minimum(porosity / critical, 1)
    frame = mix_around([packed, 1 - packed], [pack, solid], reference)
    if not possibly(porosity > critical):
        return frame
    void = np.maximum(porosity - critical, 0) / (1 - critical)
    return mix_around([1 - void, void], [frame, _VOID], pack)

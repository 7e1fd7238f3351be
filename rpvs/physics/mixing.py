"""Averages and bounds for mixtures. Fractions sum to one."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from rpvs.arrays import Value
from rpvs.physics.elastic import Fluid, Moduli

_NEARLY_ZERO = 1e-30


def _total(terms: Iterator[Value]) -> Value:
    """`sum` would spend a pass over the rows on adding the first term to zero."""
    return sum(terms, start=next(terms, 0.0))


def voigt(fractions: Sequence[Value], values: Sequence[Value]) -> Value:
    """The Voigt average, sum(f M): the upper bound on a modulus, and exact for density."""
    return _total(fraction * value for fraction, value in zip(fractions, values, strict=True))


def reuss(fractions: Sequence[Value], values: Sequence[Value]) -> Value:
    """The Reuss average, 1 / sum(f / M): the lower bound on a modulus."""
    return 1 / _total(fraction / value for fraction, value in zip(fractions, values, strict=True))


def hill_average(fractions: Sequence[Value], values: Sequence[Value]) -> Value:
    """The mean of the Voigt and Reuss averages of one quantity (Hill 1952)."""
    return (voigt(fractions, values) + reuss(fractions, values)) / 2


def hill(fractions: Sequence[Value], phases: Sequence[Moduli]) -> Moduli:
    """Voigt-Reuss-Hill bulk and shear moduli of a mixture of solids, in GPa (Hill 1952)."""
    return Moduli(
        hill_average(fractions, [phase.bulk for phase in phases]),
        hill_average(fractions, [phase.shear for phase in phases]),
    )


def shear_reference(medium: Moduli) -> Value:
    """The term G (9K + 8G) / 6 (K + 2G) of the theories built on a sphere in a medium."""
    return (
        medium.shear * (9 * medium.bulk + 8 * medium.shear) / (6 * (medium.bulk + 2 * medium.shear))
    )


def mix_around(fractions: Sequence[Value], phases: Sequence[Moduli], reference: Moduli) -> Moduli:
    """Moduli in GPa of a mixture of spheres in a reference medium (Walpole 1966)."""
    bulk_term = 4 / 3 * reference.shear
    shear_term = shear_reference(reference) + _NEARLY_ZERO
    return Moduli(
        reuss(fractions, [phase.bulk + bulk_term for phase in phases]) - bulk_term,
        np.maximum(
            reuss(fractions, [phase.shear + shear_term for phase in phases]) - shear_term, 0
        ),
    )


def hashin_shtrikman(fractions: Sequence[Value], phases: Sequence[Moduli]) -> tuple[Moduli, Moduli]:
    """Lower and upper bounds in GPa (Hashin and Shtrikman 1963). Absent phases are ignored."""
    presence = [np.where(fraction > 0, 1.0, np.nan) for fraction in fractions]
    bulks = [present * phase.bulk for present, phase in zip(presence, phases, strict=True)]
    shears = [present * phase.shear for present, phase in zip(presence, phases, strict=True)]
    softest = Moduli(reduce(np.fmin, bulks), reduce(np.fmin, shears))
    stiffest = Moduli(reduce(np.fmax, bulks), reduce(np.fmax, shears))
    return mix_around(fractions, phases, softest), mix_around(fractions, phases, stiffest)


def wood(water: Fluid, hydrocarbon: Fluid, sw: Value) -> Fluid:
    """The mixture of two fluids at one pressure: the Reuss average of their moduli (Wood 1955)."""
    shares = (sw, 1 - sw)
    return Fluid(
        reuss(shares, (water.bulk, hydrocarbon.bulk)),
        voigt(shares, (water.density, hydrocarbon.density)),
        water.viscosity**sw * hydrocarbon.viscosity ** (1 - sw),
    )


def brie(water: Fluid, hydrocarbon: Fluid, sw: Value, exponent: float) -> Fluid:
    """Kf = (Kw - Kh) Sw^e + Kh (Brie et al. 1995), kept from falling below Wood's lower bound."""
    fine = wood(water, hydrocarbon, sw)
    bulk = (water.bulk - hydrocarbon.bulk) * sw**exponent + hydrocarbon.bulk
    return fine._replace(bulk=np.maximum(bulk, fine.bulk))

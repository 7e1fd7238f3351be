"""Dry frames in closed form: a solid weakened by empty pores."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Value
from rpvs.physics.elastic import Moduli
from rpvs.physics.inclusions import EmptyPore, empty_pore
from rpvs.physics.mixing import shear_reference


class PoreSet(NamedTuple):
    """Pores of one shape, and their share of the pore space."""

    share: Value
    aspect: Value


def mean_factors(
    shares: Sequence[Value], shapes: Sequence[EmptyPore], r: Value
) -> tuple[Value, Value]:
    """The share-weighted sums of P and Q in a host with R = G / (K + 4G/3)."""
    p, q = shapes[0].factors(r)
    p, q = shares[0] * p, shares[0] * q
    for share, shape in zip(shares[1:], shapes[1:], strict=True):
        next_p, next_q = shape.factors(r)
        p, q = p + share * next_p, q + share * next_q
    return p, q


def _factors_in(solid: Moduli, pores: Sequence[PoreSet]) -> tuple[Value, Value]:
    shapes = [empty_pore(pore.aspect) for pore in pores]
    return mean_factors([pore.share for pore in pores], shapes, solid.shear / solid.p_wave)


def keys_xu(solid: Moduli, porosity: Value, pores: Sequence[PoreSet]) -> Moduli:
    """Kd = K0 (1 - phi)^p and Gd = G0 (1 - phi)^q (Keys and Xu 2002)."""
    p, q = _factors_in(solid, pores)
    remaining = np.log1p(-porosity)
    return Moduli(solid.bulk * np.exp(p * remaining), solid.shear * np.exp(q * remaining))


def consolidate(frame: Moduli, porosity: Value, consolidation: Value) -> Moduli:
    """Soften a frame whose grains are not fully cemented (Pride 2005; shear factor of Lee 2005)."""
    looseness = consolidation * porosity
    gamma = (1 + 2 * consolidation) / (1 + consolidation)
    return Moduli(frame.bulk / (1 + looseness), frame.shear / (1 + gamma * looseness))


def let_slip(frame: Moduli, porosity: Value, slip: Value) -> Moduli:
    """Reduce the shear modulus to Gd exp(-slip phi) for slip at grain contacts; K is unchanged."""
    return Moduli(frame.bulk, frame.shear * np.exp(-slip * porosity))


def kuster_toksoz(solid: Moduli, porosity: Value, pores: Sequence[PoreSet]) -> Moduli:
    """Dry-frame moduli in GPa for dilute pores, porosity / aspect << 1 (Kuster and Toksoz 1974)."""
    p, q = _factors_in(solid, pores)

    def weakened(modulus: Value, reference: Value, loss: Value) -> Value:
        total = modulus + reference
        return modulus * (total - loss * reference) / (total + loss * modulus)

    return Moduli(
        weakened(solid.bulk, 4 / 3 * solid.shear, porosity * p),
        weakened(solid.shear, shear_reference(solid), porosity * q),
    )


def mori_tanaka(solid: Moduli, bulk_compliance: Value, shear_compliance: Value) -> Moduli:
    """Dry-frame moduli in GPa, M0 / (1 + pore compliance / solid's) (Mori and Tanaka 1973)."""
    return Moduli(solid.bulk / (1 + bulk_compliance), solid.shear / (1 + shear_compliance))

"""The differential effective medium: pores added a little at a time (Berryman 1992).

The logarithms of the moduli are integrated against t = -ln(1 - porosity), in which thin cracks
give nearly straight lines where the moduli themselves would make the equations stiff.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from rpvs.arrays import Array, Mask, Value, as_array
from rpvs.compiled.branches import possibly, repeat
from rpvs.physics.elastic import Moduli
from rpvs.physics.frames import PoreSet, mean_factors
from rpvs.physics.inclusions import EmptyPore, Spheroid, empty_pore, shape_factors, spheroid

_Rates = Callable[..., tuple[Value, Value]]
"""How fast ln K and ln G fall, given both and what describes the pores."""
_State = tuple[Array, Array, Array]
"""ln K, ln G, and how much of t is left."""

_FALL_A_STEP = 0.55  # in ln modulus; keeps fourth-order steps within 1e-4
_MOST_STEPS = 16  # by then K/G has settled, and the rates are constant


def dem_dry(solid: Moduli, porosity: Value, pores: Sequence[PoreSet]) -> Moduli:
    """Dry-frame moduli in GPa by DEM, with all sets of empty pores added together."""
    shares, shapes = [pore.share for pore in pores], [empty_pore(pore.aspect) for pore in pores]
    return _integrate(solid, porosity, _dry_rates, shares, shapes)


def _dry_rates(
    bulk: Array, shear: Array, shares: Sequence[Value], shapes: Sequence[EmptyPore]
) -> tuple[Value, Value]:
    return mean_factors(shares, shapes, 1 / (np.exp(bulk - shear) + 4 / 3))


def dem_filled(solid: Moduli, porosity: Value, aspect: Value, fluid_bulk: Value) -> Moduli:
    """Moduli in GPa by DEM of a solid with isolated, fluid-filled pores."""
    return _integrate(solid, porosity, _filled_rates, Moduli(fluid_bulk, 0.0), spheroid(aspect))


def _filled_rates(bulk: Array, shear: Array, fluid: Moduli, shape: Spheroid) -> tuple[Value, Value]:
    host = Moduli(np.exp(bulk), np.exp(shear))
    p, q = shape_factors(host, fluid, shape)
    return (1 - fluid.bulk / host.bulk) * p, q


def _integrate(solid: Moduli, porosity: Value, rates: _Rates, *pores: Any) -> Moduli:
    whole = -np.log1p(-np.atleast_1d(porosity))
    unknown = 0 * whole  # passes a missing porosity on
    start = np.log(solid.bulk + unknown), np.log(solid.shear + unknown), whole
    (bulk, shear, left), late = repeat(partial(_step, rates), start, pores, _MOST_STEPS)
    if possibly(late):
        p, q = rates(bulk, shear, *pores)
        bulk, shear = np.where(late, bulk - left * p, bulk), np.where(late, shear - left * q, shear)
    return Moduli(np.exp(bulk), np.exp(shear))


def _step(rates: _Rates, state: _State, pores: Sequence[Any]) -> tuple[_State, Mask]:
    """One step of Runge and Kutta, sized row by row."""
    k, g, left = state
    p1, q1 = rates(k, g, *pores)
    step = as_array(np.fmin(left, _FALL_A_STEP / (np.maximum(p1, q1) + 1e-30)))
    half = step / 2
    p2, q2 = rates(k - half * p1, g - half * q1, *pores)
    p3, q3 = rates(k - half * p2, g - half * q2, *pores)
    p4, q4 = rates(k - step * p3, g - step * q3, *pores)
    k = k - step / 6 * (p1 + 2 * (p2 + p3) + p4)
    g = g - step / 6 * (q1 + 2 * (q2 + q3) + q4)
    return (k, g, left - step), left > step

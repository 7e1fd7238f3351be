"""The differential effective medium: pores added a little at a time (Berryman 1992).

The logarithms of the moduli are integrated against t = -ln(1 - porosity), in which thin cracks
give nearly straight lines where the moduli themselves would make the equations stiff.
"""

from collections.abc import Callable, Sequence

import numpy as np

from rpvs.arrays import Array, Integers, Value, take
from rpvs.physics.elastic import Moduli
from rpvs.physics.frames import PoreSet, mean_factors
from rpvs.physics.inclusions import empty_pore, shape_factors, spheroid

_Rates = Callable[[Array, Array], tuple[Value, Value]]
"""How fast ln K and ln G fall, given both."""

_FALL_A_STEP = 0.55  # in ln modulus; keeps fourth-order steps within 1e-4
_MOST_STEPS = 16  # by then K/G has settled, and the rates are constant


def dem_dry(solid: Moduli, porosity: Value, pores: Sequence[PoreSet]) -> Moduli:
    """Dry-frame moduli in GPa by DEM, with all sets of empty pores added together."""
    shapes = [empty_pore(pore.aspect) for pore in pores]

    def rates_for(rows: Integers | slice) -> _Rates:
        shares = [take(pore.share, rows) for pore in pores]
        here = [shape.take(rows) for shape in shapes]
        return lambda bulk, shear: mean_factors(shares, here, 1 / (np.exp(bulk - shear) + 4 / 3))

    return _integrate(solid, porosity, rates_for, [value for pore in pores for value in pore])


def dem_filled(solid: Moduli, porosity: Value, aspect: Value, fluid_bulk: Value) -> Moduli:
    """Moduli in GPa by DEM of a solid with isolated, fluid-filled pores."""
    shape = spheroid(aspect)

    def rates_for(rows: Integers | slice) -> _Rates:
        fluid, here = Moduli(take(fluid_bulk, rows), 0.0), shape.take(rows)

        def rates(bulk: Array, shear: Array) -> tuple[Value, Value]:
            host = Moduli(np.exp(bulk), np.exp(shear))
            p, q = shape_factors(host, fluid, here)
            return (1 - fluid.bulk / host.bulk) * p, q

        return rates

    return _integrate(solid, porosity, rates_for, [aspect, fluid_bulk])


def _integrate(
    solid: Moduli,
    porosity: Value,
    rates_for: Callable[[Integers | slice], _Rates],
    others: Sequence[Value],
) -> Moduli:
    """Runge-Kutta steps, sized row by row; a row that has arrived is dropped."""
    start = (np.log(solid.bulk), np.log(solid.shear), -np.log1p(-np.atleast_1d(porosity)))
    bulk, shear, left = (np.array(value) for value in np.broadcast_arrays(*start, *others)[:3])
    rows: Integers | slice = slice(None)
    rates = rates_for(rows)
    for number in range(_MOST_STEPS + 1):
        going = np.flatnonzero(left > 0)
        if not going.size:
            break
        if going.size < 0.75 * left[rows].size:  # until then, steps of zero are cheaper
            rows, rates = going, rates_for(going)
        k, g, remaining = bulk[rows], shear[rows], left[rows]
        p1, q1 = rates(k, g)
        if number == _MOST_STEPS:
            bulk[rows], shear[rows] = k - remaining * p1, g - remaining * q1
            break
        step = np.fmin(remaining, _FALL_A_STEP / (np.maximum(p1, q1) + 1e-30))
        half = step / 2
        p2, q2 = rates(k - half * p1, g - half * q1)
        p3, q3 = rates(k - half * p2, g - half * q2)
        p4, q4 = rates(k - step * p3, g - step * q3)
        bulk[rows] = k - step / 6 * (p1 + 2 * (p2 + p3) + p4)
        shear[rows] = g - step / 6 * (q1 + 2 * (q2 + q3) + q4)
        left[rows] = remaining - step
    unknown = 0 * left  # passes a missing porosity on
    return Moduli(np.exp(bulk + unknown), np.exp(shear + unknown))

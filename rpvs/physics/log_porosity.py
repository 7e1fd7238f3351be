"""Quick-look porosities from the raw logs."""

import numpy as np

from rpvs.arrays import Array, ramp

_USUAL_GRAINS, _USUAL_WATER = 2.68, 1.02  # g/cm3

_LIMESTONE, _WATER = 2.71, 1.0  # g/cm3


def separation(density: Array, neutron: Array) -> Array:
    """Neutron less density porosity: high in shale and dolomite, negative in sand and gas."""
    return neutron - (_LIMESTONE - density) / (_LIMESTONE - _WATER)


def usual_porosity(vp: Array) -> Array:
    """Typical porosity (v/v) of wet sediment: 0.28 at 2.3 km/s, halving with each 1.25 km/s.

    Mud that is barely faster than water has more.
    """
    return np.asarray(0.28 * np.exp(-0.55 * (vp - 2.3)) + 0.18 * ramp(vp, 2.1, 1.45))


def density_porosity(density: Array) -> Array:
    """Density porosity (v/v), for grains of 2.68 g/cm3 and water of 1.02 g/cm3."""
    return (_USUAL_GRAINS - density) / (_USUAL_GRAINS - _USUAL_WATER)

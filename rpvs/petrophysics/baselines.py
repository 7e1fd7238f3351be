"""What a well's own sand, shale and wet rock read. No shear and no tuned constant enters."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, constant, fill, percentile
from rpvs.logs.along_hole import Hole
from rpvs.physics.log_porosity import density_porosity, separation, usual_porosity

FEWEST_FOR_A_STATISTIC = 20
_SAND_SEPARATION = -0.015  # at or under it, neutron and density cross as only sandstone's do
_FASTEST_SAND = 5.1  # km/s; a crossover in faster rock is carbonate with gas or a rough wall
_SHALE_SEPARATION = 0.12
_SHALE_GAMMA = 0.85  # likewise, where density and neutron show no shale
_LEAST_POROSITY = 0.08  # under it, apparent water resistivity means little
_WATER_REACH = 500.0  # m over which the water is taken to be one


class Levels(NamedTuple):
    """NaN where the well has too few rows to tell."""

    gamma_clean: Array
    gamma_sand: Array
    gamma_shale: Array
    separation_clean: Array
    separation_shale: Array
    water_resistivity: Array


def well_statistic(values: Array, percent: float) -> Array:
    known = values[np.isfinite(values)]
    enough = known.size >= FEWEST_FOR_A_STATISTIC
    return constant(percentile(known, percent) if enough else np.nan, len(values))


def find_levels(
    hole: Hole,
    *,
    vp: Array,
    gamma: Array,
    density: Array,
    neutron: Array,
    resistivity: Array,
    porosity: Array,
) -> Levels:
    """From smoothed logs, with density missing in bad hole."""
    if np.isfinite(vp).sum() >= FEWEST_FOR_A_STATISTIC:  # the rest may be in casing
        gamma, neutron = gamma + 0 * vp, neutron + 0 * vp
    apart, high = separation(density, neutron), well_statistic(gamma, 90)
    is_sand = (apart < _SAND_SEPARATION) & ~(vp > _FASTEST_SAND)
    is_shale = apart > _SHALE_SEPARATION
    shale = well_statistic(np.where(is_shale, gamma, np.nan), 50)
    # Archie's Rwa. Shale counts too: it is wet even where every sand holds oil.
    porosity = fill(porosity, fill(density_porosity(density), usual_porosity(vp)))
    apparent = np.where(
        porosity > _LEAST_POROSITY, np.log(resistivity * porosity**2 + 1e-9), np.nan
    )
    return Levels(
        gamma_clean=well_statistic(gamma, 5),
        gamma_sand=well_statistic(np.where(is_sand, gamma, np.nan), 50),
        gamma_shale=shale if np.isfinite(shale[0]) else constant(_SHALE_GAMMA * high[0], len(vp)),
        separation_clean=well_statistic(apart, 5),
        separation_shale=well_statistic(apart, 90),
        water_resistivity=np.exp(
            hole.running_percentile(apparent, 15, _WATER_REACH, FEWEST_FOR_A_STATISTIC)
        ),
    )

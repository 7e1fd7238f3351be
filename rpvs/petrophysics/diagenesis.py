"""An empirical index of how far a well's clay has turned from smectite to illite."""

import numpy as np

from rpvs.arrays import Array, fill, ramp
from rpvs.logs.measurements import Measurements
from rpvs.recipe.schema import Settings

# Of neutron less density porosity.
USUAL_SHALE_SEPARATION = 0.22
_SHALE_SEPARATIONS = (0.1, 0.35)
_ILLITE_FORMS = (45.0, 110.0)  # Celsius
_STILL_MUD = (2.0, 1.75)  # km/s
_MIDDLE_LEVEL = 0.5  # log10 of ohm.m at 100 us/ft
_LEVEL_REACH = 0.6  # decades; beyond it the cause is fresh water or kerogen, and not the clay


def clay_diagenesis(logs: Measurements, settings: Settings, temperature: Array) -> Array:
    """From 0 to 1. Smectite conducts, so its loss shows in resistivity as well as in temperature.

    Resistivity also remembers a burial that erosion has since undone.
    """
    joint = settings.joint
    level = np.clip(logs.resistivity_level - _MIDDLE_LEVEL, -_LEVEL_REACH, _LEVEL_REACH)
    index = (
        0.5
        + joint.diagenesis_from_temperature * (ramp(temperature, *_ILLITE_FORMS) - 0.5)
        + joint.diagenesis_from_resistivity * fill(level, 0)
        + joint.diagenesis_from_separation * (shale_separation(logs) - USUAL_SHALE_SEPARATION)
    )
    if joint.method == "rock_types":  # resistivity's usual rise with Vp does not hold in mud
        index = index * (1 - ramp(logs.smooth_sonic, *_STILL_MUD))
    return np.asarray(np.clip(index, 0, 1))


def shale_separation(logs: Measurements) -> Array:
    return np.clip(fill(logs.well_separation_shale, USUAL_SHALE_SEPARATION), *_SHALE_SEPARATIONS)

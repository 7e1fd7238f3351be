"""Fluids that a recipe or a header asks for, and that the well makes hard to believe."""

from collections.abc import Iterator

import numpy as np

from rpvs.arrays import evenly
from rpvs.conditions.burial import burial
from rpvs.conditions.pore_fluids import is_fixed
from rpvs.logs.measurements import Measurements, present
from rpvs.petrophysics.saturation import at_temperature
from rpvs.physics.fluids import api_to_density, most_dissolved_gas
from rpvs.recipe.schema import Settings

DEFAULT_GOR = 80.0
"""The base recipe's. Nobody asked for it, so it is lowered without a word."""
_ROWS_LOOKED_AT = 500
_MOST_WATER_CONTRAST = 4.0


def fluid_doubts(logs: Measurements, settings: Settings) -> Iterator[str]:
    oil, joint = settings.fluids.hydrocarbon, settings.joint
    asks_for_gas = oil.gor != DEFAULT_GOR and oil.type in ("oil", "logs") and not is_fixed(oil)
    uses_header = settings.inversion == "joint" and joint.water_resistivity is None
    uses_header &= bool(np.isfinite(logs.header_water_resistivity[0]))
    if not (asks_for_gas or uses_header):
        return
    logs = logs.take(evenly(np.flatnonzero(present(logs.sonic, logs.density)), _ROWS_LOOKED_AT))
    place = burial(logs, settings.conditions)
    most = most_dissolved_gas(
        place.temperature, place.pore_pressure, api_to_density(oil.api), oil.gas_gravity
    )
    if asks_for_gas and np.any(most < oil.gor):
        outcome = "is held to that" if settings.fluids.oil_at_pressure else "is used all the same"
        yield (
            f"the recipe's gor of {oil.gor:g} is more gas than dissolves at this well's pressures "
            f"({np.min(most):.0f} to {np.max(most):.0f} l/l), and the oil {outcome}"
        )
    if uses_header and not present(logs.water_resistivity).any():
        stated = at_temperature(
            logs.header_water_resistivity, logs.header_water_temperature, place.temperature
        )
        contrast = np.abs(np.log(stated / logs.well_water_resistivity))
        if np.sum(contrast > np.log(_MOST_WATER_CONTRAST)) > len(logs) / 2:
            yield (
                f"Sw rests on the header's Rw of {logs.header_water_resistivity[0]:g} ohm.m, "
                f"but the wet rock suggests {np.nanmedian(logs.well_water_resistivity):.2g}; "
                "--set joint.water_resistivity=RW overrules it"
            )

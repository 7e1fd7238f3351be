"""Temperature, pore pressure and effective stress at depth."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, fill
from rpvs.logs.measurements import Measurements
from rpvs.recipe.schema import Conditions

ASSUMED_DEPTH = 2000.0  # m, for samples that have none
_SEA_WATER_GRADIENT = 10.1  # MPa a km


class Burial(NamedTuple):
    temperature: Array
    pore_pressure: Array
    stress: Array
    depth: Array
    """In km below the sea bed or the ground."""


def burial(logs: Measurements, conditions: Conditions) -> Burial:
    """Temperature (C), pore pressure and effective stress (MPa), from curves or else gradients."""
    depth = np.clip(fill(logs.vertical_depth, ASSUMED_DEPTH), 0, 15_000) / 1000
    if conditions.seabed_depth:
        water = np.minimum(depth, conditions.seabed_depth / 1000)
    else:
        depth = np.maximum(depth - logs.rig_height / 1000, 0)
        water = np.minimum(depth, logs.water_depth / 1000)
    rock = depth - water
    temperature = fill(
        logs.temperature, conditions.surface_temperature + conditions.temperature_gradient * rock
    )
    pore_pressure = fill(
        logs.pore_pressure,
        _SEA_WATER_GRADIENT * water + conditions.pore_pressure_gradient * rock,
    )
    overburden = _SEA_WATER_GRADIENT * water + conditions.overburden_gradient * rock
    stress = np.maximum(overburden - pore_pressure, 0)
    assumed = stress if conditions.stress is None else conditions.stress
    return Burial(temperature, pore_pressure, fill(logs.stress, assumed), rock)

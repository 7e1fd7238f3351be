"""Water resistivity, and the hydrocarbon that a rock's resistivity shows."""

from collections.abc import Mapping

import numpy as np

from rpvs.arrays import Array, Value, fill, ramp
from rpvs.conditions.datum import header_number
from rpvs.logs.log import HeaderItem
from rpvs.logs.measurements import Measurements
from rpvs.logs.roles import ROLES
from rpvs.logs.units import TEMPERATURE
from rpvs.recipe.schema import Settings

_HEADER_NAMES = {"RW": ("TWS", "RWT", "RWTEMP", "TRW"), "RWS": ("RWST", "TWS", "RWT")}
_UNSET_RW = 1.0  # ohm.m; what logging software writes when nobody has entered one
_ARPS_OFFSET = 21.5  # Celsius
_CHART_TEMPERATURE = 23.9  # Celsius, which is 75 F
_LEAST_SALINITY = 100.0  # ppm
_LEAST_CLAY_CONTRAST = 10.0  # clay's resistivity over the water's, in fresh water too
_BELIEVED = (0.75, 0.45)  # Sw; nearer 1, an error in Rw or porosity explains as much
_RESERVOIR_CLAY = (0.45, 0.2)  # of the solid
_RESERVOIR_POROSITY = (0.03, 0.09)
_SOURCE_ROCK = (0.04, 0.15)  # kerogen volume
_GAS_IN_A_CROSSOVER = 0.6


def header_water(header: Mapping[str, HeaderItem]) -> tuple[float, float]:
    """The header's Rw, and the temperature in Celsius that it was measured at; NaN for none."""
    for name, temperatures in _HEADER_NAMES.items():
        value, _ = header_number(header, name) or (0.0, "")
        low, high = ROLES["water_resistivity"].possible
        if low <= value <= high and value != _UNSET_RW:
            for reading, unit in filter(None, (header_number(header, t) for t in temperatures)):
                if known := TEMPERATURE.find(unit):
                    return value, float(TEMPERATURE.units[known].to_internal(np.array(reading)))
            return value, np.nan
    return np.nan, np.nan


def at_temperature(resistivity: Value, measured_at: Value, temperature: Array) -> Array:
    """Arps (1953). With no temperature of measurement, it is taken to be the formation's."""
    ratio = (measured_at + _ARPS_OFFSET) / (np.maximum(temperature, 0) + _ARPS_OFFSET)
    return np.asarray(resistivity * fill(ratio, 1))


def water_resistivity(logs: Measurements, settings: Settings, temperature: Array) -> Array:
    """The recipe's, a curve's, the header's or that of the well's wet rock; else from salinity."""
    joint = settings.joint
    if joint.water_resistivity is not None:
        measured_at = joint.water_resistivity_temperature
        return at_temperature(
            joint.water_resistivity, np.nan if measured_at is None else measured_at, temperature
        )
    # Sodium chloride at 75 F (Bateman and Konen 1977).
    salinity = max(settings.fluids.water.salinity_ppm, _LEAST_SALINITY)
    found = at_temperature(0.0123 + 3647.5 / salinity**0.955, _CHART_TEMPERATURE, temperature)
    found = fill(joint.wet_rock_factor * logs.well_water_resistivity, found)
    stated = at_temperature(
        logs.header_water_resistivity, logs.header_water_temperature, temperature
    )
    return fill(logs.water_resistivity, fill(stated, found))


def hydrocarbon_share(
    logs: Measurements,
    settings: Settings,
    water: Array,
    gas_sign: Array,
    *,
    porosity: Array,
    clay: Array,
    carbonate: Array,
    kerogen: Array,
) -> Array:
    """1 - Sw, for a rock with these shares of clay and carbonate in its solid.

    Archie's law with the clay in parallel, in the form of Poupon and Leveaux (1971):
    Sw^(n/2) = Rt^(-1/2) / (sqrt(phi^m / Rw) + Vclay / sqrt(Rclay)).
    Shale is wet unless it is a source rock.
    """
    constants, joint = settings.petrophysics, settings.joint
    exponent = joint.cementation + (joint.carbonate_cementation - joint.cementation) * carbonate
    clay_resistivity = np.maximum(joint.clay_resistivity, _LEAST_CLAY_CONTRAST * water)
    wet = np.sqrt(porosity**exponent / water) + clay * (1 - porosity) / np.sqrt(clay_resistivity)
    sw = np.fmin(
        (logs.smooth_resistivity * wet**2 + 1e-12) ** (-1 / constants.saturation_exponent), 1
    )
    shown = (1 - sw) * ramp(sw, *_BELIEVED)
    shown *= 1 - (1 - constants.carbonate_saturation_share) * carbonate
    in_reservoir = np.maximum(shown, _GAS_IN_A_CROSSOVER * gas_sign)
    in_reservoir *= ramp(clay, *_RESERVOIR_CLAY) * ramp(porosity, *_RESERVOIR_POROSITY)
    return np.asarray(
        np.maximum(in_reservoir, joint.source_rock_hydrocarbon * ramp(kerogen, *_SOURCE_ROCK))
    )

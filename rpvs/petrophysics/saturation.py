"""Water resistivity, and the hydrocarbon that a rock's resistivity shows."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Value, as_array, fill, ramp
from rpvs.compiled.row_wise import row_wise
from rpvs.conditions.datum import header_number
from rpvs.logs.lithology import Lithology
from rpvs.logs.log import HeaderItem
from rpvs.logs.measurements import Measurements, present
from rpvs.logs.roles import ROLES
from rpvs.logs.units import TEMPERATURE
from rpvs.models.rock import Rock
from rpvs.petrophysics.indicators import gas_indicator
from rpvs.recipe.schema import Joint, Petrophysics, Settings

_HEADER_NAMES = {"RW": ("TWS", "RWT", "RWTEMP", "TRW"), "RWS": ("RWST", "TWS", "RWT")}
_UNSET_RW = 1.0  # ohm.m; what logging software writes when nobody has entered one
_ARPS_OFFSET = 21.5  # Celsius
_CHART_TEMPERATURE = 23.9  # Celsius, which is 75 F
_LEAST_SALINITY = 100.0  # ppm
LEAST_CLAY_CONTRAST = 10.0  # clay's resistivity over the water's, in fresh water too
RESERVOIR_CLAY = (0.45, 0.2)  # of the solid
_NOT_SHALE = (0.7, 0.3)  # the probability of shale
_SOURCE_ROCK = (0.04, 0.15)  # kerogen volume
GAS_IN_A_CROSSOVER = 0.6
# Standard deviations: of ln Rw, of Archie's m in sandstone, and of porosity.
_RW_DOUBT, _STATED_RW_DOUBT, _CEMENTATION_DOUBT, _POROSITY_DOUBT = 0.4, 0.2, 0.15, 0.015
_BEYOND_DOUBT = (1.5, 3.0)  # standard deviations over the resistivity of wet rock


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


class FluidSigns(NamedTuple):
    """What the logs show of hydrocarbon, whatever the rock turns out to be."""

    resistivity: Array
    water_resistivity: Array
    water_doubt: Array
    """The standard deviation of ln Rw."""
    crossover: Array
    """The saturation that it stands for, where there is no resistivity."""
    is_not_shale: Array

    @staticmethod
    def of(logs: Measurements, settings: Settings, water: Array) -> "FluidSigns":
        is_stated = present(logs.water_resistivity) | (settings.joint.water_resistivity is not None)
        return FluidSigns(
            logs.smooth_resistivity,
            water,
            np.where(is_stated, _STATED_RW_DOUBT, _RW_DOUBT),
            GAS_IN_A_CROSSOVER * gas_indicator(logs),
            ramp(logs.rock_types.probability[Lithology.SHALE], *_NOT_SHALE),
        )


def hydrocarbon_saturation(signs: FluidSigns, settings: Settings, rock: Rock) -> Array:
    """Return 1 - Sw for a rock of about this make-up."""
    carbonate, clay = rock.fraction("calcite", "dolomite"), rock.volume("clay")
    constants = settings.joint, settings.petrophysics
    shown = _indonesia(signs, rock.porosity, carbonate, clay, *constants)
    source = source_rock_saturation(rock, settings)
    return np.asarray(np.maximum(shown * ramp(rock.clay, *RESERVOIR_CLAY), source))


@row_wise
def _indonesia(
    signs: FluidSigns,
    porosity: Array,
    carbonate: Value,
    clay: Value,
    joint: Joint,
    constants: Petrophysics,
) -> Array:
    """Return 1 - Sw by the Indonesia equation (Poupon and Leveaux 1971).

    Sw^(n/2) = Rt^(-1/2) / (sqrt(phi^m / Rw) + Vcl^(1 - Vcl/2) / sqrt(Rcl)).
    Rock is wet for as long as a plausible Rw, m and porosity can explain its resistivity.
    """
    water, porosity = signs.water_resistivity, np.maximum(porosity, 1e-3)
    exponent = joint.cementation + (joint.carbonate_cementation - joint.cementation) * carbonate
    clay_resistivity = np.maximum(joint.clay_resistivity, LEAST_CLAY_CONTRAST * water)
    wet = np.sqrt(porosity**exponent / water) + clay ** (1 - clay / 2) / np.sqrt(clay_resistivity)
    excess = np.log(signs.resistivity * wet**2)
    doubt = np.sqrt(
        signs.water_doubt**2
        + (_CEMENTATION_DOUBT * (1 + carbonate) * np.log(porosity)) ** 2
        + (exponent * _POROSITY_DOUBT / porosity) ** 2
    )
    shown = -np.expm1(-np.fmax(excess, 0) / constants.saturation_exponent)
    shown *= ramp(excess / doubt, *_BEYOND_DOUBT)
    shown *= 1 - (1 - constants.carbonate_saturation_share) * carbonate
    return as_array(np.where(np.isnan(excess), signs.crossover, shown) * signs.is_not_shale)


def source_rock_saturation(rock: Rock, settings: Settings) -> Value:
    """Return 1 - Sw for the oil or gas that kerogen has made. Stored CO2 does not come from it."""
    if settings.fluids.hydrocarbon.type == "co2":
        return 0.0
    return settings.joint.source_rock_hydrocarbon * ramp(rock.kerogen, *_SOURCE_ROCK)

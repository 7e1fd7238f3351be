"""Warn where the properties of CO2 hang on a temperature and pressure that are seldom known."""

from collections.abc import Iterator

import numpy as np

from rpvs.arrays import Mask
from rpvs.conditions.burial import burial
from rpvs.conditions.pore_fluids import PRESSURES, TEMPERATURES, is_fixed
from rpvs.physics.co2 import CRITICAL_PRESSURE, CRITICAL_TEMPERATURE, vapour_pressure
from rpvs.prediction.well import Well, settings_met

_NEAR_CRITICAL = (10.0, 2.0)  # Celsius and MPa
_NEAR_BOILING = 0.5  # MPa
_REMEDY = "give measured ones with --curve temperature=NAME and --curve pore_pressure=NAME"


def in_co2_zones(well: Well) -> Mask:
    """The rows whose recipe has CO2 beside the brine."""
    met = settings_met(well.recipe, well.zones)
    numbers = [number for number, one in met.items() if one.fluids.hydrocarbon.type == "co2"]
    return np.isin(well.zones, numbers)


def co2_warnings(well: Well, holds_co2: Mask) -> Iterator[str]:
    if not holds_co2.any():
        return
    temperature, pressure = np.full((2, len(well)), np.nan)
    for number, settings in settings_met(well.recipe, well.zones).items():
        spec = settings.fluids.hydrocarbon
        if not (spec.type == "co2" and is_fixed(spec)):
            rows = np.flatnonzero(holds_co2 & (well.zones == number))
            place = burial(well.logs.take(rows), settings.conditions)
            temperature[rows], pressure[rows] = place.temperature, place.pore_pressure

    def where(rows: Mask) -> str:
        t, p = temperature[rows], pressure[rows]
        return (
            f"in {rows.sum()} row(s), at {t.min():.0f} to {t.max():.0f} C and "
            f"{p.min():.1f} to {p.max():.1f} MPa ({well.where(rows)})"
        )

    critical = (np.abs(temperature - CRITICAL_TEMPERATURE) <= _NEAR_CRITICAL[0]) & (
        np.abs(pressure - CRITICAL_PRESSURE) <= _NEAR_CRITICAL[1]
    )
    if critical.any():
        yield (
            f"CO2 is near its critical point (31 C, 7.38 MPa) {where(critical)}. Its density and "
            f"modulus there change steeply with temperature and pressure, so {_REMEDY}"
        )
    boiling = ~critical & (temperature < CRITICAL_TEMPERATURE)
    if boiling.any():
        boiling &= np.abs(pressure - vapour_pressure(temperature)) <= _NEAR_BOILING
    if boiling.any():
        yield (
            f"CO2 is close to boiling {where(boiling)}. A small error in temperature or pressure "
            f"there turns liquid into gas, so {_REMEDY}"
        )
    beyond = (temperature < TEMPERATURES[0]) | (temperature > TEMPERATURES[1])
    beyond |= (pressure < PRESSURES[0]) | (pressure > PRESSURES[1])
    if beyond.any():
        yield (
            f"CO2 is outside {TEMPERATURES[0]:g} to {TEMPERATURES[1]:g} C or {PRESSURES[0]:g} to "
            f"{PRESSURES[1]:g} MPa {where(beyond)}, so it and the brine are held at those limits"
        )

"""Pore fluids after Batzle and Wang (1992). Temperature is in Celsius and pressure in MPa."""

import numpy as np
from numpy.polynomial.polynomial import polyval

from rpvs.arrays import Value
from rpvs.physics.elastic import Fluid

# Their table 1: the velocity of pure water, by powers of temperature (across) and pressure (down).
_WATER_VELOCITY = (
    (1402.85, 4.871, -0.04783, 1.487e-4, -2.197e-7),
    (1.524, -0.0111, 2.747e-4, -6.503e-7, 7.987e-10),
    (3.437e-3, 1.739e-4, -2.135e-6, -1.455e-8, 5.230e-11),
    (-1.197e-5, -1.628e-6, 1.237e-8, 1.327e-10, -4.614e-13),
)
_GAS_CONSTANT = 8.3145
_AIR_MOLAR_MASS = 28.8


def brine(temperature: Value, pressure: Value, salinity_ppm: float) -> Fluid:
    """Modulus, density and viscosity of brine (Batzle and Wang 1992, equations 27 to 29 and 32)."""
    t, p, s = temperature, pressure, salinity_ppm * 1e-6
    water_density = 1 + 1e-6 * (
        t * (-80 + t * (-3.3 + 0.00175 * t))
        + p * (489 + t * (-2 + t * (0.016 - 1.3e-5 * t)))
        - p * p * (0.333 + 0.002 * t)
    )
    density = water_density + s * (
        0.668
        + 0.44 * s
        + 1e-6 * (300 * p - 2400 * p * s + t * (80 + 3 * t - 3300 * s - 13 * p + 47 * p * s))
    )
    w0, w1, w2, w3 = (polyval(t, row) for row in _WATER_VELOCITY)
    velocity = (
        w0
        + p * (w1 + p * (w2 + p * w3))
        + s * (1170 + t * (-9.6 + t * (0.055 - 8.5e-5 * t)) + p * (2.6 - 0.0029 * t - 0.0476 * p))
        + s**1.5 * (780 - 10 * p + 0.16 * p * p)
        - 820 * s * s
    )
    viscosity = (
        0.1
        + 0.333 * s
        + (1.65 + 91.9 * s**3) * np.exp(-(0.42 * (s**0.8 - 0.17) ** 2 + 0.045) * t**0.8)
    )
    return Fluid(density * (velocity / 1000) ** 2, density, viscosity)


def api_to_density(api: float) -> float:
    """Oil density at the surface in g/cm3, from API gravity."""
    return 141.5 / (api + 131.5)


def most_dissolved_gas(
    temperature: Value, pressure: Value, surface_density: float, gas_gravity: float
) -> Value:
    """The gas-oil ratio in L/L at the bubble point (Batzle and Wang 1992, equation 21a)."""
    exponent = 4.072 / surface_density - 0.00377 * temperature
    return 0.02123 * gas_gravity * (pressure * np.exp(exponent)) ** 1.205


def oil_at_pressure(
    temperature: Value, pressure: Value, surface_density: float, gor: float, gas_gravity: float
) -> Fluid:
    """Live oil with its GOR capped at the bubble point and its density corrected (equation 18)."""
    if not gor:
        return oil(temperature, pressure, surface_density, gor, gas_gravity)
    most = most_dissolved_gas(temperature, pressure, surface_density, gas_gravity)
    live = oil(temperature, pressure, surface_density, np.minimum(gor, most), gas_gravity)
    density = _compressed(live.density, pressure)
    return live._replace(bulk=live.bulk * density / live.density, density=density)


def _compressed(density: Value, pressure: Value) -> Value:
    p = pressure
    return density + (0.00277 * p - 1.71e-7 * p**3) * (density - 1.15) ** 2 + 3.49e-4 * p


def oil(
    temperature: Value, pressure: Value, surface_density: float, gor: Value, gas_gravity: float
) -> Fluid:
    """Modulus, density and viscosity of oil (equations 18 to 26). `gor` is in L/L; 0 if dead."""
    t, p = temperature, pressure
    acoustic: Value
    if np.any(gor):
        swelling = (
            0.972
            + 0.00038 * (2.4 * gor * (gas_gravity / surface_density) ** 0.5 + t + 17.8) ** 1.175
        )
        density = (surface_density + 0.0012 * gas_gravity * gor) / swelling
        acoustic = surface_density / (swelling * (1 + 0.001 * gor))
    else:
        density = _compressed(surface_density, p) / (0.972 + 3.81e-4 * (t + 17.78) ** 1.175)
        acoustic = surface_density
    velocity = (
        2096 * np.sqrt(acoustic / (2.6 - acoustic))
        - 3.7 * t
        + 4.64 * p
        + 0.0115 * (4.12 * np.sqrt(1.08 / acoustic - 1) - 1) * t * p
    )
    # Their viscosity is for gas-free oil at surface pressure; it serves squirt flow only.
    viscosity = (
        10 ** np.minimum(0.505 * 10 ** (5.693 - 2.863 / surface_density) * (17.8 + t) ** -1.163, 6)
        - 1
    )
    return Fluid(density * (velocity / 1000) ** 2, density, viscosity)


def gas(temperature: Value, pressure: Value, gravity: float) -> Fluid:
    """Modulus and density of gas (equations 9 to 11), with a fixed viscosity of 0.02 cP."""
    kelvin = temperature + 273.15
    p = pressure / (4.892 - 0.4048 * gravity)  # pseudo-reduced, as is t
    t = kelvin / (94.72 + 170.75 * gravity)
    decay = (0.45 + 8 * (0.56 - 1 / t) ** 2) / t * p**1.2
    bump = 0.109 * (3.85 - t) ** 2 * np.exp(-decay)
    slope = 0.03 + 0.00527 * (3.5 - t) ** 3
    z = slope * p + 0.642 * t - 0.007 * t**4 - 0.52 + bump
    z_gradient = slope - 1.2 * bump * decay / p
    heat_ratio = 0.85 + 5.6 / (p + 2) + 27.1 / (p + 3.5) ** 2 - 8.7 * np.exp(-0.65 * (p + 1))
    return Fluid(
        bulk=pressure * heat_ratio / (1 - p / z * z_gradient) / 1000,
        density=_AIR_MOLAR_MASS * gravity * pressure / (z * _GAS_CONSTANT * kelvin),
        viscosity=0.02,
    )

"""The moduli and densities of brine, and of the oil, gas or CO2 beside it, at depth."""

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.conditions.burial import Burial
from rpvs.physics import fluids
from rpvs.physics.co2 import co2
from rpvs.physics.elastic import Fluid
from rpvs.recipe.schema import FixedFluid, Fluids

# Where Batzle and Wang's fits hold. CO2 shares its pores with their brine, and so its limits.
TEMPERATURES = (0.0, 200.0)
PRESSURES = (0.1, 100.0)


def water_and_hydrocarbon(specs: Fluids, place: Burial, gas_share: Value) -> tuple[Fluid, Fluid]:
    temperature = np.clip(place.temperature, *TEMPERATURES)
    pressure = np.clip(place.pore_pressure, *PRESSURES)
    spec = specs.hydrocarbon
    water = fluids.brine(temperature, pressure, specs.water.salinity_ppm)
    if spec.type != "co2":
        other = _oil_or_gas(specs, temperature, pressure, gas_share)
    elif is_fixed(spec):  # which spares the slow import of the equation of state
        other = Fluid(np.nan, np.nan, np.nan)
    else:
        other = co2(temperature, pressure)
    return _overridden(water, specs.water), _overridden(other, spec)


def is_fixed(spec: FixedFluid) -> bool:
    """Whether the recipe states a fluid's properties, whatever the temperature and pressure."""
    return bool(spec.bulk and spec.density)


def _oil_or_gas(specs: Fluids, temperature: Array, pressure: Array, gas_share: Value) -> Fluid:
    spec = specs.hydrocarbon
    gas = fluids.gas(temperature, pressure, spec.gas_gravity)
    make_oil = fluids.oil_at_pressure if specs.oil_at_pressure else fluids.oil
    oil = make_oil(
        temperature, pressure, fluids.api_to_density(spec.api), spec.gor, spec.gas_gravity
    )
    # Geometric, so that a weak gas indicator does not soften the fluid as real gas would.
    return Fluid(*(a * (b / a) ** gas_share for a, b in zip(oil, gas, strict=True)))


def _overridden(fluid: Fluid, spec: FixedFluid) -> Fluid:
    # Wholly fixed fluids should not change with depth in viscosity alone.
    viscosity = fluid.viscosity
    if spec.bulk and spec.density:
        viscosity = 1.0 if spec.bulk > 0.5 else 0.02
    return Fluid(
        spec.bulk or fluid.bulk, spec.density or fluid.density, spec.viscosity or viscosity
    )

"""The moduli and densities of brine and hydrocarbon at depth (Batzle and Wang 1992)."""

import numpy as np

from rpvs.arrays import Value
from rpvs.conditions.burial import Burial
from rpvs.physics import fluids
from rpvs.physics.elastic import Fluid
from rpvs.recipe.schema import FixedFluid, Fluids

# Where Batzle and Wang's fits hold.
_TEMPERATURES = (0.0, 200.0)
_PRESSURES = (0.1, 100.0)


def water_and_hydrocarbon(specs: Fluids, place: Burial, gas_share: Value) -> tuple[Fluid, Fluid]:
    temperature = np.clip(place.temperature, *_TEMPERATURES)
    pressure = np.clip(place.pore_pressure, *_PRESSURES)
    spec = specs.hydrocarbon
    water = fluids.brine(temperature, pressure, specs.water.salinity_ppm)
    gas = fluids.gas(temperature, pressure, spec.gas_gravity)
    make_oil = fluids.oil_at_pressure if specs.oil_at_pressure else fluids.oil
    oil = make_oil(
        temperature, pressure, fluids.api_to_density(spec.api), spec.gor, spec.gas_gravity
    )
    # Geometric, so that a weak gas indicator does not soften the fluid as real gas would.
    hydrocarbon = Fluid(*(a * (b / a) ** gas_share for a, b in zip(oil, gas, strict=True)))
    return _overridden(water, specs.water), _overridden(hydrocarbon, spec)


def _overridden(fluid: Fluid, spec: FixedFluid) -> Fluid:
    # Wholly fixed fluids should not change with depth in viscosity alone.
    viscosity = fluid.viscosity
    if spec.bulk and spec.density:
        viscosity = 1.0 if spec.bulk > 0.5 else 0.02
    return Fluid(
        spec.bulk or fluid.bulk, spec.density or fluid.density, spec.viscosity or viscosity
    )

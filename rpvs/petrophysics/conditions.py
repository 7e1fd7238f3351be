"""Temperature, pressure and stress at depth, and the fluids under them."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Value, fill
from rpvs.petrophysics.indicators import gas_sign
from rpvs.petrophysics.measurements import Measurements
from rpvs.physics import fluids
from rpvs.physics.elastic import Fluid
from rpvs.recipe.schema import Conditions, FixedFluid, Fluids

ASSUMED_DEPTH = 2000.0  # m, for samples that have none
_SEA_WATER_GRADIENT = 10.1  # MPa a km
# Where Batzle and Wang's fits hold.
_TEMPERATURES = (0.0, 200.0)
_PRESSURES = (0.1, 100.0)


class Burial(NamedTuple):
    temperature: Array
    pore_pressure: Array
    stress: Array


def burial(logs: Measurements, conditions: Conditions) -> Burial:
    """Curves where a row has them, and otherwise gradients on vertical depth."""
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
    usual = (
        np.maximum(overburden - pore_pressure, 0)
        if conditions.stress is None
        else conditions.stress
    )
    return Burial(temperature, pore_pressure, fill(logs.stress, usual))


def gas_share(logs: Measurements, specs: Fluids) -> Value:
    """How much of the hydrocarbon is gas."""
    kind = specs.hydrocarbon.type
    return gas_sign(logs) if kind == "logs" else float(kind == "gas")


def water_and_hydrocarbon(specs: Fluids, place: Burial, gas_share: Value) -> tuple[Fluid, Fluid]:
    temperature, pressure = (
        np.clip(place.temperature, *_TEMPERATURES),
        np.clip(place.pore_pressure, *_PRESSURES),
    )
    spec = specs.hydrocarbon
    water = fluids.brine(temperature, pressure, specs.water.salinity_ppm)
    gas = fluids.gas(temperature, pressure, spec.gas_gravity)
    make_oil = fluids.oil_at_pressure if specs.oil_at_pressure else fluids.oil
    oil = make_oil(
        temperature, pressure, fluids.api_to_density(spec.api), spec.gor, spec.gas_gravity
    )
    # Geometric, so that a faint sign of gas does not soften the fluid as real gas would.
    hydrocarbon = Fluid(*(a * (b / a) ** gas_share for a, b in zip(oil, gas, strict=True)))
    return _overridden(water, specs.water), _overridden(hydrocarbon, spec)


def _overridden(fluid: Fluid, spec: FixedFluid) -> Fluid:
    # Wholly fixed fluids should not change with depth in viscosity alone.
    viscosity = (
        float(1.0 if spec.bulk and spec.bulk > 0.5 else 0.02)
        if spec.bulk and spec.density
        else fluid.viscosity
    )
    return Fluid(
        spec.bulk or fluid.bulk, spec.density or fluid.density, spec.viscosity or viscosity
    )

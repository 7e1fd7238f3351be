"""Gassmann's equation on the logs of one zone."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.analysis.substitution.case import FluidName
from rpvs.arrays import Array, Integers, Value, take
from rpvs.conditions.burial import burial
from rpvs.conditions.pore_fluids import water_and_hydrocarbon
from rpvs.inversion.sequential.interpretation import interpret
from rpvs.logs.measurements import Measurements, present
from rpvs.models.inputs import adjusted, scaled
from rpvs.models.model import Parameters
from rpvs.models.rock import PoreFluids, Rock
from rpvs.petrophysics.indicators import gas_share
from rpvs.physics.elastic import Moduli, moduli_of, velocities
from rpvs.recipe.merging import merge
from rpvs.recipe.schema import Fluids, Settings
from rpvs.solvers.problem import Function
from rpvs.solvers.root import find_root

_NO_PORES = 1e-3


class ElasticLogs(NamedTuple):
    vp: Array
    vs: Array
    density: Array


def dry_bulk(rock: Rock, solid_bulk: Value, fluids: PoreFluids, saturated: Moduli) -> Array:
    """Invert Gassmann's equation for the dry bulk modulus in GPa; NaN if it is outside 0..K0."""

    def bind(rows: Integers) -> Function:
        solid, here, wanted = take(solid_bulk, rows), fluids.take(rows), saturated.take(rows)
        return lambda x: np.asarray(
            here.saturate(Moduli(x * solid, wanted.shear), solid, rock.porosity[rows]).bulk
            - wanted.bulk
        )

    size = len(rock)
    at_zero = bind(np.arange(size))(np.zeros(size))
    share, misfit = find_root(bind, at_zero, np.full(size, 0.5), 1.0 * (at_zero <= 0), 1e-10)
    return np.where(np.abs(misfit) < 1e-6, share * solid_bulk, np.nan)


def substituted(
    rock: Rock, solid_bulk: Value, state: ElasticLogs, before: PoreFluids, after: PoreFluids
) -> ElasticLogs:
    """Return Vp, Vs (km/s) and density (g/cm3) by Gassmann; NaN for an unphysical dry frame."""
    moduli = moduli_of(*state)
    frame = Moduli(dry_bulk(rock, solid_bulk, before, moduli), moduli.shear)
    bulk = np.where(
        rock.porosity < _NO_PORES,
        moduli.bulk,
        after.saturate(frame, solid_bulk, rock.porosity).bulk,
    )
    density = state.density + rock.porosity * (after.mixture.density - before.mixture.density)
    density = np.where((bulk > 0) & (density > 0), density, np.nan)
    return ElasticLogs(*velocities(Moduli(bulk, moduli.shear), density), density)


def named_fluids(
    logs: Measurements, settings: Settings, name: FluidName, sw: Array | float, patchy: bool
) -> PoreFluids:
    specs = settings.fluids
    if name not in ("brine", specs.hydrocarbon.type):
        specs = Fluids.model_validate(
            merge(specs.model_dump(), {"hydrocarbon": {"type": name}}, ("fluids",))
        )
    water, hydrocarbon = water_and_hydrocarbon(
        specs, burial(logs, settings.conditions), gas_share(logs, specs)
    )
    mixing = "patchy" if patchy else "wood" if specs.mixing == "patchy" else specs.mixing
    return PoreFluids(
        water, hydrocarbon, 1.0 if name == "brine" else sw, mixing, specs.brie_exponent
    )


def _fluid_independent_rock(
    logs: Measurements, settings: Settings, rock: Rock, fluids: PoreFluids
) -> Rock:
    """Where porosity is an input curve, estimate the minerals without the fluid-sensitive logs.

    Otherwise a substituted log, read as a new well, would be given another solid.
    """
    interpreted = present(logs.porosity)
    if not interpreted.any():
        return rock
    wet = logs.density + logs.porosity * (fluids.water.density - fluids.mixture.density)
    neutral = replace(
        logs,
        density=np.where(interpreted, wet, logs.density),
        smooth_density=np.where(interpreted, wet, logs.smooth_density),
        sonic=np.where(interpreted, np.nan, logs.sonic),
        smooth_sonic=np.where(interpreted, np.nan, logs.smooth_sonic),
        resistivity_level=np.where(interpreted, np.nan, logs.resistivity_level),
    )
    return interpret(neutral, settings).rock


def host_rock(logs: Measurements, settings: Settings, fitted: Rock) -> tuple[Rock, Value]:
    """Return the rock whose fluid is changed, and its mineral bulk modulus in GPa."""
    stated = Parameters(
        {
            name: spec.value
            for name, spec in settings.parameters.items()
            if spec.value is not None and not spec.fitted
        }
    )
    rock = adjusted(_fluid_independent_rock(logs, settings, fitted, fitted.fluids), stated)
    return rock, scaled(rock.solid, stated).bulk

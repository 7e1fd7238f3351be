"""Bound water as part of a self-consistent solid (Xiong, Li, Liu and Jian 2017)."""

import numpy as np

from rpvs.arrays import Array, Value, as_array, fill
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.models.model import GRAIN_SLIP, Model, Parameter, Parameters, aspect_ratio
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli, velocities
from rpvs.physics.frames import PoreSet, keys_xu, let_slip
from rpvs.physics.mixing import hill
from rpvs.physics.self_consistent import Phase, self_consistent


def effective_porosity(rock: Rock, _: Parameters) -> Value:
    """Effective porosity (v/v) from a curve, or else from density; at most the total porosity."""
    grains = rock.with_clay(0.0).grain_density
    from_density = (grains - rock.density) / (grains - rock.fluids.mixture.density)
    return np.clip(fill(as_array(rock.effective_porosity), from_density), 0, rock.porosity)


def _porosities(rock: Rock, parameters: Parameters) -> tuple[Array, Array]:
    """Effective porosity and bound water, as shares of the rock."""
    effective = np.clip(
        parameters["effective_porosity"],
        rock.porosity - parameters["most_bound_water"],
        rock.porosity,
    )
    return effective, rock.porosity - effective


def solid_with_bound_water(rock: Rock, parameters: Parameters) -> Moduli:
    """Self-consistent moduli in GPa of grains, clay and bound water (Berryman 1980)."""
    grains = hill(*rock.with_clay(0.0).phases)
    effective, bound = _porosities(rock, parameters)
    water = bound / (1 - effective)
    return self_consistent(
        [
            Phase((1 - water) * (1 - rock.clay), grains, parameters["grain_aspect"]),
            Phase(
                (1 - water) * rock.clay,
                rock.minerals["clay"].moduli,
                parameters["clay_grain_aspect"],
            ),
            Phase(water, Moduli(rock.fluids.water.bulk, 0.0), parameters["bound_water_aspect"]),
        ]
    )


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """Vp and Vs in km/s: a Keys-Xu frame of the effective pores, then fluid substitution."""
    effective, _ = _porosities(rock, parameters)
    frame = keys_xu(solid, effective, [PoreSet(1.0, parameters["sand_aspect"])])
    frame = let_slip(frame, rock.porosity, parameters["slip"])
    return velocities(rock.fluids.saturate(frame, solid.bulk, effective), rock.density)


def outputs(rock: Rock, solid: Moduli, parameters: Parameters) -> list[Output]:
    """Curves of effective porosity and bound water, in v/v."""
    effective, bound = _porosities(rock, parameters)
    return [
        OutputCurve.PHI_EFF.of(effective),
        OutputCurve.PHI_BOUND.of(bound),
    ]


MODEL = Model(
    name="sca-pore",
    solid=solid_with_bound_water,
    solid_reads=(
        "effective_porosity",
        "most_bound_water",
        "bound_water_aspect",
        "grain_aspect",
        "clay_grain_aspect",
    ),
    forward=forward,
    parameters={
        "effective_porosity": Parameter("Effective porosity", effective_porosity, (0, 0.9)),
        "most_bound_water": Parameter(
            "The most of the rock that counts as bound water", 1.0, (0, 1)
        ),
        "sand_aspect": aspect_ratio("effective pores", 0.12, "AR_SAND"),
        "bound_water_aspect": aspect_ratio("bound water", 0.035, "AR_BOUND"),
        "grain_aspect": aspect_ratio("non-clay grains", 1.0, "AR_GRAIN"),
        "clay_grain_aspect": aspect_ratio("clay grains", 1.0, "AR_CLAYGRAIN"),
        "slip": GRAIN_SLIP,
    },
    outputs=outputs,
    needs=frozenset({"porosity"}),
)

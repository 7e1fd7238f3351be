"""Kerogen split between the solid and the pore fill (Qiao, Fang, Du and Xu 2023)."""

from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Value, as_array
from rpvs.models.model import Model, Parameter, Parameters, aspect_ratio
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Fluid, Moduli, velocities
from rpvs.physics.frames import PoreSet, keys_xu
from rpvs.physics.mixing import hill, reuss


def _pore_space(rock: Rock, parameters: Parameters) -> Array:
    return rock.porosity + parameters["kerogen_fill"] * rock.kerogen


def sand_aspect(rock: Rock, parameters: Parameters) -> Value:
    """The sand pores' aspect ratio from pore space and clay (equation 31), at least 0.01."""
    space = _pore_space(rock, parameters)
    clay = rock.clay * (1 - rock.porosity - rock.kerogen) / (1 - space)
    return np.maximum(0.17114 - 0.24477 * space + 0.004314 * clay, 0.01)


def _inorganic_share(rock: Rock, space: Array) -> Array:
    return as_array(np.maximum(1 - rock.porosity - rock.kerogen, 0) / (1 - space))


def solid_with_kerogen(rock: Rock, parameters: Parameters) -> Moduli:
    """Hill moduli in GPa of the minerals and the kerogen that is not pore fill."""
    inorganic = _inorganic_share(rock, _pore_space(rock, parameters))
    fractions, minerals = rock.phases
    return hill(
        [*(inorganic * part for part in fractions), 1 - inorganic],
        [*minerals, rock.minerals["kerogen"].moduli],
    )


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """Vp and Vs in km/s: a Keys-Xu frame saturated with a Reuss mixture of fluid and kerogen."""
    kerogen = rock.minerals["kerogen"].moduli
    space = _pore_space(rock, parameters)
    clay = _inorganic_share(rock, space) * rock.clay
    frame = keys_xu(
        solid,
        space,
        [PoreSet(1 - clay, parameters["sand_aspect"]), PoreSet(clay, parameters["clay_aspect"])],
    )
    # The trace of fluid gives the fill a value where there is no pore space.
    fluid_share = (rock.porosity + 1e-12) / (space + 1e-12)

    def with_kerogen(fluid: Fluid) -> Fluid:
        return fluid._replace(
            bulk=reuss([fluid_share, 1 - fluid_share], [fluid.bulk, kerogen.bulk])
        )

    fill = replace(
        rock.fluids,
        water=with_kerogen(rock.fluids.water),
        hydrocarbon=with_kerogen(rock.fluids.hydrocarbon),
    )
    return velocities(fill.saturate(frame, solid.bulk, space), rock.density)


MODEL = Model(
    name="kerogen-shale",
    solid=solid_with_kerogen,
    solid_reads=("kerogen_fill",),
    forward=forward,
    parameters={
        "kerogen_fill": Parameter(
            "Share of the kerogen that is pore fill", 0.5, (0, 1), "KER_FILL", "v/v"
        ),
        "sand_aspect": aspect_ratio("sand pores", sand_aspect, "AR_SAND"),
        "clay_aspect": aspect_ratio("clay pores", 0.035, "AR_CLAY"),
    },
    needs=frozenset({"clay", "porosity", "kerogen"}),
)

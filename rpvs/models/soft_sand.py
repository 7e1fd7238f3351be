"""Uncemented grains in contact (Dvorkin and Nur 1996; Dvorkin and others 1999)."""

from collections.abc import Callable
from functools import partial

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.models.model import Model, Parameter, Parameters
from rpvs.models.rock import Rock
from rpvs.physics.contact import hertz_mindlin, soft_sand
from rpvs.physics.elastic import Moduli, velocities

_LEAST_STRESS = 0.05  # MPa; a pack under no load would have no frame at all


def granular_velocities(
    frame_of: Callable[[Moduli, Moduli, Value, Value], Moduli],
    rock: Rock,
    solid: Moduli,
    parameters: Parameters,
) -> tuple[Array, Array]:
    """Return Vp and Vs (km/s): a Hertz-Mindlin pack, moved to the rock's porosity, and Gassmann."""
    critical, stress = parameters["critical_porosity"], np.maximum(rock.stress, _LEAST_STRESS)
    pack = hertz_mindlin(
        solid, critical, parameters["coordination"], stress, parameters["friction"]
    )
    frame = frame_of(solid, pack, rock.porosity, critical)
    return velocities(rock.fluids.saturate(frame, solid.bulk, rock.porosity), rock.density)


MODEL = Model(
    name="soft-sand",
    forward=partial(granular_velocities, soft_sand),
    parameters={
        "coordination": Parameter("Contacts of each grain", 9.0, (0.1, 200), "COORD", scale="log"),
        "friction": Parameter("Share of contacts that do not slip", 1.0, (0, 1), "FRICTION"),
        "critical_porosity": Parameter("Porosity of the grain pack", 0.38, (0.2, 0.8)),
    },
    needs=frozenset({"clay", "porosity", "stress"}),
)

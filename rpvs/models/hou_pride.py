"""The Xu-White frame, softened by Pride's consolidation parameter (Hou, Kang and Cheng 2019)."""

from rpvs.arrays import Array
from rpvs.models import xu_white
from rpvs.models.model import Model, Parameters, consolidation
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli, velocities
from rpvs.physics.frames import consolidate


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """Vp and Vs in km/s: the Xu-White frame, Pride's (2005) softening, then fluid substitution."""
    cemented = xu_white.dry_frame(rock, solid, parameters)
    frame = consolidate(cemented, rock.porosity, parameters["consolidation"])
    return velocities(rock.fluids.saturate(frame, solid.bulk, rock.porosity), rock.density)


MODEL = Model(
    name="hou-pride",
    forward=forward,
    parameters={
        **xu_white.MODEL.parameters,
        "consolidation": consolidation(10.0),
    },
    options=xu_white.MODEL.options,
)

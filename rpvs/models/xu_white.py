"""Sand and clay pores of two shapes in a Hill solid (Xu and White 1995)."""

from rpvs.arrays import Array
from rpvs.models.model import GRAIN_SLIP, Model, Parameters, aspect_ratio
from rpvs.models.rock import Rock
from rpvs.physics.dem import dem_dry
from rpvs.physics.elastic import Moduli, velocities
from rpvs.physics.frames import PoreSet, keys_xu, let_slip

_FRAMES = {"keys-xu": keys_xu, "dem": dem_dry}


def dry_frame(rock: Rock, solid: Moduli, parameters: Parameters) -> Moduli:
    """Dry-frame moduli in GPa with sand and clay pores, by Keys and Xu (2002) or by DEM."""
    # Sand and clay pores share the pore space as sand and clay share the solid.
    pores = [
        PoreSet(1 - rock.clay, parameters["sand_aspect"]),
        PoreSet(rock.clay, parameters["clay_aspect"]),
    ]
    frame = _FRAMES[parameters.options["frame"]](solid, rock.porosity, pores)
    return let_slip(frame, rock.porosity, parameters["slip"])


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """Vp and Vs in km/s of the dry frame saturated with the pore fluids (Gassmann 1951)."""
    frame = dry_frame(rock, solid, parameters)
    return velocities(rock.fluids.saturate(frame, solid.bulk, rock.porosity), rock.density)


MODEL = Model(
    name="xu-white",
    forward=forward,
    parameters={
        "sand_aspect": aspect_ratio("sand pores", 0.12, "AR_SAND"),
        "clay_aspect": aspect_ratio("clay pores", 0.03, "AR_CLAY"),
        "slip": GRAIN_SLIP,
    },
    options={"frame": tuple(_FRAMES)},
)

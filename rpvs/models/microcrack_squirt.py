"""Stiff pores, cracks that close under stress, and squirt flow (Xiao et al. 2018)."""

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.models.model import Model, Parameter, Parameters, aspect_ratio
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli
from rpvs.physics.frames import mori_tanaka
from rpvs.physics.squirt import Waves, crack_fluid_modulus, squirt_waves


def crack_density(rock: Rock, parameters: Parameters) -> Value:
    """Crack density: linear in porosity, and falling exponentially with effective stress in MPa."""
    unloaded = parameters["crack_slope"] * rock.porosity + parameters["crack_intercept"]
    closure = parameters["closure_rate"] + parameters["closure_slope"] * rock.stress
    return unloaded * np.exp(-closure * rock.stress)


def waves(rock: Rock, solid: Moduli, parameters: Parameters, frequency: Value) -> Waves:
    """Velocities (km/s) and 1/Q at a frequency in Hz: a Mori-Tanaka frame with squirt flow."""
    cracks, aspect = parameters["crack_density"], parameters["crack_aspect"]
    pores = (
        parameters["shape_slope"] * rock.porosity + parameters["shape_intercept"]
    ) * rock.porosity
    frame = mori_tanaka(
        solid,
        pores + parameters["crack_bulk_compliance"] * cracks,
        pores * parameters["shape_shear_ratio"] + parameters["crack_shear_compliance"] * cracks,
    )
    crack_porosity = 4 / 3 * np.pi * aspect * cracks
    return squirt_waves(
        frame,
        solid.bulk / (1 + pores),
        solid.bulk,
        stiff_porosity=np.maximum(rock.porosity - crack_porosity, 0),
        crack_porosity=crack_porosity,
        crack_fluid=crack_fluid_modulus(rock.fluids.mixture, frequency, aspect),
        fluid_bulk=rock.fluids.mixture.bulk,
        density=rock.density,
    )


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """Vp and Vs in km/s at the frequency of the measurement."""
    return waves(rock, solid, parameters, parameters["frequency"])[:2]


def outputs(rock: Rock, solid: Moduli, parameters: Parameters) -> list[Output]:
    """Curves of velocity and 1/Q at the second frequency, if one is set."""
    if not np.any(parameters["second_frequency"]):
        return []
    second = waves(rock, solid, parameters, parameters["second_frequency"])
    return [
        OutputCurve.VP_F2.of(second.vp),
        OutputCurve.VS_F2.of(second.vs),
        OutputCurve.INVQP_F2.of(second.p_attenuation),
        OutputCurve.INVQS_F2.of(second.s_attenuation),
    ]


MODEL = Model(
    name="microcrack-squirt",
    forward=forward,
    parameters={
        "frequency": Parameter("Frequency of the measurement", 1e4, (1e-3, 1e9), unit="Hz"),
        "second_frequency": Parameter(
            "Frequency of the extra curves, or 0 for none", 0.0, (0, 1e9), unit="Hz"
        ),
        "shape_slope": Parameter("Growth of the pore shape factor p with porosity", 15.3, (0, 200)),
        "shape_intercept": Parameter(
            "Pore shape factor p at zero porosity", 3.61, (1, 100), "PORE_SHAPE", scale="log"
        ),
        "shape_shear_ratio": Parameter("Pore shape factors' ratio q / p", 1.0, (0.2, 10)),
        "crack_slope": Parameter(
            "Growth of the unloaded crack density with porosity", 1.8, (0, 50)
        ),
        "crack_intercept": Parameter("Unloaded crack density at zero porosity", 0.4, (0, 10)),
        "closure_rate": Parameter(
            "Rate d at which cracks close, at zero stress", 0.02, (0, 1), unit="1/MPa"
        ),
        "closure_slope": Parameter("Growth of d with stress", 0.003, (0, 1), unit="1/MPa2"),
        "crack_bulk_compliance": Parameter(
            "Bulk compliance of unit crack density", 2.46, (0.1, 20)
        ),
        "crack_shear_compliance": Parameter(
            "Shear compliance of unit crack density", 1.59, (0.1, 20)
        ),
        "crack_aspect": aspect_ratio("cracks", 0.001, "AR_CRACK"),
        "crack_density": Parameter(
            "Crack density", crack_density, (0, 100), "CRACK_DENS", scale="log", offset=0.02
        ),
    },
    outputs=outputs,
    allows_patches=False,
    needs=frozenset({"clay", "porosity", "stress"}),
)

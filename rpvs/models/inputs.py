"""Uncertain inputs, which any model may fit like its own parameters."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from rpvs.arrays import Value
from rpvs.models.model import Parameter, Parameters
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli

FACTORS = ("stiffness", "bulk_factor", "shear_factor")
"""They scale the finished solid; the other inputs change the rock that it is made from."""


def input_parameters(minerals: Iterable[str]) -> dict[str, Parameter]:
    """Declare porosity, clay and the moduli of the solid and its minerals as parameters."""
    parameters = {
        "porosity": Parameter(
            "Total porosity", lambda rock, _: rock.porosity, (0, 0.9), "PHIT_FIT", "v/v"
        ),
        "clay": Parameter(
            "Clay share of the solid", lambda rock, _: rock.clay, (0, 1), "VCL_FIT", "v/v"
        ),
        "bulk_factor": Parameter(
            "Factor on the solid's bulk modulus", 1.0, (0.05, 5), "K_FACTOR", scale="log"
        ),
        "shear_factor": Parameter(
            "Factor on the solid's shear modulus", 1.0, (0.05, 5), "G_FACTOR", scale="log"
        ),
        "stiffness": Parameter(
            "Factor on both moduli of the solid", 1.0, (0.05, 5), "STIFFNESS", scale="log"
        ),
    }
    for mineral in minerals:
        parameters[f"{mineral}_bulk"] = _modulus(mineral, "bulk", "K")
        parameters[f"{mineral}_shear"] = _modulus(mineral, "shear", "G")
    return parameters


def _modulus(mineral: str, kind: str, letter: str) -> Parameter:
    def table_value(rock: Rock, _: Parameters) -> Value:
        return float(getattr(rock.minerals[mineral].moduli, kind))

    description = f"{kind.capitalize()} modulus of {mineral}"
    return Parameter(
        description, table_value, (0.1, 500), f"{letter}_{mineral.upper()}", "GPa", "log"
    )


def adjusted(rock: Rock, parameters: Parameters) -> Rock:
    """The rock with porosity, clay and mineral moduli replaced by any parameters for them."""
    if "clay" in parameters:
        rock = rock.with_clay(parameters["clay"])
    if "porosity" in parameters:
        rock = replace(rock, porosity=np.broadcast_to(parameters["porosity"], rock.porosity.shape))
    changed = {}
    for name in (*rock.fractions, "kerogen"):
        if f"{name}_bulk" in parameters or f"{name}_shear" in parameters:
            mineral = rock.minerals[name]
            bulk = parameters.get(f"{name}_bulk", mineral.moduli.bulk)
            shear = parameters.get(f"{name}_shear", mineral.moduli.shear)
            changed[name] = mineral._replace(moduli=Moduli(bulk, shear))
    return replace(rock, minerals={**rock.minerals, **changed}) if changed else rock


def scaled(solid: Moduli, parameters: Parameters) -> Moduli:
    """The solid's moduli in GPa, multiplied by the FACTORS."""
    stiffness = parameters.get("stiffness", 1.0)
    return Moduli(
        solid.bulk * (stiffness * parameters.get("bulk_factor", 1.0)),
        solid.shear * (stiffness * parameters.get("shear_factor", 1.0)),
    )

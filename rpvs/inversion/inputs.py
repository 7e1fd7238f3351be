"""What either inversion starts from: which inputs a row has, and its fluids and stress."""

from collections.abc import Collection

import numpy as np

from rpvs.arrays import Integers, Mask, Value
from rpvs.conditions.burial import burial
from rpvs.conditions.pore_fluids import water_and_hydrocarbon
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.logs.measurements import Measurements, present
from rpvs.logs.roles import RoleName
from rpvs.models.rock import Mineral, PoreFluids, Rock
from rpvs.petrophysics.diagenesis import clay_diagenesis
from rpvs.physics.elastic import Moduli
from rpvs.recipe.schema import Settings
from rpvs.recognition.selection import Selection

# For each need: what is lacking, the roles that could give it, and the remedy.
_HOW_TO_SUPPLY: dict[str, tuple[str, tuple[RoleName, ...], str]] = {
    "porosity": (
        "porosity, or a density or neutron log to estimate it from",
        ("porosity", "density", "neutron"),
        "--curve porosity=NAME or --curve density=NAME",
    ),
    "clay": (
        "clay volume, or a gamma ray (or density with neutron) to estimate it from",
        ("clay", "shale", "gamma"),
        "--curve clay=NAME, --curve shale=NAME or --curve gamma=NAME",
    ),
    "kerogen": (
        "kerogen volume or TOC, or density or resistivity to estimate it from "
        "(petrophysics.toc_from)",
        ("toc", "kerogen"),
        "--curve toc=NAME or --curve kerogen=NAME",
    ),
    "stress": (
        "effective stress, or depth to estimate it from",
        ("stress",),
        "--curve stress=NAME:MPa or --set conditions.stress=MPA",
    ),
}


def supplied(logs: Measurements, settings: Settings) -> dict[str, Mask]:
    """For each thing that a model may need, the rows in which the logs or the recipe give it."""

    def in_recipe(name: str) -> bool:
        return name in settings.parameters and settings.parameters[name].value is not None

    fixed_clay = in_recipe("clay") or settings.minerals["clay"].fraction is not None
    toc_from = settings.petrophysics.toc_from
    estimators = {
        "none": (),
        "density": (logs.density,),
        "resistivity": (logs.resistivity_level,),
        "logs": (logs.density, logs.resistivity_level),
    }[toc_from]
    porosity = present(logs.porosity, logs.effective_porosity, logs.density, logs.neutron)
    clay = present(logs.volume("clay"), logs.shale, logs.smooth_gamma)
    return {
        "vp": present(logs.sonic),
        "porosity": porosity | in_recipe("porosity"),
        "clay": clay | (present(logs.density) & present(logs.neutron)) | fixed_clay,
        "kerogen": present(logs.volume("kerogen"), logs.toc, *estimators) | (toc_from == "none"),
        "stress": present(logs.stress, logs.vertical_depth)
        | (settings.conditions.stress is not None),
    }


def require_inputs(
    available: dict[str, Mask], needs: Collection[str], model: str, selection: Selection
) -> None:
    for need, (lacking, roles, remedy) in _HOW_TO_SUPPLY.items():
        if need in needs and not available[need].any():
            raise LogError(f"{model} needs {lacking}. {selection.nearest(*roles)}Add {remedy}.")


def rock_setting(logs: Measurements, settings: Settings, gas: Value) -> Rock:
    """A rock with its fluids, stress and constants, but as yet no minerals or pores."""
    place, specs = burial(logs, settings.conditions), settings.fluids
    water, hydrocarbon = water_and_hydrocarbon(specs, place, gas)
    return Rock(
        porosity=np.zeros(len(logs)),
        fractions={},
        minerals={
            name: Mineral(Moduli(m.bulk, m.shear), m.density)
            for name, m in settings.minerals.items()
        },
        fluids=PoreFluids(water, hydrocarbon, 1.0, specs.mixing, specs.brie_exponent),
        vp=logs.sonic,
        smooth_vp=logs.smooth_sonic,
        measured_density=logs.density,
        effective_porosity=logs.effective_porosity,
        stress=place.stress,
        diagenesis=clay_diagenesis(logs, settings, place.temperature),
        clay_per_shale=settings.petrophysics.clay_per_shale,
    )


def input_flags(logs: Measurements, settings: Settings, unbalanced: Mask) -> Integers:
    clipped = unbalanced.copy()
    minerals = (values for name, values in logs.volumes.items() if name in settings.minerals)
    for values in (
        logs.porosity,
        logs.effective_porosity,
        logs.shale,
        logs.sw,
        logs.toc,
        *minerals,
    ):
        clipped |= (values < 0) | (values > 1)
    return np.asarray(
        Flag.INPUT_CLIPPED * clipped + Flag.POOR_LOG_QUALITY * (logs.poor_quality > 0), np.intp
    )

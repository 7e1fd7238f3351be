"""Put the pieces together into a Rock, and say what had to be estimated."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.curves.roles import ROLES
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.models.rock import Mineral, PoreFluids, Rock
from rpvs.petrophysics import indicators
from rpvs.petrophysics.conditions import burial, water_and_hydrocarbon
from rpvs.petrophysics.measurements import Measurements
from rpvs.petrophysics.volumes import Volumes, find_volumes
from rpvs.physics.elastic import Moduli
from rpvs.recipe.schema import Settings

_POROSITY_LOGS = ("porosity", "effective_porosity", "density", "neutron")
_CLAY_LOGS = ("clay", "shale", "gamma")


class Estimate(NamedTuple):
    curve: str
    unit: str
    description: str
    values: Array
    """The value used in every row, whether a curve gave it or not."""
    rows: Mask
    """The rows in which it was estimated."""


@dataclass(frozen=True)
class Interpretation:
    rock: Rock
    flags: Integers
    estimates: list[Estimate]


def supplied(logs: Measurements, settings: Settings) -> dict[str, Mask]:
    """For each thing that a model may need, the rows in which the logs or the recipe give it."""

    def in_recipe(name: str) -> bool:
        return name in settings.parameters and settings.parameters[name].value is not None

    fixed_clay = in_recipe("clay") or settings.minerals["clay"].fraction is not None
    estimators = {
        "none": (),
        "density": ("density",),
        "resistivity": ("resistivity_level",),
        "logs": ("density", "resistivity_level"),
    }
    toc_from = settings.petrophysics.toc_from
    return {
        "vp": logs.has("sonic"),
        "porosity": logs.has(*_POROSITY_LOGS) | in_recipe("porosity"),
        "clay": logs.has(*_CLAY_LOGS) | (logs.has("density") & logs.has("neutron")) | fixed_clay,
        "kerogen": logs.has("kerogen", "toc", *estimators[toc_from]) | (toc_from == "none"),
        "stress": logs.has("stress", "vertical_depth") | (settings.conditions.stress is not None),
    }


_HOW_TO_SUPPLY = {
    "porosity": (
        "porosity, or a density or neutron log to estimate it from. "
        "Add --curve porosity=NAME or --curve density=NAME."
    ),
    "clay": (
        "clay volume, or a gamma ray (or density with neutron) to estimate it from. "
        "Add --curve clay=NAME, --curve shale=NAME or --curve gamma=NAME."
    ),
    "kerogen": (
        "kerogen volume or TOC, or density or resistivity to estimate it from "
        "(petrophysics.toc_from). Add --curve toc=NAME or --curve kerogen=NAME."
    ),
    "stress": (
        "effective stress, or depth to estimate it from. "
        "Add --curve stress=NAME:MPa or --set conditions.stress=MPA."
    ),
}


def require_inputs(available: dict[str, Mask], needs: Collection[str], model: str) -> None:
    for need, remedy in _HOW_TO_SUPPLY.items():
        if need in needs and not available[need].any():
            raise LogError(f"{model} needs {remedy}")


def interpret(logs: Measurements, settings: Settings) -> Interpretation:
    constants = settings.petrophysics
    kerogen = indicators.kerogen_volume(logs, settings)
    volumes = find_volumes(logs, settings, kerogen)
    sw = np.clip(logs["sw"], 0, 1)
    if constants.saturation_from == "logs":
        carbonate = sum(volumes.fractions.get(name, 0.0) for name in ("calcite", "dolomite"))
        tight = sum(volumes.fractions.get(name, 0.0) for name in ("salt", "anhydrite", "coal"))
        sw = fill(
            sw, 1 - (1 - indicators.water_saturation(logs, constants, carbonate)) * (1 - tight)
        )
    sw = fill(sw, 1.0)
    place = burial(logs, settings.conditions)
    water, hydrocarbon = water_and_hydrocarbon(logs, settings.fluids, place)
    rock = Rock(
        porosity=volumes.porosity,
        fractions=volumes.fractions,
        minerals={
            name: Mineral(Moduli(m.bulk, m.shear), m.density)
            for name, m in settings.minerals.items()
        },
        fluids=PoreFluids(
            water, hydrocarbon, sw, settings.fluids.mixing, settings.fluids.brie_exponent
        ),
        vp=logs["sonic"],
        smooth_vp=logs["smooth_sonic"],
        measured_density=logs["density"],
        effective_porosity=logs["effective_porosity"],
        kerogen=kerogen,
        stress=place.stress,
        clay_per_shale=constants.clay_per_shale,
    )
    toc = kerogen / indicators.kerogen_per_toc(logs, settings)
    estimates = [
        *_mineral_estimates(logs, volumes, kerogen),
        Estimate("PHIT_EST", "v/v", "Total porosity", volumes.porosity, ~logs.has("porosity")),
        Estimate("SW_EST", "v/v", "Water saturation", sw, ~logs.has("sw") & (sw < 1)),
        Estimate(
            "TOC_EST",
            "w/w",
            "Total organic carbon",
            toc,
            ~logs.has("toc", "kerogen") & (kerogen > 0),
        ),
        Estimate("PEFF_EST", "MPa", "Effective stress", place.stress, ~logs.has("stress")),
    ]
    return Interpretation(rock, _flags(logs, settings, volumes), estimates)


def mineral_curve(mineral: str) -> str:
    """The stem of a mineral's output curve: VCL for clay."""
    return ROLES[mineral].names.split()[0] if mineral in ROLES else f"V{mineral.upper()}"


def _mineral_estimates(logs: Measurements, volumes: Volumes, kerogen: Array) -> list[Estimate]:
    solid = 1 - volumes.porosity - kerogen
    estimates = []
    for name, fraction in volumes.fractions.items():
        rows = volumes.estimated[name] & (fraction > 0)
        if name == "clay":
            rows = volumes.estimated[name] | (logs.has("shale") & ~logs.has("clay"))
        estimates.append(
            Estimate(
                f"{mineral_curve(name)}_EST", "v/v", f"Volume of {name}", fraction * solid, rows
            )
        )
    return estimates


def _flags(logs: Measurements, settings: Settings, volumes: Volumes) -> Integers:
    clipped = volumes.unbalanced.copy()
    for name in filter(
        logs.__contains__,
        ("porosity", "effective_porosity", "shale", "sw", "toc", *settings.minerals),
    ):
        clipped |= (logs[name] < 0) | (logs[name] > 1)
    return np.asarray(
        Flag.INPUT_CLIPPED * clipped + Flag.POOR_LOG_QUALITY * (logs["poor_quality"] > 0), np.intp
    )

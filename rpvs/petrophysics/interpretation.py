"""Put the pieces together into a Rock, and say what had to be estimated."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, Value, fill, ramp
from rpvs.curves.outputs import Output, OutputCurve, mineral_estimate
from rpvs.curves.roles import RoleName
from rpvs.curves.selection import Selection
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.models.rock import Mineral, PoreFluids, Rock
from rpvs.petrophysics import indicators
from rpvs.petrophysics.conditions import burial, gas_share, water_and_hydrocarbon
from rpvs.petrophysics.lithology import clay_diagenesis
from rpvs.petrophysics.measurements import Measurements, present
from rpvs.petrophysics.volumes import Volumes, find_volumes
from rpvs.physics.elastic import Moduli
from rpvs.recipe.schema import Settings


class Estimate(NamedTuple):
    output: Output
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


def interpret(logs: Measurements, settings: Settings) -> Interpretation:
    constants = settings.petrophysics
    heat = ramp(logs.smooth_gamma / constants.hot_shale_gamma, 1, 2)
    index = indicators.gamma_index(logs, constants)
    excess = indicators.resistivity_excess(logs, constants)
    kerogen = indicators.kerogen_volume(logs, settings, index, heat, excess)
    volumes = find_volumes(logs, settings, kerogen)
    sw = np.clip(logs.sw, 0, 1)
    if constants.saturation_from == "logs":
        carbonate = sum(volumes.fractions.get(name, 0.0) for name in ("calcite", "dolomite"))
        tight = sum(volumes.fractions.get(name, 0.0) for name in ("salt", "anhydrite", "coal"))
        sw = fill(
            sw, 1 - (1 - indicators.water_saturation(logs, constants, carbonate)) * (1 - tight)
        )
    sw = fill(sw, 1.0)
    rock = rock_setting(logs, settings, gas_share(logs, settings.fluids))
    rock = replace(
        rock,
        porosity=volumes.porosity,
        fractions=volumes.fractions,
        fluids=replace(rock.fluids, sw=sw),
        kerogen=kerogen,
    )
    toc = kerogen / indicators.kerogen_per_toc(logs.density, settings)
    estimates = [
        *_mineral_estimates(logs, volumes, kerogen),
        Estimate(OutputCurve.PHIT_EST.of(volumes.porosity), ~present(logs.porosity)),
        Estimate(OutputCurve.SW_EST.of(sw), ~present(logs.sw) & (sw < 1)),
        Estimate(
            OutputCurve.TOC_EST.of(toc), ~present(logs.toc, logs.volume("kerogen")) & (kerogen > 0)
        ),
        Estimate(OutputCurve.PEFF_EST.of(rock.stress), ~present(logs.stress)),
    ]
    return Interpretation(rock, input_flags(logs, settings, volumes.unbalanced), estimates)


def _mineral_estimates(logs: Measurements, volumes: Volumes, kerogen: Array) -> list[Estimate]:
    solid = 1 - volumes.porosity - kerogen
    estimates = []
    for name, fraction in volumes.fractions.items():
        rows = volumes.estimated[name] & (fraction > 0)
        if name == "clay":
            rows = volumes.estimated[name] | (present(logs.shale) & ~present(logs.volume("clay")))
        estimates.append(Estimate(mineral_estimate(name, fraction * solid), rows))
    return estimates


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

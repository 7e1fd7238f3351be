"""What each logging tool reads in each facies, linearised about each of its porosities."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array
from rpvs.logs.lithology import Lithology
from rpvs.petrophysics.rock_types.facies import FACIES, GAS, POROSITIES, Facies
from rpvs.recipe.schema import Settings
from rpvs.solvers.mixture import Components

LOGS = ("porosity", "clay", "log_vp", "density", "neutron", "log_gamma", "resistivity", "pe")
"""The first two are the user's own curves. `resistivity` is Passey's level, in decades."""
MINERALS = ("quartz", "feldspar", "calcite", "dolomite", "clay", "kerogen")
SPECIAL_MINERALS = ("coal", "salt", "anhydrite")
HIDDEN = ("porosity", *MINERALS, *SPECIAL_MINERALS)


class Offset(NamedTuple):
    """The prior of an unknown of the logging run."""

    mean: float
    spread: float
    local: float
    """The share of that spread which changes along the well."""


OFFSETS = {
    "neutron_offset": Offset(0, 0.028, 0.3),  # a sandstone matrix adds 0.04
    "clay_neutron": Offset(0, 0.08, 0.6),
    "pe_offset": Offset(0, 1.5, 0.75),  # barite
    "shale_gamma": Offset(0, 0.26, 0.6),  # each of these three is a change of ln GR
    "sand_gamma": Offset(0, 0.33, 0.6),
    "carbonate_gamma": Offset(0, 0.7, 0.3),
    "wet_resistivity": Offset(0.4, 0.5, 0.7),
    "shale_vp": Offset(0, 0.03, 0.7),  # these two are changes of ln Vp, by cement or by stress
    "sand_vp": Offset(0, 0.05, 0.7),
}

# Vp in km/s. Clay's is what vertical waves see in shale, with its bound water.
_VELOCITY = {"quartz": 6.0, "feldspar": 5.6, "calcite": 6.5, "dolomite": 7.2, "clay": 3.0}
_VELOCITY |= {"kerogen": 2.2, "coal": 2.3, "salt": 4.6, "anhydrite": 6.1}
_WATER_VP, _WATER_DENSITY, _WATER_ABSORPTION = 1.6, 1.03, 0.5
# Raymer, Hunt and Gardner (1980) have 2 in every rock. Chalk is softer, and dolomite stiffer.
_RAYMER_EXPONENT = {Lithology.SANDSTONE: 2.35, Lithology.LIMESTONE: 2.6, Lithology.DOLOMITE: 1.8}
_SHALE_EXPONENT = 2.2
_RADIOACTIVITY = {"clay": 1.0, "feldspar": 0.9, "kerogen": 3.0}
_GAMMA_CURVATURE = 0.8  # ln GR rises fastest with the first clay
_CARBONATE_GAMMA = 0.5  # as a share of clean sand's
_RESISTIVITY = {"kerogen": 4.0, "coal": 2.0, "salt": 2.0, "anhydrite": 1.5, GAS: 1.6}  # decades
_THIN_BED = {"log_gamma": 0.4, "neutron": 0.03}  # what the shale around adds
_SCATTER = {"porosity": 0.015, "clay": 0.08, "log_vp": 0.1, "log_gamma": 0.23}
_SHALE_RESISTIVITY_SCATTER, _OTHER_RESISTIVITY_SCATTER = 0.25, 0.5
_STEP = 0.01


class Mineral(NamedTuple):
    density: float
    neutron: float
    pe: float


class ToolSettings(NamedTuple):
    """All that the rock types read of a recipe."""

    minerals: tuple[tuple[str, Mineral], ...]
    absent: frozenset[str]
    """Minerals that may not be estimated."""
    gamma_clean: float
    gamma_shale: float
    gamma_from_well: float
    clay_per_shale: float
    errors: tuple[float, float, float]
    """Of density, neutron and PE."""

    @staticmethod
    def of(settings: Settings, stated: set[str]) -> "ToolSettings":
        constants, specs = settings.petrophysics, settings.minerals
        minerals = {
            name: Mineral(spec.log_density or spec.density, spec.neutron or 0, spec.pe or 0)
            for name, spec in specs.items()
            if name in HIDDEN
        }
        clay = minerals["clay"]
        minerals["clay"] = clay._replace(density=constants.clay_density or clay.density)
        absent = {name for name in minerals if not specs[name].solve} - {"kerogen"}
        return ToolSettings(
            tuple(minerals.items()),
            frozenset((absent | ({"kerogen"} if constants.toc_from == "none" else set())) - stated),
            max(constants.gamma_clean, 5),
            constants.gamma_shale,
            constants.gamma_from_well,
            constants.clay_per_shale,
            (constants.density_error, constants.neutron_error, constants.pe_error),
        )


class Responses(NamedTuple):
    facies: list[Facies]
    components: Components
    """Their families are the facies."""


@lru_cache(maxsize=16)
def tool_responses(tools: ToolSettings) -> Responses:
    facies = [one for one in FACIES.values() if _is_allowed(one, tools)] or [FACIES["clean sand"]]
    parts = [
        (number, weight / sum(one.porosities or [1]), _component(one, porosity, tools))
        for number, one in enumerate(facies)
        for porosity, weight in zip(POROSITIES, one.porosities or [1], strict=False)
        if weight
    ]
    owner, weights, components = zip(*parts, strict=True)
    mean, covariance, by_offset, hidden, shared = map(np.array, zip(*components, strict=True))
    stacked = Components(
        mean, covariance, by_offset, hidden, shared, np.array(owner), np.log(weights)
    )
    return Responses(facies, stacked)


def _is_allowed(facies: Facies, tools: ToolSettings) -> bool:
    main = {name for name, (mean, _) in facies.shares.items() if mean > 0.1}
    return not tools.absent & (main | {facies.host})


def _component(facies: Facies, porosity: float, tools: ToolSettings) -> tuple[Array, ...]:
    """The first fields of Components, as the facies's volumes vary about their means."""
    pores = (porosity, 0.03 + 0.07 * porosity) if facies.porosities else (0.0, 0.015)
    varied = {"porosity": pores, **facies.shares}
    varied = {name: prior for name, prior in varied.items() if name not in tools.absent}
    rock = {name: mean for name, (mean, _) in varied.items()}
    logs, hidden, by_offset = _readings(facies, rock, tools)
    slopes = []
    for name, (mean, spread) in varied.items():
        moved_logs, moved_hidden, _ = _readings(facies, rock | {name: mean + _STEP}, tools)
        slopes.append(np.append(moved_logs - logs, moved_hidden - hidden) * spread / _STEP)
    covariance = np.transpose(slopes) @ slopes
    density, neutron, pe = tools.errors
    is_shale = facies.lithology == Lithology.SHALE
    scatter = _SCATTER | {
        "density": density * (3 if facies.lithology == Lithology.COAL else 1),
        "neutron": neutron + 0.06 * max(logs[LOGS.index("neutron")] - 0.2, 0),
        "log_gamma": _SCATTER["log_gamma"] * facies.gamma_scatter,
        "resistivity": _SHALE_RESISTIVITY_SCATTER if is_shale else _OTHER_RESISTIVITY_SCATTER,
        "pe": pe,
    }
    size = len(LOGS)
    return (
        logs + [_THIN_BED.get(name, 0) * facies.is_thin for name in LOGS],
        covariance[:size, :size] + np.diag([scatter[name] ** 2 for name in LOGS]),
        by_offset,
        hidden,
        covariance[size:, :size],
    )


def _readings(
    facies: Facies, rock: Mapping[str, float], tools: ToolSettings
) -> tuple[Array, Array, Array]:
    """Return the values of LOGS and of HIDDEN, and the slopes of the logs on OFFSETS."""
    porosity, gas, minerals = rock["porosity"], rock.get(GAS, 0), dict(tools.minerals)
    shares = {name: share for name, share in rock.items() if name in minerals}
    shares[facies.host] = 1 - sum(shares.values())
    clay, solid, liquid = shares.get("clay", 0), 1 - porosity, porosity * (1 - 0.8 * gas)

    def of_solid(values: Mapping[str, float]) -> float:
        return sum(share * values.get(name, 0) for name, share in shares.items())

    density = solid * of_solid({n: m.density for n, m in minerals.items()})
    density += liquid * _WATER_DENSITY
    absorption = solid * of_solid({n: m.pe * m.density for n, m in minerals.items()})
    vp = solid ** _RAYMER_EXPONENT.get(facies.lithology, _SHALE_EXPONENT)
    vp /= of_solid({name: 1 / velocity for name, velocity in _VELOCITY.items()})
    vp += porosity * _WATER_VP * (1 - 0.6 * gas)

    index = of_solid(_RADIOACTIVITY) / tools.clay_per_shale
    index *= (1 + _GAMMA_CURVATURE) / (1 + _GAMMA_CURVATURE * index)
    cold = of_solid(dict.fromkeys(("calcite", "dolomite", "salt", "anhydrite"), 1)) / (1 - clay)
    clean = np.log(tools.gamma_clean) + cold * np.log(_CARBONATE_GAMMA)
    logs = {
        "porosity": porosity,
        "clay": clay,
        "log_vp": np.log(vp**6 + _WATER_VP**6) / 6,  # a suspension is as fast as its water
        "density": density,
        "neutron": solid * of_solid({n: m.neutron for n, m in minerals.items()}) + liquid,
        "log_gamma": index * np.log(tools.gamma_shale) + (1 - index) * clean + facies.uranium,
        "resistivity": of_solid(_RESISTIVITY) + _RESISTIVITY[GAS] * gas,
        "pe": (absorption + _WATER_ABSORPTION * porosity) / density,
    }
    slopes = {
        ("neutron", "neutron_offset"): 1,
        ("neutron", "clay_neutron"): solid * clay,
        ("pe", "pe_offset"): (2.35 / density) ** 2,  # the tool sees more mud beside light rock
        ("log_gamma", "shale_gamma"): index,
        ("log_gamma", "sand_gamma"): max(1 - index, 0) * (1 - cold),
        ("log_gamma", "carbonate_gamma"): max(1 - index, 0) * cold,
        ("resistivity", "wet_resistivity"): 1,
        ("log_vp", "sand_vp"): max(1 - clay / tools.clay_per_shale, 0) * (1 - cold),
        ("log_vp", "shale_vp"): min(clay / tools.clay_per_shale, 1),
    }
    return (
        np.array([logs[name] for name in LOGS]),
        np.array([porosity, *(shares.get(name, 0) for name in HIDDEN[1:])]),
        np.array([[slopes.get((log, offset), 0) for offset in OFFSETS] for log in LOGS]),
    )

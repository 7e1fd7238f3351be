"""What a curve can be used for, and the values that it can have."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rpvs.logs import units
from rpvs.logs.units import Dimension

Range = tuple[float, float]
RoleName = Literal[
    "depth",
    "tvd",
    "tvdss",
    "inclination",
    "sonic",
    "shear",
    "density",
    "neutron",
    "gamma",
    "pe",
    "resistivity",
    "caliper",
    "bit_size",
    "density_correction",
    "porosity",
    "effective_porosity",
    "clay",
    "shale",
    "sw",
    "kerogen",
    "toc",
    "temperature",
    "pore_pressure",
    "stress",
    "water_resistivity",
]
"""The roles that the code asks for by name, so that a misspelling fails the type check."""


@dataclass(frozen=True)
class Role:
    name: str
    dimension: Dimension
    possible: Range = (-math.inf, math.inf)
    """A value outside, in internal units, is no measurement."""
    typical: Mapping[str, Range] = field(default_factory=dict)
    """For each unit that may be inferred, the level of a curve that is in it."""
    percentile: float = 50
    """Which of a curve's values gives its level."""
    essential: bool = False
    """Whether an unphysical value stops its row being predicted, and an unknown unit the well."""
    spliced: bool = False
    """Whether a tool logs it: other runs then fill its gaps, and a derived curve will not do."""
    interpreted: bool = False
    """Whether it is a share of the rock, which neither its unit nor its values can identify."""
    own_names: tuple[str, ...] = ()
    """From the recipe's vocabulary."""


_VOLUMES = (-0.1, 1.2)
_HOLE_SIZES = {"in": (3, 36), "mm": (75, 900)}
_VERTICAL_DEPTHS = (-15_000, 15_000)


def _share(name: str, possible: Range, typical: Mapping[str, Range], percentile: float) -> Role:
    return Role(name, units.FRACTION, possible, typical, percentile, interpreted=True)


def volume_role(name: str) -> Role:
    """A mineral's volume, which may be small or zero all along a well."""
    return _share(name, _VOLUMES, {"v/v": (0, 1.2), "%": (1.5, 120)}, 90)


def _measurement(
    name: str,
    dimension: Dimension,
    possible: Range,
    typical: Mapping[str, Range],
    percentile: float = 50,
) -> Role:
    essential = name in ("sonic", "density")
    return Role(name, dimension, possible, typical, percentile, essential, True)


_SONIC_LEVELS = {
    "us/ft": (38, 260),
    "us/m": (140, 850),
    "m/s": (1170, 8000),
    "km/s": (1.17, 8),
    "ft/s": (4900, 26_000),
}
_SHEAR_LEVELS = {
    "us/ft": (62, 1000),
    "us/m": (215, 3300),
    "m/s": (300, 4900),
    "km/s": (0.2, 4.9),
    "ft/s": (1000, 16_000),
}
_POROSITIES, _POROSITY_LEVELS = (-0.1, 0.9), {"v/v": (0, 0.9), "%": (1, 90)}
_POROSITY_LOG_LEVELS = {"v/v": (0, 1), "%": (1, 100)}
_MINERALS = ("quartz", "feldspar", "calcite", "dolomite", "anhydrite", "salt", "coal", "pyrite")

ROLES: dict[str, Role] = {
    "depth": Role("depth", units.LENGTH),
    "tvd": Role("tvd", units.LENGTH, _VERTICAL_DEPTHS),
    "tvdss": Role("tvdss", units.LENGTH, _VERTICAL_DEPTHS),
    "inclination": Role("inclination", units.ANGLE, (0, 180), {"deg": (0, 180)}),
    "sonic": _measurement("sonic", units.VELOCITY, (1.0, 8.5), _SONIC_LEVELS),
    "shear": _measurement("shear", units.VELOCITY, (0.1, 5.2), _SHEAR_LEVELS),
    "density": _measurement(
        "density", units.DENSITY, (1.0, 5.2), {"g/cm3": (1, 4), "kg/m3": (1000, 4000)}
    ),
    "neutron": _measurement("neutron", units.FRACTION, (-0.15, 1.0), _POROSITY_LOG_LEVELS, 75),
    "gamma": _measurement("gamma", units.GAMMA, (0, 3000), {"gAPI": (1.5, 1000)}, 75),
    "pe": _measurement("pe", units.PHOTOELECTRIC, (0.1, 30), {"b/e": (0.1, 30)}),
    "resistivity": _measurement(
        "resistivity", units.RESISTIVITY, (0.01, 1e6), {"ohm.m": (0.05, 1e5)}
    ),
    "caliper": _measurement("caliper", units.LENGTH, (0.05, 1.2), _HOLE_SIZES, 90),
    "bit_size": Role("bit_size", units.LENGTH, (0.05, 1.2), _HOLE_SIZES),
    "density_correction": Role(
        "density_correction",
        units.DENSITY,
        (-2, 2),
        {"g/cm3": (0, 0.9), "kg/m3": (4, 900)},
        90,
    ),
    "porosity": _share("porosity", _POROSITIES, _POROSITY_LEVELS, 90),
    "effective_porosity": _share("effective_porosity", _POROSITIES, _POROSITY_LEVELS, 90),
    "clay": volume_role("clay"),
    "shale": volume_role("shale"),
    "sw": _share("sw", (-0.1, math.inf), {"v/v": (0, 2), "%": (2, 200)}, 50),
    **{mineral: volume_role(mineral) for mineral in (*_MINERALS, "kerogen")},
    "toc": _share("toc", (-0.02, 0.9), {"v/v": (0, 0.4), "%": (0.4, 90)}, 98),
    "temperature": Role("temperature", units.TEMPERATURE, (0, 350)),
    "pore_pressure": Role("pore_pressure", units.PRESSURE, (0, 300)),
    "water_resistivity": Role(
        "water_resistivity", units.RESISTIVITY, (0.005, 50), {"ohm.m": (0.005, 50)}
    ),
    "stress": Role("stress", units.PRESSURE, (0, 300), essential=True),
}

DENSITY_POROSITY = _measurement(
    "density_porosity", units.FRACTION, (-1.5, 1.05), _POROSITY_LOG_LEVELS, 75
)
"""No role of its own, but a form in which density may come."""


def is_mineral(role: str) -> bool:
    """Whether a role is a mineral's volume, as is any that a recipe adds."""
    return role not in ROLES or (ROLES[role].possible == _VOLUMES and role != "shale")

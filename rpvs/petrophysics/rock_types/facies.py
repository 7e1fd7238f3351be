"""The rocks that compete: what each is made of, how porous it can be, and how common it is.

These are stated priors. A rock type has several facies, so that each can be narrow.
"""

from collections.abc import Mapping
from typing import NamedTuple

from rpvs.logs.lithology import Lithology

POROSITIES = (0.03, 0.10, 0.18, 0.27, 0.37, 0.5, 0.66)
"""Each facies is linearised about each of these."""
GAS = "gas"
"""Its share of the pore space stands among the shares of the solid."""


class Facies(NamedTuple):
    lithology: Lithology
    abundance: float
    host: str
    """The mineral that fills what the others leave."""
    shares: Mapping[str, tuple[float, float]]
    """Of the solid: each one's mean and standard deviation."""
    porosities: tuple[float, ...]
    """The relative weight of each of POROSITIES. Empty for a rock with no pores."""
    gamma_scatter: float = 1.0
    """As a multiple of that in sand and shale; uranium makes it larger."""
    uranium: float = 0.0
    """What it usually adds to ln GR."""
    is_thin: bool = False
    """Whether it is thinner than the gamma ray and the neutron tool resolve."""


_SAND = (1, 1.5, 2, 1.6, 0.7, 0.05)
_MUD = (1, 2, 1.5, 1, 1, 0.4, 0.3)
_CHALK = (2, 2, 1.5, 0.8, 0.3, 0.05)
_TIGHT = (2, 2, 1, 0.3)

# fmt: off
FACIES = {
    "clean sand": Facies(
        Lithology.SANDSTONE, 0.13, "quartz", {"clay": (0.06, 0.06), "calcite": (0, 0.05)}, _SAND),
    "shaly sand": Facies(
        Lithology.SANDSTONE, 0.2, "quartz",
        {"clay": (0.23, 0.07), "calcite": (0, 0.06)}, (3, 3, 2, 1, 0.5)),
    "arkose": Facies(
        Lithology.SANDSTONE, 0.045, "quartz",
        {"clay": (0.08, 0.06), "feldspar": (0.25, 0.1), "calcite": (0, 0.04)}, _SAND),
    "gas sand": Facies(
        Lithology.SANDSTONE, 0.03, "quartz",
        {"clay": (0.07, 0.06), "feldspar": (0.05, 0.08), GAS: (0.5, 0.2)}, (0, 1, 2, 2, 0.5)),
    "siltstone": Facies(
        Lithology.SHALE, 0.15, "quartz", {"clay": (0.38, 0.07), "calcite": (0, 0.04)}, _MUD),
    "claystone": Facies(
        Lithology.SHALE, 0.43, "quartz", {"clay": (0.55, 0.11), "calcite": (0.02, 0.05)}, _MUD),
    "ooze": Facies(
        Lithology.SHALE, 0.005, "quartz",
        {"clay": (0.25, 0.12), "calcite": (0.05, 0.1)}, (0, 0, 0, 0, 0, 1, 2), 2.5),
    "marl": Facies(
        Lithology.SHALE, 0.015, "quartz", {"clay": (0.38, 0.08), "calcite": (0.35, 0.12)}, _TIGHT),
    "clean limestone": Facies(
        Lithology.LIMESTONE, 0.13, "calcite",
        {"clay": (0.02, 0.03), "quartz": (0.02, 0.05), "dolomite": (0, 0.05)}, _CHALK, 1.5),
    "argillaceous limestone": Facies(
        Lithology.LIMESTONE, 0.1, "calcite",
        {"clay": (0.17, 0.07), "quartz": (0.08, 0.1)}, _TIGHT, 1.1),
    "cemented streak": Facies(
        Lithology.LIMESTONE, 0.01, "calcite",
        {"clay": (0.2, 0.13), "quartz": (0.25, 0.15), "dolomite": (0, 0.1)},
        _TIGHT, 1.5, is_thin=True),
    "dolomite": Facies(
        Lithology.DOLOMITE, 0.02, "dolomite",
        {"clay": (0.04, 0.05), "quartz": (0.04, 0.07), "calcite": (0.02, 0.07)},
        (2, 1.5, 1, 0.5), 2, uranium=0.4),
    "organic shale": Facies(
        Lithology.SOURCE_ROCK, 0.02, "quartz",
        {"clay": (0.45, 0.12), "kerogen": (0.14, 0.06), "calcite": (0, 0.08)}, (1, 1, 0.4), 1.5),
    "coal": Facies(
        Lithology.COAL, 0.003, "coal", {"clay": (0.15, 0.14), "quartz": (0.08, 0.1)}, (), 3),
    "salt": Facies(
        Lithology.SALT, 0.003, "salt", {"clay": (0, 0.02), "anhydrite": (0.01, 0.04)}, (), 2),
    "anhydrite": Facies(
        Lithology.ANHYDRITE, 0.003, "anhydrite",
        {"clay": (0, 0.02), "dolomite": (0.05, 0.08)}, (), 2),
}
# fmt: on

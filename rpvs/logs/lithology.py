"""The rock types, and what the whole well's logs say of them in each row."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from rpvs.arrays import Array, Value, ramp


class Lithology(IntEnum):
    """The codes of LITH_EST."""

    SANDSTONE = 1
    SHALE = 2
    LIMESTONE = 3
    DOLOMITE = 4
    SOURCE_ROCK = 5
    COAL = 6
    SALT = 7
    ANHYDRITE = 8

    @property
    def words(self) -> str:
        return self.name.lower().replace("_", " ")


@dataclass(frozen=True)
class RockTypes:
    """One value a row in each array. All are empty under a recipe that has no rock types."""

    probability: Mapping[Lithology, Array] = field(default_factory=dict)
    expected: Mapping[str, Array] = field(default_factory=dict)
    """The mean over rock types of porosity, and of each mineral's share of the solid."""
    tools: Mapping[str, Array] = field(default_factory=dict)
    """The unknowns of the logging run, by the names in petrophysics/rock_types/responses.py."""
    faults: Mapping[str, Array] = field(default_factory=dict)
    """The probability of a washout, and that the density, neutron or porosity is wrong alone."""

    def distrust(self, fault: str) -> Value:
        """From 0 to 1, as one of the `faults` goes from possible to likely."""
        return ramp(self.faults[fault], 0.3, 0.7) if self.faults else 0.0

"""The values selected for a role, and the user's choice of the curve that gives them."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from rpvs.arrays import Array, Mask


class Choice(NamedTuple):
    """The curve and unit that the user names for a role. With no name, the role is left empty."""

    name: str | None
    unit: str | None = None


@dataclass(frozen=True)
class Channel:
    """A role's values in internal units; missing and impossible ones are NaN."""

    name: str
    unit: str
    values: Array
    impossible: Mask
    borrowed: Mask
    """Rows filled from the curves in `fillers`."""
    fillers: tuple[str, ...] = ()

    def describe(self) -> dict[str, Any]:
        return {"name": self.name, "unit": self.unit, "gaps_from": list(self.fillers)}

"""The logs with every whole-well statistic worked in, so that each row can then stand alone."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import TypeVar

import numpy as np

from rpvs.arrays import Array, Integers, Mask, constant, is_constant
from rpvs.logs.lithology import RockTypes

NO_ROCK_TYPES = RockTypes()
_Key = TypeVar("_Key")


@dataclass(frozen=True, kw_only=True)
class Measurements:
    """One value a row, in internal units, and NaN where a log is missing.

    Measured shear is not among them, and so cannot reach a prediction.
    """

    sonic: Array
    """As Vp."""
    density: Array
    neutron: Array
    """On the limestone scale."""
    restored_sonic: Array
    """In a row that alone has lost its sonic, what it probably was."""

    # Averaged over the recipe's smoothing length.
    smooth_sonic: Array
    smooth_density: Array
    smooth_neutron: Array
    smooth_gamma: Array
    smooth_pe: Array
    smooth_resistivity: Array
    steady_sonic: Array
    """Averaged over three smoothing lengths."""
    broad_sonic: Array
    """Averaged over many beds."""
    resistivity_level: Array
    """log10 of resistivity, less its usual rise with Vp."""

    # Interpreted by the user.
    porosity: Array
    effective_porosity: Array
    shale: Array
    sw: Array
    toc: Array
    water_resistivity: Array
    header_water_resistivity: Array
    header_water_temperature: Array
    volumes: Mapping[str, Array]
    """By mineral, for those that have a curve."""

    depth: Array
    """Along the hole."""
    depth_shift: Array
    """How much deeper than the sonic the nuclear logs were, before they were averaged."""
    stretch: Array
    """Numbers the stretches of log that have no gap and no zone boundary in them."""
    vertical_depth: Array
    """Below the log's datum."""
    rig_height: Array
    water_depth: Array
    inclination: Array
    temperature: Array
    pore_pressure: Array
    stress: Array

    # Log quality, from 0 to 1.
    bad_hole: Array
    poor_sonic: Array
    poor_quality: Array
    pe_trust: Array
    gap: Array
    """The row lacks a leading input that the well has elsewhere."""
    impossible: Array
    sonic_spread: Array
    """The standard deviation of ln Vp where the sonic is modelled, and 0 where it is measured."""

    # Statistics of the whole well.
    well_gamma_low: Array
    well_gamma_high: Array
    well_resistivity_level: Array
    well_gamma_clean: Array
    well_gamma_sand: Array
    well_gamma_shale: Array
    well_separation_clean: Array
    well_separation_shale: Array
    well_water_resistivity: Array
    rock_types: RockTypes = NO_ROCK_TYPES

    def __len__(self) -> int:
        return len(self.sonic)

    def volume(self, mineral: str) -> Array:
        return self.volumes.get(mineral, constant(np.nan, len(self)))

    def has_volume(self, *minerals: str) -> Mask:
        """The rows in which a curve gives any of these minerals."""
        return present(*map(self.volume, minerals))

    def take(self, rows: Integers | slice) -> "Measurements":
        size = len(self.sonic[rows])
        return _combined(
            [self], lambda one: constant(one[0], size) if is_constant(one) else one[rows]
        )

    def replaced(self, rows: Mask, other: "Measurements") -> "Measurements":
        """With the other's values in some rows."""

        def either(own: Array, theirs: Array) -> Array:
            return own if own is theirs else np.where(rows, theirs, own)

        return _combined([self, other], either)

    @staticmethod
    def join(parts: Sequence["Measurements"]) -> "Measurements":
        """One after the other, with no stretch shared between two of them."""
        joined = _combined(parts, lambda *columns: np.concatenate(columns))
        firsts = np.cumsum([0, *(part.stretch.max(initial=0) + 1 for part in parts[:-1])])
        return replace(joined, stretch=joined.stretch + np.repeat(firsts, list(map(len, parts))))


def present(first: Array, *others: Array) -> Mask:
    """The rows that have any of these logs."""
    found = np.isfinite(first)
    for values in others:
        found |= np.isfinite(values)
    return found


def _combined(parts: Sequence[Measurements], combine: Callable[..., Array]) -> Measurements:
    """Make each column from the parts' columns of the same name."""

    def by_key(tables: Sequence[Mapping[_Key, Array]]) -> dict[_Key, Array]:
        missing = [constant(np.nan, len(part)) for part in parts]
        return {
            key: combine(*(one.get(key, none) for one, none in zip(tables, missing, strict=True)))
            for key in dict.fromkeys(key for table in tables for key in table)
        }

    names = [field.name for field in fields(Measurements) if field.type == Array]
    types = (by_key([getattr(p.rock_types, f.name) for p in parts]) for f in fields(RockTypes))
    return Measurements(
        **{name: combine(*(getattr(part, name) for part in parts)) for name in names},
        volumes=by_key([part.volumes for part in parts]),
        rock_types=RockTypes(*types),
    )

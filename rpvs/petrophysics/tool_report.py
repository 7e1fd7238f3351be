"""What the inversion has estimated of a well's tools and its water, for the user to check."""

from typing import TypedDict

import numpy as np

from rpvs.arrays import Array, percentile
from rpvs.conditions.burial import burial
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.saturation import water_resistivity
from rpvs.recipe.schema import Settings

SANDSTONE_MATRIX = 0.025
"""A neutron offset past this is most likely a sandstone matrix, which adds 0.04."""
_ENOUGH_ROWS = 200_000  # for a percentile


class Estimated(TypedDict):
    """Over the rows that have the log: the 5th percentile, the median and the 95th."""

    low: float
    median: float
    high: float


def tool_estimates(logs: Measurements, settings: Settings) -> dict[str, Estimated]:
    """Return the offsets of PE (b/e) and neutron (v/v), Rw (ohm.m) and the depth shift (m)."""
    logs = logs.take(slice(None, None, 1 + len(logs) // _ENOUGH_ROWS))
    if not (tools := logs.rock_types.tools):
        return {}
    water = water_resistivity(logs, settings, burial(logs, settings.conditions).temperature)
    found = {
        "pe_offset": tools["pe_offset"] + 0 * logs.smooth_pe,
        "neutron_offset": tools["neutron_offset"] + 0 * logs.smooth_neutron,
        "water_resistivity": water + 0 * logs.smooth_resistivity,
        "depth_shift": logs.depth_shift + 0 * logs.sonic * np.fmax(logs.density, logs.neutron),
    }
    return {name: _range(values) for name, values in found.items() if np.isfinite(values).any()}


def _range(values: Array) -> Estimated:
    known = values[np.isfinite(values)]
    low, median, high = (round(percentile(known, share), 3) + 0.0 for share in (5, 50, 95))
    return {"low": low, "median": median, "high": high}

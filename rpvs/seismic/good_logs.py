"""Which of a well's sonic, shear and density samples a synthetic believes."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.logs.along_hole import Hole, runs_of
from rpvs.prediction.well import Well, left_out_text

SHORT_GAP = 3.0
"""Metres over which a straight line serves as well as a model, at seismic wavelengths."""

_STEADY = 1e-4  # relative change from row to row
_MOSTLY, _NOTABLE = 0.8, 0.1  # of the rows


class GoodLogs(NamedTuple):
    """In km/s and g/cm3, and missing where they are rejected."""

    sonic: Array
    shear: Array
    density: Array


def is_blocked(well: Well) -> bool:
    """Whether the logs are a model of uniform beds. Dead tools would not all be flat together."""
    hole, length = Hole(well.selection["depth"]), well.recipe.quality.flat_length
    logs = (well.selection["sonic"], well.selection["shear"], well.selection["density"])
    shares = [
        hole.flat_runs(np.log(values), length, _STEADY).sum() / count
        for values in logs
        if (count := np.isfinite(values).sum())
    ]
    return len(shares) > 1 and min(shares) > _MOSTLY


def as_they_stand(well: Well) -> GoodLogs:
    well.warn("the logs are blocked into uniform beds, so they are used with no quality checks")
    return GoodLogs(well.selection["sonic"], well.selection["shear"], well.selection["density"])


def believed(well: Well) -> GoodLogs:
    for role, reasons in well.left_out().items():
        if role in GoodLogs._fields and sum(reasons.values()) > _NOTABLE * len(well):
            well.warn(f"rejected samples are replaced ({left_out_text({role: reasons})})")
    return GoodLogs(
        np.where(well.quality.bad_sonic, np.nan, well.selection["sonic"]),
        well.trusted_shear(),
        np.where(well.quality.bad_density, np.nan, well.selection["density"]),
    )


def has_long_gap(depth: Array, known: Mask, within: Mask) -> bool:
    """Whether rows that are not `known` make a long gap between the first and last `within`."""
    order = Hole(depth).order
    (ends,) = np.nonzero(within[order])
    rows = order[ends[0] : ends[-1] + 1] if ends.size else order
    starts, stops = runs_of(~known[rows])
    return bool((depth[rows[stops - 1]] - depth[rows[starts]] > SHORT_GAP).any()) or not known.any()

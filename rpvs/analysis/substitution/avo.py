"""The reflection from the top of each substituted zone, before and after."""

from dataclasses import dataclass

import numpy as np

from rpvs.analysis.substitution.whole_well import Substituted
from rpvs.arrays import Array
from rpvs.physics.reflectivity import Medium
from rpvs.seismic.avo import ANGLES, Reflection, boundary_of, reflections, thickest_beds
from rpvs.seismic.avo import WINDOW as WINDOW


@dataclass(frozen=True)
class Avo:
    zone: str
    depth: float
    """Of the boundary, in the log's unit."""
    angles: Array
    """Of incidence, in degrees."""
    before: Reflection
    after: Reflection


def avo_responses(done: Substituted) -> list[Avo]:
    """Compute the Zoeppritz P-P response of each substituted zone that has logs above it."""
    well, changed = done.prediction.well, done.changed
    depth, found = well.selection["depth"], []
    whole = np.isfinite(np.sum([*done.before.logs, *done.after.logs], axis=0))
    for zone in done.case.intervals(well) or well.intervals() or thickest_beds(depth[changed]):
        top = boundary_of(zone, depth, whole, changed)
        if top and changed[top.below].any():
            pair = reflections(*(top.media(Medium(*one.logs)) for one in (done.before, done.after)))
            found.append(Avo(zone.name, float(well.depth()[0][top.below[0]]), ANGLES.copy(), *pair))
    return found

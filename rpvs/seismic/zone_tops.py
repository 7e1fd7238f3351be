"""Each zone top's time and AVO, before and after a case, and at the limits of predicted shear."""

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from rpvs.arrays import Array
from rpvs.prediction.well import Well
from rpvs.seismic.avo import Reflection, boundary_of, reflections, thickest_beds
from rpvs.seismic.elastic_logs import ElasticLogs

_LEVEL = 0.02  # of its length, the depth that a level hole gains in a zone; it has no top there


@dataclass(frozen=True)
class ZoneTop:
    zone: str
    depth: float
    """Along the hole, in the log's unit."""
    time: float
    """Two-way, in ms, as logged and with any tie's shift."""
    before: Reflection
    after: Reflection | None
    """None if there is no case."""
    limits: list[Reflection]
    """With VS_LOW or VS_HIGH above, and either below. The two sides may err in opposite ways."""

    @property
    def gradient_range(self) -> tuple[float, float]:
        gradients = [one.gradient for one in self.limits]
        return min(gradients), max(gradients)

    @property
    def possible_classes(self) -> list[str]:
        return list(
            dict.fromkeys(one.avo_class for one in (self.after or self.before, *self.limits))
        )

    def summary(self) -> dict[str, Any]:
        def fitted(one: Reflection) -> dict[str, Any]:
            numbers = {"intercept": round(one.intercept, 4), "gradient": round(one.gradient, 4)}
            return numbers | {"avo_class": one.avo_class}

        return {
            "zone": self.zone,
            "depth": round(self.depth, 2),
            "time": round(self.time, 1),
            "before": fitted(self.before),
            "after": self.after and fitted(self.after),
            "widest_angle": self.before.widest_angle,
            "gradient_range": [round(end, 4) for end in self.gradient_range],
            "possible_classes": self.possible_classes,
        }


def zone_tops(well: Well, logs: ElasticLogs, vertical: Array, times: Array) -> list[ZoneTop]:
    """`vertical` is each row's vertical depth, and `times` the time at its top."""
    along, changed, found = well.selection["depth"][logs.rows], logs.changed, []
    limits, whole = logs.at_shear_limits(), np.ones(along.size, bool)
    for zone in well.intervals() or thickest_beds(along[changed]):
        if not (inside := zone.holds(along)).any():
            continue
        if np.ptp(ends := vertical[inside]) < _LEVEL * np.ptp(along[inside]):
            continue
        upright = zone._replace(top=ends[0], base=ends[-1] + 1e-6)
        if top := boundary_of(upright, vertical, whole, changed):
            uppers, lowers = zip(*map(top.media, limits), strict=True)
            before, after, *corners = reflections(
                top.media(logs.logged), top.media(logs.case), *product(uppers, lowers)
            )
            row, has_case = top.below[0], logs.case_name != "logged"
            depth = float(well.depth()[0][logs.rows[row]])
            found.append(
                ZoneTop(
                    zone.name,
                    depth,
                    float(times[row]),
                    before,
                    after if has_case else None,
                    corners,
                )
            )
    return found

"""The Vp that --fill starts from: a regression on the other logs, about a compaction trend.

Rock loses its porosity exponentially with burial (Athy 1930), so ln Vp has a term in
exp(-burial / 1.5 km), which is called looseness here. Rock that was once buried deeper, as on a
craton, has less of it at every depth, and the well's own sonic shows how much less.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, evenly
from rpvs.quality.synthetic_sonic import Line, SyntheticSonic, synthetic_sonic

# Best first. benchmarks/ties.py fits them to real wells.
LINES = (
    Line(
        0.5439,
        {"density": 0.3979, "neutron": -1.233, "decades": 0.1143, "looseness": -0.06447},
        0.081,
    ),
    Line(0.3789, {"density": 0.5086, "neutron": -1.413, "looseness": -0.02849}, 0.092),
    Line(1.578, {"neutron": -1.37, "decades": 0.1701, "looseness": -0.2951}, 0.089),
    Line(1.751, {"neutron": -1.574, "looseness": -0.5162}, 0.119),
    Line(
        -0.4127,
        {"density": 0.7138, "gamma": -0.002213, "decades": 0.2046, "looseness": -0.1963},
        0.116,
    ),
    Line(-0.9871, {"density": 1.015, "gamma": -0.002719, "looseness": -0.1778}, 0.145),
    Line(-1.468, {"density": 1.113, "looseness": -0.07483}, 0.177),
    Line(1.433, {"gamma": -0.0022, "decades": 0.2961, "looseness": -0.84}, 0.148),
    Line(1.675, {"gamma": -0.002209, "looseness": -1.374}, 0.226),
)

_COMPACTION_DEPTH = 1.5  # km
_LEVEL_SPREAD, _SHARE_SPREAD = 0.05, 0.25  # between wells: of ln Vp, and of the share of looseness
_WATER_VP = 1.6  # km/s
_MOST_SHARE = 1.3
_SCATTER, _OUTLIER = 0.08, 0.15  # of ln Vp
_INDEPENDENT_LENGTH = 100.0  # m of sonic that count as one observation
_MOST_ROWS = 400


class Trend(NamedTuple):
    sonic: SyntheticSonic
    reach: Array
    """How much of what the well's sonic teaches still holds: 1 beside it, 0 at the sea bed."""
    doubt: Array
    """The standard deviation of ln Vp that comes from carrying the trend away from the sonic."""


def looseness(burial_depth: Array) -> Array:
    """From 1 at the sea bed or the ground to 0 at great depth. `burial_depth` is in km."""
    return np.asarray(np.exp(-burial_depth / _COMPACTION_DEPTH))


def well_share(residual: Array, effect: Array, depth: Array) -> float:
    """Return the share of the usual looseness that a well has.

    `residual` is of ln Vp from the usual trend, in which looseness has this `effect`.
    """
    steps = np.diff(np.sort(depth[np.isfinite(depth)]))
    rows = evenly(np.arange(residual.size), _MOST_ROWS)
    weight = (
        steps[steps < _INDEPENDENT_LENGTH].sum() / _INDEPENDENT_LENGTH / rows.size / _SCATTER**2
    )
    design, residual = np.array([np.ones(rows.size), effect[rows]]), residual[rows]
    prior, found = np.diag([_LEVEL_SPREAD**-2, _SHARE_SPREAD**-2]), np.zeros(2)
    trust = np.full(rows.size, weight)
    for _ in range(3):
        found = np.linalg.solve((design * trust) @ design.T + prior, design @ (trust * residual))
        trust = weight / (1 + ((residual - found @ design) / _OUTLIER) ** 2)
    return float(np.clip(1 + found[1], 0, _MOST_SHARE))


def compaction_trend(
    others: Mapping[str, Array], loose: Array, vp: Array, known: Mask, depth: Array
) -> Trend:
    """Return the trend from the `others` logs, adjusted to the `known` rows of Vp (km/s)."""
    usual, compacted = (synthetic_sonic(LINES, **others, looseness=x) for x in (loose, 0 * loose))
    effect = usual.log_vp - compacted.log_vp
    known = known & np.isfinite(effect * vp)
    if not known.any():
        return Trend(_over_water(usual), np.ones(len(vp)), _SHARE_SPREAD * np.abs(effect))
    share = well_share(np.log(vp[known]) - usual.log_vp[known], effect[known], depth[known])
    firmness = 1 - min(share, 1) * loose
    reach = np.minimum(firmness / max(firmness[known].min(), 1e-3), 1)
    beyond = np.abs(effect - np.clip(effect, effect[known].min(), effect[known].max()))
    adjusted = usual._replace(log_vp=compacted.log_vp + share * effect)
    return Trend(_over_water(adjusted), reach, _SHARE_SPREAD * beyond)


def _over_water(sonic: SyntheticSonic) -> SyntheticSonic:
    """The loosest mud is as fast as its water, which the trend nears smoothly."""
    return sonic._replace(log_vp=np.log(np.exp(8 * sonic.log_vp) + _WATER_VP**8) / 8)

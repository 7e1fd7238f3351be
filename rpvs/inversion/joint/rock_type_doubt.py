"""How far Vs would differ between the rock types that a row could be."""

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.logs.lithology import Lithology
from rpvs.logs.measurements import Measurements
from rpvs.models.greenberg_castagna import published_vs

_TRENDS = {
    Lithology.SANDSTONE: "sandstone",
    Lithology.SHALE: "shale",
    Lithology.LIMESTONE: "limestone",
    Lithology.DOLOMITE: "dolomite",
}
_VP_VS = {
    Lithology.SOURCE_ROCK: 1.7,
    Lithology.COAL: 2.2,
    Lithology.SALT: 1.75,
    Lithology.ANHYDRITE: 1.83,
}
_VP_RANGE = (2.2, 6.5)  # km/s; the trends fan out beyond the rocks that they were fitted to


def spread_between_types(logs: Measurements, vp: Array) -> Value:
    """Return the standard deviation of ln Vs over the rock types, each on its own Vp-Vs trend."""
    chances, vp = logs.rock_types.probability, np.clip(vp, *_VP_RANGE)
    log_vs = {kind: np.log(published_vs(name, vp)) for kind, name in _TRENDS.items()}
    log_vs |= {kind: np.log(vp / ratio) for kind, ratio in _VP_VS.items()}
    mean = sum(chance * log_vs[kind] for kind, chance in chances.items())
    return np.sqrt(sum(chance * (log_vs[kind] - mean) ** 2 for kind, chance in chances.items()))

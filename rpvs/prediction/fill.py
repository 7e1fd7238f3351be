"""Model the sonic where it is missing or bad, from the other logs and the well's own good sonic."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.logs.along_hole import Hole
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.conditioning import with_modelled_sonic
from rpvs.prediction.kernels import SONIC_KERNEL
from rpvs.prediction.residual_kriging import Surroundings, Weights, carry
from rpvs.prediction.well import Well
from rpvs.quality.synthetic_sonic import RANGES, UsualVp, usual_vp

_WEIGHTS = Weights(scatter=0.8, own=0.3, usual=1.0)
_LEAST_SPREAD = 0.01
_POSSIBLE_VP = (1.5, 7.3)  # km/s
_USUAL_LEAST_VP_VS = 1.5
_SAND, _SHALE = 30.0, 110.0  # gAPI
_GRAINS, _WATER, _CLAY_NEUTRON = 2.68, 1.02, 0.3
_BROAD = 4.0  # m
_FOCUS = 30.0  # m


def witnesses(logs: Measurements, clay_per_shale: float) -> dict[str, Array]:
    """The raw logs. Interpreted porosity and clay stand in for those that a row lacks."""
    porosity = fill(logs.porosity, logs.effective_porosity)
    clay = fill(logs.volume("clay"), clay_per_shale * logs.shale)
    return {
        "density": fill(logs.smooth_density, _GRAINS - (_GRAINS - _WATER) * porosity),
        "neutron": fill(logs.smooth_neutron, porosity + _CLAY_NEUTRON * clay),
        "gamma": fill(logs.smooth_gamma, _SAND + (_SHALE - _SAND) * clay / clay_per_shale),
        "decades": np.log10(logs.smooth_resistivity),
    }


def surroundings(
    depth: Array, logs: Measurements, others: Mapping[str, Array]
) -> tuple[Surroundings, UsualVp]:
    usual, broad = usual_vp(**others), Hole(depth, _BROAD)
    features = {name: np.clip(values, *RANGES[name]) for name, values in others.items()}
    features |= {f"broad_{name}": broad.running_mean(values) for name, values in features.items()}
    features |= {"vp": usual.log_vp, "bad_hole": logs.bad_hole}
    scales = {"density": 0.6, "neutron": 1.0, "gamma": 0.002, "decades": 0.15}
    details = [scales[name] * values for name, values in others.items()]
    return Surroundings.of(depth, usual.log_vp, details, features, _FOCUS), usual


def filled(well: Well, tie: bool = False) -> Well:
    """With `tie`, a modelled Vp is raised where good measured shear demands it."""
    logs, depth = well.logs, well.selection["depth"]
    good = np.where(logs.poor_sonic > 0, np.nan, logs.sonic)
    others = witnesses(logs, well.recipe.petrophysics.clay_per_shale)
    vp, spread = np.full((2, len(logs)), np.nan)
    # Rows are modelled with the logs that they have, and the tie is learnt with just those too.
    kinds = sum(np.isfinite(values) << bit for bit, values in enumerate(others.values()))
    for kind in np.unique(np.asarray(kinds)[np.isnan(good)]):
        own = {name: others[name] for bit, name in enumerate(others) if kind >> bit & 1}
        if own.keys() - {"decades"}:
            rows = np.flatnonzero(np.isnan(good) & (kinds == kind))
            alike = (kinds & kind) == kind
            vp[rows], spread[rows] = _modelled(*surroundings(depth, logs, own), good, alike, rows)
    if np.isnan(good).all():
        well.warnings.append(
            "there is no good sonic, so Vp and Vs come from the other logs alone, by a general "
            "trend: take them as a rough guide"
        )
    well = replace(well, logs=with_modelled_sonic(logs, well.selection, vp, spread))
    if tie and np.any(vp < (least := _USUAL_LEAST_VP_VS * well.trusted_shear())):
        raised = np.where(vp < least, least, vp)
        return replace(well, logs=with_modelled_sonic(logs, well.selection, raised, spread))
    return well


def _modelled(
    around: Surroundings, usual: UsualVp, good: Array, alike: Mask, rows: Integers
) -> tuple[Array, Array]:
    miss = np.log(good) - usual.log_vp
    log_vp, spread = usual.log_vp, usual.spread
    if (sound := np.isfinite(miss) & alike).any():
        found = carry(around, SONIC_KERNEL, miss, sound, rows)
        variance = found.variance(spread, _WEIGHTS)
        log_vp, spread = log_vp + found.miss, found.loose * np.sqrt(variance)
    return np.clip(np.exp(log_vp[rows]), *_POSSIBLE_VP), np.maximum(spread[rows], _LEAST_SPREAD)

"""Fill missing or rejected sonic with a synthetic sonic, tied to the well's own good samples."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.conditions.burial import burial
from rpvs.logs.along_hole import Hole
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.conditioning import with_modelled_sonic
from rpvs.prediction.compaction import Trend, compaction_trend, looseness
from rpvs.prediction.kernels import SONIC_KERNEL
from rpvs.prediction.lithology import with_rock_types
from rpvs.prediction.residual_kriging import Covariates, Weights, krige_residual
from rpvs.prediction.well import Well, settings_met
from rpvs.quality.synthetic_sonic import RANGES

_WEIGHTS = Weights(scatter=0.8, own=0.3, usual=1.0)
_LEAST_SPREAD = 0.01
_POSSIBLE_VP = (1.5, 7.3)  # km/s
_USUAL_LEAST_VP_VS = 1.5
_SAND, _SHALE = 30.0, 110.0  # gAPI
_GRAINS, _WATER, _CLAY_NEUTRON = 2.68, 1.02, 0.3
_BROAD = 4.0  # m
_FOCUS = 30.0  # m


def predictor_logs(logs: Measurements, clay_per_shale: float) -> dict[str, Array]:
    """The raw logs. Interpreted porosity and clay stand in for those that a row lacks."""
    porosity = fill(logs.porosity, logs.effective_porosity)
    clay = fill(logs.volume("clay"), clay_per_shale * logs.shale)
    return {
        "density": fill(logs.smooth_density, _GRAINS - (_GRAINS - _WATER) * porosity),
        "neutron": fill(logs.smooth_neutron, porosity + _CLAY_NEUTRON * clay),
        "gamma": fill(logs.smooth_gamma, _SAND + (_SHALE - _SAND) * clay / clay_per_shale),
        "decades": np.log10(logs.smooth_resistivity),
    }


def trend_of(well: Well, others: Mapping[str, Array], known: Mask) -> Trend:
    logs = well.logs
    loose = looseness(burial(logs, well.recipe.conditions).depth)
    return compaction_trend(others, loose, logs.sonic, known, logs.depth)


def covariates_of(logs: Measurements, others: Mapping[str, Array], trend: Trend) -> Covariates:
    synthetic, broad = trend.sonic, Hole(logs.depth, _BROAD)
    features = {name: np.clip(values, *RANGES[name]) for name, values in others.items()}
    features |= {f"broad_{name}": broad.running_mean(values) for name, values in features.items()}
    features |= {"vp": synthetic.log_vp, "bad_hole": logs.bad_hole}
    scales = {"density": 0.6, "neutron": 1.0, "gamma": 0.002, "decades": 0.15}
    details = [scales[name] * values for name, values in others.items()]
    return Covariates.of(logs.depth, synthetic.log_vp, details, features, _FOCUS)


def filled(well: Well, tie: bool = False) -> Well:
    """The well with its sonic filled. With `tie`, Vp is raised where measured shear demands it."""
    logs = well.logs
    good = np.where(logs.poor_sonic > 0, np.nan, logs.sonic)
    others = predictor_logs(logs, well.recipe.petrophysics.clay_per_shale)
    vp, spread = np.full((2, len(logs)), np.nan)
    # Rows are modelled with the logs that they have, and the tie is learnt with just those too.
    kinds = sum(np.isfinite(values) << bit for bit, values in enumerate(others.values()))
    for kind in np.unique(np.asarray(kinds)[np.isnan(good)]):
        own = {name: others[name] for bit, name in enumerate(others) if kind >> bit & 1}
        if own.keys() - {"decades"}:
            rows = np.flatnonzero(np.isnan(good) & (kinds == kind))
            known = ((kinds & kind) == kind) & np.isfinite(good)
            vp[rows], spread[rows] = _modelled(well, own, known, rows)
    if np.isnan(good).all():
        well.warnings.append(
            "there is no good sonic, so Vp and Vs rest on an uncalibrated synthetic sonic "
            "from the other logs; treat them as a rough guide"
        )
    modelled = _with_sonic(well, vp, spread)
    if tie and np.any(vp < (least := _USUAL_LEAST_VP_VS * modelled.trusted_shear())):
        return _with_sonic(well, np.where(vp < least, least, vp), spread)
    return modelled


def _modelled(
    well: Well, others: Mapping[str, Array], known: Mask, rows: Integers
) -> tuple[Array, Array]:
    """Return Vp in km/s and the standard deviation of its logarithm, in these rows."""
    trend = trend_of(well, others, known)
    log_vp, spread = trend.sonic
    if known.any():
        residual = np.log(np.where(well.logs.poor_sonic > 0, np.nan, well.logs.sonic)) - log_vp
        covariates = covariates_of(well.logs, others, trend)
        found = krige_residual(covariates, SONIC_KERNEL, residual, known, rows)
        variance = found.variance(spread, _WEIGHTS)
        log_vp, spread = log_vp + trend.reach * found.residual, found.loose * np.sqrt(variance)
    spread = np.maximum(np.hypot(spread, trend.doubt), _LEAST_SPREAD)
    return np.clip(np.exp(log_vp[rows]), *_POSSIBLE_VP), spread[rows]


def _with_sonic(well: Well, vp: Array, spread: Array) -> Well:
    """The filled rows get their rock types again, now that they have a sonic."""
    logs, is_filled = with_modelled_sonic(well.logs, well.selection, vp, spread), np.isfinite(vp)
    if is_filled.any():
        again = with_rock_types(logs, settings_met(well.recipe, well.zones), well.zones, is_filled)
        types = replace(again.rock_types, faults=logs.rock_types.faults)
        logs = logs.replaced(is_filled, replace(logs, rock_types=types))
    return replace(well, logs=logs)

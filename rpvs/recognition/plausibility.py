"""Check that a curve's values are plausible for its role, given the logs already selected.

Shear is chosen last, so that it bears on nothing else.
"""

from collections.abc import Mapping

import numpy as np

from rpvs.arrays import Array, level
from rpvs.logs.along_hole import Hole
from rpvs.logs.units import is_blank
from rpvs.recognition.channel import Channel
from rpvs.recognition.claims import Claim
from rpvs.recognition.mnemonics import Basis

Chosen = Mapping[str, Channel]

_GARDNER_SHARES = (0.62, 1.4)  # narrower than the 3.28 between feet and metres
_SHARE_ABOVE_SHEAR = 0.82  # of Gardner's Vp; shear seldom reaches it
_SHARE_BELOW_ANY_ROCK = 0.4
_FASTER_THAN_SHEAR = {50: 3.6, 90: 3.9}  # km/s, by percentile
_FASTER_THAN_MUD = 1.8  # km/s; the Stoneley wave is slower than the mud
_SLOWER_THAN_WATER = 1.45  # km/s
_SOFT_ROCK = 2.2  # km/s
_NEUTRON_OF_SOFT_ROCK = 0.2  # at least
_FAST_ROCK = 3.8  # km/s
_NEUTRON_OF_FAST_ROCK = 0.35  # at most
_LEAST_VP_VS = 1.15
_COMMON_VP_VS = (1.35, 4.2)
_SAME_WAVE = 0.1
_LIGHTEST_MATRIX = 2.58
_COMMON_DENSITIES = (1.7, 3.0)
_SLIM = 0.09  # m; hardly a logged hole is narrower
_FEWEST_FOR_A_SHAPE = 20
_RESTARTS = 0.01  # as a share of the steps
_EVER_CHANGING = ("sonic", "shear", "density", "neutron", "gamma", "pe", "resistivity")


def suits_other_logs(role: str, velocity: Array, chosen: Chosen) -> bool:
    """Whether a sonic or shear velocity in km/s is consistent with the other logs."""
    if role == "shear":
        return _COMMON_VP_VS[0] <= _vp_ratio(velocity, chosen) <= _COMMON_VP_VS[1]
    vp = level(velocity)
    neutron = np.nan
    if "neutron" in chosen:
        neutron = level(chosen["neutron"].values[np.isfinite(velocity)])
    # Salt is light and fast, and in the wrong unit it would pass for mud.
    if vp < _SLOWER_THAN_WATER:
        return False
    if vp < _SOFT_ROCK and neutron < _NEUTRON_OF_SOFT_ROCK:
        return False
    if vp > _FAST_ROCK and neutron > _NEUTRON_OF_FAST_ROCK:
        return False
    if neutron < _NEUTRON_OF_SOFT_ROCK / 2:
        return True
    share = _gardner_share(velocity, chosen)
    if np.isnan(share):
        return bool(np.isfinite(neutron))
    return _GARDNER_SHARES[0] <= share <= _GARDNER_SHARES[1]


def too_slow_for_density(vp: Array, chosen: Chosen) -> bool:
    return _gardner_share(vp, chosen) < _SHARE_BELOW_ANY_ROCK


def objection_to_values(
    claim: Claim, values: Array, chosen: Chosen, rivals: list[Array]
) -> str | None:
    """Why the values do not fit the role, or None. `rivals` are the stronger candidates."""
    if claim.basis == Basis.USER:
        return None
    if claim.role == "caliper" and claim.basis > Basis.STANDARD_NAME and level(values, 10) < _SLIM:
        return "its values could be those of a differential caliper"
    if claim.role in ("sonic", "shear") and _is_integrated_time(claim, chosen):
        return "its values only grow with depth, as those of an integrated travel time do"
    if claim.role == "sonic" and rivals and claim.basis > Basis.MARKED_NAME:
        return _not_compressional(values, chosen, rivals)
    if not claim.doubtful and not claim.reading.strange_marks:
        return None
    if claim.role == "shear" and _vp_ratio(values, chosen) < _LEAST_VP_VS:
        return "it is about as fast as the sonic"
    if _is_constant_or_trend(claim, values):
        return "it is a constant or a trend, not a measured log"
    if claim.role == "sonic" and (claim.doubtful or rivals):
        return _not_compressional(values, chosen, rivals)
    if not claim.doubtful:
        return None
    if claim.role == "shear" and claim.basis > Basis.MARKED_NAME:
        return _not_shear(values, chosen)
    if claim.role == "density":
        return _not_bulk_density(claim, values)
    return None


def _is_integrated_time(claim: Claim, chosen: Chosen) -> bool:
    """Samples may be sorted by velocity, and a model may sweep it, but a log goes up and down."""
    is_named, has_unit = claim.basis <= Basis.TITLE, not is_blank(claim.curve.unit)
    if (is_named and has_unit) or "depth" not in chosen:
        return False
    hole = Hole(chosen["depth"].values)

    def steps(values: Array) -> Array:
        return np.diff(values[hole.logged(values)[0]])

    own = steps(claim.curve.values)
    # It is summed from the top or from the bottom, and may start again with each run.
    rises, falls = sorted([np.sum(own > 0), np.sum(own < 0)], reverse=True)
    if rises < _FEWEST_FOR_A_SHAPE or falls > _RESTARTS * rises:
        return False
    others = (steps(chosen[role].values) for role in _EVER_CHANGING if role in chosen)
    has_beds = any(min(np.sum(one > 0), np.sum(one < 0)) > _RESTARTS * rises for one in others)
    return not is_named or (hole.is_logged and has_beds)


def _is_constant_or_trend(claim: Claim, values: Array) -> bool:
    known = values[np.isfinite(values)]
    if claim.role not in _EVER_CHANGING or known.size < _FEWEST_FOR_A_SHAPE:
        return False
    steps = np.diff(known)
    one_way = bool(steps.min() >= 0 or steps.max() <= 0)
    if claim.basis > Basis.STANDARD_NAME:
        return one_way
    # VS with no unit may be a vertical section, and a constant DTSH is a shale's slowness.
    return claim.role == "shear" and (one_way if is_blank(claim.curve.unit) else not steps.any())


def _gardner_share(velocity: Array, chosen: Chosen) -> float:
    """The velocity as a share of the Vp that Gardner et al. (1974) give for the density."""
    if "density" not in chosen:
        return np.nan
    with np.errstate(over="ignore"):
        return level(velocity / np.square(np.square(chosen["density"].values / 1.741)))


def _vp_ratio(velocity: Array, chosen: Chosen) -> float:
    with np.errstate(divide="ignore", over="ignore"):  # a unit on trial may give any value
        return level(chosen["sonic"].values / velocity) if "sonic" in chosen else np.nan


def _not_compressional(velocity: Array, chosen: Chosen, rivals: list[Array]) -> str | None:
    ratio = level(rivals[0] / velocity) if rivals else np.nan
    if np.isfinite(ratio):
        return None if abs(ratio - 1) < _SAME_WAVE else "it disagrees with the sonic"
    fast = any(level(velocity, percent) > vp for percent, vp in _FASTER_THAN_SHEAR.items())
    if fast or _gardner_share(velocity, chosen) > _SHARE_ABOVE_SHEAR:
        return None
    return "its values could be those of a shear or Stoneley wave"


def _not_shear(velocity: Array, chosen: Chosen) -> str | None:
    if not suits_other_logs("shear", velocity, chosen):
        return "no plausible Vp/Vs confirms that it is shear"
    if level(velocity, 90) < _FASTER_THAN_MUD:
        return "its values could be those of a Stoneley or mud wave"
    return None


def _not_bulk_density(claim: Claim, density: Array) -> str | None:
    ambiguous = claim.reading.stem == "RHOM" or claim.basis > Basis.MARKED_NAME
    if ambiguous and level(density, 5) >= _LIGHTEST_MATRIX:
        return "its values could be those of a matrix density"
    if ambiguous and not _COMMON_DENSITIES[0] <= level(density) <= _COMMON_DENSITIES[1]:
        return "its values are unphysical for a bulk density"
    return None

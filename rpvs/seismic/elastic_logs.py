"""Vp, Vs and density with no gaps, as logged and for a case. Velocities are in km/s."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.logs.along_hole import Hole
from rpvs.logs.output_curves import OutputCurve, has_flag
from rpvs.physics.reflectivity import Medium
from rpvs.prediction.well import Well
from rpvs.seismic.good_logs import SHORT_GAP, GoodLogs
from rpvs.seismic.options import Case

_CASE_CURVES: dict[Case, tuple[OutputCurve, ...]] = {
    "substituted": (OutputCurve.VP_SUB, OutputCurve.VS_SUB, OutputCurve.RHOB_SUB),
    "forward": (OutputCurve.VP_FWD, OutputCurve.VS_FWD, OutputCurve.RHOB_FWD),
}
_GARDNER = (1.741, 0.25)  # density in g/cm3 from Vp in km/s (Gardner and others 1974)
_EDGE = 5.0  # m of log beside a gap, to which its filling is levelled
_EASING = 100.0  # m; longer than a seismic wavelength
_LEAST_VP_VS = 1.2
_NO_CHANGE = 2e-4  # what rounding leaves
_FEWEST_ROWS = 3

Written = Mapping[str, Array]
"""Output curves by name, in the units in which they are written."""


class Filled(IntEnum):
    """The bits of SYN_FLAG."""

    SONIC = 1
    DENSITY = 2
    SHEAR = 4


@dataclass(frozen=True)
class ElasticLogs:
    """One value for each of `rows`, which run down the hole."""

    rows: Integers
    logged: Medium
    case_name: Case
    case: Medium
    """The same as `logged` if there is no case."""
    shear_range: tuple[Array, Array]
    """VS_LOW and VS_HIGH over Vs; 1 where shear is measured."""
    flags: Integers

    @property
    def changed(self) -> Mask:
        return np.asarray(
            (np.abs(np.array(self.case) / np.array(self.logged) - 1) > _NO_CHANGE).any(axis=0)
        )

    def at_shear_limits(self) -> list[Medium]:
        """The case with its shear at each end of the 80 % interval."""
        return [_possible(self.case._replace(vs=self.case.vs * end)) for end in self.shear_range]


def chosen_case(written: Written, asked: Case | None, well: Well) -> Case:
    held = [name for name, curves in _CASE_CURVES.items() if all(c.name in written for c in curves)]
    if asked not in (None, "logged", *held):
        command = "substitute" if asked == "substituted" else "forward"
        raise LogError(f"--case {asked} needs a file that rpvs {command} wrote.")
    if asked is None and len(held) > 1:
        well.warn("the file holds two cases, and the substitution is used; see --case forward")
    return asked or next(iter(held), "logged")


def elastic_logs(
    well: Well, good: GoodLogs, predicted: Written, stored: Written, case: Case, reach: Mask
) -> ElasticLogs:
    """Measured logs where they are good, and elsewhere the prediction's.

    `stored` has the case's curves. The logs run from the first to the last row in `reach`.
    """
    hole = Hole(well.selection["depth"])
    (ends,) = np.nonzero(reach[hole.order])
    if ends.size < _FEWEST_ROWS or hole.depth[ends[0]] == hole.depth[ends[-1]]:
        raise LogError(
            "a synthetic needs depths and a good sonic. See rpvs inspect; --curve depth=NAME "
            "names the depth."
        )
    rows = hole.order[ends[0] : ends[-1] + 1]
    depth = well.selection["depth"][rows]

    def curve(kind: OutputCurve) -> Array:
        return _values(predicted, kind, len(well))[rows]

    sonic, shear, density = (values[rows] for values in good)
    is_modelled = has_flag(curve(OutputCurve.RP_FLAG), Flag.MODELLED_SONIC) & np.isnan(sonic)
    is_sound = is_modelled | np.isfinite(sonic)  # a bad sonic spoils what is predicted from it
    vp = _levelled(depth, sonic, np.where(is_modelled, curve(OutputCurve.VP_FIT), np.nan))
    vs_pred = np.where(is_sound, curve(OutputCurve.VS_PRED), np.nan)
    vs = vp * _levelled(depth, shear / vp, _joined(depth, vs_pred / vp))
    if np.isnan(vs).any():
        raise LogError("no row with a good sonic has shear, measured or predicted.")
    factor, power = _GARDNER
    gardner = factor * vp**power
    fitted = np.where(is_sound, curve(OutputCurve.RHOB_FIT), np.nan)
    modelled = gardner * fill(_joined(depth, fitted / gardner), 1)
    logged = _possible(Medium(vp, vs, _levelled(depth, density, modelled)))
    low, high = (
        np.where(np.isnan(shear), fill(_joined(depth, curve(end) / vs_pred), 1), 1)
        for end in (OutputCurve.VS_LOW, OutputCurve.VS_HIGH)
    )
    missing = (np.isnan(values) for values in (sonic, density, shear))
    flags = np.sum([bit * gaps for bit, gaps in zip(Filled, missing, strict=True)], axis=0)
    changed = logged
    if case != "logged":
        changed = _possible(Medium(*np.array(logged) * _case_factors(well, stored, case)[:, rows]))
    return ElasticLogs(rows, logged, case, changed, (low, high), flags)


def _values(written: Written, kind: OutputCurve, size: int) -> Array:
    return written.get(kind.name, np.full(size, np.nan)) / (1000 if kind.unit == "m/s" else 1)


def _case_factors(well: Well, stored: Written, case: Case) -> Array:
    """Each of the case's curves over the curve that it was changed from.

    A forward model starts from the fitted rock, which is smoother than the logs. Its factors
    put the change alone onto them.
    """

    def curve(kind: OutputCurve) -> Array:
        return _values(stored, kind, len(well))

    start = [curve(k) for k in (OutputCurve.VP_FIT, OutputCurve.VS_PRED, OutputCurve.RHOB_FIT)]
    is_changed = np.isfinite(start[1])
    if case == "substituted":
        is_filled = has_flag(curve(OutputCurve.RP_FLAG), Flag.MODELLED_SONIC)
        sonic = np.where(is_filled, np.nan, well.selection["sonic"])
        logs = (sonic, well.trusted_shear(), well.selection["density"])
        start = [fill(own, fitted) for own, fitted in zip(logs, start, strict=True)]
        is_changed = np.isfinite(curve(OutputCurve.FLUID_SUB))
    factors = np.divide([curve(kind) for kind in _CASE_CURVES[case]], start)
    factors[:, ~is_changed] = np.nan if case == "forward" else 1.0
    if case == "substituted":  # a row with no result has no fluid either
        factors[:, np.isnan(curve(OutputCurve.VP_SUB))] = np.nan
    hole = Hole(well.selection["depth"], SHORT_GAP)
    return fill(np.array([hole.bridged(line) for line in factors]), 1)


def _joined(depth: Array, values: Array) -> Array:
    """Join the known values by straight lines."""
    known = np.isfinite(values)
    if known.all() or not known.any():
        return values
    return fill(values, np.interp(depth, depth[known], values[known]))


def _levelled(depth: Array, measured: Array, modelled: Array) -> Array:
    """Fill gaps with the model, eased onto the log beside them so that no edge reflects."""
    level = Hole(depth, 2 * _EDGE).running_mean(measured / modelled)
    beside = np.concatenate([[-np.inf], depth[np.isfinite(level)], [np.inf]])
    below = np.searchsorted(beside, depth)
    pull = np.exp(-np.minimum(depth - beside[below - 1], beside[below] - depth) / _EASING)
    return _joined(depth, fill(measured, modelled * fill(_joined(depth, level), 1) ** pull))


def _possible(rock: Medium) -> Medium:
    return rock._replace(vs=np.minimum(rock.vs, rock.vp / _LEAST_VP_VS))

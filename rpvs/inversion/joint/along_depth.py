"""Solve the rows of a stretch of log together.

Pore shape, consolidation and clay type have a slow part, which is a random walk along depth, and a
smaller part of each row's own. Vp/Vs of the wet rock, which no log but shear constrains, is a walk
too. Each walk is cut at a gap or a zone boundary, and all but cut where the rock type changes.
"""

import numpy as np

from rpvs.arrays import Array, constant, fill
from rpvs.inversion.joint.row_fit import FINAL, ROUGH, VP, VS, Doubt, RowFit
from rpvs.logs.measurements import Measurements
from rpvs.solvers.chain import random_walk_mean
from rpvs.solvers.linearised import Observation

_OWN_SPREAD = 0.5  # of a parameter's prior, the part that does not last from row to row
_OF_THE_ROW = "stiffness"  # it stands for cement, and for all else that only the sonic resolves
_BED_BOUNDARY = 10.0  # a whole change of rock type parts two rows as much as so many lengths
_JUMP = 0.06  # of ln Vp/Vs in one length; a walk that climbs faster has met a boundary
_REWEIGHTINGS = 2
_VS_ERROR = 0.004  # within which the rock must give the Vs that the walk arrives at
_THINNEST_ROW = 1e-3  # m


def solve_along_depth(fit: RowFit, details: bool) -> Doubt:
    solver, joint, size = fit.solver, fit.settings.joint, len(fit.logs)
    if fit.shear:
        fit.converge(fit.first_step(), ROUGH)
        fit.converge(solver.step([fit.sonic, *fit.shear]), FINAL)
        return Doubt(*np.zeros((3, size)))
    last = fit.first_step()
    variance = solver.variance(VS) if details else np.zeros(size)
    fit.converge(last, ROUGH)
    # A fluid contact is sharp, so the walk and the trend are both of the rock filled with brine.
    walk, weight, wet = _Walk(fit.logs), fit.trend_weight(), fit.wet_responses()
    distance = fill(fit.trend_distance(wet), 0) if weight.any() else weight
    vp_vs = wet[VP] - wet[VS]
    change = vp_vs - walk.mean_with_jumps(vp_vs - weight * distance, joint.vp_vs_length)
    vs = Observation(VS, solver.responses[VS] + change, constant(_VS_ERROR**2, size))
    if joint.fabric_length and fit.response.fitted:
        own = np.array([[1 if n == _OF_THE_ROW else _OWN_SPREAD] for n in fit.response.fitted])
        lasting = walk.mean(solver.next_position([fit.sonic, vs]), joint.fabric_length)
        solver.expect((1 - own**2) * lasting, own)
    solver.step([fit.sonic, vs])
    fit.converge(solver.step([fit.sonic, vs]), FINAL, vs)
    return Doubt(variance, weight, np.abs(distance))


class _Walk:
    """The rows from the top down, with how far each is from the next."""

    def __init__(self, logs: Measurements) -> None:
        self._order = order = np.lexsort((logs.depth, logs.stretch))
        is_linked = np.diff(logs.stretch[order]) == 0
        steps = np.maximum(fill(np.diff(logs.depth[order]), 0), _THINNEST_ROW)
        self._steps = np.where(is_linked, steps, np.inf)
        halves = np.pad(is_linked * steps / 2, 1)
        self._thickness = np.maximum(halves[1:] + halves[:-1], _THINNEST_ROW)
        chances = np.array(list(logs.rock_types.probability.values()))[:, order]
        self._change = np.abs(np.diff(chances)).sum(axis=0) / 2

    def mean(self, values: Array, length: float, looseness: Array | float = 1.0) -> Array:
        """Return the lines of `values` as the rows around bear them out, over `length` metres."""
        ordered, result = values[:, self._order], np.empty(values.shape)
        is_known = np.isfinite(ordered).all(axis=0)
        result[:, self._order] = random_walk_mean(
            fill(ordered, 0),
            self._thickness * np.where(is_known, 1, 1e-6),
            (looseness * self._steps + _BED_BOUNDARY * length * self._change) / length**2,
        )
        return result

    def mean_with_jumps(self, values: Array, length: float) -> Array:
        """The same for one line, whose steps have heavy tails, by reweighted least squares."""
        if not length:
            return values
        (found,) = self.mean(values[None], length)
        for _ in range(_REWEIGHTINGS):
            climb = np.diff(found[self._order]) * length / self._steps
            (found,) = self.mean(values[None], length, 1 + (climb / _JUMP) ** 2)
        return np.asarray(found)

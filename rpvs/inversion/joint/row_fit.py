"""The joint inversion's state in some rows: their evidence, their sonic, and the solver."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, constant, ramp
from rpvs.inversion.joint.composition import Composition
from rpvs.inversion.joint.equations import Evidence
from rpvs.inversion.joint.sonic_response import Response, Velocities, with_brine
from rpvs.inversion.model_fit import fit_model
from rpvs.inversion.priors import is_fitted
from rpvs.logs.measurements import Measurements
from rpvs.models.model import TREND
from rpvs.recipe.schema import Settings
from rpvs.solvers.gauss_newton import JointSolver, Observation
from rpvs.solvers.problem import Search

VP, VS = 0, 1
"""The lines of the responses, which are logarithms."""

_FIRST_STEPS = (True, True, False)  # whether each takes the slopes afresh
_POOR_SONIC_ERROR = 4.0  # times the usual
_SHEAR_ERROR = 0.01  # of ln Vs
# The spreads are narrow so that Vs is steady where only Vp is known. They leave Vp/Vs a third of
# the range that real rock has, so a fit to measured shear needs them wider.
_FREEDOM_WITH_SHEAR = 3.0
_TOLERANCE = (0.003, 0.008)  # of ln Vp and ln Vs in one step; the next would be much smaller
_LATER_STEPS = (False, False, False, True, False, False, False, False)


class Doubt(NamedTuple):
    """What a solution leaves open."""

    variance: Array
    """Of ln Vs, without the trend."""
    trend_weight: Array
    trend_distance: Array
    """In ln Vs, from the physics."""


def _trial(response: Response, made: Composition, volumes: Array, position: Array) -> Velocities:
    return response.at(made.rock(volumes), position)


def _unrest(moved: Array) -> Array:
    """From 0 to 1 across the tolerance. A hard limit would put steps into a smooth log."""
    return ramp(moved, *_TOLERANCE)


class RowFit:
    def __init__(self, logs: Measurements, settings: Settings, vs: Array | None) -> None:
        self.logs, self.settings = logs, settings
        is_tied = vs is not None and settings.joint.method == "rock_types"
        self._freedom = _FREEDOM_WITH_SHEAR if is_tied else 1.0
        self.evidence, self.response = Evidence(logs, settings), Response(settings, self._freedom)
        self._quick = self.evidence.composition.in_single_precision()
        start = self.evidence.first_guess()
        self.response.hold_slow_rules(self.evidence.composition.rock(start[0]))
        self.solver = JointSolver(
            self.evidence.given,
            partial(_trial, self.response, self._quick),
            start,
            np.zeros((len(self.response.fitted), len(logs))),
        )
        joint = settings.joint
        # The other logs cannot see the thinnest beds, and much of the sonic's detail is noise.
        vp = logs.sonic + joint.sonic_smoothing * (logs.steady_sonic - logs.sonic)
        error = joint.sonic_error * np.where(logs.poor_sonic > 0, _POOR_SONIC_ERROR, 1)
        self.shear = []
        if vs is not None:
            self.shear = [Observation(VS, np.log(vs), constant(_SHEAR_ERROR**2, len(logs)))]
        is_forward_run = not any(map(is_fitted, (settings, *settings.members.values())))
        self.sonic = Observation(VP, np.log(vp) + (np.nan if is_forward_run else 0), error**2)
        self.unsettled = np.zeros(len(logs), bool)

    def first_steps(self) -> Array:
        """Take the steps that every row needs. Return how far the last moved the responses."""
        for afresh in _FIRST_STEPS:
            if afresh:
                self.solver.linearise()
            moved = self.solver.step([self.sonic, *self.shear])
        return moved

    def converge(self, moved: Array, *others: Observation) -> None:
        """Go on in the rows that have just `moved` by more than the tolerance, until they rest."""
        damping = _unrest(np.abs(moved).max(axis=0))
        rows = np.flatnonzero(damping)
        if not rows.size:
            return
        evidence = Evidence(self.logs.take(rows), self.settings)
        response = Response(self.settings, self._freedom)
        response.hold([member.held for member in self.response.members], rows)
        quick = evidence.composition.in_single_precision()
        part = self.solver.part(rows, evidence.given, partial(_trial, response, quick))
        observations = [one.take(rows) for one in (self.sonic, *self.shear, *others)]
        moved, damping = moved[:, rows], damping[rows]
        for afresh in _LATER_STEPS:
            if afresh:
                part.linearise()
            before, moved = moved, part.step(observations, damping)
            # A row that turns back has its answer between two points, as about a kink.
            turned = (before * moved).sum(axis=0) < 0
            left = np.abs(moved).max(axis=0) / np.where(turned | (damping == 0), 1, damping)
            damping = np.where(turned, damping / 2, np.minimum(2 * damping, 1)) * _unrest(left)
            if not damping.any():
                break
        self.solver.adopt(rows, part)
        self.unsettled[rows] |= left > _TOLERANCE[1]

    def trend_weight(self) -> Array:
        return self.response.trend_weight(self._quick.rock(self.solver.volumes))

    def wet_responses(self) -> Array:
        """Return the responses of this rock filled with brine."""
        wet = with_brine(self._quick.rock(self.solver.volumes))
        return self.response.at(wet, self.solver.position).responses

    def trend_distance(self, wet: Array) -> Array:
        """Return ln of the trend's Vs over that of the `wet` responses, at their Vp."""
        vp, vs = np.exp(wet)
        rock = replace(with_brine(self._quick.rock(self.solver.volumes)), vp=vp, smooth_vp=vp)
        trend = fit_model(rock, self.settings.members[TREND], Search(), details=False)
        return np.asarray(np.log(trend.vs / vs))

"""The joint inversion's state in some rows: their evidence, their sonic, and the solver."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import EVERY_ROW, Array, constant, ramp
from rpvs.inversion.joint.composition import HYDROCARBON, KEROGEN, WATER, Composition
from rpvs.inversion.joint.equations import Evidence
from rpvs.inversion.joint.sonic_response import Held, Response, Velocities, with_brine
from rpvs.inversion.model_fit import fit_model
from rpvs.inversion.priors import is_fitted
from rpvs.logs.measurements import Measurements
from rpvs.models.model import TREND
from rpvs.recipe.schema import Settings
from rpvs.solvers.gauss_newton import JointSolver, Step
from rpvs.solvers.linearised import Observation
from rpvs.solvers.problem import Search
from rpvs.solvers.slopes import tried

VP, VS = 0, 1
"""The lines of the responses, which are logarithms."""

_POOR_SONIC_ERROR = 4.0  # times the usual
_SHEAR_ERROR = 0.01  # of ln Vs
# The spreads are narrow so that Vs is steady where only Vp is known. They leave Vp/Vs a third of
# the range that real rock has, so a fit to measured shear needs them wider.
_FREEDOM_WITH_SHEAR = 3.0
_TRACES = {"clay": 0.0, WATER: 0.0, HYDROCARBON: 1e-4, KEROGEN: 0.005}
_MINERAL_TRACE = 0.015  # less of it has too little freedom for its slope to matter


class Doubt(NamedTuple):
    """What a solution leaves open."""

    variance: Array
    """Of ln Vs, without the trend."""
    trend_weight: Array
    trend_distance: Array
    """In ln Vs, from the physics."""


class Effort(NamedTuple):
    """How far to go on in the rows that have not converged."""

    tolerance: tuple[float, float]
    """Of ln Vp and ln Vs, between a step's aim and where it lands. Across this range a row takes
    more of the next step, since a hard limit would put jumps into a smooth log."""
    steps: tuple[bool, ...]
    """Whether each takes the slopes afresh."""


ROUGH = Effort((0.008, 0.02), (True, True, True, False))
FINAL = Effort((0.004, 0.01), (False, True, False, True))


class _Sonic(NamedTuple):
    response: Response
    composition: Composition
    held: Held

    def trial(self, volumes: Array, position: Array) -> Velocities:
        return self.response.at(self.composition.rock(volumes), position, self.held)


class RowFit:
    def __init__(self, logs: Measurements, settings: Settings, vs: Array | None) -> None:
        self.logs, self.settings = logs, settings
        has_types = settings.joint.method == "rock_types"
        freedom = _FREEDOM_WITH_SHEAR if has_types and vs is not None else 1.0
        self.evidence, self.response = Evidence(logs, settings), Response(settings, freedom)
        # A stored recipe is solved in double precision, which adds no rounding to its own.
        made = self.evidence.composition
        self._quick = made.in_single_precision() if has_types else made
        volumes, pinned = self.evidence.first_guess()
        self.held = self.response.held_for(made.rock(volumes))
        self._model = _Sonic(self.response, self._quick, self.held)
        start = volumes.astype(np.float32 if has_types else float), pinned
        self.solver = JointSolver(
            self._model, self.evidence.given, start, len(self.response.fitted)
        )
        traces = [_TRACES.get(name, _MINERAL_TRACE) for name in self._quick.names]
        self._traces = np.array(traces, np.float32)[:, None]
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

    def first_step(self) -> Step:
        self.solver.linearise(EVERY_ROW, self._traces)
        return self.solver.step([self.sonic, *self.shear])

    def converge(self, last: Step, effort: Effort, *others: Observation) -> None:
        """Go on in the rows whose `last` step missed its aim, until they rest."""
        self.unsettled[:] = False
        rows, damping = np.arange(len(self.logs)), np.ones(len(self.logs))
        for afresh in effort.steps:
            damping = damping * ramp(np.abs(last.missed).max(axis=0), *effort.tolerance)
            (going,) = np.nonzero(damping)
            if not going.size:
                return
            rows, damping, before = rows[going], damping[going], last.moved[:, going]
            if afresh:
                self.solver.linearise(rows, self._traces, damping)
            last = self.solver.step([self.sonic, *self.shear, *others], rows, damping)
            # A row that turns back has its answer between two points, as about a kink.
            turned = (before * last.moved).sum(axis=0) < 0
            last = last._replace(missed=np.where(turned, last.moved, last.missed))
            damping = np.where(turned, damping / 2, np.minimum(2 * damping, 1))
        self.unsettled[rows] = np.abs(last.missed).max(axis=0) > effort.tolerance[1]

    def trend_weight(self) -> Array:
        return self.response.trend_weight(self._quick.rock(self.solver.volumes))

    def wet_responses(self) -> Array:
        """Return the responses of this rock filled with brine."""
        wet = self.solver.volumes.copy()
        wet[-2], wet[-1] = wet[-2] + wet[-1], 0
        return tried(self._model, wet, self.solver.position).responses

    def trend_distance(self, wet: Array) -> Array:
        """Return ln of the trend's Vs over that of the `wet` responses, at their Vp."""
        vp, vs = np.exp(wet)
        rock = replace(with_brine(self._quick.rock(self.solver.volumes)), vp=vp, smooth_vp=vp)
        trend = fit_model(rock, self.settings.members[TREND], Search(), details=False)
        return np.asarray(np.log(trend.vs / vs))

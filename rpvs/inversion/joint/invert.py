"""One rock from all the logs: its volumes and pore shapes, found together at each depth."""

from dataclasses import replace
from functools import partial

import numpy as np

from rpvs.arrays import Array, Integers, Mask, constant
from rpvs.flags import Flag
from rpvs.inversion.inputs import input_flags
from rpvs.inversion.joint.composition import Composition
from rpvs.inversion.joint.equations import Evidence
from rpvs.inversion.joint.interpreted_curves import bounded_volumes, is_on_bound
from rpvs.inversion.joint.rock_curves import (
    NEGLIGIBLE,
    blend_outputs,
    composition_outputs,
    rock_estimates,
)
from rpvs.inversion.joint.sonic_response import Response, Velocities, with_brine
from rpvs.inversion.model_fit import fit_model
from rpvs.inversion.priors import is_fitted
from rpvs.inversion.result import Fit, Interpretation
from rpvs.logs.measurements import Measurements
from rpvs.logs.output_curves import OutputCurve
from rpvs.models import METHODS
from rpvs.models.rock import Rock
from rpvs.recipe.schema import Settings
from rpvs.solvers import SOLVERS
from rpvs.solvers.gauss_newton import JointSolver, Observation
from rpvs.solvers.problem import Function, Problem, Search

JOINT_ROWS_AT_ONCE = 12_000
"""Few enough that a trial's arrays stay in the processor's cache."""

_VP, _VS = 0, 1
_STEPS = (True, True, False)  # whether each takes the slopes afresh
_POOR_SONIC_ERROR = 4.0  # times the usual
_SHEAR_ERROR = 0.01  # of ln Vs
_OUT_OF_REACH = 3.0  # times the sonic's error
_LEAST_VS_SPREAD = 0.02  # of ln Vs; the trend may not wrench a rock that has no freedom left
_NEAR_A_BOUND = 1e-6


def invert_jointly(
    logs: Measurements, settings: Settings, details: bool, vs: Array | None
) -> tuple[Interpretation, Fit]:
    """A `vs` is fitted beside the sonic, and takes the place of the trend."""
    # A trial point may have no answer; NaN says so, and the row is flagged if it ends there.
    with np.errstate(all="ignore"):
        return _Inversion(logs, settings, vs).run(details)


def _trial(response: Response, made: Composition, volumes: Array, position: Array) -> Velocities:
    return response.at(made.rock(volumes), position)


class _Inversion:
    def __init__(self, logs: Measurements, settings: Settings, vs: Array | None) -> None:
        self.logs, self.settings = logs, settings
        self.evidence, self.response = Evidence(logs, settings), Response(settings)
        self.quick = self.evidence.composition.in_single_precision()
        start = self.evidence.first_guess()
        self.response.hold_slow_rules(self.evidence.composition.rock(start[0]))
        self.solver = JointSolver(
            self.evidence.given,
            partial(_trial, self.response, self.quick),
            start,
            len(self.response.fitted),
        )
        joint = settings.joint
        # The other logs cannot see the thinnest beds, and much of the sonic's detail is noise.
        vp = logs.sonic + joint.sonic_smoothing * (logs.steady_sonic - logs.sonic)
        error = joint.sonic_error * np.where(logs.poor_sonic > 0, _POOR_SONIC_ERROR, 1)
        self.shear = []
        if vs is not None:
            self.shear = [Observation(_VS, np.log(vs), constant(_SHEAR_ERROR**2, len(logs)))]
        is_forward_run = not any(map(is_fitted, (settings, *settings.members.values())))
        self.sonic = Observation(_VP, np.log(vp) + (np.nan if is_forward_run else 0), error**2)

    def run(self, details: bool) -> tuple[Interpretation, Fit]:
        variance, trend_weight, disagreement = self._solve(details)
        volumes = np.where(self.solver.volumes < NEGLIGIBLE, 0, self.solver.volumes)
        volumes /= volumes.sum(axis=0)
        rock, volume_at_bound = self._within_bounds(self.evidence.composition.rock(volumes))
        found, at_bound = self._final_trial(rock)
        misfit = np.abs(found.responses[_VP] - self.sonic.value)
        flags = Flag.VP_NOT_REACHED * (misfit > _OUT_OF_REACH * self.settings.joint.sonic_error)
        flags += Flag.PARAMETER_AT_BOUND * (at_bound | volume_at_bound)
        outputs, estimates = [], []
        if details:
            outputs = [
                *blend_outputs(self.response.rock_types(rock), trend_weight, self.settings),
                *composition_outputs(rock, self.settings),
                *found.outputs(),
                OutputCurve.RHOB_FIT.of(rock.density),
                OutputCurve.NPHI_FIT.of(self.evidence.neutron(volumes)),
            ]
            estimates = rock_estimates(rock, self.evidence.gas, self.logs, self.settings)
        interpretation = Interpretation(
            replace(rock, measured_density=self.logs.density),
            input_flags(self.logs, self.settings, self.evidence.unbalanced)
            | Flag.POOR_LOG_QUALITY * _slower_than_its_water(rock),
            estimates,
        )
        vp, vs = np.exp(found.responses)
        return interpretation, Fit(vp, vs, np.sqrt(variance), flags, outputs, disagreement)

    def _solve(self, details: bool) -> tuple[Array, Array, Array]:
        """Return ln Vs's variance without the trend, and the trend's weight and distance."""
        solver = self.solver
        for afresh in _STEPS:
            if afresh:
                solver.linearise()
            solver.step([self.sonic, *self.shear])
        if self.shear:
            solver.step([self.sonic, *self.shear])
            nothing = np.zeros(len(self.logs))
            return nothing, nothing, nothing
        weight = self.response.trend_weight(self.quick.rock(solver.volumes))
        variance = solver.variance(_VS) if details or weight.any() else 0 * weight
        if weight.any():
            return variance, *self._weigh_in_trend(weight, variance)
        solver.step([self.sonic])
        return variance, weight, weight

    def _final_trial(self, rock: Rock) -> tuple[Velocities, Mask]:
        """In full precision, with the rows in which a parameter is on a bound."""
        position = self._searched(rock, self.solver.position)
        found = self.response.at(rock, position)
        lower, upper = found.limits(np.inf)
        on_bound = (position < lower + _NEAR_A_BOUND) | (position > upper - _NEAR_A_BOUND)
        if on_bound.any():  # bounds move with the rock, and what is written must be what was used
            found = self.response.at(rock, np.clip(position, lower, upper))
        return found, np.asarray((on_bound & (np.abs(position) > _NEAR_A_BOUND)).any(axis=0))

    def _weigh_in_trend(self, weight: Array, variance: Array) -> tuple[Array, Array]:
        """Take one more step, with the trend's Vs as an observation.

        Returns the weight that it had, and how far it lay from the physics. The trend is for wet
        rock, so it is held against this rock filled with brine.
        """
        solver, settings = self.solver, self.settings
        wet = with_brine(self.quick.rock(solver.volumes))
        wet_vp, wet_vs = np.exp(self.response.at(wet, solver.position).responses)
        trend = settings.members[METHODS[settings.model].members[-1]]
        fit = fit_model(replace(wet, vp=wet_vp, smooth_vp=wet_vp), trend, Search(), details=False)
        apart = np.log(fit.vs / wet_vs)
        error = np.maximum(variance, _LEAST_VS_SPREAD**2) * (1 / weight - 1)
        counts = np.isfinite(apart * error)
        value = np.where(counts, solver.trial.responses[_VS] + apart, np.nan)
        solver.step([self.sonic, Observation(_VS, value, error)])
        return np.where(counts, variance / (variance + error), 0), np.where(
            counts, np.abs(apart), 0
        )

    def _within_bounds(self, rock: Rock) -> tuple[Rock, Mask]:
        """The last step may have crossed the recipe's bounds on porosity or clay."""
        on_bound = np.zeros(len(rock), bool)
        for name, (bounds, value) in bounded_volumes(self.settings, rock).items():
            on_bound |= is_on_bound(value, bounds)
            kept = np.clip(value, *bounds)
            rock = rock.with_clay(kept) if name == "clay" else replace(rock, porosity=kept)
        return rock, on_bound

    def _searched(self, rock: Rock, position: Array) -> Array:
        """The parameters found again for this rock, if the recipe names a population solver."""
        name = self.settings.solver or "posterior"
        if name == "posterior" or not position.size or self.shear:
            return position
        held = [member.held for member in self.response.members]

        def bind(rows: Integers) -> Function:
            response, part = Response(self.settings), rock.take(rows)
            response.hold(held, rows)
            return lambda trial: response.at(part, trial).responses[_VP] - self.sonic.value[rows]

        problem = Problem(bind, *self.response.at(rock, position).limits())
        return SOLVERS[name](problem, Search(**self.settings.search.model_dump()))


def _slower_than_its_water(rock: Rock) -> Mask:
    """Such a sonic has read the mud, or a suspension; in neither does it say much of shear."""
    water = rock.fluids.water
    return np.asarray((rock.vp**2 < water.bulk / water.density) & (rock.fluids.sw == 1))

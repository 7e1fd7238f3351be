"""One rock from all the logs: its volumes and pore shapes, found together at each depth."""

from dataclasses import replace
from functools import partial

import numpy as np

from rpvs.arrays import Array, Integers, Value, fill
from rpvs.curves.outputs import Output, OutputCurve, mineral_estimate
from rpvs.flags import Flag
from rpvs.inversion import SOLVERS
from rpvs.inversion.joint import JointSolver, Observation
from rpvs.inversion.problem import Function, Problem, Search
from rpvs.models import METHODS
from rpvs.models.inputs import input_parameters
from rpvs.models.rock import Rock
from rpvs.petrophysics.composition import Composition
from rpvs.petrophysics.evidence import Evidence
from rpvs.petrophysics.indicators import kerogen_per_toc
from rpvs.petrophysics.interpretation import Estimate, Interpretation, input_flags
from rpvs.petrophysics.measurements import Measurements, present
from rpvs.petrophysics.volumes import CORE_MINERALS
from rpvs.prediction.blending import leading_model
from rpvs.prediction.fitting import Fit, fit_model, is_fitted
from rpvs.prediction.response import COMPOSITION, Response, Velocities, with_brine
from rpvs.recipe.schema import Settings

JOINT_ROWS_AT_ONCE = 12_000
"""Few enough that a trial's arrays stay in the processor's cache."""

_VP, _VS = 0, 1
_STEPS = (True, True, False)  # whether each takes the slopes afresh
_POOR_SONIC_ERROR = 4.0  # times the usual
_OUT_OF_REACH = 3.0  # times the sonic's error
_LEAST_VS_SPREAD = 0.02  # of ln Vs; the trend may not wrench a rock that has no freedom left
_NEGLIGIBLE = 2e-5  # of the rock; it would not show in a written curve
_NEAR_A_BOUND = 1e-6


def invert_jointly(
    logs: Measurements, settings: Settings, details: bool = True
) -> tuple[Interpretation, Fit]:
    """Without `details`, the spread and the outputs are left out; calibration needs neither."""
    # A trial point may have no answer; NaN says so, and the row is flagged if it ends there.
    with np.errstate(all="ignore"):
        return _Inversion(logs, settings).run(details)


def _trial(response: Response, made: Composition, volumes: Array, position: Array) -> Velocities:
    return response.at(made.rock(volumes), position)


class _Inversion:
    def __init__(self, logs: Measurements, settings: Settings) -> None:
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
        is_forward_run = not any(map(is_fitted, (settings, *settings.members.values())))
        self.sonic = Observation(_VP, np.log(vp) + (np.nan if is_forward_run else 0), error**2)

    def run(self, details: bool) -> tuple[Interpretation, Fit]:
        solver = self.solver
        for afresh in _STEPS:
            if afresh:
                solver.linearise()
            solver.step([self.sonic])
        weight = self.response.trend_weight(self.quick.rock(solver.volumes))
        variance = solver.variance(_VS) if details or weight.any() else 0 * weight
        if weight.any():
            weight, disagreement = self._weigh_in_trend(weight, variance)
        else:
            disagreement = 0 * weight
            solver.step([self.sonic])

        volumes = np.where(solver.volumes < _NEGLIGIBLE, 0, solver.volumes)
        volumes /= volumes.sum(axis=0)
        rock = self._within_bounds(self.evidence.composition.rock(volumes))
        position = self._searched(rock, solver.position)
        found = self.response.at(rock, position)
        vp, vs = np.exp(found.responses)
        flags = Flag.VP_NOT_REACHED * (
            np.abs(found.responses[_VP] - self.sonic.value)
            > _OUT_OF_REACH * self.settings.joint.sonic_error
        )
        outputs = []
        if details:
            lower, upper = found.limits(np.inf)
            outside = (position < lower + _NEAR_A_BOUND) | (position > upper - _NEAR_A_BOUND)
            flags += Flag.PARAMETER_AT_BOUND * (outside & (np.abs(position) > _NEAR_A_BOUND)).any(
                axis=0
            )
            if outside.any():
                found = self.response.at(rock, self._in_limits(position, lower, upper))
                vp, vs = np.exp(found.responses)
            outputs = [
                *self._blend_outputs(rock, weight),
                *self._composition_outputs(rock),
                *found.outputs(),
                OutputCurve.RHOB_FIT.of(rock.density),
                OutputCurve.NPHI_FIT.of(self.evidence.neutron(volumes)),
            ]
        interpretation = Interpretation(
            replace(rock, measured_density=self.logs.density),
            input_flags(self.logs, self.settings, self.evidence.unbalanced),
            self._estimates(rock) if details else [],
        )
        return interpretation, Fit(vp, vs, np.sqrt(variance), flags, outputs, disagreement)

    @staticmethod
    def _in_limits(position: Array, lower: Array, upper: Array) -> Array:
        """Limits move with the rock, and a written parameter must be the one that was used."""
        return np.asarray(np.clip(position, lower, upper))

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

    def _within_bounds(self, rock: Rock) -> Rock:
        """Those that the recipe puts on porosity and clay."""
        porosity, clay = (self.settings.parameters.get(name) for name in COMPOSITION)
        if clay and clay.bounds and clay.bounds != (0, 1):
            rock = rock.with_clay(np.clip(rock.clay, *clay.bounds))
        if porosity and porosity.bounds:
            rock = replace(rock, porosity=np.clip(rock.porosity, *porosity.bounds))
        return rock

    def _searched(self, rock: Rock, position: Array) -> Array:
        """The parameters found again for this rock, if the recipe names a population solver."""
        name = self.settings.solver or "posterior"
        if name == "posterior" or not position.size:
            return position
        held = [member.held for member in self.response.members]

        def bind(rows: Integers) -> Function:
            response, part = Response(self.settings), rock.take(rows)
            response.hold(held, rows)
            return lambda trial: response.at(part, trial).responses[_VP] - self.sonic.value[rows]

        problem = Problem(bind, *self.response.at(rock, position).limits())
        return SOLVERS[name](problem, Search(**self.settings.search.model_dump()))

    def _blend_outputs(self, rock: Rock, trend_weight: Array) -> list[Output]:
        if (types := self.response.rock_types(rock)) is None:
            return []
        return [
            leading_model(types.argmax(axis=0), self.settings),
            OutputCurve.W_TREND.of(trend_weight),
        ]

    def _composition_outputs(self, rock: Rock) -> list[Output]:
        declared = input_parameters(())
        values: dict[str, Value] = {"porosity": rock.porosity, "clay": rock.clay}
        return [
            declared[name].output(values[name])
            for name in COMPOSITION
            if name in self.settings.parameters and self.settings.parameters[name].fitted
        ]

    def _estimates(self, rock: Rock) -> list[Estimate]:
        """The whole rock, as interpreted curves are only evidence for it."""
        every = np.ones(len(rock), bool)
        solid = 1 - rock.porosity - rock.kerogen
        sw = fill(np.asarray(rock.fluids.sw), 1)
        gas = self.evidence.gas * (1 - sw)
        toc = rock.kerogen / kerogen_per_toc(rock.density, self.settings)
        return [
            *(
                Estimate(
                    mineral_estimate(name, share * solid),
                    every if name in CORE_MINERALS else share * solid >= _NEGLIGIBLE,
                )
                for name, share in rock.fractions.items()
            ),
            Estimate(OutputCurve.PHIT_EST.of(rock.porosity), every),
            Estimate(OutputCurve.SW_EST.of(sw), every),
            Estimate(OutputCurve.SG_EST.of(gas), gas > 0),
            Estimate(OutputCurve.TOC_EST.of(toc), every),
            Estimate(OutputCurve.DIAGEN_EST.of(rock.diagenesis), every),
            Estimate(OutputCurve.PEFF_EST.of(rock.stress), ~present(self.logs.stress)),
        ]

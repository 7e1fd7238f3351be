"""One rock from all the logs: its volumes and pore shapes, found together at each depth."""

from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Integers, Mask
from rpvs.compiled.trees import rows_of
from rpvs.flags import Flag
from rpvs.inversion.inputs import input_flags
from rpvs.inversion.joint.along_depth import solve_along_depth
from rpvs.inversion.joint.equations import log_density
from rpvs.inversion.joint.interpreted_curves import bounded_volumes, is_on_bound
from rpvs.inversion.joint.rock_curves import (
    NEGLIGIBLE,
    blend_outputs,
    composition_outputs,
    rock_estimates,
)
from rpvs.inversion.joint.rock_type_doubt import spread_between_types
from rpvs.inversion.joint.row_fit import VP, RowFit
from rpvs.inversion.joint.sonic_response import Velocities
from rpvs.inversion.joint.stored_recipes.counted_steps import counted_steps
from rpvs.inversion.result import Fit, Interpretation
from rpvs.logs.measurements import Measurements
from rpvs.logs.output_curves import OutputCurve
from rpvs.models.rock import Rock
from rpvs.recipe.schema import Settings
from rpvs.solvers import SOLVERS
from rpvs.solvers.problem import Function, Problem, Search

JOINT_ROWS_AT_ONCE = 21_000
"""Enough to hide the cost of calling numpy, and few enough to stay in the processor's cache."""

_OUT_OF_REACH = 3.0  # times the sonic's error
_NEAR_A_BOUND = 1e-5


def invert_jointly(
    logs: Measurements, settings: Settings, details: bool, vs: Array | None
) -> tuple[Interpretation, Fit]:
    """A `vs` is fitted beside the sonic, and takes the place of the trend."""
    # A trial point may have no answer; NaN says so, and the row is flagged if it ends there.
    with np.errstate(all="ignore"):
        return _Inversion(logs, settings, vs).run(details)


class _Inversion:
    def __init__(self, logs: Measurements, settings: Settings, vs: Array | None) -> None:
        self.logs, self.settings = logs, settings
        self.fit = RowFit(logs, settings, vs)
        self.evidence, self.response = self.fit.evidence, self.fit.response

    def run(self, details: bool) -> tuple[Interpretation, Fit]:
        solve = solve_along_depth if self.settings.joint.method == "rock_types" else counted_steps
        variance, trend_weight, disagreement = solve(self.fit, details)
        volumes = np.where(self.fit.solver.volumes < NEGLIGIBLE, 0, self.fit.solver.volumes)
        volumes = volumes.astype(float)
        volumes /= volumes.sum(axis=0)
        rock, volume_at_bound = self._within_bounds(self.evidence.composition.rock(volumes))
        found, at_bound = self._final_trial(rock)
        misfit = np.abs(found.responses[VP] - self.fit.sonic.value)
        flags = Flag.VP_NOT_REACHED * (misfit > _OUT_OF_REACH * self.settings.joint.sonic_error)
        flags += Flag.PARAMETER_AT_BOUND * (at_bound | volume_at_bound)
        flags += Flag.NOT_CONVERGED * self.fit.unsettled
        outputs, estimates = [], []
        if details:
            outputs = [
                *blend_outputs(self.response.shares(rock), trend_weight, self.settings),
                *composition_outputs(rock, self.settings),
                *found.outputs(),
                OutputCurve.RHOB_FIT.of(log_density(rock, self.settings)),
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
        between = spread_between_types(self.logs, vp) if details else 0.0
        fit = Fit(vp, vs, np.sqrt(variance), flags, outputs, disagreement, between)
        return interpretation, fit

    def _final_trial(self, rock: Rock) -> tuple[Velocities, Mask]:
        """In full precision, with the rows in which a parameter is on a bound."""
        position = self._searched(rock, self.fit.solver.position.astype(float))
        found = self.response.at(rock, position, self.fit.held)
        lower, upper = found.limits(np.inf)
        on_bound = (position < lower + _NEAR_A_BOUND) | (position > upper - _NEAR_A_BOUND)
        if on_bound.any():  # bounds move with the rock, and what is written must be what was used
            found = self.response.at(rock, np.clip(position, lower, upper), self.fit.held)
        return found, np.asarray((on_bound & (np.abs(position) > _NEAR_A_BOUND)).any(axis=0))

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
        if name == "posterior" or not position.size or self.fit.shear:
            return position

        def bind(rows: Integers) -> Function:
            part, wanted = rock.take(rows), self.fit.sonic.value[rows]
            held = rows_of(self.fit.held, rows)
            return lambda trial: self.response.at(part, trial, held).responses[VP] - wanted

        problem = Problem(bind, *self.response.at(rock, position, self.fit.held).limits())
        return SOLVERS[name](problem, Search(**self.settings.search.model_dump()))


def _slower_than_its_water(rock: Rock) -> Mask:
    """Such a sonic has read the mud, or a suspension; in neither does it say much of shear."""
    water = rock.fluids.water
    return np.asarray((rock.vp**2 < water.bulk / water.density) & (rock.fluids.sw == 1))

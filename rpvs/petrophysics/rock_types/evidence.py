"""What each row brings to the competition: its logs, and what shifts the odds beforehand."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Rows, fill, ramp
from rpvs.logs.along_hole import Hole
from rpvs.logs.lithology import Lithology
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.rock_types.responses import HIDDEN, LOGS, Responses
from rpvs.solvers.mixture import Mixture

_PASSEY, _SLOWEST = 0.02, 130.0  # us/ft; the overlay of resistivity and sonic fails in mud
_MOST_NEUTRON = 0.7
_BAD_HOLE_ERRORS = {"density": 0.2, "neutron": 0.05, "pe": 1.5}
_HOLE_GRADES = 4
_UNKNOWN_OFFSET_ERRORS = {"neutron": 0.02, "log_gamma": 0.4}
_BEDS_AROUND = 5.0  # m
_FULL_STREAK = 0.15  # of ln Vp over the beds around
_STREAK_ODDS = 5.5
_COAL_WITHOUT_DENSITY = -5.0  # to every other log, it is much like shale in a rough hole
_STATED_ERROR = 0.12  # of a mineral's share, between a curve and a facies


class Fault(NamedTuple):
    """A way in which logs go wrong."""

    log: str
    prior: float
    errors: Mapping[str, float]
    """The standard deviations that it adds."""
    bias: Mapping[str, float]


FAULTS = {
    "washout": Fault(
        "density", 0.02, _BAD_HOLE_ERRORS | {"neutron": 0.07}, {"density": -0.35, "neutron": 0.1}
    ),
    "density": Fault("density", 0.003, {"density": 0.3}, {}),
    "neutron": Fault("neutron", 0.003, {"neutron": 0.2}, {}),
    "porosity": Fault("porosity", 0.01, {"porosity": 0.15}, {}),
}


def _line(errors: Mapping[str, float]) -> Array:
    return np.array([errors.get(name, 0) for name in LOGS])


_CLASS_ERRORS = np.array(
    [
        *(grade * _line(_BAD_HOLE_ERRORS) for grade in np.linspace(0, 1, _HOLE_GRADES + 1)),
        *(_line(fault.errors) for fault in FAULTS.values()),
    ]
)


class Evidence(NamedTuple):
    values: Array
    """A line for each of LOGS."""
    error_class: Integers
    """The grades of bad hole, and after them the FAULTS."""
    streak: Array
    """From 0 to 1 as the sonic grows faster than the beds around."""
    stated: Mapping[str, Array]
    """The shares of the solid that the user gives."""

    @staticmethod
    def of(logs: Measurements, stated: Mapping[str, Array], clay_per_shale: float) -> "Evidence":
        log_vp = np.log(np.where(logs.poor_sonic > 0, np.nan, logs.smooth_sonic))
        solid = 1 - np.clip(fill(logs.porosity, fill(logs.effective_porosity, 0.15)), 0, 0.9)
        values = {
            "porosity": logs.porosity,
            "clay": clay_per_shale * logs.shale / solid,
            "log_vp": log_vp,
            "density": logs.smooth_density,
            "neutron": np.minimum(logs.smooth_neutron, _MOST_NEUTRON),
            "log_gamma": np.log(np.maximum(logs.smooth_gamma, 5)),
            "resistivity": logs.resistivity_level
            - _PASSEY * np.maximum(304.8 / logs.smooth_sonic - _SLOWEST, 0),
            "pe": logs.smooth_pe,
        }
        around = Hole(logs.depth, _BEDS_AROUND * Hole(logs.depth).has_beds).running_mean(log_vp)
        return Evidence(
            np.array([values[name] for name in LOGS], np.float32),
            np.rint(_HOLE_GRADES * logs.bad_hole).astype(np.intp),
            ramp(log_vp - around, 0, _FULL_STREAK),
            stated,
        )

    def log(self, name: str) -> Array:
        return np.asarray(self.values[LOGS.index(name)])

    def take(self, rows: Rows) -> "Evidence":
        stated = {name: share[rows] for name, share in self.stated.items()}
        return Evidence(self.values[:, rows], self.error_class[rows], self.streak[rows], stated)

    def means(self, order: Integers, starts: Integers) -> "Evidence":
        """The mean of each run of the rows in `order` that begins at one of `starts`."""

        def mean(values: Array) -> Array:
            ordered = values.take(order, axis=-1)
            total = np.add.reduceat(fill(ordered, 0), starts, axis=-1)
            count = np.add.reduceat(np.isfinite(ordered), starts, axis=-1, dtype=values.dtype)
            return np.asarray(total / np.where(count, count, np.nan))

        return Evidence(
            mean(self.values),
            np.maximum.reduceat(self.error_class[order], starts),
            mean(self.streak),
            {name: mean(share) for name, share in self.stated.items()},
        )

    def is_changed_by(self, fault: str) -> bool:
        """Whether the well has any of the logs that this fault would spoil."""
        return any(np.isfinite(self.log(name)).any() for name in FAULTS[fault].errors)

    def supposing(self, name: str) -> "Evidence":
        """The evidence as it would be weighed, if every row were known to have this fault."""
        bias = _line(FAULTS[name].bias).astype(np.float32)[:, None]
        everywhere = np.full_like(self.error_class, _HOLE_GRADES + 1 + list(FAULTS).index(name))
        return self._replace(values=self.values - bias, error_class=everywhere)

    def with_faults(self, chances: Array) -> "Evidence":
        """`chances` has a line for each of FAULTS."""
        faulty = _HOLE_GRADES + 1 + chances.argmax(axis=0)
        classes = np.where(chances.sum(axis=0) > 0.5, faulty, self.error_class)
        return self._replace(error_class=classes)

    def mixture(self, responses: Responses, offset_doubt: float = 0.0) -> Mixture:
        """`offset_doubt` is 1 while the tools' offsets are still unknown."""
        widened = np.hypot(_CLASS_ERRORS, offset_doubt * _line(_UNKNOWN_OFFSET_ERRORS))
        return Mixture(responses.components, self.values, self.error_class, widened)

    def log_odds(self, responses: Responses) -> Array:
        """Return what a row adds to each facies's log odds, before its logs are heard.

        A fast streak is likely cemented; that is bounded, so good logs can overrule it. The user's
        mineral volumes have a Gaussian error, so no log can overrule those.
        """
        streak, odds = self.streak, np.zeros((len(responses.facies), self.streak.size), np.float32)
        for line, facies in zip(odds, responses.facies, strict=True):
            if facies.is_thin:
                line += _STREAK_ODDS * (2 * streak - 0.5)
            elif facies.lithology == Lithology.LIMESTONE:
                line += _STREAK_ODDS * 0.3 * streak
            elif facies.lithology == Lithology.COAL:
                line += _COAL_WITHOUT_DENSITY * np.isnan(self.log("density"))
        first = np.searchsorted(responses.components.family, np.arange(len(odds)))
        for name, share in self.stated.items():
            own = responses.components.hidden[first, HIDDEN.index(name), None]
            odds -= fill((share - own) ** 2, 0) / (2 * _STATED_ERROR**2)
        return odds

"""Fit a recipe's tunable constants to measured shear."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import numpy as np

from rpvs.arrays import Array, Integers, fill
from rpvs.calibration.stages import StageRunner
from rpvs.logs.measurements import Measurements
from rpvs.prediction.zone import run_zone
from rpvs.recipe.merging import look_up, merge, nested
from rpvs.recipe.schema import Settings
from rpvs.solvers.pooling import fit_field, jacobian

SettingsT = TypeVar("SettingsT", bound=Settings)

UNANSWERED = 0.2  # the error charged for a row with no prediction
_MODULUS_RANGE = (0.8, 1.15)  # of a mineral's own; clay is far less certain
_CLAY_RANGE = (0.5, 1.7)


@dataclass(frozen=True)
class Samples:
    logs: Measurements
    vs: Array
    wells: Integers

    def take(self, rows: Integers) -> "Samples":
        return Samples(self.logs.take(rows), self.vs[rows], self.wells[rows])

    @staticmethod
    def join(parts: Sequence["Samples"]) -> "Samples":
        logs = Measurements.join([part.logs for part in parts])
        return Samples(
            logs, np.concatenate([p.vs for p in parts]), np.concatenate([p.wells for p in parts])
        )


def with_values(settings: SettingsT, values: Mapping[str, object]) -> SettingsT:
    tree = settings.model_dump()
    for path, value in values.items():
        tree = merge(tree, nested(path, value))
    return type(settings).model_validate(tree)


def tunable_ranges(settings: Settings) -> dict[str, tuple[float, float]]:
    """The recipe's own list, or else the minerals' moduli and the fitted parameters' priors."""
    tree = settings.model_dump()
    listed = {path: span for path, span in settings.tunable.items() if span}
    if not listed:
        for name in ("quartz", "clay", "calcite", "dolomite"):
            for kind in ("bulk", "shear"):
                value = tree["minerals"][name][kind]
                low, high = _CLAY_RANGE if name == "clay" else _MODULUS_RANGE
                bounds = look_up(tree, f"parameters.{name}_{kind}.bounds")
                listed[f"minerals.{name}.{kind}"] = bounds or (low * value, high * value)
        listed |= {
            f"parameters.{name}.value": spec.bounds
            for name, spec in settings.parameters.items()
            if spec.bounds
        }
    ranges = {}
    for path, (low, high) in listed.items():
        value = look_up(tree, path)
        if isinstance(value, float):
            bounds = path.endswith(".value") and look_up(
                tree, path.removesuffix("value") + "bounds"
            )
            least, most = bounds or (-np.inf, np.inf)
            low, high = min(max(low, least), value), max(min(high, most), value)
            if low < high:
                ranges[path] = (low, high)
    return ranges


class Tuner:
    """Holds the samples and one Jacobian, which every fold and zone then shares.

    A point has one number for each constant, from 0 to 1 across its range.
    """

    slopes: Array
    """The Jacobian, which `fit` needs from `find_slopes`."""

    def __init__(self, settings: Settings, samples: Samples) -> None:
        self.settings = settings.settings_only()
        self.samples = samples
        ranges = tunable_ranges(settings)
        self.paths = list(ranges)
        self.low, self.high = np.array(list(ranges.values())).reshape(-1, 2).T
        tree = self.settings.model_dump()
        self.start: Array = (np.array([look_up(tree, path) for path in self.paths]) - self.low) / (
            self.high - self.low
        )

    def values(self, point: Array) -> dict[str, float]:
        return dict(
            zip(
                self.paths,
                (self.low + point * (self.high - self.low)).clip(self.low, self.high).tolist(),
                strict=True,
            )
        )

    def rounded_values(self, point: Array) -> dict[str, float]:
        """To four figures, and only those that moved."""
        moved = np.abs(point - self.start) > 1e-4
        rounded = np.clip(
            [float(f"{value:.4g}") for value in self.values(point).values()], self.low, self.high
        )
        return {
            path: float(value)
            for path, value, did in zip(self.paths, rounded, moved, strict=True)
            if did
        }

    def residuals(self, point: Array, samples: Samples) -> Array:
        run = run_zone(samples.logs, with_values(self.settings, self.values(point)), details=False)
        return fill(run.vs / samples.vs - 1, UNANSWERED)

    def slope(self, index: int, at_start: Array) -> Array:
        """One constant's column of the Jacobian, given the residuals at the starting values."""

        def residuals(value: Array) -> Array:
            point = np.where(np.arange(self.start.size) == index, value, self.start)
            is_start = np.array_equal(point, self.start)
            return at_start if is_start else self.residuals(point, self.samples)

        return jacobian(residuals, self.start[[index]])

    def find_slopes(self, run: StageRunner) -> None:
        """They are taken at the starting values, so they carry nothing from fold to fold."""
        at_start = self.residuals(self.start, self.samples)
        tasks = [partial(self.slope, index, at_start) for index in range(len(self.paths))]
        self.slopes = np.hstack(run("Trying each constant", tasks))

    def fit(self, rows: Integers, centre: Array, firmness: float) -> Array:
        if not rows.size or not self.paths:
            return centre
        samples = self.samples.take(rows)
        residuals = partial(self.residuals, samples=samples)
        return fit_field(residuals, samples.wells, centre, self.slopes[rows], firmness)

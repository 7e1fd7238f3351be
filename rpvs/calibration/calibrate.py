"""Calibrate a recipe to wells with measured shear, and cross-validate it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, fill
from rpvs.calibration.problem import OUTSIDE_ZONES, CalibrationProblem
from rpvs.calibration.tuning import with_values
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.well import Well
from rpvs.recipe.merging import look_up
from rpvs.recipe.schema import Calibration, Recipe, Settings, Zone
from rpvs.recipe.writing import recipe_text

_BLOCKS = 5
_LEAST_GAIN = 0.01  # a smaller share of the error comes and goes by chance
_WELLS_OF_THE_START = 2  # the starting interval counts as much as so many wells
_BETWEEN_WELLS = 0.35  # of the starting variance; blocks of one well cannot show it


class Fold(NamedTuple):
    name: str
    rows: int
    before: float
    after: float


@dataclass(frozen=True)
class Calibrated:
    recipe: Recipe
    folds: list[Fold]
    """Errors in percent on each well or depth block, calibrated without it."""
    fitted: float
    """The error in percent on the rows that were fitted."""
    changes: list[tuple[str, float, float]]

    @property
    def before(self) -> float:
        return float(np.mean([fold.before for fold in self.folds]))

    @property
    def after(self) -> float:
        return float(np.mean([fold.after for fold in self.folds]))

    @property
    def helps(self) -> bool:
        return _helps(self.folds)

    def text(self) -> str:
        verdict = "The constants that moved:" if self.changes else "No constant moved."
        lines = [f"Written by rpvs calibrate. {verdict}"]
        lines += (f"  {path}: {old:g} -> {new:g}" for path, old, new in self.changes)
        comments = "".join(f"# {' '.join(line.splitlines())}\n" for line in lines)
        return comments + recipe_text(self.recipe)


def _helps(folds: Sequence[Fold]) -> bool:
    """Whether the blind error falls, by the geometric mean of the folds' after/before ratios."""
    ratios = [(fold.after + 1e-3) / (fold.before + 1e-3) for fold in folds]
    return bool(np.exp(np.log(ratios).mean()) < 1 - _LEAST_GAIN)


def _interval_factor(sizes: Sequence[Array], wells: int) -> float:
    """Return the factor on the interval's width, from blind residuals in standard deviations."""
    every = fill(np.concatenate([np.resize(one, 1000) for one in sizes]), 10)
    variance = min(float(np.percentile(every, 80)) / EIGHTY_PERCENT, 5) ** 2
    variance += _BETWEEN_WELLS * (wells == 1)
    # A few wells may agree by chance, and the next need not. That they are far off is believed.
    usual = _WELLS_OF_THE_START if variance < 1 else _WELLS_OF_THE_START / 4
    return float(np.sqrt((wells * variance + usual) / (wells + usual)))


def _error(residuals: Array) -> float:
    return 100 * float(np.abs(residuals).mean())


def _folds(problem: CalibrationProblem, wells: Sequence[tuple[Well, Array]]) -> Mapping[str, Mask]:
    if len(wells) > 1:
        return {
            well.recognised.source: problem.samples.wells == number
            for number, (well, _) in enumerate(wells)
        }
    depths, unit = problem.depths, wells[0][0].depth()[1]
    blocks = np.array_split(np.argsort(depths, kind="stable"), _BLOCKS)
    return {
        f"block {number}: {depths[block[0]]:g} to {depths[block[-1]]:g} {unit}": np.isin(
            np.arange(depths.size), block
        )
        for number, block in enumerate(blocks, 1)
    }


def calibrate(wells: Sequence[tuple[Well, Array]], recipe: Recipe, pull: float = 1.0) -> Calibrated:
    """Fit and cross-validate the recipe's constants, given wells with their measured Vs in km/s."""
    problem = CalibrationProblem(wells, recipe, pull)
    blind_rows = _folds(problem, wells)
    folds, sizes_before, sizes_after = [], [], []
    for name, held_out in blind_rows.items():
        before, size_before = problem.misses({}, held_out)
        after, size_after = problem.misses(problem.fit(~held_out), held_out)
        folds.append(Fold(name, int(held_out.sum()), _error(before), _error(after)))
        sizes_before.append(size_before)
        sizes_after.append(size_after)
    every, helps = np.ones(problem.zones.size, bool), _helps(folds)
    values = problem.fit(every) if helps else {name: {} for name in problem.settings}
    widening = _interval_factor(sizes_after if helps else sizes_before, len(wells))

    def tuned(name: str) -> Settings:
        settings = problem.settings[name]
        settings = with_values(
            settings,
            values[name] | {"uncertainty.scale": round(settings.uncertainty.scale * widening, 3)},
        )
        record = {"range": problem.ranges(name, settings)}
        return settings.model_copy(update={"calibration": Calibration.model_validate(record)})

    result = {name: tuned(name) for name in problem.settings}
    zones = [
        zone.model_copy(update=dict(result[zone.name])) if zone.name in result else zone
        for zone in recipe.zones
    ]
    listed = {OUTSIDE_ZONES, *(zone.name for zone in recipe.zones)}
    zones += (
        Zone.model_construct(**dict(result[name]), name=name)
        for name in result
        if name not in listed and values[name] != values[OUTSIDE_ZONES]
    )
    changes = [
        (
            f"{name}: {path}" if name else path,
            look_up(problem.settings[name].model_dump(), path),
            new,
        )
        for name in values
        for path, new in values[name].items()
        if name == OUTSIDE_ZONES or values[name] != values[OUTSIDE_ZONES]
    ]
    fitted = np.mean([_error(problem.misses(values, rows)[0]) for rows in blind_rows.values()])
    outcome = Calibrated(recipe, folds, float(fitted), changes)
    record = Calibration(
        wells=[well.recognised.well for well, _ in wells],
        rows=every.size,
        error_before=round(outcome.before, 2),
        error_after=round(outcome.after if helps else outcome.before, 2),
        range=getattr(result[OUTSIDE_ZONES].calibration, "range", {}),
    )
    description = f"{recipe.model}, calibrated to {len(wells)} well(s)"
    update = dict(result[OUTSIDE_ZONES]) | {
        "calibration": record,
        "zones": zones,
        "description": description,
    }
    return replace(outcome, recipe=recipe.model_copy(update=update))

"""Calibrate a recipe to wells with measured shear, and cross-validate it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.calibration.problem import OUTSIDE_ZONES, CalibrationProblem
from rpvs.calibration.stages import StageRunner
from rpvs.calibration.tuning import with_values
from rpvs.calibration.verdict import Fold, Verdict
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.well import Well
from rpvs.recipe.merging import look_up
from rpvs.recipe.schema import Calibration, Recipe, Settings, Zone
from rpvs.recipe.writing import recipe_text

_BLOCKS = 5
_WELLS_OF_THE_START = 2  # the starting interval counts as much as so many wells
_BETWEEN_WELLS = 0.35  # of the starting variance; blocks of one well cannot show it


class _BlindTest(NamedTuple):
    """The held-out rows' relative errors, and their sizes in standard deviations."""

    before: Array
    sizes_before: Array
    after: Array
    sizes_after: Array


@dataclass(frozen=True)
class Calibrated:
    recipe: Recipe
    verdict: Verdict
    fitted: float
    """The error in percent on the rows that were fitted."""
    changes: list[tuple[str, float, float]]

    def text(self) -> str:
        verdict = "The constants that moved:" if self.changes else "No constant moved."
        lines = [f"Written by rpvs calibrate. {verdict}"]
        lines += (f"  {path}: {old:g} -> {new:g}" for path, old, new in self.changes)
        comments = "".join(f"# {' '.join(line.splitlines())}\n" for line in lines)
        return comments + recipe_text(self.recipe)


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


def _depth_blocks(depths: Array) -> list[Integers]:
    return np.array_split(np.argsort(depths, kind="stable"), _BLOCKS)


def _folds(
    problem: CalibrationProblem, wells: Sequence[tuple[Well, Array]]
) -> list[tuple[str, Mask]]:
    if len(wells) > 1:
        return [
            (well.recognised.source, problem.samples.wells == number)
            for number, (well, _) in enumerate(wells)
        ]
    depths, unit = problem.depths, wells[0][0].depth()[1]
    return [
        (
            f"block {number}: {depths[block[0]]:g} to {depths[block[-1]]:g} {unit}",
            np.isin(np.arange(depths.size), block),
        )
        for number, block in enumerate(_depth_blocks(depths), 1)
    ]


def _blind_test(problem: CalibrationProblem, held_out: Mask) -> _BlindTest:
    return _BlindTest(
        *problem.misses({}, held_out), *problem.misses(problem.fit(~held_out), held_out)
    )


def _verdict(
    blind_rows: Sequence[tuple[str, Mask]], tests: Sequence[_BlindTest], depths: Array, wells: int
) -> Verdict:
    folds, block_gains = [], list[float]()
    for (name, rows), test in zip(blind_rows, tests, strict=True):
        folds.append(Fold(name, int(rows.sum()), _error(test.before), _error(test.after)))
        blocks = _depth_blocks(depths[rows]) if wells > 1 else [np.arange(rows.sum())]
        block_gains += (_error(test.before[one]) - _error(test.after[one]) for one in blocks)
    return Verdict(wells, folds, block_gains)


def calibrate(
    wells: Sequence[tuple[Well, Array]], recipe: Recipe, pull: float, run: StageRunner
) -> Calibrated:
    """Fit and cross-validate the recipe's constants, given wells with their measured Vs in km/s."""
    problem = CalibrationProblem(wells, recipe, pull)
    problem.find_slopes(run)
    blind_rows = _folds(problem, wells)
    tests = run("Blind tests", [partial(_blind_test, problem, rows) for _, rows in blind_rows])
    verdict = _verdict(blind_rows, tests, problem.depths, len(wells))
    every, helps = np.ones(problem.zones.size, bool), verdict.helps
    values = problem.fit(every) if helps else {name: {} for name in problem.settings}
    sizes = [test.sizes_after if helps else test.sizes_before for test in tests]
    widening = _interval_factor(sizes, len(wells))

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
    fitted = verdict.before
    if helps:
        fitted = float(np.mean([_error(problem.misses(values, rows)[0]) for _, rows in blind_rows]))
    record = Calibration(
        wells=[well.recognised.well for well, _ in wells],
        rows=every.size,
        error_before=round(verdict.before, 2),
        error_after=round(verdict.after if helps else verdict.before, 2),
        range=getattr(result[OUTSIDE_ZONES].calibration, "range", {}),
    )
    description = f"{recipe.model}, calibrated to {len(wells)} well(s)"
    update = dict(result[OUTSIDE_ZONES]) | {
        "calibration": record,
        "zones": zones,
        "description": description,
    }
    return Calibrated(recipe.model_copy(update=update), verdict, fitted, changes)

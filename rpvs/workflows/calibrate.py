"""Calibrate a recipe to wells with measured shear, and test it on data that it has not seen."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill
from rpvs.errors import LogError
from rpvs.recipe.merging import look_up
from rpvs.recipe.schema import Calibration, Recipe, Settings, Zone
from rpvs.recipe.writing import recipe_text
from rpvs.workflows.predict import EIGHTY_PERCENT
from rpvs.workflows.tuning import UNANSWERED, Samples, Tuner, evenly, with_values
from rpvs.workflows.well import Well
from rpvs.workflows.zone_run import range_quantities, run_zone

FEWEST_ROWS = 20

_ROWS_A_WELL = 1200
_ROWS_IN_ALL = 12_000
_PULL = 0.4  # for one well; it weakens as wells are added
_FEWEST_ZONE_ROWS = 60
_BLOCKS = 5
_ZONE_PULL = 3.0  # as a multiple of the pull: a zone has less evidence than the wells
_MARGIN = {"vp": 100.0, "porosity": 0.02, "clay": 0.05, "carbonate": 0.1}
_WELL = ""  # stands for the rows outside every zone

Values = dict[str, dict[str, float]]
"""Changed constants by zone."""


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
        return self.after < 0.99 * self.before

    def text(self) -> str:
        lines = ["Written by rpvs calibrate. The constants that moved:"]
        lines += (f"  {path}: {old:g} -> {new:g}" for path, old, new in self.changes)
        return "".join(f"# {' '.join(line.splitlines())}\n" for line in lines) + recipe_text(
            self.recipe
        )


def _plain(settings: Settings) -> Settings:
    return Settings.model_construct(
        **{key: getattr(settings, key) for key in Settings.model_fields}
    )


class _Problem:
    """The sampled rows of all wells, and a tuner for each distinct set of settings among them."""

    def __init__(self, wells: Sequence[tuple[Well, Array]], recipe: Recipe, pull: float) -> None:
        self.pull = _PULL * pull
        self.settings = {_WELL: _plain(recipe)}
        parts, zones, depths = [], [], []
        for number, (well, shear) in enumerate(wells):
            good = np.isfinite(shear)
            most = min(_ROWS_A_WELL, max(_ROWS_IN_ALL // len(wells), 200)) * (
                2 if well.recipe.zones else 1
            )
            usable = [(settings, rows[good[rows]]) for settings, rows in well.parts()]
            total = sum(rows.size for _, rows in usable)
            for settings, every_row in usable:
                rows = evenly(every_row, -(-most * every_row.size // total))
                name = settings.name if isinstance(settings, Zone) else _WELL
                if self.settings.setdefault(name, _plain(settings)) != _plain(settings):
                    raise LogError(
                        f"two zones are named '{name}' but differ in their settings; rename one."
                    )
                parts.append(Samples(well.logs.take(rows), shear[rows], np.full(rows.size, number)))
                zones += [name] * rows.size
                depths.append(well.depth()[0][rows])
        self.samples, self.zones, self.depths = (
            Samples.join(parts),
            np.array(zones),
            np.concatenate(depths),
        )
        self.families: list[tuple[list[str], Integers, Tuner]] = []
        for name, settings in self.settings.items():
            if not any(name in names for names, _, _ in self.families):
                names = [other for other in self.settings if self.settings[other] == settings]
                rows = np.flatnonzero(np.isin(self.zones, names))
                self.families.append((names, rows, Tuner(settings, self.samples.take(rows))))

    def fit(self, training: Mask) -> Values:
        """First all the zones that share their settings together, then each from there."""
        values = {}
        for names, rows, tuner in self.families:

            def fit_rows(
                chosen: Mask,
                centre: Array,
                pull: float,
                rows: Integers = rows,
                tuner: Tuner = tuner,
            ) -> Array:
                wells = np.unique(self.samples.wells[rows[chosen]]).size
                return (
                    tuner.fit(np.flatnonzero(chosen), pull / wells, centre)
                    if chosen.sum() >= FEWEST_ROWS // 2
                    else centre
                )

            shared = fit_rows(training[rows], tuner.start, self.pull)
            for name in names:
                own = training[rows] & (self.zones[rows] == name)
                alone = name != _WELL and _FEWEST_ZONE_ROWS <= own.sum() < training[rows].sum()
                values[name] = tuner.rounded_values(
                    fit_rows(own, shared, _ZONE_PULL * self.pull) if alone else shared
                )
        return values

    def misses(self, values: Values, chosen: Mask) -> tuple[Array, Array]:
        """Relative errors, and their sizes in units of the predicted standard deviation."""
        miss, sigma = np.full((2, chosen.size), np.nan)
        for name, settings in self.settings.items():
            if (rows := np.flatnonzero(chosen & (self.zones == name))).size:
                run = run_zone(
                    self.samples.logs.take(rows), with_values(settings, values.get(name, {}))
                )
                miss[rows], sigma[rows] = run.vs / self.samples.vs[rows] - 1, run.sigma
        return fill(miss, UNANSWERED)[chosen], (np.abs(np.log1p(miss)) / np.maximum(sigma, 1e-6))[
            chosen
        ]

    def ranges(self, name: str, settings: Settings) -> dict[str, tuple[float, float]]:
        own = self.zones == name
        rows = np.flatnonzero(
            own if name != _WELL and own.sum() >= _FEWEST_ZONE_ROWS else np.ones_like(own)
        )
        rock = run_zone(self.samples.logs.take(rows), settings, details=False).rock
        return {
            key: (
                round(max(float(np.nanmin(v)) - _MARGIN[key], 0), 3),
                round(float(np.nanmax(v)) + _MARGIN[key], 3),
            )
            for key, v in range_quantities(rock).items()
            if np.isfinite(v).any()
        }


def _error(miss: Array) -> float:
    return 100 * float(np.abs(miss).mean())


def _folds(problem: _Problem, wells: Sequence[tuple[Well, Array]]) -> Mapping[str, Mask]:
    if len(wells) > 1:
        return {
            well.log.source: problem.samples.wells == number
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
    """Each well comes with its trusted measured shear."""
    problem = _Problem(wells, recipe, pull)
    folds, sizes = [], []
    for name, held_out in _folds(problem, wells).items():
        miss, size = problem.misses(problem.fit(~held_out), held_out)
        folds.append(
            Fold(name, int(held_out.sum()), _error(problem.misses({}, held_out)[0]), _error(miss))
        )
        sizes.append(size)
    every = np.ones(problem.zones.size, bool)
    values = problem.fit(every)
    # The interval is rescaled on held-out errors, which is what a new well will meet.
    widening = float(
        np.clip(np.percentile(fill(np.concatenate(sizes), 10), 80) / EIGHTY_PERCENT, 0.5, 5)
    )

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
    listed = {_WELL, *(zone.name for zone in recipe.zones)}
    zones += (
        Zone.model_construct(**dict(result[name]), name=name)
        for name in result
        if name not in listed and values[name] != values[_WELL]
    )
    changes = [
        (
            f"{name}: {path}" if name else path,
            look_up(problem.settings[name].model_dump(), path),
            new,
        )
        for name in values
        for path, new in values[name].items()
        if name == _WELL or values[name] != values[_WELL]
    ]
    fitted = np.mean(
        [
            _error(problem.misses(values, held_out)[0])
            for held_out in _folds(problem, wells).values()
        ]
    )
    outcome = Calibrated(recipe, folds, float(fitted), changes)
    record = Calibration(
        wells=[well.log.well for well, _ in wells],
        rows=every.size,
        error_before=round(outcome.before, 2),
        error_after=round(outcome.after, 2),
        range=getattr(result[_WELL].calibration, "range", {}),
    )
    description = f"{recipe.model}, calibrated to {len(wells)} well(s)"
    update = dict(result[_WELL]) | {
        "calibration": record,
        "zones": zones,
        "description": description,
    }
    return Calibrated(recipe.model_copy(update=update), folds, float(fitted), changes)

"""The sampled rows of a calibration's wells, and the fit of constants to them, zone by zone."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Mask, evenly, fill
from rpvs.calibration.stages import StageRunner
from rpvs.calibration.tuning import UNANSWERED, Samples, Tuner, with_values
from rpvs.errors import LogError
from rpvs.models.rock import Rock
from rpvs.prediction.well import Well
from rpvs.prediction.zone import range_quantities, run_zone
from rpvs.recipe.schema import Recipe, Settings, Zone

FEWEST_ROWS = 20
OUTSIDE_ZONES = ""

_ROWS_A_WELL = 600
_ROWS_IN_ALL = 12_000
_FEWEST_ZONE_ROWS = 60
_ZONE_PULL = 3.0  # as a multiple of the pull: a zone has less evidence than the wells
_MARGIN = {"vp": 100.0, "porosity": 0.02, "clay": 0.05, "carbonate": 0.1}

Values = dict[str, dict[str, float]]
"""Changed constants by zone."""


class _Family(NamedTuple):
    """Zones that start from the same settings."""

    names: list[str]
    rows: Integers
    tuner: Tuner

    def fit(self, chosen: Mask, centre: Array, pull: float) -> Array:
        rows = np.flatnonzero(chosen[self.rows])
        if rows.size < FEWEST_ROWS // 2:
            return centre
        return self.tuner.fit(rows, centre, pull)


class CalibrationProblem:
    def __init__(self, wells: Sequence[tuple[Well, Array]], recipe: Recipe, pull: float) -> None:
        self.pull = pull
        self.settings = {OUTSIDE_ZONES: recipe.settings_only()}
        parts, zones, depths = [], [], []
        quota = min(_ROWS_A_WELL, max(_ROWS_IN_ALL // len(wells), 200))
        for number, (well, shear) in enumerate(wells):
            most = 2 * quota if well.recipe.zones else quota
            usable = [(settings, rows[np.isfinite(shear[rows])]) for settings, rows in well.parts()]
            total = sum(rows.size for _, rows in usable)
            for settings, every_row in usable:
                rows = evenly(every_row, -(-most * every_row.size // total))
                parts.append(Samples(well.logs.take(rows), shear[rows], np.full(rows.size, number)))
                zones += [self._register(settings)] * rows.size
                depths.append(well.depth()[0][rows])
        self.samples = Samples.join(parts)
        self.zones, self.depths = np.array(zones), np.concatenate(depths)
        self.families: list[_Family] = []
        for name, settings in self.settings.items():
            if not any(name in family.names for family in self.families):
                names = [other for other in self.settings if self.settings[other] == settings]
                rows = np.flatnonzero(np.isin(self.zones, names))
                self.families.append(_Family(names, rows, Tuner(settings, self.samples.take(rows))))

    def _register(self, zone: Settings) -> str:
        name, settings = (
            zone.name if isinstance(zone, Zone) else OUTSIDE_ZONES,
            zone.settings_only(),
        )
        if self.settings.setdefault(name, settings) != settings:
            raise LogError(
                f"two zones are named '{name}' but differ in their settings; rename one."
            )
        return name

    def find_slopes(self, run: StageRunner) -> None:
        for family in self.families:
            if family.rows.size and family.tuner.paths:
                family.tuner.find_slopes(run)

    def fit(self, training: Mask) -> Values:
        """First all the zones that share their settings together, then each from there."""
        values = {}
        for family in self.families:
            shared = family.fit(training, family.tuner.start, self.pull)
            for name in family.names:
                own = training & (self.zones == name)
                enough = _FEWEST_ZONE_ROWS <= own.sum() < training[family.rows].sum()
                alone = enough and name != OUTSIDE_ZONES
                point = family.fit(own, shared, _ZONE_PULL * self.pull) if alone else shared
                values[name] = family.tuner.rounded_values(point)
        return values

    def misses(self, values: Values, chosen: Mask) -> tuple[Array, Array]:
        """Relative errors, and their sizes in units of the predicted standard deviation."""
        miss, sigma = np.full((2, chosen.size), np.nan)
        for name, settings in self.settings.items():
            if (rows := np.flatnonzero(chosen & (self.zones == name))).size:
                tuned = with_values(settings, values.get(name, {}))
                run = run_zone(self.samples.logs.take(rows), tuned)
                miss[rows], sigma[rows] = run.vs / self.samples.vs[rows] - 1, run.sigma
        sizes = np.abs(np.log1p(miss)) / np.maximum(sigma, 1e-6)
        return fill(miss, UNANSWERED)[chosen], sizes[chosen]

    def ranges(self, name: str, settings: Settings) -> dict[str, tuple[float, float]]:
        """What a zone's own rows cover, or all the rows if it has too few."""
        own = self.zones == name
        alone = name != OUTSIDE_ZONES and own.sum() >= _FEWEST_ZONE_ROWS
        rock = run_zone(self.samples.logs.take(np.flatnonzero(own | (not alone))), settings).rock
        return covered_ranges(rock)


def covered_ranges(rock: Rock, rarest: float = 0.0) -> dict[str, tuple[float, float]]:
    """The range of each quantity, with a margin, less the `rarest` percent at each end."""
    ranges = {}
    for key, values in range_quantities(rock).items():
        if np.isfinite(values).any():
            low, high = np.nanpercentile(values, [rarest, 100 - rarest])
            ends = max(low - _MARGIN[key], 0), high + _MARGIN[key]
            ranges[key] = (round(float(ends[0]), 3), round(float(ends[1]), 3))
    return ranges

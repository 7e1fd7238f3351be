"""What the tuning is held to: groups of real rows with measured shear, each with its weight."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from real_wells import BAKKEN_SHALES, RealWell, laboratory_plugs

from rpvs.arrays import Array, Integers, evenly
from rpvs.formats.in_memory import logs_of_frame
from rpvs.logs.measurements import Measurements
from rpvs.prediction.well import prepare
from rpvs.prediction.zone import usable_rows
from rpvs.recipe.loading import load_recipe

ROWS_A_WELL = 250
ROWS_WITH_FEWER_LOGS = 30
FEWER_LOGS = {
    "no density": ("density",),
    "sonic and gamma ray": (
        *("density", "neutron", "pe", "resistivity", "porosity", "effective_porosity"),
        *("clay", "shale", "sw", "quartz", "calcite", "toc"),
    ),
}
# As multiples of the weight of one well's shear.
FEWER_LOGS_WEIGHT, PLUGS_WEIGHT, SOURCE_ROCK_WEIGHT = 0.1, 2.0, 0.5


@dataclass(frozen=True)
class Target:
    logs: Measurements
    vs: Array
    well: str
    """The name by which it is left out with its basin. Plugs have none, and always count."""
    weight: float

    def take(self, rows: Integers) -> "Target":
        return replace(self, logs=self.logs.take(rows), vs=self.vs[rows])


def joined(targets: list[Target]) -> Target:
    logs = Measurements.join([target.logs for target in targets])
    return Target(logs, np.concatenate([target.vs for target in targets]), "", 1.0)


def shear_targets(wells: list[RealWell], name: str, without: tuple[str, ...] = ()) -> list[Target]:
    recipe = load_recipe(name, curves=dict.fromkeys(without))
    weight, most = (FEWER_LOGS_WEIGHT, ROWS_WITH_FEWER_LOGS) if without else (1.0, ROWS_A_WELL)
    targets = []
    for well in wells:
        logs = prepare(well.log, recipe).logs
        rows = np.flatnonzero(well.scored & usable_rows(logs, recipe))
        rows = evenly(rows[np.argsort(logs.depth[rows], kind="stable")], most)
        targets.append(Target(logs, well.vs, well.name, weight).take(rows))
    return targets


def plug_targets(data: Path, name: str, *rocks: str) -> list[Target]:
    """They reach porosities and minerals that the wells hardly have."""
    plugs, recipe = laboratory_plugs(data), load_recipe(name)
    wells = (prepare(logs_of_frame(plugs[rock], None)[0], recipe) for rock in rocks or plugs)
    return [Target(well.logs, well.selection["shear"], "", PLUGS_WEIGHT) for well in wells]


def source_rock_target(wells: list[RealWell], name: str) -> Target:
    """Too thin to count in an even sample of its well."""
    (well,) = (well for well in wells if well.name.startswith("bakken"))
    prepared = prepare(well.log, load_recipe(name))
    depth, _ = prepared.depth()
    inside = np.any([(depth >= top) & (depth <= base) for top, base in BAKKEN_SHALES], axis=0)
    whole = Target(prepared.logs, well.vs, well.name, SOURCE_ROCK_WEIGHT)
    return whole.take(np.flatnonzero(inside & well.scored))

"""What the tuning is held to: groups of real rows, each with its own residual and its weight."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from real_wells import BAKKEN_SHALES, RealWell, chalk_plugs

from rpvs.arrays import Array, Integers, Mask, evenly, fill
from rpvs.calibration.tuning import UNANSWERED
from rpvs.formats.in_memory import logs_of_frame
from rpvs.logs.measurements import Measurements, present
from rpvs.prediction.well import prepare
from rpvs.prediction.zone import ZoneRun, usable_rows
from rpvs.recipe.loading import load_recipe

ROWS_A_WELL = 200
ROWS_WITH_FEWER_LOGS = 40
ROWS_A_LITHOLOGY = 800
FEWER_LOGS = {
    "no density": ("density",),
    "sonic and gamma ray": (
        *("density", "neutron", "pe", "resistivity", "porosity", "effective_porosity"),
        *("clay", "shale", "sw", "quartz", "calcite", "toc"),
    ),
}
LITHOLOGIES = {"sandstone": (30000,), "shale": (65000,), "carbonate": (70000, 70032, 74000)}
# As multiples of the weight of one well's shear.
FEWER_LOGS_WEIGHT, LITHOLOGY_WEIGHT, CHALK_WEIGHT, SOURCE_ROCK_WEIGHT = 0.1, 130.0, 1.5, 0.5
DENSITY_WEIGHT = 5.0


@dataclass(frozen=True)
class Target:
    name: str
    logs: Measurements
    vs: Array
    """NaN in a target of lithology, whose name is then its label."""
    wells: Array
    """The name of each row's well, by which it is left out with its field."""
    weight: float

    def take(self, rows: Integers) -> "Target":
        return replace(self, logs=self.logs.take(rows), vs=self.vs[rows], wells=self.wells[rows])


def residual_of(targets: list[Target]) -> Callable[[ZoneRun], Array]:
    """Of a run on the targets' joined rows: relative errors in Vs, and penalties for wrong rock."""
    vs = np.concatenate([target.vs for target in targets])
    names = np.concatenate([np.full(target.vs.size, target.name) for target in targets])
    is_labelled = [names == name for name in LITHOLOGIES]

    def soft_step(excess: Array, width: float) -> Array:
        return (1 + np.tanh(excess / width / 2)) / 2

    def residual(run: ZoneRun) -> Array:
        clay, carbonate = run.rock.clay, run.rock.fraction("calcite", "dolomite")
        as_shale = soft_step(clay - 0.35, 0.03)
        as_carbonate = soft_step(2 * carbonate + clay - 1, 0.12)
        wrong = [
            1.3 * carbonate + np.maximum(as_shale, as_carbonate),
            1 - as_shale,
            np.maximum(as_shale, 1 - as_carbonate),
        ]
        # The offset keeps the logarithm from favouring the label that is already read best.
        penalties = [0.1 + 0.1 * share for share in wrong]
        density = replace(run.rock, measured_density=np.nan).density / run.rock.density - 1
        found = np.select(
            [*is_labelled, names == "density"], [*penalties, density], run.vs / vs - 1
        )
        return fill(found, UNANSWERED)

    return residual


def _target(name: str, well: RealWell, logs: Measurements, rows: Integers, weight: float) -> Target:
    return Target(name, logs.take(rows), well.vs[rows], np.full(rows.size, well.name), weight)


def shear_targets(wells: list[RealWell], name: str, without: tuple[str, ...] = ()) -> list[Target]:
    recipe = load_recipe(name, curves=dict.fromkeys(without))
    weight = FEWER_LOGS_WEIGHT if without else 1.0
    targets = []
    for well in wells:
        logs = prepare(well.log, recipe).logs
        rows = np.flatnonzero(well.scored & usable_rows(logs, recipe))
        rows = evenly(rows, ROWS_WITH_FEWER_LOGS if without else ROWS_A_WELL)
        targets.append(_target("fewer logs" if without else "shear", well, logs, rows, weight))
    return targets


def lithology_targets(wells: list[RealWell], name: str) -> list[Target]:
    recipe, parts = load_recipe(name), {label: [] for label in LITHOLOGIES}
    for well in (well for well in wells if np.isfinite(well.labels).any()):
        logs = prepare(well.log, recipe).logs
        logged: Mask = present(logs.density) & present(logs.neutron) & usable_rows(logs, recipe)
        for label, codes in LITHOLOGIES.items():
            rows = np.flatnonzero(logged & np.isin(well.labels, codes))
            parts[label].append(_target(label, well, logs, rows, 0))
    targets = []
    for label, found in parts.items():
        names = np.concatenate([part.wells for part in found])
        logs = Measurements.join([part.logs for part in found])
        whole = Target(label, logs, np.full(names.size, np.nan), names, LITHOLOGY_WEIGHT)
        targets.append(whole.take(evenly(np.arange(names.size), ROWS_A_LITHOLOGY)))
    return targets


def density_target(shear: list[Target]) -> Target:
    """Without it, Vs would gain a little from rock that no longer has the logged density."""
    logs = Measurements.join([target.logs for target in shear])
    names = np.concatenate([target.wells for target in shear])
    whole = Target("density", logs, np.full(names.size, np.nan), names, DENSITY_WEIGHT)
    return whole.take(evenly(np.flatnonzero(logs.bad_hole == 0), ROWS_A_LITHOLOGY))


def chalk_target(data: Path, name: str) -> Target:
    """Far more porous than any carbonate in the wells."""
    plugs = chalk_plugs(data)
    for mineral in ("VCAL (%)", "VQTZ (%)", "VCL (%)"):
        plugs[mineral] *= 1 - plugs["PHIT (%)"] / 100
    well = prepare(logs_of_frame(plugs, None)[0], load_recipe(name))
    return Target(
        "chalk", well.logs, well.selection["shear"], np.full(len(plugs), ""), CHALK_WEIGHT
    )


def source_rock_target(wells: list[RealWell], name: str) -> Target:
    """Too thin to count in an even sample of its well."""
    (well,) = (well for well in wells if well.name.startswith("bakken"))
    prepared = prepare(well.log, load_recipe(name))
    depth, _ = prepared.depth()
    inside = np.any([(depth >= top) & (depth <= base) for top, base in BAKKEN_SHALES], axis=0)
    rows = np.flatnonzero(inside & well.scored)
    return _target("source rock", well, prepared.logs, rows, SOURCE_ROCK_WEIGHT)

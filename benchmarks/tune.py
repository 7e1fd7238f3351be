"""Derive the working recipes' tuned constants again, and cross-validate them by field.

    python benchmarks/tune.py MANIFEST [RECIPE...] [--write] [--no-folds] [--keep FILE]

Set OPENBLAS_NUM_THREADS=1, as the folds run side by side.

The physics of auto is tuned first, then its trend, then each working recipe's own frame. A fold
goes through all three from starting_values.yaml without ever seeing its fields. With --write, the
results go into configs/. The laboratory chalk is looked for in ../lab beside the manifest's folder.
"""

import argparse
import json
import re
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import judging
import numpy as np
import targets
from real_wells import RealWell, fold_numbers, read_wells
from robust import fit_constants
from targets import Target

from rpvs.calibration.tuning import Samples, Tuner, with_values
from rpvs.cli.process import tune_process
from rpvs.logs.measurements import Measurements
from rpvs.prediction.zone import run_zone
from rpvs.recipe.loading import built_in_files, load_recipe
from rpvs.recipe.schema import Recipe
from rpvs.recipe.yaml_text import parse_yaml
from rpvs.solvers.pooling import jacobian

ROCK = {
    "hou-pride": "clastic",
    "xu-white": "clastic",
    "sca-pore": "clastic",
    "microcrack-squirt": "clastic",
    "carbonate-four-pore": "carbonate",
    "kerogen-shale": "shale",
}
FOLDS = 5
ALL_WELLS = -1  # the fold that leaves nothing out
PULL = 0.6  # for one well
WORKING_PULL = 1.0
REFRESHES = 4

Values = dict[str, float]
STARTS: dict[str, Values] = parse_yaml(
    Path(__file__).with_name("starting_values.yaml").read_text(), "starting values"
).data


def is_shared(path: str) -> bool:
    """Whether this constant of auto's is kept in joint.yaml, for all the working recipes."""
    sections = ("minerals.", "petrophysics.", "joint.")
    return path.startswith(sections) and path != "joint.sonic_smoothing"


def fit(recipe: Recipe, paths: list[str], wanted: list[Target], pull: float = PULL) -> Values:
    """Move the constants at these paths to meet the targets."""
    wanted = [target for target in wanted if target.vs.size]
    groups = np.concatenate([np.full(t.vs.size, number) for number, t in enumerate(wanted)])
    logs = Measurements.join([target.logs for target in wanted])
    ranges = {path: recipe.tunable[path] for path in paths}
    tuner = Tuner(recipe.model_copy(update={"tunable": ranges}), Samples(logs, logs.sonic, groups))
    residual = targets.residual_of(wanted)

    def residuals(point: np.ndarray) -> np.ndarray:
        settings = with_values(tuner.settings, tuner.values(point))
        return residual(run_zone(logs, settings, details=False))

    wells = max(sum(target.name == "shear" for target in wanted), 1)
    weights = np.array([target.weight for target in wanted]) / wells
    slopes = jacobian(residuals, tuner.start)
    point = fit_constants(residuals, groups, tuner.start, slopes, pull / wells, REFRESHES, weights)
    return tuner.rounded_values(point)


def without(wanted: list[Target], left_out: list[str]) -> list[Target]:
    return [target.take(np.flatnonzero(~np.isin(target.wells, left_out))) for target in wanted]


def with_default(name: str, values: Values) -> Recipe:
    """`auto` or `physics` with auto's constants; physics keeps its trend weights of zero."""
    kept = {p: v for p, v in values.items() if name == "auto" or "trend_weight" not in p}
    return with_values(load_recipe(name), kept)


def tune_default(wanted: list[Target], left_out: list[str]) -> Values:
    wanted, values = without(wanted, left_out), dict(STARTS["auto"])
    trend = [path for path in values if "trend" in path]
    values |= fit(with_default("physics", values), [p for p in values if p not in trend], wanted)
    return values | fit(with_default("auto", values), trend, wanted)


def with_working(name: str, default: Values, own: Values) -> Recipe:
    shared = {path: value for path, value in default.items() if is_shared(path)}
    return with_values(load_recipe(name), shared | own)


def tune_working(name: str, wanted: list[Target], default: Values, left_out: list[str]) -> Values:
    """What auto has learnt of the same constant, from more wells, is the better start."""
    members = load_recipe("auto").members.items()
    prefixes = [
        "",
        *(
            f"members.{key}."
            for key, one in members
            if (key, one.model) == (ROCK[name], name) and one.options == load_recipe(name).options
        ),
    ]
    start = STARTS[name] | {
        path: default[prefix + path]
        for prefix in prefixes
        for path in STARTS[name]
        if prefix + path in default
    }
    wanted = without(wanted, left_out)
    if not any(target.vs.size for target in wanted):
        return start
    return start | fit(with_working(name, default, start), list(start), wanted, WORKING_PULL)


def write(name: str, values: Values) -> None:
    """Change the numbers where they stand, so that the file keeps its comments."""
    for dotted, value in values.items():
        path = built_in_files()["joint" if name == "auto" and is_shared(dotted) else name]
        lines = path.read_text().splitlines(keepends=True)
        places = parse_yaml("".join(lines), name).lines
        key = tuple(dotted.split("."))
        key = key if key in places else key[:-1]  # a plain number has no 'value' key
        line = places[key] - 1
        lines[line], count = re.subn(
            rf"\b({key[-1]}: )-?[\d.]+(e-\d+)?", rf"\g<1>{value:g}", lines[line]
        )
        assert count == 1, dotted
        path.write_text("".join(lines))


def default_targets(wells: list[RealWell], data: Path) -> list[Target]:
    shear = targets.shear_targets(wells, "auto")
    return [
        *shear,
        *(
            t
            for roles in targets.FEWER_LOGS.values()
            for t in targets.shear_targets(wells, "auto", roles)
        ),
        *targets.lithology_targets(wells, "auto"),
        targets.density_target(shear),
        targets.chalk_target(data, "auto"),
        targets.source_rock_target(wells, "auto"),
    ]


def working_targets(name: str, wells: list[RealWell], data: Path) -> list[Target]:
    wanted = targets.shear_targets([well for well in wells if well.rock == ROCK[name]], name)
    if ROCK[name] == "carbonate":
        wanted.append(targets.chalk_target(data, name))
    if ROCK[name] == "shale":
        wanted.append(targets.source_rock_target(wells, name))
    return wanted


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("recipes", nargs="*", metavar="RECIPE", default=list(ROCK))
    parser.add_argument("--write", action="store_true")
    parser.add_argument("--no-folds", action="store_true", help="quicker, and in sample only")
    parser.add_argument("--keep", type=Path, help="save auto's folds here, or take them from here")
    options = parser.parse_args()
    tune_process()
    wells, data = read_wells(options.manifest), options.manifest.resolve().parents[1]
    fold_of = fold_numbers(wells, FOLDS)
    folds = [ALL_WELLS, *range(0 if options.no_folds else FOLDS)]
    left_out = [[name for name in fold_of if fold_of[name] == fold] for fold in folds]
    results: dict[str, Values] = {}
    with ProcessPoolExecutor() as pool:
        if options.keep and options.keep.exists():
            defaults = json.loads(options.keep.read_text())
        else:
            defaults = list(pool.map(partial(tune_default, default_targets(wells, data)), left_out))
        if options.keep:
            options.keep.write_text(json.dumps(defaults))
        for name in ("physics", "auto"):
            recipes = [with_default(name, values) for values in defaults]
            terms = judging.judge(
                name, dict(zip(folds, recipes, strict=True)), wells, fold_of, pool
            )
            results[name] = terms | (defaults[0] if name == "auto" else {})
        for name in options.recipes:
            tune = partial(tune_working, name, working_targets(name, wells, data))
            found = list(pool.map(tune, defaults, left_out))
            recipes = [with_working(name, *pair) for pair in zip(defaults, found, strict=True)]
            own = [well for well in wells if well.rock == ROCK[name]]
            terms = judging.judge(name, dict(zip(folds, recipes, strict=True)), own, fold_of, pool)
            results[name] = found[0] | terms
    for name, values in results.items():
        if options.write:
            write(name, values)
        else:
            print(name, *(f"  {path}: {value:g}" for path, value in values.items()), sep="\n")


if __name__ == "__main__":
    main()

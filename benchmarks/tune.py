"""Derive the working recipes' tuned constants again, and cross-validate them by basin.

    python benchmarks/tune.py MANIFEST [RECIPE...] [--write] [--no-folds] [--keep FILE]

Set OPENBLAS_NUM_THREADS=1, as the folds run side by side.

auto is tuned first, and then each other recipe's own frame. A fold goes through both from
starting_values.yaml without ever seeing its basins. With --write, the results go into configs/.
The laboratory tables are looked for in ../lab beside the manifest's folder.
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

from rpvs.arrays import fill
from rpvs.calibration.problem import covered_ranges
from rpvs.calibration.tuning import UNANSWERED, Samples, Tuner, with_values
from rpvs.cli.process import tune_process
from rpvs.prediction.zone import run_zone
from rpvs.recipe.loading import built_in_files, load_recipe
from rpvs.recipe.schema import Recipe
from rpvs.recipe.yaml_text import parse_yaml
from rpvs.solvers.pooling import jacobian

ROCK = {
    "physics": "any",
    "hou-pride": "clastic",
    "xu-white": "clastic",
    "sca-pore": "clastic",
    "microcrack-squirt": "clastic",
    "carbonate-four-pore": "carbonate",
    "kerogen-shale": "shale",
}
FOLDS = 3
ALL_WELLS = -1  # the fold that leaves nothing out
RAREST = 0.5  # percent of the rows, at each end
PULL = 1.0  # for one well
REFRESHES = 3

Values = dict[str, float]
STARTS: dict[str, Values] = parse_yaml(
    Path(__file__).with_name("starting_values.yaml").read_text(), "starting values"
).data


def is_shared(path: str) -> bool:
    """Whether this constant of auto's is kept in joint.yaml, for all the working recipes."""
    return path.startswith(("minerals.", "petrophysics.", "joint."))


def fit(recipe: Recipe, paths: list[str], wanted: list[Target]) -> Values:
    """Move the constants at these paths to meet the targets."""
    wanted = [target for target in wanted if target.vs.size]
    groups = np.concatenate([np.full(t.vs.size, number) for number, t in enumerate(wanted)])
    whole = targets.joined(wanted)
    logs, vs = whole.logs, whole.vs
    ranges = {path: recipe.tunable[path] for path in paths}
    tuner = Tuner(recipe.model_copy(update={"tunable": ranges}), Samples(logs, logs.sonic, groups))

    def residuals(point: np.ndarray) -> np.ndarray:
        settings = with_values(tuner.settings, tuner.values(point))
        return fill(run_zone(logs, settings, details=False).vs / vs - 1, UNANSWERED)

    wells = max(len({target.well for target in wanted} - {""}), 1)
    weights = np.array([target.weight for target in wanted]) / wells
    slopes = jacobian(residuals, tuner.start)
    point = fit_constants(residuals, groups, tuner.start, slopes, PULL / wells, REFRESHES, weights)
    return tuner.rounded_values(point)


def without(wanted: list[Target], left_out: list[str]) -> list[Target]:
    return [target for target in wanted if target.well not in left_out]


def with_tuned(name: str, default: Values, own: Values) -> Recipe:
    """A recipe with what it inherits of auto's constants, and its own."""
    inherited = {
        path: value
        for path, value in default.items()
        if is_shared(path) or name == "auto" or (name == "physics" and "trend" not in path)
    }
    return with_values(load_recipe(name), inherited | own)


def tune(name: str, wanted: list[Target], default: Values, left_out: list[str]) -> Values:
    """What auto has learnt of a mineral, from more wells, is the better start."""
    start = {
        path: default.get(path, value) if is_shared(path) else value
        for path, value in STARTS[name].items()
    }
    if not (wanted := without(wanted, left_out)):
        return start
    return start | fit(with_tuned(name, default, start), list(start), wanted)


def tuned_range(recipe: Recipe, wanted: list[Target]) -> dict[str, list[float]]:
    """The rock that the tuning has seen, but for the rarest. Beyond it a row gets flag 64."""
    rock = run_zone(targets.joined(wanted).logs, recipe, details=False).rock
    ranges = covered_ranges(rock, RAREST)
    return {
        name: [int(round(end, -1)) if name == "vp" else min(round(end, 2), 1) for end in ends]
        for name, ends in ranges.items()
    }


def write(name: str, values: Values, ranges: dict[str, list[float]]) -> None:
    """Change the numbers where they stand, so that the file keeps its comments."""
    path, listed = built_in_files()[name], ", ".join(f"{k}: {v}" for k, v in ranges.items())
    path.write_text(re.sub(r"(?m)^  range: .*", f"  range: {{{listed}}}", path.read_text()))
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


def wells_of(name: str, wells: list[RealWell]) -> list[RealWell]:
    return [well for well in wells if ROCK.get(name, "any") in ("any", well.rock)]


def targets_of(name: str, wells: list[RealWell], data: Path) -> list[Target]:
    rock, wanted = ROCK.get(name, "any"), targets.shear_targets(wells_of(name, wells), name)
    if name == "auto":
        for roles in targets.FEWER_LOGS.values():
            wanted += targets.shear_targets(wells, name, roles)
    if rock == "any":
        wanted += targets.plug_targets(data, name)
    if rock == "carbonate":
        wanted += targets.plug_targets(data, name, "limestone", "dolomite", "chalk")
    if rock in ("any", "shale"):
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
    defaults: list[Values] = [{}] * len(folds)
    with ProcessPoolExecutor() as pool:
        for name in ("auto", *options.recipes):
            wanted = targets_of(name, wells, data)
            if name == "auto" and options.keep and options.keep.exists():
                found = json.loads(options.keep.read_text())
            else:
                found = list(pool.map(partial(tune, name, wanted), defaults, left_out))
            if name == "auto":
                defaults = found
                if options.keep:
                    options.keep.write_text(json.dumps(found))
            recipes = [with_tuned(name, *pair) for pair in zip(defaults, found, strict=True)]
            by_fold = dict(zip(folds, recipes, strict=True))
            terms = judging.judge(name, by_fold, wells_of(name, wells), fold_of, pool)
            values = found[0] | terms
            if options.write:
                write(name, values, tuned_range(recipes[0], wanted))
            else:
                print(*(f"  {path}: {value:g}" for path, value in values.items()), sep="\n")


if __name__ == "__main__":
    main()

"""Derive the working recipes' tuned constants again, and cross-validate them by field.

    python benchmarks/tune.py MANIFEST [RECIPE...] [--write]

Each recipe starts from starting_values.yaml. With --write, the results go into configs/.
"""

import argparse
import re
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
from real_wells import RealWell, fold_numbers, read_wells
from scipy.optimize import minimize

from rpvs.arrays import Array, evenly, fill
from rpvs.calibration.tuning import UNANSWERED, Samples, Tuner, with_values
from rpvs.errors import LogError
from rpvs.prediction.predict import EIGHTY_PERCENT, predict_well
from rpvs.prediction.well import prepare
from rpvs.prediction.zone_run import USUAL_VP_VS, run_zone, usable_rows
from rpvs.recipe.loading import built_in_files, load_recipe
from rpvs.recipe.schema import Recipe
from rpvs.recipe.yaml_text import parse_yaml

ROCK = {
    "auto": None,
    "hou-pride": "clastic",
    "xu-white": "clastic",
    "sca-pore": "clastic",
    "microcrack-squirt": "clastic",
    "carbonate-four-pore": "carbonate",
    "kerogen-shale": "shale",
}
FOLDS = 4
ROWS_A_WELL = 400
PULL = 0.55  # for one well
REFRESHES = 4
ERROR_TERMS = ("model_error", "posterior_weight", "poor_log_error")
BLEND_TERMS = ("clastic_error", "roughness_weight", "disagreement_weight")

Values = dict[str, float]


def predictable(wells: list[RealWell]) -> list[RealWell]:
    kept = []
    for well in wells:
        try:
            prepare(well.log, load_recipe())
            kept.append(well)
        except LogError as error:
            print(f"{well.name} is left out: {error}")
    return kept


def sample(wells: list[RealWell], recipe: Recipe) -> Samples:
    parts = []
    for number, well in enumerate(wells):
        logs = prepare(well.log, recipe).logs
        rows = evenly(np.flatnonzero(well.scored & usable_rows(logs, recipe)), ROWS_A_WELL)
        parts.append(Samples(logs.take(rows), well.vs[rows], np.full(rows.size, number)))
    return Samples.join(parts)


def fit(recipe: Recipe, samples: Samples) -> Values:
    tuner = Tuner(recipe, samples)
    pull = PULL / np.unique(samples.wells).size
    return tuner.rounded_values(tuner.fit(np.arange(samples.vs.size), pull, refreshes=REFRESHES))


def fit_uncertainty(held_out: list[tuple[Recipe, Samples]]) -> Values:
    """Choose the terms by the quantile loss of the 80 % interval, on left-out fields."""
    terms = ERROR_TERMS + BLEND_TERMS * bool(held_out[0][0].members)
    silent = {f"uncertainty.{t}": 0.0 for t in (*terms, "fallback_error", "softness_exponent")}

    def pooled(quantity: Callable[..., Array], changes: Values) -> Array:
        runs = ((run_zone(s.logs, with_values(recipe, changes)), s) for recipe, s in held_out)
        return np.concatenate([quantity(run, s) for run, s in runs])

    miss = pooled(lambda run, s: np.abs(np.log(run.vs / s.vs)), {})
    softness = pooled(lambda run, s: np.maximum(s.logs.sonic / run.vs / USUAL_VP_VS, 1), {})
    unit = np.array(
        [10 * pooled(lambda run, _: run.sigma, silent | {f"uncertainty.{t}": 0.1}) for t in terms]
    )

    def loss(x: Array) -> float:
        parts = unit * x[1:, None]
        parts[0] *= softness ** x[0]
        over = miss - EIGHTY_PERCENT * np.sqrt((parts**2).sum(axis=0))
        return float(np.nanmean(np.maximum(0.8 * over, -0.2 * over)))

    start = [1.5, *(0.04 if term.endswith("error") else 0.5 for term in terms)]
    best = minimize(
        loss,
        start,
        method="Powell",
        bounds=[(0, 4), *((0.02, 0.3) if term.endswith("error") else (0.1, 2) for term in terms)],
    ).x
    return {
        f"uncertainty.{t}": round(float(x), 3)
        for t, x in zip(("softness_exponent", *terms), best, strict=True)
    }


def judge(well: RealWell, recipe: Recipe) -> tuple[float, ...]:
    """The ratio to the baseline, the error, and the shares inside the interval and on Vp."""
    result = predict_well(prepare(well.log, recipe))
    vs, (low, high) = well.vs[well.scored], (bound[well.scored] for bound in result.interval)
    error = fill(np.abs(result.vs[well.scored] / vs - 1), UNANSWERED).mean()
    vp_misfit = np.abs(result.vp_fit / result.well.selection["sonic"] - 1)[well.scored]
    return (
        error / well.baseline,
        error,
        np.mean((vs >= low) & (vs <= high)),
        np.mean(vp_misfit < 0.01),
    )


def report(label: str, scores: list[tuple[float, ...]]) -> None:
    ratio, error, inside, reached = np.array(scores).T
    print(
        f"{label:42} ratio {np.exp(np.log(ratio).mean()):.3f}  ahead "
        f"{(ratio < 1).sum()}/{ratio.size}"
        f"  median error {100 * np.median(error):.2f} %  inside {100 * inside.mean():.1f} %"
        f"  Vp within 1 % {100 * reached.mean():.1f} %",
        flush=True,
    )


def report_by_width(held_out: list[tuple[Recipe, Samples]], terms: Values) -> None:
    runs = [(run_zone(s.logs, with_values(recipe, terms)), s) for recipe, s in held_out]
    width = np.concatenate([EIGHTY_PERCENT * run.sigma for run, _ in runs])
    miss = np.concatenate([np.abs(np.log(run.vs / s.vs)) for run, s in runs])
    for rows in np.array_split(np.argsort(width), 4):
        print(
            f"  quarter by width: half-width {100 * np.nanmean(width[rows]):.1f} %"
            f"  error {100 * np.nanmean(miss[rows]):.1f} %  inside "
            f"{100 * np.mean(miss[rows] <= width[rows]):.0f} %"
        )


def write(name: str, values: Values) -> None:
    """Change the numbers where they stand, so that the file keeps its comments."""
    path = built_in_files()[name]
    lines = path.read_text().splitlines(keepends=True)
    places = parse_yaml("".join(lines), name).lines
    for dotted, value in values.items():
        key = tuple(dotted.split("."))
        key = key if key in places else key[:-1]  # a plain number has no 'value' key
        line = places[key] - 1
        lines[line], count = re.subn(
            rf"\b({key[-1]}: )-?[\d.]+(e-\d+)?", rf"\g<1>{value:g}", lines[line]
        )
        assert count == 1, dotted
    path.write_text("".join(lines))


def tune(name: str, start: Values, every_well: list[RealWell]) -> Values:
    recipe = with_values(load_recipe(name), start)
    wells = [well for well in every_well if ROCK[name] in (None, well.rock)]
    folds = np.array([fold_numbers(wells, FOLDS)[well.name] for well in wells])
    samples = sample(wells, recipe)
    left_out = list(np.unique(folds)) if len(wells) > 1 else []
    training = [samples.take(np.flatnonzero(folds[samples.wells] != fold)) for fold in left_out]
    with ProcessPoolExecutor() as pool:
        values, *fold_values = pool.map(partial(fit, recipe), [samples, *training])
    values = start | values
    if left_out:
        recipes = {
            fold: with_values(recipe, found)
            for fold, found in zip(left_out, fold_values, strict=True)
        }
        held_out = [
            (recipes[f], samples.take(np.flatnonzero(folds[samples.wells] == f))) for f in left_out
        ]
        terms = fit_uncertainty(held_out)
        values |= terms
        scores = [
            judge(well, with_values(recipes[fold], terms))
            for well, fold in zip(wells, folds, strict=True)
        ]
        report(f"{name}, fields left out", scores)
        if recipe.members:
            report_by_width(held_out, terms)
    report(f"{name}, in sample", [judge(well, with_values(recipe, values)) for well in wells])
    return values


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("recipes", nargs="*", metavar="RECIPE", default=list(ROCK))
    parser.add_argument("--write", action="store_true")
    options = parser.parse_args()
    starts = parse_yaml(
        Path(__file__).with_name("starting_values.yaml").read_text(), "starting values"
    ).data
    wells = predictable(read_wells(options.manifest))
    for name in options.recipes:
        values = tune(name, starts[name], wells)
        if options.write:
            write(name, values)
        else:
            print(*(f"  {path}: {value:g}" for path, value in values.items()), sep="\n")


if __name__ == "__main__":
    main()

"""Score tuned recipes on whole wells, and fit their interval to the basins left out."""

from concurrent.futures import Executor
from itertools import repeat

import numpy as np
import targets
from real_wells import RealWell
from scipy.ndimage import gaussian_filter1d
from scipy.optimize import minimize

from rpvs.arrays import Array, fill, level
from rpvs.calibration.tuning import UNANSWERED, with_values
from rpvs.prediction.predict import predict_well
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.well import prepare
from rpvs.prediction.zone import USUAL_VP_VS, run_zone
from rpvs.recipe.loading import load_recipe
from rpvs.recipe.schema import CurveSpec, Recipe

ERROR_TERMS = ("model_error", "posterior_weight", "roughness_weight", "poor_log_error")
FEWEST_FOR_AN_INTERVAL = 5  # wells
SHORTEST_FOR_A_CONTRAST = 150.0  # m

Values = dict[str, float]
HeldOut = list[tuple[Recipe, targets.Target]]


def contrast(depth: Array, vp_vs: Array, miss: Array) -> float:
    """The rms error of ln Vp/Vs at wavelengths of seismic data, over the rms of the measured."""
    order = np.argsort(depth)
    step = np.median(np.diff(depth[order]))
    if depth.size * step < SHORTEST_FOR_A_CONTRAST:
        return np.nan

    def size(values: Array) -> float:
        fine, broad = (gaussian_filter1d(values[order], m / step, mode="mirror") for m in (2, 25))
        return float(np.std(fine - broad))

    return size(np.log1p(fill(miss, 0))) / size(np.log(vp_vs))


def score(well: RealWell, recipe: Recipe, without: tuple[str, ...] = ()) -> tuple[float, ...]:
    """The ratio to the baseline, the error, the share inside the interval, and the contrast."""
    curves = dict.fromkeys(without, CurveSpec(name=None))
    prepared = prepare(well.log, recipe.model_copy(update={"curves": curves}))
    result, logs = predict_well(prepared, keep_rock=False), prepared.logs.take(well.scored)
    vs, (low, high) = well.vs[well.scored], (bound[well.scored] for bound in result.interval)
    miss = result.vs[well.scored] / vs - 1
    error = fill(np.abs(miss), UNANSWERED).mean()
    inside = np.mean((vs >= low) & (vs <= high))
    return error / well.baseline, error, inside, contrast(logs.depth, logs.sonic / vs, miss)


def report(label: str, scores: list[tuple[float, ...]]) -> None:
    ratio, error, inside, contrasts = np.array(scores).T
    print(
        f"{label:52} ratio {np.exp(np.log(ratio).mean()):.3f}  contrast {level(contrasts):.2f}"
        f"  worst {ratio.max():.2f}  ahead {(ratio < 1).sum()}/{ratio.size}"
        f"  median error {100 * np.median(error):.2f} %  inside {100 * inside.mean():.1f} %",
        flush=True,
    )


def pooled(held_out: HeldOut, changes: Values) -> tuple[Array, Array, Array]:
    """Each sampled row's size of error in ln Vs, its sigma and its softness."""
    columns = []
    for recipe, target in held_out:
        run = run_zone(target.logs, with_values(recipe, changes))
        softness = np.maximum(target.logs.sonic / run.vs / USUAL_VP_VS, 1)
        columns.append([np.abs(np.log(run.vs / target.vs)), run.sigma, softness])
    return tuple(np.hstack(columns))


def error_parts(held_out: HeldOut) -> Array:
    """Lines of each row's error, softness, sigma from fixed terms, and sigma for each unit term."""
    every = (*ERROR_TERMS, "softness_exponent")
    silent = {f"uncertainty.{term}": 0.0 for term in every}
    miss, fixed, softness = pooled(held_out, silent)
    sigmas = (pooled(held_out, silent | {f"uncertainty.{t}": 0.1})[1] for t in ERROR_TERMS)
    units = (10 * np.sqrt(np.maximum(sigma**2 - fixed**2, 0)) for sigma in sigmas)
    return np.array([miss, softness, fixed, *units])


def fit_uncertainty(lines: Array) -> Values:
    """Choose the terms by the quantile loss of the 80 % interval."""
    (miss, softness, fixed), unit = lines[:3], lines[3:]

    def loss(x: Array) -> float:
        parts = unit * x[1:, None]
        parts[0] *= softness ** x[0]
        over = miss - EIGHTY_PERCENT * np.sqrt((parts**2).sum(axis=0) + fixed**2)
        return float(np.nanmean(np.maximum(0.8 * over, -0.2 * over)))

    start = [1.5, *(0.04 if term.endswith("error") else 0.8 for term in ERROR_TERMS)]
    bounds = [
        (0, 4),
        *((0.02, 0.3) if term.endswith("error") else (0, 6) for term in ERROR_TERMS),
    ]
    best = minimize(loss, start, method="Powell", bounds=bounds).x
    names = ("softness_exponent", *ERROR_TERMS)
    return {f"uncertainty.{t}": round(float(x), 3) for t, x in zip(names, best, strict=True)}


def report_by_width(held_out: HeldOut, terms: Values) -> None:
    miss, sigma, _ = pooled(held_out, terms)
    width = EIGHTY_PERCENT * sigma
    for rows in np.array_split(np.argsort(width), 4):
        print(
            f"  quarter by width: half-width {100 * np.nanmean(width[rows]):.1f} %"
            f"  error {100 * np.nanmean(miss[rows]):.1f} %"
            f"  inside {100 * np.mean(miss[rows] <= width[rows]):.0f} %"
        )


def judge(
    name: str,
    recipes: dict[int, Recipe],
    wells: list[RealWell],
    fold_of: dict[str, int],
    pool: Executor,
) -> Values:
    """`recipes` are by fold, the first tuned on all the wells. Returns the interval's terms.

    They are sized from the errors in the basins left out. A fold is scored with terms from the
    other folds' errors alone.
    """
    whole, *others = recipes.values()
    terms: Values = {}
    cases = {}
    if others:
        folds, samples = {fold_of[w.name] for w in wells}, targets.shear_targets(wells, name)
        held_out = {
            fold: [(recipes[fold], targets.joined([t for t in samples if fold_of[t.well] == fold]))]
            for fold in folds
        }
        blind = {fold: recipes[fold] for fold in folds}
        if len(wells) >= FEWEST_FOR_AN_INTERVAL and len(folds) > 1:
            parts = dict(zip(folds, pool.map(error_parts, held_out.values()), strict=True))
            terms = fit_uncertainty(np.hstack(list(parts.values())))
            for fold in folds:
                rest = np.hstack([lines for other, lines in parts.items() if other != fold])
                blind[fold] = with_values(blind[fold], fit_uncertainty(rest))
        cases["basins left out"] = [blind[fold_of[well.name]] for well in wells]
    cases["in sample"] = [with_values(whole, terms)] * len(wells)
    for case, chosen in cases.items():
        report(f"{name}, {case}", list(pool.map(score, wells, chosen)))
    if name == "auto":
        case, chosen = next(iter(cases.items()))
        baseline = [load_recipe("greenberg-castagna")] * len(wells)
        # One well has no gamma ray, and the baseline cannot run on its sonic alone.
        able = [well for well in wells if "gamma" in prepare(well.log, baseline[0]).selection]
        for label, roles in targets.FEWER_LOGS.items():
            report(f"auto, {case}, {label}", list(pool.map(score, wells, chosen, repeat(roles))))
            found = pool.map(score, able, baseline, repeat(roles))
            report(f"greenberg-castagna, {label}", list(found))
        if others:
            report_by_width([pair for some in held_out.values() for pair in some], terms)
    return terms

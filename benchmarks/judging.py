"""Score tuned recipes on whole wells, and fit their interval to the fields left out."""

from concurrent.futures import Executor

import numpy as np
import targets
from real_wells import RealWell
from scipy.optimize import minimize

from rpvs.arrays import Array, fill
from rpvs.calibration.tuning import UNANSWERED, with_values
from rpvs.prediction.predict import predict_well
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.well import prepare
from rpvs.prediction.zone import USUAL_VP_VS, run_zone
from rpvs.recipe.loading import load_recipe
from rpvs.recipe.schema import CurveSpec, Recipe

ERROR_TERMS = ("model_error", "posterior_weight", "roughness_weight", "poor_log_error")
FEWEST_FOR_AN_INTERVAL = 5  # wells

Values = dict[str, float]
HeldOut = list[tuple[Recipe, targets.Target]]


def score(well: RealWell, recipe: Recipe, without: tuple[str, ...] = ()) -> tuple[float, ...]:
    """The ratio to the baseline, the error, and the shares inside and with STIFFNESS near 1."""
    curves = dict.fromkeys(without, CurveSpec(name=None))
    result = predict_well(prepare(well.log, recipe.model_copy(update={"curves": curves})))
    vs, (low, high) = well.vs[well.scored], (bound[well.scored] for bound in result.interval)
    error = fill(np.abs(result.vs[well.scored] / vs - 1), UNANSWERED).mean()
    stiffness = next(
        (o.values for o in result.columns.parameters if o.name == "STIFFNESS"), result.vs * 0
    )
    return (
        error / well.baseline,
        error,
        np.mean((vs >= low) & (vs <= high)),
        np.mean(np.abs(stiffness[well.scored] - 1) <= 0.1),
    )


def report(label: str, scores: list[tuple[float, ...]]) -> None:
    ratio, error, inside, near = np.array(scores).T
    print(
        f"{label:58} ratio {np.exp(np.log(ratio).mean()):.3f}"
        f"  ahead {(ratio < 1).sum()}/{ratio.size}"
        f"  median error {100 * np.median(error):.2f} %  inside {100 * inside.mean():.1f} %"
        f"  STIFFNESS near 1 {100 * near.mean():.1f} %",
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


def fit_uncertainty(held_out: HeldOut) -> Values:
    """Choose the terms by the quantile loss of the 80 % interval."""
    every = (*ERROR_TERMS, "fallback_error", "softness_exponent", "disagreement_weight")
    silent = {f"uncertainty.{term}": 0.0 for term in every}
    miss, _, softness = pooled(held_out, {})
    unit = np.array(
        [10 * pooled(held_out, silent | {f"uncertainty.{t}": 0.1})[1] for t in ERROR_TERMS]
    )

    def loss(x: Array) -> float:
        parts = unit * x[1:, None]
        parts[0] *= softness ** x[0]
        over = miss - EIGHTY_PERCENT * np.sqrt((parts**2).sum(axis=0))
        return float(np.nanmean(np.maximum(0.8 * over, -0.2 * over)))

    start = [1.5, *(0.04 if term.endswith("error") else 0.8 for term in ERROR_TERMS)]
    bounds = [
        (0, 4),
        *((0.02, 0.3) if term.endswith("error") else (0.5, 2) for term in ERROR_TERMS),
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
    """`recipes` are by fold, the first tuned on all the wells. Returns the interval's terms."""
    whole, *others = recipes.values()
    terms: Values = {}
    cases = {"in sample": [whole] * len(wells)}
    if others:
        cases["fields left out"] = [recipes[fold_of[well.name]] for well in wells]
        held_out = list(
            zip(cases["fields left out"], targets.shear_targets(wells, name), strict=True)
        )
        terms = fit_uncertainty(held_out) if len(wells) >= FEWEST_FOR_AN_INTERVAL else {}
    for case, chosen in cases.items():
        chosen = [with_values(recipe, terms) for recipe in chosen]
        report(f"{name}, {case}", list(pool.map(score, wells, chosen)))
        for label, roles in targets.FEWER_LOGS.items() if name == "auto" else ():
            found = pool.map(score, wells, chosen, [roles] * len(wells))
            report(f"{name}, {case}, {label}", list(found))
    if name == "auto":
        baseline = [load_recipe("greenberg-castagna")] * len(wells)
        for label, roles in targets.FEWER_LOGS.items():
            # One well has no gamma ray, and the baseline cannot run on its sonic alone.
            able = [well for well in wells if "gamma" in prepare(well.log, whole).selection]
            found = pool.map(score, able, baseline, [roles] * len(able))
            report(f"greenberg-castagna, {label}", list(found))
        if others:
            report_by_width(held_out, terms)
    return terms

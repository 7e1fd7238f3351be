"""Measure --tie and --fill in blanked stretches of real wells, or derive their constants again.

    python benchmarks/ties.py MANIFEST [score | lines | kernels | folds]

`lines` and `kernels` print the constants of compaction.py and kernels.py.
`folds` scores each well with kernels that were tuned without its basin. Set OPENBLAS_NUM_THREADS=1.
"""

import argparse
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import kernels
import numpy as np
from real_wells import RealWell, fold_numbers, read_wells

from rpvs.arrays import Array, Mask, evenly
from rpvs.batch.request import Request
from rpvs.conditions.burial import burial
from rpvs.flags import Flag
from rpvs.prediction import fill, tie
from rpvs.prediction.compaction import LINES, looseness, well_share
from rpvs.prediction.predict import WellPrediction, predict_well, tie_of
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.well import Well, prepare
from rpvs.quality.synthetic_sonic import RANGES, Line
from rpvs.recipe.loading import load_recipe
from rpvs.solvers.kriging import Kernel

NEW_WELLS_BIAS = 0.025
"""The recipe was tuned on these wells, so some cases are given the bias of a new one."""


def blanked(real: RealWell, well: Well) -> dict[str, Mask]:
    order = np.argsort(well.selection["depth"])
    place = np.empty(order.size)
    place[order] = np.cumsum(real.scored[order]) / (real.scored.sum() + 1)
    return {"tenths": np.floor(10 * place) % 3 == 1, "upper half": place < 0.5}


def other_logs(well: Well) -> dict[str, Array]:
    return fill.predictor_logs(well.logs, well.recipe.petrophysics.clay_per_shale)


def shear_cases(real: RealWell, untied: WellPrediction, fold: int) -> Iterator[kernels.Case]:
    basis, blocks = tie_of(untied), blanked(real, untied.well)
    residual = np.where(basis.sound, np.log(untied.well.trusted_shear() / untied.vs), np.nan)
    truth = np.where(real.scored, np.log(real.vs / untied.vs), np.nan)
    for name, biases in (("tenths", (-1, 1)), ("upper half", (0, 0, 0, 0, -1, 1))):
        for bias in NEW_WELLS_BIAS * np.array(biases):
            yield kernels.case_of(
                basis.covariates, residual + bias, truth + bias, blocks[name], fold
            )


def sonic_cases(real: RealWell, well: Well, fold: int) -> Iterator[kernels.Case]:
    logs, blocks = other_logs(well), blanked(real, well)
    for name, without in (("tenths", ()), ("upper half", ()), ("tenths", ("density", "neutron"))):
        kept = {key: values for key, values in logs.items() if key not in without}
        trend = fill.trend_of(well, kept, real.scored & ~blocks[name])
        covariates = fill.covariates_of(well.logs, kept, trend)
        truth = np.where(real.scored, np.log(well.logs.sonic) - trend.sonic.log_vp, np.nan)
        residual = np.where(well.logs.poor_sonic > 0, np.nan, truth)
        yield kernels.case_of(covariates, residual, truth, blocks[name], fold)


def tuned(cases: list[list[kernels.Case]], without: int | None = None) -> list[Kernel]:
    with ProcessPoolExecutor(2) as pool:
        kept = ([case for case in some if case.fold != without] for some in cases)
        return list(pool.map(kernels.tune, kept))


def fitted_line(line: Line, wells: list[Well]) -> Line:
    """By least absolute error, in turn with each well's own share of looseness.

    Every good sonic counts, as the shallow ones have no shear. A well counts as the square root of
    its length.
    """
    parts = []
    for well in wells:
        logs = well.logs
        others = other_logs(well) | {
            "looseness": looseness(burial(logs, well.recipe.conditions).depth)
        }
        columns = [np.clip(others[name], *RANGES.get(name, (0, 1))) for name in line.slopes]
        table = np.column_stack(
            [logs.depth, np.log(logs.smooth_sonic), np.ones(len(logs)), *columns]
        )
        table = table[(logs.poor_sonic == 0) & (logs.sonic > 1.5) & np.isfinite(table).all(axis=1)]
        if len(table) > 30:
            parts.append(table[evenly(np.arange(len(table)), 400)])
    say = np.concatenate([np.full(len(t), np.sqrt(np.ptp(t[:, 0])) / len(t)) for t in parts])
    table = np.vstack(parts)
    log_vp, usual = table[:, 1], table[:, 2:]
    design, weights = usual.copy(), say
    for _ in range(8):
        found = np.linalg.solve((design.T * weights) @ design, design.T @ (weights * log_vp))
        shares = [
            well_share(t[:, 1] - t[:, 2:] @ found, found[-1] * t[:, -1], t[:, 0]) for t in parts
        ]
        design[:, -1] = usual[:, -1] * np.repeat(shares, list(map(len, parts)))
        weights = say / np.hypot(log_vp - design @ found, 0.05)
    residual = np.quantile(np.abs(log_vp - usual @ found), 0.8, weights=say, method="inverted_cdf")
    intercept, *slopes = (float(f"{value:.4g}") for value in found)
    spread = round(float(residual) / EIGHTY_PERCENT, 3)
    return Line(intercept, dict(zip(line.slopes, slopes, strict=True)), spread)


def without(real: RealWell, well: Well, rows: Mask, *roles: str) -> Well:
    """Measured again with these roles blanked, and with --fill."""
    channels = (well.selection.channels[role] for role in roles)
    names = {name for channel in channels for name in (channel.name, *channel.fillers)}
    curves = [
        replace(curve, values=np.where(rows, np.nan, curve.values))
        if curve.name in names
        else curve
        for curve in real.log.curves
    ]
    request = Request(well.recipe, fill=True)
    return request.prepare(request.recognise(replace(real.log, curves=curves)))


def scores(real: RealWell, untied: WellPrediction) -> Iterator[tuple[str, list[float]]]:
    """For each trial: the errors of Vs, of the plain run's Vs and of Vp, and the share inside."""
    well, blocks = untied.well, blanked(real, untied.well)

    def figures(vs: Array, sigma: Array, vp: Array, hidden: Mask) -> list[float]:
        rows = hidden & real.scored

        def error(found: Array, measured: Array) -> float:
            return float(np.nan_to_num(np.abs(found / measured - 1)[rows], nan=0.2).mean())

        inside = np.abs(np.log(vs / real.vs)) <= EIGHTY_PERCENT * sigma
        errors = error(vs, real.vs), error(untied.vs, real.vs), error(vp, well.logs.sonic)
        return [*errors, float(inside[rows].mean())]

    basis = tie_of(untied)
    for name, hidden in blocks.items():
        tied = basis.to(np.where(hidden, np.nan, well.trusted_shear()))
        yield f"--tie, {name}", figures(*tied, untied.vp_fit, hidden)
    for name, hidden in (*blocks.items(), ("no sonic", np.ones(len(real.vs), bool))):
        found = predict_well(without(real, well, hidden, "sonic", "shear"))
        sigma = found.sigma
        yield f"--fill, {name}", figures(found.vs, sigma, found.vp_fit, hidden)


def show(results: list[dict[str, list[float]]]) -> None:
    print("blanked            Vs error %  share of plain  wells ahead  Vp error %  inside %")
    for name in results[0]:
        vs, plain, vp, inside = np.array([result[name] for result in results]).T
        print(
            f"{name:20} {100 * np.median(vs):8.1f} {np.exp(np.log(vs / plain).mean()):15.3f}"
            f" {np.sum(vs < plain):12} {100 * np.median(vp):11.1f} {100 * inside.mean():9.1f}"
        )


def show_quality(wells: list[tuple[RealWell, WellPrediction]]) -> None:
    def pooled(values: Callable[[RealWell, WellPrediction], Array | Mask]) -> Array:
        return np.concatenate([values(real, one)[np.isfinite(one.vs)] for real, one in wells])

    poor = pooled(lambda real, one: one.columns.flags & Flag.POOR_LOG_QUALITY > 0)
    error = pooled(lambda real, one: np.where(real.scored, np.abs(one.vs / real.vs - 1), np.nan))
    misfits = np.nanpercentile([100 * one.well.quality.misfit() for _, one in wells], [0, 50, 100])
    print(
        f"flag 16: {100 * poor.mean():.1f} % of rows, error {100 * np.nanmean(error[poor]):.1f} % "
        f"against {100 * np.nanmean(error[~poor]):.1f} %; "
        f"sonic from usual, least, median and most: {misfits.round(1)} %"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("part", nargs="?", choices=["score", "lines", "kernels", "folds"])
    options, recipe = parser.parse_args(), load_recipe()
    reals = read_wells(options.manifest)
    prepared = [prepare(real.log, recipe) for real in reals]
    if options.part == "lines":
        return print(*(fitted_line(line, prepared) for line in LINES), sep=",\n")
    wells = list(zip(reals, map(predict_well, prepared), strict=True))
    if options.part in (None, "score"):
        show_quality(wells)
        return show([dict(scores(*well)) for well in wells])
    folds = fold_numbers(reals, 3)
    cases = [
        [case for real, one in wells for case in shear_cases(real, one, folds[real.name])],
        [case for real, one in wells for case in sonic_cases(real, one.well, folds[real.name])],
    ]
    if options.part == "kernels":
        return print("SHEAR_KERNEL = {}\nSONIC_KERNEL = {}".format(*tuned(cases)))
    results = []
    for fold in sorted(set(folds.values())):
        shear, sonic = tuned(cases, fold)
        with patch.object(tie, "SHEAR_KERNEL", shear), patch.object(fill, "SONIC_KERNEL", sonic):
            results += (dict(scores(*well)) for well in wells if folds[well[0].name] == fold)
    return show(results)


if __name__ == "__main__":
    main()

"""rpvs score"""

from collections.abc import Sequence
from pathlib import Path
from statistics import fmean
from typing import TYPE_CHECKING, Any

import click

from rpvs.cli import options
from rpvs.cli.console import say_json, table, warn

if TYPE_CHECKING:
    from rpvs.batch.job import Outcome

_MEANS = {
    "error": ("error %", ".2f"),
    "bias": ("bias %", "+.2f"),
    "rmse": ("RMSE m/s", ".0f"),
    "r": ("r", ".3f"),
    "inside": ("inside %", ".0f"),
}
_COUNTS = {"rows": "rows", "unpredicted": "unpredicted", "left_out": "left out"}


@click.command(
    epilog="\b\nExample:\n  rpvs score wells/ -r auto -r hou-pride -r greenberg-castagna"
)
@options.logs
@click.option(
    "-r",
    "--recipe",
    "recipes",
    multiple=True,
    metavar="NAME|FILE",
    shell_complete=options.complete_recipe,
    help="Repeat to compare recipes.  [default: auto and greenberg-castagna]",
)
@options.reading
@options.keep_suspect
@options.jobs
@options.as_json
@options.report
def score(
    logs: tuple[Path, ...],
    recipes: tuple[str, ...],
    keep_suspect: bool,
    jobs: int | None,
    as_json: bool,
    report: Path | None,
    reading: options.Reading,
) -> int:
    """Compare recipes with measured shear, side by side.

    For a single output LAS, the recipe that it records takes the place of auto.
    """
    from rpvs.batch.score_job import ScoreJob
    from rpvs.cli.batch import choose_executor, finish, illustrator, run_jobs, sources_of
    from rpvs.recipe.loading import DEFAULT

    names = recipes or (options.recorded_recipe(logs) or DEFAULT, "greenberg-castagna")
    requests = {name: options.make_request(name, reading) for name in names}
    request = next(iter(requests.values()))
    illustrate = illustrator(report)
    work = [
        ScoreJob(source.path, request, requests, keep_suspect, illustrate)
        for source in sources_of(logs, request)
    ]
    outcomes = run_jobs(
        work, choose_executor(len(work), jobs), lambda o: say_json(o.record) if as_json else None
    )
    if not as_json:
        for label, warning in dict.fromkeys(
            (o.label, warning) for o in outcomes for warning in o.record["warnings"]
        ):
            warn(label, [warning])
        _show([outcome for outcome in outcomes if not outcome.failed], list(requests))
    return finish(outcomes, report, "Prediction against measured shear")


def _show(outcomes: Sequence["Outcome"], recipes: list[str]) -> None:
    def row(label: str, recipe: str, scores: list[dict[str, Any]]) -> list[str]:
        known = {key: [score[key] for score in scores if score[key] is not None] for key in _MEANS}
        means = [
            format(fmean(known[key]), style) if known[key] else "-"
            for key, (_, style) in _MEANS.items()
        ]
        return [
            label,
            recipe,
            *means,
            *(str(sum(score[key] for score in scores)) for key in _COUNTS),
        ]

    rows = [
        row(outcome.label, outcome.record["recipe"], [outcome.record["score"]])
        for outcome in outcomes
    ]
    for recipe in recipes:
        scores = [
            outcome.record["score"] for outcome in outcomes if outcome.record["recipe"] == recipe
        ]
        if len(scores) > 1:
            rows.append(row(f"mean of {len(scores)} wells", recipe, scores))
    if rows:
        table(
            ["well", "recipe", *(title for title, _ in _MEANS.values()), *_COUNTS.values()],
            rows,
            text_columns=2,
        )

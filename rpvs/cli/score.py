"""rpvs score"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from statistics import fmean
from typing import Any

import click

from rpvs.cli import options
from rpvs.cli.console import say_json, table, warn
from rpvs.errors import RecipeError

_MEANS = {
    "error": ("error %", ".2f"),
    "bias": ("bias %", "+.2f"),
    "rmse": ("RMSE m/s", ".0f"),
    "r": ("r", ".3f"),
    "inside": ("inside %", ".0f"),
}
_COUNTS = {"rows": "rows", "unpredicted": "unpredicted", "left_out": "rejected"}


@click.command()
@options.logs
@options.recipe_option(
    "recipes",
    multiple=True,
    help="A recipe to score. Repeatable.  [default: auto and greenberg-castagna]",
)
@options.reading
@click.option("--tie", is_flag=True, help="Score the tied prediction, blind in each depth block.")
@click.option(
    "--fill", is_flag=True, help="Score the fill, with each depth block's sonic held out."
)
@click.option("--by-zone", is_flag=True, help="Also give each formation's error; needs --tops.")
@options.keep_suspect
@options.jobs
@options.as_json
@options.report
def score(
    logs: tuple[Path, ...],
    recipes: tuple[str, ...],
    tie: bool,
    fill: bool,
    by_zone: bool,
    keep_suspect: bool,
    jobs: int | None,
    as_json: bool,
    report: Path | None,
    reading: options.Reading,
) -> int:
    """Compare each recipe's prediction with measured shear.

    \b
    Examples:
      rpvs score wells/ -r auto -r hou-pride -r greenberg-castagna
      rpvs score well.las -r auto --tie --tops tops.csv --by-zone

    Given a single output LAS, it scores the recipe recorded there in place of auto.
    """
    from rpvs.batch.jobs.score import ScoreJob
    from rpvs.batch.qc_report import illustrator
    from rpvs.batch.well_selection import sources_of
    from rpvs.cli.batch import choose_executor, finish, run_jobs
    from rpvs.recipe.loading import DEFAULT, recorded_recipe

    is_output = len(logs) == 1 and recorded_recipe(logs[0])
    names = recipes or (str(logs[0]) if is_output else DEFAULT, "greenberg-castagna")
    requests = {
        name: replace(options.make_request(name, reading), tie=tie, fill=fill) for name in names
    }
    request = next(iter(requests.values()))
    if by_zone and not any(one.tops or one.recipe.zones for one in requests.values()):
        raise RecipeError("--by-zone needs formations: add --tops FILE, or a recipe with zones.")
    illustrate = illustrator(report)
    work = [
        ScoreJob(source.path, request, requests, keep_suspect, by_zone, illustrate)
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
        done = [outcome for outcome in outcomes if not outcome.failed]
        _show(
            ["well", "recipe"], [([o.label, o.record["recipe"]], o.record["score"]) for o in done]
        )
        _show(
            ["well", "recipe", "zone"],
            [
                ([o.label, o.record["recipe"], zone["name"]], zone)
                for o in done
                for zone in o.record["zones"] or ()
            ],
        )
    return finish(outcomes, report, "Prediction against measured shear")


def _show(titles: list[str], scored: Sequence[tuple[list[str], dict[str, Any]]]) -> None:
    """Print a row for each score, then the mean over wells for each recipe or zone."""
    groups: dict[tuple[str, ...], list[dict[str, Any]]] = {}
    for (_, *others), one in scored:
        groups.setdefault(tuple(others), []).append(one)
    rows = [[*labels, *_figures([one])] for labels, one in scored]
    rows += (
        [f"mean of {len(scores)} wells", *labels, *_figures(scores)]
        for labels, scores in groups.items()
        if len(scores) > 1
    )
    if rows:
        numbers = [*(title for title, _ in _MEANS.values()), *_COUNTS.values()]
        table([*titles, *numbers], rows, text_columns=len(titles))


def _figures(scores: list[dict[str, Any]]) -> list[str]:
    known = {key: [one[key] for one in scores if one[key] is not None] for key in _MEANS}
    return [
        *(format(fmean(known[k]), style) if known[k] else "-" for k, (_, style) in _MEANS.items()),
        *(str(sum(one[key] for one in scores)) for key in _COUNTS),
    ]

"""rpvs score"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

import click

from rpvs.cli import options
from rpvs.cli.console import say_json, table, warn
from rpvs.errors import RecipeError

_BASELINE = "greenberg-castagna"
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
@options.switch(
    "tie", "Score the tied prediction, blind in each depth block.  [default: an output's own]"
)
@options.switch(
    "fill", "Score the fill, with each depth block's sonic held out.  [default: an output's own]"
)
@click.option("--by-zone", is_flag=True, help="Also give each formation's error; needs --tops.")
@options.keep_suspect
@options.jobs
@options.as_json
@options.report
@options.layout
@options.axis
def score(
    logs: tuple[Path, ...],
    recipes: tuple[str, ...],
    tie: bool | None,
    fill: bool | None,
    by_zone: bool,
    keep_suspect: bool,
    jobs: int | None,
    as_json: bool,
    report: Path | None,
    layout: Path | None,
    axis: str | None,
    reading: options.Reading,
) -> int:
    """Compare each recipe's prediction with measured shear.

    \b
    Examples:
      rpvs score wells/ -r auto -r hou-pride -r greenberg-castagna
      rpvs score well.las -r auto --tie --tops tops.csv --by-zone

    Given an output, it scores the recipe recorded there in place of auto.
    """
    from rpvs.batch.jobs.score import ScoreJob
    from rpvs.batch.qc_report import illustrator
    from rpvs.batch.well_selection import record_of, sources_of
    from rpvs.cli.batch import choose_executor, finish, run_jobs
    from rpvs.recipe.loading import DEFAULT, load_recipe

    is_output = len(logs) == 1 and record_of(logs[0])
    defaults = {str(logs[0]) if is_output else DEFAULT: None, _BASELINE: _BASELINE}
    requests = {
        name: replace(options.make_request(recipe, reading, logs), tie=tie, fill=fill)
        for name, recipe in ({name: name for name in recipes} or defaults).items()
    }
    request = next(iter(requests.values()))
    sources, *_ = (sources_of(logs, one) for one in requests.values())
    recorded = (record_of(source.path) for source in sources)
    recipes_met = chain(
        (r.recipe for r in requests.values()), map(load_recipe, filter(None, recorded))
    )
    if by_zone and not (request.tops or any(one.zones for one in recipes_met)):
        raise RecipeError("--by-zone needs formations: add --tops FILE, or a recipe with zones.")
    illustrate = illustrator(report, layout, axis)
    work = [
        ScoreJob(source.path, request, requests, keep_suspect, by_zone, illustrate)
        for source in sources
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
        *(
            format(sum(known[k]) / len(known[k]), style) if known[k] else "-"
            for k, (_, style) in _MEANS.items()
        ),
        *(str(sum(one[key] for one in scores)) for key in _COUNTS),
    ]

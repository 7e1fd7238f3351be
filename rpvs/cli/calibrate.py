"""rpvs calibrate"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from rpvs.cli import options
from rpvs.cli.console import progress, say, say_json, table, warn
from rpvs.errors import is_of_missing_data

if TYPE_CHECKING:
    from rpvs.calibration.calibrate import Calibrated


@click.command()
@options.logs
@options.output_file("TUNED.yaml", "The calibrated recipe to write.")
@options.recipe
@options.reading
@click.option(
    "--pull",
    type=float,
    default=1.0,
    show_default=True,
    help="How firmly the constants are held to their starting values.",
)
@options.keep_suspect
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="How many processes to use, which does not change the result.  [default: all cores]",
)
@options.quiet
@options.as_json
@options.report
@options.layout
@options.axis
def calibrate(
    logs: tuple[Path, ...],
    output: Path,
    pull: float,
    keep_suspect: bool,
    jobs: int | None,
    quiet: bool,
    as_json: bool,
    report: Path | None,
    layout: Path | None,
    axis: str | None,
    recipe: str | None,
    reading: options.Reading,
) -> int:
    """Fit a recipe's constants to wells that have measured shear.

    \b
    Examples:
      rpvs calibrate offset_1.las offset_2.las -o tuned.yaml
      rpvs predict new_well.las -r tuned.yaml

    The errors printed come from cross-validation: each well in turn is a blind test, or each
    depth block if there is only one well. A gain within their scatter counts as none, and the
    starting constants are then kept.
    """
    from rpvs.batch.executors.stages import Stages
    from rpvs.batch.executors.workers import available_cores
    from rpvs.batch.jobs.calibrate import RECIPE_FORMATS, run_calibration, write_recipe
    from rpvs.batch.outputs import output_format, refuse_overwriting
    from rpvs.batch.qc_report import illustrator
    from rpvs.cli.batch import finish

    output_format(output, RECIPE_FORMATS)
    refuse_overwriting([output], [Path(given) for given in (recipe, layout) if given])
    request = options.make_request(recipe, reading, logs)
    illustrate = illustrator(report, layout, axis)
    stages = Stages(jobs or available_cores(), lambda name, size: progress(size, not quiet, name))
    run = run_calibration(logs, request, pull, keep_suspect, stages)
    for outcome in () if as_json else run.outcomes:
        texts = outcome.record["warnings"]
        warn(outcome.label, list(filter(is_of_missing_data, texts)) if quiet else texts)
    write_recipe(run.result, output)
    notes = _notes(run.result)
    if as_json:
        say_json({"output": str(output), **run.summary()})
    elif not quiet:
        _show_folds(run.result)
        say("\n".join(notes))
        say(f"Wrote {output}, with {len(run.result.changes)} constant(s) changed.")
    if illustrate:
        run.illustrate(request, illustrate)
    return finish(run.outcomes, report, "Calibration", notes)


def _show_folds(result: "Calibrated") -> None:
    verdict = result.verdict
    rows = [
        [fold.name, str(fold.rows), f"{fold.before:.2f}", f"{fold.after:.2f}"]
        for fold in verdict.folds
    ]
    table(
        ["blind test", "rows sampled", "error before %", "error after %"],
        [*rows, ["mean", "", f"{verdict.before:.2f}", f"{verdict.after:.2f}"]],
    )


def _notes(result: "Calibrated") -> list[str]:
    return [
        *result.verdict.sentences(),
        f"The in-sample error, which is optimistic, is {result.fitted:.2f} %."
        if result.verdict.helps
        else "The starting constants are kept; only the 80 % interval and valid range are new.",
    ]

"""rpvs calibrate"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from rpvs.cli import options
from rpvs.cli.console import say, table, warn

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
@options.report
@options.layout
@options.axis
def calibrate(
    logs: tuple[Path, ...],
    output: Path,
    pull: float,
    keep_suspect: bool,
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
    depth block if there is only one well.
    """
    from rpvs.batch.jobs.calibrate import RECIPE_FORMATS, run_calibration, write_recipe
    from rpvs.batch.outputs import output_format, refuse_overwriting
    from rpvs.batch.qc_report import illustrator
    from rpvs.cli.batch import finish

    output_format(output, RECIPE_FORMATS)
    refuse_overwriting([output], [Path(given) for given in (recipe, layout) if given])
    request = options.make_request(recipe, reading, logs)
    illustrate = illustrator(report, layout, axis)
    run = run_calibration(logs, request, pull, keep_suspect)
    for outcome in run.outcomes:
        warn(outcome.label, outcome.record["warnings"])
    write_recipe(run.result, output)
    notes = _show(run.result, len(run.wells), output)
    if illustrate:
        run.illustrate(request, illustrate)
    return finish(run.outcomes, report, "Calibration", notes)


def _show(result: "Calibrated", wells: int, output: Path) -> list[str]:
    rows = [
        [fold.name, str(fold.rows), f"{fold.before:.2f}", f"{fold.after:.2f}"]
        for fold in result.folds
    ]
    table(
        ["blind test", "rows sampled", "error before %", "error after %"],
        [*rows, ["mean", "", f"{result.before:.2f}", f"{result.after:.2f}"]],
    )
    unseen = "wells" if wells > 1 else "depth blocks"
    verdict = "helps" if result.helps else "does not help"
    notes = [
        f"Calibration {verdict}: in cross-validation over {unseen}, "
        f"the error goes from {result.before:.2f} % to {result.after:.2f} %.",
        f"The in-sample error, which is optimistic, is {result.fitted:.2f} %."
        if result.helps
        else "The starting constants are kept; only the 80 % interval and valid range are new.",
    ]
    if wells == 2:
        notes.append("With two wells, each was predicted from only one, which is a weak test.")
    for note in notes:
        say(note)
    say(f"Wrote {output}, with {len(result.changes)} constant(s) changed.")
    return notes

"""rpvs plot"""

from pathlib import Path

import click

from rpvs.cli import options
from rpvs.cli.console import warn
from rpvs.errors import LogError, RecipeError


@click.command(epilog="\b\nExample:\n  rpvs plot well.las --top 2600 --base 2900 -o well.png")
@click.argument("log", type=options.PATH)
@click.option(
    "-o",
    "--output",
    type=options.PATH,
    required=True,
    metavar="FILE",
    help="A .png, .svg or .pdf file.",
)
@click.option("--top", type=float, metavar="DEPTH", help="Where to start, in the log's depth unit.")
@click.option("--base", type=float, metavar="DEPTH", help="Where to end.")
@options.recipe
@options.reading
def plot(
    log: Path,
    output: Path,
    top: float | None,
    base: float | None,
    recipe: str | None,
    reading: options.Reading,
) -> None:
    """Draw a log display of the prediction.

    An output LAS is drawn with the recipe that it records, unless --recipe names another.
    """
    from rpvs.batch.intake import read_wells
    from rpvs.batch.outputs import refuse_overwriting
    from rpvs.formats.atomic import write_whole
    from rpvs.formats.reading import about
    from rpvs.prediction.predict import predict_well
    from rpvs.report.display import log_display
    from rpvs.report.style import FORMATS, render

    format_ = output.suffix.lower()[1:]
    if format_ not in FORMATS:
        raise RecipeError(f"-o {output} should end in .png, .svg or .pdf.")
    if top is not None and base is not None and not top < base:
        raise RecipeError(f"--top ({top:g}) should be less than --base ({base:g}).")
    refuse_overwriting([output], [log])
    request = options.make_request(recipe or options.recorded_recipe([log]), reading)
    chosen, *others = read_wells(log, request)
    if others:
        raise LogError(
            f"{log} holds {len(others) + 1} wells. Choose one, as with --well '{chosen.well}'."
        )
    if recipe is None and chosen.earlier_run == "":
        warn(
            chosen.source,
            ["a CSV output records no recipe, so auto is drawn; --recipe names another"],
        )
    with about(chosen.source):
        prediction = predict_well(request.prepare(chosen))
        figure = log_display(prediction, top, base)
    warn(chosen.source, prediction.well.warnings)
    write_whole(output, [render(figure, format_)])

"""rpvs synthetic"""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from rpvs.cli import options
from rpvs.cli.console import warn


def _number(name: str, metavar: str, text: str) -> options.Decorator:
    return click.option(name, type=float, metavar=metavar, help=text)


@click.command()
@options.logs
@click.option(
    "-o",
    "--output",
    metavar="PATH",
    type=click.Path(readable=False),
    help="A .sgy, .html, .png, .pdf, .svg, .csv or .las file, or a folder.  [default: rpvs-out]",
)
@click.option(
    "--format",
    "format_",
    type=click.Choice(["sgy", "html", "png", "pdf", "svg", "csv", "las"], case_sensitive=False),
    help="The format for a folder.  [default: sgy]",
)
@options.table_option(
    "--checkshots", help="A table of depth and time, or a folder with one for each well."
)
@click.option(
    "--checkshot-column",
    "columns",
    multiple=True,
    metavar="ROLE=NAME[:UNIT]",
    help="Say which column is md, tvd, tvdss, owt or twt. Repeatable.",
)
@click.option(
    "--angles",
    metavar="FIRST:LAST:STEP",
    help="In degrees, or one angle.  [default: the seismic gather's, else 0:40:10]",
)
@click.option(
    "--wavelet",
    metavar="KIND|FILE",
    help="ricker:25, ormsby:5,10,40,50 or a file.  [default: from --seismic, else ricker:25]",
)
@options.table_option(
    "--seismic", help="A SEG-Y trace or angle gather to tie to, or a folder with one for each well."
)
@click.option(
    "--window",
    metavar="START:END",
    help="The two-way ms to tie and to draw.  [default: where the logs are measured]",
)
@click.option("--trace", type=int, metavar="N", help="Tie to this trace of the file, from 1.")
@_number("--max-shift", "MS", "The largest bulk shift.  [default: 30; 200 with no check-shots]")
@click.option(
    "--case",
    type=click.Choice(["logged", "substituted", "forward"], case_sensitive=False),
    help="Which curves of an output to model.  [default: its case, if it has one]",
)
@_number("--overburden-velocity", "M/S", "Above the log, with no check-shots.  [default: 2000]")
@_number(
    "--datum-elevation", "METRES", "The log's datum above the check-shots'.  [default: the files']"
)
@_number("--sample-interval", "MS", "Of the gather.  [default: the seismic's, else 1]")
@_number("--backus-length", "METRES", "Of the upscaling.  [default: a tenth of the wavelength]")
@options.recipe
@options.reading
@options.switch("tie", "Tie new predictions to the well's measured shear.  [default: tie]")
@options.switch("fill", "Model the sonic past its ends too, or nowhere.  [default: in its gaps]")
@options.merge
@options.quiet
@options.running_with_no_report
def synthetic(
    logs: tuple[Path, ...],
    output: str | None,
    format_: str | None,
    checkshots: Path | None,
    columns: tuple[str, ...],
    seismic: Path | None,
    recipe: str | None,
    reading: options.Reading,
    tie: bool | None,
    fill: bool | None,
    merge: bool,
    quiet: bool,
    running: options.Running,
    **given: Any,
) -> int:
    """Model an angle gather from the logs, and tie it to seismic.

    \b
    Examples:
      rpvs synthetic well.las --checkshots shots.txt -o gather.sgy
      rpvs synthetic well.las --checkshots shots.txt --seismic a.sgy -o tie.html
      rpvs synthetic gas.las --tops tops.csv --wavelet ricker:30 -o gas.pdf

    A LOG is a raw log, or an output of predict, substitute or forward. Measured logs are used
    where they are good, and the rest is predicted. A CSV output is indexed by two-way time, and a
    LAS output by depth.
    """
    from rpvs.batch.seismic_request import SeismicRequest
    from rpvs.batch.synthetic_plan import SyntheticPlan
    from rpvs.cli.batch import finish, run_plan
    from rpvs.seismic.options import SyntheticOptions
    from rpvs.seismic.wording import described

    afresh = any((recipe, reading.changes, reading.curves)) or tie is not None
    roles = options.named_pairs("--checkshot-column", columns, "twt=TIME:ms")
    asked = SeismicRequest.of(SyntheticOptions.parsed(**given), checkshots, roles, seismic, afresh)
    request = replace(options.make_request(recipe, reading, logs), tie=tie, fill=fill)
    plan = SyntheticPlan(request, output, format_, running.resume, bool(running.scheduler), asked)
    outcomes = run_plan(plan, logs, running, merge, quiet, described)
    if len(wells := {outcome.record["well"] for outcome in outcomes if not outcome.failed}) > 1:
        for name in asked.of_one_well:
            warn(name, [f"it was used for {len(wells)} wells; give a folder with a file for each"])
    return finish(outcomes)

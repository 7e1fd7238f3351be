"""rpvs plot"""

from dataclasses import replace
from pathlib import Path

import click

from rpvs.cli import options
from rpvs.cli.console import say, warn


def _scale(text: str) -> float:
    return float(text.removeprefix("1:"))


def _print_layout(context: click.Context, parameter: click.Parameter, is_given: bool) -> None:
    if is_given and not context.resilient_parsing:
        from rpvs.report.layout_loading import default_text

        say(default_text().rstrip())
        context.exit()


@click.command()
@click.argument("log", type=options.PATH)
@options.output_file("FILE", "A .html page that zooms and scrolls, or a .pdf, .png or .svg image.")
@options.layout
@click.option(
    "--print-layout",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_layout,
    help="Print the default tracks as YAML to edit, and stop.",
)
@options.axis
@click.option(
    "--top", type=float, metavar="DEPTH", help="Top of the plot, on the axis, in the log's unit."
)
@click.option("--base", type=float, metavar="DEPTH", help="Base of the plot.")
@click.option("--scale", type=_scale, metavar="N", help="Make A3 PDF pages at 1:N, such as 500.")
@click.option("--slowness", is_flag=True, help="Show the sonics as slowness, not velocity.")
@options.recipe
@options.reading
@options.tie
@options.fill
def plot(
    log: Path,
    output: Path,
    layout: Path | None,
    axis: str | None,
    top: float | None,
    base: float | None,
    scale: float | None,
    slowness: bool,
    recipe: str | None,
    reading: options.Reading,
    tie: bool | None,
    fill: bool | None,
) -> None:
    """Plot the logs, mineral volumes and predicted shear by depth.

    \b
    Examples:
      rpvs plot well.las --tops tops.csv -o well.html
      rpvs plot well.las --scale 500 --slowness -o well.pdf
      rpvs plot well.las --top 2600 --base 2900 -o well.png
      rpvs plot --print-layout > house.yaml
      rpvs plot well.las --layout house.yaml --axis tvdss -o well.pdf

    An output of predict, substitute or forward is plotted as written. Any other log is predicted
    first, and so is an output if you give --recipe, --set, --curve, --survey, --tie or --fill.
    """
    from rpvs.batch.jobs.plot import check_plot, plotted_well, write_plot
    from rpvs.batch.outputs import refuse_overwriting
    from rpvs.batch.request import checked_encoding
    from rpvs.batch.well_selection import only_well, read_with_records
    from rpvs.formats.reading import about
    from rpvs.report.depth_axis import depth_axis
    from rpvs.report.display import log_display
    from rpvs.report.layout_loading import load_layout

    check_plot(output, top, base, scale)
    refuse_overwriting([output], [log])
    tracks = load_layout(layout)
    logs = read_with_records(log, checked_encoding(reading.encoding))
    request = options.make_request(recipe, reading, [log])
    chosen = only_well(logs, request)
    afresh = any((recipe, reading.changes, reading.curves, reading.survey))
    afresh |= (tie, fill) != (None, None)
    with about(chosen.source):
        drawn = plotted_well(chosen, replace(request, tie=tie, fill=fill), afresh)
        depths = depth_axis(drawn.well, axis or "md")
        display = log_display(drawn, tracks, depths, top, base, slowness)
        warnings = display.warnings + write_plot(display, output, scale)
    warn(chosen.source, drawn.well.warnings + warnings)

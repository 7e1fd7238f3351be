"""rpvs forward"""

from pathlib import Path

import click

from rpvs.cli import options
from rpvs.cli.console import say, warn

_EXAMPLES = """\b
Examples:
  rpvs forward rpvs-out/well.las --change porosity=+0.03 -o porous.las
  rpvs forward rpvs-out/well.las --change clay=+0.1 --change stress=-5 -o case.las"""


@click.command(epilog=_EXAMPLES)
@click.argument("log", type=options.PATH, metavar="OUTPUT")
@click.option(
    "--change",
    "changes",
    multiple=True,
    metavar="NAME=[+|-]VALUE",
    help="Set or shift porosity, a mineral, sw, stress (MPa) or a fitted parameter. Repeatable.",
)
@click.option(
    "-o", "--output", type=options.PATH, required=True, metavar="PATH", help="A .las or .csv file."
)
@click.option(
    "-r",
    "--recipe",
    metavar="NAME|FILE",
    shell_complete=options.complete_recipe,
    help="The recipe that wrote it.  [default: the one that a LAS records, or else auto]",
)
@click.option("--tops", type=options.PATH, metavar="FILE", help="For a CSV: the tops that it had.")
@click.option("--well", metavar="NAME", help="Take one well from a table of several.")
def forward(
    log: Path,
    changes: tuple[str, ...],
    output: Path,
    recipe: str | None,
    tops: Path | None,
    well: str | None,
) -> None:
    """Model Vp, Vs and density from the rock in an output of predict, changed or not.

    It writes that file again with VP_FWD, VS_FWD and RHOB_FWD. No sonic is read.
    """
    from rpvs.analysis.changes import parse_change
    from rpvs.batch.intake import chosen_wells
    from rpvs.batch.jobs.forward import forward_log, write_forward
    from rpvs.batch.outputs import log_format, refuse_overwriting
    from rpvs.batch.request import make_request
    from rpvs.formats.reading import read_logs
    from rpvs.recipe.loading import recorded_recipe

    wanted = [parse_change(text) for text in changes]
    log_format(output)
    refuse_overwriting([output], [log, *filter(None, [tops])])
    logs = read_logs(log)
    request = make_request(recipe or recorded_recipe(logs[0]), tops=tops, well=well)
    results = [forward_log(one, request, wanted) for one in chosen_wells(logs, request)]
    write_forward(results, wanted, output)
    for result in results:
        warn(result.log.source, result.warnings)
        say(
            f"{result.log.source} -> {output}\n"
            f"  {', '.join(change.words for change in wanted) or 'nothing changed'}\n"
            f"  on average, Vp {result.vp_change:+.2f} % and Vs {result.vs_change:+.2f} % "
            "from the fitted rock's"
        )

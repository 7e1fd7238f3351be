"""rpvs forward"""

from pathlib import Path

import click

from rpvs.cli import options
from rpvs.cli.console import say, warn


@click.command()
@click.argument("log", type=options.PATH, metavar="OUTPUT")
@click.option(
    "--change",
    "changes",
    multiple=True,
    metavar="NAME=[+|-]VALUE",
    help="Set or shift porosity, a mineral, sw, stress (MPa) or a fitted parameter. Repeatable.",
)
@options.output_file("PATH", "The .las, .csv or .xlsx file to write.")
@options.recipe_option(help="The recipe that wrote OUTPUT.  [default: the one it records, or auto]")
@options.table_option(
    "--tops", help="The tops with which OUTPUT was predicted, if it records none."
)
@options.well
def forward(
    log: Path,
    changes: tuple[str, ...],
    output: Path,
    recipe: str | None,
    tops: Path | None,
    well: str | None,
) -> None:
    """Forward-model Vp, Vs and density for a changed rock.

    \b
    Examples:
      rpvs forward rpvs-out/well.las --change porosity=+0.03 -o porous.las
      rpvs forward out.las --change clay=+0.1 --change stress=-5 -o case.las

    OUTPUT is a file that predict wrote. Its rock, with any changes, is modelled without the
    sonic, and the file is written again with VP_FWD, VS_FWD and RHOB_FWD.
    """
    from rpvs.analysis.changes import parse_change
    from rpvs.batch.jobs.forward import forward_log, write_forward
    from rpvs.batch.outputs import output_format, refuse_overwriting
    from rpvs.batch.request import make_request
    from rpvs.batch.well_selection import chosen_wells, read_with_records

    wanted = [parse_change(text) for text in changes]
    output_format(output)
    refuse_overwriting([output], [log, *filter(None, [tops])])
    logs = read_with_records(log, None)
    request = make_request(recipe, tops=tops, well=well)
    results = [forward_log(one, request, wanted) for one in chosen_wells(logs, request)]
    write_forward(results, wanted, output)
    for result in results:
        warn(result.log.source, result.warnings)
        say(
            f"{result.log.source} -> {output}\n"
            f"  {', '.join(change.words for change in wanted) or 'nothing changed'}\n"
            f"  on average, Vp {result.vp_change:+.2f} % and Vs {result.vs_change:+.2f} % "
            "relative to the fitted model"
        )

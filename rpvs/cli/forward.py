"""rpvs forward"""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rpvs.cli import options
from rpvs.cli.console import say, warn

if TYPE_CHECKING:
    from rpvs.analysis.forward import Forward


@click.command()
@click.argument("log", type=options.PATH, metavar="OUTPUT")
@click.option(
    "--change",
    "changes",
    multiple=True,
    metavar="NAME=[+|-]VALUE",
    help="Set or shift porosity, a mineral, sw, stress (MPa) or a fitted parameter. Repeatable.",
)
@options.row_choice
@options.output_file("PATH", "The .las, .csv or .xlsx file to write.")
@options.recipe_option(help="The recipe that wrote OUTPUT.  [default: the one it records, or auto]")
@options.table_option(
    "--tops", help="The formation tops for --zone or the recipe, if OUTPUT records none."
)
@options.well
def forward(
    log: Path,
    changes: tuple[str, ...],
    output: Path,
    recipe: str | None,
    tops: Path | None,
    well: str | None,
    **rows: Any,
) -> None:
    """Forward-model Vp, Vs and density for a changed rock.

    \b
    Examples:
      rpvs forward rpvs-out/well.las --change porosity=+0.03 -o porous.las
      rpvs forward out.las --change clay=+0.1 --change stress=-5 -o case.las
      rpvs forward out.las --change sw=0.3 --zone Brent --max-clay 0.25 -o pay.las

    OUTPUT is a file that predict wrote. Its rock, with any changes, is modelled without the
    sonic, and the file is written again with VP_FWD, VS_FWD and RHOB_FWD. Rows outside the
    zones and cut-offs keep their fitted rock.
    """
    from rpvs.analysis.changes import parse_change
    from rpvs.analysis.row_choice import RowChoice
    from rpvs.batch.jobs.forward import forward_log, write_forward
    from rpvs.batch.outputs import output_format, refuse_overwriting
    from rpvs.batch.request import make_request
    from rpvs.batch.well_selection import chosen_wells, read_with_records

    wanted, choice = [parse_change(text) for text in changes], RowChoice(**rows)
    output_format(output)
    refuse_overwriting([output], [log, *filter(None, [tops])])
    logs = read_with_records(log, None)
    request = make_request(recipe, tops=tops, well=well)
    results = [forward_log(one, request, wanted, choice) for one in chosen_wells(logs, request)]
    write_forward(results, output)
    for result in results:
        warn(result.log.source, result.warnings)
        say(f"{result.log.source} -> {output}\n{_summary(result)}")


def _summary(result: "Forward") -> str:
    if not (result.changes and result.changed):
        what = "nothing changed"
    else:
        what = ", ".join(change.words for change in result.changes)
        what += f" in {result.changed} rows" * (not result.choice.is_whole_well)
        what += f" of {', '.join(result.choice.zones)}" * bool(result.choice.zones)
    there = " there" * (not result.choice.is_whole_well and result.changed > 0)
    return (
        f"  {what}\n  on average{there}, Vp {result.vp_change:+.2f} % and "
        f"Vs {result.vs_change:+.2f} % relative to the fitted model"
    )

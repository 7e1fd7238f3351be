"""rpvs substitute"""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from rpvs.cli import options

_FLUID = click.Choice(["brine", "oil", "gas", "co2"], case_sensitive=False)


@click.command()
@options.logs
@click.option("--to", type=_FLUID, required=True, help="The new fluid.")
@options.fraction("--sw", "Water saturation with the new oil, gas or CO2.  [default: 0.2]")
@click.option("--patchy", is_flag=True, help="Use patchy saturation instead of uniform mixing.")
@click.option(
    "--from", "from_fluid", type=_FLUID, help="The fluid in place.  [default: the recipe's]"
)
@options.fraction("--from-sw", "Initial Sw of the selected rows.  [default: the log's, or SW_EST]")
@options.row_choice
@click.option(
    "--continue",
    "continued",
    is_flag=True,
    help="Start from the curves that an earlier substitution wrote.",
)
@options.recipe
@options.writing
@options.reading
@options.tie
@options.fill
@options.merge
@options.running
def substitute(
    logs: tuple[Path, ...],
    recipe: str | None,
    writing: options.Writing,
    reading: options.Reading,
    tie: bool | None,
    fill: bool | None,
    merge: bool,
    running: options.Running,
    **fluids: Any,
) -> int:
    """Substitute the pore fluid, by Gassmann's equation.

    \b
    Examples:
      rpvs substitute well.las --to gas --max-clay 0.25 --report gas.html
      rpvs substitute well.las --to oil --tops tops.csv --zone Brent
      rpvs substitute well.las --from oil --from-sw 0.3 --to brine
      rpvs substitute well.las --to co2 --sw 0.6 --patchy --min-porosity 0.1
      rpvs substitute gas.las --continue --to brine -o wet.las

    It writes Vp, Vs and density for the new fluid. Measured shear is used where it is good, and
    predicted shear elsewhere. Rows outside the zones and cut-offs keep their logs. --report shows
    the logs before and after, with the AVO response of each zone's top.
    """
    from rpvs.analysis.substitution.case import FluidCase
    from rpvs.cli.batch import write_wells

    request = options.make_request(recipe, reading, logs, FluidCase(**fluids))
    request = replace(request, tie=tie, fill=fill)
    return write_wells(logs, request, writing, running, merge)

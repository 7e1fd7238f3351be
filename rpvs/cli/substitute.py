"""rpvs substitute"""

from dataclasses import replace
from pathlib import Path
from typing import Literal

import click

from rpvs.cli import options

_EXAMPLES = """\b
Examples:
  rpvs substitute well.las --to gas --sw 0.2 -o gas.las
  rpvs substitute gas.las --continue --to brine -o wet.las"""
_FLUID = click.Choice(["brine", "oil", "gas"], case_sensitive=False)
_Fluid = Literal["brine", "oil", "gas"]
_USUAL_SW = 0.2


@click.command(epilog=_EXAMPLES)
@options.logs
@click.option("--to", type=_FLUID, required=True, help="The new fluid.")
@click.option(
    "--sw",
    type=click.FloatRange(0, 1),
    help=f"Water saturation beside the new oil or gas.  [default: {_USUAL_SW}]",
)
@click.option(
    "--patchy", is_flag=True, help="The new fluids lie in patches, and are not finely mixed."
)
@click.option(
    "--from",
    "initial",
    type=_FLUID,
    help="The fluid in place.  [default: the recipe's, at the log's Sw]",
)
@click.option(
    "--continue",
    "continued",
    is_flag=True,
    help="Start from the case that an earlier substitution wrote.",
)
@options.recipe
@options.writing
@options.reading
def substitute(
    logs: tuple[Path, ...],
    to: _Fluid,
    sw: float | None,
    patchy: bool,
    initial: _Fluid | None,
    continued: bool,
    recipe: str | None,
    writing: options.Writing,
    reading: options.Reading,
) -> int:
    """Write Vp, Vs and density for another pore fluid, by Gassmann's equation.

    Measured shear is used where it is good, and predicted shear elsewhere.
    """
    from rpvs.analysis.substitute import Substitution
    from rpvs.cli.batch import write_wells

    if sw != sw or (to == "brine" and sw not in (None, 1)):
        raise click.UsageError("--sw is a number from 0 to 1 that goes with --to oil or --to gas.")
    saturation = 1.0 if to == "brine" else _USUAL_SW if sw is None else sw
    if continued:  # the earlier case was made with that recipe's minerals
        recipe = recipe or options.recorded_recipe(logs)
    # Said through the recipe, so that predicted shear is for the same fluid.
    if initial == "brine":
        reading = replace(
            reading,
            curves=(*reading.curves, "sw=none"),
            changes=(*reading.changes, "petrophysics.saturation_from=none"),
        )
    elif initial:
        reading = replace(reading, changes=(*reading.changes, f"fluids.hydrocarbon.type={initial}"))
    case = Substitution(to, saturation, patchy, continued)
    request = replace(options.make_request(recipe, reading), substitution=case)
    return write_wells(logs, request, writing, options.Running())

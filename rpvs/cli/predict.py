"""rpvs predict"""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from rpvs.cli import options


@click.command()
@options.logs
@options.recipe
@options.writing
@click.option(
    "--write",
    type=click.Choice(["shear", "all"], case_sensitive=False),
    default="all",
    show_default=True,
    help="With shear, add only VS_PRED, DTS_PRED, VS_LOW, VS_HIGH and RP_FLAG.",
)
@options.reading
@options.tie
@options.fill
@options.switch("elastic", "Also write Vp/Vs, Poisson's ratio, impedances and moduli.")
@options.switch("splice", "Also write VS_SPLICED: measured shear where it is good, else predicted.")
@options.merge
@options.running
def predict(
    logs: tuple[Path, ...],
    recipe: str | None,
    writing: options.Writing,
    reading: options.Reading,
    merge: bool,
    running: options.Running,
    **switches: Any,
) -> int:
    """Predict shear velocity and add the new curves to each log.

    \b
    Examples:
      rpvs predict well.las
      rpvs predict well.las -r hou-pride --curve sonic=AC:us/m -o well_vs.las
      rpvs predict well.las --tie --fill --splice
      rpvs predict well.las --write shear
      rpvs predict delivery/ --merge
      rpvs predict wells/ -r tuned.yaml -o out/ --resume --report out/qc.html

    A LOG is a LAS, DLIS, LIS, JSON, CSV, TSV, text or .xlsx file, which may be in a .gz or .zip,
    or a folder of them.
    """
    from rpvs.cli.batch import write_wells

    request = replace(options.make_request(recipe, reading, logs), **switches)
    return write_wells(logs, request, writing, running, merge)

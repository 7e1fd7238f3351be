"""rpvs predict"""

from pathlib import Path
from typing import Any

import click

from rpvs.cli import options

_EXAMPLES = """\b
Examples:
  rpvs predict well.las
  rpvs predict well.las -r hou-pride --curve sonic=AC:us/m -o well_vs.las
  rpvs predict wells/ -r tuned.yaml -o out/ --resume --quiet --report out/qc.html"""


@click.command(epilog=_EXAMPLES)
@options.logs
@options.recipe
@options.writing
@options.reading
@click.option(
    "--elastic", is_flag=True, help="Also write Vp/Vs, Poisson's ratio, impedances and moduli."
)
@click.option(
    "--splice",
    is_flag=True,
    help="Also write VS_SPLICED: measured shear where it is good, else predicted.",
)
@options.jobs
@click.option(
    "--scheduler", metavar="ADDRESS", help="Run on a Dask cluster that shares these files."
)
@click.option(
    "--resume", is_flag=True, help="Skip wells whose input, recipe and rpvs version are unchanged."
)
@options.as_json
@options.report
def predict(logs: tuple[Path, ...], **given: Any) -> int:
    """Predict shear velocity, and write each log back with the new curves.

    A LOG is a LAS, CSV, TSV, text or .xlsx file, or a folder of them.
    """
    from rpvs.cli.batch import write_wells

    running = (
        "output",
        "format_",
        "in_place",
        "quiet",
        "jobs",
        "scheduler",
        "resume",
        "as_json",
        "report",
    )
    how = {name: given.pop(name) for name in running}
    return write_wells(logs, options.make_request(**given), **how)

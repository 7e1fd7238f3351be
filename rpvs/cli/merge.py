"""rpvs merge"""

from pathlib import Path

import click

from rpvs.cli import options
from rpvs.cli.console import say, warn

_EXAMPLES = """\b
Examples:
  rpvs merge sonic.dlis density.las run2.csv -o well.las
  rpvs merge delivery/ --step 0.5ft -o well.las"""


@click.command(epilog=_EXAMPLES)
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@click.option(
    "-o", "--output", type=options.PATH, required=True, metavar="WELL.las", help="The merged log."
)
@click.option(
    "--step", metavar="LENGTH", help="The depth step, as 0.1m or 0.5ft.  [default: the sonic's]"
)
@click.option(
    "--curve",
    "curves",
    multiple=True,
    metavar="ROLE=NAME[:UNIT]",
    help="Say what a curve is, in the files that have it. Repeatable.",
)
@click.option("--well", metavar="NAME", help="Take one well from files of several.")
@click.option("--encoding", metavar="NAME", help="The logs' text encoding, such as cp1251 or gbk.")
def merge(
    files: tuple[Path, ...],
    output: Path,
    step: str | None,
    curves: tuple[str, ...],
    well: str | None,
    encoding: str | None,
) -> None:
    """Put one well's runs and tools on one depth axis, and write them as LAS.

    A FILE is a LAS, DLIS, LIS, CSV, text or .xlsx file, or a folder of them.
    """
    from rpvs.batch.jobs.merge import check_merged_name, merge_inputs

    reading = options.Reading(curves=curves, changes=(), tops=None, well=well, encoding=encoding)
    check_merged_name(output)
    merged = merge_inputs(files, options.make_request(None, reading), step)
    merged.write(output)
    log = merged.log
    warn(log.source, log.warnings)
    depth = log.curves[0]
    say(
        f"{log.well} -> {output}\n  {len(log.curves) - 1} curves on {len(log)} rows, "
        f"{depth.values[0]:.10g} to {depth.values[-1]:.10g} {depth.unit}"
    )

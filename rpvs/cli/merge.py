"""rpvs merge"""

from pathlib import Path

import click

from rpvs.cli import options
from rpvs.cli.console import say, warn


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@options.output_file("WELL.las", "The merged log to write.")
@click.option(
    "--step", metavar="LENGTH", help="The depth step, as 0.1m or 0.5ft.  [default: the sonic's]"
)
@options.curve_option(help="Choose the curve for a role, in the files that have it. Repeatable.")
@options.well
@options.encoding
def merge(
    files: tuple[Path, ...],
    output: Path,
    step: str | None,
    curves: tuple[str, ...],
    well: str | None,
    encoding: str | None,
) -> None:
    """Merge one well's logging runs into a single LAS file.

    \b
    Examples:
      rpvs merge sonic.dlis density.las run2.csv -o well.las
      rpvs merge delivery/ --step 0.5ft -o well.las

    A FILE is any log that predict reads, or a folder of them.
    """
    from rpvs.batch.jobs.merge import merge_inputs
    from rpvs.batch.outputs import output_format

    reading = options.Reading(curves=curves, changes=(), tops=None, well=well, encoding=encoding)
    output_format(output, ["las"])
    merged = merge_inputs(files, options.make_request(None, reading, ()), step)
    merged.write(output)
    log = merged.log
    warn(log.source, log.warnings)
    depth = log.curves[0]
    say(
        f"{log.well} -> {output}\n  {len(log.curves) - 1} curves on {len(log)} rows, "
        f"{depth.values[0]:.10g} to {depth.values[-1]:.10g} {depth.unit}"
    )

"""The `rpvs` command."""

import gc
import io
import signal
import sys

import click

from rpvs.cli import (
    calibrate,
    completion,
    forward,
    inspect,
    merge,
    plot,
    predict,
    recipes,
    score,
    substitute,
    synthetic,
)
from rpvs.cli.console import check_stdout_written, discard_output, prepare_streams, say, say_error
from rpvs.cli.process import tune_process
from rpvs.errors import LogError, RpvsError
from rpvs.version import __version__


@click.group(
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    commands=[
        predict.predict,
        inspect.inspect,
        merge.merge,
        score.score,
        calibrate.calibrate,
        plot.plot,
        substitute.substitute,
        forward.forward,
        synthetic.synthetic,
        recipes.recipes,
        completion.completion,
    ],
)
@click.version_option(__version__, message="rpvs %(version)s")
def rpvs() -> None:
    """Predict shear velocity from well logs with rock-physics models.

    \b
    Example:
      rpvs predict well.las

    The exit status is 0 on success, 1 if a well failed, and 2 for a wrong option or recipe.
    """


def main(arguments: list[str] | None = None) -> int:
    try:
        status = int(rpvs.main(arguments, prog_name="rpvs", standalone_mode=False) or 0)
        check_stdout_written()
        return status
    except click.ClickException as error:
        error.show(text := io.StringIO())
        say(text.getvalue().rstrip(), to_stderr=True)
        return error.exit_code
    except click.Abort:
        say_error("interrupted.")
        return 128 + signal.SIGINT
    except RpvsError as error:
        say_error(str(error))
        return 1 if isinstance(error, LogError) else 2
    except OSError as error:  # such as --help onto a full disk
        discard_output(sys.stdout)
        say_error(f"{error.strerror or error}.")
        return 1


def run() -> None:
    tune_process()
    prepare_streams()
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    status = main()
    gc.freeze()  # spares the exit a last scan of everything
    sys.exit(status)

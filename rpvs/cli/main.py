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
)
from rpvs.cli.console import abandon, complain, prepare_streams, require_all_said, say
from rpvs.cli.process import tune_process
from rpvs.errors import LogError, RpvsError
from rpvs.version import __version__


@click.group(
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="\b\nExample:\n  rpvs predict well.las",
    commands=[
        predict.predict,
        inspect.inspect,
        merge.merge,
        score.score,
        calibrate.calibrate,
        plot.plot,
        substitute.substitute,
        forward.forward,
        recipes.recipes,
        completion.completion,
    ],
)
@click.version_option(__version__, message="rpvs %(version)s")
def rpvs() -> None:
    """Predict shear velocity from well logs with rock-physics models.

    Exit status: 0 done, 1 a well failed, 2 a wrong call or recipe.
    """


def main(arguments: list[str] | None = None) -> int:
    try:
        status = int(rpvs.main(arguments, prog_name="rpvs", standalone_mode=False) or 0)
        require_all_said()
        return status
    except click.ClickException as error:
        error.show(text := io.StringIO())
        say(text.getvalue().rstrip(), to_stderr=True)
        return error.exit_code
    except click.Abort:
        complain("interrupted.")
        return 128 + signal.SIGINT
    except RpvsError as error:
        complain(str(error))
        return 1 if isinstance(error, LogError) else 2
    except OSError as error:  # such as --help onto a full disk
        abandon(sys.stdout)
        complain(f"{error.strerror or error}.")
        return 1


def run() -> None:
    tune_process()
    prepare_streams()
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    status = main()
    gc.freeze()  # spares the exit a last scan of everything
    sys.exit(status)

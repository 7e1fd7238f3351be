"""Options that several commands share, and the Request that they make."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click
from click.shell_completion import CompletionItem

from rpvs.errors import LogError, RecipeError

if TYPE_CHECKING:
    from rpvs.batch.request import Request

Command = TypeVar("Command", bound=Callable[..., Any])

# A missing or unreadable file is reported as a failed well, not as a wrong call.
PATH = click.Path(path_type=Path, readable=False)


def complete_recipe(
    context: click.Context, parameter: click.Parameter, typed: str
) -> list[CompletionItem]:
    from rpvs.recipe.loading import BASE, built_in_files

    names = [
        CompletionItem(name) for name in built_in_files() if name.startswith(typed) and name != BASE
    ]
    return names or [CompletionItem(typed, type="file")]


def _complete_role(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from rpvs.curves.roles import ROLES

    return [f"{role}=" for role in ROLES if role.startswith(typed)]


def _together(*options: Callable[[Any], Any]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


logs = click.argument("logs", nargs=-1, required=True, type=PATH, metavar="LOG...")
recipe = click.option(
    "-r",
    "--recipe",
    metavar="NAME|FILE",
    shell_complete=complete_recipe,
    help="A built-in recipe, a YAML file or an earlier output LAS.  [default: auto]",
)
reading = _together(
    click.option(
        "--curve",
        "curves",
        multiple=True,
        metavar="ROLE=NAME[:UNIT]",
        shell_complete=_complete_role,
        help="Give a role its curve, or 'none'. Repeatable.",
    ),
    click.option(
        "--set",
        "changes",
        multiple=True,
        metavar="KEY=VALUE",
        help="Change one value of the recipe. Repeatable.",
    ),
    click.option(
        "--tops",
        type=PATH,
        metavar="FILE",
        help="A table of formation tops, which places the zones.",
    ),
    click.option("--well", metavar="NAME", help="Take one well from a table of several."),
    click.option(
        "--encoding", metavar="NAME", help="The logs' text encoding, such as cp1251 or gbk."
    ),
)
writing = _together(
    click.option(
        "-o",
        "--output",
        metavar="PATH",
        type=click.Path(readable=False, allow_dash=True),
        help="A .las or .csv file, - for standard output, or a folder.  [default: rpvs-out]",
    ),
    click.option(
        "--format",
        "format_",
        type=click.Choice(["las", "csv"], case_sensitive=False),
        help="For a folder or standard output.  [default: the input's]",
    ),
    click.option("--in-place", is_flag=True, help="Write into the input files themselves."),
    click.option(
        "--suffix", default="", metavar="TEXT", help="Add this to the name of every new curve."
    ),
    click.option("-q", "--quiet", is_flag=True, help="Print nothing but failures."),
)
jobs = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Files to work on at once.  [default: all cores]",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON, one record a line.")
report = click.option(
    "--report", type=PATH, metavar="FILE.html", help="Write a self-contained QC page."
)
keep_suspect = click.option(
    "--keep-suspect", is_flag=True, help="Use measured shear even where it looks wrong."
)


def make_request(
    recipe: str | None,
    curves: tuple[str, ...],
    changes: tuple[str, ...],
    tops: Path | None,
    well: str | None,
    encoding: str | None,
    **extras: Any,
) -> "Request":
    from rpvs.batch.request import Request
    from rpvs.formats.encoding import codec_name
    from rpvs.formats.tops import read_tops
    from rpvs.recipe.loading import load_recipe, parse_change

    roles = {}
    for text in curves:
        role, _, name = text.partition("=")
        if not name.strip():
            raise RecipeError(
                f"--curve {text}: write it as ROLE=NAME or ROLE=NAME:UNIT, such as sonic=AC:us/m."
            )
        roles[role.strip()] = name.strip()
    try:
        encoding = encoding and codec_name(encoding)
    except LogError as error:
        raise RecipeError(f"--encoding: {error}") from error
    loaded = load_recipe(recipe, [parse_change(text) for text in changes], roles)
    return Request(loaded, read_tops(tops) if tops else None, encoding, well, **extras)


def recorded_recipe(logs: Sequence[Path]) -> str | None:
    """A single input as a recipe, if it is an output LAS and so records one."""
    from rpvs.formats.reading import read_logs

    if len(logs) == 1 and logs[0].suffix.lower() == ".las":
        with suppress(LogError):  # the command itself reports an unreadable log
            if read_logs(logs[0])[0].earlier_run:
                return str(logs[0])
    return None

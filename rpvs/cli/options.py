"""Options that several commands share, and the Request that they make."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import partial, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.shell_completion import CompletionItem

from rpvs.errors import RecipeError

if TYPE_CHECKING:
    from rpvs.analysis.substitution.case import FluidCase
    from rpvs.batch.request import Request
    from rpvs.recipe.loading import RecipeSource

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

# A missing or unreadable file is reported as a failed well, not as a wrong call.
PATH = click.Path(path_type=Path, readable=False)


def complete_recipe(
    context: click.Context, parameter: click.Parameter, typed: str
) -> list[CompletionItem]:
    from rpvs.recipe.loading import recipe_names

    names = [CompletionItem(name) for name in recipe_names() if name.startswith(typed)]
    return names or [CompletionItem(typed, type="file")]


def _complete_role(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from rpvs.logs.roles import ROLES

    return [f"{role}=" for role in ROLES if role.startswith(typed)]


@dataclass(frozen=True)
class Reading:
    """How every log is read."""

    curves: tuple[str, ...]
    changes: tuple[str, ...]
    tops: Path | None
    well: str | None
    encoding: str | None
    survey: Path | None = None


@dataclass(frozen=True)
class Writing:
    """Where and how the outputs are written."""

    output: str | None
    format_: str | None
    in_place: bool
    suffix: str
    quiet: bool


@dataclass(frozen=True)
class Running:
    """How a batch is run and reported."""

    jobs: int | None
    scheduler: str | None
    scheduler_timeout: int
    resume: bool
    as_json: bool
    report: Path | None = None
    layout: Path | None = None
    axis: str | None = None


def _group(kind: type, *options: Decorator) -> Decorator:
    """Pass several options to a command as one `kind` object, named after its class."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def grouped(**given: object) -> Any:
            group = kind(**{f.name: given.pop(f.name) for f in fields(kind) if f.name in given})
            return command(**given, **{kind.__name__.lower(): group})

        result: Command = grouped
        for option in reversed(options):
            result = option(result)
        return result

    return decorate


def output_file(metavar: str, text: str) -> Decorator:
    return click.option("-o", "--output", type=PATH, required=True, metavar=metavar, help=text)


recipe_option = partial(
    click.option, "-r", "--recipe", metavar="NAME|FILE", shell_complete=complete_recipe
)
curve_option = partial(click.option, "--curve", "curves", multiple=True, metavar="ROLE=NAME[:UNIT]")
table_option = partial(click.option, type=PATH, metavar="FILE")

logs = click.argument("logs", nargs=-1, required=True, type=PATH, metavar="LOG...")
recipe = recipe_option(
    help="A built-in recipe, a YAML file or an output LAS.  [default: an output's own, else auto]"
)
well = click.option("--well", metavar="NAME", help="Use only this well, if the input has several.")
encoding = click.option(
    "--encoding", metavar="NAME", help="The logs' text encoding, such as cp1251 or gbk."
)
reading = _group(
    Reading,
    curve_option(
        shell_complete=_complete_role,
        help="Choose the curve for a role such as sonic or density, or 'none'. Repeatable.",
    ),
    click.option(
        "--set",
        "changes",
        multiple=True,
        metavar="KEY=VALUE",
        help="Change one value of the recipe. Repeatable.",
    ),
    table_option("--tops", help="A table of formation tops, which sets the zones' depths."),
    table_option("--survey", help="A deviation survey, for true vertical depth."),
    well,
    encoding,
)
quiet = click.option("-q", "--quiet", is_flag=True, help="Print only failures and loss of data.")
writing = _group(
    Writing,
    click.option(
        "-o",
        "--output",
        metavar="PATH",
        type=click.Path(readable=False, allow_dash=True),
        help="A .las, .csv or .xlsx file, - for standard output, or a folder.  [default: rpvs-out]",
    ),
    click.option(
        "--format",
        "format_",
        type=click.Choice(["las", "csv", "xlsx"], case_sensitive=False),
        help="The format for a folder or standard output.  [default: the input's]",
    ),
    click.option("--in-place", is_flag=True, help="Write into the input files themselves."),
    click.option(
        "--suffix", default="", metavar="TEXT", help="Add this to the name of every new curve."
    ),
    quiet,
)
jobs = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="How many files to process at once.  [default: all cores]",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON, one record a line.")
report = click.option(
    "--report", type=PATH, metavar="FILE.html", help="Write a self-contained QC page."
)
layout = table_option("--layout", help="The tracks to draw; see rpvs plot --print-layout.")
axis = click.option(
    "--axis",
    type=click.Choice(["md", "tvd", "tvdss"], case_sensitive=False),
    help="The depth axis of the tracks.  [default: md]",
)
_RUNNING = (
    jobs,
    click.option(
        "--scheduler", metavar="ADDRESS", help="Run on a Dask cluster that shares these files."
    ),
    click.option(
        "--scheduler-timeout",
        type=click.IntRange(min=2),
        default=30,
        metavar="SECONDS",
        help="Fail the remaining wells if the cluster is silent or empty this long.  [default: 30]",
    ),
    click.option(
        "--resume",
        is_flag=True,
        help="Skip wells whose input, recipe and rpvs version are unchanged.",
    ),
    as_json,
)
running = _group(Running, *_RUNNING, report, layout, axis)
running_with_no_report = _group(Running, *_RUNNING)


def switch(name: str, text: str) -> Decorator:
    """An option that an output passes on to the next command, unless it is turned off."""
    return click.option(f"--{name}/--no-{name}", default=None, help=text)


tie = switch("tie", "Tie the prediction to this well's good measured shear.")
fill = switch("fill", "Model Vp and Vs where the sonic is missing or bad (flag 128).")
merge = click.option(
    "--merge", is_flag=True, help="Group the inputs by well, and merge each well's files first."
)
keep_suspect = click.option(
    "--keep-suspect", is_flag=True, help="Use measured shear that QC would reject."
)


def named_pairs(option: str, texts: Sequence[str], example: str) -> dict[str, str]:
    pairs = {}
    for text in texts:
        role, _, name = text.partition("=")
        if not name.strip():
            raise RecipeError(
                f"{option} {text}: write it as ROLE=NAME or ROLE=NAME:UNIT, such as {example}."
            )
        pairs[role.strip()] = name.strip()
    return pairs


def fraction(name: str, text: str) -> Decorator:
    return click.option(name, type=float, metavar="0..1", help=text)


def row_choice(command: Command) -> Command:
    """Add the options that make a `RowChoice`."""
    zone = click.option(
        "--zone",
        "zones",
        multiple=True,
        metavar="NAME",
        help="Change only this formation; part of its name is enough. Repeatable.",
    )
    clay = fraction("--max-clay", "Change only rows with at most this clay volume (VCL_EST).")
    porosity = fraction(
        "--min-porosity", "Change only rows with at least this total porosity (PHIT_EST)."
    )
    return zone(clay(porosity(command)))


def make_request(
    recipe: "RecipeSource", reading: Reading, logs: Sequence[Path], case: "FluidCase | None" = None
) -> "Request":
    from rpvs.batch import request
    from rpvs.batch.well_selection import record_of
    from rpvs.recipe.loading import parse_change

    roles = named_pairs("--curve", reading.curves, "sonic=AC:us/m")
    return request.make_request(
        recipe,
        [parse_change(text) for text in reading.changes],
        roles,
        tops=reading.tops,
        survey=reading.survey,
        well=reading.well,
        encoding=reading.encoding,
        case=case,
        inherits=bool(logs and reading.changes) and all(map(record_of, logs)),
    )

"""Decide where each input's output goes, before any work starts."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath
from typing import NamedTuple

from rpvs.errors import RecipeError
from rpvs.formats.log_names import holds_log, plain_stem
from rpvs.formats.reading import LOG_SUFFIXES, default_format

DEFAULT_FOLDER = Path("rpvs-out")
FORMATS = ("las", "csv", "xlsx")
_WRITTEN_IN_KIND = ("las", "csv")  # a workbook would lose its other sheets and its formats
_FILE_ENDING = re.compile(r"\.(?:[a-z]{2,7}|h5|hdf5)", re.IGNORECASE)  # .v2 may end a folder's name


class Source(NamedTuple):
    path: Path
    name: Path
    """Its name in an output folder: below an input folder, the path from there."""
    is_named: bool = True
    """Whether the user named it, and not just its folder."""


class Target(NamedTuple):
    path: Path | None
    """None is standard output."""
    format: str | None
    """None is the input's own."""
    in_folder: bool = False


def find_logs(
    paths: Sequence[Path], skip: Sequence[Path] = (), suffixes: Sequence[str] = LOG_SUFFIXES
) -> list[Source]:
    """List the given files and the logs below the given folders, except hidden ones and `skip`."""
    skipped = set(map(_identity, skip)) - {None}
    found: dict[str, Source] = {}
    for path in paths:
        sources = (
            list(_walk(path, skipped, suffixes))
            if os.path.isdir(path)
            else [Source(path, Path(path.name))]
        )
        if not sources:
            raise RecipeError(f"{path} holds no logs (files ending in {', '.join(suffixes)}).")
        for source in sources:
            found.setdefault(os.path.realpath(source.path), source)
    return list(found.values())


def _walk(folder: Path, skipped: set[object], suffixes: Sequence[str]) -> Iterator[Source]:
    def wanted(path: Path) -> bool:
        # Excel keeps a ~$ lock file beside an open workbook.
        return not path.name.startswith((".", "~$")) and _identity(path) not in skipped

    def refuse(error: OSError) -> None:
        raise RecipeError(f"{error.filename}: cannot be read: {error.strerror}.")

    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = sorted(
            name for name in folders if name != DEFAULT_FOLDER.name and wanted(Path(parent, name))
        )
        for path in (Path(parent, name) for name in sorted(files)):
            if path.suffix.lower() in suffixes and wanted(path) and holds_log(path):
                yield Source(path, path.relative_to(folder), is_named=False)


def format_of(path: Path, formats: Sequence[str] = _WRITTEN_IN_KIND) -> str | None:
    suffix = path.suffix.lower()[1:]
    return suffix if suffix in formats else None


def output_format(path: Path, formats: Sequence[str] = FORMATS, option: str = "-o") -> str:
    """Return the format that a file's name asks for, which must be one of `formats`."""
    if (format_ := path.suffix.lower()[1:]) not in formats:
        endings = " or ".join(", ".join(f".{one}" for one in formats).rsplit(", ", 1))
        raise RecipeError(f"{option} {path} should end in {endings}.")
    return format_


def is_one_output(output: str | None) -> bool:
    """Whether -o names a file or standard output, and not a folder."""
    if output is None or output.endswith(("/", os.sep)) or os.path.isdir(output):
        return False
    return output == "-" or bool(_FILE_ENDING.fullmatch(Path(output).suffix))


def names_for_wells(wells: Sequence[str]) -> list[str]:
    """Return a file-name part for each well, distinct even where case is ignored."""
    names: dict[str, str] = {}
    for well in wells:
        name = re.sub(r"[^\w-]+", "_", well)[:80]
        while name.casefold() in names:
            name += "_"
        names[name.casefold()] = name
    return list(names.values())


def plan_outputs(
    sources: Sequence[Source], output: str | None, format_: str | None, in_place: bool
) -> list[Target]:
    if in_place and output is None:
        for source in sources:
            if format_of(source.path) is None or format_ not in (None, format_of(source.path)):
                raise RecipeError(
                    f"{source.path}: --in-place can only write a .las or .csv file back "
                    "in its own format. Give an output with -o."
                )
        return [Target(source.path, format_of(source.path)) for source in sources]
    path = Path(output or DEFAULT_FOLDER)
    if is_one_output(output):
        if output != "-" and not format_of(path, FORMATS):
            raise RecipeError(
                f"-o {output}: rpvs writes .las, .csv and .xlsx, not {path.suffix}. "
                f"For a folder of that name, write {output}/."
            )
        if len(sources) > 1:
            raise RecipeError(
                f"-o {output} is one output, but there are {len(sources)} inputs. Give a folder."
            )
        if output == "-":
            return [Target(None, format_)]
        if format_ not in (None, format_of(path, FORMATS)):
            raise RecipeError(f"--format {format_} contradicts -o {output}. Drop --format.")
        targets = [Target(path, format_of(path, FORMATS))]
    elif path.exists() and not path.is_dir():
        raise RecipeError(
            f"-o {path} is a file, and does not end in .las, .csv or .xlsx. Give one that does."
        )
    else:
        targets = [
            Target(path / name, format_of(name, FORMATS), in_folder=True)
            for name in distinct_names(sources, format_)
        ]
    if not in_place:
        refuse_overwriting(
            [target.path for target in targets if target.path],
            [source.path for source in sources],
            " or add --in-place",
        )
    return targets


def refuse_overwriting(outputs: Sequence[Path], inputs: Sequence[Path], remedy: str = "") -> None:
    identities = set(map(_identity, inputs)) - {None}
    for path in outputs:
        if _identity(path) in identities:
            raise RecipeError(
                f"{path} is an input, and would be overwritten. Choose another output{remedy}."
            )


def is_same_file(one: Path, other: Path) -> bool:
    return _identity(one) is not None and _identity(one) == _identity(other)


def _identity(path: Path) -> object:
    """Return a file's inode, or its real path on a drive with none; None if it is absent."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return (
        (status.st_dev, status.st_ino)
        if status.st_ino
        else os.path.normcase(os.path.realpath(path))
    )


def _folded(name: object) -> str:
    """Normalise a name's case and accents, as Windows and macOS do when they compare names."""
    return unicodedata.normalize("NFC", str(name)).casefold()


def below_common_folder(paths: Sequence[PurePath]) -> list[Path]:
    """Make paths relative to their common folder. On different drives, each drive is a folder."""
    for folder in paths[0].parents:
        if all(path.is_relative_to(folder) for path in paths):
            return [Path(*path.relative_to(folder).parts) for path in paths]
    return [Path(re.sub(r"\W+", "_", path.anchor).strip("_"), *path.parts[1:]) for path in paths]


def las_name(stem: str) -> Path:
    """Return a LAS file name, avoiding those such as CON.las that Windows takes for devices."""
    is_device = re.fullmatch(r"(?i)con|prn|aux|nul|(?:com|lpt)\d", stem)
    return Path(f"{stem}{'_' * bool(is_device)}.las")


def distinct_names(sources: Sequence[Source], format_: str | None) -> list[Path]:
    """Return a distinct output name for each input, by its folder or else its file ending."""

    formats = [format_ or format_of(one.name) or default_format(one.path) for one in sources]
    stems = [plain_stem(s.path) if s.name.name == s.path.name else s.name.stem for s in sources]

    def renamed(names: list[Path], keeping_endings: Sequence[int] = ()) -> list[Path]:
        return [
            name
            if format_of(name, FORMATS) == wanted
            else name.with_name(
                f"{name.name if index in keeping_endings else stems[index]}.{wanted}"
            )
            for index, (name, wanted) in enumerate(zip(names, formats, strict=True))
        ]

    def clashes(names: list[Path]) -> list[int]:
        counts = Counter(map(_folded, names))
        return [index for index, name in enumerate(names) if counts[_folded(name)] > 1]

    plain = [source.name for source in sources]
    if clashing := clashes(renamed(plain)):
        whole = [Path(os.path.abspath(sources[index].path)) for index in clashing]
        for index, name in zip(clashing, below_common_folder(whole), strict=True):
            plain[index] = name
    names = renamed(plain, keeping_endings=clashes(renamed(plain)))
    while clashing := clashes(names):
        last = names[clashing[-1]]
        names[clashing[-1]] = last.with_stem(f"{last.stem}_{clashing[-1] + 1}")
    return names

"""The sections of a LAS file and the items in them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rpvs.errors import LogError
from rpvs.formats.encoding import Text
from rpvs.formats.las.items import parse_item
from rpvs.formats.las.lines import initials
from rpvs.logs.log import HeaderItem

OWN_MARK = "[rpvs]"
"""Starts the description of each header item that rpvs adds, so that a later run knows it."""
RECORD_MARK = "rpvs|"
"""Starts each line of the recorded recipe."""
RECORD_LINE = re.compile(rb"\s*#?" + re.escape(RECORD_MARK.encode()) + rb" ?(.*?)[\r\n]*")
DATA_TITLE = re.compile(rb"\n~(?:A\s|ASCII|Ascii)")
OWN_SECTION = "~Other [rpvs]"
NULL = "-999.25"
ROW_INDEX = "INDEX"
"""The standard's name for an index that is neither depth nor time."""

_COLUMN_TITLES = re.compile(r"MNEM(?:ONIC)?[\s.]+UNITS?\b", re.IGNORECASE)  # a comment with no #


@dataclass(frozen=True)
class Section:
    title: str  # in lower case, without the tilde
    start: int  # the title's line
    end: int

    @property
    def name(self) -> str:
        return re.split(r"[\s|]", self.title, maxsplit=1)[0]

    def content(self, lines: list[bytes]) -> Sequence[int]:
        """The lines that are neither blank nor comments."""
        every = range(self.start + 1, self.end)
        blank = re.finditer(rb"[ #]", initials(lines[every.start : every.stop]))
        others = {every.start + match.start() for match in blank}
        return [index for index in every if index not in others] if others else every

    def insertion_line(self, lines: list[bytes]) -> int:
        return max(self.content(lines), default=self.start) + 1


@dataclass(frozen=True)
class Layout:
    """The sections that make up the log."""

    version: Section | None
    well: Section | None
    parameters: Section | None
    curves: Section
    other: Section | None
    """Wherever it stands; one before the data is preferred."""
    data: Section


def find_layout(lines: list[bytes], text: Text) -> Layout:
    tildes = (match.start() for match in re.finditer(b"~", initials(lines)))
    starts = [index for index in tildes if lines[index].lstrip()[:1] == b"~"]
    sections = [
        Section(text.decode(lines[start]).strip()[1:].strip().lower(), start, end)
        for start, end in zip(starts, [*starts[1:], len(lines)], strict=False)
    ]

    def named(pattern: str) -> list[Section]:
        return [section for section in sections if re.fullmatch(pattern, section.name)]

    # LAS 3.0 has other sections that start with these letters, such as ~Core_Definition.
    plain = r"(?!.*_(?:data|definition|parameter)).*"
    blocks = named(r"log(?:_data)?(?:\[\d+\])?|ascii.*|a") or named("a" + plain)
    if not blocks and (other_data := [section.name for section in named(".*_data.*")]):
        raise LogError(
            "this LAS 3.0 file has no log section (~Log_Data or ~ASCII), "
            f"only ~{', ~'.join(other_data[:5])}."
        )
    if not blocks:
        raise LogError("there is no ~A (data) section. Is the file cut off, or only a header?")
    if len(blocks) > 1:
        raise LogError(
            f"line {blocks[1].start + 1}: a second log data section starts here. "
            "Save each log in a file of its own."
        )
    data = blocks[0]
    definition = data.title.partition("|")[2].strip()
    curves = (
        (definition and named(re.escape(definition)))
        or named(r"log_definition(?:\[\d+\])?|curve.*")
        or named("c" + plain)
    )
    if not curves or curves[0].start > data.start:
        raise LogError("there is no ~Curve section before the data, so its columns have no names.")
    return Layout(
        version=next(iter(named("v" + plain)), None),
        well=next(iter(named("w" + plain)), None),
        parameters=next(iter(named("log_parameter.*|p" + plain)), None),
        curves=curves[0],
        other=next(iter(named("o" + plain)), None),
        data=data,
    )


def read_items(
    section: Section | None, lines: list[bytes], text: Text, are_curves: bool = False
) -> dict[int, HeaderItem]:
    """Parse a section's items, by line. Only in the curve list is an unreadable line a fault."""
    items = {}
    for index in section.content(lines) if section else ():
        line = text.decode(lines[index]).strip()
        if is_ruler(line) or _COLUMN_TITLES.match(line):
            continue
        if item := parse_item(line, are_curves):
            items[index] = item
        elif are_curves and not _repeats_names(line, items.values()):
            raise LogError(
                f"line {index + 1}: '{line[:40]}' is not a curve definition. "
                "Write it as NAME.UNIT : description, or start a remark with #."
            )
    return items


def _repeats_names(line: str, curves: Iterable[HeaderItem]) -> bool:
    """Whether it is a row of titles for the columns below."""
    words, names = line.upper().split(), {curve.name.upper() for curve in curves}
    return 2 * len(names.intersection(words)) > len(words) > 1


def is_ruler(line: str) -> bool:
    return bool(re.search(r"[-=_*+─═]{3}", line)) and not re.search(r"[^\W_]", line)


def by_name(items: dict[int, HeaderItem]) -> dict[str, HeaderItem]:
    """Index items by upper-case name; of two with one name, the first counts."""
    return {item.name.upper(): item for item in reversed(items.values())}


def record_in(data: bytes) -> str:
    """The run record in the opening of an output. It is ASCII, and no data has to be parsed."""
    if title := DATA_TITLE.search(data):  # the record is never below it
        data = data[: title.start()]
    end = data.rfind(RECORD_MARK.encode())
    lines = data[:end] + re.split(rb"[\r\n]", data[end:], maxsplit=1)[0] if end >= 0 else b""
    matches = map(RECORD_LINE.fullmatch, lines.splitlines())
    return "\n".join(match[1].decode(errors="replace") for match in matches if match)

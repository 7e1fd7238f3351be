"""Read a delimited text file into rows of cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from rpvs.errors import LogError
from rpvs.formats.cells import is_number

# Between blanks, a quoted text or a bracketed unit stays with its name: Rho (g/cm3).
_SPACED_CELL = re.compile(
    r'"[^"]*"'
    r"""|[#%]?['"‘“][^'"‘’“”]{0,200}['"’”](?!\S)"""
    r"|[^\s(\[]+(?: ?[(\[][^()\[\]]{0,40}[)\]])?(?!\S)|\S+"
)
_OPENS_A_CELL = re.compile(r"""["'‘“(\[]""")
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_SAMPLE_LINES = 300
UNCALCULATED = "#UNCALCULATED!"
"""Stands in a grid for a formula whose value the workbook does not hold."""


class Row(NamedTuple):
    line: int
    cells: list[str]


class Grid(NamedTuple):
    rows: list[Row]
    delimiter: str
    """Empty for a workbook, in which empty cells at the end of a row are left out."""
    sheet: str = ""
    is_hidden: bool = False
    rest: Iterable[Row] = ()
    """The rows of a long text file that follow `rows`. They can be gone through once."""


def text_grid(text: str) -> Grid:
    def lines() -> Iterator[str]:
        return (match[0] for match in _LINE.finditer(text))

    text = text.rstrip("\x1a")
    sample = list(islice(lines(), _SAMPLE_LINES))
    # Of delimiters that do equally well, the first is taken.
    delimiter = max(("\t", ";", ",", "|", "  ", " "), key=lambda d: _fitness(sample, d))
    rows = _split(lines(), delimiter)
    rows = _with_closed_quotes(rows, delimiter) if '"' in text else rows
    return Grid(list(islice(rows, _SAMPLE_LINES)), delimiter, rest=rows)


def _with_closed_quotes(rows: Iterable[Row], delimiter: str) -> Iterator[Row]:
    for row in rows:
        for cell in row.cells if re.search(r"[\r\n]", "".join(row.cells)) else ():
            swallowed = re.split(r"[\r\n]+", cell)[1:]
            if any(sum(map(is_number, line.split(delimiter))) > 1 for line in swallowed):
                raise LogError(
                    f"line {row.line}: a quotation mark is left open. Close it or remove it."
                )
        yield row


def _split(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    if delimiter.startswith(" "):
        for number, line in enumerate(lines, 1):
            if delimiter == "  ":  # aligned columns whose names have single blanks in them
                spaced = re.split(r"\s{2,}", line.strip())
            else:
                spaced = _SPACED_CELL.findall(line) if _OPENS_A_CELL.search(line) else line.split()
            if any(spaced):
                yield Row(number, [c.strip('"') if c[:1] == '"' else c for c in spaced])
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if any(stripped := list(map(str.strip, cells))):
                yield Row(number, stripped)
            number = reader.line_num + 1
    except csv.Error as error:
        raise LogError(f"line {number}: {error}. Is a quotation mark left open?") from error


def _fitness(lines: list[str], delimiter: str) -> tuple[bool, int, bool]:
    """Whether a row of names is as wide as the rows of numbers, and how many numbers there are."""
    try:
        rows = [row.cells for row in _split(lines, delimiter) if len(row.cells) > 1]
    except LogError:
        return False, 0, False
    numbers: Counter[int] = Counter()
    for cells in rows:
        numbers[len(cells)] += sum(map(is_number, cells))
    width, count = max(numbers.items(), key=lambda pair: pair[1], default=(0, 0))
    # A comment mark before the names, or a delimiter after the numbers, is one cell too many.
    spare = delimiter != " " and all(not cells[-1] for cells in rows[-2:])
    named = any(
        len(cells) in (width, width + (cells[0] in ("#", "%")), width - spare)
        and sum(map(is_number, cells)) <= len(cells) / 5
        for cells in rows
    )
    if delimiter == "  " and any(
        len(c) > 1 and all(map(is_number, c)) for row in rows[-20:] for c in map(str.split, row)
    ):
        return False, 0, False  # a wide value has closed the gap between two columns
    return named and count > 0, count, bool(rows)

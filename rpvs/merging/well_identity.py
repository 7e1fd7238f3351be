"""Tell which logs are of one well: by UWI or API number, and else by name."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import PurePath
from typing import NamedTuple

from rpvs.logs.log import Log

_FILLER_WORDS = ("well", "no", "hole", "name", "unknown", "unnamed", "none", "null", "undefined")
_API_DIGITS = (10, 12, 14)  # the well, then its sidetrack, then an event in that hole


class Identity(NamedTuple):
    """As the file gives them. Each is empty if it gives none."""

    name: str = ""
    uwi: str = ""
    api: str = ""

    def __str__(self) -> str:
        number = self.uwi or self.api
        return f"{self.name} ({number})" if self.name and number else self.name or number

    @property
    def numbers(self) -> set[str]:
        return {_number_key(number) for number in (self.uwi, self.api) if number}


def split_source(log: Log) -> tuple[PurePath, str]:
    """A log's file, and the part of it in brackets if the file holds several."""
    match = re.fullmatch(r"(.*\.\w+|.*?)( \[.*\])", log.source)
    return (PurePath(match[1]), match[2]) if match else (PurePath(log.source), "")


def identity_of(log: Log) -> Identity:
    def number(*names: str) -> str:
        given = (log.header[name].value.strip() for name in names if name in log.header)
        # Some programs copy the name into the UWI, and others fill it with zeros or a null.
        return next(
            (
                value
                for value in given
                if re.search("[1-9]", value)
                and not re.fullmatch(r"-?9+(\.\d*)?", value)
                and name_key(value) != name_key(log.well)
            ),
            "",
        )

    is_named = (
        # A file's name stands in where the file names no well.
        (log.well != split_source(log)[0].stem and not log.is_named_after_member)
        or any(item.value == log.well for item in log.header.values())
        or any(curve.cells and curve.cells[0] == log.well for curve in log.curves)
    )
    name = log.well if is_named and name_key(log.well) not in ((), ("n", "a")) else ""
    return Identity(name, number("UWI"), number("API", "APIN"))


def name_key(name: str) -> tuple[str, ...]:
    """Its words and numbers, so that 15/9-F-4 is NO 15_9 F04, and 1/11 is not 11/1."""
    parts = re.findall(r"\d+|[^\W\d_]+", unicodedata.normalize("NFKC", name).casefold())
    return tuple(part.lstrip("0") or "0" for part in parts if part not in _FILLER_WORDS)


def is_called(identity: Identity, text: str) -> bool:
    """Whether the text is its name, UWI or API number."""
    return any(_share(Identity(text), identity, by_name) for by_name in (False, True))


def _number_key(number: str) -> str:
    key = re.sub(r"[\W_]", "", number).upper()
    return key.ljust(12, "0")[:12] if key.isdigit() and len(key) in _API_DIGITS else key


def group_by_well(identities: Sequence[Identity]) -> list[list[int]]:
    """The indexes of each well's logs. Those that name no well join the only one, if there is one.

    Otherwise they are a group of their own, as is a name that several numbered wells share.
    """
    groups: list[list[int]] = []

    def matching(one: Identity, by_name: bool) -> list[list[int]]:
        return [
            group
            for group in groups
            if not any(_differ(one, identities[index]) for index in group)
            and any(_share(one, identities[index], by_name) for index in group)
        ]

    # The best identified come first, so that the order of the files does not matter.
    for index in sorted(range(len(identities)), key=lambda i: _vagueness(identities[i])):
        one = identities[index]
        found = matching(one, by_name=False) or matching(one, by_name=True)
        if not any(one):
            found = groups
        if len(found) > 1:
            found = [group for group in found if identities[group[0]] == one]
        if found:
            found[0].append(index)
        else:
            groups.append([index])
    return sorted(map(sorted, groups))


def combined(identities: Iterable[Identity]) -> Identity:
    """The first name, UWI and API number among them."""
    return Identity(*(next(filter(None, given), "") for given in zip(*identities, strict=True)))


def _vagueness(one: Identity) -> tuple[int, bool]:
    return -bool(one.uwi) - bool(one.api), not one.name


def _share(one: Identity, other: Identity, by_name: bool) -> bool:
    if by_name:
        return bool(one.name) and name_key(one.name) == name_key(other.name)
    # A table's well column may hold the number.
    return bool(
        one.numbers & other.numbers
        or _number_key(one.name) in other.numbers
        or _number_key(other.name) in one.numbers
    )


def _differ(one: Identity, other: Identity) -> bool:
    def unlike(first: str, second: str) -> bool:
        return bool(first and second) and _number_key(first) != _number_key(second)

    if unlike(one.uwi, other.uwi) or unlike(one.api, other.api):
        return True
    # An API number is often given as the UWI.
    ours, theirs = (
        {n for n in each.numbers if re.fullmatch(r"\d{12}", n)} for each in (one, other)
    )
    return bool(ours and theirs and not ours & theirs)

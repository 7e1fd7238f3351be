"""Parse a curve name as a standard mnemonic with affixes (marks), or as a spelled-out title."""

import re
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from rpvs.logs.roles import DENSITY_POROSITY, ROLES, Role
from rpvs.logs.units import is_unit
from rpvs.recognition import vocabulary
from rpvs.recognition.phrases import find_phrase, words_of
from rpvs.recognition.vocabulary import VOCABULARY, Terms

_RANKS_IN_A_BASIS = 1000

_RUN_NUMBER = re.compile(r"0?\d")
_NUMBERED_MARK = re.compile(r"(?:R|V|RUN|PASS)?\d+")
_MOST_WORDS_IN_A_STEM = 3
_MARKS = frozenset(vocabulary.MARKS.split())
_FINAL_MARKS = frozenset(vocabulary.FINAL_MARKS.split())
_UNEDITED_MARKS = frozenset(vocabulary.UNEDITED_MARKS.split())
_FIRST_DRAFT_MARKS = frozenset(vocabulary.FIRST_DRAFT_MARKS.split())


class Basis(IntEnum):
    """The kind of evidence that identifies a curve, the strongest first."""

    USER = 0
    STANDARD_NAME = 1
    MARKED_NAME = 2
    TITLE = 3
    VAGUE_NAME = 4
    DESCRIPTION = 5
    STAND_IN = 6
    UNIT = 7
    INDEX = 8


class Reading(NamedTuple):
    basis: Basis
    stem: str = ""
    order: int = 0
    """The stem's place in the vocabulary."""
    marks: tuple[str, ...] = ()
    strange_marks: tuple[str, ...] = ()
    """The marks that are not known to leave a curve what it is."""
    start: int = 0
    """How many strange words come before the stem."""

    @property
    def unedited(self) -> bool:
        return bool(self.stem) and not _UNEDITED_MARKS.isdisjoint(self.marks)

    @property
    def draft(self) -> int:
        """Lower for an edited curve, and higher for a raw one."""
        marks = set(self.marks)
        return bool(marks & _FIRST_DRAFT_MARKS) - bool(marks & _FINAL_MARKS)


def terms_of(role: Role) -> Terms:
    return VOCABULARY.get(role.name, Terms())


def standard_names(role: Role) -> list[str]:
    """Whole mnemonics, the most standard first."""
    return terms_of(role).names.split()


def read_name(name: str, role: Role) -> Reading | None:
    return _read_name(name, role.name, role.own_names)


@lru_cache(maxsize=20_000)
def _read_name(name: str, role: str, own_names: tuple[str, ...]) -> Reading | None:
    words, terms = words_of(name), VOCABULARY.get(role, Terms())
    stems = _stems(terms, own_names)
    reading = _stem_and_marks(words, stems, terms)
    if reading and reading.basis <= Basis.MARKED_NAME and not reading.strange_marks:
        return reading
    if find_phrase(terms.described, words) and not (reading and reading.basis == Basis.STAND_IN):
        return Reading(Basis.TITLE, marks=words)
    return reading


def unknown_endings(name: str, terms: Terms) -> list[str]:
    """What is left of a one-word name without a stem, as MA is of DTMA."""
    word = "".join(words_of(name))
    return [
        rest
        for stem in _stems(terms, ())
        for rest in (word.removeprefix(stem), word.removesuffix(stem))
        if rest != word
    ]


@cache
def _stems(terms: Terms, own_names: tuple[str, ...]) -> dict[str, Reading]:
    groups = {
        Basis.STAND_IN: terms.stand_ins.split(),
        Basis.VAGUE_NAME: terms.vague.split(),
        Basis.STANDARD_NAME: terms.names.split(),
        Basis.USER: ["".join(words_of(name)) for name in own_names],
    }
    return {
        name.replace("_", ""): Reading(basis, name, order)
        for basis, names in groups.items()
        for order, name in enumerate(names)
    }


def _stem_and_marks(
    words: tuple[str, ...], stems: dict[str, Reading], terms: Terms
) -> Reading | None:
    if (whole := stems.get("".join(words))) and whole.basis == Basis.USER:
        return whole
    for start in range(len(words)):
        if words[start] in _MARKS and not _MARKS.issuperset(words[:start]):
            continue  # P16H_RT is a real-time curve, and no RT
        for end in range(min(len(words), start + _MOST_WORDS_IN_A_STEM), start, -1):
            # DT_S is DTS, but DT_SM is a smoothed DT and DT_2 its second run.
            joined = "".join(words[start:end])
            hides_mark = any(word in _MARKS or word.isdigit() for word in words[start + 1 : end])
            if joined in stems and (not hides_mark or "_" in stems[joined].stem):
                return _marked(stems[joined], words[:start], words[end:], terms)
        if split := _joined_mark(words[start], stems, terms):
            return _marked(split[0], words[:start], (split[1], *words[start + 1 :]), terms)
    return None


def _joined_mark(word: str, stems: dict[str, Reading], terms: Terms) -> tuple[Reading, str] | None:
    """Part a word such as DTS1 or NPHILS."""
    for cut in range(len(word) - 1, 1, -1):
        stem, mark = stems.get(word[:cut]), word[cut:]
        if stem and (
            mark in _MARKS or mark in terms.endings.split() or _RUN_NUMBER.fullmatch(mark)
        ):
            return stem, mark
    return None


def _marked(
    stem: Reading, before: tuple[str, ...], after: tuple[str, ...], terms: Terms
) -> Reading:
    def strange(marks: tuple[str, ...]) -> tuple[str, ...]:
        # A unit may close a name, as in VP_KM_S, but the F of DT_F is for fluid.
        if len(marks) > 1 and is_unit("/".join(marks[-2:])):
            marks = marks[:-2]
        elif marks and len(marks[-1]) > 1 and is_unit(marks[-1]):
            marks = marks[:-1]
        known = _MARKS.union(terms.endings.split())
        return tuple(m for m in marks if m not in known and not _NUMBERED_MARK.fullmatch(m))

    if not before and not after:
        return stem
    return stem._replace(
        basis=max(stem.basis, Basis.MARKED_NAME),
        marks=before + after,
        strange_marks=strange(before) + strange(after),
        start=len(strange(before)),
    )


def disqualifying_word(words: tuple[str, ...], role: Role) -> str | None:
    """The word in a name that makes the curve something else."""
    lists = [terms_of(role).others, vocabulary.NOT_A_VALUE]
    if role.spliced:
        lists += [vocabulary.DERIVED, vocabulary.DERIVED_MARKS]
    if role.interpreted:
        lists += [vocabulary.ESTIMATE_MARKS]
    return next(filter(None, (find_phrase(phrases, words) for phrases in lists)), None)


def name_rank(name: str, role: Role) -> int | None:
    """How standard a name is for this role (lower is more so), or None if it is not one."""
    reading = read_name(name, role)
    if not reading or reading.basis == Basis.VAGUE_NAME or reading.start:
        return None
    marks = reading.marks if reading.basis == Basis.TITLE else reading.strange_marks
    if disqualifying_word(marks, role):
        return None
    return reading.basis * _RANKS_IN_A_BASIS + reading.order


def is_known_name(name: str) -> bool:
    return any(name_rank(name, role) is not None for role in (*ROLES.values(), DENSITY_POROSITY))

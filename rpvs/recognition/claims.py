"""Match curves to roles by name, unit and description. Their values are checked later."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rpvs.logs import units
from rpvs.logs.log import Curve
from rpvs.logs.roles import Role
from rpvs.recognition import vocabulary
from rpvs.recognition.mnemonics import (
    Basis,
    Reading,
    disqualifying_word,
    read_name,
    terms_of,
    unknown_endings,
)
from rpvs.recognition.phrases import find_phrase, words_of

_KNOWN_BY_UNIT = ("sonic", "shear", "density", "gamma", "pe")
"""The roles that few other curves share a unit and a range of values with."""


@dataclass(frozen=True, eq=False)
class Claim:
    """A possible match of one curve to one role, with the evidence for and against it."""

    curve: Curve
    column: int
    role: str
    reading: Reading
    described: bool = False
    """Whether the description says so too."""
    reused: bool = False
    objection: str | None = None

    @property
    def basis(self) -> Basis:
        return self.reading.basis

    @property
    def serves(self) -> str:
        """The role that gets the values."""
        return "density" if self.role == "density_porosity" else self.role

    @property
    def doubtful(self) -> bool:
        """Whether the values have to bear the claim out, and not only allow it."""
        if self.described or self.basis == Basis.USER:
            return False
        return self.reused or self.basis in (Basis.VAGUE_NAME, Basis.UNIT)

    @property
    def plainly_named(self) -> bool:
        """Whether the file's author surely meant this role, so that a fault is worth telling."""
        by_name = self.basis <= Basis.TITLE or self.basis in (Basis.STAND_IN, Basis.INDEX)
        return by_name and (self.described or not self.reading.strange_marks)

    @property
    def precedence(self) -> tuple[int, ...]:
        reading = self.reading
        return self.basis, reading.draft, reading.order, len(reading.strange_marks), self.column

    def grounds(self) -> str:
        stem, marks = self.reading.stem, " ".join(self.reading.marks)
        grounds = {
            Basis.USER: "you named it",
            Basis.STANDARD_NAME: "a standard name",
            Basis.MARKED_NAME: f"the mnemonic {stem} with the affix {marks}",
            Basis.TITLE: "its title identifies it",
            Basis.VAGUE_NAME: "a possible name, with a unit and values that fit",
            Basis.DESCRIPTION: "its description identifies it",
            Basis.STAND_IN: f"{stem} is a substitute, as there is no better curve",
            Basis.UNIT: "its unit and values fit no other role",
            Basis.INDEX: "it is the file's index",
        }[self.basis]
        agrees = self.described and self.basis not in (Basis.TITLE, Basis.DESCRIPTION)
        return grounds + ", and its description agrees" * agrees


def gather_claims(curves: Sequence[Curve], roles: Mapping[str, Role]) -> list[Claim]:
    """Each curve's best matches, including refused ones, the strongest first."""
    descriptions = [words_of(curve.description) for curve in curves]
    derived = sum(bool(find_phrase(vocabulary.DERIVED, words)) for words in descriptions)
    # Where most curves are called synthetic, that is what the user means to run.
    made_up = derived > len(curves) / 2
    claims = []
    for column, curve in enumerate(curves):
        found = (_claim(curve, column, name, role, made_up) for name, role in roles.items())
        claims += _best([claim for claim in found if claim], roles)
    return sorted(claims, key=lambda claim: claim.precedence)


def _best(claims: list[Claim], roles: Mapping[str, Role]) -> list[Claim]:
    """Keep a curve's strongest matches only: VSH_GR is not a gamma ray, nor DT_S a sonic."""

    def strength(claim: Claim) -> tuple[int, ...]:
        return claim.basis, claim.reading.start, len(claim.reading.strange_marks)

    standing = [c for c in claims if not c.objection and _unit_allows(c.curve, roles[c.role])]
    if sure := [claim for claim in standing if not claim.doubtful]:
        best = min(map(strength, sure))
        # One curve may be both the index and the vertical depth.
        return [c for c in standing if strength(c) <= best or c.role == "depth"]
    # A curve that was refused under its own name does not come back by its unit.
    if any(c.basis < Basis.UNIT and _unit_allows(c.curve, roles[c.role]) for c in claims):
        return [claim for claim in claims if claim.basis < Basis.UNIT]
    return claims


def _unit_allows(curve: Curve, role: Role) -> bool:
    return units.is_blank(curve.unit) or bool(role.dimension.find(curve.unit))


def _claim(curve: Curve, column: int, name: str, role: Role, made_up: bool) -> Claim | None:
    has_unit = bool(role.dimension.find(curve.unit))
    reading = read_name(curve.name, role)
    if not reading and not _unit_allows(curve, role):
        return None
    description = words_of(curve.description)
    if description == words_of(curve.name):
        description = ()
    described = bool(find_phrase(terms_of(role).described, description))
    if not reading or (reading.basis == Basis.VAGUE_NAME and not (has_unit or described)):
        if not described and not (has_unit and name in _KNOWN_BY_UNIT):
            return None
        reading = Reading(Basis.DESCRIPTION if described else Basis.UNIT)
    reused = reading.stem in terms_of(role).reused.split()
    claim = Claim(curve, column, name, reading, described, reused)
    if reading.basis == Basis.USER:
        return claim
    if reading.strange_marks and not described and not _unit_allows(curve, role):
        return None
    objection = (
        _name_objection(claim, role)
        or _description_objection(claim, role, description, made_up)
        or _lack_of_support(claim, role, has_unit)
    )
    return replace(claim, objection=objection)


def _name_objection(claim: Claim, role: Role) -> str | None:
    name = claim.curve.name
    if (first := "".join(words_of(name)[:1])) in terms_of(role).lookalikes.split():
        return f"{first} is the name of another quantity"
    if claim.reading.stem:
        word = disqualifying_word(claim.reading.strange_marks, role)
    else:
        # A description outweighs a guess at how a one-word name is built.
        endings = unknown_endings(name, terms_of(role)) if claim.basis == Basis.UNIT else []
        parts = [words_of(name), *((ending,) for ending in endings)]
        word = next(filter(None, (disqualifying_word(part, role) for part in parts)), None)
    return word and f"its name says '{word}'"


def _description_objection(
    claim: Claim, role: Role, description: tuple[str, ...], made_up: bool
) -> str | None:
    lists = [terms_of(role).contradictions]
    if role.spliced and not made_up and not find_phrase(vocabulary.PATCHED, description):
        lists.append(vocabulary.DERIVED)
    rests_on_description = claim.basis in (Basis.VAGUE_NAME, Basis.DESCRIPTION, Basis.UNIT)
    if rests_on_description or claim.doubtful:
        lists += [terms_of(role).others, vocabulary.NOT_A_VALUE]
        # A single letter is a mark in a name, but in a description a unit or an initial.
        description = tuple(
            word
            for word, following in zip(description, (*description[1:], ""), strict=False)
            if len(word) > 1 or word == "T" or following.startswith(("WAVE", "VEL", "SLOW"))
        )
    word = next(filter(None, (find_phrase(phrases, description) for phrases in lists)), None)
    return word and f"its description says '{word}'"


def _lack_of_support(claim: Claim, role: Role, has_unit: bool) -> str | None:
    """Object to a mnemonic with unknown affixes that no unit or description confirms."""
    strange = claim.reading.strange_marks
    if not strange or claim.described:
        return None
    if role.interpreted and (claim.reused or claim.reading.start):
        return f"'{strange[0]}' in its name is unrecognised, and no description identifies it"
    if not has_unit and (role.interpreted or claim.reused or claim.reading.start):
        return f"'{strange[0]}' in its name is unrecognised, and it has no unit"
    return None

"""Take names and descriptions apart, and find the vocabulary's phrases in them."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

# Letters and digits, cut also where a capital follows two small letters, as in DeepRes or VpVs.
_WORD_BREAK = re.compile(r"[\W_]+|(?<=[A-Za-z][a-z])(?=[A-Z])")
_LAS_FORMAT = re.compile(r"\{[^{}]*\}")
_LONGEST_TEXT = 200


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    """The words of a name or a description, in capitals."""
    text = _LAS_FORMAT.sub(" ", text[:_LONGEST_TEXT]).replace("ё", "е")
    return tuple(word.upper() for word in _WORD_BREAK.split(text) if word)


def find_phrase(phrases: str, words: Sequence[str]) -> str | None:
    """The first of the phrases that the words hold, as a reader would write it."""
    if not words:
        return None
    text = f" {' '.join(words).lower()} "
    for first, needed, barred in _parsed(phrases):
        if (
            first in text
            and all(part in text for part in needed)
            and not any(part in text for part in barred)
        ):
            return " ".join(_whole_words(part, text) for part in (first, *needed))
    return None


def _whole_words(part: str, text: str) -> str:
    start = text.index(part)
    return text[text.rindex(" ", 0, start + 1) + 1 : text.index(" ", start + len(part) - 1)]


@cache
def _parsed(phrases: str) -> list[tuple[str, list[str], list[str]]]:
    """Each phrase as the pieces of text that must be there, and those that must not."""

    def piece(part: str) -> str:
        return f" {part.replace('_', ' ')} ".replace(" *", "").replace("* ", "")

    parsed = []
    for phrase in phrases.split():
        first, *rest = phrase.split("+")
        needed = [piece(part) for part in rest if not part.startswith("!")]
        barred = [piece(part[1:]) for part in rest if part.startswith("!")]
        parsed.append((piece(first), needed, barred))
    return parsed

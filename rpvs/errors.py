"""Errors in the user's input. Each message says where, what, and how to fix it."""

from collections.abc import Iterable

_OF_MISSING_DATA = ("may be cut off", "may be damaged")


class RpvsError(Exception):
    """Base of every error that rpvs raises on purpose."""


class LogError(RpvsError):
    """A well cannot be read, predicted or written."""


class RecipeError(RpvsError):
    """A recipe, a tops file or an option is wrong."""


def is_of_missing_data(warning: str) -> bool:
    """Whether a warning says that part of a file has been lost, which even --quiet reports."""
    return any(words in warning for words in _OF_MISSING_DATA)


def suggestion(name: str, choices: Iterable[str]) -> str:
    """Offer the valid name nearest to a wrong one, or else list them all."""
    from difflib import get_close_matches

    by_lower_case = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(name.lower(), by_lower_case, n=1)
    nearest = nearest or [
        choice for choice in by_lower_case if len(name) > 2 and name.lower() in choice
    ]
    if nearest:
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    names = sorted(by_lower_case.values())
    return f"There are: {', '.join(names[:20]) or 'none'}{', ..' * (len(names) > 20)}."

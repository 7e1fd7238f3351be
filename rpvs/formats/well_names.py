"""One well's name, however it is typed: 15/9-F-1 A, 15_9-F-1A and NO 15-9-F-1-A."""

import re
import unicodedata
from collections.abc import Iterable

from rpvs.errors import LogError, suggestion

_INVISIBLE = re.compile("[\x00\u00ad\u200b-\u200f\u2060\ufeff]")
_UNUSUAL_BLANKS = re.compile(r" *(?:[^\S ] *)+")

_Parts = tuple[str, ...]


def tidy_name(name: str) -> str:
    """As it looks: names that are pasted bring no-break spaces, and marks that do not show."""
    return _UNUSUAL_BLANKS.sub(" ", _INVISIBLE.sub("", name)).replace("\u2011", "-").strip()


class WellIndex:
    """Finds a well among those of a tops file or a survey."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = list(names)
        self._exact: dict[_Parts, list[str]] = {}
        self._loose: dict[_Parts, list[str]] = {}
        for name in self._names:
            self._exact.setdefault(well_parts(name), []).append(name)
            self._loose.setdefault(_loosely(well_parts(name)), []).append(name)

    def spellings(self, well: str) -> list[str]:
        """The file's names for a well. A file that names no well serves any."""
        if self._names == [""]:
            return self._names
        parts = well_parts(well)
        return self._exact.get(parts) or self._loose.get(_loosely(parts), [])

    def only(self, well: str, source: str, contents: str) -> str:
        """The file's one name for a well. `contents` is what it lists, for the message."""
        names = self.spellings(well)
        if len(names) > 1:
            raise LogError(f"{source}: '{well}' could be {' or '.join(names)}. Keep one.")
        if not names:
            hint = suggestion(well, self._names)
            if len(self._names) == 1:
                hint = f"It is of '{self._names[0]}'; if that is this well, change the name there."
            raise LogError(f"{source} has no {contents} of the well '{well}'. {hint}")
        return names[0]


def well_parts(name: str) -> _Parts:
    """Its runs of digits and of letters, which punctuation and case do not change."""
    return tuple(
        re.findall(r"\d+|[^\W\d_]+", unicodedata.normalize("NFKC", tidy_name(name)).upper())
    )


def _loosely(parts: _Parts) -> _Parts:
    """Without a country's two letters, and without leading zeros."""
    has_country = len(parts) > 3 and len(parts[0]) == 2 and parts[0].isalpha()
    return tuple(part.lstrip("0") or "0" for part in parts[has_country:])

"""The customary colour and pattern of each rock type, for paper and browser alike."""

from typing import NamedTuple

from rpvs.logs.lithology import Lithology

Stroke = tuple[float, float, float, float]
"""From x, y to x, y, in shares of a tile, with y downward."""

TILE = (4.0, 3.0)
"""A tile's width and height in millimetres."""
INK = "#333333"


class Pattern(NamedTuple):
    colour: str
    strokes: tuple[Stroke, ...] = ()
    line_width: float = 0.4
    """In points."""


def _bricks(slant: float) -> tuple[Stroke, ...]:
    courses = (0, 0.2, 1, 0.2), (0, 0.7, 1, 0.7)
    upper = 0.25 + slant, 0.2, 0.25 - slant, 0.7
    # The lower joint runs on into the next tile.
    lower = (0.75 + slant, 0.7, 0.75 - slant / 5, 1), (0.75 - slant / 5, 0, 0.75 - slant, 0.2)
    return (*courses, upper, *lower)


_DOTS = tuple(
    (x, y, x + 0.01, y) for x, y in ((0.12, 0.25), (0.62, 0.25), (0.37, 0.75), (0.87, 0.75))
)
_DASHES = (0.05, 0.25, 0.5, 0.25), (0.5, 0.75, 0.95, 0.75)
_CROSS = (0.3, 0.5, 0.7, 0.5), (0.5, 0.25, 0.5, 0.75)
_CHEVRON = (0.25, 0.7, 0.5, 0.3), (0.5, 0.3, 0.75, 0.7)

PATTERNS = {
    Lithology.SANDSTONE: Pattern("#f7e967", _DOTS, 0.9),
    Lithology.SHALE: Pattern("#a9b5a0", _DASHES),
    Lithology.LIMESTONE: Pattern("#8fd0f2", _bricks(0)),
    Lithology.DOLOMITE: Pattern("#c9a3dc", _bricks(0.12)),
    Lithology.SOURCE_ROCK: Pattern("#96704f", _DASHES, 1.0),
    Lithology.COAL: Pattern("#000000"),
    Lithology.SALT: Pattern("#d9f5ea", _CROSS),
    Lithology.ANHYDRITE: Pattern("#f5a9c8", _CHEVRON),
}

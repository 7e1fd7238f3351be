"""What DLIS and LIS have in common: frames of channels, and how to know such a file."""

import re
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from numpy.typing import NDArray

from rpvs.logs.log import HeaderItem

Kind = Literal["DLIS", "LIS"]

OPENING_BYTES = 256
"""How much of a file tells its kind."""

_DLIS_OPENING = re.compile(rb"V\d\.\d\dRECORD|\xff\x01.{5}\x0bFILE-HEADER", re.DOTALL)
# Any tape marks, then a short physical record that holds a file, tape or reel header.
_LIS_OPENING = re.compile(
    rb"(?:[\0\1]\0\0\0.{8}){0,3}\0[\x3e-\xff].[^\2\3][\x80\x82\x84]\0", re.DOTALL
)


class Channel(NamedTuple):
    name: str
    unit: str
    description: str
    samples: NDArray[Any] | None
    """None unless it has one number a row."""


@dataclass
class Frame:
    """Channels that were sampled together. The first is their index."""

    channels: list[Channel]
    header: dict[str, HeaderItem]
    index_type: str = ""
    absent: float | None = None
    warnings: list[str] = field(default_factory=list)


def kind_of(opening: bytes) -> Kind | None:
    if _DLIS_OPENING.search(opening[:OPENING_BYTES]):
        return "DLIS"
    return "LIS" if _LIS_OPENING.match(opening) else None

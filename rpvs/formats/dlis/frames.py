"""What DLIS and LIS have in common: frames of channels, and how to know such a file."""

import re
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rpvs.arrays import Array, Mask
from rpvs.logs.log import COMMON_NULLS, HeaderItem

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
    """Channels that were sampled together. The first is their index, if they have one."""

    channels: list[Channel]
    header: dict[str, HeaderItem]
    index_type: str = ""
    absent: float | None = None
    warnings: list[str] = field(default_factory=list)
    fault: str = ""
    """Why it cannot be read, if so. It then has no channels."""


def kind_of(opening: bytes) -> Kind | None:
    if _DLIS_OPENING.search(opening[:OPENING_BYTES]):
        return "DLIS"
    return "LIS" if _LIS_OPENING.match(opening) else None


def numbers_of(samples: NDArray[Any]) -> Array:
    """Single precision goes by way of text, so that 2.65 does not become 2.6500000953674316."""
    with np.errstate(invalid="ignore"):
        values: Array = (samples.astype("S") if samples.dtype == "f4" else samples).astype(float)
    return np.where(np.isfinite(values), values, np.nan)


def absent_depths(depth: Array, declared: float | None) -> Mask:
    """The nulls in an index, unless the log truly passes through that number."""
    nulls = np.isin(depth, [*COMMON_NULLS, *([declared] if declared else [])])
    others = depth[~nulls & np.isfinite(depth)]
    passed = (depth > others.min(initial=np.inf)) & (depth < others.max(initial=-np.inf))
    return np.asarray(nulls & ~passed)


def is_near(value: object, numbers: tuple[float, ...]) -> bool:
    return isinstance(value, int | float) and bool(np.isclose(value, numbers, rtol=1e-6).any())


def text_of(value: object) -> str:
    """On one line; empty for a null and for what is neither text nor a number."""
    if isinstance(value, bytes):
        value = value.decode("latin-1")
    if is_near(value, COMMON_NULLS) or not isinstance(value, str | int | float):
        return ""
    text = f"{value:.7g}" if isinstance(value, float) else str(value)
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).split())

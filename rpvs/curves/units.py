"""Unit spellings, and conversion to the units used inside: km/s, g/cm3, m, MPa, C and fractions."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array

FOOT = 0.3048


class Unit(NamedTuple):
    scale: float
    spellings: str
    offset: float = 0.0
    reciprocal: bool = False

    def to_internal(self, values: Array) -> Array:
        with np.errstate(divide="ignore", over="ignore"):
            return self.scale / values if self.reciprocal else (values - self.offset) * self.scale


@dataclass(frozen=True, eq=False)
class Dimension:
    name: str
    units: Mapping[str, Unit]
    by_spelling: dict[str, str] = field(init=False)

    def __post_init__(self) -> None:
        spellings = {
            _plain(spelling): name
            for name, unit in self.units.items()
            for spelling in (name, *unit.spellings.split())
        }
        object.__setattr__(self, "by_spelling", spellings)

    def find(self, spelling: str) -> str | None:
        """The standard name of a unit, if it is one of this dimension."""
        return self.by_spelling.get(_plain(spelling))


def _plain(spelling: str) -> str:
    # NFKC folds the two micro signs together, and superscripts into digits.
    text = unicodedata.normalize("NFKC", spelling).lower().replace("μ", "u")
    return re.sub(r"[\s()\[\]^°º]", "", text).rstrip(".")


VELOCITY = Dimension(
    "velocity or slowness",
    {
        "us/ft": Unit(
            1000 * FOOT,
            "us/f usec/ft usec/f uspf us/feet us/foot usft us_ft microsec/ft мкс/фут",
            reciprocal=True,
        ),
        "us/m": Unit(1000, "usec/m uspm us_m microsec/m мкс/м мксек/м", reciprocal=True),
        "m/s": Unit(1e-3, "m/sec mps м/с"),
        "km/s": Unit(1, "km/sec км/с"),
        "ft/s": Unit(FOOT / 1000, "f/s ft/sec fps"),
    },
)
DENSITY = Dimension(
    "density",
    {
        "g/cm3": Unit(1, "g/c3 g/cc gm/cc gr/cc gm/cm3 gr/cm3 g/ml gcc g/c г/см3 г/куб.см"),
        "kg/m3": Unit(1e-3, "k/m3 kgm3 кг/м3"),
    },
)
FRACTION = Dimension(
    "fraction",
    {
        "v/v": Unit(
            1,
            "dec decp decimal frac fract fraction cfcf cf/cf m3/m3 ft3/ft3 v/v_decimal vol/vol "
            "w/w g/g kg/kg lbf/lbf д.ед д.е доли",
        ),
        "%": Unit(0.01, "pu p.u pct percent perc lpu spu dpu wt% %wt vol% %vol"),
    },
)
LENGTH = Dimension(
    "length",
    {
        "m": Unit(1, "meter meters metre metres м"),
        "ft": Unit(FOOT, "f feet foot"),
        "in": Unit(0.0254, "inch inches"),
        "0.1in": Unit(0.00254, ".1in 0.1inch .1inch"),
        "cm": Unit(0.01, "см"),
        "mm": Unit(0.001, "мм"),
        "km": Unit(1000, ""),
    },
)
PRESSURE = Dimension(
    "pressure",
    {
        "MPa": Unit(1, "мпа"),
        "kPa": Unit(1e-3, ""),
        "Pa": Unit(1e-6, ""),
        "GPa": Unit(1e3, ""),
        "bar": Unit(0.1, "bars bara"),
        "psi": Unit(0.00689475729, "psia psig"),
    },
)
TEMPERATURE = Dimension(
    "temperature",
    {
        "degC": Unit(1, "c celsius"),
        "degF": Unit(5 / 9, "f fahrenheit", offset=32),
        "K": Unit(1, "degk", offset=273.15),
    },
)
ANGLE = Dimension(
    "angle",
    {"deg": Unit(1, "dega degree degrees град"), "rad": Unit(180 / np.pi, "radian radians")},
)
GAMMA = Dimension("gamma ray", {"gAPI": Unit(1, "api"), "uR/h": Unit(10, "ur/hr мкр/ч мкр/час")})
PHOTOELECTRIC = Dimension(
    "photoelectric factor", {"b/e": Unit(1, "barn/e barns/e barns/electron b/el b/elec barn barns")}
)
RESISTIVITY = Dimension(
    "resistivity", {"ohm.m": Unit(1, "ohmm ohm-m ohm_m ohm*m ohm/m ohms ω.m ωm ω·m омм ом.м ом*м")}
)

_DIMENSIONS = (
    VELOCITY,
    DENSITY,
    FRACTION,
    LENGTH,
    PRESSURE,
    TEMPERATURE,
    ANGLE,
    GAMMA,
    PHOTOELECTRIC,
    RESISTIVITY,
)
_OTHER_UNITS = {
    "cps",
    "counts",
    "cnts",
    "c/s",
    "mv",
    "md",
    "lb",
    "lbf",
    "s",
    "ms",
    "sec",
    "mmho",
    "mmho/m",
}


def is_blank(spelling: str) -> bool:
    return _plain(spelling).strip("-_?") in ("", "none", "unitless", "unkn", "unknown", "n/a")


def is_unit(spelling: str) -> bool:
    return _plain(spelling) in _OTHER_UNITS or any(d.find(spelling) for d in _DIMENSIONS)

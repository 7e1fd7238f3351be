"""Unit spellings, and conversion to the units used inside: km/s, g/cm3, m, MPa, C and fractions."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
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
            if self.reciprocal:
                return self.scale / values
            return (values - self.offset if self.offset else values) * self.scale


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


_LONG_FORMS = {
    r"micro-?|μ|^[^\x00-\x7f]{1,3}(?=s(?:ec)?/)|^\?(?=s/)": "u",  # with a garbled micro sign too
    r"sec(?:ond)?s?": "s",
    r"feet|foot": "ft",
    r"met(?:er|re)s?": "m",
    r"(?<=.)_?per_?(?=[^c])": "/",
}
_LONG_FORM = re.compile("|".join(f"({pattern})" for pattern in _LONG_FORMS))
_SHORT_FORMS = list(_LONG_FORMS.values())


@lru_cache(maxsize=4096)
def _plain(spelling: str) -> str:
    # NFKC folds the two micro signs together, and superscripts into digits.
    text = unicodedata.normalize("NFKC", spelling).lower()
    text = re.sub(r"[\s()\[\]^°º]|\*\*", "", text).rstrip(".")
    return _LONG_FORM.sub(lambda match: _SHORT_FORMS[(match.lastindex or 1) - 1], text)


VELOCITY = Dimension(
    "velocity or slowness",
    {
        "us/ft": Unit(
            1000 * FOOT,
            "us/f uspf usft usf us_ft us_f us.ft-1 мкс/фут 微秒/英尺",
            reciprocal=True,
        ),
        "us/m": Unit(
            1000, "uspm usm us_m us.m-1 us/м мкс/м мксек/м mks/m 微秒/米", reciprocal=True
        ),
        "m/s": Unit(1e-3, "mps m_s m.s-1 ms-1 м/с м/сек 米/秒"),
        "km/s": Unit(1, "kmps km_s km.s-1 kms-1 m/ms км/с км/сек"),
        "ft/s": Unit(FOOT / 1000, "f/s fps ft_s"),
        "kft/s": Unit(FOOT, "kf/s kfps ft/ms"),
        "s/km": Unit(1, "", reciprocal=True),
    },
)
DENSITY = Dimension(
    "density",
    {
        "g/cm3": Unit(
            1,
            "g/c3 g/cc gm/cc gr/cc gm/cm3 gr/cm3 gm/c3 gr/c3 grams/cc gram/cc gms/cc g/ml gcc g/c "
            "g/cm gcm3 g_cm3 g_cc g.cm-3 gcm-3 t/m3 kg/l kg/dm3 sg г/см3 г/куб.см гр/см3 "
            "克/立方厘米",
        ),
        "kg/m3": Unit(1e-3, "k/m3 kgm3 k/m kg/m kg_m3 kg.m-3 kgm-3 кг/м3"),
        "lb/gal": Unit(0.119826427, "lb/g lbm/gal ppg"),
        "lb/ft3": Unit(0.016018463, "lbm/ft3 lb/f3 pcf"),
    },
)
FRACTION = Dimension(
    "fraction",
    {
        "v/v": Unit(
            1,
            "dec decp decimal frac fract fraction fr cfcf cf/cf m3/m3 ft3/ft3 f3/f3 cm3/cm3 cc/cc "
            "v/v_decimal vol/vol vv v_v ratio w/w g/g kg/kg lbf/lbf д.ед д.е доли доли.ед долиед "
            "小数",
        ),
        "%": Unit(
            0.01, "pu p.u pct percent percnt perc prcnt lpu spu dpu su wt% %wt wt.% vol% %vol %v/v"
        ),
    },
)
LENGTH = Dimension(
    "length",
    {
        "m": Unit(1, "mtr mbsf mbrf mrkb mkb mrt mmd mtvd mss mmsl м метр метер метры 米"),
        "ft": Unit(FOOT, "f ftkb ftrkb ftmd fttvd ftss ftus usft фут"),
        "in": Unit(0.0254, 'inch inches ins "'),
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
        "bar": Unit(0.1, "bars bara barg"),
        "atm": Unit(0.101325, "атм"),
        "kpsi": Unit(6.89475729, "ksi"),
        "psi": Unit(0.00689475729, "psia psig"),
    },
)
TEMPERATURE = Dimension(
    "temperature",
    {
        "degC": Unit(1, "c celsius deg_c deg.c dgc градс"),
        "degF": Unit(5 / 9, "f fahrenheit deg_f deg.f dgf", offset=32),
        "K": Unit(1, "degk", offset=273.15),
    },
)
ANGLE = Dimension(
    "angle",
    {"deg": Unit(1, "dega degs degree degrees град"), "rad": Unit(180 / np.pi, "radian radians")},
)
GAMMA = Dimension(
    "gamma ray",
    {
        "gAPI": Unit(1, "api apiu api-gr api_gr aapi apiunits"),
        "uR/h": Unit(10, "ur/hr ur/hour urh mkr/h mcr/h mkr/ch uroentgen/h мкр/ч мкр/час мкр_ч"),
    },
)
PHOTOELECTRIC = Dimension(
    "photoelectric factor",
    {
        "b/e": Unit(
            1,
            "barn/e barns/e barns/electron b/el b/elec barn barns barns/e- b/e- "
            "barn/electron barns/elec b/electron",
        )
    },
)
RESISTIVITY = Dimension(
    "resistivity",
    {
        "ohm.m": Unit(
            1,
            "ohmm ohm-m ohm_m ohm*m ohm·m ohm/m ohm ohms ohmm2/m omm ω.m ωm ω·m ω-m ω*m "
            "омм ом.м ом*м ом·м ом-м",
        ),
        "mS/m": Unit(1000, "mmho mmhos mmho/m mmhos/m mmh/m мсм/м мсим/м", reciprocal=True),
        "S/m": Unit(1, "mho/m mhos/m mho см/м", reciprocal=True),
    },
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
    "us",
    "hz",
    "ppm",
    "psi/ft",
    "kpa/m",
}
_BLANKS = frozenset(
    ("", "none", "unitless", "dimensionless", "nounit", "no_unit", "unk", "unkn", "unknown")
) | {"undefined", "n/a", "na", "nan", "null", "euc"}


def is_blank(spelling: str) -> bool:
    return _plain(spelling).strip("-_?.") in _BLANKS


def is_unit(spelling: str) -> bool:
    return _plain(spelling) in _OTHER_UNITS or any(d.find(spelling) for d in _DIMENSIONS)

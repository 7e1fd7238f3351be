"""Convert neutron to limestone, density porosity to bulk density, and elevation to depth."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, level
from rpvs.logs import units
from rpvs.logs.log import Curve, HeaderItem
from rpvs.logs.roles import Range, Role
from rpvs.recognition import vocabulary
from rpvs.recognition.mnemonics import read_name
from rpvs.recognition.phrases import find_phrase, words_of
from rpvs.recognition.plausibility import Chosen

Header = Mapping[str, HeaderItem]

MATRIX_DENSITIES = {"limestone": 2.71, "sandstone": 2.65, "dolomite": 2.87}
"""In the order in which neutron scales are preferred."""
_POSSIBLE_MATRIX = (2.5, 3.0)
_POSSIBLE_FLUID = (0.7, 1.3)
_SANDSTONE_EXCESS = 0.04
# Dolomite's scale reads lower than limestone's by a gap that closes in tight rock.
_DOLOMITE_READINGS, _DOLOMITE_SHORTFALLS = (0.0, 0.04), (0.02, 0.06)
_STEEP_HOLE = 0.3  # vertical depth gained for each metre along the hole


class Matrix(NamedTuple):
    """The rock for which a porosity log is scaled."""

    rock: str = "limestone"
    source: str | None = None
    """What says so, if anything does."""


def matrix_of(curve: Curve, role: Role, header: Header) -> Matrix:
    reading = read_name(curve.name, role)
    marks = reading.marks if reading else words_of(curve.name)
    by_stem = (
        rock
        for rock, names in vocabulary.MATRIX_OF_NAMES.items()
        if reading and reading.stem in names.split()
    )
    by_letter = (vocabulary.MATRIX_LETTERS.get(mark) for mark in marks)
    if rock := _rock_in(marks) or next(by_stem, None):
        return Matrix(rock, "its name")
    if rock := _rock_in(words_of(curve.description)):
        return Matrix(rock, "its description")
    if rock := next(filter(None, by_letter), None):
        return Matrix(rock, "its name")
    if rock := {"LPU": "limestone", "SPU": "sandstone", "DPU": "dolomite"}.get(curve.unit.upper()):
        return Matrix(rock, "its unit")
    for name in vocabulary.MATRIX_ITEMS.split():
        if name in header and (rock := _rock_of_item(header[name])):
            return Matrix(rock, name)
    return Matrix()


def _rock_in(words: tuple[str, ...]) -> str | None:
    rocks = [rock for rock, names in vocabulary.MATRIX_WORDS.items() if find_phrase(names, words)]
    return rocks[0] if len(rocks) == 1 else None


def _rock_of_item(item: HeaderItem) -> str | None:
    """The value may be a word, a density, or a code that the description explains: 1=SAND."""
    if rock := _rock_in(words_of(item.value)):
        return rock
    for code, word in re.findall(r"(\d)\s*=\s*(\w+)", item.description):
        if _number(item.value) == int(code):
            return _rock_in(words_of(word))
    density = _density_of_item(item, _POSSIBLE_MATRIX)
    return next((rock for rock, known in MATRIX_DENSITIES.items() if density == known), None)


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return np.nan


def _density_of_item(item: HeaderItem, possible: Range) -> float | None:
    stated = units.DENSITY.find(item.unit)
    if not stated and not units.is_blank(item.unit):
        return None
    for unit in filter(None, (stated, "g/cm3", "kg/m3")):
        density = round(_number(item.value) * units.DENSITY.units[unit].scale, 3)
        if possible[0] <= density <= possible[1]:
            return density
    return None


def _header_density(header: Header, names: str, possible: Range) -> tuple[float, str] | None:
    for name in names.split():
        if name in header and (density := _density_of_item(header[name], possible)):
            return density, name
    return None


def on_limestone_scale(neutron: Array, matrix: Matrix) -> Array:
    if matrix.rock == "sandstone":
        return neutron - _SANDSTONE_EXCESS
    if matrix.rock == "dolomite":
        return np.asarray(neutron + np.interp(neutron, _DOLOMITE_READINGS, _DOLOMITE_SHORTFALLS))
    return neutron


def porosity_constants(curve: Curve, matrix: Matrix, header: Header) -> tuple[float, str, float]:
    """A density porosity's matrix density, what says so (if anything), and its fluid density."""
    fluid, _ = _header_density(header, vocabulary.FLUID_DENSITY_ITEMS, _POSSIBLE_FLUID) or (1.0, "")
    typed = re.search(r"(?<![\d.])2[.,_]?([6-8]\d)0?(?!\d)", f"{curve.name} {curve.description}")
    if typed:
        return 2 + int(typed[1]) / 100, "its name or description", fluid
    # MATR is the neutron's matrix, so MDEN comes before it.
    stated = _header_density(header, vocabulary.MATRIX_DENSITY_ITEMS, _POSSIBLE_MATRIX)
    if stated and (matrix.source is None or matrix.source in header):
        return *stated, fluid
    return MATRIX_DENSITIES[matrix.rock], matrix.source or "", fluid


def points_upwards(role: str, values: Array, chosen: Chosen) -> bool:
    """Whether a vertical depth is written as an elevation."""
    along = chosen.get("tvd") or chosen.get("depth")
    if role == "tvdss" and along:
        rows = np.flatnonzero(np.isfinite(values) & np.isfinite(along.values))
        if rows.size:
            top, base = rows[along.values[rows].argmin()], rows[along.values[rows].argmax()]
            gain, length = values[base] - values[top], along.values[base] - along.values[top]
            # Only the trend tells depth above sea level from elevation below it.
            if abs(gain) > _STEEP_HOLE * length > 0 and level(along.values) > 0:
                return bool(gain < 0)
    return level(values) < 0

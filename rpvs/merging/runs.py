"""One log made ready for merging: its depths in metres, and what each of its curves is."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpvs.arrays import Array
from rpvs.errors import LogError
from rpvs.logs import units
from rpvs.logs.log import Curve, Log, plain_name
from rpvs.logs.roles import ROLES
from rpvs.logs.units import Dimension
from rpvs.merging.resampling import SHORT_GAP, Mean, Samples
from rpvs.recognition.channel import Channel
from rpvs.recognition.recognised_log import CurveRules
from rpvs.recognition.selection import Selection

_SURVEY_ROLES = ("tvd", "tvdss", "inclination")
_SURVEY_GAP = 150.0  # m; the hole's path is smooth between its stations
_DIMENSIONS = tuple(dict.fromkeys(role.dimension for role in ROLES.values()))
_UNAVERAGED_NAME = re.compile(r"FLAG|CODE|FACIES|AZ[IM]|AZ$")
_MOST_NAMES = 8
_DIGITS = 7


def listed(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:_MOST_NAMES]) + ", ..." * (len(distinct) > _MOST_NAMES)


@dataclass(frozen=True, eq=False)
class Run:
    name: str
    """Its file's name, with no folder."""
    log: Log
    selection: Selection

    @classmethod
    def of(cls, log: Log, name: str, rules: CurveRules) -> "Run":
        try:
            run = cls(name, log, rules.select_in_run(log))
            run.selection.require("depth", "merging")
        except LogError as error:
            raise LogError(f"{log.source}: {error}") from error
        return run

    @property
    def index(self) -> Channel:
        return self.selection.channels["depth"]

    def header_length(self, name: str) -> float | None:
        """In metres."""
        item = self.log.header.get(name)
        if item is None or not re.fullmatch(r"[-+]?\d+(\.\d*)?", item.value):
            return None
        unit = units.LENGTH.find(item.unit) or ("in" if name == "BS" else self.index.unit)
        value = float(item.value)
        return value * units.LENGTH.units[unit].scale if value > -999 else None

    def curve(self, channel: Channel) -> Curve | None:
        """The curve that a channel was read from."""
        named = (curve for curve in self.log.curves if curve.name == channel.name)
        return next((curve for curve in named if np.isfinite(curve.values).any()), None)

    def pieces(self) -> list["Piece"]:
        """One for each curve with data, but for the depth and a column that names the well."""
        roles = {id(self.curve(channel)): role for role, channel in self.selection.channels.items()}
        found = (self._piece(curve, roles.get(id(curve))) for curve in self.log.curves)
        return [piece for piece in found if piece and piece.role != "depth" and piece.if_placed()]

    def _piece(self, curve: Curve, role: str | None) -> "Piece | None":
        if not np.isfinite(curve.values).any():
            if not (curve.cells and any(curve.cells)) or curve.cells[0] == self.log.well:
                return None
            rows = np.where([bool(cell) for cell in curve.cells], np.arange(len(self.log)), np.nan)
            return Piece(self, replace(curve, values=rows), None, None, "", is_text=True)
        if role and dimension_of(role).find(unit := self.selection.channels[role].unit):
            return Piece(self, curve, role, dimension_of(role), unit)
        stated = next((one for one in _DIMENSIONS if one.find(curve.unit)), None)
        return Piece(self, curve, None, stated, (stated and stated.find(curve.unit)) or "")

    def reading(self, role: str, unit: str) -> "Piece | None":
        """A role's values as a prediction would read them from this run, in the given unit."""
        channel, dimension = self.selection.channels[role], dimension_of(role)
        curve = Curve(channel.name, unit, from_internal(channel.values, dimension, unit))
        return Piece(self, curve, role, dimension, unit, is_exact=False).if_placed()


@dataclass(frozen=True, eq=False)
class Piece:
    """One run's part of a curve. For text, the values are the numbers of the cells' rows."""

    run: Run
    curve: Curve
    role: str | None
    dimension: Dimension | None
    unit: str
    """The standard name of the unit, if the dimension is known."""
    is_text: bool = False
    is_exact: bool = True
    """Whether the values are the file's own."""

    def if_placed(self) -> "Piece | None":
        placed = np.isfinite(self.run.index.values) & np.isfinite(self.curve.values)
        return self if placed.any() else None

    @cached_property
    def samples(self) -> Samples:
        gap = _SURVEY_GAP if self.role in _SURVEY_ROLES else SHORT_GAP
        samples = Samples.of(self.run.index.values, self.curve.values, self._mean(), gap)
        assert samples
        return samples

    @property
    def length(self) -> float:
        return self.samples.step * self.samples.depth.size

    @property
    def may_be_shear(self) -> bool:
        """Whether it is the run's shear, or was considered for it and given no other role."""
        verdicts = self.run.selection.verdicts
        considered = any(one.role == "shear" and one.name == self.curve.name for one in verdicts)
        return self.role == "shear" or (self.role is None and considered)

    def internal(self) -> Array:
        assert self.dimension
        return self.dimension.units[self.unit].to_internal(self.curve.values)

    def in_unit(self, unit: str) -> "Piece":
        if self.dimension is None or unit == self.unit:
            return self
        values = from_internal(self.internal(), self.dimension, unit)
        return replace(self, curve=replace(self.curve, values=values), unit=unit, is_exact=False)

    def as_read(self) -> "Piece":
        """The piece after the repairs made on reading its file: a change of unit, or of sign."""
        channel = self.run.selection.channels.get(self.role or "")
        if not (channel and self.dimension and self.is_exact) or self.role == "neutron":
            return self
        if self.gives(channel):
            return self
        values = np.where(channel.borrowed, np.nan, channel.values)
        curve = replace(self.curve, values=from_internal(values, self.dimension, self.unit))
        return replace(self, curve=curve, is_exact=False)

    def gives(self, channel: Channel) -> bool:
        """Whether a change of unit is all that lies between it and the channel."""
        rows = np.isfinite(channel.values) & ~channel.borrowed
        return bool(self.dimension and np.allclose(self.internal()[rows], channel.values[rows]))

    def possible_part(self) -> "Piece | None":
        """The piece without unphysical values, which resampling would smear into others."""
        channel = self.run.selection.channels.get(self.role or "")
        if channel is None:
            return self
        lost = channel.impossible | np.isnan(channel.values) | channel.borrowed
        if not self.is_exact or not (lost & np.isfinite(self.curve.values)).any():
            return self
        values = np.where(lost, np.nan, self.curve.values)
        return replace(self, curve=replace(self.curve, values=values)).if_placed()

    def _mean(self) -> Mean:
        if self.is_text or self.role == "bit_size":
            return Mean.NONE
        if self.dimension is units.VELOCITY:
            return Mean.ARITHMETIC if self.dimension.units[self.unit].reciprocal else Mean.HARMONIC
        if self.dimension is units.RESISTIVITY:
            return Mean.GEOMETRIC
        if self.role:
            return Mean.ARITHMETIC
        if self.dimension is units.ANGLE or _UNAVERAGED_NAME.search(plain_name(self.curve.name)):
            return Mean.NONE
        known = self.curve.values[np.isfinite(self.curve.values)]
        is_code = (known == np.rint(known)).all() and not units.is_unit(self.curve.unit)
        return Mean.NONE if is_code else Mean.ARITHMETIC


def dimension_of(role: str) -> Dimension:
    return ROLES[role].dimension if role in ROLES else units.FRACTION  # a recipe's own mineral


def internal_unit(role: str) -> str:
    known = dimension_of(role).units.items()
    return next(
        name for name, one in known if one.scale == 1 and not (one.reciprocal or one.offset)
    )


def rounded(values: Array) -> Array:
    """Round computed values to seven significant digits, as many as a log has."""
    sizes = np.abs(np.where(np.isfinite(values) & (values != 0), values, 1))
    scale = 10.0 ** np.clip(_DIGITS - 1 - np.floor(np.log10(sizes)), 0, 15)
    return np.where(np.isfinite(values), np.rint(values * scale) / scale, np.nan)


def from_internal(values: Array, dimension: Dimension, unit: str) -> Array:
    wanted = dimension.units[unit]
    with np.errstate(divide="ignore"):
        return wanted.scale / values if wanted.reciprocal else values / wanted.scale + wanted.offset

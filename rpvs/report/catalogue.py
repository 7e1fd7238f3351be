"""The curves that a layout can name: roles, derived curves, outputs and the file's own."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, fill
from rpvs.errors import suggestion
from rpvs.flags import Flag
from rpvs.logs import units
from rpvs.logs.log import Curve, plain_name
from rpvs.logs.output_curves import OutputCurve as Out
from rpvs.logs.output_curves import has_flag
from rpvs.logs.roles import ROLES
from rpvs.report.plotted_well import PlottedWell

_OF_THE_FILE = "file:"
_LEAST_VP_VS = 1.3
_STANDARD_UNITS = {
    units.VELOCITY: "m/s",
    units.DENSITY: "g/cm3",
    units.FRACTION: "v/v",
    units.LENGTH: "m",
    units.PRESSURE: "MPa",
    units.TEMPERATURE: "degC",
    units.ANGLE: "deg",
    units.GAMMA: "gAPI",
    units.PHOTOELECTRIC: "b/e",
    units.RESISTIVITY: "ohm.m",
}
_IN_INCHES = ("caliper", "bit_size")
_SLOWNESS_LABELS = {
    "VP_FIT": "DT fitted",
    "VS_PRED": "DTS_PRED",
    "VP_SUB": "DT substituted",
    "VS_SUB": "DTS substituted",
    "VP_FWD": "DT forward",
    "VS_FWD": "DTS forward",
    "VS_LOW": "DTS at VS_LOW",
    "VS_HIGH": "DTS at VS_HIGH",
    "VS_SPLICED": "DTS spliced",
}


class Quantity(NamedTuple):
    """One value for each row of the log."""

    label: str
    unit: str
    values: Array
    least: float = -np.inf
    """Values below it are mispicks, which must not squeeze an automatic scale."""

    def in_unit(self, unit: str) -> "Quantity | None":
        """Return it converted, or None if the two units do not measure the same thing."""
        if unit.casefold() == self.unit.casefold():
            return self
        for dimension in _STANDARD_UNITS:
            if (old := dimension.find(self.unit)) and (new := dimension.find(unit)):
                source, target = dimension.units[old], dimension.units[new]
                values = _from_internal(source.to_internal(self.values), target)
                is_slowness = dimension is units.VELOCITY and target.reciprocal
                label = _slowness_label(self.label) if is_slowness else self.label
                return Quantity(label, new, values)
        return None

    @property
    def standard_unit(self) -> str:
        """Its unit in one spelling, so that G/C3 and g/cm3 compare equal."""
        known = (dimension.find(self.unit) for dimension in _STANDARD_UNITS)
        return next(filter(None, known), self.unit.casefold())

    @property
    def is_velocity(self) -> bool:
        unit = units.VELOCITY.find(self.unit)
        return unit is not None and not units.VELOCITY.units[unit].reciprocal


def _from_internal(values: Array, unit: units.Unit) -> Array:
    with np.errstate(divide="ignore", over="ignore"):
        return unit.scale / values if unit.reciprocal else values / unit.scale + unit.offset


def _slowness_label(label: str) -> str:
    return _SLOWNESS_LABELS.get(label) or label.replace("Vp ", "DT ").replace("Vs ", "DTS ")


def slowness_unit(drawn: PlottedWell) -> str:
    """Return the unit of the well's own sonic, or of its shear, if that is a slowness."""
    channels = drawn.well.selection.channels
    own = (channels[role].unit for role in ("sonic", "shear") if role in channels)
    return next((unit for unit in own if units.VELOCITY.units[unit].reciprocal), "us/ft")


def _filled(drawn: PlottedWell, values: Array, wanted: bool = True) -> Array:
    return np.where(has_flag(drawn[Out.RP_FLAG], Flag.MODELLED_SONIC) == wanted, values, np.nan)


def _substituted(drawn: PlottedWell, kind: Out) -> Quantity:
    """Return a substituted curve, with NaN where the fluid was not changed."""
    values = np.where(np.isfinite(drawn[Out.FLUID_SUB]), drawn[kind], np.nan)
    return Quantity(kind.name, kind.unit, values)


def _vp(drawn: PlottedWell) -> Array:
    """Return the measured Vp in m/s, or the model's where the sonic was filled."""
    return fill(_filled(drawn, 1000 * drawn.well.selection["sonic"], False), drawn[Out.VP_FIT])


def _ratio(case: str, vp: Array, vs: Array) -> Quantity:
    return Quantity(f"Vp/Vs {case}", "", vp / vs, _LEAST_VP_VS)


def _impedance(label: str, drawn: PlottedWell, velocity: Array) -> Quantity:
    density = fill(drawn.well.selection["density"], drawn[Out.RHOB_FIT])
    return Quantity(label, "m/s g/cm3", velocity * density)


DERIVED: dict[str, Callable[[PlottedWell], Quantity]] = {
    "porosity_used": lambda d: Quantity("porosity", "v/v", d.porosity),
    "sw_used": lambda d: Quantity("Sw", "v/v", d.sw),
    "vp_used": lambda d: Quantity("Vp used", "m/s", _vp(d)),
    "vp_fitted": lambda d: Quantity("VP_FIT", "m/s", _filled(d, d[Out.VP_FIT], False)),
    "vs_predicted": lambda d: Quantity("VS_PRED", "m/s", _filled(d, d[Out.VS_PRED], False)),
    "vp_filled": lambda d: Quantity("Vp filled", "m/s", _filled(d, d[Out.VP_FIT])),
    "vs_filled": lambda d: Quantity("Vs filled", "m/s", _filled(d, d[Out.VS_PRED])),
    "vp_substituted": lambda d: _substituted(d, Out.VP_SUB),
    "vs_substituted": lambda d: _substituted(d, Out.VS_SUB),
    "density_substituted": lambda d: _substituted(d, Out.RHOB_SUB),
    "sw_substituted": lambda d: _substituted(d, Out.SW_SUB),
    "vp_vs_measured": lambda d: _ratio(
        "measured", d.well.selection["sonic"], d.well.selection["shear"]
    ),
    "vp_vs_predicted": lambda d: _ratio("predicted", _vp(d), d[Out.VS_PRED]),
    "vp_vs_substituted": lambda d: _ratio(
        "substituted", _substituted(d, Out.VP_SUB).values, d[Out.VS_SUB]
    ),
    "vp_vs_forward": lambda d: _ratio("forward", d[Out.VP_FWD], d[Out.VS_FWD]),
    "p_impedance": lambda d: _impedance("P impedance", d, _vp(d)),
    "s_impedance": lambda d: _impedance("S impedance", d, d[Out.VS_PRED]),
}


def _role(drawn: PlottedWell, role: str) -> Quantity | None:
    if (channel := drawn.well.selection.channels.get(role)) is None:
        return None
    dimension = ROLES[role].dimension
    unit = "in" if role in _IN_INCHES else _STANDARD_UNITS[dimension]
    label = {"sonic": "Vp measured", "shear": "Vs measured"}.get(role, channel.name)
    return Quantity(label, unit, _from_internal(channel.values, dimension.units[unit]))


def _among(curves: Iterable[Curve], name: str, suffix: str = "") -> Quantity | None:
    wanted = plain_name(name)
    found = [c for c in curves if wanted in (plain_name(c.name), plain_name(c.name + suffix))]
    curve = min(found, key=lambda curve: curve.name != name, default=None)
    return None if curve is None else Quantity(curve.name, curve.unit, curve.values)


def look_up(drawn: PlottedWell, name: str) -> Quantity | None:
    """Return what a name stands for. Lower case tells the role `density` from a curve DENSITY."""
    if name in DERIVED:
        return DERIVED[name](drawn)
    if name in ROLES:
        return _role(drawn, name)
    if name.startswith(_OF_THE_FILE):
        return _among(drawn.own_curves, name.removeprefix(_OF_THE_FILE).strip())
    outputs = (Curve(key, one.unit, one.values) for key, one in drawn.curves.items())
    found = _among(outputs, name, drawn.suffix) or _among(drawn.own_curves, name)
    is_listed = name.lower() in DERIVED or name.lower() in ROLES
    return found or (look_up(drawn, name.lower()) if is_listed else None)


def names_in(drawn: PlottedWell) -> list[str]:
    """Return the names that a misspelt one may have been meant for."""
    return [*DERIVED, *ROLES, *drawn.curves, *(curve.name for curve in drawn.own_curves)]


def unit_fault(name: str, unit: str) -> str:
    """Say what is wrong with a unit, as far as can be told without a well."""
    dimensions = [ROLES[name].dimension] if name in ROLES else list(_STANDARD_UNITS)
    if any(dimension.find(unit) for dimension in dimensions):
        return ""
    known = [standard for dimension in dimensions for standard in dimension.units]
    return f"rpvs cannot convert {name:.40} to '{unit:.40}'. {suggestion(unit, known)}"

"""The curves that rpvs writes. A new one is a row here, and the code that gives it values.

Fitted parameters name their curves where they are declared, and minerals by `mineral_estimate`.
"""

from collections.abc import Sequence
from enum import Enum, unique
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, Value, fill
from rpvs.flags import Flag
from rpvs.logs.log import Curve

_DECIMALS = {"m/s": 2, "GPa": 3, "MPa": 2}
_USUAL_DECIMALS = 5
_MINERAL_STEMS = {
    "clay": "VCL",
    "quartz": "VQTZ",
    "feldspar": "VFELD",
    "calcite": "VCAL",
    "dolomite": "VDOL",
    "anhydrite": "VANH",
    "pyrite": "VPYR",
    "kerogen": "VKER",
}
_IMPEDANCE = "m/s*g/cm3"
SAME_VS = 0.002
"""The relative difference within which a new prediction counts as the one in an output."""


class Output(NamedTuple):
    """An output curve in internal units, so one in m/s holds km/s."""

    name: str
    unit: str
    description: str
    values: Value
    decimals: int | None = None
    """None for the default of the unit."""

    def curve(self) -> Curve:
        """The curve in the unit and with the decimals that it is written in."""
        values = np.asarray(1000 * self.values if self.unit == "m/s" else self.values)
        usual = _DECIMALS.get(self.unit, _USUAL_DECIMALS)
        decimals = usual if self.decimals is None else self.decimals
        return Curve(self.name, self.unit, values, self.description, decimals=decimals)


@unique
class OutputCurve(Enum):
    """Each has its unit, its description (with a {} for any detail) and perhaps its decimals."""

    VS_PRED = "m/s", "Predicted shear velocity"
    DTS_PRED = "us/ft", "Predicted shear slowness", 3
    VS_LOW = "m/s", "Low end of the 80 % interval of Vs"
    VS_HIGH = "m/s", "High end of the 80 % interval of Vs"
    VP_FIT = "m/s", "Vp of the model"
    RHOB_FIT = "g/cm3", "Density of the fitted rock", 5
    NPHI_FIT = "v/v", "Neutron porosity of the fitted rock, limestone scale", 4
    VS_SPLICED = "m/s", "Measured Vs where it is good, predicted elsewhere"
    RP_FLAG = "", "Sum of {}", 0

    RP_MODEL = "", "Leading model; {}", 0
    W_TREND = "", "Weight of the empirical trend in VS_PRED"
    TIE_FACTOR = "", "VS_PRED over the Vs of the fitted rock"
    PHI_VUG = "v/v", "Porosity in vugs"
    PHI_INTER = "v/v", "Interparticle porosity"
    PHI_CRACK = "v/v", "Porosity in cracks"
    PHI_CLAY = "v/v", "Porosity in clay"
    PHI_EFF = "v/v", "Effective porosity"
    PHI_BOUND = "v/v", "Bound water"
    VP_F2 = "m/s", "Vp at the second frequency"
    VS_F2 = "m/s", "Vs at the second frequency"
    INVQP_F2 = "", "1/Q of P waves at the second frequency"
    INVQS_F2 = "", "1/Q of S waves at the second frequency"

    LITH_EST = "", "Likeliest rock type ({})", 0
    LITH_PROB = "", "Probability of the rock type in LITH_EST", 3
    PHIT_EST = "v/v", "Total porosity"
    SW_EST = "v/v", "Water saturation"
    SG_EST = "v/v", "Gas saturation{}"
    TOC_EST = "w/w", "Total organic carbon"
    DIAGEN_EST = "", "Index of clay diagenesis, from 0 to 1"
    PEFF_EST = "MPa", "Effective stress"
    BURIAL_EST = "m", "Depth below the ground or the sea bed, from the header's elevations", 2
    TVD_EST = "m", "True vertical depth below the datum, from the survey or the inclination", 2

    VPVS_PRED = "", "Vp/Vs", 4
    PR_PRED = "", "Poisson's ratio", 4
    IP_PRED = _IMPEDANCE, "P impedance", 1
    IS_PRED = _IMPEDANCE, "S impedance", 1
    K_PRED = "GPa", "Bulk modulus", 4
    G_PRED = "GPa", "Shear modulus", 4
    E_PRED = "GPa", "Dynamic Young's modulus", 4
    LAMRHO_PRED = "GPa*g/cm3", "Lambda-rho", 4
    MURHO_PRED = "GPa*g/cm3", "Mu-rho", 4

    VP_FWD = "m/s", "Vp of the rock{}"
    VS_FWD = "m/s", "Vs of the rock{}"
    RHOB_FWD = "g/cm3", "Density of the rock{}"

    VP_SUB = "m/s", "Vp with {}"
    VS_SUB = "m/s", "Vs with {}"
    RHOB_SUB = "g/cm3", "Density with {}"
    SW_SUB = "v/v", "Water saturation with {}"
    SW_START = "v/v", "Water saturation that the substitution was told to start from"
    FLUID_SUB = "", "0 brine, 1 oil, 2 gas, 3 patchy oil, 4 patchy gas, 5 CO2, 6 patchy CO2", 0
    SUB_FLAG = "", "{}", 0

    def __init__(self, unit: str, description: str, decimals: int | None = None) -> None:
        self.unit, self.description, self.decimals = unit, description, decimals

    def of(self, values: Value, detail: str = "") -> Output:
        return Output(self.name, self.unit, self.description.format(detail), values, self.decimals)


def suffix_of(written: Sequence[Curve]) -> str:
    """The suffix of a run's curve names, read from the first, which is always VS_PRED."""
    return written[0].name.removeprefix(OutputCurve.VS_PRED.name) if written else ""


def by_name(written: Sequence[Curve]) -> dict[str, Curve]:
    """A run's curves by their names without its suffix."""
    suffix = suffix_of(written)
    return {curve.name.removesuffix(suffix): curve for curve in written}


def earlier_values(written: Sequence[Curve], kind: OutputCurve) -> Array | None:
    """One of an earlier run's curves, under whatever suffix, if it has any value."""
    curve = by_name(written).get(kind.name)
    return curve.values if curve and np.isfinite(curve.values).any() else None


def has_flag(flags: Array, flag: Flag) -> Mask:
    """The rows of a written RP_FLAG curve that have this flag; a missing value has none."""
    return np.asarray(fill(flags, 0) // flag % 2 > 0)


def usual_decimals(name: str, unit: str) -> int:
    """Those that an output curve is written with. Its name may have a suffix."""
    listed = [kind for kind in OutputCurve if name.startswith(kind.name)]
    kind = max(listed, key=lambda kind: len(kind.name), default=None)
    return Output(name, unit, "", 0.0, kind.decimals if kind else None).curve().decimals


def mineral_estimate(mineral: str, values: Value = np.nan) -> Output:
    """A mineral's share of the rock: VCL_EST for clay."""
    stem = _MINERAL_STEMS.get(mineral, f"V{mineral.upper()}")
    return Output(f"{stem}_EST", "v/v", f"Volume of {mineral}", values)

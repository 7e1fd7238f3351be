"""What a curve can be used for, the names it goes by, and the values it can have."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rpvs.curves import units
from rpvs.curves.units import Dimension

Range = tuple[float, float]
RoleName = Literal[
    "depth",
    "tvd",
    "tvdss",
    "inclination",
    "sonic",
    "shear",
    "density",
    "neutron",
    "gamma",
    "pe",
    "resistivity",
    "caliper",
    "bit_size",
    "density_correction",
    "porosity",
    "effective_porosity",
    "clay",
    "shale",
    "sw",
    "kerogen",
    "toc",
    "temperature",
    "pore_pressure",
    "stress",
    "water_resistivity",
]
"""The roles that the code asks for by name, so that a misspelling fails the type check."""


def plain_name(name: str) -> str:
    return re.sub(r"[\s-]+", "_", name.strip().upper())


@dataclass(frozen=True)
class Role:
    dimension: Dimension
    names: str
    """Whole names, the most standard first."""
    possible: Range = (-math.inf, math.inf)
    """A value outside, in internal units, is no measurement."""
    typical: Mapping[str, Range] = field(default_factory=dict)
    """For each unit that may be inferred, the level of a curve that is in it."""
    percentile: float = 50
    """Which of a curve's values gives its level."""
    variants: str = ""
    """A pattern for what vendors add to the names."""
    essential: bool = True
    """Whether a curve in an unreadable unit stops the well, or is only left out."""
    spliced: bool = False
    """Whether other logging runs of the same measurement fill the first one's gaps."""

    def rank(self, name: str) -> int | None:
        """How standard a name is for this role (lower is more so), or None if it is not one."""
        name, names = plain_name(name), self.names.split()
        if name in names:
            return names.index(name)
        suffix = rf"(?:{self.variants})?(?:[:_]\d)?"
        matches = (
            i
            for i, n in enumerate(names)
            if name.startswith(n) and re.fullmatch(suffix, name[len(n) :])
        )
        return next((len(names) + index for index in matches), None)


def volume_role(names: str) -> Role:
    """A mineral's volume, which may be small or zero all along a well."""
    return Role(units.FRACTION, names, (-0.1, 1.2), {"v/v": (0, 1.2), "%": (1.5, 120)}, 98)


def _porosity_role(names: str) -> Role:
    return Role(units.FRACTION, names, (-0.1, 0.9), {"v/v": (0, 0.9), "%": (1, 90)}, 90)


_HOLE_SIZES = {"in": (3, 36), "mm": (75, 900)}

ROLES: dict[str, Role] = {
    "depth": Role(
        units.LENGTH,
        "DEPT DEPTH MD DEPTH_MD MEASURED_DEPTH MDRT MDKB DEP TDEP ГЛУБИНА 深度 TVD",
        essential=False,
    ),
    "tvd": Role(units.LENGTH, "TVD TVDKB TVDRT", (-15_000, 15_000), essential=False),
    "tvdss": Role(units.LENGTH, "TVDSS TVDMSL", (-15_000, 15_000), essential=False),
    "inclination": Role(
        units.ANGLE, "INCL INC DEVI SDEV SDEVM DEV", (0, 180), {"deg": (0, 180)}, essential=False
    ),
    "sonic": Role(
        units.VELOCITY,
        "DTCO DTC DT DTP DT4P DT24 DTL AC VP VELP PVEL АК DTCOMP SONIC",
        (1.0, 8.5),
        {
            "us/ft": (38, 260),
            "us/m": (140, 850),
            "m/s": (1170, 8000),
            "km/s": (1.17, 8),
            "ft/s": (4900, 26_000),
        },
        spliced=True,
    ),
    "shear": Role(
        units.VELOCITY,
        "DTSM DTS DT2 DT4S DTSH ACS VS VELS SVEL DTSHEAR",
        (0.1, 5.2),
        {
            "us/ft": (62, 1000),
            "us/m": (215, 3300),
            "m/s": (300, 4900),
            "km/s": (0.2, 4.9),
            "ft/s": (1000, 16_000),
        },
        essential=False,
    ),
    "density": Role(
        units.DENSITY,
        # RHOM comes last, as it is also the name of matrix density.
        "RHOB RHOZ RHO8 HROM ZDEN ZDNC DEN DENS RHO ГГКП DENSITY RHOM",
        (1.0, 5.2),
        {"g/cm3": (1, 4), "kg/m3": (1000, 4000)},
        spliced=True,
    ),
    "neutron": Role(
        units.FRACTION,
        "NPHI TNPH NPOR TNP PHIN CNC CNCF CNL NEU NEUT APLC CNPOR NPRL NPHS HNPO ENPH",
        (-0.15, 1.0),
        {"v/v": (0, 1), "%": (1, 100)},
        75,
        variants="_LS|_SS|_DOL|_DL",
        essential=False,
        spliced=True,
    ),
    "gamma": Role(
        units.GAMMA,
        "GR GRD GRR GRS SGR HSGR ECGR GR_EDTC GRARC ГК GAMMA GAMMA_RAY GRC GRGC HGR EHGR CGR HCGR",
        (0, 3000),
        {"gAPI": (0, 1000)},
        variants="D|DD|R|S|N|_EDTC",
        essential=False,
        spliced=True,
    ),
    "pe": Role(
        units.PHOTOELECTRIC,
        "PEF PEFZ PE PEF8 PDPE PEFS PEFL",
        (0.1, 30),
        {"b/e": (0.1, 30)},
        essential=False,
        spliced=True,
    ),
    "resistivity": Role(
        units.RESISTIVITY,
        "RT RD RDEP ILD LLD AT90 RLA5 HLLD AF90 AO90 AE90 AHT90 AHF90 AHO90 AST90 ASF90 RT90 "
        "RILD IDPH HDRS HRID M2R9 M2RX ATRT P40H P34H RESD RLA4",
        (0.01, 1e6),
        {"ohm.m": (0.05, 1e5)},
        essential=False,
        spliced=True,
    ),
    "caliper": Role(
        units.LENGTH,
        "CALI HCAL CAL CALX HDAR DCAV CAL1 HD1",
        (0.05, 1.2),
        _HOLE_SIZES,
        variants="D|R|S",
        essential=False,
        spliced=True,
    ),
    "bit_size": Role(units.LENGTH, "BS BIT", (0.05, 1.2), _HOLE_SIZES, essential=False),
    "density_correction": Role(
        units.DENSITY,
        "DRHO HDRA ZCOR DCOR",
        (-2, 2),
        {"g/cm3": (0, 0.9), "kg/m3": (1, 900)},
        90,
        essential=False,
    ),
    "porosity": _porosity_role("PHIT PHIF PHI POR POROSITY TPOR"),
    "effective_porosity": _porosity_role("PHIE EPOR"),
    "clay": volume_role("VCL VCLAY CLAY"),
    "shale": volume_role("VSH VSHALE SH"),
    "sw": Role(units.FRACTION, "SW SWT SWE", (-0.1, math.inf), {"v/v": (0, 2), "%": (2, 200)}),
    "quartz": volume_role("VQTZ VQUARTZ QUARTZ"),
    "feldspar": volume_role("VFELD VFSP FELDSPAR"),
    "calcite": volume_role("VCAL VCALC VCLC VLIME CALCITE"),
    "dolomite": volume_role("VDOL VDOLO DOLOMITE"),
    "anhydrite": volume_role("VANH VANHY ANHYDRITE"),
    "salt": volume_role("VSALT VHAL HALITE"),
    "coal": volume_role("VCOAL"),
    "pyrite": volume_role("VPYR PYRITE"),
    "kerogen": volume_role("VKER KEROGEN"),
    "toc": Role(units.FRACTION, "TOC", (-0.02, 0.9), {"v/v": (0, 0.4), "%": (0.4, 90)}, 98),
    "temperature": Role(units.TEMPERATURE, "TEMP FTEMP TEMPERATURE", (0, 350), essential=False),
    "pore_pressure": Role(units.PRESSURE, "PP PPORE PORE_PRESSURE", (0, 300), essential=False),
    "water_resistivity": Role(
        units.RESISTIVITY, "RW", (0.005, 50), {"ohm.m": (0.005, 50)}, essential=False
    ),
    "stress": Role(units.PRESSURE, "PEFF SIGEFF VES STRESS EFFECTIVE_STRESS", (0, 300)),
}


def is_mineral(role: str) -> bool:
    """Whether a role is a mineral's volume, as is any that a recipe adds."""
    if role not in ROLES:
        return True
    return ROLES[role].possible == volume_role("").possible and role != "shale"


def is_known_name(name: str) -> bool:
    return any(role.rank(name) is not None for role in ROLES.values())

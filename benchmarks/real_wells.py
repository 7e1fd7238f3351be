"""Real wells with measured shear, as listed in a manifest (docs/accuracy.md has its columns)."""

import csv
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from rpvs.arrays import Array, Mask
from rpvs.formats.reading import read_logs
from rpvs.logs.log import Log
from rpvs.recognition.channel import Choice
from rpvs.recognition.selection import select_curves

BAKKEN_SHALES = ((10072, 10086), (10156, 10200))  # feet, in bakken_16841.las


@dataclass(frozen=True)
class RealWell:
    name: str
    basin: str
    rock: str
    baseline: float
    """Greenberg-Castagna's error, as a fraction."""
    log: Log
    vs: Array
    scored: Mask


def read_wells(manifest: Path) -> list[RealWell]:
    with manifest.open(newline="") as stream:
        return [_read(manifest.parent, row) for row in csv.DictReader(stream, delimiter="\t")]


def fold_numbers(wells: list[RealWell], folds: int) -> dict[str, int]:
    """Deal whole basins into folds, the largest first, each to the fold with the fewest wells."""
    sizes, numbers = [0] * folds, {}
    for basin, size in Counter(sorted(well.basin for well in wells)).most_common():
        numbers[basin] = sizes.index(min(sizes))
        sizes[numbers[basin]] += size
    return {well.name: numbers[well.basin] for well in wells}


def _read(folder: Path, row: dict[str, str]) -> RealWell:
    (log,) = read_logs(folder / row["file"])
    named = {"sonic": row["vp"], "shear": row["vs"], "density": row["density"]}
    curves = select_curves(log, {role: Choice(name) for role, name in named.items()})
    vp, vs, density = (curves[role] for role in named)
    lithology = next(curve.values for curve in log.curves if curve.name.upper() == row["lithology"])

    def between(values: Array, low: float, high: float) -> Mask:
        return (values >= low) & (values <= high)

    scored = between(vp, 1.4, 7.8) & between(vs, 0.3, 4.6) & between(density, 1.7, 3.1)
    scored &= (vp > 1.35 * vs) & np.isfinite(lithology)
    name, baseline = Path(row["file"]).stem, float(row["baseline_error"]) / 100
    return RealWell(name, row["basin"], row["rock"], baseline, log, vs, scored)


def chalk_plugs(data: Path) -> pd.DataFrame:
    """Wet, with mineral volumes as shares of the solid."""
    sheet = pd.read_excel(data / "lab" / "ChalkData_ClassTutorial.xlsx", header=5, skiprows=[6])
    columns = {
        "Porosity  ": "PHIT (%)",
        "Sat. Blk. Den": "RHOB (g/cm3)",
        "Wet Ver. Vp": "VP (km/s)",
        "Wet Ver. Vs": "VS (km/s)",
        "Carb": "VCAL (%)",
        "Q": "VQTZ (%)",
        "Cl": "VCL (%)",
    }
    plugs = sheet[sheet["Well"].notna()][list(columns)].apply(pd.to_numeric, errors="coerce")
    return plugs.rename(columns=columns).dropna()


def laboratory_plugs(data: Path) -> dict[str, pd.DataFrame]:
    """Wet sandstone, limestone, dolomite and chalk, with mineral volumes as shares of the rock."""
    columns = {
        "porosity": "PHIT (v/v)",
        "density_wet": "RHOB (g/cm3)",
        "vp_wet": "VP (km/s)",
        "vs_wet": "VS (km/s)",
    }
    sands = pd.read_csv(data / "lab" / "sandstones.csv").query("pressure_mpa == 40")
    carbonates = pd.read_csv(data / "lab" / "carbonates.csv")
    plugs = {"sandstone": sands[list(columns)].rename(columns=columns)}
    plugs["sandstone"]["VCL (v/v)"] = sands["clay"]
    plugs["sandstone"]["VQTZ (v/v)"] = 1 - sands["clay"] - sands["porosity"]
    plugs["sandstone"]["PEFF (MPa)"] = sands["pressure_mpa"]
    for rock, curve in (("limestone", "VCAL (v/v)"), ("dolomite", "VDOL (v/v)")):
        plugs[rock] = carbonates[carbonates["rock"] == rock][list(columns)].rename(columns=columns)
        plugs[rock][curve] = 1 - plugs[rock]["PHIT (v/v)"]
        plugs[rock]["VCL (v/v)"] = 0.0
    plugs["chalk"] = chalk_plugs(data)
    for mineral in ("VCAL (%)", "VQTZ (%)", "VCL (%)"):
        plugs["chalk"][mineral] *= 1 - plugs["chalk"]["PHIT (%)"] / 100
    return plugs

"""Builders and paths that the tests share. All data built here is synthetic."""

import io
import os
import sys
from pathlib import Path

import lasio
import numpy as np
import pandas as pd
import pytest

from rpvs.compiled.availability import IS_COMPILED
from rpvs.formats.reading import parse_logs

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
SAMPLES = ROOT / "sample_logs"
WELL_A, WELL_B, WELL_C = (SAMPLES / "wells" / f"synthetic_{letter}.las" for letter in "abc")
TOPS = SAMPLES / "synthetic_tops.csv"
MODELS = [
    "xu-white",
    "hou-pride",
    "sca-pore",
    "carbonate-four-pore",
    "kerogen-shale",
    "microcrack-squirt",
    "soft-sand",
    "stiff-sand",
]

JOINT_RECIPES = ["auto", "physics", *MODELS]

RPVS = [sys.executable, "-m", "rpvs"]

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and terminals")
compiled = pytest.mark.skipif(not IS_COMPILED, reason="the C modules were not built")
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the real data in ../shared is absent"
)


def shaly_sand(rows=40, seed=0):
    """An interpreted log, with units in its titles."""
    random = np.random.default_rng(seed)
    porosity, shale = random.uniform(0.08, 0.25, rows), random.uniform(0.02, 0.7, rows)
    vp = 5.3 - 7 * porosity - 1.4 * shale
    columns = {
        "DEPT (m)": 2000 + 2.0 * np.arange(rows),
        "DT (us/ft)": 304.8 / vp,
        "RHOB (g/cm3)": 2.66 - 1.64 * porosity,
        "GR (gAPI)": 25 + 100 * shale,
        "PHIT (v/v)": porosity,
        "VSH (v/v)": shale,
    }
    return pd.DataFrame(columns).round(4)


def las_text(frame, well="TEST"):
    titles = [
        title.rstrip(")").replace(" (", ".") + "." * ("(" not in title) for title in frame.columns
    ]
    header = [
        "~Version",
        "VERS. 2.0 : v",
        "WRAP. NO : w",
        "~Well",
        "NULL. -999.25 : n",
        f"WELL. {well} : WELL",
        "~Curve",
    ]
    rows = [" ".join(f"{value:.4f}" for value in row) for row in frame.fillna(-999.25).to_numpy()]
    return "\n".join([*header, *(f"{title} : c" for title in titles), "~ASCII", *rows]) + "\n"


def write_las(path, frame, well="TEST"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(las_text(frame, well), encoding="utf-8")
    return path


def parse(content, **options):
    (log,) = parse_logs(
        content.encode() if isinstance(content, str) else content, Path("test"), **options
    )
    return log


def values_of(log):
    return {curve.name: curve.values for curve in log.curves}


def read_with_lasio(path):
    with np.printoptions(threshold=0, edgeitems=1):  # it prints every curve for its debug log
        return lasio.read(io.StringIO(Path(path).read_text(encoding="latin-1")))


def without_curves(path, *names):
    """Delete curves from an unwrapped LAS file, and leave the rest of its text alone."""
    header, mark, data = path.read_text(encoding="latin-1").partition("\n~A")
    curves = read_with_lasio(path).keys()
    kept = [index for index, name in enumerate(curves) if name not in names]
    lines = [line for line in header.splitlines() if line.partition(".")[0].strip() not in names]
    title, *rows = data.splitlines()
    records = (" ".join(row.split()[index] for index in kept) for row in rows)
    path.write_text("\n".join([*lines, mark[1:] + title, *records, ""]), encoding="latin-1")

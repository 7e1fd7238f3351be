"""Time whole rpvs processes against one that only reads and writes the same file with lasio.

    python benchmarks/speed.py MANIFEST [PART...]

The parts are field, recipes, ties, synthetic, scaling, table, page, batch and start-up. Memory
figures need Linux, and `page` needs Chromium.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import NamedTuple

import numpy as np

from rpvs.formats.reading import read_logs
from rpvs.recognition.selection import select_curves

RPVS = [sys.executable, "-P", "-m", "rpvs"]  # as installed, since a checkout may lack the C modules
LASIO_COPY = "import sys, lasio\nfor path in sys.argv[2:]: lasio.read(path).write(sys.argv[1])"
# A child inherits its parent's peak memory, so a small go-between starts what is measured.
MEASURE = (
    "import resource, subprocess, sys, time; start = time.perf_counter();"
    "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
    "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)
RECIPES = (
    "xu-white",
    "hou-pride",
    "kerogen-shale",
    "microcrack-squirt",
    "auto",
    "physics",
    "sca-pore",
    "carbonate-four-pore",
)
CURVES = {
    "DT.US/F": ("sonic", lambda v: 304.8 / v),
    "DTS.US/F": ("shear", lambda v: 304.8 / v),
    "RHOB.G/C3": ("density", np.asarray),
    "NPHI.V/V": ("neutron", np.asarray),
    "GR.GAPI": ("gamma", np.asarray),
    "PEF.B/E": ("pe", np.asarray),
    "RT.OHMM": ("resistivity", np.asarray),
    "CALI.IN": ("caliper", lambda metres: metres / 0.0254),
}
CURVE_COUNT = 25
REPEATED_WELL = "volve_F-11A.las"


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(*command: object) -> Cost:
    done = subprocess.run(
        [sys.executable, "-c", MEASURE, *map(str, command)], check=True, stdout=subprocess.PIPE
    )
    seconds, kilobytes = map(float, done.stdout.split())
    return Cost(seconds, kilobytes / 1024)


def typical(*commands: list[object], repeats: int = 5) -> list[Cost]:
    """Medians of runs taken in turn, so that a drift in the machine's speed falls on all alike."""
    rounds = [[run(*command) for command in commands] for _ in range(repeats)]
    return [
        Cost(median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def predict(*arguments: object) -> list[object]:
    return [*RPVS, "predict", "-q", *arguments]


def make_well(manifest: Path, rows: int, path: Path, gaps: bool = False) -> Path:
    """Repeat one real well that has every log, at its own step or else over 10 km.

    With `gaps`, the sonic is missing in three tenths of the rows, and shear in the upper half.
    """
    curves = select_curves(read_logs(manifest.with_name(REPEATED_WELL))[0], {})
    logs = np.column_stack([convert(curves[role]) for role, convert in CURVES.values()])
    logs, top = np.resize(logs, (rows, len(CURVES))), curves["depth"][0]
    depth = top + np.arange(rows) * min(curves["depth"][1] - top, 10_000 / rows)
    if gaps:
        logs[np.arange(rows) * 10 // rows % 3 == 1, 0] = logs[: rows // 2, 1] = np.nan
    names = ["DEPT.M", *CURVES, *(f"X{n}." for n in range(CURVE_COUNT - 1 - len(CURVES)))]
    table = np.column_stack([depth, *[logs] * 3])[:, :CURVE_COUNT]
    header = [
        "~Version",
        "VERS. 2.0 :",
        "WRAP. NO :",
        "~Well",
        f"STRT.M {depth[0]:.4f} :",
        f"STOP.M {depth[-1]:.4f} :",
        "STEP.M 0 :",
        "NULL. -999.25 :",
        "~Curve",
    ]
    header += [*(f"{name} :" for name in names), "~ASCII"]
    np.savetxt(
        path, np.nan_to_num(table, nan=-999.25), "%10.4f", header="\n".join(header), comments=""
    )
    return path


def field(manifest: Path, scratch: Path) -> None:
    """Real wells are small, so their fixed costs count."""
    wells = sorted(manifest.parent.glob("*.las"))
    copy = [sys.executable, "-c", LASIO_COPY, scratch / "out.las", *wells]
    runs = (predict(*wells, "-j", jobs, "-o", scratch / f"out{jobs}") for jobs in (1, 2))
    without_c = ["env", "RPVS_PURE_PYTHON=1", *predict(*wells, "-j", 1, "-o", scratch / "out")]
    costs = typical(copy, *runs, without_c, repeats=3)
    for name, (seconds, _) in zip(("lasio", "one job", "two jobs", "no C"), costs, strict=True):
        print(f"{len(wells)} wells, {name:9} {seconds:5.1f} s  {seconds / costs[0].seconds:4.2f}")


def recipes(manifest: Path, scratch: Path) -> None:
    well = make_well(manifest, 100_000, scratch / "well.las")
    output = scratch / "out.las"
    copy = [sys.executable, "-c", LASIO_COPY, output, well]
    costs = typical(copy, *(predict(well, "-r", recipe, "-o", output) for recipe in RECIPES))
    for name, (seconds, megabytes) in zip(("lasio", *RECIPES), costs, strict=True):
        print(f"{name:22} {seconds:5.2f} s  {seconds / costs[0].seconds:4.2f}  {megabytes:4.0f} MB")


def ties(manifest: Path, scratch: Path) -> None:
    """Against a plain run on the same well, with its gaps and without."""
    output = ("-o", scratch / "out.las")
    whole, cut = (make_well(manifest, 100_000, scratch / f"{g}.las", g) for g in (False, True))
    runs = {
        "plain": [cut],
        "--tie": [cut, "--tie"],
        "--fill": [cut, "--fill"],
        "both": [cut, "--tie", "--fill"],
        "no gaps, plain": [whole],
        "no gaps, both": [whole, "--tie", "--fill"],
    }
    costs = typical(*(predict(*words, *output) for words in runs.values()), repeats=7)
    for name, (seconds, megabytes) in zip(runs, costs, strict=True):
        plain = costs[4 if name.startswith("no gaps") else 0]
        print(f"{name:15} {seconds:5.2f} s  {seconds / plain.seconds:4.2f}  {megabytes:4.0f} MB")


def synthetic(manifest: Path, scratch: Path) -> None:
    """A gather of 41 angles from a raw log, against predicting that log."""
    well, options = make_well(manifest, 100_000, scratch / "well.las"), ("--curve", "shear=none")
    gather = [*RPVS, "synthetic", well, *options, "--angles", "0:40:1", "-o", scratch / "out.sgy"]
    plain, both = typical(predict(well, *options, "-o", scratch / "out.las"), gather)
    print(
        f"predict {plain.seconds:.2f} s; synthetic, which predicts too, {both.seconds:.2f} s "
        f"({both.seconds / plain.seconds:.2f} times)"
    )


def scaling(manifest: Path, scratch: Path) -> None:
    wells = [make_well(manifest, rows, scratch / f"{rows}.las") for rows in (100_000, 1_000_000)]
    for recipe in ("auto", "hou-pride"):
        commands = (predict(well, "-r", recipe, "-o", scratch / "out.las") for well in wells)
        small, large = typical(*commands, repeats=3)
        print(
            f"{recipe}, ten times the rows: "
            f"{large.seconds:.1f} s ({large.seconds / small.seconds:.1f} times),"
            f" {large.megabytes:.0f} MB ({large.megabytes / small.megabytes:.1f} times)"
        )


def table(manifest: Path, scratch: Path) -> None:
    import lasio

    las, path = lasio.read(make_well(manifest, 500_000, scratch / "well.las")), scratch / "well.csv"
    titles = [curve.mnemonic + f" ({curve.unit})" * bool(curve.unit) for curve in las.curves]
    las.df().reset_index().to_csv(path, header=titles, index=False, float_format="%.4f")
    (cost,) = typical(predict(path, "-o", scratch / "out.csv"), repeats=3)
    print(f"a CSV of 500,000 rows: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")


def page(manifest: Path, scratch: Path) -> None:
    from playwright.sync_api import sync_playwright

    output, path = scratch / "out.las", scratch / "well.html"
    run(*predict(make_well(manifest, 100_000, scratch / "well.las"), "-o", output))
    (cost,) = typical([*RPVS, "plot", output, "-o", path], repeats=3)
    with sync_playwright() as driver:
        tab = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        start = time.perf_counter()
        tab.goto(path.as_uri())
        tab.wait_for_selector("body[data-state=ready]")
        opening = time.perf_counter() - start
        redraw = "async () => { const t = Date.now(); await drawTracks(); return Date.now() - t }"
        milliseconds = median(tab.evaluate(redraw) for _ in range(9))
        print(
            f"100,000 rows: plotted in {cost.seconds:.1f} s, {path.stat().st_size / 1e6:.0f} MB, "
            f"opens in {opening:.1f} s, redraws in {milliseconds} ms"
        )


def batch(manifest: Path, scratch: Path) -> None:
    wells = sorted(manifest.parent.glob("*.las"))
    for count in (10, 100):
        (folder := scratch / f"copies{count}").mkdir()
        for number in range(count):
            (folder / f"{number}.las").write_bytes(wells[0].read_bytes())
        cost = run(*predict(folder, "-j", 2, "-o", scratch / f"out{count}"))
        print(f"{count} copies of one well: {cost.megabytes:.0f} MB in the largest process")


def start_up(manifest: Path, scratch: Path) -> None:
    print(f"rpvs --help: {typical([*RPVS, '--help'], repeats=15)[0].seconds:.3f} s")


PARTS: dict[str, Callable[[Path, Path], None]] = {
    "field": field,
    "recipes": recipes,
    "ties": ties,
    "synthetic": synthetic,
    "scaling": scaling,
    "table": table,
    "page": page,
    "batch": batch,
    "start-up": start_up,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("parts", nargs="*", metavar="PART", default=list(PARTS))
    options = parser.parse_args()
    for part in options.parts:
        with tempfile.TemporaryDirectory() as name:
            PARTS[part](options.manifest, Path(name))

"""Make the SYNTHETIC sample logs: python sample_logs/make.py

Their velocities come from simple trends plus noise. They show how rpvs is used, and say
nothing about its accuracy.
"""

from pathlib import Path

import numpy as np
import segyio
from scipy.signal import hilbert

STEP = 0.25
TOP = 2400.0
# Formation, thickness in m, and its beds: thickness share, clay, calcite, porosity, Sw.
COLUMN = (
    (
        "Upper Shale",
        30,
        [(0.45, 0.6, 0.05, 0.2, 1), (0.15, 0.3, 0, 0.22, 1), (0.4, 0.65, 0, 0.19, 1)],
    ),
    ("Chalk", 40, [(0.4, 0.03, 1, 0.18, 1), (0.15, 0.2, 1, 0.1, 1), (0.45, 0.02, 1, 0.08, 1)]),
    ("Lower Shale", 25, [(1, 0.6, 0.05, 0.15, 1)]),
    (
        "Main Sand",
        55,
        [(0.35, 0.04, 0, 0.25, 0.25), (0.15, 0.45, 0, 0.15, 1), (0.5, 0.08, 0, 0.23, 1)],
    ),
)
UNITS = {
    "DEPT": "M",
    "GR": "GAPI",
    "RHOB": "G/C3",
    "NPHI": "V/V",
    "PEF": "B/E",
    "RT": "OHMM",
    "DT": "US/F",
    "DTS": "US/F",
}


def make_well(
    seed: int, stretch: float, column=COLUMN, top=TOP
) -> tuple[dict[str, np.ndarray], dict[str, float]]:
    random = np.random.default_rng(seed)
    beds, tops = [], {}
    for name, thickness, layers in column:
        tops[name] = top + STEP * len(beds)
        for share, *rock in layers:
            beds += [rock] * round(stretch * share * thickness / STEP)
    rows = len(beds)

    def smooth(values: np.ndarray) -> np.ndarray:
        window = np.hanning(9) / np.hanning(9).sum()
        return np.convolve(np.pad(values, 4, "edge"), window, "valid")

    def noise(size: float) -> np.ndarray:
        return 2.3 * size * smooth(random.standard_normal(rows))

    clay, lime, porosity, sw = map(smooth, np.array(beds, float).T)
    clay, porosity = np.clip(clay * (1 + noise(0.15)), 0, 1), porosity + noise(0.012)
    calcite, quartz, solid = lime * (1 - clay), (1 - lime) * (1 - clay), 1 - porosity
    oil = (1 - sw) * porosity
    wet_vp = (1 - lime) * (5.4 - 7.4 * porosity - 2.0 * clay) + lime * (
        6.1 - 10.5 * porosity - 3 * clay
    )
    shale = np.minimum(clay / 0.65, 1)
    clastic_vs = 0.8 * wet_vp - 0.8 - 0.2 * shale
    vs = (1 - lime) * clastic_vs + lime * wet_vp / 1.9
    logs = {
        "DEPT": top + STEP * np.arange(rows),
        "GR": 14 + 14 * quartz + 150 * clay + noise(2.5),
        "RHOB": solid * (2.65 * quartz + 2.71 * calcite + 2.72 * clay)
        + porosity
        - 0.2 * oil
        + noise(0.01),
        "NPHI": porosity + solid * (0.3 * clay - 0.04 * quartz) + noise(0.006),
        "PEF": 1.8 * quartz + 5 * calcite + 3.3 * clay + noise(0.08),
        "RT": np.exp(noise(0.08)) / (sw**2 * (porosity**2 / 0.05 + 0.05 * clay)),
        "DT": 304.8 / (wet_vp - 0.9 * oil + noise(0.03)),
        "DTS": 304.8 / (vs * (1 + noise(0.015))),
    }
    return logs, tops


def las_text(name: str, logs: dict[str, np.ndarray]) -> str:
    lines = [
        "~Version",
        "VERS. 2.0 : CWLS log ASCII standard",
        "WRAP. NO : One line a depth",
        "~Well",
        f"STRT.M {logs['DEPT'][0]:.2f} : First depth",
        f"STOP.M {logs['DEPT'][-1]:.2f} : Last depth",
        f"STEP.M {logs['DEPT'][1] - logs['DEPT'][0]} : Step",
        "NULL. -999.25 : Null value",
        "COMP. : Company",
        f"WELL. {name} : Well",
        "FLD . : Field",
        "LOC . : Location",
        "CTRY. : Country",
        "SRVC. : Service company",
        "DATE. : Log date",
        "UWI . : Unique well identifier",
        "~Curve",
        *(f"{curve:<4}.{UNITS[curve]:<4} : Synthetic" for curve in logs),
        "~Other",
        "SYNTHETIC data from sample_logs/make.py. This is not a real well.",
        "~ASCII",
        *(" ".join(f"{value:8.3f}" for value in row) for row in zip(*logs.values(), strict=True)),
    ]
    return "\n".join(lines) + "\n"


def write_delivery(folder: Path, name: str, logs: dict[str, np.ndarray]) -> None:
    """Two overlapping runs, and a sonic with a gap, a cycle skip and shear in its lower part."""
    folder.mkdir(exist_ok=True)
    sonic = {curve: logs.pop(curve) for curve in ("DT", "DTS")}
    sonic["DT"][200:216], sonic["DTS"][:330] = -999.25, -999.25
    sonic["DT"][60:80] *= 1.5
    (folder / "sonic.las").write_text(las_text(name, {"DEPT": logs["DEPT"], **sonic}))
    for run, rows in (("run1", slice(320)), ("run2", slice(280, None))):
        part = {curve: values[rows] for curve, values in logs.items()}
        (folder / f"{run}.las").write_text(las_text(name, part))


def long_column() -> tuple:
    """Thick enough for seismic: sands and shales of random thickness around the usual column."""
    random = np.random.default_rng(7)

    def sands_and_shales(count: int, porosity: float) -> list[tuple]:
        clays = np.resize([0.6, 0.12], count) + random.uniform(-0.08, 0.08, count)
        porosities = porosity + random.uniform(-0.03, 0.03, count)
        shares = random.dirichlet(np.full(count, 1.5))
        return [(a, b, 0, c, 1) for a, b, c in zip(shares, clays, porosities, strict=True)]

    return (
        ("Overburden", 330, sands_and_shales(19, 0.24)),
        *COLUMN[1:],
        ("Underburden", 250, sands_and_shales(14, 0.17)),
    )


def write_seismic(folder: Path) -> None:
    """A well with no shear, its check-shots, and a trace that is 8 ms late and turned by 30°."""
    folder.mkdir(exist_ok=True)
    logs, tops = make_well(4, 1.0, long_column(), 2100.0)
    logs = {curve: values[::2] for curve, values in logs.items() if curve != "DTS"}
    (folder / "synthetic_e.las").write_text(las_text("SYNTHETIC E", logs))
    picks = (f"{formation},{top:g}\n" for formation, top in tops.items())
    (folder / "synthetic_e_tops.csv").write_text("Formation,Top (m)\n" + "".join(picks))

    random, depth = np.random.default_rng(5), logs["DEPT"]
    vp = 304.8 / logs["DT"] / 1.02  # seismic waves are slower than the sonic's
    time = 1900 + np.cumsum(2 * np.gradient(depth) / vp)
    levels = zip(depth[::60], time[::60] / 2 + random.normal(0, 0.3, depth[::60].size), strict=True)
    (folder / "synthetic_e_checkshots.txt").write_text(
        "# SYNTHETIC check-shots from sample_logs/make.py\nMD (m)\tTVD (m)\tOWT (ms)\n"
        + "".join(f"{level:.1f}\t{level:.1f}\t{one_way:.1f}\n" for level, one_way in levels)
    )

    samples, impedance = np.arange(0.0, 2600, 4), vp * logs["RHOB"]

    def ricker(delays: np.ndarray) -> np.ndarray:
        square = (np.pi * 0.028 * (samples[:, None] - delays)) ** 2
        return (1 - 2 * square) * np.exp(-square)

    trace = ricker(time[:-1] + 8) @ (np.diff(impedance) / (impedance[1:] + impedance[:-1]))
    trace = (hilbert(trace) * np.exp(1j * np.radians(30))).real
    trace += ricker(samples) @ random.normal(0, 0.012, samples.size)
    path = str(folder / "synthetic_e_trace.sgy")
    segyio.tools.from_array(path, trace[None].astype(np.float32), dt=4000)
    with segyio.open(path, "r+", ignore_geometry=True) as file:
        file.text[0] = segyio.tools.create_text_header({1: "SYNTHETIC. This is not real seismic."})


def main(folder: Path) -> None:
    (folder / "wells").mkdir(parents=True, exist_ok=True)
    picks = ["Well,Formation,Top (m)"]
    for seed, (letter, stretch) in enumerate({"a": 1.0, "b": 0.9, "c": 1.1, "d": 1.05}.items()):
        logs, tops = make_well(seed, stretch)
        if letter == "c":  # the well that needs a shear log
            del logs["DTS"]
        name = f"SYNTHETIC {letter.upper()}"
        if letter == "d":
            write_delivery(folder / "delivery", name, logs)
        else:
            (folder / "wells" / f"synthetic_{letter}.las").write_text(las_text(name, logs))
        picks += (f"{name},{formation},{top:g}" for formation, top in tops.items())
    write_seismic(folder / "seismic")
    (folder / "synthetic_tops.csv").write_text("\n".join(picks) + "\n")
    plugs = [
        f"{n},{porosity},{stress}"
        for n, porosity in enumerate((0.12, 0.25), 1)
        for stress in (5, 10, 20, 40)
    ]
    (folder / "synthetic_plugs.csv").write_text(
        "\n".join(["Plug,Porosity (v/v),Stress (MPa)", *plugs]) + "\n"
    )


if __name__ == "__main__":
    main(Path(__file__).parent)

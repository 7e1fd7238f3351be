"""Hold each paper's claim against real data: python benchmarks/papers.py DATA

DATA has the wells in wells/ and the laboratory tables in lab/. docs/models/ quotes the results.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from real_wells import BAKKEN_SHALES, chalk_plugs

import rpvs
from rpvs.formats.reading import read_logs
from rpvs.physics.elastic import Fluid, Moduli, moduli_of, velocities
from rpvs.physics.mixing import hill
from rpvs.physics.saturation import gassmann
from rpvs.physics.squirt import crack_fluid_modulus, squirt_waves

WET_PLUGS = {"sonic": "vp_wet:km/s", "shear": "vs_wet:km/s", "density": "density_wet"}


def show(label: str, prediction: rpvs.Prediction) -> None:
    score = rpvs.score(prediction, keep_suspect=True)
    reached = 100 * np.mean(prediction["RP_FLAG"][np.isfinite(prediction["VS_PRED"])] % 8 < 4)
    print(
        f"  {label:46} error {score.error:5.2f} %  bias {score.bias:+6.2f} %"
        f"  RMSE {score.rmse:4.0f} m/s  r {score.r:.3f}  rows {score.rows}  Vp "
        f"reached {reached:.0f} %"
    )


def hou(data: Path) -> None:
    print("Wet sandstones at 5 MPa")
    plugs = pd.read_csv(data / "lab" / "sandstones.csv").query("pressure_mpa == 5")
    for recipe in ("published/xu-white", "published/hou-pride"):
        show(recipe, rpvs.predict(plugs, recipe, curves=WET_PLUGS))


def xiong(data: Path) -> None:
    print("Norne, with the operator's shale volume")
    for name in ("B-4AH", "C-3H", "F-1H"):
        path = data / "wells" / f"norne_{name}.las"
        plain, sca = (
            rpvs.predict(path, f"published/{model}") for model in ("xu-white", "sca-pore")
        )
        show(f"{name} published/xu-white", plain)
        show(f"{name} published/sca-pore", sca)
        shale = plain["VCL_EST"] / (1 - plain["PHIT_EST"])
        rows = np.isfinite(shale * sca["VCL_FIT"]) & (plain["RP_FLAG"] % 64 < 32)
        fitted, interpreted = sca["VCL_FIT"][rows], shale[rows]
        print(
            f"    share of the solid: fitted clay {fitted.mean():.3f}, "
            f"shale {interpreted.mean():.3f},"
            f" r {np.corrcoef(fitted, interpreted)[0, 1]:.2f}"
        )


def liu(data: Path) -> None:
    print("Wet chalk plugs")
    plugs = chalk_plugs(data)
    for recipe in (
        "published/carbonate-four-pore",
        "carbonate-four-pore",
        "auto",
        "greenberg-castagna",
    ):
        show(recipe, rpvs.predict(plugs, recipe, overrides={"petrophysics.volumes_of": "solid"}))


def qiao(data: Path) -> None:
    print("The organic shale well")
    well = data / "wells" / "shale_wu.las"
    for change in ({}, {"parameters.clay_aspect": 0.035}, {"parameters.kerogen_fill": 1}):
        show(
            f"published {change or ''}",
            rpvs.predict(well, "published/kerogen-shale", overrides=change),
        )
    print("The upper and lower Bakken shale")
    well = data / "wells" / "bakken_16841.las"
    measured = 304_800 / read_curve(well, "DTSM")
    for recipe in ("published/kerogen-shale", "kerogen-shale", "auto", "greenberg-castagna"):
        vs = rpvs.predict(well, recipe).to_frame()["VS_PRED"]
        rows = np.any(
            [(vs.index >= top) & (vs.index <= base) for top, base in BAKKEN_SHALES], axis=0
        )
        miss = 100 * (vs / measured - 1)[rows]
        print(
            f"  {recipe:46} error {miss.abs().mean():5.2f} %  bias {miss.mean():+6.2f} %  "
            f"rows {miss.count()}"
        )


def read_curve(path: Path, name: str) -> np.ndarray:
    (log,) = read_logs(path)
    return next(curve.values for curve in log.curves if curve.name == name)


def xiao(data: Path) -> None:
    """Saturate the measured dry frame; its cracks are what 40 MPa closes."""
    print("Dry sandstones at 5 MPa saturated with water, against wet measurements at 1 MHz")
    table = pd.read_csv(data / "lab" / "sandstones.csv").set_index("sample")
    low, high = (table.query(f"pressure_mpa == {stress}") for stress in (5, 40))
    frame, closed = (moduli_of(p.vp_dry, p.vs_dry, p.density_dry) for p in (low, high))
    solid = hill([1 - low.clay, low.clay], [Moduli(37, 44), Moduli(21, 7)]).bulk
    water, aspect = Fluid(2.25, 1.0), 0.001
    crack_density = np.maximum(solid * (1 / frame.bulk - 1 / closed.bulk) / 2.46, 0)
    crack_porosity = 4 / 3 * np.pi * aspect * crack_density
    squirt = squirt_waves(
        Moduli(*(modulus.to_numpy() for modulus in frame)),
        np.maximum(closed.bulk, frame.bulk).to_numpy(),
        solid.to_numpy(),
        stiff_porosity=(low.porosity - crack_porosity).to_numpy(),
        crack_porosity=crack_porosity.to_numpy(),
        crack_fluid=crack_fluid_modulus(water, 1e6, aspect),
        fluid_bulk=water.bulk,
        density=low.density_wet.to_numpy(),
    )
    relaxed = velocities(gassmann(frame, solid, water.bulk, low.porosity), low.density_wet)
    for name, (vp, vs, *_) in (("Gassmann", relaxed), ("squirt", squirt)):
        vp_bias, vs_bias = (
            100 * np.mean(ratio - 1) for ratio in (vp / low.vp_wet, vs / low.vs_wet)
        )
        print(f"  {name:46} Vp bias {vp_bias:+.1f} %  Vs bias {vs_bias:+.1f} %  plugs {len(low)}")


if __name__ == "__main__":
    for claim in (hou, xiong, liu, qiao, xiao):
        claim(Path(sys.argv[1]))

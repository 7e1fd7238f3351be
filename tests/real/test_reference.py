"""Independent right answers, from ../shared/reference."""

import numpy as np
import pandas as pd
from numpy.testing import assert_allclose

import rpvs
from rpvs.physics import fluids
from rpvs.physics.dem import dem_dry
from rpvs.physics.elastic import Moduli
from rpvs.physics.frames import PoreSet
from rpvs.physics.inclusions import shape_factors, spheroid
from tests.support import SHARED, needs_shared

pytestmark = needs_shared
OF_SOLID = {"petrophysics.volumes_of": "solid"}


def reference(name):
    return pd.read_csv(SHARED / "reference" / f"{name}.csv").itertuples()


def check_forward(row, recipe, curves, parameters, overrides):
    """Through the whole product: the published recipe, with its fitted parameters fixed."""
    frame = pd.DataFrame([{f"{name} (v/v)": value for name, value in curves.items()}])
    changes = {f"parameters.{name}": value for name, value in parameters.items()} | overrides
    found = rpvs.predict(frame, f"published/{recipe}", overrides=changes, elastic=True)
    density = found["IP_PRED"] / found["VP_FIT"]
    assert_allclose(
        np.ravel([density, found["VP_FIT"], found["VS_PRED"]]),
        [row.density, row.vp, row.vs],
        rtol=1e-4,
    )


def test_shape_factors():
    for row in reference("shape_factors"):
        found = shape_factors(
            Moduli(row.k, row.g), Moduli(row.k_inclusion, row.g_inclusion), spheroid(row.aspect)
        )
        assert_allclose(found, (row.p, row.q), rtol=1e-6)


def test_dem():
    for row in reference("dem_dry"):
        pores = [PoreSet(row.share_1, row.aspect_1), PoreSet(1 - row.share_1, row.aspect_2)]
        assert_allclose(
            np.ravel(dem_dry(Moduli(row.k, row.g), row.porosity, pores)),
            (row.k_dry, row.g_dry),
            rtol=1e-4,
        )


def test_batzle_wang():
    for row in reference("batzle_wang"):
        state = (row.temperature_c, row.pressure_mpa)
        if row.fluid == "brine":
            found = fluids.brine(*state, row.salinity_ppm)
        elif row.fluid == "gas":
            found = fluids.gas(*state, row.gas_gravity)
        else:
            found = fluids.oil(*state, row.oil_density, np.nan_to_num(row.gor), row.gas_gravity)
        assert_allclose(found[:2], (row.k, row.density), rtol=1e-4)


def test_hou_pride():
    for row in reference("hou_pride"):
        parameters = {
            name: getattr(row, name) for name in ("sand_aspect", "clay_aspect", "consolidation")
        }
        check_forward(
            row, "hou-pride", {"PHIT": row.porosity, "VCL": row.clay}, parameters, OF_SOLID
        )


def test_sca_pore():
    for row in reference("sca_pore"):
        curves = {"PHIT": row.total_porosity, "PHIE": row.effective_porosity, "VCL": row.clay}
        check_forward(
            row, "sca-pore", curves, {"clay": row.clay, "sand_aspect": row.aspect}, OF_SOLID
        )


def test_kerogen_shale():
    for row in reference("kerogen_shale"):
        curves = {
            "PHIT": row.porosity,
            "SW": row.sw,
            "VQTZ": row.quartz,
            "VCAL": row.calcite,
            "VCL": row.clay,
            "VPYR": row.pyrite,
            "VKER": row.kerogen,
        }
        check_forward(row, "kerogen-shale", curves, {"clay_aspect": row.clay_aspect}, {})


def test_microcrack_squirt():
    for row in reference("microcrack_squirt"):
        fluid = {"bulk": row.k_fluid, "density": row.fluid_density, "viscosity": row.viscosity_cp}
        overrides = {"fluids.water": fluid, "conditions.stress": row.stress_mpa}
        check_forward(
            row,
            "microcrack-squirt",
            {"PHIT": row.porosity},
            {"frequency": row.frequency_hz},
            overrides,
        )

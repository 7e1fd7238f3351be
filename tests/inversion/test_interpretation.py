import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.flags import Flag
from tests.support import shaly_sand

TITLES = ["DT (us/ft)", "RHOB (g/cm3)", "NPHI (v/v)", "PEF (b/e)", "GR (gAPI)"]
# What the tools read in textbook rocks.
ROCKS = {
    "VQTZ_EST": (80, 2.32, 0.17, 1.8, 25),
    "VCAL_EST": (58, 2.54, 0.10, 5.0, 12),
    "VDOL_EST": (48, 2.78, 0.07, 3.1, 15),
    "VCL_EST": (100, 2.50, 0.36, 3.2, 125),
    "VANH_EST": (50, 2.97, -0.01, 5.05, 8),
    "VSALT_EST": (67, 2.05, -0.01, 4.6, 5),
    "VCOAL_EST": (125, 1.40, 0.55, 0.3, 30),
}


def minerals(frame, recipe="auto", **options):
    found = rpvs.predict(frame, recipe, **options).to_frame()
    return found[[name for name in found if name.startswith("V") and name.endswith("_EST")]], found


def textbook():
    return pd.DataFrame(list(ROCKS.values()), columns=TITLES)


def test_each_textbook_rock_is_recognised_and_volumes_close():
    volumes, found = minerals(textbook())
    assert list(volumes.idxmax(axis=1)) == list(ROCKS)
    assert (volumes >= 0).all().all()
    kerogen = found.get("TOC_EST", 0) * textbook()["RHOB (g/cm3)"] / (1.3 * 0.8)
    assert_allclose(volumes.sum(axis=1) + found["PHIT_EST"] + kerogen, 1)
    assert_allclose(found["PHIT_EST"][:3], [0.2, 0.1, 0.05], atol=0.035)


@pytest.mark.parametrize("missing", TITLES[1:])
def test_any_one_log_may_be_missing(missing):
    whole, without = minerals(textbook()[:4])[1], minerals(textbook()[:4].drop(columns=missing))[1]
    assert_allclose(without["VS_PRED"], whole["VS_PRED"], rtol=0.08)


def test_pe_spoiled_by_barite_makes_no_mineral():
    frame = textbook()[:4]
    spoiled = frame.assign(**{"PEF (b/e)": frame["PEF (b/e)"] + 4})
    blind = frame.drop(columns="PEF (b/e)")
    assert_allclose(minerals(spoiled)[0], minerals(frame)[0], atol=0.08)
    published = "published/hou-pride"
    assert_allclose(minerals(spoiled, published)[0], minerals(blind, published)[0], atol=1e-9)


# In the joint inversion an interpreted curve is evidence with a small error.
INVERSIONS = pytest.mark.parametrize(("inversion", "error"), [("sequential", 0), ("joint", 0.03)])


@INVERSIONS
def test_interpreted_curves_win_where_present_and_gaps_are_estimated_and_flagged(inversion, error):
    frame = shaly_sand().rename(columns={"VSH (v/v)": "VCL (v/v)"})
    truth = frame.copy()
    frame.loc[:9, ["PHIT (v/v)", "VCL (v/v)"]] = np.nan
    made_with = {"petrophysics.clay_density": 2.66}
    found = rpvs.predict(frame, "hou-pride", overrides={"inversion": inversion, **made_with})
    assert_allclose(found["PHIT_EST"][10:], truth["PHIT (v/v)"][10:], atol=error / 5)
    assert_allclose(found["VCL_EST"][10:], truth["VCL (v/v)"][10:], atol=error)
    assert_allclose(found["PHIT_EST"][:10], truth["PHIT (v/v)"][:10], atol=0.04)
    assert (
        list(found["RP_FLAG"].astype(int) & Flag.INPUT_FALLBACK > 0) == [True] * 10 + [False] * 30
    )


@INVERSIONS
def test_shale_is_not_clay_and_effective_is_not_total(inversion, error):
    frame = shaly_sand().drop(columns="RHOB (g/cm3)").rename(columns={"PHIT (v/v)": "PHIE (v/v)"})
    found = rpvs.predict(
        frame, "hou-pride", overrides={"petrophysics.clay_per_shale": 0.6, "inversion": inversion}
    )
    # A shale curve is trusted half as far as a clay curve.
    assert_allclose(found["VCL_EST"], 0.6 * frame["VSH (v/v)"], atol=2 * error)
    assert np.all(found["PHIT_EST"] >= frame["PHIE (v/v)"] - error / 5)
    assert np.mean(found["PHIT_EST"] - frame["PHIE (v/v)"]) > 0.01


def test_mineral_curves_that_do_not_sum_are_normalised():
    frame = shaly_sand().drop(columns="VSH (v/v)")
    exact, halved = (frame.assign(VQTZ=0.6 * scale, VCL=0.2 * scale) for scale in (1, 0.5))
    assert_allclose(
        rpvs.predict(halved, "hou-pride")["VS_PRED"],
        rpvs.predict(exact, "hou-pride")["VS_PRED"],
        rtol=1e-5,
    )


def test_a_users_mineral_comes_from_a_curve_a_fraction_or_the_solve():
    frame, siderite = shaly_sand(), {"bulk": 124, "shear": 51, "density": 3.96}
    by_curve = {
        "extends": "hou-pride",
        "minerals": {"siderite": siderite},
        "curves": {"siderite": "VSID"},
        "joint": {"volume_error": 1e-4},
    }
    by_fraction = {"extends": "hou-pride", "minerals": {"siderite": siderite | {"fraction": 0.2}}}
    fixed = rpvs.predict(frame, by_fraction)["VS_PRED"]
    assert_allclose(
        rpvs.predict(frame.assign(VSID=0.2 * (1 - frame["PHIT (v/v)"])), by_curve)["VS_PRED"],
        fixed,
        rtol=5e-3,
    )
    assert not np.allclose(fixed, rpvs.predict(frame, "hou-pride")["VS_PRED"], rtol=1e-3)
    solved = {"minerals": {"siderite": siderite | {"neutron": 0.12, "pe": 14.7}}}
    heavy = pd.DataFrame([(60, 3.2, 0.15, 1, 30)], columns=TITLES).drop(columns="PEF (b/e)")
    assert rpvs.predict(heavy, solved)["VSIDERITE_EST"][0] > 0.2


def test_toc_comes_from_a_curve_density_or_resistivity():
    frame = pd.DataFrame(
        {
            "DT (us/ft)": 90.0,
            "RHOB (g/cm3)": [2.6, 2.3],
            "GR (gAPI)": 105.0,
            "RT (ohm.m)": [2.0, 80],
        }
    )
    for method in ("density", "resistivity"):
        lean, rich = rpvs.predict(
            frame, "kerogen-shale", overrides={"petrophysics.toc_from": method}
        )["TOC_EST"]
        assert lean < 0.005 < 0.02 < rich < 0.15
    by_weight = rpvs.predict(frame.assign(**{"TOC (%)": 5.0}), "kerogen-shale")["VS_PRED"]
    by_volume = rpvs.predict(
        frame.assign(**{"VKER (v/v)": 0.05 * frame["RHOB (g/cm3)"] / (1.3 * 0.8)}), "kerogen-shale"
    )["VS_PRED"]
    assert_allclose(by_weight, by_volume)


def test_stress_follows_the_gradients_on_vertical_depth_unless_a_curve_gives_it():
    frame = shaly_sand().assign(**{"TVD (ft)": 1000 / 0.3048})
    gradients = {"conditions.overburden_gradient": 23, "conditions.pore_pressure_gradient": 11}
    estimated = rpvs.predict(frame, "microcrack-squirt", overrides=gradients)
    assert_allclose(estimated["PEFF_EST"], 12)
    logged = rpvs.predict(
        frame.assign(**{"PEFF (bar)": 120.0}),
        "microcrack-squirt",
        overrides={"conditions.pore_pressure_gradient": 11},
    )
    assert_allclose(logged["VS_PRED"], estimated["VS_PRED"])


def test_high_resistivity_in_sand_means_hydrocarbon_and_faster_shear():
    frame = pd.DataFrame(
        {"DT (us/ft)": 95.0, "RHOB (g/cm3)": 2.22, "GR (gAPI)": 30.0, "RT (ohm.m)": [0.6, 60]}
    )
    found = rpvs.predict(frame)
    assert found["SW_EST"][0] == 1
    assert found["SW_EST"][1] < 0.4
    assert found["VS_PRED"][1] > 1.02 * found["VS_PRED"][0]


@pytest.mark.parametrize(
    ("recipe", "dropped", "words"),
    [
        ("hou-pride", ["PHIT (v/v)", "RHOB (g/cm3)"], "needs porosity.*--curve"),
        ("xu-white", ["VSH (v/v)", "GR (gAPI)"], "needs clay.*--curve"),
        ("kerogen-shale", ["RHOB (g/cm3)"], "needs kerogen.*--curve toc"),
        ("microcrack-squirt", ["DEPT (m)"], "needs effective stress.*--curve stress"),
        ("auto", ["DT (us/ft)"], "no sonic curve.*--curve sonic"),
    ],
)
def test_a_missing_input_is_named_with_its_remedy(recipe, dropped, words):
    with pytest.raises(rpvs.LogError, match=words):
        rpvs.predict(shaly_sand().drop(columns=dropped), recipe)


def test_sca_pore_needs_no_clay_curve_and_gives_one():
    frame = shaly_sand()
    for recipe in ("sca-pore", "published/sca-pore"):
        clay = rpvs.predict(frame.drop(columns=["VSH (v/v)", "GR (gAPI)"]), recipe)["VCL_FIT"]
        assert np.corrcoef(clay, frame["VSH (v/v)"])[0, 1] > 0.7


def test_curves_for_a_small_part_of_the_solid_leave_the_rest_to_the_solve():
    limestone = textbook()[1:2].assign(**{"VQTZ (v/v)": 0.05, "VCL (v/v)": 0.05})
    assert rpvs.predict(limestone)["VCAL_EST"][0] > 0.6


def test_volumes_that_overfill_the_rock_are_flagged():
    frame = pd.DataFrame({"DT (us/ft)": 100.0, "PHIT (v/v)": 0.3, "VCL (v/v)": [0.6, 0.95]})
    assert list(rpvs.predict(frame)["RP_FLAG"].astype(int) & Flag.INPUT_CLIPPED) == [0, 2]


def test_pore_water_is_not_taken_for_kerogen():
    shale = pd.DataFrame(
        {"DT (us/ft)": [105.0], "RHOB (g/cm3)": 2.28, "PHIT (v/v)": 0.255, "VCL (v/v)": 0.5}
    )
    assert rpvs.predict(shale, "kerogen-shale")["TOC_EST"][0] == 0


def test_coal_fades_without_a_jump_as_interpreted_porosity_rises():
    coal = pd.concat([textbook()[6:]] * 400).assign(**{"PHIT (v/v)": np.linspace(0, 0.2, 400)})
    assert np.abs(np.diff(np.log(rpvs.predict(coal)["VS_PRED"]))).max() < 0.02


def test_elevations_count_as_depths():
    frame = shaly_sand()
    upward = frame.assign(**{"DEPT (m)": -frame["DEPT (m)"]})
    assert_allclose(rpvs.predict(upward)["VS_PRED"], rpvs.predict(frame)["VS_PRED"], rtol=1e-3)

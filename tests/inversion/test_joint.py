"""The joint inversion, on synthetic logs: they show that it works, not that it is accurate."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.flags import Flag
from rpvs.petrophysics.fluid_warnings import DEFAULT_GOR
from rpvs.recipe.loading import load_recipe
from tests.support import JOINT_RECIPES, WELL_A, las_text, read_with_lasio

TITLES = ["DT (us/ft)", "RHOB (g/cm3)", "NPHI (v/v)", "GR (gAPI)", "RT (ohm.m)"]
WET_SAND, SHALE = (88, 2.25, 0.21, 25, 0.85), (100, 2.42, 0.36, 115, 1.8)


def log(*beds, rows=60):
    """Thick beds from 2,000 m down, with a little noise; and the middle row of each."""
    noise = np.random.default_rng(0).normal(1, 0.002, (len(beds) * rows, len(TITLES)))
    frame = pd.DataFrame(np.repeat(beds, rows, axis=0) * noise, columns=TITLES)
    frame.insert(0, "DEPT (m)", 2000 + 0.5 * np.arange(len(frame)))
    return frame, np.arange(len(beds)) * rows + rows // 2


def resistive(bed, factor):
    return (*bed[:-1], bed[-1] * factor)


@pytest.mark.parametrize("recipe", JOINT_RECIPES)
def test_the_written_rock_is_whole_and_gives_the_logs(recipe):
    found, las = rpvs.predict(WELL_A, recipe), read_with_lasio(WELL_A)
    kerogen = found["TOC_EST"] * found["RHOB_FIT"] / (1.3 * 0.8)
    minerals = sum(v for name, v in found.curves.items() if name[0] == "V" and "_EST" in name)
    assert_allclose(minerals + kerogen + found["PHIT_EST"], 1)
    assert np.median(np.abs(found["RHOB_FIT"] - las["RHOB"])) < 0.05
    assert np.median(np.abs(found["NPHI_FIT"] - las["NPHI"])) < 0.04
    assert np.median(np.abs(found["VP_FIT"] * las["DT"] / 304800 - 1)) < 0.015
    if recipe in ("auto", "physics"):  # a single model needs more of it in rock that it is not for
        assert np.mean(np.abs(found["STIFFNESS"] - 1) < 0.15) > 0.9


def test_the_sonic_moves_the_porosity_and_the_pores():
    (frame, rows) = log(WET_SAND, (100, *WET_SAND[1:]))
    found = rpvs.predict(frame, "physics")
    assert np.diff(found["CONSOL"][rows]) > 0 > np.diff(found["AR_SAND"][rows])
    without_pads = rpvs.predict(frame.drop(columns=TITLES[1:3]), "physics")
    assert np.diff(without_pads["PHIT_EST"][rows]) > 0.02


def test_the_trend_counts_as_much_as_w_trend_says():
    physics, auto = (rpvs.predict(WELL_A, name) for name in ("physics", "auto"))
    without = rpvs.predict(WELL_A, overrides={"parameters.clastic_trend_weight": 0})
    assert not physics["W_TREND"].any()
    assert 0 < auto["W_TREND"].mean() < 0.8
    raised = {f"members.trend.parameters.shale_vs_at_{vp}": vs for vp, vs in ((2, 0.8), (4, 2.4))}
    assert_allclose(
        rpvs.predict(WELL_A, "physics", overrides=raised)["VS_PRED"], physics["VS_PRED"]
    )
    pulls = []
    for weight in (0.2, 0.4):
        found = rpvs.predict(WELL_A, overrides=raised | {"parameters.clastic_trend_weight": weight})
        pulls.append(
            np.log(found["VS_PRED"] / without["VS_PRED"])[:40].mean() / found["W_TREND"][:40].mean()
        )
    assert pulls[0] > 0.05
    assert pulls[1] == pytest.approx(pulls[0], rel=0.15)


def test_the_interval_is_wider_where_fewer_logs_hold_the_rock():
    frame, rows = log(WET_SAND, SHALE)
    silent = {"uncertainty.fallback_error": 0}
    full, bare = (rpvs.predict(f, overrides=silent) for f in (frame, frame.iloc[:, :2]))
    assert np.mean((bare["VS_HIGH"] / bare["VS_LOW"] - full["VS_HIGH"] / full["VS_LOW"])[rows]) > 0


def test_sw_follows_archie_with_the_wells_own_water():
    frame, rows = log(SHALE, resistive(WET_SAND, 25), WET_SAND, SHALE)
    shale, pay, wet, _ = rpvs.predict(frame)["SW_EST"][rows]
    assert (shale, wet) == (1, 1)
    assert pay == pytest.approx(25**-0.5, abs=0.06)


def test_fresh_water_is_not_taken_for_oil():
    frame, _ = log(
        *(resistive(bed, 8) for bed in ((130, 2.2, 0.42, 90, 1), (115, 2.1, 0.31, 25, 1)))
    )
    assert rpvs.predict(frame)["SW_EST"].min() > 0.9


def test_rw_comes_from_the_recipe_then_a_curve_then_the_header(tmp_path):
    frame, rows = log(resistive(WET_SAND, 25))

    def sw(header="", curve=None, **joint):
        text = las_text(frame if curve is None else frame.assign(**{"RW (ohm.m)": curve}))
        (tmp_path / "w.las").write_text(text.replace("~Curve", f"{header}\n~Curve"))
        return rpvs.predict(tmp_path / "w.las", {"joint": joint})["SW_EST"][rows[0]]

    given = sw(water_resistivity=0.05)
    assert given == pytest.approx(np.sqrt(0.05 / 0.245**2 / 21.25), abs=0.03)
    assert sw("RW.OHMM 0.05 : w") == pytest.approx(given)
    assert sw("RW.OHMM 0.2 : w", 0.05) == pytest.approx(given)
    assert sw("RW.OHMM 0.2 : w", 0.2, water_resistivity=0.05) == pytest.approx(given)
    # By Arps, water of 0.05 ohm.m at the formation's 70 C reads 0.111 at 20 C.
    assert sw("RW.OHMM 0.111 : w\nTWS.DEGF 68 : t") == pytest.approx(given, rel=0.02)
    assert sw(water_resistivity=0.111, water_resistivity_temperature=20) == pytest.approx(
        given, rel=0.02
    )
    assert sw("RW.OHMM 1.0 : w") == sw()


def test_shale_is_wet_unless_it_is_a_source_rock():
    frame, rows = log(SHALE, WET_SAND, SHALE, (105, 2.25, 0.4, 300, 25))
    found = rpvs.predict(frame)
    assert found["SW_EST"][rows[0]] == 1
    assert found["TOC_EST"][rows[0]] < 0.01
    assert 0.04 < found["TOC_EST"][rows[-1]] < 0.2
    assert found["SW_EST"][rows[-1]] < 1


def test_mud_keeps_a_shear_velocity_near_the_mudrock_line():
    vp = np.array([1.65, 1.7, 1.8, 2.0])
    frame = pd.DataFrame({"DEPT (m)": 1000 + 10 * np.arange(4), "VP (km/s)": vp, "GR (gAPI)": 80})
    assert_allclose(
        np.log(rpvs.predict(frame)["VS_PRED"]), np.log(1000 * (vp - 1.36) / 1.16), atol=0.5
    )


def test_a_sonic_that_no_rock_gives_is_flagged():
    frame, rows = log(WET_SAND, (42, *SHALE[1:]))
    flags = rpvs.predict(frame)["RP_FLAG"][rows].astype(int)
    assert list(flags & (Flag.VP_NOT_REACHED | Flag.POOR_LOG_QUALITY) > 0) == [False, True]


def test_the_recipe_is_told_when_its_oil_could_not_hold_its_gas():
    def warned(gor):
        found = rpvs.predict(WELL_A, overrides={"fluids.hydrocarbon.gor": gor})
        return any("dissolves" in text for text in found.summary["warnings"]), found["VS_PRED"]

    assert load_recipe().fluids.hydrocarbon.gor == DEFAULT_GOR
    assert [warned(gor)[0] for gor in (50, 400)] == [False, True]
    assert_allclose(warned(400)[1], warned(600)[1])


def test_porosity_and_clay_given_as_parameters_are_obeyed():
    changes = {"parameters.porosity": 0.2, "parameters.clay": {"bounds": [0.1, 0.3]}}
    found = rpvs.predict(WELL_A, "hou-pride", overrides=changes)
    assert_allclose(found["PHIT_EST"], 0.2, atol=1e-3)
    assert_allclose([found["VCL_FIT"].min(), found["VCL_FIT"].max()], [0.1, 0.3], atol=1e-3)


def test_the_rest_of_the_rock_is_fitted_around_a_bound_on_porosity():
    frame, _ = log(WET_SAND)
    found = rpvs.predict(frame, overrides={"parameters.porosity": {"bounds": [0, 0.19]}})
    assert_allclose(found["PHIT_EST"], 0.19, atol=1e-3)
    assert_allclose(found["VP_FIT"], 304800 / frame["DT (us/ft)"], rtol=0.02)
    assert np.all(found["RP_FLAG"].astype(int) & Flag.PARAMETER_AT_BOUND)


@pytest.mark.parametrize("curve", ["VANH (v/v)", "VCAL (v/v)", "VQTZ (v/v)"])
def test_a_curve_of_another_mineral_does_not_hide_coal(curve):
    frame, rows = log(SHALE, (125, 1.4, 0.55, 30, 50))
    assert rpvs.predict(frame.assign(**{curve: 0.0}))["VCOAL_EST"][rows[1]] > 0.9


def test_a_users_very_soft_clay_is_not_clamped():
    soft, softer = (rpvs.predict(WELL_A, {"minerals": {"clay": {"shear": g}}}) for g in (3, 2))
    assert np.median(softer["G_CLAY"] / soft["G_CLAY"]) < 0.8


def test_auto_can_still_run_in_two_steps():
    found = rpvs.predict(WELL_A, overrides={"inversion": "sequential"})
    assert "RHOB_FIT" not in found.curves
    assert np.median(np.abs(found["VS_PRED"] / rpvs.predict(WELL_A)["VS_PRED"] - 1)) < 0.05


def test_a_trend_alone_cannot_be_inverted_jointly():
    with pytest.raises(rpvs.RecipeError, match="cannot be inverted jointly"):
        rpvs.predict(WELL_A, "greenberg-castagna", overrides={"inversion": "joint"})

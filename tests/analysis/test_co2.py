"""CO2 as the fluid of a substitution and of a recipe."""

import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from tests.support import WELL_A, read_with_lasio

BRINE = {"fluids.water": {"bulk": 2.5, "density": 1.02}}
CO2 = {"fluids.hydrocarbon.type": "co2"}


def sand(temperature=60.0, pressure=20.0, **more):
    columns = {
        "DEPT (m)": 2000 + 0.5 * np.arange(20),
        "DT (us/ft)": 90.0,
        "DTS (us/ft)": 155.0,
        "RHOB (g/cm3)": 2.2425,
        "PHIT (v/v)": 0.25,
        "VSH (v/v)": 0.0,
        "TEMP (degC)": temperature,
        "PP (MPa)": pressure,
    }
    frame = pd.DataFrame(columns | more)
    # A log that never moves would be rejected as stuck.
    moving = ["DT (us/ft)", "DTS (us/ft)", "RHOB (g/cm3)"]
    frame[moving] = frame[moving].mul(1 + 1e-3 * np.sin(np.arange(20)), axis=0)
    return frame


def substitute(source, overrides=BRINE, **options):
    curves = {"temperature": "TEMP", "pore_pressure": "PP"}
    return rpvs.substitute(source, "hou-pride", curves=curves, overrides=overrides, **options)


def warning(result, words):
    return next((text for text in result.warnings if words in text), "")


def test_co2_is_span_and_wagners_fluid_even_if_the_recipe_fixes_its_oil():
    fixed_oil = BRINE | {"fluids.hydrocarbon": {"bulk": 1.0, "density": 0.8}}
    result = substitute(sand(), fixed_oil, to="co2", sw=0.4)
    stated = {"fluids.hydrocarbon": {"type": "gas", "bulk": 0.1229, "density": 0.7237}}
    expected = substitute(sand(), BRINE | stated, to="gas", sw=0.4)
    assert_allclose(result["VP_SUB"], expected["VP_SUB"], rtol=1e-4)
    lost = sand()["RHOB (g/cm3)"] - result["RHOB_SUB"]
    assert_allclose(lost, 0.25 * 0.6 * (1.02 - 0.7237), rtol=1e-3)
    assert set(result["FLUID_SUB"]) == {5}
    assert not warning(result, "CO2 is")


def test_patchy_co2_is_stiffer_and_can_be_taken_out_again():
    uniform, patchy = (substitute(sand(), to="co2", sw=0.6, patchy=p) for p in (False, True))
    assert np.all(patchy["VP_SUB"] > 1.02 * uniform["VP_SUB"])
    assert set(patchy["FLUID_SUB"]) == {6}
    back = rpvs.substitute(patchy, to="brine", continued=True)
    assert_allclose(back["VP_SUB"], 304800 / sand()["DT (us/ft)"], rtol=1e-6)
    assert back.summary["substitution"]["from_fluid"] == "co2"


def test_a_well_logged_after_injection_goes_back_to_brine():
    case = substitute(sand(), to="co2", sw=0.5)
    monitor = sand().assign(
        **{
            "DT (us/ft)": 304800 / case["VP_SUB"],
            "DTS (us/ft)": 304800 / case["VS_SUB"],
            "RHOB (g/cm3)": case["RHOB_SUB"],
        }
    )
    back = substitute(monitor, from_fluid="co2", from_sw=0.5, to="brine")
    assert_allclose(back["VP_SUB"], 304800 / sand()["DT (us/ft)"], rtol=2e-3)
    assert_allclose(back["SG_EST"], 0.5, atol=1e-3)
    assert back.summary["substitution"]["from_fluid"] == "co2"


def test_the_neutron_log_does_not_see_co2():
    wet, stored = (
        rpvs.predict(sand(**{"SW (v/v)": sw, "RHOB (g/cm3)": rhob}), "hou-pride", overrides=CO2)
        for sw, rhob in ((1.0, 2.2425), (0.4, 2.2))
    )
    assert_allclose(wet["NPHI_FIT"] - stored["NPHI_FIT"], 0.25 * 0.6, atol=0.01)


def test_forward_uses_the_recipes_co2():
    curves = {"temperature": "TEMP", "pore_pressure": "PP"}
    fit = rpvs.predict(sand(37, 10), "hou-pride", curves=curves, overrides=BRINE | CO2)
    case = rpvs.forward(fit, set_to={"sw": 0.4})
    lost = fit["RHOB_FIT"] - case["RHOB_FWD"]
    assert_allclose(lost, fit["PHIT_EST"] * 0.6 * (1.02 - 0.6834), rtol=1e-3)
    near = rpvs.predict(sand(32, 7.5), "hou-pride", curves=curves, overrides=CO2)
    assert not warning(rpvs.forward(near), "critical point")
    assert "in 20 row(s)" in warning(rpvs.forward(near, set_to={"sw": 0.4}), "critical point")


@pytest.mark.parametrize(
    ("temperature", "pressure", "words"),
    [(32, 7.5, "critical point"), (10, 4.6, "boiling"), (230, 40, "held at those limits")],
)
def test_doubtful_conditions_are_named_with_their_depths(temperature, pressure, words):
    upper = np.arange(20) < 5
    frame = sand(np.where(upper, temperature, 60), np.where(upper, pressure, 20))
    assert "(m: 2000 to 2002)" in warning(substitute(frame, to="co2"), words)
    assert not warning(substitute(frame, to="gas"), words)


def test_a_recipe_warns_only_where_the_rock_holds_co2():
    frame = sand(32, 7.5, **{"SW (v/v)": np.where(np.arange(20) < 4, 0.5, 1)})
    curves = {"temperature": "TEMP", "pore_pressure": "PP"}
    for recipe in ("hou-pride", "published/hou-pride"):
        fit = rpvs.predict(frame, recipe, curves=curves, overrides=CO2)
        assert "in 4 row(s)" in warning(fit, "critical point")


def test_the_command_names_the_fluid(cli):
    done = cli("substitute", WELL_A, "--to", "CO2", "--patchy", "--max-clay", 0.2, "-o", "c.las")
    assert "to patchy CO2 at Sw 0.20" in done.out
    assert read_with_lasio("c.las").curves["VP_SUB"].descr.endswith("Vp with patchy CO2")


def test_coolprop_is_not_imported_for_other_fluids():
    code = (
        f"import rpvs, sys; rpvs.substitute({str(WELL_A)!r}, 'hou-pride', to='gas'); "
        "sys.exit('CoolProp' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0

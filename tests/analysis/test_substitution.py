from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from tests.support import WELL_A, WELL_C, read_with_lasio, shaly_sand, write_las

FIXED = [
    "--set",
    "fluids.water={bulk: 2.25, density: 1.0}",
    "--set",
    "fluids.hydrocarbon={type: gas, bulk: 0.05, density: 0.15}",
]


def sandstone(**changes):
    columns = {
        "DEPT (m)": [2000.0],
        "VP (m/s)": 3300.0,
        "VS (m/s)": 1800.0,
        "RHOB (g/cm3)": 2.24,
        "PHIT (v/v)": 0.25,
        "VQTZ (v/v)": 0.75,
        "VCL (v/v)": 0.0,
    }
    return write_las(Path("in.las"), pd.DataFrame(columns | changes))


def test_gas_gives_gassmanns_numbers(cli):
    cli("substitute", sandstone(), "--to", "gas", "--sw", 0.2, *FIXED, "-o", "out.las")
    shear, fluid, density = 2.24 * 1.8**2, 1 / (0.2 / 2.25 + 0.8 / 0.05), 2.24 - 0.25 * 0.8 * 0.85
    bulk = 2.24 * 3.3**2 - 4 / 3 * shear
    ratio = bulk / (37 - bulk) - 2.25 / (0.25 * (37 - 2.25)) + fluid / (0.25 * (37 - fluid))
    expected = [
        1000 * np.sqrt((37 * ratio / (1 + ratio) + 4 / 3 * shear) / density),
        1000 * np.sqrt(shear / density),
        density,
        0,
    ]
    assert_allclose(
        [
            read_with_lasio("out.las")[name][0]
            for name in ("VP_SUB", "VS_SUB", "RHOB_SUB", "SUB_FLAG")
        ],
        expected,
        rtol=1e-5,
    )


def test_patchy_gas_slows_the_rock_less(cli):
    for name, extra in (("fine.las", []), ("patchy.las", ["--patchy"])):
        cli("substitute", sandstone(), "--to", "gas", "--sw", 0.8, *extra, "-o", name)
    assert (
        read_with_lasio("fine.las")["VP_SUB"][0] + 100
        < read_with_lasio("patchy.las")["VP_SUB"][0]
        < 3300
    )


def test_an_unphysical_frame_is_flagged_and_gets_no_number(cli):
    result = cli(
        "substitute",
        sandstone(**{"VP (m/s)": 2000.0, "VS (m/s)": 1200.0}),
        "--to",
        "gas",
        "-o",
        "out.las",
    )
    las = read_with_lasio("out.las")
    assert (np.isnan(las["VP_SUB"][0]), las["SUB_FLAG"][0]) == (True, 3)
    assert "unphysical" in result.err


@pytest.mark.parametrize("case", [["gas"], ["oil", "--sw", 0.4], ["gas", "--sw", 0.7, "--patchy"]])
def test_there_and_back_returns_the_input(cli, case):
    cli("substitute", WELL_A, "--from", "brine", "--to", *case, "-o", "there.las")
    cli("substitute", "there.las", "--continue", "--to", "brine", "-o", "back.las")
    back = read_with_lasio("back.las").df().dropna(subset="VP_SUB")
    assert len(back) > 500
    assert_allclose(
        back[["VP_SUB", "VS_SUB", "RHOB_SUB"]].T,
        [304800 / back["DT"], 304800 / back["DTS"], back["RHOB"]],
        rtol=5e-5,
    )


def test_a_substituted_log_read_as_a_new_well_also_comes_back(cli):
    frame = shaly_sand()
    cli("substitute", write_las(Path("wet.las"), frame), "--to", "gas", "-o", "there.las")
    there = read_with_lasio("there.las")
    new = {
        "VP (m/s)": there["VP_SUB"],
        "VS (m/s)": there["VS_SUB"],
        "RHOB (g/cm3)": there["RHOB_SUB"],
        "SW (v/v)": there["SW_SUB"],
    }
    gas = write_las(Path("gas.las"), frame.drop(columns="DT (us/ft)").assign(**new))
    cli("substitute", gas, "--from", "gas", "--to", "brine", "-o", "back.las")
    back = read_with_lasio("back.las")
    done = np.isfinite(back["VP_SUB"])
    assert done.sum() > 30
    assert_allclose(back["VP_SUB"][done], 304800 / frame["DT (us/ft)"][done], rtol=1e-4)


def test_predicted_shear_stands_in_and_is_marked(cli):
    cli("substitute", WELL_C, "--to", "brine", "-o", "out.las")
    assert np.all(read_with_lasio("out.las")["SUB_FLAG"].astype(int) & 4)


def test_the_named_starting_fluid_is_the_one_that_shear_is_predicted_for(cli):
    write_las(Path("w.las"), shaly_sand().assign(SW=0.5))
    cli("substitute", "w.las", "--from", "gas", "--to", "brine", "-o", "named.las")
    cli("predict", "w.las", "--set", "fluids.hydrocarbon.type=gas", "-o", "set.las")
    assert_allclose(read_with_lasio("named.las")["VS_PRED"], read_with_lasio("set.las")["VS_PRED"])


def test_substituting_the_fluid_in_place_changes_nothing(cli):
    cli(
        "substitute",
        sandstone(SW=0.5),
        "--from",
        "gas",
        "--to",
        "gas",
        "--sw",
        0.5,
        "--set",
        "fluids.mixing=brie",
        "-o",
        "out.las",
    )
    assert read_with_lasio("out.las")["VP_SUB"][0] == pytest.approx(3300)


def test_going_back_remembers_how_the_first_case_started(cli):
    frame = shaly_sand().assign(SW=0.3)
    cli(
        "substitute",
        write_las(Path("w.las"), frame),
        "--from",
        "brine",
        "--to",
        "gas",
        "-o",
        "there.las",
    )
    cli("substitute", "there.las", "--continue", "--to", "brine", "-o", "back.las")
    assert (
        np.nanmax(np.abs(read_with_lasio("back.las")["VP_SUB"] * frame["DT (us/ft)"] / 304800 - 1))
        < 5e-5
    )


def test_a_negative_poisson_ratio_is_flagged(cli):
    cli("substitute", sandstone(**{"VS (m/s)": 2150.0}), "--to", "gas", "-o", "out.las")
    assert read_with_lasio("out.las")["SUB_FLAG"][0] == 16

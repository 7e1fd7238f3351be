"""Measured and vertical depth axes. The wells are synthetic."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from tests.report.displays import FORMATIONS, QUICK, slanted_well, traces_of
from tests.support import shaly_sand, write_las

STEPS = np.arange(40.0)


def display_of(source, axis, **options):
    return rpvs.plot(source, recipe=QUICK, axis=axis, **options)._display


@pytest.mark.parametrize("curves", [{"TVD (m)": 1500 + STEPS}, {"TVDSS (m)": -1470 - STEPS}])
@pytest.mark.parametrize(("axis", "first"), [("tvd", 1500), ("TVDSS", 1470)])
def test_rows_and_tops_are_placed_on_the_axis(tmp_path, curves, axis, first):
    display = display_of(slanted_well(tmp_path / "w.las", **curves), axis, tops=FORMATIONS)
    assert display.depth_title == f"{axis.upper()} (m)"
    assert_allclose(display.depth, first + STEPS)
    assert [zone.top for zone in display.zones] == [-np.inf, pytest.approx(first + 20)]


def test_a_survey_gives_the_axis_to_a_log_and_to_its_output(tmp_path):
    survey = pd.DataFrame({"MD (m)": [0, 3000], "Inc (deg)": [60, 60], "TVD (m)": [0, 1500]})
    assert_allclose(display_of(shaly_sand(), "tvd", survey=survey).depth, 1000 + STEPS)
    rpvs.predict(shaly_sand(), QUICK, survey=survey).write(tmp_path / "out.las")
    display = rpvs.plot(tmp_path / "out.las", axis="tvd", top=1010, base=1020)._display
    assert_allclose(display.measured_depth, np.arange(2020, 2041, 2))


def test_a_hole_that_turns_upward_is_drawn_to_its_deepest_point(tmp_path):
    well = slanted_well(tmp_path / "w.las", **{"TVD (m)": 1530 - np.abs(STEPS - 30)})
    plot = rpvs.plot(well, recipe=QUICK, axis="tvd")
    assert_allclose(plot._display.depth, 1500 + STEPS[:31])
    assert_allclose(traces_of(plot)["GR (gAPI)"].edge.values, shaly_sand()["GR (gAPI)"][:31])
    assert "so 9 rows above a depth that it has already reached" in plot.warnings[-1]


def test_a_horizontal_section_is_warned_of(tmp_path):
    well = slanted_well(tmp_path / "w.las", **{"TVD (m)": 1500 + 0.02 * STEPS})
    assert "m of the hole is nearly horizontal" in display_of(well, "tvd").warnings[0]


@pytest.mark.parametrize(
    ("curves", "axis", "words"),
    [
        ({"TVD (m)": 1500 + STEPS}, "tvdss", "the header has no EKB"),
        ({"TVDSS (m)": 1470 + STEPS}, "tvd", "to turn TVDSS into TVD"),
        ({"SPONT (mV)": STEPS}, "tvd", "Add --survey FILE"),
        ({}, "twt", "should be md, tvd or tvdss"),
    ],
)
def test_an_axis_that_cannot_be_had_says_what_is_missing(tmp_path, curves, axis, words):
    with pytest.raises(rpvs.RpvsError, match=words):
        display_of(slanted_well(tmp_path / "w.las", None, **curves), axis)


def test_the_advice_for_a_vertical_hole_works_beside_a_second_depth_curve(cli):
    write_las(Path("w.las"), shaly_sand().assign(**{"TDEP (ft)": 9000 - STEPS}))
    command = ["plot", "w.las", "-r", QUICK, "--axis", "tvd", "-o", "a.html"]
    advice = cli(*command).err.partition("vertical, ")[2].rstrip(".\n").split()
    assert cli(*command, *advice) == (0, "", "")


@pytest.mark.parametrize("top", [6600, 792_000])
def test_tenths_of_an_inch_are_drawn_in_feet_and_the_top_may_be_in_either(top):
    frame = shaly_sand().drop(columns="DEPT (m)")
    frame.insert(0, "DEPT (0.1in)", 120 * (6590 + STEPS))
    display = display_of(frame, "md", top=top)
    assert (display.depth_title, display.top) == ("Depth (ft)", pytest.approx(6600))
    assert display.base == pytest.approx(6629)

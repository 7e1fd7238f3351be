"""What the default display shows. The wells are synthetic."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from PIL import ImageColor

import rpvs
from rpvs.logs.lithology import Lithology
from rpvs.report.rock_patterns import PATTERNS
from tests.report.displays import QUICK, traces_of
from tests.support import WELL_A, read_with_lasio, shaly_sand, without_curves, write_las


@pytest.fixture(scope="module")
def prediction():
    return rpvs.predict(WELL_A)


@pytest.fixture(scope="module")
def drawn(prediction):
    return rpvs.plot(prediction)


def test_the_inputs_come_first_then_the_rock_then_the_results(drawn):
    wanted = [
        *("GR (gAPI)", "RT (ohm.m)", "crossover", "PEF (b/e)"),
        *("limestone", "clay (v/v)", "porosity (v/v)", "Sw (v/v)"),
        *("VP_FIT (m/s)", "VS_PRED (m/s)", "Vp/Vs predicted", "AR_SAND (log)", "clastic model"),
    ]
    for label, track in zip(wanted, drawn._display.tracks, strict=True):
        assert label in [trace.label for trace in track.traces]
    resistivity = traces_of(drawn)["RT (ohm.m)"].edge.scale
    assert resistivity.place(np.array([2, 20])) == pytest.approx([0.25, 0.5])
    assert drawn.warnings == []


def test_the_rock_column_and_the_fluids_hold_the_predictions_values(drawn, prediction):
    traces = traces_of(drawn)
    is_limestone = prediction["LITH_EST"] == Lithology.LIMESTONE
    assert_array_equal(traces["limestone"].edge.values, is_limestone)
    assert_allclose(traces["water (v/v)"].edge.values, prediction["SW_EST"], atol=1e-4)
    assert_allclose(traces["oil (v/v)"].edge.values, 1, atol=0.002)
    assert traces["Sw (v/v)"].ends == ("1", "0")


def test_every_rock_type_has_a_pattern_of_its_own():
    assert len({(one.strokes, one.line_width) for one in PATTERNS.values()}) == len(Lithology)


def test_the_colours_are_the_customary_ones(drawn):
    wanted = {"GR (gAPI)": 1, "RHOB (g/cm3)": 0, "NPHI (v/v)": 2, "oil (v/v)": 1, "water (v/v)": 2}
    for label, channel in wanted.items():
        assert np.argmax(ImageColor.getrgb(traces_of(drawn)[label].colour)) == channel


def test_measured_and_predicted_curves_differ_without_colour(drawn):
    traces = traces_of(drawn)
    for one, other in (("RHOB (g/cm3)", "NPHI (v/v)"), ("Vs measured (m/s)", "VS_PRED (m/s)")):
        assert traces[one].line != traces[other].line


@pytest.mark.parametrize("unit", ["us/ft", "us/m"])
def test_slowness_is_in_the_sonics_own_unit_with_fast_to_the_right(unit):
    frame = shaly_sand()
    frame[f"DT ({unit})"] = frame.pop("DT (us/ft)") / (0.3048 if unit == "us/m" else 1)
    traces = traces_of(rpvs.plot(frame, recipe=QUICK, slowness=True))
    values, scale = traces[f"DT measured ({unit})"].edge
    assert_allclose(values, frame[f"DT ({unit})"])
    assert scale.left > scale.right
    assert np.all(traces[f"DTS_PRED ({unit})"].edge.values > 1.4 * values)


def test_an_output_with_only_the_shear_curves_is_predicted_again(cli):
    write_las(Path("w.las"), shaly_sand())
    cli("predict", "w.las", "-r", "xu-white", "-o", "out.las")
    whole = read_with_lasio("out.las")
    shear = {"VS_PRED", "DTS_PRED", "VS_LOW", "VS_HIGH", "RP_FLAG"}
    without_curves(Path("out.las"), *set(whole.keys()[6:]) - shear)
    plot = rpvs.plot("out.las")
    assert_allclose(traces_of(plot)["VS_PRED (m/s)"].edge.values, whole["VS_PRED"], rtol=1e-4)
    assert "clay (v/v)" in traces_of(plot)
    assert plot.warnings == []

    text = Path("out.las").read_text()
    Path("out.las").write_text(text.replace(f"{whole['VS_PRED'][3]:.2f}", "1234.50"))
    assert "from the file's by more than 0.5 % in 1 row" in rpvs.plot("out.las").warnings[-1]

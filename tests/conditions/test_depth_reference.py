"""Vertical and burial depth, seen through the effective stress that they give. Synthetic logs."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.flags import Flag
from tests.support import las_text, shaly_sand

GRADIENT = (22 - 10.2) / 1000  # MPa of effective stress a metre of rock
FRAME = shaly_sand()
DEPTH = FRAME["DEPT (m)"].to_numpy()
SLANTED = "MD (m),INC (deg),AZI (deg)\n0,60,10\n3000,60,10\n"


def well(tmp_path, header="", frame=FRAME):
    path = tmp_path / "well.las"
    path.write_text(las_text(frame).replace("~Curve", f"{header}\n~Curve"))
    return path


def burial(path, **options):
    prediction = rpvs.predict(path, "microcrack-squirt", **options)
    return prediction["PEFF_EST"] / GRADIENT, " ".join(prediction.summary["warnings"])


@pytest.mark.parametrize(
    ("header", "above"),
    [
        ("", 0),
        ("EKB.M 1210 : k\nEGL.M 1200 : g", 10),
        ("EKB.M 30 : k\nEGL.M -370 : g", 400),
        ("EKB.M 0 : k\nEDF.M 30 : d\nWDEP.FT 1000 : w", 334.8),
        ("APD.M 25 : a\nEPD.M 0 : e\nWD. 100 : w", 125),
        ("EKB.M 700 : k\nEGL.M -999.25 : g", 0),
    ],
)
def test_the_header_says_where_the_rock_starts(tmp_path, header, above):
    assert_allclose(burial(well(tmp_path, header))[0], DEPTH - above)


@pytest.mark.parametrize("header", ["EKB.M 30 : k\nEGL.M 370 : g", "WD.M 5000 : w"])
def test_elevations_that_cannot_be_are_set_aside_with_a_warning(tmp_path, header):
    depth, warnings = burial(well(tmp_path, header))
    assert_allclose(depth, DEPTH)
    assert "elevations" in warnings


def test_the_recipes_sea_bed_outranks_the_headers(tmp_path):
    path = well(tmp_path, "EKB.M 30 : k\nEGL.M -370 : g")
    assert_allclose(burial(path, overrides={"conditions.seabed_depth": 100})[0], DEPTH - 100)


@pytest.mark.parametrize("sign", [1, -1])
def test_depth_below_sea_level_is_not_burial_depth(tmp_path, sign):
    frame = FRAME.assign(**{"TVDSS (m)": sign * (DEPTH - 1500)})
    depth, warnings = burial(well(tmp_path, "EKB.M 1500 : k", frame))
    assert_allclose(depth, DEPTH)
    assert "elevation" not in warnings
    depth, warnings = burial(well(tmp_path, "", frame))
    assert_allclose(depth, DEPTH)
    assert "no elevation" in warnings


def test_a_gap_in_tvd_is_bridged_and_not_filled_with_measured_depth(tmp_path):
    tvd = np.where((DEPTH > 2020) & (DEPTH < 2050), np.nan, DEPTH / 2)
    assert_allclose(burial(well(tmp_path, "", FRAME.assign(**{"TVD (m)": tvd})))[0], DEPTH / 2)


@pytest.mark.parametrize("text", [SLANTED, "MD (ft),TVD (ft)\n1000,500\n7000,3500\n"])
def test_a_survey_gives_vertical_depth_and_flags_shale(tmp_path, text):
    (tmp_path / "survey.csv").write_text(text)
    prediction = rpvs.predict(well(tmp_path), survey=tmp_path / "survey.csv")
    assert_allclose(prediction["TVD_EST"], DEPTH / 2)
    assert_allclose(burial(well(tmp_path), survey=tmp_path / "survey.csv")[0], DEPTH / 2)
    flagged = prediction["RP_FLAG"].astype(int) & Flag.DEVIATED_SHALE > 0
    shale = FRAME["VSH (v/v)"]
    assert flagged[shale > 0.6].all()
    assert not flagged[shale < 0.2].any()


@pytest.mark.parametrize(("angle", "flagged"), [(20, False), (45, True)])
def test_inclination_may_come_from_a_curve(tmp_path, angle, flagged):
    prediction = rpvs.predict(well(tmp_path, "", FRAME.assign(**{"DEVI (deg)": angle})))
    assert_allclose(np.diff(prediction["TVD_EST"]), 2 * np.cos(np.radians(angle)), atol=0.011)
    assert bool(prediction.summary["flags"]["deviated_shale"]) == flagged


def test_a_survey_that_ends_above_the_log_is_refused(tmp_path):
    (tmp_path / "survey.csv").write_text(SLANTED.replace("3000", "900"))
    with pytest.raises(rpvs.LogError, match="survey ends at 900"):
        rpvs.predict(well(tmp_path), survey=tmp_path / "survey.csv")


def test_resume_redoes_a_well_whose_survey_has_changed(cli, tmp_path):
    def status(text):
        (tmp_path / "survey.csv").write_text(text)
        done = cli("predict", tmp_path, "--survey", "survey.csv", "--resume", "--json")
        return json.loads(done.out)["status"]

    well(tmp_path)
    steeper = SLANTED.replace("60", "70")
    assert [status(text) for text in (SLANTED, SLANTED, steeper)] == ["ok", "skipped", "ok"]


@pytest.mark.parametrize("format_", ["las", "csv"])
def test_an_output_remembers_its_survey_and_its_sea_bed(cli, tmp_path, format_):
    (tmp_path / "survey.csv").write_text(SLANTED)
    path, output = well(tmp_path, "EKB.M 25 : k\nWDEP.M 500 : w"), f"out.{format_}"
    cli("predict", path, "--survey", "survey.csv", "-o", output)
    first = rpvs.predict(path, survey=tmp_path / "survey.csv")
    assert_allclose(first["BURIAL_EST"], DEPTH / 2 - 525)
    assert_allclose(rpvs.predict(output)["VS_PRED"], first["VS_PRED"], rtol=2e-4)
    assert "TVD_EST, less 525 m" in cli("inspect", output).out
    assert cli("forward", output, "-o", "case.csv").status == 0

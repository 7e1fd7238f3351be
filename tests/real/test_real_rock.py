"""The rock that the default reports in real wells, from ../shared."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.flags import Flag
from rpvs.formats.reading import read_logs
from tests.support import SHARED, needs_shared, read_with_lasio, values_of, without_curves

pytestmark = needs_shared
WELLS, FAULTS, DLIS = SHARED / "wells", SHARED / "faults" / "real", SHARED / "deliveries" / "dlis"


def test_shale_with_fresh_water_is_wet():
    rock = rpvs.predict(FAULTS / "shale_given_hydrocarbon.las").to_frame()
    shale = rock[rock.VCL_EST / (1 - rock.PHIT_EST) > 0.35]
    assert len(shale) > 50
    assert shale.SW_EST.min() > 0.9


def test_slow_shale_is_near_the_mudrock_line_or_flagged():
    rock = rpvs.predict(FAULTS / "slow_shale_vpvs_over_8.las").to_frame().dropna(subset="VS_PRED")
    share = rock.VS_PRED / ((rock.VP_FIT - 1360) / 1.16)
    flagged = rock.RP_FLAG.astype(int) & (Flag.VP_NOT_REACHED | Flag.POOR_LOG_QUALITY) > 0
    assert 0.85 < share.median() < 1.4  # real mud this slow lies above the line
    assert (share[~flagged] > 0.5).all()


def test_saturation_in_pay_is_near_the_operators():
    rock = rpvs.predict(DLIS / "volve_F-4_input.dlis").to_frame().dropna(subset="SW_EST")
    (interpreted,) = read_logs(DLIS / "volve_F-4_output.dlis")
    depth = interpreted.curves[0].values
    order = np.argsort(depth)
    operators = np.interp(rock.index, depth[order], values_of(interpreted)["SW"][order])
    pay = operators < 0.4
    assert pay.sum() > 500
    assert np.abs(rock.SW_EST - operators)[pay].mean() < 0.12


def test_a_hot_shale_that_sets_the_wells_shale_line_is_still_source_rock():
    draupne = rpvs.predict(WELLS / "volve_F-1A.las").to_frame().loc[3360:3425]
    assert 0.04 < draupne.TOC_EST.median() < 0.12


@pytest.mark.parametrize(
    ("name", "sonics"), [("bakken_16841", ("DTCO", "DTSM")), ("volve_F-1A", ("DT", "DTS"))]
)
def test_the_written_rock_gives_the_written_shear_with_no_sonic(cli, tmp_path, name, sonics):
    fit, same = tmp_path / "fit.las", tmp_path / "same.las"
    assert cli("predict", WELLS / f"{name}.las", "-o", fit).status == 0
    assert set(sonics) < set(read_with_lasio(fit).keys())
    without_curves(fit, *sonics)
    assert cli("forward", fit, "-o", same).status == 0
    las = read_with_lasio(same)
    assert_allclose(las["VS_FWD"], las["VS_PRED"], rtol=1e-3)


def test_a_closed_density_pad_is_flagged_and_is_not_coal():
    prediction = rpvs.predict(FAULTS / "closed_caliper_read_as_coal.las")
    assert prediction.summary["left_out"]["density"]["closed caliper"] > 150
    assert np.nanmax(prediction.curves.get("VCOAL_EST", 0)) == 0


def test_a_casing_arrival_is_flagged_with_a_warning():
    summary = rpvs.predict(FAULTS / "casing_arrival.las").summary
    assert summary["flags"]["poor_log_quality"] > 240
    assert any("casing arrival" in text for text in summary["warnings"])


def test_chalk_under_barite_mud_is_calcite():
    chalk = rpvs.predict(WELLS / "volve_F-11A.las").to_frame().loc[2800:3300]
    assert (chalk.VCAL_EST / (1 - chalk.PHIT_EST)).mean() > 0.85
    assert chalk.VDOL_EST.mean() < 0.03


def test_a_brine_aquifer_has_no_hydrocarbon():
    sand = (
        rpvs.predict(WELLS / "illinois_TRM2.las").to_frame().query("VCL_EST < 0.2 < PHIT_EST * 3")
    )
    assert len(sand) > 1000
    assert (sand.SW_EST < 0.8).mean() < 0.05

"""--tie on a synthetic well whose shear is given a bias that no recipe could know."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from tests.support import TOPS, WELL_A, WELL_C, read_with_lasio

GAP = slice(440, 500)


@pytest.fixture
def well():
    frame = read_with_lasio(WELL_A).df()
    return frame.assign(DTS=1.1 * frame["DTS"])


def blanked(well, rows=GAP):
    well = well.copy()
    well.loc[well.index[rows], "DTS"] = np.nan
    return well


def error(prediction, well, rows=GAP):
    return np.abs(prediction["VS_PRED"] * well["DTS"].to_numpy() / 304800 - 1)[rows].mean()


def width(prediction):
    return np.log(prediction["VS_HIGH"] / prediction["VS_LOW"])


@pytest.mark.parametrize("recipe", ["auto", "hou-pride", "greenberg-castagna"])
def test_a_gap_learns_from_the_shear_around_it(well, recipe):
    plain, tied = (rpvs.predict(blanked(well), recipe, tie=tie) for tie in (False, True))
    assert error(tied, well) < 0.4 * error(plain, well)
    assert error(tied, well, slice(0, 400)) < 1e-6
    assert tied.summary["tied"] == 540


def test_the_rock_itself_is_fitted_to_both_velocities(well):
    plain, tied = (rpvs.predict(well, "hou-pride", tie=tie) for tie in (False, True))
    untied = error(plain, well, slice(None))
    assert np.median(np.abs(np.log(tied["TIE_FACTOR"]))) < untied / 3
    assert tied.summary["misfit"] / 100 < untied / 3


def test_the_interval_opens_with_distance_from_the_shear(well):
    tied = width(rpvs.predict(blanked(well, slice(0, 400)), tie=True))
    assert tied[420] - 1e-9 <= tied[399] < tied[385] < np.median(tied[:100])
    gap = [width(rpvs.predict(blanked(well), tie=tie))[GAP].mean() for tie in (True, False)]
    assert gap[0] < gap[1]


def test_the_splice_has_no_step_at_a_join(well):
    def step(tie):
        spliced = rpvs.predict(blanked(well), tie=tie, splice=True)["VS_SPLICED"]
        return np.abs(np.diff(np.log(spliced)))[[GAP.start - 1, GAP.stop - 1]].max()

    assert step(True) < np.percentile(np.abs(np.diff(np.log(well["DTS"]))), 80) < step(False)


def test_bad_shear_is_not_tied_to(well):
    spoilt = well.copy()
    spoilt.loc[well.index[GAP], "DTS"] = 250.0
    assert_allclose(*(rpvs.predict(w, tie=True)["VS_PRED"] for w in (spoilt, blanked(well))))


def test_the_order_of_the_rows_does_not_matter(well):
    down, up = (rpvs.predict(blanked(well)[::way], tie=True)["VS_PRED"] for way in (1, -1))
    assert_allclose(down, up[::-1], rtol=2e-3)


@pytest.mark.parametrize("count", [1, 2, 5])
def test_a_few_samples_of_shear_are_enough_to_run(well, count):
    tied = rpvs.predict(blanked(well, slice(count, None)), tie=True)
    assert np.isfinite(tied["VS_PRED"] * tied["VS_LOW"]).all()


def test_a_well_with_no_shear_runs_untied_and_says_so():
    tied = rpvs.predict(WELL_C, tie=True)
    assert_array_equal(tied["VS_PRED"], rpvs.predict(WELL_C)["VS_PRED"])
    assert any("no good measured shear" in text for text in tied.summary["warnings"])


@pytest.mark.parametrize("fill", [False, True])
def test_without_it_no_curve_depends_on_shear(well, fill):
    well.loc[well.index[420:480], "DT"] *= 1 + 0.45 * np.hanning(60)
    given, absent = (
        rpvs.predict(w, fill=fill).to_frame() for w in (well, well.drop(columns="DTS"))
    )
    assert given.equals(absent)


def test_a_score_never_counts_fitted_rows(well):
    noise = np.exp(np.random.default_rng(0).normal(0, 0.03, len(well)))
    noisy = well.assign(DTS=well["DTS"] * noise)
    tied, plain = (rpvs.score(rpvs.predict(noisy, tie=tie)) for tie in (True, False))
    assert 100 * np.abs(noise - 1).mean() < tied.error < plain.error
    assert tied.rows == plain.rows


def test_forward_gives_back_a_tied_prediction(cli, well):
    assert cli("predict", WELL_A, "--tie", "--fill", "-o", "tied.las").status == 0
    assert cli("forward", "tied.las", "-o", "same.las").status == 0
    las = read_with_lasio("same.las")
    assert_allclose(las["VS_FWD"], las["VS_PRED"], rtol=1e-3)


def test_zone_scores_add_up_to_the_wells(cli):
    result = cli("score", WELL_A, "-r", "auto", "--tie", "--tops", TOPS, "--by-zone", "--json")
    record = json.loads(result.out)
    zones = record["zones"]
    assert [zone["name"] for zone in zones] == ["Upper Shale", "Chalk", "Lower Shale", "Main Sand"]
    for key in ("error", "bias"):
        mean = np.average([zone[key] for zone in zones], weights=[zone["rows"] for zone in zones])
        assert mean == pytest.approx(record["score"][key], abs=0.002)


def test_by_zone_needs_zones(cli):
    result = cli("score", WELL_A, "--by-zone")
    assert (result.status, "--tops" in result.err) == (2, True)


@pytest.mark.parametrize("recipe", ["auto", "greenberg-castagna"])
@pytest.mark.parametrize("factor", [1.35, 2.0])
def test_shear_with_no_sonic_never_outruns_the_filled_vp(well, recipe, factor):
    well.loc[well.index[GAP], "DT"] = np.nan
    well.loc[well.index[GAP], "DTS"] /= factor
    tied = rpvs.predict(well, recipe, tie=True, fill=True, elastic=True)
    assert tied["VPVS_PRED"].min() > 1.38
    assert factor < 2 or tied.summary["left_out"]["shear"] == {"against the filled Vp": 60}


def test_a_tied_output_is_scored_as_tied(cli):
    cli("predict", WELL_A, "--tie", "-o", "tied.las")
    calls = (["tied.las"], [WELL_A, "--tie"])
    first, second = (json.loads(cli("score", *c, "--json").out.splitlines()[0]) for c in calls)
    assert first["score"] == second["score"]

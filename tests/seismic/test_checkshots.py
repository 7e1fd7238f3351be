"""Check-shot tables as they come. The synthetic well's seismic is 3 % slower than its sonic."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from tests.seismic.layers import SAND, SHALE, layered
from tests.support import las_text

WELL = layered((280, SHALE), (250, SAND))
DEPTHS = np.arange(1000.0, 1530, 25)
TWT = 900 + 1.03 * np.interp(DEPTHS, [1000, 1280, 1530], [0, 200, 400])
TOP_OF_THE_SAND = 900 + 1.03 * 200


@pytest.fixture
def tied(tmp_path):
    def tie(header, *columns, between="\t", **options):
        rows = (between.join(f"{value:.4f}" for value in row) for row in zip(*columns, strict=True))
        (path := tmp_path / "shots.txt").write_text("\n".join([header, *rows]).lstrip())
        return rpvs.synthetic(WELL, checkshots=path, angles=0, **options)

    return tie


def trough(made):
    return made.times[made.gather[0].argmin()]


@pytest.mark.parametrize(
    ("header", "columns", "options"),
    [
        ("MD (m)\tTWT (ms)", (DEPTHS, TWT), {}),
        ("MD\tOWT", (DEPTHS, TWT / 2000), {}),
        ("TVD (ft)\tOne-way time (ms)", (DEPTHS / 0.3048, TWT / 2), {}),
        ("TVD\tTVDSS\tTWT (s)", (DEPTHS, 30 - DEPTHS, -TWT / 1000), {}),
        ("TVDSS (m)\tTWT", (DEPTHS - 30, TWT), {"datum_elevation": 30}),
        ("AH_DEPTH\tTV_DEPTH_NAP\tTWT", (DEPTHS, DEPTHS - 30, TWT), {}),
        ("Depth (m below MSL)\tTWT", (DEPTHS - 30, TWT), {"datum_elevation": 30}),
        ("TVD Seismic\tTime (2-way)", (DEPTHS - 110, TWT / 1000), {"datum_elevation": 110}),
        ("MD\tTWT\n---\t---", (DEPTHS, TWT), {}),
        ("MD\tTWT", (DEPTHS[::-1], TWT[::-1]), {}),
        ("MD\tTWT", (np.r_[DEPTHS, DEPTHS + 0.1], np.r_[TWT + 1.5, TWT - 1.5]), {}),
        ("", (TWT / 2, DEPTHS), {"checkshot_columns": {"md": "2", "owt": "1:ms"}}),
    ],
)
def test_every_form_gives_the_same_time(tied, header, columns, options):
    made = tied(header, *columns, **options)
    assert trough(made) == pytest.approx(TOP_OF_THE_SAND, abs=1)
    assert made.summary["checkshots"]["drift"] == pytest.approx(0.03 * 400, abs=1.5)
    assert [text for text in made.warnings if "blocked" not in text] == []


def test_the_sonic_settles_whether_a_time_is_one_way_and_the_option_is_named(tied):
    made = tied("MD,Time", DEPTHS, TWT / 2, between=",")
    assert trough(made) == pytest.approx(TOP_OF_THE_SAND, abs=1)
    assert "--checkshot-column 'owt=Time'" in made.warnings[-1]


def test_a_seismic_datum_on_land_is_not_taken_for_sea_level(tmp_path):
    (log := tmp_path / "land.las").write_text(
        las_text(WELL).replace("~Curve", "EKB.M 510 :\n~Curve")
    )
    shots = pd.DataFrame({"TVD (m SRD)": DEPTHS - 110, "TWT": TWT})
    with pytest.raises(rpvs.LogError, match="seismic datum, and nothing gives the height"):
        rpvs.synthetic(log, checkshots=shots)
    made = rpvs.synthetic(log, checkshots=shots, datum_elevation=110)
    assert trough(made) == pytest.approx(TOP_OF_THE_SAND, abs=1)


def test_a_log_on_vertical_depth_is_matched_to_the_vertical_depths():
    shots = pd.DataFrame({"MD": DEPTHS + 200, "TVD": DEPTHS, "TWT": TWT})
    log = WELL.drop(columns="DEPT (m)")
    assert trough(rpvs.synthetic(log, checkshots=shots)) == pytest.approx(TOP_OF_THE_SAND, abs=1)
    log = log.rename(columns={"TVD (m)": "TVDSS (m)"})
    shots = shots.assign(TVDSS=DEPTHS, TVD=DEPTHS + 30)
    made = rpvs.synthetic(log, checkshots=shots, curves={"depth": "TVDSS"})
    assert trough(made) == pytest.approx(TOP_OF_THE_SAND, abs=1)


def test_noisy_levels_and_one_bad_pick_add_no_reflector(tied):
    noise = np.random.default_rng(0).normal(0, 1.5, TWT.size) + 12 * (DEPTHS == 1100)
    made = tied("MD\tTWT", DEPTHS, TWT + noise)
    assert_allclose(made.gather[0, np.abs(made.times - TOP_OF_THE_SAND) > 60], 0, atol=0.002)
    assert trough(made) == pytest.approx(TOP_OF_THE_SAND, abs=2)


@pytest.mark.parametrize(
    ("header", "columns", "message"),
    [
        ("MD\tTWT", (DEPTHS, TWT[::-1]), "run backwards"),
        ("MD\tTWT", (DEPTHS, TWT - 80 * (DEPTHS == 1200)), "line 10 is deeper than line"),
        ("MD\tTWT", (DEPTHS + 2000, TWT + 1500), "miss the log"),
        ("MD\tTWT", (DEPTHS, TWT / 2), "one-way or two-way"),
        ("MD\tTime", (DEPTHS[:1], TWT[:1]), "is ambiguous"),
        ("TVDSS\tTWT", (DEPTHS, TWT), "--datum-elevation"),
        ("MD\tVelocity", (DEPTHS, TWT), "no column of times"),
        ("", (DEPTHS, TWT), "--checkshot-column md=1"),
    ],
)
def test_a_wrong_table_is_refused_with_its_cause(tied, header, columns, message):
    with pytest.raises(rpvs.RpvsError, match=message):
        tied(header, *columns)

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from tests.support import read_with_lasio, write_las

DEPTH = 2000 + 0.15 * np.arange(120)


def logged(depth, *names):
    shale = 0.4 + 0.3 * np.sin(depth / 2)
    columns = {
        "DT (us/ft)": 75 + 25 * shale,
        "DTS (us/ft)": 125 + 70 * shale,
        "RHOB (g/cm3)": 2.3 + 0.2 * shale,
        "NPHI (v/v)": 0.15 + 0.2 * shale,
        "GR (gAPI)": 25 + 100 * shale,
    }
    kept = {title: v for title, v in columns.items() if not names or title.split()[0] in names}
    return pd.DataFrame({"DEPT (m)": depth, **kept}).round(4)


def joined(*tables):
    return pd.concat(tables).sort_values("DEPT (m)", kind="stable", ignore_index=True)


def is_aligned(prediction):
    return any("alternate rows" in warning for warning in prediction.summary["warnings"])


@pytest.mark.parametrize("others", [DEPTH + 0.02, DEPTH, np.arange(1999.93, 2018, 0.1)])
def test_an_outer_join_predicts_as_the_aligned_log(others):
    table = joined(logged(DEPTH, "DT"), logged(others, "RHOB", "NPHI", "GR"))
    prediction = rpvs.predict(table)
    at_sonic = prediction["VS_PRED"][table["DT (us/ft)"].notna()]
    assert_allclose(at_sonic, rpvs.predict(logged(DEPTH))["VS_PRED"], rtol=0.01)
    assert is_aligned(prediction)


def test_a_coarser_tool_on_every_other_row_is_aligned():
    table = logged(DEPTH)
    table.loc[1::2, ["RHOB (g/cm3)", "NPHI (v/v)"]] = np.nan
    assert_allclose(
        rpvs.predict(table)["VS_PRED"][:-1], rpvs.predict(logged(DEPTH))["VS_PRED"][:-1], 0.005
    )


def test_the_output_keeps_the_rows_and_cells_as_they_were(cli):
    table = joined(logged(DEPTH, "DT"), logged(DEPTH + 0.02, "RHOB", "NPHI", "GR"))
    table.to_csv("in.csv", index=False)
    write_las(Path("in.las"), table)
    for source in ("in.csv", "in.las"):
        assert cli("predict", source, "-o", "out.csv").status == 0
        assert cli("predict", source, "-o", "out.las").status == 0
        assert_array_equal(pd.read_csv("out.csv").iloc[:, :5], table)
        assert_array_equal(read_with_lasio("out.las").data[:, :5], table)


def test_a_real_gap_in_an_outer_join_stays():
    sonic = logged(DEPTH, "DT").drop(range(40, 60))
    table = joined(sonic, logged(DEPTH + 0.02, "RHOB", "NPHI", "GR"))
    in_gap = table["DEPT (m)"].between(DEPTH[40], DEPTH[59])
    assert np.isnan(rpvs.predict(table)["VS_PRED"][in_gap]).all()


@pytest.mark.parametrize("share", [0.05, 0.2, 0.4, 0.6])
def test_dropouts_are_not_filled(share):
    table = logged(DEPTH)
    gaps = np.random.default_rng(0).random((len(table), 5)) < share
    table.iloc[:, 1:] = table.iloc[:, 1:].mask(gaps)
    assert not is_aligned(rpvs.predict(table))


def test_shear_on_rows_of_its_own_is_scored_and_moves_no_prediction():
    plain = joined(logged(DEPTH, "DT"), logged(DEPTH + 0.02, "RHOB", "NPHI", "GR"))
    table = joined(plain, logged(DEPTH + 0.07, "DTS"))
    prediction = rpvs.predict(table)
    assert_array_equal(
        prediction["VS_PRED"][table["DTS (us/ft)"].isna()], rpvs.predict(plain)["VS_PRED"]
    )
    assert rpvs.score(prediction).rows > 200

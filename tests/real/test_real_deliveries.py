import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.formats.reading import read_logs
from rpvs.recognition.recognised_log import CurveRules
from tests.support import SHARED, needs_shared, read_with_lasio

pytestmark = needs_shared
DELIVERIES = SHARED / "deliveries"
BINARY = DELIVERIES / "dlis"


def test_a_dlis_predicts_as_its_las_twin():
    ours = rpvs.predict(BINARY / "volve_F-4_input.dlis")["VS_PRED"]
    assert np.isfinite(ours).sum() > 4000
    assert_allclose(ours, rpvs.predict(SHARED / "wells" / "volve_F-4.las")["VS_PRED"], rtol=1e-4)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("dillson-1_013.lis", None),
        ("parana_1MR-0001.dlis", None),
        ("volve_F-15B_input.dlis", None),
        ("dillson-1_037.lis", "no sonic curve"),
        ("volve_F-4_output.dlis", "no sonic curve"),
        ("uk_206-05a-3.dlis", "indexed by TIME"),
    ],
)
def test_each_binary_file_runs_or_is_refused_by_cause(cli, name, cause):
    record = json.loads(cli("predict", BINARY / name, "--json").out)
    assert cause in record["error"] if cause else record["predicted"] > 400


@pytest.mark.parametrize(
    ("inputs", "least_predicted"),
    [
        ([DELIVERIES / "illinois_CCS2"], 13_000),
        ([DELIVERIES / "odp_1230A"], 1100),
        ([BINARY / "dillson-1_013.lis", BINARY / "dillson-1_037.lis"], 400),
    ],
)
def test_a_delivery_merges_and_predicts(cli, tmp_path, inputs, least_predicted):
    assert cli("merge", *inputs, "-o", "well.las").status == 0
    chosen = CurveRules().select(read_logs(tmp_path / "well.las")[0])
    assert {"sonic", "density", "gamma", "resistivity"} <= chosen.channels.keys()
    assert cli("predict", *inputs, "--merge", "-j", 1, "-o", "direct.las").status == 0
    direct = read_with_lasio("direct.las")["VS_PRED"]
    assert np.isfinite(direct).sum() > least_predicted
    assert_allclose(direct, rpvs.predict("well.las")["VS_PRED"], atol=0.02)


def test_an_outer_join_predicts_as_the_log_that_it_was_made_from():
    joined = rpvs.predict(SHARED / "faults" / "outer_join.csv")["VS_PRED"][::2]
    assert (
        np.abs(joined / rpvs.predict(SHARED / "faults" / "clean.las")["VS_PRED"] - 1).mean() < 0.01
    )

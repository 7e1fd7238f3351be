"""The depth of each row of a DLIS or LIS file, however the file records it. Synthetic files."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.errors import LogError
from tests.binary_logs import dlis_bytes, lis_records, logical_file
from tests.support import parse, values_of

ROWS = np.arange(16)
DEPTH, SONIC = 1000 + 0.5 * ROWS, 80.0 + ROWS
LOGS = {"TDEP (m)": DEPTH, "DT (us/ft)": SONIC}
CALIPER, DRIFT = {"CALI (in)": 8.5 + ROWS / 100}, {"DRIF (m)": 41 + ROWS / 10}
LIS_SONIC = {"DT (US/F)": (70, 1, SONIC)}


def dlis(*frames, **options):
    return parse(dlis_bytes(logical_file(*frames, **options)))


def assert_sonic_at(log, depth, sonic=SONIC):
    assert_allclose(values_of(log)["DEPT"], depth, atol=1e-5)
    assert_array_equal(values_of(log)["DT"], sonic)


@pytest.mark.parametrize(
    ("first", "index_type"), [({}, None), (CALIPER, None), (DRIFT, "RADIAL-DRIFT")]
)
def test_the_depth_channel_is_found_where_the_index_is_not_depth(first, index_type):
    assert_sonic_at(dlis(first | LOGS, index_types=[index_type]), DEPTH)


@pytest.mark.parametrize(
    ("first", "index_type", "words"),
    [(CALIPER, None, r"no depth index.*CALI"), (DRIFT, "RADIAL-DRIFT", "indexed by DRIF")],
)
def test_another_length_is_not_taken_for_depth(first, index_type, words):
    with pytest.raises(LogError, match=words):
        dlis(first | {"DT (us/ft)": SONIC}, index_types=[index_type])


def test_an_unnamed_first_channel_is_taken_for_depth_with_a_warning():
    log = dlis({"INDEX7 (m)": DEPTH, "DT (us/ft)": SONIC}, index_types=[None])
    assert_sonic_at(log, DEPTH)
    assert "INDEX7, is taken" in log.warnings[0]


def test_an_absent_depth_is_not_scaled_into_a_real_one():
    tenths = np.where(ROWS == 3, np.nan, 400_000 + 60 * ROWS)
    log = dlis({"TDEP (0.1 in)": tenths, "DT (us/ft)": SONIC})
    assert_sonic_at(log, np.delete(1016 + 0.1524 * ROWS, 3), np.delete(SONIC, 3))
    assert log.warnings == ("1 row(s) with no depth are rejected",)


def test_a_repeated_depth_keeps_its_first_reading_and_the_logging_direction():
    log = dlis({"TDEP (m)": [12, 11, 11, 11, 10], "DT (us/ft)": [80, np.nan, 81, 82, 83]})
    assert_sonic_at(log, [12, 11, 10], [80, 81, 83])
    assert "2 row(s) repeat a depth" in log.warnings[0]


def test_a_frame_in_vertical_depth_is_not_merged_with_one_in_measured_depth():
    vertical = {"TVD (m)": DEPTH - 140, "GR (gAPI)": 50 + ROWS}
    types = ["VERTICAL-DEPTH", "BOREHOLE-DEPTH"]
    log = dlis(vertical, LOGS, index_types=types)
    assert_sonic_at(log, DEPTH)
    assert "frame 1 (GR) is not used" in log.warnings[0]
    log = dlis(
        vertical | {"DT (us/ft)": SONIC}, {"TDEP (m)": DEPTH, "TENS": ROWS}, index_types=types
    )
    assert_allclose(values_of(log)["TVD"], DEPTH - 140)


def test_a_channel_that_is_not_described_costs_only_its_frame():
    other = {"TDEP (m)": DEPTH, "HV (V)": ROWS}
    log = dlis(LOGS, other, undescribed=["HV"])
    assert_sonic_at(log, DEPTH)
    assert "channel HV" in log.warnings[0]
    with pytest.raises(LogError, match="channel HV, which the file does not describe"):
        dlis(other, undescribed=["HV"])


@pytest.mark.parametrize("frames", [4, 16])
@pytest.mark.parametrize(("spacing", "unit"), [(6, "IN"), (60, ".1IN"), (60, None), (0.5, None)])
def test_lis_spacing_is_converted_to_the_depths_unit(spacing, unit, frames):
    log = parse(lis_records(DEPTH, "FT", LIS_SONIC, spacing, unit, frames=frames))
    assert_sonic_at(log, DEPTH)
    assert log.warnings == ()


@pytest.mark.parametrize(("spacing", "direction"), [(None, 255), (0.5, 0), (0.5, 1), (1, 255)])
def test_lis_records_show_a_spacing_that_is_missing_or_wrong(spacing, direction):
    log = parse(lis_records(DEPTH, "FT", LIS_SONIC, spacing, "FT", direction))
    assert_sonic_at(log, DEPTH)
    assert bool(log.warnings) == bool(spacing and direction)


def test_lis_depths_that_nothing_gives_are_refused():
    with pytest.raises(LogError, match="states no spacing"):
        parse(lis_records(DEPTH, "FT", LIS_SONIC, frames=16))


def test_lis_masks_and_dipmeter_blocks_are_stepped_over():
    raw = {"STAT": (77, 1, np.ones((16, 2))), "RPS1": (130, 1, np.ones((16, 80)))}
    log = parse(lis_records(DEPTH, "FT", raw | LIS_SONIC, 0.5, "FT"))
    assert_sonic_at(log, DEPTH)
    assert log.warnings == ("array and text channels are not used (STAT, RPS1)",)


def test_fast_samples_may_fall_between_whole_tenths_of_an_inch():
    tenths = 400_000 - 60 * ROWS
    fast = (tenths[:, None] + 3.75 * np.arange(16)[::-1]) * 0.00254 - 950
    channels = LIS_SONIC | {"GR (GAPI)": (70, 16, fast)}
    log = parse(lis_records(tenths, ".1IN", channels, 60, ".1IN", direction=1))
    assert_sonic_at(log, tenths[::-1] * 0.00254, SONIC[::-1])
    values = values_of(log)
    assert_allclose(values["GR"][1:-1], values["DEPT"][1:-1] - 950, atol=2e-3)

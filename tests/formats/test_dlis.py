import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.errors import LogError
from rpvs.formats.dlis import isolation
from rpvs.formats.dlis.frames import kind_of
from rpvs.formats.reading import parse_logs
from tests.binary_logs import dlis_bytes, lis_bytes, logical_file
from tests.support import parse, read_with_lasio, shaly_sand, values_of, write_las

DEPTH = 1000 + 0.5 * np.arange(40)
SONIC = {"TDEP (m)": DEPTH, "DT (us/ft)": 80 + np.arange(40) / 10}
SOUND = {
    "dlis": dlis_bytes(logical_file(shaly_sand())),
    "lis": lis_bytes({"DEPT (M)": DEPTH, "DT (US/F)": SONIC["DT (us/ft)"]}, {"WN": "TEST 1"}),
}


def test_a_frame_keeps_its_rows_names_units_and_header():
    frame = {"TDEP (ft)": [102, 101.5, 101], "RHOB (g/cm3)": [2.65, np.nan, 2.31]}
    parameters = {"EKB (ft)": 31.5, "MATR": "SAND", "APIN": "12-345-67890", "BHT": -999.25}
    log = parse(dlis_bytes(logical_file(frame, well="Bjørn 1", parameters=parameters)))
    assert [(curve.name, curve.unit) for curve in log.curves] == [("DEPT", "ft"), ("RHOB", "g/cm3")]
    assert_array_equal(log.curves[0].values, [102, 101.5, 101])
    assert_array_equal(log.curves[1].values, [2.65, np.nan, 2.31])
    assert (log.well, log.warnings) == ("Bjørn 1", ())
    assert {name: item[1:3] for name, item in log.header.items()} == {
        "WELL": ("", "Bjørn 1"),
        "EKB": ("ft", "31.5"),
        "MATR": ("", "SAND"),
        "API": ("", "12-345-67890"),
    }


@pytest.mark.parametrize(
    ("parameters", "unit", "depth"), [({}, "m", 304.8), ({"EKB (ft)": 30}, "ft", 1000)]
)
def test_tenths_of_an_inch_become_the_headers_unit(parameters, unit, depth):
    frame = {"TDEP (0.1 in)": [120_000, 120_060], "GR (gAPI)": [50, 60]}
    index = parse(dlis_bytes(logical_file(frame, parameters=parameters))).curves[0]
    assert (index.unit, index.values[0]) == (unit, depth)


def test_frames_and_logical_files_merge_and_what_is_passed_over_is_said():
    fine = 1000 + 0.125 * np.arange(157)
    fast = {"TDEP (m)": fine, "GR (gAPI)": fine - 950, "WF1": np.ones((157, 8))}
    deeper = {"TDEP (m)": DEPTH[::-1] + 20, "DT (us/m)": np.linspace(300, 310, 40)}
    timed = {"TIME (ms)": [0, 1, 2], "TENS (lbf)": [1, 2, 3]}
    log = parse(dlis_bytes(logical_file(SONIC, fast, timed), logical_file(deeper)))
    values = values_of(log)
    assert list(values) == ["DEPT", "DT", "GR"]
    assert_allclose(values["DEPT"], 1000 + 0.5 * np.arange(80))
    assert_allclose(values["DT"][[0, 39, 40, 79]], [80, 83.9, 310 * 0.3048, 300 * 0.3048])
    assert_allclose(values["GR"][1:39], DEPTH[1:39] - 950)
    assert "indexed by TIME" in log.warnings[0] and "(WF1)" in log.warnings[1]


def test_two_wells_in_one_file_stay_apart(cli):
    other = shaly_sand().drop(columns="GR (gAPI)")
    Path("two.dlis").write_bytes(
        dlis_bytes(logical_file(shaly_sand(), well="A"), logical_file(other, well="B"))
    )
    assert cli("predict", "two.dlis").status == 0
    assert sorted(path.name for path in Path("rpvs-out").iterdir()) == ["two.A.las", "two.B.las"]
    assert "cannot share a CSV" in cli("predict", "two.dlis", "-o", "two.csv").err


def test_a_file_with_only_time_frames_is_refused_by_cause():
    with pytest.raises(LogError, match=r"no curve against depth.*indexed by TIME"):
        parse(dlis_bytes(logical_file({"TIME (ms)": [0, 1], "TENS (lbf)": [1, 2]})))


def test_lis_fast_channels_are_averaged_at_their_own_depths():
    depth = DEPTH[::-1]
    fast = depth[:, None] + [1 / 3, 1 / 6, 0] - 950
    sonic = np.where(np.arange(40) == 5, np.nan, 80.5)
    frame = {"DEPT (M)": depth, "DT (US/F)": sonic, "GR (GAPI)": fast}
    log = parse(lis_bytes(frame, {"WN": "TEST 1", "EDF (M)": 35.5, "EKB (M)": -15240}))
    values = values_of(log)
    assert_allclose(values["DEPT"], DEPTH)
    assert_array_equal(values["DT"], sonic[::-1])
    assert_allclose(values["GR"][1:-1], DEPTH[1:-1] - 950, atol=1e-3)
    assert (log.well, log.header["EDF"][1:3], log.warnings) == ("TEST 1", ("M", "35.5"), ())
    assert "EKB" not in log.header


@pytest.mark.parametrize("name", ["well.DLIS", "well.bin"])
def test_a_dlis_predicts_as_its_las_twin_and_is_written_as_las(cli, name):
    Path(name).write_bytes(SOUND["dlis"])
    write_las(Path("twin.las"), shaly_sand())
    assert cli("predict", name, "twin.las", "-j", 1).status == 0
    ours, twin = (read_with_lasio(f"rpvs-out/{stem}.las") for stem in ("well", "twin"))
    assert_array_equal(ours["VS_PRED"], twin["VS_PRED"])
    assert cli("predict", name, "-o", "-").out.startswith("~V")


def test_damaged_files_get_clear_errors_and_the_batch_goes_on(cli):
    for ending, sound in SOUND.items():
        Path(f"cut.{ending}").write_bytes(sound[: len(sound) // 2 + 3])
        Path(f"holed.{ending}").write_bytes(sound[:300] + bytes(200) + sound[500:])
        Path(f"headless.{ending}").write_bytes(bytes(range(256)) + bytes(50) + sound[306:])
    Path("sound.dlis").write_bytes(SOUND["dlis"])
    done = cli("predict", ".", "--json", "-j", 1)
    errors = {record["input"]: record["error"] for record in map(json.loads, done.out.splitlines())}
    assert (done.status, len(errors), errors.pop("sound.dlis")) == (1, 7, None)
    assert all("damaged or cut off" in error and "\n" not in error for error in errors.values())
    assert len(done.err.splitlines()) == 6


@pytest.mark.parametrize(("ending", "record_bytes"), [("dlis", 38), ("lis", 14)])
def test_a_cut_between_records_is_warned_of(ending, record_bytes):
    closing = 62 * (ending == "lis")
    log = parse(SOUND[ending][: -closing - 10 * record_bytes])
    assert len(log) == 30 and "may be cut off" in log.warnings[0]


def test_a_crash_in_native_code_is_an_error(monkeypatch):
    monkeypatch.setattr(isolation, "_DECODER", ("-c", "import os; os._exit(139)"))
    with pytest.raises(LogError, match=r"damaged or cut off \(it crashed the reader\)"):
        parse_logs(SOUND["dlis"], Path("well.dlis"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "utf-16-le"])
def test_text_is_not_taken_for_a_binary_log(encoding):
    assert kind_of('~V "DEPT",DT\n1,2\n'.encode(encoding)) is None


def test_dlisio_stays_out_of_this_process(tmp_path):
    (tmp_path / "well.dlis").write_bytes(SOUND["dlis"])
    script = "import rpvs, sys; rpvs.predict(sys.argv[1]); sys.exit('dlisio' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "well.dlis"]).returncode == 0

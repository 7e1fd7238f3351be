"""The JSON Well Log Format."""

import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.errors import LogError
from rpvs.formats.reading import parse_logs
from tests.support import parse, read_with_lasio, shaly_sand, values_of, write_las


def log_set(frame, **header):
    curves = [{"name": title.split()[0], "unit": title.split()[1][1:-1]} for title in frame]
    return {"header": header, "curves": curves, "data": frame.to_numpy().tolist()}


def test_nulls_text_and_arrays():
    parameters = {"attributes": ["value", "unit", "description"], "objects": {"BS": [8.5, "in"]}}
    content = {
        "header": {"well": "Å", "wellbore": "Å T2", "elevation": 25.5, "PARAMETER": parameters},
        "curves": [
            {"name": "MD", "unit": "ft", "valueType": "float", "dimensions": 1},
            {"name": "WAVE", "unit": None, "dimensions": 2},
            {"name": "X7", "unit": "us/ft", "description": "Compressional slowness"},
            {"name": "LITH", "valueType": "string"},
        ],
        "data": [[1, [1, 2], 80.5, "sand"], [2, None, None, None], [3, [3, 4], [-999.25], "a, b"]],
    }
    log = parse(json.dumps([content], ensure_ascii=False).encode("utf-16"))
    depth, sonic, lithology = log.curves
    assert (log.well, log.depth_column, depth.unit) == ("Å T2", 0, "ft")
    assert_array_equal(sonic.values, [80.5, np.nan, np.nan])
    assert sonic.description == "Compressional slowness"
    assert list(lithology.cells) == ["sand", "", "a, b"]
    assert log.header["EREF"][1:3] == ("m", "25.5")
    assert log.header["BS"][1:3] == ("in", "8.5")
    assert "several values in a row are not used (WAVE)" in log.warnings[0]


def test_the_sets_of_one_well_are_merged_and_other_wells_stay_apart():
    frame = shaly_sand()
    timed = frame.rename(columns={"DEPT (m)": "TIME (s)"})
    sets = [
        log_set(frame.iloc[:, :2], well="A"),
        log_set(frame.drop(columns="DT (us/ft)"), well="A"),
        log_set(timed, well="A"),
        log_set(frame[:5], well="B"),
        {"header": {"well": "C", "dataUri": "c.bin"}, "curves": [{"name": "MD"}]},
    ]
    one, other = parse_logs(json.dumps(sets).encode(), Path("f.json"))
    assert [(log.source, len(log)) for log in (one, other)] == [
        ("f.json [A]", 40),
        ("f.json [B]", 5),
    ]
    assert_allclose(values_of(one)["DT"], frame["DT (us/ft)"])
    assert_allclose(values_of(one)["RHOB"], frame["RHOB (g/cm3)"])
    assert "dataUri" in one.warnings[0]
    assert "indexed by TIME" in one.warnings[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[{"curves": [{"name": "MD"}],\n"data": [[1], [2', "line 2, .*not valid JSON"),
        ('{"name": "a program"}', "not in the JSON Well Log Format"),
        ("[]", "not in the JSON Well Log Format"),
        ('[{"curves": [{"name": "MD"}], "data": []}]', "log set 1 has no data"),
        ('[{"curves": [{"name": "MD"}], "data": [[1], [2, 3]]}]', "log set 1: row 2"),
        ('[{"curves": ["MD"], "data": [[1]]}]', "a name and a unit for each curve"),
        ('{"a":' * 100_000, "nested too deeply"),
    ],
    ids=range(7),
)
def test_bad_json_is_refused_by_its_cause(text, message):
    with pytest.raises(LogError, match=message):
        parse(text)


def test_a_json_log_in_a_folder_is_predicted_like_its_las(cli):
    write_las(Path("in/a.las"), shaly_sand())
    Path("in/b.json").write_text(json.dumps([log_set(shaly_sand(), well="B")], indent=1))
    assert cli("predict", "in", "-o", "out", "-r", "published/xu-white", "-j", "1").status == 0
    one, other = (read_with_lasio(f"out/{name}.las")["VS_PRED"] for name in "ab")
    assert np.isfinite(one).all()
    assert_array_equal(one, other)

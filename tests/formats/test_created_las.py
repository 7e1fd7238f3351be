"""A LAS file that rpvs lays out itself conforms to LAS 2.0, and loses nothing."""

import io
import re
from dataclasses import replace

import lascheck
import lasio
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.formats.las.writer import las_bytes
from rpvs.formats.tables.writer import csv_bytes
from rpvs.logs.log import Curve, HeaderItem, Log
from tests.support import WELL_A, WELL_B, WELL_C, las_text, parse, shaly_sand, values_of


def written(log, added=(), record="", **options):
    return b"".join(las_bytes(log, added, record, **options)).decode()


def assert_conforms(text):
    assert lascheck.read(io.StringIO(text)).get_non_conformities() == []
    assert re.fullmatch(r"[-.0-9 \n]+", text.partition("~ASCII")[2])


def log_of(depths, unit="m", **curves):
    columns = [Curve(name, "", np.asarray(values, float)) for name, values in curves.items()]
    return Log("test", "A 1", (Curve("DEPT", unit, np.asarray(depths, float)), *columns), 0)


@pytest.mark.parametrize("path", [WELL_A, WELL_B, WELL_C], ids=lambda path: path.stem)
def test_the_sample_logs_conform(path):
    assert_conforms(path.read_text())


@pytest.mark.parametrize("record", ["", "model: x"])
def test_an_awkward_table_conforms_and_keeps_every_cell(record):
    table = parse(
        "Well,Perm.,MD (metres),GR,gr,VS PRED,CLAY\n"
        'A 1,1.5e-7,10,+5,7,1,"high: ""wet"""\n'
        "A 1,2E3,10.5,washout,8,2,\n"
        "A 1,,11,6,9,3,~low\n"
    )
    added = [Curve("VS_PRED", "m/s", np.ones(3))] * bool(record)
    text = written(table, added, record)
    assert_conforms(text)
    assert text.count("~O") == 1
    assert 'GR row 2 = "washout"' in text
    log = parse(text)
    own = "VS_PRED_2" if added else "VS_PRED"
    assert list(values_of(log)) == ["DEPT", "Perm", "MD", "GR", "gr_2", own, "CLAY"]
    assert (log.well, log.curves[0].unit, log.curves[1].description) == ("A 1", "M", "Perm.")
    assert_array_equal(log.curves[1].values, [1.5e-7, 2000, np.nan])
    assert list(log.curves[-1].cells) == ['high: "wet"', "", "~low"]
    assert np.isnan(log.curves[-1].values).all()  # the codes are no clay volume
    assert written(log, added, record) == text


@pytest.mark.parametrize(
    ("unit", "depths", "standard", "converted"),
    [
        ("0.1 in", [1200, 1260, 1320], "FT", [10, 10.5, 11]),
        ("feet", [11, 10.5, 10], "FT", [11, 10.5, 10]),
        ("cm", [1000, 1025, 1050], "M", [10, 10.25, 10.5]),
    ],
)
def test_depth_is_in_metres_or_feet(unit, depths, standard, converted):
    text = written(log_of(depths, unit, GR=[1, 2, 3]))
    assert_conforms(text)
    las = lasio.read(io.StringIO(text))
    assert (las.curves[0].unit, list(las.index)) == (standard, converted)
    assert las.well["STEP"].value == converted[1] - converted[0]


def test_irregular_depths_have_a_step_of_zero():
    assert float(parse(written(log_of([1, 2, 4], GR=[1, 2, 3]))).header["STEP"].value) == 0


def test_the_unit_that_a_run_settled_is_written_and_none_is_made_up():
    import rpvs

    frame = shaly_sand(4).rename(columns={"DEPT (m)": "Below"})
    prediction = rpvs.predict(frame, "greenberg-castagna", curves={"depth": "Below:ft"})
    well = prediction._result.prediction.well
    text = written(prediction._log, depth=well.selection.channels["depth"])
    assert_conforms(text)
    assert parse(text).curves[0].unit == "FT"
    assert parse(written(log_of([1, 2], "", GR=[1, 2]))).curves[0].unit == ""


@pytest.mark.parametrize("gap", [np.nan, -999.25])
def test_a_row_without_a_depth_is_kept_under_a_row_index(gap):
    text = written(log_of([10, gap, 12], GR=[1, 2, 3]))
    assert_conforms(text)
    log = parse(text)
    assert list(values_of(log)) == ["INDEX", "DEPT", "GR"]
    assert_array_equal(log.curves[log.depth_column].values, [10, np.nan, 12])


def test_a_row_index_is_not_read_back_as_depth():
    text = written(parse("PHIT,VCL\n0.1,0.2\n0.2,0.3\n"))
    assert_conforms(text)
    assert parse(text).depth_column is None


def test_header_items_and_descriptions_come_back():
    items = [
        HeaderItem("UWI", "", "0012", "Identifier"),
        HeaderItem("DATE", "", "2009-02-18 14:26", "Logged"),
        HeaderItem("EKB", "m", "54.9", "Kelly bushing"),
        HeaderItem("MATR", "", "SAND", "Neutron matrix"),
        HeaderItem("FILE1", "", "in run 1.dlis", "gave GR"),
    ]
    plain = log_of([1, 2], GR=[1, 2])
    curves = (plain.curves[0], replace(plain.curves[1], description="Gamma ray, from a.las"))
    text = written(replace(plain, curves=curves, header={item.name: item for item in items}))
    assert_conforms(text)
    log, las = parse(text), lasio.read(io.StringIO(text))
    assert [log.header[item.name] for item in items] == items
    assert log.curves[1].description == "Gamma ray, from a.las"
    assert las.params.keys() == ["EKB", "MATR", "FILE1"]
    assert "~O" not in text


@pytest.mark.parametrize("seed", range(12))
def test_floats_of_any_size_come_back(seed):
    random = np.random.default_rng(seed)
    values = random.normal(size=300) * 10.0 ** random.uniform(-2 * seed, 2 * seed, 300)
    values[::7] = np.nan
    single, typed = values.astype(np.float32), values.round(3) % 1e4
    text = written(log_of(np.arange(300), A=values, B=single, C=typed.round(3)))
    assert_conforms(text)
    back = values_of(parse(text))
    assert_allclose(back["A"], values, rtol=1e-10)
    assert_array_equal(back["B"].astype(np.float32), single)
    assert_array_equal(back["C"], typed.round(3))


def test_single_precision_is_written_as_short_as_it_was_meant():
    assert written(log_of([1], GR=np.float32([83.0952]))).endswith("1 83.0952\n")


def test_a_table_may_be_written_with_nothing_added():
    assert b"".join(csv_bytes([(log_of([1], GR=[5]), [])])) == b"DEPT (m),GR\n1.0,5.0\n"


def test_an_other_section_after_the_data_is_not_doubled():
    log = parse(las_text(shaly_sand(3)) + "~Other\nlate remark\n")
    added = [Curve("VS_PRED", "m/s", np.ones(3))]
    text = written(log, added, "model: x")
    assert text.count("~O") == 1
    assert parse(text).earlier_run == "model: x"
    assert written(parse(text), added, "model: x") == text

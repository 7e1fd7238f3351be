"""Long files are read, held and written in blocks, whose edges must not show."""

import gc
import weakref
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.formats.las import spool
from rpvs.formats.packing import columns_of, packed
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.loading import load_recipe
from rpvs.recognition.recognised_log import recognise
from tests.support import WELL_A, las_text, parse, read_with_lasio, shaly_sand, write_las


@pytest.mark.parametrize("odd", ["", "ø 井", "a\x1fb", "x\ny"])
def test_packed_cells_are_the_same_cells(odd):
    cells = [odd if row % 1500 == 7 else str(row) * (row % 3) for row in range(12_000)]
    for column in (packed(cells), columns_of(zip(cells, cells, strict=True))[1]):
        assert (len(column), list(column), list(column[5:9])) == (len(cells), cells, cells[5:9])
        assert [column[row] for row in (0, 1, 7, 4507, -1)] == [
            cells[row] for row in (0, 1, 7, 4507, -1)
        ]


def test_a_long_well_is_written_whole_and_aligned_in_either_format(cli):
    frame = shaly_sand(17_000).assign(**{"DEPT (m)": 1000 + 0.125 * np.arange(17_000)})
    frame.loc[16_500:, "DT (us/ft)"] = np.nan
    frame.assign(NOTE=[""] * 16_999 + ["=a, b"]).to_csv("w.csv", index=False)
    wanted = rpvs.predict(frame, "greenberg-castagna")["VS_PRED"]
    for source in ("w.csv", write_las(Path("w.las"), frame)):
        cli("predict", source, "-r", "greenberg-castagna", "-o", "out")
    table = pd.read_csv("out/w.csv", low_memory=False)
    assert table["NOTE"].dropna().to_dict() == {16_999: "'=a, b"}
    assert_allclose(table[frame.columns], frame)
    for found in (table["VS_PRED (m/s)"], read_with_lasio("out/w.las")["VS_PRED"]):
        assert_allclose(found, wanted, atol=0.006)
    given, written = (
        Path(name).read_text().splitlines()[-17_000:] for name in ("w.las", "out/w.las")
    )
    assert len({len(new) - len(old) for old, new in zip(given, written, strict=True)}) == 1


@pytest.mark.parametrize("line", [298, 299, 300, 400])
def test_a_commented_heading_may_be_repeated_anywhere(line):
    rows = [f"{1000 + row} 80.5 2.3" for row in range(400)]
    lines = ["# DEPT DT RHOB", *rows[:line], "# DEPT DT RHOB", *rows[line:]]
    log = parse("\n".join(lines))
    assert ([curve.name for curve in log.curves], len(log)) == (["DEPT", "DT", "RHOB"], 400)


def test_a_spooled_file_is_written_as_one_in_memory_and_resumes(cli, monkeypatch):
    cli("predict", WELL_A, "-o", "usual.las")
    monkeypatch.setattr(spool, "_FEWEST_LINES", 10)
    monkeypatch.setattr(spool, "_LINES_A_BLOCK", 7)
    cli("predict", WELL_A, "-o", "spooled.las")
    assert Path("spooled.las").read_bytes() == Path("usual.las").read_bytes()
    assert "skipped" in cli("predict", WELL_A, "-o", "usual.las", "--resume").out


def test_a_rejected_curve_does_not_keep_the_log_in_memory():
    log = parse(las_text(shaly_sand().assign(**{"CALI (in)": 0.21})))
    gc.disable()
    try:
        assert recognise(log, curve_rules(load_recipe())).selection.faults
        held, log = weakref.ref(log), None
        assert held() is None
    finally:
        gc.enable()

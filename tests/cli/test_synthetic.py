"""rpvs synthetic, on the synthetic sample well."""

import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import segyio
from numpy.testing import assert_allclose

import rpvs
from tests.seismic.layers import SHOTS_E, TOPS_E, TRACE_E, WELL_E, write_segy
from tests.support import SAMPLES, WELL_A, WELL_C, read_with_lasio

TIED = (WELL_E, "--checkshots", SHOTS_E, "--seismic", TRACE_E)


def records(result):
    return [json.loads(line) for line in result.out.splitlines()]


def test_every_format_holds_the_same_gather(cli):
    made = rpvs.synthetic(WELL_E, checkshots=SHOTS_E, seismic=TRACE_E, angles=[0, 15, 30])
    for name in ("g.sgy", "g.csv", "g.las"):
        assert cli("synthetic", *TIED, "--angles", "0:30:15", "-o", name).status == 0
    with segyio.open("g.sgy") as file:
        assert file.offsets.tolist() == [0, 15, 30]
        assert_allclose(file.samples, made.times)
        assert_allclose(file.trace.raw[:], made.gather, atol=1e-7)
    table, las = pd.read_csv("g.csv", index_col=0), read_with_lasio("g.las")
    assert_allclose(table["SYN_30"], np.interp(table.index, made.times, made.gather[2]), atol=1e-6)
    assert_allclose(las["SYN_30"], np.interp(las["TWT"], made.times, made.gather[2]), atol=1e-4)
    assert {"VP_BACKUS", "EPSILON", "SYN_30_LOW", "SEIS_0"} < set(las.keys())
    assert las.params["SYN_SHIFT"].value == made.summary["tie"]["shift"]


def test_the_panel_is_drawn_as_png_and_pdf(cli):
    cli("substitute", WELL_E, "--to", "gas", "--tops", TOPS_E, "--zone", "Main Sand", "-o", "g.las")
    for name, opening in (("p.png", b"\x89PNG"), ("p.pdf", b"%PDF")):
        said = cli("synthetic", "g.las", *TIED[1:], "-o", name).out
        assert Path(name).read_bytes().startswith(opening)
    assert "where chance reaches" in said and "Main Sand at 2193 ms" in said and "after:" in said


def test_a_batch_resumes_until_an_option_or_an_input_changes(cli):
    def statuses(*more):
        done = cli("synthetic", WELL_A, WELL_C, "-o", "out", "--json", "--resume", "-j", 1, *more)
        return [record["status"] for record in records(done)]

    assert statuses() == ["ok", "ok"] and statuses() == ["skipped", "skipped"]
    Path("out/synthetic_a.sgy").unlink()
    assert statuses() == ["ok", "skipped"]
    Path("shots").mkdir()
    Path("shots/SYNTHETIC A.csv").write_text("MD,TWT\n2410,2000\n")
    assert statuses("--checkshots", "shots") == ["ok", "failed"]
    assert statuses("--checkshots", "shots") == ["skipped", "failed"]
    Path("shots/SYNTHETIC A.csv").write_text("MD,TWT\n2410,2001\n")
    assert statuses("--checkshots", "shots") == ["ok", "failed"]
    assert statuses("--wavelet", "ricker:30") == ["ok", "ok"]


def test_a_delivery_is_merged_and_its_gap_is_filled(cli):
    (record,) = records(cli("synthetic", SAMPLES / "delivery", "--merge", "--json"))
    assert record["output"] == str(Path("rpvs-out/SYNTHETIC_D.sgy"))
    assert record["filled"]["sonic"] >= 36 and len(record["inputs"]) == 3


def test_seismic_is_never_overwritten(cli):
    Path("out").mkdir()
    real = Path(shutil.copy(TRACE_E, "out/synthetic_e.sgy"))
    assert "is an input" in cli("synthetic", WELL_E, "--seismic", real, "-o", real).err
    assert "rpvs did not write" in cli("synthetic", WELL_E, "-o", "out").err
    assert real.read_bytes() == TRACE_E.read_bytes()


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (("--seismic", TRACE_E, "--window", "2400:2900"), 1, "outside the seismic trace"),
        ((*TIED[1:], "--window", "200:900"), 1, "outside --window"),
        (("--seismic", "cut.sgy"), 1, "damaged or cut off"),
        (("--seismic", WELL_A), 1, "not a SEG-Y file"),
        (("--seismic", "volume.sgy"), 1, "1,001 traces, and the limit is 1,000"),
        (("--seismic", "line.sgy"), 1, "--trace NUMBER"),
        (("--seismic", "absent.sgy"), 1, "absent.sgy"),
        (("--case", "substituted"), 1, "rpvs substitute wrote"),
        (("--angles", "40:0:10"), 2, "first:last:step"),
        (("--wavelet", "ormsby:10,5,40,50"), 2, "four rising frequencies"),
        (("--wavelet", "riker:25"), 2, "ricker:HZ"),
        (("--window", "2400"), 2, "a later end"),
        (("--max-shift", "10"), 2, "needs --seismic"),
        (("--format", "png"), 2, "contradicts"),
        (("-o", "g.xlsx"), 2, "should end in .sgy"),
    ],
)
def test_bad_input_names_its_cause_and_keeps_the_earlier_output(cli, words, status, message):
    Path("cut.sgy").write_bytes(TRACE_E.read_bytes()[:-100])
    for name, count in (("volume.sgy", 1001), ("line.sgy", 3)):
        if name in words:
            write_segy(name, np.ones((count, 5)))
    Path("g.sgy").write_text("earlier")
    done = cli("synthetic", WELL_E, "-o", "g.sgy", *words)
    assert (done.status, Path("g.sgy").read_text()) == (status, "earlier")
    assert message in done.err

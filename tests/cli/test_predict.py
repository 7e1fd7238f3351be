import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from tests.support import (
    MODELS,
    SAMPLES,
    TOPS,
    WELL_A,
    WELL_C,
    read_with_lasio,
    shaly_sand,
    write_las,
)


def records(result):
    return [json.loads(line) for line in result.out.splitlines()]


def statuses(result):
    return [record["status"] for record in records(result)]


def files(folder):
    return sorted(path.relative_to(folder).as_posix() for path in Path(folder).rglob("[!.]*.*"))


def test_a_log_alone_is_enough(cli):
    result = cli("predict", WELL_C)
    assert result.status == 0
    for words in ("sonic DT (us/ft)", "VCL_EST", "659 of 659 rows", "Vp misfit", "flags"):
        assert words in result.out
    names = read_with_lasio("rpvs-out/synthetic_c.las").keys()
    assert {
        "DT",
        "VS_PRED",
        "DTS_PRED",
        "VS_LOW",
        "VS_HIGH",
        "VP_FIT",
        "AR_SAND",
        "RP_MODEL",
        "RP_FLAG",
    } <= set(names)


@pytest.mark.parametrize("ending", ["las", "csv"])
def test_a_second_run_replaces_the_first(cli, ending):
    cli("predict", WELL_A, "-o", f"first.{ending}")
    cli("predict", f"first.{ending}", "-r", "sca-pore", "--elastic", "-o", f"other.{ending}")
    cli("predict", f"other.{ending}", "-r", "auto", "--no-elastic", "-o", f"again.{ending}")
    assert Path(f"again.{ending}").read_bytes() == Path(f"first.{ending}").read_bytes()


def test_the_output_alone_repeats_the_run(cli):
    Path("mine.yaml").write_text(
        "extends: xu-white\nzones: [{name: Chalk, extends: carbonate-four-pore}]"
    )
    cli(
        "predict",
        WELL_A,
        "-r",
        "mine.yaml",
        "--tops",
        TOPS,
        "--set",
        "minerals.clay.bulk=19",
        "--curve",
        "pe=none",
        "-o",
        "first.las",
    )
    assert cli("predict", "first.las", "-r", "first.las", "-o", "again.las").status == 0
    assert Path("again.las").read_bytes() == Path("first.las").read_bytes()


def test_slowness_comes_in_the_sonics_unit(cli):
    frame = shaly_sand()
    frame["AC (us/m)"] = frame.pop("DT (us/ft)") / 0.3048
    cli("predict", write_las(Path("in.las"), frame), "-o", "out.las")
    las = read_with_lasio("out.las")
    assert las.curves["DTS_PRED"].unit == "us/m"
    assert_allclose(las["DTS_PRED"] * las["VS_PRED"], 1e6, rtol=1e-5)


def test_standard_output_carries_only_the_log(cli):
    result = cli("predict", WELL_C, "-o", "-", "--format", "csv")
    assert result.out.startswith("DEPT (M),GR (GAPI)")
    assert len(result.out.splitlines()) == 660
    assert "Vp misfit" in result.err


def test_the_users_own_curve_is_never_overwritten(cli):
    write_las(Path("in.las"), shaly_sand().assign(VS_PRED=7.0))
    refused = cli("predict", "in.las", "-o", "out.las")
    assert (refused.status, Path("out.las").exists()) == (1, False)
    assert "--suffix" in refused.err
    cli("predict", "in.las", "-o", "out.las", "--suffix", "_RP")
    las = read_with_lasio("out.las")
    assert (las["VS_PRED"][0], las["VS_PRED_RP"][0] > 1000) == (7, True)


def test_an_input_is_overwritten_only_on_request(cli):
    shutil.copy(WELL_C, "well.las")
    Path("link.las").symlink_to("well.las")
    assert [
        cli("predict", "well.las", "-o", output).status for output in ("well.las", ".", "link.las")
    ] == [2, 2, 2]
    assert Path("well.las").read_bytes() == WELL_C.read_bytes()
    assert cli("predict", "well.las", "--in-place").status == 0
    assert np.isfinite(read_with_lasio("well.las")["VS_PRED"]).all()


def test_a_table_is_not_rewritten_in_place_at_the_cost_of_its_title(cli):
    Path("t.csv").write_text("A title\n" + shaly_sand().to_csv(index=False))
    assert "would lose" in cli("predict", "t.csv", "--in-place").err


@pytest.mark.parametrize(
    "arguments",
    [
        ["-r", "nope"],
        ["--set", "x"],
        ["--set", "sovler=swarm"],
        ["--curve", "sonic"],
        ["--encoding", "hex"],
        ["--jobs", "0"],
        [WELL_A, "-o", "one.las"],
        ["--report", "x.las"],
        ["--suffix", "a b"],
    ],
)
def test_a_wrong_call_is_status_2_and_writes_nothing(cli, arguments):
    result = cli("predict", WELL_C, *arguments)
    assert (result.status, result.out, files(".")) == (2, "", [])


def test_a_bad_well_does_not_stop_the_others(cli):
    Path("empty.las").touch()
    result = cli("predict", "empty.las", SAMPLES / "wells", "missing.las", "--json")
    assert (result.status, statuses(result)) == (1, ["failed", "ok", "ok", "ok", "failed"])
    assert result.err.splitlines() == [
        "error: empty.las: the file is empty.",
        "error: missing.las: no such file.",
    ]
    good, bad = records(result)[1], records(result)[0]
    assert (
        good.keys() == bad.keys() >= {"status", "output", "curves", "flags", "misfit", "warnings"}
    )


def test_quiet_is_silent_and_jobs_change_nothing(cli):
    for jobs in (1, 2):
        assert cli("predict", SAMPLES / "wells", "-q", "-j", jobs, "-o", jobs) == (0, "", "")
    assert all(Path("1", name).read_bytes() == Path("2", name).read_bytes() for name in files("1"))


def test_inputs_of_one_name_keep_their_outputs_apart(cli):
    for folder in "ab":
        write_las(Path(folder, "w.las"), shaly_sand(), folder)
    for ending in ("csv", "tsv"):
        shaly_sand().to_csv(f"t.{ending}", index=False)
    cli("predict", "a/w.las", "b/w.las", "t.csv", "t.tsv", "-o", "out")
    assert files("out") == ["a/w.las", "b/w.las", "t.csv", "t.tsv.csv"]
    assert cli("predict", "a/w.las", "-o", "loop").status == 0
    assert "another well" in cli("predict", "b/w.las", "-o", "loop").err


def test_an_output_folder_inside_the_input_is_not_read(cli):
    write_las(Path("in/deep/w.las"), shaly_sand())
    for _ in range(2):
        assert statuses(cli("predict", "in", "-o", "in/out", "--json")) == ["ok"]
    assert files("in") == ["deep/w.las", "out/deep/w.las"]


@pytest.mark.parametrize("format_", ["las", "csv"])
def test_resume_skips_only_what_is_unchanged(cli, format_, monkeypatch):
    def run(*extra):
        return statuses(cli("predict", "w.las", "--format", format_, "--json", *extra))

    write_las(Path("w.las"), shaly_sand())
    assert run() + run("--resume") == ["ok", "skipped"]
    output = Path(f"rpvs-out/w.{format_}")
    for cut in (4000, len(output.read_bytes().splitlines(keepends=True)[-1]), 1):
        output.write_bytes(output.read_bytes()[:-cut])
        assert run("--resume") == ["ok"]
    whole = output.read_bytes()
    last_row = whole.splitlines(keepends=True)[-1]
    digits = [index for index, letter in enumerate(last_row) if letter in b"1234"]
    for place in (digits[4], digits[-1]):  # in the input's curves, and in rpvs's own
        start = len(whole) - len(last_row) + place
        output.write_bytes(whole[:start] + b"7" + whole[start + 1 :])
        assert (run("--resume"), output.read_bytes()) == (["ok"], whole)
    write_las(Path("w.las"), shaly_sand(seed=1))
    assert (
        run("--resume") + run("--resume", "--elastic") + run("--resume", "-r", "xu-white")
        == ["ok"] * 3
    )
    monkeypatch.setattr("rpvs.batch.provenance.__version__", "99")
    assert run("--resume", "-r", "xu-white") + run("--resume", "-r", "xu-white") == [
        "ok",
        "skipped",
    ]


def test_a_table_of_wells_goes_to_one_csv_or_to_a_las_each(cli):
    wells = [
        shaly_sand(seed=0).assign(WELL="A/1"),
        shaly_sand(seed=1).assign(WELL="B"),
        shaly_sand(3).assign(WELL="C", **{"DT (us/ft)": np.nan}),
    ]
    pd.concat(wells).to_csv("all.csv", index=False)
    assert statuses(cli("predict", "all.csv", "-o", "out.csv", "--json")) == ["ok", "ok", "failed"]
    cli("predict", "all.csv", "--format", "las", "-o", "out")
    assert files("out") == ["all.A_1.las", "all.B.las"]
    together = pd.read_csv("out.csv")
    assert_allclose(together["VS_PRED (m/s)"][40:80], read_with_lasio("out/all.B.las")["VS_PRED"])
    assert list(together["RP_FLAG"][80:]) == [1, 1, 1]
    assert "--well" in cli("predict", "all.csv", "-o", "one.las").err


@pytest.mark.parametrize("recipe", ["auto", "published/carbonate-four-pore", *MODELS])
def test_a_second_run_on_a_table_keeps_a_column_put_among_the_new_ones(cli, recipe):
    cli(
        "predict",
        write_las(Path("w.las"), shaly_sand()),
        "-r",
        recipe,
        "--elastic",
        "--splice",
        "-o",
        "t.csv",
    )
    table = pd.read_csv("t.csv")
    table.insert(8, "VS_CORE (m/s)", 1234.5)
    table.to_csv("t.csv", index=False)
    cli("predict", "t.csv", "-r", "greenberg-castagna", "--in-place")
    again = pd.read_csv("t.csv")
    assert list(again.columns[:8]) == [*shaly_sand().columns, "VS_CORE (m/s)", "VS_PRED (m/s)"]


def test_a_raw_log_in_the_output_folder_is_not_replaced(cli):
    raw = write_las(Path("raw/w.las"), shaly_sand(), "OTHER").read_bytes()
    assert (
        "did not write" in cli("predict", write_las(Path("w.las"), shaly_sand()), "-o", "raw").err
    )
    assert Path("raw/w.las").read_bytes() == raw

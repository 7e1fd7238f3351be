import json
from pathlib import Path

import lascheck
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from tests.binary_logs import dlis_bytes, logical_file
from tests.support import read_with_lasio, shaly_sand, write_las

WHOLE = shaly_sand().assign(**{"DEPT (m)": 2000 + 0.5 * np.arange(40)})
SONIC, REST = WHOLE.iloc[:, :2], WHOLE.drop(columns="DT (us/ft)")


def deliver(folder, well):
    write_las(Path(folder, f"{well} sonic.las"), SONIC, well)
    write_las(Path(folder, f"{well} rest.las"), REST[::-1], well)


def records(done):
    return [json.loads(line) for line in done.out.splitlines()]


def test_a_mixed_folder_merges_and_predicts_as_the_whole_log_does(cli):
    write_las(Path("whole.las"), WHOLE)
    write_las(Path("in/upper.las"), SONIC[:20], "15/9-A")
    Path("in/lower.dlis").write_bytes(dlis_bytes(logical_file(SONIC[20:], well="15_9 a")))
    REST.to_csv("in/rest.txt", sep="\t", index=False)
    Path("in/readme.txt").write_text("Logs of the well, as delivered.\n")
    merged = cli("merge", "in", "-o", "well.las")
    assert merged.status == 0 and "readme.txt is ignored" in merged.err
    assert lascheck.read("well.las").check_conformity()
    assert ("upper.las", "DT 2000 m to 2009.5 m") in [
        (i.value, i.descr) for i in read_with_lasio("well.las").params
    ]
    assert cli("predict", "whole.las", "well.las", "-j", 1).status == 0
    assert cli("predict", "in", "--merge", "-o", "direct.las", "-j", 1).status == 0
    wanted = read_with_lasio("rpvs-out/whole.las")["VS_PRED"]
    for output in ("rpvs-out/well.las", "direct.las"):
        assert_array_equal(read_with_lasio(output)["VS_PRED"], wanted)


@pytest.mark.parametrize(("step", "metres"), [("1", 1), ("25 cm", 0.25), ("1ft", 0.3048)])
def test_the_step_takes_a_unit(cli, step, metres):
    deliver("in", "A")
    assert cli("merge", "in", "-o", "well.las", "--step", step).status == 0
    assert_allclose(np.diff(read_with_lasio("well.las").index), metres)


@pytest.mark.parametrize("step", ["0", "-1m", "nan", "2 ms", "fine"])
def test_a_wrong_step_is_a_wrong_call(cli, step):
    deliver("in", "A")
    done = cli("merge", "in", "-o", "well.las", "--step", step)
    assert done.status == 2 and "such as 0.1m" in done.err


def test_merge_refuses_two_wells_unless_one_is_chosen(cli):
    deliver("in", "A")
    deliver("in", "B")
    done = cli("merge", "in", "-o", "well.las")
    assert done.status == 1 and "different wells" in done.err and not Path("well.las").exists()
    assert cli("merge", "in", "-o", "well.las", "--well", "b").status == 0
    assert read_with_lasio("well.las").well["WELL"].value == "B"


@pytest.mark.parametrize("command", [["merge"], ["predict", "--merge", "-j", 1]])
def test_no_input_is_overwritten_but_an_earlier_merge_is_replaced(cli, command):
    deliver("in", "A")
    before = Path("in/A rest.las").read_bytes()
    done = cli(*command, "in", "-o", "in/A rest.las")
    assert done.status == 2 and Path("in/A rest.las").read_bytes() == before
    assert cli(*command, "in", "-o", "in/A.las").status == 0
    first = Path("in/A.las").read_bytes()
    assert cli(*command, "in", "-o", "in/A.las").status == 0
    assert Path("in/A.las").read_bytes() == first


def test_predict_groups_by_well_resumes_and_goes_on_past_a_bad_file(cli):
    deliver("in", "A 1")
    deliver("in", "B 2")
    write_las(Path("in/alone.las"), WHOLE, "C/3")
    Path("in/cut.dlis").write_bytes(dlis_bytes(logical_file(SONIC))[:-7])
    call = ("predict", "in", "--merge", "--resume", "--json", "-j", 2)
    done = cli(*call, "--report", "qc.html")
    bad, *wells = records(done)
    assert (done.status, bad["status"], bad["input"]) == (1, "failed", "in/cut.dlis")
    assert [one["output"] for one in wells] == [f"rpvs-out/{n}.las" for n in ("A_1", "B_2", "C_3")]
    assert wells[0]["inputs"] == ["in/A 1 rest.las", "in/A 1 sonic.las"]
    assert "B 2" in Path("qc.html").read_text(encoding="utf-8")
    write_las(Path("in/B 2 rest.las"), REST[:30], "B 2")
    assert [one["status"] for one in records(cli(*call))[1:]] == ["skipped", "ok", "skipped"]
    assert "3 wells" in cli("predict", "in", "--merge", "-o", "one.las", "-j", 1).err
    assert cli("predict", "in", "--merge", "--in-place").status == 2


def test_files_that_name_no_well_go_by_their_folder_or_their_name(cli):
    for folder in ("in/north", "in/south", "in/mixed"):
        Path(folder).mkdir(parents=True)
        SONIC.to_csv(f"{folder}/sonic.csv", index=False)
        REST.to_csv(f"{folder}/rest A-1.csv", index=False)
    write_las(Path("in/mixed/a.las"), SONIC, "A 1")
    write_las(Path("in/mixed/b.las"), WHOLE, "B 1")
    found = records(cli("predict", "in", "--merge", "--json", "-j", 1))
    assert {one["well"]: len(one["inputs"]) for one in found} == {
        "A 1": 2,
        "B 1": 1,
        "sonic": 1,
        "north": 2,
        "south": 2,
    }


def test_curve_choices_hold_in_the_files_that_have_the_curve(cli):
    write_las(Path("whole.las"), WHOLE)
    write_las(Path("in/rest.las"), REST)
    odd = {"Z": SONIC["DEPT (m)"] / 0.3048, "X7": SONIC["DT (us/ft)"] / 0.3048}
    write_las(Path("in/sonic.las"), SONIC.assign(**odd)[list(odd)])
    choices = ("--curve", "sonic=X7:us/m", "--curve", "depth=Z:ft")
    assert cli("predict", "in", "--merge", *choices, "-j", 1).status == 0
    assert cli("predict", "whole.las").status == 0
    ours, wanted = (read_with_lasio(f"rpvs-out/{name}.las") for name in ("TEST", "whole"))
    assert_allclose(ours["VS_PRED"], wanted["VS_PRED"], rtol=1e-4)
    assert "no curve 'X8'" in cli("merge", "in", "-o", "a.las", "--curve", "sonic=X8").err

import json
from pathlib import Path

import pytest

from rpvs.cli.main import rpvs as group
from rpvs.recipe.loading import load_recipe
from tests.support import WELL_A, WELL_B, WELL_C, shaly_sand, write_las


@pytest.mark.parametrize("command", group.commands)
def test_every_help_shows_an_example_right_after_its_summary(cli, command):
    _usage, summary, examples, *_ = cli(command, "--help").out.split("\n\n")
    assert "\n" not in summary
    assert examples.startswith("  Example") and f"rpvs {command}" in examples
    assert max(map(len, examples.splitlines())) <= 80


def test_every_summary_shows_whole_at_80_columns(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    text = cli("--help").out
    assert text.index("Example") < text.index("Options:")
    lines = text.partition("Commands:\n")[2].splitlines()
    assert dict(line.split(maxsplit=1) for line in lines) == {
        name: command.help.splitlines()[0] for name, command in group.commands.items()
    }
    assert max(map(len, lines)) <= 80


def test_inspect_shows_roles_estimates_and_faults(cli):
    result = cli("inspect", WELL_A)
    assert result.status == 0
    assert "DTS (us/ft), 600 rows" in result.out
    assert "PHIT_EST" in result.out
    lacking = cli(
        "inspect", write_las(Path("w.las"), shaly_sand().drop(columns="DT (us/ft)")), "--json"
    )
    record = json.loads(lacking.out)
    assert (lacking.status, record["curves"]["density"]["name"]) == (1, "RHOB")
    assert "sonic" in record["error"]


def test_score_sets_recipes_side_by_side(cli):
    table = cli("score", WELL_A, WELL_B, "-r", "auto", "-r", "xu-white").out.splitlines()
    assert len(table) == 7
    result = cli("score", WELL_A, WELL_C, "-r", "auto", "--json")
    scored, unscored = map(json.loads, result.out.splitlines())
    assert (result.status, scored["score"]["rows"], unscored["score"]) == (1, 600, None)


def test_a_printed_recipe_is_ready_to_edit(cli):
    assert "published/sca-pore" in cli("recipes").out
    for extra in ([], ["--resolved"]):
        Path("mine.yaml").write_text(cli("recipes", "sca-pore", *extra).out)
        assert load_recipe("mine.yaml") == load_recipe("sca-pore")
    assert "minerals" in json.loads(cli("recipes", "--schema").out)["properties"]


def test_an_output_is_scored_with_the_recipe_that_made_it(cli):
    cli("predict", WELL_A, "-r", "xu-white", "-o", "out.las")
    recorded, named = (
        json.loads(cli("score", *words, "--json").out.splitlines()[0])
        for words in (["out.las"], [WELL_A, "-r", "xu-white"])
    )
    assert recorded["score"] == named["score"]

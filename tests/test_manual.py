"""The manual's `sh`, `python` and `yaml` blocks are run; `text` blocks are not."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rpvs.logs.output_curves import OutputCurve
from rpvs.logs.roles import ROLES
from rpvs.models import METHODS
from rpvs.recipe.loading import load_recipe
from rpvs.recipe.schema import json_schema
from rpvs.recognition.mnemonics import standard_names
from rpvs.report.layout_loading import load_layout
from tests.support import ROOT, SAMPLES, posix

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    found = {page.stem: pattern.findall(page.read_text(encoding="utf-8")) for page in PAGES}
    return [pytest.param(texts, id=name) for name, texts in found.items() if texts]


def run(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "sample_logs")
    return tmp_path


@posix
@pytest.mark.parametrize("texts", blocks("sh"))
def test_commands_run(texts, folder, cli):
    """A block that needs no shell runs in this process, which saves a start for each command."""
    for text in texts:
        lines = text.replace("\\\n", " ").splitlines()
        if not all(re.fullmatch(r"rpvs [^|&;<>*?$`~[{]*", line) for line in lines):
            run(["sh", "-ec", text], folder)
            continue
        for line in lines:
            result = cli(*shlex.split(line, comments=True)[1:])
            assert result.status == 0, result.err


@pytest.mark.parametrize("texts", blocks("python"))
def test_python_runs(texts, folder):
    run([sys.executable, "-c", "\n".join(texts)], folder)


@pytest.mark.parametrize("texts", blocks("yaml"))
def test_recipes_and_layouts_load(texts, tmp_path):
    for text in texts:
        (tmp_path / "r.yaml").write_text(text)
        load = load_layout if text.startswith("tracks:") else load_recipe
        assert load(tmp_path / "r.yaml").format == 1


def test_every_key_parameter_and_curve_name_is_in_the_manual():
    schema = json_schema()
    sections = [schema, *(part.get("anyOf", [part])[-1] for part in schema["$defs"].values())]
    names = {key for section in sections for key in section["properties"]} | set(
        OutputCurve.__members__
    )
    for model in METHODS.values():
        names |= {
            word
            for name, p in model.parameters.items()
            if "_vs_at_" not in name
            for word in (name, p.curve)
        }
    names |= {
        word for key, role in ROLES.items() for word in (f"`{key}`", *standard_names(role)[:3])
    }
    names |= {unit for role in ROLES.values() for unit in role.dimension.units}
    assert [name for name in names if name not in MANUAL] == []


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\((?!https:)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(
        r"^python3 .*pytest.*$", PAGES[0].read_text(encoding="utf-8"), re.MULTILINE
    )
    assert command in (ROOT / ".ci" / "run").read_text()

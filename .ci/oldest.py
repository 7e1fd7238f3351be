"""Print a pip constraint for the oldest declared version of each dependency."""

import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
for requirement in [*project["dependencies"], *project["optional-dependencies"]["cluster"]]:
    name, version = requirement.split(">=")
    print(f"{name.partition('[')[0]}=={version}")

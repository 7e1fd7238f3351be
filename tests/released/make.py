"""Write the SYNTHETIC files in stored/ with the released rpvs: python make.py PATH/TO/rpvs

They stand for what users have kept, so they are never written again by a later version. Tuned
constants are put at the middle of their ranges, so that the files rest on no real well.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

import yaml

HERE = Path(__file__).resolve().parent
STORED = HERE / "stored"
SAMPLES = HERE.parents[1] / "sample_logs" / "wells"
ZONES = "[{name: Chalk, top: 2430, base: 2470, fluids: {water: {salinity_ppm: 90000}}}]"
EDITED = """\
extends: auto
fluids: {hydrocarbon: {type: oil, gor: 60}}
petrophysics: {gamma_shale: 110}
parameters: {clastic_trend_weight: 0.6}
members:
  clastic: {parameters: {consolidation: {value: 3}}}
  trend: {parameters: {shale_vs_at_4: 2.1}}
zones:
  - {name: Chalk, top: 2430, base: 2470, extends: carbonate-four-pore, parameters: {vug_share: 0.3}}
"""


def rpvs(*words):
    command = [sys.argv[1], *words]
    return subprocess.run(command, cwd=STORED, check=True, capture_output=True, text=True).stdout


def untuned(recipe):
    """The options that choose a recipe, without its tuned constants."""
    ranges = yaml.safe_load(rpvs("recipes", recipe, "--resolved")).get("tunable", {})
    values = {path: sum(span) / 2 for path, span in ranges.items()}
    values["uncertainty"] = json.dumps(yaml.safe_load(rpvs("recipes", "base"))["uncertainty"])
    return ["-r", recipe, *(f"--set={path}={value}" for path, value in values.items())]


def thinned(name):
    header, mark, data = (SAMPLES / name).read_text().partition("~A")
    title, *rows = data.splitlines()
    header = re.sub(r"(STEP\.M\s+)\S+", r"\g<1>0", header)
    return "\n".join([header + mark + title, *rows[:-1:20], rows[-1], ""])


if __name__ == "__main__":
    (STORED / "a.las").write_text(thinned("synthetic_a.las"))
    (STORED / "b.las").write_text(thinned("synthetic_b.las"))
    (STORED / "edited.yaml").write_text(EDITED)
    recipes = [line.split()[0] for line in rpvs("recipes").splitlines()[1:]]
    rpvs(
        "calibrate",
        "a.las",
        "b.las",
        *untuned("auto"),
        f"--set=zones={ZONES}",
        "-o",
        "calibrated.yaml",
    )
    rpvs("predict", "a.las", "-r", "calibrated.yaml", "-o", "calibrated.las")
    rpvs("predict", "a.las", *untuned("auto"), "--elastic", "--splice", "-o", "default.csv")
    rpvs("substitute", "a.las", *untuned("auto"), "--from", "brine", "--to", "gas", "-o", "gas.las")
    for recipe in recipes:
        rpvs("predict", "a.las", *untuned(recipe), "-o", f"outputs/{recipe}.las")
    commands = re.findall(r"^  ([a-z]+)  ", rpvs("--help").partition("Commands:")[2], re.MULTILINE)
    interface = {
        "options": {
            name: sorted(set(re.findall(r"(?<=\s)--?[a-z][a-z-]*", rpvs(name, "--help"))))
            for name in commands
        },
        "json": {
            name: json.loads(rpvs(name, "a.las", "--json", *untuned("auto"), *more).splitlines()[0])
            for name, *more in (["predict", "-o", "any.las"], ["inspect"], ["score"])
        },
    }
    (STORED / "interface.json").write_text(json.dumps(interface, indent=1) + "\n")
    (STORED / "any.las").unlink()
    (STORED / "b.las").unlink()

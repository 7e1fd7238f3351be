"""rpvs inspect"""

from pathlib import Path
from typing import Any

import click

from rpvs.cli import options
from rpvs.cli.console import say, say_json


@click.command()
@options.logs
@options.recipe
@options.reading
@options.as_json
def inspect(
    logs: tuple[Path, ...], as_json: bool, recipe: str | None, reading: options.Reading
) -> int:
    """Show which curves rpvs would use, and any problems with them.

    \b
    Example:
      rpvs inspect well.las --curve density=RHO8

    It also lists what would be estimated, the PE and neutron offsets, and Rw.
    The exit status is 1 if a well cannot be predicted.
    """
    from rpvs.batch.executors.executor import in_this_process
    from rpvs.batch.jobs.inspect import InspectJob
    from rpvs.batch.well_selection import sources_of
    from rpvs.cli.batch import finish, run_jobs

    request = options.make_request(recipe, reading, logs)
    jobs = [InspectJob(source.path, request) for source in sources_of(logs, request)]
    show = (lambda o: say_json(o.record)) if as_json else (lambda o: _show(o.label, o.record))
    return finish(run_jobs(jobs, in_this_process, show))


def _show(label: str, record: dict[str, Any]) -> None:
    from rpvs.cli.batch import describe_curve

    if record["rows"] is None:
        return
    say(
        f"{label}: well {record['well']}, {record['rows']} rows, "
        f"{record['usable']} can be predicted"
    )
    lines = []
    for role, curve in record["curves"].items():
        reasons = {
            r["name"]: r["reason"] for r in record["reasons"] if r["used"] and r["role"] == role
        }
        lines += [
            (role, f"{describe_curve(curve)}, {curve['rows']} rows: {reasons[curve['name']]}")
        ]
        lines += [("", f"{name}: {reasons[name]}") for name in curve["gaps_from"]]
    unused = [reason for reason in record["reasons"] if not reason["used"]]
    lines += [
        ("not used", f"{r['name']} as {r['role']}: {r['reason']}") for r in unused if r["role"]
    ]
    lines += [
        ("unrecognised curves", ", ".join(r["name"] for r in unused if not r["role"])),
        ("will estimate", ", ".join(record["estimated"])),
    ]
    if burial := record["burial"]:
        cover = f", less {burial['cover']:g} m of air and water" * bool(burial["cover"])
        lines += [("burial depth", f"from {burial['vertical_depth_from']}{cover}")]
    lines += _tool_lines(record["tools"] or {})
    lines += [
        ("zone", f"{zone['name']}: {zone['model']}, {zone['rows']} rows")
        for zone in record["zones"]
    ]
    lines += [("warning", warning) for warning in record["warnings"]]
    for name, text in lines:
        if text:
            say(f"  {name:<19} {text}")


def _tool_lines(tools: dict[str, dict[str, float]]) -> list[tuple[str, str]]:
    from rpvs.petrophysics.tool_report import SANDSTONE_MATRIX

    def text(name: str, style: str, unit: str) -> str:
        if name not in tools:
            return ""
        low, median, high = (format(value, style) for value in tools[name].values())
        return f"{median} {unit}" + f" (from {low} to {high})" * (low != high)

    neutron = text("neutron_offset", "+.3f", "v/v")
    if neutron and tools["neutron_offset"]["median"] > SANDSTONE_MATRIX:
        neutron += ", as if it was logged on a sandstone matrix"
    return [
        ("PE offset", text("pe_offset", "+.1f", "b/e")),
        ("neutron offset", neutron),
        ("Rw", text("water_resistivity", ".3g", "ohm.m at formation temperature")),
        ("depth mismatch", text("depth_shift", "+.2f", "m of the nuclear logs below the sonic")),
    ]

"""The QC page: one HTML file with no script and nothing to fetch."""

import base64
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from rpvs.logs.atomic import write_whole
from rpvs.report.panel import Panel
from rpvs.version import __version__
from rpvs.workflows.job import Outcome

_STYLE = """
body { font: 14px/1.45 system-ui, sans-serif; max-width: 1280px;
  margin: 1.5em auto; padding: 0 1em; color: #111 }
table { border-collapse: collapse; width: 100% }
th, td { padding: .3em .6em; border-bottom: 1px solid #ddd; text-align: left;
  vertical-align: top; overflow-wrap: anywhere }
td:nth-child(-n+2) { min-width: 11em }
th { position: sticky; top: 0; background: #fff; white-space: nowrap }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.status { white-space: nowrap; font-weight: 600 }
.failed { background: #f8d9c4 } .doubtful { background: #fdf3cf }
section { margin-top: 2.5em; border-top: 2px solid #111;
  content-visibility: auto; contain-intrinsic-size: auto 1500px }
img { max-width: 100%; height: auto; display: block }
.aside { color: #555; font-size: 14px; font-weight: normal }
"""
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_NUMBERS = ("Rows predicted", "Vp misfit %", "Vs error %", "Vs bias %", "In interval %")


def write_report(
    path: Path, title: str, outcomes: Sequence[Outcome], notes: Sequence[str] = ()
) -> None:
    write_whole(path, (part.encode(errors="replace") for part in _page(title, outcomes, notes)))


def _status(outcome: Outcome) -> str:
    return "failed" if outcome.failed else "doubtful" if outcome.illustration.doubts else "ok"


def _page(title: str, outcomes: Sequence[Outcome], notes: Sequence[str]) -> Iterator[str]:
    ranked = sorted(
        outcomes, key=lambda o: -float("inf") if o.failed else -sum(o.illustration.doubts.values())
    )
    statuses = [_status(outcome) for outcome in ranked]
    counts = ", ".join(
        f"{statuses.count(status)} {status}" for status in ("failed", "doubtful", "ok")
    )
    yield (
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f'<meta name="viewport" content="width=device-width"><title>{escape(title)}</title>\n'
        f'<style>{_STYLE}</style></head><body>\n<h1 id="top">{escape(title)}</h1>\n'
        f"<p>{counts}. The most doubtful come first. Made by rpvs {__version__}.</p>\n"
    )
    yield from (f"<p>{escape(note)}</p>\n" for note in notes)
    numbers = "".join(f'<th class="number">{name}</th>' for name in _NUMBERS)
    yield "<table><tr><th>Well</th><th>File</th><th>Recipe</th><th>Status</th>"
    yield f"{numbers}<th>Why</th></tr>\n"
    yield from (_row(number, outcome) for number, outcome in enumerate(ranked))
    yield "</table>\n"
    yield from (
        _section(number, outcome) for number, outcome in enumerate(ranked) if not outcome.failed
    )
    yield "</body></html>\n"


def _recipe(outcome: Outcome) -> str:
    models = [] if outcome.failed else outcome.illustration.summary["models"]
    return escape(outcome.record.get("recipe") or ", ".join(models))


def _row(number: int, outcome: Outcome) -> str:
    name, status = escape(outcome.record["well"] or ""), _status(outcome)
    if outcome.failed:
        cells, why = [""] * len(_NUMBERS), outcome.record["error"]
    else:
        panel: Panel = outcome.illustration
        misfit, score = panel.summary["misfit"], panel.score
        cells = [
            f"{panel.summary['predicted']} of {panel.summary['rows']}",
            "" if misfit is None else f"{misfit:.2f}",
        ]
        cells += (
            [f"{score.error:.1f}", f"{score.bias:+.1f}", f"{score.inside:.0f}"]
            if score
            else [""] * 3
        )
        name, why = f'<a href="#well-{number}">{name}</a>', "; ".join(panel.doubts)
    numbers = "".join(f'<td class="number">{cell}</td>' for cell in cells)
    return (
        f'<tr class="{status}"><td>{name}</td><td>{escape(Path(outcome.record["input"]).name)}</td>'
        f"<td>{_recipe(outcome)}</td><td "
        f'class="status">{status}</td>{numbers}<td>{escape(why)}</td></tr>\n'
    )


def _section(number: int, outcome: Outcome) -> str:
    panel: Panel = outcome.illustration
    curves = ", ".join(
        f"{role} {curve['name']} ({curve['unit']})"
        for role, curve in panel.summary["curves"].items()
    )
    lines = [
        f"Curves: {curves}",
        f"Estimated: {', '.join(panel.summary['estimated']) or 'nothing'}",
    ]
    items = "".join(f"<li>{escape(line)}</li>" for line in (*lines, *outcome.record["warnings"]))
    images = "".join(
        f'<img loading="lazy" width="1260" height="{height}" alt="{text}" '
        f'src="data:image/png;base64,{base64.b64encode(png).decode()}">\n'
        for text, png, height in (
            ("Log display", panel.display, 900),
            ("Crossplots", panel.crossplots, 414),
        )
    )
    return (
        f'<section id="well-{number}"><h2>{escape(outcome.record["well"])} <span class="aside">'
        f"{escape(outcome.record['input'])}, "
        f'{_recipe(outcome)} <a href="#top">back to the table</a></span></h2>\n'
        f"<ul>{items}</ul>\n{images}</section>\n"
    )

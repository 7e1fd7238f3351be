"""The QC page: one HTML file with no script and nothing to fetch."""

import base64
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple

from rpvs.analysis.substitution.avo import WINDOW, Avo
from rpvs.formats.atomic import write_whole
from rpvs.prediction.well import left_out_text
from rpvs.report.panel import Panel
from rpvs.version import __version__

_STYLE = """
body { font: 14px/1.45 system-ui, sans-serif; max-width: 1580px;
  margin: 1.5em auto; padding: 0 1em; color: #111 }
table { border-collapse: collapse; width: 100% }
th, td { padding: .3em .5em; border-bottom: 1px solid #ddd; text-align: left;
  vertical-align: top }
th { position: sticky; top: 0; background: #fff; vertical-align: bottom }
.name, .recipe, .why, h2, li { overflow-wrap: anywhere }
.name { width: 22% } .recipe { min-width: 6.5em } .why { width: 22% }
.name small { display: block; color: #555 }
th.number { white-space: normal }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.status { white-space: nowrap; font-weight: 600 }
.failed { background: #f8d9c4 } .doubtful { background: #fdf3cf }
section { margin-top: 2.5em; border-top: 2px solid #111;
  content-visibility: auto; contain-intrinsic-size: auto 1500px }
img { max-width: 100%; height: auto; display: block }
.aside { color: #555; font-size: 14px; font-weight: normal }
"""
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_NUMBERS = (
    "Rows predicted",
    "Samples rejected",
    "Vp misfit&nbsp;%",
    "Synthetic sonic misfit&nbsp;%",
    "Vs error&nbsp;%",
    "Vs bias&nbsp;%",
    "In interval&nbsp;%",
)


class Entry(NamedTuple):
    """One well under one recipe. A well that failed has an error and no panel."""

    input: str
    well: str
    recipe: str
    warnings: Sequence[str]
    error: str
    panel: Panel | None

    @property
    def status(self) -> str:
        return "failed" if self.panel is None else "doubtful" if self.panel.doubts else "ok"

    @property
    def doubt(self) -> float:
        return float("inf") if self.panel is None else sum(self.panel.doubts.values())


def write_report(
    path: Path, title: str, entries: Sequence[Entry], notes: Sequence[str] = ()
) -> None:
    write_whole(path, (part.encode(errors="replace") for part in _page(title, entries, notes)))


def _page(title: str, entries: Sequence[Entry], notes: Sequence[str]) -> Iterator[str]:
    ranked = sorted(entries, key=lambda entry: -entry.doubt)
    statuses = [entry.status for entry in ranked]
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
    yield "<table><tr><th>Well and file</th><th>Recipe</th><th>Status</th>"
    yield f"{_number_cells('th', _NUMBERS)}<th>Reason</th></tr>\n"
    yield from (_row(number, entry) for number, entry in enumerate(ranked))
    yield "</table>\n"
    yield from (
        _section(number, entry, entry.panel) for number, entry in enumerate(ranked) if entry.panel
    )
    yield "</body></html>\n"


def _number_cells(tag: str, texts: Sequence[str]) -> str:
    return "".join(f'<{tag} class="number">{text}</{tag}>' for text in texts)


def _recipe(entry: Entry) -> str:
    return escape(entry.recipe or ", ".join(entry.panel.summary["models"] if entry.panel else []))


def _row(number: int, entry: Entry) -> str:
    name, status, panel = escape(entry.well), entry.status, entry.panel
    if panel is None:
        results = f'<td class="why" colspan="{len(_NUMBERS) + 1}">{escape(entry.error)}</td>'
    else:
        summary, score = panel.summary, panel.score
        misfits = summary["misfit"], summary["sonic_misfit"]
        rejected = summary["left_out"]
        cells = [
            f"{panel.summary['predicted']} of {panel.summary['rows']}",
            ", <wbr>".join(f"{role} {sum(why.values())}" for role, why in rejected.items()),
            *("" if misfit is None else f"{misfit:.1f}" for misfit in misfits),
        ]
        if score:
            cells += [f"{score.error:.1f}", f"{score.bias:+.1f}", f"{score.inside:.0f}"]
        name = f'<a href="#well-{number}">{name}</a>'
        results = _number_cells("td", cells + [""] * (len(_NUMBERS) - len(cells)))
        results += f'<td class="why">{"<br>".join(map(escape, panel.doubts))}</td>'
    # A long file name breaks after an underscore before it breaks inside a word.
    file = escape(Path(entry.input).name).replace("_", "_<wbr>")
    return (
        f'<tr class="{status}"><td class="name">{name}<small>{file}</small></td>'
        f'<td class="recipe">{_recipe(entry)}</td><td class="status">{status}</td>'
        f"{results}</tr>\n"
    )


def _section(number: int, entry: Entry, panel: Panel) -> str:
    curves = ", ".join(
        f"{role} {curve['name']} ({curve['unit']})"
        for role, curve in panel.summary["curves"].items()
    )
    lines = [
        f"Curves: {curves}",
        f"Estimated: {', '.join(panel.summary['estimated']) or 'nothing'}",
        *(f"Fluids: {fluids}" for fluids in [panel.summary.get("substitution")] if fluids),
        f"Rejected samples: {left_out_text(panel.summary['left_out'])}",
        *["Tied to measured shear; errors are from a blind test"] * bool(panel.summary["tied"]),
    ]
    items = "".join(f"<li>{escape(line)}</li>" for line in (*lines, *entry.warnings))
    images = "".join(
        f'<img loading="lazy" width="{width}" height="{height}" alt="{title}" '
        f'src="data:image/png;base64,{base64.b64encode(png).decode()}">\n'
        for title, png, width, height in panel.pictures
    )
    return (
        f'<section id="well-{number}"><h2>{escape(entry.well)} <span class="aside">'
        f"{escape(entry.input)}, "
        f'{_recipe(entry)} <a href="#top">back to the table</a></span></h2>\n'
        f"<ul>{items}</ul>\n{images}{_avo_table(panel.avo)}</section>\n"
    )


def _avo_row(avo: Avo) -> str:
    values = (avo.before.intercept, avo.after.intercept, avo.before.gradient, avo.after.gradient)
    angles = f"0 to {avo.after.widest_angle:g}"
    cells = _number_cells(
        "td", [f"{avo.depth:.1f}", *(f"{value:+.3f}" for value in values), angles]
    )
    return f"<tr><td>{escape(avo.zone)}</td>{cells}</tr>\n"


def _avo_table(responses: Sequence[Avo]) -> str:
    titles = ("Depth", "Intercept before", "after", "Gradient before", "after", "Degrees fitted")
    heading, rows = _number_cells("th", titles), "".join(map(_avo_row, responses))
    return rows and (
        f"<table><tr><th>Zone</th>{heading}</tr>\n{rows}</table>\n"
        f"<p class='aside'>Each side is the Backus average of {WINDOW:g} m of log. "
        "A zone with no log above it is not listed.</p>\n"
    )

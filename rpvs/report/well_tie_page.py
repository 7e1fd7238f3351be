"""The well-tie panel as one HTML file with nothing to fetch."""

import json
from html import escape

import numpy as np

from rpvs.report.figures import picture_bytes
from rpvs.report.style import label
from rpvs.report.well_tie import TRACKS, depths_at, time_range, well_tie_figure
from rpvs.seismic.synthetic import WellSynthetic
from rpvs.seismic.wording import TOP_TITLES, overview, top_cells
from rpvs.version import __version__

_READINGS = 2000
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"
_STYLE = """
body { font: 14px/1.45 system-ui, sans-serif; margin: 1em auto; padding: 0 1em; max-width: 1700px }
h1 { font-size: 20px; margin: 0 0 .3em } table { border-collapse: collapse }
th, td { padding: .1em 1em .1em 0; text-align: left; vertical-align: top }
#tops td, #tops th { border-bottom: 1px solid #ddd; font-variant-numeric: tabular-nums }
#panel { position: relative } svg { width: 100%; height: auto; display: block }
#cursor { position: absolute; left: 0; right: 19%; border-top: 1px solid #d55e00;
  pointer-events: none }
#cursor span { position: absolute; left: 9%; bottom: 0; padding: 0 .4em; background: #fffe }
.warning { color: #8a3b00 } .aside { color: #555 }
"""
_SCRIPT = """
const panel = document.getElementById("panel"), cursor = document.getElementById("cursor");
panel.addEventListener("pointerleave", () => { cursor.hidden = true; });
panel.addEventListener("pointermove", (event) => {
  const box = document.getElementById(scale.id).getBoundingClientRect();
  const share = (event.clientY - box.top) / box.height;
  cursor.hidden = share < 0 || share > 1;
  if (cursor.hidden) return;
  const row = Math.round(share * (scale.time.length - 1)), along = scale.along[row];
  const depths = along === null ? "" : `, MD ${along} ${scale.unit}, TVD ${scale.vertical[row]} m`;
  cursor.style.top = `${event.clientY - panel.getBoundingClientRect().top}px`;
  cursor.firstChild.textContent = `${scale.time[row]} ms${depths}`;
});
"""


def well_tie_page(made: WellSynthetic) -> bytes:
    summary = made.summary()
    title = escape(
        f"{label(made.well.recognised.well)}: {'well tie' if made.tied else 'synthetic gather'}"
    )
    drawing = picture_bytes(well_tie_figure(made, with_text=False), "svg").decode()
    lines = "".join(
        f"<tr><th>{key.capitalize()}</th><td>{escape(text)}</td></tr>"
        for key, text in overview(summary)
    )
    lines += "".join(
        f'<tr class="warning"><th>Warning</th><td>{escape(text)}</td></tr>'
        for text in summary["warnings"]
    )
    tops = "".join(_row("td", top_cells(top)) for top in summary["tops"])
    tops = tops and f'<table id="tops">{_row("th", list(TOP_TITLES))}{tops}</table>'
    return (
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f'<meta name="viewport" content="width=device-width"><title>{title}</title>\n'
        f"<style>{_STYLE}</style></head><body>\n<h1>{title}</h1>\n"
        f'<table id="summary">{lines}</table>\n'
        f'<div id="panel">{drawing[drawing.index("<svg") :]}'
        f'<div id="cursor" hidden><span></span></div></div>\n{tops}\n'
        f'<p class="aside">A peak is a rise in impedance. Made by rpvs {__version__}.</p>\n'
        f"<script>const scale = {_scale(made)};{_SCRIPT}</script></body></html>\n"
    ).encode(errors="replace")


def _row(tag: str, cells: list[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def _scale(made: WellSynthetic) -> str:
    """The depths at even steps of the time axis, for the cursor to read."""
    times = np.linspace(*time_range(made), _READINGS)
    columns = zip(("time", "along", "vertical"), (times, *depths_at(made, times)), strict=True)
    scale = {
        key: [None if np.isnan(value) else value for value in values.round(1).tolist()]
        for key, values in columns
    }
    return json.dumps({"id": TRACKS, "unit": made.well.depth()[1], **scale}, separators=(",", ":"))

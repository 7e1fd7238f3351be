"""The log display as one HTML file that zooms and scrolls. browser.js drives plotly.js in it."""

import base64
import json
from html import escape
from importlib.resources import files
from string import Template
from typing import Any

import numpy as np
from plotly.offline import get_plotlyjs

from rpvs.arrays import Array
from rpvs.report.rock_patterns import INK, TILE
from rpvs.report.traces import DASHES, LEAST_MARK, Display, Edge, Trace

_FAR = 1e30  # JSON has no infinity


class _Columns:
    """The page's arrays, each stored once however many traces use it."""

    def __init__(self) -> None:
        self.numbers: dict[tuple[str, bytes], int] = {}

    def add(self, values: Array, kind: str = "<f4") -> int:
        with np.errstate(over="ignore"):
            return self.numbers.setdefault((kind, values.astype(kind).tobytes()), len(self.numbers))

    def edge(self, edge: Edge | None, kind: str = "<f4") -> dict[str, Any] | None:
        return edge and {"column": self.add(edge.values, kind), **edge.scale._asdict()}

    def trace(self, trace: Trace) -> dict[str, Any]:
        return {
            "label": trace.label,
            "colour": trace.colour,
            "kind": trace.kind,
            "ends": trace.ends,
            "edge": self.edge(trace.edge, "u1" if trace.kind in ("mark", "rock") else "<f4"),
            "dashes": DASHES.get(trace.line),
            "isPoints": trace.line == "points",
            "lineWidth": trace.line_width,
            "pattern": trace.pattern and trace.pattern._asdict(),
            "start": self.edge(trace.start),
        }

    def encoded(self) -> list[tuple[str, str]]:
        return [(kind, base64.b64encode(data).decode()) for kind, data in self.numbers]


def _data(display: Display) -> dict[str, Any]:
    columns, measured = _Columns(), display.measured_depth
    return {
        "depth": columns.add(display.depth, "<f8"),
        "measuredDepth": None if measured is None else columns.add(measured, "<f8"),
        "depthTitle": display.depth_title,
        "range": [display.top, display.base],
        "longestStep": display.longest_step,
        "leastMark": LEAST_MARK,
        "tile": TILE,
        "ink": INK,
        "tracks": [
            {
                "traces": [*map(columns.trace, traces)],
                "grid": grid,
                "width": width,
                "followsView": follows,
            }
            for traces, grid, width, follows in display.tracks
        ],
        "zones": [
            {"name": name, "top": max(top, -_FAR), "base": min(base, _FAR)}
            for name, top, base in display.zones
        ],
        "quantities": [[name, columns.add(values)] for name, values in display.crossplot.items()],
        "columns": columns.encoded(),
    }


def page_bytes(display: Display) -> bytes:
    frame, script = (
        files(__package__).joinpath(name).read_text(encoding="utf-8")
        for name in ("browser.html", "browser.js")
    )
    page = Template(frame).substitute(
        title=escape(display.title),
        # With no "<", no name from a file can close the element that holds it.
        data=json.dumps(_data(display)).replace("<", "\\u003c"),
        plotly=get_plotlyjs(),
        script=script,
    )
    return page.encode(errors="replace")

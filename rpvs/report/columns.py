"""The columns that a layout can name. Each draws several things in colours of its own."""

from collections.abc import Callable, Iterable
from itertools import cycle
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, fill
from rpvs.flags import Flag
from rpvs.logs.output_curves import OutputCurve as Out
from rpvs.logs.output_curves import has_flag
from rpvs.models import METHODS
from rpvs.models.model import TREND
from rpvs.prediction.curve_names import parameter_names
from rpvs.prediction.well import settings_met
from rpvs.report import style
from rpvs.report.plotted_well import PlottedWell
from rpvs.report.rock_patterns import PATTERNS
from rpvs.report.traces import Edge, LineStyle, Scale, Trace

# Neighbours differ in lightness, for grey print.
_MINERALS = {
    "clay": "#707070",
    "quartz": style.YELLOW,
    "feldspar": "#f0a830",
    "calcite": "#4aa3df",
    "dolomite": "#7a4fa0",
    "anhydrite": "#f5a9c8",
    "salt": "#d9f5ea",
    "coal": style.BLACK,
    "kerogen": "#6b4423",
}
# Not red, green or blue, which would be read as fluids.
_PORES = {
    Out.PHI_CLAY: "#b4b4b4",
    Out.PHI_BOUND: "#b4b4b4",
    Out.PHI_CRACK: "#6b4423",
    Out.PHI_INTER: "#f3dfb4",
    Out.PHI_EFF: "#f3dfb4",
    Out.PHI_VUG: style.PURPLE,
}
# They differ in lightness too, for readers who cannot tell red from green.
_FLUIDS = {
    "water": "#d3eaf9",
    "oil": "#1c7c3c",
    "gas": "#fa6a5a",
    "CO2": "#c9a3dc",
    "hydrocarbon": "#8a8a3c",
}
_LOG_SCALES = {"AR_": (0.001, 1.0), "CONSOL": (0.1, 100.0), "CRACK_DENS": (0.001, 10.0)}
_COLOURS = (style.BLUE, style.ORANGE, style.GREEN, style.PURPLE, style.BLACK, style.VERMILION)
# Pale for the models and strong for the flags, so that no two bars share a colour.
_MODEL_COLOURS = (style.YELLOW, style.SKY, "#b8926a", "#b4b4b4", "#f5c48c", "#f5a9c8")
_FLAG_COLOURS = (*_COLOURS, style.VIOLET, style.RED, "#6b4423", "#707070", "#8a8a3c")
_PARAMETER_LINES: tuple[LineStyle, ...] = ("solid", "dashed", "dash-dot", "solid", "dotted")
_TRACE_AMOUNT = 1e-3
_FEWEST_BARS = 4  # a lone flag should not fill its track


class Stack(NamedTuple):
    """Volumes side by side, on the scale of their track."""

    parts: list[tuple[str, Array, str]]
    """Each has a label, values and a colour."""
    is_whole: bool
    """Whether an automatic scale should run all the way to one."""

    def extent(self) -> Array:
        total = np.sum([fill(values, 0) for _, values, _ in self.parts], axis=0)
        return np.concatenate([0 * total, np.ones_like(total) if self.is_whole else total])

    def traces(self, scale: Scale) -> list[Trace]:
        is_known = np.any([np.isfinite(values) for _, values, _ in self.parts], axis=0)
        start, traces = Edge(np.where(is_known, 0.0, np.nan), scale), []
        for label, values, colour in self.parts:
            edge = Edge(start.values + fill(values, 0), scale)
            traces.append(Trace(f"{style.label(label)} (v/v)", colour, edge, "volume", start))
            start = edge
        return traces


def _stack(
    parts: Iterable[tuple[str, Array, str]], rows: Integers, is_whole: bool = True
) -> Stack | None:
    taken = ((label, values[rows], colour) for label, values, colour in parts)
    shown = [part for part in taken if np.any(part[1] > _TRACE_AMOUNT)]
    return Stack(shown, is_whole) if shown else None


def _minerals(drawn: PlottedWell, rows: Integers) -> Stack | None:
    found = drawn.minerals
    own = zip(sorted(found.keys() - _MINERALS.keys()), cycle((style.VERMILION, style.GREEN)))
    colours = (*_MINERALS.items(), *own)
    return _stack(((name, found[name], colour) for name, colour in colours if name in found), rows)


def _pore_types(drawn: PlottedWell, rows: Integers) -> Stack | None:
    return _stack(((kind.name, drawn[kind], c) for kind, c in _PORES.items()), rows, False)


def _fluids(drawn: PlottedWell, rows: Integers) -> Stack | None:
    """Return shares of the pore space. Without SG_EST, the recipe says what is not water."""
    well, gas = drawn.well, drawn[Out.SG_EST]
    rest = 1 - drawn.sw - fill(gas, 0)
    shares = dict.fromkeys(_FLUIDS, 0 * rest) | {"water": drawn.sw, "gas": fill(gas, 0 * rest)}
    for number, settings in settings_met(well.recipe, well.zones).items():
        name: str = settings.fluids.hydrocarbon.type
        if name == "co2":  # SG_EST counts it as gas
            shares["CO2"] = np.where(well.zones == number, 1 - drawn.sw, shares["CO2"])
            shares["gas"] = shares["gas"] * (well.zones != number)
            continue
        if name not in shares:  # the logs decide, and only a joint inversion writes their verdict
            name = "oil" if settings.inversion == "joint" else "hydrocarbon"
        shares[name] = shares[name] + rest * (well.zones == number)
    return _stack(((name, shares[name], colour) for name, colour in _FLUIDS.items()), rows)


def _rock_type(drawn: PlottedWell, rows: Integers) -> list[Trace] | None:
    codes, whole = drawn[Out.LITH_EST][rows], Scale(0, 1)
    return [
        Trace(kind.words, look.colour, Edge(1.0 * (codes == kind), whole), "rock", pattern=look)
        for kind, look in PATTERNS.items()
        if np.any(codes == kind)
    ] or None


def _parameters(drawn: PlottedWell, rows: Integers) -> list[Trace] | None:
    names, traces = parameter_names(drawn.well.recipe) | {Out.TIE_FACTOR.name}, []
    held = [n for n, c in drawn.curves.items() if n in names and np.isfinite(c.values[rows]).any()]
    held.sort(key=lambda name: not name.startswith((Out.TIE_FACTOR.name, *_LOG_SCALES)))
    for name, colour, line in zip(held, _COLOURS, _PARAMETER_LINES, strict=False):
        curve = drawn.curves[name]
        values = curve.values[rows]
        ends = next((e for start, e in _LOG_SCALES.items() if name.startswith(start)), None)
        note = "log" if ends else style.label(curve.unit)
        scale = Scale(*ends, is_log=True) if ends else Scale(*style.span(values))
        label = style.label(name) + f" ({note})" * bool(note)
        traces.append(Trace(label, colour, Edge(values, scale), line=line))
    return traces or None


def _flags(drawn: PlottedWell, rows: Integers) -> list[Trace]:
    """Return a bar for each dominant model and each flag that is set."""
    leading, flags = drawn[Out.RP_MODEL][rows], drawn[Out.RP_FLAG][rows]
    every = settings_met(drawn.well.recipe, drawn.well.zones).values()
    members = max((METHODS[one.model].members for one in every), key=len)
    if any(one.inversion == "joint" for one in every):
        members = tuple("mineral" if name == TREND else name for name in members)
    models = enumerate(zip(members, cycle(_MODEL_COLOURS)), 1)
    bars = [
        *((f"{name} model", leading == n, colour) for n, (name, colour) in models),
        *(
            (f"{flag.value} {flag.words}", has_flag(flags, flag), colour)
            for flag, colour in zip(Flag, cycle(_FLAG_COLOURS))
        ),
    ]
    bars = [bar for bar in bars if bar[1].any()]
    # Each bar's scale runs from 0 to 1 across most of its own part of the track.
    parts = max(len(bars), _FEWEST_BARS)
    scales = (Scale(-(n + 0.1) / 0.8, (parts - n - 0.1) / 0.8) for n in range(len(bars)))
    return [
        Trace(label, colour, Edge(1.0 * is_set, scale), "mark")
        for (label, is_set, colour), scale in zip(bars, scales, strict=True)
    ]


COLUMNS: dict[str, Callable[[PlottedWell, Integers], Stack | list[Trace] | None]] = {
    "rock_type": _rock_type,
    "minerals": _minerals,
    "pore_types": _pore_types,
    "fluids": _fluids,
    "parameters": _parameters,
    "flags": _flags,
}
"""Each takes the rows to draw, and returns None if the well lacks what it shows."""

"""The tracks of the log display: input logs, then the rock, then the results."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from rpvs.analysis.substitution.whole_well import fluid_names
from rpvs.arrays import Array, Integers, fill
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.logs.output_curves import OutputCurve as Out
from rpvs.logs.output_curves import has_flag
from rpvs.logs.roles import RoleName
from rpvs.logs.units import LENGTH, VELOCITY
from rpvs.models import METHODS
from rpvs.models.model import TREND
from rpvs.prediction.curve_names import parameter_names
from rpvs.prediction.well import settings_met
from rpvs.recipe.zones import Interval
from rpvs.report import style
from rpvs.report.plotted_well import PlottedWell
from rpvs.report.traces import Display, Edge, Scale, Trace, Track

_MINERALS = {
    "clay": style.GREY,
    "quartz": style.YELLOW,
    "feldspar": style.ORANGE,
    "calcite": style.SKY,
    "dolomite": style.PURPLE,
    "anhydrite": style.BLUE,
    "salt": style.PALE,
    "coal": style.BLACK,
    "kerogen": style.VERMILION,
}
_PORES = {
    Out.PHI_CLAY: style.GREY,
    Out.PHI_BOUND: style.GREY,
    Out.PHI_CRACK: style.VERMILION,
    Out.PHI_INTER: style.SKY,
    Out.PHI_EFF: style.SKY,
    Out.PHI_VUG: style.PURPLE,
}
_LOG_SCALES = {"AR_": (0.001, 1.0), "CONSOL": (0.1, 100.0), "CRACK_DENS": (0.001, 10.0)}
_COLOURS = (style.BLUE, style.ORANGE, style.GREEN, style.PURPLE, style.BLACK, style.VERMILION)
_MOST_PARAMETERS = 5
_FIFTHS = [0.2, 0.4, 0.6, 0.8]
_FILLED, _SUBSTITUTED, _FORWARD = style.PURPLE, style.GREEN, style.BLUE
_INCH = LENGTH.units["in"].scale
_LEAST_VP_VS = 1.3  # bad picks below it should not squeeze the scale
_GAMMA_SCALE = 150.0


def log_display(
    drawn: PlottedWell, top: float | None = None, base: float | None = None, slowness: bool = False
) -> Display:
    """Build the log display from `top` to `base`, by default over the predicted interval."""
    well = drawn.well
    depth, unit = well.depth()
    predicted = depth[np.isfinite(drawn[Out.VS_PRED] * depth)]
    if not predicted.size:
        raise LogError("no predicted row has a depth. Choose one with --curve depth=NAME.")
    first, last = predicted.min() if top is None else top, predicted.max() if base is None else base
    if not np.any((predicted >= first) & (predicted <= last)):
        raise LogError(
            "there is no prediction in that range of --top and --base; "
            f"the predictions run from {predicted.min():g} to {predicted.max():g}."
        )
    rows = np.flatnonzero((depth >= first) & (depth <= last))
    rows = rows[np.argsort(depth[rows], kind="stable")]
    shown, scale = _Tracks(drawn, rows, slowness), 1 if unit == "row" else LENGTH.units[unit].scale
    return Display(
        _title(drawn),
        depth[rows],
        unit,
        float(max(first, np.nanmin(depth) - 1e4)),
        float(max(min(last, np.nanmax(depth) + 1e4), first + 1e-3)),
        [track for track in shown.tracks() if track.traces],
        [Interval(style.label(n, 32), a / scale, b / scale) for n, a, b in well.intervals()],
        {name: values for name, values in shown.crossplot().items() if _has(values)},
    )


def _title(drawn: PlottedWell) -> str:
    notes = [", ".join([*drawn.models, *["tied"] * (Out.TIE_FACTOR.name in drawn.curves)])]
    if np.isfinite(drawn[Out.FLUID_SUB]).any():
        notes.append(
            f"substituted: {' and '.join(fluid_names(drawn[Out.FLUID_SUB], drawn[Out.SW_SUB]))}"
        )
    if forward := drawn.curves.get(Out.VP_FWD.name):
        notes.append(f"forward {forward.description.partition('rock ')[2] or 'model'}")
    detail = style.label("; ".join(filter(None, notes)), 110)
    return style.label(drawn.well.recognised.well) + f"   ({detail})" * bool(detail)


def _has(values: Array) -> bool:
    return bool(np.isfinite(values).any())


def _line(
    label: str, values: Array, colour: str, scale: Scale, dashed: bool = False
) -> list[Trace]:
    trace = Trace(label, colour, Edge(values, scale), "dashed" if dashed else "line")
    return [trace] if _has(values) else []


def _stack(parts: Iterable[tuple[str, Array, str]], scale: Scale) -> Iterator[Trace]:
    """Yield stacked volume traces, omitting volumes that are zero throughout."""
    shown = [part for part in parts if np.any(part[1] > 1e-3 * scale.right)]
    is_known = np.any([np.isfinite(values) for _, values, _ in shown], axis=0)
    start = Edge(np.where(is_known, 0.0, np.nan), scale)
    for label, values, colour in shown:
        edge = Edge(start.values + fill(values, 0), scale)
        yield Trace(f"{label} (v/v)", colour, edge, "volume", start)
        start = edge


@dataclass(frozen=True)
class _Tracks:
    drawn: PlottedWell
    rows: Integers
    slowness: bool

    def tracks(self) -> list[Track]:
        return [
            *(self.gamma(), self.resistivity(), self.density_neutron()),
            *(self.minerals(), self.pores()),
            *(self.vp(), self.vs(), self.vp_vs(), self.parameters(), self.flags()),
        ]

    def log(self, role: RoleName) -> Array:
        return self.drawn.well.selection[role][self.rows]

    def out(self, kind: Out) -> Array:
        return self.drawn[kind][self.rows]

    def named(self, role: RoleName, unit: str) -> str:
        channel = self.drawn.well.selection.channels.get(role)
        return f"{style.label(channel.name, 10)} ({unit})" if channel else ""

    def gamma(self) -> Track:
        gamma, caliper, bit = self.log("gamma"), self.log("caliper"), self.log("bit_size")
        hole = Scale(6, 26 if style.span(caliper / _INCH)[1] > 18 else 16)
        hot = np.where(gamma > _GAMMA_SCALE, gamma, np.nan)  # wraps round, as on a field print
        traces = [
            *_line(self.named("bit_size", "in"), bit / _INCH, style.GREY, hole, True),
            *_line(self.named("caliper", "in"), caliper / _INCH, style.BLACK, hole, True),
            *_line(self.named("gamma", "gAPI"), gamma, style.GREEN, Scale(0, _GAMMA_SCALE)),
            *_line("wrapped", hot, style.GREEN, Scale(_GAMMA_SCALE, 2 * _GAMMA_SCALE), True),
        ]
        return Track(traces, _FIFTHS)

    def resistivity(self) -> Track:
        values, scale = self.log("resistivity"), Scale(0.2, 2000, is_log=True)
        grid = scale.place(np.outer(10.0 ** np.arange(4), [0.5, 1, 2]).ravel()[:-1]).tolist()
        return Track(_line(self.named("resistivity", "ohm.m"), values, style.BLACK, scale), grid)

    def density_neutron(self) -> Track:
        """Return the density-neutron track, on limestone-compatible scales."""
        density, neutron = self.log("density"), self.log("neutron")
        is_light = np.mean((density < 1.95) | (neutron > 0.45)) > 0.1
        heavy, porous = (
            (Scale(1.45, 2.95), Scale(0.75, -0.15))
            if is_light
            else (Scale(1.95, 2.95), Scale(0.45, -0.15))
        )
        crossover = Trace(
            "crossover", style.YELLOW, Edge(neutron, porous), "crossover", Edge(density, heavy)
        )
        traces = [
            *[crossover] * _has(density * neutron),
            *_line("NPHI_FIT (v/v)", self.out(Out.NPHI_FIT), style.SKY, porous, True),
            *_line("RHOB_FIT (g/cm3)", self.out(Out.RHOB_FIT), style.ORANGE, heavy, True),
            *_line(self.named("neutron", "v/v"), neutron, style.BLUE, porous),
            *_line(self.named("density", "g/cm3"), density, style.VERMILION, heavy),
            *_line("RHOB_SUB (g/cm3)", self.substituted(Out.RHOB_SUB), _SUBSTITUTED, heavy),
            *_line("RHOB_FWD (g/cm3)", self.out(Out.RHOB_FWD), style.BLACK, heavy),
        ]
        return Track(traces, [n / 6 for n in range(1, 6)], 1.3)

    def substituted(self, kind: Out) -> Array:
        """Return a substituted curve, with NaN where the fluid was not changed."""
        return np.where(np.isfinite(self.out(Out.FLUID_SUB)), self.out(kind), np.nan)

    def minerals(self) -> Track:
        found = {name: values[self.rows] for name, values in self.drawn.minerals.items()}
        own = zip(sorted(found.keys() - _MINERALS.keys()), cycle((style.ORANGE, style.GREEN)))
        parts = (
            (name, found[name], colour)
            for name, colour in (*_MINERALS.items(), *own)
            if name in found
        )
        return Track(list(_stack(parts, Scale(0, 1))), _FIFTHS)

    def pores(self) -> Track:
        total, sw = self.drawn.porosity[self.rows], self.drawn.sw[self.rows]
        scale = Scale(0, max(np.ceil(10 * style.span(total)[1]) / 10, 0.1))
        parts = ((kind.name, self.out(kind), colour) for kind, colour in _PORES.items())
        traces = [
            *_stack(parts, scale),
            *_line("porosity (v/v)", total, style.BLACK, scale),
            *_line("Sw (v/v)", sw, style.BLUE, Scale(0, 1)) * bool(np.any(sw < 0.999)),
            *_line("SW_SUB (v/v)", self.substituted(Out.SW_SUB), _SUBSTITUTED, Scale(0, 1)),
        ]
        return Track(traces, _FIFTHS)

    def vp(self) -> Track:
        fitted = self.out(Out.VP_FIT)
        lines = {
            "Vp measured": (1000 * self.log("sonic"), style.MEASURED),
            "VP_FIT": (self.filled(fitted, False), style.ORANGE),
            "Vp filled": (self.filled(fitted), _FILLED),
            "VP_SUB": (self.substituted(Out.VP_SUB), _SUBSTITUTED),
            "VP_FWD": (self.out(Out.VP_FWD), _FORWARD),
        }
        return self.velocities(lines)

    def vs(self) -> Track:
        predicted = self.out(Out.VS_PRED)
        lines = {
            "VS_PRED": (self.filled(predicted, False), style.PREDICTED),
            "Vs filled": (self.filled(predicted), _FILLED),
            "Vs measured": (1000 * self.log("shear"), style.MEASURED),
            "VS_SUB": (self.substituted(Out.VS_SUB), _SUBSTITUTED),
            "VS_FWD": (self.out(Out.VS_FWD), _FORWARD),
        }
        return self.velocities(lines, self.out(Out.VS_LOW), self.out(Out.VS_HIGH))

    def filled(self, values: Array, wanted: bool = True) -> Array:
        is_filled = has_flag(self.out(Out.RP_FLAG), Flag.MODELLED_SONIC)
        return np.where(is_filled == wanted, values, np.nan)

    def velocities(self, lines: Mapping[str, tuple[Array, str]], *interval: Array) -> Track:
        """Return a track of velocities given in m/s. Faster is to the right, also as slowness."""
        unit, written = "m/s", self.drawn.curves.get(Out.DTS_PRED.name)
        if self.slowness:
            unit = (written and VELOCITY.find(written.unit)) or "us/ft"

        def shown(values: Array) -> Array:
            return 1000 * VELOCITY.units[unit].scale / values if self.slowness else values

        curves, ends = {name: shown(v) for name, (v, _) in lines.items()}, [*map(shown, interval)]
        least, most = style.span(*curves.values(), *ends)
        scale = Scale(most, least) if self.slowness else Scale(least, most)
        traces = []
        if ends:
            low, high = (Edge(end, scale) for end in ends)
            traces.append(Trace("80 % interval", style.LIGHT, high, "band", low))
        for name, values in curves.items():
            label = name.replace("Vp ", "DT ").replace("Vs ", "DTS ") if self.slowness else name
            traces += _line(f"{label} ({unit})", values, lines[name][1], scale)
        return Track(traces, _FIFTHS, 1.3, follows_view=True)

    def used_vp(self) -> Array:
        fitted = self.out(Out.VP_FIT)
        return fill(self.filled(1000 * self.log("sonic"), False), fitted)

    def vp_vs(self) -> Track:
        lines = {
            "predicted": (self.used_vp() / self.out(Out.VS_PRED), style.PREDICTED),
            "measured": (self.log("sonic") / self.log("shear"), style.MEASURED),
            "substituted": (self.substituted(Out.VP_SUB) / self.out(Out.VS_SUB), _SUBSTITUTED),
            "forward": (self.out(Out.VP_FWD) / self.out(Out.VS_FWD), _FORWARD),
        }
        possible = (np.maximum(values, _LEAST_VP_VS) for values, _ in lines.values())
        scale = Scale(*style.span(*possible))
        traces = [t for name, (v, c) in lines.items() for t in _line(f"Vp/Vs {name}", v, c, scale)]
        return Track(traces, _FIFTHS, 1.1, follows_view=True)

    def parameters(self) -> Track:
        names, traces = parameter_names(self.drawn.well.recipe) | {Out.TIE_FACTOR.name}, []
        curves = (
            c for n, c in self.drawn.curves.items() if n in names and _has(c.values[self.rows])
        )
        first = (Out.TIE_FACTOR.name, *_LOG_SCALES)
        ranked = sorted(curves, key=lambda curve: not curve.name.startswith(first))
        for curve, colour in zip(ranked, _COLOURS[:_MOST_PARAMETERS], strict=False):
            values = curve.values[self.rows]
            ends = next(
                (e for start, e in _LOG_SCALES.items() if curve.name.startswith(start)), None
            )
            note = "log" if ends else curve.unit
            scale = Scale(*ends, is_log=True) if ends else Scale(*style.span(values))
            traces += _line(curve.name + f" ({note})" * bool(note), values, colour, scale)
        return Track(traces, _FIFTHS, 1.1)

    def flags(self) -> Track:
        """Return a track with a column for each dominant model and each flag that is set."""
        well, leading = self.drawn.well, self.out(Out.RP_MODEL)
        every = settings_met(well.recipe, well.zones).values()
        members = max((METHODS[one.model].members for one in every), key=len)
        if any(one.inversion == "joint" for one in every):
            members = tuple("mineral" if name == TREND else name for name in members)
        colours = cycle((style.YELLOW, style.SKY, style.GREY))
        columns = [
            *(
                (f"{name} model", 1.0 * (leading == n), next(colours))
                for n, name in enumerate(members, 1)
            ),
            *(
                (f"{flag.value} {flag.words}", 1.0 * has_flag(self.out(Out.RP_FLAG), flag), colour)
                for flag, colour in zip(Flag, cycle(_COLOURS))
            ),
        ]
        columns = [column for column in columns if column[1].any()]
        # Each column's scale runs from 0 to 1 across most of its own part of the track.
        scales = (
            Scale(-(n + 0.1) / 0.8, (len(columns) - n - 0.1) / 0.8) for n in range(len(columns))
        )
        traces = [
            Trace(label, colour, Edge(values, scale), "mark")
            for (label, values, colour), scale in zip(columns, scales, strict=True)
        ]
        return Track(traces, [], 0.8)

    def crossplot(self) -> dict[str, Array]:
        """Return the crossplot's extra quantities. The first three are its x, y and colour."""
        vp, vs = self.used_vp(), self.out(Out.VS_PRED)
        density = fill(self.log("density"), self.out(Out.RHOB_FIT))
        return {
            "P impedance (m/s g/cm3)": vp * density,
            "Vp/Vs": vp / vs,
            "clay (v/v)": self.drawn.minerals.get("clay", np.nan * self.drawn.sw)[self.rows],
            "Vp (m/s)": vp,
            "P impedance substituted": self.out(Out.VP_SUB) * self.out(Out.RHOB_SUB),
            "P impedance forward": self.out(Out.VP_FWD) * self.out(Out.RHOB_FWD),
        }

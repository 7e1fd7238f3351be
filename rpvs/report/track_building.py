"""Turn one track of a layout into the traces of one well."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.errors import suggestion
from rpvs.report import scales, style
from rpvs.report.catalogue import Quantity, look_up, names_in, slowness_unit
from rpvs.report.columns import COLUMNS, Stack
from rpvs.report.layout import EDGE, CurveLayout, Ends, FillLayout, TrackLayout
from rpvs.report.plotted_well import PlottedWell
from rpvs.report.traces import Edge, LineStyle, Scale, Trace, Track

_COLOURS = (style.BLACK, style.RED, style.BLUE, style.GREEN, style.ORANGE, style.VIOLET)
_WHOLE = Scale(0, 1)
_MOST_AS_A_FRACTION = 5
_LARGEST = 1e30  # larger values are nulls, and overflow a page's single precision


class _Line(NamedTuple):
    """A curve in the rows that are drawn."""

    quantity: Quantity
    """In the unit of the layout's numbers."""
    slowness: str
    """The unit that --slowness shows it in, if it does."""

    def shown(self, values: Array | None = None) -> Quantity:
        """Return the curve as it is drawn, or some of the layout's numbers converted likewise."""
        own = self.quantity if values is None else self.quantity._replace(values=values)
        return (self.slowness and own.in_unit(self.slowness)) or own

    def ends(self, asked: Ends) -> Ends:
        """Return a scale's ends as drawn. Slowness keeps fast on the side where velocity has it."""
        if not self.slowness:
            return asked
        ends = self.shown(np.array([np.nan if end is None else end for end in asked[:2]])).values
        left, right = (float(f"{end:.3g}") if 0 < end < np.inf else None for end in ends)
        if left is None or right is None or left == right:
            is_falling = asked.is_reversed or (asked.left or 0) > (asked.right or np.inf)
            return Ends(is_reversed=not is_falling)
        return Ends(left, right)


@dataclass(frozen=True)
class TrackBuilder:
    drawn: PlottedWell
    rows: Integers
    slowness: bool
    warnings: list[str] = field(default_factory=list)

    def track(self, layout: TrackLayout) -> Track:
        """Return the track, with no traces if the well has nothing for it."""
        lines: dict[int, _Line] = {}
        columns: list[Stack | list[Trace]] = []
        for number, curve in enumerate(layout.curves):
            if curve.curve not in COLUMNS:
                if line := self._line(curve, layout.is_logarithmic(curve)):
                    lines[number] = line
            elif (column := COLUMNS[curve.curve](self.drawn, self.rows)) is None:
                self._leave_out(curve, "this prediction has nothing to show in it")
            else:
                columns.append(column)
        stacks = [column for column in columns if isinstance(column, Stack)]
        own, of_stacks, is_fitted = _scales(layout, lines, stacks)
        traces = [t for c in columns for t in (c.traces(of_stacks) if isinstance(c, Stack) else c)]
        edges = {n: Edge(line.shown().values, own[n]) for n, line in lines.items()}
        fills = [t for fill in layout.fills if (t := _fill(fill, layout, lines, edges))]
        traces += fills
        for number, line in lines.items():
            traces += _traces(layout.curves[number], number, line.shown(), own[number])
            self._check_scale(layout.curves[number], line.shown(), own[number])
        # The last curve is drawn on top, so the grid is the one that suits it.
        gridded = [t.edge.scale for t in traces if t.kind in ("line", "volume")] or [*own.values()]
        has_fixed_side = any(_WHOLE in (t.edge.scale, t.start and t.start.scale) for t in fills)
        return Track(
            traces,
            scales.grid(gridded[-1]) if gridded else [],
            layout.width,
            is_fitted and not columns and not has_fixed_side,
        )

    def _warn(self, curve: CurveLayout, problem: str) -> None:
        warning = f"the layout's curve {style.label(curve.curve)} {problem}"
        if not curve.optional and warning not in self.warnings:
            self.warnings.append(warning)

    def _leave_out(self, curve: CurveLayout, reason: str) -> None:
        self._warn(curve, f"is left out: {reason}")

    def _check_scale(self, curve: CurveLayout, shown: Quantity, scale: Scale) -> None:
        """A scale meant for another unit, such as us/ft or percent, leaves a track blank."""
        values = shown.values[np.isfinite(shown.values)]
        places = scale.place(values)
        is_in_percent = (
            shown.standard_unit == "v/v"
            and values.max() <= 1
            and max(scale[:2]) > _MOST_AS_A_FRACTION
        )
        if (is_in_percent and not scale.is_log) or not np.any((places >= 0) & (places <= 1)):
            unit = f" {style.label(shown.unit, 16)}".rstrip()
            self._warn(
                curve,
                f"runs from {values.min():.4g} to {values.max():.4g}{unit}, and its scale from "
                f"{scale.left:g} to {scale.right:g}; change its scale, or give it a unit",
            )

    def _line(self, curve: CurveLayout, is_log: bool) -> _Line | None:
        found = look_up(self.drawn, curve.curve)
        if found is None:
            names = [name for name in (*names_in(self.drawn), *COLUMNS) if name != curve.curve]
            hint = suggestion(curve.curve, names)
            self._leave_out(curve, "this well has none" + f". {hint}" * hint.endswith("?"))
            return None
        values = found.values[self.rows]
        quantity = found._replace(values=np.where(np.abs(values) < _LARGEST, values, np.nan))
        if (converted := quantity.in_unit(curve.unit) if curve.unit else quantity) is None:
            unit = f"its unit, {style.label(found.unit)}," if found.unit else "with no unit, it"
            self._leave_out(curve, f"{unit} cannot be converted to {curve.unit}")
            return None
        turns = self.slowness and not curve.unit and converted.is_velocity
        line = _Line(converted, slowness_unit(self.drawn) if turns else "")
        values = line.shown().values
        if not np.any(np.isfinite(values) & ((values > 0) | (not is_log))):
            self._leave_out(curve, f"it has no values{' above zero' * is_log} at these depths")
            return None
        return line


def _scales(
    layout: TrackLayout, lines: Mapping[int, _Line], stacks: list[Stack]
) -> tuple[dict[int, Scale], Scale, bool]:
    """Return each curve's scale, the stacks', and whether one fitted linear scale serves all."""
    curves = layout.curves
    is_wide = any(
        scales.overflows(curves[n].scale or layout.scale, line.quantity.values)
        for n, line in lines.items()
        if curves[n].wide_scale and np.isfinite(line.quantity.values).any()
    )
    # Curves in one unit share the track's scale. A scale of a curve's own is keyed by its number.
    of_stacks = "v/v", layout.scale, False
    groups: dict[tuple[str | int, Ends, bool], list[Array]] = {}
    if stacks:
        groups[of_stacks] = [stack.extent() for stack in stacks]
    keys = {}
    for number, line in lines.items():
        curve, shown = curves[number], line.shown()
        asked = (is_wide and curve.wide_scale) or curve.scale or layout.scale
        sharing = number if curve.scale else shown.standard_unit
        keys[number] = sharing, line.ends(asked), layout.is_logarithmic(curve)
        groups.setdefault(keys[number], []).append(np.maximum(shown.values, shown.least))
    found = {key: scales.fitted(*key[1:], np.concatenate(values)) for key, values in groups.items()}
    is_fitted = [(*ends[:2], is_log) for _, ends, is_log in groups] == [(None, None, False)]
    return (
        {number: found[key] for number, key in keys.items()},
        found.get(of_stacks, _WHOLE),
        is_fitted and not any(curves[number].wrap for number in lines),
    )


def _traces(curve: CurveLayout, number: int, shown: Quantity, scale: Scale) -> Iterator[Trace]:
    if curve.line == "none":
        return
    name, unit = style.label(curve.label or shown.label, 40), style.label(shown.unit, 16)
    trace = Trace(
        name + f" ({unit})" * bool(unit),
        curve.colour or _COLOURS[number % len(_COLOURS)],
        Edge(shown.values, scale),
        line=curve.line,
        line_width=curve.line_width,
    )
    yield trace
    if curve.wrap:  # as on a field print
        places = scale.place(shown.values)
        way = 1 if np.sum(places > 1) >= np.sum(places < 0) else -1
        if (is_off := places > 1 if way > 0 else places < 0).any():
            edge = Edge(np.where(is_off, shown.values, np.nan), scales.next_turn(scale, way))
            line: LineStyle = "points" if curve.line == "points" else "dotted"
            yield replace(trace, label=f"{name} wrapped", edge=edge, line=line)


def _fill(
    fill: FillLayout, layout: TrackLayout, lines: Mapping[int, _Line], edges: Mapping[int, Edge]
) -> Trace | None:
    """Return a fill, or None if the well lacks one of its curves."""
    named = (side for side in (fill.left, fill.right) if isinstance(side, str) and side != EDGE)
    numbers = {name: n for name in named if (n := layout.position(name)) is not None}
    if not all(number in lines for number in numbers.values()):
        return None
    first = next(iter(numbers.values()))

    def edge(side: str | float, place: float) -> Edge:
        if side in numbers:
            return edges[numbers[str(side)]]
        if side != EDGE:
            value = lines[first].shown(np.array([side])).values
            place = float(np.clip(edges[first].scale.place(value)[0], 0, 1))
        return Edge(np.where(np.isnan(edges[first].values), np.nan, place), _WHOLE)

    left, right = edge(fill.left, 0), edge(fill.right, 1)
    is_band = left.scale == right.scale and [
        layout.curves[number].line for number in numbers.values()
    ] == ["none", "none"]
    label = style.label(fill.label or "", 40)
    return Trace(label, fill.colour or style.PALE, right, "band" if is_band else "fill", left)

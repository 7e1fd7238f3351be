"""Predict one well: run each zone, and gather the rows into output curves."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, fill, level
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.inversion.joint.invert import JOINT_ROWS_AT_ONCE
from rpvs.inversion.model_fit import ROWS_AT_ONCE
from rpvs.inversion.priors import uses_whole_zone
from rpvs.logs.log import Curve
from rpvs.logs.output_curves import OutputCurve
from rpvs.logs.units import VELOCITY
from rpvs.models.rock import Rock
from rpvs.petrophysics.tool_report import tool_estimates
from rpvs.prediction.columns import Columns
from rpvs.prediction.lithology import has_rock_types
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.tie import Tie, Untied
from rpvs.prediction.well import Well
from rpvs.prediction.zone import Shear, run_zone
from rpvs.recipe.schema import Settings

_MARGIN = 7.0  # lengths of a prior along depth, which leave a thousandth of its pull


class Part(NamedTuple):
    settings: Settings
    rows: Integers
    rock: Rock


@dataclass(frozen=True)
class WellPrediction:
    well: Well
    columns: Columns
    models: list[str]
    parts: list[Part]
    """Empty if the rock was not kept."""
    tie: Tie | None
    """Set if measured shear was fitted."""

    def gather(self, quantity: Callable[[Rock], Value]) -> Array:
        """One value for each row of the log; NaN where there is no prediction."""
        assert self.parts, "the rock was not kept"
        values = np.full(len(self.well), np.nan)
        for _, rows, rock in self.parts:
            values[rows] = quantity(rock)
        return np.where(np.isnan(self.vs), np.nan, values)

    @property
    def vs(self) -> Array:
        return self.columns.vs

    @property
    def sigma(self) -> Array:
        return self.columns.sigma

    @property
    def vp_fit(self) -> Array:
        return self.columns.vp

    @cached_property
    def vp(self) -> Array:
        """Measured Vp, or the model's where the sonic was filled or a forward run has none."""
        logs = self.well.logs
        # A tie can ask for more shear than the rock can give, and the fill has allowed for that.
        modelled = np.maximum(self.vp_fit, np.fmin(logs.sonic, np.sqrt(2) * self.vs))
        return fill(np.where(logs.sonic_spread > 0, modelled, logs.sonic), self.vp_fit)

    @property
    def sw(self) -> Array:
        """SW_EST, or the log's Sw where there is none. It does not need the rock to be kept."""
        estimates = {one.name: one.values for one in self.columns.estimates}
        estimate = estimates.get(OutputCurve.SW_EST.name, np.nan) + np.zeros(len(self.well))
        return np.where(np.isnan(self.vs), np.nan, fill(estimate, fill(self.well.logs.sw, 1)))

    @property
    def interval(self) -> tuple[Array, Array]:
        width = np.exp(EIGHTY_PERCENT * self.sigma)
        return self.vs / width, self.vs * width

    def curves(self) -> list[Curve]:
        """Every output curve, VS_PRED first and RP_FLAG last."""
        sonic = self.well.selection.channels.get("sonic")
        unit = sonic.unit if sonic and VELOCITY.units[sonic.unit].reciprocal else "us/ft"
        low, high = self.interval
        legend = ", ".join(f"{flag.value} {flag.words}" for flag in Flag)
        outputs = [
            OutputCurve.VS_PRED.of(self.vs),
            OutputCurve.DTS_PRED.of(VELOCITY.units[unit].scale / self.vs)._replace(unit=unit),
            OutputCurve.VS_LOW.of(low),
            OutputCurve.VS_HIGH.of(high),
            OutputCurve.VP_FIT.of(self.vp_fit),
            *self.columns.parameters,
            *self.columns.estimates,
            *self.well.placement.outputs(),
            OutputCurve.RP_FLAG.of(1.0 * self.columns.flags, legend),
        ]
        return [output.curve() for output in outputs]

    def summary(self) -> dict[str, Any]:
        well = self.well
        sonic_misfit = well.quality.misfit()
        return {
            "models": list(self.models),
            "curves": self.well.curves_used(),
            "estimated": [estimate.name for estimate in self.columns.estimates],
            "rows": len(self.well),
            "predicted": int(np.isfinite(self.vs).sum()),
            "misfit": self._misfit(),
            "sonic_misfit": round(100 * sonic_misfit, 2) if np.isfinite(sonic_misfit) else None,
            "tools": tool_estimates(well.logs, well.recipe),
            "left_out": well.left_out(),
            "tied": int(np.isfinite(well.trusted_shear() * self.vs).sum()) if self.tie else None,
            "flags": {flag.key: int(np.count_nonzero(self.columns.flags & flag)) for flag in Flag},
            "warnings": list(self.well.warnings),
        }

    def _misfit(self) -> float | None:
        """Return the mean percentage by which VP_FIT misses the measured sonic."""
        misfit = self.vp_fit / self.well.selection["sonic"]
        misfit -= 1  # in place, since the memory is at its fullest here
        counts = np.isfinite(misfit) & (self.well.logs.sonic_spread == 0)
        if not counts.any():
            return None
        return round(100 * float(np.abs(misfit, out=misfit).mean(where=counts)), 3)


def _pieces(rows: Integers, settings: Settings, depth: Array) -> Iterator[tuple[Integers, slice]]:
    """Yield some rows to run, and which of them to keep. A very long zone goes faster in pieces.

    Where the rows are solved together, each piece has a margin that hides the cut.
    """
    most = JOINT_ROWS_AT_ONCE if settings.inversion == "joint" else 3 * ROWS_AT_ONCE
    if rows.size <= most or any(map(uses_whole_zone, settings.members.values() or [settings])):
        yield rows, slice(None)
        return
    margin = 0
    if has_rock_types(settings):
        rows = rows[np.argsort(depth[rows], kind="stable")]
        reach = _MARGIN * max(settings.joint.fabric_length, settings.joint.vp_vs_length)
        step = np.fmax(level(np.diff(depth[rows])), 1e-6)
        margin = int(min(reach / step, most // 4))
    ends = np.linspace(0, rows.size, -(-rows.size // most) + 1).astype(int)
    for start, end in pairwise(ends):
        first = max(start - margin, 0)
        yield rows[first : end + margin], slice(start - first, end - first)


def predict_well(well: Well, tie: bool = False, keep_rock: bool = True) -> WellPrediction:
    """Predict a well. Measured shear is used only with `tie`; `keep_rock` doubles the memory."""
    untied = _predicted(well, keep_rock or tie)
    if not tie:
        return untied
    shear = well.trusted_shear()
    if not np.isfinite(shear * untied.vs).any():
        well.warn("there is no good measured shear to tie to, so the run is untied")
        return untied
    basis = tie_of(untied)
    del untied  # it is as large as the one to come
    return replace(_predicted(well, keep_rock, basis.to(shear)), tie=basis)


def tie_of(untied: WellPrediction) -> Tie:
    gather = untied.gather
    found = Untied(
        untied.vp_fit,
        untied.vs,
        untied.sigma,
        clay=gather(lambda rock: rock.clay),
        carbonate=gather(lambda rock: rock.fraction("calcite", "dolomite")),
        porosity=gather(lambda rock: rock.porosity),
        kerogen=gather(lambda rock: rock.kerogen),
        sw=gather(lambda rock: rock.fluids.sw),
    )
    return Tie.of(untied.well.logs, untied.well.selection["depth"], found)


def _predicted(well: Well, keep_rock: bool, tied: Shear | None = None) -> WellPrediction:
    columns, models, parts = Columns(len(well)), dict[str, None](), []
    logs = well.logs
    for settings, every_row in well.parts():
        models[settings.model] = None
        # A row that has lost one sample is not predicted, but its neighbours must not miss it.
        lost = np.isfinite(logs.restored_sonic) & (well.zones == well.zones[every_row[0]])
        lost[every_row] = True
        in_zone = np.flatnonzero(lost)
        lost[every_row] = False
        for rows, inner in _pieces(in_zone, settings, logs.depth):
            shear, own = tied and Shear(tied.vs[rows], tied.sigma[rows]), logs.take(rows)
            own = replace(own, sonic=np.where(lost[rows], own.restored_sonic, own.sonic))
            kept = np.arange(rows.size)[inner][~lost[rows[inner]]]
            run = run_zone(own, settings, True, shear).take(kept)
            columns.add(rows[kept], run)
            parts += [Part(settings, rows[kept], run.rock)] * keep_rock
    if not models:
        raise LogError(
            "no row has a valid value in every curve that the model needs. See rpvs inspect."
        )
    if np.isnan(columns.vs).all():
        raise LogError("the model has no solution in any row. Check the recipe's constants.")
    columns.close()
    return WellPrediction(well, columns, list(models), parts, None)

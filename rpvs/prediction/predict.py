"""Predict one well: run each zone, and gather the rows into output curves."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, fill
from rpvs.curves.log import Curve
from rpvs.curves.outputs import Output, OutputCurve
from rpvs.curves.units import VELOCITY
from rpvs.errors import LogError
from rpvs.flags import Flag
from rpvs.prediction.carrying import EIGHTY_PERCENT
from rpvs.prediction.fitting import ROWS_AT_ONCE, uses_whole_zone
from rpvs.prediction.joint import JOINT_ROWS_AT_ONCE
from rpvs.prediction.tie import Tie, Untied
from rpvs.prediction.well import Well
from rpvs.prediction.zone_run import Shear, ZoneRun, run_zone
from rpvs.recipe.schema import Settings


class Part(NamedTuple):
    settings: Settings
    rows: Integers
    run: ZoneRun


@dataclass(frozen=True)
class WellPrediction:
    well: Well
    parts: list[Part]
    tie: Tie | None = None
    """Set if measured shear was fitted."""

    def gather(self, quantity: Callable[[ZoneRun], Value]) -> Array:
        """One value for each row of the log; NaN where there is no prediction."""
        values = np.full(len(self.well.log), np.nan)
        for _, rows, run in self.parts:
            values[rows] = np.where(np.isnan(run.vs), np.nan, quantity(run))
        return values

    @cached_property
    def vs(self) -> Array:
        return self.gather(lambda run: run.vs)

    @cached_property
    def vp_fit(self) -> Array:
        return self.gather(lambda run: run.vp)

    @cached_property
    def vp(self) -> Array:
        """Measured Vp, or the model's where the sonic was filled or a forward run has none."""
        logs = self.well.logs
        return fill(np.where(logs.sonic_spread > 0, np.nan, logs.sonic), self.vp_fit)

    @cached_property
    def interval(self) -> tuple[Array, Array]:
        width = np.exp(EIGHTY_PERCENT * self.gather(lambda run: run.sigma))
        return self.vs / width, self.vs * width

    @cached_property
    def flags(self) -> Integers:
        flags = np.full(len(self.well.log), int(Flag.NO_PREDICTION))
        for _, rows, run in self.parts:
            flags[rows] = run.flags
        return flags

    @cached_property
    def parameters(self) -> list[Output]:
        """Fitted parameters and the model's own curves, missing in zones that have none such."""
        described = {output.name: output for part in self.parts for output in part.run.outputs}

        def values(name: str) -> Array:
            return self.gather(
                lambda run: next((o.values for o in run.outputs if o.name == name), np.nan)
            )

        return [output._replace(values=values(name)) for name, output in described.items()]

    @cached_property
    def estimates(self) -> list[Output]:
        described = {
            output.name: output
            for part in self.parts
            for output, rows in part.run.estimates
            if rows.any()
        }

        def values(name: str, absent: float) -> Array:
            return self.gather(
                lambda run: next((o.values for o, _ in run.estimates if o.name == name), absent)
            )

        return [
            output._replace(
                description=f"{output.description}, estimated",
                values=values(name, 0 if output.unit == "v/v" else np.nan),
            )
            for name, output in described.items()
        ]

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
            *self.parameters,
            *self.estimates,
            *self.well.placement.outputs(),
            OutputCurve.RP_FLAG.of(1.0 * self.flags, legend),
        ]
        return [output.curve() for output in outputs]

    def summary(self) -> dict[str, Any]:
        well = self.well
        misfit = np.abs(self.vp_fit / well.selection["sonic"] - 1)
        misfit = misfit[np.isfinite(misfit) & (well.logs.sonic_spread == 0)]
        sonic_misfit = well.quality.misfit()
        return {
            "models": list(dict.fromkeys(part.settings.model for part in self.parts)),
            "curves": self.well.curves_used(),
            "estimated": [estimate.name for estimate in self.estimates],
            "rows": len(self.well.log),
            "predicted": int(np.isfinite(self.vs).sum()),
            "misfit": round(100 * float(misfit.mean()), 3) if misfit.size else None,
            "sonic_misfit": round(100 * sonic_misfit, 2) if np.isfinite(sonic_misfit) else None,
            "left_out": well.left_out(),
            "tied": int(np.isfinite(well.trusted_shear() * self.vs).sum()) if self.tie else None,
            "flags": {flag.key: int(np.count_nonzero(self.flags & flag)) for flag in Flag},
            "warnings": list(self.well.warnings),
        }


def _pieces(rows: Integers, settings: Settings) -> list[Integers]:
    """A very long zone goes faster in pieces, unless a model takes a statistic of all of it."""
    if any(map(uses_whole_zone, settings.members.values() or [settings])):
        return [rows]
    most = JOINT_ROWS_AT_ONCE if settings.inversion == "joint" else 3 * ROWS_AT_ONCE
    return np.array_split(rows, -(-rows.size // most))


def predict_well(well: Well, tie: bool = False) -> WellPrediction:
    """Only with `tie` does measured shear have any say."""
    untied = _untied(well)
    if not tie:
        return untied
    shear = well.trusted_shear()
    if not np.isfinite(shear * untied.vs).any():
        well.warnings.append("there is no good measured shear to tie to, so the run is untied")
        return untied
    basis, places = tie_of(untied), [part[:2] for part in untied.parts]
    del untied  # its rock is as large as the one to come
    vs, sigma = basis.to(shear)
    parts = [
        Part(
            settings,
            rows,
            run_zone(well.logs.take(rows), settings, True, Shear(vs[rows], sigma[rows])),
        )
        for settings, rows in places
    ]
    return WellPrediction(well, parts, basis)


def tie_of(untied: WellPrediction) -> Tie:
    gather = untied.gather
    found = Untied(
        untied.vp_fit,
        untied.vs,
        sigma=gather(lambda run: run.sigma),
        clay=gather(lambda run: run.rock.clay),
        carbonate=gather(lambda run: run.rock.fraction("calcite", "dolomite")),
        porosity=gather(lambda run: run.rock.porosity),
        kerogen=gather(lambda run: run.rock.kerogen),
        sw=gather(lambda run: run.rock.fluids.sw),
    )
    return Tie.of(untied.well.logs, untied.well.selection["depth"], found)


def _untied(well: Well) -> WellPrediction:
    parts = [
        Part(settings, piece, run_zone(well.logs.take(piece), settings))
        for settings, rows in well.parts()
        for piece in _pieces(rows, settings)
    ]
    prediction = WellPrediction(well, parts)
    if not parts:
        raise LogError(
            "no row has a possible value in each curve that the model needs. See rpvs inspect."
        )
    if np.isnan(prediction.vs).all():
        raise LogError("the model has no solution in any row. Check the recipe's constants.")
    return prediction

"""Run the rock that an earlier output holds forward to velocities. No sonic is read."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rpvs.analysis.changes import OF_THE_ROCK, Change, changed_rock, check_change
from rpvs.analysis.row_choice import RowChoice
from rpvs.arrays import Array, Integers, fill
from rpvs.errors import LogError
from rpvs.formats.tops.formations import Tops
from rpvs.inversion.joint.composition import TRACE
from rpvs.inversion.joint.equations import joint_setting, log_density
from rpvs.inversion.joint.sonic_response import Held, Response
from rpvs.inversion.priors import uses_whole_zone
from rpvs.logs.log import Curve, Log
from rpvs.logs.measurements import Measurements
from rpvs.logs.output_curves import OutputCurve, by_name, mineral_estimate, suffix_of
from rpvs.models.rock import Rock
from rpvs.petrophysics.indicators import kerogen_per_toc
from rpvs.petrophysics.minerals import solved_minerals, stated_amounts
from rpvs.prediction.co2_warnings import co2_warnings, in_co2_zones
from rpvs.prediction.well import Well, measured_well, settings_met
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.schema import CurveSpec, Recipe, Settings
from rpvs.recipe.zone_units import with_depth_units
from rpvs.recognition.recognised_log import recognise

_MOST_IMBALANCE = 0.002  # of written volumes, whose rounding explains far less
_MOST_DEPARTURE = 0.003  # of a velocity, likewise
_MOST_ROWS_APART = 0.02
_RESULTS = (OutputCurve.VP_FWD, OutputCurve.VS_FWD, OutputCurve.RHOB_FWD)


@dataclass(frozen=True)
class Forward:
    log: Log
    well: Well
    curves: list[Curve]
    """The earlier output's, with the forward run's before the flag."""
    changes: Sequence[Change]
    choice: RowChoice
    changed: int
    """The rows inside the zones and cut-offs that have a result."""
    vp_change: float
    """The mean over those rows, in percent of VP_FIT."""
    vs_change: float
    warnings: list[str]


def run_forward(
    log: Log, recipe: Recipe, changes: Sequence[Change], choice: RowChoice, tops: Tops | None
) -> Forward:
    written, suffix = _written_curves(log)
    choice = choice.with_full_names(recipe, tops)
    curves = recipe.curves | dict.fromkeys(("sonic", "shear"), CurveSpec(name=None))
    no_sonic = recipe.model_copy(update={"curves": curves})
    well = measured_well(recognise(log, curve_rules(no_sonic)), no_sonic, tops)
    every = _checked_zones(well, changes)
    result, stopped = np.full((4, len(log)), np.nan), Counter[str]()
    predicted, whole = (
        np.isfinite(written[OutputCurve.VS_PRED.name]),
        _Rows(written, np.arange(len(log))),
    )
    porosity = whole.column(OutputCurve.PHIT_EST.name)
    chosen = choice.rows(well, whole.get(mineral_estimate("clay").name, 0.0), porosity) & predicted
    for number, settings in every.items():
        if (rows := np.flatnonzero(predicted & (well.zones == number))).size:
            with np.errstate(all="ignore"):
                model = _RockModel(well.logs.take(rows), settings, _Rows(written, rows))
                result[:, rows] = model.as_fitted()
                if (inside := rows[chosen[rows]]).size:
                    if inside.size < rows.size:
                        model = _RockModel(well.logs.take(inside), settings, _Rows(written, inside))
                    result[:, inside] = model.changed(changes, stopped)
    done = np.isfinite(result).all(axis=0)
    changed = chosen & done
    if not (changed if chosen.any() else done).any():
        raise LogError("no row has all the rock's curves, or the changed rock is unphysical.")
    vp, vs, density, sw = np.where(done, result, np.nan)
    warnings = [
        f"{change} is clipped at a limit in {count} row(s)"
        for change, count in stopped.items()
        if count
    ]
    warnings += with_depth_units(recipe, tops, well.recognised)[2]
    warnings += choice.warnings(well, chosen)
    has_other_fluid = np.fmin(sw, whole.get(OutputCurve.SW_EST.name, 1.0)) < 1
    warnings += co2_warnings(well, in_co2_zones(well) & has_other_fluid)
    if lost := int(np.sum(predicted & ~done)):
        warnings.append(f"{lost} row(s) with a prediction have no forward result")
    detail = f" with {' '.join(map(str, changes))}" if changes else " as fitted"
    detail += " in the chosen rows" * bool(changes and not choice.is_whole_well)
    results = [
        kind.of(values, detail).curve()
        for kind, values in zip(_RESULTS, (vp, vs, density), strict=True)
    ]
    results = [replace(curve, name=curve.name + suffix) for curve in results]
    *kept, flag = (c for c in log.earlier_curves if c.name not in {r.name for r in results})

    def mean_change(values: Array, before: OutputCurve) -> float:
        ratios = (1000 * values / written[before.name])[changed]
        return 100 * float(np.nanmean(ratios - 1)) if ratios.size else 0.0

    return Forward(
        log,
        replace(well, recipe=well.recipe.model_copy(update={"curves": recipe.curves})),
        [*kept, *results, flag],
        changes,
        choice,
        int(changed.sum()),
        mean_change(vp, OutputCurve.VP_FIT),
        mean_change(vs, OutputCurve.VS_PRED),
        warnings,
    )


def _written_curves(log: Log) -> tuple[dict[str, Array], str]:
    """By their names without the run's suffix, and that suffix."""
    first = OutputCurve.VS_PRED.name
    if not log.earlier_curves or not log.earlier_curves[0].name.startswith(first):
        raise LogError("forward needs a file that rpvs predict wrote. Predict this well first.")
    written = {name: curve.values for name, curve in by_name(log.earlier_curves).items()}
    return written, suffix_of(log.earlier_curves)


def _checked_zones(well: Well, changes: Sequence[Change]) -> dict[int, Settings]:
    met = settings_met(well.recipe, well.zones)
    joint = {number: one for number, one in met.items() if one.inversion == "joint"}
    if not joint:
        raise LogError(
            "its recipe has 'inversion: sequential', whose curves do not hold one rock. "
            "Predict the well again with auto, physics or a working recipe."
        )
    if any(uses_whole_zone(m) for one in joint.values() for m in (one, *one.members.values())):
        raise LogError(
            "its recipe takes vug_share or crack_share from the sonic; give them values."
        )
    minerals = {name for one in joint.values() for name in one.minerals}
    parameters = {name for one in joint.values() for name in Response(one).fitted}
    for change in changes:
        check_change(change, minerals, parameters)
    return joint


class _Rows(NamedTuple):
    """Some rows of the written curves."""

    written: Mapping[str, Array]
    rows: Integers

    def column(self, name: str) -> Array:
        if name not in self.written:
            raise LogError(f"there is no {name} curve. Give --recipe the recipe that wrote it.")
        return self.written[name][self.rows]

    def get(self, name: str, absent: float) -> Array:
        return self.column(name) if name in self.written else np.full(self.rows.size, absent)


class _RockModel:
    """The written rock of some rows of one zone. Its results are Vp, Vs, density and Sw."""

    def __init__(self, logs: Measurements, settings: Settings, written: _Rows) -> None:
        self._settings, self._written = settings, written
        self._rock = rock = _written_rock(logs, settings, written)
        self._response = response = Response(settings)
        self._held: Held = [
            {name: written.column(rule.curve) for name, rule in member.slow_rules().items()}
            for member in response.members
        ]
        self._position = np.zeros((len(response.fitted), len(rock)))
        at_prior = response.at(rock, self._position, self._held)
        for index, (name, parameter) in enumerate(response.fitted.items()):
            values = written.get(parameter.curve, np.nan)
            self._position[index] = fill(at_prior.position_of(name, values), 0)
        self._tie = np.log([np.ones(len(rock)), written.get(OutputCurve.TIE_FACTOR.name, 1.0)])

    def _results(self, rock: Rock, position: Array) -> Array:
        velocities = np.exp(self._response.at(rock, position, self._held).responses + self._tie)
        return np.vstack([velocities, log_density(rock, self._settings), rock.fluids.sw])

    def as_fitted(self) -> Array:
        """Raise `LogError` unless the rock gives the velocities that were written with it."""
        results = self._results(self._rock, self._position)
        fitted = [
            self._written.column(kind.name) for kind in (OutputCurve.VP_FIT, OutputCurve.VS_PRED)
        ]
        apart = np.abs(np.log(1000 * results[:2] / fitted))
        if np.mean(apart.max(axis=0) > _MOST_DEPARTURE) > _MOST_ROWS_APART:
            raise LogError(
                "with this recipe, the file's rock does not give its VP_FIT and VS_PRED. "
                "Name the recipe that wrote it with --recipe, and keep its depth curves."
            )
        return results

    def changed(self, changes: Sequence[Change], stopped: Counter[str]) -> Array:
        """A parameter keeps its distance from its prior as the rock changes."""
        rock, response, position = self._rock, self._response, self._position.copy()
        for change in changes:
            if change.name in (*OF_THE_ROCK, *self._settings.minerals):
                rock, count = changed_rock(rock, change)
                stopped[str(change)] += count
        names = list(response.fitted)
        for change in (change for change in changes if change.name in names):
            index, now = names.index(change.name), response.at(rock, position, self._held)
            value = np.maximum(
                change.wanted(now.value_of(change.name)), response.fitted[change.name].limits[0]
            )
            wanted = fill(now.position_of(change.name, np.asarray(value)), 0)
            lower, upper = (limits[index] for limits in now.limits(np.inf))
            stopped[str(change)] += int(np.sum((wanted < lower - 1e-6) | (wanted > upper + 1e-6)))
            position[index] = wanted
        return self._results(rock, position)


def _written_rock(logs: Measurements, settings: Settings, written: _Rows) -> Rock:
    porosity, sw = (
        written.column(OutputCurve.PHIT_EST.name),
        written.column(OutputCurve.SW_EST.name),
    )
    kerogen = written.column(OutputCurve.TOC_EST.name) * kerogen_per_toc(
        written.column(OutputCurve.RHOB_FIT.name), settings
    )
    unknown = {*solved_minerals(settings), *stated_amounts(logs, settings)}
    volumes = {
        name: written.get(mineral_estimate(name).name, 0.0) + TRACE * (name in unknown)
        for name in settings.minerals
        if name in unknown or mineral_estimate(name).name in written.written
    }
    solid = sum(volumes.values())
    if np.any(np.abs(solid + kerogen + porosity - 1) > _MOST_IMBALANCE):
        raise LogError(
            "its _EST volumes do not sum to one. Was a curve edited or removed? "
            "Use --change to alter the rock."
        )
    kind = settings.fluids.hydrocarbon.type
    gas = written.get(OutputCurve.SG_EST.name, 0.0)
    share = np.where(sw < 1, np.minimum(fill(gas / (1 - sw), 0), 1), 0)
    setting = joint_setting(logs, settings, share if kind == "logs" else float(kind != "oil"))
    return replace(
        setting,
        porosity=porosity,
        fractions={name: volume / solid for name, volume in volumes.items()},
        fluids=replace(setting.fluids, sw=sw),
        kerogen=kerogen,
        diagenesis=written.column(OutputCurve.DIAGEN_EST.name),
    )

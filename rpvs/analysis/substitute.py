"""Gassmann fluid substitution of a well's logs."""

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, fill, take
from rpvs.curves.log import Curve
from rpvs.curves.outputs import OutputCurve
from rpvs.errors import LogError
from rpvs.inversion.problem import Function
from rpvs.inversion.root import find_root
from rpvs.models.inputs import adjusted, scaled
from rpvs.models.model import Parameters
from rpvs.models.rock import PoreFluids, Rock
from rpvs.petrophysics.conditions import burial, gas_share, water_and_hydrocarbon
from rpvs.petrophysics.interpretation import interpret
from rpvs.petrophysics.measurements import Measurements, present
from rpvs.physics.elastic import Moduli, moduli_of, velocities
from rpvs.prediction.predict import Part, WellPrediction
from rpvs.recipe.merging import merge
from rpvs.recipe.schema import Fluids, Settings

FluidName = Literal["brine", "oil", "gas"]

_CASES: list[tuple[FluidName, bool]] = [
    ("brine", False),
    ("oil", False),
    ("gas", False),
    ("oil", True),
    ("gas", True),
]
"""FLUID_SUB counts these from 0: the fluid, and whether it is patchy."""
_NO_PORES = 1e-3


class SubstitutionFlag(IntEnum):
    NO_RESULT = 1
    UNPHYSICAL_FRAME = 2
    PREDICTED_SHEAR = 4
    MODELLED_DENSITY = 8
    NEGATIVE_POISSON_RATIO = 16


@dataclass(frozen=True)
class Substitution:
    to: FluidName
    sw: float
    patchy: bool = False
    continued: bool = False
    """Start from the case that an earlier substitution wrote into the file."""


class State(NamedTuple):
    vp: Array
    vs: Array
    density: Array


def dry_bulk(rock: Rock, solid_bulk: Value, fluids: PoreFluids, saturated: Moduli) -> Array:
    """The frame's bulk modulus under any fluid mixing; NaN if none in 0..K0 fits."""

    def bind(rows: Integers) -> Function:
        solid, here, wanted = take(solid_bulk, rows), fluids.take(rows), saturated.take(rows)
        return lambda x: np.asarray(
            here.saturate(Moduli(x * solid, wanted.shear), solid, rock.porosity[rows]).bulk
            - wanted.bulk
        )

    size = len(rock)
    at_zero = bind(np.arange(size))(np.zeros(size))
    share, misfit = find_root(bind, at_zero, np.full(size, 0.5), 1.0 * (at_zero <= 0), 1e-10)
    return np.where(np.abs(misfit) < 1e-6, share * solid_bulk, np.nan)


def substituted(
    rock: Rock, solid_bulk: Value, state: State, before: PoreFluids, after: PoreFluids
) -> State:
    """NaN where the logs imply an impossible frame. Rock with no pores stays as it is."""
    moduli = moduli_of(*state)
    frame = Moduli(dry_bulk(rock, solid_bulk, before, moduli), moduli.shear)
    bulk = np.where(
        rock.porosity < _NO_PORES,
        moduli.bulk,
        after.saturate(frame, solid_bulk, rock.porosity).bulk,
    )
    density = state.density + rock.porosity * (after.mixture.density - before.mixture.density)
    density = np.where((bulk > 0) & (density > 0), density, np.nan)
    return State(*velocities(Moduli(bulk, moduli.shear), density), density)


def _fluids(
    logs: Measurements, settings: Settings, name: FluidName, sw: Array | float, patchy: bool
) -> PoreFluids:
    specs = settings.fluids
    if name not in ("brine", specs.hydrocarbon.type):
        specs = Fluids.model_validate(
            merge(specs.model_dump(), {"hydrocarbon": {"type": name}}, ("fluids",))
        )
    water, hydrocarbon = water_and_hydrocarbon(
        specs, burial(logs, settings.conditions), gas_share(logs, specs)
    )
    mixing = "patchy" if patchy else "wood" if specs.mixing == "patchy" else specs.mixing
    return PoreFluids(
        water, hydrocarbon, 1.0 if name == "brine" else sw, mixing, specs.brie_exponent
    )


def _rock_whatever_its_fluid(
    logs: Measurements, settings: Settings, rock: Rock, fluids: PoreFluids
) -> Rock:
    """Where porosity was interpreted, judge the minerals without the logs that the fluid changes.

    Otherwise a substituted log, read as a new well, would be given another solid.
    """
    interpreted = present(logs.porosity)
    if not interpreted.any():
        return rock
    wet = logs.density + logs.porosity * (fluids.water.density - fluids.mixture.density)
    neutral = replace(
        logs,
        density=np.where(interpreted, wet, logs.density),
        smooth_density=np.where(interpreted, wet, logs.smooth_density),
        sonic=np.where(interpreted, np.nan, logs.sonic),
        smooth_sonic=np.where(interpreted, np.nan, logs.smooth_sonic),
        resistivity_level=np.where(interpreted, np.nan, logs.resistivity_level),
    )
    return interpret(neutral, settings).rock


def _earlier(prediction: WellPrediction, wanted: OutputCurve, suffix: str) -> Array:
    for curve in prediction.well.log.earlier_curves:
        if curve.name == wanted.name + suffix and np.isfinite(curve.values).any():
            return curve.values
    raise LogError("--continue needs a file that rpvs substitute wrote.")


def _substitute_part(
    prediction: WellPrediction, part: Part, shear: Array, request: Substitution, suffix: str
) -> State:
    settings, rows, run = part
    logs, before = prediction.well.logs.take(rows), run.rock.fluids
    stated = {
        name: spec.value
        for name, spec in settings.parameters.items()
        if spec.value is not None and not spec.fitted
    }
    rock = adjusted(_rock_whatever_its_fluid(logs, settings, run.rock, before), Parameters(stated))
    state = State(logs.sonic, fill(shear[rows], run.vs), np.asarray(run.rock.density))
    if request.continued:
        earlier = partial(_earlier, prediction, suffix=suffix)
        name, patchy = _CASES[int(np.nanmax(earlier(OutputCurve.FLUID_SUB))) % len(_CASES)]
        before = _fluids(logs, settings, name, earlier(OutputCurve.SW_SUB)[rows], patchy)
        state = State(
            earlier(OutputCurve.VP_SUB)[rows] / 1000,
            earlier(OutputCurve.VS_SUB)[rows] / 1000,
            earlier(OutputCurve.RHOB_SUB)[rows],
        )
    return substituted(
        rock,
        scaled(rock.solid, Parameters(stated)).bulk,
        state,
        before,
        _fluids(logs, settings, request.to, request.sw, request.patchy),
    )


def substitution_curves(
    prediction: WellPrediction, request: Substitution, suffix: str = ""
) -> tuple[list[Curve], list[str]]:
    """Return the curves of the new case, and warnings."""
    well = prediction.well
    well.selection.require("sonic", "fluid substitution")
    shear = well.trusted_shear()
    result = np.full((3, len(well.log)), np.nan)
    attempted = np.zeros(len(well.log), bool)
    for part in prediction.parts:
        with np.errstate(invalid="ignore", divide="ignore"):
            result[:, part.rows] = _substitute_part(prediction, part, shear, request, suffix)
        attempted[part.rows] = np.isfinite(
            fill(shear[part.rows], part.run.vs) * well.logs.sonic[part.rows]
        )
    done = np.isfinite(result).all(axis=0)
    vp, vs, density = np.where(done, result, np.nan)
    unphysical = attempted & ~done
    flags = SubstitutionFlag.NO_RESULT * ~done + SubstitutionFlag.UNPHYSICAL_FRAME * unphysical
    flags += SubstitutionFlag.PREDICTED_SHEAR * (attempted & np.isnan(shear))
    flags += SubstitutionFlag.MODELLED_DENSITY * (attempted & ~present(well.logs.density))
    flags += SubstitutionFlag.NEGATIVE_POISSON_RATIO * (vp < np.sqrt(2) * vs)
    legend = ", ".join(f"{f.value} {f.name.lower().replace('_', ' ')}" for f in SubstitutionFlag)
    case = _CASES.index((request.to, request.patchy and request.to != "brine"))
    fluid = "patchy " * _CASES[case][1] + request.to
    outputs = (
        OutputCurve.VP_SUB.of(vp, fluid),
        OutputCurve.VS_SUB.of(vs, fluid),
        OutputCurve.RHOB_SUB.of(density, fluid),
        OutputCurve.SW_SUB.of(np.where(done, request.sw, np.nan), fluid),
        OutputCurve.FLUID_SUB.of(np.where(done, case, np.nan)),
        OutputCurve.SUB_FLAG.of(1.0 * flags, f"Sum of {legend}"),
    )
    curves = [output.curve() for output in outputs]
    warnings = []
    if unphysical.any():
        warnings.append(
            f"{unphysical.sum()} row(s) imply an unphysical dry frame and were not "
            "substituted (SUB_FLAG 2)"
        )
    if request.continued:
        return curves, warnings
    estimated = prediction.gather(lambda run: run.rock.fluids.sw)[np.isnan(well.logs.sw)]
    if np.any(estimated < 1):
        warnings.append(
            "where no curve gives Sw, the rock starts at SW_EST; --from brine starts it wet"
        )
    if request.to != "brine" and not request.patchy and well.recipe.fluids.mixing == "patchy":
        warnings.append("the recipe's fluids are patchy, but the new ones are not; see --patchy")
    return curves, warnings

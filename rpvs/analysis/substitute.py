"""Gassmann fluid substitution of a well's logs."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, NamedTuple

import numpy as np

from rpvs.analysis.derived import trusted_shear
from rpvs.arrays import Array, Integers, fill
from rpvs.curves.log import Curve
from rpvs.errors import LogError
from rpvs.inversion.problem import Function
from rpvs.inversion.root import find_root
from rpvs.models.inputs import adjusted
from rpvs.models.model import Output, Parameters
from rpvs.models.rock import PoreFluids, Rock
from rpvs.petrophysics.conditions import burial, water_and_hydrocarbon
from rpvs.petrophysics.interpretation import interpret
from rpvs.petrophysics.measurements import Measurements
from rpvs.physics.elastic import Moduli, moduli_of, velocities
from rpvs.prediction.predict import Part, WellPrediction, curve_of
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


def dry_bulk(rock: Rock, fluids: PoreFluids, saturated: Moduli) -> Array:
    """The frame's bulk modulus under any fluid mixing; NaN if none in 0..K0 fits."""

    def bind(rows: Integers) -> Function:
        solid, here, wanted = rock.solid.take(rows).bulk, fluids.take(rows), saturated.take(rows)
        return lambda x: np.asarray(
            here.saturate(Moduli(x * solid, wanted.shear), solid, rock.porosity[rows]).bulk
            - wanted.bulk
        )

    size = len(rock)
    at_zero = bind(np.arange(size))(np.zeros(size))
    share, misfit = find_root(bind, at_zero, np.full(size, 0.5), 1.0 * (at_zero <= 0), 1e-10)
    return np.where(np.abs(misfit) < 1e-6, share * rock.solid.bulk, np.nan)


def substituted(rock: Rock, state: State, before: PoreFluids, after: PoreFluids) -> State:
    """NaN where the logs imply an impossible frame. Rock with no pores stays as it is."""
    moduli = moduli_of(*state)
    frame = Moduli(dry_bulk(rock, before, moduli), moduli.shear)
    bulk = np.where(
        rock.porosity < _NO_PORES,
        moduli.bulk,
        after.saturate(frame, rock.solid.bulk, rock.porosity).bulk,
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
    water, hydrocarbon = water_and_hydrocarbon(logs, specs, burial(logs, settings.conditions))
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
    interpreted = logs.has("porosity")
    if not interpreted.any():
        return rock
    wet = logs["density"] + rock.porosity * (fluids.water.density - fluids.mixture.density)
    neutral = dict.fromkeys(("density", "smooth_density"), wet)
    neutral |= dict.fromkeys(
        ("sonic", "smooth_sonic", "resistivity_level"), np.full(len(logs), np.nan)
    )
    changed = {name: np.where(interpreted, values, logs[name]) for name, values in neutral.items()}
    return interpret(Measurements(logs.columns | changed), settings).rock


def _earlier_case(prediction: WellPrediction, suffix: str) -> dict[str, Array]:
    earlier = {curve.name: curve.values for curve in prediction.well.log.earlier_curves}
    names = ("VP_SUB", "VS_SUB", "RHOB_SUB", "SW_SUB", "FLUID_SUB")
    if (
        not all(name + suffix in earlier for name in names)
        or np.isnan(earlier["FLUID_SUB" + suffix]).all()
    ):
        raise LogError("--continue needs a file that rpvs substitute wrote.")
    return {name: earlier[name + suffix] for name in names}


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
    state = State(logs["sonic"], fill(shear[rows], run.vs), np.asarray(run.rock.density))
    if request.continued:
        earlier = _earlier_case(prediction, suffix)
        name, patchy = _CASES[int(np.nanmax(earlier["FLUID_SUB"])) % len(_CASES)]
        before = _fluids(logs, settings, name, earlier["SW_SUB"][rows], patchy)
        state = State(
            earlier["VP_SUB"][rows] / 1000,
            earlier["VS_SUB"][rows] / 1000,
            earlier["RHOB_SUB"][rows],
        )
    return substituted(
        rock, state, before, _fluids(logs, settings, request.to, request.sw, request.patchy)
    )


def substitution_curves(
    prediction: WellPrediction, request: Substitution, suffix: str = ""
) -> tuple[list[Curve], list[str]]:
    """Return the curves of the new case, and warnings."""
    well = prediction.well
    well.selection.require("sonic", "fluid substitution")
    shear = trusted_shear(well)
    result = np.full((3, len(well.log)), np.nan)
    attempted = np.zeros(len(well.log), bool)
    for part in prediction.parts:
        with np.errstate(invalid="ignore", divide="ignore"):
            result[:, part.rows] = _substitute_part(prediction, part, shear, request, suffix)
        attempted[part.rows] = np.isfinite(
            fill(shear[part.rows], part.run.vs) * well.logs["sonic"][part.rows]
        )
    done = np.isfinite(result).all(axis=0)
    vp, vs, density = np.where(done, result, np.nan)
    unphysical = attempted & ~done
    flags = SubstitutionFlag.NO_RESULT * ~done + SubstitutionFlag.UNPHYSICAL_FRAME * unphysical
    flags += SubstitutionFlag.PREDICTED_SHEAR * (attempted & np.isnan(shear))
    flags += SubstitutionFlag.MODELLED_DENSITY * (attempted & ~well.logs.has("density"))
    flags += SubstitutionFlag.NEGATIVE_POISSON_RATIO * (vp < np.sqrt(2) * vs)
    legend = ", ".join(f"{f.value} {f.name.lower().replace('_', ' ')}" for f in SubstitutionFlag)
    case = _CASES.index((request.to, request.patchy and request.to != "brine"))
    label = f"with {'patchy ' * _CASES[case][1]}{request.to}"
    curves = [
        curve_of(Output("VP_SUB", "m/s", f"Vp {label}", vp)),
        curve_of(Output("VS_SUB", "m/s", f"Vs {label}", vs)),
        curve_of(Output("RHOB_SUB", "g/cm3", f"Density {label}", density)),
        curve_of(
            Output("SW_SUB", "v/v", f"Water saturation {label}", np.where(done, request.sw, np.nan))
        ),
        Curve(
            "FLUID_SUB",
            "",
            np.where(done, case, np.nan),
            "0 brine, 1 oil, 2 gas, 3 patchy oil, 4 patchy gas",
            decimals=0,
        ),
        Curve("SUB_FLAG", "", 1.0 * flags, f"Sum of {legend}", decimals=0),
    ]
    warnings = []
    if unphysical.any():
        warnings.append(
            f"{unphysical.sum()} row(s) imply an unphysical dry frame and were not "
            "substituted (SUB_FLAG 2)"
        )
    if request.continued:
        return curves, warnings
    if any(estimate.name == "SW_EST" for estimate in prediction.estimates):
        warnings.append(
            "where no curve gives Sw, the rock starts at SW_EST; --from brine starts it wet"
        )
    if request.to != "brine" and not request.patchy and well.recipe.fluids.mixing == "patchy":
        warnings.append("the recipe's fluids are patchy, but the new ones are not; see --patchy")
    return curves, warnings

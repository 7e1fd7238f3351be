"""What interpreted curves and the recipe say of the volumes, as evidence with a small error."""

from collections.abc import Iterator

import numpy as np

from rpvs.arrays import Array, Mask, Value
from rpvs.inversion.joint.composition import CERTAIN, PORES, Composition
from rpvs.logs.measurements import Measurements, present
from rpvs.models.rock import Rock
from rpvs.petrophysics.minerals import (
    solved_minerals,
    stated_amounts,
    stated_shares,
)
from rpvs.recipe.schema import Interval, Settings
from rpvs.solvers.nonnegative import Equation

_WRONG_POROSITY = 0.15  # added to the error of a curve that the logs outvote
_NEAR_A_BOUND = 5e-4


def porosity_equations(
    made: Composition, logs: Measurements, settings: Settings
) -> Iterator[Equation]:
    error = settings.joint.porosity_error + _WRONG_POROSITY * logs.rock_types.distrust("porosity")
    yield made.rock_equation(PORES, np.maximum(logs.porosity, 0), error)
    terms = {**PORES, "clay": -settings.petrophysics.bound_water_per_clay}
    effective = np.where(present(logs.porosity), np.nan, np.maximum(logs.effective_porosity, 0))
    yield made.rock_equation(terms, effective, 2 * error)


def mineral_equations(
    made: Composition, logs: Measurements, settings: Settings, kerogen: Array
) -> tuple[list[Equation], Mask]:
    """Also returns the rows whose stated volumes cannot all be right."""
    joint, stated = settings.joint, stated_amounts(logs, settings)
    if not stated:
        return [], np.zeros(len(logs), bool)
    shares, whole, unbalanced = stated_shares(logs, settings, kerogen)
    equations = []
    for name, (amount, of_solid) in stated.items():
        error: Value = joint.volume_error
        if settings.minerals[name].fraction is not None:
            error = CERTAIN
        elif name == "clay":
            error = np.where(present(logs.volume("clay")), joint.volume_error, joint.shale_error)
        as_share = np.maximum(whole, of_solid)
        equations.append(made.share_equation(name, shares[name], error, as_share))
        equations.append(made.rock_equation({name: 1.0}, amount, error, 1 - as_share))
        if name not in solved_minerals(settings):
            equations.append(made.equation({name: 1.0}, 0.0, CERTAIN, 1.0 * np.isnan(amount)))
    return equations, unbalanced


def recipe_equations(made: Composition, settings: Settings) -> Iterator[Equation]:
    """Porosity and clay that the recipe gives as parameters."""
    for name in ("porosity", "clay"):
        spec = settings.parameters.get(name)
        if spec is None or spec.value is None:
            continue
        low, high = spec.bounds or (0, 1)
        error = (spec.spread or (high - low) / 4) if spec.fitted else CERTAIN
        if name == "porosity":
            yield made.rock_equation(PORES, spec.value, error)
        else:
            yield made.share_equation(name, spec.value, error)


def bound_equations(made: Composition, settings: Settings, rock: Rock) -> Iterator[Equation]:
    """Hold porosity and clay on the recipe's bounds, in the rows that have reached them."""
    for name, (bounds, value) in bounded_volumes(settings, rock).items():
        held = np.where(is_on_bound(value, bounds), np.clip(value, *bounds), np.nan)
        if name == "porosity":
            yield made.rock_equation(PORES, held, CERTAIN)
        else:
            yield made.share_equation(name, held, CERTAIN)


def bounded_volumes(settings: Settings, rock: Rock) -> dict[str, tuple[Interval, Value]]:
    values = {"porosity": rock.porosity, "clay": rock.clay}
    specs = ((name, settings.parameters.get(name)) for name in values)
    return {
        name: (spec.bounds, values[name])
        for name, spec in specs
        if spec and spec.bounds and spec.bounds != (0, 1)
    }


def is_on_bound(value: Value, bounds: Interval) -> Mask:
    """Zero is no bound of the recipe's, as every volume has it."""
    low, high = bounds
    return np.asarray(((value < low + _NEAR_A_BOUND) & (low > 0)) | (value > high - _NEAR_A_BOUND))

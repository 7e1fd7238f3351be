"""Mineral volumes and porosity: interpreted curves where a row has them, a solve for the rest."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, Value, fill, ramp
from rpvs.logs.measurements import Measurements, present
from rpvs.petrophysics import indicators
from rpvs.petrophysics.minerals import (
    CORE_MINERALS,
    IMBALANCE,
    PARTIAL,
    RECOGNISED,
    recognised_shares,
    solved_minerals,
    stated_amounts,
)
from rpvs.recipe.schema import Settings
from rpvs.solvers.nonnegative import Equation, solve_nonnegative

_POROSITY = "porosity"
_FILTRATE = {"density": 1.02, "neutron": 1.0, "absorption": 0.5}
_CERTAIN = 1e6
_MOST_POROSITY = 0.6  # of an estimate
_MOST_WATER_PER_CLAY = 0.5


class Volumes(NamedTuple):
    porosity: Array
    fractions: dict[str, Array]
    """Of the solid, kerogen apart."""
    estimated: dict[str, Mask]
    """For each mineral, the rows in which no curve or fixed fraction gave it."""
    unbalanced: Mask
    """The rows whose stated volumes had to be rescaled by more than a little."""


def find_volumes(logs: Measurements, settings: Settings, kerogen: Array) -> Volumes:
    given = stated_amounts(logs, settings)
    free = solved_minerals(settings)
    names = [*dict.fromkeys([*free, *given]), _POROSITY]
    equations = [
        *_log_equations(logs, settings, kerogen, names),
        *_prior_equations(logs, settings, names),
    ]
    for name in names[:-1]:
        amount, of_solid = given.get(name, (np.full(len(logs), np.nan), False))
        known = np.isfinite(amount)
        if name not in free or known.any():
            amount = fill(amount, 0)
            terms: dict[str, Value] = {name: 1.0, _POROSITY: amount * of_solid}
            target = amount * (1 - kerogen * of_solid)
            equations.append(_linear(names, terms, target, _CERTAIN * (known | (name not in free))))
    solved = dict(zip(names, solve_nonnegative(equations, len(logs)), strict=True))

    least = np.maximum(logs.effective_porosity, 0)
    most = least + _MOST_WATER_PER_CLAY * solved.get("clay", 0.0)
    estimate = np.fmax(np.minimum(solved.pop(_POROSITY), fill(most, _MOST_POROSITY)), least)
    porosity = np.minimum(fill(np.maximum(logs.porosity, 0), estimate), 0.95 - kerogen)
    solid = 1 - porosity - kerogen
    stated = {
        name: amount / (1 if of_solid else solid) for name, (amount, of_solid) in given.items()
    }
    from_curves = present(logs.volume("quartz")) & present(logs.volume("clay"), logs.shale)
    fractions, estimated = _normalised(solved, stated, free, from_curves)
    excess = sum((fill(share, 0) for share in stated.values()), np.full(len(logs), -1.0))
    unbalanced = (excess > IMBALANCE) | (
        from_curves & (excess < -IMBALANCE) & (excess > PARTIAL[0] - 1)
    )

    undecided = ~logs.has_volume("quartz", "calcite", "dolomite", *RECOGNISED)
    for name, share in recognised_shares(logs, settings, 1.0 * undecided).items():
        fractions = {other: (1 - share) * part for other, part in fractions.items()}
        fractions[name] = fractions.get(name, 0.0) + share
        estimated[name] = undecided
        porosity = np.where(
            present(logs.porosity, logs.effective_porosity), porosity, (1 - share) * porosity
        )
    return Volumes(porosity, fractions, estimated, unbalanced)


def _linear(names: list[str], terms: dict[str, Value], target: Value, weight: Value) -> Equation:
    """An equation in all the `names`, with zero for each that `terms` does not give."""
    return Equation([terms.get(name, 0.0) for name in names], target, weight)


def _log_equations(
    logs: Measurements, settings: Settings, kerogen: Array, names: list[str]
) -> list[Equation]:
    """Each log is the volume-weighted sum of what the minerals and the filtrate would read."""
    constants, bad_hole, density = settings.petrophysics, logs.bad_hole, logs.smooth_density

    def reading(name: str, tool: str) -> float:
        if name == _POROSITY:
            return _FILTRATE[tool]
        spec = settings.minerals[name]
        own_density = (name == "clay" and constants.clay_density) or spec.density
        return {
            "density": own_density,
            "neutron": spec.neutron or 0.0,
            "absorption": (spec.pe or 3.0) * own_density,
        }[tool]

    def equation(tool: str, values: Array, weight: Value) -> Equation:
        target = fill(values, 0) - kerogen * reading("kerogen", tool)
        return Equation(
            [reading(name, tool) for name in names], target, weight * np.isfinite(values)
        )

    # A low gamma ray is a good guide; a high one may be feldspar or uranium.
    index = indicators.gamma_index(logs, constants)
    gamma_weight = fill((constants.gamma_error * (0.15 + index)) ** -2, 0)
    effective = logs.effective_porosity
    return [
        Equation([1.0] * len(names), 1 - kerogen, _CERTAIN),
        equation("density", density, (constants.density_error + 0.3 * bad_hole) ** -2),
        equation("neutron", logs.smooth_neutron, (constants.neutron_error + 0.06 * bad_hole) ** -2),
        equation(
            "absorption",
            logs.smooth_pe * fill(density, indicators.USUAL_DENSITY),
            logs.pe_trust * (1 - bad_hole) / (2.6 * constants.pe_error) ** 2,
        ),
        _linear(names, {"clay": 1.0}, fill(constants.clay_per_shale * index, 0), gamma_weight),
        _linear(names, {_POROSITY: 1.0}, fill(logs.porosity, 0), _CERTAIN * present(logs.porosity)),
        _linear(
            names,
            {_POROSITY: 1.0, "clay": -constants.bound_water_per_clay},
            fill(effective, 0),
            (np.isfinite(effective) & ~present(logs.porosity)) / 0.06**2,
        ),
    ]


def _prior_equations(logs: Measurements, settings: Settings, names: list[str]) -> list[Equation]:
    """Weak expectations, which decide only what the logs leave open."""
    constants, vp = settings.petrophysics, fill(logs.smooth_sonic, 4.0)
    gamma = np.maximum(fill(logs.smooth_gamma, 1.5 * constants.carbonate_gamma), 5)
    # Carbonates are the cleaner and the faster rocks, and seldom show sandstone's crossover.
    odds = (constants.carbonate_gamma / gamma) ** constants.carbonate_gamma_exponent
    sandy = ramp(indicators.crossover(logs), 0.0, 0.06) * (1 - logs.bad_hole)
    odds *= np.exp(constants.carbonate_vp_slope * (vp - 4) - constants.carbonate_crossover * sandy)
    carbonate, dolomite = odds / (1 + odds), constants.dolomite_share * ramp(vp, 3.5, 6.0)
    equations = [
        _linear(names, {_POROSITY: 1.0}, np.clip(0.62 - 0.12 * vp, 0.02, 0.45), 10.0),
        _linear(names, {"clay": 1.0}, 0.05 + 0.25 * ramp(vp, 6, 3.5), 1.0),
    ]
    for name in names[:-1]:
        equations.append(_linear(names, {name: 1.0}, 0.0, 0.01 if name in CORE_MINERALS else 1.0))
    if "quartz" in names and {"calcite", "dolomite"} & set(names):
        terms: dict[str, Value] = {
            "quartz": -carbonate,
            "calcite": 1 - carbonate,
            "dolomite": 1 - carbonate,
        }
        equations.append(_linear(names, terms, 0.0, constants.carbonate_error**-2))
    if {"calcite", "dolomite"} <= set(names):
        terms = {"calcite": -dolomite, "dolomite": 1 - dolomite}
        equations.append(_linear(names, terms, 0.0, constants.dolomite_error**-2))
    return equations


def _normalised(
    solved: dict[str, Array], stated: dict[str, Array], free: list[str], from_curves: Mask
) -> tuple[dict[str, Array], dict[str, Mask]]:
    """Keep the stated shares of the solid exactly, and let the solved minerals share the rest."""
    missing = np.full(len(from_curves), np.nan)
    stated_total = sum(fill(share, 0) for share in stated.values())
    # Curves for quartz and clay are the whole solid, unless they are only a small part of it.
    left = np.maximum(1 - stated_total, 0) * (1 - from_curves * ramp(stated_total, *PARTIAL))
    open_ = {name: np.isnan(stated.get(name, missing)) & (name in free) for name in solved}
    rest = {name: (solved[name] + 1e-12 * (name != "clay")) * open_[name] for name in solved}
    scale = left / (sum(rest.values()) + 1e-300)
    parts = {name: fill(stated.get(name, missing), 0) + scale * rest[name] for name in solved}
    total = sum(parts.values())
    # All curves at zero say nothing about the solid, and such a row gets no prediction.
    total = np.where(total > 0, total, np.nan)
    fractions: dict[str, Array] = {
        name: np.where(part < 1e-9, 0, part) / total for name, part in parts.items()
    }
    return fractions, open_

"""Which minerals are solved for, which a recipe or a curve states, and which show by themselves."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, Value, fill, ramp
from rpvs.logs.measurements import Measurements, present
from rpvs.petrophysics import indicators
from rpvs.recipe.schema import Settings

CORE_MINERALS = ("quartz", "calcite", "dolomite", "clay")
IMBALANCE = 0.1
PARTIAL = (0.2, 0.4)
_USUAL_POROSITY = 0.15
# Recognised by their own signs, as three logs cannot also resolve these.
RECOGNISED = {
    "salt": indicators.salt_share,
    "anhydrite": indicators.anhydrite_share,
    "coal": indicators.coal_share,
}


def solved_minerals(settings: Settings) -> list[str]:
    free = [
        name
        for name, spec in settings.minerals.items()
        if spec.solve and spec.pe is not None and spec.neutron is not None
    ]
    return [name for name in free if name not in (*RECOGNISED, "kerogen")] or ["quartz"]


def recognised_shares(logs: Measurements, settings: Settings, undecided: Array) -> dict[str, Array]:
    """Salt, anhydrite and coal, of those that show anywhere."""
    # Matrix volumes, fixed fractions or real porosity have already said what the rock is.
    fixed = sum(spec.fraction or 0 for spec in settings.minerals.values())
    porosity = fill(logs.porosity, fill(np.maximum(logs.effective_porosity, 0), 0))
    room = undecided * (1 - fixed) * ramp(porosity, 0.15, 0.05)
    shares = {
        name: sign(logs) * room
        for name, sign in RECOGNISED.items()
        if settings.minerals[name].solve
    }
    return {name: share for name, share in shares.items() if share.any()}


def stated_amounts(logs: Measurements, settings: Settings) -> dict[str, tuple[Array, bool]]:
    """Each mineral's stated amount, and whether that is a share of the solid or of the rock."""
    constants, given = settings.petrophysics, {}
    for name, spec in settings.minerals.items():
        amount = np.clip(logs.volumes[name], 0, 1) if name in logs.volumes else None
        if name == "clay" and present(logs.shale).any():
            from_shale = np.clip(logs.shale, 0, 1) * constants.clay_per_shale
            amount = from_shale if amount is None else fill(amount, from_shale)
        if spec.fraction is not None:
            given[name] = (np.full(len(logs), spec.fraction), True)
        elif amount is not None:
            given[name] = (amount, constants.volumes_of == "solid")
    given.pop("kerogen", None)  # it is no part of the solid
    return given


class StatedShares(NamedTuple):
    shares: dict[str, Array]
    """Of the solid."""
    whole: Array
    """From 0 to 1, as the stated minerals are taken to be all of the solid, and scaled to it."""
    unbalanced: Mask
    """The rows whose stated volumes cannot all be right."""


def stated_shares(logs: Measurements, settings: Settings, kerogen: Value) -> StatedShares:
    """Curves for quartz and clay are the whole solid, unless they are a small part of it."""
    porosity = np.clip(fill(logs.porosity, fill(logs.effective_porosity, _USUAL_POROSITY)), 0, 0.9)
    solid = np.maximum(1 - porosity - kerogen, 0.05)
    shares = {
        name: amount / (1 if of_solid else solid)
        for name, (amount, of_solid) in stated_amounts(logs, settings).items()
    }
    total = sum((fill(share, 0) for share in shares.values()), np.full(len(logs), 1e-9))
    listed = present(logs.volume("quartz")) & present(logs.volume("clay"), logs.shale)
    whole = np.maximum(listed * ramp(total, *PARTIAL), ramp(total, 1, 1 + IMBALANCE))
    unbalanced = (total > 1 + IMBALANCE) | (listed & (total < 1 - IMBALANCE) & (total > PARTIAL[0]))
    scale = 1 + whole * (total - 1)
    return StatedShares({name: share / scale for name, share in shares.items()}, whole, unbalanced)

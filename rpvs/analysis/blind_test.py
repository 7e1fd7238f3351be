"""Predict a well block by block, each time with that block's measured velocities hidden."""

import numpy as np

from rpvs.arrays import Mask, fill
from rpvs.logs.roles import RoleName
from rpvs.prediction.fill import filled
from rpvs.prediction.predict import predict_well, tie_of
from rpvs.prediction.well import Well
from rpvs.prediction.zone import Shear

_BLOCKS, _TURNS = 10, 3


def blind_shear(well: Well, scored: Mask, tie: bool, hide_sonic: bool) -> Shear:
    """Return Vs in the `scored` rows, from runs that saw no shear there, and perhaps no sonic.

    The rows are cut into ten blocks, and every third block is hidden at a time.
    """
    rows = np.flatnonzero(scored)
    depth = fill(well.selection["depth"], np.inf)
    rows = rows[np.argsort(depth[rows], kind="stable")]
    turn = np.full(len(well), -1)
    turn[rows] = np.arange(rows.size) * _BLOCKS // max(rows.size, 1) % _TURNS
    roles: tuple[RoleName, ...] = ("shear", "sonic") if hide_sonic else ("shear",)
    found = np.full((2, len(well)), np.nan)
    for hidden in (turn == number for number in np.unique(turn[rows])):
        blind = well.without(hidden, *roles)
        blind = blind.heeding_shear() if tie else blind
        if hide_sonic or well.logs.sonic_spread.any():
            blind = filled(blind, tie)
        untied = predict_well(blind, keep_rock=tie)
        shear = Shear(untied.vs, untied.sigma)
        if tie:
            shear = tie_of(untied).to(blind.trusted_shear(), hidden)
        found[:, hidden] = shear.vs[hidden], shear.sigma[hidden]
    return Shear(*found)

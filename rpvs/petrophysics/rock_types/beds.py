"""What the depths above and below say of a row: its facies, and whether a log has gone wrong.

Both last for some metres, so both are Markov chains. These run on means over about the length
that the tools resolve, so a finer sampling step does not count the same reading twice.
"""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.logs.measurements import present
from rpvs.petrophysics.rock_types.evidence import FAULTS, Evidence
from rpvs.petrophysics.rock_types.logging_run import LoggingRun, shifts_of
from rpvs.petrophysics.rock_types.responses import Responses
from rpvs.solvers.chain import from_neighbours
from rpvs.solvers.interpolation import at_places

_RESOLUTION = 0.6  # m
_BED_THICKNESS, _FAULT_LENGTH = 2.0, 6.0  # m, on average
_SHARED_ERROR = (
    0.3  # a neighbour's likelihood counts to this power, as its errors are the row's too
)
_LEAST_LIKELIHOOD = -60.0  # its logarithm, beside the best


class Beds(NamedTuple):
    """At the samples, from the top down."""

    depth: Array
    stretch: Integers
    log_prior: Array
    """A line for each facies."""
    faults: Array
    """The probability of each of FAULTS."""

    def at(self, depth: Array, stretch: Integers) -> tuple[Array, Array]:
        """Return the log prior and the faults, from the samples of each row's own stretch."""
        last = self.depth.size - 1
        below = np.minimum(
            np.searchsorted(self.stretch * 1e6 + self.depth, stretch * 1e6 + depth), last
        )
        above = np.maximum(below - 1, 0)
        below = np.where(self.stretch[below] == stretch, below, above)
        above = np.where(self.stretch[above] == stretch, above, below)
        span = np.maximum(self.depth[below] - self.depth[above], 1e-9)
        places = above + (below - above) * np.clip((depth - self.depth[above]) / span, 0, 1)
        return at_places(self.log_prior, places), at_places(self.faults, places)


def find_beds(
    evidence: Evidence, depth: Array, stretch: Integers, responses: Responses, run: LoggingRun
) -> Beds:
    """`stretch` numbers the unbroken stretches of log. Nothing passes from one to the next."""
    order = np.lexsort((depth, stretch))
    if (is_logged := present(*evidence.values)[order]).any():
        order = order[is_logged]
    cells = (depth[order] + 0.0037) // _RESOLUTION  # the margin keeps edges off the samples
    starts = np.flatnonzero(np.diff(cells + 1e7 * stretch[order], prepend=np.nan) != 0)
    depth = np.add.reduceat(depth[order], starts) / np.diff(starts, append=order.size)
    stretch, evidence = stretch[order][starts], evidence.means(order, starts)
    apart = np.where(np.diff(stretch) == 0, np.diff(depth), np.inf).astype(np.float32)
    shifts, abundance = shifts_of(run.offsets_at(depth)), run.abundance_at(depth)
    odds = evidence.log_odds(responses)
    sound = evidence.mixture(responses).log_likelihood(shifts)
    faulty = (
        evidence.supposing(name).mixture(responses).log_likelihood(shifts)
        if evidence.is_changed_by(name)
        else sound
        for name in FAULTS
    )
    logs = np.array([sound, *faulty]) + odds
    likelihood = np.exp((logs - logs.max(axis=(0, 1))).clip(_LEAST_LIKELIHOOD, 0))
    of_case = (likelihood * abundance).sum(axis=1)
    prior = np.array([[1.0], *([fault.prior] for fault in FAULTS.values())], np.float32)
    prior /= prior.sum()
    chance = from_neighbours(of_case**_SHARED_ERROR, prior, np.exp(-apart / _FAULT_LENGTH))
    likelihood = (likelihood * chance[:, None]).sum(axis=0)
    chance *= of_case
    facies = from_neighbours(likelihood**_SHARED_ERROR, abundance, np.exp(-apart / _BED_THICKNESS))
    return Beds(depth, stretch, np.log(facies), chance[1:] / chance.sum(axis=0))

"""Estimate a well's tool offsets and how common each facies is, by expectation-maximisation.

Both change slowly with depth, so a sample of the rows is enough to find them.
"""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, evenly, level
from rpvs.logs.along_hole import Hole
from rpvs.petrophysics.rock_types.evidence import Evidence
from rpvs.petrophysics.rock_types.responses import OFFSETS, Responses, ToolSettings
from rpvs.physics.log_porosity import separation
from rpvs.solvers.interpolation import at_places
from rpvs.solvers.mixture import Shifts

_ITERATIONS, _DOUBTFUL_ITERATIONS = 8, 3
_SAMPLES, _SPACINGS = 700, (1.0, 5.0)  # the second in m
_BLOCK, _MOST_BLOCKS = 100.0, 30  # m over which an offset is one value
_RUN_LENGTH = 400.0  # m over which offsets are correlated
_INDEPENDENT_LENGTH = 25.0  # m of log that count as one observation of the offsets
_GAMMA_GAIN_SPREAD = 0.15  # of ln GR, in all rocks alike
_NEIGHBOURHOOD = 20.0  # m above and below
_GENERAL, _OF_THE_WELL = 0.27, 0.25  # shares of the prior; the neighbourhood has the rest
_BARITE_SCATTER = 0.6  # as a share of the PE offset, since mudcake comes and goes
_LEAST_PE_OFFSET = -0.3
_SHALE_PE, _LIMESTONE_PE, _SHALE_SEPARATION = 3.2, 5.1, 0.1
_FEWEST_SHALE_SAMPLES, _HOT = 10, 40  # the second is a percentile

_PE = list(OFFSETS).index("pe_offset")
_IS_GAMMA = np.array([name.endswith("_gamma") for name in OFFSETS])


class LoggingRun(NamedTuple):
    knots: Array
    offsets: Array
    """A line for each of OFFSETS, at the knots' depths."""
    depths: Array
    abundance: Array
    """A line for each facies, at those depths."""

    def offsets_at(self, depth: Array) -> Array:
        return _interpolated(self.offsets, self.knots, depth)

    def abundance_at(self, depth: Array) -> Array:
        return _interpolated(self.abundance, self.depths, depth)


def _interpolated(lines: Array, knots: Array, depth: Array) -> Array:
    return at_places(lines.astype(np.float32), np.interp(depth, knots, np.arange(knots.size)))


def shifts_of(offsets: Array) -> Shifts:
    return Shifts(offsets, _BARITE_SCATTER * np.maximum(offsets[_PE], 0))


def estimate_run(
    evidence: Evidence, depth: Array, responses: Responses, tools: ToolSettings
) -> LoggingRun:
    """Rows with no depth are given zero, and then share one set of offsets."""
    rows, spacing = _sample(evidence, depth)
    general = np.array([[facies.abundance] for facies in responses.facies])
    general /= general.sum()
    mean = np.array([[offset.mean] for offset in OFFSETS.values()])
    if not rows.size:
        return LoggingRun(np.zeros(1), mean, np.zeros(1), general)
    evidence, depth = evidence.take(rows), depth[rows]
    count = min(int(np.ptp(depth) // _BLOCK) + 1, _MOST_BLOCKS)
    knots = depth[0] + (np.arange(count) + 0.5) * np.ptp(depth) / count
    membership = np.eye(count, dtype=np.float32)[np.abs(depth[:, None] - knots).argmin(axis=1)]
    membership *= spacing / _INDEPENDENT_LENGTH
    precision = np.linalg.inv(_offset_covariance(knots, tools))
    offsets = np.repeat(mean + _first_guess(evidence, tools)[:, None], count, axis=1)
    mean[_PE] = offsets[_PE, 0]  # barite is absent or plain to see, so the prior follows the shale
    run = LoggingRun(knots, offsets, depth, np.repeat(general, rows.size, axis=1))
    odds = evidence.log_odds(responses)
    neighbours = np.searchsorted(depth, [depth - _NEIGHBOURHOOD, depth + _NEIGHBOURHOOD])
    for iteration in range(_ITERATIONS):
        # Wide errors at first, or a wrong start would decide the rock and then confirm itself.
        if iteration <= _DOUBTFUL_ITERATIONS:
            mixture = evidence.mixture(responses, 1 - iteration / _DOUBTFUL_ITERATIONS)
        found, blocks, right = mixture.offset_equations(
            shifts_of(run.offsets_at(depth)), odds + np.log(run.abundance), membership.T
        )
        matrix = precision.copy()
        np.einsum("bxby->bxy", matrix.reshape(*right.shape, *right.shape))[:] += blocks
        step = np.linalg.solve(matrix, right.ravel() - precision @ (run.offsets - mean).T.ravel())
        offsets = run.offsets + step.reshape(count, -1).T
        offsets[_PE] = np.maximum(offsets[_PE], _LEAST_PE_OFFSET)
        run = LoggingRun(knots, offsets, depth, _abundance(found, neighbours, general))
    return run


def _sample(evidence: Evidence, depth: Array) -> tuple[Integers, float]:
    """Return evenly spaced rows with at least two logs, from the top down, and their spacing."""
    logs = np.isfinite(evidence.values).sum(axis=0)
    rows = np.flatnonzero(logs >= 2)
    rows = rows[np.argsort(depth[rows], kind="stable")]
    if not Hole(depth[rows]).has_beds:
        return evenly(rows, _SAMPLES), _SPACINGS[1]
    spacing = float(np.clip(np.ptp(depth[rows]) / _SAMPLES, *_SPACINGS))
    cells = (depth[rows] - depth[rows[0]] + 0.0037) // spacing  # the margin keeps edges off samples
    rows = rows[np.lexsort((-logs[rows], cells))]  # of a cell's rows, the first with the most logs
    return rows[np.diff(cells, prepend=-1) > 0], spacing


def _offset_covariance(knots: Array, tools: ToolSettings) -> Array:
    along = np.exp(-np.abs(knots[:, None] - knots) / _RUN_LENGTH)
    _, spread, local = np.array(list(OFFSETS.values())).T
    freedom = np.where(_IS_GAMMA, max(tools.gamma_from_well, 1e-3), 1)
    variance, gain = (spread * freedom) ** 2, _GAMMA_GAIN_SPREAD * freedom * _IS_GAMMA
    steady = np.diag(variance * (1 - local**2)) + 0.7 * np.outer(gain, gain)
    changing = np.diag(variance * local**2) + 0.3 * np.outer(gain, gain)
    return np.asarray(np.kron(np.ones_like(along), steady) + np.kron(along, changing))


def _first_guess(evidence: Evidence, tools: ToolSettings) -> Array:
    """Shale shows in the neutron-density separation, and gives the levels of PE and gamma ray."""
    gamma, pe = evidence.log("log_gamma"), evidence.log("pe")
    is_shale = separation(evidence.log("density"), evidence.log("neutron")) > _SHALE_SEPARATION
    is_shale &= gamma >= level(gamma[is_shale], _HOT)  # dolomite has a wide separation too
    is_shale &= is_shale.sum() > min(_FEWEST_SHALE_SAMPLES, gamma.size / 10)
    heat = np.nan_to_num(level(gamma[is_shale]) - np.log(tools.gamma_shale))
    guess = _IS_GAMMA * heat * tools.gamma_from_well
    guess[_PE] = np.nanmax([0, level(pe) - _LIMESTONE_PE, level(pe[is_shale]) - _SHALE_PE])
    return np.asarray(guess)


def _abundance(found: Array, neighbours: Integers, general: Array) -> Array:
    """Return the prior of each facies at each depth. Its general part keeps it from vanishing."""
    (start, end), totals = neighbours, np.zeros((len(found), found.shape[1] + 1))
    found.cumsum(axis=1, dtype=float, out=totals[:, 1:])
    nearby = (totals.take(end, axis=1) - totals.take(start, axis=1)) / (end - start)
    of_well = totals[:, -1:] / found.shape[1]
    return np.asarray(
        _GENERAL * general + _OF_THE_WELL * of_well + (1 - _GENERAL - _OF_THE_WELL) * nearby
    )

"""Version 0.2's solution: four steps in each row on its own. Its numbers must not change."""

import numpy as np

from rpvs.inversion.joint.row_fit import VS, Doubt, RowFit
from rpvs.solvers.linearised import Observation

_LEAST_VS_SPREAD = 0.02  # of ln Vs; the trend may not wrench a rock that has no freedom left


def counted_steps(fit: RowFit, details: bool) -> Doubt:
    for afresh in (True, True, False):
        if afresh:
            fit.solver.linearise()
        fit.solver.step([fit.sonic, *fit.shear])
    weight = np.zeros(len(fit.logs)) if fit.shear else fit.trend_weight()
    is_wanted = not fit.shear and (details or weight.any())
    variance = fit.solver.variance(VS) if is_wanted else 0 * weight
    if not weight.any():
        fit.solver.step([fit.sonic, *fit.shear])
        return Doubt(variance, weight, weight)
    apart = fit.trend_distance(fit.wet_responses())
    error = np.maximum(variance, _LEAST_VS_SPREAD**2) * (1 / weight - 1)
    counts = np.isfinite(apart * error)
    value = np.where(counts, fit.solver.responses[VS] + apart, np.nan)
    fit.solver.step([fit.sonic, Observation(VS, value, error)])
    had = np.where(counts, variance / (variance + error), 0)
    return Doubt(variance, had, np.where(counts, np.abs(apart), 0))

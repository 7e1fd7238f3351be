"""Condition a prediction on the well's own good shear."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask
from rpvs.logs.measurements import Measurements
from rpvs.physics.log_porosity import separation
from rpvs.prediction.kernels import SHEAR_KERNEL
from rpvs.prediction.residual_kriging import Covariates, Weights, krige_residual
from rpvs.prediction.zone import Shear, modelled_sonic_error

_LEAST_VP_VS = 1.42  # Poisson's ratio is then nearly zero
_MEASURING_ERROR = 0.015  # of good shear, as a standard deviation of ln Vs
_WEIGHTS = Weights(scatter=0.7, own=0.17, usual=0.5)
_FOCUS = np.inf  # similar rock counts as much as nearby rock


class Untied(NamedTuple):
    """What the logs give without shear."""

    vp: Array
    vs: Array
    sigma: Array
    clay: Array
    carbonate: Array
    porosity: Array
    kerogen: Array
    sw: Array


@dataclass(frozen=True)
class Tie:
    covariates: Covariates
    untied: Shear
    vp: Array
    from_sonic: Array
    """The part of the untied sigma that a modelled sonic causes, and no shear takes away."""
    sound: Mask
    """Rows with a good sonic, in which the residual is the rock model's own."""

    @staticmethod
    def of(logs: Measurements, depth: Array, untied: Untied) -> "Tie":
        gamma, decades = np.log(np.maximum(logs.smooth_gamma, 5)), np.log10(logs.smooth_resistivity)
        log_vp, ratio = np.log(logs.sonic), np.log(untied.vp / untied.vs)
        features = {
            "vp": np.log(untied.vp),
            "vp_vs": ratio,
            "soft_clay": untied.clay * (ratio - 0.5),
            "misfit": np.clip(log_vp - np.log(untied.vp), -0.1, 0.1),
            "streak": np.clip(log_vp - np.log(logs.steady_sonic), -0.2, 0.2),
            "clay": untied.clay,
            "carbonate": untied.carbonate,
            "porosity": untied.porosity,
            "kerogen": untied.kerogen,
            "sw": untied.sw,
            "density": logs.smooth_density,
            "neutron": logs.smooth_neutron,
            "separation": separation(logs.smooth_density, logs.smooth_neutron),
            "gamma": gamma,
            "decades": decades,
        }
        others = (log_vp, 0.6 * logs.smooth_density, logs.smooth_neutron, gamma / 7, decades / 7)
        return Tie(
            Covariates.of(depth, np.log(untied.vs), others, features, _FOCUS),
            Shear(untied.vs, untied.sigma),
            np.fmin(logs.sonic, untied.vp),
            modelled_sonic_error(logs, untied.vp, untied.vs),
            (logs.poor_sonic == 0) & (logs.sonic_spread == 0),
        )

    def to(self, measured: Array, rows: Mask | None = None) -> Shear:
        """Measured Vs where there is any, and elsewhere (or in `rows`) the untied one corrected."""
        untied = self.untied
        residual = np.log(measured / untied.vs)
        known = np.isfinite(residual)
        vs, sigma = untied.vs.copy(), untied.sigma.copy()
        vs[known], sigma[known] = measured[known], _MEASURING_ERROR
        wanted = np.flatnonzero(np.isfinite(vs) & ~known & (True if rows is None else rows))
        if not wanted.size or not (sound := known & self.sound).any():
            return Shear(vs, sigma)
        found = krige_residual(self.covariates, SHEAR_KERNEL, residual, sound, wanted)
        usual = np.sqrt(np.maximum(untied.sigma**2 - self.from_sonic**2, _MEASURING_ERROR**2))
        # In units of the usual error, so that soft rock and bad hole stay the least certain.
        unit = np.median(usual[sound])
        share = found.variance(unit, _WEIGHTS) / unit**2
        spread = found.loose * np.sqrt(share * usual**2 + self.from_sonic**2)
        corrected = vs * np.exp(found.residual)
        vs[wanted] = np.minimum(corrected, np.fmax(self.vp / _LEAST_VP_VS, vs))[wanted]
        sigma[wanted] = np.maximum(spread, _MEASURING_ERROR)[wanted]
        return Shear(vs, sigma)

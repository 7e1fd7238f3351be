"""Predict shear velocity from well logs with rock-physics models."""

from typing import TYPE_CHECKING, Any

from rpvs.errors import LogError, RecipeError, RpvsError
from rpvs.version import __version__

if TYPE_CHECKING:
    from rpvs.analysis.inspect import Inspection
    from rpvs.analysis.score import Score
    from rpvs.analysis.substitution.avo import Avo
    from rpvs.api.calibration import Calibration, calibrate
    from rpvs.api.cases import ForwardModel, Substitution, forward, substitute
    from rpvs.api.plotting import Plot, plot
    from rpvs.api.prediction import Prediction, predict, score, score_by_zone
    from rpvs.api.reading import MergedLog, inspect, merge
    from rpvs.api.seismic import Synthetic, synthetic

__all__ = [
    "Avo",
    "Calibration",
    "ForwardModel",
    "Inspection",
    "LogError",
    "MergedLog",
    "Plot",
    "Prediction",
    "RecipeError",
    "RpvsError",
    "Score",
    "Substitution",
    "Synthetic",
    "__version__",
    "calibrate",
    "forward",
    "inspect",
    "merge",
    "plot",
    "predict",
    "score",
    "score_by_zone",
    "substitute",
    "synthetic",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `rpvs --help` does not wait for numpy.
    if name in __all__:
        from rpvs import api

        return getattr(api, name)
    raise AttributeError(f"module 'rpvs' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__

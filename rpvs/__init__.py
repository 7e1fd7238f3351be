"""Predict shear velocity from well logs with rock-physics models."""

from typing import TYPE_CHECKING, Any

from rpvs.errors import LogError, RecipeError, RpvsError
from rpvs.version import __version__

if TYPE_CHECKING:
    from rpvs.api import (
        Avo,
        Calibration,
        ForwardModel,
        Inspection,
        MergedLog,
        Plot,
        Prediction,
        Score,
        Substitution,
        calibrate,
        forward,
        inspect,
        merge,
        plot,
        predict,
        score,
        score_by_zone,
        substitute,
    )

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
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `rpvs --help` does not wait for numpy.
    if name in __all__:
        from rpvs import api

        return getattr(api, name)
    raise AttributeError(f"module 'rpvs' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__

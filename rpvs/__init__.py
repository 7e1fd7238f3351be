"""Predict shear velocity from well logs with rock-physics models."""

from typing import TYPE_CHECKING, Any

from rpvs.errors import LogError, RecipeError, RpvsError
from rpvs.version import __version__

if TYPE_CHECKING:
    from rpvs.api import Prediction, Score, predict, score

__all__ = [
    "LogError",
    "Prediction",
    "RecipeError",
    "RpvsError",
    "Score",
    "__version__",
    "predict",
    "score",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `rpvs --help` does not wait for numpy.
    if name in __all__:
        from rpvs import api

        return getattr(api, name)
    raise AttributeError(f"module 'rpvs' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__

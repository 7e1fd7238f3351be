"""The Python API. Only what `rpvs` itself exports is public."""

from rpvs.analysis.inspect import Inspection
from rpvs.analysis.score import Score
from rpvs.analysis.substitution.avo import Avo
from rpvs.api.calibrating import Calibration, calibrate
from rpvs.api.cases import ForwardModel, Substitution, forward, substitute
from rpvs.api.plotting import Plot, plot
from rpvs.api.predicting import Prediction, predict, score, score_by_zone
from rpvs.api.reading import MergedLog, inspect, merge

__all__ = [
    "Avo",
    "Calibration",
    "ForwardModel",
    "Inspection",
    "MergedLog",
    "Plot",
    "Prediction",
    "Score",
    "Substitution",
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

"""The Python API, which `rpvs` imports on first use. Only `rpvs.__all__` is public."""
# ruff: noqa: F401

from rpvs.analysis.inspect import Inspection
from rpvs.analysis.score import Score
from rpvs.analysis.substitution.avo import Avo
from rpvs.api.calibration import Calibration, calibrate
from rpvs.api.cases import ForwardModel, Substitution, forward, substitute
from rpvs.api.plotting import Plot, plot
from rpvs.api.prediction import Prediction, predict, score, score_by_zone
from rpvs.api.reading import MergedLog, inspect, merge
from rpvs.api.seismic import Synthetic, synthetic

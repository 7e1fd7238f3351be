"""The rows that a substitution changes, and the prediction that it starts from."""

from dataclasses import replace

import numpy as np

from rpvs.analysis.substitution.case import FluidCase
from rpvs.arrays import Array, Mask, fill
from rpvs.logs.output_curves import OutputCurve, earlier_values
from rpvs.prediction.predict import WellPrediction, predict_well


def chosen_rows(prediction: WellPrediction, case: FluidCase) -> Mask:
    clay = prediction.gather(lambda rock: rock.volume("clay"))
    return case.rows(prediction.well, clay, prediction.gather(lambda rock: rock.porosity))


def initial_sw(as_logged: WellPrediction, case: FluidCase) -> Array:
    """Return the initial Sw given to this run or the one that it continues; NaN where none is."""
    nowhere = np.full(len(as_logged.well), np.nan)
    if case.continued:
        earlier = earlier_values(as_logged.well.recognised.earlier_curves, OutputCurve.SW_START)
        if earlier is None and case.from_fluid == "brine":  # that run started the whole well wet
            return np.ones(nowhere.size)
        return nowhere if earlier is None else earlier
    if case.starting_sw is None:
        return nowhere
    return np.where(chosen_rows(as_logged, case), case.starting_sw, np.nan)


def predicted_at_sw(as_logged: WellPrediction, sw: Array) -> WellPrediction:
    """Predict again with the given Sw, on which porosity and shear both depend."""
    if np.isnan(sw).all():
        return as_logged
    well = as_logged.well
    logs = replace(well.logs, sw=fill(sw, well.logs.sw))
    return predict_well(replace(well, logs=logs), as_logged.tie is not None)

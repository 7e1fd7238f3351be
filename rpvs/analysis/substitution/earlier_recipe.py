"""Warn when a substitution uses another recipe than the one that wrote its input."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from rpvs.analysis.substitution.case import FluidCase
from rpvs.errors import RecipeError
from rpvs.logs.output_curves import OutputCurve, earlier_values
from rpvs.prediction.predict import WellPrediction
from rpvs.recipe.loading import RecipeText, load_recipe
from rpvs.recipe.schema import Recipe

_SAME_VS = 0.002
_MOST_PAY = 0.3  # the share of rows whose Vs another starting fluid may change


def recipe_warnings(prediction: WellPrediction, case: FluidCase) -> Iterator[str]:
    log, own = prediction.well.recognised, prediction.well.recipe
    if log.earlier_run:
        with suppress(RecipeError):
            text = RecipeText(log.earlier_run, log.source)
            earlier = load_recipe(text, case.recipe_changes(), case.curve_changes())
            if _effective_settings(earlier) != _effective_settings(own):
                yield "this file was predicted with another recipe; give it to --recipe to use that"
    elif (vs := earlier_values(log.earlier_curves, OutputCurve.VS_PRED)) is not None:
        apart = np.abs(1000 * prediction.vs / vs - 1) > _SAME_VS
        is_same_start = (case.from_fluid, case.from_sw) == (None, None)
        if apart.any() and (is_same_start or apart.mean() > _MOST_PAY):
            yield (
                "this table seems to have been predicted with another recipe; name it with --recipe"
            )


def _effective_settings(recipe: Recipe) -> object:
    """Return what affects a prediction: not the description, nor zones that are only names."""
    usual = recipe.settings_only()
    zones = [
        (z.name, z.top, z.base, z.settings_only())
        for z in recipe.zones
        if z.settings_only() != usual
    ]
    return usual, recipe.curves, recipe.vocabulary, recipe.quality, zones

"""What is plotted of a well: its input logs, output curves and volumes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rpvs.analysis.derived import elastic_curves, spliced_curve
from rpvs.arrays import Array
from rpvs.logs.log import Curve, Log
from rpvs.logs.output_curves import OutputCurve, by_name, mineral_estimate, suffix_of
from rpvs.prediction.predict import WellPrediction
from rpvs.prediction.well import Well, settings_met

_ROCK_CURVES = (OutputCurve.PHIT_EST, OutputCurve.SW_EST, OutputCurve.RHOB_FIT)


@dataclass(frozen=True)
class PlottedWell:
    well: Well
    models: Sequence[str]
    """Empty for a CSV output, which does not say."""
    curves: Mapping[str, Curve]
    """By their names without a suffix, in their written units."""
    minerals: Mapping[str, Array]
    """Shares of the rock, kerogen among them."""
    porosity: Array
    sw: Array
    own_curves: Sequence[Curve] = ()
    """The file's own, in its units, whether or not they are recognised."""
    suffix: str = ""
    """Of the output curves' names in the file."""

    def of_file(self, log: Log, suffix: str = "") -> "PlottedWell":
        return replace(self, own_curves=log.curves, suffix=suffix or suffix_of(log.earlier_curves))

    def __getitem__(self, kind: OutputCurve) -> Array:
        curve = self.curves.get(kind.name)
        return curve.values if curve else np.full(len(self.porosity), np.nan)

    @staticmethod
    def predicted(prediction: WellPrediction, others: Mapping[str, Curve]) -> "PlottedWell":
        """Build it from a prediction, with the _SUB and _FWD curves among `others`."""
        cases = {name: curve for name, curve in others.items() if name.endswith(("_SUB", "_FWD"))}
        names = dict.fromkeys(name for part in prediction.parts for name in part.rock.fractions)

        def volume(name: str) -> Array:
            return prediction.gather(lambda rock: rock.volume(name))

        kerogen = prediction.gather(lambda rock: rock.kerogen)
        derived = elastic_curves(prediction)
        if "shear" not in prediction.well.selection.faults:
            derived.append(spliced_curve(prediction))
        return PlottedWell(
            prediction.well,
            prediction.models,
            by_name([*prediction.curves(), *derived]) | cases,
            {name: volume(name) for name in names} | {"kerogen": kerogen},
            prediction.gather(lambda rock: rock.porosity),
            prediction.gather(lambda rock: rock.fluids.sw),
        )

    @staticmethod
    def written(well: Well) -> "PlottedWell | None":
        """Build it from an output's curves, or return None if they lack part of the rock."""
        curves = by_name(well.recognised.earlier_curves)
        kinds = (OutputCurve.VS_PRED, *_ROCK_CURVES)
        if any(kind.name not in curves for kind in kinds):
            return None
        vs, porosity, sw, density = (curves[kind.name].values for kind in kinds)
        if np.any(np.isfinite(vs) & np.isnan(porosity * sw * density)):
            return None
        every = settings_met(well.recipe, well.zones).values()
        names = {mineral_estimate(name).name: name for one in every for name in one.minerals}
        # With no recipe, as from a CSV, a mineral of the user's is known only by its curve.
        found = (re.fullmatch(r"V(\w+)_EST", curve) for curve in curves)
        minerals = {names.get(m[0], m[1].lower()): curves[m[0]].values for m in found if m}
        rest = np.maximum(1 - porosity - sum(minerals.values()), 0)
        models = dict.fromkeys(one.model for one in every if well.recognised.earlier_run)
        return PlottedWell(well, list(models), curves, minerals | {"kerogen": rest}, porosity, sw)

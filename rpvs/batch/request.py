"""What is asked of every well in a run, and the curves that it comes to."""

import re
from dataclasses import dataclass, replace

from rpvs.analysis.derived import elastic_curves, spliced_curve
from rpvs.analysis.substitute import Substitution, substitution_curves
from rpvs.curves.log import Curve, Log
from rpvs.errors import LogError, RecipeError
from rpvs.formats.survey import Surveys
from rpvs.formats.tops import Tops
from rpvs.prediction.fill import filled
from rpvs.prediction.predict import WellPrediction, predict_well
from rpvs.prediction.well import Well, checked, measured_well
from rpvs.recipe.schema import Recipe
from rpvs.recipe.zones import check_zone_names


@dataclass(frozen=True)
class Request:
    recipe: Recipe
    tops: Tops | None = None
    encoding: str | None = None
    well: str | None = None
    """Of a table of several wells, the one to take."""
    elastic: bool = False
    splice: bool = False
    substitution: Substitution | None = None
    suffix: str = ""
    surveys: Surveys | None = None
    tie: bool = False
    fill: bool = False

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[A-Za-z0-9_]{0,16}", self.suffix):
            raise RecipeError(
                "the suffix should be up to 16 letters, digits or underscores, such as _RP."
            )
        check_zone_names(self.recipe, self.tops)

    def prepare(self, log: Log) -> Well:
        well = measured_well(log, self.recipe, self.tops, self.surveys)
        well = well.heeding_shear() if self.tie else well
        return checked(filled(well) if self.fill else well, self.recipe)

    def predict(self, well: Well) -> WellPrediction:
        return predict_well(well, self.tie)

    def options(self) -> str:
        """The options that change an output, as they are typed."""
        words = (
            ["--elastic"] * self.elastic
            + ["--splice"] * self.splice
            + ["--tie"] * self.tie
            + ["--fill"] * self.fill
            + [f"--suffix {self.suffix}"] * bool(self.suffix)
        )
        if case := self.substitution:
            words += [f"--to {case.to} --sw {case.sw:g}"] + ["--patchy"] * case.patchy
            words += ["--continue"] * case.continued
        return " ".join(words)


def requested_curves(prediction: WellPrediction, request: Request) -> list[Curve]:
    *curves, flag = prediction.curves()
    curves += elastic_curves(prediction) if request.elastic else []
    if request.splice:
        curves.append(spliced_curve(prediction))
        if "shear" not in prediction.well.selection:
            prediction.well.warnings.append(
                "there is no measured shear, so VS_SPLICED is all predicted"
            )
    if request.substitution:
        substituted, warnings = substitution_curves(
            prediction, request.substitution, request.suffix
        )
        curves += substituted
        prediction.well.warnings.extend(warnings)
    return [replace(curve, name=curve.name + request.suffix) for curve in (*curves, flag)]


def refuse_taken_names(log: Log, added: list[Curve]) -> None:
    taken = {curve.name.upper() for curve in log.curves}
    if clashes := [curve.name for curve in added if curve.name.upper() in taken]:
        raise LogError(
            f"the file already has its own {', '.join(clashes)}, which rpvs will not overwrite. "
            "Add --suffix _RP to give the new curves other names."
        )

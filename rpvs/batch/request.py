"""The options that apply to every well of a run, and the output curves that they give."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from rpvs.analysis.derived import elastic_curves, spliced_curve
from rpvs.analysis.substitution.case import FluidCase
from rpvs.analysis.substitution.earlier_recipe import recipe_warnings
from rpvs.analysis.substitution.rows import named_zones
from rpvs.analysis.substitution.summary import substitution_warnings, summary_of
from rpvs.analysis.substitution.whole_well import Substituted, substitute_well
from rpvs.batch.provenance import run_record
from rpvs.errors import LogError, RecipeError
from rpvs.flags import Flag
from rpvs.formats.encoding import codec_name
from rpvs.formats.surveys.reader import Surveys, read_survey
from rpvs.formats.tops.formations import Tops
from rpvs.formats.tops.reader import read_tops
from rpvs.formats.well_tables import TableSource
from rpvs.logs.log import Curve, Log
from rpvs.logs.output_curves import OutputCurve, earlier_values, has_flag
from rpvs.prediction.fill import filled
from rpvs.prediction.predict import WellPrediction, predict_well
from rpvs.prediction.well import Well, checked, measured_well
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.loading import RecipeSource, load_recipe
from rpvs.recipe.schema import Recipe
from rpvs.recipe.zones import check_zone_names
from rpvs.recognition.recognised_log import RecognisedLog, recognise


@dataclass(frozen=True)
class Result:
    prediction: WellPrediction
    curves: list[Curve]
    """All that is added to the log."""
    substituted: Substituted | None

    def summary(self) -> dict[str, Any]:
        fluids = asdict(summary_of(self.substituted)) if self.substituted else None
        return self.prediction.summary() | {"substitution": fluids}


@dataclass(frozen=True)
class Request:
    recipe: Recipe
    tops: Tops | None = None
    encoding: str | None = None
    well: str | None = None
    """Of a table of several wells, the one to take."""
    elastic: bool = False
    splice: bool = False
    substitution: FluidCase | None = None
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
        if self.substitution:
            self.substitution.check_zones(self.recipe, self.tops)

    @property
    def tables(self) -> list[Path]:
        """The tops and survey files: inputs that are not logs."""
        return [Path(table.source) for table in (self.tops, self.surveys) if table]

    @property
    def title(self) -> str:
        return "Fluid substitution" if self.substitution else "Shear prediction"

    def recognise(self, log: Log) -> RecognisedLog:
        return recognise(log, curve_rules(self.recipe))

    def as_before(self, earlier: Sequence[Curve]) -> "Request":
        """Return this request with --tie and --fill on, if the earlier prediction used them."""
        flags = earlier_values(earlier, OutputCurve.RP_FLAG)
        was_filled = flags is not None and has_flag(flags, Flag.MODELLED_SONIC).any()
        was_tied = earlier_values(earlier, OutputCurve.TIE_FACTOR) is not None
        return replace(self, tie=self.tie or was_tied, fill=self.fill or bool(was_filled))

    def _for(self, log: RecognisedLog) -> "Request":
        return self.as_before(log.earlier_curves) if self.substitution else self

    def prepare(self, log: RecognisedLog) -> Well:
        own, well = self._for(log), measured_well(log, self.recipe, self.tops, self.surveys)
        well = well.heeding_shear() if own.tie else well
        return checked(filled(well, own.tie) if own.fill else well, self.recipe)

    def predict(self, well: Well, keep_rock: bool = True) -> WellPrediction:
        return predict_well(well, self._for(well.recognised).tie, keep_rock)

    def run(self, well: Well, keep_rock: bool = True) -> Result:
        _ = well.shear_verdict  # cached now, before the prediction's arrays take up memory
        needs_rock = keep_rock or self.elastic or self.substitution is not None
        prediction, substituted = self.predict(well, needs_rock), None
        if self.substitution:
            substituted = substitute_well(prediction, self.substitution)
            prediction = substituted.prediction
            well.warn(*recipe_warnings(prediction, self.substitution))
            well.warn(*substitution_warnings(substituted))
        *curves, flag = prediction.curves()
        curves += elastic_curves(prediction) if self.elastic else []
        if self.splice:
            curves.append(spliced_curve(prediction))
            if "shear" not in well.selection:
                well.warnings.append("there is no measured shear, so VS_SPLICED is all predicted")
        curves += substituted.curves() if substituted else []
        named = [replace(curve, name=curve.name + self.suffix) for curve in (*curves, flag)]
        return Result(prediction, named, substituted)

    def record(self, well: Well, log: Log) -> str:
        """Return the run record for the output's header."""
        own, case = self._for(well.recognised), self.substitution
        words = (
            ["--elastic"] * self.elastic
            + ["--splice"] * self.splice
            + ["--tie"] * own.tie
            + ["--fill"] * own.fill
            + [f"--suffix {self.suffix}"] * bool(self.suffix)
            + (case.options() if case else [])
        )
        # What else the output depends on, which neither the input's own curves nor the recipe say.
        rest = [repr(named_zones(well, case)).encode()] if case and case.zones else []
        if case and case.continued:
            rest += (curve.values.tobytes() for curve in well.recognised.earlier_curves)
        return run_record(well, log, " ".join(words), rest)


def make_request(
    recipe: RecipeSource = None,
    changes: Sequence[tuple[str, Any]] = (),
    curves: Mapping[str, str | None] | None = None,
    *,
    tops: TableSource | None = None,
    survey: TableSource | None = None,
    well: str | None = None,
    encoding: str | None = None,
    case: FluidCase | None = None,
) -> Request:
    if case:
        changes = [*changes, *case.recipe_changes()]
        curves = {**(curves or {}), **case.curve_changes()}
    return Request(
        load_recipe(recipe, changes, curves),
        read_tops(tops) if tops else None,
        checked_encoding(encoding),
        well,
        substitution=case,
        surveys=read_survey(survey) if survey else None,
    )


def checked_encoding(name: str | None) -> str | None:
    try:
        return name and codec_name(name)
    except LogError as error:
        raise RecipeError(f"--encoding: {error}") from error


def refuse_taken_names(log: Log, added: list[Curve]) -> None:
    taken = {curve.name.upper() for curve in log.curves}
    if clashes := [curve.name for curve in added if curve.name.upper() in taken]:
        raise LogError(
            f"the file already has its own {', '.join(clashes)}, which rpvs will not overwrite. "
            "Add --suffix _RP to give the new curves other names."
        )

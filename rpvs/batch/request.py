"""The options that apply to every well of a run, and the output curves that they give."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any, get_args

from rpvs.analysis.derived import elastic_curves, spliced_curve
from rpvs.analysis.substitution.case import FluidCase
from rpvs.analysis.substitution.earlier_recipe import recipe_warnings
from rpvs.analysis.substitution.summary import substitution_warnings, summary_of
from rpvs.analysis.substitution.whole_well import Substituted, substitute_well
from rpvs.batch.earlier_curves import earlier_cases
from rpvs.batch.provenance import recorded_options, run_record
from rpvs.batch.shear_only import CurveSet, check_restored, is_shear_only, shear_curves
from rpvs.errors import LogError, RecipeError
from rpvs.flags import Flag
from rpvs.formats.encoding import codec_name
from rpvs.formats.surveys.reader import Surveys, read_survey
from rpvs.formats.tops.formations import Tops
from rpvs.formats.tops.reader import read_tops
from rpvs.formats.well_tables import TableSource
from rpvs.logs.log import Curve, Log
from rpvs.logs.output_curves import OutputCurve, by_name, earlier_values, has_flag, suffix_of
from rpvs.prediction.co2_warnings import co2_warnings, in_co2_zones
from rpvs.prediction.fill import filled
from rpvs.prediction.predict import WellPrediction, predict_well
from rpvs.prediction.well import Well, checked, measured_well
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.inheritance import Asked, inherited_recipe
from rpvs.recipe.loading import RecipeSource, RecipeText, load_recipe, recorded_recipe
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
        write = "shear" if is_shear_only(self.curves) else "all"
        return self.prediction.summary() | {"substitution": fluids, "write": write}


@dataclass(frozen=True)
class Request:
    recipe: Recipe
    tops: Tops | None = None
    encoding: str | None = None
    well: str | None = None
    """Of a table of several wells, the one to take."""
    elastic: bool | None = None
    """This, `splice`, `tie` and `fill` are None where the user has not said."""
    splice: bool | None = None
    substitution: FluidCase | None = None
    suffix: str = ""
    surveys: Surveys | None = None
    tie: bool | None = None
    fill: bool | None = None
    asked: Asked = field(default_factory=Asked)
    write: CurveSet = "all"
    restores_rock: bool = False
    """Whether it repeats the run that wrote its input, and so should give the same Vs."""

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[A-Za-z0-9_]{0,16}", self.suffix):
            raise RecipeError(
                "the suffix should be up to 16 letters, digits or underscores, such as _RP."
            )
        if self.write not in get_args(CurveSet):
            raise RecipeError(f"--write takes shear or all, not {self.write!r}.")

    @property
    def tables(self) -> list[Path]:
        """The tops and survey files: inputs that are not logs."""
        return [Path(table.source) for table in (self.tops, self.surveys) if table]

    @property
    def title(self) -> str:
        return "Fluid substitution" if self.substitution else "Shear prediction"

    def recognise(self, log: Log) -> RecognisedLog:
        return recognise(log, curve_rules(self.recipe))

    def for_log(self, log: Log) -> "Request":
        """Return this request with what it inherits from an output, unless the user has said."""

        def has(kind: OutputCurve) -> bool:
            return kind.name in by_name(log.earlier_curves)

        flags = earlier_values(log.earlier_curves, OutputCurve.RP_FLAG)
        lacks_rock = is_shear_only(log.earlier_curves)
        before = {
            "elastic": has(OutputCurve.VPVS_PRED) and self.write == "all",
            "splice": has(OutputCurve.VS_SPLICED) and self.write == "all",
            "tie": has(OutputCurve.TIE_FACTOR) or (lacks_rock and "--tie" in recorded_options(log)),
            "fill": flags is not None and bool(has_flag(flags, Flag.MODELLED_SONIC).any()),
        }
        unsaid: dict[str, Any] = {k: was for k, was in before.items() if getattr(self, k) is None}
        own = replace(self, **unsaid, suffix=self.suffix or suffix_of(log.earlier_curves))
        asked = self.asked
        is_changed = any((asked.names_one, asked.changes, asked.curves, self.surveys))
        is_changed |= any(getattr(own, name) != before[name] for name in ("tie", "fill"))
        own = replace(own, restores_rock=has(OutputCurve.VS_PRED) and not is_changed)
        return own.with_record(recorded_recipe(log))

    def with_record(self, record: RecipeText | None) -> "Request":
        own = self
        if record:
            own = replace(self, recipe=inherited_recipe(self.recipe, self.asked, record, self.tops))
        check_zone_names(own.recipe, own.tops)
        case = own.substitution and own.substitution.with_full_names(own.recipe, own.tops)
        return replace(own, substitution=case)

    @property
    def is_plain(self) -> bool:
        """Whether a later command would make the same choices without a record."""
        return not self.tops and self.write == "all" and self.recipe == load_recipe()

    def prepare(self, log: RecognisedLog) -> Well:
        well, tie = measured_well(log, self.recipe, self.tops, self.surveys), bool(self.tie)
        well = well.heeding_shear() if tie else well
        return checked(filled(well, tie) if self.fill else well, self.recipe)

    def predict(self, well: Well, keep_rock: bool = True) -> WellPrediction:
        prediction = predict_well(well, bool(self.tie), keep_rock)
        if self.restores_rock:
            check_restored(prediction, is_for_a_case=self.substitution is not None)
        # A substitution warns of its CO2 before and after together.
        if not self.substitution and (in_zones := in_co2_zones(well)).any():
            well.warn(*co2_warnings(well, in_zones & (prediction.sw < 1)))
        return prediction

    def run(self, well: Well, keep_rock: bool = True) -> Result:
        _ = well.shear_verdict  # cached now, before the prediction's arrays take up memory
        needs_rock = keep_rock or self.elastic or self.substitution is not None
        prediction, substituted = self.predict(well, needs_rock), None
        if self.substitution:
            substituted = substitute_well(prediction, self.substitution)
            prediction = substituted.prediction
            if not self.restores_rock:  # or else it has been checked already
                well.warn(*recipe_warnings(prediction, self.substitution))
            well.warn(*substitution_warnings(substituted))
            well.warn(*co2_warnings(well, substituted.holds_co2))
        *curves, flag = prediction.curves()
        curves = curves if self.write == "all" else shear_curves(curves)
        curves += elastic_curves(prediction) if self.elastic else []
        if self.splice:
            curves.append(spliced_curve(prediction))
            if "shear" not in well.selection:
                well.warnings.append("there is no measured shear, so VS_SPLICED is all predicted")
        curves += substituted.curves() if substituted else []
        kept, warnings = earlier_cases(well.recognised.earlier_curves, curves, self.write == "all")
        well.warn(*warnings)
        named = [replace(one, name=one.name + self.suffix) for one in (*curves, *kept, flag)]
        return Result(prediction, named, substituted)

    def record(self, well: Well, log: Log) -> str:
        """Return the run record for the output's header."""
        case = self.substitution
        words = (
            [f"--{name}" for name in ("elastic", "splice", "tie", "fill") if getattr(self, name)]
            + [f"--suffix {self.suffix}"] * bool(self.suffix)
            + ["--write shear"] * (self.write == "shear")
            + (case.options() if case else [])
        )
        # What else the output depends on, which neither the input's own curves nor the recipe say.
        rest = [repr(case.intervals(well)).encode()] if case and case.zones else []
        if case and case.continued:
            rest += (curve.values.tobytes() for curve in well.recognised.earlier_curves)
        depths = (
            well.placement.record_lines(well.selection["depth"]) if self.write == "shear" else []
        )
        return run_record(well, log, " ".join(words), rest, depths)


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
    inherits: bool = False,
) -> Request:
    """If every input `inherits` a recipe, the changes need not suit the default."""
    if case:
        changes = [*changes, *case.recipe_changes()]
        curves = {**(curves or {}), **case.curve_changes()}
    return Request(
        load_recipe(recipe, changes, curves) if recipe or not inherits else load_recipe(),
        read_tops(tops) if tops else None,
        checked_encoding(encoding),
        well,
        substitution=case,
        surveys=read_survey(survey) if survey else None,
        asked=Asked(bool(recipe), changes, curves or {}),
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

"""One well made ready for a recipe: its curves chosen, its zones placed, its logs measured."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from rpvs.arrays import Array, Integers, Mask, level
from rpvs.conditions.burial import ASSUMED_DEPTH
from rpvs.conditions.depth_reference import Placement, place
from rpvs.errors import LogError
from rpvs.formats.surveys.reader import Surveys
from rpvs.formats.tops.formations import Tops, formation_key
from rpvs.inversion.inputs import require_inputs, supplied
from rpvs.inversion.joint.prior import BARITE
from rpvs.logs.along_hole import runs_of
from rpvs.logs.log import Log
from rpvs.logs.measurements import Measurements, present
from rpvs.logs.roles import RoleName
from rpvs.logs.units import LENGTH
from rpvs.petrophysics.fluid_warnings import fluid_doubts
from rpvs.prediction.lithology import has_rock_types
from rpvs.prediction.measuring import measured_logs
from rpvs.prediction.zone import needs, usable_rows
from rpvs.quality.log_quality import (
    BAD_HOLE,
    FLAT,
    OUTVOTED,
    SPIKE,
    WASHOUT,
    LogQuality,
    first_reasons,
    judge_logs,
    reason_text,
)
from rpvs.quality.shear_faults import AGAINST_SHEAR, ShearVerdict, against_modelled, judge_shear
from rpvs.recipe.curve_rules import curve_rules
from rpvs.recipe.schema import Recipe, Settings, Zone
from rpvs.recipe.unread_keys import unread_keys
from rpvs.recipe.zone_units import with_depth_units
from rpvs.recipe.zones import Interval, intervals, with_tops, zone_numbers
from rpvs.recognition.recognised_log import RecognisedLog, recognise
from rpvs.recognition.selection import Selection

_MOST_INTERVALS = 3
_FEWEST_TO_WARN_OF, _SHARE_TO_WARN_OF = 10, 0.1


@dataclass(frozen=True)
class Well:
    recognised: RecognisedLog
    recipe: Recipe
    """With this well's own zones."""
    placement: Placement
    quality: LogQuality
    logs: Measurements
    zones: Integers
    warnings: list[str]
    tops: Tops | None

    def __len__(self) -> int:
        return len(self.logs)

    @property
    def selection(self) -> Selection:
        return self.recognised.selection

    def depth(self) -> tuple[Array, str]:
        """Depth in the log's own unit, or else the row number."""
        if channel := self.selection.channels.get("depth"):
            return channel.values / LENGTH.units[channel.unit].scale, channel.unit
        return np.arange(1.0, len(self) + 1), "row"

    def without(self, rows: Mask, *roles: RoleName) -> "Well":
        """The well measured again, as if these logs had not been run in some rows."""
        log = replace(self.recognised, selection=self.selection.without(rows, *roles))
        judged, met = (
            judge_logs(log.selection, self.recipe.quality, log.header),
            settings_met(self.recipe, self.zones),
        )
        logs, quality = measured_logs(log, self.placement, judged, met, self.zones)
        return replace(self, recognised=log, quality=quality, logs=logs, warnings=[])

    def warn(self, *texts: str) -> None:
        self.warnings.extend(text for text in texts if text not in self.warnings)

    def intervals(self, preferred: Collection[str] = ()) -> list[Interval]:
        """Where a group and a formation share a top, one of the `preferred` keys wins."""
        channel = self.selection.channels.get("depth")
        if channel is None:
            return []
        return intervals(self.recipe, self.tops, self.recognised.well, channel.unit, preferred)

    def where(self, found: Mask) -> str:
        """The longest runs of these rows, by depth in the log's own unit."""
        starts, ends = runs_of(found)
        longest = np.argsort(starts - ends, kind="stable")[:_MOST_INTERVALS]
        depth, unit = self.depth()
        spans = [
            f"{depth[start]:.7g}" + (f" to {depth[end - 1]:.7g}" if end - start > 1 else "")
            for start, end in zip(starts[longest], ends[longest], strict=True)
        ]
        more = starts.size - len(spans)
        return f"{unit}: {', '.join(spans)}" + f" and {more} more" * bool(more)

    @cached_property
    def shear_verdict(self) -> ShearVerdict:
        if "shear" not in self.selection:
            return ShearVerdict({}, np.zeros(len(self), bool))
        faults, blames_sonic = judge_shear(self.selection, self.quality, self.recipe.quality)
        if self.logs.sonic_spread.any():
            apart = against_modelled(
                self.selection["shear"], self.logs.sonic, self.logs.sonic_spread
            )
            faults = first_reasons(faults | {"against the filled Vp": apart})
        return ShearVerdict(faults, blames_sonic)

    def trusted_shear(self) -> Array:
        """Measured Vs in km/s, missing where it is rejected or where the well has none."""
        if "shear" in self.selection.faults and "shear" not in self.selection:
            raise LogError(self.selection.faults["shear"])
        shear = self.selection["shear"].copy()
        for rows in self.shear_verdict.faults.values():
            shear[rows] = np.nan
        return shear

    def left_out(self) -> dict[str, dict[str, int]]:
        """For each log, the count of rejected samples by reason, keyed as in the JSON output."""
        quality, verdict = self.quality, self.shear_verdict
        sonic = quality.sonic | first_reasons({AGAINST_SHEAR: verdict.blames_sonic})
        judged = {
            "sonic": sonic,
            "density": quality.density,
            **quality.outvoted,
            "shear": verdict.faults,
        }
        return {
            role: {reason: int(rows.sum()) for reason, rows in reasons.items()}
            for role, reasons in judged.items()
            if reasons
        }

    def heeding_shear(self) -> "Well":
        """The well with its sonic marked as poor where measured shear contradicts it."""
        blamed, logs = 1.0 * self.shear_verdict.blames_sonic, self.logs
        sonic, either = np.maximum(logs.poor_sonic, blamed), np.maximum(logs.poor_quality, blamed)
        return replace(self, logs=replace(logs, poor_sonic=sonic, poor_quality=either))

    def curves_used(self) -> dict[str, dict[str, Any]]:
        """Those that can enter an untied prediction, which measured shear never does."""
        return {
            role: channel.describe()
            for role, channel in self.selection.channels.items()
            if role != "shear"
        }

    def parts(self) -> Iterator[tuple[Settings, Integers]]:
        """The settings of each zone, with the rows that they can predict."""
        for number, settings in settings_met(self.recipe, self.zones).items():
            rows = np.flatnonzero((self.zones == number) & usable_rows(self.logs, settings))
            if rows.size:
                yield settings, rows


def left_out_text(left_out: Mapping[str, Mapping[str, int]]) -> str:
    parts = (
        f"{role}: "
        + ", ".join(f"{count} {reason_text(reason)}" for reason, count in reasons.items())
        for role, reasons in left_out.items()
    )
    return "; ".join(parts) or "nothing"


def measured_well(
    log: RecognisedLog, recipe: Recipe, tops: Tops | None = None, surveys: Surveys | None = None
) -> Well:
    """The second stage: logs checked and conditioned, whether or not they suit the models."""
    recipe, tops, of_tops = with_depth_units(recipe, tops, log)
    placed, selection = with_tops(recipe, tops, log.well), log.selection
    placement = place(log, recipe.conditions, surveys.of_well(log.well) if surveys else None)
    warnings = [*log.warnings, *placement.warnings, *of_tops]
    zones = zone_numbers(placed, selection)
    judged = judge_logs(selection, recipe.quality, log.header)
    logs, quality = measured_logs(log, placement, judged, settings_met(placed, zones), zones)
    return Well(log, placed, placement, quality, logs, zones, warnings, tops)


def prepare(
    log: Log, recipe: Recipe, tops: Tops | None = None, surveys: Surveys | None = None
) -> Well:
    """Both stages, for a run with no tie and no fill."""
    recognised = recognise(log, curve_rules(recipe))
    return checked(measured_well(recognised, recipe, tops, surveys), recipe)


def checked(well: Well, recipe: Recipe) -> Well:
    """Refuse a well that lacks what the recipe's models need, and warn of what is doubtful."""
    met = settings_met(well.recipe, well.zones).values()
    for settings in met:
        if "vp" in needs(settings) and not well.logs.sonic_spread.any():
            well.selection.require("sonic", settings.model, ", or model one with --fill")
        require_inputs(
            supplied(well.logs, settings), needs(settings), settings.model, well.selection
        )
        well.warn(*fluid_doubts(well.logs, settings))
        well.warn(*(unread_keys(settings) if has_rock_types(settings) else ()))
    names = {formation_key(zone.name) for zone in met if isinstance(zone, Zone)}
    well.warnings.extend(
        f"zone '{zone.name}' has no rows in this well"
        for zone in recipe.zones
        if formation_key(zone.name) not in names and zone.settings_only() != recipe.settings_only()
    )
    well.warnings.extend(_log_doubts(well))
    return well


def settings_met(recipe: Recipe, zones: Integers) -> dict[int, Settings]:
    """By zone number, those of the zones that have rows."""
    every: list[Settings] = [recipe, *recipe.zones]
    return {number: every[number] for number in np.flatnonzero(np.bincount(zones)).tolist()}


def _log_doubts(well: Well) -> Iterator[str]:
    quality = well.quality
    for role, reasons in (
        {"sonic": quality.sonic, "density": quality.density} | quality.outvoted
    ).items():
        for reason, rows in reasons.items():
            # The everyday faults are only counted, in the summary.
            fewest = _FEWEST_TO_WARN_OF
            if reason in (OUTVOTED, WASHOUT):
                fewest = max(fewest, int(_SHARE_TO_WARN_OF * len(well)))
            if reason not in (FLAT, SPIKE, BAD_HOLE) and rows.sum() >= fewest:
                name = well.selection.channels[role].name
                yield (
                    f"{name} looks wrong in {rows.sum()} rows, which have flag 16: "
                    f"{reason_text(reason)} ({well.where(rows)})"
                )
    if "pe" in well.selection:
        name, logs = well.selection.channels["pe"].name, well.logs
        offset = level(logs.rock_types.tools.get("pe_offset", np.nan) + 0 * logs.smooth_pe)
        if offset > BARITE[1]:
            yield f"{name} reads {offset:.1f} b/e too high, as with barite mud, and is corrected"
        elif np.isnan(offset) and logs.pe_trust.max() < 0.5:
            yield f"{name} reads too high, as with barite mud, and is given little weight"
    if not present(well.logs.vertical_depth, well.logs.stress).any():
        yield (
            f"there is no depth curve, so a depth of {ASSUMED_DEPTH:g} m is assumed; "
            "--curve depth=NAME:UNIT names one"
        )

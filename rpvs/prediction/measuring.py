"""From a well's recognised curves to the logs that the inversion reads, and their quality."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rpvs.arrays import Integers, as_numbers
from rpvs.conditions.depth_reference import Placement
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.conditioning import measure
from rpvs.prediction.lithology import has_rock_types, with_rock_types
from rpvs.quality.depth_match import depth_shift
from rpvs.quality.log_quality import LogQuality, without_held
from rpvs.recipe.schema import Settings
from rpvs.recognition.recognised_log import RecognisedLog


def measured_logs(
    log: RecognisedLog,
    placement: Placement,
    quality: LogQuality,
    met: Mapping[int, Settings],
    zones: Integers,
) -> tuple[Measurements, LogQuality]:
    """Return the logs, and their quality with what the rock types have found wrong besides."""
    logs = _conditioned(log, placement, quality, met, zones)
    typed = np.isin(zones, [number for number in met if has_rock_types(met[number])])
    if not typed.any():
        return logs, quality
    # A sonic that is too fast for the density may be the one that is right, so it has a vote.
    heard = replace(logs, poor_sonic=logs.poor_sonic * ~quality.disputed_sonic)
    logs = with_rock_types(heard, met, zones)
    faults = {name: typed & (chance > 0.5) for name, chance in logs.rock_types.faults.items()}
    quality = quality.with_outvoted(**faults)
    poor = quality.bad_rows | np.any(list(faults.values()), axis=0)
    return replace(
        logs,
        bad_hole=np.maximum(logs.bad_hole, typed * logs.rock_types.distrust("washout")),
        poor_sonic=as_numbers(quality.bad_sonic),
        poor_quality=as_numbers(poor),
    ), quality


def _conditioned(
    log: RecognisedLog,
    placement: Placement,
    quality: LogQuality,
    met: Mapping[int, Settings],
    zones: Integers,
) -> Measurements:
    """Each row from the whole well, as smoothed and depth-matched by its own zone's settings."""
    # A sequential recipe keeps its density, as a stored calibration must keep its predictions.
    is_joint = np.isin(zones, [number for number in met if met[number].inversion == "joint"])
    lifted = quality.pad_off_wall & is_joint
    selection = log.selection.without(lifted, "density", "pe") if lifted.any() else log.selection
    selection = without_held(selection, {r: rows & is_joint for r, rows in quality.held.items()})
    sonic = np.where(quality.bad_sonic, np.nan, selection["sonic"])

    def measured(smoothing_length: float, largest_shift: float, bridges: bool) -> Measurements:
        pads = [selection["density"], -selection["neutron"]]
        shift = depth_shift(selection["depth"], sonic, pads, largest_shift)
        return measure(
            selection, placement, log.header, quality, zones, smoothing_length, shift, bridges
        )

    ways = {
        number: (
            one.petrophysics.smoothing_length,
            one.joint.largest_depth_shift * has_rock_types(one),
            has_rock_types(one),
        )
        for number, one in met.items()
    }
    first, *others = sorted(set(ways.values()))
    logs = measured(*first)
    for way in others:
        logs = logs.replaced(np.isin(zones, [n for n in ways if ways[n] == way]), measured(*way))
    return logs

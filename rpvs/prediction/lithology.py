"""Give a well's logs their rock types, as each zone's settings ask."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Integers, Mask
from rpvs.logs.measurements import Measurements
from rpvs.petrophysics.minerals import stated_shares
from rpvs.petrophysics.rock_types.classify import classify
from rpvs.petrophysics.rock_types.responses import HIDDEN, ToolSettings
from rpvs.recipe.schema import Settings


def has_rock_types(settings: Settings) -> bool:
    return settings.inversion == "joint" and settings.joint.method == "rock_types"


def with_rock_types(
    logs: Measurements, met: Mapping[int, Settings], zones: Integers, wanted: Mask | None = None
) -> Measurements:
    """Zones that read the tools alike share one classification of the whole well."""
    typed = {number: settings for number, settings in met.items() if has_rock_types(settings)}
    if not typed:
        return logs
    stated = _stated_shares(logs, typed, zones)
    groups: dict[ToolSettings, list[int]] = {}
    for number, settings in typed.items():
        groups.setdefault(ToolSettings.of(settings, set(stated)), []).append(number)
    result = logs
    for tools, numbers in groups.items():
        own = replace(logs, rock_types=classify(logs, tools, stated, wanted))
        result = own if result is logs else result.replaced(np.isin(zones, numbers), own)
    return result


def _stated_shares(
    logs: Measurements, met: Mapping[int, Settings], zones: Integers
) -> dict[str, Array]:
    """Return each mineral's share of the solid, where a curve or a zone's recipe gives it."""
    shares: dict[str, Array] = {}
    for number, settings in met.items():
        names = [
            name
            for name in HIDDEN[1:]
            if name in logs.volumes or settings.minerals[name].fraction is not None
        ]
        if names:
            rows = np.flatnonzero(zones == number)
            own = stated_shares(logs.take(rows), settings, 0.0).shares
            for name in own.keys() & names:
                shares.setdefault(name, np.full(len(logs), np.nan))[rows] = np.clip(own[name], 0, 1)
    return dict(sorted(shares.items()))

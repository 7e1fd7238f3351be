"""The logs with every whole-well statistic worked in, so that each row can then stand alone."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rpvs.arrays import Array, Integers, Mask, fill, percentile
from rpvs.curves.roles import ROLES, plain_name
from rpvs.curves.selection import Channel, Selection
from rpvs.petrophysics import quality
from rpvs.petrophysics.along_hole import Hole
from rpvs.recipe.schema import Quality

_SMOOTHED = ("density", "neutron", "gamma", "pe")
# Added to a neutron log on another scale to put it on limestone's, at common porosities.
_NEUTRON_SCALES = {"_SS": -0.04, "_DOL": 0.03, "_DL": 0.03}
_FEWEST_FOR_A_STATISTIC = 20


@dataclass(frozen=True)
class Measurements:
    """Columns by name, in internal units. One that the well lacks reads as all missing."""

    columns: dict[str, Array]

    def __len__(self) -> int:
        return len(self.columns["bad_hole"])

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def __getitem__(self, name: str) -> Array:
        return self.columns[name] if name in self else np.full(len(self), np.nan)

    def has(self, *names: str) -> Mask:
        """The rows that have any of these."""
        found = np.zeros(len(self), bool)
        for name in filter(self.__contains__, names):
            found |= np.isfinite(self.columns[name])
        return found

    def take(self, rows: Integers | slice) -> "Measurements":
        return Measurements({name: values[rows] for name, values in self.columns.items()})

    @staticmethod
    def join(parts: Sequence["Measurements"]) -> "Measurements":
        names = dict.fromkeys(name for part in parts for name in part.columns)
        return Measurements(
            {name: np.concatenate([part[name] for part in parts]) for name in names}
        )


def survey(selection: Selection, limits: Quality, smoothing_length: float) -> Measurements:
    """Measured shear is left behind here, and so cannot reach a prediction."""
    columns = {
        role: channel.values for role, channel in selection.channels.items() if role != "shear"
    }
    hole = Hole(selection["depth"], smoothing_length)
    if "neutron" in selection:
        columns["neutron"] = _on_limestone_scale(selection.channels["neutron"])
    for role in filter(selection.__contains__, _SMOOTHED):
        columns[f"smooth_{role}"] = hole.running_mean(columns[role])

    poor_sonic = quality.poor_sonic(selection["sonic"], hole, limits)
    vp = fill(
        hole.running_mean(np.where(poor_sonic, np.nan, selection["sonic"])), selection["sonic"]
    )
    bad_hole = quality.bad_hole(selection, hole, limits)
    columns |= {
        "smooth_sonic": vp,
        "bad_hole": bad_hole,
        "poor_quality": 1.0 * (poor_sonic | (bad_hole > 0.5)),
        "pe_trust": quality.pe_trust(selection),
        "gap": 1.0 * _gaps(selection),
        "impossible": 1.0 * _impossible(selection),
        "vertical_depth": np.abs(fill(selection["tvd"], selection["depth"])),
        "well_gamma_low": _well_statistic(selection["gamma"], 5),
        "well_gamma_high": _well_statistic(selection["gamma"], 95),
    }
    if "resistivity" in selection:
        # Passey et al. (1990): in wet, lean rock resistivity rises a decade for each 50 us/ft.
        level = hole.running_mean(np.log10(selection["resistivity"])) + 0.02 * (304.8 / vp - 100)
        columns |= {
            "resistivity_level": level,
            "well_resistivity_level": _well_statistic(level, 25),
        }
    return Measurements(columns)


def _on_limestone_scale(neutron: Channel) -> Array:
    name = plain_name(neutron.name)
    return neutron.values + sum(
        shift for end, shift in _NEUTRON_SCALES.items() if name.endswith(end)
    )


def _well_statistic(values: Array, percent: float) -> Array:
    known = values[np.isfinite(values)]
    return np.full(
        len(values), percentile(known, percent) if known.size >= _FEWEST_FOR_A_STATISTIC else np.nan
    )


def _gaps(selection: Selection) -> Mask:
    """Rows that lack a leading input which the well has elsewhere."""
    gaps = np.zeros(selection.rows, bool)
    for roles in (
        ("porosity", "effective_porosity"),
        ("clay", "shale"),
        ("depth", "tvd"),
        ("sw",),
        ("kerogen", "toc"),
        ("stress",),
    ):
        if any(role in selection for role in roles):
            gaps |= np.all([np.isnan(selection[role]) for role in roles], axis=0)
    for role in filter(selection.__contains__, ("gamma", "neutron")):
        gaps |= (
            np.isnan(selection[role]) & np.isnan(selection["clay"]) & np.isnan(selection["shale"])
        )
    return gaps | selection.channels["sonic"].borrowed if "sonic" in selection else gaps


def _impossible(selection: Selection) -> Mask:
    rows = np.zeros(selection.rows, bool)
    for role, channel in selection.channels.items():
        if role not in ROLES or ROLES[role].essential:
            rows |= channel.impossible
    return rows

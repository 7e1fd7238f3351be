"""From a well's chosen curves to its Measurements: smoothing, log quality and statistics."""

import numpy as np

from rpvs.arrays import Array, Mask, constant, fill, percentile
from rpvs.curves.roles import ROLES, RoleName
from rpvs.curves.selection import Selection
from rpvs.petrophysics import quality
from rpvs.petrophysics.along_hole import Hole
from rpvs.petrophysics.measurements import Measurements
from rpvs.petrophysics.placement import Placement
from rpvs.recipe.schema import Quality

_FEWEST_FOR_A_STATISTIC = 20
_LEADING_INPUTS: tuple[tuple[RoleName, ...], ...] = (
    ("porosity", "effective_porosity"),
    ("clay", "shale"),
    ("depth", "tvd", "tvdss"),
    ("sw",),
    ("kerogen", "toc"),
    ("stress",),
)


def measure(
    selection: Selection, placement: Placement, limits: Quality, smoothing_length: float
) -> Measurements:
    hole = Hole(selection["depth"], smoothing_length)
    neutron = selection["neutron"]
    poor_sonic = quality.poor_sonic(selection["sonic"], hole, limits)
    vp = fill(
        hole.running_mean(np.where(poor_sonic, np.nan, selection["sonic"])), selection["sonic"]
    )
    bad_hole = quality.bad_hole(selection, hole, limits)
    # Passey et al. (1990): in wet, lean rock resistivity rises a decade for each 50 us/ft.
    level = hole.running_mean(np.log10(selection["resistivity"])) + 0.02 * (304.8 / vp - 100)
    return Measurements(
        sonic=selection["sonic"],
        density=selection["density"],
        neutron=neutron,
        smooth_sonic=vp,
        smooth_density=hole.running_mean(selection["density"]),
        smooth_neutron=hole.running_mean(neutron),
        smooth_gamma=hole.running_mean(selection["gamma"]),
        smooth_pe=hole.running_mean(selection["pe"]),
        resistivity_level=level,
        porosity=selection["porosity"],
        effective_porosity=selection["effective_porosity"],
        shale=selection["shale"],
        sw=selection["sw"],
        toc=selection["toc"],
        volumes=selection.mineral_volumes(),
        vertical_depth=placement.vertical_depth,
        rig_height=constant(placement.datum.rig_height, selection.rows),
        water_depth=constant(placement.datum.water_depth, selection.rows),
        inclination=placement.inclination,
        temperature=selection["temperature"],
        pore_pressure=selection["pore_pressure"],
        stress=selection["stress"],
        bad_hole=bad_hole,
        poor_quality=1.0 * (poor_sonic | (bad_hole > 0.5)),
        pe_trust=quality.pe_trust(selection),
        gap=1.0 * _gaps(selection),
        impossible=1.0 * _impossible(selection),
        well_gamma_low=_well_statistic(selection["gamma"], 5),
        well_gamma_high=_well_statistic(selection["gamma"], 95),
        well_resistivity_level=_well_statistic(level, 25),
    )


def _well_statistic(values: Array, percent: float) -> Array:
    known = values[np.isfinite(values)]
    enough = known.size >= _FEWEST_FOR_A_STATISTIC
    return constant(percentile(known, percent) if enough else np.nan, len(values))


def _gaps(selection: Selection) -> Mask:
    """Rows that lack a leading input which the well has elsewhere."""
    gaps = np.zeros(selection.rows, bool)
    for roles in _LEADING_INPUTS:
        if any(role in selection for role in roles):
            gaps |= np.all([np.isnan(selection[role]) for role in roles], axis=0)
    uninterpreted = np.isnan(selection["clay"]) & np.isnan(selection["shale"])
    for role in ("gamma", "neutron"):
        if role in selection:
            gaps |= np.isnan(selection[role]) & uninterpreted
    return gaps | selection.channels["sonic"].borrowed if "sonic" in selection else gaps


def _impossible(selection: Selection) -> Mask:
    rows = np.zeros(selection.rows, bool)
    for role, channel in selection.channels.items():
        if role not in ROLES or ROLES[role].essential:
            rows |= channel.impossible
    return rows

"""From a well's chosen curves to its Measurements: smoothing, log quality and statistics."""

from collections.abc import Mapping

import numpy as np

from rpvs.arrays import Mask, constant, fill
from rpvs.curves.log import HeaderItem
from rpvs.curves.roles import ROLES, RoleName
from rpvs.curves.selection import Selection
from rpvs.petrophysics import quality
from rpvs.petrophysics.along_hole import Hole
from rpvs.petrophysics.levels import find_levels, well_statistic
from rpvs.petrophysics.measurements import Measurements
from rpvs.petrophysics.placement import Placement
from rpvs.petrophysics.resistivity import header_water
from rpvs.recipe.schema import Quality

_BASIC_LOGS: tuple[RoleName, ...] = ("sonic", "density", "neutron", "gamma")
_MANY_BEDS = 15.0  # m
_LEADING_INPUTS: tuple[tuple[RoleName, ...], ...] = (
    ("porosity", "effective_porosity"),
    ("clay", "shale"),
    ("depth", "tvd", "tvdss"),
    ("sw",),
    ("kerogen", "toc"),
    ("stress",),
)


def measure(
    selection: Selection,
    placement: Placement,
    header: Mapping[str, HeaderItem],
    limits: Quality,
    smoothing_length: float,
) -> Measurements:
    hole = Hole(selection["depth"], smoothing_length)
    poor_sonic = quality.poor_sonic(selection["sonic"], hole, limits)
    good_sonic = np.where(poor_sonic, np.nan, selection["sonic"])
    vp = fill(hole.running_mean(good_sonic), selection["sonic"])
    steady = Hole(selection["depth"], 3 * smoothing_length)
    # A row that is there for shear alone is no gap, and must move no prediction.
    is_logged = np.any([np.isfinite(selection[role]) for role in _BASIC_LOGS], axis=0)
    bridged_sonic = np.where(is_logged, steady.bridged(good_sonic), np.nan)
    bad_hole = quality.bad_hole(selection, hole, limits)
    density, neutron = (
        hole.running_mean(selection["density"]),
        hole.running_mean(selection["neutron"]),
    )
    gamma, pe = hole.running_mean(selection["gamma"]), hole.running_mean(selection["pe"])
    decades = hole.running_mean(np.log10(selection["resistivity"]))
    resistivity = 10**decades
    # Passey et al. (1990): in wet, lean rock resistivity rises a decade for each 50 us/ft.
    level = decades + 0.02 * (304.8 / vp - 100)
    levels = find_levels(
        hole,
        vp=vp,
        gamma=gamma,
        density=np.where(bad_hole > 0.5, np.nan, density),
        neutron=neutron,
        resistivity=resistivity,
        porosity=selection["porosity"],
    )
    stated_water, stated_temperature = header_water(header)
    return Measurements(
        sonic=selection["sonic"],
        density=selection["density"],
        neutron=selection["neutron"],
        smooth_sonic=vp,
        smooth_density=density,
        smooth_neutron=neutron,
        smooth_gamma=gamma,
        smooth_pe=pe,
        smooth_resistivity=resistivity,
        steady_sonic=fill(steady.running_mean(bridged_sonic), vp),
        broad_sonic=Hole(selection["depth"], _MANY_BEDS * hole.is_logged).running_mean(vp),
        resistivity_level=level,
        water_resistivity=selection["water_resistivity"],
        header_water_resistivity=constant(stated_water, selection.rows),
        header_water_temperature=constant(stated_temperature, selection.rows),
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
        poor_sonic=1.0 * poor_sonic,
        poor_quality=1.0 * (poor_sonic | (bad_hole > 0.5)),
        pe_trust=quality.pe_trust(selection),
        gap=1.0 * _gaps(selection),
        impossible=1.0 * _impossible(selection),
        well_gamma_low=well_statistic(selection["gamma"], 5),
        well_gamma_high=well_statistic(selection["gamma"], 95),
        well_resistivity_level=well_statistic(level, 25),
        well_gamma_clean=levels.gamma_clean,
        well_gamma_sand=levels.gamma_sand,
        well_gamma_shale=levels.gamma_shale,
        well_separation_clean=levels.separation_clean,
        well_separation_shale=levels.separation_shale,
        well_water_resistivity=levels.water_resistivity,
    )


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

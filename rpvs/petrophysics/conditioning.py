"""From a well's chosen curves to its Measurements: smoothing, log quality and statistics."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Integers, Mask, as_numbers, constant, fill
from rpvs.conditions.depth_reference import Placement
from rpvs.logs.along_hole import Hole
from rpvs.logs.log import HeaderItem
from rpvs.logs.measurements import Measurements
from rpvs.logs.roles import ROLES, RoleName
from rpvs.petrophysics.baselines import find_levels, well_statistic
from rpvs.petrophysics.saturation import header_water
from rpvs.quality.density_faults import pe_trust
from rpvs.quality.log_quality import LogQuality
from rpvs.recognition.selection import Selection

_BASIC_LOGS: tuple[RoleName, ...] = ("sonic", "density", "neutron", "gamma")
_NUCLEAR_LOGS: tuple[RoleName, ...] = ("density", "neutron", "gamma", "pe")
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
    judged: LogQuality,
    zones: Integers,
    smoothing_length: float,
    shift: Array,
    bridges: bool,
) -> Measurements:
    """`shift` is how many metres deeper than the sonic the nuclear logs show each bed.

    If it `bridges`, a lost sample of the sonic is interpolated, and hardly moves its neighbours.
    """
    hole = Hole(selection["depth"], smoothing_length)
    good_sonic = np.where(judged.flat_or_spiking, np.nan, selection["sonic"])
    steady = Hole(selection["depth"], 3 * smoothing_length)
    # A row that is there for shear alone is no gap, and must move no prediction.
    is_logged = np.any([np.isfinite(selection[role]) for role in _BASIC_LOGS], axis=0)
    if bridges:
        good_sonic = np.where(is_logged, np.exp(hole.restored(np.log(good_sonic))), np.nan)
    bridged_sonic = np.where(is_logged, steady.bridged(good_sonic), np.nan)
    vp = fill(hole.running_mean(bridged_sonic if bridges else good_sonic), selection["sonic"])
    density, neutron, gamma, pe = (
        hole.running_mean(hole.shifted(selection[role], shift) if shift.any() else selection[role])
        for role in _NUCLEAR_LOGS
    )
    decades = hole.running_mean(np.log10(selection["resistivity"]))
    resistivity = 10**decades
    level = _resistivity_level(decades, vp)
    levels = find_levels(
        hole,
        vp=vp,
        gamma=gamma,
        density=np.where(judged.bad_hole > 0.5, np.nan, density),
        neutron=neutron,
        resistivity=resistivity,
        porosity=selection["porosity"],
    )
    stated_water, stated_temperature = header_water(header)
    return Measurements(
        sonic=selection["sonic"],
        density=selection["density"],
        neutron=selection["neutron"],
        restored_sonic=np.where(bridges & np.isnan(selection["sonic"]), good_sonic, np.nan),
        smooth_sonic=vp,
        smooth_density=density,
        smooth_neutron=neutron,
        smooth_gamma=gamma,
        smooth_pe=pe,
        smooth_resistivity=resistivity,
        steady_sonic=fill(steady.running_mean(bridged_sonic), vp),
        broad_sonic=_over_many_beds(vp, selection["depth"]),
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
        depth=selection["depth"],
        depth_shift=shift,
        stretch=hole.stretches(zones, is_logged, np.isfinite(selection["sonic"])),
        vertical_depth=placement.vertical_depth,
        rig_height=constant(placement.datum.rig_height, selection.rows),
        water_depth=constant(placement.datum.water_depth, selection.rows),
        inclination=placement.inclination,
        temperature=selection["temperature"],
        pore_pressure=selection["pore_pressure"],
        stress=selection["stress"],
        bad_hole=judged.bad_hole,
        poor_sonic=as_numbers(judged.bad_sonic),
        poor_quality=as_numbers(judged.bad_rows),
        sonic_spread=constant(0, selection.rows),
        pe_trust=pe_trust(selection),
        gap=as_numbers(_gaps(selection)),
        impossible=as_numbers(_impossible(selection)),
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


def with_modelled_sonic(
    logs: Measurements, selection: Selection, vp: Array, spread: Array
) -> Measurements:
    """With this Vp wherever it is given. Other rows, and the well's levels, stay as they were."""
    smooth = fill(vp, logs.smooth_sonic)
    others = {role: one for role, one in selection.channels.items() if role != "sonic"}
    modelled = replace(
        logs,
        sonic=vp,
        smooth_sonic=vp,
        steady_sonic=vp,
        broad_sonic=_over_many_beds(smooth, selection["depth"]),
        resistivity_level=_resistivity_level(np.log10(logs.smooth_resistivity), vp),
        poor_sonic=constant(0, len(logs)),
        sonic_spread=spread,
        impossible=1.0 * _impossible(replace(selection, channels=others)),
    )
    return logs.replaced(np.isfinite(vp), modelled)


def _resistivity_level(decades: Array, vp: Array) -> Array:
    """Passey et al. (1990): in wet, lean rock resistivity rises a decade for each 50 us/ft."""
    return decades + 0.02 * (304.8 / vp - 100)


def _over_many_beds(vp: Array, depth: Array) -> Array:
    return Hole(depth, _MANY_BEDS * Hole(depth).is_logged).running_mean(vp)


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

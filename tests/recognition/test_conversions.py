"""What a chosen curve's values become."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.flags import Flag
from rpvs.recognition.channel import Choice
from tests.recognition.logs import ROWS, TRUTH, VP, select, with_gap
from tests.support import shaly_sand

DENSITY, NEUTRON = TRUTH["density"], TRUTH["neutron"]


@pytest.mark.parametrize(
    ("line", "header", "matrix", "fluid"),
    [
        ("DPHI_LIM.V/V", ["MDEN.G/C3 2.65"], 2.71, 1),
        ("DPSS.V/V", [], 2.65, 1),
        ("PHID.V/V:Density porosity (dolomite)", [], 2.87, 1),
        ("DPOR.V/V:Density porosity, 2.68 g/cc", [], 2.68, 1),
        ("DPHZ.V/V", ["MDEN.K/M3 2680", "FD.K/M3 1100", "MATR. LIME"], 2.68, 1.1),
        ("DPHZ.V/V", ["MDEN.LB/G 22.11532", "FD.LB/G 8.3454"], 2.65, 1),
        ("Density porosity.V/V", ["MDEN.G/C3 1.2", "MATR. SAND"], 2.65, 1),
    ],
)
def test_density_porosity_becomes_density(line, header, matrix, fluid):
    selection = select({line: (matrix - DENSITY) / (matrix - fluid)}, header)
    assert_allclose(selection["density"], DENSITY)
    assert (list(selection.channels), selection.warnings) == (["depth", "density"], [])


def test_an_assumed_matrix_is_warned_of_and_fills_no_gap_unchecked():
    porosity = 100 * (2.71 - DENSITY) / 1.71
    alone = select({"DPHI.PU": porosity})
    assert_allclose(alone["density"], DENSITY)
    assert "assumed" in alone.warnings[0]
    runs = {"DPHI.PU": with_gap(porosity, slice(40)), "RHOB.G/C3": with_gap(DENSITY)}
    assert_array_equal(select(runs)["density"], with_gap(DENSITY))


def test_the_user_may_name_a_density_porosity():
    frame = shaly_sand()
    porosity = 100 * (2.71 - frame["RHOB (g/cm3)"]) / 1.71
    other = frame.drop(columns="RHOB (g/cm3)").assign(Q=porosity)
    assert_allclose(
        rpvs.predict(other, curves={"density": "Q:%"})["VS_PRED"], rpvs.predict(frame)["VS_PRED"]
    )


@pytest.mark.parametrize(
    ("line", "header", "excess"),
    [
        ("NPHI_SAN.V/V", [], 0.04),
        ("NPHS.V/V", [], 0.04),
        ("NPORSS.V/V", [], 0.04),
        ("TNPH_DOL.V/V", [], -0.06),
        ("NPHI.V/V:Neutron porosity (sandstone)", ["MATR. LIME"], 0.04),
        ("NPHI.V/V", ["MATR. SANDSTONE"], 0.04),
        ("NPHI.V/V", ["MATR. 2.0000:Neutron matrix (0=LIME,1=SAND,2=DOLO)"], -0.06),
        ("NPHI_LS.V/V", ["MATR. SAND"], 0),
        ("APLC.V/V", ["MATR. SAND"], 0),
    ],
)
def test_neutron_is_put_on_the_limestone_scale(line, header, excess):
    assert_allclose(select({line: NEUTRON + excess}, header)["neutron"], NEUTRON)


def test_limestone_leads_and_other_scales_are_shifted_before_they_fill():
    runs = {"NPHI_SS.V/V": NEUTRON + 0.04, "NPHI_LIM.V/V": with_gap(NEUTRON)}
    neutron = select(runs).channels["neutron"]
    assert neutron.name == "NPHI_LIM"
    assert_allclose(neutron.values, NEUTRON)


@pytest.mark.parametrize(
    ("role", "line", "values", "expected"),
    [
        ("resistivity", "ILD.MS/M", 200, 5),
        ("resistivity", "CILD.MMHO", 100 * VP, 10 / VP),
        ("sonic", "VP.KFT/S", 10, 3.048),
        ("sonic", "VCO.km/s", VP, VP),
        ("density_correction", "HDRA.LB/G", 0.83454, 0.1),
    ],
)
def test_other_units_are_converted(role, line, values, expected):
    assert_allclose(select({line: values})[role], expected, rtol=1e-5)


@pytest.mark.parametrize(
    ("role", "line", "values"),
    [("pore_pressure", "PP.PPG", 9), ("gamma", "GR.XYZ", 80), ("density", "RHOB.XYZ", 2.4)],
)
def test_a_strange_unit_is_never_taken_for_a_blank(role, line, values):
    selection = select({line: values})
    assert role not in selection
    assert f"--curve {role}=" in "".join([*selection.warnings, *selection.faults.values()])


@pytest.mark.parametrize(
    ("slowness", "others", "unit"),
    [
        (210, {"RHOB.G/C3": 2.6}, "us/m"),
        (170, {"RHOB.G/C3": 2.0}, "us/ft"),
        (220, {"RHOB.G/C3": 2.1, "NPHI.V/V": 0.01}, "us/m"),
        (170, {"NPHI.V/V": 0.5}, "us/ft"),
        (220, {"RHOB.G/C3": 2.1}, None),
        (180, {"RHOB.G/C3": 2.38}, None),
        (210, {"DTS.US/M": 400}, None),
    ],
)
def test_other_logs_settle_a_sonics_unit_or_leave_it_open(slowness, others, unit):
    selection = select({"AC.": slowness + VP, **others})
    if unit:
        assert selection.channels["sonic"].unit == unit
        assert "compared with the other logs" in selection.warnings[0]
    else:
        assert "us/ft and us/m" in selection.faults["sonic"]


def test_a_sonic_far_too_slow_for_the_density_is_warned_of():
    assert "DT:us/m" in select({"DT.US/F": 210, "RHOB.G/C3": 2.6}).warnings[0]


@pytest.mark.parametrize(
    ("top", "step", "header", "unit"),
    [
        (11_500, 0.5, [], "ft"),
        (3000, 0.5, [], "m"),
        (9000, 0.1524, [], "m"),
        (3000, 1, ["STRT.F 3000"], "ft"),
    ],
)
def test_a_depth_with_no_unit(top, step, header, unit):
    assert select({"DEPT.": top + step * np.arange(ROWS)}, header).channels["depth"].unit == unit


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("top", [1775, -10, -400])
def test_subsea_depth_is_positive_downwards(sign, top):
    subsea = top + 0.4 * np.arange(ROWS)
    assert_allclose(select({"TVDSS.M": sign * subsea})["tvdss"], subsea)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_climbing_lateral_stays_below_the_sea(sign):
    subsea = 1775 - 0.05 * np.arange(ROWS)
    assert_allclose(select({"TVDSS.M": sign * subsea})["tvdss"], subsea)


def test_a_given_unit_is_obeyed():
    values = with_gap(TRUTH["shale"], slice(20, None), 30)
    selection = select({"VSH.%": values}, shale=Choice("VSH", "v/v"))
    assert_array_equal(selection["shale"], with_gap(values, slice(20, None)))


@pytest.mark.parametrize("percent", [slice(20), slice(20, None), slice(20, 40)])
@pytest.mark.parametrize("unit", ["V/V", "PU", ""])
def test_a_neutron_that_changes_unit_is_mended(percent, unit):
    selection = select({f"NPHI.{unit}": with_gap(NEUTRON, percent, 100 * NEUTRON[percent])})
    assert_allclose(selection["neutron"], NEUTRON)
    assert "changes unit" in selection.warnings[0]


def test_anhydrite_is_no_change_of_unit():
    neutron = with_gap(NEUTRON, slice(30), 0.003)
    selection = select({"NPHI.PU": 100 * neutron, "RHOB.G/C3": with_gap(DENSITY, slice(30), 2.96)})
    assert_allclose(selection["neutron"], neutron)


@pytest.mark.parametrize(
    ("role", "line"), [("neutron", "NPHI.V/V"), ("gamma", "GR.API"), ("density", "RHOB.G/C3")]
)
def test_zeros_for_a_gap_are_missing(role, line):
    channel = select({line: with_gap(TRUTH[role], filler=0)}).channels[role]
    assert_array_equal(channel.values, with_gap(TRUTH[role]))
    assert not channel.impossible.any()


def test_true_zeros_are_kept():
    tight = np.maximum(NEUTRON - 0.2, 0)
    selection = select({"NPHI.V/V": tight, "PHIE.V/V": tight, "VSH.V/V": tight, "SW.V/V": 1})
    for role in ("neutron", "effective_porosity", "shale"):
        assert_array_equal(selection[role], tight)


def test_rows_outside_an_interpretation_are_missing():
    lines = {"POR.V/V": "porosity", "SH.V/V": "shale", "SW.V/V": "sw"}
    selection = select({line: with_gap(TRUTH[role], filler=0) for line, role in lines.items()})
    for role in lines.values():
        assert_array_equal(selection[role], with_gap(TRUTH[role]))


@pytest.mark.parametrize("title", ["VSH (v/v)", "VSH"])
def test_an_impossible_shale_volume_costs_only_that_value(title):
    frame = shaly_sand().rename(columns={"VSH (v/v)": title})
    frame.loc[:2, title] = 1.9
    found = rpvs.predict(frame)
    assert_allclose(
        found["VS_PRED"], rpvs.predict(frame.replace({title: {1.9: np.nan}}))["VS_PRED"]
    )
    assert (
        found["RP_FLAG"][:3].astype(int) & (Flag.INPUT_FALLBACK | Flag.NO_PREDICTION) == 32
    ).all()

"""Which curve is taken for which role."""

import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from rpvs.errors import LogError
from rpvs.logs.roles import ROLES
from rpvs.recognition.channel import Choice
from rpvs.recognition.mnemonics import is_known_name, name_rank
from rpvs.recognition.vocabulary import VOCABULARY
from tests.recognition.logs import ROWS, TRUTH, VP, select, with_gap
from tests.support import shaly_sand, write_las

TAKEN = {
    "sonic": "DTCO_MF_FINAL.US/F|Sonic_despiked.US/F|_AC.US/F|BATC.US/F|DT35.uS/ft|DT_SM.US/F|"
    "DTC1.US/F|DT24QI.us/ft|LFP_DT.us/ft|ZQ9.US/F|X7.US/F:Compressional slowness|P-sonic.us/ft|"
    "P-wave slowness.|DeltaT.microseconds per foot|DT_P.|DT2.US/F|声波时差.us/ft|DTCO_MPS_R.|"
    "DT.US/F:Sonic, gaps filled with synthetic|X.US/F:Интервальное время продольной волны|"
    "DTLN.US/F:Delta-T Long Spacing Near|XX1.US/F:Monopole P-wave slowness|DTCOMP.Âµs/ft|"
    "DTEDIT.US/F|DT (edited).US/F|DT[1].US/F|DTCO.US/F:Delta-T Compressional - Monopole P&S|"
    "Q.US/F:Interval transit time (us/ft)|DTC_XMAC.US/F|ACOUSTIC.US/F|Compressional.US/F",
    "shear": "DTSM_FAST.US/F|DTS1.US/F|DTS_1.|DT2.US/F|DT1.US/F|DT_S.US/F|DT_SHEAR.US/F|ZQ9.US/F|"
    "S-sonic.us/ft|DT.US/F:Delta-T Shear|X8.US/F:Fast shear slowness|横波时差.us/ft|DTSXX.US/F|"
    "Shear Slowness.|DT_S_FINAL.US/F|X.US/F:Delta-T Shear - Upper Dipole|DT_FAST_SHEAR.US/F|"
    "DTSFAST.US/F|X.US/F:S-wave slowness|DT4SR.US/F|DTSM_XD.US/F|SHEAR_DT.US/F",
    "density": "RHOB_despiked.G/C3|ALCDLC.g/cc|bulk density.|RHOM.G/C3|Dens.gm/cc|ZQ9.G/C3|"
    "RHOM.G/C3:Corrected bulk density|X.G/C3:Bulk Density, Bottom|RHOB_HR.|BulkDensity.g/cm³|"
    "ZDNC.G/C3:Borehole size/mud weight corrected bulk mass density|DEN_COR.G/C3|RHOC.G/C3",
    "neutron": "X.V/V:Hydrogen index|NPHILS.V/V|neutron porosity.|HTNP.CFCF|"
    "TNPH_LIM_EDIT.V/V|CN.V/V|NPRL.dec|"
    "X.V/V:Thermal Neutron Porosity (Ratio Method)|Neutron.m3/m3|PHI_N.V/V|NEUT_POR.V/V|"
    "X.V/V:Near/Array Corrected Limestone Neutron Porosity|POR_NEUTRON.V/V",
    "gamma": "GAMMA.|gamma ray.API|ARC_GR_UNC_RT.GAPI|ZQ9.GAPI|SGRC.api|GR_NORM.|GammaRay.|CGR.API",
    "pe": "PEF.barns/e-|Photoelectric factor.|ZQ9.B/E|PEFZ_EDIT.",
    "resistivity": "RES_DEEP.OHMM|Deep Resistivity.|RT_HRLT.OHMM|RTAO.ohm-m|ILD_1.|RDeep.Ohm.m|"
    "X.OHMM:Deep laterolog|P40H_RT.OHMM|RESISTIVITY.OHMM|Resistivity.|LLD.Ом·м|RES_D.OHMM",
    "caliper": "C1.IN|HD1_PPC1.IN|X.IN:Density caliper|Caliper.|CALI_1.inches",
    "density_correction": "DENC.G/C3|RHOC.G/C3|Density correction.g/cc",
    "porosity": "POR_PCT.|PHIT.V/V:Density porosity|PHIT_ND.V/V|Total porosity.|"
    "PHI_T.V/V|PHIT_D.V/V|POR_TOTAL.V/V",
    "effective_porosity": "PHIE_FINAL.|Effective Porosity.V/V|PHI_E.V/V|PHIE_ND.V/V",
    "shale": "VSH_GR.V/V|V_SH.V/V|Shale volume.|VSH_GR.|Vshale.V/V",
    "clay": "VCL_GR.V/V|Volume of clay.V/V|VOL_CLAY.V/V",
    "sw": "SW_ARCHIE.|Water saturation.V/V|SWT_1.V/V",
    "tvd": "TVDRKB.M|True vertical depth.m|TVD_KB.|DEPTH_TVD.M",
    "tvdss": "TVD_SS.M|TVDMSL.M|TVD.M:True vertical depth subsea|SSTVD.|z_loc._",
    "inclination": "DEVI.DEG|Inclination.|Hole deviation.deg",
    "water_resistivity": "RW.OHMM|RW_1.|X.OHMM:Formation water resistivity",
}
# Each has the values of the role that it must not be given.
PASSED_OVER = {
    "sonic": "DTST.US/F|DT_SYN.US/F|DTSYN.US/F|DTMA.US/F|DTF.US/F|DT_MUD.US/F|DT_PRED.US/F|"
    "DT.US/F:Synthetic sonic from Faust|DT_QUAL.|X.US/F:Stoneley slowness|DT_NCT.US/F|DTS.US/F|"
    "DT_BRINE.US/F|DT.US/F:Delta-T Shear|SYNDT.US/F|DT_MATRIX.US/F|DT_RHOB.US/F|DTSX1.US/F|"
    "X.US/F:Fluid slowness|Sonic porosity.|DT_FROM_RES.US/F|DTN_TREND.US/F|DTPRED.US/F|DT3.US/F|"
    "DT_FAST_SHEAR.US/F|X.US/F:Compressional slowness, computed from resistivity|DTCMOD.US/F",
    "shear": "DTST.US/F|DTSH_MST.US/F|DTS_PRED.US/F|DTS_GC.US/F|DTS.US/F:Predicted shear|VS.FT|"
    "X.US/F:Delta-T Stoneley|DTS_SEMB.|DTSM_AZIM.|DTSTC.US/F|DTS_CASTAGNA.US/F|DTSSYN.US/F|"
    "DT_ST.US/F|DT3R.US/F|DTS_ML.US/F|STONELEY.US/F|DTS.US/F:Shear calculated from DT",
    "density": "RHOM.G/C3:Matrix density|RHOMA.G/C3|RHOB_SYN.G/C3|RHO_FL.G/C3|Grain density.g/cc|"
    "ECD.G/C3|RHOB_GARDNER.G/C3|OBG.G/C3|RHOG.G/C3|MW.G/C3|RHOB_DT.G/C3|X.G/C3:Mud weight|"
    "RHOMAA.G/C3|RHOB_OIL.G/C3|RHGA.G/C3|CORE_DEN.G/C3",
    "neutron": "NEUT.CPS|NPHI_SH.V/V|SPHI.V/V|X.V/V:Neutron density crossplot porosity|NPHI_SYN.",
    "gamma": "GAMMA.:Thomsen gamma|GAMMA_VTI.|GR_CLEAN.GAPI|THOR.GAPI|GR.CPS|GR_MAX.GAPI",
    "resistivity": "RXO.OHMM|RES_SHALLOW.OHMM|RT10.OHMM|RM.OHMM|RES.OHMM:Mud resistivity|ROP_RT.|"
    "RWA.OHMM|RXO_RT.OHMM|ILD.MV|RES_MED.OHMM|COND.|P16H_RT.OHMM|RMF_RT.OHMM",
    "caliper": "DCAL.IN|C1.PPM|C1.",
    "porosity": "PHIE.V/V|PHI_SONIC.V/V|Core porosity.V/V|PHIT_EST.V/V|PHI_XYZ.V/V|PHID.V/V|"
    "POR.V/V:Neutron porosity",
    "shale": "SH.:Minimum horizontal stress gradient|SH.PSI/FT|SH_MIN.|VSH_CUTOFF.V/V|VCL.V/V",
    "clay": "CLAY_TYPE.|Clay bound water.V/V|VCL_HILT.CFCF",
    "sw": "SWIRR.V/V|SW_IRR.V/V|SXO.V/V|SWB.V/V",
    "tvd": "TVDSS.M|TVD_BML.M|TVDBML.M|Water depth.M",
    "inclination": "HAZI.DEG|SDEV.:Standard deviation|X.DEG:Magnetic inclination|DEV_AZIM.DEG",
    "water_resistivity": "RWA.OHMM|RW_APP.OHMM|X.OHMM:Apparent water resistivity|RMF.OHMM",
}


def cases(table):
    return [(role, line) for role, lines in table.items() for line in lines.split("|")]


def roles_given(role, line):
    sonic = {"DTCO.US/F": TRUTH["sonic"]} if role == "shear" else {}
    selection = select({"DEPT.M": TRUTH["depth"], **sonic, line: TRUTH[role]})
    return [v.role for v in selection.verdicts if v.used and v.column > len(sonic)]


@pytest.mark.parametrize(("role", "line"), cases(TAKEN))
def test_a_curve_is_recognised(role, line):
    assert roles_given(role, line) == [role]


@pytest.mark.parametrize(("role", "line"), cases(PASSED_OVER))
def test_a_namesake_or_derived_curve_is_passed_over(role, line):
    assert role not in roles_given(role, line)


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("GAMMA.unitless", 0.1 + VP / 100),
        ("RHOM.G/C3", 2.65 + VP / 100),
        ("DTSH.US/F", 160),
        ("VS.", np.linspace(400, 2400, ROWS)),
        ("ZQ9.US/F", 200 + VP),
    ],
)
def test_values_give_a_namesake_away(line, values):
    assert list(select({"DT.US/F": TRUTH["sonic"], line: values}).channels) == ["depth", "sonic"]


def test_no_name_belongs_to_two_roles():
    names = [name for terms in VOCABULARY.values() for name in terms.names.split()]
    assert sorted(names) == sorted(set(names))
    assert all(set(t.reused.split()) <= set(t.names.split()) for t in VOCABULARY.values())


def test_a_tables_depth_is_told_by_its_title():
    titles = ["DEPTH", "DEPTH_WMSF", "Sample depth", "TVD"]
    assert (np.diff([name_rank(title, ROLES["depth"]) for title in titles]) > 0).all()
    others = ["TVDSS", "Water depth", "Depth shift", "Perm md", "DEPTH_TVDSS"]
    assert [name_rank(title, ROLES["depth"]) for title in others] == [None] * len(others)
    assert is_known_name("Profundidade")
    assert not is_known_name("Operator")


def test_an_edited_curve_leads_a_raw_one_and_fast_shear_leads_slow():
    selection = select(
        {
            "DT_RAW.US/F": TRUTH["sonic"],
            "DT_EDIT.US/F": TRUTH["sonic"],
            "DTSM_SLOW.US/F": TRUTH["shear"],
            "DTSM_FAST.US/F": TRUTH["shear"],
        }
    )
    assert [selection.channels[role].name for role in ("sonic", "shear")] == [
        "DT_EDIT",
        "DTSM_FAST",
    ]


@pytest.mark.parametrize(("line", "fills"), [("RHOB_RAW.G/C3", False), ("RHOB_RPT.G/C3", True)])
def test_what_an_editor_removed_is_not_put_back(line, fills):
    selection = select({"RHOB.G/C3": with_gap(TRUTH["density"]), line: TRUTH["density"]})
    assert selection.channels["density"].borrowed.any() == fills


def test_runs_of_shear_are_spliced():
    runs = {"DTS1.US/F": with_gap(TRUTH["shear"]), "DTS2.US/F": with_gap(TRUTH["shear"], slice(40))}
    assert_array_equal(select(runs)["shear"], 304.8 / TRUTH["shear"])


def test_a_second_sonic_run_is_not_shear():
    selection = select({"DT.US/F": with_gap(TRUTH["sonic"]), "DT2.US/F": TRUTH["sonic"]})
    assert (selection.channels["sonic"].fillers, "shear" in selection) == (("DT2",), False)


@pytest.mark.parametrize("line", ["DT2.US/F", "ZQ9.US/F", "DTS.", "DT_X.US/F", "X.US/F:Slowness"])
@pytest.mark.parametrize("logged", [slice(None), slice(40, None)])
def test_shear_changes_no_other_curve(line, logged):
    others = {"DT.US/F": with_gap(TRUTH["sonic"]), "RHOB.G/C3": TRUTH["density"]}
    shear = np.full(ROWS, np.nan)
    shear[logged] = TRUTH["shear"][logged]
    assert_array_equal(select(others | {line: shear})["sonic"], select(others)["sonic"])


def test_a_well_that_is_synthetic_throughout_is_read():
    lines = {"DT.US/F:Synthetic sonic": TRUTH["sonic"], "GR.API:Synthetic": TRUTH["gamma"]}
    assert list(select(lines).channels) == ["depth", "sonic", "gamma"]


def test_a_guess_is_said_and_the_user_may_take_what_was_passed_over():
    assert "ZQ9 is taken as sonic" in select({"ZQ9.US/F": TRUTH["sonic"]}).warnings[0]
    assert "sonic" in select({"DT_SYN.US/F": TRUTH["sonic"]}, sonic=Choice("DT_SYN"))


def test_a_refusal_names_the_nearest_candidates():
    selection = select({"DT_SYN.US/F": TRUTH["sonic"], "ZQ9.US/F": 150 + VP, "Q.": TRUTH["sonic"]})
    with pytest.raises(LogError, match=r"DT_SYN \(its name says 'syn'\); ZQ9 \(its values.*; Q \("):
        selection.require("sonic", "auto")


def test_inspect_gives_a_reason_for_every_curve(cli):
    frame = shaly_sand().assign(**{"DT_SYN (us/ft)": 80.0, "TENS (lbf)": 900.0})
    path = write_las(Path("w.las"), frame)
    reasons = json.loads(cli("inspect", path, "--json").out)["reasons"]
    assert [reason["name"] for reason in reasons] == [title.split()[0] for title in frame]
    assert [(r["role"], r["used"]) for r in reasons[-3:]] == [
        ("shale", True),
        ("sonic", False),
        (None, False),
    ]
    assert "DT_SYN as sonic: its name says 'syn'" in cli("inspect", path).out


def test_any_mix_of_names_units_and_values_gives_only_possible_values():
    random = np.random.default_rng(0)
    lines = [line for _, line in (*cases(TAKEN), *cases(PASSED_OVER))] + ["DPHI.", ".", "_.%"]
    oddities = [0, -999, np.nan, np.inf, 1e300, 1e-320, -0.5, 30]
    truths = list(TRUTH.values())
    for _ in range(150):
        curves = {}
        for line in random.choice(lines, 12).tolist():
            values = truths[random.integers(len(truths))] * random.choice([1, 1, 100, 1000])
            rows = slice(*np.sort(random.integers(0, ROWS + 20, 2) - 10).clip(0))
            curves[line] = with_gap(values, rows, random.choice(oddities))
        selection = select(curves)
        for role, channel in selection.channels.items():
            low, high = ROLES[role].possible
            assert not ((channel.values < low) | (channel.values > high)).any()
        assert {v.role for v in selection.verdicts if v.used} == selection.channels.keys()

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.errors import LogError
from rpvs.logs.log import Curve, HeaderItem, Log
from rpvs.merging.merge import merge_logs
from rpvs.merging.well_identity import Identity, group_by_well
from rpvs.recognition.recognised_log import CurveRules
from tests.support import values_of

FOOT = 0.3048
STEP = 0.5 * FOOT


def log_of(name, depth, curves, unit="m", well="A 1", **header):
    """`curves` maps titles such as "DT.us/ft" to values, and `header` names to "VALUE UNIT"."""
    made = [
        Curve(*title.split(".", 1), np.broadcast_to(values, len(depth)).astype(float))
        for title, values in curves.items()
    ]
    items = {
        key: HeaderItem(key, text.partition(" ")[2], text.partition(" ")[0], "")
        for key, text in header.items()
    }
    index = Curve("DEPTH", unit, np.asarray(depth, float))
    return Log(f"folder/{name}.las", well, (index, *made), 0, items)


def depths(top, base, step=0.25):
    return np.arange(top, base + step / 2, step)


def beds(depth, seed=0):
    """From -1 to 1, with beds some metres thick."""
    random = np.random.default_rng(seed)
    lengths, phases = random.uniform(5, 30, 6), random.uniform(0, 6, 6)
    return np.sin(2 * np.pi * depth[:, None] / lengths + phases).mean(axis=1)


def at(log, name, depth):
    return values_of(log)[name][np.abs(log.curves[0].values - depth).argmin()]


def sources(log):
    return [item[2:] for name, item in log.header.items() if name.startswith("SRC")]


# For each role: its level and swing in internal units, and ways to write it.
TRUTH = {
    "sonic": (
        3.5,
        0.8,
        {
            "DT.us/ft": lambda v: 304.8 / v,
            "DTCO.us/m": lambda v: 1000 / v,
            "VP.m/s": lambda v: 1000 * v,
        },
    ),
    "density": (
        2.4,
        0.2,
        {"RHOB.g/cm3": lambda v: v, "RHOB.K/M3": lambda v: 1000 * v, "DEN.G/CC": lambda v: v},
    ),
    "neutron": (
        0.25,
        0.1,
        {"NPHI.v/v": lambda v: v, "NPHI.%": lambda v: 100 * v, "TNPH.PU": lambda v: 100 * v},
    ),
    "gamma": (80, 50, {"GR.gAPI": lambda v: v, "ECGR.API": lambda v: v}),
    "porosity": (0.2, 0.1, {"PHIT.v/v": lambda v: v, "POR.%": lambda v: 100 * v}),
    "shear": (2.0, 0.5, {"DTS.us/ft": lambda v: 304.8 / v, "DTSM.us/m": lambda v: 1000 / v}),
}


def truth(role, depth):
    level, swing, _ = TRUTH[role]
    return level + swing * beds(depth, list(TRUTH).index(role))


@pytest.mark.parametrize("seed", range(25))
def test_a_log_cut_into_files_in_any_units_steps_and_directions_merges_back(seed):
    random = np.random.default_rng(seed)
    logs = []
    for tool in np.array_split(random.permutation(list(TRUTH)), random.integers(1, 5)):
        cuts = [
            1000,
            *np.sort(random.choice(range(1020, 1190, 20), random.integers(3), False)),
            1200,
        ]
        for top, base in pairwise(cuts):
            step = random.choice([0.05, 0.1, 0.125, STEP, 0.2, FOOT])
            depth = depths(top - random.uniform(0.4, 5), base + random.uniform(0.4, 5), step)
            depth = depth[:: random.choice([1, -1])]
            unit, scale = [("m", 1), ("ft", FOOT), ("0.1in", 0.00254)][random.integers(3)]
            curves = {}
            for role in tool:
                title = random.choice(list(TRUTH[role][2]))
                curves[title] = TRUTH[role][2][title](truth(role, depth))
            logs.append(log_of(len(logs), (depth / scale).round(4), curves, unit))
    merged = merge_logs(logs)
    found = CurveRules().select(merged)
    depth = found["depth"]
    inside = (depth >= 1000) & (depth <= 1200)
    assert_allclose(np.diff(depth), depth[1] - depth[0], atol=1e-5)
    assert depth[0] < 1000 and depth[-1] > 1200 and merged.warnings == ()
    for role, (_, swing, _) in TRUTH.items():
        assert_allclose(found[role][inside], truth(role, depth[inside]), atol=0.01 * swing)
        assert not found.channels[role].borrowed[inside].any()
    again = merge_logs([logs[index] for index in random.permutation(len(logs))])
    np.testing.assert_equal(values_of(again), values_of(merged))


def test_curves_on_the_sonics_depths_are_copied_with_their_gaps():
    depth = 1000.03 + STEP * np.arange(200)
    gamma = np.where(np.arange(200) % 50 == 7, np.nan, 80 + 50 * beds(depth))
    sonic = 90 + 10 * beds(depth)
    merged = merge_logs(
        [
            log_of("a", depth.round(3), {"DT.us/ft": sonic}),
            log_of("b", depth[::-1] / FOOT, {"GR.gAPI": gamma[::-1]}, "ft"),
        ]
    )
    assert_allclose(merged.curves[0].values, depth, atol=1e-6)
    assert_array_equal(values_of(merged)["DT"], sonic)
    assert_array_equal(values_of(merged)["GR"], gamma)


def test_coarsening_averages_each_kind_of_curve_in_its_own_way():
    depth = depths(100.05, 110, 0.1)

    def in_turn(*values):
        return np.resize(values, len(depth))

    curves = {
        "VP.m/s": in_turn(2000, 4000),
        "DTS.us/ft": in_turn(100, 200),
        "RT.ohm.m": in_turn(1, 100),
        "RHOB.g/cm3": in_turn(2.2, 2.6),
        "HAZI.deg": in_turn(359.5, 0.5),
        "LITH.": in_turn(1, 4),
        "BS.in": in_turn(8.5, 12.25),
    }
    merged = merge_logs([log_of("a", depth, curves)], step=1.0)
    row = {name: at(merged, name, 105) for name in values_of(merged)}
    assert_allclose(
        [row[n] for n in ("DEPT", "VP", "DTS", "RT", "RHOB")], [105, 8000 / 3, 150, 10, 2.4], 1e-6
    )
    assert row["HAZI"] in (359.5, 0.5) and row["LITH"] in (1, 4) and row["BS"] in (8.5, 12.25)


def test_an_impossible_value_is_not_averaged_with_its_neighbours():
    depth = depths(100, 110, 0.1)
    density = np.where(np.arange(len(depth)) == 50, 0, 2.4)
    assert (
        at(merge_logs([log_of("a", depth, {"RHOB.g/cm3": density})], step=1.0), "RHOB", 105) == 2.4
    )


def test_only_short_gaps_are_bridged_and_plugs_stay_points():
    depth = depths(100.1, 120.1, 0.2)
    gamma = np.where((abs(depth - 105.1) < 0.1) | (abs(depth - 112) < 2), np.nan, depth - 50)
    merged = merge_logs(
        [
            log_of("a", depths(95, 125), {"DT.us/ft": 90}),
            log_of("b", depth, {"GR.gAPI": gamma}),
            log_of("c", [101.3, 104.1, 111.9], {"CKH.mD": [5.5, 70.5, 9.5]}),
        ]
    )
    assert at(merged, "GR", 105) == pytest.approx(55, abs=0.1)
    assert np.isnan([at(merged, "GR", depth) for depth in (99.75, 110.25, 113.75, 120.5)]).all()
    plugs = values_of(merged)["CKH"]
    assert_array_equal(merged.curves[0].values[np.isfinite(plugs)], [101.25, 104, 112])


def test_text_goes_to_the_nearest_row():
    zones = Curve("ZONE", "", np.full(3, np.nan), cells=["Upper", "", "Lower"])
    table = log_of("b", [100.1, 103, 109.9], {})
    merged = merge_logs(
        [
            log_of("a", depths(100, 110, 1), {"DT.us/ft": 90}),
            replace(table, curves=(*table.curves, zones)),
        ]
    )
    assert list(merged.curves[-1].cells) == ["Upper", *[""] * 9, "Lower"]


def test_the_open_hole_run_wins_over_casing_and_the_header_says_so():
    upper, lower = depths(100, 200), depths(150, 400)
    cased = np.where(lower < 200, 57 + 0.1 * beds(lower), 90 + beds(lower))
    merged = merge_logs(
        [
            log_of("run2", lower, {"DTCO.us/ft": cased}),
            log_of("run1", upper, {"DT.us/m": 400 + beds(upper, 1)}),
        ]
    )
    assert_allclose(at(merged, "DTCO", 180), 400 * FOOT, rtol=0.01)
    assert ("run1.las", "DTCO (from DT) 100 m to 200 m") in sources(merged)
    assert ("run2.las", "DTCO 200.25 m to 400 m") in sources(merged)
    (warning,) = merged.warnings
    assert "disagree" in warning and "150 m to 200 m" in warning and "folder" not in warning
    assert warning.endswith("; run1.las is kept there in DTCO")


@pytest.mark.parametrize(("second_run", "filled"), [(121, 121), (57, np.nan)])
def test_a_dropout_is_filled_only_from_a_run_that_reads_alike(second_run, filled):
    upper, lower = depths(100, 200), depths(100, 400)
    first = np.where(abs(upper - 150) < 1, np.nan, 120 + beds(upper))
    logs = [
        log_of("a", upper, {"DT.us/ft": first}),
        log_of("b", lower, {"DT.us/ft": second_run + beds(lower)}),
    ]
    assert_allclose(at(merge_logs(logs), "DT", 150), filled, atol=1)


def test_a_unit_that_had_to_be_inferred_is_converted_and_warned_of():
    logs = [
        log_of("a", depths(100, 120), {"DT.us/ft": 90}),
        log_of("b", depths(120, 130), {"DT.": 90 / FOOT}),
    ]
    merged = merge_logs(logs)
    assert_allclose(values_of(merged)["DT"], 90)
    assert merged.warnings[0].startswith("b.las: ") and "us/m" in merged.warnings[0]


def test_a_repeat_section_and_a_padded_end_give_way():
    main, repeat, deeper = depths(100, 300), depths(200, 240), depths(280, 400)
    padded = 80 + 50 * beds(np.minimum(main, 290))
    logs = [
        log_of("main", main, {"GR.gAPI": padded}),
        log_of("repeat", repeat, {"GR.gAPI": 81 + 50 * beds(repeat)}),
        log_of("deeper", deeper, {"GR.gAPI": 80 + 50 * beds(deeper)}),
    ]
    assert sources(merge_logs(logs)) == [
        ("main.las", "GR 100 m to 290 m"),
        ("deeper.las", "GR 290.25 m to 400 m"),
    ]


@pytest.mark.parametrize(
    ("shift", "words"), [(1.5, "1.5 m deeper"), (-0.75, "0.75 m shallower"), (0, None)]
)
def test_a_shift_in_depth_is_measured(shift, words):
    depth = depths(100, 200)
    noise = np.random.default_rng(0).normal(0, 1, (2, len(depth)))
    first = log_of("a", depth, {"DT.us/ft": 90, "GR.gAPI": 80 + 50 * beds(depth) + noise[0]})
    second = log_of("b", depth + shift, {"GR.gAPI": 80 + 50 * beds(depth) + noise[1]})
    warnings = merge_logs([first, second]).warnings
    assert [f"GR of b.las looks shifted in depth, {words}" in one for one in warnings] == [
        True
    ] * bool(shift)


def test_namesakes_of_another_kind_are_not_spliced():
    merged = merge_logs(
        [
            log_of("a", depths(100, 110), {"DT.us/ft": 90, "NPHI.cps": 800}),
            log_of("b", depths(110, 120), {"NPHI.v/v": 0.2}),
        ]
    )
    assert (
        np.nanmax(values_of(merged)["NPHI"]) == 0.2
        and np.nanmin(values_of(merged)["NPHI_2"]) == 800
    )
    assert "NPHI_2 from a.las" in merged.warnings[0]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (("NPHI.v/v", 0.24, "SAND"), ("NPHI.%", 20, "LIME")),
        (("NPHI.v/v", 0.20, ""), ("NPHI.v/v", 0.14, "DOLO")),
        (("NPHI.v/v", 0.24, "SAND"), ("TNPH.v/v", 0.24, "SAND")),
        (("NPHI.v/v", 0.24, "SAND"), ("NPHI.%", 24, "SAND")),
        (("NPHI_SAN.v/v", 0.24, "LIME"), ("TNPH_DOL.v/v", 0.14, "LIME")),
        (("NPHI_SAN.v/v", 0.24, "SAND"), ("NPHI.v/v", 0.20, "")),
    ],
)
def test_neutron_runs_on_any_matrices_read_alike_once_merged(first, second):
    logs = [
        log_of(top, depths(top, top + 10), {title: value, "DT.us/ft": 90}, MATR=matrix)
        for top, (title, value, matrix) in zip((100, 110), (first, second), strict=True)
    ]
    other_tool = log_of("0", depths(100, 120), {"GR.gAPI": 50}, MATR="DOLO")
    neutron = CurveRules().select(merge_logs([other_tool, *logs])).channels["neutron"]
    assert_allclose(neutron.values, 0.2)
    assert not neutron.borrowed.any()


@pytest.mark.parametrize(
    ("curves", "header"),
    [({"RHOB.g/cm3": 2.32}, {}), ({"DPHI.v/v": 0.39 / 1.71}, {"MDEN": "2.71 g/cm3"})],
)
def test_density_porosity_is_spliced_as_density(curves, header):
    first = log_of("a", depths(100, 110), {"DPHI.v/v": 0.2}, MDEN="2.65 g/cm3")
    merged = merge_logs([first, log_of("b", depths(110, 120), curves, **header)])
    assert_allclose(CurveRules().select(merged)["density"], 2.32, rtol=1e-6)


def test_measured_shear_changes_nothing_else():
    depth, fine = depths(100, 200), depths(80.013, 260, 0.05)
    logs = [
        log_of("m", depth, {"DT.us/ft": 90 + beds(depth)}),
        log_of("n", depth + 0.1, {"GR.gAPI": 80 + beds(depth)}),
    ]
    shear = log_of("a", fine / FOOT, {"DTS.us/ft": 170 + beds(fine)}, "ft")
    without, with_shear = values_of(merge_logs(logs)), values_of(merge_logs([shear, *logs]))
    rows = np.isin(with_shear["DEPT"], without["DEPT"])
    np.testing.assert_equal({name: with_shear[name][rows] for name in without}, without)


def test_shear_under_another_runs_name_for_its_sonic_stays_out_of_the_sonic():
    upper, lower = depths(100, 120), depths(130, 150)
    second_sonic = {"DT.us/ft": np.where(upper < 101, 90, np.nan), "DT2.us/ft": 90 + beds(upper)}
    shears = {
        "DT.us/ft": np.where(lower < 140, 90, np.nan),
        "DTSM.us/ft": 170,
        "DT2.us/ft": 171 + beds(lower),
    }
    logs = [log_of("a", upper, second_sonic), log_of("b", lower, shears)]
    assert CurveRules().select(logs[0]).channels["sonic"].name == "DT2"
    assert np.nanmin(CurveRules().select(merge_logs(logs))["sonic"]) > 304.8 / 92


def test_the_header_keeps_one_datum_and_drops_what_changes_by_run():
    first = log_of("a", depths(100, 200), {"DT.us/ft": 90}, EKB="30 m", BS="12.25 in", UWI="123")
    same = log_of("b", depths(200, 210), {"GR.gAPI": 50}, EKB="98.4 ft", EGL="-90 m", BS="8.5 in")
    other = log_of("c", depths(210, 220), {"GR.gAPI": 50}, EKB="36 m", APD="36 m")
    merged = merge_logs([first, same, other])
    kept = {name: item.value for name, item in merged.header.items() if not name.startswith("SRC")}
    assert kept == {"EKB": "30", "UWI": "123", "EGL": "-90", "WELL": "A 1"}
    (warning,) = merged.warnings
    assert (
        "c.las and a.las may measure depth from different datums (EKB 36.0 m against 30.0"
        in warning
    )


def test_what_cannot_share_an_axis_is_refused():
    log = log_of("a", depths(100, 110), {"DT.us/ft": 90})
    vertical = replace(log, curves=(replace(log.curves[0], name="TVD"), log.curves[1]))
    refusals = {
        "different wells: A 1 in folder/a.las; A 2": replace(log, well="A 2"),
        "indexed by TVD": vertical,
        "depth": replace(log, curves=log.curves[1:], depth_column=None),
    }
    for message, other in refusals.items():
        with pytest.raises(LogError, match=message):
            merge_logs([log, other])
    with pytest.raises(LogError, match="too many rows"):
        merge_logs([log], step=1e-9)


@pytest.mark.parametrize(
    ("identities", "groups"),
    [
        ([("15/9-F-4",), ("NO 15_9 F04",), ("15/9-F-4 A",)], [[0, 1], [2]]),
        ([("1/11-1",), ("11/1-1",)], [[0], [1]]),
        ([("CCS#2", "", "12-115-23713"), ("Other name", "121152371300"), ("ccs 2",)], [[0, 1, 2]]),
        ([("Smith 1", "", "42-001-00001"), ("Smith 1", "42-001-00002")], [[0], [1]]),
        ([("A", "", "42-001-00001-00"), ("A", "", "42-001-00001-01"), ("A",)], [[0], [1], [2]]),
        ([("A", "NO-123"), ("A", "", "4200100001")], [[0, 1]]),
        ([("4200100001",), ("A", "", "42-001-00001")], [[0, 1]]),
        ([(), ("A",), ()], [[0, 1, 2]]),
        ([(), ("A",), ("B",), ()], [[0, 3], [1], [2]]),
    ],
)
def test_wells_are_told_by_number_and_then_by_name(identities, groups):
    assert group_by_well([Identity(*given) for given in identities]) == groups


@pytest.mark.parametrize(("deeper_by", "higher_by"), [(0, 40), (2, 0)])
def test_a_warning_about_an_overlap_names_the_run_that_is_kept(deeper_by, higher_by):
    upper, lower = depths(100, 300), depths(200, 500)
    kept = 80 + 30 * beds(upper)
    other = 80 + higher_by + 30 * beds(lower - deeper_by)
    merged = merge_logs(
        [log_of("a", lower, {"GR.gAPI": other}), log_of("b", upper, {"GR.gAPI": kept})]
    )
    assert_allclose(values_of(merged)["GR"][: upper.size], kept)
    (warning,) = merged.warnings
    assert warning.endswith("b.las is kept there in GR")

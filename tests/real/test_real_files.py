"""Real wells, tables and other people's LAS files, from ../shared."""

import io
import logging
import warnings

import lasio
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.formats.reading import read_logs
from tests.support import SHARED, needs_shared

pytestmark = needs_shared
WELLS, TABLES = SHARED / "wells", SHARED / "tables"
# Where lasio's numbers differ, and why ours are the file's.
LASIO_IS_WRONG = {"null_policy_ind.las": "it reads the not-a-number -1.#IND0000 as -1"}


@pytest.mark.parametrize(
    "name", ["norne_B-4AH", "volve_F-11A", "gulfcoast_SP24", "force_35_11-11", "shale_wu"]
)
def test_auto_beats_the_baseline_on_wells_that_it_was_tuned_on(name):
    auto, baseline = (
        rpvs.score(rpvs.predict(WELLS / f"{name}.las", recipe))
        for recipe in ("auto", "greenberg-castagna")
    )
    assert auto.error < baseline.error


def test_measured_shear_and_its_derivatives_change_no_prediction():
    well = WELLS / "bakken_16841.las"
    las = lasio.read(io.StringIO(well.read_text()))
    for name in ("DTSM", "PR", "VPVS"):
        las.delete_curve(name)
    assert np.array_equal(
        rpvs.predict(las)["VS_PRED"], rpvs.predict(well)["VS_PRED"], equal_nan=True
    )


@pytest.mark.parametrize(
    ("table", "well", "las"),
    [
        ("qsi_well2.csv", None, "qsi_2"),
        ("volve_15_9-19A.csv", None, "volve_19A"),
        *(
            ("volve_F-11A_F-1A_F-1B.csv", f"15_9-{name}", f"volve_{name}")
            for name in ("F-11A", "F-1A", "F-1B")
        ),
    ],
)
def test_a_table_predicts_as_its_las_form(table, well, las):
    # The LAS forms were rounded to four decimals.
    assert_allclose(
        rpvs.predict(TABLES / table, well=well)["VS_PRED"],
        rpvs.predict(WELLS / f"{las}.las")["VS_PRED"],
        rtol=1e-3,
    )


def test_real_tops_place_a_zone():
    recipe = {"extends": "hou-pride", "zones": [{"name": "Hod", "extends": "carbonate-four-pore"}]}
    found = rpvs.predict(
        WELLS / "volve_F-1A.las", recipe, tops=TABLES / "volve_well_picks.csv"
    ).to_frame()
    assert_allclose(found["PORE_SHIFT"].dropna().index[[0, -1]], [2987, 3357.9])


def test_the_hybrid_beats_xu_white_on_soft_wet_sandstones():
    plugs = pd.read_csv(SHARED / "lab" / "sandstones.csv").query("pressure_mpa == 5")
    curves = {"sonic": "vp_wet:km/s", "shear": "vs_wet:km/s", "density": "density_wet"}
    hybrid, plain = (
        rpvs.score(rpvs.predict(plugs, f"published/{name}", curves=curves))
        for name in ("hou-pride", "xu-white")
    )
    assert hybrid.error < plain.error
    assert plain.bias > 0


def test_example_files_are_read_as_lasio_reads_them_or_are_refused():
    logging.getLogger("lasio").setLevel(logging.CRITICAL)
    differing, compared = set(), 0
    for path in sorted((SHARED / "las-examples").rglob("*.[lL][aA][sS]")):
        try:
            (log,) = read_logs(path)
        except rpvs.LogError:
            continue
        try:
            with warnings.catch_warnings(action="ignore"):
                theirs = lasio.read(
                    io.StringIO(path.read_bytes().decode(log.las.encoding, "replace"), newline=None)
                ).curves
        except Exception:
            continue
        compared += 1
        for ours, other in zip(log.curves, theirs, strict=False):
            numbers = pd.to_numeric(other.data, errors="coerce").astype(float)
            numbers = (
                numbers
                if ours is log.curves[0]
                else np.where(np.isin(numbers, (-999.25, -999, -9999)), np.nan, numbers)
            )
            if not np.array_equal(ours.values, numbers, equal_nan=True):
                differing.add(path.name)
    assert compared > 90
    assert differing == set(LASIO_IS_WRONG)


def test_one_bad_sonic_sample_costs_only_its_row():
    wanted, found = (
        rpvs.predict(SHARED / "awkward" / name, "hou-pride")["VS_PRED"]
        for name in ("clean.las", "zero_sonic.las")
    )
    assert np.isnan(found[5])
    assert_allclose(np.delete(found, 5), np.delete(wanted, 5), rtol=1e-3)

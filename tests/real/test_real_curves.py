"""Which curves the real wells in ../shared are given, with no option."""

import csv

import numpy as np
import pytest

from rpvs.formats.reading import read_logs
from rpvs.prediction.well import prepare
from rpvs.recipe.loading import load_recipe
from tests.support import SHARED, needs_shared

pytestmark = needs_shared
WELLS = SHARED / "wells"
LISTING = WELLS / "wells.tsv"
LISTED = (
    list(csv.DictReader(LISTING.read_text(encoding="utf-8").splitlines(), delimiter="\t"))
    if LISTING.exists()
    else []
)
NEUTRONS = {"NPHI", "NPOR", "TNPH", "TNP", "HTNP", "CNCF", "NEU", "NPHI_LIM"}


@pytest.mark.parametrize("listed", LISTED, ids=lambda listed: listed["file"])
def test_each_well_is_read_with_its_own_curves(listed):
    (log,) = read_logs(WELLS / listed["file"])
    well = prepare(log, load_recipe())
    names = {role: channel.name for role, channel in well.selection.channels.items()}
    assert [names["sonic"], names["shear"], names["density"].upper()] == [
        listed["vp"],
        listed["vs"],
        listed["density"],
    ]
    assert names["depth"] == log.curves[0].name
    assert 100 < np.nanmax(well.selection["depth"]) < 6000
    neutrons = {c.name for c in log.curves if c.name in NEUTRONS and np.isfinite(c.values).any()}
    assert names.get("neutron") in (neutrons or {None})
    assert 1.5 < np.nanmedian(well.selection["sonic"] / well.selection["shear"]) < 3
    assert sum(rows.size for _, rows in well.parts()) >= 0.95 * int(listed["rows"])

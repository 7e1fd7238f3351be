"""Contact theory against numbers from outside this project."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.physics.contact import hertz_mindlin, soft_sand, stiff_sand
from rpvs.physics.elastic import Moduli

QUARTZ = Moduli(37.0, 44.0)
# K, G, porosity, MPa, critical porosity, coordination and friction; then K and G of the pack, the
# soft sand and the stiff sand, as bruges 0.5.4 computes them.
CASES = [
    ((37, 44, 0.25, 20, 0.4, 8.6, 1),
     (1.891795, 2.772097, 4.564035, 5.371461, 11.555753, 12.435986)),
    ((37, 44, 0.1, 5, 0.36, 9, 0), (1.282437, 0.769462, 6.151406, 4.387412, 23.415452, 24.912649)),
    ((25, 9, 0.3, 35, 0.4, 12, 0.5), (1.237484, 1.185589, 2.048635, 1.73872, 3.769376, 2.481423)),
]  # fmt: skip


@pytest.mark.parametrize(("given", "wanted"), CASES)
def test_the_pack_and_both_sands(given, wanted):
    bulk, shear, porosity, stress, critical, coordination, friction = given
    solid = Moduli(bulk, shear)
    pack = hertz_mindlin(solid, critical, coordination, stress, friction)
    frames = (frame(solid, pack, porosity, critical) for frame in (soft_sand, stiff_sand))
    assert_allclose(np.ravel([pack, *frames]), wanted, rtol=1e-6)


@pytest.mark.parametrize("frame", [soft_sand, stiff_sand])
def test_above_critical_porosity_the_frame_is_that_of_dvorkin_and_others(frame):
    pack, porosity = hertz_mindlin(QUARTZ, 0.38, 9, 2), np.array([0.38, 0.5, 0.7, 1.0])
    k, g = pack
    packed, void = (1 - porosity) / 0.62, (porosity - 0.38) / 0.62
    z = g / 6 * (9 * k + 8 * g) / (k + 2 * g)
    bulk = 1 / (packed / (k + 4 / 3 * g) + void / (4 / 3 * g)) - 4 / 3 * g
    shear = 1 / (packed / (g + z) + void / z) - z
    assert_allclose(frame(QUARTZ, pack, porosity, 0.38), [bulk, shear], atol=1e-9)

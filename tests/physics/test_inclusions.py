import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.physics.elastic import Moduli
from rpvs.physics.inclusions import empty_pore, shape_factors, spheroid

QUARTZ, EMPTY = Moduli(37.0, 44.0), Moduli(0.0, 0.0)


@pytest.mark.parametrize(
    ("inclusion", "aspect", "expected"),
    [
        (EMPTY, 0.12, (4.4632098, 4.5727929)),
        (EMPTY, 0.999999, (1.6306818, 2.0948905)),
        (Moduli(2.25, 0.0), 0.035, (7.9213364, 10.618979)),
    ],
)
def test_matches_eshelby_by_quadrature(inclusion, aspect, expected):
    assert_allclose(shape_factors(QUARTZ, inclusion, spheroid(aspect)), expected, rtol=1e-6)


def test_an_inclusion_like_its_host_strains_with_it():
    assert_allclose(shape_factors(QUARTZ, QUARTZ, spheroid(0.05)), (1, 1))


def test_the_series_meets_the_closed_form():
    edge = np.sqrt(1 - 1e-3)
    assert_allclose(spheroid(edge - 1e-9), spheroid(edge + 1e-9), rtol=1e-7)


def test_the_empty_pore_shortcut_is_the_general_formula():
    random = np.random.default_rng(0)
    host, aspect = Moduli(*random.uniform(3, 90, (2, 200))), 10 ** random.uniform(-3, 0, 200)
    quick = empty_pore(aspect).factors(host.shear / host.p_wave)
    assert_allclose(quick, shape_factors(host, EMPTY, spheroid(aspect)), rtol=1e-8)

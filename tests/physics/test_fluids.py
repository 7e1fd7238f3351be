import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import jv

from rpvs.physics import fluids
from rpvs.physics.elastic import Fluid, Moduli
from rpvs.physics.mixing import brie, wood
from rpvs.physics.saturation import drained, gassmann, patchy
from rpvs.physics.squirt import crack_fluid_modulus, squirt_waves

WATER, GAS, FRAME = Fluid(2.25, 1.0), Fluid(0.05, 0.15, 0.02), Moduli(12.0, 11.0)


def test_batzle_wang_at_reservoir_conditions():
    assert_allclose(fluids.brine(80, 30, 35000)[:2], (2.72647, 1.00944), rtol=1e-5)
    assert_allclose(fluids.oil(80, 30, 0.85, 25, 0.6)[:2], (1.17573, 0.78405), rtol=1e-5)
    assert_allclose(fluids.gas(80, 30, 0.6)[:2], (0.0685199, 0.182949), rtol=1e-5)


def test_brie_lies_between_wood_and_the_water():
    sw = np.linspace(0, 1, 21)
    mixed = brie(WATER, GAS, sw, 3).bulk
    assert np.all(mixed >= wood(WATER, GAS, sw).bulk)
    assert_allclose(mixed[[0, 10, -1]], (0.05, 0.325, 2.25))


def test_gassmann_limits_and_inverse():
    assert gassmann(Moduli(37.0, 44.0), 37.0, 2.25, 0.0) == (37, 44)
    assert_allclose(gassmann(Moduli(0.0, 0.0), 37.0, 2.25, 0.4).bulk, 1 / (0.4 / 2.25 + 0.6 / 37))
    assert_allclose(drained(gassmann(FRAME, 37.0, 2.25, 0.2), 37.0, 2.25, 0.2), FRAME)


def test_patches_are_stiffer_than_a_fine_mix_except_at_the_ends():
    sw = np.array([0, 0.5, 1])
    gain = (
        patchy(FRAME, 37.0, 2.25, 0.05, sw, 0.2).bulk
        - gassmann(FRAME, 37.0, wood(WATER, GAS, sw).bulk, 0.2).bulk
    )
    assert_allclose(gain[[0, 2]], 0, atol=1e-12)
    assert gain[1] > 1


def test_the_crack_fluid_modulus_is_the_bessel_ratio_on_both_sides_of_the_switch():
    frequency = np.geomspace(1, 1e8, 60)
    x = np.sqrt(-6j * np.pi * frequency * 1e-12 / 2.25) / 0.001
    assert_allclose(
        crack_fluid_modulus(WATER, frequency, 0.001), -2.25 * jv(2, x) / jv(0, x), rtol=1e-10
    )


def test_squirt_is_gassmann_at_low_frequency_and_stiffens_above():
    frequency = np.geomspace(1e-2, 1e7, 10)
    crack_fluid = crack_fluid_modulus(WATER, frequency, 0.001)
    waves = squirt_waves(
        FRAME,
        18.0,
        37.0,
        stiff_porosity=0.2,
        crack_porosity=1e-3,
        crack_fluid=crack_fluid,
        fluid_bulk=2.25,
        density=2.3,
    )
    assert_allclose(waves.vp[0], np.sqrt(gassmann(FRAME, 37.0, 2.25, 0.2).p_wave / 2.3))
    assert np.all(np.diff(waves.vp) >= 0)
    assert np.all(waves.p_attenuation > 0)


def test_live_oil_holds_only_the_gas_that_dissolves_and_is_denser_under_pressure():
    # Standing's correlation, of which equation 21a is the metric form: 35 API, 20 MPa, 80 C.
    standing = 0.65 * ((20 / 0.006895 / 18.2 + 1.4) * 10 ** (0.0125 * 35 - 0.00091 * 176)) ** 1.2048
    most = fluids.most_dissolved_gas(80.0, 20.0, 0.85, 0.65)
    assert most == pytest.approx(standing * 0.17811, rel=0.05)
    saturated, asked = (fluids.oil_at_pressure(80.0, 20.0, 0.85, gor, 0.65) for gor in (most, 400))
    assert asked == saturated
    shallow, deep = (fluids.oil_at_pressure(80.0, p, 0.85, 50, 0.65).density for p in (20.0, 60.0))
    assert fluids.oil(80.0, 20.0, 0.85, 50, 0.65).density < shallow < deep

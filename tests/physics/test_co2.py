"""CO2, against check values and against CoolProp solved one state at a time."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.physics import co2 as module
from rpvs.physics.co2 import co2, vapour_pressure


def solved(temperature, pressure):
    density, speed, viscosity = (
        PropsSI(name, "T", temperature + 273.15, "P", 1e6 * pressure, "CO2") for name in "DAV"
    )
    return density * speed**2 / 1e9, density / 1000, 1000 * viscosity


@pytest.mark.parametrize(
    ("temperature", "pressure", "density", "bulk"),
    [(60, 20, 0.7237, 0.1229), (37, 10, 0.6834, 0.0637)],
)
def test_the_check_values(temperature, pressure, density, bulk):
    fluid = co2(temperature, pressure)
    assert (fluid.density, fluid.bulk) == pytest.approx((density, bulk), abs=5e-5)


def test_thin_co2_is_an_ideal_gas_with_an_adiabatic_modulus():
    fluid = co2(25, 0.01)
    assert fluid.density == pytest.approx(0.01 * 44.01 / (8.3145 * 298.15), rel=1e-3)
    assert fluid.bulk == pytest.approx(1.288 * 0.01 / 1000, rel=3e-3)


@pytest.mark.parametrize("box", [((0, 200), (0.1, 100)), ((15, 45), (5, 10))])
def test_interpolation_agrees_with_the_equation_of_state(box):
    random = np.random.default_rng(0)
    temperature, pressure = (random.uniform(*span, 400) for span in box)
    assert_allclose(co2(temperature, pressure), solved(temperature, pressure), rtol=5e-4)


def test_the_boiling_line_is_sharp_and_is_itself_liquid():
    boiling = PropsSI("P", "T", 293.15, "Q", 0, "CO2") / 1e6
    density = co2(20, boiling * np.array([0.9999, 1, 1.0001])).density
    assert_allclose(density, [0.1942, 0.7734, 0.7734], atol=2e-4)
    assert_allclose(vapour_pressure(np.array([20.0, 40.0])), [5.729, np.nan], atol=1e-3)


def test_missing_solid_and_out_of_range_rows_have_no_values_and_spare_the_others():
    temperature = np.array([np.nan, 60, -70, -50, 900, 60, 60, 60])
    pressure = np.array([20, np.nan, 5, 200, 20, 0, 900, 20])
    assert_allclose(co2(temperature, pressure).density, [*[np.nan] * 7, 0.7237], atol=5e-5)
    assert co2(np.zeros(0), np.zeros(0)).bulk.shape == (0,)


def test_a_long_well_needs_few_solutions_and_its_rows_do_not_depend_on_each_other():
    temperature, pressure = np.linspace(55, 130, 100_000), np.linspace(16, 42, 100_000)
    before = module._solved.cache_info().misses
    together = co2(temperature, pressure).bulk
    assert module._solved.cache_info().misses - before < 1000
    rows = [99_999, 7, 51_234]
    assert_array_equal(together[rows], [co2(temperature[r], pressure[r]).bulk for r in rows])

import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.physics.trajectory import inclinations, vertical_depths

RADIUS = 600.0
QUARTER = RADIUS * np.pi / 2


def test_a_quarter_circle_is_exact_between_two_stations():
    stations = np.array([0, QUARTER]), np.array([0.0, 90]), None
    at = np.linspace(0, QUARTER, 9)
    assert_allclose(vertical_depths(*stations, at), RADIUS * np.sin(at / RADIUS), atol=1e-9)
    assert_allclose(inclinations(*stations, at), np.degrees(at / RADIUS), atol=1e-9)


def test_a_straight_hole_runs_on_past_both_ends():
    stations = np.array([0.0, 100]), np.array([60.0, 60]), np.array([10.0, 10])
    at = np.array([-10, 30, 100, 500, np.nan])
    assert_allclose(vertical_depths(*stations, at), at / 2)
    assert_allclose(inclinations(*stations, at), [60, 60, 60, 60, np.nan])


def test_a_turn_through_the_vertical_is_an_arc_and_no_slant():
    stations = np.array([0, QUARTER]), np.array([45.0, 45]), np.array([0.0, 180])
    assert_allclose(inclinations(*stations, np.array([QUARTER / 2])), 0, atol=1e-9)
    assert_allclose(vertical_depths(*stations, np.array([QUARTER])), RADIUS * np.sqrt(2))


@pytest.mark.parametrize("seed", range(5))
def test_depth_is_the_integral_of_the_inclinations_cosine(seed):
    random = np.random.default_rng(seed)
    depths = np.cumsum(random.uniform(10, 90, 12))
    stations = depths, random.uniform(0, 100, 12), random.uniform(0, 120, 12)
    edges = np.linspace(0, depths[-1] + 50, 20_001)
    slopes = np.cos(np.radians(inclinations(*stations, (edges[1:] + edges[:-1]) / 2)))
    summed = np.cumsum(slopes * np.diff(edges))
    assert_allclose(vertical_depths(*stations, edges[1:]), summed, atol=1e-3)


def test_a_survey_that_starts_down_the_hole_is_tied_to_the_datum():
    at = np.array([0, 100, 145.9, 200])
    assert_allclose(vertical_depths(np.array([145.9]), np.zeros(1), None, at), at)
    level = np.array([QUARTER]), np.array([90.0]), None
    assert_allclose(vertical_depths(*level, np.array([0, QUARTER, 2000])), [0, RADIUS, RADIUS])


def test_a_given_start_holds_and_the_hole_above_it_still_reaches_the_datum():
    at = np.array([0, 1000, 1950, 2000, 2100.0])
    slant = np.array([2000, 2100.0]), np.array([60, 60.0]), None
    assert_allclose(vertical_depths(*slant, at, start=1900), [0, 1000, 1875, 1900, 1950])
    dropped = np.array([2000, 2100.0]), np.zeros(2), None
    assert_allclose(vertical_depths(*dropped, at, start=1800), [0, 900, 1755, 1800, 1900])

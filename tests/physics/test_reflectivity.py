import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.analysis.substitution.avo import reflection, widest_angle
from rpvs.physics.reflectivity import Medium, backus, zoeppritz

SHALE, SAND, LIME = Medium(3.048, 1.244, 2.4), Medium(2.438, 1.625, 2.14), Medium(5.5, 2.9, 2.65)


def from_boundary_conditions(upper, lower, degrees):
    """Displacement and traction are continuous: four equations for the four waves."""
    (a1, b1, r1), (a2, b2, r2) = upper, lower
    p = np.sin(np.radians(degrees)) / a1
    i1, j1, i2, j2 = np.arcsin(p * np.array([a1, b1, a2, b2]))
    sin, cos = np.sin, np.cos
    matrix = [
        [-sin(i1), -cos(j1), sin(i2), cos(j2)],
        [cos(i1), -sin(j1), cos(i2), -sin(j2)],
        [
            sin(2 * i1),
            a1 / b1 * cos(2 * j1),
            r2 * b2**2 * a1 / (r1 * b1**2 * a2) * sin(2 * i2),
            r2 * b2 * a1 / (r1 * b1**2) * cos(2 * j2),
        ],
        [
            -cos(2 * j1),
            b1 / a1 * sin(2 * j1),
            r2 * a2 / (r1 * a1) * cos(2 * j2),
            -r2 * b2 / (r1 * a1) * sin(2 * j2),
        ],
    ]
    return np.linalg.solve(matrix, [sin(i1), cos(i1), sin(2 * i1), cos(2 * j1)])[0]


@pytest.mark.parametrize(("upper", "lower"), [(SHALE, SAND), (SAND, SHALE), (LIME, SHALE)])
def test_zoeppritz_satisfies_the_boundary_conditions(upper, lower):
    angles = np.arange(0.0, 46, 5)
    wanted = [from_boundary_conditions(upper, lower, angle) for angle in angles]
    assert_allclose(zoeppritz(upper, lower, angles), wanted, atol=1e-12)


def test_normal_incidence_is_the_impedance_contrast_and_past_critical_is_missing():
    low, high = SHALE.vp * SHALE.density, LIME.vp * LIME.density
    assert_allclose(
        zoeppritz(SHALE, LIME, np.array([0, 34])), [(high - low) / (high + low), np.nan]
    )


def test_a_stack_of_beds_is_slower_than_its_travel_time_says():
    stack = backus(*np.array([SHALE, LIME]).T)
    assert SHALE.vp < stack.vp < 2 / (1 / SHALE.vp + 1 / LIME.vp)
    assert_allclose(backus(*np.array([SAND, SAND]).T), SAND)


def test_the_gradient_is_fitted_well_short_of_the_critical_angle():
    shale, limestone = Medium(2200, 900, 2.2), Medium(4500, 2400, 2.5)
    hard = reflection(shale, limestone, widest_angle(shale, limestone))
    assert (hard.widest_angle, hard.gradient) == (11, pytest.approx(-0.53, abs=0.04))
    assert widest_angle(limestone, shale) == 30

import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.physics.backus import Beds
from rpvs.physics.reflectivity import Medium, zoeppritz
from rpvs.seismic.avo import reflection, widest_angle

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


def beds_of(*rocks):
    return Beds(np.arange(len(rocks) + 1.0), Medium(*np.array(rocks).T))


def test_a_stack_of_beds_is_slower_than_its_travel_time_says():
    assert SHALE.vp < beds_of(SHALE, LIME).average(0, 2).vp < 2 / (1 / SHALE.vp + 1 / LIME.vp)


def test_uniform_rock_is_its_own_backus_average_and_is_isotropic():
    beds = beds_of(*[SAND] * 5)
    assert_allclose(beds.average(0.3, 4.1), SAND)
    assert_allclose(beds.anisotropy(0.3, 4.1), 0, atol=1e-12)


def test_thomsens_parameters_of_two_beds():
    mu = np.array([rock.density * rock.vs**2 for rock in (SHALE, LIME)])
    found = beds_of(SHALE, LIME).anisotropy(0, 2)
    assert found.gamma == pytest.approx((mu[0] - mu[1]) ** 2 / (8 * mu.prod()))
    assert found.epsilon > found.delta  # as in any stack of isotropic beds (Berryman 1979)
    same_ratio = Medium(2 * SHALE.vp, 2 * SHALE.vs, 2.6)
    assert beds_of(SHALE, same_ratio).anisotropy(0, 2).delta == pytest.approx(0, abs=1e-12)


def test_the_gradient_is_fitted_well_short_of_the_critical_angle():
    shale, limestone = Medium(2200, 900, 2.2), Medium(4500, 2400, 2.5)
    hard = reflection(shale, limestone, widest_angle(shale, limestone))
    assert (hard.widest_angle, hard.gradient) == (11, pytest.approx(-0.53, abs=0.04))
    assert widest_angle(limestone, shale) == 30

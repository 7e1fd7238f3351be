import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from rpvs.physics.dem import dem_dry, dem_filled
from rpvs.physics.elastic import Moduli
from rpvs.physics.frames import PoreSet, consolidate, keys_xu, kuster_toksoz
from rpvs.physics.inclusions import shape_factors, spheroid
from rpvs.physics.mixing import hashin_shtrikman, reuss, voigt
from rpvs.physics.self_consistent import Phase, self_consistent

QUARTZ, CLAY, WATER, EMPTY = (
    Moduli(37.0, 44.0),
    Moduli(21.0, 7.0),
    Moduli(2.25, 0.0),
    Moduli(1e-12, 0.0),
)
FRAMES = [keys_xu, dem_dry, kuster_toksoz]


@pytest.mark.parametrize("frame", FRAMES)
def test_no_pores_is_the_mineral(frame):
    assert_allclose(np.ravel(frame(QUARTZ, 0.0, [PoreSet(1.0, 0.05)])), QUARTZ)


@pytest.mark.parametrize("frame", FRAMES)
def test_frames_lie_under_the_upper_bound(frame):
    random = np.random.default_rng(1)
    solid, porosity = Moduli(*random.uniform(10, 80, (2, 300))), random.uniform(0, 0.1, 300)
    dry = frame(solid, porosity, [PoreSet(1.0, random.uniform(0.2, 1, 300))])
    upper = hashin_shtrikman([1 - porosity, porosity], [solid, EMPTY])[1]
    assert np.all(np.array(dry) > 0)
    assert np.all(np.array(dry) <= np.array(upper) * (1 + 1e-9))


def test_kuster_toksoz_spheres_are_the_upper_bound():
    upper = hashin_shtrikman([0.8, 0.2], [QUARTZ, EMPTY])[1]
    assert_allclose(kuster_toksoz(QUARTZ, 0.2, [PoreSet(1.0, 1.0)]), upper)


def test_full_cement_changes_nothing():
    assert consolidate(QUARTZ, 0.2, 0.0) == QUARTZ


@pytest.mark.parametrize("fluid", [0.0, 2.25])
@pytest.mark.parametrize(("porosity", "aspect"), [(0.3, 0.5), (0.2, 0.035), (0.01, 0.002)])
def test_dem_agrees_with_a_general_integrator(fluid, porosity, aspect):
    def rates(y, moduli):
        p, q = shape_factors(Moduli(*moduli), Moduli(fluid, 0.0), spheroid(aspect))
        return np.array([(fluid - moduli[0]) * p, -moduli[1] * q]) / (1 - y)

    expected = solve_ivp(rates, (0, porosity), CLAY, method="DOP853", rtol=1e-10, atol=1e-14).y[
        :, -1
    ]
    found = (
        dem_filled(CLAY, porosity, aspect, fluid)
        if fluid
        else dem_dry(CLAY, porosity, [PoreSet(1.0, aspect)])
    )
    assert_allclose(np.ravel(found), expected, rtol=1e-4)


def test_bounds_are_ordered_and_ignore_absent_phases():
    fractions = np.random.default_rng(2).dirichlet([1, 1, 1], 100).T
    phases = [QUARTZ, CLAY, Moduli(76.8, 32.0)]
    lower, upper = hashin_shtrikman(fractions, phases)
    for index, values in enumerate(zip(*phases, strict=True)):
        assert np.all(
            np.diff(
                [reuss(fractions, values), lower[index], upper[index], voigt(fractions, values)],
                axis=0,
            )
            > 0
        )
    assert_allclose(
        hashin_shtrikman([0.5, 0.5, 0.0], phases), hashin_shtrikman([0.5, 0.5], phases[:2])
    )


def test_the_self_consistent_mix_solves_its_equations():
    random = np.random.default_rng(3)
    clay, water = random.uniform(0, 1, 200), random.uniform(0, 0.15, 200)
    phases = [
        Phase((1 - water) * (1 - clay), QUARTZ),
        Phase((1 - water) * clay, CLAY, 0.2),
        Phase(water, WATER, 0.035),
    ]
    medium = self_consistent(phases)
    terms = [
        x * (np.array(m)[:, None] - medium) * shape_factors(medium, m, spheroid(a))
        for x, m, a in phases
    ]
    assert_allclose(sum(terms), 0, atol=1e-6)


def test_a_solid_that_falls_apart_has_no_moduli():
    assert np.isnan(self_consistent([Phase(0.3, QUARTZ), Phase(0.7, WATER, 0.035)])).all()

"""Seeded properties that every model must have. The rocks are synthetic."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.flags import Flag
from rpvs.inversion.model_fit import fit_model
from rpvs.models.rock import Mineral, PoreFluids, Rock
from rpvs.physics.elastic import Fluid, Moduli, moduli_of
from rpvs.physics.mixing import hashin_shtrikman, voigt
from rpvs.recipe.schema import Member
from rpvs.solvers.problem import Search
from tests.support import MODELS

MINERALS = {
    "quartz": Mineral(Moduli(37.0, 44.0), 2.65),
    "calcite": Mineral(Moduli(76.8, 32.0), 2.71),
    "clay": Mineral(Moduli(21.0, 7.0), 2.58),
    "kerogen": Mineral(Moduli(2.9, 2.7), 1.3),
}
WET = PoreFluids(Fluid(2.25, 1.0), Fluid(0.05, 0.15, 0.02), 1.0)
CARBONATE = {
    "vug_aspect": 0.8,
    "interparticle_aspect": 0.15,
    "crack_aspect": 0.02,
    "vug_share": 0.2,
    "crack_share": 0.1,
}
# For each model: a parameter, its true value, and its prior and bounds.
ROUND_TRIPS = {
    "xu-white": ("sand_aspect", 0.2, 0.12, (0.02, 0.8)),
    "hou-pride": ("consolidation", 7, 3, (0, 40)),
    "sca-pore": ("clay", 0.4, 0.2, (0, 1)),
    "carbonate-four-pore": ("pore_shift", -0.3, 0, (-1, 1)),
    "kerogen-shale": ("clay_aspect", 0.09, 0.035, (0.001, 0.99)),
    "microcrack-squirt": ("crack_density", 0.4, 0.1, (0, 5)),
    "soft-sand": ("coordination", 14, 9, (2, 40)),
    "stiff-sand": ("coordination", 14, 9, (2, 40)),
}


def rocks(rows=60, **changes):
    random = np.random.default_rng(5)
    clay, lime = random.uniform(0.05, 0.6, rows), random.uniform(0, 1, rows)
    fractions = {"quartz": (1 - clay) * (1 - lime), "calcite": (1 - clay) * lime, "clay": clay}
    rock = Rock(
        random.uniform(0.02, 0.25, rows),
        fractions,
        MINERALS,
        WET,
        stress=random.uniform(5, 40, rows),
    )
    return replace(rock, **changes)


def run(model, rock, solver="posterior", **parameters):
    parameters = (CARBONATE if model == "carbonate-four-pore" else {}) | parameters
    specs = {
        name: spec if isinstance(spec, dict) else {"value": spec}
        for name, spec in parameters.items()
    }
    return fit_model(rock, Member(model=model, solver=solver, parameters=specs), Search())


def outputs(fit):
    return {output.name: output.values for output in fit.outputs}


@pytest.mark.parametrize("model", MODELS)
def test_moduli_lie_within_the_bounds(model):
    rock = rocks()
    fit = run(model, rock)
    found = moduli_of(fit.vp, fit.vs, rock.density)
    fractions = [*((1 - rock.porosity) * part for part in rock.phases[0]), rock.porosity]
    phases = [*rock.phases[1], Moduli(2.25, 0.0)]
    assert np.all(found.bulk >= hashin_shtrikman(fractions, phases)[0].bulk * (1 - 1e-9))
    assert np.all(found.bulk <= voigt(fractions, [phase.bulk for phase in phases]))
    assert np.all(
        (found.shear > 0) & (found.shear <= voigt(fractions, [phase.shear for phase in phases]))
    )


@pytest.mark.parametrize("model", MODELS)
def test_a_mineral_without_pores_has_its_own_velocities(model):
    fit = run(model, rocks(1, porosity=np.zeros(1), fractions={"quartz": 1.0}, stress=200.0))
    assert_allclose([fit.vp[0], fit.vs[0]], np.sqrt(np.array([37 + 44 * 4 / 3, 44]) / 2.65))


@pytest.mark.parametrize("model", MODELS)
def test_porosity_slows_the_rock_and_gas_softens_it(model):
    rock = rocks()
    fit, gassy = run(model, rock), replace(rock, fluids=replace(WET, sw=0.3))
    assert np.all(run(model, replace(rock, porosity=rock.porosity + 0.03)).vp < fit.vp)
    assert np.all(run(model, gassy).vp ** 2 * gassy.density < fit.vp**2 * rock.density)


@pytest.mark.parametrize("solver", ["posterior", "genetic", "swarm"])
@pytest.mark.parametrize("model", MODELS)
def test_inverting_a_forward_run_returns_its_shear(model, solver):
    name, truth, prior, bounds = ROUND_TRIPS[model]
    rock = rocks(kerogen=0.05 * (model == "kerogen-shale"), measured_density=2.4)
    forward = run(model, rock, **{name: truth})
    fit = run(
        model, replace(rock, vp=forward.vp), solver, **{name: {"value": prior, "bounds": bounds}}
    )
    assert_allclose(fit.vp, forward.vp, rtol=1e-6)
    assert_allclose(fit.vs, forward.vs, rtol=1e-4)
    assert not fit.flags.any()


def test_an_unreachable_vp_keeps_the_models_ratio_and_is_flagged():
    fit = run("xu-white", rocks(vp=7.5), sand_aspect={"value": 0.12, "bounds": (0.1, 0.15)})
    stiffest = run("xu-white", rocks(), sand_aspect=0.15)
    assert_allclose(fit.vs, stiffest.vs * 7.5 / stiffest.vp)
    assert np.all(fit.flags == Flag.VP_NOT_REACHED + Flag.PARAMETER_AT_BOUND)


def test_with_nothing_to_fit_nothing_is_scaled():
    assert_allclose(run("xu-white", rocks(vp=2.0)).vs, run("xu-white", rocks()).vs)


def test_no_consolidation_term_is_xu_white():
    assert_allclose(run("hou-pride", rocks(), consolidation=0).vs, run("xu-white", rocks()).vs)


def test_the_second_stage_moves_only_where_the_first_falls_short():
    rock = rocks()
    vp = run("sca-pore", rock, clay=0.3).vp
    vp[::2] = run("sca-pore", rock, clay=0.0, sand_aspect=0.3).vp[::2]
    fit = run(
        "sca-pore",
        replace(rock, vp=vp),
        clay={"value": 0.2, "bounds": (0, 1)},
        sand_aspect={"value": 0.12, "bounds": (0.01, 0.8), "stage": 2},
    )
    assert_allclose(outputs(fit)["AR_SAND"], np.resize([0.3, 0.12], len(rock)), rtol=1e-4)


def test_the_carbonate_path_is_monotone_and_conserves_porosity():
    rock = rocks()
    fits = [run("carbonate-four-pore", rock, pore_shift=shift) for shift in np.linspace(-1, 1, 21)]
    assert np.all(np.diff([fit.vp for fit in fits], axis=0) > 0)
    for fit in fits:
        assert_allclose(sum(outputs(fit).values()), rock.porosity)
    # Going into cracks, the vugs are spent before the interparticle pores are touched.
    assert_allclose(outputs(fits[9])["PHI_INTER"], outputs(fits[10])["PHI_INTER"])
    assert_allclose(outputs(fits[0])["PHI_CRACK"] + outputs(fits[0])["PHI_CLAY"], rock.porosity)


def test_carbonate_aspect_ratios_come_from_their_reference_curves():
    rock = rocks(fractions={"calcite": 1.0}, vp=4.5)
    found = outputs(
        run(
            "carbonate-four-pore",
            rock,
            vug_aspect=None,
            interparticle_aspect=None,
            crack_aspect=None,
        )
    )
    for name, low, high in (("AR_VUG", 0.8, 1), ("AR_INTER", 0.1, 0.5), ("AR_CRACK", 0.01, 0.1)):
        assert np.all((found[name] >= low - 1e-9) & (found[name] <= high + 1e-9))
    row = int(np.argmax(found["AR_INTER"]))
    alike = run(
        "carbonate-four-pore",
        rock,
        interparticle_aspect=found["AR_INTER"][row],
        vug_share=0,
        crack_share=0,
        sparse_limit=0,
    )
    wyllie = 1 / ((1 - rock.porosity) / np.sqrt((76.8 + 32 * 4 / 3) / 2.71) + rock.porosity / 1.5)
    assert alike.vp[row] == pytest.approx(wyllie[row], rel=0.0021)


def test_the_second_frequency_shows_dispersion():
    fit = run("microcrack-squirt", rocks(stress=5.0), frequency=100, second_frequency=1e6)
    assert np.all(outputs(fit)["VP_F2"] > fit.vp)
    assert np.all(outputs(fit)["INVQP_F2"] > 0)


def test_greenberg_castagna_gives_the_published_lines():
    vp = np.array([3.0, 4.5, 5.5])
    for mineral, coefficients in (
        ("quartz", (0.80416, -0.85588)),
        ("clay", (0.76969, -0.86735)),
        ("calcite", (-0.05508, 1.01677, -1.03049)),
    ):
        fit = run("greenberg-castagna", rocks(3, vp=vp, fractions={mineral: 1.0}))
        assert_allclose(fit.vs, np.polyval(coefficients, vp), rtol=1e-9)


def test_greenberg_castagna_undoes_a_gas_substitution():
    porosity, wet_vp, wet_density, fluid = 0.25, 3.3, 2.24, 1 / (0.2 / 2.25 + 0.8 / 0.05)
    bulk, shear = moduli_of(wet_vp, 0.80416 * wet_vp - 0.85588, wet_density)
    ratio = bulk / (37 - bulk) - 2.25 / (porosity * (37 - 2.25)) + fluid / (porosity * (37 - fluid))
    density = wet_density - porosity * 0.8 * 0.85
    vp = np.sqrt((37 * ratio / (1 + ratio) + 4 / 3 * shear) / density)
    rock = Rock(
        np.array([porosity]),
        {"quartz": 1.0},
        MINERALS,
        replace(WET, sw=np.array([0.2])),
        np.array([vp]),
        measured_density=density,
    )
    assert run("greenberg-castagna", rock).vs[0] == pytest.approx(
        np.sqrt(shear / density), rel=1e-5
    )

"""Vp-Vs trends of brine-filled rock, corrected for fluid (Greenberg and Castagna 1992)."""

import numpy as np

from rpvs.arrays import Array, Integers, Value, fill, take
from rpvs.models.model import Model, Parameter, Parameters
from rpvs.models.rock import Rock
from rpvs.physics.elastic import Moduli, moduli_of
from rpvs.physics.mixing import hill_average
from rpvs.physics.saturation import drained
from rpvs.solvers.problem import Function
from rpvs.solvers.root import find_root

# Their quadratics, Vs = a2 Vp^2 + a1 Vp + a0 in km/s.
_PUBLISHED = {
    "sandstone": (0.0, 0.80416, -0.85588),
    "shale": (0.0, 0.76969, -0.86735),
    "limestone": (-0.05508, 1.01677, -1.03049),
    "dolomite": (0.0, 0.58321, -0.07775),
}
# A recipe gives each as its Vs at three values of Vp. Unlike the coefficients, those can be
# read, bounded and calibrated one at a time.
_ANCHORS = (2, 4, 6)
_LITHOLOGY = {
    "quartz": "sandstone",
    "feldspar": "sandstone",
    "calcite": "limestone",
    "dolomite": "dolomite",
}


def published_vs(lithology: str, vp: Array) -> Array:
    """Return Vs of brine-filled rock on Greenberg and Castagna's own trend, in km/s."""
    return np.asarray(np.polyval(_PUBLISHED[lithology], vp))


def trend(lithology: str, vp: Value, parameters: Parameters) -> Array:
    """Vs of one brine-filled lithology from its Vp, both in km/s: a quadratic in Vp."""
    slow, middle, fast = (parameters[f"{lithology}_vs_at_{anchor}"] for anchor in _ANCHORS)
    x = vp - 4
    curve = middle + x * ((fast - slow) / 4 + x * (slow + fast - 2 * middle) / 8)
    # The floor lies below every published trend, and keeps a tuned one positive in mud.
    return np.asarray(np.maximum(curve, np.maximum(0.5 * (vp - 1.2), 0.04 * vp)))


def shale_share(rock: Rock) -> Value:
    """Shale's share of the solid, from its clay."""
    return np.minimum(rock.clay / rock.clay_per_shale, 1)


def brine_vs(rock: Rock, vp: Value, parameters: Parameters) -> Value:
    """Brine-filled Vs in km/s, the trends' Hill average. Other minerals keep their own Vp/Vs."""
    shale = shale_share(rock)
    outside_shale = (1 - shale) / (1 - rock.clay + 1e-30)
    shares: list[Value] = [shale]
    speeds: list[Value] = [trend("shale", vp, parameters)]
    for name, fraction in rock.fractions.items():
        if name != "clay":
            own = rock.minerals[name].moduli
            shares.append(outside_shale * fraction)
            speeds.append(
                trend(_LITHOLOGY[name], vp, parameters)
                if name in _LITHOLOGY
                else vp * np.sqrt(own.shear / own.p_wave)
            )
    return hill_average(shares, speeds)


def _in_rows(parameters: Parameters, rows: Integers) -> Parameters:
    return parameters.with_values({name: take(value, rows) for name, value in parameters.items()})


def _fluid_corrected(rock: Rock, solid_bulk: Value, vp: Array, parameters: Parameters) -> Array:
    """Find the brine Vp whose Gassmann substitution gives the measured Vp."""
    wet_density = rock.density + rock.porosity * (
        rock.fluids.water.density - rock.fluids.mixture.density
    )

    def bind(rows: Integers) -> Function:
        here, density = rock.take(rows), wet_density[rows]
        values = _in_rows(parameters, rows)
        solid, water = take(solid_bulk, rows), here.fluids.water.bulk
        porosity = here.porosity + values["compliant_porosity"]
        softest = 1 / (porosity / water + (1 - porosity) / solid)
        measured = here.density * vp[rows] ** 2

        def misfit(gain: Array) -> Array:
            wet_vp = vp[rows] * (0.9 + gain)
            wet = moduli_of(wet_vp, brine_vs(here, wet_vp, values), density)
            # Outside these bounds no frame fits, and the fluid's effect is that at the bound.
            possible = Moduli(np.clip(wet.bulk, softest, solid), wet.shear)
            actual = here.fluids.saturate(
                drained(possible, solid, water, porosity), solid, porosity
            )
            return np.asarray((wet.p_wave + actual.bulk - possible.bulk) / measured - 1)

        return misfit

    at_zero = bind(np.arange(len(rock)))(np.zeros(len(rock)))
    gain, misfit = find_root(bind, at_zero, np.full(len(rock), 0.12), np.full(len(rock), 2.0), 1e-7)
    vs = brine_vs(rock, vp * (0.9 + gain), parameters) * np.sqrt(wet_density / rock.density)
    # Gas in a rock that has little porosity could otherwise give a negative Poisson's ratio.
    return np.where(np.abs(misfit) < 1e-4, np.minimum(vs, vp / np.sqrt(2)), np.nan)


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """The measured Vp, and Vs from the trends corrected for fluid and kerogen, in km/s."""
    measured = np.asarray(rock.vp)
    vp = measured + parameters["vp_smoothing"] * (
        fill(np.asarray(rock.smooth_vp), measured) - measured
    )
    vs = np.array(brine_vs(rock, vp, parameters))
    rows = np.flatnonzero((rock.fluids.sw < 1) & (rock.porosity > 0))
    if rows.size:
        values = _in_rows(parameters, rows)
        vs[rows] = _fluid_corrected(rock.take(rows), take(solid.bulk, rows), vp[rows], values)
    organic = np.minimum(rock.kerogen * parameters["kerogen_effect"], 1)
    vs += organic * np.maximum(vp / parameters["organic_vp_vs"] - vs, 0)
    return measured, np.minimum(vs, measured / np.sqrt(2))


MODEL = Model(
    name="greenberg-castagna",
    forward=forward,
    parameters={
        **{
            f"{lithology}_vs_at_{vp}": Parameter(
                f"Vs of brine-filled {lithology} at a Vp of {vp} km/s",
                round(float(np.polyval(coefficients, vp)), 5),
                (0.05 * vp, 0.75 * vp),
                unit="km/s",
            )
            for lithology, coefficients in _PUBLISHED.items()
            for vp in _ANCHORS
        },
        "compliant_porosity": Parameter(
            "Added to porosity in the fluid correction, to steady it in tight rock", 0.0, (0, 0.1)
        ),
        "kerogen_effect": Parameter(
            "Share of the way to organic_vp_vs for each unit of kerogen volume", 0.0, (0, 50)
        ),
        "organic_vp_vs": Parameter("Vp/Vs of rich organic shale", 1.65, (1.42, 2.5)),
        "vp_smoothing": Parameter("Share of Vp that is taken from its running mean", 0.0, (0, 1)),
    },
    can_fit=False,
    needs=frozenset({"vp", "clay"}),
)

"""Vugs, interparticle pores, cracks and clay pores in a carbonate (Liu, Yin and Zhang)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers, Value, take
from rpvs.compiled.branches import possibly
from rpvs.logs.output_curves import Output, OutputCurve
from rpvs.models.model import Model, Parameter, Parameters, aspect_ratio, consolidation
from rpvs.models.rock import Rock
from rpvs.physics.dem import dem_dry, dem_filled
from rpvs.physics.elastic import Moduli, velocities
from rpvs.physics.frames import PoreSet, consolidate, keys_xu, kuster_toksoz
from rpvs.physics.mixing import hashin_shtrikman
from rpvs.physics.saturation import gassmann
from rpvs.solvers.problem import Function
from rpvs.solvers.root import find_root

_ASPECT_TOLERANCE = 0.002  # of Vp
_NEAR_WYLLIE = 0.03  # of Vp


class Porosities(NamedTuple):
    vug: Value
    interparticle: Value
    crack: Value
    clay: Value


def mineral_solid(rock: Rock) -> Moduli:
    """The minerals' moduli in GPa: the mean of their Hashin-Shtrikman bounds."""
    lower, upper = hashin_shtrikman(*rock.phases)
    return Moduli((lower.bulk + upper.bulk) / 2, (lower.shear + upper.shear) / 2)


def solid_with_clay_pores(rock: Rock, parameters: Parameters) -> Moduli:
    """Moduli in GPa of the minerals with isolated, water-filled clay pores added by DEM."""
    if parameters.options["frame"] == "keys-xu":
        return rock.solid
    volume = rock.clay * rock.porosity
    return dem_filled(
        mineral_solid(rock),
        volume / (1 - rock.porosity + volume),
        parameters["clay_aspect"],
        rock.fluids.water.bulk,
    )


def wyllie_vp(rock: Rock, solid: Moduli) -> Array:
    """Vp in km/s by the time-average equation (Wyllie et al. 1956)."""
    fluid = rock.fluids.mixture
    slowness = (1 - rock.porosity) * np.sqrt(rock.grain_density / solid.p_wave)
    return np.asarray(1 / (slowness + rock.porosity * np.sqrt(fluid.density / fluid.bulk)))


def _bound_vp(which: int) -> Callable[[Rock, Moduli], Array]:
    def vp(rock: Rock, solid: Moduli) -> Array:
        phases = [solid, Moduli(rock.fluids.mixture.bulk, 0.0)]
        return velocities(
            hashin_shtrikman([1 - rock.porosity, rock.porosity], phases)[which], rock.density
        )[0]

    return vp


def _matching_aspect(
    reference: Callable[[Rock, Moduli], Array], start: float, low: float, high: float
) -> Callable[[Rock, Parameters], Value]:
    """The aspect ratio nearest `start` at which DEM, with all pores alike, meets a reference Vp."""

    def rule(rock: Rock, _: Parameters) -> Array:
        solid, fluid = mineral_solid(rock), rock.fluids.mixture.bulk
        wanted = rock.density * reference(rock, solid) ** 2

        def excess(rows: Integers, aspect: Value) -> Array:
            host, porosity = solid.take(rows), rock.porosity[rows]
            frame = dem_dry(host, porosity, [PoreSet(1.0, aspect)])
            return np.asarray(
                np.log(
                    gassmann(frame, host.bulk, take(fluid, rows), porosity).p_wave / wanted[rows]
                )
                / 2
            )

        at_start = excess(np.arange(len(rock)), start)
        allowed = np.clip(at_start, -_ASPECT_TOLERANCE, _ASPECT_TOLERANCE)
        way = np.log(np.where(at_start > 0, low, high) / start)

        def bind(rows: Integers) -> Function:
            return lambda x: excess(rows, start * np.exp(x * way[rows])) - allowed[rows]

        travelled, _misfit = find_root(
            bind, at_start - allowed, np.full(len(rock), 0.5), 1.0 * (way != 0), 1e-5
        )
        return np.asarray(start * np.exp(travelled * way))

    return rule


def _share_beyond_wyllie(side: int) -> Callable[[Rock, Parameters], Value]:
    def rule(rock: Rock, _: Parameters) -> float:
        deviation = rock.vp / wyllie_vp(rock, mineral_solid(rock)) - 1
        return float(np.mean(side * deviation > _NEAR_WYLLIE))

    return rule


def porosities(rock: Rock, parameters: Parameters) -> Porosities:
    """Porosity (v/v) by pore type. pore_shift is -1 for all cracks and 1 for all vugs."""
    total = np.maximum(parameters["vug_share"] + parameters["crack_share"], 1)
    vug, crack = parameters["vug_share"] / total, parameters["crack_share"] / total
    shift = parameters["pore_shift"]
    into_vugs, into_cracks = np.maximum(shift, 0) * (1 - vug), np.maximum(-shift, 0) * (1 - crack)
    vug = np.maximum(vug + into_vugs - into_cracks, 0)
    crack = np.maximum(crack + into_cracks - into_vugs, 0)
    connected = (1 - rock.clay) * rock.porosity
    return Porosities(
        vug * connected,
        np.maximum(1 - vug - crack, 0) * connected,
        crack * connected,
        rock.porosity - connected,
    )


def forward(rock: Rock, solid: Moduli, parameters: Parameters) -> tuple[Array, Array]:
    """Vp and Vs in km/s: a Kuster-Toksoz and DEM frame (or Keys-Xu), then fluid substitution."""
    pores, looseness = porosities(rock, parameters), parameters["consolidation"]
    connected = rock.porosity - pores.clay
    kinds = [
        (pores.vug, parameters["vug_aspect"]),
        (pores.interparticle, parameters["interparticle_aspect"]),
        (pores.crack, parameters["crack_aspect"]),
    ]
    if parameters.options["frame"] == "keys-xu":
        _, sets = _pore_sets([*kinds, (pores.clay, parameters["clay_aspect"])])
        frame = consolidate(keys_xu(solid, rock.porosity, sets), rock.porosity, looseness)
        return velocities(rock.fluids.saturate(frame, solid.bulk, rock.porosity), rock.density)
    # Kuster-Toksoz takes the round pores, as far as they are sparse; DEM takes all the rest.
    crowding = sum(volume * (aspect > 0.1) / aspect for volume, aspect in kinds)
    admitted = np.minimum(parameters["sparse_limit"] / (crowding + 1e-30), 1)
    sparse = [(admitted * (volume * (aspect > 0.1)), aspect) for volume, aspect in kinds]
    dense = [
        (volume - part, aspect) for (volume, aspect), (part, _) in zip(kinds, sparse, strict=True)
    ]
    (sparse_volume, sparse_sets), (dense_volume, dense_sets) = _pore_sets(sparse), _pore_sets(dense)
    frame = kuster_toksoz(solid, sparse_volume / (1 - dense_volume), sparse_sets)
    frame = consolidate(dem_dry(frame, dense_volume, dense_sets), connected, looseness)
    return velocities(rock.fluids.saturate(frame, solid.bulk, connected), rock.density)


def _pore_sets(kinds: list[tuple[Value, Value]]) -> tuple[Value, list[PoreSet]]:
    total = sum(volume for volume, _ in kinds)
    present = [kind for kind in kinds if possibly(kind[0])] or kinds[:1]
    return total, [PoreSet(volume / (total + 1e-30), aspect) for volume, aspect in present]


def outputs(rock: Rock, solid: Moduli, parameters: Parameters) -> list[Output]:
    """Curves of the porosity (v/v) in each of the four pore types."""
    pores = porosities(rock, parameters)
    return [
        OutputCurve.PHI_VUG.of(pores.vug),
        OutputCurve.PHI_INTER.of(pores.interparticle),
        OutputCurve.PHI_CRACK.of(pores.crack),
        OutputCurve.PHI_CLAY.of(pores.clay),
    ]


MODEL = Model(
    name="carbonate-four-pore",
    solid=solid_with_clay_pores,
    solid_reads=("clay_aspect",),
    forward=forward,
    parameters={
        "clay_aspect": aspect_ratio("clay pores", 0.035, "AR_CLAY"),
        "vug_aspect": aspect_ratio(
            "vugs", _matching_aspect(_bound_vp(1), 0.8, 0.5, 1.0), "AR_VUG", is_slow=True
        ),
        "interparticle_aspect": aspect_ratio(
            "interparticle pores",
            _matching_aspect(wyllie_vp, 0.1, 0.1, 0.5),
            "AR_INTER",
            is_slow=True,
        ),
        "crack_aspect": aspect_ratio(
            "cracks", _matching_aspect(_bound_vp(0), 0.01, 0.01, 0.1), "AR_CRACK", is_slow=True
        ),
        "vug_share": Parameter(
            "Starting share of vugs", _share_beyond_wyllie(1), (0, 1), whole_zone=True
        ),
        "crack_share": Parameter(
            "Starting share of cracks", _share_beyond_wyllie(-1), (0, 1), whole_zone=True
        ),
        "sparse_limit": Parameter(
            "Largest sum of porosity / aspect given to Kuster-Toksoz", 0.5, (0, 1)
        ),
        "consolidation": consolidation(0.0),
        "pore_shift": Parameter(
            "Porosity moved into cracks (to -1) or vugs (to 1)", 0.0, (-1, 1), "PORE_SHIFT"
        ),
    },
    options={"frame": ("kt-dem", "keys-xu")},
    outputs=outputs,
    needs=frozenset({"vp", "clay", "porosity"}),
)

"""A blend of models, weighted at each depth by the rock's minerals and kerogen."""

import numpy as np

from rpvs.arrays import Array, Value, ramp, varies
from rpvs.compiled.branches import possibly
from rpvs.models.model import TREND, Blend, Parameter, Parameters
from rpvs.models.rock import Rock

_MEMBERS = ("clastic", "carbonate", "organic", TREND, "granular")
"""RP_MODEL counts these from 1. The trend counts everywhere, and alone in evaporites and coal."""
_FRAMES = [name for name in _MEMBERS if name != TREND]

_PARAMETERS = {
    "carbonate_from": Parameter(
        "Carbonate share of the solid at which its model starts to count", 0.4, (0, 1)
    ),
    "carbonate_to": Parameter("Carbonate share at which its model has taken over", 0.8, (0, 1)),
    "organic_from": Parameter(
        "Kerogen volume at which the organic model starts to count", 0.03, (0, 1)
    ),
    "organic_to": Parameter(
        "Kerogen volume at which the organic model has taken over", 0.1, (0, 1)
    ),
    "granular_from": Parameter("Porosity at which the granular model starts to count", 1.0, (0, 1)),
    "granular_to": Parameter("Porosity at which the granular model has taken over", 1.0, (0, 1)),
    **{
        f"{name}_trend_weight": Parameter(
            f"Weight of the trend beside the {name} model", 0.5, (0, 1)
        )
        for name in _FRAMES
    },
}


def _mean(value: Value) -> float:
    return float(value.mean() if varies(value) else value)


def shares(rock: Rock, parameters: Parameters) -> Array:
    """Return each member's share of the rock. They sum to one."""

    def share(value: Array, name: str) -> Array:
        start, end = (_mean(parameters[f"{name}_{edge}"]) for edge in ("from", "to"))
        return ramp(value, start, max(end, start + 1e-3))

    zero = np.zeros_like(rock.porosity)
    others = rock.fraction("salt", "anhydrite", "coal")
    unmodelled = ramp(zero + others, 0.1, 0.7) if possibly(others) else zero
    organic = (1 - unmodelled) * share(zero + rock.kerogen, "organic")
    granular = (1 - unmodelled - organic) * share(rock.porosity, "granular")
    rest = 1 - unmodelled - organic - granular
    carbonate = rest * share(zero + rock.fraction("calcite", "dolomite"), "carbonate")
    return np.stack([rest - carbonate, carbonate, organic, unmodelled, granular]).clip(0, 1)


def weights(types: Array, parameters: Parameters) -> Array:
    """Each member's weight in ln Vs, after the trend has taken its share from each model."""
    own = np.stack(
        [
            share * (0 if name == TREND else 1 - parameters[f"{name}_trend_weight"])
            for name, share in zip(_MEMBERS, types, strict=True)
        ]
    )
    own[_MEMBERS.index(TREND)] = np.maximum(1 - own.sum(axis=0), 0)
    return own


MODEL = Blend(
    name="auto",
    members=_MEMBERS,
    optional_members=frozenset({"granular"}),
    parameters=_PARAMETERS,
    shares=shares,
    weights=weights,
    needs=frozenset({"vp"}),
    wants=frozenset({"clay", "porosity"}),
    can_fit=False,
)

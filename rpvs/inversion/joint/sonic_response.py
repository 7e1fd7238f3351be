"""The sonic's response equation: Vp and Vs of a rock, by one model or by a blend of several.

Parameters of one name share one position, which is in units of each member's own prior.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat

import numpy as np

from rpvs.arrays import EVERY_ROW, Array, Rows, Value, as_array, take
from rpvs.compiled.branches import possibly
from rpvs.inversion.priors import (
    Prior,
    declared_parameters,
    is_of_solid,
    options_of,
    prior_of,
    prior_values,
    with_shared,
)
from rpvs.logs.output_curves import Output
from rpvs.models import METHODS, MODELS
from rpvs.models.inputs import adjusted, scaled
from rpvs.models.model import TREND, Blend, Parameter, Parameters
from rpvs.models.rock import Rock
from rpvs.petrophysics.minerals import RECOGNISED
from rpvs.physics.elastic import Moduli
from rpvs.physics.mixing import hill
from rpvs.recipe.schema import Member, Settings

COMPOSITION = ("porosity", "clay")
"""Parameters that are volumes in the joint inversion."""
FARTHEST = 4.0
"""How many spreads from its prior a parameter may go."""
Held = Sequence[dict[str, Value]]
"""For each member, the values of the rules that are too slow to follow every trial."""
_DESCRIBED_BY = {"model", "options", "parameters", "members", "minerals"}
_RECOGNISED_SPREAD = 0.25  # of the stiffness of salt, anhydrite and coal, which have no pores


class _Member:
    """One model, with the recipe's word on its parameters."""

    def __init__(self, member: Member, settings: Settings) -> None:
        self.model = MODELS[member.model]
        specs = with_shared(member, settings).parameters
        self.specs = {name: spec for name, spec in specs.items() if name not in COMPOSITION}
        self.declared = declared_parameters(
            member.model_copy(update={"parameters": self.specs}), settings.minerals
        )
        self.fitted = [
            name for name in self.declared if name in self.specs and self.specs[name].fitted
        ]
        self.options = options_of(member)

    def follows_rule(self, name: str) -> bool:
        spec = self.specs.get(name)
        return callable(self.declared[name].default) and (spec is None or spec.value is None)

    def slow_rules(self) -> dict[str, Parameter]:
        return {
            name: parameter
            for name, parameter in self.declared.items()
            if (parameter.is_slow or parameter.whole_zone) and self.follows_rule(name)
        }

    def solid(self, rock: Rock, values: Parameters) -> Moduli:
        solid = self.model.solid(adjusted(rock, values), values)
        if "kerogen" in self.model.needs or not possibly(rock.kerogen):
            return solid
        share = rock.kerogen / (1 - rock.porosity)
        return hill([1 - share, share], [solid, rock.minerals["kerogen"].moduli])

    def log_velocities(self, rock: Rock, solid: Moduli, values: Parameters) -> Array:
        return as_array(np.log(np.stack(self.model.forward(rock, scaled(solid, values), values))))


@dataclass(frozen=True)
class _Part:
    """A member in the rows where it counts."""

    member: _Member
    rows: Rows
    """It may include some in which the share is zero, and the values mean nothing."""
    share: Value
    rock: Rock
    priors: dict[str, Prior]
    values: Parameters

    @cached_property
    def solid(self) -> Moduli:
        return self.member.solid(self.rock, self.values)

    @cached_property
    def log_velocities(self) -> Array:
        return self.member.log_velocities(self.rock, self.solid, self.values)

    def add_share_of(self, values: Array, total: Array) -> None:
        more = self.share * values
        more = np.where(self.share != 0, more, 0) if self.rows is EVERY_ROW else more
        for line, own in zip(total, more, strict=True):
            line[self.rows] += own


class Response:
    """Two that are equal share their recordings."""

    def __init__(self, settings: Settings, freedom: float = 1.0) -> None:
        """`freedom` multiplies the spread of every parameter."""
        self._settings, self._method, self._freedom = settings, METHODS[settings.model], freedom
        names = self._method.members
        self._lines = [
            n for n, name in enumerate(names) if name in settings.members.keys() - {TREND}
        ]
        members = [settings.members[names[line]] for line in self._lines] or [settings]
        self.members = [_Member(member, settings) for member in members]
        self.fitted = {name: one.declared[name] for one in self.members for name in one.fitted}
        self._description = settings.model_dump_json(include=_DESCRIBED_BY), freedom

    def __hash__(self) -> int:
        return hash(self._description)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Response) and self._description == other._description

    def held_for(self, rock: Rock) -> Held:
        return [
            dict(prior_values(rock, one.slow_rules(), one.specs, Parameters({}, one.options)))
            for one in self.members
        ]

    def shares(self, rock: Rock) -> Array | None:
        """A blend's shares, with the minerals that no model is for in the trend's line."""
        if isinstance(self._method, Blend):
            return self._method.shares(rock, self._constants(rock))
        return None

    def trend_weight(self, rock: Rock) -> Array:
        if not isinstance(self._method, Blend):
            return np.zeros(len(rock))
        constants = self._constants(rock)
        types = self._method.shares(rock, constants)
        beside = self._method.weights(types, constants) - types
        return np.asarray(np.maximum(beside[self._method.members.index(TREND)], 0))

    def _constants(self, rock: Rock) -> Parameters:
        return prior_values(
            rock, self._method.parameters, self._settings.parameters, Parameters({})
        )

    def at(self, rock: Rock, position: Array, held: Held = ()) -> "Velocities":
        position = position.astype(rock.porosity.dtype, copy=False)
        shares: list[Value] = [1.0]
        if (types := self.shares(rock)) is not None:
            types[0] += types[self._method.members.index(TREND)]  # with no pores, any frame will do
            shares = [types[line] for line in self._lines]
        parts = [
            self._part(member, rock, position, share, own)
            for member, share, own in zip(self.members, shares, held or repeat({}), strict=False)
            if possibly(share)
        ]
        return Velocities(self, position, parts)

    def _part(
        self, member: _Member, rock: Rock, position: Array, share: Value, held: dict[str, Value]
    ) -> _Part:
        rows: Rows = EVERY_ROW
        # A recording has no rows to choose from. It passes over the blocks with no share instead.
        if isinstance(share, np.ndarray) and not (counts := share != 0).all():
            (rows,) = counts.nonzero()
            rock, share = rock.take(rows), take(share, rows)
        known = Parameters({name: take(one, rows) for name, one in held.items()}, member.options)
        values = prior_values(rock, member.declared, member.specs, known)
        values = values.with_values(
            {name: as_array(one).astype(position.dtype, copy=False) for name, one in values.items()}
        )
        priors = {}
        for index, name in enumerate(self.fitted):
            if name in member.fitted:
                prior = prior_of(member.declared[name], member.specs[name], values[name])
                priors[name] = _widened(name, prior, rock, self._freedom)
                values[name] = priors[name].bounded_value(take(position[index], rows))
        return _Part(member, rows, share, rock, priors, values)


def _widened(name: str, prior: Prior, rock: Rock, freedom: float) -> Prior:
    spread = prior.spread
    if name == "stiffness" and rock.fractions.keys() & RECOGNISED:
        spread = spread + _RECOGNISED_SPREAD * rock.fraction(*RECOGNISED)
    return prior._replace(spread=freedom * spread)


class Velocities:
    """ln Vp and ln Vs of one rock at one position of the parameters."""

    def __init__(self, response: Response, position: Array, parts: list[_Part]) -> None:
        self._names, self._fitted = list(response.fitted), response.fitted
        self._position, self._parts = position, parts

    @cached_property
    def responses(self) -> Array:
        responses = np.zeros_like(self._position, shape=(2, self._position.shape[1]))
        for part in self._parts:
            part.add_share_of(part.log_velocities, responses)
        return responses

    def moved(self, parameter: int, step: Array) -> Array:
        name, responses = self._names[parameter], self.responses.copy()
        position = self._position[parameter] + step.astype(self._position.dtype)
        for part in self._fitting(name):
            member = part.member
            values = part.values.with_values(
                {name: part.priors[name].bounded_value(take(position, part.rows))}
            )
            solid = (
                member.solid(part.rock, values) if is_of_solid(member.model, name) else part.solid
            )
            change = member.log_velocities(part.rock, solid, values) - part.log_velocities
            part.add_share_of(change, responses)
        return responses

    def limits(self, farthest: float = FARTHEST) -> tuple[Array, Array]:
        lower, upper = (np.full_like(self._position, end) for end in (-farthest, farthest))
        for index, name in enumerate(self._names):
            for part in self._fitting(name):
                prior, low, high = part.priors[name], lower[index], upper[index]
                least, most = (
                    (end - prior.centre) / prior.spread for end in (prior.low, prior.high)
                )
                if possibly(binds := (least > -farthest) & (part.share != 0)):
                    low[part.rows] = np.where(
                        binds, np.maximum(low[part.rows], least), low[part.rows]
                    )
                if possibly(binds := (most < farthest) & (part.share != 0)):
                    high[part.rows] = np.where(
                        binds, np.minimum(high[part.rows], most), high[part.rows]
                    )
        return lower, upper

    def position_of(self, name: str, value: Array) -> Array:
        """The position at which `outputs` would give this value; NaN where no member fits it."""
        centre, spread = self._mean_prior(name)
        return np.asarray((self._fitted[name].to_scale(value) - centre) / spread)

    def value_of(self, name: str) -> Array:
        centre, spread = self._mean_prior(name)
        position = self._position[self._names.index(name)]
        return np.asarray(self._fitted[name].from_scale(centre + spread * position))

    def outputs(self) -> list[Output]:
        """The parameters and the models' own curves, missing where no member has them."""
        found = {
            parameter.curve: parameter.output(self.value_of(name))
            for name, parameter in self._fitted.items()
            if self._fitting(name)
        }
        for part in self._parts:
            member, solid = part.member, scaled(part.solid, part.values)
            alone = len(self._parts) == 1 and isinstance(part.share, float)
            own = [
                parameter.output(part.values[name])
                for name, parameter in member.model.parameters.items()
                if parameter.curve
                and (member.follows_rule(name) or (alone and name in member.specs))
            ]
            for output in (*own, *member.model.outputs(part.rock, solid, part.values)):
                if output.name not in found:
                    values = np.full(self._position.shape[1], np.nan)
                    values[part.rows] = output.values
                    found[output.name] = output._replace(values=values)
        return list(found.values())

    def _fitting(self, name: str) -> list[_Part]:
        return [part for part in self._parts if name in part.priors]

    def _mean_prior(self, name: str) -> tuple[Array, Array]:
        weight, centre, spread = np.zeros((3, self._position.shape[1]))
        for part in self._fitting(name):
            weight[part.rows] += part.share
            centre[part.rows] += part.share * part.priors[name].centre
            spread[part.rows] += part.share * part.priors[name].spread
        weight[weight == 0] = np.nan
        return centre / weight, spread / weight


def with_brine(rock: Rock) -> Rock:
    return replace(rock, fluids=replace(rock.fluids, sw=1.0))

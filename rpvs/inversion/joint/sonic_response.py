"""The sonic's response equation: Vp and Vs of a rock, by one model or by a blend of several.

Parameters of one name share one position, which is in units of each member's own prior.
"""

from dataclasses import dataclass, replace

import numpy as np

from rpvs.arrays import EVERY_ROW, Array, Integers, Rows, Value, take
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
from rpvs.physics.elastic import Moduli
from rpvs.physics.mixing import hill
from rpvs.recipe.schema import Member, Settings

COMPOSITION = ("porosity", "clay")
"""Parameters that are volumes in the joint inversion."""
FARTHEST = 4.0
"""How many spreads from its prior a parameter may go."""
_RECOGNISED = ("salt", "anhydrite", "coal")
_RECOGNISED_SPREAD = 0.25  # of their stiffness; having no pores, they have nothing else to fit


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
        self.held: dict[str, Value] = {}
        """The values of rules that are too slow to follow every trial."""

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
        if "kerogen" in self.model.needs or not np.any(rock.kerogen):
            return solid
        share = rock.kerogen / (1 - rock.porosity)
        return hill([1 - share, share], [solid, rock.minerals["kerogen"].moduli])

    def log_velocities(self, rock: Rock, solid: Moduli, values: Parameters) -> Array:
        return np.log(self.model.forward(rock, scaled(solid, values), values))


@dataclass(frozen=True)
class _Part:
    """A member in the rows where it counts."""

    member: _Member
    rows: Integers | slice
    share: Value
    rock: Rock
    priors: dict[str, Prior]
    values: Parameters
    solid: Moduli
    log_velocities: Array


class Response:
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

    def hold_slow_rules(self, rock: Rock) -> None:
        for member in self.members:
            held = prior_values(
                rock, member.slow_rules(), member.specs, Parameters({}, member.options)
            )
            member.held = dict(held)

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

    def at(self, rock: Rock, position: Array, rows: Rows = EVERY_ROW) -> "Velocities":
        """`rows` places this rock among those for which the slow rules are held."""
        position = position.astype(rock.porosity.dtype, copy=False)
        types = self.shares(rock)
        if types is None:
            return Velocities(
                self, position, [self._part(self.members[0], rock, position, 1.0, rows)]
            )
        types[0] += types[self._method.members.index(TREND)]  # with no pores, any frame will do
        shares = types[self._lines]
        parts = [
            self._part(member, rock, position, share, rows)
            for member, share in zip(self.members, shares, strict=True)
            if share.any()
        ]
        return Velocities(self, position, parts)

    def _part(
        self, member: _Member, rock: Rock, position: Array, share: Value, place: Rows
    ) -> _Part:
        rows: Integers | slice = slice(None)
        if isinstance(share, np.ndarray) and not (counts := share != 0).all():
            (rows,) = counts.nonzero()
            rock, share = rock.take(rows), take(share, rows)
        held = Parameters(
            {name: take(take(value, place), rows) for name, value in member.held.items()},
            member.options,
        )
        values = prior_values(rock, member.declared, member.specs, held)
        values = values.with_values(
            {name: np.asarray(one, position.dtype)[()] for name, one in values.items()}
        )
        priors = {}
        for index, name in enumerate(self.fitted):
            if name in member.fitted:
                prior = prior_of(member.declared[name], member.specs[name], values[name])
                priors[name] = _widened(name, prior, rock, self._freedom)
                values[name] = priors[name].bounded_value(take(position[index], rows))
        solid = member.solid(rock, values)
        return _Part(
            member,
            rows,
            share,
            rock,
            priors,
            values,
            solid,
            member.log_velocities(rock, solid, values),
        )


def _widened(name: str, prior: Prior, rock: Rock, freedom: float) -> Prior:
    spread = prior.spread
    if name == "stiffness" and rock.fractions.keys() & _RECOGNISED:
        spread = spread + _RECOGNISED_SPREAD * rock.fraction(*_RECOGNISED)
    return prior._replace(spread=freedom * spread)


class Velocities:
    """ln Vp and ln Vs of one rock at one position of the parameters."""

    def __init__(self, response: Response, position: Array, parts: list[_Part]) -> None:
        self._names, self._fitted = list(response.fitted), response.fitted
        self._position, self._parts = position, parts
        self.responses: Array = np.zeros((2, position.shape[1]), position.dtype)
        for part in parts:
            _add(self.responses, part.rows, part.share * part.log_velocities)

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
            _add(responses, part.rows, part.share * change)
        return responses

    def limits(self, farthest: float = FARTHEST) -> tuple[Array, Array]:
        lower, upper = (np.full_like(self._position, end) for end in (-farthest, farthest))
        for index, name in enumerate(self._names):
            for part in self._fitting(name):
                prior, low, high = part.priors[name], lower[index], upper[index]
                least, most = (
                    (end - prior.centre) / prior.spread for end in (prior.low, prior.high)
                )
                if np.greater(least, -farthest).any():
                    low[part.rows] = np.maximum(low[part.rows], least)
                if np.less(most, farthest).any():
                    high[part.rows] = np.minimum(high[part.rows], most)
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


def _add(responses: Array, rows: Integers | slice, values: Array) -> None:
    for line, more in zip(responses, values, strict=True):
        line[rows] += more


def with_brine(rock: Rock) -> Rock:
    return replace(rock, fluids=replace(rock.fluids, sw=1.0))

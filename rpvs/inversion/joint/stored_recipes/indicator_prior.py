"""The rock that version 0.2 expected, from tuned indicators. Its numbers must not change."""

from collections.abc import Iterator

import numpy as np

from rpvs.arrays import Array, fill, ramp
from rpvs.inversion.joint.composition import KEROGEN, PORES, Composition
from rpvs.inversion.joint.stored_recipes import indicator_odds
from rpvs.logs.measurements import Measurements, present
from rpvs.models.rock import Rock
from rpvs.petrophysics.indicators import gas_sign
from rpvs.petrophysics.minerals import recognised_shares, stated_amounts
from rpvs.petrophysics.saturation import (
    GAS_IN_A_CROSSOVER,
    LEAST_CLAY_CONTRAST,
    RESERVOIR_CLAY,
    source_rock_saturation,
)
from rpvs.physics.log_porosity import usual_porosity
from rpvs.recipe.schema import Settings
from rpvs.solvers.nonnegative import Equation

_USUAL_VP = 4.0  # km/s
_CLAY_IN_SLOW_ROCK, _CLAY_SPREAD = 0.35, 0.4
_BELIEVED = (0.75, 0.45)  # Sw
_RESERVOIR_POROSITY = (0.03, 0.09)


class IndicatorPrior:
    def __init__(self, logs: Measurements, settings: Settings, water_resistivity: Array) -> None:
        self._water = water_resistivity
        self.logs, self._settings = indicator_odds.levelled(logs, settings), settings
        self.neutron_offset = indicator_odds.neutron_shift(logs, settings)
        self._expected = indicator_odds.expectation(self.logs, settings)
        self.clay_neutron, self.kerogen = self._expected.clay_neutron, self._expected.kerogen

    def special_minerals(self, room: Array) -> dict[str, Array]:
        return recognised_shares(self.logs, self._settings, room)

    def equations(self, made: Composition) -> Iterator[Equation]:
        logs, expected, constants = self.logs, self._expected, self._settings.petrophysics
        # The gamma ray sees clay and kerogen alike, and says nothing of the pores.
        shaly = np.minimum(constants.clay_per_shale * expected.shaliness, 1)
        solid = (*made.minerals, KEROGEN)
        terms = {name: (name in ("clay", KEROGEN)) - fill(shaly, 0) for name in solid}
        yield made.equation(terms, 0 * shaly, constants.gamma_error)
        vp = fill(logs.smooth_sonic, _USUAL_VP)
        porosity = usual_porosity(vp)
        spread = np.where(present(logs.smooth_sonic), self._settings.joint.porosity_spread, 1.0)
        yield made.equation(PORES, porosity, spread * (0.3 + porosity / 0.3))
        yield made.equation({"clay": 1.0}, _CLAY_IN_SLOW_ROCK * ramp(vp, 6.5, 3), _CLAY_SPREAD)
        if "quartz" in made.minerals and {"calcite", "dolomite"} & set(made.minerals):
            chance = expected.carbonate
            terms = {"quartz": -chance, "calcite": 1 - chance, "dolomite": 1 - chance}
            error = constants.carbonate_error * (0.03 + np.sqrt(chance * (1 - chance)))
            yield made.equation(terms, 0.0, error, self._unstated("quartz", "calcite", "dolomite"))
        if {"calcite", "dolomite"} <= set(made.minerals):
            share = constants.dolomite_share * ramp(vp, 3.5, 6.2)
            terms = {"calcite": -share, "dolomite": 1 - share}
            error = constants.dolomite_error * (0.15 + share)
            yield made.equation(terms, 0.0, error, self._unstated("calcite", "dolomite"))

    def hydrocarbon(self, rock: Rock) -> Array:
        """Return 1 - Sw by Archie's law, with a linear clay term in parallel."""
        constants, joint = self._settings.petrophysics, self._settings.joint
        porosity, carbonate = rock.porosity, rock.fraction("calcite", "dolomite")
        exponent = joint.cementation + (joint.carbonate_cementation - joint.cementation) * carbonate
        of_clay = np.maximum(joint.clay_resistivity, LEAST_CLAY_CONTRAST * self._water)
        wet = np.sqrt(porosity**exponent / self._water)
        wet += rock.clay * (1 - porosity) / np.sqrt(of_clay)
        index = self.logs.smooth_resistivity * wet**2 + 1e-12
        sw = np.fmin(index ** (-1 / constants.saturation_exponent), 1)
        shown = (1 - sw) * ramp(sw, *_BELIEVED)
        shown *= 1 - (1 - constants.carbonate_saturation_share) * carbonate
        shown = np.maximum(shown, GAS_IN_A_CROSSOVER * gas_sign(self.logs))
        shown *= ramp(rock.clay, *RESERVOIR_CLAY) * ramp(porosity, *_RESERVOIR_POROSITY)
        source = source_rock_saturation(rock, self._settings)
        return np.asarray(np.maximum(shown, source))

    def _unstated(self, *minerals: str) -> Array:
        stated = stated_amounts(self.logs, self._settings)
        amounts = (stated[name][0] for name in minerals if name in stated)
        return 1.0 * ~present(np.full(len(self.logs), np.nan), *amounts)

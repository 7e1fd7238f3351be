"""What is expected of the rock before the inversion fits it to the logs."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Protocol

import numpy as np

from rpvs.arrays import Array, Value, ramp
from rpvs.inversion.joint.composition import PORES, Composition
from rpvs.logs.lithology import Lithology
from rpvs.logs.measurements import Measurements
from rpvs.models.rock import Rock
from rpvs.petrophysics import indicators, saturation
from rpvs.petrophysics.minerals import RECOGNISED, stated_amounts
from rpvs.recipe.schema import Settings
from rpvs.solvers.nonnegative import Equation

_MATRIX = ("quartz", "feldspar", "calcite", "dolomite")
BARITE = (0.2, 0.8)  # b/e of offset, over which PE loses its say in the volumes
_BEYOND_LIMESTONE = (5.5, 6.5)  # b/e
_TRACE = (0.02, 0.1)  # of salt, anhydrite or coal; less is only doubt about the rock type
_LEAST_SHARE = 1e-4


class RockPrior(Protocol):
    logs: Measurements
    """Corrected for the tools' offsets."""
    neutron_offset: Array
    clay_neutron: Array
    kerogen: Array

    def special_minerals(self, room: Array) -> dict[str, Array]:
        """Return salt, anhydrite and coal as shares of the rock, within `room`."""

    def equations(self, made: Composition) -> Iterator[Equation]:
        """Yield what is expected of porosity and the minerals."""

    def hydrocarbon(self, rock: Rock) -> Array:
        """Return 1 - Sw for a rock of about this make-up."""


class RockTypePrior:
    """The mean over the rock types, each weighted by its probability."""

    def __init__(self, logs: Measurements, settings: Settings, water_resistivity: Array) -> None:
        self._settings, self._expected = settings, logs.rock_types.expected
        tools, clay = logs.rock_types.tools, settings.minerals["clay"]
        self.neutron_offset = tools["neutron_offset"]
        self.clay_neutron = (clay.neutron or 0.0) + tools["clay_neutron"]
        self.logs = replace(
            logs,
            smooth_neutron=logs.smooth_neutron - self.neutron_offset,
            smooth_pe=logs.smooth_pe - tools["pe_offset"],
            pe_trust=(1 - ramp(tools["pe_offset"], *BARITE))
            * (1 - ramp(logs.smooth_pe, *_BEYOND_LIMESTONE)),
        )
        self.kerogen = self._kerogen()
        self._signs = saturation.FluidSigns.of(self.logs, settings, water_resistivity)

    def _kerogen(self) -> Array:
        """Resistivity and uranium show it, so far as the rock is shale or source rock."""
        logs, constants = self.logs, self._settings.petrophysics
        source = logs.rock_types.probability[Lithology.SOURCE_ROCK]
        fines = (self._expected["clay"] + self._expected["kerogen"]) / constants.clay_per_shale
        return indicators.kerogen_volume(
            logs,
            self._settings,
            source + (1 - source) * np.minimum(fines, 1),
            indicators.uranium_indicator(logs, constants.hot_shale_gamma),
            indicators.resistivity_excess(logs, constants) * indicators.lithified(logs),
        )

    def special_minerals(self, room: Array) -> dict[str, Array]:
        shares = {name: self._expected[name].astype(float) for name in RECOGNISED}
        shares = {name: room * share * ramp(share, *_TRACE) for name, share in shares.items()}
        return {name: share for name, share in shares.items() if share.any()}

    def equations(self, made: Composition) -> Iterator[Equation]:
        expected, settings = self._expected, self._settings
        joint = settings.joint
        porosity = expected["porosity"].astype(float)
        yield made.rock_equation(
            PORES, porosity, joint.porosity_spread * np.minimum(0.3 + porosity / 0.3, 1)
        )
        matrix = {name: expected[name] + _LEAST_SHARE for name in _MATRIX if name in made.minerals}
        stated = stated_amounts(self.logs, settings)
        is_open = {
            name: np.isnan(stated[name][0]) if name in stated else 1.0 for name in (*matrix, "clay")
        }
        if "clay" in made.minerals:
            clay = expected["clay"] / (
                expected["clay"] + sum(expected[name] for name in _MATRIX) + _LEAST_SHARE
            )
            yield made.share_equation(
                "clay", clay, settings.petrophysics.gamma_error, is_open["clay"]
            )
        # The grains that no curve gives keep their proportions, whatever the others take.
        total = sum(is_open[name] * share for name, share in matrix.items()) + 1e-12
        for name, amount in matrix.items():
            share = is_open[name] * amount / total
            terms: dict[str, Value] = {
                other: is_open[other] * ((other == name) - share) for other in matrix
            }
            error = joint.mineral_spread * (0.05 + np.sqrt(np.abs(share * (1 - share))))
            yield made.equation(terms, 0.0, error, is_open[name])

    def hydrocarbon(self, rock: Rock) -> Array:
        return saturation.hydrocarbon_saturation(self._signs, self._settings, rock)

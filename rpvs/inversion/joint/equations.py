"""All that is known of the rock's volumes apart from the sonic, as weighted linear equations."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, Mask, Value, fill, ramp
from rpvs.compiled.trees import Constants
from rpvs.conditions.burial import burial
from rpvs.inversion.inputs import rock_setting
from rpvs.inversion.joint import interpreted_curves
from rpvs.inversion.joint.composition import (
    CERTAIN,
    HYDROCARBON,
    KEROGEN,
    PORES,
    WATER,
    Composition,
    Terms,
)
from rpvs.inversion.joint.prior import RockPrior, RockTypePrior
from rpvs.inversion.joint.stored_recipes.indicator_prior import IndicatorPrior
from rpvs.logs.measurements import Measurements, present
from rpvs.models.rock import Rock
from rpvs.petrophysics import indicators, saturation
from rpvs.petrophysics.indicators import gas_share
from rpvs.petrophysics.minerals import (
    CORE_MINERALS,
    solved_minerals,
    stated_amounts,
)
from rpvs.recipe.schema import Settings
from rpvs.solvers.nonnegative import Equation, NormalEquations

_MOST_RECOGNISED = 0.98
_MATRIX_LEAVES_ROOM = (0.3, 0.1)  # of the rock, in curves for other minerals
_LOOSEST = 0.4  # the critical porosity; more than this is water in clay, and not looser grains
_GAS_NEUTRON = 0.55  # with the filtrate that has entered the rock
_MOST_NEUTRON = 0.6  # past it the tool has lost its sensitivity, or is reading mud
_PORE_ABSORPTION = 0.5
_UNKNOWN_PE = 3.0
_BAD_HOLE_DENSITY, _BAD_HOLE_NEUTRON = 0.3, 0.06  # added to their errors
_WRONG_NEUTRON = 0.2
_KEROGEN_CURVE_ERROR = 0.005


class Evidence:
    def __init__(self, logs: Measurements, settings: Settings) -> None:
        has_types = settings.joint.method == "rock_types"
        temperature = burial(logs, settings.conditions).temperature
        water = saturation.water_resistivity(logs, settings, temperature)
        prior = RockTypePrior if has_types else IndicatorPrior
        self._prior: RockPrior = prior(logs, settings, water)
        self._logs = logs = self._prior.logs
        self._settings = settings
        self.gas = gas_share(logs, settings.fluids)
        """The share of the hydrocarbon that is gas."""
        self.composition = Composition(
            tuple(dict.fromkeys([*solved_minerals(settings), *stated_amounts(logs, settings)])),
            self._recognised(),
            joint_setting(logs, settings, self.gas),
        )
        self._readings = self._tool_readings()
        made = self.composition
        by_curves, self.unbalanced = interpreted_curves.mineral_equations(
            made, logs, settings, self._prior.kerogen
        )
        equations = [
            self.composition.equation(dict.fromkeys(self.composition.names, 1.0), 1.0, CERTAIN),
            *self._tools(),
            *self._prior.equations(made),
            *self._minor_constituents(),
            *interpreted_curves.porosity_equations(made, logs, settings),
            *by_curves,
            *interpreted_curves.recipe_equations(made, settings),
        ]
        self._steady = NormalEquations.of(equations, len(logs))
        if has_types:
            self._steady = replace(self._steady, tolerance=CERTAIN)

    def first_guess(self) -> tuple[Array, Mask]:
        """The volumes without the sonic, and which of them are zero."""
        wet = self._steady.plus([self.composition.equation({HYDROCARBON: 1.0}, 0.0, CERTAIN)])
        no_pins = np.zeros(wet.right.shape, bool)  # so that both solutions share one recording
        volumes, pinned = wet.solve(no_pins)
        volumes, pinned = self.given(volumes).solve(pinned)
        return volumes / volumes.sum(axis=0), pinned

    def given(self, volumes: Array) -> NormalEquations:
        """With what resistivity says of a rock that has about these volumes."""
        logs, settings, made = self._logs, self._settings, self.composition
        share: Array = np.zeros(len(logs))
        rock = made.rock(volumes)
        if settings.petrophysics.saturation_from == "logs":
            share = self._prior.hydrocarbon(rock)
        doubt = settings.joint.saturation_error * share * (volumes[-2] + volumes[-1])
        error = CERTAIN / 10 + doubt * np.isnan(logs.sw)
        share = fill(1 - np.clip(logs.sw, 0, 1), share)
        return self._steady.plus(
            [
                made.equation({WATER: -share, HYDROCARBON: 1 - share}, 0.0, error),
                *interpreted_curves.bound_equations(made, settings, rock),
            ]
        )

    def neutron(self, volumes: Array) -> Array:
        """Return what this well's tool would read in the rock, on the limestone scale."""
        readings, composition = self._readings["neutron"], self.composition
        unknown = sum(
            readings[name] * part for name, part in zip(composition.names, volumes, strict=True)
        )
        known = self._known_part(readings) + self._prior.neutron_offset
        return np.asarray(composition.room * unknown + known)

    def _recognised(self) -> dict[str, Array]:
        """Each is looked for in the rows where it has no curve, and other curves leave it room."""
        logs = self._logs
        matrix = (
            fill(values, 0)
            for name, values in logs.volumes.items()
            if name not in ("clay", KEROGEN)
        )
        room = ramp(sum(matrix, np.zeros(len(logs))), *_MATRIX_LEAVES_ROOM)
        shares = {
            name: share * np.isnan(logs.volume(name))
            for name, share in self._prior.special_minerals(room).items()
        }
        total = sum(shares.values(), np.full(len(self._logs), 1e-30))
        scale = np.minimum(_MOST_RECOGNISED / total, 1)
        return {name: scale * share for name, share in shares.items()}

    def _tool_readings(self) -> dict[str, dict[str, Value]]:
        """What each tool reads in each pure constituent. Absorption is PE x density."""
        setting, specs = self.composition.setting, self._settings.minerals
        density: dict[str, Value] = {
            name: specs[name].log_density or one.density for name, one in setting.minerals.items()
        }
        absorption = {name: (specs[name].pe or _UNKNOWN_PE) * density[name] for name in specs}
        neutron: dict[str, Value] = {name: spec.neutron or 0.0 for name, spec in specs.items()}
        density[WATER] = setting.fluids.water.density
        density[HYDROCARBON] = setting.fluids.hydrocarbon.density
        neutron |= {WATER: 1.0, HYDROCARBON: 1 - (1 - _GAS_NEUTRON) * self.gas}
        if self._settings.fluids.hydrocarbon.type == "co2":
            neutron[HYDROCARBON] = 0.0  # it has no hydrogen
        return {
            "density": density,
            "neutron": neutron | {"clay": self._prior.clay_neutron},
            "absorption": absorption | dict.fromkeys(PORES, _PORE_ABSORPTION),
        }

    def _known_part(self, readings: Terms) -> Value:
        return sum(readings[name] * part for name, part in self.composition.recognised.items())

    def _tools(self) -> Iterator[Equation]:
        """Each log is the volume-weighted sum of what its tool reads in the constituents."""
        logs, constants = self._logs, self._settings.petrophysics
        wrong = logs.rock_types.distrust
        density = fill(logs.smooth_density, indicators.USUAL_DENSITY)
        saturated = np.fmax(logs.smooth_neutron - _MOST_NEUTRON, 0)
        for tool, values, error, trust in (
            (
                "density",
                logs.smooth_density,
                constants.density_error
                + _BAD_HOLE_DENSITY * np.maximum(logs.bad_hole, wrong("density")),
                1.0,
            ),
            (
                "neutron",
                logs.smooth_neutron,
                constants.neutron_error
                + _BAD_HOLE_NEUTRON * logs.bad_hole
                + saturated
                + _WRONG_NEUTRON * wrong("neutron"),
                1.0,
            ),
            (
                "absorption",
                logs.smooth_pe * density,
                constants.pe_error * density,
                logs.pe_trust * (1 - logs.bad_hole),
            ),
        ):
            readings = self._readings[tool]
            yield self.composition.rock_equation(
                readings, values - self._known_part(readings), error, trust
            )

    def _minor_constituents(self) -> Iterator[Equation]:
        """Kerogen stays near its estimate, and a mineral that no log asks for stays near zero."""
        logs, made, kerogen = self._logs, self.composition, self._prior.kerogen
        for name in made.minerals:
            yield made.equation({name: 1.0}, 0.0, 10.0 if name in CORE_MINERALS else 1.0)
        has_curve = present(logs.toc, logs.volume(KEROGEN))
        error = np.where(
            has_curve, _KEROGEN_CURVE_ERROR, self._settings.joint.kerogen_error * kerogen
        )
        yield made.equation({KEROGEN: 1.0}, kerogen, error * (kerogen > 0) + CERTAIN)


def log_density(rock: Rock, settings: Settings) -> Array:
    """Return what the density tool reads in g/cm3. It counts electrons, and so reads salt light."""
    shifts = (
        (spec.log_density - rock.minerals[name].density) * rock.volume(name)
        for name, spec in settings.minerals.items()
        if spec.log_density
    )
    return np.asarray(rock.density + sum(shifts))


def joint_setting(logs: Measurements, settings: Settings, gas: Value) -> Rock:
    """Its density is that of its own volumes, with clay as dry as the density tool sees it."""
    rock = rock_setting(logs, settings, gas)
    clay = rock.minerals["clay"]
    clay = clay._replace(density=settings.petrophysics.clay_density or clay.density)
    minerals = Constants({**rock.minerals, "clay": clay})
    return replace(rock, minerals=minerals, measured_density=np.nan, loosest=_LOOSEST)

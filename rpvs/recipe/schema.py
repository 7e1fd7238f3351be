"""Every key that a recipe can have. The default values are in configs/base.yaml."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

FORMAT = 1


def _not_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple | dict) else [value]


Number = Annotated[float, BeforeValidator(_not_boolean)]
Share = Annotated[Number, Field(ge=0, le=1)]
Positive = Annotated[Number, Field(gt=0)]
NonNegative = Annotated[Number, Field(ge=0)]
Modulus = Annotated[Number, Field(gt=0, le=500, description="GPa")]
Density = Annotated[Number, Field(gt=0, le=10, description="g/cm3")]
Interval = tuple[Number, Number]
CurveNames = Annotated[
    list[Annotated[str, Field(pattern=r"\w")]],
    BeforeValidator(_listed),
]
SolverName = Literal["posterior", "genetic", "swarm"]
Length = Annotated[Number, Field(ge=0, le=10)]


class Section(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )


class CurveSpec(Section):
    name: str | None = Field(description="The curve's name in the log, or null for no curve")
    unit: str | None = None


class MineralSpec(Section):
    bulk: Modulus
    shear: Modulus
    density: Density
    neutron: Annotated[Number, Field(ge=-0.2, le=1)] | None = Field(
        None, description="Reading on the limestone scale, v/v"
    )
    pe: NonNegative | None = Field(None, description="Photoelectric factor, b/e")
    log_density: Density | None = Field(
        None, description="What the density tool reads, if not that"
    )
    fraction: Share | None = Field(None, description="A fixed share of the solid")
    solve: bool = Field(True, description="Whether to estimate it from the logs")


class FixedFluid(Section):
    """A value given here replaces the one computed from temperature and pressure."""

    bulk: Annotated[Number, Field(gt=0, le=10, description="GPa")] | None = None
    density: Annotated[Number, Field(gt=0, le=2, description="g/cm3")] | None = None
    viscosity: Positive | None = Field(None, description="cP")


class Water(FixedFluid):
    salinity_ppm: Annotated[Number, Field(ge=0, le=350_000)]


class Hydrocarbon(FixedFluid):
    type: Literal["oil", "gas", "logs", "co2"] = Field(
        description="logs: oil, but gas where density and neutron cross over"
    )
    api: Annotated[Number, Field(ge=5, le=80)]
    gor: Annotated[Number, Field(ge=0, le=600, description="Litres of gas a litre of oil")]
    gas_gravity: Annotated[Number, Field(ge=0.55, le=1.2)]


class Fluids(Section):
    water: Water
    hydrocarbon: Hydrocarbon
    mixing: Literal["wood", "brie", "patchy"]
    oil_at_pressure: bool = Field(
        description="Whether pressure limits the gas in live oil, and compresses it"
    )
    brie_exponent: Annotated[Number, Field(ge=1, le=50)]


class Conditions(Section):
    surface_temperature: Annotated[Number, Field(ge=-20, le=100, description="Celsius")]
    temperature_gradient: Annotated[Number, Field(ge=0, le=200, description="Celsius a km")]
    overburden_gradient: Annotated[Number, Field(ge=10, le=35, description="MPa a km")]
    pore_pressure_gradient: Annotated[Number, Field(ge=0, le=35, description="MPa a km")]
    datum_from: Literal["recipe", "header"] = Field(
        description="header: where seabed_depth is 0, take it from the log's elevations"
    )
    seabed_depth: NonNegative = Field(description="Vertical depth at which rock starts, m")
    stress: NonNegative | None = Field(None, description="One effective stress for all rows, MPa")


class Petrophysics(Section):
    volumes_of: Literal["rock", "solid"]
    smoothing_length: Annotated[Number, Field(ge=0, le=20)]
    gamma_clean: NonNegative
    gamma_shale: Positive
    gamma_from_well: Share
    gamma_error: Positive
    clay_per_shale: Annotated[Number, Field(ge=0.2, le=1)]
    clay_density: Density | None
    bound_water_per_clay: Share
    density_error: Positive
    neutron_error: Positive
    pe_error: Positive
    carbonate_gamma: Positive
    carbonate_gamma_exponent: NonNegative
    carbonate_vp_slope: NonNegative
    carbonate_crossover: NonNegative
    carbonate_error: Positive
    dolomite_share: Share
    dolomite_error: Positive
    saturation_from: Literal["none", "logs"]
    wet_resistivity: Positive
    wet_resistivity_from_well: Share
    saturation_exponent: Positive
    carbonate_saturation_share: Share
    toc_from: Literal["none", "logs", "density", "resistivity"]
    toc_per_decade: Share
    toc_in_hot_shale: Share
    hot_shale_gamma: Positive
    lean_shale_density: Density
    kerogen_carbon: Annotated[Number, Field(ge=0.4, le=1)]


class Joint(Section):
    """What only the joint inversion reads."""

    method: Literal["rock_types", "indicators"] = Field(
        description="indicators: the tuned odds of carbonate, as in recipes stored by version 0.2"
    )
    mineral_spread: Positive
    fabric_length: Length = Field(description="m over which the parameters change; 0 for no limit")
    vp_vs_length: Length = Field(description="m over which Vp/Vs changes within a bed")
    largest_depth_shift: Annotated[Number, Field(ge=0, le=5)] = Field(
        description="m by which the nuclear logs may be moved to match the sonic"
    )
    sonic_error: Annotated[Number, Field(ge=1e-4, le=1)]
    sonic_smoothing: Share
    porosity_error: Positive
    volume_error: Positive
    shale_error: Positive
    porosity_spread: Positive
    gamma_curvature: Annotated[Number, Field(ge=0.3, le=3)]
    gamma_from_sand: Share
    usual_sand_gamma: Positive
    streak_cleanness: NonNegative
    neutron_from_well: Share
    clay_neutron_from_well: Share
    carbonate_under_sand: NonNegative
    carbonate_separation: NonNegative
    carbonate_density: NonNegative
    carbonate_pe: NonNegative
    carbonate_fast: NonNegative
    carbonate_streak: NonNegative
    kerogen_error: NonNegative
    diagenesis_from_temperature: NonNegative
    diagenesis_from_resistivity: NonNegative
    diagenesis_from_separation: NonNegative
    water_resistivity: Positive | None = Field(None, description="Rw, ohm.m")
    water_resistivity_temperature: Annotated[Number, Field(ge=0, le=350)] | None = Field(
        None, description="Celsius at which Rw was measured; by default the formation's"
    )
    wet_rock_factor: Positive
    clay_resistivity: Positive
    cementation: Annotated[Number, Field(ge=1, le=4)]
    carbonate_cementation: Annotated[Number, Field(ge=1, le=4)]
    saturation_error: NonNegative
    source_rock_hydrocarbon: Share


class Quality(Section):
    flat_length: Positive
    spike: Positive
    washout: Positive
    density_correction: Positive


class ParameterSpec(Section):
    """Fitted at each depth if it has bounds or a spread, and otherwise fixed."""

    value: Number | None = Field(None, description="The prior value; by default the model's own")
    bounds: Interval | None = None
    spread: Positive | None = Field(
        None, description="The prior's standard deviation on the parameter's scale"
    )
    stage: Literal[1, 2] = Field(
        1, description="Stage 2 is fitted only where stage 1 leaves a misfit"
    )
    stress_exponent: Annotated[Number, Field(ge=-3, le=3)] = Field(
        0.0, description="The value is multiplied by (stress / 25 MPa) to this power"
    )
    porosity_slope: Annotated[Number, Field(ge=-50, le=50)] = Field(
        0.0,
        description=(
            "The value is multiplied by exp(this x (porosity - 0.2)) in rock more porous than 0.2"
        ),
    )

    clay_factor: Annotated[Number, Field(ge=0.01, le=100)] = Field(
        1.0, description="The value is multiplied by this to the power of clay's share of the solid"
    )
    diagenesis_factor: Annotated[Number, Field(ge=0.1, le=10)] = Field(
        1.0, description="The value at full clay diagenesis over that at none"
    )

    @property
    def follows_the_rock(self) -> bool:
        factors = (self.clay_factor, self.diagenesis_factor)
        return bool(self.stress_exponent or self.porosity_slope) or factors != (1, 1)

    @property
    def fitted(self) -> bool:
        return self.bounds is not None or self.spread is not None


class SearchSpec(Section):
    seed: Annotated[int, Field(ge=0)]
    population: Annotated[int, Field(ge=6, le=1000)]
    generations: Annotated[int, Field(ge=1, le=10_000)]


class Uncertainty(Section):
    model_error: Share
    softness_exponent: Annotated[Number, Field(ge=0, le=6)]
    clastic_error: Share
    roughness_weight: NonNegative
    posterior_weight: NonNegative
    disagreement_weight: NonNegative
    poor_log_error: Share
    fallback_error: Share
    scale: Positive


class Calibration(Section):
    """What `rpvs calibrate`, or a built-in recipe's tuning, found.

    Predicting outside `range` sets flag 64."""

    wells: list[str] = []
    rows: int | None = None
    error_before: Number | None = None
    error_after: Number | None = None
    range: dict[Literal["vp", "porosity", "clay", "carbonate"], Interval] = {}


class Member(Section):
    """A model, and how to fit it."""

    model: str
    options: dict[str, str] = {}
    solver: SolverName | None = Field(None, description="In a member, by default auto's own")
    second_solver: SolverName | None = Field(
        None, description="For stage 2; by default the same solver"
    )
    parameters: dict[str, ParameterSpec] = {}


class Settings(Member):
    """All that may differ between zones."""

    inversion: Literal["joint", "sequential"] = Field(
        description="joint: all the logs at once; sequential: minerals first, then the sonic"
    )
    members: dict[str, Member] = Field({}, description="The models that auto blends")
    minerals: dict[Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]{0,23}$")], MineralSpec]
    fluids: Fluids
    conditions: Conditions
    petrophysics: Petrophysics
    joint: Joint
    uncertainty: Uncertainty
    search: SearchSpec
    tunable: dict[str, Interval | None] = Field(
        {}, description="The keys that calibration may move, with their ranges"
    )
    calibration: Calibration | None = None

    def settings_only(self) -> "Settings":
        """Without what a recipe or a zone has besides."""
        return Settings.model_construct(
            **{key: getattr(self, key) for key in Settings.model_fields}
        )


class Zone(Settings):
    name: str
    top: Number | None = Field(None, description="By default the zone's depths come from --tops")
    base: Number | None = None
    depth_unit: Literal["m", "ft"] | None = Field(None, description="By default the log's own")

    @model_validator(mode="after")
    def _has_thickness(self) -> Self:
        if self.top is not None and self.base is not None and self.top >= self.base:
            raise ValueError(f"the top ({self.top:g}) must be above the base ({self.base:g})")
        return self


class Recipe(Settings):
    format: Literal[1] = 1
    description: str = ""
    curves: dict[str, CurveSpec] = {}
    vocabulary: dict[str, CurveNames] = Field(
        {}, description="By role, more names that its curve may have"
    )
    quality: Quality
    zones: list[Zone] = []


def json_schema() -> dict[str, Any]:
    """The schema of a recipe as typed, in which any key may be left to inheritance."""
    schema = Recipe.model_json_schema()
    definitions = schema["$defs"]
    for part in (schema, *definitions.values()):
        part.pop("required", None)
    for part in (schema, definitions["Zone"]):
        part["properties"]["extends"] = {
            "type": "string",
            "description": "A built-in recipe or a file",
        }
    definitions["ParameterSpec"] = {
        "anyOf": [{"type": ["number", "null"]}, definitions["ParameterSpec"]]
    }
    definitions["CurveSpec"] = {"anyOf": [{"type": ["string", "null"]}, definitions["CurveSpec"]]}
    names = schema["properties"]["vocabulary"]["additionalProperties"]
    names["type"] = ["array", "string"]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}

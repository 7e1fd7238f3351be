"""Validate a merged recipe, and say where a fault was typed and what was probably meant."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from rpvs.errors import RecipeError, suggestion
from rpvs.logs.log import plain_name
from rpvs.logs.roles import DENSITY_POROSITY, ROLES, is_mineral, volume_role
from rpvs.models import METHODS, MODELS
from rpvs.models.inputs import input_parameters
from rpvs.models.model import Method, Parameter
from rpvs.recipe.merging import look_up
from rpvs.recipe.schema import Member, ParameterSpec, Recipe, Settings, Zone
from rpvs.recipe.yaml_text import Key, Tree
from rpvs.recipe.zones import extent, needs_tops

Fault = tuple[Key, str]


def validate(tree: Tree, places: Mapping[Key, str], source: str) -> Recipe:
    try:
        recipe = Recipe.model_validate(tree)
    except ValidationError as error:
        # A misspelt key explains the missing one that comes with it.
        first = min(error.errors(), key=lambda e: e["type"] != "extra_forbidden")
        fault: Fault | None = (first["loc"], _explain(first, tree))
    else:
        fault = next(_recipe_faults(recipe), None)
    if fault is None:
        return recipe
    key, problem = fault
    typed = (key[:length] for length in range(len(key), 0, -1))
    place = next((places[part] for part in typed if part in places), source)
    raise RecipeError(f"{place}: {'.'.join(map(str, key))}: {problem}")


def _explain(error: Any, tree: Tree) -> str:
    key, given = error["loc"], error["input"]
    if error["type"] == "extra_forbidden":
        if len(key) == 1 and (paths := [p for p in _paths(tree) if p.endswith(f".{key[0]}")]):
            return f"unknown key. Did you mean '{paths[0]}'?"
        return f"unknown key. {suggestion(str(key[-1]), _keys_at(key[:-1]))}"
    if error["type"] == "missing":
        return "a value is needed here."
    if error["type"] in ("model_type", "dict_type"):
        return f"should be keys with values, not {given!r:.60}."
    problem = error["msg"].removeprefix("Value error, ").removeprefix("Input ")
    return f"{problem}." if isinstance(given, dict) else f"{problem}, not {given!r:.60}."


def _paths(tree: Tree, prefix: str = "") -> Iterator[str]:
    for name, value in tree.items():
        yield prefix + name
        if isinstance(value, dict) and name != "tunable":
            yield from _paths(value, f"{prefix}{name}.")


def _keys_at(key: Key) -> list[str]:
    def section_in(annotation: Any) -> Any:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return annotation
        return next(filter(None, map(section_in, get_args(annotation))), None)

    section: Any = Recipe
    for name in key:
        if name in section.model_fields:
            section = section_in(section.model_fields[name].annotation)
    return [*section.model_fields, *["extends"] * issubclass(section, Settings)]


def _under(key: Key, faults: Iterator[Fault]) -> Iterator[Fault]:
    return (((*key, *inner), problem) for inner, problem in faults)


def _role_faults(recipe: Recipe) -> Iterator[Fault]:
    minerals = {name for settings in (recipe, *recipe.zones) for name in settings.minerals}
    roles = dict.fromkeys(minerals, volume_role("")) | ROLES
    for role, curve in recipe.curves.items():
        if role not in roles:
            yield ("curves", role), f"unknown role. {suggestion(role, roles)}"
        elif role == "density" and DENSITY_POROSITY.dimension.find(curve.unit or ""):
            continue
        elif curve.unit and not (dimension := roles[role].dimension).find(curve.unit):
            yield (
                ("curves", role, "unit"),
                f"'{curve.unit}' is not a unit of {dimension.name}. Choose from: "
                f"{', '.join(dimension.units)}.",
            )
    owners: dict[str, str] = {}
    for role, names in recipe.vocabulary.items():
        if role not in roles:
            yield ("vocabulary", role), f"unknown role. {suggestion(role, roles)}"
        for name in names:
            if (owner := owners.setdefault(plain_name(name), role)) != role:
                yield ("vocabulary", role), f"{name} is listed under {owner} too; keep one."


def _recipe_faults(recipe: Recipe) -> Iterator[Fault]:
    yield from _role_faults(recipe)
    yield from _settings_faults(recipe, recipe)
    for index, zone in enumerate(recipe.zones):
        yield from _under(("zones", index), _settings_faults(zone, recipe))
    for (_, first), (index, second) in combinations(enumerate(recipe.zones), 2):
        if _overlap(first, second):
            yield (
                ("zones", index),
                f"'{second.name}' overlaps '{first.name}'; correct their depths.",
            )


def _overlap(first: Zone, second: Zone) -> bool:
    if needs_tops(first) or needs_tops(second):
        return False
    if (first.depth_unit is None) != (second.depth_unit is None):
        return False  # cannot be told without the log
    tops, bases = zip(extent(first, "m"), extent(second, "m"), strict=True)
    return bool(max(tops) < min(bases))


def _settings_faults(settings: Settings, recipe: Recipe) -> Iterator[Fault]:
    yield from _member_faults(settings, settings, METHODS)
    if settings.model in METHODS:
        yield from _blend_faults(METHODS[settings.model], settings)
    for name, mineral in settings.minerals.items():
        has_source = name in recipe.curves or mineral.fraction is not None or not mineral.solve
        if not has_source and (mineral.neutron is None or mineral.pe is None):
            yield (
                ("minerals", name),
                "say how much of it there is: give its 'fraction', name its curve under "
                "'curves', or give its 'neutron' and 'pe' so that it can be solved for.",
            )
        if not is_mineral(name):
            yield ("minerals", name), "that name is a curve role; choose another."
    if settings.minerals["kerogen"].fraction is not None:
        yield ("minerals", "kerogen", "fraction"), "kerogen comes from a curve or from toc_from."
    if sum(mineral.fraction or 0 for mineral in settings.minerals.values()) > 1 + 1e-9:
        yield ("minerals",), "the fixed fractions add up to more than 1."
    if settings.petrophysics.gamma_clean >= settings.petrophysics.gamma_shale:
        yield ("petrophysics", "gamma_clean"), "should be less than gamma_shale."
    if settings.conditions.pore_pressure_gradient > settings.conditions.overburden_gradient:
        yield ("conditions", "pore_pressure_gradient"), "should not exceed overburden_gradient."
    tree = settings.model_dump(include=set(Settings.model_fields))
    for path, span in settings.tunable.items():
        parent, _, last = path.rpartition(".")
        if span and not (isinstance(section := look_up(tree, parent), dict) and last in section):
            yield ("tunable", path), f"there is no such key. {suggestion(path, _paths(tree))}"
        if span and span[0] >= span[1]:
            yield ("tunable", path), "the range should be [low, high]."


def _blend_faults(method: Method, settings: Settings) -> Iterator[Fault]:
    if settings.inversion == "joint" and not (method.can_fit or method.members):
        yield ("inversion",), f"{method.name} is given Vp, so it cannot be inverted jointly."
    if settings.members and not method.members:
        yield ("members",), f"{method.name} is one model, and has no members."
    for name in (settings.members.keys() ^ set(method.members)) - method.optional_members:
        listed = ", ".join(method.members)
        yield ("members", name), f"{method.name} has exactly these members: {listed}."
    for name in method.optional_members - settings.members.keys():
        if f"{name}_from" in settings.parameters:
            yield ("parameters", f"{name}_from"), f"there is no '{name}' under members; add one."
    for name, member in settings.members.items():
        yield from _under(("members", name), _member_faults(member, settings, MODELS))


def _member_faults(
    member: Member, settings: Settings, methods: Mapping[str, Method]
) -> Iterator[Fault]:
    if member.model not in methods:
        yield ("model",), f"unknown model '{member.model}'. {suggestion(member.model, methods)}"
        return
    model = methods[member.model]
    if settings.fluids.mixing == "patchy" and not model.allows_patches:
        yield ("model",), f"{model.name} cannot take patchy fluids; set fluids.mixing to wood."
    for name, choice in member.options.items():
        if name not in model.options:
            hint = "Set it under 'members'." if model.members else suggestion(name, model.options)
            yield ("options", name), f"{model.name} has no such option. {hint}"
        elif choice not in model.options[name]:
            yield (
                ("options", name),
                f"unknown choice '{choice}'. {suggestion(choice, model.options[name])}",
            )
    inputs = input_parameters(settings.minerals)
    shared = inputs if model.members else {}  # a blend's members share those that it names
    declared = {**model.parameters, **inputs}
    for name, spec in member.parameters.items():
        if name not in declared:
            hint = (model.members and _owner_hint(name, settings)) or suggestion(name, declared)
            yield ("parameters", name), f"{model.name} has no such parameter. {hint}"
        elif spec.fitted and not model.can_fit and name not in shared:
            yield ("parameters", name), f"{model.name} fits nothing. Give a plain number."
        else:
            yield from _under(("parameters", name), _parameter_faults(spec, declared[name]))


def _owner_hint(parameter: str, settings: Settings) -> str:
    for key, member in settings.members.items():
        if member.model in MODELS and parameter in MODELS[member.model].parameters:
            return f"Did you mean 'members.{key}.parameters.{parameter}'?"
    return ""


def _parameter_faults(spec: ParameterSpec, parameter: Parameter) -> Iterator[Fault]:
    least, most = parameter.limits
    low, high = spec.bounds or parameter.limits
    if spec.fitted and not parameter.curve:
        yield (), "this is a constant, and cannot be fitted at each depth. Give a plain number."
    if not least <= low < high <= most:
        yield (
            ("bounds",),
            f"should be [low, high] within [{least:g}, {most:g}], not [{low:g}, {high:g}].",
        )
    if spec.value is not None and not low <= spec.value <= high:
        yield (
            ("value",),
            f"{spec.value:g} is outside {'the bounds' if spec.bounds else 'the possible range'} "
            f"[{low:g}, {high:g}].",
        )

"""Find a recipe, follow what it extends, and apply the command line's changes."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rpvs import limits
from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.encoding import as_text
from rpvs.formats.las.header import record_in
from rpvs.formats.reading import read_bytes, read_opening
from rpvs.logs.log import Log
from rpvs.recipe.checks import validate
from rpvs.recipe.merging import FIXED_FLUID, MODEL_KEYS, look_up, merge, nested
from rpvs.recipe.schema import FORMAT, Recipe
from rpvs.recipe.yaml_text import Key, Tree, parse_yaml

DEFAULT = "auto"
BASE = "base"
"""The built-in file of default values that every recipe ends up extending."""

PARENTS = (BASE, "joint")
"""Built-in files that only hold values for others to extend."""

_WHOLE_WELL_KEYS = ("format", "description", "curves", "vocabulary", "quality", "zones")
_WELL_PROPERTIES = ("minerals", "fluids", "conditions", "petrophysics", "joint")


class RecipeText(NamedTuple):
    """A whole recipe that is in no file of its own."""

    text: str
    name: str


RecipeSource = str | Path | Mapping[str, Any] | RecipeText | None


@dataclass(frozen=True)
class _Layer:
    data: Tree
    places: Mapping[Key, str] = field(default_factory=dict)
    name: str = ""
    folder: Path | None = field(default_factory=Path)
    """Where its relative paths start; None for a built-in recipe."""


@cache
def built_in_files() -> dict[str, Path]:
    package = Path(__file__).resolve().parents[1]
    # A wheel has the folder inside the package, a checkout beside it.
    folder = package / "configs" if (package / "configs").is_dir() else package.parent / "configs"
    files = sorted(folder.rglob("*.yaml"), key=lambda path: (len(path.parts), path.stem))
    return {path.relative_to(folder).with_suffix("").as_posix(): path for path in files}


def recipe_names() -> list[str]:
    """The built-in files that can be run."""
    return [name for name in built_in_files() if name not in PARENTS]


def load_recipe(
    source: RecipeSource = None,
    changes: Sequence[tuple[str, Any]] = (),
    curves: Mapping[str, Any] | None = None,
) -> Recipe:
    """Load a built-in recipe, a file, a mapping, or the recipe recorded in an output LAS."""
    if isinstance(source, Mapping):
        first = _Layer(dict(source), name="recipe")
    elif isinstance(source, RecipeText):
        first = _layer(*source, Path())
    else:
        first = _read(source or DEFAULT, Path(), "")
    layers = _chain(first)
    # Fixed fluid values go last, where describing the fluid cannot drop them.
    for path, value in sorted(changes, key=lambda c: c[0].rpartition(".")[2] in FIXED_FLUID):
        if path.partition(".")[0] == "extends":
            raise RecipeError("--set cannot change 'extends'; choose the recipe with --recipe.")
        layers.append(_typed(nested(path, value), tuple(path.split(".")), "--set"))
    layers += (
        _typed({"curves": {role: c}}, ("curves", role.lower()), "--curve")
        for role, c in (curves or {}).items()
    )
    tree = _fold({}, layers)
    places = {key: place for layer in layers if layer.folder for key, place in layer.places.items()}
    if isinstance(tree.get("zones"), list):
        owner = next(layer for layer in reversed(layers) if "zones" in layer.data)
        tree["zones"] = [
            _zone(zone, index, tree, layers, owner) for index, zone in enumerate(tree["zones"])
        ]
    return validate(
        {key: value for key, value in tree.items() if value is not None}, places, first.name
    )


def recorded_recipe(output: Log | Path) -> RecipeText | None:
    """Return the recipe in the header of an output LAS, or None. The data is not parsed."""
    if isinstance(output, Log):
        return RecipeText(output.earlier_run, output.source) if output.earlier_run else None
    with suppress(LogError):  # the command itself reports an unreadable log
        if output.suffix.lower() == ".las" and (text := record_in(read_opening(output))):
            return RecipeText(text, str(output))
    return None


def parse_change(text: str) -> tuple[str, Any]:
    """Split KEY=VALUE; the value is YAML."""
    path, equals, value = text.partition("=")
    if not equals or not path.strip() or path.count(".") > limits.RECIPE_NESTING:
        raise RecipeError(
            f"--set {text[:80]}: write it as KEY=VALUE, such as parameters.clay_aspect=0.04."
        )
    return path.strip(), parse_yaml(value, f"--set {path}").data


def _typed(data: Tree, key: Key, option: str) -> _Layer:
    return _Layer(data, {key[:length]: option for length in range(1, len(key) + 1)}, option)


def _read(reference: str | Path, folder: Path | None, place: str) -> _Layer:
    if isinstance(reference, str) and reference in built_in_files():
        return _built_in(reference)
    path = (folder or Path()) / reference
    try:
        if path.suffix.lower() == ".las":
            if not (text := record_in(read_opening(path))):
                raise RecipeError(
                    f"{place}{path} has no recipe in its header; only rpvs's own outputs do."
                )
        else:
            content = as_text(read_bytes(path, limits.RECIPE_BYTES))
            text = content.decode(content.data).rstrip("\x1a")
    except LogError as error:
        if isinstance(error.__cause__, FileNotFoundError):
            hint = suggestion(str(reference), recipe_names())
            raise RecipeError(
                f"{place}'{reference}' is neither a built-in recipe nor a file. {hint}"
            ) from error
        raise RecipeError(f"{place}{path}: {str(error).removeprefix(f'{path}: ')}") from error
    return _layer(text, str(path), path.parent)


@cache
def _built_in(name: str) -> _Layer:
    return _layer(built_in_files()[name].read_text(encoding="utf-8"), name, None)


def _layer(text: str, name: str, folder: Path | None) -> _Layer:
    # Word processors and web pages put no-break spaces where YAML needs plain ones.
    data, lines = parse_yaml(re.sub("[\u00a0\u202f]", " ", text), name)
    if not isinstance(data, dict):
        state = "is empty" if data is None else "is not a recipe"
        raise RecipeError(
            f"{name} {state}. A recipe is YAML keys and values, such as 'extends: auto'."
        )
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise RecipeError(
            f"{name} is in recipe format {version}, and this rpvs reads format {FORMAT}. "
            "Upgrade rpvs."
        )
    return _Layer(data, {key: f"{name}, line {line}" for key, line in lines.items()}, name, folder)


def _chain(layer: _Layer) -> list[_Layer]:
    """The layer and its ancestors, the base first."""

    def identity(one: _Layer) -> object:
        return Path(one.name).resolve() if one.folder else one.name

    chain = [layer]
    while identity(layer) != BASE:
        place = layer.places.get(("extends",), layer.name) + ": extends: "
        model = layer.data.get("model")
        implied = model if model in recipe_names() else DEFAULT
        parent = layer.data.get("extends") or implied
        if not isinstance(parent, str):
            raise RecipeError(f"{place}should be one recipe's name or file.")
        layer = _read(parent, layer.folder, place)
        if identity(layer) in map(identity, chain):
            raise RecipeError(
                f"{place}this makes a cycle: {' -> '.join(one.name for one in (*chain, layer))}."
            )
        chain.append(layer)
        if len(chain) > limits.EXTENDS_DEPTH:
            raise RecipeError(
                f"{place}the chain passes the limit of {limits.EXTENDS_DEPTH} recipes."
            )
    return chain[::-1]


def _fold(tree: Tree, layers: Sequence[_Layer]) -> Tree:
    for layer in layers:
        model = layer.data.get("model")
        if "model" in tree and model != tree["model"] and model in recipe_names():
            working = _fold({}, _chain(_built_in(model)))
            tree = _without(tree, MODEL_KEYS) | {
                key: working[key] for key in MODEL_KEYS if key in working
            }
        tree = merge(tree, _without(layer.data, ["extends"]))
        if isinstance(tunable := tree.get("tunable"), dict):
            # An inherited entry goes when its key has gone; the layer's own is checked later.
            own = layer.data.get("tunable") or {}
            tree["tunable"] = {
                p: span
                for p, span in tunable.items()
                if p in own or look_up(tree, p.rpartition(".")[0])
            }
    return tree


def _without(tree: Tree, keys: Sequence[str]) -> Tree:
    return {key: value for key, value in tree.items() if key not in keys}


def _zone(zone: Any, index: int, well: Tree, layers: Sequence[_Layer], owner: _Layer) -> Any:
    """Return a zone's full settings, inherited from the well or from the recipe that it extends."""
    if not isinstance(zone, dict):
        return zone
    place = owner.places.get(("zones", index), owner.name)
    for key in zone.keys() & set(_WHOLE_WELL_KEYS):
        raise RecipeError(
            f"{place}: zones.{index}.{key}: this applies to the whole well; "
            "move it to the top level."
        )
    own = _Layer(zone, {("extends",): place}, f"zone {index} of {owner.name}", owner.folder)
    settings = _extended(own, layers) if zone.get("extends") else _without(well, _WHOLE_WELL_KEYS)
    settings = _fold(settings, [own])
    # The command line has the last word here too, wherever it speaks of this zone's model.
    foreign = MODEL_KEYS if settings.get("model") != well.get("model") else ()
    typed = (
        _without(one.data, (*_WHOLE_WELL_KEYS, "model", *foreign))
        for one in layers
        if one.name == "--set"
    )
    return _fold(settings, [_Layer(data) for data in typed])


def _extended(own: _Layer, layers: Sequence[_Layer]) -> Tree:
    ancestors = _chain(own)[:-1]
    facts = [
        _Layer({key: one.data[key] for key in _WELL_PROPERTIES if key in one.data})
        for one in layers
        if one.folder
    ]
    built_in = [one for one in ancestors if not one.folder]
    users = [one for one in ancestors if one.folder]
    return _without(_fold({}, [*built_in, *facts, *users]), _WHOLE_WELL_KEYS)

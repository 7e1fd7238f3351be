"""Write a recipe out whole, so that it gives the same result whatever the built-in ones become."""

import pickle
from functools import lru_cache
from typing import Any

from rpvs.recipe.loading import BASE
from rpvs.recipe.merging import MODEL_KEYS, difference
from rpvs.recipe.schema import FORMAT, Recipe, Settings
from rpvs.recipe.yaml_text import Tree, dump_yaml

_EXTENT = ("name", "top", "base", "depth_unit")


def recipe_text(recipe: Recipe, ascii_only: bool = False) -> str:
    return _dumped(pickle.dumps(recipe_tree(recipe)), ascii_only)


@lru_cache(maxsize=4)
def _dumped(tree: bytes, ascii_only: bool) -> str:
    """The wells of a batch mostly share one recipe, and YAML is slow to write."""
    return dump_yaml(pickle.loads(tree), ascii_only)


def recipe_tree(recipe: Recipe) -> Tree:
    well = _settings(recipe)
    tree: Tree = {"format": FORMAT, "description": recipe.description, "extends": BASE}
    tree["curves"] = {
        role: curve.model_dump(exclude_defaults=True) for role, curve in recipe.curves.items()
    }
    tree["vocabulary"] = recipe.vocabulary
    tree |= _whole(recipe)
    tree["quality"] = recipe.quality.model_dump()
    tree["zones"] = []
    for zone in recipe.zones:
        entry = zone.model_dump(include=set(_EXTENT), exclude_none=True)
        settings = _settings(zone)
        if zone.model != recipe.model or _lacks_keys(settings, well):
            entry |= {"extends": BASE} | _whole(zone) | _overrides(well, settings)
        else:
            entry |= difference(well, settings)
        tree["zones"].append(entry)
    return {key: value for key, value in tree.items() if value}


def _settings(settings: Settings) -> Tree:
    return settings.model_dump(mode="json", include=set(Settings.model_fields))


def _lacks_keys(settings: Any, well: Any) -> bool:
    """Whether a zone lacks a key that the well has, which merging could not remove."""
    if not isinstance(settings, dict) or not isinstance(well, dict):
        return False
    return any(
        key not in settings or _lacks_keys(settings[key], value) for key, value in well.items()
    )


def _overrides(well: Tree, settings: Tree) -> Tree:
    """Return in full each inherited section in which a zone differs from the well."""
    return {
        key: value
        for key, value in settings.items()
        if key not in MODEL_KEYS and value != well[key]
    }


def _whole(settings: Settings) -> Tree:
    """Every value that is set, with fixed parameters as plain numbers."""
    tree = settings.model_dump(
        mode="json", include=set(Settings.model_fields), exclude_defaults=True
    )
    # The base has its own defaults for a mineral, so these cannot be left to the schema's.
    tree["minerals"] = {
        name: mineral.model_dump(exclude_none=True) for name, mineral in settings.minerals.items()
    }
    for member in (tree, *tree.get("members", {}).values()):
        for name, spec in member.get("parameters", {}).items():
            if spec.keys() == {"value"}:
                member["parameters"][name] = spec["value"]
    return tree

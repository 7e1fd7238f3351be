"""Merge one recipe over another, and compute the difference between two."""

from typing import Any

from rpvs.recipe.yaml_text import Key, Tree

MODEL_KEYS = (
    "inversion",
    "options",
    "solver",
    "second_solver",
    "parameters",
    "members",
    "tunable",
    "calibration",
)
"""Keys that mean something only beside their model, and so do not pass to another."""

FIXED_FLUID = {"bulk", "density", "viscosity"}


def merge(base: Tree, change: Tree, key: Key = ()) -> Tree:
    """Merge mappings key by key; anything else replaces."""
    result = dict(base)
    if key[-2:-1] == ("fluids",) and _describes_anew(base, change):
        # Describing a fluid asks for its computed values in place of inherited fixed ones.
        result = {name: value for name, value in base.items() if name not in FIXED_FLUID}
    if key[-2:-1] == ("members",) and change.get("model", base.get("model")) != base.get("model"):
        result = {}
    for name, value in change.items():
        inherited = result.get(name)
        if key[-1:] == ("parameters",) and not isinstance(value, dict):
            result[name] = {"value": value}  # a plain number is fixed, whatever came before
        elif key[-1:] == ("curves",):
            role = name.lower()
            result[role] = _curve(value, result.get(role))
        elif isinstance(value, dict):
            result[name] = merge(
                inherited if isinstance(inherited, dict) else {}, value, (*key, name)
            )
        elif value is not None or not isinstance(inherited, dict) or name == "calibration":
            result[name] = value  # a section with nothing under it changes nothing
    return result


def _describes_anew(fluid: Tree, change: Tree) -> bool:
    old, new = fluid.get("type"), change.get("type")
    same_type = old == new or (old == "logs" and new != "co2")  # logs stands for oil or gas
    return (
        bool(change.keys() - ({"type"} if same_type else set())) and not FIXED_FLUID & change.keys()
    )


def _curve(value: Any, inherited: Any) -> Any:
    if isinstance(value, dict):
        return value if "name" in value or not isinstance(inherited, dict) else inherited | value
    if value is None or str(value).lower() == "none":
        return {"name": None}
    if not isinstance(value, str):
        return {"name": value}
    name, colon, unit = value.rpartition(":")
    # lasio numbers duplicate names as GR:1, which is no unit.
    return {"name": name, "unit": unit} if colon and not unit.isdigit() else {"name": value}


def difference(base: Tree, wanted: Tree) -> Tree:
    """What to merge into `base` to get `wanted`."""
    change = {}
    for name, value in wanted.items():
        if value != base.get(name):
            both = isinstance(value, dict) and isinstance(base.get(name), dict)
            change[name] = difference(base[name], value) if both else value
    return change


def nested(path: str, value: Any) -> Tree:
    """Turn a.b.c and a value into {a: {b: {c: value}}}."""
    first, dot, rest = path.partition(".")
    return {first: nested(rest, value) if dot else value}


def look_up(tree: Any, path: str) -> Any:
    for name in path.split("."):
        tree = tree.get(name) if isinstance(tree, dict) else None
    return tree

import jsonschema
import pytest
import yaml

from rpvs.errors import RecipeError
from rpvs.recipe.loading import built_in_files, load_recipe, parse_change, recipe_names
from rpvs.recipe.schema import json_schema
from rpvs.recipe.writing import recipe_text

TYPED = """\
extends: hou-pride
curves:
  porosity: {name: POR, unit: "%"}
  Sonic: ac:us/m
minerals:
  clay: {bulk: 21, shear: 7, density: 2.58}
  pyrite: {solve: true}
fluids:
  water: {salinity_ppm: 35000}
  hydrocarbon: {type: oil, api: 32, gor: 80}
parameters:
  clay_aspect: 35e-3
  consolidation: {value: 4, bounds: [0, 40], spread: 0.8}
zones:
  - {name: Chalk, top: 2600, base: 3100, extends: carbonate-four-pore}
  - {name: 1e3, top: 3100, parameters: {consolidation: 9}, fluids: {hydrocarbon: {type: gas}}}
  - {name: Cap, base: 2000, model: xu-white}
"""
BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{b}: &{b} [{', '.join([f'*{a}'] * 9)}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.fixture
def load(tmp_path):
    def from_text(text, encoding="utf-8"):
        (tmp_path / "mine.yaml").write_bytes(text.encode(encoding))
        return load_recipe(tmp_path / "mine.yaml")

    return from_text


def test_inheritance_and_zones(load):
    recipe = load(TYPED)
    assert (recipe.curves["sonic"].name, recipe.curves["sonic"].unit) == ("ac", "us/m")
    assert (recipe.parameters["clay_aspect"].value, recipe.parameters["clay_aspect"].fitted) == (
        0.035,
        False,
    )
    assert recipe.parameters["sand_aspect"] == load_recipe("hou-pride").parameters["sand_aspect"]
    chalk, below, cap = recipe.zones
    assert chalk.parameters == load_recipe("carbonate-four-pore").parameters
    assert (chalk.fluids.water.salinity_ppm, chalk.minerals["clay"].shear) == (35000, 7)
    assert (
        below.model,
        below.parameters["consolidation"].fitted,
        below.fluids.hydrocarbon.api,
    ) == ("hou-pride", False, 32)
    assert cap.parameters == load_recipe("xu-white").parameters


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_way_of_saving_gives_the_same_recipe(load, encoding):
    assert load("# température\r\n" + TYPED.replace("\n", "\r\n"), encoding) == load(TYPED)


@pytest.mark.parametrize("name", [*recipe_names(), None])
def test_a_recipe_written_out_loads_equal_and_fits_the_schema(load, name):
    text = built_in_files()[name].read_text() if name else TYPED
    recipe = load(text)
    assert load(recipe_text(recipe)) == recipe
    for form in (text.replace("35e-3", "0.035"), recipe_text(recipe)):
        jsonschema.validate(yaml.safe_load(form), json_schema())


def test_the_schema_refuses_an_unknown_key():
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"mineral": {}}, json_schema())


def test_describing_a_fluid_replaces_inherited_fixed_values(load):
    assert (
        load("extends: published/xu-white\nfluids: {water: {salinity_ppm: 1000}}").fluids.water.bulk
        is None
    )


def test_changes_apply_last():
    changes = map(
        parse_change, ["parameters.consolidation.value=5", "solver=swarm", "options.frame=dem"]
    )
    recipe = load_recipe("hou-pride", list(changes))
    assert (
        recipe.parameters["consolidation"].value,
        recipe.parameters["consolidation"].fitted,
    ) == (5, True)
    assert (recipe.solver, recipe.options) == ("swarm", {"frame": "dem"})


def test_a_member_of_auto_can_take_another_model():
    assert (
        load_recipe("auto", [("members.clastic.model", "xu-white")]).members["clastic"].parameters
        == {}
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "extends: hou-pride\nparamters: {}",
            r"mine.yaml, line 2: paramters.*Did you mean 'parameters'",
        ),
        ("minerals:\n  clay:\n    sheer: 3", r"line 3: minerals.clay.sheer.*'shear'"),
        ("extends: hou-pride\nparameters:\n  clay_aspcet: 0.1", r"line 3.*'clay_aspect'"),
        ("parameters: {consolidation: 3}", "members.clastic.parameters.consolidation"),
        ("extends: hou-pride\nparameters: {clay_aspect: 3}", "outside the possible range"),
        ("extends: hou-pride\nparameters: {clay_aspect: {bounds: [0.2, 0.1]}}", r"\[low, high\]"),
        ("minerals: {clay: {density: 2580}}", "line 1.*less than or equal to 10"),
        ("minerals: {clay: {bulk: .nan}}", "valid number"),
        ("minerals: {mica: {bulk: 60, shear: 40, density: 2.8}}", "say how much"),
        ("solver: swam", "'swarm'"),
        ("model: xuwhite", "'xu-white'"),
        ("extends: hou_pride", "line 1.*'hou-pride'"),
        ("curves: {sonik: DT}", "'sonic'"),
        ("curves: {sonic: DT:kg}", "not a unit of velocity"),
        (
            "solver: swarm\nsearch: {}\nsolver: genetic",
            "line 3: duplicate key 'solver', first given on line 1",
        ),
        ("extends: mine.yaml", "line 1.*cycle"),
        ("zones:\n- {name: A, top: 1, base: 5}\n- {name: B, top: 4, base: 9}", "line 3.*overlaps"),
        ("zones: [{name: A, top: 5, base: 1}]", "above the base"),
        ("zones: [{name: A, top: 5, curves: {sonic: DT}}]", "whole well"),
        ("format: 2", "Upgrade rpvs"),
        ("a: !!python/object/apply:os.getcwd []", "not allowed"),
        ("a: [\n", "not valid YAML"),
        ("", "empty"),
        ("a: " + "[" * 5000, "nesting"),
        (BOMB, "aliases expanded"),
        ("#" * 2**21, "larger than the limit"),
    ],
    ids=range(26),
)
def test_a_wrong_recipe_is_refused_with_its_place(load, text, words):
    with pytest.raises(RecipeError, match=words):
        load(text)


def test_changes_reach_zones_and_do_not_erase_each_other():
    zones = [{"name": "A", "top": 1, "extends": "sca-pore", "minerals": {"clay": {"shear": 9}}}]
    changes = [
        ("minerals.clay.shear", 5),
        ("parameters.consolidation", 3),
        ("fluids.hydrocarbon.bulk", 0.3),
        ("fluids.hydrocarbon.type", "gas"),
    ]
    recipe = load_recipe({"extends": "published/hou-pride", "zones": zones}, changes)
    assert (recipe.zones[0].minerals["clay"].shear, recipe.fluids.hydrocarbon.bulk) == (5, 0.3)

import pytest
from numpy.testing import assert_array_equal

import rpvs
from rpvs.recipe.loading import load_recipe
from rpvs.recipe.writing import recipe_tree
from tests.support import shaly_sand


def test_a_recipe_adds_names_and_a_well_may_lack_them():
    recipe = {"vocabulary": {"gamma": ["Lab 7"], "porosity": "XQ", "sonic": ["ABSENT"]}}
    renamed = shaly_sand().rename(columns={"GR (gAPI)": "LAB_7 (gAPI)", "PHIT (v/v)": "XQ (v/v)"})
    assert_array_equal(
        rpvs.predict(renamed, recipe)["VS_PRED"], rpvs.predict(shaly_sand())["VS_PRED"]
    )


def test_the_vocabulary_is_recorded_only_when_set():
    assert "vocabulary" not in recipe_tree(load_recipe())
    recipe = load_recipe({"vocabulary": {"sonic": "XDT"}})
    assert load_recipe(recipe_tree(recipe)).vocabulary == {"sonic": ["XDT"]}


@pytest.mark.parametrize(
    ("recipe", "message"),
    [
        ({"vocabulary": {"sonik": ["X"]}}, "Did you mean 'sonic'"),
        ({"vocabulary": {"sonic": ["X"], "shear": ["x"]}}, "listed under sonic too"),
        ({"vocabulary": {"sonic": [" "]}}, "vocabulary.sonic"),
        ({"zones": [{"name": "A", "vocabulary": {}}]}, "whole well"),
    ],
)
def test_a_wrong_vocabulary_is_refused(recipe, message):
    with pytest.raises(rpvs.RecipeError, match=message):
        load_recipe(recipe)


def test_a_table_may_have_its_depth_under_a_name_of_the_users():
    renamed = shaly_sand().rename(columns={"DEPT (m)": "Syvyys (m)"})
    assert_array_equal(
        rpvs.predict(renamed, {"vocabulary": {"depth": "syvyys"}})["VS_PRED"],
        rpvs.predict(shaly_sand())["VS_PRED"],
    )

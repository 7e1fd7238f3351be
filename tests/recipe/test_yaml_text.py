from rpvs.recipe.yaml_text import parse_yaml


def test_a_recipe_may_be_copied_with_its_code_fence():
    data, lines = parse_yaml("```yaml\r\nextends: auto\r\n```\r\n", "r.yaml")
    assert (data, lines[("extends",)]) == ({"extends": "auto"}, 2)

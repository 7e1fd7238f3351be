"""rpvs recipes"""

import json

import click

from rpvs.cli import options
from rpvs.cli.console import say, table, write_bytes


@click.command()
@click.argument("name", required=False, shell_complete=options.complete_recipe)
@click.option("--resolved", is_flag=True, help="Print every value, the inherited ones too.")
@click.option("--schema", is_flag=True, help="Print the JSON Schema of recipes, for an editor.")
def recipes(name: str | None, resolved: bool, schema: bool) -> None:
    """List the built-in recipes, or print one to edit.

    \b
    Examples:
      rpvs recipes
      rpvs recipes hou-pride > mine.yaml

    NAME may also be a recipe file or an output LAS, whose recipe is checked and printed in full.
    The recipes named base and joint hold what the others inherit.
    """
    from rpvs.recipe.loading import PARENTS, built_in_files, load_recipe, recipe_names
    from rpvs.recipe.schema import json_schema
    from rpvs.recipe.writing import recipe_text

    files = built_in_files()
    if schema:
        say(json.dumps(json_schema(), indent=2))
    elif name is None:
        rows = [[one, load_recipe(one).description] for one in recipe_names()]
        table(["recipe", "description"], rows, text_columns=2)
    elif name in PARENTS or (name in files and not resolved):
        write_bytes(files[name].read_bytes())
    else:
        write_bytes(recipe_text(load_recipe(name)).encode())

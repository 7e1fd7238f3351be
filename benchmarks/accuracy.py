"""Score a recipe as shipped on some or all of the real wells.

python benchmarks/accuracy.py MANIFEST [PATTERN...] [--recipe NAME]
"""

import argparse
from fnmatch import fnmatch
from pathlib import Path

import judging
from real_wells import read_wells

from rpvs.recipe.loading import DEFAULT, load_recipe


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", default=["*"])
    parser.add_argument("--recipe", default=DEFAULT)
    options = parser.parse_args()
    recipe, scores = load_recipe(options.recipe), []
    for well in read_wells(options.manifest):
        if any(fnmatch(well.name, pattern) for pattern in options.patterns):
            scores.append(judging.score(well, recipe))
            judging.report(well.name, scores[-1:])
    judging.report(options.recipe, scores)


if __name__ == "__main__":
    main()

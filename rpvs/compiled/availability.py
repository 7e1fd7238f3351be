"""Whether the C modules are in use. They only save time, and an install may lack them."""

import os
from importlib import import_module

_MODULES = ("rpvs.compiled._interpreter", "rpvs.formats._text", "rpvs.solvers._mixture")


def _can_be_used() -> bool:
    try:
        return not os.environ.get("RPVS_PURE_PYTHON") and all(map(import_module, _MODULES))
    except ImportError:
        return False


IS_COMPILED = _can_be_used()

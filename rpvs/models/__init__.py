"""Rock-physics models. Every module here that defines MODEL is found by its name."""

from importlib import import_module
from pkgutil import iter_modules

from rpvs.models.model import Method, Model

METHODS: dict[str, Method] = {
    module.MODEL.name: module.MODEL
    for module in (import_module(f"{__name__}.{found.name}") for found in iter_modules(__path__))
    if hasattr(module, "MODEL")
}
MODELS = {name: method for name, method in METHODS.items() if isinstance(method, Model)}
"""Those that are no blend of others."""

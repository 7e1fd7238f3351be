"""The keys that only the indicators of version 0.2 read, and a warning if they are set in vain."""

from collections.abc import Iterator
from functools import cache

from rpvs.recipe.loading import load_recipe
from rpvs.recipe.schema import Recipe, Settings

_OF_THE_INDICATORS = {
    "petrophysics": (
        *("carbonate_gamma", "carbonate_gamma_exponent", "carbonate_vp_slope"),
        *("carbonate_crossover", "carbonate_error", "dolomite_share", "dolomite_error"),
    ),
    "joint": (
        *("gamma_curvature", "gamma_from_sand", "usual_sand_gamma", "streak_cleanness"),
        *("neutron_from_well", "clay_neutron_from_well", "carbonate_under_sand"),
        *("carbonate_separation", "carbonate_density", "carbonate_pe", "carbonate_fast"),
        "carbonate_streak",
    ),
}


@cache
def _default() -> Recipe:
    return load_recipe()


def unread_keys(settings: Settings) -> Iterator[str]:
    """Yield a warning if settings that use rock types have changed any of those keys."""
    changed = [
        f"{section}.{key}"
        for section, keys in _OF_THE_INDICATORS.items()
        for key in keys
        if getattr(getattr(settings, section), key) != getattr(getattr(_default(), section), key)
    ]
    if changed:
        yield (
            f"rock types decide the lithology, so there is no effect from {', '.join(changed)}; "
            "joint.method: indicators brings back the method that reads such keys"
        )

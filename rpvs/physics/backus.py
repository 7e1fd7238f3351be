"""The long-wavelength equivalent of a stack of isotropic beds (Backus 1962)."""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array
from rpvs.physics.reflectivity import Medium


class Thomsen(NamedTuple):
    """The anisotropy that layering alone causes (Thomsen 1986)."""

    epsilon: Array
    delta: Array
    gamma: Array


class Beds:
    """Beds between `edges`, which are depths in any unit, and one more in number than the beds."""

    def __init__(self, edges: Array, rock: Medium) -> None:
        self._edges, self._density = edges, np.asarray(rock.density)
        self._p_wave, self._shear = self._density * rock.vp**2, self._density * rock.vs**2

    def _mean(self, values: Array, top: Array, base: Array) -> Array:
        top, base = (np.clip(depth, self._edges[0], self._edges[-1]) for depth in (top, base))
        total = np.concatenate([[0], np.cumsum(values * np.diff(self._edges))])
        above, below = (np.interp(depth, self._edges, total) for depth in (top, base))
        return np.asarray((below - above) / (base - top))

    def _vertical_moduli(self, top: Array, base: Array) -> tuple[Array, Array]:
        c33, c44 = (1 / self._mean(1 / one, top, base) for one in (self._p_wave, self._shear))
        return c33, c44

    def average(self, top: Array, base: Array) -> Medium:
        """Return the vertical velocities and the density from each top to its base."""
        (c33, c44), density = self._vertical_moduli(top, base), self._mean(self._density, top, base)
        return Medium(np.sqrt(c33 / density), np.sqrt(c44 / density), density)

    def anisotropy(self, top: Array, base: Array) -> Thomsen:
        shear, ratio = self._shear, self._shear / self._p_wave
        c33, c44 = self._vertical_moduli(top, base)
        c13 = c33 * self._mean(1 - 2 * ratio, top, base)
        c11 = 4 * self._mean(shear * (1 - ratio), top, base) + c13**2 / c33
        c66 = self._mean(shear, top, base)
        return Thomsen(
            epsilon=(c11 - c33) / (2 * c33),
            delta=((c13 + c44) ** 2 - (c33 - c44) ** 2) / (2 * c33 * (c33 - c44)),
            gamma=(c66 - c44) / (2 * c44),
        )

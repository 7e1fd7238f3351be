"""Pure CO2, by Span and Wagner's (1996) equation of state as CoolProp solves it.

Temperature is in Celsius and pressure in MPa. CoolProp takes seconds to import, so it is imported
only when a state is asked for.
"""

from functools import cache, lru_cache
from threading import Lock
from typing import Any

import numpy as np

from rpvs.arrays import Array, Value
from rpvs.physics.elastic import Fluid

CRITICAL_TEMPERATURE, CRITICAL_PRESSURE = 30.978, 7.3773

_KELVIN = 273.15
_TRIPLE_TEMPERATURE, _TRIPLE_PRESSURE = -56.558, 0.51795
_TEMPERATURES = (_TRIPLE_TEMPERATURE, 826.85)  # the equation's range
_PRESSURES = (1e-6, 800.0)
_OFF_THE_BOILING_LINE = 1 + 1e-5  # CoolProp refuses a pressure within a millionth of it
_CELL = (2.0, 0.04)  # Celsius, and natural logarithm of pressure
_MOST_CURVATURE = 5e-3  # a cell's departure from a bilinear surface, as a share of the value
_BILINEAR = np.array([[1, 0], [0.5, 0.5], [0, 1]])
_IN_USE = Lock()  # threads share one CoolProp state


def co2(temperature: Value, pressure: Value) -> Fluid:
    """Adiabatic modulus (density x sound speed squared, GPa), density (g/cm3) and viscosity (cP).

    On the boiling line it is the liquid. It is NaN for a missing input, for solid CO2, and outside
    the equation's range.

    Solving for every row is slow, so a row is interpolated where its cell of a fixed grid is
    smooth. Cells that the boiling line crosses, or near the critical point, are not, and their rows
    are solved singly. No row's value depends on the other rows.
    """
    shape = np.broadcast(temperature, pressure).shape
    t, p = (np.broadcast_to(one, shape).astype(float).ravel() for one in (temperature, pressure))
    found = np.full((t.size, 3), np.nan)
    in_range = (t == np.clip(t, *_TEMPERATURES)) & (p == np.clip(p, *_PRESSURES))
    rows = np.flatnonzero(in_range & (p < _melting_pressure(t)))
    if rows.size:
        found[rows] = _interpolated(t[rows], p[rows])
        for row in rows[np.isnan(found[rows, 0])]:
            found[row] = _solved(t[row], p[row])
    return Fluid(*(values.reshape(shape) for values in found.T.copy()))


def vapour_pressure(temperature: Array) -> Array:
    """The pressure in MPa at which CO2 boils; NaN above the critical temperature."""
    from CoolProp.CoolProp import PropsSI

    nodes = np.linspace(_TRIPLE_TEMPERATURE + 0.01, CRITICAL_TEMPERATURE - 0.01, 200)
    pressures = PropsSI("P", "T", nodes + _KELVIN, "Q", 0, "CO2") / 1e6
    return np.asarray(np.interp(temperature, nodes, pressures, left=np.nan, right=np.nan))


def _melting_pressure(temperature: Array) -> Array:
    """Above this pressure in MPa, CO2 is solid. Not every version of CoolProp refuses it."""
    excess = (temperature + _KELVIN) / (_TRIPLE_TEMPERATURE + _KELVIN) - 1
    return np.asarray(_TRIPLE_PRESSURE * (1 + excess * (1955.539 + 2055.4593 * excess)))


def _interpolated(temperature: Array, pressure: Array) -> Array:
    """Biquadratic in the properties' logarithms; NaN in a cell that is not smooth."""
    column, across = np.divmod(temperature / _CELL[0], 1)
    line, up = np.divmod(np.log(pressure) / _CELL[1], 1)
    cells, cell_of = np.unique(column + 1j * line, return_inverse=True)
    nodes = np.array([_cell(int(cell.real), int(cell.imag)) for cell in cells])
    logarithms = sum(
        (a * b)[:, None] * nodes[cell_of, i, j]
        for i, a in enumerate(_lagrange(across))
        for j, b in enumerate(_lagrange(up))
    )
    return np.asarray(np.exp(logarithms))


def _lagrange(x: Array) -> tuple[Array, Array, Array]:
    """The weights of nodes at 0, 0.5 and 1."""
    return (2 * x - 1) * (x - 1), 4 * x * (1 - x), x * (2 * x - 1)


@lru_cache(maxsize=20_000)
def _cell(column: int, line: int) -> Array:
    """The properties' logarithms at a cell's 3 x 3 nodes, or NaN if it is not smooth."""
    steps = np.array([0, 0.5, 1])
    temperatures, pressures = _CELL[0] * (column + steps), np.exp(_CELL[1] * (line + steps))
    nodes = np.log([[_solved(t, p) for p in pressures] for t in temperatures])
    bilinear = np.einsum("ia,jb,abk->ijk", _BILINEAR, _BILINEAR, nodes[::2, ::2])
    return np.where(np.abs(nodes - bilinear).max() < _MOST_CURVATURE, nodes, np.nan)


@lru_cache(maxsize=20_000)
def _solved(temperature: float, pressure: float) -> tuple[float, float, float]:
    state, inputs = _equation_of_state()
    for pascals in (1e6 * pressure, 1e6 * pressure * _OFF_THE_BOILING_LINE):
        try:
            with _IN_USE:
                state.update(inputs, pascals, temperature + _KELVIN)
                density, speed = state.rhomass() / 1000, state.speed_sound() / 1000
                return density * speed**2, density, 1000 * state.viscosity()
        except ValueError:  # on the boiling line, or a cell's node that is out of range
            continue
    return np.nan, np.nan, np.nan


@cache
def _equation_of_state() -> tuple[Any, int]:
    from CoolProp.CoolProp import PT_INPUTS, AbstractState

    return AbstractState("HEOS", "CO2"), PT_INPUTS

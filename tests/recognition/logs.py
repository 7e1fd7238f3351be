"""A small synthetic well, whose curves can be given any name, unit and description."""

import numpy as np

from rpvs.logs.log import Curve, HeaderItem, Log
from rpvs.recognition.selection import select_curves

ROWS = 60
_ROCK = np.sin(np.arange(ROWS) / 5)
VP = 3.7 + 0.5 * _ROCK
TRUTH = {
    "depth": 2000 + 0.5 * np.arange(ROWS),
    "tvd": 1800 + 0.4 * np.arange(ROWS),
    "tvdss": 1775 + 0.4 * np.arange(ROWS),
    "inclination": 37 + _ROCK,
    "sonic": 304.8 / VP,
    "shear": 304.8 / (0.8 * VP - 0.9),
    "density": 2.42 + 0.1 * _ROCK,
    "neutron": 0.22 - 0.08 * _ROCK,
    "gamma": 70 - 30 * _ROCK,
    "pe": 3 + _ROCK,
    "resistivity": 5 + 3 * _ROCK,
    "caliper": 9 + 0.3 * _ROCK,
    "density_correction": 0.02 * _ROCK,
    "porosity": 0.15 - 0.05 * _ROCK,
    "effective_porosity": 0.12 - 0.05 * _ROCK,
    "shale": 0.4 - 0.3 * _ROCK,
    "clay": 0.3 - 0.2 * _ROCK,
    "sw": 0.7 + 0.2 * _ROCK,
    "water_resistivity": np.full(ROWS, 0.05),
}


def curve(line, values):
    """From a line as LAS has it: `NAME.UNIT:description`."""
    title, _, description = line.partition(":")
    name, _, unit = title.partition(".")
    return Curve(name, unit, np.resize(np.array(values, float), ROWS), description)


def select(curves, header=(), **choices):
    """`curves` maps lines to values, and the first is the index. `header` has `NAME.UNIT value`."""
    items = {}
    for line in header:
        text, _, description = line.partition(":")
        title, value = text.split()
        name, _, unit = title.partition(".")
        items[name] = HeaderItem(name, unit, value, description)
    if not any(line.startswith("DEPT") for line in curves):
        curves = {"DEPT.M": TRUTH["depth"], **curves}
    made = tuple(curve(line, values) for line, values in curves.items())
    return select_curves(Log("test", "test", made, 0, items), choices)


def with_gap(values, rows=slice(40, None), filler=np.nan):
    values = np.array(values)
    values[rows] = filler
    return values

"""SYNTHETIC wells of blocky beds, with what the tools read in textbook rocks."""

import numpy as np
import pandas as pd

TITLES = ["DT (us/ft)", "RHOB (g/cm3)", "NPHI (v/v)", "PEF (b/e)", "GR (gAPI)", "RT (ohm.m)"]
SAND = (84, 2.30, 0.185, 1.85, 28, 1.1)
SHALE = (98, 2.47, 0.34, 3.2, 110, 2.0)
LIMESTONE = (62, 2.54, 0.10, 4.9, 18, 6.0)
DOLOMITE = (53, 2.69, 0.13, 3.05, 22, 7.0)
_NOISE = (0.4, 0.006, 0.004, 0.05, 1.5, 0.0)


def changed(rock, **readings):
    names = [title.split()[0] for title in TITLES]
    return tuple(readings.get(name, value) for name, value in zip(names, rock, strict=True))


def beds(*rocks, thickness=12.0, step=0.2, noise=1.0, top=2500.0):
    """A log, and the middle row of each bed. `thickness` is one value, or one for each bed."""
    bases = np.cumsum(np.broadcast_to(thickness, len(rocks)))
    depth = np.arange(step / 2, bases[-1], step)
    values = np.array(rocks, float)[np.searchsorted(bases, depth)]
    values += noise * np.random.default_rng(0).normal(0, _NOISE, values.shape)
    frame = pd.DataFrame(values, columns=TITLES)
    frame.insert(0, "DEPT (m)", top + depth)
    return frame, np.searchsorted(depth, bases - np.asarray(thickness) / 2)

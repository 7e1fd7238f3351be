"""Wells of a few uniform beds, whose seismic can be worked out by hand."""

import numpy as np
import pandas as pd
import segyio

from rpvs.physics.reflectivity import Medium
from tests.support import SAMPLES

SHALE, SAND, LIME = Medium(2.8, 1.25, 2.35), Medium(2.5, 1.55, 2.1), Medium(5.0, 2.7, 2.6)
WELL_E, TOPS_E, SHOTS_E, TRACE_E = (
    SAMPLES / "seismic" / f"synthetic_e{end}"
    for end in (".las", "_tops.csv", "_checkshots.txt", "_trace.sgy")
)


def layered(*beds, top=1000.0, step=0.25):
    """Each bed is a thickness in m and a rock."""
    rocks = np.vstack([np.tile(rock, (round(metres / step), 1)) for metres, rock in beds])
    vp, vs, density = rocks.T
    depth = top + step * np.arange(len(rocks))
    columns = {"DEPT (m)": depth, "TVD (m)": depth, "DT (us/ft)": 304.8 / vp}
    return pd.DataFrame(columns | {"DTS (us/ft)": 304.8 / vs, "RHOB (g/cm3)": density})


def random_beds(seed=0, count=60):
    random = np.random.default_rng(seed)
    vp = random.uniform(2.7, 3.5, count)
    rocks = (Medium(v, v / random.uniform(1.7, 2.1), 1.74 * v**0.25) for v in vp)
    return layered(*((random.integers(4, 25), rock) for rock in rocks))


def write_segy(path, traces, interval=4.0, offsets=None, delay=0):
    traces = np.atleast_2d(traces).astype(np.float32)
    segyio.tools.from_array(str(path), traces, dt=round(1000 * interval), delrt=delay)
    with segyio.open(str(path), "r+", ignore_geometry=True) as file:
        for number, offset in enumerate([] if offsets is None else offsets):
            file.header[number] = {segyio.TraceField.offset: int(offset)}
    return path

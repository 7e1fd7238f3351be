"""Wells and readers that the tests of the log display share. The wells are synthetic."""

from pathlib import Path

import numpy as np
import pandas as pd

from tests.support import las_text, shaly_sand

QUICK = "greenberg-castagna"
ELEVATION = 30.0
FORMATIONS = pd.DataFrame({"Formation": ["Upper", "Lower"], "Top (m)": [1990, 2040]})


def traces_of(plot):
    return {trace.label: trace for track in plot._display.tracks for trace in track.traces}


def slanted_well(path: Path, elevation=ELEVATION, **curves):
    """A hole from 2000 to 2078 m at 60 degrees, so that its TVD runs from 1500 to 1539 m."""
    frame = shaly_sand().assign(**curves or {"TVD (m)": 1500 + np.arange(40.0)})
    header = f"~Parameter\nEKB.M {elevation} : Kelly bushing\n" if elevation else ""
    path.write_text(las_text(frame).replace("~Curve", f"{header}~Curve"))
    return path

"""Gather the runs of a well's zones into columns as long as the log."""

import numpy as np

from rpvs.arrays import Array, Integers, Value
from rpvs.flags import Flag
from rpvs.logs.output_curves import Output
from rpvs.prediction.zone import ZoneRun

_VERY_LONG = 250_000  # rows; the rock's curves are then held to the seven digits that are written


class Columns:
    """Each run is copied in as it ends, so that a long well is not held twice."""

    def __init__(self, size: int) -> None:
        self.vp, self.vs, self.sigma = (np.full(size, np.nan) for _ in range(3))
        self.flags = np.full(size, int(Flag.NO_PREDICTION), np.int16)
        self._precision = np.float32 if size >= _VERY_LONG else np.float64
        self._values: dict[str, Array] = {}
        self._parameters: dict[str, Output] = {}
        self._estimates: dict[str, Output] = {}

    def add(self, rows: Integers, run: ZoneRun) -> None:
        has_failed = np.isnan(run.vs)

        def answered(values: Value) -> Array:
            return np.where(has_failed, np.nan, values) if has_failed.any() else np.asarray(values)

        def store(output: Output, absent: float) -> None:
            if output.name not in self._values:
                self._values[output.name] = np.full(self.vs.size, absent, self._precision)
            self._values[output.name][rows] = answered(output.values)

        self.vp[rows], self.sigma[rows] = answered(run.vp), answered(run.sigma)
        self.vs[rows] = run.vs
        self.flags[rows] = run.flags
        for output in run.outputs:
            store(output, np.nan)
            self._parameters[output.name] = output._replace(values=self._values[output.name])
        for output, is_needed in run.estimates:
            store(output, 0.0 if output.unit == "v/v" else np.nan)
            if is_needed.any():
                self._estimates[output.name] = output._replace(
                    description=f"{output.description}, estimated", values=self._values[output.name]
                )

    def close(self) -> None:
        """Blank the estimated volumes in rows with no prediction, and free the working arrays."""
        unpredicted = np.flatnonzero(np.isnan(self.vs))
        for name in self._estimates:
            self._values[name][unpredicted] = np.nan
        self._values.clear()

    @property
    def parameters(self) -> list[Output]:
        """Fitted parameters and the model's own curves, missing in zones that have none such."""
        return list(self._parameters.values())

    @property
    def estimates(self) -> list[Output]:
        return list(self._estimates.values())

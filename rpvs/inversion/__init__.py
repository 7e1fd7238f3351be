"""The rock at each depth, by the joint inversion or by the papers' sequential method."""

from typing import Protocol

from rpvs.arrays import Array
from rpvs.inversion.joint.invert import invert_jointly
from rpvs.inversion.result import Fit, Interpretation
from rpvs.inversion.sequential.invert import invert_sequentially
from rpvs.logs.measurements import Measurements
from rpvs.recipe.schema import Settings


class Inversion(Protocol):
    def __call__(
        self, logs: Measurements, settings: Settings, details: bool, vs: Array | None
    ) -> tuple[Interpretation, Fit]:
        """Find the rock and its velocities. `vs` is measured shear to fit, in km/s.

        Without `details`, the spread and the output curves are left out, as in calibration.
        """


INVERSIONS: dict[str, Inversion] = {"joint": invert_jointly, "sequential": invert_sequentially}
"""By a recipe's `inversion`."""

"""The bits of the RP_FLAG curve."""

from enum import IntEnum


class Flag(IntEnum):
    NO_PREDICTION = 1
    INPUT_CLIPPED = 2
    VP_NOT_REACHED = 4
    PARAMETER_AT_BOUND = 8
    POOR_LOG_QUALITY = 16
    INPUT_FALLBACK = 32
    OUTSIDE_CALIBRATION = 64
    MODELLED_SONIC = 128
    DEVIATED_SHALE = 256
    NOT_CONVERGED = 512

    @property
    def key(self) -> str:
        """Its name in JSON."""
        return self.name.lower()

    @property
    def words(self) -> str:
        if self is Flag.INPUT_FALLBACK:
            return "default used"
        return self.key.replace("_", " ").replace("vp", "Vp")

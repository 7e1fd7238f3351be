"""Whether a calibration helps: its gain on held-out rows, against the scatter of that gain."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

_CONFIDENCE = 0.9  # one-sided, so gain - noise to gain + noise is an 80 % interval
_LEAST_GAIN = 0.01  # a smaller share of the error comes and goes by chance
_LEAST_NOISE = 0.01  # points, which is the last decimal printed
FEWEST_WELLS = 3
"""Fewer cannot show the scatter between wells, so that between depth blocks stands in."""


class Fold(NamedTuple):
    name: str
    rows: int
    before: float
    after: float


@dataclass(frozen=True)
class Verdict:
    """Errors are in percent, and the gain and the noise in percentage points."""

    wells: int
    folds: list[Fold]
    """Each well, or each depth block of a lone well, calibrated without it."""
    block_gains: Sequence[float]
    """In each depth block of each held-out well."""

    @property
    def before(self) -> float:
        return float(np.mean([fold.before for fold in self.folds]))

    @property
    def after(self) -> float:
        return float(np.mean([fold.after for fold in self.folds]))

    @property
    def gain(self) -> float:
        return self.before - self.after

    @property
    def improved(self) -> int:
        return sum(fold.after < fold.before for fold in self.folds)

    @property
    def noise(self) -> float:
        """The gain that chance could give, by Student's t on the paired errors."""
        from scipy.special import stdtrit

        gains = [fold.before - fold.after for fold in self.folds]
        # Two wells' gains have the same sign only if their mean is beyond half their difference.
        disagreement = abs(gains[0] - gains[1]) / 2 if self.wells == 2 else 0.0
        sample = gains if self.wells >= FEWEST_WELLS else self.block_gains
        standard_error = np.std(sample, ddof=1) / np.sqrt(len(sample))
        scatter = float(stdtrit(len(sample) - 1, _CONFIDENCE) * standard_error)
        return max(scatter, disagreement, _LEAST_GAIN * self.before, _LEAST_NOISE)

    @property
    def effect(self) -> Literal["helps", "none", "harms"]:
        return "none" if abs(self.gain) <= self.noise else "helps" if self.gain > 0 else "harms"

    @property
    def helps(self) -> bool:
        return self.effect == "helps"

    def sentences(self) -> list[str]:
        held_out = "wells" if self.wells > 1 else "depth blocks"
        opening = "helps" if self.helps else "does not help"
        opening += {1: " within this well", 2: " in these two wells"}.get(self.wells, "")
        size, noise = f"{abs(self.gain):.2f} points", f"the noise of {self.noise:.2f}"
        judgement = {
            "helps": f"The gain of {size} is beyond {noise}.",
            "none": f"There is no gain: the change of {size} is within {noise}.",
            "harms": f"It makes the prediction worse: the loss of {size} is beyond {noise}.",
        }
        caveats = {
            1: "One well's blocks share its tools and its bias, so they cannot show what another "
            "well would gain. For this well alone, see predict --tie.",
            2: "With two wells, each was predicted from only one, and the noise comes from their "
            "depth blocks. That is a weak test, and a third well may not gain.",
        }
        return [
            f"Calibration {opening}: in cross-validation over {held_out}, "
            f"the error goes from {self.before:.2f} % to {self.after:.2f} %.",
            f"{judgement[self.effect]} "
            f"The error fell in {self.improved} of {len(self.folds)} {held_out}.",
            *([caveats[self.wells]] if self.wells in caveats else []),
        ]

"""`calibrate`."""

import os
from collections.abc import Sequence
from pathlib import Path

from rpvs.api.reading import paths_and_logs
from rpvs.api.sources import (
    CurveChoices,
    Overrides,
    PathLike,
    RecipeLike,
    Source,
    Table,
    Tuned,
    request_of,
)
from rpvs.batch.executors.stages import Stages
from rpvs.batch.jobs.calibrate import CalibrationRun, run_calibration, write_recipe
from rpvs.batch.outputs import refuse_overwriting
from rpvs.calibration.verdict import Fold


class Calibration(Tuned):
    """A calibrated recipe, which any call takes as its `recipe`. Errors are in percent."""

    def __init__(self, run: CalibrationRun, start: list[Path]) -> None:
        self._result, self._start = run.result, start
        verdict = run.result.verdict
        self.helps: bool = verdict.helps
        """Whether `gain` is beyond `noise`. If not, the starting constants were kept."""
        self.verdict: str = verdict.effect
        """It is helps, none or harms."""
        self.folds: list[Fold] = verdict.folds
        """Each blind well or depth block: its name, rows, and error before and after."""
        self.before: float = verdict.before
        self.after: float = verdict.after
        self.gain: float = verdict.gain
        """The fall in the cross-validated error, in percentage points."""
        self.noise: float = verdict.noise
        """The gain that the scatter between the held-out wells or blocks could give by chance."""
        self.changes: dict[str, tuple[float, float]] = {
            key: (old, new) for key, old, new in run.result.changes
        }
        self.failures: list[str] = [one.record["error"] for one in run.outcomes if one.failed]
        """Why any well could not be used."""
        self.warnings: list[str] = [
            f"{one.label}: {text}" for one in run.outcomes for text in one.record["warnings"]
        ]

    def __repr__(self) -> str:
        return (
            f"<Calibration: {self.before:.2f} % to {self.after:.2f} % in cross-validation "
            f"(verdict: {self.verdict}), "
            f"{len(self.changes)} constant(s) changed, {len(self.failures)} well(s) failed>"
        )

    @property
    def text(self) -> str:
        """The recipe, as YAML."""
        return self._result.text()

    def write(self, path: PathLike) -> None:
        """Write it as .yaml. The starting recipe's file is refused."""
        refuse_overwriting([Path(path)], self._start)
        write_recipe(self._result, Path(path))


def calibrate(
    sources: "Source | Sequence[Source]",
    recipe: RecipeLike = None,
    *,
    curves: CurveChoices = None,
    overrides: Overrides = None,
    tops: Table = None,
    survey: Table = None,
    well: str | None = None,
    encoding: str | None = None,
    pull: float = 1.0,
    keep_suspect: bool = False,
    jobs: int = 1,
) -> Calibration:
    """Fit a recipe's constants to wells that have measured shear. A path may be a folder.

    `jobs` is the number of processes, and does not change the result.
    """
    request = request_of(recipe, curves, overrides, tops, survey, well, encoding)
    run = run_calibration(paths_and_logs(sources, well), request, pull, keep_suspect, Stages(jobs))
    return Calibration(run, [Path(recipe)] if isinstance(recipe, str | os.PathLike) else [])

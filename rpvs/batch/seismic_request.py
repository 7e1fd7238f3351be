"""The check-shots, seismic and options that a run gives each well, and that well's synthetic."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Mask, fill
from rpvs.batch.request import Request
from rpvs.errors import LogError, RecipeError
from rpvs.flags import Flag
from rpvs.formats import segy
from rpvs.formats.checkshots import CheckShotFile, CheckShots, read_checkshots
from rpvs.formats.log_names import plain_stem
from rpvs.formats.well_names import well_parts
from rpvs.formats.well_tables import TableSource
from rpvs.logs.log import Log
from rpvs.logs.output_curves import OutputCurve, by_name, has_flag
from rpvs.prediction.fill import filled
from rpvs.prediction.well import Well, checked, measured_well
from rpvs.seismic.elastic_logs import Written, chosen_case, elastic_logs
from rpvs.seismic.good_logs import GoodLogs, as_they_stand, believed, has_long_gap, is_blocked
from rpvs.seismic.options import SyntheticOptions
from rpvs.seismic.synthetic import WellSynthetic, make_synthetic

# What may follow the well in a file's name. Any other letters could be a sidetrack's.
_CONTENTS = re.compile("CHECK|(?:CHECK)?SHOTS?|CS|VEL|VSP|TDR?|TZ|SEISMIC|TRACE|GATHER|STACK")


@dataclass(frozen=True)
class SeismicRequest:
    options: SyntheticOptions
    checkshots: CheckShotFile | Path | None = None
    """One table, or a folder with a table for each well."""
    columns: Mapping[str, str] = field(default_factory=dict)
    seismic: Path | None = None
    """One SEG-Y file, or a folder with a file for each well."""
    afresh: bool = False
    """Whether an output's own prediction is set aside."""

    @staticmethod
    def of(
        options: SyntheticOptions,
        checkshots: TableSource | None,
        columns: Mapping[str, str],
        seismic: Path | None,
        afresh: bool,
    ) -> "SeismicRequest":
        if columns and not checkshots:
            raise RecipeError("--checkshot-column needs --checkshots FILE.")
        if checkshots and options.overburden_velocity:
            raise RecipeError("--overburden-velocity is for a well with no --checkshots. Drop one.")
        for name in ("trace", "max_shift"):
            if getattr(options, name) is not None and not seismic:
                raise RecipeError(f"--{name.replace('_', '-')} needs --seismic FILE.")
        table: CheckShotFile | Path | None = None
        if isinstance(checkshots, Path) and os.path.isdir(checkshots):
            table = checkshots.absolute()
        elif checkshots:
            table = read_checkshots(checkshots, columns)
        return SeismicRequest(options, table, columns, seismic, afresh)

    @property
    def paths(self) -> list[Path]:
        """Every file and folder that is read."""
        shots, wavelet = self.checkshots, self.options.wavelet
        table = Path(shots.source) if isinstance(shots, CheckShotFile) else shots
        given = [path for path in (table, self.seismic, wavelet and wavelet.path) if path]
        return given + [file for path in given for file in _files_in(path)]

    @property
    def of_one_well(self) -> list[str]:
        """The files that name no well, and so cannot be right for several."""
        shots, seismic = self.checkshots, self.seismic
        tables = (
            [shots.source] if isinstance(shots, CheckShotFile) and len(shots.wells) == 1 else []
        )
        return tables + [str(seismic)] * bool(seismic and not os.path.isdir(seismic))

    def for_log(self, log: Log, request: Request, path: Path | None = None) -> "WellInputs":
        names = [*([plain_stem(path)] if path else []), log.well]
        shots, seismic = self.checkshots, self.seismic
        if isinstance(shots, Path):
            tables = [one for one in _files_in(shots) if not _is_segy(one)]
            shots = read_checkshots(_named_after(names, tables, shots, "table"), self.columns)
        if seismic and os.path.isdir(seismic):
            seismic = _named_after(
                names, [*filter(_is_segy, _files_in(seismic))], seismic, "SEG-Y file"
            )
        own = request.for_log(log)
        well = measured_well(own.recognise(log), own.recipe, own.tops, own.surveys)
        if blocked := is_blocked(well):
            never_flat = own.recipe.quality.model_copy(update={"flat_length": 1e9})
            recipe = own.recipe.model_copy(update={"quality": never_flat})
            well = measured_well(well.recognised, recipe, own.tops, own.surveys)
        return WellInputs(
            well,
            as_they_stand(well) if blocked else believed(well),
            replace(own, fill=request.fill, tie=request.tie is not False, restores_rock=False),
            shots.of_well(log.well) if shots else None,
            segy.read_segy(seismic) if seismic else None,
            self.options,
            self.afresh,
        )


def _files_in(folder: Path) -> list[Path]:
    found = sorted(folder.iterdir()) if os.path.isdir(folder) else []
    return [path for path in found if not path.name.startswith((".", "~$"))]


def _is_segy(path: Path) -> bool:
    return path.suffix.lower()[1:] in segy.SUFFIXES


def _is_named(path: Path, name: str) -> bool:
    own = well_parts(name)
    parts = well_parts(path.stem)
    return parts[: len(own)] == own and all(map(_CONTENTS.fullmatch, parts[len(own) :]))


def _named_after(names: list[str], files: list[Path], folder: Path, kind: str) -> Path:
    """Return the file whose name is the log file's or the well's, however it is punctuated."""
    for name in filter(None, names):
        found = [path for path in files if _is_named(path, name)]
        if len(found) > 1:
            raise LogError(f"both {found[0]} and {found[1]} are named after this well. Keep one.")
        if found:
            return found[0]
    wanted = " or ".join(f"'{name}'" for name in dict.fromkeys(names) if name)
    raise LogError(f"{folder} has no {kind} named after {wanted}.")


class WellInputs(NamedTuple):
    well: Well
    good: GoodLogs
    request: Request
    """Its `fill` is what the user said, and not what an output passes on."""
    shots: CheckShots | None
    seismic: segy.Traces | None
    options: SyntheticOptions
    afresh: bool

    def fingerprint(self) -> list[bytes]:
        """All that the synthetic depends on, besides the log's own curves and the recipe."""
        wavelet, tops = self.options.wavelet, self.well.intervals()
        said = replace(self.options, wavelet=None), self.afresh, self.request.fill, tops
        parts = [said, *(curve.values for curve in self.well.recognised.earlier_curves)]
        parts += (
            part
            for one in (wavelet, self.shots, self.seismic)
            if one
            for part in vars(one).values()
        )
        return [
            one.tobytes() if isinstance(one, np.ndarray) else repr(one).encode() for one in parts
        ]

    def synthetic(self) -> WellSynthetic:
        well = self.well
        stored = {
            name: curve.values for name, curve in by_name(well.recognised.earlier_curves).items()
        }
        case = chosen_case(stored, self.options.case, well)
        kept = {} if self.afresh else stored
        reach = np.isfinite(self.good.sonic)
        if self.request.fill is not False:
            reach |= _is_filled(kept, len(well))
        predicted = self._completed(kept, reach)
        if self.request.fill:
            reach |= _is_filled(predicted, len(well))
        if self.request.fill is False:
            predicted = {**predicted, OutputCurve.VP_FIT.name: np.full(len(well), np.nan)}
        logs = elastic_logs(well, self.good, predicted, stored, case, reach)
        return make_synthetic(well, logs, self.shots, self.seismic, self.options)

    def _completed(self, kept: Written, has_sonic: Mask) -> Written:
        """Return the `kept` prediction, with a new one where that leaves a long gap."""
        well, asked = self.well, self.request.fill
        if not has_sonic.any() and not asked:
            well.selection.require("sonic", "a synthetic", ", or model one with --fill")
        depth = well.selection["depth"]
        fills = has_long_gap(depth, has_sonic, has_sonic) if asked is None else asked
        needs = {OutputCurve.VS_PRED: self.good.shear, OutputCurve.RHOB_FIT: self.good.density}
        if not fills and not any(
            kind.name not in kept and has_long_gap(depth, np.isfinite(measured), has_sonic)
            for kind, measured in needs.items()
        ):
            return kept
        # A tie keeps the joint between measured and predicted shear from reflecting.
        tie = bool(self.request.tie) and bool(np.isfinite(well.trusted_shear()).any())
        ready = well.heeding_shear() if tie else well
        ready = checked(filled(ready, tie) if fills else ready, self.request.recipe)
        prediction = replace(self.request, tie=tie).predict(ready, keep_rock=False)
        new = {curve.name: curve.values for curve in prediction.curves()}
        is_new = _is_filled(new, len(well)) & ~has_sonic
        return {
            name: np.where(is_new, values, fill(kept.get(name, values), values))
            for name, values in new.items()
        }


def _is_filled(written: Written, size: int) -> Mask:
    nothing: Array = np.full(size, np.nan)
    flags, vp = (
        written.get(kind.name, nothing) for kind in (OutputCurve.RP_FLAG, OutputCurve.VP_FIT)
    )
    return has_flag(flags, Flag.MODELLED_SONIC) & np.isfinite(vp)

"""Decide where each well's synthetic goes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rpvs.batch.jobs.job import WellsJob
from rpvs.batch.jobs.synthetic import FORMATS, SyntheticJob
from rpvs.batch.outputs import (
    DEFAULT_FOLDER,
    Source,
    Target,
    distinct_names,
    is_one_output,
    output_format,
    refuse_overwriting,
)
from rpvs.batch.planning import Plan
from rpvs.batch.seismic_request import SeismicRequest
from rpvs.errors import RecipeError

_OTHER_SPELLINGS = {"segy": "sgy", "htm": "html"}


@dataclass(frozen=True)
class SyntheticPlan(Plan):
    seismic: SeismicRequest

    blank_fields = SyntheticJob.blank_fields

    @property
    def other_inputs(self) -> list[Path]:
        return [*self.request.tables, *self.seismic.paths]

    def _targets(self, sources: Sequence[Source], is_merged: bool) -> list[Target]:
        path = Path(self.output or DEFAULT_FOLDER)
        if is_one_output(self.output) or path.is_file():
            format_ = output_format(path, FORMATS)
            if len(sources) > 1:
                raise RecipeError(
                    f"-o {path} is one output, but there are {len(sources)} inputs. Give a folder."
                )
            if self.format not in (None, _OTHER_SPELLINGS.get(format_, format_)):
                raise RecipeError(f"--format {self.format} contradicts -o {path}. Drop --format.")
            targets = [Target(path, format_)]
        else:
            format_ = self.format or "sgy"
            # A prediction in the same folder has the log's own name.
            ending = f"{'_synthetic' * (format_ in ('las', 'csv'))}.{format_}"
            targets = [
                Target(path / name.with_name(name.stem + ending), format_, in_folder=True)
                for name in distinct_names(sources, "las")
            ]
        refuse_overwriting([one.path for one in targets if one.path], [one.path for one in sources])
        return targets

    def _job(self, path: Path, target: Target) -> WellsJob:
        seismic = self.seismic.seismic
        own = replace(self.seismic, seismic=seismic and self._path(seismic))
        return SyntheticJob(path, self.request, target, own, self.resume)

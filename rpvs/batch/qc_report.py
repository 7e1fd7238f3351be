"""The QC page of a run. Plotting is imported only if one is wanted."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rpvs.batch.jobs.job import Illustrator, Outcome
from rpvs.batch.outputs import output_format
from rpvs.errors import RecipeError

if TYPE_CHECKING:
    from rpvs.report.layout_loading import LayoutSource


def illustrator(
    report: Path | None, layout: "LayoutSource" = None, axis: str | None = None, suffix: str = ""
) -> Illustrator | None:
    """Check the page's options before any well is run. The result can be sent to a worker."""
    if report is None:
        if layout is not None or axis:
            raise RecipeError("--layout and --axis are for the QC page. Add --report FILE.html.")
        return None
    output_format(report, ("html", "htm"), "--report")
    from rpvs.report.depth_axis import checked_axis
    from rpvs.report.layout_loading import load_layout
    from rpvs.report.panel import panel_of

    return partial(
        panel_of, layout=load_layout(layout), axis=checked_axis(axis or "md"), suffix=suffix
    )


def write_outcomes(
    path: Path, title: str, outcomes: Sequence[Outcome], notes: Sequence[str] = ()
) -> None:
    from rpvs.report.page import Entry, write_report

    entries = [
        Entry(
            outcome.record["input"],
            outcome.record["well"] or "",
            outcome.record.get("recipe") or "",
            outcome.record["warnings"],
            outcome.record["error"] or "",
            None if outcome.failed else outcome.illustration,
        )
        for outcome in outcomes
    ]
    write_report(path, title, entries, notes)

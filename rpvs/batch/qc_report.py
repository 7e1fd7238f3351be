"""The QC page of a run. Plotting is imported only if one is wanted."""

from collections.abc import Sequence
from pathlib import Path

from rpvs.batch.jobs.job import Illustrator, Outcome
from rpvs.batch.outputs import output_format


def illustrator(report: Path | None) -> Illustrator | None:
    if report is None:
        return None
    output_format(report, ("html", "htm"), "--report")
    from rpvs.report.panel import panel_of

    return panel_of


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

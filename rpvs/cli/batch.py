"""Run jobs for a command: the executor, the progress bar, the report and the closing failures."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from rpvs.analysis.substitution.summary import SubstitutionSummary
from rpvs.batch.deliveries import DELIVERY_SUFFIXES
from rpvs.batch.executors.cluster import Cluster
from rpvs.batch.executors.executor import Executor, Job, in_order, in_this_process
from rpvs.batch.executors.workers import available_cores, on_workers
from rpvs.batch.jobs.job import Outcome
from rpvs.batch.outputs import DEFAULT_FOLDER, is_one_output
from rpvs.batch.planning import Plan, PredictPlan
from rpvs.batch.qc_report import illustrator, write_outcomes
from rpvs.batch.request import Request
from rpvs.batch.well_selection import sources_of
from rpvs.cli.console import progress, say, say_error, say_json, warn, write_bytes
from rpvs.cli.options import Running, Writing
from rpvs.errors import RecipeError, is_of_missing_data
from rpvs.flags import Flag
from rpvs.prediction.well import left_out_text

Details = Callable[[dict[str, Any]], Iterable[tuple[str, object]]]
"""The labelled lines that describe a well's record. An empty one is not printed."""

_LEAST_SHIFT = 0.15  # m; a smaller depth mismatch is not worth a line


def choose_executor(count: int, jobs: int | None) -> Executor:
    # Even one job at a time runs in a worker, so that its death does not end the batch.
    return in_this_process if count == 1 else on_workers(jobs or available_cores())


def run_jobs(
    jobs: Sequence[Job], executor: Executor, show: Callable[[Outcome], None], quiet: bool = False
) -> list[Outcome]:
    outcomes = []
    with (
        progress(len(jobs), not quiet) as advance,
        closing(in_order(executor(jobs), advance)) as results,
    ):
        for result in results:
            for outcome in result:
                show(outcome)
                outcomes.append(outcome)
    return outcomes


def finish(
    outcomes: Sequence[Outcome],
    report: Path | None = None,
    title: str = "",
    notes: Sequence[str] = (),
) -> int:
    """Write the report, list the failures, and give the exit status."""
    errors = dict.fromkeys(outcome.record["error"] for outcome in outcomes if outcome.failed)
    try:
        if report:
            write_outcomes(report, title, outcomes, notes)
    finally:
        for error in errors:
            say_error(error)
    return int(bool(errors))


def write_wells(
    logs: Sequence[Path], request: Request, writing: Writing, running: Running, merge: bool = False
) -> int:
    request = replace(request, suffix=writing.suffix)
    output = writing.output
    if output == "-" and running.as_json:
        raise RecipeError("-o - and --json both write to standard output. Choose one.")
    if output == "-" and running.resume:
        raise RecipeError("--resume needs outputs on disk. Give -o a file or a folder, not -.")
    plan = PredictPlan(
        request,
        output,
        writing.format_,
        running.resume,
        bool(running.scheduler),
        writing.in_place,
        illustrator(running.report, running.layout, running.axis, writing.suffix),
    )
    outcomes = run_plan(plan, logs, running, merge, writing.quiet, _details)
    return finish(outcomes, running.report, request.title)


def run_plan(
    plan: Plan,
    logs: Sequence[Path],
    running: Running,
    merge: bool,
    quiet: bool,
    details: Details,
) -> list[Outcome]:
    """Run a job for each file or well, and print each one's `details` or its JSON."""
    request, output, as_json = plan.request, plan.output, running.as_json
    cluster = None
    if address := running.scheduler:
        cluster = Cluster(
            address, running.scheduler_timeout, lambda text: warn(address, [text] * (not quiet))
        )
    if merge:  # an output file that lies among the inputs may be one of them
        skip = [] if is_one_output(output) else [Path(output or DEFAULT_FOLDER)]
        sources = sources_of(logs, request, *skip, *plan.other_inputs, suffixes=DELIVERY_SUFFIXES)
        work = plan.for_wells(sources, cluster or choose_executor(len(sources), running.jobs))
    else:
        skip = [Path(output or DEFAULT_FOLDER), *plan.other_inputs]
        work = plan.for_files(sources_of(logs, request, *skip))

    def show(outcome: Outcome) -> None:
        if outcome.content:
            write_bytes(outcome.content)
        if as_json:
            say_json(outcome.record)
        elif quiet and not outcome.failed:
            warn(outcome.label, list(filter(is_of_missing_data, outcome.record["warnings"])))
        elif not quiet:
            warn(outcome.label, outcome.record["warnings"])
            if not outcome.failed:
                say(_summary(outcome, details), to_stderr=output == "-")

    outcomes = run_jobs(work, cluster or choose_executor(len(work), running.jobs), show, quiet)
    if len(outcomes) > 1 and not quiet and not as_json:
        statuses = [outcome.record["status"] for outcome in outcomes]
        say(
            f"{len(statuses)} wells: {statuses.count('ok')} written, "
            f"{statuses.count('skipped')} skipped, {statuses.count('failed')} failed",
            to_stderr=output == "-",
        )
    if not (merge or quiet or as_json):
        for name, count in Counter(outcome.record["well"] for outcome in outcomes).items():
            if name and count > 1:
                warn(name, [f"{count} files belong to this well; add --merge to combine them"])
    return outcomes


def describe_curve(curve: dict[str, Any]) -> str:
    fillers = f", gaps from {' and '.join(curve['gaps_from'])}" if curve["gaps_from"] else ""
    return f"{curve['name']} ({curve['unit']}{fillers})"


def _misfit(record: dict[str, Any]) -> str:
    if record["misfit"] is None:
        return "there is no sonic"
    synthetic = record["sonic_misfit"]
    aside = "" if synthetic is None else f" and by {synthetic:.1f} % from a synthetic sonic"
    return f"the sonic differs by {record['misfit']:.2f} % from the fitted model{aside}"


def _depth_match(shift: dict[str, float] | None) -> str:
    if not shift or max(-shift["low"], shift["high"]) < _LEAST_SHIFT:
        return ""
    return f"the nuclear logs lie {shift['low']:+.1f} to {shift['high']:+.1f} m below the sonic"


def _summary(outcome: Outcome, details: Details) -> str:
    heading = f"{outcome.label} -> {outcome.record['output']}"
    if outcome.record["status"] == "skipped":
        return f"{heading} (unchanged, skipped)"
    lines = (f"  {name:<10} {text}" for name, text in details(outcome.record) if text)
    return "\n".join([heading, *lines])


def _details(record: dict[str, Any]) -> Iterable[tuple[str, object]]:
    counts = {flag: record["flags"][flag.key] for flag in Flag}
    lines = {
        "model": ", ".join(record["models"]),
        "curves": ", ".join(
            f"{role} {describe_curve(curve)}" for role, curve in record["curves"].items()
        ),
        "estimated": ", ".join(record["estimated"]) or "nothing",
        "written": record["write"] == "shear" and "the shear curves, without those estimates",
        "predicted": f"{record['predicted']} of {record['rows']} rows",
        "tied": record["tied"] and f"to {record['tied']} rows of measured shear",
        "rejected": left_out_text(record["left_out"]),
        "matched": _depth_match(record["tools"].get("depth_shift")),
        "Vp misfit": _misfit(record),
        "flags": ", ".join(
            f"{count} {flag.words} ({flag.value})" for flag, count in counts.items() if count
        )
        or "none",
        "fluids": record["substitution"] and SubstitutionSummary(**record["substitution"]),
    }
    return lines.items()

"""A synthetic's summary in words, for the terminal and the well-tie panel alike."""

from collections.abc import Iterator
from typing import Any

_MOST_TOPS = 12


def described(summary: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Yield a label and a text for each line."""
    yield from overview(summary)
    for top in summary["tops"][:_MOST_TOPS]:
        yield "top", _top_text(top)
    if (more := len(summary["tops"]) - _MOST_TOPS) > 0:
        yield "top", f"and {more} more; --json lists them all"


def overview(summary: dict[str, Any]) -> list[tuple[str, str]]:
    filled, wavelet, angles = summary["filled"], summary["wavelet"], summary["angles"]
    words = {"sonic": "filled sonic", "density": "filled density", "shear": "predicted shear"}
    gaps = ", ".join(f"{count} with {words[log]}" for log, count in filled.items() if count)
    case = "as logged" if summary["case"] == "logged" else f"the {summary['case']} case"
    span = (
        f"{len(angles)} angles from {angles[0]} to " * (len(angles) > 1) + f"{angles[-1]} degrees"
    )
    muted = next(iter(summary["past_critical"]), None)
    lines = {
        "logs": f"{case}, {summary['rows']} rows: {gaps or 'all measured'}",
        "time": "{:.0f} to {:.0f} ms two-way, ".format(*summary["times"]) + _times(summary),
        "wavelet": f"{wavelet['name']}, mean frequency {wavelet['frequency']:.0f} Hz; "
        f"Backus length {summary['backus_length']:.1f} m",
        "gather": span
        + f"; muted near boundaries past critical, from {muted} degrees" * bool(muted),
        "shear": filled["shear"]
        and f"VS_LOW and VS_HIGH move the {angles[-1]}-degree trace by up to "
        f"{summary['shear_effect']:.0f} % of the gather's RMS amplitude, if all beds err "
        "alike; errors that differ across a top move it more, as its range of gradient shows",
        "tie": summary["tie"] and _tie_text(summary["tie"]),
    }
    return [(name, text) for name, text in lines.items() if text]


def _times(summary: dict[str, Any]) -> str:
    if not (shots := summary["checkshots"]):
        return "with no check-shot beside the log"
    return (
        f"by {shots['levels']} check-shot level(s): drift {shots['drift']:+.1f} ms, "
        f"residual {shots['residual']:.1f} ms"
    )


def _tie_text(tie: dict[str, Any]) -> str:
    verdict = "" if tie["beats_chance"] else ", so the tie is meaningless"
    return (
        f"correlation {tie['correlation']:.2f}, where chance reaches {tie['chance']:.2f}{verdict}; "
        f"shift {tie['shift']:+g} ms, phase {tie['phase']:+.0f} degrees, "
        "window {:g}:{:g}".format(*tie["window"])
    )


def _top_text(top: dict[str, Any]) -> str:
    def fitted(one: dict[str, Any]) -> str:
        named = "no class" if one["avo_class"] == "none" else f"class {one['avo_class']}"
        return "intercept {intercept:+.3f}, gradient {gradient:+.3f}, ".format(**one) + named

    after = f"; after: {fitted(top['after'])}" if top["after"] not in (None, top["before"]) else ""
    others = " or ".join(top["possible_classes"][1:])
    doubt = f" ({others} within the shear's interval)" * bool(others)
    return f"{top['zone']} at {top['time']:.0f} ms: {fitted(top['before'])}{after}{doubt}"


TOP_TITLES = (
    *("Zone top", "MD", "TWT (ms)", "Intercept", "Gradient", "Class"),
    *("Gradient, VS_LOW to VS_HIGH", "Possible classes"),
)


def top_cells(top: dict[str, Any]) -> list[str]:
    """One row under TOP_TITLES. A case gives its values as before -> after."""
    states = [state for state in (top["before"], top["after"]) if state]
    states = states[:1] if states[0] == states[-1] else states
    forms = {"intercept": "+.3f", "gradient": "+.3f", "avo_class": ""}
    return [
        top["zone"],
        f"{top['depth']:.1f}",
        f"{top['time']:.0f}",
        *(" → ".join(format(one[key], form) for one in states) for key, form in forms.items()),
        "{:+.3f} to {:+.3f}".format(*top["gradient_range"]),
        ", ".join(top["possible_classes"]),
    ]

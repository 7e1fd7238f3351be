"""A synthetic as curves: on the log's own depths, or at even steps of two-way time."""

from textwrap import wrap

import numpy as np

from rpvs.arrays import Array
from rpvs.logs.log import Curve, HeaderItem
from rpvs.physics.backus import Beds
from rpvs.seismic.elastic_logs import Filled
from rpvs.seismic.synthetic import WellSynthetic
from rpvs.seismic.wording import overview

_REMARK_WIDTH = 76
_FLAGS = {
    Filled.SONIC: "sonic filled",
    Filled.DENSITY: "density filled",
    Filled.SHEAR: "shear predicted",
}


def depth_curves(made: WellSynthetic) -> list[Curve]:
    """One row for each of the log's, from the top down. DEPT is first, in the log's unit."""
    scale, (along, unit) = made.time_depth, made.well.depth()
    times = np.interp(scale.depth, scale.edges, made.edge_times(made.logs.case))
    index = Curve("DEPT", unit, along[made.logs.rows], "Measured depth")
    flags = 1.0 * made.logs.flags
    return [index, _time_curve(times), *_rock(made, scale.depth, flags), *_traces(made, times)]


def time_curves(made: WellSynthetic) -> list[Curve]:
    """One row for each of the gather's samples that the log reaches. TWT is first."""
    scale, (along, unit) = made.time_depth, made.well.depth()
    edges, tail = made.edge_times(made.logs.case), made.wavelet.times[-1]
    times = made.gather.times
    times = times[(times >= edges[0] - tail) & (times <= edges[-1] + tail)]
    vertical = np.interp(times, edges, scale.edges, left=np.nan, right=np.nan)
    rows = np.clip(np.searchsorted(edges, times) - 1, 0, edges.size - 2)
    depth = np.interp(vertical, scale.depth, along[made.logs.rows])
    return [
        _time_curve(times),
        Curve("DEPT", unit, depth, "Measured depth", decimals=2),
        *_rock(made, vertical, made.logs.flags[rows] + 0 * vertical),
        *_traces(made, times),
    ]


def header_items(made: WellSynthetic) -> dict[str, HeaderItem]:
    """How the synthetic was made, for a LAS file's ~Parameter section."""
    shift, phase = made.alignment
    items = (
        HeaderItem("SYN_CASE", "", made.logs.case_name, "The logs that are modelled"),
        HeaderItem("SYN_WAVELET", "", made.wavelet.name.replace(":", " "), "Wavelet"),
        HeaderItem("SYN_BACKUS", "m", f"{made.backus_length:.2f}", "Backus length"),
        HeaderItem("SYN_SHIFT", "ms", f"{shift:g}", "Bulk shift of the tie"),
        HeaderItem("SYN_PHASE", "deg", f"{phase:.1f}", "Phase of the tie"),
    )
    return {item.name: item for item in items}


def segy_remarks(made: WellSynthetic) -> list[str]:
    """The lines of the SEG-Y text header."""
    described = (f"{name}: {text}" for name, text in overview(made.summary()))
    return [
        f"well: {made.well.recognised.well}",
        "One trace an angle. The angle in degrees is in the offset, bytes 37-40.",
        "Two-way time. A peak is a rise in impedance, and the wavelet's peak is 1.",
        *(line for text in described for line in wrap(text, _REMARK_WIDTH, subsequent_indent="  ")),
    ]


def _time_curve(times: Array) -> Curve:
    return Curve("TWT", "ms", times, "Two-way time, with any tie's shift", decimals=3)


def _rock(made: WellSynthetic, vertical: Array, flags: Array) -> list[Curve]:
    scale, half = made.time_depth, made.backus_length / 2
    beds = Beds(scale.edges, scale.corrected(made.logs.case))
    span, note = (vertical - half, vertical + half), f"Backus average over {2 * half:.1f} m"
    vp, vs, density = map(np.asarray, beds.average(*span))
    legend = ", ".join(f"{bit.value} {words}" for bit, words in _FLAGS.items())
    return [
        Curve("TVD", "m", vertical, "True vertical depth below the log's datum", decimals=2),
        Curve("VP_BACKUS", "m/s", 1000 * vp, f"Vp, drift-corrected {note}", decimals=2),
        Curve("VS_BACKUS", "m/s", 1000 * vs, f"Vs, drift-corrected {note}", decimals=2),
        Curve("RHOB_BACKUS", "g/cm3", density, f"Density, {note}"),
        *(
            Curve(name.upper(), "", values, f"Thomsen's {name} of the layering, {note}", decimals=5)
            for name, values in beds.anisotropy(*span)._asdict().items()
        ),
        Curve("SYN_FLAG", "", flags, f"Sum of {legend}", decimals=0),
    ]


def _traces(made: WellSynthetic, times: Array) -> list[Curve]:
    gather, far = made.gather, made.gather.offsets[-1]

    def curve(name: str, values: Array, words: str, own_times: Array = gather.times) -> Curve:
        found = np.interp(times, own_times, values, left=np.nan, right=np.nan)
        return Curve(name, "", found, words, decimals=6)

    curves = [
        curve(f"SYN_{angle:g}", values, f"Synthetic at {angle:g} degrees")
        for angle, values in zip(gather.offsets, gather.values, strict=True)
    ]
    curves += (
        curve(f"SYN_{far:g}_{end}", values, f"Synthetic at {far:g} degrees with VS_{end}")
        for end, values in zip(("LOW", "HIGH"), made.far_limits, strict=True)
    )
    curves += (
        curve(f"BEFORE_{angle:g}", values, f"Synthetic at {angle:g} degrees, before the case")
        for angle, values in zip(
            gather.offsets, [] if made.before is None else made.before, strict=False
        )
    )
    if made.tied:
        real = made.tied.seismic
        curves += (
            curve(
                f"SEIS_{angle:g}", values / np.abs(real.values).max(), "Seismic, scaled", real.times
            )
            for angle, values in zip(real.offsets, real.values, strict=True)
        )
    return curves

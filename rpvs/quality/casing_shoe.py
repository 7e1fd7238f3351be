"""Find the rows that were logged inside casing, from the shoe that the header gives."""

import re
from collections.abc import Mapping

import numpy as np

from rpvs.arrays import Array, Integers, Mask, level
from rpvs.formats.cells import parse_number
from rpvs.logs.along_hole import Hole
from rpvs.logs.log import HeaderItem
from rpvs.logs.units import LENGTH, is_blank
from rpvs.quality.sonic_faults import UNUSUAL, ReferenceLogs
from rpvs.recognition.phrases import find_phrase, words_of
from rpvs.recognition.selection import Selection

_LOGGERS = re.compile(r"(?:CBLO|CBL|CDL|CSGL|CASL|CSL)_?\d*")
_OTHER_NAMES = re.compile(r"(?:CBDR|CBD|CDD|CSGD|CASD|CSD|C?SHOE|(?:CSG|CASING)_?SHOE)_?\d*")
_DESCRIBED = " ".join(
    ["shoe башмак* *套管鞋*"]
    + [f"{pipe}+{word}" for pipe in ("casing", "csg") for word in ("bottom", "depth", "logger*")]
    + ["casing+driller* csg+driller*"]
)
_NOT_A_SHOE = "size diam* od id weight thick* top flange elevation collar* cement* test pressure"
_LAST_NUMBER = re.compile(r"(?:.*[\s@])?([-+]?[\d.,]+) *([^\W\d]*)\.?")

_SAME_SHOE = 10.0  # m between the logger's depth and the driller's
_USUAL_OVERLAP = 100.0  # m that a run is logged up into casing
_SLOWEST_IN_CASING = 304.8 / 85  # km/s, as a median; steel is at 57 us/ft
_FOLLOWS_ROCK = 0.5  # correlation
_FEWEST_TO_CORRELATE = 10


def shoe_depths(header: Mapping[str, HeaderItem], depth_unit: str) -> list[float]:
    """In metres, from the top down. The logger's depth of a shoe is preferred to the driller's."""
    found: list[tuple[bool, float]] = []
    for name, item in header.items():
        words = words_of(item.description)
        is_named = _LOGGERS.fullmatch(name) or _OTHER_NAMES.fullmatch(name)
        is_shoe = is_named or find_phrase(_DESCRIBED, words)
        if is_shoe and not find_phrase(_NOT_A_SHOE, words) and (depth := _metres(item, depth_unit)):
            found.append((not (_LOGGERS.fullmatch(name) or find_phrase("logger*", words)), depth))
    shoes: list[float] = []
    for _, depth in sorted(found):
        shoes += [depth] * all(abs(depth - other) > _SAME_SHOE for other in shoes)
    return sorted(shoes)


def _metres(item: HeaderItem, depth_unit: str) -> float | None:
    if not (match := _LAST_NUMBER.fullmatch(item.value.strip())):
        return None
    value = parse_number(match[1], decimal_comma=False) or parse_number(match[1], True)
    spelling = match[2] or item.unit
    unit = depth_unit if is_blank(spelling) else LENGTH.find(spelling)
    if not value or value < 0 or unit not in ("m", "ft"):
        return None
    return value * LENGTH.units[unit].scale


def inside_casing(
    selection: Selection, header: Mapping[str, HeaderItem], hole: Hole, others: ReferenceLogs
) -> Mask:
    """Rows above a shoe, unless the sonic there shows that it measured the rock.

    A composite log may carry the header of its last run, above whose shoe an earlier run
    logged open hole.
    """
    found = np.zeros(selection.rows, bool)
    if "depth" not in selection:
        return found
    vp, top = selection["sonic"], -np.inf
    rows, depth = hole.logged(vp)
    for shoe in shoe_depths(header, selection.channels["depth"].unit):
        above, top = rows[(depth >= top) & (depth < shoe)], shoe
        # A shoe below the whole log belongs to a later run.
        if above.size and shoe <= depth[-1]:
            found[above] = not _is_open_hole(above, selection, others)
    return found


def _is_open_hole(rows: Integers, selection: Selection, others: ReferenceLogs) -> bool:
    vp = selection["sonic"][rows]
    near = ReferenceLogs(*(log[rows] for log in others))
    like_vp = (near.density, -near.neutron, -near.gamma, np.log(selection["resistivity"][rows]))
    if any(_correlation(np.log(vp), log) > _FOLLOWS_ROCK for log in like_vp):
        return True
    is_slow = level(vp) < _SLOWEST_IN_CASING
    excess = near.excess(vp)
    suits_density = np.isfinite(excess).mean() > 0.5 and level(np.abs(excess)) < UNUSUAL / 2
    if np.ptp(selection["depth"][rows]) > _USUAL_OVERLAP:
        return bool(is_slow or suits_density)
    return bool(is_slow and suits_density)


def _correlation(one: Array, other: Array) -> float:
    both = np.isfinite(one + other)
    if both.sum() < max(_FEWEST_TO_CORRELATE, one.size / 2):
        return 0.0
    (of_one, shared), (_, of_other) = np.cov(one[both], other[both])
    return float(shared / (np.sqrt(of_one * of_other) + 1e-12))

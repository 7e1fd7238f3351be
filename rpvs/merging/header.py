"""The header of a merged log: what its runs say of the well, and which file gave each curve."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np

from rpvs.logs.log import COMMON_NULLS, HeaderItem
from rpvs.merging.resampling import Axis
from rpvs.merging.runs import Run
from rpvs.merging.splicing import Spliced
from rpvs.merging.well_identity import Identity
from rpvs.recognition import vocabulary

_SOURCE_ITEM = r"SRC\d+"
_OF_ONE_FILE = re.compile(f"STRT|STOP|STEP|NULL|{_SOURCE_ITEM}")
_REFERENCE_ELEVATIONS = ("EKB", "EDF", "EREF", "ELZ", "APD")
_DATUM_ITEMS = (*_REFERENCE_ELEVATIONS, "EPD", "PDAT", "LMF", "DMF", "DREF")
_ROLE_OF_ITEM = dict.fromkeys(vocabulary.MATRIX_ITEMS.split(), "neutron") | dict.fromkeys(
    f"{vocabulary.MATRIX_DENSITY_ITEMS} {vocabulary.FLUID_DENSITY_ITEMS}".split(), "density"
)
_WELL_ITEMS = (*_DATUM_ITEMS, *_ROLE_OF_ITEM, "EGL", "WD", "UWI", "API", "APIN", "LATI", "LONG")
_SAME_DATUM = 0.5  # m
_MOST_INTERVALS = 6


def shared_header(runs: Sequence[Run], well: Identity) -> tuple[dict[str, HeaderItem], list[str]]:
    """Merge the headers; the first run wins. A number that differs, such as BS, is dropped."""
    lead = next((run for run in runs if _elevations(run)), runs[0])
    conflicts = {run: text for run in runs if (text := _datum_conflict(lead, run))}
    given: dict[str, list[HeaderItem]] = {}
    for run in runs:
        for name, item in run.log.header.items():
            role = _ROLE_OF_ITEM.get(name)
            is_idle = role and role not in run.selection and any(role in r.selection for r in runs)
            is_foreign = run in conflicts and name in _DATUM_ITEMS
            is_empty = not item.value.strip() or _number(item) in COMMON_NULLS
            if not (is_idle or is_foreign or is_empty or _OF_ONE_FILE.fullmatch(name)):
                given.setdefault(name, []).append(item)
    header = {
        name: items[0]
        for name, items in given.items()
        if name in _WELL_ITEMS or not any(_is_other_number(items[0], item) for item in items)
    }
    header.pop("WELL", None)
    if well.name:
        header["WELL"] = HeaderItem("WELL", "", well.name, "Well")
    return header, [
        f"{run.name} and {lead.name} may measure depth from different datums ({text}); "
        f"rpvs does not shift runs, and keeps the elevations of {lead.name}"
        for run, text in conflicts.items()
    ]


def _elevations(run: Run) -> dict[str, float]:
    """Those that are filled in, with the one that LMF names as the depth reference under 'LMF'."""
    found = {name: value for name in _REFERENCE_ELEVATIONS if (value := run.header_length(name))}
    reference = run.log.header["LMF"].value.upper() if "LMF" in run.log.header else ""
    named = {"K": "EKB", "D": "EDF", "R": "EDF", "G": "EGL"}.get(reference[:1], "")
    if elevation := run.header_length(named):
        found["LMF"] = elevation
    return found


def _datum_conflict(lead: Run, run: Run) -> str | None:
    ours, theirs = _elevations(lead), _elevations(run)
    for name in ("LMF", *_REFERENCE_ELEVATIONS):
        if name in ours and name in theirs:  # the first that both give settles it
            if abs(ours[name] - theirs[name]) <= _SAME_DATUM:
                return None
            label = "reference elevation" if name == "LMF" else name
            return f"{label} {theirs[name]:.1f} m against {ours[name]:.1f} m"
    return None


def _number(item: HeaderItem) -> float | None:
    with suppress(ValueError):
        return float(item.value)
    return None


def _is_other_number(first: HeaderItem, second: HeaderItem) -> bool:
    ours, theirs = _number(first), _number(second)
    return ours is not None and theirs is not None and not math.isclose(ours, theirs, rel_tol=1e-3)


def source_items(
    curves: Sequence[Spliced], axis: Axis, length: Callable[[float], str]
) -> dict[str, HeaderItem]:
    """An item for each file's part of each curve."""
    parts = (part for spliced in curves for part in _parts(spliced, axis, length))
    items = (HeaderItem(f"SRC{number}", "", *part) for number, part in enumerate(parts, 1))
    return {item.name: item for item in items}


def files_merged(header: Mapping[str, HeaderItem]) -> set[str]:
    return {item.value for name, item in header.items() if re.fullmatch(_SOURCE_ITEM, name)}


def _parts(
    spliced: Spliced, axis: Axis, length: Callable[[float], str]
) -> Iterator[tuple[str, str]]:
    rows = np.flatnonzero(spliced.sources >= 0)
    stretches = np.split(rows, np.flatnonzero(np.diff(spliced.sources[rows])) + 1)
    by_piece: dict[int, list[tuple[float, float]]] = {}
    for stretch in stretches if rows.size else ():
        ends = axis.depth[stretch[0]], axis.depth[stretch[-1]]
        by_piece.setdefault(int(spliced.sources[stretch[0]]), []).append(ends)
    for number, intervals in by_piece.items():
        piece, name = spliced.pieces[number], spliced.curve.name
        where = ", ".join(f"{length(top)} to {length(base)}" for top, base in intervals)
        if len(intervals) > _MOST_INTERVALS:
            top, base = intervals[0][0], intervals[-1][1]
            where = f"{length(top)} to {length(base)}, in {len(intervals)} parts"
        renamed = f" (from {piece.curve.name})" if piece.curve.name != name else ""
        yield piece.run.name, f"{name}{renamed} {where}"

"""Whether a log's depths are measured from the sea floor, as in scientific ocean drilling."""

import re

from rpvs.logs.log import HeaderItem, Log
from rpvs.recognition.selection import Selection

FROM_SEA_FLOOR = HeaderItem("LMF", "", "SEA FLOOR", "Log measured from")

# Metres below the sea floor or the mud line, and IODP's wireline, LWD, core and drilling scales.
_SCALE = re.compile(r"(?i)(?<![a-z])(?:m?bsf|m?bml|wm?sf|lsf|c?csf|dsf)(?![a-z])")
_FLOOR = r"(?:sea[ _-]?(?:floor|bed)|mud[ _-]?line)"
_IN_WORDS = re.compile(rf"(?i)below[ _](?:the[ _])?{_FLOOR}")


def names_sea_floor(name: str, unit: str, description: str) -> bool:
    label = f"{name} {unit} {description}"
    return bool(_SCALE.search(label) or _IN_WORDS.search(label))


def is_from_sea_floor(log: Log, selection: Selection) -> bool:
    if "depth" not in selection:
        return False
    named = [c for c in log.curves if c.name == selection.channels["depth"].name]
    if any(names_sea_floor(c.name, c.unit, c.description) for c in named[:1]):
        return True
    stated = log.header.get(FROM_SEA_FLOOR.name)
    return bool(stated and re.fullmatch(f"(?i){_FLOOR}", stated.value.strip()))

"""The first stage of a prediction: from a Log to its recognised curves."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from rpvs.errors import LogError
from rpvs.logs.log import Curve, HeaderItem, Log, plain_name
from rpvs.logs.roles import ROLES, Role
from rpvs.recognition.channel import Choice
from rpvs.recognition.sea_floor import is_from_sea_floor
from rpvs.recognition.selection import Selection, select_curves


@dataclass(frozen=True)
class CurveRules:
    """The curves that the user has named, and the roles to fill."""

    choices: Mapping[str, Choice] = field(default_factory=dict)
    roles: Mapping[str, Role] = field(default_factory=ROLES.copy)

    def select(self, log: Log) -> Selection:
        return select_curves(log, self.choices, self.roles)

    def select_in_run(self, log: Log) -> Selection:
        """Select curves in one logging run, which may lack some of the named ones."""
        held = {None, *(plain_name(c.name) for c in log.curves if np.isfinite(c.values).any())}
        choices = {
            role: choice
            for role, choice in self.choices.items()
            if (choice.name and plain_name(choice.name)) in held
        }
        return replace(self, choices=choices).select(log)


@dataclass(frozen=True)
class RecognisedLog:
    """All that the later stages need of a Log. The file's own text and columns stay behind."""

    source: str
    well: str
    header: Mapping[str, HeaderItem]
    selection: Selection
    warnings: tuple[str, ...]
    earlier_run: str | None
    earlier_curves: tuple[Curve, ...]
    is_from_sea_floor: bool = False


def recognise(log: Log, rules: CurveRules) -> RecognisedLog:
    """Select a log's curves. An unreadable curve is an error if essential, else a warning."""
    selection = rules.select(log)
    warnings = [*log.warnings, *selection.warnings]
    for role, fault in selection.faults.items():
        if role == "shear":  # it concerns only the commands that use it
            continue
        if role in rules.choices or role not in ROLES or ROLES[role].essential:
            raise LogError(fault)
        warnings.append(f"not used: {fault}")
    return RecognisedLog(
        log.source,
        log.well,
        log.header,
        selection,
        tuple(warnings),
        log.earlier_run,
        log.earlier_curves,
        is_from_sea_floor(log, selection),
    )

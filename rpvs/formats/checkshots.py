"""Check-shot and time-depth tables, for one well or many: text, a workbook, or LAS."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from rpvs import limits
from rpvs.arrays import Array, Integers
from rpvs.errors import LogError, RecipeError
from rpvs.formats.checkshot_columns import (
    DEPTHS,
    OPTION,
    TIME_NAMES,
    WAYS,
    Choice,
    Way,
    chosen_column,
    depth_columns,
    is_from_seismic_datum,
    milliseconds_in,
    parse_choices,
    time_column,
    without_reference,
)
from rpvs.formats.depth_units import DepthUnit
from rpvs.formats.reading import about, is_las, parse_logs, read_bytes
from rpvs.formats.surveys.reader import stated_datum
from rpvs.formats.tables.table import Table, column_key
from rpvs.formats.well_names import WellIndex
from rpvs.formats.well_tables import TableSource, WellTable, depth_unit, opened
from rpvs.logs.units import LENGTH


@dataclass(frozen=True)
class CheckShots:
    """One well's levels, as the file lists them. A depth that it does not give is NaN."""

    source: str
    lines: Integers
    time: Array
    """In ms."""
    way: Way | None
    """None if the file does not say."""
    time_name: str
    depth_name: str
    measured: Array
    vertical: Array
    subsea: Array
    """Positive downward."""
    is_from_seismic_datum: bool
    """Whether `subsea` is below the seismic's datum, which on land may not be sea level."""
    unit: DepthUnit | None
    datum_elevation: float | None
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class CheckShotFile:
    source: str
    wells: dict[str, CheckShots]
    """By name; a file that names no well has the one key ''."""

    def of_well(self, well: str) -> CheckShots:
        if len(self.wells) == 1 and not WellIndex(self.wells).spellings(well):
            ((name, only),) = self.wells.items()
            note = f"{self.source} is of the well '{name}', and is used for '{well}'"
            return replace(only, warnings=(*only.warnings, note))
        return self.wells[WellIndex(self.wells).only(well, self.source, "check-shots")]


def read_checkshots(path: TableSource, columns: Mapping[str, str] | None = None) -> CheckShotFile:
    """`columns` gives md, tvd, tvdss, owt or twt a column, as NAME[:UNIT] or NUMBER[:UNIT]."""
    choices = parse_choices(columns or {})
    known = [*(name for names in DEPTHS.values() for name in names), *TIME_NAMES]
    wells: dict[str, CheckShots] = {}
    with _tables(path, [*known, *(column_key(one.name) for one in choices.values())]) as tables:
        for table in tables:
            whole = _levels(table, choices, str(path))
            for name, rows in table.rows_by_name().items():
                if name in wells:
                    raise table.fault(rows[0], f"a second table of '{name}' starts here. Keep one.")
                arrays = ("lines", "time", "measured", "vertical", "subsea")
                wells[name] = replace(whole, **{key: getattr(whole, key)[rows] for key in arrays})
    return CheckShotFile(str(path), wells)


@contextmanager
def _tables(path: TableSource, names: Sequence[str]) -> Iterator[list[WellTable]]:
    if isinstance(path, Path):
        try:
            with about(path):
                raw = read_bytes(path, limits.TOPS_BYTES)
                if is_las(raw, None):
                    (log,) = parse_logs(raw, path)
                    lines = [end + 1 for end in log.las.record_ends] if log.las else []
                    table = Table(
                        [*log.curves, *log.earlier_curves],
                        lines,
                        [],
                        False,
                        [],
                        dict(log.header),
                        {},
                    )
                    yield [WellTable(table)]
                    return
        except LogError as error:
            raise RecipeError(str(error)) from error
    with opened(path, names, None) as tables:
        yield tables


def _levels(table: WellTable, choices: Mapping[str, Choice], source: str) -> CheckShots:
    chosen = {role: chosen_column(table, choice) for role, choice in choices.items()}
    if not table.has_names and not (chosen.keys() & WAYS and chosen.keys() & DEPTHS):
        raise LogError(
            f"the columns have no names. Say what they are, as in {OPTION} md=1 {OPTION} twt=2."
        )
    time, way = time_column(table, chosen)
    depths, notes = depth_columns(table, chosen, time)
    for curve in (time, *depths.values()):
        table.refuse_words(curve)
    units = {role: depth_unit(without_reference(curve.unit)) for role, curve in depths.items()}
    unit = next(filter(None, units.values()), None) or table.stated_unit()

    def values(role: str) -> Array:
        if role not in depths:
            return np.full(len(time.values), np.nan)
        own = units[role]
        scale = LENGTH.units[own].scale / LENGTH.units[unit].scale if own and unit else 1.0
        return scale * _downward(depths[role].values)

    return CheckShots(
        source,
        np.array(table.table.lines),
        milliseconds_in(time) * _downward(time.values),
        way,
        time.name,
        next(iter(depths.values())).name,
        values("md"),
        values("tvd"),
        values("tvdss"),
        "tvdss" in depths and is_from_seismic_datum(depths["tvdss"]),
        unit,
        stated_datum(table.table, unit),
        tuple(f"{source}: {note}" for note in (*table.warnings, *notes)),
    )


def _downward(values: Array) -> Array:
    """Some programs count depth and time as negative below the datum."""
    return -values if np.nansum(values) < 0 else values

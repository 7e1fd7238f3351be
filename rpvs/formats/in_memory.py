"""Logs from the objects that Python users already hold."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from rpvs.errors import LogError
from rpvs.formats.cells import blank_nulls, parse_column
from rpvs.formats.las.header import OWN_MARK, RECORD_MARK
from rpvs.formats.tables.table import split_title
from rpvs.formats.tables.wells import logs_of_table
from rpvs.formats.well_tables import TableText
from rpvs.logs.log import Curve, HeaderItem, Log

if TYPE_CHECKING:
    import pandas as pd


def _curve(name: str, unit: str, data: Any) -> Curve:
    import pandas as pd

    series = pd.Series(data)
    series = series.astype(float) if pd.api.types.is_bool_dtype(series) else series
    if pd.api.types.is_float_dtype(series):
        return Curve(name, unit, series.to_numpy(dtype=float, na_value=np.nan, copy=True))
    cells = [
        "" if absent else str(value).strip()
        for value, absent in zip(series, series.isna(), strict=True)
    ]
    return parse_column(name, unit, cells, decimal_comma=False)[0]


def logs_of_frame(frame: "pd.DataFrame", well: str | None) -> list[Log]:
    """A named index counts as columns, and a title may carry its unit: 'DT (us/ft)'."""
    if frame.empty:
        raise LogError("the DataFrame is empty.")
    named = [
        (name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if name
    ]
    columns = [_curve(*split_title(str(title)), data) for title, data in (*named, *frame.items())]
    return logs_of_table(columns, "DataFrame", well or "DataFrame")


def table_of_frame(frame: "pd.DataFrame", name: str) -> TableText:
    """Tops or a survey, as the file that would hold them. A named index counts as columns."""
    text = frame.to_csv(index=any(frame.index.names), lineterminator="\n")
    return TableText(name, text.encode("utf-8-sig"))


def log_of_las(las: Any) -> Log:
    every = [
        replace(_curve(item.original_mnemonic, item.unit, item.data), description=item.descr)
        for item in las.curves
    ]
    curves = [curve for curve in every if not curve.description.startswith(OWN_MARK)]
    if not curves or not len(curves[0].values) or len({len(curve.values) for curve in every}) > 1:
        raise LogError("the LASFile is empty, or its curves differ in length.")
    header = {
        item.mnemonic.upper(): HeaderItem(
            item.original_mnemonic, item.unit, str(item.value), item.descr
        )
        for item in (*las.params, *las.well)
    }
    kept, warnings = blank_nulls(curves, 0, np.nan)  # lasio has dealt with the declared null
    well = header["WELL"].value if "WELL" in header else ""
    log = Log("LASFile", well or "LASFile", kept, 0, header, tuple(warnings))
    if earlier := tuple(curve for curve in every if curve.description.startswith(OWN_MARK)):
        lines = re.findall(rf"(?m)^\s*{re.escape(RECORD_MARK)} ?(.*)$", las.other)
        return replace(log, earlier_run="\n".join(lines), earlier_curves=earlier)
    return log

"""Sizes past which input is refused. Each is far above real use; docs/limits.md lists them."""

LOG_BYTES = 2 * 1024**3
ARCHIVE_BYTES = 512 * 1024**2  # of logs, counted as they are unpacked
ARCHIVE_FILES = 1_000
WORKBOOK_BYTES = 512 * 1024**2  # unpacked
WORKBOOK_CELLS = 50_000_000
CURVES = 5_000
LINE_BYTES = 1024**2
TOPS_BYTES = 16 * 1024**2
SEISMIC_TRACES = 1_000
RECIPE_BYTES = 1024**2
RECIPE_NESTING = 32
RECIPE_VALUES = 100_000  # counted after YAML aliases are expanded
EXTENDS_DEPTH = 16

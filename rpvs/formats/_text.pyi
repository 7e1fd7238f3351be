import numpy as np
from numpy.typing import NDArray

def read_lines(lines: list[bytes], separator: bytes, table: NDArray[np.float64], /) -> bool:
    """Fill the table, which has a line for each column. Return whether the text was plain."""

def print_column(
    table: NDArray[np.uint8],
    left: int,
    width: int,
    values: NDArray[np.float64],
    decimals: int,
    largest: float,
    null: bytes,
    decimal_mark: bytes,
    /,
) -> None:
    """Right-align the values in a blank column. One that is not below `largest` is missing."""

def initials(lines: list[bytes], /) -> bytes: ...
def with_tails(lines: list[bytes], tails: list[bytes], additions: list[bytes], /) -> bytes: ...

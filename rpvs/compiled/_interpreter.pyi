from typing import Any

from numpy.typing import NDArray

BLOCK: int

def assemble(
    instructions: list[tuple[object, ...]], constants: bytes, memory: int, /
) -> object: ...
def run(
    program: object,
    arrays: list[NDArray[Any]],
    selections: list[NDArray[Any] | None],
    lines: int,
    rows: int,
    /,
) -> bool: ...

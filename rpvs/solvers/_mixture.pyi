from rpvs.arrays import Array, Integers

def weigh(
    whitening: tuple[Integers, Array, Array, Array, Integers],
    sums: tuple[Array, Array, Array],
    known: Array,
    log_odds: Array,
    rows: Integers,
    count: int,
    degrees_of_freedom: float,
    least_log_chance: float,
    out: Array,
    /,
) -> None:
    """The `count` rows must rise, and the arrays' shapes must agree."""

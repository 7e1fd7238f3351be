"""A recorded function must give what numpy gives. The inputs are random numbers."""

from dataclasses import dataclass

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from rpvs.arrays import dot, only_first
from rpvs.compiled.branches import possibly, rarely, repeat
from rpvs.compiled.row_wise import in_rows, row_wise
from tests.support import compiled

pytestmark = [compiled, pytest.mark.filterwarnings("ignore::RuntimeWarning")]
SIZES = [1, 255, 256, 257, 1000]


def awkward(shape, dtype=float, seed=0):
    random = np.random.default_rng(seed)
    values = random.normal(size=shape)
    special = random.choice([np.nan, np.inf, -np.inf, 0, 1], shape)
    return np.where(random.random(shape) < 0.1, special, values).astype(dtype)


def interpreted(function, *arguments):
    """Return the result, which numpy must have had no part in."""
    seen = []

    def watched(*given):
        seen.append(repr(given))
        return function(*given)

    found = row_wise(watched)(*arguments)
    assert len(seen) == 1 and "array(" not in seen[0]
    return found


OPERATIONS = [
    lambda a, b, c: a + b * c,
    lambda a, b, c: a - b * c,
    lambda a, b, c: a / np.abs(b),  # the sign of a zero may differ
    lambda a, b, c: 0.3 - a * 1.7,
    lambda a, b, c: 2 / np.abs(a) + 0,
    lambda a, b, c: -np.abs(a) * 1,
    lambda a, b, c: np.sqrt(a**2 + 1),
    lambda a, b, c: np.maximum(a, b),
    lambda a, b, c: np.minimum(0.5, a),
    lambda a, b, c: np.fmax(a, b),
    lambda a, b, c: np.clip(a, -1, 2),
    lambda a, b, c: np.where(a > b, c, a),
    lambda a, b, c: np.where((a <= 0) | np.isnan(b), 0.25, c),
    lambda a, b, c: np.where(a > 1, np.where(b >= c, np.exp(-b * b), a), c),
    lambda a, b, c: a * (np.isfinite(b) ^ (c != 0) & ~(a == 1)),
    lambda a, b, c: np.log(np.abs(a) + 1).astype(np.float32),
    lambda a, b, c: a + np.float64(0.1),
]


@pytest.mark.parametrize("seed", range(40))
def test_a_random_program_gives_the_same_bits(seed):
    def program(*given):
        random, values = np.random.default_rng(seed), list(given)
        for number in random.integers(len(OPERATIONS), size=60):
            operands = (values[place] for place in random.integers(len(values), size=3))
            values.append(OPERATIONS[number](*operands))
        return values[-8:]

    size = SIZES[seed % len(SIZES)]
    # The sorted one makes masks that are false in whole blocks.
    given = np.sort(awkward(size)), awkward(size, np.float32, 1), awkward(size, np.float32, 2)
    for found, expected in zip(interpreted(program, *given), program(*given), strict=True):
        assert_array_equal(found, expected, strict=True)


def test_lines_are_indexed_stacked_reduced_and_changed_in_place():
    def program(cube, lines, column):
        own = lines.copy()
        view = own[1:].astype(float, copy=False)
        view *= column[1:]
        own[0] = 7
        first = only_first(own > 0.5)
        return dot(cube, own), np.stack([own.max(axis=0), own[-2:].sum(axis=0)])[:, None], first

    random = np.random.default_rng(0)
    given = random.random((2, 4, 300)), random.random((300, 4)).T, random.random((4, 1))
    for found, expected in zip(interpreted(program, *given), program(*given), strict=True):
        assert_allclose(found, expected, rtol=1e-14, strict=True)


def test_complex_numbers():
    def program(a, b):
        z = 1 / (a * 2j + b)
        return z.real, z.imag, np.abs(z)

    given = np.random.default_rng(0).random((2, 300)).astype(np.float32)
    assert_allclose(interpreted(program, *given), program(*given), rtol=1e-6)


@dataclass(frozen=True)
class Sample:
    values: dict
    scale: float


def test_each_constant_has_its_own_recording_and_each_array_its_own_rows():
    scaled = row_wise(
        lambda sample, more: Sample({"b": sample.values["a"] * sample.scale + more}, 1)
    )
    values, rows = np.arange(600.0), np.array([599, 0, 0, 300])
    for scale in (2.0, 3.0):
        found = scaled(in_rows(Sample({"a": values}, scale), rows), np.ones(4))
        assert_array_equal(found.values["b"], scale * rows + 1)


def halved(state, limit):
    value, count = state
    return (value / 2, count + 1), value / 2 > limit * 1.5


def halvings(value, limit):
    (value, count), unfinished = repeat(halved, (value, 0 * limit), limit, 9)
    return np.where(limit > 1.5, count, -1), value * (limit * 1.5), unfinished


@pytest.mark.parametrize("size", SIZES)
def test_each_row_leaves_a_loop_when_it_is_done(size):
    value, limit = np.geomspace(1, 5000, size), np.linspace(1, 2, size)
    count = np.clip(np.ceil(np.log2(value / limit / 1.5)), 1, None)
    expected = (
        np.where(limit > 1.5, np.minimum(count, 9), -1),
        value / 2 ** np.minimum(count, 9) * (limit * 1.5),
        count > 9,
    )
    assert_array_equal(halvings(value, limit), expected)
    assert_array_equal(interpreted(halvings, value, limit), expected)


@row_wise
def with_branches(values):
    if possibly(values < 0):
        values = np.where(values < 0, -values, values)
    if rarely(large := values > 10):
        values = values.copy()
        values[large] = np.sort(values[large])
    return values


def test_a_rare_branch_is_left_to_numpy():
    assert_array_equal(with_branches(np.array([-1.0, 2])), [1, 2])
    assert_array_equal(with_branches(np.r_[np.ones(700), -30, 20])[-3:], [1, 20, 30])


def test_a_rare_branch_counts_in_any_round_of_a_loop():
    def step(value, _):
        value = np.where(value == 3, -9, value - 1) if rarely(value == 3) else value - 1
        return value, value > 0

    assert_array_equal(row_wise(lambda a: repeat(step, a, (), 9)[0])(np.array([5.0, 2])), [-9, 0])


@pytest.mark.parametrize(
    "function",
    [
        lambda a: a - a[0],
        lambda a: a - a[:1],
        lambda a: a[::-1],
        lambda a: a / len(a),
        lambda a: a / a.size,
        lambda a: a / a.shape[-1],
        lambda a: a / a.sum(),
        lambda a: a - a.max(axis=0),
        lambda a: a - a.mean(),
        lambda a: np.cumsum(a),
        lambda a: a * 2 if (a > 100).any() else a,
        lambda a: np.asarray(a) + 1,
        lambda a: a + np.arange(5.0),
        lambda a: a.astype(int) * 2,
        lambda a: np.stack([a, a])[:, ::-1],
        lambda a: np.stack([a], axis=1),
        lambda a: a[:, None],
        lambda a: (a[:, None] * a).sum(axis=0),
    ],
)
def test_a_function_that_mixes_its_rows_is_left_to_numpy(function):
    values = np.array([3.0, 1, 4, 1, 5])
    assert_array_equal(row_wise(function)(values), function(values))


def test_odd_arrays_are_read_rightly_and_wrong_ones_refused():
    added = row_wise(lambda a, b: a + b)
    values = np.arange(600.0)
    assert_array_equal(added(values.astype(">f8"), values[::-1]), np.full(600, 599))
    assert added(values[:0], values[:0]).shape == (0,)
    for wrong in (values[:5], in_rows(values[:5], np.arange(600))):
        with pytest.raises(ValueError, match="rows"):
            added(values, wrong)

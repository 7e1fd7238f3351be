"""An install with no compiler must give the same results. The wells are synthetic."""

import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import rpvs
from rpvs.compiled import row_wise
from rpvs.formats.formatting import format_rows
from rpvs.formats.las.writer import las_bytes
from rpvs.logs.log import Curve
from tests.support import JOINT_RECIPES, WELL_B, compiled, parse, read_with_lasio

pytestmark = compiled


@pytest.fixture
def both_ways(monkeypatch):
    def run(work):
        with_c = work()
        with monkeypatch.context() as patch:
            for name, module in list(sys.modules.items()):
                if name.startswith("rpvs.") and "IS_COMPILED" in vars(module):
                    patch.setattr(module, "IS_COMPILED", False)
            return with_c, work()

    return run


@pytest.mark.parametrize("recipe", JOINT_RECIPES)
def test_every_recipe_is_recorded_whole_and_agrees_with_numpy(recipe, both_ways, monkeypatch):
    recorded, names = row_wise._recorded, set()

    def strictly(function, outline):
        names.add(function.__name__)
        return recorded(function, outline) or row_wise.record(function, outline)  # which raises

    monkeypatch.setattr(row_wise, "_recorded", strictly)
    with_c, without = both_ways(lambda: rpvs.predict(WELL_B, recipe))
    assert names >= {"tried", "slopes_by_position", "whole_step"}
    for curve in ("VS_PRED", "VS_LOW", "VP_FIT"):
        assert_allclose(with_c[curve], without[curve], rtol=5e-4)
    assert_allclose(with_c["PHIT_EST"], without["PHIT_EST"], atol=2e-4)


def test_a_tied_and_filled_run_agrees_with_numpy(both_ways):
    log = read_with_lasio(WELL_B)
    log["DT"][100:160] = log["DTS"][130:300] = np.nan
    with_c, without = both_ways(lambda: rpvs.predict(log, tie=True, fill=True))
    assert np.isfinite(with_c["VS_PRED"][100:300]).all()
    assert_allclose(with_c["VS_PRED"], without["VS_PRED"], rtol=5e-4)


@pytest.mark.parametrize(("separator", "mark"), [(b" ", b"."), (b",", b"."), (b"\t", b",")])
@pytest.mark.parametrize("fold", [None, (30, b"\r\n")])
def test_numbers_are_printed_alike(both_ways, separator, mark, fold):
    values = np.random.default_rng(0).normal(size=3200) * 10.0 ** np.arange(-5, 11).repeat(200)
    values[::7], values[1:9] = np.nan, [0.5, 1.5, -0.004, -0.0, np.inf, -1e12, 0.125, 999.9999]
    curves = [
        Curve("A", "", values, decimals=2),
        Curve("B", "", values[::-1].astype(np.float32), decimals=0),
        Curve("C", "", np.full(3200, np.nan), decimals=5),
        Curve("D", "", -np.abs(np.nan_to_num(values, posinf=0)) / 1e13, decimals=4),
    ]
    with_c, without = both_ways(
        lambda: list(format_rows(curves, b"-999.25", separator, mark, fold))
    )
    assert with_c == without


WORDS = ["1", "-0", "+2.", ".5", "-999.2500", "0.1234567890123456789", "123456789012345678"]
WORDS += ["1e3", "-2.5E-4", "1e999", "9007199254740993", "0.000000000000000000000001"]


@pytest.mark.parametrize("separator", [" ", "  \t", ",", " , ", "\t"])
def test_numbers_are_read_as_python_reads_them(both_ways, separator):
    random = np.random.default_rng(0)
    words = WORDS + [f"{x:.{n % 17}f}" for n, x in enumerate(random.normal(0, 50, 2000))]
    name = {",": "COMMA", " , ": "COMMA", "\t": "TAB"}.get(separator, "SPACE")
    text = f"~V\nDLM. {name} :\n~C\nD.M :\nA. :\n~A\n"
    text += "".join(f" {word}{separator}{row}\r\n" for row, word in enumerate(words))
    for log in both_ways(lambda: parse(text)):
        assert_array_equal(log.curves[0].values, [float(word) for word in words])
        assert_array_equal(log.curves[1].values, np.arange(len(words)))


@pytest.mark.parametrize(
    "line",
    ["2 3 4", "2", "2 3x", "2 1e", "2 -", "2 .", "2-3.0", "2 nan", "2 3\x00", "2 1_0", "2,3"],
)
def test_a_line_that_is_not_plain_has_the_same_outcome(both_ways, line):
    def outcome():
        try:
            log = parse(f"~C\nD.M :\nA. :\n~A\n1 5\n{line}\n")
        except rpvs.LogError as error:
            return str(error)
        return repr(log.curves[1].values), log.warnings

    with_c, without = both_ways(outcome)
    assert with_c == without


@pytest.mark.parametrize("end", [b"\n", b"\r\n", b"\r"])
def test_lines_are_spliced_alike(both_ways, end):
    text = b" ~C\nD.M :\nA. :\n~A\n1 5 \n \t\n # note\n2 6\n\x1a".replace(b"\n", end)
    added = [Curve("VS_PRED", "", np.array([1500, np.nan]), decimals=1)]
    with_c, without = both_ways(lambda: b"".join(las_bytes(parse(text), added, "recipe")))
    assert with_c == without
    assert with_c.endswith(b"1 5  1500.0\n \t\n # note\n2 6 NaN   \n\x1a".replace(b"\n", end))

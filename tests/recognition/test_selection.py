import numpy as np
import pytest
from numpy.testing import assert_allclose

from rpvs.errors import LogError
from rpvs.logs.log import Curve, Log
from rpvs.recognition.channel import Choice
from rpvs.recognition.selection import select_curves


def select(*curves, **choices):
    made = tuple(
        Curve(name, unit, np.resize(np.array(values, float), 20)) for name, unit, values in curves
    )
    return select_curves(Log("test", "test", made, None), choices)


@pytest.mark.parametrize(
    ("role", "curve", "expected"),
    [
        ("sonic", ("dtco", "USEC/FT", 101.6), 3),
        ("sonic", ("DT", "\u00b5s/ft", 101.6), 3),
        ("sonic", ("AC", "\u03bcs/m", 250), 4),
        ("sonic", ("АК", "мкс/м", 250), 4),
        ("sonic", ("VELP", "FT/S", 10000), 3.048),
        ("density", ("ГГКП", "г/см3", 2.4), 2.4),
        ("density", ("RHOZ", "K/M3", 2400), 2.4),
        ("neutron", ("TNPH_LS", "PU", 23), 0.23),
        ("gamma", ("HSGRD", "GAPI", 80), 80),
        ("toc", ("TOC", "%", 0.6), 0.006),
        ("temperature", ("TEMP", "DEGF", 212), 100),
    ],
)
def test_names_and_units_convert_without_a_warning(role, curve, expected):
    selection = select(curve)
    assert_allclose(selection[role], expected)
    assert not selection.warnings


@pytest.mark.parametrize(
    ("role", "curve", "expected"),
    [
        ("porosity", ("PHIT", "V/V", 23), 0.23),
        ("porosity", ("POR", "%", 0.23), 0.23),
        ("density", ("RHOB", "G/C3", 2400), 2.4),
        ("density", ("RHOB", "KG/M3", 2.4), 2.4),
        ("sonic", ("VP", "KM/S", 3000), 3),
        ("sonic", ("DT", "US/M", 101.6), 3),
        ("sonic", ("DT", "", 101.6), 3),
    ],
)
def test_a_unit_that_the_values_settle_is_taken_with_a_warning(role, curve, expected):
    selection = select(curve)
    assert_allclose(selection[role], expected)
    assert "fit only" in selection.warnings[0]


@pytest.mark.parametrize(
    ("role", "curve"),
    [
        ("sonic", ("AC", "", 212)),
        ("sonic", ("VP", "KM/S", 6000)),
        ("sonic", ("DT", "OHMM", 80)),
        ("density", ("RHOB", "G/C3", 150)),
        ("porosity", ("PHIT", "V/V", 230)),
        ("porosity", ("PHIT", "V/V", [0.2, 20])),
    ],
)
def test_a_unit_that_the_values_leave_open_is_a_fault_with_a_remedy(role, curve):
    selection = select(curve)
    assert role not in selection
    assert f"--curve {role}=" in selection.faults[role]


def test_namesakes_are_not_taken():
    assert not select(("VS", "F", 1500), ("DTST", "US/F", 200), ("NEUT", "CPS", 900)).channels


def test_the_standard_name_with_data_wins_and_another_run_fills_its_gaps():
    assert select(("DTCO", "US/F", np.nan), ("DT", "US/F", 80)).channels["sonic"].name == "DT"
    sonic = select(("DT", "US/F", 80), ("DTCO", "US/F", [80, 80, 80, np.nan])).channels["sonic"]
    assert (sonic.name, sonic.fillers, sonic.borrowed.sum()) == ("DTCO", ("DT",), 5)


def test_a_curve_that_reads_differently_fills_no_gaps():
    assert (
        select(("RHO", "G/CC", [2.2, 2.3, 2.25, np.nan]), ("RHOM", "G/CC", 2.68))
        .channels["density"]
        .fillers
        == ()
    )


def test_the_users_choice_overrules_names_and_units():
    selection = select(
        ("DT", "US/F", 80),
        ("Slow", "", 212),
        ("GR", "API", 50),
        sonic=Choice("SLOW", "us/m"),
        gamma=Choice(None),
    )
    assert_allclose(selection["sonic"], 1000 / 212)
    assert "gamma" not in selection
    with pytest.raises(LogError, match="Did you mean 'DTCO'"):
        select(("DTCO", "US/F", 80), sonic=Choice("DTC0"))

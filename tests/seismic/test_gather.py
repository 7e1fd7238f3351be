"""Synthetic gathers of synthetic beds, against closed forms."""

import lasio
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import rpvs
from rpvs.physics.reflectivity import zoeppritz
from rpvs.seismic.wavelets import parse_wavelet
from tests.seismic.layers import LIME, SAND, SHALE, TOPS_E, WELL_E, layered


def extreme(trace):
    return trace[np.argmax(np.abs(trace))]


def test_one_interface_has_zoeppritzs_amplitude_at_its_two_way_time():
    made = rpvs.synthetic(layered((140, SHALE), (140, SAND)), angles="0:45:15")
    wanted = zoeppritz(SHALE, SAND, np.array([0.0, 15, 30, 45]))
    assert_allclose([extreme(trace) for trace in made.gather], wanted, rtol=0.005)
    assert made.times[made.gather[0].argmin()] == 1000 + 2 * 140 / 2.8
    assert any("2000 m/s above the log" in text for text in made.warnings)


def test_a_reflection_is_muted_past_its_critical_angle():
    made = rpvs.synthetic(layered((140, SHALE), (140, LIME)), angles=[30, 36])
    assert extreme(made.gather[0]) == pytest.approx(zoeppritz(SHALE, LIME, np.array(30)), rel=0.01)
    assert np.abs(made.gather[1]).max() < 1e-4
    assert made.summary["past_critical"] == {"36": 1}


def test_a_wedge_tunes_at_the_rickers_peak_to_trough_time():
    thicknesses = np.arange(12, 29)
    amplitudes = [
        -rpvs.synthetic(layered((60, SHALE), (metres, SAND), (60, SHALE)), angles=0).gather.min()
        for metres in thicknesses
    ]
    tuning = np.sqrt(6) / (2 * np.pi * 25) * 2500 / 2  # Kallweit and Wood (1982)
    assert thicknesses[np.argmax(amplitudes)] == pytest.approx(tuning, abs=1)
    alone = -zoeppritz(SHALE, SAND, np.array(0))
    assert max(amplitudes) / alone == pytest.approx(1 + 2 * np.exp(-1.5), rel=0.01)


def test_uniform_rock_is_silent_and_upscales_to_itself():
    made = rpvs.synthetic(layered((100, SHALE)))
    logs = made.to_frame(by_depth=True)
    assert np.abs(made.gather).max() < 1e-4
    assert_allclose(
        logs[["VP_BACKUS", "VS_BACKUS", "RHOB_BACKUS"]], [[2800, 1250, 2.35]] * 400, 1e-4
    )
    assert_allclose(logs[["EPSILON", "DELTA", "GAMMA"]], 0, atol=1e-6)


def test_blocked_logs_with_no_shear_are_predicted():
    made = rpvs.synthetic(layered((140, SHALE), (140, SAND)).drop(columns="DTS (us/ft)"))
    assert extreme(made.gather[0]) == pytest.approx(zoeppritz(SHALE, SAND, np.array(0)), rel=0.005)
    assert made.summary["filled"] == {"sonic": 0, "density": 0, "shear": 1120}


def test_a_dead_shear_log_is_replaced_with_a_warning():
    las = lasio.read(WELL_E)
    las.append_curve("DTS", np.full(len(las.index), 200.0), "US/F")
    made = rpvs.synthetic(las)
    assert_allclose(made.gather, rpvs.synthetic(WELL_E).gather, atol=1e-9)
    assert any("replaced (shear: " in text for text in made.warnings)


def test_the_backus_length_follows_the_wavelet():
    beds = layered((50, SHALE), (50, SAND))
    low, high = (rpvs.synthetic(beds, wavelet=f"ricker:{hz}").summary for hz in (15, 60))
    assert low["backus_length"] / high["backus_length"] == pytest.approx(4, rel=0.01)


def test_the_far_angles_do_not_hang_on_the_backus_length():
    traces = [rpvs.synthetic(WELL_E, angles=40, backus_length=m).gather for m in (9.4, 9.8, 10.5)]
    assert np.ptp(traces, axis=0).max() < 0.25 * np.abs(traces).max() < 0.1


def test_time_runs_over_vertical_depth():
    beds = layered((140, SHALE), (140, SAND)).drop(columns="TVD (m)")
    slanted = pd.DataFrame({"MD (m)": [0, 2000], "Inc (deg)": [60, 60], "Azim (deg)": [0, 0]})
    made = rpvs.synthetic(beds, survey=slanted, overburden_velocity=2500)
    assert made.times[made.gather[0].argmin()] == 2 * 500 / 2.5 + 2 * 70 / 2.8


def test_a_log_in_feet_from_the_bottom_up_gives_the_same_gather():
    beds = layered((140, SHALE), (30, SAND), (100, SHALE))
    turned = beds[::-1].rename(columns=lambda name: name.replace("(m)", "(ft)"))
    turned[["DEPT (ft)", "TVD (ft)"]] /= 0.3048
    assert_allclose(rpvs.synthetic(turned).gather, rpvs.synthetic(beds).gather, atol=1e-5)


@pytest.mark.parametrize("name", ["ricker:30", "ormsby:5,10,40,50"])
def test_a_wavelet_peaks_at_one_and_a_file_of_it_gives_the_same_gather(name, tmp_path):
    wavelet, path = parse_wavelet(name), tmp_path / "wavelet.txt"
    assert wavelet.values[wavelet.times == 0] == 1
    np.savetxt(path, np.c_[wavelet.times / 1000, 7 * wavelet.values][::4], header="s amplitude")
    beds = layered((140, SHALE), (140, SAND))
    one, other = (rpvs.synthetic(beds, wavelet=given).gather[:, :1200] for given in (name, path))
    assert_allclose(one, other, atol=1e-3)


def test_ormsbys_spectrum_is_its_trapezoid():
    spectrum = parse_wavelet("ormsby:5,15,40,60").spectrum()
    assert_allclose(np.interp([1, 10, 28, 50, 70], *spectrum), [0, 0.5, 1, 0.5, 0], atol=0.05)


@pytest.fixture(scope="module")
def predicted():
    return rpvs.predict(WELL_E, tops=TOPS_E)


def test_a_raw_log_and_its_prediction_give_the_same_gather(predicted):
    assert_allclose(rpvs.synthetic(predicted).gather, rpvs.synthetic(WELL_E).gather, atol=5e-3)


def test_gaps_are_filled_and_marked_and_add_no_strong_reflector():
    las = lasio.read(WELL_E)
    whole = rpvs.synthetic(las, angles=0)
    las["DT"][300:340], las["RHOB"][900:960] = np.nan, np.nan
    made = rpvs.synthetic(las, angles=0)
    flags = made.to_frame(by_depth=True)["SYN_FLAG"].to_numpy().astype(int)
    assert (flags[300:340] & 1).all() and (flags[900:960] & 2).all() and not (flags[:900] & 2).any()
    size = min(made.times.size, whole.times.size)
    assert np.corrcoef(made.gather[0, :size], whole.gather[0, :size])[0, 1] > 0.97


def test_gas_softens_the_top_of_the_sand_and_leaves_the_rock_above_alone(predicted):
    gas = rpvs.substitute(predicted, to="gas", zones="Main Sand")
    made = rpvs.synthetic(gas)
    chalk, sand = (top for top in made.summary["tops"] if top["zone"] in ("Chalk", "Main Sand"))
    assert sand["after"]["intercept"] < sand["before"]["intercept"] - 0.02
    assert chalk["after"] == chalk["before"] and chalk["before"]["avo_class"] == "I"
    low, high = sand["gradient_range"]
    assert low < sand["after"]["gradient"] < high
    above = made.times < sand["time"] - 70
    assert_allclose(made.gather[:, above], made.before[:, above], atol=1e-4)
    assert np.abs(made.gather - made.before).max() > 0.02
    assert rpvs.synthetic(gas, case="logged").before is None


def test_a_forward_model_with_no_change_moves_nothing(predicted):
    made = rpvs.synthetic(rpvs.forward(predicted))
    assert made.summary["case"] == "forward"
    assert_allclose(made.gather, made.before, atol=2e-3)


def test_the_shear_interval_moves_only_the_far_angles_of_predicted_shear(predicted):
    near, far = (rpvs.synthetic(predicted, angles=a).summary["shear_effect"] for a in (0, 30))
    measured = rpvs.synthetic(layered((140, SHALE), (140, SAND))).summary["shear_effect"]
    assert (near, measured) == (0, 0) and far > 5

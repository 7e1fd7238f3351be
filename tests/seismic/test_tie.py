"""Well ties to synthetic seismic with a known shift and phase, and to the real traces."""

import numpy as np
import pytest
from scipy.signal import hilbert

import rpvs
from tests.seismic.layers import SHOTS_E, TRACE_E, WELL_E, random_beds, write_segy
from tests.support import SHARED, needs_shared

WELL = random_beds()


def recorded(shift, phase, noise, angles=0, seed=1):
    """Traces at 4 ms, with band-limited noise of this share of their RMS amplitude."""
    clean = rpvs.synthetic(WELL, wavelet="ricker:30", angles=angles).gather
    clean = np.pad(clean, ((0, 0), (0, 200)))
    turned = (hilbert(np.roll(clean, shift, axis=1)) * np.exp(1j * np.radians(phase))).real
    hiss = np.fft.rfft(np.random.default_rng(seed).standard_normal(clean.shape))
    hiss = np.fft.irfft(hiss * np.abs(np.fft.rfft(clean)), clean.shape[1])
    return (turned + noise * hiss * clean[:, 1000:1550].std() / hiss.std())[:, ::4] * 3000


@pytest.mark.parametrize(("shift", "phase"), [(0, 0), (12, 40), (-17, -75)])
def test_a_known_shift_and_phase_are_recovered_under_noise(shift, phase, tmp_path):
    path = write_segy(tmp_path / "t.sgy", recorded(shift, phase, 0.3))
    made = rpvs.synthetic(WELL, seismic=path, max_shift=30)
    tie = made.summary["tie"]
    assert (tie["shift"], tie["phase"]) == (
        pytest.approx(shift, abs=1.5),
        pytest.approx(phase, abs=15),
    )
    assert tie["correlation"] > 0.88 and tie["chance"] < 0.7
    inside = (made.times >= tie["window"][0]) & (made.times <= tie["window"][1])
    written = np.corrcoef(made.gather[0, inside], recorded(shift, phase, 0.3)[0, inside])[0, 1]
    assert written == pytest.approx(tie["correlation"], abs=1e-3)


def test_a_gather_is_tied_at_its_own_angles_and_a_delay_is_heeded(tmp_path):
    traces = recorded(8, 0, 0.1, [5, 20, 35])[:, 200:]
    path = write_segy(tmp_path / "g.sgy", traces, offsets=[5, 20, 35], delay=800)
    made = rpvs.synthetic(WELL, seismic=path)
    assert made.angles.tolist() == [5, 20, 35] and made.times[0] == 800
    assert made.summary["tie"]["shift"] == pytest.approx(8, abs=1)
    assert rpvs.synthetic(WELL, seismic=path, trace=3).summary["tie"]["angles"] == [35]


def test_a_tie_to_noise_is_called_meaningless(tmp_path):
    traces = recorded(0, 0, 1000, angles=[0, 1, 2, 3, 4, 5])
    path = write_segy(tmp_path / "t.sgy", traces)
    ties = [rpvs.synthetic(WELL, seismic=path, trace=number + 1, angles=0) for number in range(6)]
    assert sum(any("meaningless" in text for text in one.warnings) for one in ties) >= 5


def test_the_sample_trace_is_found_as_it_was_made():
    tie = rpvs.synthetic(WELL_E, checkshots=SHOTS_E, seismic=TRACE_E).summary["tie"]
    assert (tie["shift"], tie["phase"]) == (pytest.approx(8, abs=1), pytest.approx(30, abs=10))


@needs_shared
@pytest.mark.parametrize(
    ("log", "folder", "files", "window", "least"),
    [
        ("browse_Boreas1", "boreas1", ("*_vel.txt", "*_dev.txt", "*.sgy"), "2736:3288", 0.64),
        ("volve_19A", "volve_19A", ("*_check*", "*_path*", "*_0_0.sgy"), "2508:2744", 0.95),
    ],
)
def test_real_wells_tie_as_well_as_the_textbook_method(log, folder, files, window, least):
    shots, path, trace = (next((SHARED / "seismic" / folder).glob(name)) for name in files)
    given = {"checkshots": shots, "survey": path, "seismic": trace, "window": window}
    tie = rpvs.synthetic(SHARED / "wells" / f"{log}.las", **given).summary["tie"]
    assert tie["correlation"] >= least and tie["beats_chance"]

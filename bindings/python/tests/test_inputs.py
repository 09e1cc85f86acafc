import tracemalloc

import mne
import numpy as np
import pandas as pd
import pytest
import vargc
import xarray as xr
from vargc import errors


def gc_of(x, **options):
    return vargc.granger(vargc.var_fit(x, 2, **options))


def test_every_layout_in_memory_gives_one_result(toy):
    wide = np.c_[toy, toy]
    for x in (np.ascontiguousarray(toy), np.asfortranarray(toy), wide[:, :2], [toy], pd.DataFrame(toy)):
        xr.testing.assert_identical(gc_of(x), gc_of(toy))
    np.testing.assert_allclose(gc_of(toy.astype(np.float32)), gc_of(toy), atol=1e-7)
    assert gc_of(toy).sel(source="1", target="0") == pytest.approx(np.log(1.2), abs=0.03)


@pytest.mark.parametrize("order", "CF")
@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_samples_are_not_copied(order, dtype):
    x = np.random.default_rng(1).standard_normal((100_000, 4)).astype(dtype, order=order)
    vargc.var_fit(x[:100], 1)
    tracemalloc.start()
    vargc.var_fit(x, 1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < x.nbytes / 10


def test_three_dimensions_must_be_named(toy):
    epochs = toy.reshape(20, 200, 2).transpose(0, 2, 1)
    with pytest.raises(errors.InvalidArgumentError, match="cannot be guessed"):
        vargc.var_fit(epochs)
    named = xr.DataArray(epochs, dims=("trial", "channel", "time"))
    xr.testing.assert_identical(gc_of(named), gc_of([trial.T for trial in epochs]))


def test_a_frame_gives_its_names_and_times(toy):
    frame = pd.DataFrame(toy, pd.date_range("2020-01-01", periods=len(toy), freq="4ms"), ["a", "b"])
    model = vargc.var_fit(frame, 2)
    assert (model.fs, model.names) == (250, ["a", "b"])
    assert vargc.var_fit(frame.assign(time_ms=np.arange(len(toy)) * 2).reset_index(drop=True), 2).fs == 500
    with pytest.warns(errors.TimesWarning, match="newest first"):
        xr.testing.assert_identical(gc_of(frame[::-1]), gc_of(frame))
    holed = frame.copy()
    holed[100:110] = np.nan
    with pytest.warns(errors.GapsWarning):
        xr.testing.assert_identical(gc_of(holed.dropna(), gaps="split"), gc_of(holed, gaps="split"))
    with pytest.raises(errors.InvalidArgumentError, match="'note'"):
        vargc.var_fit(frame.assign(note="a"))


def test_covariates_and_groups_are_matched_by_their_labels(beats):
    frame = beats.to_pandas().reset_index(drop=True)
    dose = pd.Series(np.sin(np.arange(400.0) ** 2))
    xr.testing.assert_identical(gc_of(frame, covariates=dose[::-1]), gc_of(frame, covariates=dose.values))
    with pytest.raises(errors.InvalidArgumentError, match="index"):
        gc_of(frame, covariates=dose[1:])
    atlas = pd.Series({"RR": "heart", "SAP": "drive", "RESP": "drive"})
    listed = {"drive": ["RESP", "SAP"], "heart": "RR"}
    xr.testing.assert_identical(
        *(vargc.granger_regions(frame, groups, order=2) for groups in (atlas, listed))
    )


def test_mne_gives_its_rate_names_bad_channels_and_annotations(toy):
    info = mne.create_info(["a", "b", "broken", "STI"], 100, ["eeg", "eeg", "eeg", "stim"])
    info["bads"] = ["broken"]
    raw = mne.io.RawArray(np.c_[toy, 0 * toy].T, info, verbose="error")
    raw.set_annotations(mne.Annotations([10, 30], [1, 0], ["BAD_blink", "EDGE boundary"]))
    holed = toy.copy()
    holed[1000:1100] = holed[3000] = np.nan
    with pytest.warns(errors.GapsWarning):
        xr.testing.assert_identical(gc_of(raw), gc_of(holed, gaps="split", names=["a", "b"], fs=100))
    trials = toy.reshape(40, 100, 2)
    epochs = mne.EpochsArray(
        trials.transpose(0, 2, 1), mne.create_info(2, 100, "eeg"), tmin=-0.2, verbose="error"
    )
    windows = vargc.granger_windows(epochs, 50, order=1)
    np.testing.assert_allclose(windows.window, [0.045, 0.545])
    np.testing.assert_array_equal(windows, vargc.granger_windows(list(trials), 50, order=1))


def test_errors_and_warnings_have_the_class_of_their_kind(beats):
    with pytest.raises(errors.ConstantChannelError, match="%s {flat}"):
        vargc.var_fit(beats.to_pandas().assign(**{"%s {flat}": 1}))
    with pytest.raises(errors.TransposedError):
        vargc.var_fit(beats.values.T)
    with pytest.raises(errors.InvalidArgumentError, match='"oder"; choose from .*order'):
        vargc.var_fit(beats, oder=2)
    for bad in (beats.values + 1j, "file.csv", {"a": [1.0]}, [[1.0, 2.0]], None, object()):
        with pytest.raises(errors.VargcError):
            vargc.var_fit(bad)
    spiked = beats.copy()
    spiked[150, 2] = 60
    with pytest.warns(errors.OutliersWarning) as caught:
        vargc.var_fit(spiked, 2)
    assert (caught[0].message.channel, caught[0].message.sample, caught[0].filename) == (2, 150, __file__)

"""Each line that docs/python.md gives in place of a peer's call. In `toy`, channel 1 drives channel 0."""

import mne_connectivity
import nitime.analysis
import nitime.timeseries
import numpy as np
import pytest
import spectral_connectivity
import vargc
from statsmodels.tsa import api, stattools

TRUTH = np.log(1.2)


def test_grangercausalitytests(toy):
    theirs = stattools.grangercausalitytests(toy[:300], [2])[2][0]["ssr_ftest"]
    ours = vargc.granger_test(toy[:300], from_=1, to=0, order=2, intercept=True)
    assert [ours.statistic.item(), ours.p_value.item()] == pytest.approx(theirs[:2], rel=1e-9)
    assert ours.p_value < 1e-6 < vargc.granger_test(toy[:300], from_=0, to=1, order=2, intercept=True).p_value


def test_var_and_its_test(beats):
    x = beats.values
    theirs, ours = api.VAR(x).fit(2), vargc.var_fit(x, 2, intercept=True)
    np.testing.assert_allclose(
        ours.coefficients.transpose("lag", "target", "source"), theirs.coefs, atol=1e-9
    )
    statistic = vargc.granger_test(x, from_=0, to=2, order=2, intercept=True).statistic.item()
    assert statistic == pytest.approx(theirs.test_causality(caused=2, causing=0).test_statistic, rel=1e-9)
    assert vargc.var_order(x, 8).best["bic"] == api.VAR(x).select_order(8).bic
    np.testing.assert_allclose(
        vargc.var_forecast(ours, steps=3)["values"], theirs.forecast(x[-2:], 3), atol=1e-8
    )


def test_nitime(toy):
    series = nitime.timeseries.TimeSeries(toy.T, sampling_rate=100)
    theirs = nitime.analysis.GrangerAnalyzer(series, ij=[(0, 1)], order=2, n_freqs=64)
    ours = vargc.granger_pairs(toy, order=2, fs=100, freqs=theirs.frequencies, test="none")["values"]
    np.testing.assert_allclose(ours.sel(source="1", target="0"), theirs.causality_yx[0, 1], atol=0.005)
    np.testing.assert_allclose(ours.sel(source="0", target="1"), theirs.causality_xy[0, 1], atol=0.005)
    assert ours.sel(source="1", target="0").mean() == pytest.approx(TRUTH, abs=0.03)


def test_mne_connectivity(toy):
    trials = toy.reshape(20, 200, 2)
    theirs = mne_connectivity.spectral_connectivity_epochs(
        trials.transpose(0, 2, 1),
        method="gc",
        indices=([[1]], [[0]]),
        sfreq=100,
        gc_n_lags=5,
        verbose="error",
    )
    ours = vargc.granger_spectrum(vargc.var_fit(list(trials), 5, fs=100), theirs.freqs, from_=1, to=0)
    assert ours.mean() == pytest.approx(theirs.get_data().mean(), abs=0.02)
    assert ours.mean() == pytest.approx(TRUTH, abs=0.03)


def test_spectral_connectivity(toy):
    trials = toy.reshape(20, 200, 2)
    tapers = spectral_connectivity.Multitaper(
        trials.transpose(1, 0, 2), sampling_frequency=100, time_halfbandwidth_product=3
    )
    theirs = spectral_connectivity.Connectivity.from_multitaper(tapers)
    model = vargc.spectral_fit(list(trials), fs=100, bandwidth=3)
    ours = vargc.granger_spectrum(model, theirs.frequencies, given=[]).mean("frequency")
    values = np.nanmean(theirs.pairwise_spectral_granger_prediction()[0][:, [0, 1], [1, 0]], axis=0)
    assert ours.sel(source="1", target="0") == pytest.approx(values[0], abs=0.01)
    assert ours.sel(source="0", target="1") == pytest.approx(values[1], abs=0.01)
    assert values[0] > 0.15 > 0.03 > values[1]

"""Times the Python lines that docs/python.md gives, beside the calls that they replace, on the real EEG.

Usage: python3 benches/typed.py, with the package vargc installed.
"""

import contextlib
import io
import statistics
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mne_connectivity
import nitime.analysis
import nitime.timeseries
import numpy as np
import spectral_connectivity
import vargc
from report import duration
from statsmodels.tsa import api, stattools

FS = 160
SECONDS = 1
Call = Callable[[], Any]


def seconds(call: Call) -> float:
    """The median of a second's runs."""
    runs: list[float] = []
    while sum(runs) < SECONDS:
        with contextlib.redirect_stdout(io.StringIO()):
            start = time.perf_counter()
            call()
            runs.append(time.perf_counter() - start)
    return statistics.median(runs)


def jobs(x: Any) -> list[tuple[str, Call, str, Call]]:
    freqs, trials = np.linspace(0, FS / 2, 257), x[:9600].reshape(30, 320, -1)
    pair, pairs = np.ascontiguousarray(x[:, :2]), np.ascontiguousarray(trials[..., :2])

    def by_nitime() -> Any:
        series = nitime.timeseries.TimeSeries(x.T, sampling_rate=FS)
        return nitime.analysis.GrangerAnalyzer(series, order=10, n_freqs=512).causality_xy

    def by_mne() -> Any:
        options = {
            "method": "gc",
            "indices": ([[1]], [[0]]),
            "sfreq": FS,
            "gc_n_lags": 10,
            "verbose": "error",
        }
        return mne_connectivity.spectral_connectivity_epochs(pairs.transpose(0, 2, 1), **options)

    def by_tapers() -> Any:
        tapers = spectral_connectivity.Multitaper(trials.transpose(1, 0, 2), FS, time_halfbandwidth_product=3)
        return spectral_connectivity.Connectivity.from_multitaper(
            tapers
        ).pairwise_spectral_granger_prediction()

    return [
        (
            "test of one link, order 10",
            lambda: vargc.granger_test(pair, from_=1, to=0, order=10, intercept=True),
            "statsmodels",
            lambda: stattools.grangercausalitytests(pair, [10]),
        ),
        (
            "fit, order 10",
            lambda: vargc.var_fit(x, 10, intercept=True),
            "statsmodels",
            lambda: api.VAR(x).fit(10),
        ),
        (
            "order selection up to 20",
            lambda: vargc.var_order(x, 20),
            "statsmodels",
            lambda: api.VAR(x).select_order(20),
        ),
        (
            'pair fits at 257 frequencies, `test="none"`',
            lambda: vargc.granger_pairs(x, order=10, fs=FS, freqs=freqs, test="none"),
            "nitime",
            by_nitime,
        ),
        (
            "the same with p-values",
            lambda: vargc.granger_pairs(x, order=10, fs=FS, freqs=freqs),
            "nitime",
            by_nitime,
        ),
        (
            "the same at the default order",
            lambda: vargc.granger_pairs(x, fs=FS, freqs=freqs),
            "nitime",
            by_nitime,
        ),
        (
            "spectrum of one link from 30 trials",
            lambda: vargc.granger_spectrum(vargc.var_fit(list(pairs), 10, fs=FS), freqs, from_=1, to=0),
            "mne-connectivity",
            by_mne,
        ),
        (
            "pairwise multitaper GC of 30 trials",
            lambda: vargc.granger_spectrum(
                vargc.spectral_fit(list(trials), fs=FS, bandwidth=3), freqs, given=[]
            ),
            "spectral_connectivity",
            by_tapers,
        ),
    ]


def main() -> None:
    warnings.simplefilter("ignore")
    path = Path(__file__).resolve().parents[2] / "shared" / "data" / "eeg" / "eyes_closed.csv"
    print("| job | vargc | peer | its time | ratio |\n|" + " --- |" * 5)
    for title, ours, peer, theirs in jobs(np.loadtxt(path, delimiter=",", skiprows=1)):
        own, other = seconds(ours), seconds(theirs)
        print(f"| {title} | {duration(own)} | {peer} | {duration(other)} | {other / own:.3g}× |", flush=True)


if __name__ == "__main__":
    main()

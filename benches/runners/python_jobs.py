"""Times one job in a Python peer. Usage: python_jobs.py JOB FOLDER CHANNELS ORDER SECONDS"""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from nitime.analysis import GrangerAnalyzer
from nitime.timeseries import TimeSeries
from numpy.typing import NDArray
from spectral_connectivity import Connectivity, Multitaper
from statsmodels.tsa.api import VAR
from threadpoolctl import threadpool_info

Array = NDArray[np.float64]
Job = Callable[[], Array]
# These two are vargc's, so that both sides do the same work.
SURROGATES = 1000
MOST_ITERATIONS = 200
PRODUCT_SIZE = 2000
FFT_LENGTH = 512
FINE_FFT_LENGTH = 8192
TRIALS = 30


def ols(samples: Array, order: int) -> Job:
    return lambda: np.asarray(VAR(samples - samples.mean(axis=0)).fit(order, trend="n").params)


def order_selection(samples: Array, _: int) -> Job:
    def run() -> Array:
        best = VAR(samples - samples.mean(axis=0)).select_order(20, trend="n")
        return np.array([best.aic, best.bic, best.hqic], dtype=float)

    return run


def iaaft_surrogate(channel: Array, random: np.random.Generator) -> Array:
    amplitudes, ascending = np.abs(np.fft.rfft(channel)), np.sort(channel)
    current = random.permutation(channel)
    for _ in range(MOST_ITERATIONS):
        spectrum = np.fft.rfft(current)
        shaped = np.fft.irfft(spectrum * (amplitudes / np.maximum(np.abs(spectrum), 1e-300)), len(channel))
        previous, current = current, np.empty_like(current)
        current[np.argsort(shaped)] = ascending
        if np.array_equal(previous, current):
            break
    return current


def bivariate_gc(samples: Array, order: int) -> Array:
    """[target, source], with each channel's own prediction error from Kolmogorov's formula."""
    past = np.hstack([samples[order - lag : -lag] for lag in range(1, order + 1)])
    weights = np.linalg.lstsq(past, samples[order:], rcond=None)[0]
    covariance = np.cov(samples[order:] - past @ weights, rowvar=False)
    taps = np.concatenate([np.eye(2)[None], -weights.reshape(order, 2, 2).transpose(0, 2, 1)])
    transfer = np.linalg.inv(np.fft.fft(taps, 256, axis=0))
    power = ((transfer @ covariance) * transfer.conj()).real.sum(axis=2)
    into = np.log(power).mean(axis=0) - np.log(np.diag(covariance))
    return np.array([[np.nan, into[0]], [into[1], np.nan]])


def iaaft(samples: Array, order: int) -> Job:
    def run() -> Array:
        random, channels = np.random.default_rng(0), (samples - samples.mean(axis=0)).T.copy()
        surrogates = ([iaaft_surrogate(channel, random) for channel in channels] for _ in range(SURROGATES))
        draws = [bivariate_gc(np.column_stack(surrogate), order) for surrogate in surrogates]
        return np.asarray(np.quantile(draws, 0.95, axis=0).T)

    return run


def pair_spectra(samples: Array, order: int) -> Job:
    """[frequency, source, target]"""

    def run() -> Array:
        centred = TimeSeries((samples - samples.mean(axis=0)).T, sampling_rate=1)
        pairs = list(zip(*np.triu_indices(samples.shape[1], 1), strict=True))
        analyzer = GrangerAnalyzer(centred, ij=pairs, order=order, n_freqs=FFT_LENGTH)
        both = np.fmax(analyzer.causality_xy, analyzer.causality_yx.transpose(1, 0, 2))
        return np.asarray(both.transpose(2, 0, 1).copy())

    return run


def multitaper(samples: Array, _: int, length: int = FFT_LENGTH) -> Job:
    trials = samples[: len(samples) // TRIALS * TRIALS].reshape(TRIALS, -1, samples.shape[1])

    def run() -> Array:
        centred = (trials - trials.mean(axis=(0, 1))).transpose(1, 0, 2)
        tapered = Multitaper(centred, 1, 3, detrend_type=None, n_fft_samples=length)
        granger = Connectivity.from_multitaper(tapered).pairwise_spectral_granger_prediction()
        return np.asarray(granger[0, :: length // FFT_LENGTH].transpose(0, 2, 1).copy())

    return run


def product(_samples: Array, _order: int) -> Job:
    matrix = np.random.default_rng(0).random((PRODUCT_SIZE, PRODUCT_SIZE))
    other, out = matrix.copy(), np.empty_like(matrix)
    return lambda: np.matmul(matrix, other, out=out)


def logarithms(samples: Array, _: int) -> Job:
    values = 1 + np.random.default_rng(0).random(samples.shape[1] ** 2 * 513)
    out = np.empty_like(values)
    return lambda: np.log(values, out=out)


def main() -> None:
    name, folder, (channels, order) = sys.argv[1], Path(sys.argv[2]), map(int, sys.argv[3:5])
    jobs: dict[str, Callable[[Array, int], Job]] = {
        "ols": ols,
        "order": order_selection,
        "iaaft": iaaft,
        "pair_spectra": pair_spectra,
        "multitaper": multitaper,
        "fine_multitaper": partial(multitaper, length=FINE_FFT_LENGTH),
        "product": product,
        "logarithms": logarithms,
    }
    job = jobs[name](np.fromfile(folder / "samples").reshape(-1, channels), order)
    for pool in threadpool_info():
        print("note", pool["internal_api"], pool["version"], pool.get("architecture"))
    deadline = time.perf_counter() + float(sys.argv[5])
    while True:
        start = time.perf_counter()
        result = job()
        print("seconds", time.perf_counter() - start)
        if time.perf_counter() > deadline:
            break
    result.tofile(folder / "result")


if __name__ == "__main__":
    main()

"""The models and recordings that the benchmark runs on, as raw doubles in column-major order."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
RADIUS = 0.9
BURN_IN = 300


@dataclass(frozen=True)
class Case:
    """A folder that holds `samples` and, if they are simulated, `coefficients` and `covariance`."""

    folder: Path
    channels: int
    order: int
    samples: int

    def frames(self) -> Array:
        return np.fromfile(self.folder / "samples").reshape(-1, self.channels)


def random_model(channels: int, order: int, random: np.random.Generator) -> tuple[Array, Array]:
    """Dense coefficients [A_1 ... A_p] of spectral radius 0.9, and correlated innovations."""
    coefficients = random.standard_normal((channels, channels * order)) / np.sqrt(channels)
    companion = np.vstack([coefficients, np.eye(channels * (order - 1), channels * order)])
    shrink = RADIUS / np.abs(np.linalg.eigvals(companion)).max()
    mixing = random.standard_normal((channels, 2 * channels))
    return coefficients * np.repeat(shrink ** np.arange(1, order + 1), channels), mixing @ mixing.T


def simulated(folder: Path, channels: int, order: int, samples: int) -> Case:
    random = np.random.default_rng(1)
    coefficients, covariance = random_model(channels, order, random)
    frames = random.standard_normal((BURN_IN + samples, channels)) @ np.linalg.cholesky(covariance).T
    for time in range(order, len(frames)):
        frames[time] += coefficients @ frames[time - order : time][::-1].ravel()
    case = recorded(folder, frames[BURN_IN:], order)
    coefficients.T.copy().tofile(folder / "coefficients")
    covariance.tofile(folder / "covariance")
    return case


def recorded(folder: Path, frames: Array, order: int) -> Case:
    folder.mkdir()
    np.ascontiguousarray(frames).tofile(folder / "samples")
    return Case(folder, frames.shape[1], order, frames.shape[0])


def noise(folder: Path, channels: int, order: int, samples: int) -> Case:
    return recorded(folder, np.random.default_rng(1).standard_normal((samples, channels)), order)


def add_spectrum(case: Case, segment: int = 128, length: int = 512) -> None:
    """Writes `spectrum`: Welch's cross-spectrum as [2, channel, channel, frequency], from 0 to Nyquist."""
    frames = case.frames()
    pieces = np.lib.stride_tricks.sliding_window_view(frames - frames.mean(axis=0), segment, axis=0)
    transforms = np.fft.rfft(pieces[:: segment // 2] * np.hanning(segment), length)
    products = np.einsum("sif,sjf->fji", transforms, transforms.conj()) / len(transforms) / segment
    np.ascontiguousarray(products).tofile(case.folder / "spectrum")

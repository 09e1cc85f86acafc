"""Write python.txt from spectral_connectivity and SciPy, on the samples in mvgc2.txt.

Each line is a name and its values in column-major order.
"""

from pathlib import Path

import numpy as np
from scipy import signal
from spectral_connectivity import Connectivity, Multitaper

HERE = Path(__file__).parent
CHANNELS, SAMPLES, TRIALS = 4, 128, 3
# The package factorises on the grid that it is given, so it must be fine enough to be exact.
FFT_LENGTH = 4096


def main() -> None:
    """Compute the figures and store them."""
    words = (HERE / "mvgc2.txt").read_text(encoding="utf-8").splitlines()[0].split()
    trials = np.array(words[1:], dtype=float).reshape(TRIALS, SAMPLES, CHANNELS)
    trials -= trials.mean(axis=(0, 1))

    multitaper = Multitaper(
        trials.transpose(1, 0, 2),
        sampling_frequency=1,
        time_halfbandwidth_product=4,
        detrend_type=None,
        n_fft_samples=FFT_LENGTH,
    )
    granger = Connectivity.from_multitaper(multitaper).pairwise_spectral_granger_prediction()
    _, welch = signal.csd(trials[:, :, 2], trials[:, :, 1], nperseg=32, detrend=False, return_onesided=False)
    welch = welch.mean(axis=0)[:17]
    figures = {
        "multitaper_pairs": granger[0, :: FFT_LENGTH // 16].transpose(0, 2, 1),
        "welch": np.column_stack([welch.real, welch.imag]),
    }
    lines = [
        " ".join([name, *(f"{value:.12g}" for value in values.ravel())]) for name, values in figures.items()
    ]
    (HERE / "python.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

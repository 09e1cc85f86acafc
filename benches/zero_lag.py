"""Sets var_zero_lag beside VARLiNGAM of the package lingam: its speed from R, and its accuracy on NetSim.

lingam needs an older SciPy than MNE does, so install it in an environment of its own.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

import lingam
import numpy as np
from inputs import Array, recorded
from processes import ROOT, Runners
from report import duration
from timed_in_r import time_in_r

CHANNELS = 15
SAMPLES = 1000


def their_order(frames: Array) -> list[int]:
    """Pruning is left out, since it is no part of finding the order."""
    model = lingam.VARLiNGAM(lags=1, criterion=None, prune=False).fit(frames - frames.mean(axis=0))
    return [int(channel) for channel in model.causal_order_]


def random_system() -> Array:
    """Laplace innovations, with zero-lag links from each channel to some later ones."""
    random = np.random.default_rng(1)
    weights = random.uniform(0.3, 0.8, (CHANNELS, CHANNELS)) * random.choice(
        [-1, 0, 0, 0, 1], (CHANNELS,) * 2
    )
    frames = np.linalg.solve(
        np.eye(CHANNELS) - np.tril(weights, -1), random.laplace(size=(CHANNELS, SAMPLES))
    ).T
    for sample in range(1, SAMPLES):
        frames[sample] += 0.5 * frames[sample - 1]
    return np.ascontiguousarray(frames)


def print_speed(runners: Runners) -> None:
    frames = random_system()
    ours = time_in_r(runners.install_r(), "zero_lag", recorded(runners.scratch / "system", frames, 1), 50)[0]
    runs = []
    for _ in range(3):
        start = time.perf_counter()
        their_order(frames)
        runs.append(time.perf_counter() - start)
    theirs = min(runs)
    print("| job | vargc | lingam | ratio |\n| --- | --- | --- | --- |")
    title = f"the zero-lag order of {CHANNELS} channels, {SAMPLES} samples"
    print(f"| {title} | {duration(ours)} | {duration(theirs)} | {theirs / ours:.3g}× |\n")


def print_netsim(folder: Path) -> None:
    """vargc's own shares are in the calibration's table zero_lag."""
    for number in (1, 2):
        table = np.loadtxt(folder / f"sim{number}.csv", delimiter=",", skiprows=1)
        names = np.loadtxt(folder / f"sim{number}_links.csv", delimiter=",", skiprows=1, dtype=str)
        links = [(int(source[1:]) - 1, int(target[1:]) - 1) for source, target in names]
        orders = [their_order(table[table[:, 0] == subject, 1:]) for subject in np.unique(table[:, 0])]
        right = [order.index(source) < order.index(target) for order in orders for source, target in links]
        print(f"NetSim {number}: lingam puts {np.mean(right):.1%} of the links in the right order")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    netsim = parser.parse_args().data / "netsim"
    with tempfile.TemporaryDirectory() as scratch:
        print_speed(Runners(Path(scratch), None, None, 0))
    if netsim.is_dir():
        print_netsim(netsim)
    else:
        print("SKIPPED NetSim: give --data", file=sys.stderr)


if __name__ == "__main__":
    main()

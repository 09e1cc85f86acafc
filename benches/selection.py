"""All links of many channels, each conditioned on those selected for it, beside the other two routes."""

import tempfile
from pathlib import Path

import numpy as np
from inputs import Case, recorded
from processes import Runners
from report import duration
from timed_in_r import time_in_r

CHANNELS, SAMPLES, ORDER = 200, 1200, 1
JOBS = [
    ("F tests, selected", "selected_tests"),
    ("guarded tests, selected", "selected_guarded"),
    ("F tests, given the rest", "conditional_tests"),
    ("F tests, pair fits", "pair_tests"),
]


def chain(folder: Path) -> Case:
    """Each channel follows its own last sample, and that of the channel before."""
    frames = np.random.default_rng(1).standard_normal((SAMPLES, CHANNELS))
    for time in range(1, SAMPLES):
        frames[time] += 0.5 * frames[time - 1]
        frames[time, 1:] += 0.4 * frames[time - 1, :-1]
    return recorded(folder, frames, ORDER)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        library = Runners(Path(folder), None, None, 0).install_r()
        case = chain(Path(folder) / "chain")
        seconds = {job: time_in_r(library, job, case, 1)[0] for _, job in JOBS}
    print(f"| {CHANNELS} channels, {SAMPLES:,} samples | time | times that of pair fits |\n|" + " --- |" * 3)
    for title, job in JOBS:
        print(f"| {title} | {duration(seconds[job])} | {seconds[job] / seconds['pair_tests']:.3g} |")


if __name__ == "__main__":
    main()

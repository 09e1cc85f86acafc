"""All links of many channels, each conditioned on those selected for it, beside the other two routes."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from inputs import Case, recorded
from processes import Runners
from report import Row, cost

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


def selection(runners: Runners, _cases: dict[str, Case]) -> Iterator[Row]:
    if "R" not in runners.build_wrappers():
        print("SKIPPED selected conditioning: it runs through R")
        return
    case = chain(runners.scratch / "chain")
    yield [f"{CHANNELS} channels, {SAMPLES:,} samples, from R", "cost", "against pair fits"]
    timings = {job: runners.time("R", job, case) for _, job in JOBS}
    for title, job in JOBS:
        yield [title, cost(timings[job]), f"{timings[job].seconds / timings['pair_tests'].seconds:.3g}×"]

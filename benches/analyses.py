"""Whole analyses of the recordings, beside a peer, an earlier release or another job of vargc's."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from inputs import Case, noise, recorded
from processes import Runners
from report import Row, cost, difference, duration

SOME_PAIRS = 24
NAMES = {"earlier": "release 0.1.0"}


@dataclass(frozen=True)
class Analysis:
    title: str
    job: str
    peer: str
    tolerance: float
    # The peer estimates in another way, or approximately, so only the typical difference is held.
    is_typical: bool = False
    # Where the timed job is only approximate on both sides: a slower one, compared on a few channels.
    exact_job: str | None = None


ANALYSES = [
    Analysis("EEG, spectra from a fit of each pair", "pair_spectra", "nitime", 2e-3, True),
    Analysis(
        "EEG in 30 trials, pairwise multitaper GC",
        "multitaper",
        "spectral_connectivity",
        1e-6,
        exact_job="fine_multitaper",
    ),
    Analysis("EEG, conditional GC from a cross-spectrum", "from_spectrum", "MVGC2", 2e-3, True),
    Analysis("EEG, state-space order and fit, horizon 20", "state_space", "MVGC2", 1e-6),
    Analysis("its all-pairs spectra, 30 states", "state_space_spectra", "MVGC2", 1e-8),
    Analysis("EEG, 200 IAAFT surrogates", "iaaft_spectra", "earlier", 1e-8),
    Analysis("EEG, 200 block surrogates", "blocks", "earlier", 1e-8),
    Analysis("EEG, windows of 640 every 8 samples, order 5, one band", "windows", "earlier", 1e-8),
]


def beside_peers(runners: Runners, case: Case) -> Iterator[Row]:
    few = recorded(runners.scratch / "few", case.frames()[:, ::4], case.order)
    for analysis in ANALYSES:
        if not runners.has(analysis.peer):
            print(f"SKIPPED {analysis.title}: give --mvgc and --earlier", file=sys.stderr)
            continue
        ours, theirs = (runners.time(runner, analysis.job, case) for runner in ("C", analysis.peer))
        if analysis.exact_job:
            exact = [runners.time(runner, analysis.exact_job, few).result for runner in ("C", analysis.peer)]
            apart = difference(analysis.job, exact[0], exact[1], analysis.tolerance) + ", on a fine grid"
        elif analysis.is_typical:
            typical = np.nanmedian(np.abs(ours.result - theirs.result), keepdims=True)
            apart = difference(analysis.job, typical, np.zeros(1), analysis.tolerance) + ", median"
        else:
            apart = difference(analysis.job, ours.result, theirs.result, analysis.tolerance)
        ratio = f"{theirs.seconds / ours.seconds:.3g}×"
        yield [
            analysis.title,
            cost(ours),
            NAMES.get(analysis.peer, analysis.peer),
            cost(theirs),
            ratio,
            apart,
        ]


def pairwise(runners: Runners, case: Case) -> Row:
    """All pairs would take the earlier release minutes, so it is timed on a few."""
    every = runners.time("C", "pairwise", case)
    theirs, links = (runners.time("earlier", job, case) for job in ("some_pairs", "some_links"))
    sources = 3 * np.arange(SOME_PAIRS) % case.channels
    targets = (sources + 1 + np.arange(SOME_PAIRS)) % case.channels
    each = [every.seconds / (case.channels * (case.channels - 1) / 2), theirs.seconds / SOME_PAIRS]
    return [
        "ECoG, exact pairwise GC from the whole model, one thread",
        f"{duration(each[0])} a pair, {every.megabytes:.0f} MB",
        NAMES["earlier"],
        f"{duration(each[1])} a pair",
        f"{each[1] / each[0]:.3g}×",
        difference("pairwise", every.result[targets + case.channels * sources], links.result, 1e-8),
    ]


def analyses(runners: Runners, cases: dict[str, Case]) -> Iterator[Row]:
    yield ["job", "vargc", "set beside", "its cost", "ratio", "largest difference"]
    if "eeg" not in cases:
        print("SKIPPED the analyses of recordings: give --data", file=sys.stderr)
        return
    eeg, ecog, main = cases["eeg"], cases["ecog"], cases["main"]
    yield from beside_peers(runners, eeg)
    if runners.has("earlier"):
        yield pairwise(runners, ecog)
    alike = noise(runners.scratch / "noise", ecog.channels, ecog.order, ecog.samples)
    for title, job, beside, other in [
        ("EEG, 200 block surrogates", ("blocks", eeg), "200 shifts", ("shifts", eeg)),
        ("ECoG, fit", ("ols", ecog), "noise of the same shape", ("ols", alike)),
        ("ECoG, order selection", ("order", ecog), "noise of the same shape", ("order", alike)),
        (
            "32 channels, tests at 513 frequencies",
            ("spectral_tests", main),
            "1000 shifts",
            ("many_shifts", main),
        ),
    ]:
        ours, theirs = runners.time("C", *job), runners.time("C", *other)
        yield [title, cost(ours), beside, cost(theirs), f"{theirs.seconds / ours.seconds:.3g}×", ""]

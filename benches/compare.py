"""Runs vargc beside its peers, checks that their results agree, and prints ratios and peak memory."""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from inputs import Case, add_spectrum, noise, recorded, simulated
from processes import ROOT, Runners
from report import Row, cost, difference, duration, print_table

from analyses import analyses

PARTS = ["peers", "analyses", "limits", "wrappers", "scale"]
PRODUCT_OPERATIONS = 2 * 2000**3


@dataclass(frozen=True)
class Job:
    title: str
    name: str
    case: str
    peers: tuple[str, ...]
    tolerance: float = 1e-9


JOBS = [
    Job("all-pairs spectral GC from coefficients", "spectral_gc", "main", ("MVGC2",)),
    Job("all-pairs GC in time from coefficients", "time_gc", "main", ("MVGC2",)),
    Job("OLS fit", "ols", "main", ("MVGC2", "statsmodels")),
    Job("LWR fit", "lwr", "main", ("MVGC2",)),
    Job("order selection up to 20", "order", "main", ("MVGC2", "statsmodels")),
    Job("all-pairs F tests", "f_tests", "main", ("MVGC2",), 1e-7),
    Job("3 channels, 300 samples, order 5: fit and spectra", "fit_and_spectra", "small", ("MVGC2",)),
    # The two sides draw different surrogates, so their thresholds agree only as quantiles of 1000 do.
    Job("1000 IAAFT surrogates of the apnea record", "iaaft", "apnea", ("NumPy",), 2e-3),
]


def peers(runners: Runners, cases: dict[str, Case]) -> Iterator[Row]:
    yield ["job", "vargc", "peer", "peer's cost", "ratio", "largest difference"]
    for job in JOBS:
        for peer in job.peers:
            if job.case not in cases or not runners.has(peer):
                print(f"SKIPPED {job.title} beside {peer}: give --mvgc and --data", file=sys.stderr)
                continue
            ours, theirs = (runners.time(runner, job.name, cases[job.case]) for runner in ("C", peer))
            ratio = theirs.seconds / ours.seconds
            apart = difference(f"{job.name} in {peer}", ours.result, theirs.result, job.tolerance)
            yield [job.title, cost(ours), peer, cost(theirs), f"{ratio:.0f}×", apart]


def limits(runners: Runners, cases: dict[str, Case]) -> Iterator[Row]:
    case = cases["main"]
    rate = PRODUCT_OPERATIONS / runners.time("NumPy", "product", case).seconds
    timings = runners.alternate(case, ("C", "ols"), ("C", "spectral_gc"), ("C", "spectral_igc"))
    fit, gc, igc = (timing.seconds for timing in timings)
    operations = 2 * case.channels**2 * (case.order + 1) * case.samples
    yield ["job", "time", "set beside", "its time", "ratio"]
    for title, seconds, limit, least in [
        (
            "OLS fit",
            fit,
            f"2·n²·(p+1)·T operations at OpenBLAS's {rate / 1e9:.0f} GFLOP/s",
            operations / rate,
        ),
        (
            "spectral GC",
            gc,
            "a logarithm per value, one thread",
            runners.time("NumPy", "logarithms", case).seconds,
        ),
        ("spectral iGC", igc, "spectral GC", gc),
    ]:
        yield [title, duration(seconds), limit, duration(least), f"{seconds / least:.2f}×"]


def wrappers(runners: Runners, cases: dict[str, Case]) -> Iterator[Row]:
    built = runners.build_wrappers()
    yield ["job", "wrapper", "time", "through C", "ratio"]
    for job in (JOBS[0], JOBS[2]):
        direct, *others = runners.alternate(cases["main"], *((runner, job.name) for runner in ["C", *built]))
        for wrapper, wrapped in zip(built, others, strict=True):
            difference(f"{job.name} in {wrapper}", direct.result, wrapped.result, 0)
            ratio = wrapped.seconds / direct.seconds
            times = [duration(wrapped.seconds), duration(direct.seconds)]
            yield [job.title, wrapper, *times, f"{ratio:.2f}×"]


def scale(runners: Runners, cases: dict[str, Case]) -> Iterator[Row]:
    yield ["from data to all spectra", "time", "peak memory", "input, its copy and the output"]
    sizes = [(32, 20_000), (32, 200_000), (32, 2_000_000), (256, 100_000)]
    made = (
        simulated(runners.scratch / f"{channels}x{samples}", channels, 10, samples)
        for channels, samples in sizes
    )
    for case in [*made, *([cases["ecog"]] if "ecog" in cases else [])]:
        timing = runners.time("C", "fit_and_spectra", case)
        arrays = 8 * (2 * case.channels * case.samples + timing.result.size) / 1e6
        title = "ECoG, " if case is cases.get("ecog") else ""
        title += f"{case.channels} channels, {case.samples:,} samples"
        memory = [f"{size:.0f} MB" for size in (timing.megabytes, arrays)]
        yield [title, duration(timing.seconds), *memory]
    regions = noise(runners.scratch / "regions", 400, 2, 1200)
    timing = runners.time("C", "pair_fits", regions)
    arrays = 8 * (2 * regions.channels * regions.samples + timing.result.size) / 1e6
    title = "pair fits in time, 400 regions, 1,200 volumes, order 2"
    yield [title, duration(timing.seconds), f"{timing.megabytes:.0f} MB", f"{arrays:.0f} MB"]


def make_cases(scratch: Path, data: Path) -> dict[str, Case]:
    cases = {
        "main": simulated(scratch / "main", 32, 10, 20_000),
        "small": simulated(scratch / "small", 3, 5, 300),
    }
    if data.is_dir():
        apnea, eeg, ecog = (
            np.loadtxt(data / name, delimiter=",", skiprows=1)
            for name in ("apnea/santa_fe_b.csv", "eeg/eyes_closed.csv", "ecog/sz4_pre.csv")
        )
        cases["apnea"] = recorded(scratch / "apnea", apnea[-1200:, :2], 4)
        cases["eeg"] = recorded(scratch / "eeg", eeg, 10)
        add_spectrum(cases["eeg"])
        cases["ecog"] = recorded(scratch / "ecog", ecog, 10)
    return cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mvgc", type=Path, help="a folder with MVGC2, which runs on Octave")
    parser.add_argument("--earlier", type=Path, help="a folder with the shared library of release 0.1.0")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    parser.add_argument("--seconds", type=float, default=1, help="how long each job is repeated for")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        mvgc, earlier = (folder and folder.resolve() for folder in (arguments.mvgc, arguments.earlier))
        runners = Runners(Path(scratch), mvgc, earlier, arguments.seconds)
        cases = make_cases(Path(scratch), arguments.data)
        for part in (
            part for part in (peers, analyses, limits, wrappers, scale) if part.__name__ in arguments.parts
        ):
            print_table(part(runners, cases))
            print()
        print("\n".join(sorted(runners.notes)))


if __name__ == "__main__":
    main()

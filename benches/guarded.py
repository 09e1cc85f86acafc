"""Times the parametric tests as a user calls them from R, beside the F test and an earlier release."""

import argparse
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from processes import ROOT, RUNNERS, Runners
from report import Row, duration, print_table

ROUNDS = 3
# Each job's title and name, and the title and name of the job that it is set beside.
BESIDE_OTHERS = [
    ("ECoG, all pairs of 76 channels at order 5, guarded", "guarded", "the F test", "f"),
    ("the same, robust", "robust", "the F test", "f"),
    ("the same, guarded, on twice the samples", "guarded_twice", "once the samples", "guarded"),
]
BESIDE_EARLIER = [
    ("EEG, pair fits with p-values at 257 frequencies, order 10", "pairs"),
    ("the same at the default order", "pairs_default"),
]


def alternate(runners: Runners, data: Path, *jobs: tuple[Path, str]) -> list[float]:
    """The median seconds of each job in its R library. They take turns, so that a slow spell falls on all."""

    def once(library: Path, job: str) -> float:
        command = ["Rscript", str(RUNNERS / "test_jobs.R"), str(library), str(data), job]
        done = subprocess.run(command, env=runners.environment, capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(f"R failed on {job}:\n{done.stderr}")
        return float(done.stdout)

    rounds = [[once(library, job) for library, job in jobs] for _ in range(ROUNDS)]
    return [statistics.median(turns) for turns in zip(*rounds, strict=True)]


def table(runners: Runners, data: Path, earlier: Path | None) -> Iterator[Row]:
    yield ["job", "its time", "set beside", "the time of that", "the first over the second"]
    for title, job, beside, other in BESIDE_OTHERS:
        ours, theirs = alternate(runners, data, (runners.scratch, job), (runners.scratch, other))
        yield [title, duration(ours), beside, duration(theirs), f"{ours / theirs:.3g}"]
    for title, job in BESIDE_EARLIER:
        if earlier is None:
            print(f"SKIPPED {title}: give --earlier", file=sys.stderr)
            continue
        ours, theirs = alternate(runners, data, (runners.scratch, job), (earlier.resolve(), job))
        yield [title, duration(ours), "release 0.1.1", duration(theirs), f"{ours / theirs:.3g}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--earlier", type=Path, help="an R library that holds release 0.1.1")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        runners = Runners(Path(scratch), None, None, 0)
        runners.install_r()
        print_table(table(runners, arguments.data.resolve(), arguments.earlier))


if __name__ == "__main__":
    main()

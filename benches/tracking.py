"""Sets granger_track beside the STOK filter of PscDavid/dynet_toolbox on Octave, for speed and accuracy."""

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from inputs import Array
from processes import ROOT, RUNNERS, Runners, quoted
from report import Row, duration, print_table


def run(runners: Runners, dynet: Path, data: Path, job: str) -> Array:
    """A row for each line of numbers that the job prints."""
    arguments = ", ".join(map(quoted, [dynet, ROOT / "bindings" / "matlab", data, job]))
    command = ["octave", "--quiet", "--path", str(RUNNERS), "--eval", f"tracking_jobs({arguments})"]
    done = subprocess.run(command, env=runners.environment, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"Octave failed on {job}:\n{done.stderr}")
    lines = [line.partition(" ") for line in done.stdout.splitlines()]
    if not any(kind == "note" and "OpenBLAS" in text for kind, _, text in lines):
        sys.exit("Octave does not run on OpenBLAS, which would be unfair to the peer; install it")
    return np.array([text.split() for kind, _, text in lines if kind == "numbers"], dtype=float)


def speed(runners: Runners, dynet: Path, data: Path) -> Iterator[Row]:
    yield ["job", "vargc", "STOK", "its PDC", "ratio"]
    if not (data / "rat").is_dir():
        print("SKIPPED the rat: give --data", file=sys.stderr)
        return
    ours, filtering, pdc = np.median(run(runners, dynet, data, "speed"), axis=0)
    title = "the rat, order 8, track and PDC at 50 frequencies"
    yield [title, duration(ours), duration(filtering), duration(pdc), f"{(filtering + pdc) / ours:.3g}×"]


def accuracy(runners: Runners, dynet: Path, data: Path) -> Iterator[Row]:
    yield ["trials", "forgetting time", "RMS error of squared PDC", "that of STOK", "correlation of the two"]
    for trials, time, ours, theirs, correlation in run(runners, dynet, data, "switches"):
        yield [f"{trials:.0f}", f"{time:.0f}", f"{ours:.3f}", f"{theirs:.3f}", f"{correlation:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dynet", type=Path, help="a folder with dynet_toolbox")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        runners = Runners(Path(scratch), None, None, 0)
        runners.build("octave", "--quiet", "--path", "bindings/matlab", "--eval", "vargc_build")
        for table in (speed, accuracy):
            print_table(table(runners, arguments.dynet.resolve(), arguments.data.resolve()))
            print()


if __name__ == "__main__":
    main()

"""Times the jobs of runners/timed.R, with this checkout's R package or with another."""

import subprocess
import sys
from pathlib import Path

from inputs import Case
from processes import RUNNERS


def time_in_r(library: Path, job: str, case: Case, runs: int) -> tuple[float, float]:
    """The least seconds of the runs, and the most megabytes that the process held."""
    peak = case.folder / "peak"
    script = [RUNNERS / "timed.R", library, job, case.folder, case.channels, runs]
    command = ["time", "--format=%M", f"--output={peak}", "Rscript", *map(str, script)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"R failed on {job}:\n{done.stderr}")
    return float(done.stdout), int(peak.read_text()) * 1024 / 1e6

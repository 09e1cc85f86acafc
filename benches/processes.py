"""Builds the runners, and runs each job in a process of its own so that its peak memory is its own.

A runner prints "seconds X" for each run and "note TEXT" for its BLAS, and writes the file `result`.
"""

import os
import shutil
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from inputs import Array, Case

ROOT = Path(__file__).resolve().parent.parent
RUNNERS = ROOT / "benches" / "runners"
ROUNDS = 5


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float
    result: Array


def best_blas_kernel() -> str | None:
    """Older OpenBLAS builds do not know newer processors, and fall back to a slow kernel."""
    cpu = Path("/proc/cpuinfo")
    flags = set(cpu.read_text().split()) if cpu.exists() else set()
    return "SkylakeX" if {"avx512f", "avx512vl"} <= flags else "Haswell" if "avx2" in flags else None


def quoted(text: object) -> str:
    """As an Octave string."""
    return "'" + str(text).replace("'", "''") + "'"


class Runners:
    def __init__(self, scratch: Path, mvgc: Path | None, earlier: Path | None, budget: float) -> None:
        self.scratch, self.mvgc, self.earlier, self.budget = scratch, mvgc, earlier, budget
        self.notes: set[str] = set()
        library = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "release"
        self.environment = {**os.environ, "OPENBLAS_NUM_THREADS": "2", "VARGC_LIB_DIR": str(library)}
        if kernel := best_blas_kernel():
            self.environment.setdefault("OPENBLAS_CORETYPE", kernel)
        self.build("cargo", "build", "--release", "--quiet")
        # Lazy binding lets the same program run on an earlier library, which lacks some functions.
        linking = [f"-L{library}", "-lvargc", f"-Wl,-rpath,{library},--enable-new-dtags,-z,lazy"]
        self.build("cc", "-O2", "-Iinclude", *RUNNERS.glob("*.c"), *linking, "-o", scratch / "jobs")

    def build(self, *command: str | Path) -> None:
        done = subprocess.run(command, cwd=ROOT, env=self.environment, capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")

    def install_r(self) -> Path:
        """Installs the R package, and gives the library that holds it."""
        self.build("R", "CMD", "INSTALL", "--preclean", "--clean", f"--library={self.scratch}", "bindings/r")
        return self.scratch

    def build_wrappers(self) -> list[str]:
        """Builds the wrappers whose hosts are installed, and names them."""
        built = []
        if shutil.which("mkoctfile"):
            self.build("octave", "--quiet", "--path", "bindings/matlab", "--eval", "vargc_build")
            built.append("MEX")
        if shutil.which("R"):
            self.install_r()
            built.append("R")
        return built

    def has(self, runner: str) -> bool:
        return {"MVGC2": self.mvgc, "earlier": self.earlier}.get(runner, True) is not None

    def command(self, runner: str, job: str, case: Case) -> list[str | Path]:
        sizes = [str(case.channels), str(case.order), str(self.budget)]
        if runner in ("MVGC2", "MEX"):
            library = ("mvgc", self.mvgc) if runner == "MVGC2" else ("vargc", ROOT / "bindings" / "matlab")
            arguments = ", ".join([*map(quoted, [*library, job, case.folder]), *sizes])
            return ["octave", "--quiet", "--path", RUNNERS, "--eval", f"octave_jobs({arguments})"]
        programs: dict[str, list[str | Path]] = {
            "C": [self.scratch / "jobs"],
            "earlier": ["env", f"LD_LIBRARY_PATH={self.earlier}", self.scratch / "jobs"],
            "R": ["Rscript", RUNNERS / "jobs.R", self.scratch],
        }
        return [*programs.get(runner, [sys.executable, RUNNERS / "python_jobs.py"]), job, case.folder, *sizes]

    def alternate(self, case: Case, *jobs: tuple[str, str]) -> list[Timing]:
        """Close rivals take turns, so that a slow spell of the machine falls on all of them."""
        rounds = [[self.time(runner, job, case) for runner, job in jobs] for _ in range(ROUNDS)]
        return [
            sorted(turns, key=lambda timing: timing.seconds)[ROUNDS // 2]
            for turns in zip(*rounds, strict=True)
        ]

    def time(self, runner: str, job: str, case: Case) -> Timing:
        """The median run, and the most memory that the whole process held."""
        (case.folder / "result").unlink(missing_ok=True)
        # A child of this large process would count its memory too, so GNU time does the starting.
        peak = self.scratch / "peak"
        command = ["time", "--format=%M", f"--output={peak}", *self.command(runner, job, case)]
        done = subprocess.run(command, env=self.environment, capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(f"{runner} failed on {job}:\n{done.stderr}")
        lines = [line.partition(" ") for line in done.stdout.splitlines()]
        notes = [text for kind, _, text in lines if kind == "note"]
        if runner == "MVGC2" and not any(name in text for text in notes for name in ("OpenBLAS", "MKL")):
            sys.exit("Octave runs on the reference BLAS, which would be unfair to MVGC; install OpenBLAS")
        self.notes |= {f"{runner}: {text}" for text in notes}
        seconds = statistics.median(float(text) for kind, _, text in lines if kind == "seconds")
        return Timing(seconds, int(peak.read_text()) * 1024 / 1e6, np.fromfile(case.folder / "result"))

"""Sets an update of the live monitor beside a refit of the same window, on simulated and recorded signals."""

import argparse
import ctypes
import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from inputs import Array, simulated
from processes import ROOT
from report import duration

CHANNELS, WINDOW, ORDER, RATE, BLOCK = 64, 4000, 10, 400, 40
BANDS = np.array([0.5, 4, 4, 8, 8, 13, 13, 30, 30, 45])
UPDATES, REFITS, ROUNDS = 200, 10, 3
Size = ctypes.c_size_t
Update = Callable[[Array], None]


class Trial(ctypes.Structure):
    _fields_ = (
        ("data", ctypes.c_void_p),
        ("samples", Size),
        ("channel_stride", Size),
        ("sample_stride", Size),
    )


def address(values: Array) -> ctypes.c_void_p:
    return ctypes.c_void_p(values.ctypes.data)


class Job:
    """The query, the options and the buffers, in one build of the library."""

    def __init__(self, folder: Path) -> None:
        self.library = ctypes.CDLL(str(folder.resolve() / "libvargc.so"))
        self.library.vargc_error_message.restype = ctypes.c_char_p
        self.options, self.query = (
            self.new("options_new"),
            self.new("query_new", self.number("measure", "gc")),
        )
        for name, value in [("threads", 1), ("order", ORDER), ("fs", RATE)]:
            self.call("options_set_real", self.options, self.number("option", name), ctypes.c_double(value))
        self.call("query_set_bands", self.query, address(BANDS), Size(BANDS.size // 2), 0)
        self.values, self.p_values = np.zeros((2, CHANNELS * CHANNELS * BANDS.size // 2))

    def call(self, name: str, *arguments: object) -> None:
        if getattr(self.library, f"vargc_{name}")(*arguments) != 0:
            raise RuntimeError(self.library.vargc_error_message().decode())

    def new(self, name: str, *arguments: object) -> ctypes.c_void_p:
        handle = ctypes.c_void_p()
        self.call(name, *arguments, ctypes.byref(handle))
        return handle

    def number(self, kind: str, name: str) -> int:
        found = ctypes.c_int32()
        self.call("choice_number", kind.encode(), name.encode(), ctypes.byref(found))
        return found.value

    def push(self, name: str, handle: ctypes.c_void_p, block: Array) -> None:
        trial = Trial(address(block), len(block), 1, CHANNELS)
        self.call(name, handle, ctypes.byref(trial), self.number("precision", "double"))

    def monitor(self) -> Update:
        monitor = self.new("monitor_new", Size(CHANNELS), Size(WINDOW), self.query, self.options)

        def update(block: Array) -> None:
            self.push("monitor_push", monitor, block)
            length = Size(self.values.size)
            self.call("monitor_read", monitor, address(self.values), address(self.p_values), length, None)

        return update

    def refit(self) -> Update:
        """It gives no p-values. A window that it refuses as unstable counts with the time that it took."""
        stream = self.new("stream_new", Size(CHANNELS), Size(WINDOW), self.options)

        def update(block: Array) -> None:
            self.push("stream_push", stream, block)
            model, out = self.new("stream_model", stream, self.options), address(self.values)
            self.library.vargc_model_measure(
                model, self.query, self.options, out, Size(self.values.size), None, Size(0)
            )
            self.library.vargc_model_free(model)

        return update


def seconds(make: Callable[[], Update], frames: Array, count: int) -> Array:
    """Each update's least time in a few rounds, which keeps what the data cost and drops interruptions."""
    times = np.zeros((ROUNDS, count))
    for row in times:
        update = make()
        update(frames[: WINDOW + 200])
        for index in range(count):
            block, start = frames[WINDOW + 200 + index * BLOCK :][:BLOCK], time.thread_time()
            update(block)
            row[index] = time.thread_time() - start
    return np.asarray(times.min(axis=0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    built = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release"
    parser.add_argument("--library", type=Path, default=built, help="the folder of an optimised build")
    parser.add_argument("--earlier", type=Path, help="that of an earlier release, to do the refits")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    given = parser.parse_args()
    ours, theirs = Job(given.library), Job(given.earlier or given.library)
    before, during = (
        np.loadtxt(given.data / "ecog" / name, delimiter=",", skiprows=1)[:, :CHANNELS]
        for name in ("sz4_pre.csv", "sz4_ict.csv")
    )
    recorded = np.vstack([before, before[::-1], during, during[::-1]])
    taps = np.sinc(2 * 50 / RATE * np.arange(-20, 21)) * np.hamming(41)
    filtered = np.ascontiguousarray(np.apply_along_axis(np.convolve, 0, recorded, taps, "valid"))
    with tempfile.TemporaryDirectory() as scratch:
        plain = simulated(Path(scratch) / "plain", CHANNELS, ORDER, len(recorded)).frames()
    print("| 64 channels | median update | worst over median | refit | ratio |\n|" + " --- |" * 5)
    for title, frames in [
        ("simulated VAR", plain),
        ("ECoG", recorded),
        ("ECoG, low-passed at 50 Hz", filtered),
    ]:
        updates = seconds(ours.monitor, frames, UPDATES)
        if not np.isfinite(ours.p_values).any():
            raise RuntimeError(f"the monitor gave no result on the {title}")
        median, refit = float(np.median(updates)), float(np.median(seconds(theirs.refit, frames, REFITS)))
        cells = [
            duration(median),
            f"{updates.max() / median:.2f}×",
            duration(refit),
            f"{refit / median:.1f}×",
        ]
        print(f"| {title} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()

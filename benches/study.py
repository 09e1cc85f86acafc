"""Times the command on a study of 1000 heartbeat records, and measures its tests of gain on placebo pairs."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import signal

ROOT = Path(__file__).resolve().parent.parent
RECORDS = 24
PLACEBO_BEATS = 250
PLACEBOS_EACH = 6
FLAGS = ["--beats", "RR_ms", "--outliers", "gaps"]
ZERO_LAG = ["--zero-lag-order", "SAP_mmHg,RR_ms"]
PLACEBO_FLAGS = ["--measures", "gain", "--band", "lf", "--order", "4", "--links", "SAP_mmHg:RR_ms"]


def run(command: Path, folder: Path, flags: list[str]) -> tuple[pd.DataFrame, float, float]:
    """The table of a folder, the seconds that it took, and the peak memory in megabytes."""
    out = folder.with_suffix(".csv")
    start = time.perf_counter()
    process = subprocess.Popen([command, folder, "--out", out, *FLAGS, *flags], stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status != 0:
        sys.exit(f"{command} failed on {folder}")
    return pd.read_csv(out), seconds, usage.ru_maxrss / 1e3


def speed(command: Path, files: list[Path], scratch: Path) -> None:
    print("| records | measures | rows | time | peak memory |\n| --- | --- | --- | --- | --- |")
    for count in (100, 1000):
        folder = scratch / f"copies{count}"
        folder.mkdir()
        for number in range(count):
            (folder / f"record{number}.csv").write_bytes(files[number % len(files)].read_bytes())
        for measures, flags in (("gc", []), ("gc,igc,extended,gain", ZERO_LAG)):
            table, seconds, megabytes = run(command, folder, ["--measures", measures, *flags])
            print(f"| {count} | {measures} | {len(table)} | {seconds:.2f} s | {megabytes:.0f} MB |")


def transfer_function(record: pd.DataFrame) -> float:
    """The mean in LF of the cross-spectrum's size over the spectrum of SAP, by Welch's method."""
    sap, rr = (record[name].interpolate(limit_direction="both").to_numpy() for name in ("SAP_mmHg", "RR_ms"))
    fs = 1000 / rr.mean()
    frequencies, cross = signal.csd(sap, rr, fs, nperseg=64, detrend="linear")
    power = signal.welch(sap, fs, nperseg=64, detrend="linear")[1]
    return float(np.mean((np.abs(cross) / power)[(frequencies >= 0.04) & (frequencies <= 0.15)]))


def sequences(record: pd.DataFrame) -> float:
    """The mean slope over runs of three beats in which SAP and RR move one way, by 1 mmHg and 4 ms a beat."""
    sap, rr = (np.lib.stride_tricks.sliding_window_view(record[name], 3) for name in ("SAP_mmHg", "RR_ms"))
    slopes = [
        np.polyfit(x, y, 1)[0]
        for x, y in zip(sap, rr, strict=True)
        if any((sign * np.diff(x) >= 1).all() and (sign * np.diff(y) >= 4).all() for sign in (1, -1))
    ]
    return float(np.mean(slopes)) if slopes else np.nan


def placebos(command: Path, files: list[Path], scratch: Path) -> None:
    records = [pd.read_csv(file)[["SAP_mmHg", "RR_ms"]][:PLACEBO_BEATS] for file in files]
    tables = {}
    for kind, shifts in [("real", [0]), ("placebo", range(1, PLACEBOS_EACH + 1))]:
        folder = scratch / kind
        folder.mkdir()
        for shift in shifts:
            for number, own in enumerate(records):
                pair = pd.concat([records[number - shift].SAP_mmHg, own.RR_ms], axis=1, join="inner")
                pair.to_csv(folder / f"{number}_{shift}.csv", index=False, na_rep="NA")
        table = run(command, folder, PLACEBO_FLAGS + ZERO_LAG)[0]
        tables[kind] = table.assign(rejected=100.0 * (table.p_value < 0.05))
    summary = pd.concat(tables, names=["pairs"]).groupby(["measure", "band", "pairs"])
    columns = {
        "value": "median",
        "floor": "median",
        "debiased": "median",
        "rejected": "mean",
        "p_value": "count",
    }
    print(summary.agg(columns).rename(columns={"p_value": "pairs"}).round(3).to_string())
    for name, estimate in [("transfer function", transfer_function), ("sequence", sequences)]:
        median = np.nanmedian([estimate(own) for own in records])
        print(f"median {name} estimate of the real pairs: {median:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--command", type=Path, default=ROOT / "target" / "release" / "vargc")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    parser.add_argument("--parts", nargs="+", choices=["speed", "placebos"], default=["speed", "placebos"])
    arguments = parser.parse_args()
    files = [arguments.data / "cves" / f"record{number + 1}.csv" for number in range(RECORDS)]
    if not files[0].exists():
        sys.exit("SKIPPED the study: give --data")
    with tempfile.TemporaryDirectory() as scratch:
        for part in (part for part in (speed, placebos) if part.__name__ in arguments.parts):
            part(arguments.command, files, Path(scratch))
            print()


if __name__ == "__main__":
    main()

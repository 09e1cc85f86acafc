"""Two hard jobs on the ECoG, from R: bands after a low-pass, and conditional multitaper spectra."""

import argparse
import tempfile
from pathlib import Path

import numpy as np
from inputs import recorded
from processes import ROOT, Runners
from report import duration
from scipy.signal import butter, lfilter
from timed_in_r import time_in_r


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", type=Path, help="an R library that holds release 0.1.1")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the recordings")
    arguments = parser.parse_args()
    ecog = np.loadtxt(arguments.data / "ecog" / "sz4_pre.csv", delimiter=",", skiprows=1)
    low_passed = lfilter(*butter(4, 40, fs=400), ecog, axis=0)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        library = Runners(scratch, None, None, 0).install_r()
        print("| job | vargc | set beside | its cost | ratio |\n|" + " --- |" * 5)

        raw, smooth = (
            time_in_r(library, "bands", recorded(scratch / name, frames[1000:2600, :64], 6), 20)[0]
            for name, frames in (("raw", ecog), ("smooth", low_passed))
        )
        title = "five bands of 64 channels after a 40 Hz low-pass, one thread"
        print(f"| {title} | {duration(smooth)} | unfiltered | {duration(raw)} | {raw / smooth:.2g}× |")

        some = recorded(scratch / "some", ecog[:, :36], 0)
        ours, theirs = (time_in_r(each, "multitaper", some, 1)[0] for each in (library, arguments.earlier))
        title = "conditional multitaper spectra of 36 channels"
        print(f"| {title} | {duration(ours)} | release 0.1.1 | {duration(theirs)} | {theirs / ours:.3g}× |")

        seconds, megabytes = time_in_r(library, "wide_multitaper", recorded(scratch / "all", ecog, 0), 1)
        print(f"| the same of all 76, bandwidth 8 | {duration(seconds)}, {megabytes:.0f} MB | | | |")


if __name__ == "__main__":
    main()

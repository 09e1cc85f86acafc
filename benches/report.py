"""The benchmark's tables, and their cells."""

import sys
from collections.abc import Iterable

import numpy as np
from inputs import Array
from processes import Timing

Row = list[str]


def print_table(rows: Iterable[Row]) -> None:
    """In Markdown, each row as it comes. The first is the heading."""
    for index, row in enumerate(rows):
        print("| " + " | ".join(row) + " |" + ("\n|" + " --- |" * len(row) if index == 0 else ""), flush=True)


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"


def cost(timing: Timing) -> str:
    return f"{duration(timing.seconds)}, {timing.megabytes:.0f} MB"


def difference(what: str, ours: Array, theirs: Array, tolerance: float) -> str:
    if ours.shape != theirs.shape:
        sys.exit(f"the results of {what} have the shapes {ours.shape} and {theirs.shape}")
    largest = f"{np.nanmax(np.abs(ours - theirs)):.0e}"
    if not np.allclose(ours, theirs, rtol=0, atol=tolerance, equal_nan=True):
        sys.exit(f"the results of {what} differ by {largest} or in their NaN, where {tolerance} is allowed")
    return largest

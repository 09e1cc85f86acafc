"""A progress bar for terminals and notebooks."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ._conditions import refusal

SECONDS_UNSEEN = 2
WIDTH = 40


def is_watched() -> bool:
    return "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())


@contextmanager
def reporter(wanted: bool | Callable[[float], Any] | None) -> Iterator[Callable[[float], Any]]:
    """A function of the fraction done. The bar shows nothing for quick work, and erases itself."""
    if callable(wanted):
        yield wanted
        return
    if wanted not in (None, True, False):
        raise refusal("progress must be True, False or a function; give one of those")
    start, shown = time.monotonic(), ""

    def draw(fraction: float) -> None:
        nonlocal shown
        line = f"[{'=' * int(fraction * WIDTH):<{WIDTH}}] {int(100 * fraction):3}%"
        if time.monotonic() - start >= SECONDS_UNSEEN and line != shown:
            shown = line
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield draw if wanted or (wanted is None and is_watched()) else lambda _: None
    finally:
        if shown:
            print(f"\r{' ' * len(shown)}\r", end="", file=sys.stderr, flush=True)

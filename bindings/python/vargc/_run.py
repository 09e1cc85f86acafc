"""The one way from a function of the package to its analysis in the library."""

import functools
import os
import secrets
import sys
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import Executor, as_completed
from ctypes import byref, c_void_p
from typing import Any

import numpy as np

from . import _library, _values
from ._arguments import as_arguments
from ._conditions import VargcWarning, refusal
from ._library import check, library
from ._progress import reporter
from ._results import as_result

SECONDS_BETWEEN_REPORTS = 0.1
BUFFER_LENGTH = _library.number_of("status", "buffer_length")

described = functools.cache(_values.describe)


@functools.cache
def input_types(name: str) -> dict[str, str]:
    inputs = described()["analyses"][name]["inputs"]
    return dict(zip(inputs["name"].data.tolist(), inputs["type"].data.tolist(), strict=True))


class Job(threading.Thread):
    """One call of the library. Its thread leaves the caller's free for Ctrl-C and progress."""

    def __init__(self, name: str, arguments: dict[str, Any]) -> None:
        super().__init__(name=name, daemon=True)
        self.arguments = _values.to_library(arguments)
        self.fraction = 0.0
        self.is_cancelled = False
        self.ended = threading.Event()
        self.result: Any = None
        self.error: BaseException | None = None
        self.warnings: list[VargcWarning] = []

    def note(self, fraction: float, _: Any) -> int:
        self.fraction = fraction
        return self.is_cancelled

    def run(self) -> None:
        options, out, callback = c_void_p(), _values.Handle(), _library.Progress(self.note)
        try:
            check(library.vargc_options_new(byref(options)))
            check(library.vargc_options_set_progress(options, callback, None))
            start = (self.name.encode(), self.arguments.pointer, options)
            status, room = library.vargc_run_into(*start, None, 0, byref(out.pointer)), None
            if status == BUFFER_LENGTH:
                room = np.empty(library.vargc_needed_length())
                status = library.vargc_run_into(*start, room.ctypes.data, room.size, byref(out.pointer))
            self.warnings = _library.last_warnings()
            check(status)
            self.result = _values.from_library(out.pointer, room)
        except BaseException as error:  # The caller's thread raises it.
            self.error = error
        finally:
            library.vargc_options_free(options)
            self.ended.set()

    def finish(self, report: Callable[[float], Any]) -> None:
        self.start()
        try:
            while not self.ended.wait(SECONDS_BETWEEN_REPORTS):
                report(self.fraction)
        finally:
            self.is_cancelled = True
            self.ended.wait()


def warn(warning: Warning) -> None:
    """Points at the user's line, however deep in the package it is raised."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(warning, stacklevel=level)


def run_share(name: str, arguments: dict[str, Any], share: int, shares: int) -> Any:
    """A worker's part. The call that joins the shares raises the warnings."""
    job = Job(name, {**arguments, "share": _values.Array(np.array([share, shares]))})
    job.finish(lambda _: None)
    if job.error:
        raise job.error
    return job.result


def spread(
    executor: Executor, tasks: int, name: str, arguments: dict[str, Any], report: Callable[[float], Any]
) -> Any:
    if not hasattr(executor, "submit") or tasks < 1:
        raise refusal("executor must be one of concurrent.futures, and tasks at least 1; give those")
    futures = [executor.submit(run_share, name, arguments, share, tasks) for share in range(tasks)]
    try:
        for done, future in enumerate(as_completed(futures), 1):
            future.result()
            report(done / tasks)
    finally:
        for future in futures:
            future.cancel()
    return [future.result() for future in futures]


def analyse(name: str, given: dict[str, Any]) -> Any:
    """Runs an analysis on the arguments of its function, of which None leaves one out."""
    given = {**given.pop("options", {}), **given}
    given = {key.rstrip("_"): value for key, value in given.items() if value is not None}
    row, types = described()["analyses"][name], input_types(name)
    executor = given.pop("executor", None) if "share" in types else None
    tasks = given.pop("tasks", os.cpu_count() or 1) if executor else 0
    keeps_data = given.pop("keep_data", True) if row["main"] == "model" and "x" in types else False
    with reporter(given.pop("progress", None)) as report:
        arguments = as_arguments(given, types, warn)
        if "seed" in types and "draws" not in arguments:
            arguments.setdefault("seed", secrets.randbits(53))
        if executor and "draws" not in arguments:
            arguments["shares"] = spread(executor, tasks, name, arguments, report)
        job = Job(name, arguments)
        job.finish(report if "shares" not in arguments else lambda _: None)
        for warning in job.warnings:
            warn(warning)
        if job.error:
            raise job.error
        report(1.0)
    return as_result(job.result, row["main"], arguments if keeps_data else None)
